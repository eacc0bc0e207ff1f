//! Connects the page to the browser. Events only edit the settings; each frame then solves and draws.

mod actions;
mod address;
mod alloy;
mod api;
mod canvas;
mod dom;
mod editor;
mod events;
mod fields;
mod files;
mod keys;
mod lecturing;
mod markup;
mod pointer;
mod print;
mod recording;
mod render;
mod save;
mod share;
mod spacings;
mod stage;
mod tips;

use crate::{
    import::table::{Reading, Table},
    lecture::Library,
    presenter::Presenter,
    state::Session,
    views,
};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// The solver yields after this long, which leaves time to draw within a task of 50 ms.
const SOLVING_MILLISECONDS: f64 = 10.0;
/// After a longer gap, as in a hidden tab, playing resumes where it was.
const LONGEST_TICK_SECONDS: f64 = 0.1;

#[derive(Default)]
struct App {
    session: Session,
    presenter: Presenter,
    library: Library,
    lecturing: lecturing::Lecturing,
    markup: markup::Markup,
    arrangement: Option<render::Arrangement>,
    /// Whether the last frame went through all the markup.
    was_arranged: bool,
    stage: stage::Stage,
    address: address::Address,
    fields: fields::Fields,
    pointer: pointer::Pointer,
    recording: Option<recording::Recording>,
    handout: Option<print::Handout>,
    /// The last table of spacings, and how it is read.
    table: Option<(Table, Reading)>,
    /// Stays until it is dismissed.
    alert: Option<String>,
    shows_all_readouts: bool,
    prefers_dark: bool,
    /// Whether the focus is merely where the last click left it.
    is_focus_incidental: bool,
    has_frame_coming: bool,
    last_frame_time: Option<f64>,
}

thread_local! {
    static APP: RefCell<App> = RefCell::default();
}

/// Does nothing for an event that the app's own changes to the DOM have fired.
fn with_app<T>(act: impl FnOnce(&mut App) -> T) -> Option<T> {
    APP.with(|app| app.try_borrow_mut().ok().map(|mut app| act(&mut app)))
}

#[wasm_bindgen(start)]
fn start() {
    dom::by_id("boot").remove();
    dom::set_flag(&dom::root(), "data-ready", true);
    with_app(|app| {
        app.prefers_dark = dom::media_matches(events::PREFERS_DARK);
        app.recover_draft();
        app.open_first_address();
        app.frame(dom::now());
    });
    events::listen();
    api::install();
}

impl App {
    fn request_frame(&mut self) {
        if !std::mem::replace(&mut self.has_frame_coming, true) {
            dom::on_next_frame(|time| {
                with_app(|app| {
                    app.has_frame_coming = false;
                    app.frame(time);
                });
            });
        }
    }

    fn frame(&mut self, time: f64) {
        let seconds = self.last_frame_time.map_or(0.0, |last| (time - last) / 1e3);
        let motion = views::spec(self.session.settings().options.view).motion;
        self.session.tick(motion, seconds.clamp(0.0, LONGEST_TICK_SECONDS));
        self.last_frame_time = self.session.is_playing().then_some(time);

        let deadline = dom::now() + SOLVING_MILLISECONDS;
        let is_settled = self.presenter.advance(self.session.settings(), &|| dom::now() > deadline);
        self.render(is_settled);
        self.record_frame();
        self.continue_handout();
        if !is_settled
            || self.session.is_playing()
            || self.recording.is_some()
            || self.handout.is_some()
        {
            self.request_frame();
        }
    }

    /// Whether the page stands in someone else's slides or course page.
    fn is_guest(&self) -> bool {
        self.session.settings().options.display.embed || dom::host_window().is_some()
    }
}
