//! The page's markup, as strings. Every text passes through [`escape`].
//!
//! Controls carry their meaning in attributes: `data-param` (a slider), `data-field`,
//! `data-choice` with `data-value`, `data-link`, and `data-action` with `data-index`.

pub mod controls;
pub mod dialogs;
pub mod panels;
pub mod sheets;

use crate::format::{MACRON, Run, TALL_LETTERS, runs};

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Any text, the user's included, with its bars made visible.
pub fn text(text: &str) -> String {
    TALL_LETTERS.iter().fold(escape(text), |html, letter| {
        html.replace(&format!("{letter}{MACRON}"), &barred(letter))
    })
}

/// One of our labels, with its subscripts too.
pub fn label(text: &str) -> String {
    let markup = |(text, run)| match run {
        Run::Plain => escape(text),
        Run::Subscript => format!("<sub>{}</sub>", escape(text)),
        Run::Barred => barred(text),
    };
    runs(text).into_iter().map(markup).collect()
}

/// The macron stays in the text for copying, and CSS draws it.
fn barred(letter: &str) -> String {
    format!(r#"<span class="barred">{letter}<span>{MACRON}</span></span>"#)
}
