//! The loading history: where `L` started, where it turned, and where it is.

use twin_branching_solver::limits::LENGTH;

/// Bounds the memory, the length of a link and the cost of a replay.
pub const MAX_TURNS: usize = 60;

/// Never empty, and every inner point is a reversal.
#[derive(Clone, Debug, PartialEq)]
pub struct History(Vec<f64>);

impl History {
    pub fn starting_at(length: f64) -> Self {
        Self(vec![length])
    }

    /// From the least length through each of `lengths`.
    pub fn grown_through(lengths: &[f64]) -> Self {
        let mut history = Self::starting_at(LENGTH.min);
        lengths.iter().for_each(|length| history.move_to(*length));
        history
    }

    pub fn points(&self) -> &[f64] {
        &self.0
    }

    pub fn length(&self) -> f64 {
        self.0[self.0.len() - 1]
    }

    pub fn turns(&self) -> usize {
        self.0.len().saturating_sub(2)
    }

    /// Whether the last move was growth. The start counts as growth.
    pub fn grew_last(&self) -> bool {
        !matches!(self.0[..], [.., before, now] if now < before)
    }

    /// The end of the range that playing moves towards.
    pub fn heading(&self) -> f64 {
        let grows = self.length() == LENGTH.min || (self.grew_last() && self.length() < LENGTH.max);
        if grows { LENGTH.max } else { LENGTH.min }
    }

    pub fn move_to(&mut self, length: f64) {
        if length == self.length() {
            return;
        }
        if self.0.len() > 1 && (length > self.length()) == self.grew_last() {
            self.0.pop();
        }
        self.0.push(length);
    }

    /// Forgets old loops if there are too many turns, and tells whether it did.
    ///
    /// A loop that the path has since closed and left has no effect on the present profile, so
    /// those go first, and half the room is freed at once to make the replay rare.
    pub fn trim(&mut self) -> bool {
        if self.turns() <= MAX_TURNS {
            return false;
        }
        let is_closed =
            |w: &[f64]| (w[2] - w[1]).abs() <= (w[1] - w[0]).abs().min((w[3] - w[2]).abs());
        while self.turns() > MAX_TURNS / 2 {
            match self.0.windows(4).position(is_closed) {
                Some(before) => self.0.drain(before + 1..before + 3),
                None if self.turns() > MAX_TURNS => self.0.drain(..2),
                None => break,
            };
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_only_the_reversals() {
        assert_eq!(
            History::grown_through(&[0.3, 0.3, 1.0, 0.8, 0.5, 0.6]).points(),
            [0.01, 1.0, 0.5, 0.6]
        );
    }

    #[test]
    fn stays_bounded_and_alternating_however_long_it_is_played_with() {
        let mut rng = fastrand::Rng::with_seed(2);
        let mut history = History::starting_at(0.01);
        let spiral = (1..500).map(|i| 0.5 + 0.4 * (-0.99f64).powi(i));
        for length in spiral.chain((0..20_000).map(|_| 0.01 + 0.99 * rng.f64())) {
            history.move_to(length);
            history.trim();
            assert!(history.turns() <= MAX_TURNS && history.length() == length);
            assert!(history.points().windows(3).all(|w| (w[1] - w[0]) * (w[2] - w[1]) < 0.0));
        }
    }

    #[test]
    fn forgets_closed_loops_before_open_ones() {
        let wiggles = [0.6, 0.55].repeat(MAX_TURNS / 2);
        let mut history = History::grown_through(&[&[1.0, 0.2][..], &wiggles].concat());
        assert!(history.trim());
        assert_eq!(history.points()[..4], [0.01, 1.0, 0.2, 0.6]);
    }
}
