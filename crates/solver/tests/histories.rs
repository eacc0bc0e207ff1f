//! Seeded random histories over the full ranges. `HISTORIES` sets how many.

mod common;
use common::*;
use fastrand::Rng;
use twin_branching_solver::{Dissipation, Evolution, Model, limits};

/// Seeds that have exposed a fault.
const REGRESSIONS: &[u64] =
    &[1526, 2070, 2854, 4036, 5562, 6924, 8610, 10838, 14562, 26803, 82684, 96153];
/// The discretisation error allowed in an energy, as a share of it.
const ENERGY_ERROR: f64 = 1e-5;

fn random_lengths(rng: &mut Rng) -> Vec<f64> {
    let mut lengths = vec![pick(limits::LENGTH, rng)];
    let only_style = rng.bool().then(|| rng.u8(0..6));
    for _ in 0..rng.usize(1..14) {
        let last = lengths[lengths.len() - 1];
        let sign = if rng.bool() { 1.0 } else { -1.0 };
        let next = match only_style.unwrap_or_else(|| rng.u8(0..6)) {
            0 => rng.f64(),
            1 => sign,
            2 => last + sign * 10f64.powf(-16.0 * rng.f64()),
            3 => last + 0.03 * sign * rng.f64(),
            4 => lengths[rng.usize(..lengths.len())] + 0.1 * sign * f64::from(rng.u8(0..2)),
            _ => pick(limits::LENGTH, rng),
        };
        lengths.push(next.clamp(limits::LENGTH.min, limits::LENGTH.max));
    }
    lengths
}

/// Passes with whether the balance needed a finer mesh to close within 1% of ∫|f dL|. That is
/// allowed only where `f` nearly vanishes, so that ΔΦ and D cancel to a tenth of their size.
fn check(seed: u64, resolution: f64) -> Result<bool, String> {
    let mut rng = Rng::with_seed(seed);
    let model =
        Model::new(pick(limits::GAMMA, &mut rng), pick(limits::BIG_GAMMA, &mut rng)).unwrap();
    let model = model.with_resolution(resolution).unwrap();
    let law = match rng.u8(0..20) {
        0 => Dissipation::RateIndependent(0.0),
        1..7 => Dissipation::Viscous(pick(limits::RATE, &mut rng)),
        _ => Dissipation::RateIndependent(pick(limits::THRESHOLD, &mut rng)),
    };
    let lengths = random_lengths(&mut rng);
    let fail = |what: String| format!("seed {seed}: {what}; {model:?}, {law:?}, {lengths:?}");

    let mut evolution =
        Evolution::new(model, law, lengths[0]).map_err(|error| fail(error.to_string()))?;
    let (mut last, mut work) = (evolution.state(), Work::default());
    let initial = last.energy.total();
    for &length in &lengths[1..] {
        let budget = evolution.iterations() + 20_000;
        while evolution.length() != length {
            evolution.step_towards(length).map_err(|error| fail(error.to_string()))?;
            let state = evolution.state();
            let minimum = model.closed_form(evolution.length()).unwrap().energy().total();
            let properties = [
                (
                    "h is positive and finite",
                    state.profile.h().iter().all(|h| h.is_finite() && *h > 0.0),
                ),
                ("x increases", state.profile.x().is_sorted_by(|a, b| a < b)),
                ("the front is in the domain", (0.0..=evolution.length()).contains(&state.front)),
                ("dissipation never decreases", state.dissipated >= last.dissipated),
                (
                    "the energy is above the minimum",
                    state.energy.total() >= minimum * (1.0 - ENERGY_ERROR),
                ),
                ("the cost is bounded", evolution.iterations() < budget),
            ];
            if let Some((name, _)) = properties.iter().find(|(_, holds)| !holds) {
                return Err(fail(format!("at L = {} it is false that {name}", evolution.length())));
            }
            work.add(&last, &state);
            last = state;
        }
        let imbalance = last.energy.total() - initial + last.dissipated - work.net;
        let share = imbalance.abs() / (0.01 * work.absolute + ENERGY_ERROR * initial);
        if share > 1.0 && resolution == 1.0 && work.absolute < 0.1 * last.dissipated {
            println!("seed {seed}: the balance is off by {share:.1}% on the usual mesh");
            return check(seed, 4.0).map(|_| true);
        }
        if share.is_nan() || share > 1.0 {
            return Err(fail(format!(
                "the balance is off by {imbalance:e} at L = {length}, with {work:?}, Φ {initial:e}"
            )));
        }
    }
    Ok(false)
}

#[test]
fn every_history_converges_and_obeys_thermodynamics() {
    let count = std::env::var("HISTORIES")
        .map_or(1000, |text| text.parse().expect("HISTORIES is a whole number"));
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let share = |thread| {
        (0..count)
            .chain(REGRESSIONS.iter().copied().filter(|seed| *seed >= count))
            .skip(thread)
            .step_by(threads)
            .map(|seed| check(seed, 1.0))
            .collect::<Vec<_>>()
    };
    let outcomes: Vec<_> = std::thread::scope(|scope| {
        let workers: Vec<_> =
            (0..threads).map(|thread| scope.spawn(move || share(thread))).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    let failures: Vec<String> =
        outcomes.iter().filter_map(|outcome| outcome.clone().err()).collect();
    let refined = outcomes.iter().filter(|outcome| **outcome == Ok(true)).count();
    println!(
        "{} histories: {} failures; {refined} needed a finer mesh for the balance",
        outcomes.len(),
        failures.len()
    );
    assert!(failures.is_empty(), "{}", failures[..failures.len().min(20)].join("\n"));
}
