//! A list of shapes, with `y` running down.

use super::{Colour, Raster};
use crate::page::Point;

pub const FONT: &str = "system-ui, 'Segoe UI', Roboto, 'DejaVu Sans', sans-serif";
/// A subscript's size, and how far it drops, in units of the text's size.
pub const SUBSCRIPT: [f64; 2] = [0.76, 0.26];

pub struct Scene {
    pub size: Point,
    pub shapes: Vec<Shape>,
}

#[derive(Debug, PartialEq)]
pub enum Shape {
    /// With round joins and ends. The dashes are lengths, on and off in turn.
    Stroke {
        points: Vec<Point>,
        colour: Colour,
        width: f64,
        dashes: Vec<f64>,
    },
    Fill {
        polygons: Vec<Vec<Point>>,
        colour: Colour,
    },
    /// An upright or level hairline, centred half a pixel before its coordinates.
    Rule {
        ends: [(i32, i32); 2],
        colour: Colour,
    },
    Text(Text),
    /// Each stop is an `x` and the opacity there.
    Fade {
        area: Rect,
        colour: Colour,
        stops: Vec<Point>,
    },
    Raster(Raster),
    Clip {
        outline: Vec<Point>,
        shapes: Vec<Shape>,
    },
    Shift {
        by: Point,
        shapes: Vec<Shape>,
    },
}

#[derive(Debug, PartialEq)]
pub struct Text {
    /// May hold subscripts.
    pub label: String,
    /// At half the text's height.
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub colour: Colour,
    /// Whether it reads upwards.
    pub turned: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Shape {
    pub fn fill(polygon: Vec<Point>, colour: Colour) -> Self {
        Self::Fill { polygons: vec![polygon], colour }
    }

    pub fn line(points: Vec<Point>, colour: Colour, width: f64) -> Self {
        Self::Stroke { points, colour, width, dashes: Vec::new() }
    }

    pub fn disc([x, y]: Point, radius: f64, colour: Colour) -> Self {
        let angles = (0..32).map(|i| f64::from(i) * std::f64::consts::TAU / 32.0);
        Self::fill(
            angles.map(|angle| [x + radius * angle.cos(), y + radius * angle.sin()]).collect(),
            colour,
        )
    }
}

impl Text {
    /// An upper estimate, since measuring needs a browser.
    pub fn width(label: &str, size: f64) -> f64 {
        let width = |c: char| match c {
            '\u{304}' | '\u{302}' => 0.0,
            ' ' | '.' | ',' | ':' | 'i' | 'l' | 't' | 'f' | 'r' | '(' | ')' => 0.39,
            'm' | 'w' | 'M' | 'W' | '=' | '>' | '−' | '×' => 0.92,
            _ => 0.65,
        };
        size * crate::format::plain(label).chars().map(width).sum::<f64>()
    }
}

impl Rect {
    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        [0.5 * (self.left + self.right), 0.5 * (self.top + self.bottom)]
    }

    pub fn grown(self, by: f64) -> Self {
        Self {
            left: self.left - by,
            top: self.top - by,
            right: self.right + by,
            bottom: self.bottom + by,
        }
    }

    pub fn contains(self, [x, y]: Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    pub fn corners(self) -> Vec<Point> {
        vec![
            [self.left, self.top],
            [self.right, self.top],
            [self.right, self.bottom],
            [self.left, self.bottom],
        ]
    }
}
