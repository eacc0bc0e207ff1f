//! Brings the document into line with the settings and the page on show.

use super::{App, dom};
use crate::{
    draw::Style,
    format,
    html::{self, controls, dock, header, panels, sheets},
    page::{Block, Content},
    presenter::SolvedPage,
    state::{Action, Choice, Enlarged, LectureId, Options, Theme},
};

/// What the markup around the results depends on, short of an event.
#[derive(PartialEq)]
pub struct Arrangement {
    wanted: Options,
    shown: Option<(Options, usize)>,
    problem: controls::Problem,
}

impl App {
    pub(super) fn render(&mut self, is_settled: bool) {
        let shown = self.presenter.shown.clone();
        let mut is_rearranged = false;
        if self.needs_arranging() {
            is_rearranged = self.render_root();
            self.render_controls();
            is_rearranged |= shown.as_ref().is_some_and(|shown| self.arrange_page(shown));
        }
        if let Some(shown) = &shown {
            is_rearranged |= self.render_results(shown);
        }
        self.render_messages(is_settled);
        self.fill_controls();
        if let Some(shown) = &shown {
            self.fill_page(shown);
            let style = self.style();
            self.stage.paint(shown, style, is_rearranged, &mut self.markup);
        }
        self.show_reading();
        self.update_address();
    }

    /// In the middle of a drag or of playing, only the results change, and only those in sight matter.
    fn needs_arranging(&mut self) -> bool {
        let shown = self
            .presenter
            .shown
            .as_ref()
            .map(|shown| (shown.settings.options, shown.page.panels.len()));
        let is_moving = self.session.is_dragging() || self.session.is_playing();
        let now = is_moving.then(|| Arrangement {
            wanted: self.session.settings().options,
            shown,
            problem: self.fields.problem.clone(),
        });
        let is_new = std::mem::replace(&mut self.arrangement, now)
            .is_none_or(|last| Some(last) != self.arrangement);
        match (is_new, std::mem::replace(&mut self.was_arranged, is_new)) {
            (true, _) => self.stage.out_of_sight.clear(),
            (false, true) => self.stage.note_out_of_sight(),
            (false, false) => {}
        }
        is_new
    }

    /// The stage measures the size of text.
    pub(super) fn style(&self) -> Style {
        let display = self.session.settings().options.display;
        // A dark slide is lost in a lit room, whatever the laptop prefers.
        let dark = display.theme == Theme::Dark
            || (display.theme == Theme::Auto && self.prefers_dark && !display.projector);
        Style { dark, em: 16.0, is_bold: display.projector, is_still: false }
    }

    /// What the styles go by. Tells whether any of it changed.
    fn render_root(&mut self) -> bool {
        let settings = self.session.settings();
        let (options, flag) = (settings.options, |is_set: bool| is_set.then_some(""));
        let attributes = [
            ("data-theme", Some(if self.style().dark { "dark" } else { "light" })),
            ("data-view", Some(options.view.key())),
            ("data-projector", flag(options.display.projector)),
            ("data-embed", flag(options.display.embed)),
            ("data-lecture", flag(settings.lecture.is_some())),
            ("data-slide", flag(options.controls.is_slide())),
        ];
        attributes.into_iter().fold(false, |is_new, (name, value)| {
            self.markup.attribute("root", name, value) | is_new
        })
    }

    fn lectures(&self) -> header::Lectures {
        header::Lectures {
            can_resume: self.lecturing.can_resume(),
            holds_settings: self.lecturing.holds_settings(),
            has_own: !self.library.lecture(LectureId::Own).steps.is_empty(),
        }
    }

    fn render_controls(&mut self) {
        let (settings, lectures) = (self.session.settings(), self.lectures());
        let page = self.presenter.shown.as_ref().map(|shown| &shown.page);
        let markup = &mut self.markup;
        markup.region("views", &header::menus(settings, lectures));
        markup.region("tools", &header::tools(settings, lectures));
        markup.region(
            "lecture",
            &settings
                .lecture
                .map_or(String::new(), |place| html::lecture::bar(&self.library, place)),
        );
        markup.region("sliders", &dock::sliders(settings, &self.fields.problem));
        markup.region(
            "extras",
            &dock::extras(settings, page.is_some_and(|page| !page.sheet.is_empty())),
        );
    }

    /// Tells whether the panels may have moved.
    fn arrange_page(&mut self, shown: &SolvedPage) -> bool {
        let SolvedPage { settings, page } = shown;
        let (options, lectures, markup) = (settings.options, self.lectures(), &mut self.markup);
        let is_slide = options.controls.is_slide();
        let has_sheet = has_sheet(shown);
        let is_in_sheet = |index: usize| {
            has_sheet
                && page
                    .sheet
                    .iter()
                    .any(|block| matches!(block, Block::Panel(there) if *there == index))
        };
        let framed: Vec<usize> =
            shown.visible().into_iter().filter(|index| !is_in_sheet(*index)).collect();
        // The picture and a profile share their x axis, so one stands above the other.
        let shares_x = |index: usize| matches!(&page.panels[index].content, Content::Plot(plot) if plot.x.symbol == "x");
        let layout = match framed[..] {
            _ if has_sheet => "sheet",
            [_, _, _] if !is_slide => "overview",
            [_, _, _] => "three",
            [0, second]
                if matches!(page.panels[0].content, Content::Picture(_)) && shares_x(second) =>
            {
                "stack"
            }
            [_, _] => "pair",
            [_, _, _, _] => "four",
            _ => "single",
        };
        let has_intro = settings.lecture.is_none() && !is_slide && !options.display.embed;
        markup.region(
            "intro",
            &if has_intro { header::intro(settings, &page.note, lectures) } else { String::new() },
        );
        let readouts = options
            .controls
            .keeps("readouts")
            .then(|| panels::readouts(page, self.shows_all_readouts));
        markup.region("readouts", &readouts.unwrap_or_default());
        let frames: String = framed
            .iter()
            .map(|index| panels::card(*index, &page.panels[*index], options))
            .collect();
        markup.region("panels", &frames) | markup.attribute("page", "data-layout", Some(layout))
    }

    /// The markup that follows the numbers. Tells whether the panels may have moved.
    fn render_results(&mut self, shown: &SolvedPage) -> bool {
        let (SolvedPage { settings, page }, markup) = (shown, &mut self.markup);
        let warnings = if settings.options.controls.is_slide() || settings.lecture.is_some() {
            &[]
        } else {
            &page.warnings[..]
        };
        markup.region("transport", &dock::transport(&self.session, &page.buttons));
        markup.region("warning", &panels::warnings(warnings, settings.options));
        markup.region(
            "sheet",
            &if has_sheet(shown) {
                sheets::sheet(page, settings, &self.fields.problem)
            } else {
                String::new()
            },
        )
    }

    fn render_messages(&mut self, is_settled: bool) {
        let kept =
            if self.presenter.shown.is_some() { " The plots are the last good ones." } else { "" };
        let failure = self
            .presenter
            .failure
            .as_ref()
            .map(|cause| format!("No result for these values: {cause}.{kept}"));
        let alert = failure.as_deref().or(self.alert.as_deref()).unwrap_or("");
        self.markup.region("alert", &html::text(alert));
        self.markup.region(
            "dismiss",
            &if alert.is_empty() {
                String::new()
            } else {
                controls::button(Action::Dismiss, "", "Dismiss")
            },
        );
        self.markup.attribute("page", "aria-busy", Some(if is_settled { "false" } else { "true" }));
        if let Some(notice) = self.session.notice.take() {
            dom::announce(&notice);
        }
    }

    fn fill_controls(&mut self) {
        let settings = self.session.settings();
        for param in dock::params(settings) {
            let (key, range) = (param.spec().key, param.spec().range);
            let id = format!("range-{key}");
            dom::set_value(
                &dom::by_id(&id),
                &format::rounded(range.position(settings.case.get(param)), 6).to_string(),
            );
            let spoken = format!("{} {}", settings.text_of(param), settings.unit_of(param).label);
            self.markup.attribute(&id, "aria-valuetext", Some(spoken.trim_end()));
            self.markup.fill(&format!("remark-{key}"), &dock::remark(param, settings), html::label);
        }
        self.fields.show(settings);
    }

    fn fill_page(&mut self, shown: &SolvedPage) {
        for index in shown.visible() {
            self.markup.fill(
                &format!("title-{index}"),
                &shown.page.panels[index].title,
                html::label,
            );
        }
        for (index, readout) in shown
            .page
            .readouts
            .iter()
            .enumerate()
            .filter(|_| shown.settings.options.controls.keeps("readouts"))
        {
            self.markup.fill_text(&format!("readout-{index}"), &readout.value);
        }
    }
}

fn has_sheet(SolvedPage { settings, page }: &SolvedPage) -> bool {
    !page.sheet.is_empty()
        && (settings.options.enlarged == Enlarged::None || page.panels.is_empty())
}
