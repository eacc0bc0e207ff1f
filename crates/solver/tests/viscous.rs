//! The viscous law, for which the paper gives no results to compare with.

mod common;
use common::*;
use twin_branching_solver::{Dissipation, Evolution, Model, Motion};

fn start(gamma: f64, rate: f64) -> Evolution {
    Evolution::new(Model::new(gamma, 0.35).unwrap(), Dissipation::Viscous(rate), 0.01).unwrap()
}

#[test]
fn the_slow_limit_is_equilibrium_with_the_dissipation_of_the_closed_form() {
    let (model, rate) = (Model::new(1e-2, 0.35).unwrap(), 1e-4);
    let mut evolution = start(1e-2, rate);
    let before = state_at(&mut evolution, 0.5);
    assert_close(before.profile.h0(), model.closed_form(0.5).unwrap().h0(), 1e-3, "h0");
    assert_close(before.profile.h_l(), model.closed_form(0.5).unwrap().h_l(), 1e-3, "hL");

    let [now, later] = [0.505, 0.505 + 1e-6].map(|length| model.closed_form(length).unwrap());
    let density =
        |x| rate * ((later.spacing_at(x) - now.spacing_at(x)) / 1e-6).powi(2) / now.spacing_at(x);
    let power: f64 = (0..1000).map(|i| density(0.505e-3 * (f64::from(i) + 0.5)) * 0.505e-3).sum();
    assert_close(
        state_at(&mut evolution, 0.51).dissipated - before.dissipated,
        0.01 * power,
        3e-3,
        "power",
    );
}

/// Far behind a fast interface, `η̄·ḣ = 2·gamma/h` gives `h² = 4·gamma·distance/η̄`.
#[test]
fn the_fast_limit_is_local_coarsening() {
    let profile = state_at(&mut start(1e-8, 1.0), 1.0).profile;
    assert_close(profile.spacing_at_distance(0.25), 1e-4, 5e-3, "h");
}

#[test]
fn the_balance_closes_and_both_motions_coexist_after_a_reversal() {
    let mut evolution = start(1e-3, 0.3);
    let initial = evolution.state().energy.total();
    let work = Work::along(&mut evolution, &[1.0, 0.97]);
    let state = evolution.state();
    assert_close(state.dissipated + state.energy.total() - initial, work.net, 2e-3, "balance");
    let motions: Vec<Motion> = state.zones.iter().map(|zone| zone.motion).collect();
    assert_eq!(motions, [Motion::Coarsening, Motion::Refining]);
}

#[test]
fn convergence_in_the_time_step_is_second_order() {
    let mut grown = start(1e-3, 1.0);
    (1..=1000).for_each(|i| grown.advance_to(0.01 + 0.49 * f64::from(i) / 1000.0).unwrap());
    let h0_after = |steps: u32| {
        let mut evolution = grown.clone();
        (1..=steps).for_each(|i| {
            evolution.advance_to(0.5 + 0.5 * f64::from(i) / f64::from(steps)).unwrap()
        });
        evolution.state().profile.h0()
    };
    let [coarse, middle, fine] = [100, 200, 400].map(h0_after);
    assert_close(((coarse - middle) / (middle - fine)).log2(), 2.0, 0.15, "order");
    assert_close(h0_after(1), fine, 1e-3, "the solver's own steps");
}

#[test]
fn a_cycle_costs_a_few_iterations_a_length() {
    let mut evolution = start(1e-3, 0.1);
    listed_cycle().for_each(|length| evolution.advance_to(length).unwrap());
    assert!(evolution.iterations() <= 950, "{}", evolution.iterations());
}
