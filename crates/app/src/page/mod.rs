//! What a view shows, in the model's units. It can become a canvas, an SVG or a CSV.

mod axis;
mod lattice;
mod plot;
mod poles;

pub use axis::Axis;
pub use lattice::{Fit, Junction, Section};
pub use plot::{Ink, Mark, Plot, Point, Series};
pub use poles::{PoleFamily, Poles};

use crate::{solve::Sample, twins::Picture};

#[derive(Default)]
pub struct Page {
    pub panels: Vec<Panel>,
    pub table: Option<Table>,
    /// The state that the read-outs describe.
    pub now: Sample,
    /// The states that led to it, where the view has a history.
    pub path: Vec<Sample>,
    pub readouts: Vec<Readout>,
    pub note: String,
    pub warning: Option<&'static str>,
}

#[derive(Clone, PartialEq)]
pub struct Panel {
    pub title: String,
    pub content: Content,
    /// The key of the choice that its heading offers.
    pub choice: Option<&'static str>,
}

#[derive(Clone, PartialEq)]
pub enum Content {
    Plot(Plot),
    Picture(Picture),
}

pub struct Readout {
    pub symbol: &'static str,
    pub name: &'static str,
    pub value: String,
}

pub struct Table {
    pub caption: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
    /// The same for a file: a header, then rows with at most one number in a cell.
    pub data: Vec<Vec<String>>,
    /// Where rows can be chosen, whether each is.
    pub chosen: Vec<bool>,
}

impl Panel {
    pub fn plot(title: impl Into<String>, plot: Plot) -> Self {
        Self { title: title.into(), content: Content::Plot(plot), choice: None }
    }

    pub fn picture(title: &str, picture: Picture) -> Self {
        Self { title: title.into(), content: Content::Picture(picture), choice: None }
    }

    pub fn offering(self, choice: &'static str) -> Self {
        Self { choice: Some(choice), ..self }
    }

    /// Each label once, with how it is drawn.
    pub fn legend(&self) -> Vec<(&str, Ink, Mark)> {
        match &self.content {
            Content::Picture(_) => vec![
                ("variant A", Ink::Majority, Mark::Patch),
                ("variant B", Ink::Minority, Mark::Patch),
                ("austenite", Ink::Austenite, Mark::Patch),
                (Picture::CAVEAT, Ink::Muted, Mark::Remark),
            ],
            Content::Plot(plot) => {
                let mut legend: Vec<(&str, Ink, Mark)> = Vec::new();
                for Series { label, ink, mark, .. } in plot.series.iter().rev() {
                    if !label.is_empty() && legend.iter().all(|entry| entry.0 != label) {
                        legend.push((label, *ink, *mark));
                    }
                }
                legend
            }
        }
    }

    /// For those who cannot see it.
    pub fn description(&self) -> String {
        let details = match &self.content {
            Content::Plot(plot) => plot.description(),
            Content::Picture(picture) => picture.description(),
        };
        crate::format::plain(&format!("{}. {details}", self.title))
    }
}
