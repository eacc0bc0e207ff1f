//! What the solver's tests share. Each test binary uses a part of it.
#![allow(dead_code)]

pub mod elastic;
pub mod specimen;

use serde_json::Value;
use twin_branching_solver::{
    Dissipation, Energy, Evolution, Model, Orientation, Profile, State, limits::Limit,
};

/// The six cycles that the page offers, as (gamma, r) at Gamma = 0.35.
pub const PRESETS: [(f64, f64); 6] =
    [(1e-2, 0.105), (1e-3, 0.0105), (1e-4, 0.00105), (1e-2, 0.21), (1e-3, 0.21), (1e-4, 0.21)];

pub fn reference(key: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../reference.json")).unwrap();
    all[key].as_array().unwrap().clone()
}

pub fn alloys(key: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../alloys.json")).unwrap();
    all[key].as_array().unwrap().clone()
}

pub fn number(row: &Value, key: &str) -> f64 {
    row[key].as_f64().unwrap_or_else(|| panic!("no {key} in {row}"))
}

pub fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|value| value.as_f64().unwrap()).collect()
}

pub fn model_of(row: &Value) -> Model {
    Model::new(number(row, "gamma"), number(row, "Gamma")).unwrap()
}

pub fn cualni() -> Orientation {
    Orientation::new(0.6992, 0.5642).unwrap()
}

pub fn cycle_start(model: Model, r: f64) -> Evolution {
    Evolution::new(model, Dissipation::RateIndependent(r), 0.01).unwrap()
}

pub fn state_at(evolution: &mut Evolution, length: f64) -> State {
    evolution.advance_to(length).unwrap();
    evolution.state()
}

/// 0.02, 0.03, … 1 and back to 0.01.
pub fn listed_cycle() -> impl Iterator<Item = f64> {
    (2..=100).chain((1..100).rev()).map(|i| f64::from(i) / 100.0)
}

pub fn results(profile: &Profile, energy: &Energy) -> [(&'static str, f64); 6] {
    [
        ("h0", profile.h0()),
        ("hL", profile.h_l()),
        ("elastic", energy.elastic),
        ("interfacial", energy.interfacial),
        ("microstrain", energy.microstrain),
        ("total", energy.total()),
    ]
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64, what: impl std::fmt::Debug) {
    let error = (actual / expected - 1.0).abs();
    assert!(error <= tolerance, "{what:?}: {actual:e} is {error:.2e} from {expected:e}");
}

/// `count` values evenly spaced in the logarithm, ends included.
pub fn across(limit: Limit, count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |i| between(limit, f64::from(i) / f64::from(count - 1)))
}

/// Log-uniform, but at an end of the range three times in ten.
pub fn pick(limit: Limit, rng: &mut fastrand::Rng) -> f64 {
    between(limit, (rng.f64() - 0.15) / 0.7)
}

fn between(limit: Limit, fraction: f64) -> f64 {
    (limit.min * (limit.max / limit.min).powf(fraction)).clamp(limit.min, limit.max)
}

/// The work of the force `f`, by the trapezoid rule over the solver's own steps.
#[derive(Default, Debug)]
pub struct Work {
    pub net: f64,
    pub absolute: f64,
}

impl Work {
    pub fn add(&mut self, from: &State, to: &State) {
        let work = 0.5 * (from.force + to.force) * (to.profile.length() - from.profile.length());
        self.net += work;
        self.absolute += work.abs();
    }

    pub fn along(evolution: &mut Evolution, lengths: &[f64]) -> Self {
        let (mut work, mut last) = (Self::default(), evolution.state());
        for &length in lengths {
            while evolution.length() != length {
                evolution.step_towards(length).unwrap();
                let next = evolution.state();
                work.add(&last, &next);
                last = next;
            }
        }
        work
    }
}
