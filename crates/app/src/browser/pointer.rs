//! The pointer on a canvas: dragging the interface or a handle, zooming, and reading off values.

use super::{App, dom};
use crate::{
    draw::{self, Axes, PictureArea},
    format,
    page::{Content, Point},
    state::Session,
    views,
};
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

/// A finger has to go this many pixels sideways before it drags, since it may mean to scroll.
const TOUCH_SLOP: f64 = 6.0;
/// The share of an axis that an arrow key moves a handle by.
const NUDGE: f64 = 0.02;

#[derive(Default)]
pub struct Pointer {
    /// Those that are down on the picture, each with its id.
    touches: Vec<(i32, Point)>,
    drag: Option<Drag>,
    /// The panel under the pointer, and the pointer's place in the window.
    pub hover: Option<(usize, Point)>,
    /// As it was when a finger came down on something that it can change.
    before_touch: Option<Session>,
    /// Whether the browser has taken the last touch for scrolling. A slider may yet report it.
    pub is_scrolling: bool,
}

enum Drag {
    Interface { start: Point, length: f64, length_a_pixel: f64, has_moved: bool },
    Handle { panel: usize, handle: usize },
}

fn place(event: &MouseEvent) -> Point {
    [f64::from(event.client_x()), f64::from(event.client_y())]
}

fn hovered(event: &MouseEvent) -> Option<(usize, Point)> {
    dom::closest(event, "canvas").map(|canvas| (dom::index_of(&canvas), place(event)))
}

fn handle_of(element: &Element) -> Option<usize> {
    element.get_attribute("data-handle")?.parse().ok()
}

impl App {
    pub(super) fn press(&mut self, event: &PointerEvent) -> Option<()> {
        let is_touch = event.pointer_type() != "mouse";
        (self.pointer.hover, self.pointer.is_scrolling) = (hovered(event), false);
        if event.is_primary() {
            let can_edit = is_touch && dom::closest(event, "canvas, [data-param]").is_some();
            self.pointer.before_touch = can_edit.then(|| self.session.clone());
            self.pointer.touches.clear();
        }
        let Some(target) =
            dom::closest(event, "canvas, [data-handle]").filter(|_| event.button() == 0)
        else {
            return Some(());
        };
        let panel = dom::index_of(&target);
        self.pointer.drag = match &self.stage.drawn(panel)?.0.content {
            Content::Picture(_) => {
                self.pointer.touches.push((event.pointer_id(), place(event)));
                self.grab_interface(place(event), is_touch)
                    .filter(|_| self.pointer.touches.len() == 1)
            }
            // A finger on the plot itself scrolls, but a mouse takes the nearest handle along.
            _ => handle_of(&target)
                .or_else(|| self.nearest_handle(panel, place(event)).filter(|_| !is_touch))
                .map(|handle| Drag::Handle { panel, handle }),
        };
        if self.pointer.drag.is_some() || !self.pointer.touches.is_empty() {
            target.set_pointer_capture(event.pointer_id()).ok();
            self.pointer.hover = None;
        }
        if handle_of(&target).is_none() && matches!(self.pointer.drag, Some(Drag::Handle { .. })) {
            self.move_pointer(event);
        }
        Some(())
    }

    fn grab_interface(&self, start: Point, is_touch: bool) -> Option<Drag> {
        let (picture, size, style) =
            self.stage.picture().filter(|(picture, ..)| picture.has_handle)?;
        let PictureArea { area, window } = PictureArea::new(picture, size, style);
        let distance = window.distance_at(self.stage.place_on(0, start)?[0] - area.left);
        let side = if picture.mirrored && distance > picture.length { -1.0 } else { 1.0 };
        Some(Drag::Interface {
            start,
            length: picture.length,
            length_a_pixel: side * picture.zoom / window.scale,
            has_moved: !is_touch,
        })
    }

    fn nearest_handle(&self, panel: usize, pointer: Point) -> Option<usize> {
        let (drawn, size, style) = self.stage.drawn(panel)?;
        let Content::Plot(plot) = &drawn.content else { return None };
        let (axes, place) = (Axes::of(plot, size, style), self.stage.place_on(panel, pointer)?);
        let gap = |index: usize| (axes.pixel(plot.handles[index].at)[0] - place[0]).abs();
        (0..plot.handles.len())
            .filter(|_| axes.area.contains(place))
            .reduce(|best, index| if gap(index) < gap(best) { index } else { best })
    }

    pub(super) fn move_pointer(&mut self, event: &PointerEvent) -> Option<()> {
        let here = place(event);
        if let Some(Drag::Handle { panel, handle }) = self.pointer.drag {
            let place = self.stage.place_on(panel, here)?;
            return self.move_handle(panel, handle, Some("handle"), &|_, _| place);
        }
        let Some(touch) =
            self.pointer.touches.iter().position(|touch| touch.0 == event.pointer_id())
        else {
            if std::mem::replace(&mut self.pointer.hover, hovered(event))
                .or(self.pointer.hover)
                .is_some()
            {
                self.show_reading();
            }
            return None;
        };
        let before = std::mem::replace(&mut self.pointer.touches[touch].1, here);
        if let Some(Drag::Interface { start, length, length_a_pixel, has_moved }) =
            &mut self.pointer.drag
        {
            let [across, down] = [here[0] - start[0], here[1] - start[1]];
            *has_moved |= across.abs() > TOUCH_SLOP.max(down.abs());
            let length = format::rounded(*length + across * *length_a_pixel, 4);
            return (*has_moved && before[0] != here[0])
                .then(|| self.session.move_to(Some("drag"), length));
        }
        let (_, other) =
            *self.pointer.touches.iter().find(|touch| touch.0 != event.pointer_id())?;
        let gap = |[x, y]: Point| (x - other[0]).hypot(y - other[1]).max(10.0);
        self.zoom_by(gap(here) / gap(before), Some("zoom"));
        Some(())
    }

    /// `to` gives the new pixel from the present one, and the size of the plot's area.
    fn move_handle(
        &mut self,
        panel: usize,
        handle: usize,
        gesture: Option<&'static str>,
        to: &dyn Fn(Point, Point) -> Point,
    ) -> Option<()> {
        let (drawn, size, style) = self.stage.drawn(panel)?;
        let Content::Plot(plot) = &drawn.content else { return None };
        let (axes, handle) = (Axes::of(plot, size, style), plot.handles.get(handle)?);
        let draw::Rect { left, top, right, bottom } = axes.area;
        let [x, y] = to(axes.pixel(handle.at), [right - left, bottom - top]);
        let point = axes.point([x.max(left).min(right), y.max(top).min(bottom)]);
        self.session.set_playing(false);
        self.session.edit(gesture, |settings| views::drag(plot, handle.grip, point, settings));
        Some(())
    }

    pub(super) fn nudge(&mut self, handle: &Element, key: &str) -> Option<()> {
        let [across, down] = match key {
            "ArrowLeft" => [-NUDGE, 0.0],
            "ArrowRight" => [NUDGE, 0.0],
            "ArrowUp" => [0.0, -NUDGE],
            _ => [0.0, NUDGE],
        };
        // The next key starts from what is drawn.
        self.presenter.catch_up(self.session.settings());
        self.render(false);
        self.move_handle(dom::index_of(handle), handle_of(handle)?, None, &|[x, y], size| {
            [x + across * size[0], y + down * size[1]]
        })
    }

    pub(super) fn release(&mut self, event: &PointerEvent) -> Option<()> {
        self.pointer.touches.retain(|touch| touch.0 != event.pointer_id());
        if self.pointer.drag.take().is_some() || self.pointer.before_touch.take().is_some() {
            self.session.end_gesture();
        }
        Some(())
    }

    /// The touch has turned into scrolling, so whatever it did is taken back.
    pub(super) fn cancel(&mut self) -> Option<()> {
        if let Some(before) =
            self.pointer.before_touch.take().filter(|_| self.session.is_dragging())
        {
            self.session = before;
        }
        self.session.end_gesture();
        super::tips::hide_term();
        self.pointer = Pointer { is_scrolling: true, ..Pointer::default() };
        Some(())
    }

    /// A reading taken by touch stays until the next touch.
    pub(super) fn leave(&mut self, event: &PointerEvent) -> Option<()> {
        (event.pointer_type() != "touch").then(|| self.pointer.hover.take().map(drop))?
    }

    /// Where there is anything to scroll, zooming takes Ctrl, which a pinch on a touchpad sends too.
    pub(super) fn wheel(&mut self, event: &WheelEvent) -> Option<()> {
        dom::closest(event, ".picture canvas")?;
        if !(event.ctrl_key() || event.meta_key()) && (self.is_guest() || dom::page_scrolls()) {
            return None;
        }
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
        self.zoom_by((-pixels.clamp(-200.0, 200.0) / 200.0).exp2(), Some("zoom"));
        Some(())
    }
}
