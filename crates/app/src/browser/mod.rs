//! Connects the page to the browser. Events only edit the settings; each frame then solves and draws.

mod actions;
mod address;
mod api;
mod canvas;
mod controls;
mod dom;
mod events;
mod fields;
mod keys;
mod pointer;
mod save;
mod share;
mod stage;

use crate::{
    html,
    presenter::Presenter,
    state::{Options, Session},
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
    stage: stage::Stage,
    address: address::Address,
    fields: fields::Fields,
    pointer: pointer::Pointer,
    recording: Option<save::Recording>,
    /// Stays until it is dismissed.
    alert: Option<String>,
    /// The options of the controls, and of the page on show, when the markup was last made.
    arranged_for: Option<(Options, Option<Options>)>,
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
    controls::build();
    with_app(|app| {
        app.open_address();
        // Opening the address is not a step to undo.
        app.session = Session::new(app.session.settings().clone());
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
        self.session.tick(seconds.clamp(0.0, LONGEST_TICK_SECONDS));
        self.last_frame_time = self.session.is_playing().then_some(time);

        let deadline = dom::now() + SOLVING_MILLISECONDS;
        let is_settled = self.presenter.advance(self.session.settings(), &|| dom::now() > deadline);
        self.render(is_settled);
        self.record_frame();
        if !is_settled || self.session.is_playing() || self.recording.is_some() {
            self.request_frame();
        }
    }

    fn render(&mut self, is_settled: bool) {
        let display = self.session.settings().options.display;
        stage::apply_display(display);
        let shown = self.presenter.shown.as_deref();
        let options = (self.session.settings().options, shown.map(|shown| shown.settings.options));
        // Most of the markup depends on the options alone, and a drag need not look at it.
        if self.arranged_for.replace(options) != Some(options) {
            shown.inspect(|shown| self.stage.arrange(shown));
            controls::arrange(options.0);
        }
        shown.inspect(|shown| stage::show_text(shown));
        controls::show(&self.session);
        self.fields.show(self.session.settings());
        let kept =
            if self.presenter.shown.is_some() { " The plots are the last good ones." } else { "" };
        let failure = self
            .presenter
            .failure
            .as_ref()
            .map(|cause| format!("No result for these values: {cause}.{kept}"));
        dom::set_html(
            &dom::by_id("alert"),
            &html::text(failure.as_deref().or(self.alert.as_deref()).unwrap_or("")),
        );
        dom::set_attribute(
            &dom::by_id("page"),
            "aria-busy",
            if is_settled { "false" } else { "true" },
        );
        if let Some(notice) = self.session.notice.take() {
            controls::announce(&notice);
        }
        if let Some(shown) = &self.presenter.shown {
            self.stage.paint(shown, display);
        }
        self.show_tooltip();
        self.update_address();
    }
}
