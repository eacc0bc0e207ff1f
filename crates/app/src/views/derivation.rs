//! The figures that derive the equilibrium: the elastic term, the first integral and the exponent.

use super::{Inputs, profile::position_axis, shares};
use crate::{
    format,
    page::{Axis, Diagram, Ink, Mark, Page, Panel, Plot, Point, Taper, Wheel},
    solve::{Outcome, Solver},
    state::Param,
};

pub fn taper(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let taper = Taper {
        slenderness: inputs.get(Param::Slenderness),
        lambda: inputs.get(Param::Lambda),
        slope_factor: inputs.get(Param::Factor),
        shows_cost: inputs.reveals(true),
    };
    let note = "Twins fit each other only along one plane. To halve the spacing their boundaries must tilt from it, and the strain is in proportion to the tilt. The cell is a sketch.";
    inputs.static_page(vec![Panel::diagram("One branching cell", Diagram::Taper(taper))], note)
}

pub fn cycloid(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let exact = inputs.model.closed_form(inputs.length)?;
    let last = (exact.h_l() / exact.h0()).sqrt().acos();
    let wheel = Wheel { theta: inputs.get(Param::Roll) * last, theta_at_interface: last };

    let arc = |theta: f64| theta + theta.sin() * theta.cos();
    let x = |theta: f64| inputs.length * arc(theta) / arc(last).max(f64::MIN_POSITIVE);
    let gap = exact.force();
    let boundaries = |theta: f64| [x(theta), gap / theta.cos().powi(2)];
    let elastic = |theta: f64| [x(theta), gap * theta.tan().powi(2)];
    let curve =
        |density: &dyn Fn(f64) -> Point| shares(80).map(|share| density(share * last)).collect();

    let mut plot =
        Plot::new(position_axis(inputs), Axis::linear("φ", inputs.units.energy_density()));
    plot.y.cover(&[0.0, boundaries(last)[1].min(5.0 * gap)]);
    plot.has_legend = false;
    plot.add("boundaries", Ink::Boundaries, Mark::Bold, curve(&boundaries));
    plot.add("elastic", Ink::Elastic, Mark::Bold, curve(&elastic));
    let gap_at = |theta: f64| {
        let middle = [x(theta), elastic(theta)[1] + 0.5 * gap];
        [middle, boundaries(theta), middle, elastic(theta)]
    };
    plot.add("", Ink::Text, Mark::Arrows, gap_at(wheel.theta).to_vec());
    plot.add("", Ink::Muted, Mark::Arrows, [0.05, 0.7].map(|share| gap_at(share * last)).concat());
    let middle = gap_at(wheel.theta)[0];
    let side = if middle[0] < 0.4 { 1.0 } else { -1.0 };
    plot.label("the same\ngap", Ink::Text, middle, [side, 0.0]);
    plot.label("boundaries", Ink::Boundaries, boundaries(0.15 * last), [0.0, 1.0]);
    plot.label("elastic", Ink::Elastic, elastic(0.75 * last), [1.0, -1.0]);
    let panels = vec![
        Panel::diagram("The profile is a cycloid", Diagram::Wheel(wheel)),
        Panel::plot("The two energies per volume", plot),
    ];
    let note = "In equilibrium the two energies per volume differ by the same amount everywhere. The curve that does so is a cycloid, stretched along x and cut off at the interface.";
    inputs.static_page(panels, note)
}

/// The equilibrium profile times a factor, which each energy answers with its own power.
pub fn exponent(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let exact = inputs.model.closed_form(inputs.length)?;
    let (best, energy) = (exact.h0(), exact.energy());
    let boundaries = |h0: f64| energy.interfacial * best / h0;
    let elastic = |h0: f64| energy.elastic * (h0 / best).powi(2);
    let total = |h0: f64| boundaries(h0) + elastic(h0) + energy.microstrain * h0 / best;

    let mut plot =
        Plot::new(Axis::log("h_{0}", inputs.units.length()), Axis::log("Φ", inputs.units.energy()));
    plot.x.cover(&[1e-3, 1.0, best]);
    plot.y.cover(&[1e-6, 1.0, energy.total()]);
    plot.has_legend = false;
    let [low, high] = plot.x.range();
    let curve = |cost: &dyn Fn(f64) -> f64| {
        shares(80).map(|share| low * (high / low).powf(share)).map(|h0| [h0, cost(h0)]).collect()
    };
    plot.add("boundaries", Ink::Boundaries, Mark::DashDot, curve(&boundaries));
    plot.add("elastic", Ink::Elastic, Mark::Dashed, curve(&elastic));
    plot.add("total", Ink::Text, Mark::Bold, curve(&total));
    plot.add("", Ink::Text, Mark::Marker, vec![[best, energy.total()]]);
    let [h0, least] = [best, energy.total()].map(format::readable);
    let reading = if inputs.units.physical {
        "least".into()
    } else {
        format!("h_{{0}} = {h0}\nΦ = {least}")
    };
    plot.label(reading, Ink::Text, [best, energy.total()], [0.0, 2.0]);
    plot.label(
        "boundaries\nfall as 1/h_{0}",
        Ink::Boundaries,
        [3.0 * best, boundaries(3.0 * best)],
        [1.0, 0.5],
    );
    plot.label(
        "elastic\nrises as h_{0}²",
        Ink::Elastic,
        [best / 3.0, elastic(best / 3.0)],
        [1.0, -1.0],
    );
    let note = "The equilibrium profile, made coarser or finer by one factor. Lowering γ̄ lowers the falling line, and the least total slides down the rising one. The total includes the misfit.";
    inputs.static_page(vec![Panel::plot("The energy of a scaled profile", plot)], note)
}
