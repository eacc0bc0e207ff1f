//! A sketch of the shape memory effect. Its numbers are made up, and only its order of events is true.

use super::{Case, Param};
use crate::format;

/// In °C: all martensite below the first, and all austenite above the second.
const TRANSFORMATION: [f64; 2] = [15.0, 45.0];
/// The load at which twins in equal shares start to give way.
const YIELD: f64 = 0.4;
/// The further load that leaves one variant alone.
const HARDENING: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Memory {
    /// In °C.
    pub temperature: f64,
    /// From −1, to the left, to 1.
    pub load: f64,
    /// The light variant's share less the dark one's. It is what the martensite remembers.
    pub bias: f64,
}

impl Memory {
    pub fn of(case: &Case) -> Self {
        let [temperature, load, bias] =
            [Param::Temperature, Param::Load, Param::Bias].map(|param| case.get(param));
        let stored = Self { temperature, load, bias };
        // A link may name a load without the bias that it brings.
        Self { bias: stored.bias_after(stored), ..stored }
    }

    /// How far the cells have become martensite, from 0 to 1.
    pub fn transformed(self) -> f64 {
        let [cold, warm] = TRANSFORMATION;
        ((warm - self.temperature) / (warm - cold)).clamp(0.0, 1.0)
    }

    /// The mean shear, as a share of one variant's.
    pub fn lean(self) -> f64 {
        self.transformed() * self.bias
    }

    /// Stores what the martensite remembers of a change to `case`.
    pub fn follow(self, case: &mut Case) {
        case.put(Param::Bias, format::rounded(Self::of(case).bias_after(self), 3));
    }

    /// The bias on coming from `before` to this temperature and load.
    fn bias_after(self, before: Self) -> f64 {
        // New martensite forms in equal shares, and friction then holds the boundaries between two loads.
        let (was, is) = (before.transformed(), self.transformed());
        let diluted = if is > was { before.bias * was / is } else { before.bias };
        let [least, most] =
            [-YIELD, YIELD].map(|hold| ((self.load + hold) / HARDENING).clamp(-1.0, 1.0));
        if is > 0.0 { diluted.clamp(least, most) } else { diluted }
    }

    /// What is to be seen.
    pub fn story(self) -> &'static str {
        let (is_biased, is_pushed) = (self.bias.abs() > 0.02, self.load.abs() > YIELD);
        match self.transformed() {
            0.0 if is_pushed => "Warm: austenite has no twins that could give way",
            0.0 if is_biased => "Warm again: square cells have only one shape",
            0.0 => "Warm: austenite, with square cells",
            ..1.0 => "The cells are changing their shape",
            _ if !is_biased => "Cold: twins lean both ways, so the shape stays",
            _ if !is_pushed => "Let go: the cells keep their lean, and the wire its bend",
            _ if self.load > 0.0 => "Pushed: the light variant eats the dark one",
            _ => "Pushed: the dark variant eats the light one",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Param::*, *};

    fn leans(moves: &[(Param, f64)]) -> Vec<f64> {
        let mut settings = crate::state::Settings::default();
        let lean = |&(param, value): &(Param, f64)| {
            settings.set(param, value).unwrap();
            Memory::of(&settings.case).lean()
        };
        moves.iter().map(lean).collect()
    }

    #[test]
    fn a_cold_bend_stays_until_heated_and_does_not_return_on_cooling() {
        let moves =
            [(Temperature, 0.0), (Load, 1.0), (Load, 0.0), (Temperature, 60.0), (Temperature, 0.0)];
        assert_eq!(leans(&moves), [0.0, 1.0, 1.0, 0.0, 0.0]);
    }

    #[test]
    fn a_light_or_warm_push_leaves_nothing_and_a_hard_one_can_be_undone() {
        assert_eq!(leans(&[(Load, 1.0), (Load, 0.0), (Temperature, 0.0)]), [0.0; 3]);
        let moves = [(Temperature, 0.0), (Load, 0.3), (Load, 1.0), (Load, -1.0)];
        assert_eq!(leans(&moves), [0.0, 0.0, 1.0, -1.0]);
    }
}
