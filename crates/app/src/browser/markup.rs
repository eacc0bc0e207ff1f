//! Writes the model's document into the DOM, where it differs from the last one.

use super::{dom, slides, tips};
use crate::model::{Dialog, Document};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlDialogElement};

#[wasm_bindgen]
extern "C" {
    /// In web/dom.js. It keeps the elements that stay, and so the focus and a click under way.
    #[wasm_bindgen(js_namespace = twinBranchingDom)]
    pub fn patch(element: &Element, html: &str);
}

/// The regions that may hold formulas and pictures.
const WITH_SLIDES: [&str; 4] = ["lecture", "editor", "handout", "sheet"];

#[derive(Default)]
pub struct Markup {
    written: Document,
}

impl Markup {
    /// Tells whether a region has changed, and with it perhaps the elements and their sizes.
    pub fn write(&mut self, mut document: Document) -> bool {
        let mut last = std::mem::take(&mut self.written);
        let mut changed = Vec::new();
        for (id, html) in document.regions.iter().filter(|region| !last.regions.contains(region)) {
            patch(&dom::by_id(id), html);
            changed.push(*id);
        }
        let has_new_elements = !changed.is_empty();
        if has_new_elements {
            // A new element has been given nothing yet.
            (last.slots, last.attributes) = Default::default();
        }
        for (id, html) in document.slots.iter().filter(|slot| !last.slots.contains(slot)) {
            // Most hold a number, which needs no parsing.
            if html.contains(['<', '&']) {
                patch(&dom::by_id(id), html);
            } else {
                dom::by_id(id).set_text_content(Some(html));
            }
        }
        for ((id, name), value) in
            document.attributes.iter().filter(|attribute| !last.attributes.contains(attribute))
        {
            dom::set_attribute(&dom::by_id(id), name, value.as_deref());
        }
        // The user changes these too, so outside a drag they are compared with the element itself.
        for (id, value) in document
            .values
            .iter()
            .filter(|value| !(document.is_partial && last.values.contains(value)))
        {
            dom::set_value(&dom::by_id(id), value);
        }
        if document.dialog != last.dialog {
            switch_dialog(last.dialog, document.dialog);
        }
        // It measures, and so comes after all else that moves things.
        for id in changed.into_iter().filter(|id| WITH_SLIDES.contains(id)) {
            slides::settle(&dom::by_id(id));
        }
        if document.reading != last.reading {
            tips::show_reading(document.reading.as_ref());
        }
        // A dialog is written afresh each time that it opens.
        if document.dialog == last.dialog {
            document.fill_in(last);
        }
        self.written = document;
        has_new_elements
    }
}

fn switch_dialog(from: Option<Dialog>, to: Option<Dialog>) {
    let element = |dialog: Dialog| dom::by_id(dialog.id()).unchecked_into::<HtmlDialogElement>();
    from.inspect(|dialog| element(*dialog).close());
    if let Some(dialog) = to {
        dom::set_text(&dom::by_id(&format!("{}-status", dialog.id())), "");
        element(dialog).show_modal().ok();
    }
}
