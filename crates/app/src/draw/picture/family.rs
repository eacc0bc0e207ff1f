//! Picks out one stripe, and counts the stripes that it has become on the way to the interface.

use super::{
    overlay::{Label, Overlay, ramp},
    twins::Twins,
};
use crate::{
    draw::{Shape, Style},
    page::Ink,
    twins::Family,
};

/// In pixels along the interface. Stripes any closer cannot be counted, so their number fades.
const COUNTABLE: [f64; 2] = [6.8, 7.0];

/// The rest is dimmed, so the family differs in contrast as well as in colour.
pub fn paint(families: &[Family], twins: &Twins, style: Style) -> Vec<Shape> {
    let dimmed = |ink: Ink| style.colour(ink).towards(style.colour(Ink::Background), 0.72);
    let rest = [dimmed(Ink::Majority), dimmed(Ink::Minority)];
    twins.paint_families(families, style.colour(Ink::Followed), rest)
}

pub fn count(overlay: &mut Overlay, family: &Family, twins: &Twins) {
    let Overlay { placed, style, .. } = *overlay;
    for (generation, x) in family.generations().into_iter().enumerate() {
        let [low, high] = family.bounds(x).map(|y| placed.pixel(x, y));
        let stripes = family.stripes(&twins.needles, x);
        let words = if stripes == 1 { "1 stripe".into() } else { stripes.to_string() };
        let label = Label { size: 1.15, ..Label::inverse(&words, Ink::Text) };
        let [width, height] = label.extent(style);
        // The numbers crowd towards the interface, so they stand above and below in turn.
        let centre = if generation % 2 == 0 {
            [high[0], high[1] - 0.5 * height]
        } else {
            [low[0], low[1] + 0.5 * height]
        };
        let centre =
            [centre[0] - (0.5 * width - 0.4 * style.em) * placed.window.lean.min(1.0), centre[1]];
        let pitch = (low[1] - high[1]) / f64::from(1 << generation.min(30));
        let in_view = ramp(placed.area.bottom - low[1], [-0.3 * style.em, 0.0]);
        overlay.faded(family.opacity * in_view * ramp(pitch, COUNTABLE), &|overlay| {
            let opacity = overlay.label(label, centre);
            // A line across the family shows where they were counted.
            let ink = style.colour(Ink::Text).faded(opacity);
            overlay.lines.push(Shape::line(vec![low, high], ink, 0.5 * style.pen()));
        });
    }
}
