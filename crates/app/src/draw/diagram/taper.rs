//! One branching cell between coarse twins and fine ones, and what its tilted boundaries cost.

use super::{Align, Ink, Pad, Rect, Shape, closed};
use crate::{page::Taper, state::Param};

pub fn draw(taper: &Taper, area: Rect, pad: &mut Pad) {
    let (em, range) = (pad.style.em, Param::Slenderness.spec().range);
    let h = ((area.width() - 4.4 * em) / (range.max + 0.6)).min((area.height() - 7.5 * em) / 4.0);
    let top = area.centre()[1] - 2.0 * h - 1.9 * em;
    let twins = Rect {
        left: area.left + 2.4 * em,
        top,
        right: area.right - 2.0 * em,
        bottom: top + 4.0 * h,
    };
    let [start, end] = [-0.5, 0.5].map(|side| twins.centre()[0] + side * taper.slenderness * h);

    // Each dark twin by its middle, and its half-thickness on either side of the cell.
    let thin = 0.5 * (1.0 - taper.lambda) * h;
    let band = |row: u32| {
        let (y, before) =
            (top + h * f64::from(row), if row.is_multiple_of(2) { 2.0 * thin } else { 0.0 });
        let edge = [[twins.left, before], [start, before], [end, thin], [twins.right, thin]];
        let upper = edge.map(|[x, half]| [x, y - half]);
        upper.into_iter().chain(edge.into_iter().rev().map(|[x, half]| [x, y + half])).collect()
    };
    pad.fill(twins.corners(), Ink::Majority);
    let dark = Shape::Fill {
        polygons: (0..=4).map(band).collect(),
        colour: pad.style.colour(Ink::Minority),
    };
    pad.shapes.push(Shape::Clip { outline: twins.corners(), shapes: vec![dark] });
    for (row, before, side) in
        [(0.0, 2.0, 1.0), (1.0, 0.0, -1.0), (1.0, 0.0, 1.0), (2.0, 2.0, -1.0)]
    {
        let y = top + h * row;
        pad.line(
            vec![[start, y + side * before * thin], [end, y + side * thin]],
            Ink::Elastic,
            1.8,
        );
    }
    pad.dashed(
        closed(Rect { left: start, right: end, bottom: top + 2.0 * h, top }.corners()),
        Ink::Text,
    );

    pad.dimension([start, top - 0.6 * em], [end, top - 0.6 * em], Ink::Text);
    pad.text("ℓ", [twins.centre()[0], top - 1.3 * em], Align::Middle, Ink::Text);
    let [left, right] = [twins.left - 0.5 * em, twins.right + 0.5 * em];
    pad.dimension([left, top], [left, top + 2.0 * h], Ink::Text);
    pad.text("2h", [left - 0.4 * em, top + h], Align::End, Ink::Text);
    pad.dimension([right, top], [right, top + h], Ink::Text);
    pad.text("h", [right + 0.4 * em, top + 0.5 * h], Align::Start, Ink::Text);

    let tip = [start - 0.3 * em, top + h];
    pad.arrow([tip[0] - 1.3 * em, tip[1]], tip, Ink::Minority, 1.1);
    pad.text("needle", [tip[0] - 1.6 * em, tip[1]], Align::End, Ink::Minority);

    let line = twins.bottom + 1.1 * em;
    pad.text(
        "boundaries tilt in proportion to h/ℓ",
        [twins.left, line],
        Align::Start,
        Ink::Elastic,
    );
    if !taper.shows_cost {
        let remark = "from the level plane, on which they would fit";
        pad.text(remark, [twins.left, line + 1.3 * em], Align::Start, Ink::Elastic);
        return;
    }
    let cost = format!("energy per volume, {}", taper.cost());
    pad.text(&cost, [twins.left, line + 1.6 * em], Align::Start, Ink::Elastic);
    let track = Rect { top: line + 2.5 * em, bottom: line + 3.5 * em, ..twins };
    let share = taper.energy() / Taper { slenderness: range.min, ..*taper }.energy();
    pad.fill(track.corners(), Ink::Grid);
    pad.fill(Rect { right: track.left + share * track.width(), ..track }.corners(), Ink::Elastic);
}
