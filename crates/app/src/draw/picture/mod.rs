//! Paints the microstructure and what is marked on it.

mod family;
mod furniture;
mod halvings;
mod lengths;
mod overlay;
mod phases;
mod twins;
mod zones;

use super::{Rect, Shape, Style};
use crate::{
    page::{Ink, Point},
    state::Annotation,
    twins::{Picture, Window},
};
use overlay::Overlay;
use twins::Twins;

/// Where the picture lies on its canvas.
pub struct PictureArea<'a> {
    pub area: Rect,
    pub window: Window<'a>,
}

impl<'a> PictureArea<'a> {
    pub fn new(picture: &'a Picture, size: Point, style: Style) -> Self {
        let [left, right] = style.margins();
        let area = Rect {
            left: left - 0.5,
            top: 0.0,
            right: size[0].floor() - right - 1.5,
            bottom: size[1].floor(),
        };
        Self { area, window: Window::new(picture, [area.width().max(1.0), area.height().max(1.0)]) }
    }

    /// From the window's pixels to the canvas's.
    fn pixel(&self, x: f64, y: f64) -> Point {
        [self.area.left + x, self.area.bottom - y]
    }

    /// On the canvas, at a distance from the interface. It may be out of view.
    fn x_at(&self, distance: f64) -> f64 {
        self.area.left + self.window.pixel_at(distance).max(-1e4)
    }

    /// The part in view of what lies between two distances from the interface.
    fn span(&self, far: f64, near: f64) -> [f64; 2] {
        [far, near].map(|distance| self.x_at(distance).max(self.area.left))
    }
}

pub fn draw(picture: &Picture, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let placed = PictureArea::new(picture, size, style);
    let (area, twins) = (placed.area, Twins::new(picture, &placed));
    let families = if picture.annotation == Annotation::Family {
        placed.window.families()
    } else {
        Vec::new()
    };

    let start = if picture.mirrored { area.left } else { placed.x_at(0.0) };
    let mut inside =
        vec![Shape::fill(Rect { left: start, ..area }.corners(), style.colour(Ink::Austenite))];
    inside.extend(match picture.annotation {
        Annotation::Family => family::paint(&families, &twins, style),
        Annotation::Zones => zones::paint(picture, &placed, &twins, style),
        _ => {
            let colours = [Ink::Majority, Ink::Minority].map(|ink| style.colour(ink));
            twins.paint(placed.span(picture.depth(), 0.0), colours)
        }
    });

    let mut overlay = Overlay::new(picture, &placed, style);
    let outside = furniture::outside(&mut overlay);
    furniture::interfaces(&mut overlay);
    // A label gives way to those that come before it.
    if picture.annotation == Annotation::Lengths {
        lengths::mark_length(&mut overlay);
    }
    furniture::scale_bar(&mut overlay);
    match picture.annotation {
        Annotation::Lengths => lengths::mark_the_rest(&mut overlay),
        Annotation::Phases => phases::name(&mut overlay),
        Annotation::Family => {
            families.iter().for_each(|family| family::count(&mut overlay, family, &twins))
        }
        Annotation::Halvings => halvings::mark(&mut overlay),
        Annotation::Zones => {
            zones::name(&mut overlay);
            phases::name_austenite(&mut overlay);
        }
        Annotation::None => {}
    }
    furniture::blend_hint(&mut overlay);
    overlay.finish(&mut inside);

    shapes.push(Shape::Clip { outline: area.corners(), shapes: inside });
    shapes.extend(outside);
}

#[cfg(test)]
mod tests;
