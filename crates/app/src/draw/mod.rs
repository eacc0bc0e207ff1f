//! Turns a panel into shapes in pixels, which the canvas and the SVG writer both paint.

mod arrow;
mod axes;
mod bars;
mod changes;
mod diagram;
mod figure;
mod labels;
pub mod lattice;
mod marks;
mod picture;
pub mod poles;
mod probe;
mod raster;
mod scene;
mod strain;
mod style;
mod ticks;

pub use axes::Axes;
pub use figure::{figure, titled};
pub use labels::{Spot, find_spots};
pub use marks::swatch;
pub use picture::PictureArea;
pub use poles::family_at;
pub use probe::probe;
pub use raster::{GLOW, Raster};
pub use scene::{Align, FONT, Rect, SUBSCRIPT, Scene, Shape, Text};
pub use style::{Colour, Style};

use crate::page::{Content, Ink, Mark, Panel, Plot, Point};

pub fn panel(panel: &Panel, size: Point, style: Style) -> Scene {
    let mut shapes = vec![Shape::fill(
        Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] }.corners(),
        style.colour(Ink::Background),
    )];
    if style.has_room(size) {
        match &panel.content {
            Content::Plot(content) => plot(content, size, style, &mut shapes),
            Content::Picture(content) => picture::draw(content, size, style, &mut shapes),
            Content::LatticeCloseUp(content) => lattice::draw(content, size, style, &mut shapes),
            Content::Poles(content) => poles::draw(content, size, style, &mut shapes),
            Content::Diagram(content) => diagram::draw(content, size, style, &mut shapes),
            Content::Strain(content) => strain::draw(content, size, style, &mut shapes),
            Content::Bars(content) => bars::draw(content, size, style, &mut shapes),
        }
    }
    Scene { size, shapes }
}

fn plot(plot: &Plot, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let axes = Axes::of(plot, size, style);
    axes.draw(plot, size, style, shapes);
    curves(plot, &axes, style, shapes);
}

/// With their labels and markers.
fn curves(plot: &Plot, axes: &Axes, style: Style, shapes: &mut Vec<Shape>) {
    let (mut curves, mut markers) = (Vec::new(), Vec::new());
    for series in plot.series.iter().filter(|series| !series.points.is_empty()) {
        let mut points: Vec<Point> = series.points.iter().map(|point| axes.pixel(*point)).collect();
        let is_marker = matches!(series.mark, Mark::Marker | Mark::Ring);
        if is_marker {
            points.retain(|point| axes.area.grown(1.0).contains(*point));
        }
        if !series.errors.is_empty() {
            // On a logarithmic axis, a bar that reaches zero runs off the bottom.
            let pixel = |[x, y]: Point| {
                axes.pixel([x, if plot.y.admits(y) { y } else { 0.1 * plot.y.range()[0] }])
            };
            let bars = series.error_bars().map(|ends| ends.map(pixel));
            curves.push(marks::error_bars(bars, series.ink, style));
        }
        marks::draw(
            points,
            series.ink,
            series.mark,
            axes.area,
            style,
            if is_marker { &mut markers } else { &mut curves },
        );
    }
    shapes
        .push(Shape::Clip { outline: axes.area.grown(0.15 * style.em).corners(), shapes: curves });
    labels::draw(plot, axes, style, shapes);
    shapes.extend(markers);
}
