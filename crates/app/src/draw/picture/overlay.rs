//! Lines and labels over the twins. A label is drawn only where it has room to itself.

use super::PictureArea;
use crate::{
    draw::{Align, Colour, Rect, Shape, Style, Text},
    page::{Ink, Point},
    twins::Picture,
};

/// In ems, across a dimension arrow.
pub const DIMENSION_WIDTH: f64 = 0.9;
const LEADING: f64 = 1.2;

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
        let padding = if self.plate.is_some() { size } else { 0.0 };
        let [along, across] = [length + 0.6 * padding, LEADING * lines * size + 0.25 * padding];
        if self.turned { [across, along] } else { [along, across] }
    }
}

pub fn around([x, y]: Point, [width, height]: Point) -> Rect {
    let [left, top] = [x - 0.5 * width, y - 0.5 * height];
    Rect { left, top, right: left + width, bottom: top + height }
}

pub fn meet(a: Rect, b: Rect) -> bool {
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

impl<'a> Overlay<'a> {
    pub fn new(picture: &'a Picture, placed: &'a PictureArea<'a>, style: Style) -> Self {
        Self { picture, placed, style, lines: Vec::new(), labels: Vec::new(), taken: Vec::new() }
    }

    pub fn finish(self, shapes: &mut Vec<Shape>) {
        shapes.extend(self.lines);
        shapes.extend(self.labels);
    }

    /// Whether it is all in view and clear of everything so far.
    pub fn is_free(&self, rect: Rect) -> bool {
        let area = self.placed.area.grown(1e-6);
        area.contains([rect.left, rect.top])
            && area.contains([rect.right, rect.bottom])
            && !self.taken.iter().any(|other| meet(rect, *other))
    }

    /// Keeps later labels off it.
    pub fn reserve(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    /// Tells whether there was room.
    pub fn label(&mut self, label: Label, centre: Point) -> bool {
        let plate = around(centre, label.extent(self.style));
        let has_room = self.is_free(plate);
        if has_room {
            self.reserve(plate);
            self.write(label, centre);
        }
        has_room
    }

    /// The nearest to `x` that a label can be centred.
    pub fn kept_in_view(&self, label: Label, x: f64) -> f64 {
        let (area, half) = (self.placed.area, 0.5 * label.extent(self.style)[0]);
        x.min(area.right - half).max(area.left + half)
    }

    /// Centres a label between two `x`, at the first of these shares of the height that has room.
    pub fn label_within(&mut self, label: Label, [left, right]: [f64; 2], heights: &[f64]) -> bool {
        let ([width, height], area) = (label.extent(self.style), self.placed.area);
        let margin = 0.5 * height + 0.3 * self.style.em;
        width <= right - left
            && heights.iter().any(|share| {
                let y = area.top + (share * area.height()).max(margin).min(area.height() - margin);
                self.label(label, [0.5 * (left + right), y])
            })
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

    /// Lines with a border, so that they show on both variants. Their width is in pens.
    pub fn strokes(&mut self, paths: &[&[Point]], width: f64) {
        let style = self.style;
        for (ink, pens) in [(Ink::Background, width + 1.4), (Ink::Text, width)] {
            for path in paths {
                self.lines.push(Shape::line(path.to_vec(), style.colour(ink), pens * style.pen()));
            }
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

    /// A dimension arrow with a bar at each end, and heads where it is long enough for them.
    pub fn dimension(&mut self, from: Point, to: Point) {
        let (em, length) = (self.style.em, (to[0] - from[0]).hypot(to[1] - from[1]));
        let along = [0, 1].map(|axis| (to[axis] - from[axis]) / length.max(1e-9));
        let at = |ahead: f64, aside: f64| {
            [
                from[0] + ahead * along[0] - aside * along[1],
                from[1] + ahead * along[1] + aside * along[0],
            ]
        };
        let (bar, head) = (0.5 * DIMENSION_WIDTH * em, (0.6 * em).min(0.33 * length));
        let [near_bar, far_bar] = [0.0, length].map(|end| [at(end, -bar), at(end, bar)]);
        let heads = [(0.1 * em, head), (length - 0.1 * em, length - head)].map(|(tip, base)| {
            [at(tip, 0.0), at(base, -0.3 * head), at(base, 0.3 * head), at(tip, 0.0)]
        });
        let paths: [&[Point]; 5] = [&[from, to], &near_bar, &far_bar, &heads[0], &heads[1]];
        if length < 1.3 * em {
            return self.strokes(&paths[..3], 0.8);
        }
        self.strokes(&paths, 0.9);
        let polygons = heads.map(Vec::from).into();
        self.lines.push(Shape::Fill { polygons, colour: self.style.colour(Ink::Text) });
    }
}
