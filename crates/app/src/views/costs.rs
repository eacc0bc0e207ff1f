//! The two costs of twins that do not branch, against their spacing.

use super::{Inputs, shares};
use crate::{
    format,
    page::{Axis, Control, Grip, Handle, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Solver},
    state::Param,
    twins::Field,
};

/// The user has found the minimum when their energy is this close to it.
const NEAR_ENOUGH: f64 = 1.005;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let (spacing, exact) = (inputs.get(Param::Spacing), inputs.model.closed_form(inputs.length)?);
    let boundaries = |h: f64| 2.0 * inputs.model.gamma() * inputs.length / h;
    let misfit = |h: f64| inputs.model.big_gamma() * h;
    let sum = |h: f64| boundaries(h) + misfit(h);
    let least = exact.unbranched_energy();
    let best_spacing = 0.5 * least / inputs.model.big_gamma();

    let mut plot =
        Plot::new(Axis::log("h", inputs.units.length()), Axis::linear("Φ", inputs.units.energy()));
    let [finest, coarsest] =
        [(best_spacing / 5.0).min(0.9 * spacing), (5.0 * best_spacing).max(1.1 * spacing)];
    plot.x = plot.x.spanning(round_down(finest), 1.0 / round_down(1.0 / coarsest));
    plot.y.cover(&[0.0, 2.6 * least, sum(spacing)]);
    let [low, high] = plot.x.range();
    // A decade beyond each end, since a drag may hold a wider axis.
    let curve = |cost: &dyn Fn(f64) -> f64| -> Vec<Point> {
        let spacings = shares(160).map(|share| 0.1 * low * (100.0 * high / low).powf(share));
        spacings.map(|h| [h, cost(h)]).collect()
    };
    plot.has_legend = false;
    plot.add("twin boundaries", Ink::Boundaries, Mark::DashDot, curve(&boundaries));
    plot.add("misfit", Ink::Misfit, Mark::Dotted, curve(&misfit));
    plot.add("sum", Ink::Text, Mark::Bold, curve(&sum));
    plot.add("", Ink::Text, Mark::Marker, vec![[spacing, sum(spacing)]]);
    plot.handles.push(Handle {
        grip: Grip::Spacing,
        at: [spacing, sum(spacing)],
        name: "Twin spacing".into(),
    });

    let is_found = sum(spacing) < NEAR_ENOUGH * least;
    let [fine, coarse] = [best_spacing / 3.2, 3.2 * best_spacing];
    let verdict = match format::fixed(100.0 * (sum(spacing) / least - 1.0), 0) {
        _ if is_found => "cheapest".into(),
        excess => format!("{excess}% too costly"),
    };
    plot.label(
        verdict,
        Ink::Text,
        [spacing, sum(spacing)],
        [if is_found { 0.0 } else { (best_spacing - spacing).signum() }, 1.8],
    );
    plot.label("cost of\nboundaries", Ink::Boundaries, [coarse, boundaries(coarse)], [0.3, 1.0]);
    plot.label("cost of\nmisfit", Ink::Misfit, [fine, misfit(fine)], [-0.3, 1.0]);
    plot.label("their sum", Ink::Text, [best_spacing / 4.5, sum(best_spacing / 4.5)], [1.0, 1.0]);

    let mut buttons =
        vec![Control::link("Find the minimum", format!("h={}", within_range(best_spacing)))];
    if inputs.reveals(is_found) {
        let branched = exact.energy().total();
        plot.add(
            "with branching",
            Ink::Model,
            Mark::Dashed,
            vec![[low, branched], [high, branched]],
        );
        let saving = format::fixed(100.0 * (1.0 - branched / least), 0);
        plot.label(
            format!("branching: {saving}% lower still"),
            Ink::Model,
            [best_spacing, branched],
            [0.0, -1.0],
        );
    } else {
        buttons.push(Control::link("Show what branching saves", "reveal=on"));
    }

    let uniform = Field::Sampled(vec![[0.0, spacing], [inputs.length, spacing]]);
    let panels = vec![
        Panel::picture("Twins of one spacing", inputs.picture(uniform, spacing)),
        Panel::plot("What they cost", plot),
    ];
    let page = inputs.static_page(panels, "Fine twins have little misfit but many boundaries; coarse twins the reverse. Drag the ring to find the cheapest spacing h.")?;
    let caption = inputs.caption(&[
        Param::Spacing,
        Param::BoundaryEnergy,
        Param::MisfitEnergy,
        Param::Length,
    ]);
    Ok(Page { buttons, caption, ..page })
}

/// To 1, 2 or 5 times a power of ten, so that the axis moves seldom.
fn round_down(value: f64) -> f64 {
    let decade = 10f64.powf(value.log10().floor());
    [5.0, 2.0]
        .map(|multiple| multiple * decade)
        .into_iter()
        .find(|round| *round <= value)
        .unwrap_or(decade)
}

fn within_range(spacing: f64) -> String {
    let range = Param::Spacing.spec().range;
    format::editable(spacing.clamp(range.min, range.max))
}
