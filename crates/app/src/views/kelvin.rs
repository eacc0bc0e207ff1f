//! The force's loop as a temperature, beside a real alloy's hysteresis.

use super::{Inputs, cycle, loops, solved::Cycle};
use crate::{
    format,
    page::{Bar, Bars, Content, Ink, Mark, Page, Panel},
    solve::{Outcome, Solver, legs},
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
    plot.label("T_{0}", Ink::Muted, [plot.x.range()[1], 0.0], [-0.3, 0.3]);

    // The loop's area over its length.
    let lost = legs(&cycle.full.samples)
        .get(1)
        .and_then(|(back, _)| back.last())
        .map_or(0.0, |end| end.dissipated);
    let width = loops::kelvin_per_force(&cycle) * lost / (LENGTH.max - LENGTH.min);
    let kelvin = |value: f64| format!("{} K", format::exact(format::rounded(value, 2)));
    let bar = |name, ink, value| Bar { name, ink, value, reading: kelvin(value), best: None };
    let bars = Bars {
        score: kelvin(width),
        score_meaning: "the loop’s mean height".into(),
        bars: vec![
            bar("twins’ friction", Ink::Friction, width),
            bar("real alloys: low", Ink::Data, MEASURED[0]),
            bar("real alloys: high", Ink::Data, MEASURED[1]),
        ],
        reach: MEASURED[1].max(width),
    };
    let panels = vec![
        Panel::plot("The force, and the cooling that supplies it", plot),
        Panel::new("Hysteresis", Content::Bars(bars)),
    ];
    let note = "At T₀ both phases are equally stable, and cooling by ΔT drives the interface with Δs·ΔT. The loop holds only the twins’ friction: the model has none at the interface itself, and no nucleation.";
    Ok(Page { readouts: Vec::new(), ..cycle::page(&cycle, panels, note) })
}
