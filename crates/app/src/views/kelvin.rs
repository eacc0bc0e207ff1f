//! The force's loop as a temperature, beside a real alloy's hysteresis.

use super::{Inputs, cycle, loops, solved::Cycle};
use crate::{
    format,
    page::{Bar, Bars, Content, Ink, Mark, Page, Panel, Point},
    solve::{Outcome, Sample, Solver, legs},
    state::Quantity,
};
use twin_branching_solver::limits::LENGTH;

/// The thermal hysteresis that common shape memory alloys show, in kelvin.
const MEASURED: [f64; 2] = [10.0, 50.0];

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let inputs = &Inputs { units: inputs.units.in_si(), ..*inputs };
    let cycle = Cycle::solve(inputs, solver)?;
    let mut plot = loops::plot(&cycle, Quantity::Force)?;
    plot.add("T_{0}", Ink::Muted, Mark::Dashed, plot.x.range().map(|end| [end, 0.0]).to_vec());
    plot.label("T_{0}: neither phase is favoured", Ink::Muted, [0.0, 0.0], [1.0, 0.3]);

    let legs = legs(&cycle.full.samples);
    let (out, back) = (legs[0].0, legs[1].0);
    // The loop's area over its length.
    let mean = back[back.len() - 1].dissipated / (LENGTH.max - LENGTH.min);
    let height = loops::kelvin_per_force(&cycle) * mean;
    let kelvin = |value: f64| format!("{} K", format::exact(format::rounded(value, 2)));
    if let Some([length, low]) = where_as_high(mean, out, back) {
        let middle = [length, low + 0.5 * mean];
        let tips = vec![middle, [length, low], middle, [length, low + mean]];
        plot.add("", Ink::Text, Mark::Arrows, tips);
        plot.label(kelvin(height), Ink::Text, [length, low + 0.7 * mean], [1.0, 0.0]);
    }
    let bar = |name, ink, value| Bar { name, ink, value, reading: kelvin(value), best: None };
    let bars = Bars {
        score: kelvin(height),
        score_meaning: "the loop’s mean height".into(),
        bars: vec![
            bar("twins’ friction", Ink::Friction, height),
            bar("real alloys: low", Ink::Data, MEASURED[0]),
            bar("real alloys: high", Ink::Data, MEASURED[1]),
        ],
        reach: MEASURED[1].max(height),
    };
    let panels = vec![
        Panel::plot("The force, and the cooling that supplies it", plot),
        Panel::new("Hysteresis", Content::Bars(bars)),
    ];
    let note = "At T₀ both phases are equally stable, and cooling by ΔT drives the interface with Δs·ΔT. The loop holds only the twins’ friction: the model has none at the interface itself, and no nucleation.";
    Ok(Page { readouts: Vec::new(), ..cycle::page(&cycle, panels, note) })
}

/// The first point of the way back at which the loop has this height.
fn where_as_high(height: f64, out: &[Sample], back: &[Sample]) -> Option<Point> {
    let growing = |length: f64| {
        let i = out.partition_point(|sample| sample.length < length).clamp(1, out.len() - 1);
        let share = (length - out[i - 1].length) / (out[i].length - out[i - 1].length);
        out[i - 1].force + share * (out[i].force - out[i - 1].force)
    };
    let shortfall = |sample: &Sample| height - (growing(sample.length) - sample.force);
    let ends =
        back.windows(2).find(|ends| shortfall(&ends[0]) > 0.0 && shortfall(&ends[1]) <= 0.0)?;
    let share = shortfall(&ends[0]) / (shortfall(&ends[0]) - shortfall(&ends[1]));
    let length = ends[0].length + share * (ends[1].length - ends[0].length);
    Some([length, growing(length) - height]).filter(|_| height > 0.0)
}
