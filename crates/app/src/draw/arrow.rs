//! A straight arrow.

use super::{Colour, Shape};
use crate::page::Point;

/// One polygon, whose head shrinks with an arrow too short for it.
pub fn arrow(tail: Point, tip: Point, width: f64, colour: Colour) -> Shape {
    let [run, rise] = [tip[0] - tail[0], tip[1] - tail[1]];
    let length = run.hypot(rise).max(1e-9);
    let head = (3.0 * width).min(0.8 * length);
    let (shaft, barb) = (0.5 * width, (0.55 * head).max(0.5 * width));
    let corner = |[back, aside]: Point| {
        [
            tip[0] - (back * run + aside * rise) / length,
            tip[1] - (back * rise - aside * run) / length,
        ]
    };
    let side = [[head, barb], [head, shaft], [length, shaft]];
    let other_side = side.into_iter().rev().map(|[back, aside]| [back, -aside]);
    Shape::fill(
        [[0.0, 0.0]].into_iter().chain(side).chain(other_side).map(corner).collect(),
        colour,
    )
}
