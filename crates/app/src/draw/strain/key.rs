//! What says how much: the key to the colours, a bar of known length, and the energy stored.

use super::Window;
use crate::{
    draw::{Align, GLOW, Raster, Rect, Shape, Style, Text},
    format,
    page::{Ink, StrainMap},
};

const MEGAJOULE: f64 = 1e6;

/// In the margin to the left of `field`.
pub fn draw([low, high]: [f64; 2], field: Rect, style: Style, shapes: &mut Vec<Shape>) {
    let em = style.em;
    let area = Rect { left: field.left - 1.1 * em, right: field.left - 0.45 * em, ..field };
    let levels = (0..=u8::MAX).rev().collect();
    shapes.push(Shape::Raster(Raster { area, columns: 1, levels, palette: &GLOW }));
    let decades = (high / low).log10();
    let stride = (1.2 * em * decades / area.height()).ceil().max(1.0) as usize;
    for below_top in (0..=decades as i32).step_by(stride) {
        let y = area.top + area.height() * f64::from(below_top) / decades;
        let muted = style.colour(Ink::Muted);
        shapes.push(Shape::line(vec![[area.left - 0.15 * em, y], [area.left, y]], muted, 1.0));
        let exponent = (high / MEGAJOULE).log10().round() as i32 - below_top;
        let label = match exponent {
            -2..=2 => format::exact(10f64.powi(exponent)),
            _ => format::power_of_ten(exponent),
        };
        // The corners of the twins are brighter than any end could be.
        let label = if below_top == 0 { label + "+" } else { label };
        let text = style.small().text(&label, [area.left - 0.25 * em, y], Align::End);
        shapes.push(Shape::Text(Text { colour: muted, ..text }));
    }
    let fits = |title: &&str| Text::width(title, em) < area.height() + em;
    let title = ["energy density [MJ/m³]", "MJ/m³"].into_iter().find(fits).unwrap_or_default();
    let text = style.text(title, [0.65 * em, area.centre()[1]], Align::Middle);
    shapes.push(Shape::Text(Text { turned: true, ..text }));
}

/// Under the field. The bar is one spacing long, to hold against the glow's depth.
pub fn draw_footer(map: &StrainMap, window: Window, style: Style, shapes: &mut Vec<Shape>) {
    let (em, area) = (style.em, window.area);
    let [first, second] = [0.8, 2.1].map(|line| area.bottom + line * em);
    let spacing = map.needles.spacing();
    let (length, name) = match map.field.span()[1] {
        depth if spacing <= 0.5 * depth => (spacing, "one spacing, "),
        depth => (10f64.powf((0.5 * depth).log10().floor()), ""),
    };
    let (left, right, tick) = (window.pixel([length, 0.0])[0], window.interface, 0.3 * em);
    let bar = [[left, first - tick], [left, first], [right, first], [right, first - tick]];
    shapes.push(Shape::line(bar.into(), style.colour(Ink::Text), 0.8 * style.pen()));
    let label = format!("{name}{}", map.axes.x.measure.show(length));
    shapes.push(Shape::Text(style.text(&label, [left - 0.4 * em, first], Align::End)));

    let (stored, ink) = &map.stored;
    let size = em.min(1.1 * em * area.right / Text::width(stored, em));
    let at = [area.left.min(area.right - Text::width(stored, size)).max(0.3 * em), second];
    let colour = style.colour(*ink);
    shapes.push(Shape::Text(Text { size, colour, ..style.text(stored, at, Align::Start) }));
}
