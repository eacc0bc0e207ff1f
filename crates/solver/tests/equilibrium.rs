//! The static problem: closed form, finite elements, and the paper's statements about them.

mod common;
use common::*;
use twin_branching_solver::{ClosedForm, Error, Model, Orientation, limits};

fn exact_results(exact: &ClosedForm) -> [f64; 6] {
    let energy = exact.energy();
    [
        exact.h0(),
        exact.h_l(),
        energy.elastic,
        energy.interfacial,
        energy.microstrain,
        energy.total(),
    ]
}

#[test]
fn closed_form_matches_the_reference() {
    for row in reference("static") {
        let exact = ClosedForm::new(number(&row, "gamma"), number(&row, "Gamma"), 1.0).unwrap();
        let keys = ["h0", "hL", "elastic", "interfacial", "microstrain", "total"];
        for (key, value) in keys.into_iter().zip(exact_results(&exact)) {
            assert_close(value, number(&row, key), 1e-8, (key, &row));
        }
        assert_close(exact.generations(), number(&row, "N"), 1e-8, &row);
    }
}

#[test]
fn finite_elements_match_the_closed_form_throughout_the_ranges() {
    let mut worst: f64 = 0.0;
    for gamma in across(limits::GAMMA, 25) {
        for big_gamma in across(limits::BIG_GAMMA, 13) {
            for length in across(limits::LENGTH, 5) {
                let model = Model::new(gamma, big_gamma).unwrap();
                let (solved, exact) =
                    (model.solve_static(length).unwrap(), model.closed_form(length).unwrap());
                let profile = &solved.profile;
                let named = results(profile, &solved.energy).into_iter().zip(exact_results(&exact));
                let along = [0.3, 0.9, 0.999].map(|s| {
                    (
                        ("h", profile.spacing_at_distance(length * (1.0 - s))),
                        exact.spacing_at(length * s),
                    )
                });
                let generations = (("N", profile.generations()), exact.generations());
                for ((key, value), expected) in named.chain(along).chain([generations]) {
                    assert_close(value, expected, 2e-3, (key, model, length));
                    worst = worst.max((value / expected - 1.0).abs());
                }
                assert!(solved.iterations <= 3, "{} iterations for {model:?}", solved.iterations);
            }
        }
    }
    println!("largest static error: {worst:.2e}");
}

#[test]
fn convergence_is_second_order() {
    for (gamma, big_gamma) in [(1e-3, 0.35), (1e-7, 1.2)] {
        let model = Model::new(gamma, big_gamma).unwrap();
        let exact = model.closed_form(1.0).unwrap();
        let [coarse, fine] = [4.0, 32.0]
            .map(|k| model.with_resolution(k).unwrap().solve_static(1.0).unwrap().profile);
        let refinement = (fine.h().len() as f64 / coarse.h().len() as f64).ln();
        let order = |coarse: f64, fine: f64, exact: f64| {
            ((coarse - exact) / (fine - exact)).ln() / refinement
        };
        assert_close(order(coarse.h0(), fine.h0(), exact.h0()), 2.0, 0.05, "order of h0");
        assert_close(order(coarse.h_l(), fine.h_l(), exact.h_l()), 2.0, 0.05, "order of hL");
    }
}

#[test]
fn energy_is_equipartitioned() {
    let solved = Model::new(1e-3, 0.35).unwrap().solve_static(1.0).unwrap();
    let (profile, energy) = (solved.profile, solved.energy);
    for (h, slope) in profile.h().iter().zip(profile.slope()) {
        assert_close(2e-3 / h - 0.5 * slope * slope, 2e-3 / profile.h0(), 3e-3, h);
    }
    assert_close(
        energy.interfacial,
        2.0 * energy.elastic + energy.microstrain,
        1e-3,
        "virial identity",
    );
}

#[test]
fn kohn_muller_exponents_emerge() {
    let [small, large] =
        [1e-8, 1e-6].map(|gamma| Model::new(gamma, 1.2).unwrap().solve_static(1.0).unwrap());
    assert_close(
        (large.energy.total() / small.energy.total()).log(100.0),
        2.0 / 3.0,
        2e-3,
        "energy",
    );
    assert_close((large.profile.h0() / small.profile.h0()).log(100.0), 1.0 / 3.0, 2e-3, "h0");
}

#[test]
fn bad_parameters_are_named() {
    let name = |error| match error {
        Error::OutOfRange { limit, .. } => limit.name,
        other => panic!("{other}"),
    };
    for bad in [f64::NAN, f64::INFINITY, -1.0, 0.0, 11.0] {
        assert_eq!(name(Model::new(bad, 1.0).unwrap_err()), "gamma");
        assert_eq!(name(Model::new(1.0, bad).unwrap_err()), "Gamma");
        assert_eq!(name(Model::new(1.0, 1.0).unwrap().solve_static(bad).unwrap_err()), "L");
    }
    let message = Model::new(1e-9, 1.0).unwrap_err().to_string();
    assert_eq!(message, "gamma must be from 1e-8 to 1, not 1e-9");
}

#[test]
fn orientation_dependence_matches_the_reference() {
    for row in reference("extended") {
        let solved = model_of(&row).solve_oriented(1.0, cualni()).unwrap();
        for (key, value) in results(&solved.profile, &solved.energy) {
            if row.get(key).is_some() {
                assert_close(value, number(&row, key), 2e-3, (key, &row));
            }
        }
    }
}

#[test]
fn orientation_dependence_is_resolved_throughout_the_ranges() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let model =
            Model::new(pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng)).unwrap();
        let lambda = (1.2 * rng.f64() - 0.1).clamp(limits::LAMBDA.min, limits::LAMBDA.max);
        let twins = Orientation::new(lambda, pick(limits::ALPHA, &mut rng)).unwrap();
        let length = pick(limits::LENGTH, &mut rng);
        let [usual, fine] = [1.0, 4.0]
            .map(|k| model.with_resolution(k).unwrap().solve_oriented(length, twins).unwrap());
        assert_close(usual.profile.h_l(), fine.profile.h_l(), 2e-3, (model, twins, length));
        assert_close(usual.energy.total(), fine.energy.total(), 2e-3, (model, twins, length));
    }
}
