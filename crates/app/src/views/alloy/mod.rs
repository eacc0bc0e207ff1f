//! From a cell to a prediction: the cell, its interfaces, the constants, and the twins that follow.

mod cell;
mod constants;
mod directions;
mod doubts;
mod elastic;
mod interfaces;

use super::{Inputs, profile::ProfilePlot, readouts, warnings};
use crate::{
    page::{Content, Ink, Mark, Page, Panel},
    solve::{Outcome, Purpose, Solver},
    state::{History, Param},
    twins::Field,
};
use elastic::Elastic;
use interfaces::Interfaces;
use twin_branching_solver::Dissipation;

/// The projection stands in the sheet, under its table.
const POLES_PANEL: usize = 2;

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let friction = Dissipation::RateIndependent(inputs.get(Param::Threshold));
    let grown = solver.path(
        Purpose::Actual,
        inputs.model,
        friction,
        &History::grown_through(&[inputs.length]),
    )?;
    let (at_rest, whole) =
        (inputs.model.solve_static(inputs.length)?.profile, inputs.at_rest(1.0)?);
    let mut plot = ProfilePlot::new(inputs, &[whole, inputs.at_rest(0.01)?, grown.now()]);
    plot.add("grown with friction", Ink::Growth, Mark::DashDot, &grown.state.profile);
    plot.add("equilibrium", Ink::Model, Mark::Bold, &at_rest);
    let mut panels = vec![
        Panel::picture("Your twins", inputs.picture(Field::Continuous(at_rest), whole.h0)),
        Panel::plot("Twin spacing", plot.finish()).offering("log"),
    ];

    let interfaces = Interfaces::of(inputs.settings);
    panels.extend(
        interfaces
            .poles()
            .map(|poles| Panel::new("The habit planes’ normals", Content::Poles(poles))),
    );
    let mut sheet = cell::blocks(inputs.settings);
    sheet.extend(interfaces.blocks(inputs.settings));
    let elastic = Elastic::of(inputs.settings, &interfaces);
    sheet.extend(constants::blocks(inputs.settings, &interfaces, elastic.is_in_use()));
    sheet.extend(elastic.blocks(inputs.settings)?);
    let mut data = interfaces.data();
    elastic.add_columns(&mut data);

    let note = "Give a cell, choose an interface and check the constants. They apply in every view; the picture and the read-outs here have no friction.";
    let mut page = inputs.static_page(panels, note)?;
    warnings::add(inputs, &grown.now(), &mut page.warnings)?;
    page.warnings.splice(..0, interfaces.mismatch_in_brief());
    let caption = inputs.caption(constants::CONSTANTS.iter().chain(&[Param::Length]));
    Ok(Page { sheet, data, readouts: vec![readouts::unbranched(inputs)?], caption, ..page })
}

#[cfg(test)]
mod tests;
