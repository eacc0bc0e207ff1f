//! The page's markup, as strings. Every text passes through [`escape`].
//!
//! Controls carry their meaning in attributes: `data-param` (a slider), `data-field`,
//! `data-choice`, `data-link`, `data-load` (a file), and `data-action` with `data-index`.
//! An element with `data-slot` is filled separately, because its content changes in every frame.

pub mod controls;
pub mod dialogs;
pub mod dock;
pub mod editor;
pub mod header;
pub mod lecture;
pub mod panels;
pub mod questions;
pub mod sheets;

use crate::{
    format::{MACRON, Run, TALL_LETTERS, escape, runs},
    glossary,
    page::Ink,
};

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

/// A symbol or a unit that explains itself.
pub fn term(spelling: &str) -> String {
    explained(spelling, glossary::find(spelling))
}

/// Sentences whose terms explain themselves.
pub fn prose(text: &str) -> String {
    glossary::split(text).into_iter().map(|(piece, entry)| explained(piece, entry)).collect()
}

fn explained(text: &str, entry: Option<usize>) -> String {
    let Some(entry) = entry else { return label(text) };
    let colour = glossary::ENTRIES[entry].ink.map(coloured).unwrap_or_default();
    format!(r#"<span class="term"{colour} tabindex="0" data-term="{entry}">{}</span>"#, label(text))
}

/// The attribute that gives words the colour of their curve.
pub fn coloured(ink: Ink) -> String {
    format!(r#" style="color:var(--{})""#, ink.name())
}

/// The macron stays in the text for copying, and CSS draws it.
fn barred(letter: &str) -> String {
    format!(r#"<span class="barred">{letter}<span>{MACRON}</span></span>"#)
}

fn icon(name: &str) -> String {
    format!(r##"<svg aria-hidden="true"><use href="#icon-{name}"/></svg>"##)
}

/// An attribute that has no value.
fn flag(name: &str, is_set: bool) -> &str {
    if is_set { name } else { "" }
}
