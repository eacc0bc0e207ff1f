//! Lectures: Markdown files whose steps set the page. docs/lectures.md defines the format.
//!
//! A file's text passes through `pictures`, which takes those out, `migration` if it is of
//! version 1, and `deck`, which gives every slide a `##` heading. `markdown` reads the result.

mod deck;
mod draft;
mod file;
pub mod formula;
mod heading;
mod library;
mod markdown;
mod marks;
mod migration;
mod pictures;
mod text;

pub use draft::{Draft, Edit};
pub use library::{Library, Opened};
pub use pictures::{Picture, Pictures};

use std::ops::Range;

/// Of the text alone.
pub const MOST_BYTES: usize = 1_000_000;
/// Of a saved file, with its pictures.
pub const MOST_FILE_BYTES: usize = 20_000_000;
pub const MOST_STEPS: usize = 500;

#[derive(Clone, Default)]
pub struct Lecture {
    /// In the present version of the format, and without the pictures' data.
    pub source: String,
    pub title: String,
    pub heading: Vec<Piece>,
    /// Its heading's place in the source, if it has one.
    pub title_span: Option<Range<usize>>,
    /// What stands before the first step. No slide shows it.
    pub preamble: Vec<Piece>,
    pub steps: Vec<Step>,
    /// Those that came with the text.
    pub pictures: Pictures,
    /// Each kind of thing in the text that is not shown as its author meant.
    pub omissions: Vec<&'static str>,
    /// The lines that the source has gained at its top since it was a file.
    added_lines: usize,
}

#[derive(Clone, Default)]
pub struct Step {
    /// As it is typed, so with the source of its formulas.
    pub title: String,
    pub heading: Vec<Piece>,
    /// What `step=` calls it.
    pub name: String,
    pub shown: Part,
    /// What each further click reveals.
    pub answers: Vec<Part>,
    /// Whether each answer takes the place of the one before.
    pub replaces_answers: bool,
    pub layout: Layout,
    /// What is wrong with its formulas.
    pub faults: Vec<String>,
    /// Its place in the source, from its heading on.
    pub span: Range<usize>,
    /// Where the heading ends in the source.
    pub body_start: usize,
}

/// Where a step's text stands with respect to its figure.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    Above,
    Beside,
    #[default]
    WithoutFigure,
}

#[derive(Clone, Default)]
pub struct Part {
    pub text: Vec<Piece>,
    /// For the speaker alone.
    pub notes: Vec<Piece>,
    /// The fragment that sets the page, and where its link stands in the source.
    pub link: Option<(String, Range<usize>)>,
    /// Whether it is set off as an answer, and does not merely follow a pause.
    pub is_quoted: bool,
    start: usize,
}

/// Formatted text. Nothing of a file reaches the page but through these.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// The start of one of the few HTML elements that we allow.
    Open(&'static str),
    /// The same, with an attribute's name and value.
    OpenWith(&'static str, &'static str, String),
    /// The start of an `a` whose words set the page to this fragment when clicked.
    Setting(String),
    /// The start of an `a` that leads to this address.
    Website(String),
    Close(&'static str),
    Break,
    Formula {
        mathml: String,
        is_display: bool,
    },
    Picture {
        name: String,
        description: String,
        /// Whether it has its lines to itself, and is not a symbol within a sentence.
        is_block: bool,
    },
}

/// The text without its formatting.
pub fn words(pieces: &[Piece]) -> String {
    let words = |piece: &Piece| match piece {
        Piece::Text(text) => text.clone(),
        Piece::Formula { mathml, .. } => formula::characters(mathml),
        Piece::Break => " ".into(),
        _ => String::new(),
    };
    pieces.iter().map(words).collect()
}

impl Step {
    pub fn parts(&self) -> impl Iterator<Item = &Part> {
        std::iter::once(&self.shown).chain(&self.answers)
    }

    /// The names of its pictures, as they are written.
    pub fn pictures(&self) -> impl Iterator<Item = &str> {
        let pieces = self.parts().flat_map(|part| part.text.iter().chain(&part.notes));
        self.heading.iter().chain(pieces).filter_map(|piece| match piece {
            Piece::Picture { name, .. } => Some(&**name),
            _ => None,
        })
    }

    /// Its one picture, if that is shown from the start. It gets whatever room the words leave.
    pub fn featured_picture(&self) -> Option<&Piece> {
        let is_block = |piece: &&Piece| matches!(piece, Piece::Picture { is_block: true, .. });
        let count = self.parts().flat_map(|part| &part.text).filter(is_block).count();
        self.shown.text.iter().find(is_block).filter(|_| count == 1)
    }

    /// Whether it is a heading with no more than a few plain lines, as a title slide is.
    pub fn is_title(&self) -> bool {
        let is_plain = |piece: &Piece| match piece {
            Piece::Open(element) | Piece::OpenWith(element, ..) => {
                !["li", "table", "pre", "blockquote"].contains(element)
            }
            Piece::Formula { .. } | Piece::Picture { .. } => false,
            _ => true,
        };
        let text = &self.shown.text;
        !self.heading.is_empty()
            && self.answers.is_empty()
            && text.iter().all(is_plain)
            && words(text).chars().count() < 160
    }

    /// For a menu or a message. A step without a title goes by its first words.
    pub fn label(&self) -> String {
        let title = crate::format::plain(&words(&self.heading));
        let first_words = || words(&self.shown.text).trim().chars().take(40).collect();
        if title.trim().is_empty() { first_words() } else { title.trim().into() }
    }
}

impl Lecture {
    pub fn body(&self, step: &Step) -> &str {
        self.source[step.body_start..step.span.end].trim_matches('\n')
    }

    /// Where in its body the words end that a step starts with: at its first answer or note.
    pub fn end_of_shown(&self, step: &Step) -> usize {
        let (whole, body) = (&self.source[step.body_start..step.span.end], self.body(step));
        let start = step.body_start + whole.len() - whole.trim_start_matches('\n').len();
        let is_note = |(span, mark): &(Range<usize>, marks::Mark)| {
            matches!(mark, marks::Mark::Note(_)) && marks::fills_lines(body, span)
        };
        let note = marks::find(body).into_iter().find(is_note).map(|(span, _)| span.start);
        let answer = step.answers.first().map(|answer| answer.start - start);
        note.into_iter().chain(answer).min().unwrap_or(body.len())
    }

    /// For a message.
    pub fn place_of(&self, index: usize) -> String {
        let step = &self.steps[index];
        let lines = self.source[..step.span.start].matches('\n').count();
        let line = lines.saturating_sub(self.added_lines) + 1;
        format!("step {}, {} (line {line})", index + 1, crate::format::quoted(&step.label()))
    }

    pub fn has_notes(&self) -> bool {
        self.steps.iter().flat_map(Step::parts).any(|part| !part.notes.is_empty())
    }
}

/// Changes to a text, each a span and what takes its place. Of two that overlap, the first holds.
type Splices = Vec<(Range<usize>, String)>;

fn spliced(text: &str, mut splices: Splices) -> String {
    splices.sort_by_key(|(span, _)| (span.start, !span.is_empty()));
    let (mut result, mut done) = (String::new(), 0);
    for (span, replacement) in splices {
        if span.start >= done {
            result.extend([&text[done..span.start], &replacement]);
            done = span.end;
        }
    }
    result + &text[done..]
}

#[cfg(test)]
mod tests;
