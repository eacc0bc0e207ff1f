//! An axis as plotters needs it: in the displayed unit, with round ticks.

use crate::{format, page::Axis};
use plotters::coord::{
    ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter},
    types::RangedCoordf64,
};
use std::ops::Range;

#[derive(Clone)]
pub struct Scale {
    /// From the model's unit to the displayed one.
    pub factor: f64,
    log: bool,
    ends: [f64; 2],
    /// How many labels fit.
    room: usize,
}

impl Scale {
    pub fn new(axis: &Axis, room: f64) -> Self {
        let factor = axis.unit().factor;
        Self {
            factor,
            log: axis.log,
            ends: axis.range().map(|end| end * factor),
            room: (room as usize).clamp(3, 9),
        }
    }

    /// From 0 at one end to 1 at the other.
    pub fn share(&self, value: f64) -> f64 {
        let [low, high] = self.ends;
        if self.log { (value / low).ln() / (high / low).ln() } else { (value - low) / (high - low) }
    }

    pub fn value_at(&self, share: f64) -> f64 {
        let [low, high] = self.ends;
        if self.log { low * (high / low).powf(share) } else { low + share * (high - low) }
    }

    pub fn ticks(&self) -> Vec<f64> {
        let [low, high] = self.ends;
        if !self.log {
            // The margin keeps a tick that rounding has put just beyond an end.
            let margin = 1e-6 * (high - low);
            let range = RangedCoordf64::from(low - margin..high + margin);
            return (self.room..self.room + 6)
                .map(|room| range.key_points(room))
                .find(|ticks| ticks.len() >= 2)
                .unwrap_or_default();
        }
        let decades = (high / low).log10();
        let stride = ((decades + 0.99) / self.room as f64).ceil() as i32;
        let multiples: &[f64] = if 3.0 * decades < self.room as f64 || decades < 1.5 {
            &[1.0, 2.0, 5.0]
        } else {
            &[1.0]
        };
        let exponents = (low.log10().floor() as i32..=high.log10().ceil() as i32)
            .filter(|exponent| exponent % stride == 0);
        let ticks = exponents.flat_map(|exponent| {
            multiples.iter().map(move |multiple| multiple * 10f64.powi(exponent))
        });
        ticks.filter(|tick| (-1e-6..1.0 + 1e-6).contains(&self.share(*tick))).collect()
    }
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start + (self.share(*value) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks() }
    }

    fn range(&self) -> Range<f64> {
        self.ends[0]..self.ends[1]
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, value: &f64) -> String {
        if self.log {
            let exponent = (value.log10() + 1e-6).floor();
            let multiple = (value / 10f64.powf(exponent)).round();
            return match (self.ends[0] > 9e-4 && self.ends[1] < 1.1e3, multiple) {
                (true, _) => format::fixed(*value, (-exponent).max(0.0) as usize),
                (false, 1.0) => format::power_of_ten(exponent as i32),
                _ => format!("{multiple}·{}", format::power_of_ten(exponent as i32)),
            };
        }
        let step = if let [first, second, ..] = self.ticks()[..] { second - first } else { 1.0 };
        let decimals =
            if value.abs() < 1e-3 * step { 0.0 } else { (-step.log10() - 1e-6).ceil().max(0.0) };
        format::fixed(*value, decimals as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Measure;

    fn labels(axis: Axis, low: f64, high: f64) -> String {
        let scale = Scale::new(&axis.spanning(low, high), 6.0);
        scale.ticks().iter().map(|tick| scale.format_ext(tick)).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn labels_are_round_short_and_reach_the_ends() {
        let (linear, log) =
            (|| Axis::linear("", Measure::NUMBER), || Axis::log("", Measure::NUMBER));
        assert_eq!(labels(linear(), 0.0, 0.15), "0 0.05 0.10 0.15");
        assert_eq!(labels(linear(), -2e-7, 4e-7), "−200 0 200 400");
        assert_eq!(labels(log(), 1e-8, 1.0), "10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰");
        assert_eq!(labels(log(), 0.01, 0.1), "0.01 0.02 0.05 0.1");
    }
}
