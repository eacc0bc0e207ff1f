//! Reads what a column's heading says: which quantity it holds, and in what unit.

use super::unit::{CLOSING_BRACKETS, OPENING_BRACKETS, Unit, is_among};

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnKind {
    Distance,
    Spacing,
}

/// For each kind, the words that name it and the words that may go with them. Any other word
/// leaves the kind open, so that “spacing error” or “distance from the tip” is asked about.
const VOCABULARY: [(ColumnKind, &[&str], &[&str]); 2] = [
    (
        ColumnKind::Distance,
        &["distance", "distances", "dist"],
        &["from", "to", "interface", "habit", "plane", "austenite", "martensite", "a", "m", "x"],
    ),
    (
        ColumnKind::Spacing,
        &["spacing", "spacings", "period", "periodicity"],
        &["twin", "twins", "twinning", "mean", "average", "avg", "local", "measured", "h", "x"],
    ),
];
const FILLERS: &[&str] = &["", "the", "of", "in"];

#[derive(Clone, Default)]
pub struct Heading {
    pub text: String,
    pub kind: Option<ColumnKind>,
    pub unit: Option<Unit>,
}

impl Heading {
    pub fn read(cell: &str) -> Self {
        let text = cell.replace('\n', " ");
        let (name, unit) = split_unit(&text);
        // A power of ten in the name scales the unit in a way that people write both ways round.
        let unit = unit.filter(|_| !name.contains("10"));
        Self { kind: kind_of(name), unit, text }
    }

    /// Adds the cell below the name, from a row of units.
    pub fn add_unit(&mut self, cell: &str) {
        let Some(unit) = Unit::named(cell) else { return };
        let bare = cell.trim_start_matches(OPENING_BRACKETS).trim_end_matches(CLOSING_BRACKETS);
        if self.unit != Some(unit) {
            self.text = format!("{} ({bare})", self.text).trim_start().into();
            // Two units that disagree are no answer.
            self.unit = self.unit.is_none().then_some(unit);
        }
    }
}

/// The name and the unit in “h (nm)”, “h [nm]”, “h / nm”, “h, nm”, “h_nm” or “h in nm”.
fn split_unit(text: &str) -> (&str, Option<Unit>) {
    if text.ends_with(CLOSING_BRACKETS)
        && let Some((name, bracketed)) = text.rsplit_once(OPENING_BRACKETS)
    {
        let unit = Unit::named(bracketed);
        // Anything else in brackets, such as “(error)”, is part of the name. A unit whose µ was
        // lost in a change of encoding is not, but it is not known either.
        let is_garbled = bracketed.starts_with(['?', '\u{fffd}']);
        return (if unit.is_some() || is_garbled { name } else { text }, unit);
    }
    let gaps = [' ', '_', '/', ',', '.'];
    let (name, last) = text.rsplit_once(gaps).unwrap_or(("", text));
    let before = name.trim_end_matches(gaps).rsplit(gaps).next().unwrap_or("");
    // As in “1/nm”, “nm/µm” and “µ m”.
    let is_compound = Unit::named(before).is_some()
        || is_among(before, &["1", "per", "µ", "\u{3bc}", "u", "mu", "micro"]);
    match Unit::named(last) {
        Some(unit) if !is_compound => (name, Some(unit)),
        _ => (text, None),
    }
}

fn kind_of(name: &str) -> Option<ColumnKind> {
    let mut spaced = String::new();
    for c in name.chars() {
        // TwinSpacing is two words.
        if c.is_ascii_uppercase() && spaced.ends_with(|c: char| c.is_ascii_lowercase()) {
            spaced.push(' ');
        }
        spaced.push(if "_-–.,:/()[]".contains(c) || c.is_whitespace() { ' ' } else { c });
    }
    for (kind, names, companions) in VOCABULARY {
        let is_known =
            |word| is_among(word, names) || is_among(word, companions) || is_among(word, FILLERS);
        if spaced.split(' ').any(|word| is_among(word, names)) && spaced.split(' ').all(is_known) {
            return Some(kind);
        }
    }
    None
}
