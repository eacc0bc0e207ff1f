//! The strain view's pattern of needles, and the ways to change it.

use super::{Case, Param};
use crate::format;
use twin_branching_solver::{Error, Needles, limits};

/// A new generation's tips stand at this share of the distance of the last one's, or of L.
const NEW_TIP: f64 = 0.3;
/// The least ratio of two tips' distances that a drag leaves between them.
const TIP_GAP: f64 = 1.02;
/// The shortest needle that a drag leaves, as a share of the spacing.
const SHORTEST: f64 = 0.01;
const DIGITS: usize = 4;

impl Case {
    /// The plate's half-width is `L_max`.
    pub fn needles(&self) -> Result<Needles, Error> {
        Needles::new(self.get(Param::NeedleSpacing), &self.tips)
    }

    /// Rounded for the link. After an error nothing has changed.
    pub fn put_needles(&mut self, spacing: f64, tips: &[f64]) -> Result<(), Error> {
        let tips: Vec<f64> = tips.iter().map(|tip| format::rounded(*tip, DIGITS)).collect();
        let spacing = format::rounded(spacing, DIGITS);
        Needles::new(spacing, &tips)?;
        self.put(Param::NeedleSpacing, spacing);
        self.tips = tips;
        Ok(())
    }

    /// As near to `distance` from the interface as its neighbours allow.
    pub fn move_tip(&mut self, generation: usize, distance: f64) {
        let older = generation.checked_sub(1).and_then(|older| self.tips.get(older));
        let farthest = older.map_or(limits::TIP.max, |tip| tip / TIP_GAP);
        let nearest = self.tips.get(generation + 1).map_or(0.0, |tip| tip * TIP_GAP);
        let nearest = nearest.max(SHORTEST * self.get(Param::NeedleSpacing));
        if let Some(tip) = self.tips.get_mut(generation).filter(|_| nearest <= farthest) {
            *tip = format::rounded(distance.clamp(nearest, farthest), DIGITS).max(limits::TIP.min);
        }
    }

    pub fn stretch_tip(&mut self, generation: usize, factor: f64) {
        if let Some(tip) = self.tips.get(generation) {
            self.move_tip(generation, tip * factor);
        }
    }

    /// Sets the oldest needles' length, and scales the others with it. Zero leaves none.
    pub(super) fn stretch_needles(&mut self, length: f64) {
        let oldest = self.tips.first().copied().unwrap_or(length);
        let younger =
            self.tips.iter().skip(1).map(|tip| format::rounded(tip * length / oldest, DIGITS));
        self.tips = std::iter::once(length).chain(younger).collect();
        // Those that shrink to nothing are gone.
        self.tips.retain(|tip| *tip >= limits::TIP.min);
        self.tips.dedup_by(|younger, older| younger >= older);
    }

    /// The tips with one generation more, if there is room for it.
    pub fn tips_with_one_more(&self) -> Option<Vec<f64>> {
        let tip = format::rounded(NEW_TIP * self.tips.last().unwrap_or(&1.0), DIGITS);
        let tips = [&self.tips[..], &[tip]].concat();
        Needles::new(self.get(Param::NeedleSpacing), &tips).is_ok().then_some(tips)
    }
}
