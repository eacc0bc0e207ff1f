//! Full elasticity against closed forms and elastic.json.
//!
//! elastic.json is in MPa, with lengths in the plate's half-width. Its Γ and β are quadratures of
//! Khachaturyan's `B(k)`, and its energies are `½ΣB|θ̂|²` over a two-dimensional transform of the
//! whole plate. Neither uses modes. Only NiTi's stiffness is a measured one.

mod common;

use common::{elastic, number, numbers};
use std::f64::consts::PI;
use twin_branching_solver::{ClosedForm, Elasticity, Error, NeedleDescent, Needles, Stiffness};

fn assert_within(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() < share, "{found} is not {expected}");
}

fn relaxed(elasticity: Elasticity, gamma: f64, start: Needles) -> (NeedleDescent, usize) {
    let mut descent = NeedleDescent::new(elasticity, gamma, start).unwrap();
    let (mut steps, mut total) = (1, descent.total());
    while !descent.step() {
        assert!(descent.total() <= total);
        (steps, total) = (steps + 1, descent.total());
    }
    (descent, steps)
}

#[test]
fn the_factors_are_the_references() {
    for (row, elasticity) in elastic::cases() {
        assert_within(elasticity.misfit_factor(), number(&row, "Gamma"), 1e-4);
        assert_within(elasticity.taper_stiffness(), number(&row, "beta"), 1e-4);
        assert_within(elasticity.branching_modulus(), number(&row, "A"), 1e-4);
    }
}

#[test]
fn antiplane_shear_has_its_closed_form() {
    const ZETA_3: f64 = 1.202_056_903_159_594;
    let (mu, shear) = (3.0, 0.2);
    for poisson in [-0.5, 0.0, 0.3, 0.49] {
        let stiffness = Stiffness::isotropic(mu, poisson).unwrap();
        let [m, n, a] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, shear]];
        let elasticity = Elasticity::new(0.5, m, n, a, stiffness).unwrap();
        let exact = 7.0 * ZETA_3 * mu * shear * shear / (32.0 * PI.powi(3));
        assert_within(elasticity.misfit_factor(), exact, 1e-5);
        assert_within(elasticity.taper_stiffness(), mu * shear * shear, 1e-12);
        let unbranched = elasticity.energy(&Needles::new(0.1, &[]).unwrap()).unwrap();
        assert_within(unbranched, 0.1 * exact, 1e-5);
    }
}

#[test]
fn the_patterns_energies_are_the_references() {
    for (row, elasticity) in elastic::cases() {
        for pattern in row["patterns"].as_array().unwrap() {
            let needles = Needles::new(number(pattern, "spacing"), &numbers(&pattern["tips"]));
            let energy = elasticity.energy(&needles.unwrap()).unwrap();
            assert_within(energy, number(pattern, "energy"), 0.005);
        }
    }
}

#[test]
fn a_needle_of_no_length_changes_nothing() {
    let (_, elasticity) = elastic::cases().remove(0);
    let energy = |tips: &[f64]| elasticity.energy(&Needles::new(0.174, tips).unwrap()).unwrap();
    assert_within(energy(&[1e-6]), energy(&[]), 3e-3);
}

#[test]
fn the_descent_finds_the_best_patterns_and_the_model_is_close_to_them() {
    for (row, elasticity) in elastic::cases() {
        let modulus = elasticity.branching_modulus();
        for best in row["best"].as_array().unwrap() {
            let gamma = number(best, "gamma");
            let start = Needles::new(0.174, &[]).unwrap();
            let (descent, steps) = relaxed(elasticity, gamma * modulus, start);
            assert_within(descent.total(), number(best, "total"), 0.005);
            assert!(steps < 120, "{steps}");

            let model = ClosedForm::new(gamma, elasticity.misfit_factor() / modulus, 1.0).unwrap();
            assert_within(model.energy().total() * modulus, number(best, "modelTotal"), 1e-3);
            assert_within(model.energy().total() * modulus, descent.total(), 0.04);
            assert_within(model.h0(), descent.needles().spacing(), 0.07);
        }
    }
}

#[test]
fn the_papers_constants_give_less_energy_and_coarser_twins() {
    let (row, elasticity) = elastic::cases().remove(0);
    for best in row["best"].as_array().unwrap() {
        let gamma = number(best, "gamma") * elasticity.branching_modulus();
        let (descent, _) = relaxed(elasticity, gamma, Needles::new(0.174, &[]).unwrap());
        let model = ClosedForm::new(gamma / 8.7, 3.0 / 8.7, 1.0).unwrap();
        assert!((0.535..0.645).contains(&(8.7 * model.energy().total() / descent.total())));
        assert!((1.405..1.755).contains(&(model.h0() / descent.needles().spacing())));
    }
}

#[test]
fn where_branching_does_not_pay_no_stub_of_a_needle_is_left() {
    for (_, elasticity) in elastic::cases() {
        let (descent, _) = relaxed(elasticity, 9.5, Needles::new(0.174, &[0.3]).unwrap());
        assert!(descent.needles().tips().iter().all(|tip| *tip > 0.1), "{:?}", descent.needles());
    }
}

#[test]
fn any_stable_crystal_and_interface_have_modes() {
    let mut rng = fastrand::Rng::with_seed(3);
    for case in 0..2000 {
        let mut direction = || {
            // Directions of high symmetry are where the modes coincide.
            let parts =
                [0; 3].map(|_| if case % 2 == 0 { rng.f64() - 0.5 } else { rng.i8(-1..=1).into() });
            parts.map(|part| part / parts.iter().map(|x| x * x).sum::<f64>().sqrt())
        };
        let [m, n, a] = [direction(), direction(), direction()];
        let [bulk, tetragonal, face] = [0; 3].map(|_| 10f64.powf(2.95 * rng.f64()));
        let face = if case % 3 == 0 { tetragonal } else { face };
        let c12 = (bulk - tetragonal) / 3.0;
        let stiffness = Stiffness::cubic(c12 + tetragonal, c12, 0.5 * face).unwrap();
        match Elasticity::new(0.7, m, n, a, stiffness) {
            Ok(elasticity) => assert!(elasticity.misfit_factor() > 0.0, "{m:?} {n:?} {a:?}"),
            Err(Error::NotUnitVector { .. } | Error::OutOfRange { .. }) => {}
            Err(error) => panic!("{error} for {stiffness:?}, {m:?}, {n:?}"),
        }
    }
}

#[test]
fn refusals_name_the_cause() {
    let stiffness = Stiffness::isotropic(1.0, 0.3).unwrap();
    let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let thin = Elasticity::new(0.99, x, y, z, stiffness).unwrap();
    let five = Needles::new(0.1, &[0.5, 0.4, 0.3, 0.2, 0.1]).unwrap();
    let refusals = [
        (Stiffness::cubic(100.0, 120.0, 30.0).err(), "C₁₁ − C₁₂ must be positive"),
        (Stiffness::cubic(100.0, -60.0, 30.0).err(), "C₁₁ + 2C₁₂ must be positive"),
        (Stiffness::cubic(100.0, 60.0, 0.0).err(), "C₄₄ must be positive"),
        (Stiffness::cubic(100.0, 99.99, 30.0).err(), "all but unstable"),
        (Stiffness::cubic(f64::NAN, 60.0, 30.0).err(), "must be positive"),
        (Stiffness::isotropic(1.0, 0.5).err(), "Poisson's ratio must be"),
        (Elasticity::new(0.7, [1.0, 1.0, 0.0], y, z, stiffness).err(), "m must be a unit vector"),
        (Elasticity::new(0.7, x, x, z, stiffness).err(), "alpha must be"),
        (Elasticity::new(0.7, x, y, [0.0; 3], stiffness).err(), "the length of a must be"),
        (Needles::new(0.1, &[0.2, 0.2]).err(), "tips[1] must be nearer the interface"),
        (Needles::new(0.1, &[1.5]).err(), "each tip must be"),
        (Needles::new(0.1, &[0.6, 0.5, 0.4, 0.3, 0.2, 0.1]).err(), "at most 5 generations"),
        (thin.energy(&five).err(), "too fine to resolve"),
    ];
    for (error, cause) in refusals {
        let message = error.expect(cause).to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_descent_from_anywhere_is_short_and_ends_where_one_from_unbranched_twins_does() {
    let (mut rng, cases) = (fastrand::Rng::with_seed(5), elastic::cases());
    for _ in 0..8 {
        let elasticity = cases[rng.usize(..cases.len())].1;
        let gamma = 10f64.powf(-7.0 + 8.0 * rng.f64());
        let mut tips: Vec<f64> = (0..rng.usize(..=5)).map(|_| 1e-5f64.powf(rng.f64())).collect();
        tips.sort_by(|a, b| b.total_cmp(a));
        let start = Needles::new(1e-4f64.powf(rng.f64()), &tips).unwrap();
        let (descent, steps) = relaxed(elasticity, gamma, start.clone());
        let (usual, _) = relaxed(elasticity, gamma, Needles::new(0.174, &[]).unwrap());
        assert!(steps <= 170, "{steps} from {start:?}");
        assert_within(descent.total(), usual.total(), 1e-3);
    }
}
