//! Describes a key press to the model, and closes the menus, whose state is the DOM's own.

use super::{dom, slides, tips, with_app};
use crate::{
    model::{Control, FieldText, Focus, FocusKind, KeyPress, Message},
    state::key_meant,
};
use std::cell::Cell;
use web_sys::{Element, KeyboardEvent};

thread_local! {
    /// Whether a pointer has been pressed since Tab was.
    pub static IS_FOCUS_INCIDENTAL: Cell<bool> = const { Cell::new(false) };
}

pub fn message(event: &KeyboardEvent) -> Option<Message<'static>> {
    // Autofill sends an event with no key.
    let key = key_meant(&dom::get(event, "key").as_string()?, &event.code());
    match &*key {
        "Tab" => IS_FOCUS_INCIDENTAL.set(false),
        "Escape"
            if dom::find("dialog[open]").is_none() && (tips::hide_term() | close_menus(None)) =>
        {
            return None;
        }
        _ => {}
    }
    let may_click = key.starts_with("Page") || key.starts_with("Arrow");
    let has_words = may_click && dom::find("#lecture-text").is_some();
    if has_words {
        // A quick second press must measure the step that the first one brought.
        with_app(|app| app.render());
    }
    Some(Message::Key(KeyPress {
        key,
        has_ctrl: event.ctrl_key() || event.meta_key(),
        has_alt: event.alt_key(),
        has_shift: event.shift_key(),
        is_repeat: event.repeat(),
        focus: focus(&dom::target(event)?),
        page_scrolls: dom::page_scrolls(),
        hidden_words: [false, true]
            .map(|is_forward| has_words && slides::has_words_beyond(is_forward)),
    }))
}

fn focus(target: &Element) -> Focus {
    let within = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
    let kind = match (FieldText::of(target), super::pointer::handle_of(target)) {
        (Some(field), _) => FocusKind::Field(field),
        (_, Some(handle)) => FocusKind::Handle { panel: target.index(), handle },
        _ if within("textarea, input[type=text]") => FocusKind::TextBox,
        _ if within("input[type=range]") => FocusKind::Slider,
        _ if within("select") => FocusKind::Menu,
        _ if within("button, summary, input[type=checkbox]") => FocusKind::Button,
        _ => FocusKind::Other,
    };
    Focus {
        kind,
        is_in_sheet: within("#sheet"),
        is_in_scroller: within(".scroller"),
        is_incidental: IS_FOCUS_INCIDENTAL.get(),
    }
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
