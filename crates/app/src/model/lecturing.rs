//! Moving through a lecture, and in and out of it.

use super::Model;
use crate::{
    lecture::Opened,
    state::{Display, LectureId, LecturePosition, Settings, Speed},
};

#[derive(Default)]
pub struct Lecturing {
    /// Where the lecture was left.
    pub resume: Option<LecturePosition>,
    /// The user's own settings, which return when it ends.
    pub before: Option<Settings>,
}

impl Lecturing {
    pub fn can_resume(&self) -> bool {
        self.resume.is_some()
    }

    /// Whether the user's own settings are waiting for the lecture's end.
    pub fn holds_settings(&self) -> bool {
        self.before.is_some()
    }
}

impl Model {
    pub(super) fn current_lecture(&self) -> LectureId {
        let first = if self.library.carries_own { LectureId::Own } else { LectureId::Main };
        self.session
            .settings()
            .lecture
            .or(self.lecturing.resume)
            .map_or(first, |position| position.lecture_id)
    }

    fn resume(&mut self) {
        let resume =
            self.lecturing.resume.filter(|position| self.library.step(*position).is_some());
        let start = Some(LecturePosition::at(self.current_lecture(), 0))
            .filter(|position| self.library.step(*position).is_some());
        self.go_to(resume.or(start).unwrap_or(LecturePosition::at(LectureId::Main, 0)));
    }

    pub(super) fn start_or_end_lecture(&mut self) {
        let settings = self.settings();
        if settings.lecture.is_some() {
            self.end_lecture();
        } else if !settings.options.display.embed {
            // An embedded figure is not to be replaced by a stray key.
            self.resume();
        }
    }

    pub(super) fn end_lecture(&mut self) {
        let settings = self.settings_after_lecture();
        self.open(Opened { settings, ..Opened::default() });
    }

    /// The user's own if they had any, and otherwise the step's on the full page.
    pub(super) fn settings_after_lecture(&mut self) -> Settings {
        let mut current = self.settings().clone();
        if let Some(position) = current.lecture {
            // One that has been given to its end starts afresh.
            self.lecturing.resume = self.library.after(position).and(Some(position));
        }
        current.leave_slide();
        let Some(mut own) = self.lecturing.before.take() else { return current };
        let Display { speed, repeat, .. } = own.options.display;
        own.options.display = Display { speed, repeat, ..current.options.display };
        own
    }

    pub(super) fn leave_or_resume_slide(&mut self) {
        match self.settings().lecture {
            Some(position) => {
                self.lecturing.resume = Some(position);
                self.session.edit(None, Settings::leave_slide);
            }
            None if self.lecturing.can_resume() => self.resume(),
            None => self.session.edit(None, Settings::leave_slide),
        }
    }

    pub(super) fn next_step(&mut self) {
        let Some(position) = self.settings().lecture else { return self.resume() };
        match self.library.after(position) {
            Some(next) => self.show_step(self.library.advance(next, self.settings())),
            None => self.announce("That was the last step of the lecture."),
        }
    }

    pub(super) fn previous_step(&mut self) {
        match self.settings().lecture {
            Some(position) => {
                self.library.before(position).map_or((), |earlier| self.go_to(earlier))
            }
            None if self.lecturing.can_resume() => self.resume(),
            None => {}
        }
    }

    pub(super) fn go_to_step(&mut self, step: usize) {
        self.go_to(LecturePosition::at(self.current_lecture(), step));
    }

    pub(super) fn go_to(&mut self, position: LecturePosition) {
        if self.library.step(position).is_none() {
            return;
        }
        self.dialog = None;
        let current = self.settings();
        if current.lecture.is_none() && self.lecturing.before.is_none() {
            self.lecturing.before = Some(current.clone());
        }
        self.show_step(self.library.open(position));
    }

    /// The viewer's preferences stay, but a step may ask for its own way of playing.
    fn show_step(&mut self, mut opened: Opened) {
        let (current, asked) = (self.settings().options.display, opened.settings.options.display);
        let speed = if asked.speed == Speed::default() { current.speed } else { asked.speed };
        opened.settings.options.display =
            Display { speed, repeat: asked.repeat || current.repeat, ..current };
        self.open(opened);
    }
}
