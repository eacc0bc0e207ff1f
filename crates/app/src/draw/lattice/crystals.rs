//! Paints the two crystals, and the gap or overlap between them.

use super::Placed;
use crate::{
    draw::{Rect, Shape},
    page::{Ink, Point},
};

/// Beyond this many, twins blend into one colour.
const MOST_TWINS: f64 = 200.0;
/// Beyond this many corners in twins and lattice lines, the lines show the average lattice.
const MOST_CORNERS: f64 = 1800.0;

/// A block of whole cells, from column `left` to column `right` and from row `low` to row `high`.
struct Block {
    left: i32,
    right: i32,
    low: i32,
    high: i32,
    cell: f64,
}

pub fn draw(placed: &Placed, shapes: &mut Vec<Shape>) {
    let Placed { area, style, origin, rows, .. } = *placed;
    let right = Rect { left: origin[0], ..area };
    let gap = style.colour(Ink::Misfit);
    // Whatever the martensite leaves uncovered is the gap.
    shapes.push(Shape::fill(Rect { right: origin[0], ..area }.corners(), gap));
    shapes.push(Shape::fill(right.corners(), style.colour(Ink::Austenite)));

    let block = Block::of_martensite(placed);
    let mut outline = placed.bent(&[block.node(0, block.low), block.node(0, block.high)]);
    outline
        .extend([block.high, block.low].map(|row| placed.martensite(block.node(block.left, row))));
    martensite(placed, &block, outline.clone(), shapes);
    let overlap = Shape::fill(outline, style.colour(Ink::Misfit).faded(0.8));
    shapes.push(Shape::Clip { outline: right.corners(), shapes: vec![overlap] });

    let columns = (right.width() / area.height() * f64::from(rows)) as i32 + 1;
    let square = Block { left: 0, right: columns, low: -1, high: rows + 1, cell: block.cell };
    let colour = style.colour(Ink::Austenite).towards(style.colour(Ink::Muted), 0.45);
    let points = square.lines().into_iter().map(|point| placed.austenite(point)).collect();
    shapes.push(Shape::line(points, colour, 0.55 * style.pen()));

    // Beside the interface, where it cannot cover a thin gap.
    let face = Rect { right: origin[0] + 0.6 * style.pen(), ..right };
    shapes.push(Shape::fill(face.corners(), style.colour(Ink::Text)));
}

fn martensite(placed: &Placed, block: &Block, outline: Vec<Point>, shapes: &mut Vec<Shape>) {
    let Placed { close_up, style, .. } = *placed;
    let (majority, minority) = (style.colour(Ink::Majority), style.colour(Ink::Minority));
    let twins = if close_up.is_twinned() { minority_twins(placed, block) } else { Vec::new() };
    let is_blended = twins.is_empty();
    let ground = if is_blended { minority.towards(majority, close_up.fraction) } else { majority };
    let lines = block.lines();
    let points = if placed.bends(&lines) + 4.0 * twins.len() as f64 <= MOST_CORNERS {
        placed.bent(&lines)
    } else {
        lines.into_iter().map(|point| placed.mean_martensite(point)).collect()
    };
    // Halfway between the variants' colours, a line shows on both.
    let is_muddy = is_blended && (0.25..0.75).contains(&close_up.fraction);
    let colour = if is_muddy { minority } else { majority.towards(minority, 0.5) };
    // Twins finer than the cells would be lost among strong lines.
    let cells_per_period = close_up.period() * placed.section.n[1] / block.cell;
    let opacity = if is_blended { 1.0 } else { (0.5 * cells_per_period).clamp(0.45, 1.0) };
    shapes.extend([
        Shape::fill(outline, ground),
        Shape::Fill { polygons: twins, colour: minority },
        Shape::line(points, colour.faded(opacity), 0.6 * style.pen()),
    ]);
}

/// The bands of the dark variant, or none if they are too many to draw.
fn minority_twins(placed: &Placed, block: &Block) -> Vec<Vec<Point>> {
    let period = placed.close_up.period();
    let (mut first, mut last) = (f64::INFINITY, f64::NEG_INFINITY);
    for corner in placed.area.corners() {
        let twin = placed.twin_at(placed.source(corner)) / period;
        (first, last) = (first.min(twin), last.max(twin));
    }
    // The area's right-hand corners lie beyond the martensite's end.
    let depth = block.node(block.left, 0)[0];
    let lean = placed.twin_at([depth, 0.0]);
    let [low, high] = [block.low, block.high].map(|row| block.node(0, row)[1]);
    let first = (first - 1.0).max((low + lean.min(0.0)) / period);
    let last = (last + 1.0).min((high + lean.max(0.0)) / period);
    if last - first > MOST_TWINS {
        return Vec::new();
    }
    let band = |i: i32| {
        let [from, to] = [placed.close_up.fraction, 1.0].map(|at| (f64::from(i) + at) * period);
        let corners = [[0.0, from], [0.0, to], [depth, to - lean], [depth, from - lean]];
        corners.map(|corner| placed.martensite(corner)).to_vec()
    };
    (first.floor() as i32..=last.floor() as i32).map(band).collect()
}

impl Block {
    /// Enough to fill the area once it is deformed.
    fn of_martensite(placed: &Placed) -> Self {
        let Placed { close_up, section, area, .. } = *placed;
        let cell = 1.0 / f64::from(placed.rows);
        let (mut left, mut low, mut high) = (0f64, 0f64, 1f64);
        for y in [area.top, area.bottom] {
            let [far, near] = [area.left, area.right].map(|x| placed.source([x, y]));
            let share = (far[0] / (far[0] - near[0])).clamp(0.0, 1.0);
            let at_interface = far[1] + share * (near[1] - far[1]);
            left = left.min(far[0]);
            low = low.min(far[1]).min(at_interface);
            high = high.max(far[1]).max(at_interface);
        }
        let tooth = close_up.mean_surplus(0.0) * section.n[1] * section.a[0].hypot(section.a[1]);
        let margin = 2.0 * placed.exaggeration * tooth + 0.2 * cell;
        Self {
            left: ((left - margin) / cell).floor() as i32,
            right: 0,
            low: ((low - margin) / cell).floor() as i32,
            high: ((high + margin) / cell).ceil() as i32,
            cell,
        }
    }

    fn node(&self, column: i32, row: i32) -> Point {
        [f64::from(column) * self.cell, f64::from(row) * self.cell]
    }

    /// One path to and fro along every row and then every column, which turns on the block's rim.
    fn lines(&self) -> Vec<Point> {
        let mut path = Vec::new();
        let mut sides = [self.left, self.right];
        for row in self.low..=self.high {
            path.extend(sides.map(|column| self.node(column, row)));
            sides.reverse();
        }
        let mut ends = [self.high, self.low];
        for column in self.left..=self.right {
            path.extend(ends.map(|row| self.node(column, row)));
            ends.reverse();
        }
        path
    }
}
