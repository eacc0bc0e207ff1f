//! Marks each distance at which the spacing has halved.

use super::overlay::{DIMENSION_WIDTH, Label, Overlay, ramp};
use crate::format::{self, SUPERSCRIPT_DIGITS};

/// In ems from the interface. Nearer lines fade, or they would hide the twins.
const NEAREST_LINE: [f64; 2] = [0.38, 0.4];
/// Twins are compared with those this many times closer to the interface, which are about four
/// times finer.
const CLOSER: f64 = 8.0;

pub fn mark(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    // Under an inclined surface each height has an h₀ of its own.
    if picture.field.slope() > 0.0 {
        return;
    }
    let (distances, area) = (picture.halvings(), placed.area);
    // The comparison comes with the zoom, so that a class can predict it first. It starts from the
    // first line in view, which hands it on as it leaves.
    let mut handed_on = ramp(picture.zoom, [1.0, 1.2]);
    for distance in &distances {
        let inside = placed.x_at(*distance) - area.left;
        let opacity = handed_on * ramp(inside, [0.0, style.em]);
        overlay.faded(opacity, &|overlay| compare(overlay, *distance));
        handed_on = ramp(inside, [0.0, -style.em]);
    }
    let free_end =
        placed.x_at(picture.length) + if picture.mirrored { 0.0 } else { 0.7 * style.em };
    mark_spacing(overlay, 0, picture.length, free_end);
    for (halvings, distance) in (1..).zip(&distances) {
        let x = placed.x_at(*distance);
        let opacity = ramp((placed.x_at(0.0) - x) / style.em, NEAREST_LINE);
        overlay.faded(if x > area.left { opacity } else { 0.0 }, &|overlay| {
            overlay.divider(x);
            if picture.mirrored {
                overlay.divider(placed.x_at(picture.depth() - distance));
            }
            mark_spacing(overlay, halvings, *distance, x);
        });
    }
    if distances.is_empty() {
        let span = placed.span(picture.depth(), 0.0);
        overlay.label_within(Label::new("the spacing never halves"), span, area.centre()[1]);
    }
}

/// An arrow across one period at `x`, with its name.
fn mark_spacing(overlay: &mut Overlay, halvings: usize, distance: f64, x: f64) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let (area, scale, words) = (placed.area, placed.window.scale, name(halvings));
    // The labels go down like stairs towards the interface, so that each can stand by its own line.
    let nearness = ramp((distance * scale / area.width()).log2(), [0.0, -7.0]);
    let y = area.top + 1.2 * style.em + (0.12 + 0.88 * nearness) * (area.height() - 5.6 * style.em);
    let (label, half) = (Label::new(&words), 0.5 * picture.spacing(distance, 0.0) * scale);
    let aside = 0.5 * (DIMENSION_WIDTH * style.em + label.extent(style)[0]) + 0.15 * style.em;
    let opacity = overlay.label(label, [if halvings == 0 { x + aside } else { x - aside }, y]);
    overlay.faded(opacity, &|overlay| overlay.dimension([x, y + half], [x, y - half]));
}

/// Two arrows from the interface along the bottom, and how much finer the twins are at the shorter.
fn compare(overlay: &mut Overlay, distance: f64) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let finer = picture.spacing(distance, 0.0) / picture.spacing(distance / CLOSER, 0.0);
    let words = format!("{CLOSER}× closer, {}× finer", format::exact(format::rounded(finer, 2)));
    let label = Label::new(&words);
    let [interface, near, far] = [0.0, distance / CLOSER, distance].map(|end| placed.x_at(end));
    let [upper, lower] = [2.1, 0.7].map(|ems| placed.area.bottom - ems * style.em);
    let x = near - 0.5 * label.extent(style)[0] - 0.3 * style.em;
    let opacity = overlay.label(label, [x, upper]);
    overlay.faded(opacity, &|overlay| {
        overlay.dimension([near, upper], [interface, upper]);
        overlay.dimension([far, lower], [interface, lower]);
    });
}

fn name(halvings: usize) -> String {
    match halvings {
        0 => "h_{0}".into(),
        1..10 => format!("h_{{0}}/{}", 1 << halvings),
        _ => {
            let [tens, units] =
                [halvings / 10 % 10, halvings % 10].map(|digit| SUPERSCRIPT_DIGITS[digit]);
            format!("h_{{0}}/2{tens}{units}")
        }
    }
}
