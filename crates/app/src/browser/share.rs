//! The link, its QR code and the code for embedding.

use super::dom::{self, by_id};
use crate::{
    export::qr,
    html::escape,
    state::{Settings, lecture},
};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

pub fn prepare(settings: &Settings) {
    let location = dom::window().location();
    let here = location.href().unwrap_or_default();
    let address = |embed: bool| {
        let mut shared = settings.clone();
        // Those who open it are not at the projector.
        (shared.options.display.projector, shared.options.display.embed) = (false, embed);
        format!("{}#{}", here.split('#').next().unwrap_or(""), lecture::write(&shared))
    };
    dom::set_value(&by_id("share-link"), &address(false));
    let frame = format!(
        r#"<iframe src="{}" width="1280" height="680" title="Twin branching" allowfullscreen></iframe>"#,
        escape(&address(true))
    );
    dom::set_value(&by_id("share-embed"), &frame);
    let too_long =
        || "<p>This link is too long for a QR code. Reset the history to shorten it.</p>".into();
    dom::set_html(&by_id("qr"), &qr::svg(&address(false)).unwrap_or_else(too_long));
    let is_file = location.protocol().is_ok_and(|protocol| protocol == "file:");
    dom::set_text(
        &by_id("share-status"),
        if is_file {
            "This copy is a file on your computer, so its link opens only here."
        } else {
            ""
        },
    );
}

pub fn copy(id: &str) {
    let field: HtmlInputElement = by_id(id).unchecked_into();
    field.select();
    let clipboard = dom::get(&dom::get(&dom::window(), "navigator"), "clipboard");
    dom::attempt(&clipboard, "writeText", &[field.value().into()], |worked| {
        // A page served over plain HTTP has only the older way.
        let worked = worked
            || dom::document().unchecked_ref::<web_sys::HtmlDocument>().exec_command("copy")
                == Ok(true);
        dom::set_text(
            &by_id("share-status"),
            if worked {
                "Copied."
            } else {
                "The browser refused to copy. The text is selected, so copy it yourself."
            },
        );
    });
}
