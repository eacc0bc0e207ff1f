//! Marks L and h, the pinned zone and the austenite.

use super::{
    furniture::bracket,
    overlay::{DIMENSION_WIDTH, Label, Overlay, around},
    phases,
    twins::Twins,
};
use crate::draw::Text;

/// In ems. One letter needs to be larger than a word to be noticed.
const SYMBOL_SIZE: f64 = 1.15;

/// Along the bottom, where it is nearest to the profile's axis.
pub fn mark_length(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let [from, to] = [placed.x_at(picture.length), placed.x_at(0.0)];
    let label = Label { size: SYMBOL_SIZE, ..Label::new("L") };
    let ([width, height], y) = (label.extent(style), placed.area.bottom - style.em);
    let middle = 0.5 * (from + to);
    let row = around([middle, y], [(to - from - 1.0).max(0.0), height]);
    if !overlay.is_free(row) {
        return;
    }
    let is_roomy = to - from > width + 2.0 * style.em;
    let x = if is_roomy { middle } else { to + 0.5 * width + 0.3 * style.em };
    if overlay.label(label, [x, y]) {
        overlay.dimension([from, y], [to, y]);
        overlay.reserve(row);
    }
}

pub fn mark_the_rest(overlay: &mut Overlay, twins: &Twins) {
    mark_pinned(overlay);
    let Overlay { picture, placed, style, .. } = *overlay;
    let [left, right] = placed.span(picture.length, 0.0);
    let label = Label { size: SYMBOL_SIZE, ..Label::new("h") };
    // The twins are most even near the free end. The places are fixed, so a pinned mark is too.
    for ems in [3.0, 6.0, 9.0, 13.0, 1.0] {
        let x = left + ems * style.em;
        if x < right - 0.5 * style.em && mark_period(overlay, twins, x, 0.42, label) {
            break;
        }
    }
    phases::name_austenite(overlay, &[1.0]);
}

fn mark_pinned(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let start = if picture.mirrored { picture.length + picture.front } else { picture.length };
    let [left, right] = placed.span(start, picture.length - picture.front);
    if right - left >= style.em {
        let words = if right - left > Text::width("pinned", style.em) { "pinned" } else { "" };
        bracket(overlay, words, [left, right], placed.area.top + 0.3 * style.em);
    }
}

/// An arrow across one drawn period at `x`, near a share of the height from the top, with a label
/// beside it. Tells whether there was room.
pub fn mark_period(overlay: &mut Overlay, twins: &Twins, x: f64, share: f64, label: Label) -> bool {
    let Overlay { placed, style, .. } = *overlay;
    let (area, width) = (placed.area, DIMENSION_WIDTH * style.em);
    let arrow =
        |[low, high]: [f64; 2]| around([x, area.bottom - 0.5 * (low + high)], [width, high - low]);
    let beside = |period: [f64; 2]| {
        let offset = 0.5 * (width + label.extent(style)[0]) + 0.15 * style.em;
        let places = [x - offset, x + offset].map(|x| [x, arrow(period).centre()[1]]);
        places.into_iter().find(|at| overlay.is_free(around(*at, label.extent(style))))
    };
    let has_room = |period: [f64; 2]| {
        overlay.is_free(arrow(period).grown(style.pen())) && beside(period).is_some()
    };
    let Some(period) = twins.period(x - area.left, (1.0 - share) * area.height(), &has_room) else {
        return false;
    };
    if let Some(centre) = beside(period) {
        overlay.label(label, centre);
    }
    overlay.reserve(arrow(period));
    overlay.dimension([x, area.bottom - period[0]], [x, area.bottom - period[1]]);
    true
}
