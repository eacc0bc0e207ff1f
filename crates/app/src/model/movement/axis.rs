//! An axis that holds still while it can, and glides when it must change.

use super::{
    between,
    glide::{Activity, Step},
};
use crate::page::Axis;

/// Curves that fill less of a held axis than this can no longer be read.
const LEAST_FILL: f64 = 0.3;
/// What an axis gains beyond curves that have outgrown it, as a share of their extent.
const HEADROOM: f64 = 1.0;
const LOGARITHMIC_HEADROOM: f64 = 0.3;
/// As a share of the axis: too little to see.
const CLOSE_SHARE: f64 = 2e-3;
const FRAMES_A_TICK_FADES: usize = 6;

pub struct AxisGlide {
    /// Its symbol, and whether it is logarithmic.
    pub kind: (&'static str, bool),
    pub target: [f64; 2],
    /// It lags behind the target, and `now` behind it.
    lead: [f64; 2],
    pub now: [f64; 2],
    pub earlier: Vec<[f64; 2]>,
}

impl AxisGlide {
    pub fn at(axis: &Axis) -> Self {
        let range = axis.range();
        let kind = (axis.symbol, axis.log);
        Self { kind, target: range, lead: range, now: range, earlier: Vec::new() }
    }

    /// The range that the view has chosen stands for the extent of the curves.
    pub fn hold(&mut self, axis: &Axis, has_headroom: bool) {
        let [[low, high], [floor, ceiling]] =
            [axis.range(), self.target].map(|range| straightened(range, axis.log));
        let slack = CLOSE_SHARE * (ceiling - floor);
        let overflows = [low < floor - slack, high > ceiling + slack];
        if overflows == [false; 2] && high - low >= LEAST_FILL * (ceiling - floor) {
            return;
        }
        let share = if axis.log { LOGARITHMIC_HEADROOM } else { HEADROOM };
        let room = |end: usize| {
            let is_due = has_headroom && overflows[end];
            if is_due { share * (high - low) } else { 0.0 }
        };
        let [bottom, top] = axis.range();
        self.target = if axis.log {
            [bottom / room(0).exp(), top * room(1).exp()]
        } else {
            // No end crosses zero, or more than doubles.
            [bottom - room(0).min(bottom.abs()), top + room(1).min(top.abs())]
        };
    }

    /// An axis that `is_led` is put on its target, which moves smoothly by itself.
    pub fn advance(&mut self, step: Step, is_led: bool) {
        let log = self.kind.1;
        self.earlier.push(self.now);
        self.lead = range_between(self.lead, self.target, step.share, log);
        self.now = range_between(self.now, self.lead, step.share, log);
        let [low, high] = straightened(self.target, log);
        let is_close = |range| {
            let [bottom, top] = straightened(range, log);
            (bottom - low).abs().max((top - high).abs()) < CLOSE_SHARE * (high - low)
        };
        if is_led || (is_close(self.now) && is_close(self.lead)) {
            (self.lead, self.now) = (self.target, self.target);
        }
        self.earlier.drain(..self.earlier.len().saturating_sub(FRAMES_A_TICK_FADES));
        if step.is_jump() || self.earlier.iter().all(|range| *range == self.now) {
            self.earlier.clear();
        } else {
            // Before these it stood still.
            while self.earlier.len() < FRAMES_A_TICK_FADES {
                self.earlier.insert(0, self.earlier[0]);
            }
        }
    }

    pub fn activity(&self, axis: &Axis) -> Activity {
        if self.now != self.target || !self.earlier.is_empty() {
            Activity::Moving
        } else if self.now != axis.range() {
            Activity::Held
        } else {
            Activity::Resting
        }
    }
}

/// In the measure that is even along the axis.
fn straightened(range: [f64; 2], log: bool) -> [f64; 2] {
    if log { range.map(f64::ln) } else { range }
}

/// The span changes in equal ratios, as in a zoom, so that a hundredfold change looks steady too.
pub fn range_between(from: [f64; 2], to: [f64; 2], share: f64, log: bool) -> [f64; 2] {
    if log {
        return [0, 1].map(|end| between::number([from[end], to[end]], share));
    }
    let spans = [from, to].map(|[low, high]| high - low);
    let growth = spans[1] - spans[0];
    let is_shift = growth.abs() < 1e-6 * spans[0];
    let weight = if is_shift { share } else { (between::number(spans, share) - spans[0]) / growth };
    [0, 1].map(|end| from[end] + weight * (to[end] - from[end]))
}
