//! Our value for each of the paper's checkable statements, as docs/validation.md lists them.

mod common;
use common::*;
use twin_branching_solver::{ClosedForm, DiscreteModel, Material, Model, SurfaceEstimate};

fn exact(gamma: f64, big_gamma: f64) -> ClosedForm {
    ClosedForm::new(gamma, big_gamma, 1.0).unwrap()
}

#[test]
fn the_interface_energy_matters_less_in_a_larger_domain() {
    for (gamma, energy, h0) in [(1e-7, 0.993, 1.000), (4e-6, 0.975, 1.000), (1e-3, 0.849, 1.030)] {
        let [low, high] = [0.35, 1.2].map(|big_gamma| exact(gamma, big_gamma));
        assert_close(low.energy().total() / high.energy().total(), energy, 1e-3, gamma);
        assert_close(low.h0() / high.h0(), h0, 1e-3, gamma);
    }
}

#[test]
fn a_low_interface_energy_leaves_the_scaling_laws() {
    let [small, large] = [1e-2, 1e-1].map(|gamma| exact(gamma, 0.35));
    assert_close((large.energy().total() / small.energy().total()).log10(), 0.53, 0.01, "energy");
    assert_close((large.h0() / small.h0()).log10(), 0.44, 0.01, "h0");
}

#[test]
fn the_largest_boundary_energy_gives_a_fraction_of_a_generation() {
    assert_close(exact(0.1426, 0.35).generations(), 0.27, 0.01, "unrounded");
    assert_close(exact(0.1, 0.35).generations(), 0.32, 0.015, "rounded");
}

#[test]
fn the_shares_of_the_energy_shift_with_branching() {
    for (gamma, elastic, microstrain) in [(1e-7, 0.326, 0.0105), (0.1, 0.0354, 0.447)] {
        let energy = exact(gamma, 0.35).energy();
        assert_close(energy.elastic / energy.total(), elastic, 5e-3, gamma);
        assert_close(energy.microstrain / energy.total(), microstrain, 5e-3, gamma);
    }
}

#[test]
fn the_discrete_energy_is_within_seven_percent_of_the_continuous() {
    for (gamma, ratio) in [(0.1426, 1.061), (1.426e-3, 0.970), (1.426e-7, 0.931)] {
        let model =
            DiscreteModel::new(Model::new(gamma, 1.2).unwrap(), cualni(), SurfaceEstimate::Full);
        let total = model.solve(1.0).unwrap().energy.total();
        assert_close(total / exact(gamma, 1.2).energy().total(), ratio, 1e-3, gamma);
    }
}

#[test]
fn orientation_changes_the_spacing_by_under_a_percent_away_from_the_interface() {
    for (gamma, big_gamma) in [(1e-3, 0.35), (1e-3, 1.2), (4e-6, 0.35), (4e-6, 1.2)] {
        let tilted = Model::new(gamma, big_gamma).unwrap().solve_oriented(1.0, cualni()).unwrap();
        for x in [0.0, 0.3, 0.6, 0.9] {
            let standard = exact(gamma, big_gamma).spacing_at(x);
            assert_close(tilted.profile.spacing_at_distance(1.0 - x), standard, 0.01, (gamma, x));
        }
    }
}

#[test]
fn the_spacing_at_the_interface_rises_until_the_free_end_unpins() {
    let mut evolution = cycle_start(Model::new(1e-3, 0.35).unwrap(), 0.0105);
    let spacings = [1.0, 0.9, 0.7, 0.591, 0.5, 0.3]
        .map(|length| state_at(&mut evolution, length).profile.h_l());
    assert!(spacings[..4].is_sorted() && spacings[3..].iter().rev().is_sorted(), "{spacings:?}");
}

#[test]
fn half_the_threshold_at_two_micrometres_is_a_little_more_than_the_whole_at_twenty() {
    let grown = state_at(&mut cycle_start(Model::new(1e-2, 0.35).unwrap(), 0.0525), 1.0);
    assert_close(grown.energy.total() / exact(1e-2, 0.35).energy().total(), 1.051, 1e-3, "ratio");
}

#[test]
fn tilt_is_as_the_paper_says() {
    assert_close(cualni().tilt_degrees(-1.2), 4.925, 1e-3, "5 degrees");
    assert_close(cualni().tilt_degrees(-0.35), 1.440, 1e-3, "1.5 degrees");
    assert_close(cualni().energy_factor(-1.2), 1.1464, 1e-3, "14%");
    assert_close(cualni().energy_factor(-0.35), 1.0345, 1e-3, "4%");
}

#[test]
fn cualni_has_the_papers_scales() {
    let alloy = Material::new(70e9, 0.03648, cualni()).unwrap();
    let modulus = alloy.branching_modulus();
    assert_close(modulus, 8.7e6, 1e-3, "A");
    assert_close(4e6 / alloy.threshold_scale(), 0.2074, 1e-3, "r");
    let exact =
        ClosedForm::new(0.1 / alloy.boundary_energy_scale(5e-3), 10.3e6 / modulus, 1.0).unwrap();
    assert_close(exact.unbranched_energy() * modulus * 5e-3, 270.0, 1e-3, "unbranched energy");
    assert_close(
        alloy.with_slope_factor(1.0).unwrap().branching_modulus(),
        modulus * 4.0 / 9.0,
        1e-12,
        "factor",
    );
}

#[test]
fn the_printed_threshold_gives_far_more_than_the_papers_text_reports() {
    for ((gamma, r), ratio) in PRESETS.into_iter().zip([1.196, 1.024, 1.004, 1.69, 5.29, 21.15]) {
        let model = Model::new(gamma, 0.35).unwrap();
        let grown = state_at(&mut cycle_start(model, r), 1.0);
        assert_close(
            grown.energy.total() / model.closed_form(1.0).unwrap().energy().total(),
            ratio,
            3e-3,
            (gamma, r),
        );
    }
}
