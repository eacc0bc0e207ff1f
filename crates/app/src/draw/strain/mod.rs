//! The strain field, with the twin boundaries over it and its key beside it.

mod boundaries;
mod key;

use super::{Align, Axes, Colour, GLOW, Raster, Rect, Shape, Style, Text, marks};
use crate::page::{Grip, Ink, Mark, Point, StrainMap};

/// The field is dark in either theme.
const LIGHT: Colour = Colour { rgb: [u8::MAX; 3], opacity: 1.0 };
/// More rows than this for each pixel are averaged, so that none is skipped.
const ROWS_A_PIXEL: f64 = 2.0;

/// Where the field lies. It has one scale in both directions, so angles are true.
#[derive(Clone, Copy)]
struct Window {
    area: Rect,
    /// Pixels for each unit of length.
    scale: f64,
    interface: f64,
}

impl Window {
    fn new(map: &StrainMap, area: Rect) -> Self {
        let [from, to] = map.field.span();
        let scale = area.width() / (to - from);
        Self { area, scale, interface: area.left + to * scale }
    }

    /// Of a distance from the interface and a height along it.
    fn pixel(self, [distance, y]: Point) -> Point {
        [self.interface - distance * self.scale, self.area.bottom - y * self.scale]
    }
}

pub fn draw(map: &StrainMap, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let axes = Axes::of(&map.axes, size, style);
    let (area, window) = (axes.area, Window::new(map, axes.area));
    shapes.push(Shape::Clip {
        outline: area.corners(),
        shapes: vec![Shape::Raster(raster(map, window))],
    });
    shapes.push(Shape::Clip {
        outline: Rect { right: window.interface, ..area }.corners(),
        shapes: boundaries::shapes(map, window, style),
    });
    key::draw(map.scale, area, style, shapes);
    name_phases(window, style, shapes);
    key::draw_footer(map, window, style, shapes);

    for handle in map.axes.handles.iter().filter(|_| !style.is_still) {
        let [x, y] = axes.pixel(handle.at);
        shapes.push(Shape::Stroke {
            points: vec![[x, area.top], [x, area.bottom]],
            colour: LIGHT.faded(0.6),
            width: 0.5 * style.pen(),
            dashes: vec![2.0 * style.pen(); 2],
        });
        shapes.push(Shape::disc([x, y], 4.8 * style.pen(), LIGHT));
        marks::draw(vec![[x, y]], Ink::Data, Mark::Marker, area, style, shapes);
        if handle.grip == Grip::Tip(0) {
            let name = "needle tips";
            plate(name, [x - style.em - plate_width(name, style), y], area, style, shapes);
        }
    }
}

/// The density under the pointer.
pub fn reading(map: &StrainMap, size: Point, style: Style, pointer: Point) -> Option<String> {
    let Window { area, scale, interface } = Window::new(map, Axes::of(&map.axes, size, style).area);
    let [distance, y] = [interface - pointer[0], area.bottom - pointer[1]].map(|gap| gap / scale);
    let density = map.density_at([distance, y]);
    // Below the key's end, the grid's error may be all there is.
    let bound = if density < map.scale[0] { "under " } else { "" };
    let density = StrainMap::DENSITY.show_like(density.max(map.scale[0]), map.scale[1]);
    let side = if distance < 0.0 { "into the austenite" } else { "from the interface" };
    let distance = map.axes.x.measure.show(distance.abs());
    area.contains(pointer).then(|| format!("{bound}{density}, {distance} {side}"))
}

/// One period's levels, repeated from the bottom until they cover the area.
fn raster(map: &StrainMap, Window { area, scale, .. }: Window) -> Raster {
    let ([columns, mut rows], period) = (map.field.grid(), map.needles.spacing() * scale);
    while rows > 1 && rows as f64 > ROWS_A_PIXEL * period {
        rows /= 2;
    }
    let [low, high] = map.scale.map(|end| end as f32);
    let levels_a_unit = f32::from(u8::MAX) / (high / low).ln();
    let mut tile = vec![0; columns * rows];
    for (column, densities) in map.averaged([columns, rows]).chunks(rows).rev().enumerate() {
        for (row, density) in densities.iter().enumerate().filter(|(_, density)| **density > low) {
            tile[row * columns + column] = ((density / low).ln() * levels_a_unit + 0.5) as u8;
        }
    }
    let row_height = period / rows as f64;
    let count = (area.height() / row_height).ceil().max(1.0) as usize;
    let mut levels = Vec::with_capacity(count * columns);
    for row in (0..count).rev() {
        levels.extend(&tile[row % rows * columns..][..columns]);
    }
    let area = Rect { top: area.bottom - count as f64 * row_height, ..area };
    Raster { area, columns, levels, palette: &GLOW }
}

fn name_phases(Window { area, .. }: Window, style: Style, shapes: &mut Vec<Shape>) {
    let em = style.em;
    plate("twinned martensite", [area.left, area.bottom - 0.8 * em], area, style, shapes);
    if Text::width("austenite", em) < area.height() {
        let text =
            style.text("austenite", [area.right - 0.8 * em, area.centre()[1]], Align::Middle);
        shapes.push(Shape::Text(Text { turned: true, colour: LIGHT, ..text }));
    }
}

fn plate_width(label: &str, style: Style) -> f64 {
    Text::width(label, style.em) + 0.4 * style.em
}

/// Light words on a dark ground that begins at `left`, if it fits in `area`.
fn plate(label: &str, [left, y]: Point, area: Rect, style: Style, shapes: &mut Vec<Shape>) {
    let (right, half_height) = (left + plate_width(label, style), 0.8 * style.em);
    if area.left <= left && right <= area.right {
        let ground = Rect { left, top: y - half_height, right, bottom: y + half_height };
        shapes.push(Shape::fill(ground.corners(), Colour { rgb: GLOW[0], opacity: 0.75 }));
        let text = style.text(label, ground.centre(), Align::Middle);
        shapes.push(Shape::Text(Text { colour: LIGHT, ..text }));
    }
}
