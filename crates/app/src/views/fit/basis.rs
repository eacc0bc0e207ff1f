//! Whose A and α turn the fit into energies. The data fix only ratios to A, so a wrong A gives
//! plausible wrong energies.

use crate::{
    page::{Control, Warning},
    state::{Assumption, Param, Settings},
};

pub struct Basis {
    pub sentence: String,
    pub doubt: Option<Warning>,
}

impl Basis {
    /// `uses_cell` is [`Settings::uses_cell`].
    pub fn of(settings: &Settings, uses_cell: bool) -> Self {
        let [modulus, alpha] = [Param::Modulus, Param::Alpha].map(|param| settings.describe(param));
        let has_built_in_cell = settings.has_built_in_cell();
        let whose = if has_built_in_cell && uses_cell && settings.is_built_in(Param::ShearModulus) {
            format!("{}’s ", settings.options.alloy.name())
        } else {
            String::new()
        };
        let in_proportion = "γ and Γ are in proportion to μ, which is";
        let finding = match settings.assumptions(uses_cell).of(Param::ShearModulus) {
            Some(Assumption::Inherited(alloy)) => {
                Some(format!("{in_proportion} still inherited from {}.", alloy.name()))
            }
            Some(_) => Some(format!("{in_proportion} only assumed.")),
            None => (!uses_cell && !has_built_in_cell)
                .then(|| "γ and Γ use an interface that is not your cell’s.".into()),
        };
        let remedy = Control::link("Set the alloy", "view=alloy");
        Self {
            sentence: format!(
                "The fitted γ and Γ rest on {whose}{modulus} and {alpha}, taken as exact."
            ),
            doubt: finding.map(|finding| Warning::new(finding).with(remedy)),
        }
    }
}
