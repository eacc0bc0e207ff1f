//! The link, its QR code and the code for embedding.

use super::{App, address, dom};
use crate::{
    export::qr,
    format::escape,
    html::dialogs,
    state::{FieldUnits, LectureId, Settings},
};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

impl App {
    /// Those who open it are not at the projector, and lack a lecture that is only in this browser.
    pub(super) fn link_for_others(&self, settings: &Settings) -> String {
        let mut shared = settings.clone();
        (shared.options.display.projector, shared.options.display.field_units) =
            (false, FieldUnits::default());
        shared
            .lecture
            .take_if(|position| position.lecture_id == LectureId::Own && !self.library.carries_own);
        format!("{}#{}", address::base(), self.library.write(&shared))
    }

    pub(super) fn share(&mut self) {
        let mut settings = self.session.settings().clone();
        settings.options.display.embed = false;
        let link = self.link_for_others(&settings);
        (settings.options.display.embed, settings.lecture) = (true, None);
        // Pandoc would otherwise copy the page without its wasm.
        let frame = format!(
            r#"<iframe src="{}" width="100%" height="560" style="border:0" title="Twin branching" data-external="1" allowfullscreen></iframe>"#,
            escape(&self.link_for_others(&settings))
        );
        let mut remarks = Vec::new();
        if link.starts_with("file:") {
            remarks.push(
                "This copy is a file on your computer, so its link opens only here.".to_owned(),
            );
        }
        if let Some(count) = settings
            .measurements
            .filter(|points| !points.fits_in_a_link())
            .map(|points| points.count())
        {
            remarks.push(format!("Your {count} measured points are left out, since a link carries at most 200. Send their file too."));
        }
        self.open_dialog("share", &dialogs::share(&link, &frame, qr::svg(&link), &remarks));
    }
}

pub fn copy(id: &str) {
    let field: HtmlInputElement = dom::by_id(id).unchecked_into();
    field.select();
    let clipboard = dom::get(&dom::get(&dom::window(), "navigator"), "clipboard");
    dom::attempt(&clipboard, "writeText", &[field.value().into()], |worked| {
        // A page served over plain HTTP has only the older way.
        let worked = worked
            || dom::document().unchecked_ref::<web_sys::HtmlDocument>().exec_command("copy")
                == Ok(true);
        dom::announce(if worked {
            "Copied."
        } else {
            "The browser refused to copy. The text is selected, so copy it yourself."
        });
    });
}
