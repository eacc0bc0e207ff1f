//! What a heading says beyond its words: the step's name and its layout.

use super::{Layout, Piece, Step};

/// With more text than this, a step stands beside its figure.
const MOST_LETTERS_ABOVE: usize = 320;

/// Splits off a closing group such as `{#name .beside}`. Other braces, as in {110}, are words.
pub fn split_attributes(heading: &str) -> (&str, &str) {
    let heading = heading.trim_end();
    let is_attributes = |before: &str, group: &str| {
        let key = group.split_once('=').map_or("", |(key, _)| key);
        let is_key = key.len() > 2 && key.chars().all(|c| c.is_ascii_lowercase() || c == '-');
        let is_class = group.strip_prefix('.').is_some_and(|x| x.starts_with(char::is_alphabetic));
        !before.ends_with(['\\', '_', '^', ']']) && (group.starts_with('#') || is_class || is_key)
    };
    match heading.strip_suffix('}').and_then(|rest| rest.rsplit_once('{')) {
        Some((before, group)) if is_attributes(before, group.trim()) => {
            (before.trim_end(), &heading[before.len()..])
        }
        _ => (heading, ""),
    }
}

fn attributes(group: &str) -> impl DoubleEndedIterator<Item = &str> {
    group.trim_matches(['{', '}']).split_whitespace()
}

pub fn given_name(group: &str) -> Option<&str> {
    attributes(group).rev().find_map(|word| word.strip_prefix('#'))
}

pub fn has_class(group: &str, class: &str) -> bool {
    attributes(group).any(|word| word == class)
}

/// The ASCII words of a title, or else the step's number.
pub fn name_from(title: &str, index: usize) -> String {
    let title = title.to_ascii_lowercase();
    let words: Vec<_> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { (index + 1).to_string() } else { words.join("-") }
}

/// A name for the step that follows `earlier`, which none of them has.
pub fn unique_name(wanted: &str, earlier: &[Step]) -> String {
    let mut name = name_from(wanted, earlier.len());
    while earlier.iter().any(|step| step.name == name) {
        name += &format!("-{}", earlier.len() + 1);
    }
    name
}

/// For a step that has a figure. It counts every click, so that an answer does not move the figure.
pub fn layout(step: &Step, group: &str) -> Layout {
    let letters = |piece: &Piece| match piece {
        Piece::Text(text) => text.chars().count(),
        Piece::Formula { is_display: true, .. }
        | Piece::Picture { is_block: true, .. }
        | Piece::Open("table") => MOST_LETTERS_ABOVE + 1,
        Piece::Formula { .. } => 5,
        // Each of these leaves most of a wide line empty.
        Piece::Open("li") | Piece::Break => 60,
        _ => 0,
    };
    let letters: usize = step.parts().flat_map(|part| &part.text).map(letters).sum();
    let has = |class| has_class(group, class);
    if has(".beside") || (letters > MOST_LETTERS_ABOVE && !has(".above")) {
        Layout::Beside
    } else {
        Layout::Above
    }
}
