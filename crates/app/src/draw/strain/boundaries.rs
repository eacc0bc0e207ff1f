//! The dark variant's twins, as one outline for each generation.

use super::Window;
use crate::{
    draw::{Colour, GLOW, Shape, Style},
    page::{Point, StrainMap},
};

/// No colour of the field is near it, so it shows on the darkest and on the brightest.
const STEEL: Colour = Colour { rgb: [0x6c, 0xb4, 0xd8], opacity: 1.0 };
/// Faint enough for the field's colour to be read through it.
const TINT: f64 = 0.2;
/// Boundaries closer than this many pixels fade, or they would hide the field.
const CROWDED: f64 = 14.0;

/// They run on beyond the martensite, to be clipped there.
pub fn shapes(map: &StrainMap, window: Window, style: Style) -> Vec<Shape> {
    let (spacing, depth) = (map.needles.spacing(), map.field.span()[1]);
    let margin = 2.0 * style.pen() / window.scale;
    let height = window.area.height() / window.scale;
    let outline = |generation: usize| {
        // The oldest twins stand a period apart, and each later one midway between all the older.
        let pitch = spacing / 2f64.powi((generation as i32 - 1).max(0));
        let offset = if generation == 0 { 0.0 } else { 0.5 };
        let widths = half_widths(map, generation, [-margin, depth + margin]);
        let reach = widths[widths.len() - 1][0];
        let mut points = Vec::new();
        for twin in -1..=((height + map.slope * reach) / pitch).ceil() as i32 {
            let middle = (f64::from(twin) + offset) * pitch;
            let corner = |side: f64, [distance, half_width]: Point| {
                window.pixel([distance, middle + side * half_width - map.slope * distance])
            };
            points.extend(widths.iter().map(|width| corner(-1.0, *width)));
            points.extend(widths.iter().rev().map(|width| corner(1.0, *width)));
        }
        let apart = spacing / 2f64.powi(generation as i32) * window.scale / map.slope.hypot(1.0);
        let (strength, width) = ((apart / CROWDED).min(1.0), if style.is_bold { 2.0 } else { 1.0 });
        let mut shapes = vec![Shape::fill(points.clone(), STEEL.faded(TINT * strength))];
        if apart > 2.0 * CROWDED {
            // A dark edge sets the line off from the glow.
            shapes.push(Shape::line(
                points.clone(),
                Colour { rgb: GLOW[0], opacity: 0.55 },
                2.4 * width,
            ));
        }
        shapes.push(Shape::line(points, STEEL.faded(0.9 * strength), width));
        shapes
    };
    (0..=map.needles.tips().len()).flat_map(outline).collect()
}

/// A twin's half-width against the distance from the interface, from `near` to its tip or to `far`.
fn half_widths(map: &StrainMap, generation: usize, [near, far]: [f64; 2]) -> Vec<Point> {
    let tips = map.needles.tips();
    let mut half_width = 0.5 * map.fraction * map.needles.finest_spacing();
    let mut corners = vec![[near, half_width], [0.0, half_width]];
    for &tip in tips[generation..].iter().rev() {
        half_width *= 2.0;
        corners.push([tip, half_width]);
    }
    corners.push(generation.checked_sub(1).map_or([1.0 + far, half_width], |own| [tips[own], 0.0]));
    if let Some(beyond) = corners.iter().position(|corner| corner[0] > far) {
        let ([from, narrow], [to, wide]) = (corners[beyond - 1], corners[beyond]);
        corners.truncate(beyond);
        corners.push([far, narrow + (wide - narrow) * (far - from) / (to - from)]);
    }
    corners
}
