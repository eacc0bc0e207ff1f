//! Records a cycle as a GIF, a frame at a time.

use super::{
    App, canvas,
    dom::{self, by_id},
    save::{download, file_name, new_canvas, report},
};
use crate::{
    draw::{self, Style},
    export::animation::{self, Animation},
    page::Page,
    presenter::Presenter,
    state::Settings,
};
use web_sys::HtmlCanvasElement;

/// An animation in the making, one frame at a time.
pub struct Recording {
    settings: Settings,
    style: Style,
    presenter: Presenter,
    canvas: HtmlCanvasElement,
    animation: Animation,
}

impl App {
    pub(super) fn start_recording(&mut self) {
        let (settings, style) =
            (self.session.settings().clone(), Style { em: 14.0, ..self.still_style() });
        match Animation::new(style) {
            _ if self.recording.is_some() => {}
            Ok(animation) => {
                self.recording = Some(Recording {
                    settings,
                    style,
                    presenter: Presenter::default(),
                    canvas: new_canvas(),
                    animation,
                })
            }
            Err(error) => report(&error.to_string()),
        }
    }

    pub(super) fn record_frame(&mut self) {
        let Some(mut recording) = self.recording.take() else { return };
        let outcome = recording.add_frame();
        let frames = recording.animation.frames;
        dom::set_attribute(
            &by_id("progress"),
            "value",
            Some(&(frames as f64 / animation::FRAMES as f64).to_string()),
        );
        match outcome {
            Ok(()) if frames < animation::FRAMES => {
                dom::set_text(&by_id("export-status"), "Drawing the animation…");
                self.recording = Some(recording);
            }
            _ => match outcome
                .and_then(|()| recording.animation.finish().map_err(|error| error.to_string()))
            {
                Ok(bytes) => download(
                    &(file_name(&recording.settings, "animation") + ".gif"),
                    "image/gif",
                    &bytes,
                ),
                Err(cause) => report(&cause),
            },
        }
        dom::set_flag(&by_id("progress"), "hidden", self.recording.is_none());
    }
}

impl Recording {
    fn add_frame(&mut self) -> Result<(), String> {
        let (settings, deadline) = (
            self.animation.next_settings(&self.settings),
            dom::now() + super::SOLVING_MILLISECONDS,
        );
        if !self.presenter.advance(&settings, &|| dom::now() > deadline) {
            return Ok(());
        }
        let (Some(shown), None) = (&self.presenter.shown, &self.presenter.failure) else {
            return Err(self.presenter.failure.clone().unwrap_or_default());
        };
        let size = animation::SIZE.map(f64::from);
        // Warnings that came and went would make the panels jump.
        let page = Page {
            panels: shown.page.panels.clone(),
            caption: shown.page.caption.clone(),
            ..Page::default()
        };
        canvas::paint(
            &self.canvas,
            &draw::figure(&page, &Vec::from_iter(0..page.panels.len()), size, self.style),
            1.0,
            0.0,
        );
        let pixels = canvas::context(&self.canvas)
            .and_then(|context| context.get_image_data(0.0, 0.0, size[0], size[1]).ok());
        self.animation
            .add(&pixels.ok_or("the browser would not give the canvas’s pixels")?.data())
            .map_err(|error| error.to_string())
    }
}
