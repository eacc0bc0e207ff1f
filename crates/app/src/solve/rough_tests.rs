use super::*;

const PROMISED: f64 = 0.005;
/// A curve is drawn straight between its states, which cuts the corner where the free end unpins.
const BETWEEN_STATES: f64 = 0.01;

fn plotted(Sample { h0, h_l, energy, force, .. }: &Sample) -> [f64; 7] {
    [*h0, *h_l, energy.elastic, energy.interfacial, energy.microstrain, energy.total(), *force]
}

/// How far a point lies from a curve of straight pieces.
fn distance([x, y]: [f64; 2], curve: &[[f64; 2]]) -> f64 {
    let from_piece = |ends: &[[f64; 2]]| {
        let [across, up] = [x - ends[0][0], y - ends[0][1]];
        let [run, rise] = [0, 1].map(|i| ends[1][i] - ends[0][i]);
        let along = ((run * across + rise * up) / (run * run + rise * rise)).clamp(0.0, 1.0);
        (across - along * run).powi(2) + (up - along * rise).powi(2)
    };
    curve.windows(2).map(from_piece).fold(f64::INFINITY, f64::min).sqrt()
}

/// The farthest that an exact curve strays from the rough one, in a square plot that just holds it.
fn widest_gap(rough: &Path, exact: &Path, quantity: usize) -> f64 {
    let heights = exact.samples.iter().map(|sample| plotted(sample)[quantity].abs());
    let height = heights.fold(0.0, f64::max);
    let point = |sample: &Sample| [sample.length, plotted(sample)[quantity] / height];
    let mut widest = 0.0f64;
    for ((drawn, _), (leg, _)) in legs(&rough.samples).into_iter().zip(legs(&exact.samples)) {
        let curve: Vec<_> = drawn.iter().map(point).collect();
        widest = leg.iter().map(|sample| distance(point(sample), &curve)).fold(widest, f64::max);
    }
    widest
}

#[test]
fn a_rough_path_is_within_half_a_percent_on_a_coarser_mesh() {
    let (mut rng, mut nodes) = (fastrand::Rng::with_seed(16), [0; 2]);
    for case in 0..300 {
        let mut between = |least: f64, most: f64| least * (most / least).powf(rng.f64());
        let model = Model::new(between(1e-8, 1.0), between(0.01, 10.0)).unwrap();
        let law = match case % 10 {
            0 => Dissipation::Viscous(between(1e-4, 1.0)),
            1 => Dissipation::RateIndependent(0.0),
            _ => Dissipation::RateIndependent(between(1e-5, 1.0)),
        };
        let history = History::grown_through(&[1.0, between(0.01, 0.9), between(0.01, 1.0)]);
        let [rough, exact] = [Accuracy::Rough, Accuracy::Exact].map(|accuracy| {
            let replays = &mut Replays { accuracy, ..Replays::default() };
            let mut solver = Solver { replays, out_of_time: &|| false };
            solver.path(Purpose::Actual, model, law, &history).unwrap()
        });
        for quantity in 0..7 {
            let gap = widest_gap(&rough, &exact, quantity);
            assert!(gap < BETWEEN_STATES, "{model:?} {law:?}: curve {quantity} is off by {gap}");
        }
        let (now, wanted) = (rough.now(), exact.now());
        let mut pairs = vec![
            [now.h0, wanted.h0],
            [now.h_l, wanted.h_l],
            [now.energy.total(), wanted.energy.total()],
            [now.dissipated, wanted.dissipated],
        ];
        assert_eq!(rough.snapshots.len(), exact.snapshots.len());
        for ((profile, _), (wanted, _)) in rough.snapshots.iter().zip(&exact.snapshots) {
            let distances = [0.0, 0.01, 0.1, 0.5, 1.0].map(|share| share * wanted.length());
            pairs.extend(
                distances.map(|at| [profile, wanted].map(|one| one.spacing_at_distance(at))),
            );
        }
        for [value, wanted] in pairs {
            assert!(
                (value - wanted).abs() <= PROMISED * wanted,
                "{model:?} {law:?}: {value} for {wanted}"
            );
        }
        nodes[0] += rough.state.profile.h().len();
        nodes[1] += exact.state.profile.h().len();
    }
    assert!(10 * nodes[0] < 7 * nodes[1], "{nodes:?}");
}
