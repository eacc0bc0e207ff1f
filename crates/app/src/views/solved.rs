//! The history of `L`, solved together with the full cycle that frames it.

use super::Inputs;
use crate::{
    solve::{Outcome, Path, Purpose, Sample, Solver},
    state::{History, Param, View},
};
use twin_branching_solver::Dissipation;

pub const EQUILIBRIUM: &str = "equilibrium";
pub const COMPARISON: &str = "with friction r̄";

pub struct Cycle<'a> {
    pub inputs: &'a Inputs<'a>,
    pub actual: Path,
    /// Out, back and out again.
    pub full: Path,
    /// The states of each law's full cycle. They bound any history, and so fix the axes.
    pub extremes: Vec<Sample>,
    /// The same history with friction, in the viscous view.
    pub comparison: Option<Path>,
}

impl<'a> Cycle<'a> {
    pub fn solve(inputs: &'a Inputs, solver: &mut Solver) -> Outcome<Self> {
        let (model, history) = (inputs.model, &inputs.settings.case.history);
        let friction = Dissipation::RateIndependent(inputs.get(Param::Threshold));
        let is_viscous = inputs.settings.options.view == View::Viscous;
        let law = if is_viscous { Dissipation::Viscous(inputs.get(Param::Rate)) } else { friction };
        let full_history = History::grown_through(&[1.0, 0.01, 1.0]);
        let full = solver.path(Purpose::FullCycle, model, law, &full_history)?;
        let actual = solver.path(Purpose::Actual, model, law, history)?;
        let (mut extremes, mut comparison) = (full.samples.clone(), None);
        if is_viscous {
            extremes.extend(
                solver.path(Purpose::FullComparison, model, friction, &full_history)?.samples,
            );
            comparison = Some(solver.path(Purpose::Comparison, model, friction, history)?);
        }
        Ok(Self { inputs, actual, full, extremes, comparison })
    }

    /// How many domains the body is made of.
    pub fn copies(&self) -> f64 {
        if self.inputs.mirrored() { 2.0 } else { 1.0 }
    }
}
