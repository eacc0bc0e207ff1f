//! The energy with and without branching, against γ̄: the plainest form of Figure 3.

use super::{Inputs, shares};
use crate::{
    format,
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Solver},
    state::Param,
    units::Measure,
};
use twin_branching_solver::{ClosedForm, Error, limits::GAMMA};

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    // Unbranched, then branched.
    let energies = |gamma: f64| -> Result<[Point; 2], Error> {
        let exact = ClosedForm::new(gamma, inputs.model.big_gamma(), 1.0)?;
        Ok([[gamma, exact.unbranched_energy()], [gamma, exact.energy().total()]])
    };
    let now = inputs.model.gamma() / inputs.length;
    let mut plot = Plot::new(Axis::log("γ̄", Measure::NUMBER), Axis::log("Φ̄", Measure::NUMBER));
    plot.x.cover(&[GAMMA.min, 0.1, now]);
    let [low, high] = plot.x.range();
    let mut curves = [Vec::new(), Vec::new()];
    for share in shares(56) {
        let [above, below] = energies(low * (high / low).powf(share))?;
        curves[0].push(above);
        curves[1].push(below);
    }
    let slope = |curve: &[Point]| {
        format::fixed((curve[1][1] / curve[0][1]).ln() / (curve[1][0] / curve[0][0]).ln(), 2)
    };
    let [unbranched, branched] = curves;
    let [above, below] = energies(now)?;
    let (left, right) = (branched[0], [high, branched[0][1]]);

    plot.has_legend = false;
    let ends = |curve: &[Point]| [curve[0][1], curve[curve.len() - 1][1]];
    plot.y.cover(&[ends(&unbranched), ends(&branched)].concat());
    let name = format!("unbranched\nslope {}", slope(&unbranched));
    plot.label(name, Ink::Muted, unbranched[26], [-1.0, 1.0]);
    plot.add("unbranched", Ink::Muted, Mark::DashDot, unbranched.clone());
    // A slide can show the unbranched law first.
    if inputs.reveals(true) {
        let saving = format::fixed(100.0 * (1.0 - below[1] / above[1]), 0);
        plot.label(format!("saves {saving}%"), Ink::Text, below, [1.0, -1.0]);
        let name = format!("branched\nslope {}", slope(&branched));
        plot.label(name, Ink::Model, branched[32], [1.0, -1.0]);
        let between = unbranched.iter().chain(branched.iter().rev()).copied().collect();
        plot.add("saved", Ink::Model, Mark::Area, between);
        plot.add("branched", Ink::Model, Mark::Bold, branched);
        plot.add("saving", Ink::Text, Mark::Line, vec![above, below]);
        plot.add("", Ink::Text, Mark::Marker, vec![below]);
    }
    plot.add("", Ink::Text, Mark::Marker, vec![above]);
    let floor = plot.y.range()[0];
    plot.label("← large crystal", Ink::Muted, [10.0 * left[0], floor], [1.0, 1.0]);
    plot.label("small crystal →", Ink::Muted, [right[0], floor], [-1.0, 1.0]);

    let note = "γ̄ falls as the crystal grows. Without branching the energy goes as its square root, and with much branching as its power 2/3.";
    let caption = inputs.caption(&[Param::BoundaryEnergy, Param::MisfitEnergy, Param::Length]);
    Ok(Page {
        caption,
        ..inputs.static_page(vec![Panel::plot("Least energy per volume", plot)], note)?
    })
}
