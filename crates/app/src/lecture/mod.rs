//! Lectures: Markdown files whose steps set the page. docs/lectures.md defines the format.

mod draft;
mod library;
mod markdown;

pub use draft::{Draft, Edit};
pub use library::{Library, Opened};

use std::ops::Range;

pub const MOST_BYTES: usize = 500_000;
pub const MOST_STEPS: usize = 200;

#[derive(Clone, Default)]
pub struct Lecture {
    pub source: String,
    pub title: String,
    /// Its heading's place in the source, if it has one.
    pub title_span: Option<Range<usize>>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Default)]
pub struct Step {
    pub title: String,
    /// What `step=` calls it.
    pub name: String,
    pub shown: Part,
    /// Its block quote, which the next click reveals.
    pub answer: Option<Part>,
    /// Its place in the source, from its heading on.
    pub span: Range<usize>,
    /// Where the heading ends in the source.
    pub body_start: usize,
}

#[derive(Clone, Default)]
pub struct Part {
    pub text: Vec<Piece>,
    /// The fragment that sets the page, and where its link stands in the source.
    pub link: Option<(String, Range<usize>)>,
}

/// Formatted text. Nothing of a file reaches the page but through these.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// The start of one of the few HTML elements that we allow.
    Open(&'static str),
    Close(&'static str),
    /// Words that set the page when clicked.
    Setting {
        text: String,
        fragment: String,
    },
    Website {
        text: String,
        address: String,
    },
}

impl Lecture {
    pub fn body(&self, step: &Step) -> &str {
        self.source[step.body_start..step.span.end].trim_matches('\n')
    }

    /// For a message.
    pub fn place_of(&self, index: usize) -> String {
        let step = &self.steps[index];
        let line = self.source[..step.span.start].matches('\n').count() + 1;
        format!("step {}, {} (line {line})", index + 1, crate::format::quoted(&step.title))
    }
}

#[cfg(test)]
mod tests;
