//! A sum of squares along one parameter: its minimum, and the stretch that lies below a level.

/// The first look covers the whole range, so that no starting guess is needed.
const FIRST_LOOK: u32 = 10;
/// In the parameter, which is a logarithm.
const TOLERANCE: f64 = 1e-7;
const GOLDEN_SECTION: f64 = 0.382;
/// The angle between samples of the outline. An extreme between two is missed by 1 − cos of half.
const LARGEST_TURN: f64 = 0.25;
/// The outermost samples are within this angle of the level, which is 1e-3 of the way there.
const LAST_TURN: f64 = 0.045;
/// Along a flat valley the angle stays the same while the other parameters change, so the samples
/// are also this close and this many.
const WIDEST_GAP: f64 = 0.4;
const FEWEST_GAPS: f64 = 8.0;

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
    /// Finds the minimum within a range, which may be a single value. It stops early where
    /// the sum varies by less than `flat`.
    pub fn new([low, high]: [f64; 2], squares: &'a dyn Fn(f64) -> f64, flat: f64) -> Self {
        let mut valley = Self { squares, samples: Vec::new(), lowest: 0 };
        valley.sample(low);
        if high > low {
            for i in 1..=FIRST_LOOK {
                valley.sample(low + (high - low) * f64::from(i) / f64::from(FIRST_LOOK));
            }
            valley.close_in(flat);
        }
        valley
    }

    pub fn lowest(&self) -> Sample {
        self.samples[self.lowest]
    }

    /// Values of the parameter at which the sum is at most `level`, from end to end.
    pub fn outline(mut self, level: f64) -> Vec<f64> {
        if self.lowest().squares >= level {
            return Vec::new();
        }
        self.fill_in(level, WIDEST_GAP);
        let ends = self.inside(level);
        let gap = WIDEST_GAP.min((ends[ends.len() - 1].at - ends[0].at) / FEWEST_GAPS);
        self.fill_in(level, gap);

        // Bisection leaves crowds at the minimum and at the ends, which add nothing.
        let inside = self.inside(level);
        let (mut kept, mut last) = (Vec::new(), inside[0]);
        for (i, &sample) in inside.iter().enumerate() {
            let is_end = i == 0 || i == inside.len() - 1;
            let turn = (self.angle(sample, level) - self.angle(last, level)).abs();
            if is_end || turn > LARGEST_TURN / 3.0 || sample.at - last.at > gap / 3.0 {
                kept.push(sample.at);
                last = sample;
            }
        }
        kept
    }

    /// Bisects until the samples below `level` are close in both angle and parameter.
    fn fill_in(&mut self, level: f64, widest_gap: f64) {
        let mut i = 1;
        while i < self.samples.len() {
            let (left, right) = (self.samples[i - 1], self.samples[i]);
            let gap = right.at - left.at;
            let turn = (self.angle(left, level) - self.angle(right, level)).abs();
            let too_far = match (left.squares <= level, right.squares <= level) {
                (true, true) => turn > LARGEST_TURN || gap > widest_gap,
                (false, false) => false,
                _ => turn > LAST_TURN || gap > widest_gap,
            };
            if too_far && gap > TOLERANCE {
                self.sample(0.5 * (left.at + right.at));
            } else {
                i += 1;
            }
        }
    }

    /// A valley that is a parabola is the diameter of an elliptic region. This is the angle around
    /// that ellipse, from 0 at the minimum to a right angle at `level`.
    fn angle(&self, sample: Sample, level: f64) -> f64 {
        let floor = self.lowest().squares;
        ((sample.squares - floor) / (level - floor)).min(1.0).sqrt().asin()
    }

    fn inside(&self, level: f64) -> Vec<Sample> {
        self.samples.iter().copied().filter(|sample| sample.squares <= level).collect()
    }

    /// Narrows the lowest sample's neighbours by parabolas, or by golden section when those stall.
    fn close_in(&mut self, flat: f64) {
        let mut earlier_widths = [f64::INFINITY; 2];
        loop {
            let left = self.samples[self.lowest.saturating_sub(1)];
            let right = self.samples[(self.lowest + 1).min(self.samples.len() - 1)];
            let (middle, width) = (self.lowest(), right.at - left.at);
            let wider_side =
                if middle.at - left.at > 0.5 * width { left.at } else { right.at } - middle.at;
            let is_flat = left.squares.max(right.squares) - middle.squares < flat;
            if is_flat || wider_side.abs() < 2.0 * TOLERANCE {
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
