//! The link, its QR code and the code for embedding.

use super::Model;
use crate::{
    export::qr,
    format::escape,
    html::dialogs,
    state::{FieldUnits, LectureId, Settings},
};

impl Model {
    /// Those who open it are not at the projector, and lack a lecture that is only in this browser.
    pub(super) fn link_for_others(&self, settings: &Settings) -> String {
        let mut shared = settings.clone();
        (shared.options.display.projector, shared.options.display.field_units) =
            (false, FieldUnits::default());
        shared
            .lecture
            .take_if(|position| position.lecture_id == LectureId::Own && !self.library.carries_own);
        format!("{}#{}", self.address.base, self.library.write(&shared))
    }

    pub(super) fn share_markup(&self) -> String {
        let mut settings = self.settings().clone();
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
        dialogs::share(&link, &frame, qr::svg(&link), &remarks)
    }
}
