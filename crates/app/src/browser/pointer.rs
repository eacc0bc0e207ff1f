//! Describes a pointer's events to the model.

use super::dom;
use crate::model::{Contact, Control, PointerEvent};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, WheelEvent};

pub fn handle_of(element: &Element) -> Option<usize> {
    element.get_attribute("data-handle")?.parse().ok()
}

pub fn describe(event: &Event) -> Option<PointerEvent> {
    let on_panel = || contact(event).filter(|contact| contact.panel.is_some());
    let pointer = event.dyn_ref::<web_sys::PointerEvent>();
    Some(match &*event.type_() {
        "pointerdown" => PointerEvent::Down(contact(event)?),
        "pointermove" => PointerEvent::Move(on_panel()?),
        "click" => PointerEvent::Click(on_panel()?),
        "pointerup" => PointerEvent::Up(pointer?.pointer_id()),
        "pointercancel" => PointerEvent::Cancel,
        // A reading taken by touch stays until the next touch.
        "pointerout" if pointer?.pointer_type() != "touch" => {
            on_panel().map(|_| PointerEvent::Away)?
        }
        "wheel" => wheel(event.dyn_ref()?)?,
        _ => return None,
    })
}

fn contact(event: &Event) -> Option<Contact> {
    let (mouse, target) = (event.dyn_ref::<MouseEvent>()?, dom::target(event)?);
    let handle = handle_of(&target);
    let panel = (handle.is_some() || target.local_name() == "canvas").then(|| target.index());
    let corner = panel.map_or([0.0; 2], |index| {
        let canvas = dom::by_id(&format!("canvas-{index}")).get_bounding_client_rect();
        [canvas.left(), canvas.top()]
    });
    // Not every browser's click is a pointer event.
    let pointer = event.dyn_ref::<web_sys::PointerEvent>();
    Some(Contact {
        id: pointer.map_or(0, |pointer| pointer.pointer_id()),
        is_touch: pointer.is_some_and(|pointer| pointer.pointer_type() != "mouse"),
        is_primary: pointer.is_none_or(|pointer| pointer.is_primary()),
        is_main_button: mouse.button() == 0,
        panel,
        handle,
        is_on_slider: target.has_attribute("data-param"),
        at: [f64::from(mouse.client_x()) - corner[0], f64::from(mouse.client_y()) - corner[1]],
        corner,
    })
}

fn wheel(event: &WheelEvent) -> Option<PointerEvent> {
    const PIXELS_A_LINE: f64 = 40.0;
    let scale = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_A_LINE };
    Some(PointerEvent::Wheel {
        panel: dom::closest(event, "canvas")?.index(),
        pixels: scale * event.delta_y(),
        has_ctrl: event.ctrl_key() || event.meta_key(),
        page_scrolls: dom::page_scrolls(),
    })
}
