//! Where friction matters: Φ/Φ_eq after growth, over γ̄ and r̄.

use super::{Inputs, loops, solved::Cycle};
use crate::{
    format,
    page::{Axis, Grip, Handle, Ink, Mark, Page, Panel, Plot, Point},
    solve::{FrictionMap, LEVELS, Outcome, Solver},
    state::{
        Choice, Param, Quantity, Reveal,
        presets::{CYCLES, PRINTED_THRESHOLD},
    },
    units::Measure,
};
use twin_branching_solver::limits::{GAMMA, THRESHOLD};

/// Beyond the top of the plot, where shaded regions close.
const CEILING: f64 = 100.0 * THRESHOLD.max;

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let grown =
        cycle.full.samples.iter().find(|sample| sample.length == 1.0).copied().unwrap_or_default();
    let ratio = grown.energy.total() / inputs.at_rest(1.0)?.energy.total();
    let map = solver.map(inputs.model.big_gamma())?;

    let x = Axis::log("γ̄", Measure::NUMBER).spanning(GAMMA.min, GAMMA.max);
    let mut plot =
        Plot::new(x, Axis::log("r̄", Measure::NUMBER).spanning(THRESHOLD.min, THRESHOLD.max));
    plot.has_legend = false;
    // A logarithmic axis has no zero, so no friction stands on the lower edge.
    let at = [inputs.model.gamma(), inputs.get(Param::Threshold).max(THRESHOLD.min)];
    plot.label(format!("here: ×{}", format::readable(ratio)), Ink::Text, at, [1.6, -1.0]);
    // A slide builds the map up: the contours, then the hatching, then the paper's cycles.
    let reveal = if inputs.is_slide() { inputs.settings.options.reveal } else { Reveal::Always };
    add_contours(&mut plot, map, reveal != Reveal::Never);
    if reveal == Reveal::Always {
        add_cycles(&mut plot);
    }
    plot.add("", Ink::Text, Mark::Ring, vec![at]);
    plot.handles.push(Handle { grip: Grip::Friction, at, name: "γ̄ and r̄".into() });

    let panels = vec![
        Panel::plot("Energy after growth ÷ the least possible", plot),
        Panel::plot(
            format!("{} at the ring", Quantity::Force.label()),
            loops::plot(&cycle, Quantity::Force)?,
        ),
    ];
    let note = "In growth, friction keeps the twins too fine, and so raises their energy. Drag the ring. At one r̄ a larger crystal suffers more, though the paper concludes the opposite. The squares are its three cycles at the r̄ that it prints, and at the r̄ that matches its text.";
    Ok(Page {
        panels,
        now: cycle.actual.now(),
        note: note.into(),
        is_partial: map.progress() < 1.0,
        ..Page::default()
    })
}

fn add_contours(plot: &mut Plot, map: &FrictionMap, shows_pinning: bool) {
    if map.progress() < 1.0 {
        plot.label(
            format!("computing: {:.0}%", 100.0 * map.progress()),
            Ink::Muted,
            [GAMMA.max, THRESHOLD.min],
            [-1.0, 1.0],
        );
    }
    if map.columns.len() < 2 {
        return;
    }
    let region_above = |edge: &[Point]| {
        [edge, &[[edge[edge.len() - 1][0], CEILING], [edge[0][0], CEILING]]].concat()
    };
    // The point of a curve at which it first rises above a threshold.
    let reaching =
        |edge: &[Point], threshold: f64| edge.iter().copied().find(|point| point[1] > threshold);
    let contours = LEVELS.map(|level| {
        map.columns
            .iter()
            .map(|column| [column.gamma, column.threshold_for(level)])
            .collect::<Vec<_>>()
    });
    for (index, contour) in contours.iter().enumerate() {
        plot.add("", Ink::Level(0.08 * index as f64), Mark::Shade, region_above(contour));
    }
    let pinning: Vec<Point> =
        map.columns.iter().map(|column| [column.gamma, column.pinning_threshold()]).collect();
    if shows_pinning {
        plot.add("never unpins", Ink::Friction, Mark::Hatch, region_above(&pinning));
        plot.add("edge of the region that never unpins", Ink::Friction, Mark::Dashed, pinning);
    }
    for (index, (level, contour)) in LEVELS.into_iter().zip(contours).enumerate() {
        if let Some(at) = reaching(&contour, 4e-5 * 3f64.powi(index as i32)) {
            plot.label(format!("×{level}"), Ink::Model, at, [0.0, 0.0]);
        }
        plot.add(&format!("Φ/Φ_{{eq}} = {level}"), Ink::Model, Mark::Line, contour);
    }
    let corner = &map.columns[0];
    if corner.pinning_threshold() < 0.05 {
        plot.label(
            if shows_pinning {
                "friction rules\n(hatched: the free\nend never unpins)"
            } else {
                "friction rules"
            },
            Ink::Text,
            [GAMMA.min, 0.05],
            [1.0, 0.0],
        );
    }
    if map.progress() == 1.0 {
        plot.label("friction hardly\nmatters", Ink::Text, [GAMMA.max, 2e-4], [-1.0, 0.0]);
        plot.label("← large crystal", Ink::Muted, [1e-6, THRESHOLD.min], [1.0, 1.0]);
        plot.label("small crystal →", Ink::Muted, [GAMMA.max, THRESHOLD.min], [-1.0, 1.0]);
    }
}

fn add_cycles(plot: &mut Plot) {
    for (name, reading) in ["as described", "as printed"].into_iter().zip(CYCLES.chunks(3)) {
        let points = reading.iter().map(|cycle| [cycle.gamma, cycle.r]).collect();
        plot.add(name, Ink::Data, Mark::Line, points);
    }
    for cycle in &CYCLES {
        plot.add(&cycle.label(), Ink::Data, Mark::Squares, vec![[cycle.gamma, cycle.r]]);
    }
    plot.label("paper, as printed", Ink::Data, [CYCLES[1].gamma, PRINTED_THRESHOLD], [0.0, 1.0]);
    plot.label("our reading of its text", Ink::Data, [CYCLES[2].gamma, CYCLES[2].r], [1.0, -1.0]);
}
