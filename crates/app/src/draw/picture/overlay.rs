//! Lines and labels over the twins.
//!
//! Each label has one position, which follows the picture smoothly. It fades as its room runs out,
//! since a label that looked for other room would hop.

use super::PictureArea;
use crate::{
    draw::{Align, Colour, Rect, Shape, Style, Text},
    page::{Ink, Point},
    twins::Picture,
};

/// In ems, across a dimension arrow.
pub const DIMENSION_WIDTH: f64 = 0.9;
const LEADING: f64 = 1.2;
/// In ems. A label has faded away once this much of its padding is taken.
const LEAST_PADDING: f64 = 0.2;

pub struct Overlay<'a> {
    pub picture: &'a Picture,
    pub placed: &'a PictureArea<'a>,
    pub style: Style,
    /// Tints and lines, which lie under all the labels.
    pub lines: Vec<Shape>,
    pub labels: Vec<Shape>,
    taken: Vec<Rect>,
}

#[derive(Clone, Copy)]
pub struct Label<'a> {
    /// May have several lines.
    pub words: &'a str,
    /// In ems, and at least 1.
    pub size: f64,
    /// Whether it reads upwards.
    pub turned: bool,
    pub ink: Ink,
    pub plate: Option<Ink>,
}

impl<'a> Label<'a> {
    pub fn new(words: &'a str) -> Self {
        Self { words, size: 1.0, turned: false, ink: Ink::Text, plate: Some(Ink::Background) }
    }

    /// On a coloured plate.
    pub fn inverse(words: &'a str, plate: Ink) -> Self {
        Self { ink: Ink::Background, plate: Some(plate), ..Self::new(words) }
    }

    /// The width and height, with the plate.
    pub fn extent(self, style: Style) -> Point {
        let (size, mut length, mut lines) = (self.size * style.em, 0.0_f64, 0.0);
        for line in self.words.split('\n') {
            (length, lines) = (length.max(Text::width(line, size)), lines + 1.0);
        }
        let padding = if self.plate.is_some() { 0.3 * size } else { LEAST_PADDING * style.em };
        let [along, across] = [length + 2.0 * padding, (LEADING * lines + 0.25) * size];
        if self.turned { [across, along] } else { [along, across] }
    }
}

pub fn around([x, y]: Point, [width, height]: Point) -> Rect {
    let [left, top] = [x - 0.5 * width, y - 0.5 * height];
    Rect { left, top, right: left + width, bottom: top + height }
}

/// Negative where they overlap.
pub fn gap(a: Rect, b: Rect) -> f64 {
    (a.left - b.right).max(b.left - a.right).max(a.top - b.bottom).max(b.top - a.bottom)
}

/// From 0 where `value` is `none` to 1 where it is `full`.
pub fn ramp(value: f64, [none, full]: [f64; 2]) -> f64 {
    ((value - none) / (full - none)).clamp(0.0, 1.0)
}

impl<'a> Overlay<'a> {
    pub fn new(picture: &'a Picture, placed: &'a PictureArea<'a>, style: Style) -> Self {
        Self { picture, placed, style, lines: Vec::new(), labels: Vec::new(), taken: Vec::new() }
    }

    pub fn finish(self, shapes: &mut Vec<Shape>) {
        shapes.extend(self.lines);
        shapes.extend(self.labels);
    }

    /// Adds what `draw` does, with an opacity.
    pub fn faded(&mut self, opacity: f64, draw: &dyn Fn(&mut Self)) {
        if opacity <= 0.0 {
            return;
        }
        let [lines, labels] = [self.lines.len(), self.labels.len()];
        draw(self);
        for shape in self.lines[lines..].iter_mut().chain(&mut self.labels[labels..]) {
            if let Shape::Stroke { colour, .. }
            | Shape::Fill { colour, .. }
            | Shape::Text(Text { colour, .. }) = shape
            {
                colour.opacity *= opacity;
            }
        }
    }

    /// The opacity of a label there: 1 if it is all in view and clear of everything so far.
    pub fn room(&self, rect: Rect) -> f64 {
        let area = self.placed.area;
        let across = (rect.left - area.left).min(area.right - rect.right);
        let margin = across.min(rect.top - area.top).min(area.bottom - rect.bottom);
        let least = self.taken.iter().fold(margin, |least, other| least.min(gap(rect, *other)));
        ramp(least, [-1.0, -0.7].map(|share| share * LEAST_PADDING * self.style.em))
    }

    /// Keeps later labels off it.
    pub fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    /// Returns its opacity, for the lines that belong to it.
    pub fn label(&mut self, label: Label, centre: Point) -> f64 {
        let plate = around(centre, label.extent(self.style));
        let opacity = self.room(plate);
        self.faded(opacity, &|overlay| {
            overlay.reserve(plate);
            overlay.write(label, centre);
        });
        opacity
    }

    /// The nearest to `x` that a label can be centred.
    pub fn kept_in_view(&self, label: Label, x: f64) -> f64 {
        let (area, half) = (self.placed.area, 0.5 * label.extent(self.style)[0]);
        x.min(area.right - half).max(area.left + half)
    }

    /// Centres a label between two `x`, and fades it as they close in.
    pub fn label_within(&mut self, label: Label, [left, right]: [f64; 2], y: f64) {
        let spare = right - left - label.extent(self.style)[0];
        self.faded(ramp(spare, [-0.4 * self.style.em, 0.0]), &|overlay| {
            overlay.label(label, [0.5 * (left + right), y]);
        });
    }

    /// Writes a label in room that the caller has already reserved.
    pub fn write(&mut self, label: Label, centre: Point) {
        let (style, size) = (self.style, label.size * self.style.em);
        if let Some(ink) = label.plate {
            self.plate(around(centre, label.extent(style)), style.colour(ink));
        }
        let mut drop = -0.5 * LEADING * size * (label.words.split('\n').count() - 1) as f64;
        for line in label.words.split('\n') {
            let [x, y] = centre;
            let at = if label.turned { [x + drop, y] } else { [x, y + drop] };
            let (colour, turned) = (style.colour(label.ink), label.turned);
            let text = Text { size, colour, turned, ..style.text(line, at, Align::Middle) };
            self.labels.push(Shape::Text(text));
            drop += LEADING * size;
        }
    }

    /// With its corners eased.
    pub fn plate(&mut self, rect: Rect, colour: Colour) {
        let Rect { left, top, right, bottom } = rect;
        let [a, b] = [0.28, 0.08].map(|ems| ems * self.style.em);
        #[rustfmt::skip]
        let outline = vec![
            [left, top + a], [left + b, top + b], [left + a, top],
            [right - a, top], [right - b, top + b], [right, top + a],
            [right, bottom - a], [right - b, bottom - b], [right - a, bottom],
            [left + a, bottom], [left + b, bottom - b], [left, bottom - a],
        ];
        self.labels.push(Shape::fill(outline, colour));
    }

    /// A line with a border, so that it shows on both variants. Its width is in pens.
    fn stroke(&mut self, path: &[Point], width: f64) {
        let style = self.style;
        for (ink, pens) in [(Ink::Background, width + 1.4), (Ink::Text, width)] {
            self.lines.push(Shape::line(path.to_vec(), style.colour(ink), pens * style.pen()));
        }
    }

    /// A dashed line parallel to the interface.
    pub fn divider(&mut self, x: f64) {
        let (style, area) = (self.style, self.placed.area);
        let points = vec![[x, area.top], [x, area.bottom]];
        self.lines.push(Shape::line(
            points.clone(),
            style.colour(Ink::Background),
            1.3 * style.pen(),
        ));
        let (colour, width) = (style.colour(Ink::Text), 0.8 * style.pen());
        self.lines.push(Shape::Stroke { points, colour, width, dashes: vec![0.4 * style.em; 2] });
    }

    /// A dimension arrow with a bar at each end. Its heads shrink away when it is short.
    pub fn dimension(&mut self, from: Point, to: Point) {
        let (em, length) = (self.style.em, (to[0] - from[0]).hypot(to[1] - from[1]));
        let along = [0, 1].map(|axis| (to[axis] - from[axis]) / length.max(1e-9));
        let at = |ahead: f64, aside: f64| {
            [
                from[0] + ahead * along[0] - aside * along[1],
                from[1] + ahead * along[1] + aside * along[0],
            ]
        };
        let bar = 0.5 * DIMENSION_WIDTH * em;
        let head = 0.6 * em * ramp(length, [0.6 * em, 2.0 * em]);
        let shaft = [-bar, bar, 0.0].map(|aside| at(0.0, aside));
        let shaft = [shaft, [0.0, -bar, bar].map(|aside| at(length, aside))];
        let heads = [(0.0, 1.0), (length, -1.0)].map(|(end, inwards)| {
            let [tip, base] = [0.15, 1.0].map(|share| end + inwards * share * head);
            [at(tip, 0.0), at(base, -0.3 * head), at(base, 0.3 * head), at(tip, 0.0)]
        });
        // One path for the whole arrow, since each costs calls to the browser.
        let (near, far) = (shaft[0].iter().chain(&heads[0]), heads[1].iter().chain(&shaft[1]));
        self.stroke(&near.chain(far).copied().collect::<Vec<_>>(), 0.9);
        let polygons = heads.map(Vec::from).into();
        self.lines.push(Shape::Fill { polygons, colour: self.style.colour(Ink::Text) });
    }
}
