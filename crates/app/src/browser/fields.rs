//! The text fields: what they show, and the message beside one.

use super::dom;
use crate::state::{Param, Settings};
use web_sys::Element;

#[derive(Default)]
pub struct Fields {
    /// Its text is the user's, and is left alone.
    typing: Option<Element>,
    /// A field's id, and what was wrong with its text.
    problem: Option<(String, String)>,
}

impl Fields {
    pub fn start_typing(&mut self, field: Element) {
        self.typing = Some(field);
    }

    pub fn stop_typing(&mut self) -> Option<()> {
        self.typing.take().map(drop)
    }

    /// Refused text stays while the field has the focus, so that it can be corrected.
    pub fn report(&mut self, id: &str, outcome: Result<(), String>) {
        self.problem = outcome.err().map(|problem| (id.into(), problem));
        if self.problem.is_none() {
            self.typing = None;
        }
    }

    pub fn forget_problem(&mut self) {
        self.problem = None;
    }

    pub fn show(&self, settings: &Settings) {
        for (field, key) in dom::having("data-field") {
            let (Some(param), id) = (Param::named(&key), field.id()) else { continue };
            if self.typing.as_ref() != Some(&field) {
                dom::set_value(&field, &settings.text_of(param));
            }
            let problem = self.problem.as_ref().filter(|problem| problem.0 == id);
            let message =
                problem.map_or(String::new(), |(_, problem)| format!("Not changed: {problem}."));
            dom::set_html(&dom::by_id(&format!("{id}-problem")), &crate::html::text(&message));
            dom::set_text(&dom::by_id(&format!("{id}-unit")), &settings.unit_of(param).label);
            dom::set_attribute(
                &field,
                "aria-invalid",
                if problem.is_some() { "true" } else { "false" },
            );
            dom::set_flag(&field, "disabled", !settings.options.view.accepts(param));
        }
    }
}
