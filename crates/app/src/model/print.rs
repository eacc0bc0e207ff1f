//! Paper: the page as it stands, and a lecture's handout. Both get figures drawn for print.

use super::{Effect, Model};
use crate::{
    draw::{self, Style},
    export::{footnotes, svg},
    format::escape,
    html,
    presenter::{Presenter, SolvedPage},
    state::{LectureId, LecturePosition},
};

const ON_PAPER: Style = Style { dark: false, em: 14.0, is_bold: false, is_still: true };

pub enum Printing {
    /// The page as it stands: the markup of each element that only paper shows, by its id.
    Page(Vec<(String, String)>),
    Drawing(Box<Handout>),
    /// Its markup.
    Handout(String),
}

/// A handout in the making, a slice of solving in each frame.
pub struct Handout {
    position: LecturePosition,
    presenter: Presenter,
    html: String,
}

fn figure(shown: &SolvedPage, panels: &[usize], size: [f64; 2]) -> String {
    let description: Vec<_> =
        panels.iter().map(|index| shown.page.panels[*index].description()).collect();
    let scene = draw::figure(&shown.page, &footnotes(&shown.settings), panels, size, ON_PAPER);
    svg::figure(&scene, &description.join(" "))
}

impl Model {
    /// A canvas keeps its size on screen, so drawings that scale stand in for them.
    pub(super) fn prepare_print(&mut self) {
        self.presenter.complete(self.session.settings());
        let (Some(shown), None | Some(Printing::Page(_))) = (self.shown(), &self.printing) else {
            return;
        };
        let visible = shown.visible();
        let height = match visible.len() {
            1 => 480.0,
            count if shown.page.sheet.is_empty() && count != 4 => 810.0 / count as f64,
            _ => 300.0,
        };
        let width = if visible.len() == 4 { 420.0 } else { 760.0 };
        let drawing = |index: usize| {
            let panel = &shown.page.panels[index];
            let scene = draw::titled(panel, [width, height], ON_PAPER);
            (format!("printed-{index}"), svg::figure(&scene, &panel.description()))
        };
        let (caption, link) =
            (html::label(&shown.page.caption), escape(&self.link_for_others(&shown.settings)));
        let footnotes = html::label(&footnotes(&shown.settings).join(" "));
        let imprint = format!(r#"<p>{caption}</p><p>{footnotes}</p><p class="address">{link}</p>"#);
        let imprint = ("imprint".into(), imprint);
        self.printing =
            Some(Printing::Page(visible.into_iter().map(drawing).chain([imprint]).collect()));
    }

    pub(super) fn start_handout(&mut self, lecture_id: LectureId) {
        let lecture = self.library.lecture(lecture_id);
        if !lecture.steps.is_empty() {
            let html = format!("<h1>{}</h1>", html::label(&lecture.title));
            self.printing = Some(Printing::Drawing(Box::new(Handout {
                position: LecturePosition::at(lecture_id, 0),
                presenter: Presenter::default(),
                html,
            })));
        }
    }

    /// Tells whether there is more to do.
    pub(super) fn continue_handout(&mut self, out_of_time: &dyn Fn() -> bool) -> bool {
        let Some(Printing::Drawing(mut handout)) =
            self.printing.take_if(|printing| matches!(printing, Printing::Drawing(_)))
        else {
            return false;
        };
        let Some(step) = self.library.step(handout.position) else {
            self.announce("");
            (self.dialog, self.printing) = (None, Some(Printing::Handout(handout.html)));
            self.effects.push(Effect::Print);
            return false;
        };
        // The figure goes with the answer, which is printed too.
        let position = LecturePosition { is_answered: step.answer.is_some(), ..handout.position };
        let opened = self.library.open(position);
        if handout.presenter.advance(&opened.settings, out_of_time) {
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
            self.announce(format!("Drawing the handout: step {}…", position.step + 1));
        }
        self.printing = Some(Printing::Drawing(handout));
        true
    }
}
