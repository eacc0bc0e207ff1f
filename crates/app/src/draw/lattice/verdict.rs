//! Says what becomes of the misfit, on a card that points at it.

use super::{Placed, plate};
use crate::{
    draw::{Align, Rect, Shape, Text},
    page::{Fit, Ink, Point},
};

/// From one line of text to the next, in units of its size.
const LEADING: f64 = 1.25;

/// What the misfit is, and what becomes of it.
fn wording(placed: &Placed) -> [&'static str; 3] {
    let close_up = placed.close_up;
    let name = match close_up.fit() {
        Fit::Sawtooth => return ["they fit", "only a small", "sawtooth is left"],
        _ if placed.hides_misfit() => "hidden slip",
        Fit::Gap => "gap",
        Fit::Overlap => "overlap",
    };
    if (close_up.fraction - close_up.plane.lambda).abs() < 0.05 {
        [name, "misfit still", "grows, slowly"]
    } else {
        [name, "misfit grows", "without bound"]
    }
}

pub fn draw(placed: &Placed, shapes: &mut Vec<Shape>) {
    let Placed { close_up, area, style, origin, .. } = *placed;
    let lines = wording(placed);
    let colour = style.colour(Ink::Misfit);
    let room = area.right - origin[0];
    let width_in_em = Text::width("sawtooth is left", 1.0) + 0.6;
    let size =
        (0.56 * room / width_in_em).min(area.height() / 14.0).clamp(style.em, 1.35 * style.em);
    let (width, height) = (width_in_em * size, (3.0 * LEADING + 0.5) * size);

    let right = area.right - (0.12 * (room - width)).max(0.3 * style.em);
    // Past the labels at the near end, but short of the far end, where an overlap is widest.
    let start = if close_up.fraction > 0.0 {
        (0.55 * area.height() - 0.5 * height).max(0.3 * area.height() + style.em)
    } else {
        2.4 * style.em
    };
    let start = start.min(area.height() - height - 0.3 * style.em);
    let y = origin[1] + (start + 0.5 * height) * placed.rise.signum();
    let card = Rect { left: right - width, top: y - 0.5 * height, right, bottom: y + 0.5 * height };
    let target = pointed_at(placed);
    let leader = vec![[card.left, target[1].clamp(card.top, card.bottom)], target];
    let strong = colour.towards(style.colour(Ink::Text), 0.25);
    shapes.push(Shape::line(leader, colour, style.pen()));
    shapes.extend(plate(card, style.colour(Ink::Background), colour, style.pen()));
    for (i, line) in lines.into_iter().enumerate() {
        let at = [card.centre()[0], y + (i as f64 - 1.0) * LEADING * size];
        let text = Text { size, ..style.text(line, at, Align::Middle) };
        shapes.push(Shape::Text(if i == 0 {
            Text { size: 1.2 * size, colour: strong, ..text }
        } else {
            text
        }));
    }
}

/// A point of the misfit, beyond the card.
fn pointed_at(placed: &Placed) -> Point {
    let Placed { close_up, origin, .. } = *placed;
    let mut y = if close_up.fraction > 0.0 { 0.75 } else { 0.28 };
    if close_up.fit() == Fit::Sawtooth {
        // The tip of a tooth.
        let whole = (0.88 / close_up.period() - close_up.fraction).floor();
        y = (whole + close_up.fraction) * close_up.period();
    }
    let [_, level] = placed.austenite([0.0, y]);
    let edge = if placed.hides_misfit() {
        placed.band_at(y)[0]
    } else {
        let [first, last] = [0.0, 1.0].map(|y| placed.mean_martensite([0.0, y]));
        first[0] + (last[0] - first[0]) * (level - first[1]) / (last[1] - first[1])
    };
    // The leader stops at the rim, so that it is not taken for a tie.
    [origin[0] + (edge - origin[0]).max(0.25 * placed.style.em), level]
}
