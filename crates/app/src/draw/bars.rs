//! A score above labelled bars.

use super::{Align, Rect, Shape, Style, Text};
use crate::page::{Bars, Ink, Point};

pub fn draw(bars: &Bars, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let em = style.em;
    let (left, right) = (0.5 * em, size[0] - 0.5 * em);
    let score_size =
        (0.13 * size[1]).min((right - left) / Text::width(&bars.score, 1.0)).clamp(em, 2.6 * em);
    shapes.push(Shape::Text(Text {
        size: score_size,
        ..style.text(&bars.score, [left, 0.6 * score_size], Align::Start)
    }));
    shapes.push(Shape::Text(style.text(
        &bars.score_meaning,
        [left, 1.2 * score_size + 0.5 * em],
        Align::Start,
    )));

    let top = 1.2 * score_size + 1.4 * em;
    let row = ((size[1] - top) / bars.bars.len() as f64).min(5.0 * em);
    let thickness = (row - 1.9 * em).clamp(0.3 * em, 2.0 * em);
    let end_of = |value: f64| left + (right - left) * (value / bars.reach).min(1.0);
    for (index, bar) in bars.bars.iter().enumerate() {
        let line = top + index as f64 * row + 0.7 * em;
        shapes.push(Shape::Text(style.text(bar.name, [left, line], Align::Start)));
        if Text::width(bar.name, em) + Text::width(&bar.reading, em) < right - left {
            shapes.push(Shape::Text(style.text(&bar.reading, [right, line], Align::End)));
        }
        let track =
            Rect { left, top: line + 0.75 * em, right, bottom: line + 0.75 * em + thickness };
        shapes.push(Shape::fill(track.corners(), style.colour(Ink::Grid)));
        shapes.push(Shape::fill(
            Rect { right: end_of(bar.value), ..track }.corners(),
            style.colour(bar.ink),
        ));
        if let Some(x) = bar.best.map(end_of) {
            let ends = vec![[x, track.top - 0.1 * em], [x, track.bottom + 0.1 * em]];
            shapes.push(Shape::line(ends, style.colour(Ink::Text), 1.3 * style.pen()));
        }
    }
}
