//! Redraws only a plot's curves while its axes hold still, and says which area that changes.

use super::{Align, Axes, Rect, Scene, Shape, Style, Text, curves};
use crate::page::{Content, Panel, Point};

/// For the soft edge of a shape, in pixels.
const FRINGE: f64 = 1.0;

impl Scene {
    /// Turns the scene of `last` into that of `next`, if both are plots with the same axes.
    /// Nothing has changed outside the area that it returns.
    pub fn redraw_curves(&mut self, last: &Panel, next: &Panel, style: Style) -> Option<Rect> {
        let (Content::Plot(last), Content::Plot(next)) = (&last.content, &next.content) else {
            return None;
        };
        if (last.axes(), last.kelvin) != (next.axes(), next.kelvin) {
            return None;
        }
        // The axes come first, and nothing of them is clipped.
        let start = self.shapes.iter().position(|shape| matches!(shape, Shape::Clip { .. }))?;
        let old = self.shapes.split_off(start);
        curves(next, &Axes::of(next, self.size, style), style, &mut self.shapes);
        old.iter().chain(&self.shapes[start..]).filter_map(Shape::bounds).reduce(Rect::union)
    }
}

impl Shape {
    /// It paints nothing outside them.
    pub fn bounds(&self) -> Option<Rect> {
        let bounds = match self {
            Self::Stroke { points, width, .. } => {
                around(points.iter().copied())?.grown(0.5 * width)
            }
            Self::Fill { polygons, .. } => around(polygons.iter().flatten().copied())?,
            Self::Rule { ends, .. } => around(ends.map(|(x, y)| [x.into(), y.into()]))?,
            Self::Text(text) => text.bounds(),
            Self::Fade { area, .. } => *area,
            Self::Raster(raster) => raster.area,
            Self::Clip { outline, .. } => around(outline.iter().copied())?,
            Self::Shift { by, shapes } => {
                let corners = shapes.iter().filter_map(Self::bounds).flat_map(Rect::corners);
                around(corners.map(|[x, y]| [x + by[0], y + by[1]]))?
            }
        };
        Some(bounds.grown(FRINGE))
    }
}

impl Text {
    fn bounds(&self) -> Rect {
        // No letter is wider than it is high, in any font.
        let length = self.label.chars().count() as f64 * self.size;
        let [before, after] = match self.align {
            Align::Start => [0.0, length],
            Align::Middle => [0.5 * length; 2],
            Align::End => [length, 0.0],
        };
        // A bar stands above its letter, and a subscript below.
        let across = if self.label.is_ascii() && !self.label.contains('_') { 0.6 } else { 0.8 };
        let ([x, y], across) = (self.at, across * self.size);
        if self.turned {
            Rect { left: x - across, top: y - after, right: x + across, bottom: y + before }
        } else {
            Rect { left: x - before, top: y - across, right: x + after, bottom: y + across }
        }
    }
}

impl Rect {
    pub fn overlaps(self, other: Self) -> bool {
        (self.left < other.right && other.left < self.right)
            && (self.top < other.bottom && other.top < self.bottom)
    }

    fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

fn around(points: impl IntoIterator<Item = Point>) -> Option<Rect> {
    points
        .into_iter()
        .map(|[x, y]| Rect { left: x, top: y, right: x, bottom: y })
        .reduce(Rect::union)
}

#[cfg(test)]
mod tests {
    use crate::{
        draw::{self, Shape, Style},
        page::{Axis, Ink, Mark, Panel, Plot},
        units::Measure,
    };

    #[test]
    fn a_moving_curve_leaves_the_words_of_still_axes_alone() {
        let style = Style { dark: false, em: 14.0, is_bold: false, is_still: false };
        let panel = |ceiling: f64, height: f64| {
            let axis = |symbol, high| Axis::linear(symbol, Measure::NUMBER).spanning(0.0, high);
            let mut plot = Plot::new(axis("x", 1.0), axis("h", ceiling));
            plot.add("", Ink::Model, Mark::Bold, vec![[0.0, height], [1.0, 0.0]]);
            Panel::plot("", plot)
        };
        let drawn = |panel: &Panel| draw::panel(panel, [400.0, 200.0], style);
        let (last, next) = (panel(1.0, 0.5), panel(1.0, 0.6));
        let mut scene = drawn(&last);
        assert_eq!(scene.redraw_curves(&last, &panel(1.1, 0.5), style), None);
        let area = scene.redraw_curves(&last, &next, style).unwrap();
        assert_eq!(scene.shapes, drawn(&next).shapes);
        let words: Vec<_> =
            scene.shapes.iter().filter(|shape| matches!(shape, Shape::Text(_))).collect();
        assert!(words.len() > 8 && words.iter().all(|word| !word.bounds().unwrap().overlaps(area)));
    }
}
