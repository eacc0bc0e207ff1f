//! The equations, beside a profile that solves them.

use super::{Inputs, cycle, solved::Cycle};
use crate::{
    lecture::formula::typeset_markup,
    page::{Block, Page},
    solve::{Outcome, Solver},
};
use std::sync::LazyLock;

static MODEL: LazyLock<String> =
    LazyLock::new(|| typeset_markup(include_str!("../../../../web/model.html")));

pub fn model(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let note = "The plot and the read-outs solve them for the sliders’ values.";
    let page = cycle::page(&cycle, vec![cycle::profile_panel(&cycle)?], note);
    Ok(Page { sheet: vec![Block::Prose(&MODEL)], ..page })
}
