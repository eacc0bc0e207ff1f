//! Splits an address into keys and values, and undoes what mail and course systems do to it.

use crate::format::quoted;
use percent_encoding::percent_decode_str;

const MOST_PAIRS: usize = 200;
/// Each system that a link passes through may encode it once more.
const MOST_ENCODINGS: usize = 3;
const MOST_BRACKETS: usize = 4;

/// A link's keys and values, each key once.
#[derive(Default)]
pub struct Pairs {
    pub list: Vec<(String, String)>,
    pub problems: Vec<String>,
}

impl Pairs {
    pub fn of_fragment(fragment: &str) -> Self {
        let mut pairs = Self::default();
        let text = mended(fragment);
        // A tracker that knows nothing of fragments appends its own query.
        let parts = text.split(['&', '?', '#']).map(|part| part.trim().trim_start_matches("amp;"));
        for (count, part) in parts.filter(|part| !part.is_empty()).enumerate() {
            if count == MOST_PAIRS {
                pairs.problems.push(format!(
                    "it has more than {MOST_PAIRS} parts, and the rest were left out"
                ));
                break;
            }
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            if !is_tracker(key) {
                pairs.insert(key.trim(), without_punctuation(value));
            }
        }
        pairs
    }

    fn insert(&mut self, key: &str, value: &str) {
        match self.list.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) if pair.1 == value => {}
            Some(pair) => {
                self.problems
                    .push(format!("{} is given twice, and the last was used", quoted(key)));
                pair.1 = value.into();
            }
            None => self.list.push((key.into(), value.into())),
        }
    }

    pub fn has(&self, key: &str) -> bool {
        self.list.iter().any(|pair| pair.0 == key)
    }

    /// Removes a key that the caller deals with, and gives its value.
    pub fn take(&mut self, key: &str) -> Option<String> {
        let index = self.list.iter().position(|pair| pair.0 == key)?;
        Some(self.list.remove(index).1)
    }
}

fn is_tracker(key: &str) -> bool {
    ["utm_", "mc_", "_hs", "_ga", "_gl", "mkt_tok"].iter().any(|start| key.starts_with(start))
        || key.ends_with("clid")
}

/// No key or value holds `&`, `=` or a line break, so it is safe to decode before splitting.
fn mended(fragment: &str) -> String {
    let mut text = fragment.to_owned();
    for _ in 0..MOST_ENCODINGS {
        text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
    }
    let text = text.replace("&#38;", "&").replace("&#038;", "&");
    without_punctuation(&text.replace(['\r', '\n', '\u{200b}', '\u{ad}'], "")).into()
}

/// Drops the end of the sentence that a link stood in, but not the bracket of `10^(-3)`.
fn without_punctuation(mut text: &str) -> &str {
    for _ in 0..MOST_BRACKETS {
        text = text.trim().trim_end_matches([
            '.', ',', ';', ':', '!', '?', '"', '\'', '”', '’', '»', '。', '*', '/',
        ]);
        let is_unopened = |(open, close): (char, char)| {
            text.ends_with(close) && text.matches(close).count() > text.matches(open).count()
        };
        if [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')].into_iter().any(is_unopened) {
            text = &text[..text.len() - 1];
        }
    }
    text
}
