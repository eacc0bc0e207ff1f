//! What a fit says about its own uncertainty. All of the data here are synthetic.

mod common;
use common::assert_close;
use common::specimen::{Specimen, holds};
use twin_branching_solver::SpacingFit;

#[test]
fn the_intervals_and_the_band_hold_the_truth_95_times_in_100() {
    let specimens = [
        (Specimen::new(1e-3, 0.35, [2.5e-3, 0.95], 24), Some(1.0)),
        (Specimen::new(1e-3, 0.35, [2.5e-3, 0.95], 5), Some(1.0)),
        (Specimen::new(1e-5, 1.2, [1e-5, 0.5], 500), Some(1.0)),
        (Specimen::new(1e-3, 0.35, [2.5e-3, 0.95], 24), None),
        (Specimen::new(1e-3, 0.35, [2.5e-3, 0.6], 200), None),
    ];
    for (specimen, length) in specimens {
        let mut rng = fastrand::Rng::with_seed(10);
        let mut held = [0; 4];
        for _ in 0..400 {
            let spacing = specimen.measure(0.08, &mut rng);
            let fit = SpacingFit::new(&specimen.distance, &spacing, length).unwrap();
            held[0] += u32::from(holds(fit.material_length_interval, specimen.gamma));
            held[1] += u32::from(holds(fit.big_gamma_interval, specimen.big_gamma));
            let band = fit.band(&specimen.distance[3..4])[0];
            held[2] += u32::from(holds(band.map(Some), specimen.exact[3]));
            held[3] += u32::from(fit.length_interval.is_some_and(|ends| holds(ends, 1.0)));
        }
        let percent = held.map(|count| f64::from(count) / 4.0);
        let shown = &percent[..if length.is_some() { 3 } else { 4 }];
        println!("{} points, length {length:?}: {shown:?}", specimen.distance.len());
        assert!(percent[..3].iter().all(|percent| (92.0..=98.0).contains(percent)));
        if length.is_none() {
            // The length cannot be too short by much if the points nearly reach the free end.
            let errs_one_way = specimen.distance.iter().any(|&distance| distance > 0.9);
            let expected = if errs_one_way { 95.0..=99.5 } else { 92.0..=98.0 };
            assert!(expected.contains(&percent[3]));
        }
    }
}

#[test]
fn the_lengths_interval_ends_where_fits_of_that_length_are_just_worse() {
    let specimen = Specimen::new(1e-3, 0.35, [2.5e-3, 0.6], 33);
    let spacing = specimen.measure(0.02, &mut fastrand::Rng::with_seed(14));
    let fit_of = |length| SpacingFit::new(&specimen.distance, &spacing, length).unwrap();
    let free = fit_of(None);
    for end in free.length_interval.unwrap() {
        let rise = (fit_of(Some(end.unwrap())).rms / free.rms).powi(2) - 1.0;
        assert_close(30.0 * rise, 4.171, 3e-3, "F(1, 30)");
    }
}

#[test]
fn what_the_data_do_not_determine_is_open() {
    let mut rng = fastrand::Rng::with_seed(12);
    let open = |ends: [Option<f64>; 2]| ends.map(|end| end.is_none());
    let fit_of = |specimen: &Specimen, spacing: &[f64], length| {
        SpacingFit::new(&specimen.distance, spacing, length).unwrap()
    };

    // Far from both ends of the domain, only the material length shows.
    let middle = Specimen::new(1e-7, 2.0, [1e-3, 1e-2], 30);
    let fit = fit_of(&middle, &middle.measure(0.05, &mut rng), None);
    assert_eq!(open(fit.material_length_interval), [false, false]);
    assert_eq!(open(fit.big_gamma_interval), [false, true]);
    assert_eq!(open(fit.length_interval.unwrap()), [false, true]);
    let band = fit.band(&[0.0, 3e-3]);
    assert!(band[0][1] > 100.0 * band[0][0] && band[1][1] < 1.1 * band[1][0], "{band:?}");

    // Unbranched twins give only the ratio of the two parameters.
    let flat = Specimen::new(0.1, 0.02, [0.01, 0.9], 30);
    let fit = fit_of(&flat, &flat.measure(0.05, &mut rng), Some(1.0));
    assert!(open(fit.material_length_interval)[0] && open(fit.big_gamma_interval)[0]);

    // Without the length, and close to the interface, they give nothing.
    let close = Specimen::new(0.1, 0.35, [1e-4, 5e-3], 24);
    for _ in 0..10 {
        let fit = fit_of(&close, &close.measure(0.05, &mut rng), None);
        assert_eq!(open(fit.material_length_interval), [true, true]);
    }

    // Spacings in the wrong unit need a gamma beyond its range.
    for wrong_unit in [1e-3, 1e6] {
        let spacing: Vec<f64> = middle.exact.iter().map(|h| h * wrong_unit).collect();
        let fit = fit_of(&middle, &spacing, Some(1.0));
        assert!(fit.gamma_on_edge && open(fit.material_length_interval).contains(&true));
    }
}
