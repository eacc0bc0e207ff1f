//! Where the model's assumptions give way, and the way out of each.

use super::Inputs;
use crate::{
    page::{Control, Warning},
    solve::Sample,
    state::{Param, View, presets::PRINTED_THRESHOLD},
};
use twin_branching_solver::Error;

/// About four lattice spacings, in metres.
const ATOMIC_SPACING: f64 = 2e-9;

/// Adds all that apply to `state` and are not there yet.
pub fn add(inputs: &Inputs, state: &Sample, warnings: &mut Vec<Warning>) -> Result<(), Error> {
    let [gamma, big_gamma] = [Param::BoundaryEnergy, Param::MisfitEnergy]
        .map(|param| param.symbol(inputs.units.physical));
    let mut found = Vec::new();
    if inputs.units.physical && state.h_l * inputs.units.max_length < ATOMIC_SPACING {
        found.push(Warning::new("The spacing at the interface is below 2 nm, near atomic size, where the model gives way.").advising("Lower Γ or raise γ."));
    }
    if state.h0 > state.length {
        found.push(
            Warning::new("The spacing is above L, but the model assumes slender twins.")
                .advising(format!("Lower {gamma} or raise L.")),
        );
    }
    if state.generations() < 1.0 {
        found.push(
            Warning::new("There is less than one generation of branching.")
                .advising(format!("Raise {big_gamma} for more.")),
        );
    }
    if inputs.settings.options.view != View::Viscous
        && state.h0 < 0.25 * inputs.at_rest(inputs.length)?.h0
    {
        let is_printed = (inputs.get(Param::Threshold) / PRINTED_THRESHOLD - 1.0).abs() < 0.02;
        let warning =
            Warning::new("Friction dominates, and keeps the twins far finer than at equilibrium.");
        let warning = warning.with(Control::link("Remove it", "r=0"));
        found.push(if is_printed {
            warning.with(Control::link("About this r̄", "view=evidence"))
        } else {
            warning
        });
    }
    found.retain(|warning| warnings.iter().all(|known| known.finding != warning.finding));
    warnings.extend(found);
    Ok(())
}
