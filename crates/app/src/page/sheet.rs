//! The parts of a view that are words, fields and tables.

use super::Readout;
use crate::state::{Action, Param};

pub enum Block {
    /// Our own markup.
    Prose(&'static str),
    /// A heading, and the controls beside it.
    Heading(&'static str, Vec<Control>),
    Text(String),
    Row(Vec<Control>),
    Constants(Vec<Constant>),
    Facts(Vec<Readout>),
    /// It keeps its place when empty, so that a screen reader hears it fill.
    Status(Vec<Warning>),
    Table(Table),
    /// A table with a button for each row.
    Offers(Table, Vec<Control>),
    /// The index of a panel that stands here.
    Panel(usize),
}

#[derive(Clone, PartialEq)]
pub enum Control {
    /// A button that applies a link to the settings.
    Link(String, String),
    Action(String, Action),
    /// A link that is one of several, and whether it is the one in force.
    Option(String, String, bool),
    /// A button that has nothing to do for now. It stays, so that its neighbours do not move.
    Idle(String),
    /// Opens a file of this kind.
    File(&'static str, &'static str),
    /// The key of a choice.
    Choice(&'static str),
}

/// What is amiss, and the ways out.
#[derive(Clone)]
pub struct Warning {
    /// What is amiss, in sentences that can stand alone under an exported figure.
    pub finding: String,
    /// What to do about it on the page. It may be empty.
    pub advice: String,
    pub remedies: Vec<Control>,
}

pub struct Constant {
    pub param: Param,
    pub source: String,
    pub is_doubtful: bool,
}

#[derive(Clone)]
pub struct Table {
    pub caption: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
    /// Where rows can be chosen, whether each is.
    pub chosen: Vec<bool>,
}

impl Control {
    pub fn link(text: impl Into<String>, fragment: impl Into<String>) -> Self {
        Self::Link(text.into(), fragment.into())
    }
}

impl Warning {
    pub fn new(finding: impl Into<String>) -> Self {
        Self { finding: finding.into(), advice: String::new(), remedies: Vec::new() }
    }

    pub fn advising(self, advice: impl Into<String>) -> Self {
        Self { advice: advice.into(), ..self }
    }

    pub fn with(mut self, remedy: Control) -> Self {
        self.remedies.push(remedy);
        self
    }
}
