//! What the user has asked for. Nothing here touches the DOM.

mod action;
mod alloy;
mod assumptions;
mod cell;
mod choice;
mod controls;
mod editing;
mod elastic;
mod field_units;
mod history;
pub mod link;
mod measurements;
mod memory;
mod needles;
mod param;
pub mod presets;
mod relaxing;
mod session;
mod settings;

pub use action::{Action, key_meant};
pub use assumptions::Assumption;
pub use choice::*;
pub use controls::Controls;
pub use elastic::ElasticInterface;
pub use field_units::FieldUnits;
pub use history::History;
pub use measurements::{Measurement, Measurements};
pub use memory::Memory;
pub use param::{Param, Role};
pub use session::{Motion, Session};
pub use settings::{Case, Display, LectureId, LecturePosition, Options, SKETCH_PLACES, Settings};

/// Valid settings, often at the ends of the ranges.
#[cfg(test)]
pub fn random_settings(rng: &mut fastrand::Rng) -> Settings {
    let mut random_case = || {
        let mut case = Case::default();
        let lengths = std::iter::repeat_n(&Param::Length, rng.usize(..6));
        for &param in Param::ALL.iter().chain(lengths).filter(|param| **param != Param::Modulus) {
            let range = param.spec().range;
            let [low, high, _] = range.track();
            let value = range.value_at(low + (high - low) * (1.4 * rng.f64() - 0.2));
            case.put(
                param,
                if param == Param::Zoom { 10f64.powi(rng.i32(-8..=10).max(0)) } else { value },
            );
        }
        case
    };
    let (case, ghost) = (random_case(), Case::default().with_curves_of(&random_case()));
    let mut settings = Settings { case, ghost: rng.bool().then_some(ghost), ..Settings::default() };
    for (_, choice) in settings.options.choices() {
        choice.select(rng.usize(..choice.options().len()));
    }
    settings.sketch = rng.bool().then(|| SKETCH_PLACES.map(|_| 10f64.powi(rng.i32(-5..=1))));
    let tips: Vec<f64> =
        (0..rng.i32(0..=5)).map(|older| 0.1f64.powi(older) * (0.2 + 0.8 * rng.f64())).collect();
    settings.case.tips = tips;
    let count = rng.usize(1..30);
    let mut length = || 10f64.powf(-9.0 + 5.0 * rng.f64());
    let point = |_| {
        let error = Some(length()).filter(|_| count.is_multiple_of(2));
        Measurement { distance: length(), spacing: length(), error, line: None }
    };
    let mut measurements = Measurements::in_metres(&Vec::from_iter((0..count).map(point)));
    if count.is_multiple_of(3) {
        measurements.leave_out("2").unwrap();
    }
    settings.measurements = Some(measurements).filter(|_| count < 20);
    settings
}
