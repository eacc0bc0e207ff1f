//! The key to the variants. In the plane of their shear they are mirror images of one cell.

use super::{Align, Ink, Pad, Point, Rect, closed};

/// A variant's shear in the sketches, about twice a real one's.
pub const SHEAR: f64 = 0.3;

/// The square cell and the pair that it becomes, in a column or a row to suit the area.
pub fn draw(area: Rect, pad: &mut Pad) {
    let (em, [x, y]) = (pad.style.em, area.centre());
    if area.height() > area.width() {
        let side = ((area.height() - 10.5 * em) / 3.0).min(4.0 * em);
        let top = y - 1.5 * side - 5.25 * em;
        pad.text("austenite", [x, top + 0.6 * em], Align::Middle, Ink::Text);
        let foot = top + 1.5 * em + side;
        cell([x, foot], side, [0.0, -1.0], Ink::Austenite, pad);
        pad.arrow([x, foot + 0.5 * em], [x, foot + 1.9 * em], Ink::Muted, 1.3);
        pad.text("light variant", [x, foot + 2.7 * em], Align::Middle, Ink::Text);
        let mirror = foot + 3.6 * em + side;
        pair([x, mirror], side, pad);
        pad.text("dark variant", [x, mirror + side + em], Align::Middle, Ink::Text);
        let remark = "one cell and its\nmirror image,\nin a sketch";
        pad.text(remark, [x, mirror + side + 2.5 * em], Align::Middle, Ink::Muted);
    } else {
        let (side, left) = ((0.45 * area.height()).min(2.4 * em), x - 11.0 * em);
        cell([left + 2.7 * em, y + 0.3 * side], side, [0.0, -1.0], Ink::Austenite, pad);
        let name = [left + 2.7 * em, y + 0.3 * side + 0.8 * em];
        pad.text("austenite", name, Align::Middle, Ink::Text);
        pad.arrow(
            [left + 4.8 * em, y - 0.2 * side],
            [left + 6.4 * em, y - 0.2 * side],
            Ink::Muted,
            1.3,
        );
        pair([left + 9.2 * em, y], side, pad);
        let words = left + 12.0 * em;
        pad.text("light variant, and", [words, y - 1.25 * em], Align::Start, Ink::Text);
        pad.text("dark mirror image", [words, y], Align::Start, Ink::Text);
        pad.text("in a sketch", [words, y + 1.25 * em], Align::Start, Ink::Muted);
    }
}

/// The two variants on either side of a twin boundary, which is their mirror.
fn pair([x, y]: Point, side: f64, pad: &mut Pad) {
    let foot = [x - 0.5 * SHEAR * side, y];
    pad.dashed(vec![[foot[0] - 0.95 * side, y], [foot[0] + 1.1 * side, y]], Ink::Boundaries);
    cell(foot, side, [SHEAR, -1.0], Ink::Majority, pad);
    cell(foot, side, [SHEAR, 1.0], Ink::Minority, pad);
}

/// It stands on the middle of one edge, and `edge` is the next one, in sides.
fn cell([x, y]: Point, side: f64, edge: Point, ink: Ink, pad: &mut Pad) {
    let corners = [[-0.5, 0.0], [0.5, 0.0], [0.5, 1.0], [-0.5, 1.0]]
        .map(|[along, up]| [x + side * (along + up * edge[0]), y + side * up * edge[1]]);
    pad.fill(corners.to_vec(), ink);
    pad.line(closed(corners.to_vec()), Ink::Text, 0.55);
    pad.dots(&corners, 0.17 * pad.style.em, Ink::Text);
}
