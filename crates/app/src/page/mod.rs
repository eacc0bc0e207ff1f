//! What a view shows, in the model's units. It can become a canvas, an SVG or a CSV.

mod axis;
mod bars;
mod diagram;
mod ink;
mod lattice;
mod plot;
mod poles;
mod sheet;
mod strain;

pub use axis::Axis;
pub use bars::{Bar, Bars};
pub use diagram::{Balance, Diagram, Pin, Ruler, Taper, Wheel};
pub use ink::Ink;
pub use lattice::{Fit, LatticeCloseUp, Section};
pub use plot::{COMPARED, Grip, Handle, Label, LabelPose, Mark, NOW, Plot, Point, SLIDERS, Series};
pub use poles::{PoleFamily, Poles};
pub use sheet::{Block, Constant, Control, Table, Warning};
pub use strain::{SharedField, StrainMap};

use crate::{solve::Sample, state::Annotation, twins::Picture};

#[derive(Default)]
pub struct Page {
    pub panels: Vec<Panel>,
    pub sheet: Vec<Block>,
    /// The sheet's table for a file: a header, then rows with at most one number in a cell.
    pub data: Vec<Vec<String>>,
    /// The state that the read-outs describe.
    pub now: Sample,
    /// The states that led to it, where the view has a history.
    pub path: Vec<Sample>,
    pub readouts: Vec<Readout>,
    pub note: String,
    pub warnings: Vec<Warning>,
    /// The view's own, beside the sliders.
    pub buttons: Vec<Control>,
    /// The parameters that it depends on.
    pub caption: String,
    /// Whether it follows `L` round a cycle.
    pub can_play: bool,
    /// Whether more of it is still being computed. What it has is final.
    pub is_partial: bool,
}

impl Page {
    /// A partial map has parts missing, while a partial strain field is only less sharp.
    pub fn has_gaps(&self) -> bool {
        self.is_partial
            && !self.panels.iter().any(|panel| matches!(panel.content, Content::Strain(_)))
    }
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
    Bars(Bars),
    LatticeCloseUp(LatticeCloseUp),
    Poles(Poles),
    Diagram(Diagram),
    Strain(StrainMap),
}

impl Content {
    /// Its magnification and the greatest that it can take, if it can be zoomed.
    pub fn zoom(&self) -> Option<[f64; 2]> {
        match self {
            Self::Picture(picture) => Some([picture.zoom, picture.deepest_zoom()]),
            Self::Strain(map) => {
                Some([1.0 / map.field.span()[1], StrainMap::deepest_zoom(&map.needles)])
            }
            Self::Plot(_)
            | Self::Bars(_)
            | Self::LatticeCloseUp(_)
            | Self::Poles(_)
            | Self::Diagram(_) => None,
        }
    }

    /// The plot whose axes place its handles.
    pub fn with_handles(&self) -> Option<&Plot> {
        match self {
            Self::Plot(plot) | Self::Strain(StrainMap { axes: plot, .. }) => {
                Some(plot).filter(|plot| !plot.handles.is_empty())
            }
            Self::Picture(_)
            | Self::Bars(_)
            | Self::LatticeCloseUp(_)
            | Self::Poles(_)
            | Self::Diagram(_) => None,
        }
    }
}

pub struct Readout {
    pub symbol: &'static str,
    pub name: &'static str,
    pub value: String,
    /// The others are shown on request.
    pub is_main: bool,
}

impl Panel {
    pub fn new(title: impl Into<String>, content: Content) -> Self {
        Self { title: title.into(), content, choice: None }
    }

    pub fn plot(title: impl Into<String>, plot: Plot) -> Self {
        Self::new(title, Content::Plot(plot))
    }

    pub fn picture(title: &str, picture: Picture) -> Self {
        Self::new(title, Content::Picture(picture)).offering("marks")
    }

    pub fn diagram(title: &str, diagram: Diagram) -> Self {
        Self::new(title, Content::Diagram(diagram))
    }

    pub fn offering(self, choice: &'static str) -> Self {
        Self { choice: Some(choice), ..self }
    }

    /// Each label once, with how it is drawn.
    pub fn legend(&self) -> Vec<(&str, Ink, Mark)> {
        match &self.content {
            // These marks recolour the twins, and name them themselves.
            Content::Picture(Picture {
                annotation: Annotation::Family | Annotation::Zones,
                ..
            }) => vec![(Picture::CAVEAT, Ink::Muted, Mark::Remark)],
            Content::Picture(_) => vec![
                ("light variant", Ink::Majority, Mark::Patch),
                ("dark variant", Ink::Minority, Mark::Patch),
                ("austenite", Ink::Austenite, Mark::Patch),
                (Picture::CAVEAT, Ink::Muted, Mark::Remark),
            ],
            Content::Plot(plot) => {
                let mut legend: Vec<(&str, Ink, Mark)> = Vec::new();
                for Series { label, ink, mark, .. } in plot.series.iter().rev() {
                    if !label.is_empty()
                        && *mark != Mark::Edge
                        && (plot.has_legend || *mark == Mark::Remark)
                        && legend.iter().all(|entry| entry.0 != label)
                    {
                        legend.push((label, *ink, *mark));
                    }
                }
                legend
            }
            Content::Strain(_) => vec![(StrainMap::REMARK, Ink::Muted, Mark::Remark)],
            // These name their parts where they stand.
            Content::Diagram(_)
            | Content::Bars(_)
            | Content::LatticeCloseUp(_)
            | Content::Poles(_) => Vec::new(),
        }
    }

    /// For those who cannot see it.
    pub fn description(&self) -> String {
        let details = match &self.content {
            Content::Plot(plot) => plot.description(),
            Content::Picture(picture) => picture.description(),
            Content::LatticeCloseUp(close_up) => close_up.description(),
            Content::Poles(poles) => poles.description(),
            Content::Strain(map) => map.description(),
            Content::Bars(bars) => bars.description(),
            Content::Diagram(diagram) => diagram.description(),
        };
        crate::format::plain(&format!("{}. {details}", self.title))
    }
}
