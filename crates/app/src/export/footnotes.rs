//! What every export and printout must say, since it will be read away from the page's warnings.

use crate::{
    state::{Param, Quantity, Settings, View},
    views::FitData,
};

/// Whole sentences on what is assumed. This solves the crystallography, so no frame should ask.
pub fn footnotes(settings: &Settings) -> Vec<String> {
    let (options, has_built_in_cell) = (settings.options, settings.has_built_in_cell());
    // In the model's own units, a new λ or α explores the model, and makes no claim about an alloy.
    let uses_cell = (has_built_in_cell && !options.physical()) || settings.uses_cell();
    let mut notes = Vec::new();
    if options.view == View::Fit {
        notes.extend(FitData::of(settings).footnotes(settings, uses_cell));
    }
    // Δs only gives the force its scale in kelvin.
    let matters = |param| param != Param::Entropy || options.quantity == Quantity::Force;
    notes.extend(settings.assumptions(uses_cell).sentences(matters));
    if settings.has_elastic_modulus() {
        let is_current = settings.elastic_interface().is_ok_and(|it| settings.has_factors_of(&it));
        notes.push(match is_current {
            true => "Γ and A are from full elasticity, for a flat interface.".into(),
            false => {
                "A is scaled to full elasticity, and Γ and A are no longer both its values.".into()
            }
        });
    }
    if !uses_cell {
        notes.push("λ, α and g₂ belong to none of the cell’s interfaces.".into());
    }
    if settings.stretch().is_ok_and(|stretch| !stretch.is_plausible()) {
        notes.push("The cell is implausible as it is read.".into());
    }
    if settings.unrounded_stretch().is_some() {
        notes.push("The cell was rounded to a higher symmetry.".into());
    }
    notes
}
