//! Figure 2: equilibrium profiles in a large and a small domain.

use super::{Inputs, shares};
use crate::{
    format,
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point, SLIDERS},
    solve::{Outcome, Solver},
    state::presets::PAPER_BIG_GAMMAS,
    units::Units,
};
use twin_branching_solver::{ClosedForm, Error};

/// The paper's 5 mm over its 20 µm.
const ENLARGEMENT: f64 = 250.0;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let panels = vec![panel(inputs, "(a) Large", ENLARGEMENT)?, panel(inputs, "(b) Small", 1.0)?];
    inputs.static_page(panels, format!(
        "Equilibrium profiles at five lengths. The sliders set domain (b), and (a) is {ENLARGEMENT} times as long. The larger domain branches more, and hardly feels Γ̄."
    ))
}

fn panel(inputs: &Inputs, name: &str, size: f64) -> Result<Panel, Error> {
    let units = Units { max_length: size * inputs.units.max_length, ..inputs.units };
    let (gamma, measure) = (inputs.model.gamma() / size, units.length());
    let profile = |big_gamma: f64, length: f64| -> Result<Vec<Point>, Error> {
        let exact = ClosedForm::new(gamma, big_gamma, length)?;
        Ok(shares(50)
            .map(|share| length * (1.0 - (1.0 - share).powi(3)))
            .map(|x| [x, exact.spacing_at(x)])
            .collect())
    };
    let mut plot =
        Plot::new(Axis::linear("x", measure).spanning(0.0, 1.04), Axis::linear("h", measure));
    for (big_gamma, mark) in PAPER_BIG_GAMMAS.into_iter().zip([Mark::Line, Mark::Dashed]).rev() {
        for length in shares(5).skip(1) {
            plot.add(&format!("Γ̄ = {big_gamma}"), Ink::Text, mark, profile(big_gamma, length)?);
            plot.set_length(length);
        }
    }
    plot.y.cover(&[
        0.0,
        profile(inputs.model.big_gamma().min(PAPER_BIG_GAMMAS[1]), 1.0)?[0][1],
        profile(10.0, 1.0)?[0][1],
    ]);
    plot.add(SLIDERS, Ink::Model, Mark::Bold, profile(inputs.model.big_gamma(), inputs.length)?);
    plot.set_length(inputs.length);
    // Behind the thin curves, one of which it may coincide with.
    plot.series.rotate_right(1);
    let extent = units.in_si().length().show(1.0);
    Ok(Panel::plot(
        format!("{name} domain: L_{{max}} = {extent}, γ̄ = {}", format::readable(gamma)),
        plot.fitted(),
    ))
}
