//! The views that are mostly words: the equations, and the evidence on the threshold.

use super::{Inputs, cycle, loops, solved};
use crate::{
    format,
    lecture::formula::typeset_markup,
    page::{Block, Page, Panel, Table},
    solve::{Outcome, Solver},
    state::{
        Choice, Quantity,
        presets::{BIG_GAMMA, CYCLES, Cycle},
    },
};
use std::sync::LazyLock;
use twin_branching_solver::{Dissipation, Error, Evolution, Model, limits::LENGTH};

static MODEL: LazyLock<String> =
    LazyLock::new(|| typeset_markup(include_str!("../../../../web/model.html")));

thread_local! {
    /// No setting changes it, and it takes several frames' time to solve.
    static EVIDENCE: Result<Vec<Vec<String>>, Error> = CYCLES.iter().map(row).collect();
}

pub fn model(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let panels = vec![cycle::profile_panel(&solved::Cycle::solve(inputs, solver)?)?];
    let page = inputs.static_page(
        panels,
        "The plot solves them for the sliders’ values. The read-outs give the equilibrium.",
    )?;
    Ok(Page { sheet: vec![Block::Prose(&MODEL)], ..page })
}

/// The paper's three cycles with both values of the threshold.
pub fn evidence(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let plot = loops::plot(&solved::Cycle::solve(inputs, solver)?, Quantity::FreeEnd)?;
    let rows = EVIDENCE.with(Clone::clone)?;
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
    let page = inputs.static_page(vec![Panel::plot(Quantity::FreeEnd.label(), plot)], note)?;
    Ok(Page {
        sheet: vec![Block::Prose(found), Block::Table(table), Block::Prose(reasons)],
        data,
        ..page
    })
}

fn row(cycle: &Cycle) -> Result<Vec<String>, Error> {
    let model = Model::new(cycle.gamma, BIG_GAMMA)?;
    let mut grown = Evolution::new(model, Dissipation::RateIndependent(cycle.r), LENGTH.min)?;
    grown.advance_to(LENGTH.max)?;
    let ratio = grown.state().energy.total() / model.closed_form(LENGTH.max)?.energy().total();
    let unpinning =
        unpinning_length(grown)?.map_or("never".into(), |length| format::fixed(length, 3));
    Ok(vec![cycle.label(), format::exact(cycle.gamma), format::fixed(ratio, 3), unpinning])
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
