//! The keyboard. index.html lists these keys for the user.

use super::{App, dom};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

impl App {
    pub(super) fn key(&mut self, event: &KeyboardEvent) -> Option<()> {
        let (target, key) = (dom::target(event)?, event.key().to_ascii_lowercase());
        let within = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
        self.is_focus_incidental &= key != "tab";
        let settings = self.session.settings();
        // A clicker must work even if the lecturer has left the cursor in a field.
        if target.has_attribute("data-field") && !(settings.lecture > 0 && key.starts_with("page"))
        {
            return match &*key {
                "enter" => self.enter(&target),
                "escape" => {
                    self.fields.forget_problem();
                    self.fields.stop_typing().or(Some(()))
                }
                _ => None,
            };
        }
        if event.alt_key() || dom::document().query_selector("dialog[open]").ok()?.is_some() {
            return None;
        }
        // Outside the lecture these keys keep their usual job wherever they have one.
        let is_clicker = settings.lecture > 0
            || !(within("input, select, #sheet")
                || dom::root().scroll_height() > dom::root().client_height());
        let (action, index) = match (&*key, event.ctrl_key() || event.meta_key()) {
            ("z", true) if !event.shift_key() => ("undo", 0),
            ("z" | "y", true) => ("redo", 0),
            (_, true) => return None,
            ("pagedown", _) if is_clicker => ("next", 0),
            ("pageup", _) if is_clicker => ("previous", 0),
            ("arrowright" | "arrowleft", _) if within("input[type=range], select, .scroller") => {
                return None;
            }
            ("arrowright", _) => ("grow", 0),
            ("arrowleft", _) => ("shrink", 0),
            (" ", _) if within("#sheet") => return None,
            (" ", _) if within("button, select, input[type=checkbox]") => {
                if !self.is_focus_incidental {
                    return None;
                }
                // Or releasing the key would press the control in some browsers.
                target.unchecked_ref::<HtmlElement>().blur().ok();
                ("play", 0)
            }
            (" " | "k", _) => ("play", 0),
            ("s", _) => ("step", 0),
            ("r", _) => ("reset", 0),
            ("g", _) => ("ghost", 0),
            ("u", _) => ("units", 0),
            ("p", _) => ("projector", 0),
            ("t", _) => ("theme", 0),
            ("e", _) => ("enlarge-next", 0),
            ("l", _) => ("lecture", 0),
            ("+" | "=", _) => ("zoom-in", 0),
            ("-", _) => ("zoom-out", 0),
            ("?", _) => ("help", 0),
            ("escape", _) if !within("select") => ("escape", 0),
            (digit, _) => {
                ("preset", ["1", "2", "3", "4", "5", "6"].iter().position(|known| *known == digit)?)
            }
        };
        event.prevent_default();
        let repeats_well =
            matches!(action, "grow" | "shrink" | "step" | "zoom-in" | "zoom-out" | "undo" | "redo");
        (repeats_well || !event.repeat()).then(|| self.act(action, index))
    }
}
