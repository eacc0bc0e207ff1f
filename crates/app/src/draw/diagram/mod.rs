//! Draws the figures that have no axes.

mod balance;
pub mod cells;
mod memory;
mod ruler;
mod taper;
mod wheel;

use super::{Align, Rect, Shape, Style, Text, arrow::arrow};
use crate::page::{Diagram, Ink, Point};

pub fn draw(diagram: &Diagram, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    // Text shrinks only where the figure would not fit round it.
    let [wide, high] = match diagram {
        Diagram::Memory(_) => [31.0, 15.0],
        Diagram::Ruler(_) => [30.0, 12.5],
        Diagram::Balance(_) => [13.5, 9.0],
        Diagram::Taper(_) | Diagram::Wheel(_) => [25.0, 13.0],
    };
    let em = style.em.min(size[0] / wide).min(size[1] / high);
    let pad = &mut Pad { style: Style { em, ..style }, shapes };
    let area = Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] }.grown(-0.3 * em);
    match diagram {
        Diagram::Memory(memory) => memory::draw(*memory, area, pad),
        Diagram::Ruler(ruler) => ruler::draw(ruler, area, pad),
        Diagram::Balance(balance) => balance::draw(balance, area, pad),
        Diagram::Taper(taper) => taper::draw(taper, area, pad),
        Diagram::Wheel(wheel) => wheel::draw(wheel, area, pad),
    }
}

/// Draws in inks, with widths in pens.
pub struct Pad<'a> {
    pub style: Style,
    pub shapes: &'a mut Vec<Shape>,
}

impl Pad<'_> {
    /// Further lines go below the first.
    fn text(&mut self, words: &str, [x, y]: Point, align: Align, ink: Ink) {
        for (row, line) in words.lines().enumerate() {
            let text = self.style.text(line, [x, y + 1.25 * self.style.em * row as f64], align);
            self.shapes.push(Shape::Text(Text { colour: self.style.colour(ink), ..text }));
        }
    }

    fn line(&mut self, points: Vec<Point>, ink: Ink, pens: f64) {
        self.shapes.push(Shape::line(points, self.style.colour(ink), pens * self.style.pen()));
    }

    fn dashed(&mut self, points: Vec<Point>, ink: Ink) {
        let (colour, pen) = (self.style.colour(ink), self.style.pen());
        self.shapes.push(Shape::Stroke {
            points,
            colour,
            width: 0.8 * pen,
            dashes: vec![3.0 * pen; 2],
        });
    }

    fn fill(&mut self, polygon: Vec<Point>, ink: Ink) {
        self.shapes.push(Shape::fill(polygon, self.style.colour(ink)));
    }

    fn disc(&mut self, centre: Point, radius: f64, ink: Ink) {
        self.shapes.push(Shape::disc(centre, radius, self.style.colour(ink)));
    }

    /// One shape with few corners, since there can be many of them.
    fn dots(&mut self, centres: &[Point], radius: f64, ink: Ink) {
        let polygons = centres.iter().map(|centre| polygon(*centre, radius, 10)).collect();
        self.shapes.push(Shape::Fill { polygons, colour: self.style.colour(ink) });
    }

    fn arrow(&mut self, tail: Point, tip: Point, ink: Ink, pens: f64) {
        self.shapes.push(arrow(tail, tip, pens * self.style.pen(), self.style.colour(ink)));
    }

    /// An arrow with two heads.
    fn dimension(&mut self, from: Point, to: Point, ink: Ink) {
        let middle = [0, 1].map(|i| 0.5 * (from[i] + to[i]));
        self.arrow(middle, from, ink, 1.1);
        self.arrow(middle, to, ink, 1.1);
    }
}

/// `steps + 1` points of a curve, whose argument runs from 0 to 1.
fn traced(steps: u32, curve: impl Fn(f64) -> Point) -> Vec<Point> {
    (0..=steps).map(|i| curve(f64::from(i) / f64::from(steps))).collect()
}

pub fn circle(centre: Point, radius: f64) -> Vec<Point> {
    polygon(centre, radius, 64)
}

pub fn polygon([x, y]: Point, radius: f64, sides: u32) -> Vec<Point> {
    traced(sides, |share| {
        let (sin, cos) = (share * std::f64::consts::TAU).sin_cos();
        [x + radius * cos, y + radius * sin]
    })
}

fn closed(mut corners: Vec<Point>) -> Vec<Point> {
    corners.push(corners[0]);
    corners
}
