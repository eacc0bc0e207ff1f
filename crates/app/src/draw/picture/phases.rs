//! Names the two phases and the interface, each on itself.

use super::overlay::{Label, Overlay};
use crate::page::Ink;

/// In ems, in order of preference.
const SIZES: [f64; 2] = [1.3, 1.0];
/// Shares of the height, in order of preference.
const HEIGHTS: [f64; 5] = [0.5, 0.25, 0.75, 0.0, 1.0];

pub fn name(overlay: &mut Overlay) {
    // A short picture has no room for large words, and all three should be alike.
    let is_tall = overlay.placed.area.height() > 13.5 * overlay.style.em;
    let sizes = &SIZES[usize::from(!is_tall)..];
    name_interface(overlay, sizes[0]);
    name_martensite(overlay, sizes);
    name_austenite(overlay, sizes);
}

/// A flag on top of the line, which slides along itself to stay in view.
fn name_interface(overlay: &mut Overlay, size: f64) {
    let Overlay { placed, style, .. } = *overlay;
    let label = Label { size, ..Label::inverse("interface", Ink::Text) };
    let (x, height) = (overlay.kept_in_view(label, placed.x_at(0.0)), label.extent(style)[1]);
    overlay.label(label, [x, placed.area.top + 0.5 * height + 0.3 * style.em]);
}

fn name_martensite(overlay: &mut Overlay, sizes: &[f64]) {
    let Overlay { picture, placed, style, .. } = *overlay;
    // An inclined surface takes away the upper left.
    let slant = picture.field.slope() * 0.5 * placed.area.height() / placed.window.scale;
    let [left, right] = placed.span(picture.depth() - slant, 0.0);
    let wordings = [
        "martensite: two variants, twinned",
        "martensite:\ntwo variants, twinned",
        "martensite:\ntwo variants,\ntwinned",
        "martensite",
    ];
    let clear_of_handle = [left + 0.3 * style.em, right - 1.2 * style.em];
    for words in wordings {
        if overlay.label_within(
            Label { size: sizes[0], ..Label::new(words) },
            clear_of_handle,
            &HEIGHTS[..1],
        ) {
            return;
        }
    }
    squeeze(overlay, Label::new("martensite"), [left, right], sizes);
}

pub fn name_austenite(overlay: &mut Overlay, sizes: &[f64]) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let label = Label { plate: None, ..Label::new("austenite") };
    squeeze(overlay, label, [placed.x_at(0.0) + style.pen(), placed.area.right], sizes);
    if picture.mirrored {
        squeeze(
            overlay,
            label,
            [placed.area.left, placed.x_at(picture.depth()) - style.pen()],
            sizes,
        );
    }
}

/// Level if it can be and else turned, at the largest of the sizes that fits.
fn squeeze(overlay: &mut Overlay, label: Label, span: [f64; 2], sizes: &[f64]) {
    for turned in [false, true] {
        for &size in sizes {
            if overlay.label_within(Label { size, turned, ..label }, span, &HEIGHTS) {
                return;
            }
        }
    }
}
