//! Makes the exported files and hands them to the browser.

use super::{
    App, canvas,
    dom::{self, by_id},
    stage,
};
use crate::{
    draw::{self, Look, Scene},
    export::{
        animation::{self, Animation},
        csv, svg,
    },
    format,
    page::{Content, Panel},
    presenter::{Presenter, Shown},
    state::{Choice, Settings, link},
};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

const PNG_PIXEL_RATIO: f64 = 2.0;

/// An animation in the making, one frame at a time.
pub struct Recording {
    settings: Settings,
    look: Look,
    presenter: Presenter,
    canvas: HtmlCanvasElement,
    animation: Animation,
}

impl App {
    pub(super) fn save(&mut self, kind: &str, index: usize) {
        let Some(shown) = self.presenter.shown.clone() else { return };
        let Shown { settings, page } = &*shown;
        let look = Look {
            dark: stage::is_dark(self.session.settings().options.display),
            em: 16.0,
            is_bold: false,
            is_still: true,
        };
        let panel = page.panels.get(index);
        let name = file_name(settings, panel.map_or("all", |panel| &panel.title));
        let scene = || match panel {
            Some(panel) => {
                draw::sheet(std::slice::from_ref(panel), &settings.caption(), [960.0, 540.0], look)
            }
            None => draw::sheet(&page.panels, &settings.caption(), [1280.0, 720.0], look),
        };
        let save_csv =
            |name: String, text: String| download(&(name + ".csv"), "text/csv", text.as_bytes());
        match (kind, panel, &page.table) {
            ("png", ..) => save_png(name + ".png", &scene()),
            ("svg", ..) => {
                let title = format::plain(
                    panel.map_or(settings.options.view.label(), |panel| &panel.title),
                );
                download(
                    &(name + ".svg"),
                    "image/svg+xml",
                    svg::document(&scene(), &title, &format!("#{}", link::write(settings)))
                        .as_bytes(),
                );
            }
            ("csv", Some(Panel { content: Content::Plot(plot), .. }), _) => {
                save_csv(name, csv::plot(plot, settings))
            }
            ("history", ..) => {
                save_csv(file_name(settings, "history"), csv::history(&page.path, settings))
            }
            ("table", _, Some(table)) => {
                save_csv(file_name(settings, "table"), csv::table(table, settings))
            }
            ("gif", ..) if self.recording.is_none() => {
                let (settings, look) = (settings.clone(), Look { em: 14.0, ..look });
                let start = |animation| Recording {
                    settings,
                    look,
                    presenter: Presenter::default(),
                    canvas: new_canvas(),
                    animation,
                };
                self.recording = Animation::new(look)
                    .map(start)
                    .map_err(|error| report(&error.to_string()))
                    .ok();
            }
            _ => {}
        }
    }

    pub(super) fn record_frame(&mut self) {
        let Some(mut recording) = self.recording.take() else { return };
        let outcome = recording.add_frame();
        let frames = recording.animation.frames;
        dom::set_attribute(
            &by_id("progress"),
            "value",
            &(frames as f64 / animation::FRAMES as f64).to_string(),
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
        canvas::paint(
            &self.canvas,
            &draw::sheet(&shown.page.panels, &settings.caption(), size, self.look),
            1.0,
        );
        let pixels = canvas::context(&self.canvas)
            .and_then(|context| context.get_image_data(0.0, 0.0, size[0], size[1]).ok());
        self.animation
            .add(&pixels.ok_or("the browser would not give the canvas’s pixels")?.data())
            .map_err(|error| error.to_string())
    }
}

fn file_name(settings: &Settings, title: &str) -> String {
    let title = title.split(':').next().unwrap_or(title).to_ascii_lowercase();
    let words: Vec<&str> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    format!("twin-branching-{}-{}", settings.options.view.key(), words.join("-"))
}

/// One that is read back rather than shown.
fn new_canvas() -> HtmlCanvasElement {
    let canvas: HtmlCanvasElement =
        dom::document().create_element("canvas").unwrap_throw().unchecked_into();
    let options = js_sys::Object::new();
    dom::set(&options, "willReadFrequently", &true.into());
    canvas.get_context_with_context_options("2d", &options).ok();
    canvas
}

fn save_png(name: String, scene: &Scene) {
    let canvas = new_canvas();
    canvas::paint(&canvas, scene, PNG_PIXEL_RATIO);
    let done = Closure::once_into_js(move |blob: Option<Blob>| offer(&name, blob));
    if canvas.to_blob(done.unchecked_ref()).is_err() {
        report("the browser would not encode the image");
    }
}

fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    offer(
        name,
        Blob::new_with_u8_array_sequence_and_options(
            &Array::of1(&Uint8Array::from(bytes)),
            &options,
        )
        .ok(),
    );
}

fn offer(name: &str, blob: Option<Blob>) {
    let Some(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob).ok()) else {
        return report("the browser had no room for it");
    };
    let anchor = dom::document().create_element("a").unwrap_throw();
    dom::set_attribute(&anchor, "href", &url);
    dom::set_attribute(&anchor, "download", name);
    anchor.unchecked_ref::<HtmlElement>().click();
    dom::set_text(&by_id("export-status"), &format!("Made {name}."));
    // The browser may still be asking where to put it.
    dom::after(60e3, move || drop(Url::revoke_object_url(&url)));
}

fn report(cause: &str) {
    dom::set_text(&by_id("export-status"), &format!("The file could not be made: {cause}."));
}
