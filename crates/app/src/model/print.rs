//! Paper: the page as it stands, and a lecture's handout. Both get figures drawn for print.

use super::{Effect, Model, handout::Handout};
use crate::{
    draw::{self, Scene, Style},
    export::{footnotes, svg},
    format::escape,
    html,
    presenter::SolvedPage,
    state::LectureId,
};

const ON_PAPER: Style = Style { dark: false, em: 14.0, is_bold: false, is_still: true };

pub enum Printing {
    /// The page as it stands: the markup of each element that only paper shows, by its id.
    Page(Vec<(String, String)>),
    Drawing(Box<Handout>),
    /// Its markup.
    Handout(String),
}

/// With its description.
pub fn figure(shown: &SolvedPage, panels: &[usize], size: [f64; 2]) -> (Scene, String) {
    let description: Vec<_> =
        panels.iter().map(|index| shown.page.panels[*index].description()).collect();
    let scene = draw::figure(&shown.page, &footnotes(&shown.settings), panels, size, ON_PAPER);
    (scene, description.join(" "))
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

    pub(super) fn start_handout(&mut self, lecture_id: LectureId, has_notes: bool) {
        if let Some(handout) = Handout::start(&self.library, lecture_id, has_notes) {
            self.printing = Some(Printing::Drawing(Box::new(handout)));
        }
    }

    /// Tells whether there is more to do.
    pub(super) fn continue_handout(&mut self, out_of_time: &dyn Fn() -> bool) -> bool {
        let Some(Printing::Drawing(mut handout)) =
            self.printing.take_if(|printing| matches!(printing, Printing::Drawing(_)))
        else {
            return false;
        };
        let step =
            handout.advance(&self.library, &|settings| self.link_for_others(settings), out_of_time);
        if let Some(number) = step {
            self.announce(format!("Drawing the handout: step {number}…"));
            self.printing = Some(Printing::Drawing(handout));
        } else {
            self.announce("");
            (self.dialog, self.printing) = (None, Some(Printing::Handout(handout.html)));
            self.effects.push(Effect::Print);
        }
        step.is_some()
    }
}
