//! The paper's three cycles, with the threshold that it prints and with the one that matches its text.

use super::{Inputs, loops, solved};
use crate::{
    format,
    page::{Axis, Block, Ink, Mark, Page, Panel, Plot, Point, Table},
    solve::{Outcome, Solver},
    state::{
        Choice, Quantity,
        presets::{BIG_GAMMA, CYCLES, Cycle, PRINTED_THRESHOLD},
    },
    units::{Dimension, Measure},
};
use std::sync::LazyLock;
use twin_branching_solver::{Dissipation, Error, Evolution, Model, limits::LENGTH};

/// No setting changes them, and they take several frames' time to solve.
static FINDINGS: LazyLock<Result<Vec<Finding>, Error>> =
    LazyLock::new(|| CYCLES.iter().map(Finding::of).collect());

struct Finding {
    cycle: &'static Cycle,
    /// `Φ/Φ_eq` at the full length.
    ratio: f64,
    unpinning: Option<f64>,
}

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let plot = loops::plot(&solved::Cycle::solve(inputs, solver)?, Quantity::FreeEnd)?;
    let findings = FINDINGS.as_ref().map_err(Clone::clone)?;
    let rows: Vec<_> = findings.iter().map(Finding::row).collect();
    let header = ["cycle", "gamma", "total over equilibrium", "unpinning length"].map(String::from);
    let data = [&[header.to_vec()], &rows[..]].concat();
    let table = Table {
        caption: format!(
            "Grown from L = 0.01 to 1 and shrunk again, with Γ̄ = {BIG_GAMMA}. Computed by this page."
        ),
        columns: &["cycle", "γ̄", "Φ/Φ_{eq} at L = 1", "free end unpins at L"],
        rows,
        chosen: Vec::new(),
    };
    let (found, reasons) = include_str!("../../../../web/evidence.html")
        .split_once("<!-- The table goes here. -->")
        .unwrap_or_default();
    let note = "The keys 1 to 6, and the menu “The paper”, set each of the six cycles.";
    let panels = vec![
        Panel::plot(Quantity::FreeEnd.label(), plot),
        Panel::plot("Energy after growth ÷ the least possible", against_size(findings)),
    ];
    Ok(Page {
        sheet: vec![
            Block::Prose(found),
            Block::Table(table),
            Block::Panel(1),
            Block::Prose(reasons),
        ],
        data,
        ..inputs.static_page(panels, note)?
    })
}

fn against_size(findings: &[Finding]) -> Plot {
    let x = Axis::log("L_{max}", Measure::Physical(Dimension::Length, 1e-6)).spanning(1.0, 500.0);
    let mut plot = Plot::new(x, Axis::log("Φ/Φ_{eq}", Measure::NUMBER).spanning(0.6, 40.0));
    plot.has_legend = false;
    for (name, ink, is_printed, side) in [
        ("r̄ as printed", Ink::Friction, true, [-1.0, 1.0]),
        ("r̄ that matches the text", Ink::Model, false, [0.0, 1.0]),
    ] {
        let read =
            findings.iter().filter(|found| (found.cycle.r == PRINTED_THRESHOLD) == is_printed);
        let points: Vec<Point> = read.map(|found| [found.cycle.micrometres, found.ratio]).collect();
        plot.label(name, ink, [0, 1].map(|i| (points[1][i] * points[2][i]).sqrt()), side);
        for point in &points {
            let figure = format::exact(format::rounded(point[1], if is_printed { 3 } else { 4 }));
            plot.label(
                format!("×{figure}"),
                ink,
                *point,
                [0.0, if is_printed { 1.3 } else { -1.0 }],
            );
        }
        plot.add(name, ink, Mark::Line, points.clone());
        plot.add(name, ink, Mark::Squares, points);
    }
    plot
}

impl Finding {
    fn of(cycle: &'static Cycle) -> Result<Self, Error> {
        let model = Model::new(cycle.gamma, BIG_GAMMA)?;
        let mut grown = Evolution::new(model, Dissipation::RateIndependent(cycle.r), LENGTH.min)?;
        grown.advance_to(LENGTH.max)?;
        let ratio = grown.state().energy.total() / model.closed_form(LENGTH.max)?.energy().total();
        Ok(Self { cycle, ratio, unpinning: unpinning_length(grown)? })
    }

    fn row(&self) -> Vec<String> {
        let unpinning = self.unpinning.map_or("never".into(), |length| format::fixed(length, 3));
        let cycle = self.cycle;
        vec![cycle.label(), format::exact(cycle.gamma), format::fixed(self.ratio, 3), unpinning]
    }
}

fn unpinning_length(mut pinned: Evolution) -> Result<Option<f64>, Error> {
    let mut free = None;
    for _ in 0..14 {
        let mut trial = pinned.clone();
        trial.advance_to(0.5 * (pinned.length() + free.unwrap_or(LENGTH.min)))?;
        if trial.state().front > 0.0 {
            pinned = trial;
        } else {
            free = Some(trial.length());
        }
    }
    Ok(free)
}
