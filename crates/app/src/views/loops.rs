//! A quantity against `L`, along the history.

use super::{
    Inputs,
    cycle::{COMPARISON, Cycle, LOSSLESS},
    shares,
};
use crate::{
    page::{Axis, Ink, Mark, Plot, Point},
    solve::{Sample, legs},
    state::Quantity,
};
use twin_branching_solver::Error;

/// Older legs are drawn thin, so that the latest loop stands out.
const BOLD_LEGS: usize = 4;
/// Still older ones would only lie on top of these.
const DRAWN_LEGS: usize = 16;

pub fn length_axis(inputs: &Inputs) -> Axis {
    Axis::linear("L", inputs.units.length()).spanning(0.0, 1.04)
}

/// The static solutions, crowded where they change fastest.
pub fn equilibria(inputs: &Inputs) -> Result<Vec<Sample>, Error> {
    shares(60).map(|share| inputs.at_rest(0.01 + 0.99 * share * share)).collect()
}

pub fn plot(cycle: &Cycle, quantity: Quantity) -> Result<Plot, Error> {
    let inputs = cycle.inputs;
    let curve = |samples: &[Sample]| -> Result<Vec<Point>, Error> {
        samples.iter().map(|sample| Ok([sample.length, value(cycle, quantity, sample)?])).collect()
    };
    let at_rest = equilibria(inputs)?;
    let mut plot = Plot::new(length_axis(inputs), axis(inputs, quantity));
    let mut extremes: Vec<f64> =
        curve(&[&cycle.extremes[..], &at_rest].concat())?.iter().map(|point| point[1]).collect();
    if quantity == Quantity::Excess {
        // A finer scale would show the discretisation error as if it were an excess.
        extremes.push(1e-3 * cycle.copies() * inputs.at_rest(1.0)?.energy.total());
    }
    plot.y.cover(&extremes);

    let first_cycle: Vec<_> = legs(&cycle.full.samples).into_iter().take(2).collect();
    if let (Quantity::Force, [(out, _), (back, _)]) = (quantity, &first_cycle[..]) {
        let lost = inputs.units.energy().show(cycle.copies() * back[back.len() - 1].dissipated);
        plot.add(
            &format!("dissipated in a cycle: {lost}"),
            Ink::Orange,
            Mark::Area,
            curve(&[*out, *back].concat())?,
        );
    }
    plot.add(LOSSLESS, Ink::Text, Mark::Dashed, curve(&at_rest)?);
    if let Some(path) = &cycle.comparison {
        plot.add(COMPARISON, Ink::Green, Mark::DashDot, curve(&path.samples)?);
    }
    let name = |grows| if grows { "growth" } else { "shrinkage" };
    for (leg, grows) in first_cycle {
        plot.add(name(grows), Ink::of_direction(grows), Mark::Preview(grows), curve(leg)?);
    }
    let travelled = legs(&cycle.actual.samples);
    for (i, &(leg, grows)) in
        travelled.iter().enumerate().skip(travelled.len().saturating_sub(DRAWN_LEGS))
    {
        let mark = if i + BOLD_LEGS < travelled.len() { Mark::Faint } else { Mark::Leg(grows) };
        plot.add(name(grows), Ink::of_direction(grows), mark, curve(leg)?);
    }
    // The legend takes its order and its symbols from the last series of each name.
    for grows in [false, true] {
        plot.add(name(grows), Ink::of_direction(grows), Mark::Leg(grows), Vec::new());
    }
    plot.add("", Ink::Text, Mark::Marker, curve(&[cycle.actual.now()])?);
    Ok(plot.fitted())
}

fn axis(inputs: &Inputs, quantity: Quantity) -> Axis {
    let units = &inputs.units;
    match quantity {
        Quantity::Interfacial => Axis::linear("Φ_{int}", units.energy()),
        Quantity::Elastic => Axis::linear("Φ_{el}", units.energy()),
        Quantity::Microstrain => Axis::linear("Φ_{Γ}", units.energy()),
        Quantity::Total => Axis::linear("Φ", units.energy()),
        Quantity::Excess => Axis::linear("Φ − Φ_{eq}", units.energy()),
        Quantity::FreeEnd => Axis::linear("h_{0}", units.length()),
        Quantity::Interface => Axis::linear("h_{L}", units.length()),
        Quantity::Force => Axis::linear("f", units.energy_density()),
    }
}

fn value(cycle: &Cycle, quantity: Quantity, sample: &Sample) -> Result<f64, Error> {
    let Sample { length, h0, h_l, energy, force, .. } = sample.times(cycle.copies());
    Ok(match quantity {
        Quantity::Interfacial => energy.interfacial,
        Quantity::Elastic => energy.elastic,
        Quantity::Microstrain => energy.microstrain,
        Quantity::Total => energy.total(),
        Quantity::Excess => {
            energy.total() - cycle.copies() * cycle.inputs.at_rest(length)?.energy.total()
        }
        Quantity::FreeEnd => h0,
        Quantity::Interface => h_l,
        Quantity::Force => force,
    })
}
