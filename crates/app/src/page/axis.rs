//! An axis whose range is always finite and never empty, since plotters hangs on any other.

use crate::{
    format,
    units::{Measure, Unit},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub symbol: &'static str,
    pub measure: Measure,
    pub log: bool,
    range: Option<[f64; 2]>,
    /// While it glides: its ranges in the last few frames, whose ticks are fading out.
    pub earlier_ranges: Vec<[f64; 2]>,
}

impl Axis {
    pub fn linear(symbol: &'static str, measure: Measure) -> Self {
        Self { symbol, measure, log: false, range: None, earlier_ranges: Vec::new() }
    }

    pub fn log(symbol: &'static str, measure: Measure) -> Self {
        Self { log: true, ..Self::linear(symbol, measure) }
    }

    /// With exactly these ends.
    pub fn spanning(self, low: f64, high: f64) -> Self {
        let usable = low < high && self.admits(low) && self.admits(high);
        Self { range: usable.then_some([low, high]), ..self }
    }

    pub fn range(&self) -> [f64; 2] {
        self.range.unwrap_or([1.0, 10.0])
    }

    pub fn admits(&self, value: f64) -> bool {
        value.abs() < 1e100 && (!self.log || value > 1e-100)
    }

    /// Widens the range to round ends, if some of `values` lie outside it.
    pub fn cover(&mut self, values: &[f64]) {
        let known = self.range.unwrap_or([f64::INFINITY, f64::NEG_INFINITY]);
        let admitted = values.iter().filter(|value| self.admits(**value));
        let [low, high] =
            admitted.fold(known, |[low, high], value| [value.min(low), value.max(high)]);
        // A rounding error beyond an end is not worth a jump of the axis.
        let slack =
            if self.log || self.range.is_none() { 0.0 } else { 2e-3 * (known[1] - known[0]) };
        if low >= known[0] - slack && high <= known[1] + slack {
            return;
        }
        self.range = Some(if self.log { whole_decades(low, high) } else { round_ends(low, high) });
    }

    /// The unit of the tick labels, which keeps them short.
    pub fn unit(&self) -> Unit {
        let [low, high] = self.range();
        let magnitude = low.abs().max(high.abs());
        let unit = self.measure.unit(magnitude);
        let decade = (magnitude * unit.factor).log10();
        if self.log || (-2.0..4.0).contains(&decade) {
            return unit;
        }
        let exponent = 3 * (decade / 3.0).floor() as i32;
        let label = format!("{} {}", format::power_of_ten(exponent), unit.label);
        Unit { factor: unit.factor / 10f64.powi(exponent), label: label.trim_end().into() }
    }

    /// A model's unit divides the symbol, as in "f / A", since "[A]" would read as amperes.
    pub fn title(&self) -> String {
        let label = self.unit().label;
        match self.measure {
            _ if label.is_empty() => self.symbol.into(),
            Measure::Plain("A" | "L_{max}") if !label.contains(' ') => {
                format!("{} / {label}", self.symbol)
            }
            Measure::Plain("A" | "L_{max}" | "AL_{max}") => format!("{} / ({label})", self.symbol),
            _ => format!("{} [{label}]", self.symbol),
        }
    }

    /// For example "h = 2.50 µm".
    pub fn reading(&self, value: f64) -> String {
        format!("{} = {}", self.symbol, self.measure.show(value))
    }
}

fn whole_decades(low: f64, high: f64) -> [f64; 2] {
    let first = (low.log10() + 1e-9).floor();
    [first, (high.log10() - 1e-9).ceil().max(first + 1.0)].map(|decade| 10f64.powf(decade))
}

fn round_ends(low: f64, high: f64) -> [f64; 2] {
    let span = (high - low).max(0.02 * high.abs().max(low.abs())).max(1e-30);
    let decade = 10f64.powf(span.log10().floor());
    let step = decade
        * [(2.0, 0.2), (5.0, 0.5)]
            .iter()
            .find(|rung| span < rung.0 * decade)
            .map_or(1.0, |rung| rung.1);
    let bottom = ((low - 0.02 * span) / step).floor() * step;
    let starts_at_zero = low > -2e-3 * span && bottom < 0.25 * span;
    [if starts_at_zero { 0.0 } else { bottom }, ((high + 0.03 * span) / step).ceil() * step]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_values_give_a_usable_range_that_holds_the_finite_ones() {
        let values = [0.0, -0.0, 1.0, -3.7, 1e-9, 2e-300, 5e11, f64::NAN, f64::INFINITY];
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (*a, *b))) {
            for mut axis in [Axis::linear("x", Measure::NUMBER), Axis::log("x", Measure::NUMBER)] {
                axis.cover(&[a, b]);
                let [low, high] = axis.range();
                assert!(low < high && axis.admits(low) && axis.admits(high), "{a} {b}");
                assert!(
                    !axis.admits(a) || (a <= high && a >= low - 2e-3 * (high - low)),
                    "{a} {b}"
                );
            }
        }
    }

    #[test]
    fn small_values_move_their_exponent_to_the_title() {
        assert_eq!(
            Axis::linear("Φ", Measure::Plain("A")).spanning(0.0, 4e-5).title(),
            "Φ / (10⁻⁶ A)"
        );
    }
}
