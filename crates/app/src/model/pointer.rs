//! The pointer on a canvas: dragging the interface or a handle, zooming, and reading off values.

use super::{Effect, Model};
use crate::{
    draw::{self, Axes, PictureArea},
    format,
    page::{Content, Grip, Point},
    state::Session,
    views,
};

/// A finger has to go this many pixels sideways before it drags, since it may mean to scroll.
const TOUCH_SLOP: f64 = 6.0;
/// The share of an axis that an arrow key moves a handle by.
const NUDGE: f64 = 0.02;
/// A wheel turns by at least so many pixels at once. A touchpad sends less, and is smooth already.
const WHEEL_NOTCH: f64 = 40.0;
/// The factor by which it lengthens or shortens a generation of needles.
const TIP_NUDGE: f64 = 1.1;

pub enum PointerEvent {
    Down(Contact),
    Move(Contact),
    /// The pointer's id.
    Up(i32),
    Click(Contact),
    /// The browser has taken the touch for scrolling.
    Cancel,
    /// The pointer has left its element, or the page has scrolled under it.
    Away,
    Wheel {
        panel: usize,
        pixels: f64,
        has_ctrl: bool,
        page_scrolls: bool,
    },
}

#[derive(Clone, Copy, Default)]
pub struct Contact {
    pub id: i32,
    pub is_touch: bool,
    /// Whether it is the mouse or the first finger.
    pub is_primary: bool,
    pub is_main_button: bool,
    /// The index of the panel whose canvas or handle it is on.
    pub panel: Option<usize>,
    pub handle: Option<usize>,
    pub is_on_slider: bool,
    /// From the corner of that canvas.
    pub at: Point,
    /// That corner, in the window.
    pub corner: Point,
}

#[derive(Default)]
pub struct Pointer {
    /// Those that are down on the picture.
    touches: Vec<Contact>,
    drag: Option<Drag>,
    hover: Option<Contact>,
    /// As it was when a finger came down on something that it can change.
    before_touch: Option<Session>,
    /// Whether the browser has taken the last touch for scrolling. A slider may yet report it.
    pub is_scrolling: bool,
}

enum Drag {
    Interface { start: Point, length: f64, length_a_pixel: f64, has_moved: bool },
    Handle { panel: usize, handle: usize },
}

impl Contact {
    fn in_window(self) -> Point {
        [0, 1].map(|axis| self.corner[axis] + self.at[axis])
    }

    fn on_canvas(self) -> Option<Self> {
        self.panel.filter(|_| self.handle.is_none()).map(|_| self)
    }
}

impl Model {
    pub(super) fn point(&mut self, event: PointerEvent) -> Option<()> {
        match event {
            PointerEvent::Down(contact) => self.press(contact)?,
            PointerEvent::Move(contact) => self.move_pointer(contact)?,
            PointerEvent::Up(id) => self.release(id),
            PointerEvent::Click(contact) => self.click_pole(contact)?,
            PointerEvent::Cancel => self.cancel(),
            PointerEvent::Away => self.pointer.hover = None,
            PointerEvent::Wheel { panel, pixels, has_ctrl, page_scrolls } => {
                // Where there is anything to scroll, zooming takes Ctrl, which a pinch on a touchpad sends too.
                let is_picture = self.drawn(panel)?.0.content.zoom().is_some();
                if is_picture && (has_ctrl || !(self.is_guest() || page_scrolls)) {
                    self.effects.push(Effect::PreventDefault);
                    self.movement.wants_transition = pixels.abs() >= WHEEL_NOTCH;
                    self.zoom_by((-pixels.clamp(-200.0, 200.0) / 200.0).exp2(), Some("zoom"));
                }
            }
        }
        Some(())
    }

    /// The value under the pointer, and the spot in the window that it belongs to.
    pub(super) fn reading(&self) -> Option<(Point, String)> {
        let hover = self.pointer.hover?;
        let (panel, size) = self.drawn(hover.panel?)?;
        let (at, text) = draw::probe(panel, size, self.style(), hover.at)?;
        Some((Contact { at, ..hover }.in_window(), text))
    }

    fn press(&mut self, contact: Contact) -> Option<()> {
        (self.pointer.hover, self.pointer.is_scrolling) = (contact.on_canvas(), false);
        if contact.is_primary {
            let can_edit =
                contact.is_touch && (contact.on_canvas().is_some() || contact.is_on_slider);
            self.pointer.before_touch = can_edit.then(|| self.session.clone());
            self.pointer.touches.clear();
        }
        let panel = contact.panel.filter(|_| contact.is_main_button)?;
        let content = &self.drawn(panel)?.0.content;
        let is_picture = matches!(content, Content::Picture(_));
        if is_picture || (content.zoom().is_some() && contact.is_touch && contact.handle.is_none())
        {
            self.pointer.touches.push(contact);
        }
        self.pointer.drag = if is_picture {
            self.grab_interface(contact).filter(|_| self.pointer.touches.len() == 1)
        } else {
            // A finger on the plot itself scrolls, but a mouse takes the nearest handle along.
            let nearest = || self.nearest_handle(panel, contact.at).filter(|_| !contact.is_touch);
            contact.handle.or_else(nearest).map(|handle| Drag::Handle { panel, handle })
        };
        if self.pointer.drag.is_some() || !self.pointer.touches.is_empty() {
            self.effects.push(Effect::CapturePointer(contact.id));
            self.pointer.hover = None;
        }
        if contact.handle.is_none() && matches!(self.pointer.drag, Some(Drag::Handle { .. })) {
            self.move_pointer(contact);
        }
        Some(())
    }

    fn grab_interface(&self, contact: Contact) -> Option<Drag> {
        let (picture, size) = self.picture().filter(|(picture, _)| picture.has_handle)?;
        let PictureArea { area, window } = PictureArea::new(picture, size, self.style());
        let distance = window.distance_at(contact.at[0] - area.left);
        let side = if picture.mirrored && distance > picture.length { -1.0 } else { 1.0 };
        Some(Drag::Interface {
            start: contact.in_window(),
            length: picture.length,
            length_a_pixel: side * picture.zoom / window.scale,
            has_moved: !contact.is_touch,
        })
    }

    fn nearest_handle(&self, panel: usize, at: Point) -> Option<usize> {
        let (drawn, size) = self.drawn(panel)?;
        let plot = drawn.content.with_handles()?;
        let axes = Axes::of(plot, size, self.style());
        let gap = |index: usize| (axes.pixel(plot.handles[index].at)[0] - at[0]).abs();
        (0..plot.handles.len())
            .filter(|_| axes.area.contains(at))
            .reduce(|best, index| if gap(index) < gap(best) { index } else { best })
    }

    fn move_pointer(&mut self, contact: Contact) -> Option<()> {
        if let Some(Drag::Handle { panel, handle }) = self.pointer.drag {
            return self.move_handle(panel, handle, Some("handle"), &|_, _| contact.at);
        }
        let Some(touch) = self.pointer.touches.iter_mut().find(|touch| touch.id == contact.id)
        else {
            self.pointer.hover = contact.on_canvas();
            return None;
        };
        let (before, here) = (std::mem::replace(touch, contact).in_window(), contact.in_window());
        if let Some(Drag::Interface { start, length, length_a_pixel, has_moved }) =
            &mut self.pointer.drag
        {
            let [across, down] = [here[0] - start[0], here[1] - start[1]];
            *has_moved |= across.abs() > TOUCH_SLOP.max(down.abs());
            let length = format::rounded(*length + across * *length_a_pixel, 4);
            return (*has_moved && before[0] != here[0])
                .then(|| self.session.move_to(Some("drag"), length));
        }
        let other = self.pointer.touches.iter().find(|touch| touch.id != contact.id)?.in_window();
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
        let (shown, (on_screen, size)) = (self.shown()?.clone(), self.drawn(panel)?);
        let plot = shown.page.panels[panel].content.with_handles()?;
        // A drag may be holding other axes than the page's own.
        let axes = Axes::of(on_screen.content.with_handles()?, size, self.style());
        let handle = plot.handles.get(handle)?;
        let draw::Rect { left, top, right, bottom } = axes.area;
        let [x, y] = to(axes.pixel(handle.at), [right - left, bottom - top]);
        let point = axes.point([x.max(left).min(right), y.max(top).min(bottom)]);
        self.session.set_playing(false);
        self.session.edit(gesture, |settings| views::drag(plot, handle.grip, point, settings));
        Some(())
    }

    pub(super) fn nudge(&mut self, panel: usize, handle: usize, key: &str) {
        let [across, down] = match key {
            "ArrowLeft" => [-NUDGE, 0.0],
            "ArrowRight" => [NUDGE, 0.0],
            "ArrowUp" => [0.0, -NUDGE],
            _ => [0.0, NUDGE],
        };
        // This key starts from where the last one left the handle.
        self.presenter.catch_up(self.session.settings());
        let grip = || Some(self.drawn(panel)?.0.content.with_handles()?.handles.get(handle)?.grip);
        if let Some(Grip::Tip(generation)) = grip() {
            // The last tips are nearer the interface than a share of the axis would move them.
            let factor = TIP_NUDGE.powf(-(across + down).signum());
            self.session.set_playing(false);
            return self
                .session
                .edit(None, |settings| settings.case.stretch_tip(generation, factor));
        }
        self.move_handle(panel, handle, None, &|[x, y], size| {
            [x + across * size[0], y + down * size[1]]
        });
    }

    fn release(&mut self, id: i32) {
        self.pointer.touches.retain(|touch| touch.id != id);
        if self.pointer.drag.take().is_some() | self.pointer.before_touch.take().is_some() {
            self.session.end_gesture();
        }
    }

    /// Whatever the touch did is taken back.
    fn cancel(&mut self) {
        if let Some(before) =
            self.pointer.before_touch.take().filter(|_| self.session.is_dragging())
        {
            self.session = before;
        }
        self.session.end_gesture();
        self.pointer = Pointer { is_scrolling: true, ..Pointer::default() };
    }

    /// A click on a pole chooses its row of the table.
    fn click_pole(&mut self, contact: Contact) -> Option<()> {
        let (panel, size) = self.drawn(contact.panel?)?;
        let Content::Poles(poles) = &panel.content else { return None };
        self.use_interface(draw::family_at(poles, size, self.style(), contact.at)?);
        Some(())
    }
}
