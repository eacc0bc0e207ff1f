//! Keeps the settings and the address in step.

use super::{App, dom, with_app};
use crate::state::{FieldUnits, Settings, lecture, link};
use wasm_bindgen::JsValue;

/// Safari and Firefox throw if the address is written much more often.
const MILLISECONDS_BETWEEN_WRITES: f64 = 500.0;
const PROBLEMS_NAMED: usize = 12;

#[derive(Default)]
pub struct Address {
    /// What the address means now. A damaged one stays as typed until something changes.
    meaning: Settings,
    is_waiting: bool,
}

impl App {
    pub(super) fn open_address(&mut self) {
        let mut settings = Settings::default();
        let location = dom::window().location();
        let (typed, _) = link::split_query(&location.search().unwrap_or_default());
        let fragment = link::Pairs::of_fragment(&location.hash().unwrap_or_default());
        let problems =
            lecture::read(if fragment.list.is_empty() { typed } else { fragment }, &mut settings);
        settings.options.display.field_units = FieldUnits::suited_to(&settings.case);
        let more = if problems.len() > PROBLEMS_NAMED { "; and more" } else { "" };
        let named = problems[..problems.len().min(PROBLEMS_NAMED)].join("; ");
        self.alert = (!problems.is_empty()).then(|| {
            format!("Part of this link could not be used: {named}{more}. The rest was kept.")
        });
        self.fields.forget_problem();
        self.session.set_playing(false);
        self.session.edit(None, |current| *current = settings.clone());
        self.address.meaning = settings;
    }

    pub(super) fn update_address(&mut self) {
        if self.address.is_waiting || self.address.meaning == *self.session.settings() {
            return;
        }
        self.address = Address { meaning: self.session.settings().clone(), is_waiting: true };
        let fragment = format!("#{}", lecture::write(&self.address.meaning));
        // A sandboxed frame may refuse, and the page works without.
        dom::window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&fragment)))
            .ok();
        self.wait_to_write();
    }

    /// A write costs the browser a frame, so a drag in progress puts it off.
    fn wait_to_write(&self) {
        let before = self.session.settings().clone();
        dom::after(MILLISECONDS_BETWEEN_WRITES, move || {
            with_app(|app| {
                if app.session.is_dragging() && before != *app.session.settings() {
                    return app.wait_to_write();
                }
                app.address.is_waiting = false;
                app.update_address();
            });
        });
    }
}
