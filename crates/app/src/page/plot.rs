//! Curves on two axes.

use super::Axis;

pub type Point = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub x: Axis,
    pub y: Axis,
    /// From back to front. An empty one keeps its place in the legend.
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub label: String,
    pub ink: Ink,
    pub mark: Mark,
    pub points: Vec<Point>,
}

/// A colour's role. The theme gives its value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Background,
    Text,
    Muted,
    Grid,
    Blue,
    Orange,
    Green,
    Purple,
    Majority,
    Minority,
    Austenite,
    /// From 0 to 1 on a scale of lightness.
    Level(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    /// The result for the current parameters, which is what a ghost keeps.
    Bold,
    Line,
    Faint,
    Dashed,
    Dotted,
    DashDot,
    /// A part of the history, with arrows, and whether it grows.
    Leg(bool),
    /// The same, of the full cycle.
    Preview(bool),
    Ghost,
    Squares,
    /// The current state.
    Marker,
    /// A tinted polygon.
    Area,
    /// A solid polygon.
    Patch,
    /// Tints the plot between the two points' `x`.
    Band,
    /// A legend entry with no symbol.
    Remark,
}

impl Mark {
    /// Whether its points are values, rather than the outline of a shading.
    pub fn is_data(self) -> bool {
        !matches!(self, Self::Area | Self::Patch | Self::Band | Self::Remark)
    }

    /// Patches are the contours of a map, which has no other data.
    pub fn is_exported(self) -> bool {
        self.is_data() || self == Self::Patch
    }

    pub fn is_result(self) -> bool {
        matches!(self, Self::Bold | Self::Leg(_))
    }
}

impl Series {
    /// Tells it from others of its label where there is no legend.
    pub fn name(&self) -> String {
        match self.mark {
            Mark::Marker => "now".into(),
            Mark::Preview(_) => format!("{} (full cycle)", self.label),
            _ => crate::format::plain(&self.label),
        }
    }
}

impl Ink {
    pub fn of_direction(grows: bool) -> Self {
        if grows { Self::Blue } else { Self::Orange }
    }
}

impl Plot {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self { x, y, series: Vec::new() }
    }

    /// Leaves out points that the axes cannot hold, such as zero on a logarithmic one.
    pub fn add(&mut self, label: &str, ink: Ink, mark: Mark, mut points: Vec<Point>) {
        points.retain(|[x, y]| self.x.admits(*x) && self.y.admits(*y));
        self.series.push(Series { label: label.into(), ink, mark, points });
    }

    /// Makes the y axis hold all the data.
    pub fn fitted(mut self) -> Self {
        let data = self.series.iter().filter(|series| series.mark.is_data());
        self.y.cover(
            &data.flat_map(|series| &series.points).map(|point| point[1]).collect::<Vec<_>>(),
        );
        self
    }

    /// Adds the results of `ghost`, which may be in other units.
    pub fn overlay(&mut self, ghost: &Self, label: &str) {
        let factors = [(&mut self.x, &ghost.x), (&mut self.y, &ghost.y)].map(|(axis, other)| {
            let factor = other.measure.scale() / axis.measure.scale();
            axis.cover(&other.range().map(|end| end * factor));
            factor
        });
        let live = std::mem::take(&mut self.series);
        for series in ghost.series.iter().filter(|series| series.mark.is_result()) {
            let points = series.points.iter().map(|[x, y]| [x * factors[0], y * factors[1]]);
            self.add(label, Ink::Purple, Mark::Ghost, points.collect());
        }
        self.series.extend(live);
    }

    pub fn description(&self) -> String {
        let at = |[x, y]: &Point| format!("{} at {}", self.y.reading(*y), self.x.reading(*x));
        let mut text = format!("{} against {}.", self.y.symbol, self.x.symbol);
        let main =
            self.series.iter().rfind(|series| series.mark.is_result() && !series.points.is_empty());
        if let Some([first, .., last]) = main.map(|series| &series.points[..]) {
            text += &format!(" The curve runs from {} to {}.", at(first), at(last));
        }
        if let Some(now) = self
            .series
            .iter()
            .rfind(|series| series.mark == Mark::Marker)
            .and_then(|series| series.points.first())
        {
            text += &format!(" Now {}.", at(now));
        }
        text
    }
}
