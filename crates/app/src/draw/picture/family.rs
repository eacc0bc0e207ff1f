//! Picks out a family, and counts its needles on the way to the interface.

use super::{
    overlay::{Label, Overlay},
    twins::Twins,
};
use crate::{
    draw::{Shape, Style},
    page::Ink,
    twins::{Family, cut},
};

const STEP_PIXELS: f64 = 3.0;

/// The rest is dimmed, so the family differs in contrast as well as in colour.
pub fn paint(family: &Family, twins: &Twins, whole: [f64; 2], style: Style) -> Vec<Shape> {
    let dimmed = |ink: Ink| style.colour(ink).towards(style.colour(Ink::Background), 0.7);
    let mut shapes = twins.paint(whole, [dimmed(Ink::Majority), dimmed(Ink::Minority)]);
    let light = Style { dark: false, ..style };
    shapes.extend(
        twins.paint_family(family, [light.colour(Ink::Majority), light.colour(Ink::Minority)]),
    );
    shapes
}

pub fn count(overlay: &mut Overlay, family: &Family, twins: &Twins) {
    let Overlay { placed, style, .. } = *overlay;
    let window = &placed.window;
    let members = family.members(&twins.needles);

    // The stretches, from the interface back, over which the family is whole and has one size.
    let mut stretches: Vec<(usize, [f64; 2])> = Vec::new();
    let mut x = window.interface - 0.01;
    while x > family.start {
        let size = cut(&members, x).len();
        if window.blend_at(x, family.middle(x)) < 1.0 {
            match stretches.last_mut() {
                Some((last, span)) if *last == size => span[0] = x,
                _ => stretches.push((size, [x, x])),
            }
        }
        x -= STEP_PIXELS;
    }

    for (i, &(size, [from, to])) in stretches.iter().enumerate() {
        let is_last = i == 0 && to > window.interface - 1.0;
        if !(is_last || size.is_power_of_two()) {
            continue;
        }
        let number = size.to_string();
        let words = if size == 1 { "1 twin" } else { &number };
        let label = Label { size: 1.15, ..Label::inverse(words, Ink::Text) };
        let [width, height] = label.extent(style);
        if is_last {
            let [x, y] = placed.place(to, family.middle(to));
            let y = y.max(placed.area.top + 0.5 * height);
            if overlay.label(label, [x + 0.5 * width + 0.25 * style.em, y]) {
                continue;
            }
        }
        // A line across the family shows where they were counted, and holds the number.
        for share in [0.6, 0.95, 0.2] {
            let x = from + share * (to - from);
            let [low, high] = family.bounds(x).map(|y| placed.place(x, y));
            let is_in_view = low[1] <= placed.area.bottom;
            let above = [high[0] - 0.5 * width + 0.3 * style.em, high[1] - 0.5 * height];
            let below = [low[0] + 0.5 * width - 0.3 * style.em, low[1] + 0.5 * height];
            if (is_in_view || share > 0.9)
                && (overlay.label(label, above) || overlay.label(label, below))
            {
                overlay.strokes(&[&[low, high]], 0.8);
                break;
            }
        }
    }
}
