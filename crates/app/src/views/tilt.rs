//! Equilibrium with a boundary energy that depends on the boundary's orientation.

use super::{
    Inputs,
    profile::{ProfilePlot, position_axis},
    readouts,
};
use crate::{
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Sample, Solver},
    units::Measure,
};
use twin_branching_solver::{Error, Profile};

const DEGREES: Measure = Measure::Plain("°");
const PERCENT: Measure = Measure::Plain("%");

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let twins = inputs.settings.case.orientation();
    let solve = |length| {
        Ok::<_, Error>((
            inputs.model.solve_static(length)?.profile,
            inputs.model.solve_oriented(length, twins)?,
        ))
    };
    let (standard, tilted) = solve(inputs.length)?;
    let profile = &tilted.profile;
    let angles = |profile: &Profile| -> Vec<Point> {
        profile
            .x()
            .iter()
            .zip(profile.slope())
            .map(|(x, slope)| [*x, twins.tilt_degrees(*slope)])
            .collect()
    };
    let changes = |standard: &Profile, tilted: &Profile| -> Vec<Point> {
        (0..tilted.x().len())
            .map(|i| {
                [
                    tilted.x()[i],
                    100.0
                        * (tilted.h()[i] / standard.spacing_at_distance(tilted.distance()[i])
                            - 1.0),
                ]
            })
            .collect()
    };

    let mut spacing = ProfilePlot::new(inputs, &[inputs.at_rest(0.01)?, inputs.at_rest(1.0)?]);
    spacing.add("with orientation", Ink::Model, Mark::Bold, profile);
    spacing.add("standard", Ink::Text, Mark::Dashed, &standard);

    let mut change = Plot::new(position_axis(inputs), Axis::linear("Δh/h", PERCENT));
    let mut tilt = Plot::new(position_axis(inputs), Axis::linear("β", DEGREES));
    let mut extremes = [vec![0.0], vec![0.0]];
    for length in [0.01, 0.1, 1.0] {
        let (standard, tilted) = solve(length)?;
        extremes[0].extend(changes(&standard, &tilted.profile).iter().map(|point| point[1]));
        extremes[1]
            .extend(angles(&standard).iter().chain(&angles(&tilted.profile)).map(|point| point[1]));
    }
    change.y.cover(&extremes[0]);
    tilt.y.cover(&extremes[1]);
    change.add(
        "with orientation, against standard",
        Ink::Model,
        Mark::Bold,
        changes(&standard, profile),
    );
    tilt.add("with orientation", Ink::Model, Mark::Bold, angles(profile));
    tilt.add("standard", Ink::Text, Mark::Dashed, angles(&standard));

    let panels = vec![
        Panel::plot("Twin spacing", spacing.finish()).offering("log"),
        Panel::plot("Change in spacing", change.fitted()),
        Panel::plot("Tilt of the boundaries", tilt.fitted()),
    ];
    let slope = -inputs.model.big_gamma();
    let page = inputs.static_page(panels, format!(
        "Branching tilts the boundaries by β. At the interface that makes them {} more costly; this equilibrium model counts the cost.",
        PERCENT.show(100.0 * (twins.energy_factor(slope) - 1.0))
    ))?;
    let now = Sample::of_solution(&tilted);
    Ok(Page {
        now,
        readouts: vec![readouts::of("β", "standard tilt", DEGREES, twins.tilt_degrees(slope))],
        ..page
    })
}
