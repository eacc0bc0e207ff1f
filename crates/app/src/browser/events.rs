//! Routes events by the attributes of their targets, so that markup can be replaced freely.

use super::{App, dom, keys, tips, with_app};
use crate::state::{Action, LecturePosition, Param};
use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Element, Event, EventTarget, HtmlElement};

pub const PREFERS_DARK: &str = "(prefers-color-scheme: dark)";

/// Tells whether the page may need drawing again.
type Handler = fn(&mut App, &Event) -> Option<()>;

pub fn listen() {
    let on = |target: &EventTarget, names: &str, handler: Handler| {
        for name in names.split(' ') {
            let is_part_of_drag = matches!(name, "input" | "pointermove");
            let respond = move |event| {
                with_app(|app| {
                    handler(app, &event)?;
                    app.arrangement.take_if(|_| !is_part_of_drag);
                    app.request_frame();
                    Some(())
                });
            };
            dom::listen(target, name, Box::new(respond));
        }
    };
    let (window, document, page) = (dom::window(), dom::document(), dom::by_id("page"));
    on(&document, "input", App::input);
    on(&document, "change", App::change);
    on(&document, "click", App::click);
    on(&document, "focusout", |app, _| app.fields.stop_typing());
    on(&document, "keydown", |app, event| app.key(event.dyn_ref()?));
    on(&document, "fullscreenchange", |app, _| app.follow_fullscreen());
    on(&document, "pointerdown", |app, event| {
        app.is_focus_incidental = true;
        keys::close_menus(dom::closest(event, "details").as_ref());
        None
    });
    on(&document, "pointerover pointerdown focusin", |_, event| {
        tips::follow_term(event);
        None
    });
    on(&document, "scroll", |app, _| {
        (app.pointer.hover.take().is_some() || !app.stage.out_of_sight.is_empty()).then_some(())
    });
    on(&document, "dragover drop", |app, event| app.take_drop(event.dyn_ref()?));
    on(&document, "paste", |app, event| app.paste(event.dyn_ref()?));
    on(&page, "click", |app, event| app.click_pole(event.dyn_ref()?));
    on(&document, "contextrestored", |app, _| {
        app.stage.forget_paint();
        Some(())
    });
    on(&page, "pointerdown", |app, event| app.press(event.dyn_ref()?));
    on(&page, "pointermove", |app, event| app.move_pointer(event.dyn_ref()?));
    on(&page, "pointerup", |app, event| app.release(event.dyn_ref()?));
    on(&page, "pointercancel", |app, _| app.cancel());
    on(&page, "pointerout", |app, event| app.leave(event.dyn_ref()?));
    on(&page, "wheel", |app, event| app.wheel(event.dyn_ref()?));
    // A phone drops the canvases of a page that was put away, and may not say so.
    on(&window, "resize pageshow visibilitychange", |app, _| {
        app.stage.forget_sizes();
        Some(())
    });
    on(&window, "hashchange", |app, _| {
        app.open_address();
        Some(())
    });
    on(&window, "beforeprint", |app, _| app.prepare_print());
    on(&window, "afterprint", |app, _| app.finish_print());
    if let Some(list) = dom::media(PREFERS_DARK) {
        on(&list, "change", |app, _| {
            app.prefers_dark = dom::media_matches(PREFERS_DARK);
            Some(())
        });
    }
    watch_pixel_ratio();
}

/// Moving the window to a projector can change the ratio and nothing else.
fn watch_pixel_ratio() {
    let Some(list) =
        dom::media(&format!("(resolution: {}dppx)", dom::window().device_pixel_ratio()))
    else {
        return;
    };
    let callback = Closure::once_into_js(|| {
        with_app(|app| {
            app.stage.forget_sizes();
            app.request_frame();
        });
        watch_pixel_ratio();
    });
    let options = AddEventListenerOptions::new();
    options.set_once(true);
    list.add_event_listener_with_callback_and_add_event_listener_options(
        "change",
        callback.unchecked_ref(),
        &options,
    )
    .unwrap_throw();
}

fn param_in(element: &Element, attribute: &str) -> Option<Param> {
    Param::named(&element.get_attribute(attribute)?)
}

impl App {
    fn input(&mut self, event: &Event) -> Option<()> {
        let element = dom::target(event)?;
        if element.has_attribute("data-field") {
            self.fields.start_typing(element);
            return None;
        }
        if element.has_attribute("data-edit") {
            self.type_in_step(&element, false);
        }
        let param = param_in(&element, "data-param")?;
        if self.pointer.is_scrolling && event.is_trusted() {
            return Some(());
        }
        let (value, gesture) = (
            param.spec().range.value_at(dom::value(&element).parse().ok()?),
            Some(param.spec().key),
        );
        let outcome = if param == Param::Length {
            self.session.move_to(gesture, value);
            Ok(())
        } else {
            self.session.try_edit(gesture, &mut |settings| settings.set(param, value))
        };
        self.fields.report(&format!("field-{}", param.spec().key), outcome);
        Some(())
    }

    fn change(&mut self, event: &Event) -> Option<()> {
        let element = dom::target(event)?;
        let value = dom::value(&element);
        if element.has_attribute("data-field") {
            return self.enter(&element);
        } else if element.has_attribute("data-answer") {
            self.answer(&element);
        } else if element.id() == "paste" {
            self.read_typed_table();
        } else if element.id() == "choice-lattice" {
            self.change_lattice(&value);
        } else if let Some(key) = element.get_attribute("data-choice") {
            let is_checkbox = element.get_attribute("type").as_deref() == Some("checkbox");
            self.choose(&key, (!is_checkbox).then_some(&value));
        } else if let Some(key) = element.get_attribute("data-load") {
            self.take_chosen_files(&element, &key);
        } else if element.has_attribute("data-edit") {
            self.type_in_step(&element, true);
        } else if element.id() == "steps" {
            self.go_to(LecturePosition::at(self.current_lecture(), value.parse().ok()?));
        }
        self.session.end_gesture();
        Some(())
    }

    /// Applies what has been typed in a field.
    pub(super) fn enter(&mut self, field: &Element) -> Option<()> {
        let (param, text) = (param_in(field, "data-field")?, dom::value(field));
        if param == Param::Length {
            self.session.set_playing(false);
        }
        // The field shows a rounded value, which must not replace the exact one.
        let outcome = if text == self.session.settings().text_of(param) {
            Ok(())
        } else {
            self.session.try_edit(None, &mut |settings| settings.enter(param, &text))
        };
        self.fields.report(&field.id(), outcome);
        // A `change` follows Enter at once, and must not read the same digits in a new unit.
        self.fields.show(self.session.settings());
        Some(())
    }

    fn click(&mut self, event: &Event) -> Option<()> {
        if let Some(summary) = dom::closest(event, "summary") {
            keys::close_menus(summary.parent_element().as_ref());
        }
        let element = dom::closest(event, "button, a[data-link]")?;
        keys::close_menus(None);
        if let Some(link) = element.get_attribute("data-link") {
            event.prevent_default();
            self.follow_link(&link);
        } else if let Some(view) = element.get_attribute("data-value") {
            self.open_view(&|_| format!("view={view}"));
        } else if let Some(kind) = element.get_attribute("data-browse") {
            dom::find(&format!("[data-load={kind}]"))?.unchecked_ref::<HtmlElement>().click();
        } else {
            self.act(Action::named(
                &element.get_attribute("data-action")?,
                dom::index_of(&element),
            )?);
        }
        Some(())
    }
}
