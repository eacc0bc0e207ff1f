//! A ruler on which each step is ten times the last, with familiar things for scale.

use super::{Align, Ink, Pad, Point, Rect, Shape, Text, circle, closed, traced};
use crate::page::Ruler;
use std::f64::consts::TAU;

/// Its ends, in metres.
const SPAN: [f64; 2] = [5e-8, 2e-2];
const TICKS: [(f64, &str); 6] = [
    (1e-7, "100 nm"),
    (1e-6, "1 µm"),
    (1e-5, "10 µm"),
    (1e-4, "100 µm"),
    (1e-3, "1 mm"),
    (1e-2, "1 cm"),
];

/// Draws within one em of a centre.
type Icon = fn(&dyn Fn(Point) -> Point, &mut Pad);

/// Typical sizes; a hair's and a bacterium's are their widths.
const THINGS: [(f64, &str, Icon); 6] = [
    (1e-7, "virus", virus),
    (1e-6, "bacterium", bacterium),
    (8e-6, "blood cell", blood_cell),
    (7e-5, "hair", hair),
    (4e-4, "salt grain", salt),
    (5e-3, "ant", ant),
];

pub fn draw(ruler: &Ruler, area: Rect, pad: &mut Pad) {
    let em = pad.style.em;
    let x = |metres: f64| {
        let share = (metres / SPAN[0]).ln() / (SPAN[1] / SPAN[0]).ln();
        area.left + 0.5 * em + (area.width() - em) * share.clamp(0.0, 1.0)
    };
    let is_crowded = area.width() < 38.0 * em;
    let axis = area.bottom - if is_crowded { 6.0 } else { 4.9 } * em;
    pad.line(vec![[area.left, axis], [area.right, axis]], Ink::Text, 0.9);
    for (metres, label) in TICKS {
        pad.line(vec![[x(metres), axis], [x(metres), axis + 0.4 * em]], Ink::Text, 0.9);
        pad.text(label, [x(metres), axis + 1.05 * em], Align::Middle, Ink::Text);
    }
    for (index, (metres, name, icon)) in THINGS.into_iter().enumerate() {
        let centre = [x(metres), axis + 2.8 * em];
        icon(&|[right, down]| [centre[0] + right * em, centre[1] + down * em], pad);
        let drop = if is_crowded && index % 2 == 1 { 2.7 } else { 1.6 };
        pad.text(name, [centre[0], centre[1] + drop * em], Align::Middle, Ink::Muted);
    }

    let pitch = ((axis - area.top) / (ruler.pins.len() as f64 + 0.2)).min(3.4 * em);
    let rows = (1..=ruler.pins.len()).rev().map(|row| axis - pitch * (row as f64 - 0.55));
    let pins: Vec<_> = ruler.pins.iter().zip(rows).collect();
    for (pin, y) in &pins {
        pad.line(vec![[x(pin.metres), *y], [x(pin.metres), axis]], Ink::Model, 0.5);
    }
    for (pin, y) in pins {
        let (from, to) = (x(pin.reference), x(pin.metres));
        let mut words = pin.reading();
        if (pin.metres / pin.reference - 1.0).abs() > 1e-3 {
            words += &format!("  ({})", pin.growth());
            pad.line(circle([from, y], 0.22 * em), Ink::Muted, 0.7);
        }
        if (to - from).abs() > em {
            let step = (to - from).signum() * em;
            pad.arrow([from + 0.25 * step, y], [to - 0.4 * step, y], Ink::Muted, 1.2);
        }
        pad.disc([to, y], 0.33 * em, Ink::Model);
        let half = 0.5 * Text::width(&words, em);
        let at = [to.min(area.right - half).max(area.left + half), y - 0.95 * em];
        let plate = Rect {
            left: at[0] - half,
            top: at[1] - 0.55 * em,
            right: at[0] + half,
            bottom: y - 0.4 * em,
        };
        pad.shapes.push(Shape::fill(plate.corners(), pad.style.colour(Ink::Background)));
        pad.text(&words, at, Align::Middle, Ink::Model);
    }
}

fn virus(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    pad.disc(at([0.0, 0.0]), 0.5 * pad.style.em, Ink::Muted);
    for spike in 0..9 {
        let (sin, cos) = (f64::from(spike) * TAU / 9.0).sin_cos();
        pad.line(vec![at([0.0, 0.0]), at([0.75 * cos, 0.75 * sin])], Ink::Muted, 0.6);
        pad.disc(at([0.75 * cos, 0.75 * sin]), 0.11 * pad.style.em, Ink::Muted);
    }
}

fn bacterium(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    let body = vec![at([-0.1, 0.0]), at([0.7, -0.3])];
    pad.shapes.push(Shape::line(body, pad.style.colour(Ink::Muted), 0.7 * pad.style.em));
    let tail = traced(16, |t| at([-0.3 - 0.9 * t, 0.1 + 0.35 * t + 0.14 * (9.0 * t).sin()]));
    pad.line(tail, Ink::Muted, 0.6);
}

fn blood_cell(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    pad.disc(at([0.0, 0.0]), 0.78 * pad.style.em, Ink::Muted);
    pad.disc(at([0.0, 0.0]), 0.36 * pad.style.em, Ink::Austenite);
}

fn hair(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    pad.line(
        traced(16, |t| at([0.9 * t - 0.45 - 0.25 * (TAU * t).sin(), 0.8 - 1.6 * t])),
        Ink::Muted,
        1.3,
    );
}

fn salt(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    let rim = [[0.0, -0.8], [0.7, -0.4], [0.7, 0.4], [0.0, 0.8], [-0.7, 0.4], [-0.7, -0.4]].map(at);
    pad.fill(rim.to_vec(), Ink::Austenite);
    pad.line(closed(rim.to_vec()), Ink::Muted, 0.7);
    pad.line(vec![rim[1], at([0.0, 0.0]), rim[3], at([0.0, 0.0]), rim[5]], Ink::Muted, 0.7);
}

fn ant(at: &dyn Fn(Point) -> Point, pad: &mut Pad) {
    for (x, y, radius) in
        [(-0.7, 0.0, 0.4), (-0.05, -0.05, 0.24), (0.2, -0.1, 0.2), (0.65, -0.2, 0.28)]
    {
        pad.disc(at([x, y]), radius * pad.style.em, Ink::Muted);
    }
    for leg in [-0.6, 0.05, 0.7] {
        pad.line([[0.0, 0.0], [0.6 * leg, 0.3], [leg, 0.75]].map(at).to_vec(), Ink::Muted, 0.6);
    }
    pad.line([[0.7, -0.3], [0.8, -0.75], [1.15, -0.7]].map(at).to_vec(), Ink::Muted, 0.6);
}
