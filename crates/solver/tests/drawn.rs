//! The energy of a drawn profile.

mod common;
use common::{across, assert_close, pick};
use twin_branching_solver::{Model, limits};

#[test]
fn a_drawn_profile_has_the_energy_of_a_fine_quadrature() {
    let model = Model::new(1e-3, 0.35).unwrap();
    let (x, h) = ([0.0, 0.2, 0.5, 0.9], [0.1, 0.1, 0.3, 0.02]);
    let (mut elastic, mut interfacial) = (0.0, 0.0);
    let strips = 100_000;
    for i in 1..x.len() {
        let width = (x[i] - x[i - 1]) / f64::from(strips);
        let slope = (h[i] - h[i - 1]) / (x[i] - x[i - 1]);
        for strip in 0..strips {
            elastic += 0.5 * slope * slope * width;
            interfacial += 2e-3 * width / (h[i - 1] + slope * width * (f64::from(strip) + 0.5));
        }
    }
    let energy = model.profile_energy(&x, &h).unwrap();
    assert_close(energy.elastic, elastic, 1e-9, "elastic");
    assert_close(energy.interfacial, interfacial, 1e-9, "interfacial");
    assert_close(energy.microstrain, 0.35 * 0.02, 1e-15, "microstrain");
}

#[test]
fn nearly_equal_neighbours_lose_no_accuracy() {
    let model = Model::new(0.5, 1.0).unwrap();
    for power in 8..18 {
        let h = [0.3, 0.3 + 0.1_f64.powi(power)];
        let energy = model.profile_energy(&[0.0, 1.0], &h).unwrap();
        assert_close(energy.interfacial, 2.0 / (h[0] + h[1]), 1e-15, power);
    }
}

#[test]
fn no_profile_beats_the_closed_form() {
    let mut rng = fastrand::Rng::with_seed(9);
    let mut closest = f64::INFINITY;
    for _ in 0..3000 {
        let (gamma, big_gamma) = (pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng));
        let (model, length) =
            (Model::new(gamma, big_gamma).unwrap(), pick(limits::LENGTH, &mut rng));
        let exact = model.closed_form(length).unwrap();
        // From wild scribbles to the slightest disturbance of the minimiser.
        let (segments, noise) = (rng.i32(1..200), 5.0 * 1e-7_f64.powf(rng.f64()));
        let place = |i| length * (1.0 - (1.0 - f64::from(i) / f64::from(segments)).powi(3));
        let x: Vec<f64> = (0..=segments).map(place).collect();
        let h: Vec<f64> =
            x.iter().map(|&x| exact.spacing_at(x) * (noise * (rng.f64() - 0.5)).exp()).collect();
        let ratio = model.profile_energy(&x, &h).unwrap().total() / exact.energy().total();
        assert!(ratio > 1.0 - 1e-13, "{ratio} for {model:?}");
        closest = closest.min(ratio);
    }
    assert!(closest < 1.0 + 1e-6, "the trials never came close: {closest}");
}

#[test]
fn finer_samples_of_the_closed_form_approach_its_energy() {
    for gamma in across(limits::GAMMA, 5) {
        for big_gamma in [0.35, 10.0] {
            let model = Model::new(gamma, big_gamma).unwrap();
            let exact = model.closed_form(1.0).unwrap();
            let excess = |segments: i32| {
                let place = |i| 1.0 - (1.0 - f64::from(i) / f64::from(segments)).powi(4);
                let x: Vec<f64> = (0..=segments).map(place).collect();
                let h: Vec<f64> = x.iter().map(|&x| exact.spacing_at(x)).collect();
                model.profile_energy(&x, &h).unwrap().total() / exact.energy().total() - 1.0
            };
            let (coarse, fine) = (excess(100), excess(1000));
            assert!(fine > 0.0 && fine < 2e-5 && fine < coarse / 15.0, "{coarse} {fine} {model:?}");
        }
    }
}

#[test]
fn a_bad_profile_is_refused_by_its_index() {
    let model = Model::new(1e-3, 0.35).unwrap();
    let many = vec![0.0; 100_001];
    let cases: [(&[f64], &[f64], &str); 10] = [
        (&[], &[], "at least 2 points are needed, not 0"),
        (&many, &many, "at most 100000 points are allowed, not 100001"),
        (&[0.0, 1.0], &[1.0], "x and h must have the same length, not 2 and 1"),
        (&[0.1, 1.0], &[1.0; 2], "x[0] must be 0, not 0.1"),
        (&[0.0, 0.5, 0.5], &[1.0; 3], "x[2] must be greater than the x before it, not 0.5"),
        (&[0.0, f64::NAN], &[1.0; 2], "x[1] must be finite, not NaN"),
        (&[0.0, 1e-320], &[1.0; 2], "x[1] must be at least 1e-100 beyond the x before it"),
        (&[0.0, 1e300], &[1.0; 2], "the last x must be from 1e-15 to 1e15, not 1e300"),
        (&[0.0, 1.0], &[1.0, 0.0], "h[1] must be positive, not 0"),
        (&[0.0, 1.0], &[f64::INFINITY, 1.0], "h[0] must be from 1e-15 to 1e15, not inf"),
    ];
    for (x, h, message) in cases {
        let error = model.profile_energy(x, h).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
