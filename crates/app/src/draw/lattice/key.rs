//! The key: the austenite's square cell, and what each variant makes of it.

use super::{Placed, dot};
use crate::{
    draw::{Align, Rect, Shape},
    page::{Ink, Point},
};

/// The three cells stand in a column or a row, whichever suits the area.
pub fn draw(placed: &Placed, area: Rect, shapes: &mut Vec<Shape>) {
    let (style, em) = (placed.style, placed.style.em);
    let along = usize::from(area.height() > area.width());
    let (step, room) = if along == 1 {
        let step = ((area.height() + 1.6 * em) / 3.0).min(10.0 * em);
        (step, (step - 3.5 * em).min(area.width() - em))
    } else {
        ((area.width() / 3.0).min(10.0 * em), area.height() - 1.6 * em)
    };
    let square = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]];
    let deformed = |fraction: f64| {
        let strain = placed.section.strain(fraction);
        let shift = |i: usize, [x, y]: Point| strain[i][0] * x + strain[i][1] * y;
        square.map(|at| [0, 1].map(|i| at[i] + placed.exaggeration * shift(i, at)))
    };
    let cells = [
        ("light variant", Ink::Majority, deformed(1.0), -1.0),
        ("austenite", Ink::Austenite, square, 0.0),
        ("dark variant", Ink::Minority, deformed(0.0), 1.0),
    ];
    let reach = |corners: &[Point]| corners.iter().fold(0.5, |most, at| at[1].abs().max(most));
    let side = (0.5 * room / reach(&cells[0].2).max(reach(&cells[2].2))).min(3.6 * em);

    let mut atoms = Vec::new();
    for (name, ink, corners, position) in cells {
        let mut centre = [area.centre()[0], area.centre()[1] - 0.7 * em];
        centre[along] += position * step;
        let pixel =
            |[x, y]: Point| [centre[0] + side * x, centre[1] + side * y * placed.rise.signum()];
        let closed = |corners: [Point; 4]| [0, 1, 2, 3, 0].map(|i| pixel(corners[i])).to_vec();
        shapes.push(Shape::fill(closed(corners), style.colour(ink)));
        shapes.push(Shape::line(closed(corners), style.colour(Ink::Text), 0.55 * style.pen()));
        atoms.extend(corners.map(|corner| dot(pixel(corner), 0.17 * em)));
        let below = if along == 1 { side * reach(&corners) } else { 0.5 * room };
        let at = [centre[0], centre[1] + below + 0.9 * em];
        shapes.push(Shape::Text(style.text(name, at, Align::Middle)));
        if position != 0.0 {
            let mut middle = centre;
            middle[along] -= 0.5 * position * step;
            middle[1] += 0.7 * em * along as f64;
            shapes.push(arrow(placed, middle, along, position));
        }
    }
    shapes.push(Shape::Fill { polygons: atoms, colour: style.colour(Ink::Text) });
}

fn arrow(placed: &Placed, middle: Point, along: usize, sense: f64) -> Shape {
    let style = placed.style;
    let corner = |[ahead, aside]: Point| {
        let mut at = middle;
        at[along] += sense * ahead * style.em;
        at[1 - along] += aside * style.em;
        at
    };
    let path = [[-0.55, 0.0], [0.55, 0.0], [0.15, 0.35], [0.55, 0.0], [0.15, -0.35]];
    Shape::line(path.map(corner).to_vec(), style.colour(Ink::Muted), style.pen())
}
