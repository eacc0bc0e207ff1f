//! What the page should hold. It is made afresh for every frame, from the model alone.
//!
//! During a drag it may hold only the parts that the drag changes, since making the rest would take
//! a fifth of the frame.

use super::{Dialog, Model, print::Printing, spacings};
use crate::{
    format,
    html::{self, controls, dialogs, dock, header, panels, sheets},
    page::{Block, Constant, Content, Point},
    presenter::SolvedPage,
    state::{Action, Choice, Enlarged, LectureId, View},
};

/// Each part goes by its element's id. One that is left out stays as it is.
#[derive(Default)]
pub struct Document {
    /// The markup of elements that index.html has.
    pub regions: Vec<(&'static str, String)>,
    /// The markup of the `data-slot` elements, most of which are within the regions.
    pub slots: Vec<(String, String)>,
    /// Each id and name has a value, or none if the attribute is absent.
    pub attributes: Vec<((String, &'static str), Option<String>)>,
    /// Of sliders and text boxes.
    pub values: Vec<(String, String)>,
    pub dialog: Option<Dialog>,
    /// The value under the pointer, and its spot in the window.
    pub reading: Option<(Point, String)>,
    /// Whether it holds only what a drag changes.
    pub is_partial: bool,
}

impl Document {
    /// Takes what it has left out from the document before it.
    pub fn fill_in(&mut self, earlier: Self) {
        fn fill<Key: PartialEq, Value>(list: &mut Vec<(Key, Value)>, mut rest: Vec<(Key, Value)>) {
            rest.retain(|old| list.iter().all(|new| new.0 != old.0));
            list.append(&mut rest);
        }
        fill(&mut self.regions, earlier.regions);
        fill(&mut self.slots, earlier.slots);
        fill(&mut self.attributes, earlier.attributes);
        fill(&mut self.values, earlier.values);
    }

    fn region(&mut self, id: &'static str, markup: impl Into<Option<String>>) {
        self.regions.push((id, markup.into().unwrap_or_default()));
    }

    fn attribute(&mut self, id: &str, name: &'static str, value: impl Into<String>) {
        self.attributes.push(((id.into(), name), Some(value.into())));
    }

    fn flag(&mut self, id: &str, name: &'static str, is_set: bool) {
        self.attributes.push(((id.into(), name), is_set.then(String::new)));
    }
}

impl Model {
    #[cfg(test)]
    pub fn document(&self) -> Document {
        self.assemble(false)
    }

    /// For a page that has been given the document of every frame so far.
    pub fn next_document(&self) -> Document {
        self.assemble(self.only_drags())
    }

    fn assemble(&self, is_partial: bool) -> Document {
        let (dialog, reading) = (self.dialog, self.reading());
        let mut document = Document { dialog, reading, is_partial, ..Document::default() };
        if !is_partial {
            self.add_root(&mut document);
            self.add_controls(&mut document);
            self.shown().inspect(|shown| self.add_layout(shown, &mut document));
            self.add_dialog(&mut document);
            self.add_paper(&mut document);
        }
        self.add_values(&mut document);
        if let Some(shown) = self.shown() {
            self.add_results(shown, &mut document);
            self.add_sheet(shown, &mut document);
        }
        self.add_alert(&mut document);
        document.flag("page", "data-solving", self.presenter.is_behind(self.settings()));
        document
    }

    /// What the styles go by.
    fn add_root(&self, document: &mut Document) {
        let (settings, options) = (self.settings(), self.settings().options);
        document.attribute("root", "data-theme", if self.style().dark { "dark" } else { "light" });
        document.attribute("root", "data-view", options.view.key());
        document.flag("root", "data-projector", options.display.projector);
        document.flag("root", "data-embed", options.display.embed);
        document.flag("root", "data-lecture", settings.lecture.is_some());
        document.attribute("root", "data-step", self.step_class());
        document.flag("root", "data-slide", options.controls.is_slide());
        document.attribute(
            "page",
            "aria-busy",
            (!self.presenter.has_finished(settings) || self.movement.is_busy()).to_string(),
        );
    }

    fn lectures(&self) -> header::Lectures {
        header::Lectures {
            can_resume: self.lecturing.can_resume(),
            holds_settings: self.lecturing.holds_settings(),
            has_own: !self.library.lecture(LectureId::Own).steps.is_empty(),
        }
    }

    fn add_controls(&self, document: &mut Document) {
        let settings = self.settings();
        let has_sheet = self.shown().is_some_and(|shown| !shown.page.sheet.is_empty());
        // These are long, and out of the pointer's reach while it drags.
        if !self.is_in_drag() {
            document.region("views", header::menus(settings, self.lectures()));
            document.region("tools", header::tools(settings, self.lectures()));
        }
        document.region("lecture", self.lecture_bar().to_owned());
        document.region("sliders", dock::sliders(settings, &self.fields.problem));
        document.region("extras", dock::extras(settings, has_sheet));
    }

    fn add_values(&self, document: &mut Document) {
        let settings = self.settings();
        for param in dock::params(settings) {
            let (key, range) = (param.spec().key, param.spec().range);
            let (slider, text) = (format!("range-{key}"), settings.text_of(param));
            // A screen reader has no use for each frame of a drag.
            if !document.is_partial {
                let spoken = format!("{text} {}", settings.unit_of(param).label);
                document.attribute(&slider, "aria-valuetext", spoken.trim_end());
            }
            // The slider in hand is where the pointer has put it.
            if !(document.is_partial && self.session.is_in_gesture(key)) {
                let position = format::rounded(range.position(settings.case.get(param)), 6);
                document.values.push((slider, position.to_string()));
            }
            self.add_field(format!("field-{key}"), text, document);
            document
                .slots
                .push((format!("remark-{key}"), html::label(&dock::remark(param, settings))));
        }
    }

    fn add_field(&self, id: String, text: String, document: &mut Document) {
        if self.fields.typing.as_ref() != Some(&id) {
            document.values.push((id, text));
        }
    }

    /// It depends on nothing of the page but what `SolvedPage::has_layout_of` compares.
    fn add_layout(&self, shown: &SolvedPage, document: &mut Document) {
        let (page, options) = (&shown.page, shown.settings.options);
        document.region("transport", dock::transport(&self.session, &page.buttons));
        let has_readouts = options.controls.keeps("readouts");
        document.region(
            "readouts",
            has_readouts.then(|| panels::readouts(page, self.shows_all_readouts)),
        );
        let is_in_sheet = |index: usize| {
            has_sheet(shown)
                && page
                    .sheet
                    .iter()
                    .any(|block| matches!(block, Block::Panel(there) if *there == index))
        };
        let cards: Vec<usize> =
            shown.visible().into_iter().filter(|index| !is_in_sheet(*index)).collect();
        let card = |index: &usize| panels::card(*index, &page.panels[*index], options);
        document.region("panels", cards.iter().map(card).collect::<String>());
        document.attribute("page", "data-layout", layout(shown, &cards));
    }

    fn add_results(&self, shown: &SolvedPage, document: &mut Document) {
        let SolvedPage { settings, page } = shown;
        let options = settings.options;
        let is_slide = options.controls.is_slide() || settings.lecture.is_some();
        let has_intro = !is_slide && !options.display.embed;
        // The opening view's is always the same.
        if !(document.is_partial && options.view == View::Cycle) {
            let intro = has_intro.then(|| header::intro(settings, &page.note, self.lectures()));
            document.region("intro", intro);
        }
        // As a region it would have the canvases measured again, though it never resizes them.
        let warnings = if is_slide { &[] } else { &page.warnings[..] };
        document.slots.push(("warning".into(), panels::warnings(warnings, options)));
        for (index, readout) in page.readouts.iter().enumerate() {
            let is_seen = readout.is_main || self.shows_all_readouts;
            if options.controls.keeps("readouts") && (is_seen || !document.is_partial) {
                document.slots.push((format!("readout-{index}"), format::escape(&readout.value)));
            }
        }
        for index in shown.visible() {
            document.slots.push((format!("title-{index}"), html::label(&page.panels[index].title)));
        }
    }

    fn add_sheet(&self, shown: &SolvedPage, document: &mut Document) {
        let SolvedPage { settings, page } = shown;
        let sheet = has_sheet(shown).then(|| sheets::sheet(page, settings, &self.fields.problem));
        for block in page.sheet.iter().filter(|_| sheet.is_some()) {
            let Block::Constants(list) = block else { continue };
            for Constant { param, .. } in list {
                let id = format!("alloy-{}", param.spec().key);
                self.add_field(id, self.settings().text_of(*param), document);
            }
        }
        if sheet.is_some() && settings.options.view == View::Fit {
            document.values.push((spacings::BOX.into(), self.spacings.typed.clone()));
        }
        document.region("sheet", sheet);
    }

    fn add_alert(&self, document: &mut Document) {
        let kept = if self.shown().is_some() { " The plots are the last good ones." } else { "" };
        let failure = self.presenter.failure.as_ref();
        let alert = failure
            .map(|cause| format!("No result for these values: {cause}.{kept}"))
            .or_else(|| self.alert.clone());
        document.region("alert", alert.as_deref().map(html::text));
        document.region("dismiss", alert.map(|_| controls::button(Action::Dismiss, "", "Dismiss")));
    }

    fn add_dialog(&self, document: &mut Document) {
        let Some(dialog) = self.dialog else { return };
        let progress = self.recording.as_ref().map(|recording| recording.progress());
        let markup = match dialog {
            Dialog::Share => Some(self.share_markup()),
            Dialog::Export => self.shown().map(|shown| dialogs::export(&shown.page, progress)),
            Dialog::Help => Some(dialogs::help()),
            Dialog::Glossary => Some(dialogs::glossary()),
            Dialog::Columns => Some(self.columns_markup()),
            Dialog::Cells => self.phases.as_ref().map(html::questions::cells),
            Dialog::Editor => Some(self.editor_markup()),
        };
        document.region(dialog.id(), markup);
    }

    fn add_paper(&self, document: &mut Document) {
        let handout = match &self.printing {
            Some(Printing::Handout(markup)) => Some(markup.clone()),
            Some(Printing::Page(slots)) => {
                document.slots.extend_from_slice(slots);
                None
            }
            Some(Printing::Drawing(_)) | None => None,
        };
        document.flag("root", "data-handout", handout.is_some());
        document.region("handout", handout);
    }
}

fn has_sheet(SolvedPage { settings, page }: &SolvedPage) -> bool {
    !page.sheet.is_empty()
        && (settings.options.enlarged == Enlarged::None || page.panels.is_empty())
}

/// The arrangement in web/layout.css for the panels that stand outside the sheet.
fn layout(shown: &SolvedPage, cards: &[usize]) -> &'static str {
    let panels = &shown.page.panels;
    // The picture and a profile share their x axis, so one stands above the other.
    let shares_x = |index: usize| matches!(&panels[index].content, Content::Plot(plot) if plot.x.symbol == "x");
    match *cards {
        _ if has_sheet(shown) => "sheet",
        [_, _, _] if !shown.settings.options.controls.is_slide() => "overview",
        [_, _, _] => "three",
        [0, second] if panels[0].content.zoom().is_some() && shares_x(second) => "stack",
        [_, _] => "pair",
        [_, _, _, _, ..] => "four",
        [] | [_] => "single",
    }
}
