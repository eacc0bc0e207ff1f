//! The pointer on a canvas: dragging the interface, zooming, and reading off values.

use super::{App, dom};
use crate::{
    draw::{self, PictureArea},
    format, html,
    page::Point,
};
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

#[derive(Default)]
pub struct Pointer {
    /// Those that are down on the picture, each with its id.
    touches: Vec<(i32, Point)>,
    drag: Option<Drag>,
    /// The panel under the pointer, and the pointer's place in the window.
    hover: Option<(usize, Point)>,
}

struct Drag {
    start: f64,
    length: f64,
    length_a_pixel: f64,
}

fn place(event: &MouseEvent) -> Point {
    [f64::from(event.client_x()), f64::from(event.client_y())]
}

fn canvas_in(event: &MouseEvent, selector: &str) -> Option<Element> {
    dom::target(event).filter(|element| element.matches(selector).unwrap_or(false))
}

impl App {
    pub(super) fn press(&mut self, event: &PointerEvent) -> Option<()> {
        self.pointer.hover =
            canvas_in(event, "canvas").map(|canvas| (dom::index_of(&canvas), place(event)));
        let Some(canvas) = canvas_in(event, ".picture canvas").filter(|_| event.button() == 0)
        else {
            return Some(());
        };
        let (picture, size, look) = self.stage.picture()?;
        let PictureArea { area, window } = PictureArea::new(picture, size, look);
        let [x, y] = place(event);
        let distance = window.distance_at(x - canvas.get_bounding_client_rect().left() - area.left);
        let side = if picture.mirrored && distance > picture.length { -1.0 } else { 1.0 };
        canvas.set_pointer_capture(event.pointer_id()).ok();
        if event.is_primary() {
            self.pointer.touches.clear();
        }
        self.pointer.touches.push((event.pointer_id(), [x, y]));
        let drag = Drag {
            start: x,
            length: picture.length,
            length_a_pixel: side * picture.zoom / window.scale,
        };
        (self.pointer.drag, self.pointer.hover) =
            ((self.pointer.touches.len() == 1).then_some(drag), None);
        Some(())
    }

    pub(super) fn move_pointer(&mut self, event: &PointerEvent) -> Option<()> {
        let Some(touch) =
            self.pointer.touches.iter().position(|touch| touch.0 == event.pointer_id())
        else {
            self.pointer.hover =
                canvas_in(event, "canvas").map(|canvas| (dom::index_of(&canvas), place(event)));
            self.show_tooltip();
            return None;
        };
        let before = std::mem::replace(&mut self.pointer.touches[touch].1, place(event));
        if let Some(drag) = &self.pointer.drag {
            // A finger that only drifts up or down leaves L alone.
            let length = format::rounded(
                drag.length + (place(event)[0] - drag.start) * drag.length_a_pixel,
                4,
            );
            (before[0] != place(event)[0]).then(|| self.session.move_to(Some("drag"), length))
        } else {
            let (_, other) =
                *self.pointer.touches.iter().find(|touch| touch.0 != event.pointer_id())?;
            let gap = |[x, y]: Point| (x - other[0]).hypot(y - other[1]).max(10.0);
            self.zoom_by(gap(place(event)) / gap(before), Some("zoom"));
            Some(())
        }
    }

    pub(super) fn release(&mut self, event: &PointerEvent) -> Option<()> {
        let touch = self.pointer.touches.iter().position(|touch| touch.0 == event.pointer_id())?;
        self.pointer.touches.remove(touch);
        self.pointer.drag = None;
        self.session.end_gesture();
        None
    }

    /// A reading taken by touch stays until the next touch.
    pub(super) fn leave(&mut self, event: &PointerEvent) -> Option<()> {
        (event.pointer_type() != "touch").then(|| self.pointer.hover.take().map(drop))?
    }

    pub(super) fn wheel(&mut self, event: &WheelEvent) -> Option<()> {
        canvas_in(event, ".picture canvas")?;
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
        self.zoom_by((-pixels.clamp(-200.0, 200.0) / 200.0).exp2(), Some("zoom"));
        Some(())
    }

    pub(super) fn show_tooltip(&self) {
        let reading = self.pointer.hover.and_then(|(index, [x, y])| {
            let (panel, size, look) = self.stage.drawn(index)?;
            let corner = dom::document()
                .get_element_by_id(&format!("canvas-{index}"))?
                .get_bounding_client_rect();
            let (spot, text) =
                draw::probe(panel, size, look, [x - corner.left(), y - corner.top()])?;
            Some((spot[0] + corner.left(), spot[1] + corner.top(), text))
        });
        let tooltip = dom::by_id("tooltip");
        dom::set_flag(&tooltip, "hidden", reading.is_none());
        if let Some((x, y, text)) = reading {
            dom::set_html(&tooltip, &format!("<span>{}</span>", html::label(&text)));
            // Sliding the text by the spot's share of the window keeps it on screen.
            let share = x / f64::from(dom::root().client_width().max(1));
            dom::set_attribute(
                &tooltip,
                "style",
                &format!("left:{x:.1}px;top:{y:.1}px;--share:{share:.3}"),
            );
        }
    }
}
