//! Marks L and h, the pinned zone and the austenite.

use super::{
    furniture::bracket,
    overlay::{DIMENSION_WIDTH, Label, Overlay, around, ramp},
    phases,
};

/// In ems. One letter needs to be larger than a word to be noticed.
const SYMBOL_SIZE: f64 = 1.15;

/// Along the bottom, where it is nearest to the profile's axis.
pub fn mark_length(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let [from, to] = [placed.x_at(picture.length), placed.x_at(0.0)];
    let label = Label { size: SYMBOL_SIZE, ..Label::new("L") };
    let ([width, height], y) = (label.extent(style), placed.area.bottom - style.em);
    // The label slides off an arrow that has become too short for it.
    let beside = to + 0.5 * width + 0.3 * style.em;
    let roominess = ramp(to - from - width, [0.0, 2.5 * style.em]);
    let x = beside + roominess * (0.5 * (from + to) - beside);
    // A zoom takes the free end out of view.
    overlay.faded(ramp(from - placed.area.left, [-style.em, -1e-6]), &|overlay| {
        overlay.label(label, [x, y]);
        overlay.dimension([from, y], [to, y]);
        overlay.reserve(around([0.5 * (from + to), y], [to - from, height]));
    });
}

pub fn mark_the_rest(overlay: &mut Overlay) {
    mark_pinned(overlay);
    mark_spacing(overlay);
    phases::name_austenite(overlay);
}

fn mark_pinned(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let start = if picture.mirrored { picture.length + picture.front } else { picture.length };
    let [left, right] = placed.span(start, picture.length - picture.front);
    overlay.faded(ramp(right - left, [0.6 * style.em, 1.4 * style.em]), &|overlay| {
        bracket(overlay, "pinned", [left, right], placed.area.top + 0.3 * style.em, 0.0);
    });
}

/// The arrow stands on the one needle that never moves, and is as long as the solved spacing.
fn mark_spacing(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let window = &placed.window;
    let [left, right] = [picture.length, 0.3 * picture.length].map(|far| window.pixel_at(far));
    let x = window.pivot[0].min(right.max(window.interface - 2.0 * style.em)).max(left);
    let foot = window.lower_edge(x);
    let spacing = window.spacing_at(x, foot);
    let length = spacing * window.scale;
    let [from, to] = [foot, foot + length].map(|y| placed.pixel(x, y));
    let label = Label { size: SYMBOL_SIZE, ..Label::new("h") };
    let [width, height] = label.extent(style);
    // It keeps below the bracket of the pinned zone, and above the scale bar.
    let y = (from[1] - 0.5 * length)
        .min(placed.area.bottom - 4.0 * style.em - 0.5 * height)
        .max(placed.area.top + 2.4 * style.em + 0.5 * height);
    let surface = window.pixel_at(picture.length) + picture.field.slope() * (foot + length);
    let opacity = ramp(window.blend(spacing), [0.62, 0.6]) * ramp(x - surface, [-style.em, 0.0]);
    overlay.faded(opacity, &|overlay| {
        let aside = 0.5 * (DIMENSION_WIDTH * style.em + width) + 0.15 * style.em;
        overlay.label(label, [from[0] + aside, y]);
        overlay.dimension(from, to);
    });
}
