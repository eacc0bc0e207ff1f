//! Turns a panel into shapes in pixels, which the canvas and the SVG writer both paint.

mod bars;
mod frame;
mod labels;
pub mod lattice;
mod look;
mod marks;
mod picture;
pub mod poles;
mod probe;
mod scene;
mod sheet;
mod ticks;

pub use frame::Frame;
pub use look::{Colour, Look};
pub use marks::swatch;
pub use picture::PictureArea;
pub use poles::family_at;
pub use probe::probe;
pub use scene::{Align, FONT, Rect, SUBSCRIPT, Scene, Shape, Text};
pub use sheet::{sheet, titled};

use crate::page::{Content, Ink, Mark, Panel, Plot, Point};

pub fn panel(panel: &Panel, size: Point, look: Look) -> Scene {
    let mut shapes = vec![Shape::fill(
        Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] }.corners(),
        look.colour(Ink::Background),
    )];
    if look.has_room(size) {
        match &panel.content {
            Content::Plot(content) => plot(content, size, look, &mut shapes),
            Content::Picture(content) => picture::draw(content, size, look, &mut shapes),
            Content::Junction(content) => lattice::draw(content, size, look, &mut shapes),
            Content::Poles(content) => poles::draw(content, size, look, &mut shapes),
            Content::Bars(content) => bars::draw(content, size, look, &mut shapes),
        }
    }
    Scene { size, shapes }
}

fn plot(plot: &Plot, size: Point, look: Look, shapes: &mut Vec<Shape>) {
    let frame = Frame::draw(plot, size, look, shapes);
    let (mut curves, mut markers, mut obstacles) = (Vec::new(), Vec::new(), Vec::new());
    for series in plot.series.iter().filter(|series| !series.points.is_empty()) {
        let mut points: Vec<Point> =
            series.points.iter().map(|point| frame.pixel(*point)).collect();
        if series.mark == Mark::Marker {
            points.retain(|point| frame.area.grown(1.0).contains(*point));
        }
        if !plot.labels.is_empty() && series.mark.is_data() && series.mark != Mark::Faint {
            obstacles.push(points.clone());
        }
        marks::draw(
            points,
            series.ink,
            series.mark,
            frame.area,
            look,
            if series.mark == Mark::Marker { &mut markers } else { &mut curves },
        );
    }
    shapes
        .push(Shape::Clip { outline: frame.area.grown(0.15 * look.em).corners(), shapes: curves });
    let placed: Vec<_> = plot.labels.iter().map(|label| (label, frame.pixel(label.at))).collect();
    labels::draw(&placed, &obstacles, frame.area, look, shapes);
    shapes.extend(markers);
}
