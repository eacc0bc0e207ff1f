//! Remembers what has been written into the document, so that a frame touches only what differs.

use super::dom;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    /// In web/dom.js. It keeps the elements that stay, and so the focus and a click under way.
    #[wasm_bindgen(js_namespace = twinBranchingDom)]
    pub fn patch(element: &Element, html: &str);
}

#[derive(Default)]
pub struct Markup {
    regions: Vec<(String, String)>,
    /// Forgotten whenever a region changes, since their elements may be new.
    slots: Vec<(String, String)>,
}

/// Tells whether `value` is new.
fn note(known: &mut Vec<(String, String)>, key: &str, value: &str) -> bool {
    match known.iter_mut().find(|entry| entry.0 == key) {
        Some(entry) if entry.1 == value => return false,
        Some(entry) => value.clone_into(&mut entry.1),
        None => known.push((key.into(), value.into())),
    }
    true
}

impl Markup {
    /// Sets an element of index.html, and tells whether that changed it.
    pub fn region(&mut self, id: &str, html: &str) -> bool {
        let is_new = note(&mut self.regions, id, html);
        if is_new {
            patch(&dom::by_id(id), html);
            self.slots.clear();
        }
        is_new
    }

    /// Whether a slot has yet to be given what `key` stands for.
    pub fn needs(&mut self, id: &str, key: &str) -> bool {
        note(&mut self.slots, id, key)
    }

    /// `markup` is only called for a new text.
    pub fn fill(&mut self, id: &str, text: &str, markup: fn(&str) -> String) {
        if self.needs(id, text) {
            patch(&dom::by_id(id), &markup(text));
        }
    }

    pub fn fill_text(&mut self, id: &str, text: &str) {
        if self.needs(id, text) {
            dom::by_id(id).set_text_content(Some(text));
        }
    }

    /// `None` removes it. Tells whether that changed it.
    pub fn attribute(&mut self, id: &str, name: &str, value: Option<&str>) -> bool {
        let is_new = self.needs(&format!("{id} {name}"), value.unwrap_or("\0"));
        is_new && dom::set_attribute(&dom::by_id(id), name, value)
    }
}
