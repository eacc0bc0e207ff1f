//! The objects that the API returns.

use super::{Answer, Refusal};
use crate::{
    presenter::SolvedPage,
    solve::Sample,
    state::{Choice, Param, View},
    views::FitData,
};
use serde::{Serialize, Serializer, ser::SerializeStruct};
use twin_branching_solver::{
    Correspondence, DiscreteSolution, Energy, HabitPlane, Profile, SpacingFit, State,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// In web/boot.js. One call for an array is far cheaper than one for each number.
    #[wasm_bindgen(js_namespace = twinBranchingBoot, js_name = copyNumbers)]
    fn copy_numbers(values: &[f64]) -> JsValue;
}

enum Value<'a> {
    Number(f64),
    Numbers(&'a [f64]),
    Text(&'static str),
    Flag(bool),
    Matrix([[f64; 3]; 3]),
    /// An open end is `null`.
    Interval([Option<f64>; 2]),
    Record(Option<Record<'a>>),
}

/// A plain JavaScript object.
pub struct Record<'a>(Vec<(&'static str, Value<'a>)>);

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => number.serialize(serializer),
            Self::Numbers(numbers) => {
                serde_wasm_bindgen::preserve::serialize(&copy_numbers(numbers), serializer)
            }
            Self::Text(text) => text.serialize(serializer),
            Self::Flag(flag) => flag.serialize(serializer),
            Self::Matrix(rows) => {
                rows.each_ref().map(|row| Value::Numbers(row))[..].serialize(serializer)
            }
            Self::Interval(ends) => ends.map(|end| end.map_or(Value::Record(None), Value::Number))
                [..]
                .serialize(serializer),
            Self::Record(record) => record.serialize(serializer),
        }
    }
}

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Record", self.0.len())?;
        self.0.iter().try_for_each(|(key, value)| object.serialize_field(key, value))?;
        object.end()
    }
}

pub fn to_js(records: &impl Serialize) -> Answer {
    records
        .serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))
        .map_err(|error| Refusal(error.to_string()))
}

impl<'a> Record<'a> {
    fn and(mut self, key: &'static str, value: Value<'a>) -> Self {
        self.0.push((key, value));
        self
    }

    fn and_numbers(mut self, numbers: &[(&'static str, f64)]) -> Self {
        self.0.extend(numbers.iter().map(|(key, number)| (*key, Value::Number(*number))));
        self
    }

    pub fn of_numbers(numbers: &[(&'static str, f64)]) -> Self {
        Self(Vec::new()).and_numbers(numbers)
    }

    pub fn of_energy(energy: &Energy) -> Self {
        Self(Vec::with_capacity(20)).and_numbers(&[
            ("elastic", energy.elastic),
            ("interfacial", energy.interfacial),
            ("microstrain", energy.microstrain),
            ("total", energy.total()),
        ])
    }

    fn of_sample(sample: &Sample) -> Self {
        Self::of_energy(&sample.energy).and_numbers(&[
            ("h0", sample.h0),
            ("hL", sample.h_l),
            ("N", sample.generations()),
        ])
    }

    fn and_history(self, sample: &Sample) -> Self {
        self.and_numbers(&[
            ("L", sample.length),
            ("front", sample.front),
            ("force", sample.force),
            ("dissipated", sample.dissipated),
        ])
    }

    pub fn of_profile(sample: &Sample, profile: &'a Profile) -> Self {
        Self::of_sample(sample)
            .and("x", Value::Numbers(profile.x()))
            .and("h", Value::Numbers(profile.h()))
    }

    pub fn of_state(state: &'a State) -> Self {
        let sample = Sample::of_state(state);
        Self::of_profile(&sample, &state.profile).and_history(&sample)
    }

    pub fn of_discrete(solution: &'a DiscreteSolution) -> Self {
        Self::of_sample(&Sample::of_discrete(solution))
            .and("layers", Value::Numbers(&solution.layers))
    }

    pub fn of_interface(plane: &'a HabitPlane) -> Self {
        let vectors = [("m", &plane.m), ("n", &plane.n), ("a", &plane.a), ("b", &plane.b)];
        Self(vectors.map(|(key, vector)| (key, Value::Numbers(vector))).into())
            .and("twinType", Value::Text(plane.twin_type.name()))
            .and_numbers(&[("lambda", plane.lambda), ("alpha", plane.alpha), ("g2", plane.g2)])
    }

    pub fn of_correspondence(found: &'a Correspondence) -> Self {
        Self(vec![
            ("axes", Value::Matrix(found.axes)),
            ("stretch", Value::Matrix(found.stretch.rows())),
            ("principal", Value::Numbers(&found.principal)),
        ])
        .and_numbers(&[("volumeChange", found.volume_change)])
    }

    pub fn of_fit(fit: &SpacingFit) -> Self {
        let mut intervals = vec![
            ("materialLength", Value::Interval(fit.material_length_interval)),
            ("Gamma", Value::Interval(fit.big_gamma_interval)),
        ];
        intervals.extend(fit.length_interval.map(|ends| ("length", Value::Interval(ends))));
        Self(Vec::new())
            .and_numbers(&[
                ("materialLength", fit.material_length),
                ("gamma", fit.gamma),
                ("Gamma", fit.big_gamma),
                ("length", fit.length),
                ("rms", fit.rms),
            ])
            .and("intervals", Value::Record(Some(Self(intervals))))
    }

    pub fn of_screen(SolvedPage { settings, page }: &'a SolvedPage, is_playing: bool) -> Self {
        let has_data = settings.options.view == View::Fit || settings.measurements.is_some();
        let fit = has_data.then(|| FitData::of(settings).fit().ok()).flatten();
        Self::of_sample(&page.now)
            .and("fit", Value::Record(fit.as_ref().map(Self::of_fit)))
            .and_history(&page.now)
            .and_numbers(&Param::SCALED.map(|param| (param.spec().key, settings.case.get(param))))
            .and("history", Value::Numbers(settings.case.history.points()))
            .and("view", Value::Text(settings.options.view.key()))
            .and("playing", Value::Flag(is_playing))
    }
}
