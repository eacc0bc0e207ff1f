//! Curves on two axes.

use super::{Axis, Ink};

pub type Point = [f64; 2];

/// The label of the present profile.
pub const NOW: &str = "now";
/// The label of the result among reference curves.
pub const SLIDERS: &str = "sliders";
/// The label of the sliders' curve where it is no part of the result, and is left off paper.
pub const COMPARED: &str = "the sliders";

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub x: Axis,
    pub y: Axis,
    /// From back to front. An empty one keeps its place in the legend.
    pub series: Vec<Series>,
    pub labels: Vec<Label>,
    /// One for each label while they move, unless it is out of sight. At rest they find their own.
    pub label_poses: Option<Vec<Option<LabelPose>>>,
    /// Not where labels name the curves.
    pub has_legend: bool,
    pub handles: Vec<Handle>,
    /// Where `y` is a force, the undercooling that supplies a force of 1. It gets a scale on the right.
    pub kelvin: Option<f64>,
}

/// Words that stand on what they name.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// May have several lines.
    pub text: String,
    pub ink: Ink,
    pub at: Point,
    /// The side of `at` on which it stands: −1, 0 or 1 to the right, and the same upwards.
    pub side: Point,
    /// The `y` that it says is off the scale. It is left out while a drag holds an axis that reaches it.
    pub off_scale: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LabelPose {
    /// From the label's point to its centre, in pixels.
    pub offset: Point,
    pub opacity: f64,
}

/// A point that can be dragged.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub grip: Grip,
    pub at: Point,
    pub name: String,
}

/// What dragging a handle sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    /// The uniform spacing, along `x`.
    Spacing,
    /// One point of the drawn profile, along `y`.
    Sketch(usize),
    /// γ̄ along `x` and r̄ along `y`.
    Friction,
    /// The tips of one generation of needles, along `x`.
    Tip(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub label: String,
    pub ink: Ink,
    pub mark: Mark,
    pub points: Vec<Point>,
    /// The domain's length, if it is a profile.
    pub length: Option<f64>,
    /// Of each point's `y`, or empty if none has one.
    pub errors: Vec<Option<f64>>,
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
    Crosses,
    /// Its points are tails and tips in turn.
    Arrows,
    HeavyArrows,
    /// The current state.
    Marker,
    /// The current state, where something else may stand on the same spot.
    Ring,
    /// The edge of a tinted area, which is data for a file but has no line or legend.
    Edge,
    /// A tinted polygon.
    Area,
    /// A polygon ruled with slanting lines.
    Hatch,
    /// A solid polygon between contours that are series of their own.
    Shade,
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
        !matches!(
            self,
            Self::Area
                | Self::Hatch
                | Self::Shade
                | Self::Patch
                | Self::Band
                | Self::Remark
                | Self::Arrows
                | Self::HeavyArrows
        )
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
    /// Each error bar's lower and upper end.
    pub fn error_bars(&self) -> impl Iterator<Item = [Point; 2]> {
        let bar = |([x, y], error): (&Point, &Option<f64>)| {
            error.map(|error| [[*x, y - error], [*x, y + error]])
        };
        self.points.iter().zip(&self.errors).filter_map(bar)
    }

    /// Tells it from others of its label where there is no legend.
    pub fn name(&self) -> String {
        match self.mark {
            Mark::Marker | Mark::Ring => "now".into(),
            Mark::Preview(_) => format!("{} (full cycle)", self.label),
            _ => crate::format::plain(&self.label),
        }
    }
}

impl Plot {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            series: Vec::new(),
            labels: Vec::new(),
            label_poses: None,
            has_legend: true,
            handles: Vec::new(),
            kelvin: None,
        }
    }

    /// Leaves out points that the axes cannot hold, such as zero on a logarithmic one.
    pub fn add(&mut self, label: &str, ink: Ink, mark: Mark, mut points: Vec<Point>) {
        points.retain(|[x, y]| self.x.admits(*x) && self.y.admits(*y));
        self.series.push(Series {
            label: label.into(),
            ink,
            mark,
            points,
            length: None,
            errors: Vec::new(),
        });
    }

    /// Measured points, with an error bar on each that has an error.
    pub fn add_with_errors(
        &mut self,
        label: &str,
        ink: Ink,
        mut measured: Vec<(Point, Option<f64>)>,
    ) {
        measured.retain(|([x, y], _)| self.x.admits(*x) && self.y.admits(*y));
        let (points, mut errors): (Vec<_>, Vec<_>) = measured.into_iter().unzip();
        if errors.iter().all(Option::is_none) {
            errors.clear();
        }
        let (label, mark) = (label.into(), Mark::Squares);
        self.series.push(Series { label, ink, mark, points, length: None, errors });
    }

    /// Of the profile that was added last.
    pub fn set_length(&mut self, length: f64) {
        if let Some(series) = self.series.last_mut() {
            series.length = Some(length);
        }
    }

    pub fn label(&mut self, text: impl Into<String>, ink: Ink, at: Point, side: Point) {
        if self.x.admits(at[0]) && self.y.admits(at[1]) {
            self.labels.push(Label { text: text.into(), ink, at, side, off_scale: None });
        }
    }

    /// Away from the page "now" and "earlier" mean nothing, so profiles are named by their length.
    pub fn for_paper(&self) -> Self {
        let mut plot = self.clone();
        plot.series.retain(|series| {
            (!series.points.is_empty() || series.mark == Mark::Remark) && series.label != COMPARED
        });
        for series in &mut plot.series {
            if series.label == SLIDERS {
                series.label = "the caption’s values".into();
            }
            let (Some(length), Some(end)) = (series.length, series.points.last()) else { continue };
            let text = format!("L = {}", self.x.measure.short(length));
            match series.mark {
                Mark::Bold if series.label == NOW => series.label = text,
                Mark::Faint => {
                    series.label = "on the way, at the L where each ends".into();
                    if !self.x.log && plot.labels.iter().all(|label| label.at[0] != end[0]) {
                        let text = self.x.measure.short(length);
                        plot.labels.push(Label {
                            text,
                            ink: Ink::Muted,
                            at: *end,
                            side: [0.0, -1.0],
                            off_scale: None,
                        });
                    }
                }
                _ => {}
            }
        }
        plot
    }

    pub fn axes(&self) -> [&Axis; 2] {
        [&self.x, &self.y]
    }

    /// Shows another range of one of `axes`. What a view has fixed to an end goes along with it:
    /// a label, or a rule that is drawn from end to end.
    pub fn show_range(&mut self, index: usize, range: [f64; 2], earlier_ranges: Vec<[f64; 2]>) {
        let axis = if index == 0 { &mut self.x } else { &mut self.y };
        let ends = axis.range();
        *axis = axis.clone().spanning(range[0], range[1]);
        axis.earlier_ranges = earlier_ranges;
        for Label { at, .. } in &mut self.labels {
            if let Some(end) = ends.iter().position(|end| *end == at[index]) {
                at[index] = range[end];
            }
        }
        for series in &mut self.series {
            if let [first, last] = &mut series.points[..]
                && [first[index], last[index]] == ends
                && first[1 - index] == last[1 - index]
            {
                [first[index], last[index]] = range;
            }
        }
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
        let is_cycle = |series: &&Series| matches!(series.mark, Mark::Preview(_));
        // A leg that sets out along the full cycle is part of it, and would fill in its dashes.
        let is_new = |leg: &Series| {
            ghost
                .series
                .iter()
                .filter(is_cycle)
                .all(|half| half.points.first() != leg.points.first())
        };
        let is_kept =
            |series: &&Series| is_cycle(series) || (series.mark.is_result() && is_new(series));
        for series in ghost.series.iter().filter(is_kept) {
            let points = series.points.iter().map(|[x, y]| [x * factors[0], y * factors[1]]);
            self.add(label, Ink::Ghost, Mark::Ghost, points.collect());
        }
        self.series.extend(live);
        self.has_legend = true;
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
            .rfind(|series| matches!(series.mark, Mark::Marker | Mark::Ring))
            .and_then(|series| series.points.first())
        {
            text += &format!(" Now {}.", at(now));
        }
        for label in &self.labels {
            text += &format!(" {}.", label.text.replace('\n', " "));
        }
        text
    }
}
