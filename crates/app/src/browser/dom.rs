//! Small helpers over web-sys. The setters leave alone what is already right, to spare the layout.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Document, Element, Event, EventTarget, HtmlElement, HtmlInputElement,
    MediaQueryList, Window,
};

const ANNOUNCEMENT_MILLISECONDS: f64 = 7000.0;

thread_local! {
    static WINDOW: Window = web_sys::window().unwrap_throw();
    static DOCUMENT: Document = window().document().unwrap_throw();
    static CLOCK: Option<web_sys::Performance> = window().performance();
}

pub fn window() -> Window {
    WINDOW.with(Clone::clone)
}

pub fn document() -> Document {
    DOCUMENT.with(Clone::clone)
}

pub fn root() -> Element {
    document().document_element().unwrap_throw()
}

/// For elements that the markup is known to have.
pub fn by_id(id: &str) -> Element {
    document().get_element_by_id(id).expect_throw(id)
}

/// Each element with this attribute, and the attribute's value.
pub fn having(attribute: &str) -> impl Iterator<Item = (Element, String)> {
    let list = document().query_selector_all(&format!("[{attribute}]")).unwrap_throw();
    let elements =
        (0..list.length()).filter_map(move |i| list.get(i)).map(JsCast::unchecked_into::<Element>);
    elements
        .filter_map(move |element| element.get_attribute(attribute).map(|value| (element, value)))
}

pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

pub fn set_text(element: &Element, text: &str) {
    if element.text_content().as_deref() != Some(text) {
        element.set_text_content(Some(text));
    }
}

/// `None` removes it. Tells whether that changed it.
pub fn set_attribute(element: &Element, name: &str, value: Option<&str>) -> bool {
    let is_new = element.get_attribute(name).as_deref() != value;
    match value {
        Some(value) if is_new => element.set_attribute(name, value).unwrap_throw(),
        None if is_new => element.remove_attribute(name).unwrap_throw(),
        _ => {}
    }
    is_new
}

pub fn set_flag(element: &Element, name: &str, is_set: bool) {
    element.toggle_attribute_with_force(name, is_set).unwrap_throw();
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// The event's target, or the nearest element around it that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    target(event)?.closest(selector).ok()?
}

pub fn focus(element: &Element) {
    element.unchecked_ref::<HtmlElement>().focus().ok();
}

/// The window around this one, if it is in a frame.
pub fn host_window() -> Option<Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

pub fn page_scrolls() -> bool {
    root().scroll_height() > root().client_height()
}

/// Shows a passing remark, in the dialog if one covers the page.
pub fn announce(text: &str) {
    if let Some(status) = find("dialog[open] > [role=status]:last-child") {
        return set_text(&status, text);
    }
    set_text(&by_id("status"), text);
    let text = text.to_owned();
    after(ANNOUNCEMENT_MILLISECONDS, move || {
        if by_id("status").text_content() == Some(text) {
            set_text(&by_id("status"), "");
        }
    });
}

/// Of an input or a menu.
pub fn value(element: &Element) -> String {
    // Menus and text areas have the same property.
    element.unchecked_ref::<HtmlInputElement>().value()
}

pub fn set_value(element: &Element, text: &str) {
    if value(element) != text {
        element.unchecked_ref::<HtmlInputElement>().set_value(text);
    }
}

pub fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap_or_default()
}

pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).unwrap_throw();
}

/// Calls a method that returns a promise, if this browser has it, and reports whether it worked.
pub fn attempt(object: &JsValue, method: &str, arguments: &[JsValue], done: fn(bool)) {
    let method = get(object, method).dyn_into::<Function>();
    let Ok(promise) =
        method.and_then(|method| method.apply(object, &arguments.iter().collect::<Array>()))
    else {
        return done(false);
    };
    when_settled(promise.unchecked_ref(), move |outcome| done(outcome.is_some()));
}

/// Calls `act` with what the promise gives, or with nothing if it fails.
pub fn when_settled(promise: &Promise, act: impl FnOnce(Option<JsValue>) + 'static) {
    let settle = Closure::once_into_js(move |outcome: JsValue| {
        act(Some(outcome).filter(|value| !value.is_instance_of::<js_sys::Error>()))
    });
    if let Ok(then) = get(promise, "then").dyn_into::<Function>() {
        then.call2(promise, &settle, &settle).ok();
    }
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok().flatten()
}

/// In milliseconds.
pub fn now() -> f64 {
    CLOCK.with(|clock| clock.as_ref().map_or(0.0, web_sys::Performance::now))
}

pub fn after(milliseconds: f64, act: impl FnOnce() + 'static) {
    let callback = Closure::once_into_js(act);
    window()
        .set_timeout_with_callback_and_timeout_and_arguments_0(
            callback.unchecked_ref(),
            milliseconds.ceil() as i32,
        )
        .unwrap_throw();
}

/// For the life of the page. It is `Fn`, since a handler's own click or focus calls it again.
pub fn listen(target: &EventTarget, name: &str, handle: Box<dyn Fn(Event)>) {
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    // This also hears the events that do not bubble.
    options.set_capture(true);
    let callback = Closure::wrap(handle).into_js_value();
    target
        .add_event_listener_with_callback_and_add_event_listener_options(
            name,
            callback.unchecked_ref(),
            &options,
        )
        .unwrap_throw();
}
