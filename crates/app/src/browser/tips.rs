//! The two things that float over the page: a curve's reading, and a term's meaning.

use super::{dom, markup};
use crate::{glossary, html, page::Point};
use web_sys::Event;

pub fn show_reading(reading: Option<&(Point, String)>) {
    dom::set_flag(&dom::by_id("tooltip"), "hidden", reading.is_none());
    if let Some((spot, text)) = reading {
        show("tooltip", *spot, text);
    }
}

pub fn has_reading() -> bool {
    !dom::by_id("tooltip").has_attribute("hidden")
}

fn show(id: &str, [x, y]: Point, text: &str) {
    let tip = dom::by_id(id);
    markup::patch(&tip, &format!("<span>{}</span>", html::label(text)));
    // Sliding the text by the spot's share of the window keeps it on screen.
    let share = x / f64::from(dom::root().client_width().max(1));
    dom::set_attribute(
        &tip,
        "style",
        Some(&format!("left:{x:.1}px;top:{y:.1}px;--share:{share:.3}")),
    );
    dom::set_flag(&tip, "data-below", y < 0.3 * f64::from(dom::root().client_height()));
}

/// Explains the term that the pointer or the focus has come to, or else nothing.
pub fn follow_term(event: &Event) {
    hide_term();
    let Some(term) = dom::closest(event, "[data-term]") else { return };
    let entry = term.get_attribute("data-term").and_then(|entry| entry.parse().ok()).unwrap_or(0);
    let place = term.get_bounding_client_rect();
    show(
        "meaning",
        [place.left() + 0.5 * place.width(), place.top() + 0.5 * place.height()],
        &glossary::explanation(entry),
    );
    dom::set_flag(&dom::by_id("meaning"), "hidden", false);
    dom::set_attribute(&term, "aria-describedby", Some("meaning"));
}

/// Tells whether one was on show.
pub fn hide_term() -> bool {
    dom::set_attribute(&dom::by_id("meaning"), "hidden", Some(""))
}
