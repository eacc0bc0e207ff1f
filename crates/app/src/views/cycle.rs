//! The views that follow the history of `L`: the opening one, its relatives, and Figures 5 to 8.

use super::{
    Inputs,
    forces::Forces,
    loops,
    profile::ProfilePlot,
    readouts,
    solved::{COMPARISON, Cycle, EQUILIBRIUM},
};
use crate::{
    page::{Ink, Mark, NOW, Page, Panel},
    solve::{Outcome, Sample, Solver},
    state::{Choice, Quantity, View},
    twins::{Field, Picture},
};
use twin_branching_solver::{Error, Motion};

/// It holds whatever the sliders say, so that the note keeps its height during a drag.
const INFERRED: &str = "We preset r̄ to the paper’s printed 0.21 divided by L_{max} in µm: our inference from its text.";
const EARLIER_PROFILES: usize = 8;

pub fn overview(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let (cycle, options) = (Cycle::solve(inputs, solver)?, inputs.settings.options);
    let panels = vec![
        Panel::picture("Microstructure", picture(&cycle)),
        profile_panel(&cycle)?,
        Panel::plot(options.quantity.label(), loops::plot(&cycle, options.quantity)?)
            .offering("plot"),
    ];
    Ok(page(
        &cycle,
        panels,
        match options.view {
            View::Viscous => {
                "Here the drag on a boundary grows with its speed. Nothing is pinned, and the loop closes as the loading slows."
            }
            View::Plate => {
                "The plate grows evenly at both faces. L is half its width; the energies and the force are those of the whole plate."
            }
            _ => "",
        },
    ))
}

pub fn spacings(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let mut panels = vec![
        family(&cycle, "(a) Profiles in growth", true)?,
        family(&cycle, "(b) Profiles in shrinkage", false)?,
    ];
    panels.extend(loop_panels(&cycle, &[Quantity::FreeEnd, Quantity::Interface], 'c')?);
    Ok(page(
        &cycle,
        panels,
        &format!(
            "Friction holds the spacing back in growth. After the reversal the free end stays pinned, so the profiles overlap, until it unpins at the kink. {INFERRED}"
        ),
    ))
}

pub fn energies(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let panels = loop_panels(
        &cycle,
        &[Quantity::Total, Quantity::Interfacial, Quantity::Elastic, Quantity::Microstrain],
        'a',
    )?;
    Ok(page(
        &cycle,
        panels,
        &format!(
            "Friction shifts energy between the three contributions. While it is weak the shifts nearly cancel in the total, which is close to a minimum. {INFERRED}"
        ),
    ))
}

pub fn summary(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let cycle = Cycle::solve(inputs, solver)?;
    let panels = loop_panels(
        &cycle,
        &[Quantity::FreeEnd, Quantity::Interface, Quantity::Total, Quantity::Interfacial],
        'a',
    )?;
    Ok(page(
        &cycle,
        panels,
        &format!(
            "Figure 7 is a domain of 2 µm, and Figure 8 one of 200 µm. {INFERRED} So r̂ too falls a hundredfold between them; at one r̂, the large domain suffers more."
        ),
    ))
}

pub fn page(cycle: &Cycle, panels: Vec<Panel>, note: &str) -> Page {
    let now = cycle.actual.now().times(cycle.copies());
    let path: Vec<Sample> =
        cycle.actual.samples.iter().map(|sample| sample.times(cycle.copies())).collect();
    let readouts =
        vec![readouts::of("D", "dissipated", cycle.inputs.units.energy(), now.dissipated)];
    Page { panels, now, path, readouts, note: note.into(), ..Page::default() }
}

fn picture(cycle: &Cycle) -> Picture {
    let state = &cycle.actual.state;
    // Under strong friction the free end stays finer than the interior.
    let interior = cycle.full.state.profile.h().iter().copied();
    let coarsest =
        cycle.full.samples.iter().map(|sample| sample.h0).chain(interior).fold(0.0, f64::max);
    let mut moving =
        state.zones.iter().map(|zone| zone.motion).filter(|motion| *motion != Motion::Pinned);
    let motion = moving.next().filter(|_| moving.next().is_none());
    Picture {
        front: state.front,
        motion,
        ..cycle.inputs.picture(Field::Continuous(state.profile.clone()), coarsest)
    }
}

fn loop_panels(
    cycle: &Cycle,
    quantities: &[Quantity],
    first_letter: char,
) -> Result<Vec<Panel>, Error> {
    let mut panels = Vec::new();
    for (letter, quantity) in (first_letter..).zip(quantities) {
        panels.push(Panel::plot(
            format!("({letter}) {}", quantity.label()),
            loops::plot(cycle, *quantity)?,
        ));
    }
    Ok(panels)
}

fn blank_profile(cycle: &Cycle) -> Result<ProfilePlot, Error> {
    let at_rest = [cycle.inputs.at_rest(0.01)?, cycle.inputs.at_rest(1.0)?];
    Ok(ProfilePlot::new(cycle.inputs, cycle.extremes.iter().chain(&at_rest)))
}

pub fn profile_panel(cycle: &Cycle) -> Result<Panel, Error> {
    let (inputs, state) = (cycle.inputs, &cycle.actual.state);
    let (mut plot, ink) =
        (blank_profile(cycle)?, Ink::of_direction(inputs.settings.case.history.grew_last()));
    if cycle.comparison.is_none() {
        plot.shade_pinned(state);
    }
    if inputs.is_annotated() {
        plot.explain(&state.profile, ink);
    } else {
        plot.reserve("earlier", Ink::Muted, Mark::Faint);
        let earlier =
            cycle.actual.snapshots.iter().rev().filter(|(profile, _)| **profile != state.profile);
        for (profile, _) in earlier.take(EARLIER_PROFILES) {
            plot.add("earlier", Ink::Muted, Mark::Faint, profile);
        }
        plot.add(
            EQUILIBRIUM,
            Ink::Text,
            Mark::Dashed,
            &inputs.model.solve_static(inputs.length)?.profile,
        );
        if let Some(path) = &cycle.comparison {
            plot.add(COMPARISON, Ink::Friction, Mark::DashDot, &path.state.profile);
        }
    }
    plot.add(NOW, ink, Mark::Bold, &state.profile);
    // A viscous drag is no multiple of r̄.
    if cycle.comparison.is_some() {
        return Ok(Panel::plot("Twin spacing", plot.finish()).offering("log"));
    }
    let plot = match inputs.settings.options.shows_forces {
        true => plot.with_forces(&Forces::of(cycle)),
        false => plot.finish(),
    };
    Ok(Panel::plot("Twin spacing", plot).offering("forces"))
}

/// The profiles along one half of the first full cycle.
fn family(cycle: &Cycle, title: &str, growing: bool) -> Result<Panel, Error> {
    let (mut plot, ink) = (blank_profile(cycle)?, Ink::of_direction(growing));
    let legs = cycle.full.snapshots.chunk_by(|a, b| a.1 == b.1);
    let peak = cycle.full.snapshots.iter().find(|snapshot| !growing && snapshot.0.length() == 1.0);
    for (profile, _) in legs.skip(usize::from(!growing)).take(1).flatten().chain(peak) {
        plot.add("full cycle", ink, Mark::Line, profile);
    }
    for length in [0.04, 1.0] {
        plot.add(
            EQUILIBRIUM,
            Ink::Text,
            Mark::Dashed,
            &cycle.inputs.model.solve_static(length)?.profile,
        );
    }
    plot.reserve(NOW, ink, Mark::Bold);
    if cycle.inputs.settings.case.history.grew_last() == growing {
        plot.add(NOW, ink, Mark::Bold, &cycle.actual.state.profile);
    }
    Ok(Panel::plot(title, plot.finish()).offering("log"))
}
