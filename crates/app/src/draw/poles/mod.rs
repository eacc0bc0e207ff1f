//! Paints habit-plane normals in the standard triangle, with the whole projection beside it.

mod badges;

use super::{Align, Rect, Shape, Style, Text};
use crate::page::{Ink, Point, PoleFamily, Poles};
use badges::distance;

type Direction = [f64; 3];

const CORNERS: [Direction; 3] = [[0.0, 0.0, 1.0], [0.0, 1.0, 1.0], [1.0, 1.0, 1.0]];
/// The projected triangle's width and height.
const EXTENT: Point = [0.4143, 0.3661];
/// Poles on the triangle's rim, and where their names stand, in units of the text's size.
const LANDMARKS: [(&str, Direction, Point); 6] = [
    ("001", CORNERS[0], [0.0, 1.0]),
    ("011", CORNERS[1], [0.0, 1.0]),
    ("111", CORNERS[2], [1.5, -0.2]),
    ("012", [0.0, 1.0, 2.0], [0.0, 1.0]),
    ("112", [1.0, 1.0, 2.0], [-1.2, -0.7]),
    ("122", [1.0, 2.0, 2.0], [1.6, 0.0]),
];
/// A numbered badge's radius, in units of the text's size.
const BADGE: f64 = 0.8;

/// A projection's place on the canvas.
#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radius: f64,
}

struct Layout {
    triangle: Disc,
    whole: Option<Disc>,
    /// Each family's pole, and the centre of its badge.
    poles: Vec<Point>,
    badges: Vec<Point>,
}

pub fn draw(poles: &Poles, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let layout = Layout::new(poles, size, style.em);
    let (pen, muted) = (style.pen(), style.colour(Ink::Muted));
    let rim = layout.triangle.standard_triangle();
    shapes.push(Shape::fill(rim.clone(), style.colour(Ink::Grid)));
    shapes.push(Shape::line(rim, muted, 0.8 * pen));
    for (name, direction, offset) in LANDMARKS {
        shapes.push(Shape::disc(layout.triangle.pixel(direction), 1.3 * pen, muted));
        let at = layout.triangle.beside(direction, offset, style.em);
        shapes.push(Shape::Text(Text { colour: muted, ..style.text(name, at, Align::Middle) }));
    }
    if let Some(disc) = layout.whole {
        whole(disc, poles.families.iter().find(|family| family.is_chosen), style, shapes);
    }
    for (pole, badge) in layout.poles.iter().zip(&layout.badges) {
        shapes.push(Shape::line(vec![*pole, *badge], muted, 0.6 * pen));
    }
    // The chosen family goes on top.
    for is_chosen in [false, true] {
        for (i, family) in poles.families.iter().enumerate() {
            if family.is_chosen == is_chosen {
                marker(family, layout.poles[i], layout.badges[i], style, shapes);
            }
        }
    }
}

/// The family whose badge is under the pointer, or else the one with a badge or pole nearest to it.
pub fn family_at(poles: &Poles, size: Point, style: Style, pointer: Point) -> Option<usize> {
    Layout::new(poles, size, style.em).family_at(pointer, style.em)
}

/// The chosen family is solid, with a larger pole; the others are hollow.
fn marker(family: &PoleFamily, pole: Point, badge: Point, style: Style, shapes: &mut Vec<Shape>) {
    let (pen, radius, background) = (style.pen(), BADGE * style.em, style.colour(Ink::Background));
    let mut text = style.text(&family.label, badge, Align::Middle);
    if family.is_chosen {
        let colour = style.colour(Ink::Model);
        text.colour = background;
        shapes.extend([
            Shape::disc(pole, 2.9 * pen, background),
            Shape::line(vec![pole, badge], colour, 1.2 * pen),
            Shape::disc(pole, 2.3 * pen, colour),
            Shape::disc(badge, radius + 0.5 * pen, colour),
        ]);
    } else {
        shapes.extend([
            Shape::disc(pole, 1.6 * pen, text.colour),
            Shape::disc(badge, radius, text.colour),
            Shape::disc(badge, radius - 0.6 * pen, background),
        ]);
    }
    shapes.push(Shape::Text(text));
}

/// The whole projection with its mirror planes, and every member of the chosen family.
fn whole(disc: Disc, chosen: Option<&PoleFamily>, style: Style, shapes: &mut Vec<Shape>) {
    let faint = style.colour(Ink::Background).towards(style.colour(Ink::Muted), 0.45);
    shapes.push(Shape::fill(disc.standard_triangle(), faint));
    for [h, k] in [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]] {
        let (start, quarter, half) = ([h, k, 0.0], [-k, h, 0.0], [-h, -k, 0.0]);
        let spokes = [start, CORNERS[0], [h - k, h + k, 0.0]].map(|end| disc.pixel(end));
        shapes.push(Shape::line(spokes.to_vec(), faint, 1.0));
        shapes.push(Shape::line(disc.arcs(&[start, [-k, h, 1.0], half]), faint, 1.0));
        shapes.push(Shape::line(disc.arcs(&[start, quarter]), style.colour(Ink::Muted), 1.0));
    }
    if let Some(family) = chosen {
        let radius = (0.045 * disc.radius).min(0.25 * style.em);
        for member in family.members() {
            shapes.push(Shape::disc(disc.pixel(member), radius, style.colour(Ink::Model)));
        }
        let text =
            style.text(&format!("family {}", family.label), disc.caption(style.em), Align::Middle);
        shapes.push(Shape::Text(Text { colour: style.colour(Ink::Model), ..text }));
    }
}

impl Layout {
    /// Does not depend on which family is chosen, so that nothing moves at a click.
    fn new(poles: &Poles, [width, height]: Point, em: f64) -> Self {
        let [left, right, top, bottom] = [1.4, 3.2, 1.0, 1.8].map(|margin| margin * em);
        let room = [width - left - right, height - top - bottom];
        let radius = (room[0] / EXTENT[0]).min(room[1] / EXTENT[1]).max(1.0);
        let spare = [0, 1].map(|i| room[i] - radius * EXTENT[i]);
        // Spare width goes first to the whole projection, in the corner above the sloping side.
        let indent = spare[0].min(0.15 * radius);
        let corner = [0.5 * (spare[0] - indent) + 0.4 * em, 0.5 * spare[1] + 0.4 * em];
        let centre = [left + 0.5 * (spare[0] + indent), height - bottom - 0.5 * spare[1]];
        let triangle = Disc { centre, radius };
        let clear = centre[0] + centre[1] - corner[0] - corner[1] - 3.6 * em;
        let small = (clear / 3.45).min(0.36 * radius * EXTENT[1]);
        let whole = (small > 2.4 * em)
            .then_some(Disc { centre: corner.map(|edge| edge + small), radius: small });

        // Discs that badges keep out of.
        let mut taken = Vec::new();
        for (_, direction, offset) in LANDMARKS {
            let [x, y] = triangle.beside(direction, offset, em);
            taken.push((triangle.pixel(direction), 0.3 * em));
            taken.extend([-0.5, 0.5].map(|side| ([x + side * em, y], 0.65 * em)));
        }
        if let Some(disc) = whole {
            let [x, y] = disc.caption(em);
            taken.push((disc.centre, disc.radius));
            taken.extend([-2.0, -1.0, 0.0, 1.0, 2.0].map(|side| ([x + side * em, y], 0.7 * em)));
        }
        let poles: Vec<Point> =
            poles.families.iter().map(|family| triangle.pixel(family.standard())).collect();
        let canvas = Rect { left: 0.0, top: 0.0, right: width, bottom: height };
        let badges = badges::place(&poles, &taken, canvas, BADGE * em);
        Self { triangle, whole, poles, badges }
    }

    fn family_at(&self, pointer: Point, em: f64) -> Option<usize> {
        let (mut found, mut nearest) = (None, 0.9 * em);
        for (i, (pole, badge)) in self.poles.iter().zip(&self.badges).enumerate() {
            let away = distance(pointer, *pole).min(distance(pointer, *badge) - BADGE * em);
            if away < nearest {
                (found, nearest) = (Some(i), away);
            }
        }
        found
    }
}

impl Disc {
    fn pixel(self, direction: Direction) -> Point {
        let [x, y] = Poles::project(direction);
        [self.centre[0] + self.radius * x, self.centre[1] - self.radius * y]
    }

    fn beside(self, direction: Direction, offset: Point, em: f64) -> Point {
        let [x, y] = self.pixel(direction);
        [x + offset[0] * em, y + offset[1] * em]
    }

    fn caption(self, em: f64) -> Point {
        [self.centre[0] - 0.15 * self.radius, self.centre[1] + self.radius + 0.8 * em]
    }

    /// Along great circles, from each direction to the next.
    fn arcs(self, stops: &[Direction]) -> Vec<Point> {
        let mut points = Vec::new();
        for leg in stops.windows(2) {
            for step in 0..=16 {
                let share = f64::from(step) / 16.0;
                points.push(
                    self.pixel([0, 1, 2].map(|i| leg[0][i] + share * (leg[1][i] - leg[0][i]))),
                );
            }
        }
        points
    }

    fn standard_triangle(self) -> Vec<Point> {
        self.arcs(&[CORNERS[0], CORNERS[1], CORNERS[2], CORNERS[0]])
    }
}

#[cfg(test)]
mod tests;
