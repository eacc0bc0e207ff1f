//! A sum of squares along one parameter: its minimum, and the stretch that lies below a level.

use std::f64::consts::FRAC_PI_2;

/// The first look covers the whole range, so that no starting guess is needed.
const FIRST_LOOK: u32 = 10;
/// In the parameter, which is a logarithm.
const TOLERANCE: f64 = 1e-7;
const GOLDEN_SECTION: f64 = 0.382;
/// The angle between samples of the outline. An extreme between two is missed by 1 − cos of half.
const LARGEST_TURN: f64 = 0.25;
/// The outermost samples are within this angle of the level, which is 1e-3 of the way there.
const LAST_TURN: f64 = 0.045;

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub at: f64,
    pub squares: f64,
}

pub(super) struct Valley<'a> {
    squares: &'a dyn Fn(f64) -> f64,
    /// All that have been taken, in order of the parameter.
    samples: Vec<Sample>,
    lowest: usize,
}

impl<'a> Valley<'a> {
    /// Finds the minimum within a range, which may be a single value.
    pub fn new([low, high]: [f64; 2], squares: &'a dyn Fn(f64) -> f64) -> Self {
        let mut valley = Self { squares, samples: Vec::new(), lowest: 0 };
        valley.sample(low);
        if high > low {
            for i in 1..=FIRST_LOOK {
                valley.sample(low + (high - low) * f64::from(i) / f64::from(FIRST_LOOK));
            }
            valley.close_in();
        }
        valley
    }

    pub fn lowest(&self) -> Sample {
        self.samples[self.lowest]
    }

    /// Values of the parameter at which the sum is at most `level`, from end to end.
    ///
    /// A valley that is a parabola is the diameter of an elliptic region. The values are at even
    /// angles around that ellipse, a rule that also suits valleys with a long flat side.
    pub fn outline(mut self, level: f64) -> Vec<f64> {
        let floor = self.lowest().squares;
        let angle = |sample: Sample| {
            ((sample.squares - floor) / (level - floor)).clamp(0.0, 1.0).sqrt().asin()
        };
        let mut i = 1;
        while i < self.samples.len() {
            let (left, right) = (self.samples[i - 1], self.samples[i]);
            let crosses = angle(left).max(angle(right)) == FRAC_PI_2;
            let allowed = if crosses { LAST_TURN } else { LARGEST_TURN };
            if (angle(left) - angle(right)).abs() > allowed && right.at - left.at > TOLERANCE {
                self.sample(0.5 * (left.at + right.at));
            } else {
                i += 1;
            }
        }
        let inside = self.samples.iter().filter(|sample| sample.squares <= level);
        inside.map(|sample| sample.at).collect()
    }

    /// Narrows the lowest sample's neighbours by parabolas, or by golden section when those stall.
    fn close_in(&mut self) {
        let mut earlier_widths = [f64::INFINITY; 2];
        loop {
            let left = self.samples[self.lowest.saturating_sub(1)];
            let right = self.samples[(self.lowest + 1).min(self.samples.len() - 1)];
            let (middle, width) = (self.lowest(), right.at - left.at);
            let wider_side =
                if middle.at - left.at > 0.5 * width { left.at } else { right.at } - middle.at;
            if wider_side.abs() < 2.0 * TOLERANCE {
                return;
            }
            let mut step = step_to_vertex(left, middle, right);
            if !step.is_finite() || width > 0.5 * earlier_widths[1] {
                step = GOLDEN_SECTION * wider_side;
            }
            if step.abs() < TOLERANCE {
                step = TOLERANCE.copysign(wider_side);
            }
            self.sample(middle.at + step);
            earlier_widths = [width, earlier_widths[0]];
        }
    }

    fn sample(&mut self, at: f64) {
        let sample = Sample { at, squares: (self.squares)(at) };
        let index = self.samples.partition_point(|known| known.at < at);
        if self.samples.is_empty() || sample.squares < self.lowest().squares {
            self.lowest = index;
        } else if index <= self.lowest {
            self.lowest += 1;
        }
        self.samples.insert(index, sample);
    }
}

/// From the middle sample to the vertex of the parabola through all three. NaN if there is none.
fn step_to_vertex(left: Sample, middle: Sample, right: Sample) -> f64 {
    let (before, after) = (middle.at - left.at, right.at - middle.at);
    let fall = (left.squares - middle.squares) * after;
    let rise = (right.squares - middle.squares) * before;
    0.5 * (fall * after - rise * before) / (fall + rise)
}
