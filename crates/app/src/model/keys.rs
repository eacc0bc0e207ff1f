//! The keyboard, and the clickers that act as one.

use super::{Dialog, Effect, Model, fields::FieldText};
use crate::state::Action;

#[derive(Default)]
pub struct KeyPress {
    /// As `key_meant` gives it.
    pub key: String,
    /// Or the Command key.
    pub has_ctrl: bool,
    pub has_alt: bool,
    pub has_shift: bool,
    pub is_repeat: bool,
    pub focus: Focus,
    pub page_scrolls: bool,
    /// Whether some of the step's words are out of sight above, and below.
    pub hidden_words: [bool; 2],
}

/// The element that a key goes to.
#[derive(Default)]
pub struct Focus {
    pub kind: FocusKind,
    pub is_in_sheet: bool,
    /// Such as a wide table, which the arrows scroll.
    pub is_in_scroller: bool,
    /// Whether it is merely where the last click left it, and Tab has not been used since.
    pub is_incidental: bool,
}

#[derive(Default)]
pub enum FocusKind {
    #[default]
    Other,
    /// For a number.
    Field(FieldText),
    /// For words or a table.
    TextBox,
    Slider,
    Menu,
    /// Whatever Space presses.
    Button,
    Handle {
        panel: usize,
        handle: usize,
    },
}

impl KeyPress {
    fn action(&self) -> Option<Action> {
        match (&*self.key, self.has_ctrl) {
            _ if self.has_alt => None,
            ("Z", true) if self.has_shift => Some(Action::Redo),
            (key, true) => Action::of_key(&format!("Ctrl+{key}")),
            (key, false) => Action::of_key(key),
        }
    }
}

impl Focus {
    fn has_use_for_arrows(&self) -> bool {
        self.is_in_scroller
            || matches!(self.kind, FocusKind::Slider | FocusKind::Menu | FocusKind::Handle { .. })
    }

    fn is_input(&self) -> bool {
        use FocusKind::*;
        matches!(self.kind, Field(_) | TextBox | Slider | Menu)
    }
}

impl Model {
    pub(super) fn key(&mut self, press: &KeyPress) -> Option<()> {
        self.pointer.is_scrolling = false;
        let (key, focus) = (&*press.key, &press.focus);
        if let Some(dialog) = self.dialog {
            let is_back = press.action()? == Action::Undo;
            let is_for_draft = dialog == Dialog::Editor && !focus.is_input();
            return (is_for_draft && (is_back || press.action()? == Action::Redo))
                .then(|| self.undo_edit(is_back));
        }
        if let Some(is_forward) = self.as_clicker(press) {
            self.click_through(is_forward, press);
            return None;
        }
        match (&focus.kind, key) {
            (FocusKind::Field(field), "Enter") => self.enter(field),
            (FocusKind::Field(_), "Escape") => self.fields = Default::default(),
            (FocusKind::Field(_) | FocusKind::TextBox, _) => {}
            (FocusKind::Handle { panel, handle }, _) if key.starts_with("Arrow") => {
                self.effects.push(Effect::PreventDefault);
                self.nudge(*panel, *handle, key);
            }
            _ => self.shortcut(press.action()?, press),
        }
        None
    }

    /// A key keeps its usual job wherever it has one.
    fn shortcut(&mut self, action: Action, KeyPress { key, focus, is_repeat, .. }: &KeyPress) {
        let is_on_menu = matches!(focus.kind, FocusKind::Menu);
        match action {
            Action::Next | Action::Previous => return,
            Action::Grow | Action::Shrink if focus.has_use_for_arrows() => return,
            Action::Escape if is_on_menu => return,
            Action::Play if key == " " && focus.is_in_sheet => return,
            Action::Play
                if key == " " && (is_on_menu || matches!(focus.kind, FocusKind::Button)) =>
            {
                if !focus.is_incidental {
                    return;
                }
                // Or releasing the key would press the control in some browsers.
                self.effects.push(Effect::Blur);
            }
            _ => {}
        }
        self.effects.push(Effect::PreventDefault);
        if action.repeats() || !is_repeat {
            self.act(action);
        }
    }

    /// Whether the key is a clicker's, and if so whether it goes forward.
    ///
    /// A clicker must work wherever the last click left the focus. A control that Tab has reached keeps its arrows.
    fn as_clicker(&self, press: &KeyPress) -> Option<bool> {
        let focus = &press.focus;
        let is_presenting = self.settings().lecture.is_some() || self.is_guest();
        let keeps_arrows = matches!(focus.kind, FocusKind::TextBox)
            || (!focus.is_incidental && focus.has_use_for_arrows());
        let is_clicker = match &*press.key {
            _ if press.has_alt || press.has_ctrl => false,
            "PageDown" | "PageUp" => {
                is_presenting
                    || self.lecturing.can_resume()
                    || !(focus.is_input() || focus.is_in_sheet || press.page_scrolls)
            }
            "ArrowRight" | "ArrowLeft" => {
                is_presenting && !keeps_arrows && self.fields.typing.is_none()
            }
            "ArrowDown" | "ArrowUp" => is_presenting && !keeps_arrows,
            _ => false,
        };
        is_clicker.then_some(matches!(&*press.key, "PageDown" | "ArrowRight" | "ArrowDown"))
    }

    fn click_through(&mut self, is_forward: bool, press: &KeyPress) {
        if press.hidden_words[usize::from(is_forward)] {
            return self
                .effects
                .extend([Effect::PreventDefault, Effect::ScrollWords { is_forward }]);
        }
        let position = self.settings().lecture;
        let neighbour = position.and_then(|position| {
            if is_forward { self.library.after(position) } else { self.library.before(position) }
        });
        let is_mine = neighbour.is_some()
            || !self.is_guest()
            || (position.is_none() && self.lecturing.can_resume());
        // Otherwise the key may scroll the host's page.
        if is_mine || press.focus.is_input() {
            self.effects.push(Effect::PreventDefault);
        }
        match (press.is_repeat, is_mine) {
            (true, _) => {}
            (false, true) => self.act(if is_forward { Action::Next } else { Action::Previous }),
            (false, false) => self.effects.push(Effect::MoveDeck { is_forward }),
        }
    }
}
