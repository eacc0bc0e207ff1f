//! Calls web/slides.js, web/pictures.js and web/speaker.js.

use super::{dom, send};
use crate::{
    lecture::Picture,
    model::{Control, Message, Target},
};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

#[wasm_bindgen(js_namespace = twinBranchingSlides)]
extern "C" {
    /// For a region whose markup has changed.
    pub fn settle(element: &Element);
    #[wasm_bindgen(js_name = hasWordsBeyond)]
    pub fn has_words_beyond(is_forward: bool) -> bool;
    #[wasm_bindgen(js_name = scrollWords)]
    pub fn scroll_words(is_forward: bool);
    #[wasm_bindgen(js_name = printWhenReady)]
    pub fn print_when_ready();
}

#[wasm_bindgen(js_namespace = twinBranchingPictures)]
extern "C" {
    fn show(name: &str, address: &str);
    fn store(name: &str, address: &str) -> Promise;
    fn recall(name: &str) -> Promise;
}

#[wasm_bindgen(js_namespace = twinBranchingSpeaker)]
extern "C" {
    #[wasm_bindgen(js_name = open)]
    pub fn open_speakers_window() -> bool;
    #[wasm_bindgen(js_name = show)]
    pub fn show_notes(html: &str);
}

pub fn keep_picture(Picture { name, address }: Picture, should_store: bool) {
    show(&name, &address);
    if should_store {
        dom::when_settled(&store(&name, &address), |outcome| {
            if outcome.is_none() {
                send(Message::PictureUnsaved(name));
            }
        });
    }
}

pub fn fetch_picture(name: String) {
    dom::when_settled(&recall(&name), |address| {
        if let Some(address) = address.and_then(|address| address.as_string()) {
            send(Message::StoredPicture { name, address });
        }
    });
}

/// The step of the editor that an event happened in.
pub fn target(event: &Event) -> Option<Target> {
    let text = dom::closest(event, "#draft > li")?.query_selector("textarea").ok()??;
    let has_focus = dom::document().active_element().as_ref() == Some(&text);
    let caret = dom::get(&text, "selectionEnd").as_f64().filter(|_| has_focus);
    Some(Target { step: text.index(), caret: caret.map(|caret| caret as usize) })
}
