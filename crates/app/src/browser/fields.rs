//! The text fields: what they show, and the message beside one.

use super::dom;
use crate::{
    html::controls::Problem,
    state::{Param, Settings},
};
use web_sys::Element;

#[derive(Default)]
pub struct Fields {
    /// Its text is the user's, and is left alone.
    typing: Option<Element>,
    pub problem: Problem,
}

impl Fields {
    pub fn start_typing(&mut self, field: Element) {
        self.typing = Some(field);
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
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

    pub fn show(&self, settings: &Settings) {
        for (field, key) in
            dom::having("data-field").filter(|(field, _)| self.typing.as_ref() != Some(field))
        {
            dom::set_value(
                &field,
                &Param::named(&key).map_or(String::new(), |param| settings.text_of(param)),
            );
        }
    }
}
