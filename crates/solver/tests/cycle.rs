//! The rate-independent law against independent answers.

mod common;
use common::*;
use twin_branching_solver::{Dissipation, Evolution, Model, Motion, limits};

fn unpinning_length(grown: &Evolution) -> f64 {
    let (mut free, mut pinned) = (0.01, 1.0);
    while pinned - free > 1e-5 {
        let middle = 0.5 * (free + pinned);
        *(if state_at(&mut grown.clone(), middle).front > 0.0 { &mut pinned } else { &mut free }) =
            middle;
    }
    pinned
}

#[test]
fn cycles_match_the_reference() {
    let (mut worst, mut worst_front): (f64, f64) = (0.0, 0.0);
    for case in reference("cycle") {
        let mut evolution = cycle_start(model_of(&case), number(&case, "r"));
        for branch in ["growing", "shrinking"] {
            for row in case[branch].as_array().unwrap() {
                let state = state_at(&mut evolution, number(row, "L"));
                for (key, value) in results(&state.profile, &state.energy) {
                    assert_close(value, number(row, key), 5e-3, (key, row));
                    worst = worst.max((value / number(row, key) - 1.0).abs());
                }
                worst_front =
                    worst_front.max((state.front - row["front"].as_f64().unwrap_or(0.0)).abs());
            }
            if branch == "growing" {
                worst_front = worst_front
                    .max((unpinning_length(&evolution) - number(&case, "unpinning_length")).abs());
            }
        }
    }
    println!(
        "largest cycle error: {worst:.2e}; in the front or unpinning length: {worst_front:.2e}"
    );
    assert!(worst_front < 0.01);
}

#[test]
fn plateaus_match_the_reference() {
    for row in reference("plateau") {
        let mut evolution = cycle_start(model_of(&row), number(&row, "r"));
        let grown = state_at(&mut evolution, 1.0).profile;
        assert_close(grown.spacing_at_distance(0.5), number(&row, "spacing"), 1e-8, &row);
        assert_close(grown.h_l(), number(&row, "hL_growing"), 1e-3, &row);
        assert_close(
            state_at(&mut evolution, 0.5).profile.h_l(),
            number(&row, "hL_shrinking"),
            1e-3,
            &row,
        );
    }
}

#[test]
fn cycles_are_resolved_throughout_the_ranges() {
    let (mut worst, mut worst_front): (f64, f64) = (0.0, 0.0);
    for gamma in across(limits::GAMMA, 9) {
        for big_gamma in across(limits::BIG_GAMMA, 5) {
            for r in across(limits::THRESHOLD, 6) {
                let model = Model::new(gamma, big_gamma).unwrap();
                let mut pair =
                    [1.0, 6.0].map(|k| cycle_start(model.with_resolution(k).unwrap(), r));
                for length in [0.02, 0.5, 1.0, 0.98, 0.7, 0.3, 0.4, 0.01] {
                    let [usual, fine] =
                        pair.each_mut().map(|evolution| state_at(evolution, length));
                    let expected = results(&fine.profile, &fine.energy);
                    for ((key, value), (_, expected)) in
                        results(&usual.profile, &usual.energy).into_iter().zip(expected)
                    {
                        assert_close(value, expected, 5e-3, (key, model, r, length));
                        worst = worst.max((value / expected - 1.0).abs());
                    }
                    worst_front = worst_front.max((usual.front - fine.front).abs());
                    assert!(
                        worst_front < 0.01,
                        "{model:?} {r} {length}: {} {}",
                        usual.front,
                        fine.front
                    );
                }
                let [usual, fine] = pair.map(|evolution| evolution.state().dissipated);
                assert!((usual - fine).abs() <= 0.01 * fine, "{model:?} {r}: {usual} {fine}");
            }
        }
    }
    println!(
        "largest change on a six times finer mesh: {worst:.2e}; in the front: {worst_front:.2e}"
    );
}

#[test]
fn the_force_loop_encloses_the_dissipated_energy() {
    for (gamma, r) in PRESETS {
        let mut evolution = cycle_start(Model::new(gamma, 0.35).unwrap(), r);
        let start = evolution.state().energy.total();
        let work = Work::along(&mut evolution, &[1.0, 0.01]);
        let end = evolution.state();
        assert_close(end.dissipated + end.energy.total() - start, work.net, 3e-3, (gamma, r));
        if r == 0.0105 {
            assert_close(work.net, 0.0269, 5e-3, "the loop's area by ODE shooting");
        }
    }
}

#[test]
fn the_force_is_the_interface_formula_where_that_does_not_cancel() {
    let mut evolution = cycle_start(Model::new(1e-2, 0.35).unwrap(), 0.105);
    for length in [0.5, 1.0, 0.8, 0.4, 0.6] {
        let state = state_at(&mut evolution, length);
        assert_close(state.force, 2e-2 / state.profile.h_l() - 0.35 * 0.35 / 2.0, 2e-3, length);
    }
}

#[test]
fn no_threshold_is_equilibrium() {
    let model = Model::new(1e-5, 1.2).unwrap();
    let mut evolution = cycle_start(model, 0.0);
    for length in [0.3, 1.0, 0.2] {
        let (state, solved) =
            (state_at(&mut evolution, length), model.solve_static(length).unwrap());
        assert_eq!((state.profile, state.energy), (solved.profile, solved.energy));
        assert_eq!((state.front, state.dissipated), (0.0, 0.0));
    }
}

#[test]
fn results_do_not_depend_on_how_finely_lengths_are_listed() {
    for (gamma, r) in PRESETS {
        let mut coarse = cycle_start(Model::new(gamma, 0.35).unwrap(), r);
        let mut fine = coarse.clone();
        for length in [1.0, 0.3, 0.8, 0.65] {
            let from = fine.length();
            (1..1000).for_each(|i| {
                fine.advance_to(from + (length - from) * f64::from(i) / 1000.0).unwrap()
            });
            let (coarse, fine) = (state_at(&mut coarse, length), state_at(&mut fine, length));
            assert_close(coarse.profile.h_l(), fine.profile.h_l(), 2e-4, (gamma, r, length));
            assert_close(coarse.energy.total(), fine.energy.total(), 2e-4, (gamma, r, length));
            assert_close(coarse.dissipated, fine.dissipated, 2e-3, (gamma, r, length));
            assert!((coarse.front - fine.front).abs() < 1e-3, "{gamma} {r} {length}");
        }
    }
}

#[test]
fn a_minor_loop_closes_and_leaves_the_pinned_zone_alone() {
    for (gamma, r) in PRESETS {
        let mut evolution = cycle_start(Model::new(gamma, 0.35).unwrap(), r);
        let grown = state_at(&mut evolution, 0.9);
        let shrunk = state_at(&mut evolution, 0.85);
        let motions: Vec<Motion> = shrunk.zones.iter().map(|zone| zone.motion).collect();
        assert_eq!(motions, [Motion::Pinned, Motion::Refining]);
        let pinned = shrunk.profile.x().partition_point(|&x| x < shrunk.front - 1e-6);
        assert_eq!(shrunk.profile.h()[..pinned], grown.profile.h()[..pinned]);

        let regrown = state_at(&mut evolution, 0.9);
        assert_close(regrown.energy.total(), grown.energy.total(), 1e-6, (gamma, r));
        assert!(regrown.dissipated > shrunk.dissipated);
        assert!((state_at(&mut evolution, 0.95).front - grown.front).abs() < 1e-3, "{gamma} {r}");
    }
}

#[test]
fn a_cycle_costs_a_few_sweeps_a_length() {
    let costs = PRESETS.map(|(gamma, r)| {
        let mut evolution = cycle_start(Model::new(gamma, 0.35).unwrap(), r);
        let nodes =
            listed_cycle().map(|length| state_at(&mut evolution, length).profile.h().len()).max();
        (evolution.iterations(), nodes.unwrap())
    });
    let budgets = [(660, 66), (630, 75), (565, 95), (695, 76), (555, 90), (500, 220)];
    assert!(
        costs.iter().zip(budgets).all(|(cost, budget)| cost.0 <= budget.0 && cost.1 <= budget.1),
        "{costs:?}"
    );
}

#[test]
fn a_summary_has_the_numbers_of_the_state() {
    use Dissipation::{RateIndependent, Viscous};
    for law in [RateIndependent(0.0), RateIndependent(0.0105), RateIndependent(0.21), Viscous(0.1)]
    {
        let mut evolution = Evolution::new(Model::new(1e-4, 0.35).unwrap(), law, 0.01).unwrap();
        for length in [0.01, 0.0105, 1.0, 0.9, 0.02, 0.5] {
            let (state, summary) = (state_at(&mut evolution, length), evolution.summary());
            assert_eq!(
                [summary.length, summary.h0, summary.h_l],
                [state.profile.length(), state.profile.h0(), state.profile.h_l()]
            );
            assert_eq!(
                (summary.energy, summary.front, summary.force, summary.dissipated),
                (state.energy, state.front, state.force, state.dissipated)
            );
        }
    }
}

#[test]
fn a_refused_length_changes_nothing() {
    let model = Model::new(1e-3, 0.35).unwrap();
    let mut evolution = cycle_start(model, 0.01);
    let before = state_at(&mut evolution, 0.5);
    assert!(evolution.advance_to(f64::NAN).is_err() && evolution.advance_to(1.5).is_err());
    assert_eq!(state_at(&mut evolution, 0.5), before);
    let refusal = Evolution::new(model, Dissipation::RateIndependent(1e-6), 0.5).unwrap_err();
    assert_eq!(refusal.to_string(), "r must be 0 or from 1e-5 to 1, not 1e-6");
}
