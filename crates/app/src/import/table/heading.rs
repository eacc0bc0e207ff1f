//! Reads what a column's heading says: which quantity it holds, and in what unit.

use super::unit::{CLOSING_BRACKETS, OPENING_BRACKETS, Unit, is_among};

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnKind {
    Distance,
    Spacing,
    /// An error that does not say of what.
    Error,
    SpacingError,
}

const DISTANCE: &[&str] = &["distance", "distances", "dist"];
const OF_DISTANCE: &[&str] =
    &["from", "to", "interface", "habit", "plane", "austenite", "martensite", "a", "m", "x"];
const SPACING: &[&str] = &["spacing", "spacings", "period", "periodicity"];
const OF_SPACING: &[&str] = &["twin", "twins", "twinning", "local", "measured", "h", "x"];
const MEAN: &[&str] = &["mean", "average", "avg"];
const ERROR: &[&str] = &[
    "sd",
    "std",
    "stdev",
    "stddev",
    "dev",
    "deviation",
    "se",
    "sem",
    "stderr",
    "err",
    "error",
    "errors",
    "uncertainty",
    "sigma",
    "σ",
    "±",
    "dh",
    "δh",
    "Δh",
];
const OF_ERROR: &[&str] = &["standard", "st", "%", "h", "twin"];
/// As in “spacing, run 2”.
const REPLICATE: &[&str] = &["rep", "replicate", "reading", "measurement", "run", "trial", "#"];
const FILLERS: &[&str] = &["the", "of", "in"];

#[derive(Clone, Default)]
pub struct Heading {
    pub text: String,
    pub kind: Option<ColumnKind>,
    pub unit: Option<Unit>,
    pub is_mean: bool,
    /// Its name's words, without a replicate's number.
    stem: Vec<String>,
    numbers: Vec<String>,
}

impl Heading {
    pub fn read(cell: &str) -> Self {
        let text = cell.replace('\n', " ");
        let (name, unit) = split_unit(&text);
        // A power of ten in the name scales the unit in a way that people write both ways round.
        let unit = unit.filter(|_| !name.contains("10"));
        // “Spacing ± SD” heads cells that hold both.
        let name = name.split('±').next().filter(|name| !name.trim().is_empty()).unwrap_or(name);
        // A short number counts replicates, unless it divides, as in “spacing/2”.
        let is_number = |word: &String| {
            word.len() <= 2 && word.parse::<u8>().is_ok() && !name.contains(&format!("/{word}"))
        };
        let (numbers, stem): (Vec<_>, Vec<_>) = words_of(name).into_iter().partition(is_number);
        let is_mean = stem.iter().any(|word| is_among(word, MEAN));
        Self { kind: kind_of(&stem, !numbers.is_empty()), unit, text, is_mean, stem, numbers }
    }

    /// This one, such as “run 2” or “SD”, as a part of a heading that spans several columns.
    pub fn under(&self, span: &Self) -> Self {
        let stem = [span.stem.clone(), self.stem.clone()].concat();
        let text = format!("{}, {}", span.text, self.text);
        Self {
            kind: kind_of(&stem, self.is_numbered()),
            unit: self.unit.or(span.unit),
            text,
            stem,
            ..self.clone()
        }
    }

    pub fn is_numbered(&self) -> bool {
        !self.numbers.is_empty()
    }

    /// Whether the two have the same name, but for a number.
    pub fn is_namesake_of(&self, other: &Self) -> bool {
        let [ours, theirs] =
            [self, other].map(|heading| heading.stem.iter().filter(|word| *word != "#"));
        !self.stem.is_empty() && ours.eq(theirs)
    }

    /// Whether it holds more readings of the same thing, as “h2” does beside “h1”. One name in two
    /// units is the same readings twice, and a second “Y” may be anything.
    pub fn repeats(&self, other: &Self) -> bool {
        self.is_namesake_of(other)
            && (self.numbers != other.numbers || (self.kind.is_some() && self.unit == other.unit))
    }

    pub fn is_percent(&self) -> bool {
        self.text.trim_end_matches(CLOSING_BRACKETS).ends_with('%')
    }

    /// Adds the cell below the name, from a row of units.
    pub fn add_unit(&mut self, cell: &str) {
        let bare = cell.trim_start_matches(OPENING_BRACKETS).trim_end_matches(CLOSING_BRACKETS);
        if bare == "%" {
            self.text += " (%)";
        }
        let Some(unit) = Unit::named(cell) else { return };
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

/// In lower case. “TwinSpacing”, “spacing2” and “SD%” are two words each.
fn words_of(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut last = ' ';
    for c in name.chars() {
        if (c.is_ascii_uppercase() && last.is_ascii_lowercase())
            || c.is_ascii_digit() != last.is_ascii_digit()
            || matches!(c, '%' | '#')
        {
            spaced.push(' ');
        }
        spaced.push(if "_-–.,:/()[]".contains(c) { ' ' } else { c.to_ascii_lowercase() });
        last = c;
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// One word must name the kind, and all the others go with it. So “distance from the tip” and
/// “spacing at 300 K” are asked about.
fn kind_of(words: &[String], is_numbered: bool) -> Option<ColumnKind> {
    let counting = if is_numbered { REPLICATE } else { &[] };
    let has = |names: &[&str]| words.iter().any(|word| is_among(word, names));
    let is = |names: &[&str], companions: &[&[&str]]| {
        let lists = || companions.iter().copied().chain([names, FILLERS, counting]);
        has(names) && words.iter().all(|word| lists().any(|list| is_among(word, list)))
    };
    if is(DISTANCE, &[OF_DISTANCE]) {
        Some(ColumnKind::Distance)
    } else if is(SPACING, &[OF_SPACING, MEAN]) {
        Some(ColumnKind::Spacing)
    } else if is(ERROR, &[OF_ERROR, SPACING, MEAN]) {
        let names_spacing = has(SPACING) || has(&["h", "dh", "δh", "Δh"]);
        Some(if names_spacing { ColumnKind::SpacingError } else { ColumnKind::Error })
    } else {
        None
    }
}
