//! How each kind of series looks.

use super::{Colour, Rect, Scene, Shape, Style, arrow::arrow, diagram::circle};
use crate::page::{Ink, Mark, Point};

/// Takes points in pixels.
pub fn draw(
    points: Vec<Point>,
    ink: Ink,
    mark: Mark,
    area: Rect,
    style: Style,
    shapes: &mut Vec<Shape>,
) {
    let (colour, pen, background) = (style.colour(ink), style.pen(), style.colour(Ink::Background));
    let stroke = |colour: Colour, width: f64, dashes: &[f64]| Shape::Stroke {
        points: thinned(if dashes.is_empty() { &points } else { within_reach(&points, area) }),
        colour,
        width: width * pen,
        dashes: dashes.iter().map(|dash| dash * pen).collect(),
    };
    let around = |&[x, y]: &Point, reach: f64| {
        Rect { left: x, top: y, right: x, bottom: y }.grown(reach * pen).corners()
    };
    match mark {
        Mark::Bold => shapes.push(stroke(colour, 2.0, &[])),
        Mark::Line => shapes.push(stroke(colour, 0.9, &[])),
        // A line of one pixel is painted many times faster, and there can be dozens of these.
        Mark::Faint if !style.is_bold => {
            shapes.push(Shape::line(thinned(&points), background.towards(colour, 0.55), 1.0))
        }
        // A projector washes out anything paler.
        Mark::Faint => shapes.push(stroke(background.towards(colour, 0.85), 0.6, &[])),
        Mark::Dashed => shapes.push(stroke(colour, 0.9, &[3.2, 3.2])),
        Mark::Dotted => shapes.push(stroke(colour, 1.5, &[0.1, 3.0])),
        Mark::DashDot => shapes.push(stroke(colour, 1.3, &[5.0, 3.0, 0.1, 3.0])),
        Mark::Ghost => shapes.push(stroke(colour, 1.2, &[7.0, 2.6])),
        Mark::Leg(grows) => shapes
            .extend([stroke(colour, 2.0, &[]), arrows(&points, grows, area, 4.4 * pen, colour)]),
        Mark::Preview(grows) => {
            let colour = background.towards(colour, if style.is_bold { 0.85 } else { 0.7 });
            shapes.extend([
                stroke(colour, 1.15, &[]),
                arrows(&points, grows, area, 3.6 * pen, colour),
            ]);
        }
        Mark::Crosses => {
            for corners in points.iter().map(|point| around(point, 2.6)) {
                let diagonal =
                    |i: usize| Shape::line(vec![corners[i], corners[i + 2]], colour, pen);
                shapes.extend([0, 1].map(diagonal));
            }
        }
        Mark::Squares => shapes.push(Shape::Fill {
            polygons: points.iter().map(|point| around(point, 2.3)).collect(),
            colour,
        }),
        Mark::Marker => {
            for point in &points {
                shapes.extend([
                    Shape::disc(*point, 3.9 * pen, colour),
                    Shape::disc(*point, 2.3 * pen, background),
                ]);
            }
        }
        Mark::Ring => {
            let ring = |centre: &Point| Shape::line(circle(*centre, 5.5 * pen), colour, 1.5 * pen);
            shapes.extend(points.iter().map(ring));
        }
        Mark::Arrows | Mark::HeavyArrows => {
            let width = if mark == Mark::Arrows { 1.4 } else { 3.2 } * pen;
            shapes
                .extend(points.chunks_exact(2).map(|ends| arrow(ends[0], ends[1], width, colour)));
        }
        Mark::Hatch => shapes.push(Shape::Clip {
            outline: points,
            shapes: hatching(area, colour.faded(0.45), style),
        }),
        Mark::Area => shapes.push(Shape::fill(points, colour.faded(0.2))),
        Mark::Patch | Mark::Shade => shapes.push(Shape::fill(points, colour)),
        Mark::Band => {
            let band = Rect { left: points[0][0], right: points[1][0], ..area };
            shapes.push(Shape::fill(band.corners(), colour.faded(0.17)));
        }
        Mark::Edge | Mark::Remark => {}
    }
}

/// Without its ends that lie far above or below the plot. A browser works out every dash, seen or not.
fn within_reach(points: &[Point], area: Rect) -> &[Point] {
    let Rect { top, bottom, .. } = area.grown(area.height());
    let is_near =
        |ends: &[Point]| ends[0][1].max(ends[1][1]) >= top && ends[0][1].min(ends[1][1]) <= bottom;
    match (points.windows(2).position(is_near), points.windows(2).rposition(is_near)) {
        (Some(first), Some(last)) => &points[first..last + 2],
        _ => &points[..points.len().min(1)],
    }
}

/// Takes each bar's lower and upper end, in pixels. One shape holds them all, as there may be many.
pub fn error_bars(bars: impl Iterator<Item = [Point; 2]>, ink: Ink, style: Style) -> Shape {
    let (stem, cap) = (0.35 * style.pen(), 2.0 * style.pen());
    let parts = |[[x, bottom], [_, top]]: [Point; 2]| {
        [(0.0, top, bottom), (cap, top, top), (cap, bottom, bottom)].map(|(reach, top, bottom)| {
            Rect { left: x - reach, top, right: x + reach, bottom }.grown(stem).corners()
        })
    };
    Shape::Fill { polygons: bars.flat_map(parts).collect(), colour: style.colour(ink) }
}

/// A legend's symbol.
pub fn swatch(ink: Ink, mark: Mark, style: Style) -> Scene {
    let is_shading = !mark.is_data() && !matches!(mark, Mark::Arrows | Mark::HeavyArrows);
    let size = [
        if mark == Mark::Remark {
            0.0
        } else if is_shading {
            0.9
        } else {
            1.7
        } * style.em,
        style.em,
    ];
    let area = Rect { left: 0.0, top: 0.05 * style.em, right: size[0], bottom: 0.95 * style.em };
    let mut ends = vec![[style.pen(), area.centre()[1]], [size[0] - style.pen(), area.centre()[1]]];
    match mark {
        Mark::Squares | Mark::Crosses | Mark::Marker | Mark::Ring => ends = vec![area.centre()],
        Mark::Leg(false) | Mark::Preview(false) => ends.reverse(),
        _ if is_shading => ends = area.corners(),
        _ => {}
    }
    let mut shapes = Vec::new();
    draw(ends, ink, mark, area, style, &mut shapes);
    Scene { size, shapes }
}

fn hatching(area: Rect, colour: Colour, style: Style) -> Vec<Shape> {
    let pitch = 0.9 * style.em;
    let line = |index: u32| {
        let x = area.left - area.height() + f64::from(index) * pitch;
        Shape::line(vec![[x, area.top], [x + area.height(), area.bottom]], colour, 1.0)
    };
    (0..=((area.width() + area.height()) / pitch) as u32).map(line).collect()
}

/// Arrows stand at fixed `x`, so that they hold still while a leg lengthens.
fn arrows(points: &[Point], grows: bool, area: Rect, size: f64, colour: Colour) -> Shape {
    let shares: &[f64] = if area.width() < 10.0 * size {
        &[0.5]
    } else if grows {
        &[0.25, 0.7]
    } else {
        &[0.38, 0.82]
    };
    let arrow = |share: &f64| {
        let x = area.left + share * area.width();
        let pair = points.windows(2).find(|pair| (pair[0][0] - x) * (pair[1][0] - x) < 0.0)?;
        let [run, rise] = [0, 1].map(|i| pair[1][i] - pair[0][i]);
        let (y, scale) = (pair[0][1] + rise * (x - pair[0][0]) / run, size / run.hypot(rise));
        let corner = |[ahead, aside]: Point| {
            [x + scale * (ahead * run - aside * rise), y + scale * (ahead * rise + aside * run)]
        };
        Some([[1.0, 0.0], [-0.7, 0.75], [-0.7, -0.75]].map(corner).to_vec())
    };
    Shape::Fill { polygons: shares.iter().filter_map(arrow).collect(), colour }
}

/// Without the points that make no visible difference, since each corner is slow to paint.
fn thinned(points: &[Point]) -> Vec<Point> {
    const LONGEST_SEGMENT: f64 = 16.0;
    const SAG: f64 = 0.04;
    let mut kept: Vec<Point> = Vec::with_capacity(points.len());
    for (i, point) in points.iter().enumerate() {
        let is_needless = kept.last().zip(points.get(i + 1)).is_some_and(|(last, next)| {
            let [here, ahead] = [point, next].map(|to| [to[0] - last[0], to[1] - last[1]]);
            let [near, far] = [here, ahead].map(|[x, y]| (x * x + y * y).sqrt());
            let is_in_line = (here[0] * ahead[1] - here[1] * ahead[0]).abs() < SAG * far;
            near < 0.5 || (is_in_line && near < far && far < LONGEST_SEGMENT)
        });
        if !is_needless {
            kept.push(*point);
        }
    }
    kept
}
