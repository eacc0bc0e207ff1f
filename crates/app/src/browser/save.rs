//! Makes the exported files and hands them to the browser.

use super::{App, canvas, dom};
use crate::{
    draw::{self, Scene, Style},
    export::{csv, svg},
    format,
    html::dialogs,
    page::Content,
    presenter::SolvedPage,
    state::{Choice, Settings, link},
    views,
};
use js_sys::{Array, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlCanvasElement, HtmlElement, Url};

const PNG_PIXEL_RATIO: f64 = 2.0;

impl App {
    pub(super) fn offer_exports(&mut self) {
        self.session.set_playing(false);
        self.presenter.catch_up(self.session.settings());
        if let Some(shown) = self.presenter.shown.clone() {
            self.open_dialog("export", &dialogs::export(&shown.page));
        }
    }

    /// The whole of it, even of a map that is still filling in.
    fn finished_page(&mut self) -> Option<Rc<SolvedPage>> {
        self.presenter.complete(self.session.settings());
        self.presenter.shown.clone()
    }

    pub(super) fn still_style(&self) -> Style {
        Style { is_bold: false, is_still: true, ..self.style() }
    }

    /// With its title. An index beyond the panels means all of them.
    fn figure(&self, SolvedPage { settings, page }: &SolvedPage, index: usize) -> (Scene, String) {
        match page.panels.get(index) {
            Some(panel) => (
                draw::figure(page, &[index], [960.0, 540.0], self.still_style()),
                panel.title.clone(),
            ),
            None => {
                let all: Vec<usize> = (0..page.panels.len()).collect();
                (
                    draw::figure(page, &all, [1280.0, 720.0], self.still_style()),
                    views::spec(settings.options.view).title.into(),
                )
            }
        }
    }

    pub(super) fn save_png(&mut self, index: usize) {
        if let Some(shown) = self.finished_page() {
            save_png(panel_file_name(&shown, index) + ".png", &self.figure(&shown, index).0);
        }
    }

    pub(super) fn save_svg(&mut self, index: usize) {
        if let Some(shown) = self.finished_page() {
            let (scene, title) = self.figure(&shown, index);
            let text = svg::document(
                &scene,
                &format::plain(&title),
                &format!("#{}", link::write(&shown.settings)),
            );
            download(&(panel_file_name(&shown, index) + ".svg"), "image/svg+xml", text.as_bytes());
        }
    }

    pub(super) fn save_plot(&mut self, index: usize) {
        if let Some(shown) = self.finished_page()
            && let Some(Content::Plot(plot)) =
                shown.page.panels.get(index).map(|panel| &panel.content)
        {
            save_csv(panel_file_name(&shown, index), &csv::plot(plot, &shown.settings));
        }
    }

    pub(super) fn save_history(&mut self) {
        if let Some(shown) = self.finished_page() {
            save_csv(
                file_name(&shown.settings, "history"),
                &csv::history(&shown.page.path, &shown.settings),
            );
        }
    }

    pub(super) fn save_table(&mut self) {
        if let Some(shown) = self.finished_page() {
            save_csv(
                file_name(&shown.settings, "table"),
                &csv::table(&shown.page.data, &shown.settings),
            );
        }
    }
}

/// A title as a file's name, or `otherwise` if nothing is left of it.
pub fn stem(title: &str, otherwise: &str) -> String {
    let title = title.split(':').next().unwrap_or(title).to_ascii_lowercase();
    let words: Vec<&str> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { otherwise.into() } else { words.join("-") }
}

pub fn file_name(settings: &Settings, title: &str) -> String {
    format!("twin-branching-{}-{}", settings.options.view.key(), stem(title, "figure"))
}

fn panel_file_name(shown: &SolvedPage, index: usize) -> String {
    file_name(&shown.settings, shown.page.panels.get(index).map_or("all", |panel| &panel.title))
}

fn save_csv(name: String, text: &str) {
    download(&(name + ".csv"), "text/csv", text.as_bytes());
}

/// One that is read back rather than shown.
pub fn new_canvas() -> HtmlCanvasElement {
    let canvas: HtmlCanvasElement =
        dom::document().create_element("canvas").unwrap_throw().unchecked_into();
    let options = js_sys::Object::new();
    dom::set(&options, "willReadFrequently", &true.into());
    canvas.get_context_with_context_options("2d", &options).ok();
    canvas
}

fn save_png(name: String, scene: &Scene) {
    let canvas = new_canvas();
    canvas::paint(&canvas, scene, PNG_PIXEL_RATIO, 0.0);
    let done = Closure::once_into_js(move |blob: Option<Blob>| offer(&name, blob));
    if canvas.to_blob(done.unchecked_ref()).is_err() {
        report("the browser would not encode the image");
    }
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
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
    dom::set_attribute(&anchor, "href", Some(&url));
    dom::set_attribute(&anchor, "download", Some(name));
    anchor.unchecked_ref::<HtmlElement>().click();
    // A frame cannot tell whether its sandbox let the file through.
    dom::announce(&match dom::host_window() {
        None => format!("Made {name}."),
        Some(_) => format!(
            "The browser was asked to save {name}. If no file arrives, the page around this one forbids downloads: open Share’s link in a tab of its own."
        ),
    });
    // The browser may still be asking where to put it.
    dom::after(60e3, move || drop(Url::revoke_object_url(&url)));
}

pub fn report(cause: &str) {
    dom::announce(&format!("The file could not be made: {cause}."));
}
