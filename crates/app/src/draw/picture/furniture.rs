//! What every picture has: its interface, handle, scale bar and captions.

use super::overlay::{Label, Overlay, around, ramp};
use crate::{
    draw::{Align, Rect, Shape, Style, Text},
    format,
    page::{Ink, Point},
    state::Annotation,
};

/// In ems.
const BRACKET_HEIGHT: f64 = 2.1;
pub const HANDLE_RADIUS: f64 = 1.05;
/// As a share of the picture's width.
const LONGEST_BAR: f64 = 0.17;

/// The caption in the margin, and the handle, which may overhang the picture.
pub fn outside(overlay: &mut Overlay) -> Vec<Shape> {
    let Overlay { picture, placed, style, .. } = *overlay;
    let (area, mut shapes) = (placed.area, Vec::new());
    let zoom = format!("zoom ×{}", format::exact(format::rounded(picture.zoom, 2)));
    let caption = if picture.zoom > 1.0 { &zoom } else { "free surface" };
    if (picture.zoom > 1.0 || !picture.mirrored) && Text::width(caption, style.em) < area.height() {
        // It stands clear of the handle of the shortest domain.
        let at = [area.left - 1.6 * style.em, area.centre()[1]];
        let text = style.text(caption, at, Align::Middle);
        shapes.push(Shape::Text(Text { turned: true, colour: style.colour(Ink::Muted), ..text }));
    }
    if !style.is_still && picture.has_handle {
        let centre = [placed.x_at(0.0), area.centre()[1]];
        overlay.reserve(around(centre, [2.0 * HANDLE_RADIUS * style.em; 2]));
        shapes.extend(handle(centre, style));
    }
    shapes
}

fn handle(centre: Point, style: Style) -> [Shape; 3] {
    let arrow = |side: f64| {
        [[0.68, 0.0], [0.18, 0.36], [0.18, -0.36]]
            .map(|[x, y]| [centre[0] + side * x * style.em, centre[1] + y * style.em])
            .to_vec()
    };
    [
        Shape::disc(centre, HANDLE_RADIUS * style.em, style.colour(Ink::Text)),
        Shape::disc(centre, 0.92 * style.em, style.colour(Ink::Background)),
        Shape::Fill { polygons: vec![arrow(-1.0), arrow(1.0)], colour: style.colour(Ink::Text) },
    ]
}

pub fn interfaces(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let width = style.pen() * if picture.annotation == Annotation::Phases { 2.0 } else { 1.2 };
    for distance in &[0.0, picture.depth()][..1 + usize::from(picture.mirrored)] {
        let x = placed.x_at(*distance);
        let ends = vec![[x, placed.area.top], [x, placed.area.bottom]];
        overlay.lines.push(Shape::line(ends, style.colour(Ink::Text), width));
    }
}

/// A label on a plate, over a bar with end ticks. The plate overhangs the bar by `margin`.
pub fn bracket(overlay: &mut Overlay, words: &str, [left, right]: [f64; 2], top: f64, margin: f64) {
    let (style, label) = (overlay.style, Label { plate: None, ..Label::new(words) });
    let (em, half) = (style.em, 0.5 * label.extent(style)[0]);
    let middle = overlay.kept_in_view(label, 0.5 * (left + right));
    let plate = Rect {
        left: left.min(middle - half) - margin,
        top,
        right: right.max(middle + half) + margin,
        bottom: top + BRACKET_HEIGHT * em,
    };
    overlay.faded(overlay.room(plate), &|overlay| {
        overlay.reserve(plate);
        overlay.plate(plate, style.colour(Ink::Background));
        let (bar, tick) = (top + 1.8 * em, top + 1.5 * em);
        let points = vec![[left, tick], [left, bar], [right, bar], [right, tick]];
        overlay.labels.push(Shape::line(points, style.colour(Ink::Text), style.pen()));
        overlay.write(label, [middle, top + 0.7 * em]);
    });
}

/// Its length follows the zoom alone, so it holds while the picture is resized.
pub fn scale_bar(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let longest = LONGEST_BAR * placed.area.width() / placed.window.scale;
    let factor = picture.measure.unit(longest).factor;
    let decade = 10f64.powf((longest * factor).log10().floor()) / factor;
    let round =
        [5.0, 2.0].map(|multiple| multiple * decade).into_iter().find(|bar| *bar <= longest);
    let length = round.unwrap_or(decade);
    let unit = picture.measure.unit(length);
    let words =
        format!("{} {}", format::exact(format::rounded(length * unit.factor, 1)), unit.label);
    let width = length * placed.window.scale;
    let left =
        placed.area.left + 0.8 * style.em + 0.5 * (Text::width(&words, style.em) - width).max(0.0);
    // It stands above the arrow of L.
    let lift = if picture.annotation == Annotation::Lengths { 1.9 } else { 0.3 };
    let top = placed.area.bottom - (BRACKET_HEIGHT + lift) * style.em;
    bracket(overlay, &words, [left, left + width], top, 0.3 * style.em);
}

/// Says why a domain looks plain when all its twins are blended.
pub fn blend_hint(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    let blend = placed.window.blend_at(placed.window.pixel_at(picture.length).max(0.0), 0.0);
    let words = if style.is_still {
        "twins finer than\nthe figure resolves"
    } else {
        "too fine to see:\nzoom in"
    };
    let (span, y) =
        (placed.span(picture.depth(), 0.0), placed.area.top + 0.4 * placed.area.height());
    overlay.faded(ramp(blend, [0.78, 0.8]), &|overlay| {
        overlay.label_within(Label::new(words), span, y);
    });
}
