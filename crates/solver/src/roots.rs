//! Roots of increasing functions: the secant method, kept safe by bisection.

const MOST_EVALUATIONS: usize = 200;

/// What is known of a root. A residual may be `+∞`, which only says "too far".
pub(crate) struct Bracket {
    low: f64,
    high: f64,
    /// The last two points with finite residuals, newest first.
    recent: [(f64, f64); 2],
    /// The sizes of the last two moves, to notice a secant that has stalled.
    moves: [f64; 2],
    evaluations: usize,
}

impl Bracket {
    /// The root is above `low`, where the function is `residual`.
    pub fn above(low: f64, residual: f64) -> Self {
        Self {
            low,
            high: f64::INFINITY,
            recent: [(low, residual); 2],
            moves: [f64::INFINITY; 2],
            evaluations: 0,
        }
    }

    pub fn low(&self) -> f64 {
        self.low
    }

    pub fn contains(&self, x: f64) -> bool {
        x > self.low && x < self.high
    }

    pub fn record(&mut self, x: f64, residual: f64) {
        if residual < 0.0 {
            self.low = x;
        } else {
            self.high = x;
        }
        if residual.is_finite() {
            self.recent = [(x, residual), self.recent[0]];
        }
        self.evaluations += 1;
    }

    /// The next point to try, at most `stride` up while there is no upper bound.
    /// `None` once the bracket has closed to rounding, or the evaluations have run out.
    pub fn propose(&mut self, stride: f64) -> Option<f64> {
        let [(x, residual), (earlier_x, earlier_residual)] = self.recent;
        let secant = x - residual * (x - earlier_x) / (residual - earlier_residual);
        let inside = self.contains(secant);
        let next = if self.high.is_infinite() {
            let reach = if inside { secant - self.low } else { 4.0 * (x - earlier_x).abs() };
            self.low + reach.clamp(1e-15 * self.low.abs(), stride)
        } else if inside && (secant - x).abs() < 0.5 * self.moves[1] {
            secant
        } else {
            0.5 * (self.low + self.high)
        };
        if self.high.is_finite() {
            self.moves = [(next - x).abs().min(self.high - self.low), self.moves[0]];
        }
        (self.contains(next) && self.evaluations < MOST_EVALUATIONS).then_some(next)
    }
}

/// The root of a smooth increasing function above `low`, trying `guess` first.
pub(crate) fn root_above(low: f64, guess: f64, function: impl Fn(f64) -> f64) -> f64 {
    let mut bracket = Bracket::above(low, function(low));
    let mut next = Some(guess);
    while let Some(x) = next {
        let residual = function(x);
        if residual.abs() < 1e-14 {
            return x;
        }
        bracket.record(x, residual);
        next = bracket.propose(8.0);
    }
    bracket.low()
}
