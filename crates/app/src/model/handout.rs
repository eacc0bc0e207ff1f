//! A lecture's handout, which is drawn a slice of solving at a time.

use super::print;
use crate::{
    draw::Scene,
    export::svg,
    format::escape,
    html::lecture::handout::{self, Figure},
    lecture::{Layout, Library, Opened},
    presenter::Presenter,
    state::{LectureId, LecturePosition, Settings},
};
use std::rc::Rc;

/// Draws figures other than the one on the page.
#[derive(Default)]
pub struct Illustrator(Presenter);

impl Illustrator {
    /// The figure and its description, or a sentence on why there is none. `None` until it is solved.
    pub fn draw(
        &mut self,
        opened: &Opened,
        size: [f64; 2],
        out_of_time: &dyn Fn() -> bool,
    ) -> Option<Result<(Scene, String), String>> {
        let mut settings = opened.settings.clone();
        if opened.plays {
            settings.skip_descent();
        }
        if !self.0.advance(&settings, out_of_time) {
            return None;
        }
        Some(match (self.0.shown.as_mut().and_then(Rc::get_mut), &self.0.failure) {
            (Some(shown), None) => {
                // A slide has none either: its text says what the figure means.
                shown.page.warnings.clear();
                let panels = shown.visible();
                let height = size[1] * if panels.len() > 2 { 1.3 } else { 1.0 };
                Ok(print::figure(shown, &panels, [size[0], height]))
            }
            (_, cause) => Err(format!("No figure: {}.", cause.as_deref().unwrap_or(""))),
        })
    }
}

pub struct Handout {
    /// Of the click that comes next, if any does.
    position: Option<LecturePosition>,
    has_notes: bool,
    illustrator: Illustrator,
    /// One for each of the step's clicks so far.
    figures: Vec<Figure>,
    pub html: String,
}

impl Handout {
    pub fn start(library: &Library, lecture_id: LectureId, has_notes: bool) -> Option<Self> {
        let position = LecturePosition::at(lecture_id, 0);
        library.step(position)?;
        Some(Self {
            position: Some(position),
            has_notes,
            illustrator: Illustrator::default(),
            figures: Vec::new(),
            // What a lecturer writes above the first step has always been private.
            html: handout::head(library.lecture(lecture_id), lecture_id != LectureId::Own),
        })
    }

    /// Works until `out_of_time`. Gives the number of the step in hand, or `None` once it is done.
    pub fn advance(
        &mut self,
        library: &Library,
        link: &dyn Fn(&Settings) -> String,
        out_of_time: &dyn Fn() -> bool,
    ) -> Option<usize> {
        loop {
            let position = self.position?;
            let (step, clicks) = (library.step(position)?, library.clicks(position));
            let is_new =
                clicks == 0 || step.answers.get(clicks - 1).is_some_and(|part| part.link.is_some());
            let has_figure = step.layout != Layout::WithoutFigure;
            if is_new && has_figure {
                let Some(drawn) =
                    self.illustrator.draw(&library.open(position), [720.0, 330.0], out_of_time)
                else {
                    return Some(position.step + 1);
                };
                self.figures.push(Some(drawn.map_or_else(
                    |cause| escape(&cause),
                    |(scene, description)| svg::figure(&scene, &description),
                )));
            } else {
                self.figures.push(None);
            }
            if clicks == step.answers.len() {
                let link =
                    has_figure.then(|| link(&library.open(library.clicked(position, 0)).settings));
                let (lecture, figures) =
                    (library.lecture(position.lecture_id), std::mem::take(&mut self.figures));
                self.html += &handout::step(
                    lecture,
                    position.step,
                    &figures,
                    link.as_deref(),
                    self.has_notes,
                );
            }
            self.position = library.after(position);
            if out_of_time() {
                return Some(position.step + 1);
            }
        }
    }
}
