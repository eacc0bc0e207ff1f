//! Carries out the model's effects.

use super::{App, canvas, dom, download, send, slides};
use crate::model::{Effect, Message};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlDocument, HtmlElement, HtmlInputElement};

#[wasm_bindgen]
extern "C" {
    /// In web/boot.js.
    #[wasm_bindgen(js_namespace = twinBranchingBoot, js_name = oneFileCopy)]
    fn one_file_copy() -> Promise;
}

/// These look for an element, or for the dialog that is open.
pub fn needs_the_page(effect: &Effect) -> bool {
    matches!(effect, Effect::Announce(_) | Effect::Focus(_) | Effect::Print)
}

impl App {
    /// `event` is the one that led to the effect.
    pub(super) fn carry_out(&mut self, effect: Effect, event: Option<&Event>) -> Option<()> {
        match effect {
            Effect::NextFrame => self.request_frame(),
            Effect::WakeAfter(milliseconds) => dom::after(milliseconds, || send(Message::Woken)),
            Effect::Announce(text) => dom::announce(&text),
            Effect::Focus(id) => {
                let element = dom::by_id(&id);
                dom::focus(&element);
                element.dyn_ref::<HtmlInputElement>()?.select();
            }
            Effect::ScrollToTop => dom::window().scroll_to_with_x_and_y(0.0, 0.0),
            // Large type alone is still of use where full screen is refused.
            Effect::Fullscreen(is_wanted) => {
                match (is_wanted, dom::document().fullscreen_element()) {
                    (true, None) => dom::attempt(&dom::root(), "requestFullscreen", &[], drop),
                    (false, Some(_)) => dom::attempt(&dom::document(), "exitFullscreen", &[], drop),
                    _ => {}
                }
            }
            // A sandboxed frame may refuse, and the page works without.
            Effect::WriteAddress { url, state, is_new_entry } => {
                let (history, state) = (dom::window().history().ok()?, state.into());
                if is_new_entry {
                    history.push_state_with_url(&state, "", Some(&url)).ok()?;
                } else {
                    history.replace_state_with_url(&state, "", Some(&url)).ok()?;
                }
            }
            Effect::Copy(id) => copy(id),
            Effect::Download { name, media_type, bytes } => {
                download::bytes(&name, media_type, &bytes)
            }
            Effect::DownloadPng { name, scene } => download::png(name, &scene),
            Effect::Rasterise(scene) => {
                self.send(Message::Rasterised(canvas::pixels(&scene)), None)
            }
            Effect::FetchOneFileCopy => dom::when_settled(&one_file_copy(), |page| {
                send(Message::OneFileCopy(page.and_then(|page| page.as_string())))
            }),
            Effect::Print => slides::print_when_ready(),
            Effect::KeepPicture { picture, should_store } => {
                slides::keep_picture(picture, should_store)
            }
            Effect::FetchPictures(names) => names.into_iter().for_each(slides::fetch_picture),
            Effect::ScrollWords { is_forward } => slides::scroll_words(is_forward),
            Effect::OpenSpeakersWindow => {
                if !slides::open_speakers_window() {
                    dom::announce(
                        "The browser has blocked the window for your notes. Allow pop-ups for this page.",
                    );
                }
            }
            Effect::ShowNotes(html) => slides::show_notes(&html),
            Effect::FocusHost => dom::host_window()?.focus().ok()?,
            // The key has gone astray, so reveal.js is told of it in its own words.
            Effect::MoveDeck { is_forward } => {
                let (host, method) =
                    (dom::host_window()?, if is_forward { "next" } else { "prev" });
                host.post_message(&format!(r#"{{"method":"{method}","args":[]}}"#).into(), "*")
                    .ok();
                host.focus().ok()?;
            }
            Effect::PreventDefault => event?.prevent_default(),
            Effect::Blur => dom::target(event?)?.unchecked_ref::<HtmlElement>().blur().ok()?,
            Effect::CapturePointer(id) => dom::target(event?)?.set_pointer_capture(id).ok()?,
        }
        Some(())
    }
}

fn copy(id: &str) {
    let field: HtmlInputElement = dom::by_id(id).unchecked_into();
    field.select();
    let clipboard = dom::get(&dom::get(&dom::window(), "navigator"), "clipboard");
    dom::attempt(&clipboard, "writeText", &[field.value().into()], |worked| {
        // A page served over plain HTTP has only the older way.
        let worked = worked
            || dom::document().unchecked_ref::<HtmlDocument>().exec_command("copy") == Ok(true);
        dom::announce(if worked {
            "Copied."
        } else {
            "The browser refused to copy. The text is selected, so copy it yourself."
        });
    });
}
