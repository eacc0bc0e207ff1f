//! Paints the atoms on both faces of the interface, and ties those that belong together.

use super::{Placed, dot};
use crate::{
    draw::Shape,
    page::{Ink, Point},
};

impl Placed<'_> {
    /// Whether the gap is too narrow to stand for the misfit, as when `a` points out of the page.
    pub fn hides_misfit(&self) -> bool {
        self.exaggeration * self.section.n[1] * self.section.a[0].abs() < 0.1
    }

    /// The edge of the band that then stands for it, in the austenite.
    pub fn band_at(&self, y: f64) -> Point {
        self.austenite([0.3 * self.close_up.surplus(y).abs(), y])
    }
}

pub fn draw(placed: &Placed, shapes: &mut Vec<Shape>) {
    let style = placed.style;
    if placed.hides_misfit() {
        band(placed, shapes);
    }
    let radius = (0.11 * placed.area.height() / f64::from(placed.rows)).min(0.17 * style.em);
    let mut polygons = Vec::new();
    for row in 0..=2 * placed.rows {
        let atom = [0.0, f64::from(row) / f64::from(placed.rows)];
        let [from, to] = [placed.austenite(atom), placed.martensite(atom)];
        // A shortened martensite brings atoms into view whose partners lie beyond it.
        if row > placed.rows && !placed.area.contains(to) {
            break;
        }
        polygons.extend([dot(from, radius), dot(to, radius)]);
        let length = (to[0] - from[0]).hypot(to[1] - from[1]);
        if length > radius {
            let scale = 0.4 * style.pen() / length;
            let aside = [scale * (from[1] - to[1]), scale * (to[0] - from[0])];
            // Wound as the dots are, so that no hole opens where they meet.
            let corners = [(from, 1.0), (from, -1.0), (to, -1.0), (to, 1.0)];
            polygons
                .push(corners.map(|(end, side)| [0, 1].map(|i| end[i] + side * aside[i])).to_vec());
        }
    }
    shapes.push(Shape::Fill { polygons, colour: style.colour(Ink::Text) });
}

/// Pale and dashed, so that it is not taken for a gap.
fn band(placed: &Placed, shapes: &mut Vec<Shape>) {
    let (colour, pen) = (placed.style.colour(Ink::Misfit), placed.style.pen());
    let corners = placed.close_up.misfit();
    let points: Vec<Point> = corners.iter().map(|[y, _]| placed.band_at(*y)).collect();
    let mut outline = points.clone();
    outline.push(placed.austenite([0.0, 1.0]));
    shapes.push(Shape::fill(outline, colour.faded(0.4)));
    shapes.push(Shape::Stroke { points, colour, width: pen, dashes: vec![2.0 * pen, 2.5 * pen] });
}
