//! Paper: the page as it stands, and a lecture's handout. Both get figures drawn for print.

use super::{App, actions, dom, markup};
use crate::{
    draw::{self, Style},
    export::svg,
    format::escape,
    html,
    presenter::{Presenter, SolvedPage},
    state::{LectureId, LecturePosition},
};

const ON_PAPER: Style = Style { dark: false, em: 14.0, is_bold: false, is_still: true };

/// A handout in the making, a slice of solving in each frame.
pub struct Handout {
    position: LecturePosition,
    presenter: Presenter,
    html: String,
}

fn figure(shown: &SolvedPage, panels: &[usize], size: [f64; 2]) -> String {
    let description: Vec<_> =
        panels.iter().map(|index| shown.page.panels[*index].description()).collect();
    svg::figure(&draw::figure(&shown.page, panels, size, ON_PAPER), &description.join(" "))
}

impl App {
    /// A canvas keeps its size on screen, so drawings that scale stand in for them.
    pub(super) fn prepare_print(&mut self) -> Option<()> {
        self.presenter.complete(self.session.settings());
        self.arrangement = None;
        self.render(true);
        let shown = self.presenter.shown.as_ref()?;
        let visible = shown.visible();
        let height = match visible.len() {
            1 => 480.0,
            count if shown.page.sheet.is_empty() && count != 4 => 810.0 / count as f64,
            _ => 300.0,
        };
        let width = if visible.len() == 4 { 420.0 } else { 760.0 };
        for index in visible {
            let scene = draw::titled(&shown.page.panels[index], [width, height], ON_PAPER);
            dom::by_id(&format!("printed-{index}"))
                .set_inner_html(&svg::figure(&scene, &shown.page.panels[index].description()));
        }
        let link = escape(&self.link_for_others(&shown.settings));
        markup::patch(
            &dom::by_id("imprint"),
            &format!(r#"<p>{}</p><p class="address">{link}</p>"#, html::label(&shown.page.caption)),
        );
        None
    }

    pub(super) fn finish_print(&mut self) -> Option<()> {
        dom::set_flag(&dom::root(), "data-handout", false);
        None
    }

    pub(super) fn start_handout(&mut self, lecture_id: LectureId) {
        let lecture = self.library.lecture(lecture_id);
        if !lecture.steps.is_empty() {
            let html = format!("<h1>{}</h1>", html::label(&lecture.title));
            self.handout = Some(Handout {
                position: LecturePosition::at(lecture_id, 0),
                presenter: Presenter::default(),
                html,
            });
        }
    }

    pub(super) fn continue_handout(&mut self) {
        let Some(mut handout) = self.handout.take() else { return };
        let Some(step) = self.library.step(handout.position) else { return print(&handout.html) };
        // The figure goes with the answer, which is printed too.
        let position = LecturePosition { is_answered: step.answer.is_some(), ..handout.position };
        let opened = self.library.open(position);
        let deadline = dom::now() + super::SOLVING_MILLISECONDS;
        if handout.presenter.advance(&opened.settings, &|| dom::now() > deadline) {
            let figure = match (&handout.presenter.shown, &handout.presenter.failure) {
                (Some(shown), None) => figure(
                    shown,
                    &shown.visible(),
                    [860.0, if shown.visible().len() > 2 { 470.0 } else { 400.0 }],
                ),
                (_, cause) => {
                    format!("<p>No figure: {}.</p>", escape(cause.as_deref().unwrap_or("")))
                }
            };
            let link = self.link_for_others(&self.library.open(handout.position).settings);
            handout.html += &html::lecture::handout_step(position.step + 1, step, &figure, &link);
            handout.position.step += 1;
            dom::announce(&format!("Drawing the handout: step {}…", position.step + 1));
        }
        self.handout = Some(handout);
    }
}

fn print(html: &str) {
    dom::announce("");
    actions::close_dialog();
    dom::by_id("handout").set_inner_html(html);
    dom::set_flag(&dom::root(), "data-handout", true);
    // Outside the frame, so that the page hears its own `afterprint`.
    dom::after(0.0, || drop(dom::window().print()));
}
