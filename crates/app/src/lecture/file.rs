//! A lecture as a file: its limits, its version and its front matter.

use super::{
    Lecture, MOST_BYTES, MOST_FILE_BYTES, Pictures, deck, markdown,
    marks::{self, Mark},
    migration, spliced,
};
use crate::format::quoted;
use std::ops::Range;

/// The first line of the files that we write, unless they have front matter.
pub const SIGNATURE: &str = "<!-- twin-branching lecture 2 -->";
const SIGNATURE_START: &str = "<!-- twin-branching lecture ";

impl Lecture {
    /// It may have no steps. An error is a clause.
    pub fn read(text: &str) -> Result<Self, String> {
        Self::read_as(text, false)
    }

    /// A stored draft. Those of version 1 did not all say so, while all later ones do.
    pub fn recover(text: &str) -> Result<Self, String> {
        Self::read_as(text, true)
    }

    fn read_as(text: &str, is_draft: bool) -> Result<Self, String> {
        check_file_size(text.len())?;
        let (text, pictures) = Pictures::taken_from(&tidied(text));
        if text.trim().is_empty() {
            return Ok(Self::default());
        }
        check_text_size(&text)?;
        let (front, body) = text.split_at(front_matter_length(&text));
        let (version, unsigned) = signature(body);
        // Version 1 signed every file that it saved, but for those that start with dashes.
        let may_be_saved = text.starts_with("---") && !deck::is_of_another_tool(front, body);
        let converted = match version {
            Some("2") => deck::converted(front, unsigned, true),
            Some("1") => deck::converted(front, &migration::from_version_1(unsigned), true),
            None if is_draft || may_be_saved => {
                deck::converted(front, &migration::from_version_1(body), true)
            }
            None => deck::converted(front, body, false),
            Some(later) => {
                let later = quoted(later);
                return Err(format!("its format is version {later}, and this page reads 1 and 2"));
            }
        };
        let gap = if converted.text.starts_with('\n') { "" } else { "\n\n" };
        let source = format!("{front}{SIGNATURE}{gap}{}", converted.text);
        check_text_size(&source)?;
        let added_lines = source.matches('\n').count().saturating_sub(text.matches('\n').count());
        let mut lecture = markdown::read(source, front.len())?;
        lecture.omissions.retain(|omission| !converted.omissions.contains(omission));
        lecture.omissions.extend(converted.omissions);
        Ok(Self { pictures, added_lines, ..lecture })
    }

    /// The source for the class to have.
    pub fn source_without_notes(&self) -> String {
        let start = front_matter_length(&self.source);
        let (front, body) = self.source.split_at(start);
        // A comment that was taken for another tool's directive may have been meant as a note.
        let is_private = |span: &Range<usize>, mark: &Mark| {
            let written = &body[span.clone()];
            matches!(mark, Mark::Note(_))
                || (*mark == Mark::Directive && written.starts_with("<!--") && written != SIGNATURE)
        };
        let blanked = |(span, _): (Range<usize>, Mark)| {
            // An empty comment keeps the text on either side as far apart as it was.
            let blank = if marks::fills_lines(body, &span) { "" } else { "<!---->" };
            (span, blank.into())
        };
        let splices = marks::find(body)
            .into_iter()
            .filter(|(span, mark)| is_private(span, mark))
            .map(blanked)
            .collect();
        format!("{front}{}", spliced(body, splices))
    }
}

pub fn check_file_size(bytes: usize) -> Result<(), String> {
    if bytes <= MOST_FILE_BYTES {
        return Ok(());
    }
    let (size, limit) = (bytes.div_ceil(100_000) as f64 / 10.0, MOST_FILE_BYTES / 1_000_000);
    Err(format!(
        "with its pictures the lecture takes {size} MB as a file, and the limit is {limit} MB"
    ))
}

fn check_text_size(text: &str) -> Result<(), String> {
    if text.len() <= MOST_BYTES {
        return Ok(());
    }
    let (size, limit) = (text.len().div_ceil(1000), MOST_BYTES / 1000);
    Err(format!("its text has {size} kB, and the limit is {limit} kB"))
}

/// Undoes what editors differ in: the byte order mark, line ends, and a hard space in a heading.
fn tidied(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    text.replace("#\u{a0}", "# ").replace(marks::MASK, "")
}

/// The version that a text states, and what follows the statement.
fn signature(text: &str) -> (Option<&str>, &str) {
    let stated = text.trim_start().strip_prefix(SIGNATURE_START).and_then(|x| x.split_once("-->"));
    stated.map_or((None, text), |(version, rest)| (version.split_whitespace().next(), rest))
}

/// It would read as a heading, since dashes underline it.
fn front_matter_length(source: &str) -> usize {
    const FENCE: &str = "---\n";
    let inner = source.strip_prefix(FENCE).and_then(|rest| rest.split_once("\n---\n"));
    let is_settings = |inner: &str| {
        let starts_with_key = inner.trim_start().lines().next().is_some_and(|line| {
            line.split_once(": ")
                .is_some_and(|(key, _)| key.chars().all(|c| c.is_ascii_lowercase()))
        });
        (starts_with_key || !inner.starts_with(['\n', '#'])) && !inner.contains("\n## ")
    };
    inner.filter(|(inner, _)| is_settings(inner)).map_or(0, |(x, _)| x.len() + 2 * FENCE.len() + 1)
}

/// The value of a key of the front matter.
pub fn setting<'a>(front: &'a str, key: &str) -> Option<&'a str> {
    let value = front.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(':'))?;
    Some(value.trim().trim_matches(['"', '\'']))
}
