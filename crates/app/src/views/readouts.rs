//! The numbers under the plots.

use super::Inputs;
use crate::{format, page::Readout, solve::Sample, units::Measure};
use twin_branching_solver::Error;

pub fn of(symbol: &'static str, name: &'static str, measure: Measure, value: f64) -> Readout {
    // The axes name the dimensionless units; repeating them here would crowd the numbers.
    let measure = if matches!(measure, Measure::Plain(label) if label.contains('_')) {
        Measure::NUMBER
    } else {
        measure
    };
    Readout {
        symbol,
        name,
        value: measure.show(value),
        is_main: matches!(symbol, "h_{0}" | "h_{L}" | "Φ"),
    }
}

pub fn usual(inputs: &Inputs, now: &Sample) -> [Readout; 8] {
    let (length, energy) = (inputs.units.length(), inputs.units.energy());
    [
        of("γ̄", "at this L", Measure::NUMBER, inputs.model.gamma() / inputs.length),
        of("h_{0}", if inputs.mirrored() { "centre" } else { "free end" }, length, now.h0),
        of("h_{L}", "interface", length, now.h_l),
        Readout {
            symbol: "N",
            name: "halvings",
            value: format::fixed(now.generations(), 2),
            is_main: true,
        },
        of("Φ", "energy", energy, now.energy.total()),
        of("Φ_{int}", "boundaries", energy, now.energy.interfacial),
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
