//! Two columns of forces, up and down, which always stand equally high.

use super::{Align, Ink, Pad, Rect};
use crate::page::Balance;

pub fn draw(balance: &Balance, area: Rect, pad: &mut Pad) {
    let em = pad.style.em;
    let width = (0.48 * area.width()).min(8.0 * em);
    let (floor, middle) = (area.bottom - 1.7 * em, area.centre()[0]);
    let scale = (floor - area.top - 1.5 * em) / balance.reach;
    if let Some(before) = balance.before {
        let level = floor - scale * before;
        pad.dashed(
            vec![[middle - 1.02 * width, level], [middle - 0.02 * width, level]],
            Ink::Boundaries,
        );
        pad.text(
            "before",
            [middle - 0.52 * width, level - 0.7 * em],
            Align::Middle,
            Ink::Boundaries,
        );
    }
    let sides = [(-1.0, "↑ up"), (1.0, "↓ down")];
    for (column, (side, direction)) in balance.columns().into_iter().zip(sides) {
        let x = middle + side * 0.52 * width;
        pad.text(direction, [x, floor + em], Align::Middle, Ink::Text);
        let mut bottom = floor;
        for (name, ink, force) in column {
            let top = bottom - scale * force;
            pad.fill(
                Rect { left: x - 0.5 * width, top, right: x + 0.5 * width, bottom }.corners(),
                ink,
            );
            if bottom - top > 1.1 * em {
                pad.text(name, [x, 0.5 * (top + bottom)], Align::Middle, Ink::Background);
            }
            bottom = top;
        }
    }
}
