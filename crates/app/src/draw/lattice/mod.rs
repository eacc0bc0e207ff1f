//! Why there are twins: the lattices of martensite and austenite, and the misfit between them.

mod crystals;
mod labels;
mod placed;
mod seam;
mod verdict;

use super::{
    Colour, Rect, Shape, Style,
    diagram::{Pad, cells},
};
use crate::page::{LatticeCloseUp, Point};
use placed::Placed;

pub fn draw(close_up: &LatticeCloseUp, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let (area, key_area) = layout(size, style.em);
    let placed = Placed::new(close_up, area, style);
    let mut inside = Vec::new();
    crystals::draw(&placed, &mut inside);
    seam::draw(&placed, &mut inside);
    shapes.push(Shape::Clip { outline: area.corners(), shapes: inside });
    labels::draw(&placed, size, shapes);
    if let Some(key_area) = key_area {
        cells::draw(key_area, &mut Pad { style, shapes });
    }
}

/// The places of the crystals and of the key, between a line of names and a footnote.
fn layout([width, height]: Point, em: f64) -> (Rect, Option<Rect>) {
    let top = (1.9 * em).round();
    let all = Rect {
        left: (0.3 * em).round(),
        top,
        right: (width - 0.3 * em).round().max(em),
        bottom: (height - 1.8 * em).round().max(top + em),
    };
    if width > 44.0 * em && height > 19.0 * em {
        let right = (all.right - 9.0 * em).round();
        (Rect { right, ..all }, Some(Rect { left: right + 0.6 * em, top: 0.4 * em, ..all }))
    } else if width > 23.0 * em && height > 19.0 * em {
        let bottom = (all.bottom - 4.8 * em).round();
        (Rect { bottom, ..all }, Some(Rect { top: bottom + 0.6 * em, ..all }))
    } else {
        (all, None)
    }
}

fn plate(area: Rect, ground: Colour, rim: Colour, width: f64) -> [Shape; 2] {
    [Shape::fill(area.grown(width).corners(), rim), Shape::fill(area.corners(), ground)]
}

/// With few corners, since there are many of them.
fn dot([x, y]: Point, radius: f64) -> Vec<Point> {
    let angles = (0..8).map(|i| f64::from(i) * std::f64::consts::TAU / 8.0);
    angles.map(|angle| [x + radius * angle.cos(), y + radius * angle.sin()]).collect()
}

#[cfg(test)]
mod tests;
