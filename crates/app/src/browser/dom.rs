//! Small helpers over web-sys. The setters leave alone what is already right, to spare the layout.

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Document, Element, Event, EventTarget, HtmlElement, MediaQueryList,
    Window,
};

thread_local! {
    static CLOCK: Option<web_sys::Performance> = window().performance();
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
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

pub fn index_of(element: &Element) -> usize {
    element.get_attribute("data-index").and_then(|index| index.parse().ok()).unwrap_or(0)
}

pub fn set_text(element: &Element, text: &str) {
    if element.text_content().as_deref() != Some(text) {
        element.set_text_content(Some(text));
    }
}

pub fn set_attribute(element: &Element, name: &str, value: &str) {
    if element.get_attribute(name).as_deref() != Some(value) {
        element.set_attribute(name, value).unwrap_throw();
    }
}

pub fn set_flag(element: &Element, name: &str, is_set: bool) {
    element.toggle_attribute_with_force(name, is_set).unwrap_throw();
}

/// Tells whether it changed. Focus within it moves to the new element of the same id.
pub fn set_html(element: &Element, html: &str) -> bool {
    const LAST: &str = "lastHtml";
    if get(element, LAST).as_string().as_deref() == Some(html) {
        return false;
    }
    keeping_focus(|| element.set_inner_html(html));
    set(element, LAST, &html.into());
    true
}

pub fn keeping_focus(change: impl FnOnce()) {
    let focused = document().active_element();
    change();
    let successor = focused
        .filter(|element| !element.is_connected())
        .and_then(|element| document().get_element_by_id(&element.id()));
    if let Some(element) = successor {
        element.unchecked_ref::<HtmlElement>().focus().ok();
    }
}

/// Of an input or a menu.
pub fn value(element: &Element) -> String {
    get(element, "value").as_string().unwrap_or_default()
}

pub fn set_value(element: &Element, text: &str) {
    if value(element) != text {
        set(element, "value", &text.into());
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
    let [kept, broken] = [true, false].map(|worked| Closure::once_into_js(move || done(worked)));
    if let Ok(then) = get(&promise, "then").dyn_into::<Function>() {
        then.call2(&promise, &kept, &broken).ok();
    }
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok().flatten()
}

pub fn media_matches(query: &str) -> bool {
    media(query).is_some_and(|list| list.matches())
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

pub fn on_next_frame(act: fn(f64)) {
    window().request_animation_frame(Closure::once_into_js(act).unchecked_ref()).unwrap_throw();
}

/// For the life of the page.
pub fn listen(target: &EventTarget, name: &str, handle: Box<dyn FnMut(Event)>) {
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    let callback = Closure::wrap(handle).into_js_value();
    target
        .add_event_listener_with_callback_and_add_event_listener_options(
            name,
            callback.unchecked_ref(),
            &options,
        )
        .unwrap_throw();
}
