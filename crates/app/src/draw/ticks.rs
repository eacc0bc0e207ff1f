//! An axis as plotters needs it: in the displayed unit, with round ticks.

use crate::{format, page::Axis};
use plotters::coord::{
    ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter},
    types::RangedCoordf64,
};
use std::ops::Range;

/// As a share of the axis. It keeps a tick that rounding has put just beyond an end.
const MARGIN: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Scale {
    /// From the model's unit to the displayed one.
    pub factor: f64,
    log: bool,
    ends: [f64; 2],
    /// How many labels fit.
    room: usize,
}

#[derive(Clone)]
pub struct Tick {
    pub value: f64,
    pub label: String,
    pub opacity: f64,
}

/// Which values get a tick.
#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Every(f64),
    Decades { stride: i32, multiples: &'static [f64], is_decimal: bool },
}

/// A scale with the ticks that plotters is to draw.
#[derive(Clone)]
pub struct Graduated {
    pub scale: Scale,
    pub ticks: Vec<Tick>,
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

    /// A tick's opacity is the share of the axis's recent ranges whose spacing has it.
    pub fn ticks(&self, axis: &Axis) -> Vec<Tick> {
        let earlier = axis.earlier_ranges.iter().map(|range| range.map(|end| end * self.factor));
        let spacings: Vec<_> = earlier.chain([self.ends]).map(|ends| self.spacing(ends)).collect();
        let mut ticks: Vec<Tick> = Vec::new();
        for frames in spacings.chunk_by(PartialEq::eq) {
            for (value, label) in self.labelled_values(frames[0]) {
                let count = frames.len() as f64;
                match ticks.iter_mut().find(|tick| tick.label == label) {
                    Some(tick) => tick.opacity += count,
                    None => ticks.push(Tick { value, label, opacity: count }),
                }
            }
        }
        ticks.iter_mut().for_each(|tick| tick.opacity /= spacings.len() as f64);
        ticks
    }

    fn spacing(&self, [low, high]: [f64; 2]) -> Spacing {
        if self.log {
            let (decades, room) = ((high / low).log10(), self.room as f64);
            let is_short = 3.0 * decades < room || decades < 1.5;
            return Spacing::Decades {
                stride: ((decades + 0.99) / room).ceil() as i32,
                multiples: if is_short { &[1.0, 2.0, 5.0] } else { &[1.0] },
                is_decimal: low > 9e-4 && high < 1.1e3,
            };
        }
        let margin = MARGIN * (high - low);
        let range = RangedCoordf64::from(low - margin..high + margin);
        let step = (self.room..self.room + 6).find_map(|room| match range.key_points(room)[..] {
            [first, second, ..] => Some(second - first),
            _ => None,
        });
        Spacing::Every(step.unwrap_or(high - low))
    }

    fn labelled_values(&self, spacing: Spacing) -> Vec<(f64, String)> {
        let [low, high] = [-MARGIN, 1.0 + MARGIN].map(|share| self.value_at(share));
        match spacing {
            // Those of a much shorter range would be a smear.
            Spacing::Every(step) if high - low > 3.0 * self.room as f64 * step => Vec::new(),
            Spacing::Every(step) => {
                let decimals = (-step.log10() - 1e-6).ceil().max(0.0) as usize;
                let tick = |count: i64| {
                    let value = count as f64 * step;
                    (value, format::fixed(value, if count == 0 { 0 } else { decimals }))
                };
                ((low / step).ceil() as i64..=(high / step).floor() as i64).map(tick).collect()
            }
            Spacing::Decades { stride, multiples, is_decimal } => {
                let label = |value, multiple, exponent: i32| match multiple {
                    _ if is_decimal => format::fixed(value, (-exponent).max(0) as usize),
                    1.0 => format::power_of_ten(exponent),
                    _ => format!("{multiple}·{}", format::power_of_ten(exponent)),
                };
                (low.log10().floor() as i32..=high.log10().ceil() as i32)
                    .filter(|exponent| exponent % stride == 0)
                    .flat_map(|exponent| multiples.iter().map(move |factor| (*factor, exponent)))
                    .filter_map(|(multiple, exponent)| {
                        let value = multiple * 10f64.powi(exponent);
                        (low < value && value < high)
                            .then(|| (value, label(value, multiple, exponent)))
                    })
                    .collect()
            }
        }
    }
}

impl Ranged for Graduated {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        start + (self.scale.share(*value) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let is_bold = !hint.weight().allow_light_points();
        self.ticks.iter().filter(|_| is_bold).map(|tick| tick.value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.scale.ends[0]..self.scale.ends[1]
    }
}

impl ValueFormatter<f64> for Graduated {
    fn format_ext(&self, value: &f64) -> String {
        let tick = self.ticks.iter().find(|tick| tick.value == *value);
        tick.map(|tick| tick.label.clone()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Measure;

    fn labels(axis: Axis, low: f64, high: f64) -> String {
        let axis = axis.spanning(low, high);
        let ticks = Scale::new(&axis, 6.0).ticks(&axis);
        ticks.into_iter().map(|tick| tick.label).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_fade_in_and_out_when_a_glide_changes_their_spacing() {
        let mut axis = Axis::linear("", Measure::NUMBER).spanning(0.0, 6.5);
        axis.earlier_ranges = vec![[0.0, 5.0], [0.0, 5.4], [0.0, 5.8]];
        let ticks = Scale::new(&axis, 6.0).ticks(&axis);
        let opacities: Vec<_> = ticks.iter().map(|tick| tick.opacity).collect();
        assert_eq!(opacities, [1.0, 0.75, 1.0, 0.75, 1.0, 0.75, 1.0]);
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
