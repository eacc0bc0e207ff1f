//! The sliders and the text fields of the numbers.

use super::{Control, Model};
use crate::{html::controls::Problem, state::Param};

#[derive(Default)]
pub struct Fields {
    /// The id of the field whose text is the user's, and is left alone.
    pub typing: Option<String>,
    pub problem: Problem,
    /// The id and text of a field that has been applied, until a frame has rewritten it.
    pub entered: Option<(String, String)>,
}

pub struct FieldText {
    pub id: String,
    pub param: Param,
    pub text: String,
}

impl FieldText {
    pub fn of(control: &dyn Control) -> Option<Self> {
        let param = Param::named(&control.attribute("data-field")?)?;
        Some(Self { id: control.id(), param, text: control.value() })
    }
}

impl Fields {
    /// Refused text stays while the field has the focus, so that it can be corrected.
    fn report(&mut self, id: &str, outcome: Result<(), String>) {
        self.problem = outcome.err().map(|problem| (id.into(), problem));
        if self.problem.is_none() {
            self.typing = None;
        }
    }
}

impl Model {
    pub(super) fn slide(&mut self, param: Param, position: f64) {
        let (value, gesture) = (param.spec().range.value_at(position), Some(param.spec().key));
        let outcome = if param == Param::Length {
            self.session.move_to(gesture, value);
            Ok(())
        } else {
            self.session.try_edit(gesture, &mut |settings| settings.set(param, value))
        };
        self.fields.report(&format!("field-{}", param.spec().key), outcome);
    }

    /// Applies what has been typed in a field.
    pub(super) fn enter(&mut self, FieldText { id, param, text }: &FieldText) {
        // A `change` follows Enter at once, and must not read the same digits in a new unit.
        let entered = Some((id.clone(), text.clone()));
        if std::mem::replace(&mut self.fields.entered, entered) == self.fields.entered {
            return;
        }
        if *param == Param::Length {
            self.session.set_playing(false);
        }
        // The field shows a rounded value, which must not replace the exact one.
        let outcome = if *text == self.settings().text_of(*param) {
            Ok(())
        } else {
            self.session.try_edit(None, &mut |settings| settings.enter(*param, text))
        };
        self.fields.report(id, outcome);
    }
}
