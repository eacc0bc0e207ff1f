//! Energies side by side, under a score.

use super::Ink;

#[derive(Clone, PartialEq)]
pub struct Bars {
    pub score: String,
    pub score_meaning: String,
    pub bars: Vec<Bar>,
    /// The value that fills the width.
    pub reach: f64,
}

#[derive(Clone, PartialEq)]
pub struct Bar {
    pub name: &'static str,
    pub ink: Ink,
    pub value: f64,
    pub reading: String,
    /// The value in the best profile, once that is on show.
    pub best: Option<f64>,
}

impl Bars {
    pub fn description(&self) -> String {
        let bars: Vec<_> =
            self.bars.iter().map(|bar| format!("{} {}", bar.name, bar.reading)).collect();
        format!("{} {}: {}.", self.score, self.score_meaning, bars.join(", "))
    }
}
