//! Hands files to the browser.

use super::{canvas, dom};
use crate::draw::Scene;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Url};

const PNG_PIXEL_RATIO: f64 = 2.0;

pub fn png(name: String, scene: &Scene) {
    let canvas = canvas::unseen();
    if let Some(mut painter) = canvas::Painter::new(&canvas, scene.size, PNG_PIXEL_RATIO, 0.0) {
        painter.paint(scene);
    }
    let done = Closure::once_into_js(move |blob: Option<Blob>| offer(&name, blob));
    if canvas.to_blob(done.unchecked_ref()).is_err() {
        report("the browser would not encode the image");
    }
}

pub fn bytes(name: &str, media_type: &str, bytes: &[u8]) {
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

fn report(cause: &str) {
    dom::announce(&format!("The file could not be made: {cause}."));
}
