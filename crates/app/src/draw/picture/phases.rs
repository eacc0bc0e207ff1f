//! Names the two phases and the interface, each on itself.

use super::{
    furniture::HANDLE_RADIUS,
    overlay::{Label, Overlay, ramp},
};
use crate::page::Ink;

pub fn name(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let (area, interface) = (placed.area, placed.x_at(0.0));
    // A small picture has no room for large words, and all three should be alike.
    let room = area.height().min(0.5 * area.width()) / style.em;
    let size = 1.0 + 0.3 * ramp(room, [12.0, 15.0]);

    // A flag on top of the line, which slides along itself to stay in view.
    let flag = Label { size, ..Label::inverse("interface", Ink::Text) };
    let row = flag.extent(style)[1];
    overlay.label(
        flag,
        [overlay.kept_in_view(flag, interface), area.top + 0.5 * row + 0.3 * style.em],
    );

    // Where the austenite is narrower than its name, the name is a tab of it that juts out.
    let tab = Label { size, plate: Some(Ink::Austenite), ..Label::new("austenite") };
    let x = overlay.kept_in_view(tab, 0.5 * (interface + area.right));
    overlay.label(tab, [x, area.centre()[1] + HANDLE_RADIUS * style.em + 0.7 * row]);

    // An inclined surface takes away the upper left.
    let slant = picture.field.slope() * 0.5 * area.height() / placed.window.scale;
    let span = placed.span(picture.depth() - slant, 0.0);
    for (words, rows) in [("martensite", -0.5), ("two variants, twinned", 0.5)] {
        let y = area.centre()[1] + rows * (row + 0.15 * style.em);
        overlay.label_within(Label { size, ..Label::new(words) }, span, y);
    }
}

/// Upright, on the strip that is austenite at every length.
pub fn name_austenite(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let label = Label { plate: None, turned: true, ..Label::new("austenite") };
    let (area, [width, height]) = (placed.area, label.extent(style));
    let strip = area.width() - placed.window.longest;
    let inset = (0.5 * strip).min(0.5 * width + 0.3 * style.em);
    // In a narrow strip the handle would reach it, so it stands lower.
    let clearance = strip - inset - 0.5 * width - HANDLE_RADIUS * style.em;
    let lower = (0.5 * height + HANDLE_RADIUS * style.em).min(0.5 * (area.height() - height));
    let y = area.centre()[1] + lower * ramp(clearance, [0.0, -0.1 * style.em]);
    overlay.faded(ramp(strip, [0.9 * style.em, 1.1 * style.em]), &|overlay| {
        overlay.label(label, [area.right - inset, y]);
        if picture.mirrored && picture.zoom == 1.0 {
            // Turned about the centre, which keeps it clear of the scale bar.
            overlay.label(label, [area.left + inset, area.top + area.bottom - y]);
        }
    });
}
