//! Turns events into messages. They are heard on the document, so markup can be replaced freely.

use super::{APP, dom, files, keys, pointer, slides, tips, with_app};
use crate::model::{Control, Location, Message, PointerEvent, Preferences};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, ClipboardEvent, Element, Event, EventTarget, HtmlElement};

const PREFERS_DARK: &str = "(prefers-color-scheme: dark)";
const REDUCES_MOTION: &str = "(prefers-reduced-motion: reduce)";

#[wasm_bindgen]
extern "C" {
    /// In web/boot.js.
    #[wasm_bindgen(js_namespace = twinBranchingBoot, js_name = reportCrash)]
    fn report_crash();
}

impl Control for Element {
    fn attribute(&self, name: &str) -> Option<String> {
        self.get_attribute(name)
    }

    fn value(&self) -> String {
        dom::value(self)
    }
}

pub fn location() -> Location {
    let state = dom::window().history().and_then(|history| history.state());
    Location {
        url: dom::window().location().href().unwrap_or_default(),
        state: state.ok().and_then(|state| state.as_string()),
    }
}

pub fn preferences() -> Preferences {
    let holds = |query| dom::media(query).is_some_and(|list| list.matches());
    Preferences { is_dark: holds(PREFERS_DARK), reduces_motion: holds(REDUCES_MOTION) }
}

fn on(target: &EventTarget, names: &str, translate: fn(&Event) -> Option<Message<'static>>) {
    react(target, names, move |event| {
        translate(event).and_then(|message| with_app(|app| app.send(message, Some(event))));
    });
}

/// For what concerns the DOM alone.
fn react(target: &EventTarget, names: &str, act: impl Fn(&Event) + Clone + 'static) {
    for name in names.split(' ') {
        let act = act.clone();
        dom::listen(target, name, Box::new(move |event| act(&event)));
    }
}

pub fn listen() {
    let (window, document, page) = (dom::window(), dom::document(), dom::by_id("page"));
    on(&document, "input", |event| Message::of_input(&dom::target(event)?, !event.is_trusted()));
    on(&document, "change", change);
    on(&document, "click", click);
    on(&document, "focusout", |event| {
        dom::closest(event, "[data-field]").map(|_| Message::LeaveField)
    });
    on(&document, "focusin", |event| {
        slides::target(event).map(|target| Message::EnterStep(target.step))
    });
    on(&document, "keydown", |event| keys::message(event.dyn_ref()?));
    on(&document, "paste", |event| paste(event.dyn_ref()?));
    on(&document, "cancel", |event| {
        dom::target(event)?.matches("dialog").ok()?.then_some(Message::DialogClosed)
    });
    on(&document, "fullscreenchange", |_| {
        dom::document().fullscreen_element().is_none().then_some(Message::LeftFullscreen)
    });
    on(&document, "scroll", |_| {
        tips::has_reading().then_some(Message::Pointer(PointerEvent::Away))
    });
    let point = |event: &Event| pointer::describe(event).map(Message::Pointer);
    on(&page, "pointerdown pointerup pointercancel pointerout click wheel", point);
    // A move on a slider has its `input`, and should cost no more than that.
    for id in ["panels", "sheet"] {
        on(&dom::by_id(id), "pointermove", point);
    }
    on(&window, "hashchange", |_| Some(Message::Navigated(location())));
    // A tab that was put to sleep has missed what the others wrote.
    on(&window, "storage pageshow visibilitychange", |_| Some(Message::StorageChanged));
    on(&window, "beforeunload", |_| Some(Message::Leaving));
    for list in [PREFERS_DARK, REDUCES_MOTION].into_iter().filter_map(dom::media) {
        on(&list, "change", |_| Some(Message::Preferences(preferences())));
    }
    // No frame comes between these and the printing.
    react(&window, "beforeprint afterprint", |event| {
        let message =
            if event.type_() == "beforeprint" { Message::BeforePrint } else { Message::AfterPrint };
        with_app(|app| {
            app.send(message, None);
            app.render();
        });
    });

    react(&document, "dragover drop", |event| _ = event.dyn_ref().and_then(files::take_drop));
    react(&document, "pointerdown", |event| {
        keys::IS_FOCUS_INCIDENTAL.set(true);
        keys::close_menus(dom::closest(event, "details").as_ref());
    });
    react(&document, "scroll", |_| _ = with_app(|app| app.canvases.forget_places()));
    react(&document, "pointerover pointerdown focusin", tips::follow_term);
    react(&document, "pointercancel", |_| _ = tips::hide_term());
    // A phone drops the canvases of a page that was put away, and may not say so.
    react(&window, "resize pageshow visibilitychange contextrestored", |_| repaint());
    watch_pixel_ratio();
    // An exception leaves the app borrowed, and so deaf to every later event.
    react(&window, "error", |_| {
        dom::after(0.0, || _ = APP.with(|app| app.try_borrow_mut().is_err().then(report_crash)))
    });
}

fn repaint() {
    with_app(|app| {
        app.canvases.has_old_sizes = true;
        app.canvases.forget_paint();
        app.request_frame();
    });
}

/// Moving the window to a projector can change the ratio and nothing else.
fn watch_pixel_ratio() -> Option<()> {
    let list = dom::media(&format!("(resolution: {}dppx)", dom::window().device_pixel_ratio()))?;
    let callback = Closure::once_into_js(|| {
        repaint();
        watch_pixel_ratio();
    });
    let options = AddEventListenerOptions::new();
    options.set_once(true);
    list.add_event_listener_with_callback_and_add_event_listener_options(
        "change",
        callback.unchecked_ref(),
        &options,
    )
    .ok()
}

fn change(event: &Event) -> Option<Message<'static>> {
    let element = dom::target(event)?;
    files::take_chosen(&element);
    Message::of_change(&element)
}

fn click(event: &Event) -> Option<Message<'static>> {
    if let Some(summary) = dom::closest(event, "summary") {
        keys::close_menus(summary.parent_element().as_ref());
    }
    let element = dom::closest(event, "button, a[data-link]")?;
    keys::close_menus(None);
    event.prevent_default();
    if let Some(kind) = element.get_attribute("data-browse") {
        dom::find(&format!("[data-load={kind}]"))?.unchecked_ref::<HtmlElement>().click();
    }
    Message::of_click(&element)
}

fn paste(event: &ClipboardEvent) -> Option<Message<'static>> {
    if files::take_pasted(event).is_some() || dom::closest(event, "input, dialog").is_some() {
        return None;
    }
    Some(Message::Paste {
        text: event.clipboard_data()?.get_data("text/plain").ok()?,
        is_in_box: dom::closest(event, "textarea").is_some(),
    })
}
