//! Predicts where the front will be, so that most steps need only one or two sweeps.
//!
//! The zones grow nearly by power laws, so the last steps are extrapolated in logarithms.

use super::{Front, anchor::Anchor};

/// The steps that are remembered: enough for a cubic.
const POINTS: usize = 4;
/// Keeps the logarithm finite and smooth where the front only keeps pace with the interface.
const FLOOR: f64 = 1e-12;

/// The front's course since the reversal, or since it reached the free end.
#[derive(Clone, Debug, Default)]
pub(super) struct Forecast {
    direction: f64,
    /// The domain's length at zero travel.
    origin: f64,
    unpinned: bool,
    course: Polynomial,
}

impl Forecast {
    pub fn new(direction: f64, origin: f64) -> Self {
        Self { direction, origin, ..Self::default() }
    }

    pub fn record(&mut self, anchor: &Anchor, front: Front) {
        if anchor.is_unpinned(front.place) != self.unpinned {
            (self.unpinned, self.course) = (!self.unpinned, Polynomial::default());
        }
        let reach = if self.unpinned {
            // Past the free end, a place is already linear in ln h₀.
            front.place
        } else {
            // How much of the anchor has moved and is still there.
            (anchor.depth_at(front.place) - self.consumed(front.travel) + FLOOR).ln()
        };
        self.course.add(self.progress(front.travel), reach);
    }

    /// The place expected at `travel`. It may be far out, or not a number.
    pub fn place(&self, anchor: &Anchor, travel: f64) -> Option<f64> {
        let reach = self.course.extrapolate(self.progress(travel))?;
        if self.unpinned {
            return Some(reach);
        }
        Some(anchor.place_at(reach.exp() - FLOOR + self.consumed(travel)))
    }

    /// A front's depth follows the travel, but `h₀` follows the whole length.
    fn progress(&self, travel: f64) -> f64 {
        if self.unpinned { self.origin + self.direction * travel } else { travel }.ln()
    }

    /// How much of the anchor has turned back into austenite.
    fn consumed(&self, travel: f64) -> f64 {
        if self.direction < 0.0 { travel } else { 0.0 }
    }
}

/// The polynomial through the latest points, in Newton's form with the newest point first.
#[derive(Clone, Debug, Default)]
struct Polynomial {
    points: usize,
    x: [f64; POINTS],
    divided_differences: [f64; POINTS],
}

impl Polynomial {
    fn add(&mut self, x: f64, y: f64) {
        let old = self.clone();
        self.points = (old.points + 1).min(POINTS);
        (self.x[0], self.divided_differences[0]) = (x, y);
        for order in 1..self.points {
            let change = self.divided_differences[order - 1] - old.divided_differences[order - 1];
            self.x[order] = old.x[order - 1];
            self.divided_differences[order] = change / (x - self.x[order]);
        }
    }

    /// Sums the terms for as long as they shrink, which they do not across a kink.
    fn extrapolate(&self, x: f64) -> Option<f64> {
        let mut sum = self.divided_differences[0];
        let (mut product, mut last_term) = (1.0, f64::INFINITY);
        for order in 1..self.points {
            product *= x - self.x[order - 1];
            let term = self.divided_differences[order] * product;
            if term.is_nan() || term.abs() >= last_term.abs() {
                break;
            }
            sum += term;
            last_term = term;
        }
        // Without a first term there is no trend to follow.
        last_term.is_finite().then_some(sum)
    }
}
