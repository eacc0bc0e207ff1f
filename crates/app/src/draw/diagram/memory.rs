//! A wire that is cooled, bent and heated, beside its lattice in the plane of shear.

use super::{Align, Ink, Pad, Point, Rect, Shape, Text, cells, circle, closed, traced};
use crate::{
    draw::Colour,
    state::{Memory, Param},
};

const ROWS: u32 = 12;
const COLUMNS: u32 = 7;
/// The rows in a pair of twins.
const PERIOD: u32 = 4;
/// The angle through which one variant alone bends the wire, and that which a full load adds elastically.
const BEND: [f64; 2] = [1.05, 0.1];

pub fn draw(memory: Memory, area: Rect, pad: &mut Pad) {
    let em = pad.style.em;
    let size = (area.width() / 31.0).min(1.3 * em);
    let at = [area.centre()[0], area.top + 0.7 * size];
    pad.shapes
        .push(Shape::Text(Text { size, ..pad.style.text(memory.story(), at, Align::Middle) }));

    let mut body = Rect { top: area.top + 2.2 * size, ..area };
    if area.width() > 42.0 * em && area.height() > 19.0 * em {
        body.right -= 9.0 * em;
        cells::draw(Rect { left: body.right, right: area.right, ..body }, pad);
    } else if area.height() > 22.0 * em {
        body.bottom -= 5.6 * em;
        cells::draw(Rect { top: body.bottom + 0.4 * em, bottom: area.bottom, ..body }, pad);
    }
    let divide = body.left + 0.47 * body.width();
    let figures = Rect { bottom: body.bottom - 1.7 * em, ..body };
    let (left, right) = (Rect { right: divide, ..figures }, Rect { left: divide, ..figures });
    let cell = (right.width() / (f64::from(COLUMNS) + cells::SHEAR * f64::from(ROWS) + 0.6))
        .min(right.height() / (f64::from(ROWS) + 0.3));
    let [half_width, half_height] = [COLUMNS, ROWS].map(|count| 0.5 * cell * f64::from(count));
    let [x, y] = right.centre();
    let outline = Rect {
        left: x - half_width,
        top: y - half_height,
        right: x + half_width,
        bottom: y + half_height,
    };

    let stand = Rect { top: outline.top, bottom: outline.bottom, ..left };
    let behind = pad.shapes.len();
    thermometer(memory, stand, pad);
    let (lens, radius) = wire(memory, Rect { left: stand.left + 1.5 * em, ..stand }, pad);
    let (faint, pen) = (pad.style.colour(Ink::Austenite), pad.style.pen());
    for (side, y) in [(-1.0, outline.top), (1.0, outline.bottom)] {
        let ray = vec![[lens[0] + 0.7 * radius, lens[1] + 0.7 * side * radius], [outline.left, y]];
        pad.shapes.insert(behind, Shape::line(ray, faint, pen));
    }
    lattice(memory, outline, pad);
    let names = outline.bottom + 1.2 * em;
    pad.text("a wire", [stand.centre()[0] + 0.75 * em, names], Align::Middle, Ink::Muted);
    pad.text("its atoms, in a sketch", [x, names], Align::Middle, Ink::Muted);
}

fn thermometer(memory: Memory, area: Rect, pad: &mut Pad) {
    let (style, em) = (pad.style, pad.style.em);
    let (x, bulb) = (area.left + 1.4 * em, area.bottom - 0.7 * em);
    let top = bulb - 0.42 * area.height();
    let warmth = memory.temperature / Param::Temperature.spec().range.max;
    let colour =
        style.colour(Ink::Shrinkage).towards(style.colour(Ink::Growth), memory.transformed());
    for (ink, rim) in [(Ink::Muted, 0.22 * em), (Ink::Background, 0.13 * em)] {
        pad.shapes.push(Shape::line(
            vec![[x, top], [x, bulb]],
            style.colour(ink),
            0.35 * em + 2.0 * rim,
        ));
        pad.disc([x, bulb], 0.45 * em + rim, ink);
    }
    let level = bulb + (top - bulb) * (0.2 + 0.8 * warmth);
    pad.shapes.push(Shape::line(vec![[x, level], [x, bulb]], colour, 0.35 * em));
    pad.shapes.push(Shape::disc([x, bulb], 0.45 * em, colour));
}

/// Clamped at its foot, and bent to an arc. Returns the centre and radius of a lens on it.
fn wire(memory: Memory, area: Rect, pad: &mut Pad) -> (Point, f64) {
    let em = pad.style.em;
    let foot = [area.centre()[0], area.bottom - 0.9 * em];
    let length = (area.height() - 1.4 * em).min(0.92 * area.width());
    let angle = BEND[0] * memory.lean() + BEND[1] * memory.load + 1e-6;
    let along = |share: f64| {
        let (sin, cos) = (angle * share).sin_cos();
        [foot[0] + length * (1.0 - cos) / angle, foot[1] - length * sin / angle]
    };
    pad.dashed(vec![foot, [foot[0], foot[1] - length]], Ink::Muted);
    let width = (0.035 * length).max(0.45 * em);
    let [light, dark] = [Ink::Majority, Ink::Minority].map(|ink| shade(memory, ink, pad));
    pad.shapes.push(Shape::line(
        traced(32, along),
        pad.style.colour(Ink::Text),
        width + pad.style.pen(),
    ));
    pad.shapes.push(Shape::line(traced(32, along), light, width));
    // Its stripes are only a reminder of the twins, which are far too fine to see.
    let stripes = (0..12).map(|i| {
        let ends = [0.5 * (1.0 + memory.bias), 1.0].map(|phase| (f64::from(i) + phase) / 12.0);
        let edge = |share: f64, side: f64| {
            let ([x, y], (sin, cos)) = (along(share), (angle * share).sin_cos());
            [x + 0.5 * side * width * cos, y + 0.5 * side * width * sin]
        };
        vec![edge(ends[0], -1.0), edge(ends[0], 1.0), edge(ends[1], 1.0), edge(ends[1], -1.0)]
    });
    pad.shapes.push(Shape::Fill { polygons: stripes.collect(), colour: dark });
    let clamp = Rect { left: foot[0] - 1.6 * em, top: foot[1], right: foot[0] + 1.6 * em, ..area };
    pad.fill(clamp.corners(), Ink::Muted);

    let lens = along(0.45);
    pad.line(circle(lens, 1.3 * width), Ink::Muted, 0.7);
    if memory.load.abs() > 0.02 {
        let ([x, y], side) = (along(0.95), memory.load.signum());
        let tip = x - side * 1.4 * width;
        let tail = tip - 0.3 * length * memory.load;
        pad.arrow([tail, y], [tip, y], Ink::Text, 2.6);
        pad.text("push", [tip - side * 1.8 * em, y - 1.1 * em], Align::Middle, Ink::Text);
    }
    (lens, 1.3 * width)
}

fn shade(memory: Memory, variant: Ink, pad: &Pad) -> Colour {
    pad.style.colour(Ink::Austenite).towards(pad.style.colour(variant), memory.transformed())
}

/// `outline` is its shape as austenite.
fn lattice(memory: Memory, outline: Rect, pad: &mut Pad) {
    let cell = outline.height() / f64::from(ROWS);
    let (period, middle) = (f64::from(PERIOD), 0.5 * f64::from(ROWS));
    // Each light twin starts a row below a whole period from the middle, and grows upwards.
    let thickness = 0.5 * period * (1.0 + memory.bias);
    let light_below = |height: f64| {
        let (whole, rest) = ((height + 1.0).div_euclid(period), (height + 1.0).rem_euclid(period));
        whole * thickness + rest.min(thickness)
    };
    let node = |column: f64, height: f64| {
        let surplus = 2.0 * (light_below(height) - light_below(0.0)) - height;
        let shift = cells::SHEAR * memory.transformed() * surplus;
        [outline.left + cell * (column + shift), outline.centre()[1] - cell * height]
    };
    let starts = (-2..=2).map(|i| period * f64::from(i) - 1.0);
    let kinks: Vec<f64> = starts
        .flat_map(|start| [start, start + thickness].map(|y| y.clamp(-middle, middle)))
        .collect();
    let width = f64::from(COLUMNS);
    for (index, ends) in kinks.windows(2).enumerate() {
        let band = vec![
            node(0.0, ends[0]),
            node(width, ends[0]),
            node(width, ends[1]),
            node(0.0, ends[1]),
        ];
        let variant = if index % 2 == 0 { Ink::Majority } else { Ink::Minority };
        pad.shapes.push(Shape::fill(band, shade(memory, variant, pad)));
    }
    pad.dashed(closed(outline.corners()), Ink::Muted);
    // Halfway between the variants' colours, a line shows on both.
    let bond = pad.style.colour(Ink::Majority).towards(pad.style.colour(Ink::Minority), 0.5);
    let pen = 0.6 * pad.style.pen();
    let mut atoms = Vec::new();
    for column in (0..=COLUMNS).map(f64::from) {
        pad.shapes.push(Shape::line(kinks.iter().map(|y| node(column, *y)).collect(), bond, pen));
    }
    for height in (0..=ROWS).map(|row| f64::from(row) - middle) {
        pad.shapes.push(Shape::line(vec![node(0.0, height), node(width, height)], bond, pen));
        atoms.extend((0..=COLUMNS).map(|column| node(f64::from(column), height)));
    }
    for (ink, radius) in [(Ink::Background, 0.13 * cell), (Ink::Text, 0.095 * cell)] {
        pad.dots(&atoms, radius, ink);
    }
}
