//! Reads off the value under the pointer.

use super::{PictureArea, Style, axes::Axes};
use crate::glossary;
use crate::page::{Axis, Content, Mark, Panel, Plot, Point, Series};

/// Where the reading was taken, and its text.
pub fn probe(panel: &Panel, size: Point, style: Style, pointer: Point) -> Option<(Point, String)> {
    match &panel.content {
        _ if !style.has_room(size) => None,
        Content::Plot(plot) if pointer[0] < 1.5 * style.em => Some((pointer, meaning(&plot.y)?)),
        Content::Plot(plot) if pointer[1] > size[1] - 1.5 * style.em => {
            Some((pointer, meaning(&plot.x)?))
        }
        Content::Plot(plot) => nearest_curve(plot, size, style, pointer),
        Content::Picture(picture) => {
            let PictureArea { area, window } = PictureArea::new(picture, size, style);
            let (x, y) = (pointer[0] - area.left, area.bottom - pointer[1]);
            let distance = window.distance_at(x);
            let is_twinned = (0.0..picture.depth() - picture.field.slope() * y / window.scale)
                .contains(&distance);
            let [spacing, distance] =
                [window.spacing_at(x, y), distance].map(|value| picture.measure.show(value));
            (is_twinned && area.contains(pointer))
                .then(|| (pointer, format!("h = {spacing}, {distance} from the interface")))
        }
        Content::Strain(map) => Some((pointer, super::strain::reading(map, size, style, pointer)?)),
        // These carry their numbers on them.
        Content::Bars(_) | Content::LatticeCloseUp(_) | Content::Poles(_) | Content::Diagram(_) => {
            None
        }
    }
}

/// Of an axis's symbol and unit.
fn meaning(axis: &Axis) -> Option<String> {
    let entries = [axis.symbol, &axis.measure.unit(axis.range()[1]).label].map(glossary::find);
    let sentences: Vec<_> = entries.into_iter().flatten().map(glossary::explanation).collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

fn nearest_curve(
    plot: &Plot,
    size: Point,
    style: Style,
    pointer: Point,
) -> Option<(Point, String)> {
    let axes = Axes::of(plot, size, style);
    let mut best: Option<(f64, Point, &Series)> = None;
    for series in plot.series.iter().filter(|series| series.mark.is_data()) {
        let pixels: Vec<Point> = series.points.iter().map(|point| axes.pixel(*point)).collect();
        let is_joined = !matches!(series.mark, Mark::Squares | Mark::Crosses | Mark::Marker);
        // The result wins over a faint curve beside it.
        let handicap = if series.mark == Mark::Faint { style.em } else { 0.0 };
        for (i, from) in pixels.iter().enumerate() {
            let spot =
                closest(*from, *pixels.get(i + usize::from(is_joined)).unwrap_or(from), pointer);
            let gap = (spot[0] - pointer[0]).hypot(spot[1] - pointer[1]) + handicap;
            if best.is_none_or(|best| gap <= best.0) {
                best = Some((gap, spot, series));
            }
        }
    }
    let (_, spot, series) = best.filter(|_| axes.area.grown(style.em).contains(pointer))?;
    let [x, y] = axes.point(spot);
    let label = if series.mark == Mark::Ghost { "ghost".into() } else { series.name() };
    Some((spot, format!("{label}: {}, {}", plot.x.reading(x), plot.y.reading(y))))
}

fn closest(from: Point, to: Point, target: Point) -> Point {
    let [run, rise] = [to[0] - from[0], to[1] - from[1]];
    let along = (run * (target[0] - from[0]) + rise * (target[1] - from[1]))
        / (run * run + rise * rise).max(1e-12);
    [from[0] + along.clamp(0.0, 1.0) * run, from[1] + along.clamp(0.0, 1.0) * rise]
}
