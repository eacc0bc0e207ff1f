//! Paints the martensite: its needles, and one colour where they are too fine.

use super::PictureArea;
use crate::{
    draw::{Colour, Rect, Shape},
    page::Point,
    twins::{Column, Family, Needle, Picture, cut, outline},
};

pub struct Twins<'a> {
    picture: &'a Picture,
    placed: &'a PictureArea<'a>,
    columns: Vec<Column>,
    pub needles: Vec<Needle>,
}

impl<'a> Twins<'a> {
    pub fn new(picture: &'a Picture, placed: &'a PictureArea<'a>) -> Self {
        let columns = placed.window.columns();
        Self { picture, placed, needles: placed.window.needles(&columns), columns }
    }

    /// The drawn period on the line at `x` that best shows the spacing there, near the height `y`
    /// and with room. It runs from the lower edge of one needle to that of the next. All are
    /// in the window's pixels.
    pub fn period(&self, x: f64, y: f64, has_room: &dyn Fn([f64; 2]) -> bool) -> Option<[f64; 2]> {
        let (window, edges) = (&self.placed.window, cut(&self.needles, x));
        let (mut best, mut least) = (None, f64::INFINITY);
        for pair in edges.windows(2) {
            let ([low, high], [next, _]) = (pair[0], pair[1]);
            let is_twinned = window.distance_at(x)
                + self.picture.field.slope() * next / window.scale
                <= self.picture.depth();
            if !is_twinned {
                continue;
            }
            let spacing = window.spacing_at(x, low);
            let wrong_size = ((next - low) / (spacing * window.scale) - 1.0).abs();
            let wrong_share =
                ((high - low) / (next - low) / (1.0 - self.picture.lambda) - 1.0).abs();
            let off_centre = (0.5 * (low + next) - y).abs() / self.placed.area.height();
            let cost = wrong_size + 0.5 * wrong_share + off_centre;
            if cost < least && window.blend(spacing) < 0.5 && has_room([low, next]) {
                (best, least) = (Some([low, next]), cost);
            }
        }
        best
    }

    /// The part between two `x` of the canvas, with the majority and the minority variant in
    /// these colours.
    pub fn paint(&self, [left, right]: [f64; 2], [majority, minority]: [Colour; 2]) -> Vec<Shape> {
        let area = self.placed.area;
        let mut polygons = Vec::with_capacity(self.needles.len());
        for needle in &self.needles {
            if area.left + needle[0][0] < right && area.left + needle[needle.len() - 1][0] > left {
                polygons.push(self.polygon(needle));
            }
        }
        let mut shapes = vec![Shape::Fill { polygons, colour: minority }];
        shapes.extend(self.blending(majority, minority));
        let mut shapes = self.within_domain(shapes);
        shapes.insert(0, Shape::fill(self.domain(), majority));
        if [left, right] == self.placed.span(self.picture.depth(), 0.0) {
            return shapes;
        }
        vec![Shape::Clip { outline: Rect { left, right, ..area }.corners(), shapes }]
    }

    /// One family, to lie over the rest.
    pub fn paint_family(&self, family: &Family, [majority, minority]: [Colour; 2]) -> Vec<Shape> {
        let [left, right] = [self.columns[0].x, self.placed.window.interface];
        let corner = |x: f64, side: usize| self.placed.place(x, family.bounds(x)[side]);
        let band = vec![corner(left, 0), corner(right, 0), corner(right, 1), corner(left, 1)];
        let polygons =
            family.members(&self.needles).iter().map(|needle| self.polygon(needle)).collect();
        self.within_domain(vec![
            Shape::fill(band.clone(), majority),
            Shape::Fill { polygons, colour: minority },
            Shape::Clip { outline: band, shapes: self.blending(majority, minority) },
        ])
    }

    fn within_domain(&self, shapes: Vec<Shape>) -> Vec<Shape> {
        // Needles end at upright faces by themselves, and a slanting clip is slow to paint through.
        if self.picture.field.slope() > 0.0 {
            vec![Shape::Clip { outline: self.domain(), shapes }]
        } else {
            shapes
        }
    }

    fn domain(&self) -> Vec<Point> {
        let (area, slope) = (self.placed.area, self.picture.field.slope());
        let [near, far] = [0.0, self.picture.depth()].map(|distance| self.placed.x_at(distance));
        let apex = if slope * area.height() > near - far {
            area.bottom - (near - far) / slope
        } else {
            area.top
        };
        vec![
            [far, area.bottom],
            [near, area.bottom],
            [near, apex],
            [far + slope * (area.bottom - apex), apex],
        ]
    }

    fn polygon(&self, needle: &Needle) -> Vec<Point> {
        let mut points = outline(needle);
        for point in &mut points {
            *point = self.placed.place(point[0], point[1]);
        }
        points
    }

    /// Covers the twins with their mean colour, the more the finer they are.
    fn blending(&self, majority: Colour, minority: Colour) -> Vec<Shape> {
        let PictureArea { area, window } = self.placed;
        let colour = majority.towards(minority, 1.0 - self.picture.lambda);
        let mut shapes = Vec::new();
        // Only an inclined surface makes the blending vary with height.
        let strips = if self.picture.field.slope() > 0.0 { 16 } else { 1 };
        for strip in 0..strips {
            let [low, high] = [strip, strip + 1]
                .map(|edge| (f64::from(edge) * area.height() / f64::from(strips)).round());
            let mut stops = Vec::with_capacity(self.columns.len());
            for &Column { x, spacing } in &self.columns {
                let blend =
                    if strip == 0 { window.blend(spacing) } else { window.blend_at(x, low) };
                stops.push([area.left + x, blend]);
            }
            if let Some(first) = stops.iter().position(|stop| stop[1] > 0.0) {
                stops.drain(..first.saturating_sub(1));
                let area = Rect {
                    left: stops[0][0],
                    top: area.bottom - high,
                    right: stops[stops.len() - 1][0] + 0.5,
                    bottom: area.bottom - low,
                };
                shapes.push(Shape::Fade { area, colour, stops });
            }
        }
        shapes
    }
}
