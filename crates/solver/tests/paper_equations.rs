//! Holds the front sweep to the discrete equations of the paper's Appendix C.

mod common;
use common::*;
use twin_branching_solver::{Model, Profile};

const BIG_GAMMA: f64 = 0.35;

/// Each node's quadrature weight, and the multiplier that balances it in the weak form.
fn multipliers(x: &[f64], h: &[f64], gamma: f64, r: f64) -> Vec<(f64, f64)> {
    let element = |i: usize| (x[i] - x[i - 1], (h[i] - h[i - 1]) / (x[i] - x[i - 1]));
    let at_node = |i: usize| {
        let (left_width, left_slope) = if i == 0 { (0.0, 0.0) } else { element(i) };
        let (right_width, right_slope) =
            if i + 1 == h.len() { (0.0, -BIG_GAMMA) } else { element(i + 1) };
        let weight = 0.5 * (left_width + right_width);
        (weight, ((right_slope - left_slope) / weight + 2.0 * gamma / (h[i] * h[i])) * h[i] / r)
    };
    (0..h.len()).map(at_node).collect()
}

/// The last step's profile, extended by zero as in the paper.
fn extended(old: &Profile, x: f64) -> f64 {
    if x > old.length() { 0.0 } else { old.spacing_at_distance(old.length() - x) }
}

#[test]
fn every_step_solves_the_augmented_lagrangian_equations() {
    for (gamma, r) in &PRESETS[..4] {
        let mut evolution = cycle_start(Model::new(*gamma, BIG_GAMMA).unwrap(), *r);
        let mut old = evolution.state().profile;
        let mut seen = [0; 3];
        for length in listed_cycle().chain([0.6, 0.5, 0.55, 0.52, 0.9]) {
            let new = state_at(&mut evolution, length).profile;
            for (i, (weight, multiplier)) in
                multipliers(new.x(), new.h(), *gamma, *r).into_iter().enumerate()
            {
                // The constraint C_eff = 0, with ϱ = 1/h; any positive ϱ has the same solutions.
                let increment = 1.0 - extended(&old, new.x()[i]) / new.h()[i];
                let augmented = multiplier + increment;
                let constraint = if augmented.abs() <= 1.0 {
                    increment
                } else {
                    augmented.signum() - multiplier
                };
                let residual = weight * r / new.h()[i] * constraint / BIG_GAMMA;
                assert!(
                    residual.abs() < 1e-5,
                    "{residual:e} at node {i}, L = {length}, r = {r}: {multiplier} {increment}"
                );
                seen[if increment.abs() < 1e-7 { 0 } else { 1 + usize::from(increment > 0.0) }] +=
                    1;
            }
            old = new;
        }
        assert!(
            seen.iter().all(|&count| count > 100),
            "pinned, refining and coarsening nodes: {seen:?}"
        );
    }
}

/// The paper's step on a fixed mesh, by projected over-relaxation: slow, and unrelated to the sweep.
fn relax(h: &mut [f64], old: &[f64], width: f64, gamma: f64, r: f64) {
    for _ in 0..200_000 {
        let mut largest: f64 = 0.0;
        for i in 0..h.len() {
            let left = if i == 0 { h[1] } else { h[i - 1] };
            let right = if i + 1 == h.len() { left - 2.0 * width * BIG_GAMMA } else { h[i + 1] };
            let balanced = |sign: f64| {
                let source = 2.0 * gamma / (h[i] * h[i]) - sign * r / h[i];
                h[i] + 1.8 * (0.5 * (left + right + width * width * source) - h[i])
            };
            let next = old.get(i).unwrap_or(&0.0).clamp(balanced(1.0), balanced(-1.0));
            largest = largest.max((next - h[i]).abs() / next);
            h[i] = next;
        }
        if largest < 1e-9 {
            return;
        }
    }
    panic!("the relaxation did not settle");
}

/// With the printed threshold the initial domain is coarser than the plateau, where the solver
/// continues it in a straight line. Small steps of the paper's scheme tend to the same.
#[test]
fn small_steps_of_the_papers_scheme_agree_where_the_start_stays_pinned() {
    let (gamma, r, width) = (1e-4, 0.21, 5e-5);
    let mut evolution = cycle_start(Model::new(gamma, BIG_GAMMA).unwrap(), r);
    let start = evolution.state().profile;
    let mut h: Vec<f64> =
        (0..=200).map(|i| start.spacing_at_distance(0.01 - f64::from(i) * width)).collect();
    for nodes in [226, 501, 241, 401] {
        while h.len() != nodes {
            let old = h.clone();
            h.resize(if nodes > h.len() { h.len() + 1 } else { h.len() - 1 }, old[old.len() - 1]);
            relax(&mut h, &old, width, gamma, r);
        }
        let length = (nodes - 1) as f64 * width;
        let profile = state_at(&mut evolution, length).profile;
        for (i, expected) in h.iter().enumerate() {
            assert_close(
                profile.spacing_at_distance(length - i as f64 * width),
                *expected,
                5e-3,
                (length, i),
            );
        }
    }
}
