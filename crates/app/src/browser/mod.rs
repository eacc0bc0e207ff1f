//! Connects the model to the browser: events become messages, and effects are carried out.
//!
//! Rendering has one rule. Each frame asks the model what the page should hold, and a part of the
//! page is written, or a canvas painted, only where that differs from what it was last given.

mod api;
mod canvas;
mod canvases;
mod dom;
mod download;
mod effects;
mod events;
mod files;
mod keys;
mod markup;
mod pointer;
mod slides;
mod storage;
mod tips;

use crate::model::{Message, Model, Screen};
use percent_encoding::percent_decode_str;
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;
use web_sys::Event;

/// The solver yields after this long, which leaves time to draw within a task of 50 ms.
const SOLVING_MILLISECONDS: f64 = 10.0;

/// A frame makes and drops thousands of short lists, and this is quicker at it than Rust's own.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

struct App {
    model: Model,
    markup: markup::Markup,
    canvases: canvases::Canvases,
    on_frame: Closure<dyn Fn(f64)>,
    has_frame_coming: bool,
}

thread_local! {
    static APP: RefCell<Option<App>> = const { RefCell::new(None) };
}

/// Does nothing for an event that the app's own changes to the DOM have fired.
fn with_app<T>(act: impl FnOnce(&mut App) -> T) -> Option<T> {
    APP.with(|app| app.try_borrow_mut().ok()?.as_mut().map(act))
}

/// For a message that no event stands behind.
fn send(message: Message) {
    with_app(|app| app.send(message, None));
}

#[wasm_bindgen(start)]
fn start() {
    dom::by_id("boot").remove();
    dom::set_flag(&dom::root(), "data-ready", true);
    let screen = Screen {
        preferences: events::preferences(),
        is_framed: dom::host_window().is_some(),
        ..Screen::default()
    };
    let carried = dom::find("meta[name=lecture]").and_then(|meta| meta.get_attribute("content"));
    let carried = percent_decode_str(&carried.unwrap_or_default()).decode_utf8_lossy().into_owned();
    APP.set(Some(App {
        model: Model::new(&events::location(), screen, Rc::new(storage::WebStorage), carried),
        markup: markup::Markup::default(),
        canvases: canvases::Canvases::new(),
        on_frame: Closure::new(|time| _ = with_app(|app| app.frame(time))),
        has_frame_coming: false,
    }));
    with_app(|app| app.frame(dom::now()));
    events::listen();
    api::install();
}

impl App {
    fn send(&mut self, message: Message, event: Option<&Event>) {
        let dialog = self.model.dialog();
        let effects = self.model.update(message);
        // A script may click Share and read its link in the same breath.
        if self.model.dialog() != dialog || effects.iter().any(effects::needs_the_page) {
            self.render();
        }
        for effect in effects {
            self.carry_out(effect, event);
        }
    }

    fn request_frame(&mut self) {
        if !std::mem::replace(&mut self.has_frame_coming, true) {
            dom::window().request_animation_frame(self.on_frame.as_ref().unchecked_ref()).ok();
        }
    }

    fn frame(&mut self, time: f64) {
        self.has_frame_coming = false;
        let deadline = dom::now() + SOLVING_MILLISECONDS;
        self.send(Message::Frame { time, out_of_time: &|| dom::now() > deadline }, None);
        self.render();
    }

    fn render(&mut self) {
        let document = self.model.next_document();
        if document.is_partial {
            // Text on a canvas makes the browser stop and restyle whatever has just been written.
            self.canvases.render(&mut self.model, false);
            self.markup.write(document);
        } else {
            let has_new_elements = self.markup.write(document);
            self.canvases.render(&mut self.model, has_new_elements);
        }
    }
}
