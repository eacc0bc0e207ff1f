//! The paper's three cycles with both values of the threshold, solved on the spot.

use super::Inputs;
use crate::{
    format,
    page::{Page, Table},
    state::presets::{BIG_GAMMA, CYCLES, Cycle},
};
use twin_branching_solver::{Dissipation, Error, Evolution, Model, limits::LENGTH};

pub fn page(inputs: &Inputs) -> Result<Page, Error> {
    let rows: Vec<_> = CYCLES.iter().map(row).collect::<Result<_, _>>()?;
    let header = ["cycle", "gamma", "total over equilibrium", "unpinning length"].map(String::from);
    let table = Table {
        caption: format!(
            "Grown from L = 0.01 to 1 and shrunk again, with Γ̄ = {BIG_GAMMA}. Computed by this page."
        ),
        columns: &["cycle", "γ̄", "Φ/Φ_{eq} at L = 1", "free end unpins at L"],
        data: [&[header.to_vec()], &rows[..]].concat(),
        rows,
        chosen: Vec::new(),
    };
    Ok(Page {
        table: Some(table),
        ..inputs.static_page(Vec::new(), "The list of cycles below offers all six.")?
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
