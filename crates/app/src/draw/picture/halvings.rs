//! Marks each distance at which the spacing has halved.

use super::{
    lengths::mark_period,
    overlay::{Label, Overlay},
    twins::Twins,
};
use crate::{draw::Shape, format::SUPERSCRIPT_DIGITS, page::Ink};

/// In ems. Closer lines would hide the twins.
const LEAST_GAP: f64 = 0.55;

pub fn mark(overlay: &mut Overlay, twins: &Twins) {
    let Overlay { picture, placed, style, .. } = *overlay;
    // Under an inclined surface each height has an h₀ of its own.
    if picture.field.slope() > 0.0 {
        return;
    }
    let distances = picture.halvings();
    let mut lines = Vec::new();
    if placed.x_at(picture.length) > placed.area.left - 1.0 {
        lines.push((
            0,
            placed.x_at(picture.length) + if picture.mirrored { 0.0 } else { 0.7 * style.em },
        ));
    }
    let mut last = f64::NEG_INFINITY;
    for (i, distance) in distances.iter().enumerate() {
        let x = placed.x_at(*distance);
        if x - last < LEAST_GAP * style.em {
            break;
        }
        if x > placed.area.left {
            overlay.divider(x);
            if picture.mirrored {
                overlay.divider(placed.x_at(picture.depth() - distance));
            }
            lines.push((i + 1, x));
            last = x;
        }
    }

    // The labels go down like stairs, so that each can stand by its own line.
    let steps = lines.len() as f64;
    for (step, (halvings, x)) in lines.into_iter().enumerate() {
        let (words, share) = (name(halvings), 0.1 + 0.8 * (step as f64 + 0.5) / steps);
        let label = Label::new(&words);
        if !mark_period(overlay, twins, x, share, label) {
            point_at(overlay, label, x, share);
        }
    }
    if distances.is_empty() {
        let span = placed.span(picture.depth(), 0.0);
        overlay.label_within(Label::new("the spacing never halves"), span, &[0.0]);
    }
}

/// For a line whose twins are too fine to span with an arrow.
fn point_at(overlay: &mut Overlay, label: Label, x: f64, share: f64) {
    let (style, area) = (overlay.style, overlay.placed.area);
    let width = label.extent(style)[0];
    // A negative gap puts the label on the right, as the free end needs.
    for (shift, gap) in [(0.0, 0.6), (0.0, 1.4), (0.08, 0.6), (-0.08, 0.6), (0.0, -0.6)] {
        let (end, y) = (x - gap * style.em, area.top + (share + shift) * area.height());
        if overlay.label(label, [end - (0.5 * width).copysign(gap), y]) {
            overlay.strokes(&[&[[end, y], [x, y]]], 0.8);
            overlay.lines.push(Shape::disc([x, y], 0.2 * style.em, style.colour(Ink::Text)));
            return;
        }
    }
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
