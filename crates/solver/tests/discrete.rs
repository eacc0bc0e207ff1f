//! The discrete model of Seiner et al.

mod common;
use common::*;
use twin_branching_solver::{DiscreteModel, Model, Orientation, SurfaceEstimate, limits};

#[test]
fn matches_the_reference() {
    for row in reference("discrete") {
        for (key, surface) in [("simple", SurfaceEstimate::Simple), ("full", SurfaceEstimate::Full)]
        {
            let solved = DiscreteModel::new(model_of(&row), cualni(), surface).solve(1.0).unwrap();
            let expected = &row[key];
            assert_eq!(solved.generations() as f64, number(expected, "N"), "{row}");
            assert_close(solved.energy.total(), number(expected, "total"), 1e-6, &row);
            assert_close(solved.h0, number(expected, "h0"), 1e-4, &row);
            assert_close(solved.h_l(), number(expected, "hL"), 1e-4, &row);
            assert_close(solved.layers[0], number(expected, "unbranched_length"), 1e-4, &row);
        }
    }
}

#[test]
fn never_does_worse_than_the_unbranched_laminate() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..3000 {
        let model =
            Model::new(pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng)).unwrap();
        let twins = Orientation::new(pick(limits::LAMBDA, &mut rng), pick(limits::ALPHA, &mut rng))
            .unwrap();
        let length = pick(limits::LENGTH, &mut rng);
        let surface = if rng.bool() { SurfaceEstimate::Full } else { SurfaceEstimate::Simple };
        let discrete = DiscreteModel::new(model, twins, surface)
            .with_slope_factor(pick(limits::SLOPE_FACTOR, &mut rng));
        let solved = discrete.unwrap().solve(length).unwrap();
        let continuous = model.closed_form(length).unwrap();
        assert!(
            solved.energy.total() <= continuous.unbranched_energy() * (1.0 + 1e-12),
            "{model:?} {twins:?}"
        );
        assert!(solved.layers.iter().all(|&layer| layer >= 0.0));
        assert!(
            (solved.generations() as f64 - continuous.generations()).abs() < 4.0,
            "{model:?} {twins:?}"
        );
    }
}
