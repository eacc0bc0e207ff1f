//! The markup of the step on show: for the class, and for the speaker's own window.

use super::{Effect, Model};
use crate::{html, state::LecturePosition};

#[derive(Default)]
pub struct OnShow {
    /// What `bar` was written for: the click, and the revision of the draft.
    key: (Option<LecturePosition>, usize),
    /// It is kept, so that a long lecture costs a frame no more than a short one.
    bar: String,
    has_speakers_window: bool,
}

impl Model {
    fn key_on_show(&self) -> (Option<LecturePosition>, usize) {
        (self.settings().lecture, self.library.own.revision())
    }

    pub(super) fn follow_step(&mut self) {
        let key = self.key_on_show();
        if std::mem::replace(&mut self.on_show.key, key) != key {
            self.on_show.bar =
                key.0.map_or(String::new(), |position| html::lecture::bar(&self.library, position));
            self.show_notes();
        }
    }

    pub(super) fn lecture_bar(&self) -> &str {
        &self.on_show.bar
    }

    /// What web/lecture.css arranges the page by.
    pub(super) fn step_class(&self) -> &'static str {
        let step = self.settings().lecture.and_then(|position| self.library.step(position));
        step.map_or("", html::lecture::slide::class)
    }

    pub(super) fn open_speakers_window(&mut self) {
        if self.settings().lecture.is_none() {
            self.start_or_end_lecture();
        }
        if self.settings().lecture.is_some() {
            self.on_show.has_speakers_window = true;
            self.effects.push(Effect::OpenSpeakersWindow);
            self.show_notes();
        }
    }

    fn show_notes(&mut self) {
        if self.on_show.has_speakers_window {
            let markup = html::lecture::speaker::markup(&self.library, self.settings().lecture);
            self.effects.push(Effect::ShowNotes(markup));
        }
    }
}
