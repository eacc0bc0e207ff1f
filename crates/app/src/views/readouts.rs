//! The numbers under the plots, and the warning when the model's assumptions give way.

use super::Inputs;
use crate::{format, page::Readout, solve::Sample, units::Measure};
use twin_branching_solver::Error;

/// About four lattice spacings, in metres.
const ATOMIC_SPACING: f64 = 2e-9;

pub fn of(symbol: &'static str, name: &'static str, measure: Measure, value: f64) -> Readout {
    // The axes name the dimensionless units; repeating them here would crowd the numbers.
    let measure = if matches!(measure, Measure::Plain(label) if label.contains('_')) {
        Measure::NUMBER
    } else {
        measure
    };
    Readout { symbol, name, value: measure.show(value) }
}

pub fn usual(inputs: &Inputs, now: &Sample) -> [Readout; 8] {
    let (length, energy) = (inputs.units.length(), inputs.units.energy());
    [
        of("γ̄", "at this L", Measure::NUMBER, inputs.model.gamma() / inputs.length),
        of("h_{0}", if inputs.mirrored() { "centre" } else { "free end" }, length, now.h0),
        of("h_{L}", "interface", length, now.h_l),
        Readout { symbol: "N", name: "halvings", value: format::fixed(now.generations(), 2) },
        of("Φ", "energy", energy, now.energy.total()),
        of("Φ_{int}", "twins", energy, now.energy.interfacial),
        of("Φ_{el}", "elastic", energy, now.energy.elastic),
        of("Φ_{Γ}", "misfit", energy, now.energy.microstrain),
    ]
}

pub fn unbranched(inputs: &Inputs) -> Result<Readout, Error> {
    Ok(of(
        "Φ*",
        "unbranched",
        inputs.units.energy(),
        inputs.model.closed_form(inputs.length)?.unbranched_energy(),
    ))
}

pub fn warning(inputs: &Inputs, now: &Sample) -> Option<&'static str> {
    let is_stuck = || {
        let at_rest = inputs.at_rest(inputs.length);
        now.front > 0.0 && at_rest.is_ok_and(|at_rest| now.h0 < 0.25 * at_rest.h0)
    };
    if inputs.units.physical && now.h_l * inputs.units.max_length < ATOMIC_SPACING {
        Some(
            "The spacing at the interface is below 2 nm, near atomic size, where a continuum model gives way.",
        )
    } else if now.h0 > now.length {
        Some("The spacing is above L. The model assumes twins much longer than they are wide.")
    } else if now.generations() < 1.0 {
        Some("There is less than one generation of branching, so only some twins split.")
    } else if is_stuck() {
        Some("Friction dominates here, and keeps the twins far finer than at equilibrium.")
    } else {
        None
    }
}
