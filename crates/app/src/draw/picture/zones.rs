//! Shows which twins are pinned, and what the others do.

use super::{
    PictureArea,
    overlay::{Label, Overlay, ramp},
    twins::Twins,
};
use crate::{
    draw::{Rect, Shape, Style},
    page::Ink,
    twins::Picture,
};
use twin_branching_solver::Motion;

struct Zone {
    span: [f64; 2],
    name: &'static str,
    ink: Ink,
}

/// Those in view, from the interface back.
fn zones(picture: &Picture, placed: &PictureArea) -> Vec<Zone> {
    let zone = |far, near, name, ink| Zone { span: placed.span(far, near), name, ink };
    let (depth, moving) = (picture.depth(), picture.length - picture.front);
    let (alone, beside, ink) = match picture.motion {
        Some(Motion::Coarsening) => ("all coarsening", "coarsening", Ink::Growth),
        Some(Motion::Refining) => ("all refining", "refining", Ink::Shrinkage),
        _ => ("nothing pinned", "moving", Ink::Text),
    };
    if picture.motion == Some(Motion::Pinned) || moving <= 1e-12 {
        return vec![zone(depth, 0.0, "all pinned", Ink::Friction)];
    }
    if picture.front <= 0.0 {
        return vec![zone(depth, 0.0, alone, ink)];
    }
    let pinned_end = if picture.mirrored { depth - moving } else { depth };
    let mut zones = vec![
        zone(moving, 0.0, beside, ink),
        zone(pinned_end, moving, "pinned", Ink::Friction),
        zone(depth, pinned_end, beside, ink),
    ];
    zones.retain(|zone| zone.span[0] < zone.span[1]);
    zones
}

/// Each zone is in two shades of its colour. Pinned twins are grey, and have less contrast.
pub fn paint(picture: &Picture, placed: &PictureArea, twins: &Twins, style: Style) -> Vec<Shape> {
    let light = Style { dark: false, ..style };
    let mut shapes = Vec::new();
    for Zone { span, ink, .. } in zones(picture, placed) {
        let shade = |paleness: f64| {
            let colour = light.colour(ink).towards(light.colour(Ink::Background), paleness);
            colour.towards(style.colour(Ink::Background), if style.dark { 0.15 } else { 0.0 })
        };
        let colours = match ink {
            Ink::Text => [style.colour(Ink::Majority), style.colour(Ink::Minority)],
            Ink::Friction => [shade(0.68), shade(0.3)],
            _ => [shade(0.76), shade(0.0)],
        };
        shapes.extend(twins.paint(span, colours));
    }
    shapes
}

/// A bar over each zone bears its name.
pub fn name(overlay: &mut Overlay) {
    let Overlay { picture, placed, style, .. } = *overlay;
    for (i, Zone { span: [left, right], name, ink }) in
        zones(picture, placed).into_iter().enumerate()
    {
        let label = Label { size: 1.15, ..Label::inverse(name, ink) };
        let [width, height] = label.extent(style);
        let bar = Rect { left, right, top: placed.area.top, bottom: placed.area.top + height };
        overlay.lines.push(Shape::fill(bar.corners(), style.colour(ink)));
        if i > 0 {
            overlay.divider(right);
        }
        // A name wider than its zone juts out towards the austenite. The pinned zone has none beside
        // it, so its name slides down to hang from the bar.
        let ([x, y], spare) = (bar.centre(), right - left - width);
        let [x, y] = match (ink, i) {
            (Ink::Friction, _) => [x, y + height * ramp(spare, [2.0 * style.em, 0.0])],
            (_, 0) => [x - 0.5 * spare.min(0.0), y],
            _ => [x + 0.5 * spare.min(0.0), y],
        };
        overlay.label(label, [overlay.kept_in_view(label, x), y]);
    }
}
