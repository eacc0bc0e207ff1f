//! The keyboard, and the clickers that act as one.

use super::{App, dom, tips};
use crate::state::{Action, key_meant};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

impl App {
    pub(super) fn key(&mut self, event: &KeyboardEvent) -> Option<()> {
        // Autofill sends an event with no key.
        let (target, key) =
            (dom::target(event)?, key_meant(&dom::get(event, "key").as_string()?, &event.code()));
        self.is_focus_incidental &= key != "Tab";
        self.pointer.is_scrolling = false;
        let action = match (&*key, event.ctrl_key() || event.meta_key()) {
            _ if event.alt_key() => None,
            ("Z", true) if event.shift_key() => Some(Action::Redo),
            (_, true) => Action::of_key(&format!("Ctrl+{key}")),
            _ => Action::of_key(&key),
        };
        let within = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
        if dom::find("dialog[open]").is_some() {
            let is_back =
                [Action::Redo, Action::Undo].into_iter().position(|known| Some(known) == action)?
                    == 1;
            return (within("#editor") && !within("[data-edit]")).then(|| self.undo_edit(is_back));
        }
        if key == "Escape" && (tips::hide_term() | close_menus(None)) {
            return Some(());
        }
        let is_modified = event.alt_key() || event.ctrl_key() || event.meta_key();
        if let Some(is_forward) = self.as_clicker(&key, &target).filter(|_| !is_modified) {
            return self.click_through(is_forward, event);
        }
        if target.has_attribute("data-field") {
            return match &*key {
                "Enter" => self.enter(&target),
                "Escape" => {
                    self.fields.problem = None;
                    self.fields.stop_typing().or(Some(()))
                }
                _ => None,
            };
        }
        if within("textarea") {
            return None;
        }
        if target.has_attribute("data-handle") && key.starts_with("Arrow") {
            event.prevent_default();
            return self.nudge(&target, &key);
        }
        match action? {
            // These keys keep their usual job wherever they have one.
            Action::Next | Action::Previous => return None,
            Action::Grow | Action::Shrink if within("input[type=range], select, .scroller") => {
                return None;
            }
            Action::Escape if within("select") => return None,
            Action::Play if key == " " && within("#sheet") => return None,
            Action::Play
                if key == " " && within("button, summary, select, input[type=checkbox]") =>
            {
                if !self.is_focus_incidental {
                    return None;
                }
                // Or releasing the key would press the control in some browsers.
                target.unchecked_ref::<HtmlElement>().blur().ok();
            }
            _ => {}
        }
        event.prevent_default();
        action.filter(|action| action.repeats() || !event.repeat()).map(|action| self.act(action))
    }

    /// Whether the key is a clicker's, and if so whether it goes forward.
    ///
    /// A clicker must work wherever the last click left the focus. A control that Tab has reached keeps its arrows.
    fn as_clicker(&self, key: &str, target: &Element) -> Option<bool> {
        let matches = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
        let is_presenting = self.session.settings().lecture.is_some() || self.is_guest();
        let is_operated = !self.is_focus_incidental
            && matches("input[type=range], select, [data-handle], .scroller");
        let is_clicker = match key {
            "PageDown" | "PageUp" => {
                is_presenting
                    || self.lecturing.can_resume()
                    || !(matches("input, select, #sheet") || dom::page_scrolls())
            }
            "ArrowRight" | "ArrowLeft" => is_presenting && !is_operated && !self.fields.is_typing(),
            "ArrowDown" | "ArrowUp" => is_presenting && !is_operated,
            _ => false,
        };
        is_clicker.then_some(matches!(key, "PageDown" | "ArrowRight" | "ArrowDown"))
    }

    fn click_through(&mut self, is_forward: bool, event: &KeyboardEvent) -> Option<()> {
        let place = self.session.settings().lecture;
        let neighbour = place.and_then(|place| {
            if is_forward { self.library.after(place) } else { self.library.before(place) }
        });
        let is_mine = neighbour.is_some()
            || !self.is_guest()
            || (place.is_none() && self.lecturing.can_resume());
        // Otherwise the key may scroll the host's page.
        if is_mine || dom::target(event)?.matches("input, select").ok()? {
            event.prevent_default();
        }
        if event.repeat() {
            return None;
        }
        if !is_mine {
            return hand_back(is_forward);
        }
        self.act(if is_forward { Action::Next } else { Action::Previous });
        Some(())
    }
}

/// Gives the deck its keys again. This one has gone astray, so reveal.js is told of it in its own words.
fn hand_back(is_forward: bool) -> Option<()> {
    let host = dom::host_window()?;
    let message =
        format!(r#"{{"method":"{}","args":[]}}"#, if is_forward { "next" } else { "prev" });
    host.post_message(&message.into(), "*").ok();
    host.focus().ok();
    None
}

/// Tells whether any was open.
pub fn close_menus(except: Option<&Element>) -> bool {
    let menus = dom::having("open")
        .map(|(element, _)| element)
        .filter(|element| element.local_name() == "details");
    let mut was_open = false;
    for menu in menus.filter(|menu| Some(menu) != except) {
        // The focus would be lost with the item that has it.
        if dom::document().active_element().is_some_and(|focused| menu.contains(Some(&focused))) {
            menu.first_element_child().inspect(dom::focus);
        }
        dom::set_flag(&menu, "open", false);
        was_open = true;
    }
    was_open
}
