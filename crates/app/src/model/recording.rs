//! Records a cycle as a GIF, a frame at a time.

use super::{Effect, Model, exports::file_name};
use crate::{
    draw::{self, Style},
    export::{
        animation::{self, Animation},
        footnotes,
    },
    page::Page,
    presenter::Presenter,
    state::Settings,
};

pub struct Recording {
    settings: Settings,
    style: Style,
    presenter: Presenter,
    animation: Animation,
}

impl Recording {
    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.animation.frames as f64 / animation::FRAMES as f64
    }
}

impl Model {
    pub(super) fn start_recording(&mut self) {
        let (settings, style) = (self.settings().clone(), Style { em: 14.0, ..self.still_style() });
        match Animation::new(style) {
            _ if self.recording.is_some() => {}
            Ok(animation) => {
                self.recording =
                    Some(Recording { settings, style, presenter: Presenter::default(), animation });
                self.announce("Drawing the animation…");
            }
            Err(error) => self.abandon_recording(&error.to_string()),
        }
    }

    /// Tells whether there is more to do.
    pub(super) fn continue_recording(&mut self, out_of_time: &dyn Fn() -> bool) -> bool {
        let Some(Recording { settings, style, presenter, animation }) = &mut self.recording else {
            return false;
        };
        if !presenter.advance(&animation.next_settings(settings), out_of_time) {
            return true;
        }
        match (&presenter.shown, presenter.failure.clone()) {
            (Some(shown), None) => {
                // Warnings that came and went would make the panels jump.
                let page = Page {
                    panels: shown.page.panels.clone(),
                    caption: shown.page.caption.clone(),
                    ..Page::default()
                };
                let (all, size) =
                    (Vec::from_iter(0..page.panels.len()), animation::SIZE.map(f64::from));
                let scene = draw::figure(&page, &footnotes(settings), &all, size, *style);
                self.effects.push(Effect::Rasterise(scene));
            }
            (_, cause) => self.abandon_recording(&cause.unwrap_or_default()),
        }
        self.recording.is_some()
    }

    pub(super) fn add_to_recording(&mut self, pixels: Option<Vec<u8>>) {
        let Some(mut recording) = self.recording.take() else { return };
        let Some(pixels) = pixels else {
            return self.abandon_recording("the browser would not give the canvas’s pixels");
        };
        let name = file_name(&recording.settings, "animation") + ".gif";
        match recording.animation.add(&pixels) {
            Ok(()) if recording.progress() < 1.0 => self.recording = Some(recording),
            added => match added.and_then(|()| recording.animation.finish()) {
                Ok(bytes) => self.download(name, "image/gif", bytes),
                Err(error) => self.abandon_recording(&error.to_string()),
            },
        }
    }

    fn abandon_recording(&mut self, cause: &str) {
        self.recording = None;
        self.announce(format!("The file could not be made: {cause}."));
    }
}
