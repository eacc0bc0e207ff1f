//! Why friction pins the far twins: the forces on the profile, their sum, and friction's share.

use super::{
    Inputs, cycle,
    forces::Forces,
    profile::{ProfilePlot, position_axis},
    solved::Cycle,
};
use crate::{
    page::{Axis, Balance, Diagram, Ink, Mark, NOW, Page, Panel, Plot},
    solve::{Outcome, Solver},
    state::Param,
    units::Measure,
};
use twin_branching_solver::Motion;

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let forces = Forces::of(&cycle);
    // The columns are tallest at the full length, and keep that scale.
    let now = forces.balance();
    let peak = cycle.full.snapshots.iter().find(|(profile, _)| profile.length() == 1.0);
    let grown = peak.map_or(now.reach, |(profile, _)| forces.total_pull(profile));
    let has_turned = matches!(inputs.settings.case.history.points(), [_, 1.0, _]);
    let balance =
        Balance { before: has_turned.then_some(grown), reach: now.reach.max(grown), ..now };
    let panels = vec![
        Panel::plot("The spacing h, as a taut string", string(&cycle, &forces)),
        Panel::plot("How hard friction holds", multiplier(&cycle, &forces)),
        Panel::diagram("The pulls balance", Diagram::Balance(balance)),
    ];
    let note = "The spacing obeys the equation of a taut string on a rough table. Shorten L: friction turns round over just enough of the string to restore the balance, and the rest feels no change.";
    Ok(Page { readouts: Vec::new(), ..cycle::page(&cycle, panels, note) })
}

fn string(cycle: &Cycle, forces: &Forces) -> Plot {
    let (inputs, state) = (cycle.inputs, &cycle.actual.state);
    let mut profile = ProfilePlot::linear(inputs);
    profile.shade_pinned(state);
    let turn = cycle.actual.snapshots.iter().rfind(|(_, grew)| *grew).map(|(profile, _)| profile);
    let turn = turn.filter(|_| !inputs.settings.case.history.grew_last());
    if let Some(turn) = turn {
        profile.add("as it grew", Ink::Muted, Mark::Dashed, turn);
    }
    profile.add(NOW, Ink::Elastic, Mark::Bold, &state.profile);
    let mut plot = profile.with_forces(forces);
    plot.has_legend = false;

    let (length, ceiling) = (inputs.length, plot.y.range()[1]);
    let inside = 0.22 * length;
    plot.label(
        "boundaries pull it up",
        Ink::Boundaries,
        [inside, forces.pulled_to(inside).min(0.85 * ceiling)],
        [0.0, 1.0],
    );
    // It keeps clear of friction's last arrow, which points down in growth.
    let clearance = if turn.is_none() && inputs.get(Param::Threshold) > 0.0 { 0.05 } else { 0.0 };
    let (words, x, side) = match length {
        ..0.5 => ("← interface:\nmisfit pulls down", length, 1.5),
        _ => ("interface: misfit pulls down", length - clearance, -1.5),
    };
    plot.label(words, Ink::Misfit, [x, 0.0], [side, 0.2]);
    plot.label("free end", Ink::Muted, [0.0, 0.0], [0.2, 0.2]);
    if inputs.get(Param::Threshold) == 0.0 {
        return plot;
    }
    for zone in &state.zones {
        let middle = 0.5 * (zone.start + zone.end);
        let x = if zone.start == 0.0 { inside.min(middle) } else { middle };
        if forces.multiplier(x) > 0.0 {
            plot.label("friction\npulls down", Ink::Friction, [x, forces.held_to(x)], [0.0, -1.2]);
        } else {
            plot.label("friction has\nflipped", Ink::Friction, [zone.start, ceiling], [0.5, -0.5]);
        }
        if zone.motion == Motion::Pinned {
            plot.label("pinned:\nno change", Ink::Friction, [middle, ceiling], [0.0, -0.5]);
        }
    }
    if let Some(turn) = turn.filter(|turn| turn.length() > length + 0.1) {
        let at = [turn.length() - 0.05, turn.spacing_at_distance(0.05)];
        plot.label("before it\nturned back", Ink::Muted, at, [0.3, 2.5]);
    }
    plot
}

fn multiplier(cycle: &Cycle, forces: &Forces) -> Plot {
    let y = Axis::linear("s", Measure::NUMBER).spanning(-1.3, 1.3);
    let mut plot = Plot::new(position_axis(cycle.inputs), y);
    plot.has_legend = false;
    plot.add("s", Ink::Friction, Mark::Bold, forces.multipliers());
    for zone in cycle.actual.state.zones.iter().filter(|_| cycle.inputs.get(Param::Threshold) > 0.0)
    {
        let (name, ink) = match zone.motion {
            Motion::Pinned => ("pinned", Ink::Friction),
            Motion::Coarsening => ("coarsening", Ink::Growth),
            Motion::Refining => ("refining", Ink::Shrinkage),
        };
        plot.label(name, ink, [0.5 * (zone.start + zone.end), 0.0], [0.0, 0.0]);
    }
    plot
}
