//! Words placed on a plot.

use super::{Align, Look, Rect, Shape, Text};
use crate::page::{Ink, Label, Point};

const LINE_HEIGHT: f64 = 1.25;

/// Each label takes its own side of its point if that is free, and is otherwise moved up or down.
pub fn draw(labels: &[(&Label, Point)], area: Rect, look: Look, shapes: &mut Vec<Shape>) {
    let mut taken: Vec<Rect> = Vec::new();
    for (label, point) in labels.iter().filter(|(_, point)| area.grown(1.0).contains(*point)) {
        let wanted = plate(label, *point, look);
        let shifted = |lines: f64| moved_into(area, wanted, lines * LINE_HEIGHT * look.em);
        let is_free = |plate: &Rect| taken.iter().all(|other| !overlap(*plate, *other));
        let away = if label.side[1] > 0.0 { -1.0 } else { 1.0 };
        let Some(plate) = [0.0, 0.5, 1.0, -1.0, 2.0, -2.0]
            .map(|lines| shifted(away * lines))
            .into_iter()
            .find(is_free)
        else {
            continue;
        };
        taken.push(plate);
        shapes.push(Shape::fill(plate.corners(), look.colour(Ink::Background).faded(0.78)));
        // The curves' own colours are a little pale for text.
        let colour = look.colour(label.ink).towards(look.colour(Ink::Text), 0.25);
        for (row, line) in label.text.lines().enumerate() {
            let at = [plate.centre()[0], plate.top + (row as f64 + 0.5) * LINE_HEIGHT * look.em];
            shapes.push(Shape::Text(Text { colour, ..look.text(line, at, Align::Middle) }));
        }
    }
}

fn plate(label: &Label, [x, y]: Point, look: Look) -> Rect {
    let width = label.text.lines().map(|line| Text::width(line, look.em)).fold(0.0, f64::max);
    let height = label.text.lines().count() as f64 * LINE_HEIGHT * look.em;
    let gap = 0.55 * look.em;
    let left = x + label.side[0] * (gap + 0.5 * width) - 0.5 * width;
    let top = y - label.side[1] * (gap + 0.5 * height) - 0.5 * height;
    Rect { left, top, right: left + width, bottom: top + height }
}

fn moved_into(area: Rect, plate: Rect, down: f64) -> Rect {
    let left = plate.left.min(area.right - plate.width()).max(area.left + 2.0);
    let top = (plate.top + down).min(area.bottom - plate.height() - 2.0).max(area.top);
    Rect { left, top, right: left + plate.width(), bottom: top + plate.height() }
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.left < b.right && b.left < a.right && a.top < b.bottom - 1.0 && b.top < a.bottom - 1.0
}
