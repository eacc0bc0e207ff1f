//! The descent from a drawn profile to the minimiser.

mod common;
use common::{assert_close, pick};
use twin_branching_solver::{Model, Relaxation, limits};

struct Descent {
    frames: usize,
    /// Of the last energy over the closed form's.
    excess: f64,
    /// The longest frame's share of the whole way, in the mean change of `ln h`.
    longest_share: f64,
}

fn descend(model: Model, x: &[f64], h: &[f64]) -> Descent {
    let what = format!("{model:?} from {x:?}, {h:?}");
    let mut curve = Relaxation::new(model, x, h).unwrap();
    assert!(x.iter().all(|x| curve.x().contains(x)), "{what}");
    assert_close(curve.energy().total(), model.profile_energy(x, h).unwrap().total(), 1e-9, &what);
    let mut ways = Vec::new();
    let mut converged = false;
    while !converged {
        let before = curve.clone();
        converged = curve.step();
        assert!(curve.energy().total() <= before.energy().total(), "{what}");
        let moved = |i: usize| (curve.h()[i] / before.h()[i]).ln().abs();
        let widths = curve.x().windows(2).map(|ends| ends[1] - ends[0]);
        ways.push(widths.enumerate().map(|(i, width)| width * moved(i)).sum::<f64>());
        assert!(ways.len() < 500, "{what}");
    }
    assert_eq!(model.profile_energy(curve.x(), curve.h()), Ok(curve.energy()));
    let end = curve.clone();
    assert!(curve.step() && curve == end);

    let exact = model.closed_form(x[x.len() - 1]).unwrap();
    let excess = curve.energy().total() / exact.energy().total() - 1.0;
    assert!((-1e-12..1e-3).contains(&excess), "{excess} for {what}");
    assert_close(curve.h()[0], exact.h0(), 2e-3, &what);
    assert_close(curve.h()[curve.h().len() - 1], exact.h_l(), 1e-2, &what);
    let longest = ways.iter().copied().fold(0.0, f64::max);
    Descent { frames: ways.len(), excess, longest_share: longest / ways.iter().sum::<f64>() }
}

#[test]
fn any_drawing_descends_smoothly_to_the_minimiser() {
    let mut rng = fastrand::Rng::with_seed(5);
    let (mut fewest, mut most, mut excess, mut share) = (usize::MAX, 0, 0.0_f64, 0.0_f64);
    for case in 0..400 {
        let (gamma, big_gamma) = (pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng));
        let (model, length) =
            (Model::new(gamma, big_gamma).unwrap(), pick(limits::LENGTH, &mut rng));
        let exact = model.closed_form(length).unwrap();
        let segments = rng.i32(6..12);
        let x: Vec<f64> =
            (0..=segments).map(|i| length * (f64::from(i) / f64::from(segments))).collect();
        let mut factor = || 1e3_f64.powf(2.0 * rng.f64() - 1.0);
        let level = factor();
        let spacing = |&x: &f64| match case % 4 {
            0 => exact.h0() * level,
            1 => exact.spacing_at(x) * level,
            2 => exact.spacing_at(x) * factor(),
            _ => exact.h0() * factor().powf(0.1),
        };
        let h: Vec<f64> = x.iter().map(spacing).collect();
        let descent = descend(model, &x, &h);
        (fewest, most) = (fewest.min(descent.frames), most.max(descent.frames));
        (excess, share) = (excess.max(descent.excess), share.max(descent.longest_share));
    }
    println!("{fewest} to {most} frames, none over {share:.3} of the way; excess {excess:.1e}");
    assert!(fewest >= 60 && most <= 120 && share < 0.1);
}

#[test]
fn the_most_extreme_profiles_still_arrive() {
    for (gamma, big_gamma) in [(1e-8, 0.01), (1e-8, 10.0), (1.0, 0.01), (1.0, 10.0)] {
        let model = Model::new(gamma, big_gamma).unwrap();
        for h in [[1e-15; 2], [1e15; 2], [1e15, 1e-15], [1e-15, 1e15]] {
            descend(model, &[0.0, 1.0], &h);
        }
        descend(model, &[0.0, 1e-100, 0.5, 0.5_f64.next_up(), 1.0], &[1.0, 0.1, 2.0, 0.01, 0.3]);
    }
}

#[test]
fn a_bad_start_is_refused() {
    let model = Model::new(1e-3, 0.35).unwrap();
    let refusal = |x: &[f64], h: &[f64]| Relaxation::new(model, x, h).unwrap_err().to_string();
    assert_eq!(refusal(&[0.0, 1.0], &[0.1, -1.0]), "h[1] must be positive, not -1");
    assert_eq!(refusal(&[0.0, 2.0], &[0.1, 0.1]), "L must be from 0.01 to 1, not 2");
}
