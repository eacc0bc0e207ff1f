//! Words placed on a plot.

use super::{Align, Axes, Rect, Shape, Style, Text};
use crate::page::{Ink, Label, LabelPose, Mark, Plot, Point};

const LINE_HEIGHT: f64 = 1.25;
/// Where a label may go, in sizes of text from the spot that it asks for, nearest first.
const DETOURS: [Point; 13] = [
    [0.0, 0.0],
    [0.0, 0.7],
    [0.0, -0.7],
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.0, 1.4],
    [0.0, -1.4],
    [2.0, 0.0],
    [-2.0, 0.0],
    [0.0, 2.2],
    [0.0, -2.2],
    [3.5, 0.0],
    [-3.5, 0.0],
];

/// Where a label has found room.
#[derive(Clone, Copy)]
pub struct Spot {
    /// Which of the detours it takes. The first is none.
    pub detour: usize,
    /// From the label's point to its centre, in pixels.
    pub offset: Point,
}

/// A label keeps off the earlier ones, or is left out, and off the curves if it can.
/// One that has a detour in `kept` stays on it for as long as no other is better.
pub fn find_spots(
    plot: &Plot,
    axes: &Axes,
    style: Style,
    kept: &[Option<usize>],
) -> Vec<Option<Spot>> {
    let curves: Vec<Vec<Point>> = (plot.series.iter())
        .filter(|series| !plot.labels.is_empty() && series.mark.is_data())
        .filter(|series| series.mark != Mark::Faint)
        .map(|series| series.points.iter().map(|point| axes.pixel(*point)).collect())
        .collect();
    let mut taken: Vec<Rect> = Vec::new();
    let find = |(index, label): (usize, &Label)| {
        let point = axes.pixel(label.at);
        let is_untrue = label.off_scale.is_some_and(|peak| peak <= plot.y.range()[1]);
        if is_untrue || !axes.area.grown(1.0).contains(point) {
            return None;
        }
        let wanted = plate(label, point, style);
        let plate_on = |detour: usize| {
            (detour, moved_into(axes.area, wanted, DETOURS[detour].map(|ems| ems * style.em)))
        };
        let mut free = (kept.get(index).copied().flatten().into_iter())
            .chain(0..DETOURS.len())
            .map(plate_on)
            .filter(|(_, plate)| taken.iter().all(|other| !overlap(*plate, *other)));
        let first = free.clone().next();
        // One that stands on its point is meant to lie on its curve.
        let clear = free.find(|(_, plate)| {
            label.side == [0.0; 2] || !curves.iter().any(|curve| crosses(curve, *plate))
        });
        let (detour, plate) = clear.or(first)?;
        taken.push(plate);
        Some(Spot { detour, offset: [0, 1].map(|i| plate.centre()[i] - point[i]) })
    };
    plot.labels.iter().enumerate().map(find).collect()
}

pub fn draw(plot: &Plot, axes: &Axes, style: Style, shapes: &mut Vec<Shape>) {
    let at_rest = |spot: Option<Spot>| Some(LabelPose { offset: spot?.offset, opacity: 1.0 });
    let poses = plot
        .label_poses
        .clone()
        .unwrap_or_else(|| find_spots(plot, axes, style, &[]).into_iter().map(at_rest).collect());
    for (label, pose) in plot.labels.iter().zip(poses) {
        let Some(LabelPose { offset, opacity }) = pose else { continue };
        let point = axes.pixel(label.at);
        let wanted = plate(label, point, style);
        let shift = [0, 1].map(|i| point[i] + offset[i] - wanted.centre()[i]);
        let plate = moved_into(axes.area, wanted, shift);
        let background = style.colour(Ink::Background).faded(0.78 * opacity);
        shapes.push(Shape::fill(plate.corners(), background));
        // The curves' own colours are a little pale for text.
        let colour = style.colour(label.ink).towards(style.colour(Ink::Text), 0.25).faded(opacity);
        for (row, line) in label.text.lines().enumerate() {
            let at = [plate.centre()[0], plate.top + (row as f64 + 0.5) * LINE_HEIGHT * style.em];
            shapes.push(Shape::Text(Text { colour, ..style.text(line, at, Align::Middle) }));
        }
    }
}

fn plate(label: &Label, [x, y]: Point, style: Style) -> Rect {
    let width = label.text.lines().map(|line| Text::width(line, style.em)).fold(0.0, f64::max);
    let height = label.text.lines().count() as f64 * LINE_HEIGHT * style.em;
    let gap = 0.55 * style.em;
    let left = x + label.side[0] * gap + (label.side[0].clamp(-1.0, 1.0) - 1.0) * 0.5 * width;
    let top = y - label.side[1] * gap - (label.side[1].clamp(-1.0, 1.0) + 1.0) * 0.5 * height;
    Rect { left, top, right: left + width, bottom: top + height }
}

fn moved_into(area: Rect, plate: Rect, [across, down]: Point) -> Rect {
    let left = (plate.left + across).min(area.right - plate.width()).max(area.left + 2.0);
    let top = (plate.top + down).min(area.bottom - plate.height() - 2.0).max(area.top);
    Rect { left, top, right: left + plate.width(), bottom: top + plate.height() }
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.left < b.right && b.left < a.right && a.top < b.bottom - 1.0 && b.top < a.bottom - 1.0
}

/// The curves' segments are short or level, so their bounding boxes stand for them.
fn crosses(curve: &[Point], plate: Rect) -> bool {
    let bounds = |[a, b]: [Point; 2]| Rect {
        left: a[0].min(b[0]),
        top: a[1].min(b[1]),
        right: a[0].max(b[0]),
        bottom: a[1].max(b[1]),
    };
    curve.windows(2).any(|ends| overlap(bounds([ends[0], ends[1]]).grown(2.0), plate))
}
