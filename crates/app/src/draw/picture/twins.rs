//! Paints the martensite: its needles, and one colour where they are too fine.

use super::PictureArea;
use crate::{
    draw::{Colour, Rect, Shape},
    page::Point,
    twins::{Column, Family, Needle, Picture, outline},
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

    /// The whole domain, with the families' stripes in a colour of their own.
    pub fn paint_families(
        &self,
        families: &[Family],
        stripe: Colour,
        rest: [Colour; 2],
    ) -> Vec<Shape> {
        let [left, right] = [self.columns[0].x, self.placed.window.interface];
        let band = |family: &Family| {
            let corners = [(left, 0), (right, 0), (right, 1), (left, 1)];
            let corners = corners.map(|(x, side)| self.placed.pixel(x, family.bounds(x)[side]));
            Shape::fill(corners.into(), stripe.faded(family.opacity))
        };
        let mut shapes = self.paint(self.placed.span(self.picture.depth(), 0.0), rest);
        // A band lies on the majority variant, and the needles that are painted over it split it.
        shapes.splice(1..1, self.within_domain(families.iter().map(band).collect()));
        shapes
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
            *point = self.placed.pixel(point[0], point[1]);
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
                drop_level_stops(&mut stops);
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

/// Each stop of a gradient costs a call to the browser, and those within a level run add nothing.
fn drop_level_stops(stops: &mut Vec<Point>) {
    let is_level = |run: &[Point]| run[0][1] == run[1][1] && run[1][1] == run[2][1];
    for i in (2..stops.len()).rev() {
        if is_level(&stops[i - 2..=i]) {
            stops.remove(i - 1);
        }
    }
}
