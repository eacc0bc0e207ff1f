//! The fit to measured spacings. All of the data here are synthetic.

mod common;
use common::specimen::{Specimen, holds, spacings};
use common::{across, alloys, assert_close, number, numbers, pick};
use twin_branching_solver::{ClosedForm, Model, SpacingFit, limits};

#[test]
fn the_reference_fits_match_in_any_unit() {
    let (mut worst_value, mut worst_end) = (0.0_f64, 0.0_f64);
    for row in alloys("fits") {
        for unit in [1.0, 1e-6, 1e3] {
            let scaled = |key| numbers(&row[key]).iter().map(|v| v * unit).collect::<Vec<_>>();
            let length = Some(unit * number(&row, "length"));
            let fit = SpacingFit::new(&scaled("distance"), &scaled("spacing"), length).unwrap();
            assert_close(fit.rms, number(&row, "rms"), 1e-6, "rms");
            assert_close(fit.gamma * fit.length, fit.material_length, 1e-12, "gamma");
            assert_eq!((Some(fit.length), fit.length_interval), (length, None));
            assert!(!(fit.gamma_on_edge || fit.big_gamma_on_edge || fit.length_on_edge));
            for (key, value, ends, unit) in [
                ("materialLength", fit.material_length, fit.material_length_interval, unit),
                ("Gamma", fit.big_gamma, fit.big_gamma_interval, 1.0),
            ] {
                worst_value = worst_value.max((value / unit / number(&row, key) - 1.0).abs());
                for (i, end) in ends.into_iter().enumerate() {
                    let expected = row["intervals"][key][i].as_f64();
                    assert_eq!(end.is_some(), expected.is_some(), "{key} {ends:?}");
                    if let (Some(end), Some(expected)) = (end, expected) {
                        worst_end = worst_end.max((end / unit / expected - 1.0).abs());
                    }
                }
            }
        }
    }
    println!("fits: values {worst_value:.1e}, intervals {worst_end:.1e}");
    assert!(worst_value < 2e-4 && worst_end < 5e-3);
}

#[test]
fn exact_data_give_back_their_parameters() {
    for gamma in across(limits::GAMMA, 5) {
        for big_gamma in across(limits::BIG_GAMMA, 4) {
            for (count, length) in [(12, Some(1.0)), (12, None), (300, Some(1.0)), (300, None)] {
                let exact = ClosedForm::new(gamma, big_gamma, 1.0).unwrap();
                let nearest = (0.1 * exact.h_l() / big_gamma).min(0.01);
                let specimen = Specimen::new(gamma, big_gamma, [nearest, 0.9], count);
                let fit = SpacingFit::new(&specimen.distance, &specimen.exact, length).unwrap();
                let what = (gamma, big_gamma, count, length);
                assert!(fit.rms < 1e-5, "{} for {what:?}", fit.rms);
                assert_close(fit.material_length, gamma, 1e-3, what);
                assert_close(fit.big_gamma, big_gamma, 1e-3, what);
                assert_close(fit.length, 1.0, 1e-3, what);
                assert!(holds(fit.material_length_interval, gamma), "{what:?}");
                assert!(holds(fit.big_gamma_interval, big_gamma), "{what:?}");
                assert!(fit.length_interval.is_none_or(|ends| holds(ends, 1.0)), "{what:?}");
                assert_close(fit.spacing_at_distance(-1.0), exact.h_l(), 1e-4, what);
                assert_close(fit.spacing_at_distance(2.0), exact.h0(), 1e-4, what);
            }
        }
    }
}

/// The closed form on all of the points knows nothing of bins or tables.
#[test]
fn many_points_have_the_least_squares_of_all_of_them() {
    let mut rng = fastrand::Rng::with_seed(11);
    let mut specimen = Specimen::new(1e-4, 0.35, [1e-3, 1.0], 5000);
    // Uneven, with repeats, and with points on the interface.
    specimen.distance.iter_mut().for_each(|d| *d = (rng.f64().powi(3) * 2e3).round() / 2e3);
    specimen.exact = spacings(1e-4, 0.35, &specimen.distance);
    let spacing = specimen.measure(0.1, &mut rng);
    let squares = |gamma: f64, big_gamma: f64| -> f64 {
        let model = spacings(gamma, big_gamma, &specimen.distance);
        model.iter().zip(&spacing).map(|(model, h)| (h / model).ln().powi(2)).sum()
    };
    let fit = SpacingFit::new(&specimen.distance, &spacing, Some(1.0)).unwrap();
    let least = squares(fit.gamma, fit.big_gamma);
    assert_close(fit.rms, (least / 5000.0).sqrt(), 1e-7, "rms");
    // The intervals reach about 1% each way, so this is a hundredth of that.
    for factor in [1.0 - 2e-4, 1.0 + 2e-4] {
        assert!(squares(fit.gamma * factor, fit.big_gamma) > least);
        assert!(squares(fit.gamma, fit.big_gamma * factor) > least);
    }
}

#[test]
fn any_data_give_a_finite_fit_within_its_intervals() {
    let mut rng = fastrand::Rng::with_seed(13);
    for case in 0..300 {
        let (gamma, big_gamma) = (pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng));
        let farthest = 1e-6_f64.powf(rng.f64().powi(2));
        let range = [farthest * 0.999 * 1e-20_f64.powf(rng.f64().powi(3)), farthest];
        let specimen = Specimen::new(gamma, big_gamma, range, rng.u32(4..100));
        let mut spacing = specimen.measure([0.0, 0.1, 3.0][case % 3], &mut rng);
        if case % 5 == 0 {
            spacing.reverse();
        }
        let fit = SpacingFit::new(&specimen.distance, &spacing, rng.bool().then_some(1.0)).unwrap();
        assert!(Model::new(fit.gamma, fit.big_gamma).is_ok() && fit.length >= farthest);
        let misses = specimen.exact.iter().zip(&spacing).map(|(a, b)| (a / b).ln().powi(2));
        let true_rms = (misses.sum::<f64>() / spacing.len() as f64).sqrt();
        assert!(fit.rms <= true_rms * 1.001 + 1e-5, "{case}: {} against {true_rms}", fit.rms);
        assert!(holds(fit.material_length_interval, fit.material_length), "{case}");
        assert!(holds(fit.big_gamma_interval, fit.big_gamma), "{case}");
        assert!(fit.length_interval.is_none_or(|ends| holds(ends, fit.length)), "{case}");
        let distances = [f64::NAN, 0.0, farthest, f64::INFINITY];
        for (distance, [low, high]) in distances.into_iter().zip(fit.band(&distances)) {
            let curve = fit.spacing_at_distance(distance);
            assert!(0.0 < low && low <= curve && curve <= high && high.is_finite(), "{case}");
        }
    }
}

#[test]
fn bad_data_are_refused_in_words() {
    let refusal = |distance: &[f64], spacing: &[f64], length| {
        SpacingFit::new(distance, spacing, length).unwrap_err().to_string()
    };
    let (good, many, five) = ([1.0, 2.0, 3.0], vec![1.0; 100_001], Some(5.0));
    let cases = [
        (refusal(&good[..2], &good[..2], five), "at least 3 points are needed, not 2"),
        (refusal(&good, &good, None), "at least 4 points are needed, not 3"),
        (refusal(&many, &many, five), "at most 100000 points are allowed, not 100001"),
        (refusal(&good, &good[..2], five), "distance and spacing must have the same length"),
        (refusal(&[1.0, -2.0, 3.0], &good, five), "distance[1] must be 0 or more, not -2"),
        (refusal(&[1.0, f64::NAN, 3.0], &good, five), "distance[1] must be finite, not NaN"),
        (refusal(&good, &good, Some(2.5)), "distance[2] must be within the domain's length"),
        (refusal(&good, &[0.0, 1.0, 1.0], five), "spacing[0] must be positive, not 0"),
        (refusal(&[2.0; 3], &good, five), "all distances are equal"),
        (refusal(&[0.0, 0.0, 1e-300], &good, five), "the greatest distance must be"),
        (refusal(&good, &good, Some(f64::NAN)), "length must be"),
    ];
    for (error, start) in cases {
        assert!(error.starts_with(start), "{error}");
    }
    assert!(SpacingFit::new(&good, &good, Some(3.0_f64.next_down())).is_ok());
}

#[test]
fn an_error_smaller_by_the_root_of_n_counts_like_n_readings() {
    let mut rng = fastrand::Rng::with_seed(8);
    // The second is large enough to be condensed.
    for count in [12, 300] {
        let specimen = Specimen::new(1e-3, 0.35, [0.002, 0.9], count);
        let spacing = specimen.measure(0.1, &mut rng);
        let readings: Vec<usize> = spacing.iter().map(|_| rng.usize(1..5)).collect();
        let error: Vec<f64> =
            spacing.iter().zip(&readings).map(|(h, n)| 0.3 * h / (*n as f64).sqrt()).collect();
        let repeated = |values: &[f64]| -> Vec<f64> {
            values.iter().zip(&readings).flat_map(|(value, n)| vec![*value; *n]).collect()
        };
        let weighted = SpacingFit::with_errors(&specimen.distance, &spacing, &error, Some(1.0));
        let plain = SpacingFit::new(&repeated(&specimen.distance), &repeated(&spacing), Some(1.0));
        let (weighted, plain) = (weighted.unwrap(), plain.unwrap());
        assert_close(weighted.gamma, plain.gamma, 1e-4, count);
        assert_close(weighted.big_gamma, plain.big_gamma, 1e-4, count);
    }
}

#[test]
fn weighted_intervals_hold_the_truth_19_times_in_20() {
    let specimen = Specimen::new(1e-3, 0.35, [0.002, 0.9], 16);
    let mut rng = fastrand::Rng::with_seed(9);
    let mut held = 0;
    for _ in 0..400 {
        let [fine, rough] = [0.03, 0.3].map(|noise| specimen.measure(noise, &mut rng));
        let reading =
            |i: usize| if i.is_multiple_of(3) { (rough[i], 0.3) } else { (fine[i], 0.03) };
        let (spacing, error): (Vec<_>, Vec<_>) =
            (0..16).map(reading).map(|(h, share)| (h, share * h)).unzip();
        let fit = SpacingFit::with_errors(&specimen.distance, &spacing, &error, Some(1.0));
        held += usize::from(holds(fit.unwrap().material_length_interval, 1e-3));
    }
    assert!((368..=392).contains(&held), "{held}");
}

#[test]
fn bad_errors_are_refused_by_name() {
    let refusal = |error: &[f64]| {
        let fit = SpacingFit::with_errors(&[1.0, 2.0, 3.0], &[1.0, 2.0, 2.5], error, Some(4.0));
        fit.unwrap_err().to_string()
    };
    assert_eq!(refusal(&[0.1, 0.0, 0.1]), "error[1] must be positive, not 0");
    assert_eq!(refusal(&[0.1]), "spacing and error must have the same length, not 3 and 1");
}

#[test]
fn slips_of_the_decimal_point_are_found_and_honest_scatter_is_left_alone() {
    let mut rng = fastrand::Rng::with_seed(10);
    let cases: [(u32, &[usize], _); 5] = [
        (14, &[9], Some(1.0)),
        (14, &[0], Some(1.0)),
        (14, &[13], None),
        (14, &[3, 4], Some(1.0)),
        (2000, &[5, 700, 1999], None),
    ];
    for (count, slips, length) in cases {
        let specimen = Specimen::new(1e-3, 0.35, [0.002, 0.9], count);
        let mut spacing = specimen.measure(0.07, &mut rng);
        slips.iter().for_each(|i| spacing[*i] *= 10.0);
        assert_eq!(
            SpacingFit::new(&specimen.distance, &spacing, length).unwrap().outliers(),
            slips
        );
    }
    let specimen = Specimen::new(1e-3, 0.35, [0.002, 0.9], 14);
    let alarms = (0..400).filter(|_| {
        let fit = SpacingFit::new(&specimen.distance, &specimen.measure(0.25, &mut rng), Some(1.0));
        !fit.unwrap().outliers().is_empty()
    });
    let alarms = alarms.count();
    println!("false alarms: {alarms} of 400");
    assert!(alarms <= 10);
}
