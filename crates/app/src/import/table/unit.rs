//! Recognises a unit of length as people spell it.

use crate::import::LENGTH_UNITS;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Metres(f64),
    Pixels,
}

/// Other spellings of `LENGTH_UNITS`. Several letters look like µ and Å, and “Âµ” is what a
/// spreadsheet makes of µ when it takes UTF-8 for Windows-1252.
const SPELLINGS: &[(&str, &[&str])] = &[
    ("Å", &["\u{212b}", "å", "angstrom", "ångström", "Ångström"]),
    ("nm", &["nanometre", "nanometer"]),
    ("µm", &["um", "\u{3bc}m", "\u{39c}m", "Âµm", "micron", "micrometre", "micrometer"]),
    ("mm", &["millimetre", "millimeter"]),
    ("cm", &["centimetre", "centimeter"]),
    ("m", &["metre", "meter"]),
];

pub const OPENING_BRACKETS: [char; 4] = ['(', '[', '（', '［'];
pub const CLOSING_BRACKETS: [char; 4] = [')', ']', '）', '］'];

impl Unit {
    /// The unit that `text` names and holds nothing but, with or without brackets.
    pub fn named(text: &str) -> Option<Self> {
        let text = text.trim_start_matches(OPENING_BRACKETS).trim_end_matches(CLOSING_BRACKETS);
        let text = text.trim();
        let text = text.strip_prefix("in ").unwrap_or(text);
        let word = text.strip_suffix(['s', 'S']).filter(|word| word.len() > 4).unwrap_or(text);
        // A capital M more often stands for martensite, or for a million.
        if word == "M" {
            return None;
        }
        if is_among(word, &["px", "pix", "pixel"]) {
            return Some(Self::Pixels);
        }
        let respelt = SPELLINGS.iter().find(|(_, spellings)| is_among(word, spellings));
        let symbol = respelt.map_or(word, |(symbol, _)| symbol);
        let found = LENGTH_UNITS.iter().find(|(known, _)| known.eq_ignore_ascii_case(symbol));
        found.map(|(_, metres)| Self::Metres(*metres))
    }

    pub fn metres(self) -> Option<f64> {
        match self {
            Self::Metres(metres) => Some(metres),
            Self::Pixels => None,
        }
    }
}

pub fn is_among(word: &str, words: &[&str]) -> bool {
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}
