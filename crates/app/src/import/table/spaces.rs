//! Finds the cells of a table whose columns are parted by runs of spaces.

use super::comment::after_comment_mark;
use super::numeral::Numeral;
use super::unit::{CLOSING_BRACKETS, OPENING_BRACKETS, Unit};

/// The same lines with one tab between cells. “54 ± 3 nm” and “Distance (µm)” each stay one cell.
pub fn to_tabs(text: &str) -> String {
    let mut tabbed = String::with_capacity(text.len());
    for line in text.lines() {
        let mut line = line.trim();
        let (first_word, _) = split_word(line);
        if let Some(joined) = after_comment_mark(first_word) {
            tabbed.push('#');
            line = line[first_word.len() - joined.len()..].trim_start();
        }
        push_cells(line, &mut tabbed);
        tabbed.push('\n');
    }
    tabbed
}

fn push_cells(line: &str, tabbed: &mut String) {
    // In an aligned header, the single spaces lie within names.
    let is_aligned_header = (line.contains("  ") || line.contains('\t'))
        && !line.contains('"')
        && line.split_whitespace().all(|word| Numeral::read(word).is_none());
    let mut rest = line;
    let mut previous = "";
    while !rest.is_empty() {
        let gap = &rest[..rest.len() - rest.trim_start().len()];
        let (word, after) = split_word(&rest[gap.len()..]);
        if word == "#" {
            return;
        }
        if !previous.is_empty() {
            let joins = gap == " " && (is_aligned_header || belong_together(previous, word));
            tabbed.push(if joins { ' ' } else { '\t' });
        }
        tabbed.push_str(word);
        (previous, rest) = (word, after);
    }
}

/// The first word and the rest. Spaces within quotation marks or brackets do not end a word.
fn split_word(text: &str) -> (&str, &str) {
    let mut in_quotes = false;
    let mut in_brackets = false;
    for (i, c) in text.char_indices() {
        if c == '"' {
            in_quotes = !in_quotes && (i == 0);
        } else if OPENING_BRACKETS.contains(&c) || CLOSING_BRACKETS.contains(&c) {
            in_brackets = OPENING_BRACKETS.contains(&c);
        } else if c.is_whitespace() && !in_quotes && !in_brackets {
            return text.split_at(i);
        }
    }
    (text, "")
}

fn belong_together(previous: &str, word: &str) -> bool {
    let links = |word| matches!(word, "±" | "+/-" | "/" | "in");
    if links(previous) || links(word) {
        return true;
    }
    let is_unit = |word: &str| word.starts_with(OPENING_BRACKETS) || Unit::named(word).is_some();
    // Two units side by side are a row of units.
    is_unit(word) && !is_unit(previous) && previous != "-"
}
