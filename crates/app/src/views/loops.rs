//! A quantity against `L`, along the history.

use super::{
    Inputs, shares,
    solved::{COMPARISON, Cycle, EQUILIBRIUM},
};
use crate::{
    page::{Axis, Ink, Mark, Plot, Point},
    solve::{Sample, legs},
    state::{Param, Quantity},
};
use twin_branching_solver::Error;

/// Older legs are drawn thin, so that the latest loop stands out.
const BOLD_LEGS: usize = 4;
/// Still older ones would only lie on top of these.
const DRAWN_LEGS: usize = 16;

/// The force soars in a domain shorter than this, and would flatten its own loop.
const SPIKE_LENGTH: f64 = 0.12;

pub fn length_axis(inputs: &Inputs) -> Axis {
    Axis::linear("L", inputs.units.length()).spanning(0.0, 1.04)
}

/// The equilibria, crowded where they change fastest.
pub fn equilibria(inputs: &Inputs) -> Result<Vec<Sample>, Error> {
    shares(60).map(|share| inputs.at_rest(0.01 + 0.99 * share * share)).collect()
}

pub fn plot(cycle: &Cycle, quantity: Quantity) -> Result<Plot, Error> {
    let inputs = cycle.inputs;
    let curve = |samples: &[Sample]| -> Result<Vec<Point>, Error> {
        samples.iter().map(|sample| Ok([sample.length, value(cycle, quantity, sample)?])).collect()
    };
    let at_rest = curve(&equilibria(inputs)?)?;
    let mut plot = Plot::new(length_axis(inputs), axis(inputs, quantity));
    let shortest = if quantity == Quantity::Force { SPIKE_LENGTH } else { 0.0 };
    let framing = curve(&cycle.extremes)?;
    let mut extremes: Vec<f64> = framing
        .iter()
        .chain(&at_rest)
        .filter(|point| point[0] >= shortest)
        .map(|point| point[1])
        .collect();
    if quantity == Quantity::Excess {
        // A finer scale would show the discretisation error as if it were an excess.
        extremes.push(1e-3 * cycle.copies() * inputs.at_rest(1.0)?.energy.total());
    }
    plot.y.cover(&extremes);
    if quantity == Quantity::Force {
        explain_force(cycle, &framing, &mut plot);
    }

    // A slide can ask about the way back before it shows it.
    let previewed = if inputs.is_slide() && !inputs.reveals(true) { 1 } else { 2 };
    let first_cycle: Vec<_> = legs(&cycle.full.samples).into_iter().take(previewed).collect();
    plot.has_legend = !inputs.is_annotated() || previewed == 1;
    if let [(out, _), (back, _)] = first_cycle[..] {
        let lost = inputs.units.energy().show(cycle.copies() * back[back.len() - 1].dissipated);
        if quantity == Quantity::Force {
            plot.add(
                &format!("dissipated in a cycle: {lost}"),
                Ink::Friction,
                Mark::Area,
                curve(&[out, back].concat())?,
            );
        }
        if inputs.is_annotated() {
            annotate(&mut plot, quantity, [out, back], &curve)?;
        }
    }
    if !inputs.is_annotated() {
        plot.add(EQUILIBRIUM, Ink::Text, Mark::Dashed, at_rest);
    } else if quantity == Quantity::Force && cycle.full.state.dissipated > 0.0 {
        plot.label("without friction", Ink::Muted, at_rest[at_rest.len() * 4 / 5], [0.0, 0.0]);
        plot.add(EQUILIBRIUM, Ink::Muted, Mark::Dashed, at_rest);
    }
    if let Some(path) = &cycle.comparison {
        plot.add(COMPARISON, Ink::Friction, Mark::DashDot, curve(&path.samples)?);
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
    Ok(if quantity == Quantity::Force { plot } else { plot.fitted() })
}

/// The undercooling that supplies a force of 1. Each of a plate's two interfaces takes half.
pub fn kelvin_per_force(cycle: &Cycle) -> f64 {
    let entropy = 1e6 * cycle.inputs.get(Param::Entropy);
    cycle.inputs.units.in_si().energy_density().scale() / (entropy * cycle.copies())
}

/// Says where the loop leaves the axes, and gives it a scale of temperature.
fn explain_force(cycle: &Cycle, whole: &[Point], plot: &mut Plot) {
    let (peak, ceiling) =
        (whole.iter().map(|point| point[1]).fold(0.0, f64::max), plot.y.range()[1]);
    if peak > ceiling {
        let words = format!("← off the scale, to {}", plot.y.measure.show_like(peak, ceiling));
        plot.label(words, Ink::Muted, [1.3 * SPIKE_LENGTH, ceiling], [0.5, -0.3]);
        if let Some(label) = plot.labels.last_mut() {
            label.off_scale = Some(peak);
        }
    }
    if cycle.inputs.units.physical {
        plot.kelvin = Some(kelvin_per_force(cycle));
        let entropy = cycle.inputs.settings.describe(Param::Entropy);
        plot.add(&format!("ΔT assumes {entropy}"), Ink::Muted, Mark::Remark, Vec::new());
    }
}

type Curve<'a> = &'a dyn Fn(&[Sample]) -> Result<Vec<Point>, Error>;

/// The two samples on either side of `length`, in a leg from end to end of the range.
fn step_across(leg: &[Sample], length: f64) -> &[Sample] {
    let is_across = |ends: &&[Sample]| (ends[0].length - length) * (ends[1].length - length) <= 0.0;
    leg.windows(2).find(is_across).unwrap_or(leg)
}

/// Names the two branches of the first cycle, and what lies between them.
fn annotate(
    plot: &mut Plot,
    quantity: Quantity,
    [out, back]: [&[Sample]; 2],
    curve: Curve,
) -> Result<(), Error> {
    // Between the solver's steps, or a label would hop from one to the next during a drag.
    let at = |leg: &[Sample], length: f64| {
        let ends = curve(step_across(leg, length))?;
        let share = (length - ends[0][0]) / (ends[1][0] - ends[0][0]);
        Ok::<_, Error>([length, ends[0][1] + share * (ends[1][1] - ends[0][1])])
    };
    let ([_, growing], [_, shrinking]) = (at(out, 0.5)?, at(back, 0.5)?);
    if back[back.len() - 1].dissipated == 0.0 {
        plot.label(
            "growth and shrinkage:\none curve, no loop",
            Ink::Text,
            at(out, 0.3)?,
            [1.0, -1.0],
        );
        return Ok(());
    }
    let up = if growing > shrinking { 1.0 } else { -1.0 };
    let rising = (at(out, 0.6)?[1] - growing).signum();
    plot.label("growth", Ink::Growth, at(out, 0.5)?, [-up * rising, up]);
    plot.label("shrinkage", Ink::Shrinkage, at(back, 0.36)?, [up * rising, -up]);
    if quantity == Quantity::Force {
        plot.label(
            "energy lost as heat",
            Ink::Friction,
            [0.5, 0.75 * growing + 0.25 * shrinking],
            [0.0, 0.0],
        );
    } else if quantity == Quantity::FreeEnd && step_across(back, 0.8)[1].front > 0.0 {
        plot.label("pinned: h₀ stands still", Ink::Friction, at(back, 0.8)?, [0.0, 1.0]);
    }
    Ok(())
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
