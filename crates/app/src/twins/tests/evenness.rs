//! Laminates that should look regular, and profiles given point by point.

use super::*;

fn at_full_length(field: Field) -> Picture {
    Picture {
        coarsest: field.largest(),
        field,
        length: 1.0,
        front: 0.0,
        ..picture(1e-3, 0.35, &[])
    }
}

/// The needles on the line at `x` whose middles are in view, from the bottom up.
fn in_view(needles: &[Needle], x: f64, height: f64) -> Vec<[f64; 2]> {
    let mut cut = cut(needles, x);
    cut.retain(|[low, high]| (0.0..height).contains(&(0.5 * (low + high))));
    cut.sort_by(|a, b| a[0].total_cmp(&b[0]));
    cut
}

fn spacings(cut: &[[f64; 2]]) -> impl Iterator<Item = f64> {
    cut.windows(2).map(|pair| 0.5 * (pair[1][0] + pair[1][1] - pair[0][0] - pair[0][1]))
}

#[test]
fn an_unbranched_laminate_has_even_spacings_and_no_hairlines() {
    let (mut rng, mut cases) = (fastrand::Rng::with_seed(3), 0);
    while cases < 400 {
        let (gamma, big_gamma) =
            (10f64.powf(-5.5 + 3.0 * rng.f64()), 0.01 + 0.05 * rng.f64().powi(3));
        let profile = Model::new(gamma, big_gamma).unwrap().solve_static(1.0).unwrap().profile;
        let size = [rng.u32(290..1800), rng.u32(150..700)].map(f64::from);
        if profile.generations() >= 0.2 || size[1] < 2.0 * profile.h0() * size[0] {
            continue;
        }
        cases += 1;
        let picture =
            Picture { alpha: 0.5 + 0.5 * rng.f64(), ..at_full_length(Field::Continuous(profile)) };
        let window = Window::new(&picture, size);
        let needles = window.needles(&window.columns());
        let lines: Vec<f64> =
            (0..100).map(|i| window.pixel_at(0.005 + 0.01 * f64::from(i))).collect();
        let case = format!("γ = {gamma}, Γ = {big_gamma}, {size:?}");

        let mut all = Vec::new();
        for x in &lines {
            all.extend(spacings(&in_view(&needles, *x, size[1])));
        }
        let mean = all.iter().sum::<f64>() / all.len() as f64;
        let even = all.iter().filter(|spacing| (*spacing / mean - 1.0).abs() <= 0.15).count();
        assert!(even as f64 >= 0.85 * all.len() as f64, "{case}: {even} of {}", all.len());

        // Only a tip may be thin: a new needle has a quarter of its width within an eighth of L.
        let hairline = 0.25 * 0.3 * 0.5 * mean;
        for needle in needles.chunks(1) {
            let is_thin =
                |x: &&f64| cut(needle, **x).iter().any(|[low, high]| high - low < hairline);
            let thin = lines.iter().filter(is_thin).count();
            assert!(thin <= 12, "{case}: thin on {thin} lines");
        }
    }
}

#[test]
fn a_constant_spacing_is_drawn_exactly() {
    for step in 0..60 {
        let h = 0.006 * 1.06_f64.powi(step);
        let picture = at_full_length(Field::Sampled(vec![[0.0, h], [1.0, h]]));
        let (pitch, needles) = (h * Window::new(&picture, SIZE).scale, needles(&picture));
        for x in [0.5, 333.3, 666.0] {
            let cut = in_view(&needles, x, SIZE[1]);
            assert!((cut.len() as f64 - SIZE[1] / pitch).abs() <= 1.0, "{h}");
            assert!(spacings(&cut).all(|spacing| (spacing - pitch).abs() < 1e-9), "{h}");
            assert!(cut.iter().all(|[low, high]| (high - low - 0.3 * pitch).abs() < 1e-9), "{h}");
        }
    }
}

#[test]
fn a_sampled_spacing_is_linear_between_its_points_and_constant_beyond() {
    let field = Field::Sampled(vec![[0.25, 1.0], [0.5, 3.0], [1.0, 2.0]]);
    let spacings = [0.0, 0.25, 0.375, 0.5, 0.75, 2.0].map(|distance| field.spacing(distance, 0.0));
    assert_eq!(spacings, [1.0, 1.0, 2.0, 3.0, 2.5, 2.0]);
}

#[test]
fn a_spacing_that_rises_and_falls_keeps_its_count_and_fraction() {
    let mut rng = fastrand::Rng::with_seed(5);
    for case in 0..100 {
        let points = (0..=7).map(|i| [f64::from(i) / 7.0, 0.01 * 30f64.powf(rng.f64())]);
        let mut picture = at_full_length(Field::Sampled(points.collect()));
        // Half the cases understate the largest spacing.
        picture.coarsest *= if case % 2 == 0 { 1.0 } else { rng.f64() };
        let lines: Vec<f64> = (0..95).map(|i| 7.0 * f64::from(i) + 0.3).collect();
        for (drawn, covered, wanted) in over_a_period(&picture, &lines) {
            // Between two columns the count is taken as linear, which it is to a thousandth.
            assert!((drawn - wanted).abs() <= 1.0 + 1e-3 * wanted, "{case}: {drawn} for {wanted}");
            assert!((covered - 0.3).abs() < 1e-9, "{case}: {covered}");
        }
    }
}
