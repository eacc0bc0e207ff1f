//! A laminate of any fraction, set against the austenite at a habit plane.
//!
//! Lengths are shares of the drawn interface's height. `x` runs along `m` into the austenite, and
//! `y` along the interface from the point where the two crystals are held together.

use super::Point;
use crate::format;
use twin_branching_solver::HabitPlane;

/// The exaggerations on offer. Only an extreme strain needs one below 1.
const FACTORS: [f64; 15] =
    [200.0, 100.0, 50.0, 30.0, 20.0, 15.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0, 0.5];

#[derive(Clone, PartialEq)]
pub struct LatticeCloseUp {
    pub plane: HabitPlane,
    /// Of the light variant, from 0 to 1.
    pub fraction: f64,
    /// The twins' period along the interface, from 0.04 to 0.5.
    pub spacing: f64,
}

/// What becomes of the misfit along the interface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fit {
    Sawtooth,
    /// It grows, with too much of the light variant.
    Gap,
    /// It grows, with too much of the dark variant.
    Overlap,
}

/// A habit plane's vectors, projected on the plane of `m` and `n`.
///
/// The sign of `a⊗n`'s two factors is free. It is chosen so that a surplus of the light variant draws the
/// martensite away from the austenite, and `y` then runs the way that `n` points.
#[derive(Clone, Copy)]
pub struct Section {
    pub a: Point,
    pub b: Point,
    pub n: Point,
    lambda: f64,
}

impl LatticeCloseUp {
    pub fn section(&self) -> Section {
        let HabitPlane { a, b, m, n, alpha, lambda, .. } = self.plane;
        let dot = |u: [f64; 3], v: [f64; 3]| u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
        let sign = if dot(a, m) > 0.0 { -1.0 } else { 1.0 };
        let [a, n] = [a, n].map(|vector| vector.map(|component| sign * component));
        let alpha = alpha.max(1e-6);
        let project = |v| [dot(v, m), (dot(v, n) - dot(v, m) * dot(n, m)) / alpha];
        Section { a: project(a), b: project(b), n: [dot(n, m), alpha], lambda }
    }

    pub fn period(&self) -> f64 {
        self.spacing.clamp(0.04, 0.5)
    }

    pub fn is_twinned(&self) -> bool {
        self.fraction > 0.0 && self.fraction < 1.0
    }

    /// `∫₀ʸ (χ − λ*) dy`, where each period starts with the light variant.
    pub fn surplus(&self, y: f64) -> f64 {
        let (fraction, phase) = (self.fraction, (y / self.period()).rem_euclid(1.0));
        let tooth = ((1.0 - fraction) * phase).min(fraction * (1.0 - phase));
        (fraction - self.plane.lambda) * y + tooth * self.period()
    }

    /// The surplus with its teeth smoothed away.
    pub fn mean_surplus(&self, y: f64) -> f64 {
        let tooth = self.fraction * (1.0 - self.fraction) * self.period();
        (self.fraction - self.plane.lambda) * y + 0.5 * tooth
    }

    /// Where twin boundaries meet the interface, strictly between two values of `y`, in order.
    pub fn boundaries(&self, low: f64, high: f64) -> Vec<f64> {
        let mut found = Vec::new();
        if self.is_twinned() {
            for i in (low / self.period()).floor() as i32..=(high / self.period()).floor() as i32 {
                found.extend([0.0, self.fraction].map(|at| (f64::from(i) + at) * self.period()));
            }
        }
        found.retain(|y| low < *y && *y < high);
        found
    }

    /// The corners `[y, u]` of the misfit along `a`, at true size. A surplus of the light variant is positive.
    pub fn misfit(&self) -> Vec<[f64; 2]> {
        let [a0, a1, a2] = self.plane.a;
        let rate = self.plane.alpha * (a0 * a0 + a1 * a1 + a2 * a2).sqrt();
        let corners = [vec![0.0], self.boundaries(0.0, 1.0), vec![1.0]].concat();
        corners.into_iter().map(|y| [y, rate * self.surplus(y)]).collect()
    }

    /// A fraction counts as right to the nearest per cent, but one variant alone never does.
    pub fn fit(&self) -> Fit {
        let excess = self.fraction - self.plane.lambda;
        if excess.abs() <= 0.005 && self.is_twinned() {
            Fit::Sawtooth
        } else if excess > 0.0 {
            Fit::Gap
        } else {
            Fit::Overlap
        }
    }

    /// The factor on every drawn strain: a round number, as large as the figure can bear.
    pub fn exaggeration(&self) -> f64 {
        const MOST_STRAIN: f64 = 1.1;
        const LEAST_AREA: f64 = 0.6;
        const WIDEST_OVERLAP: f64 = 0.3;
        let section = self.section();
        let overlap = section.lambda * section.n[1] * section.a[0].abs();
        let bears = |factor: f64, fraction: f64| {
            let [[xx, xy], [yx, yy]] = section.strain(fraction).map(|row| row.map(|e| factor * e));
            xx * xx + xy * xy + yx * yx + yy * yy <= MOST_STRAIN * MOST_STRAIN
                && (1.0 + xx) * (1.0 + yy) - xy * yx >= LEAST_AREA
                && factor * overlap <= WIDEST_OVERLAP
        };
        let is_bearable = |factor: &f64| bears(*factor, 0.0) && bears(*factor, 1.0);
        FACTORS.into_iter().find(is_bearable).unwrap_or(0.1)
    }

    /// Such as "70% light + 30% dark".
    pub fn mixture(&self) -> String {
        if !self.is_twinned() {
            return format!("{} variant alone", if self.fraction > 0.5 { "light" } else { "dark" });
        }
        let decimals = usize::from(!(0.01..=0.99).contains(&self.fraction));
        let scale = if decimals == 0 { 1.0 } else { 10.0 };
        let share = (100.0 * scale * self.fraction).round() / scale;
        let [a, b] = [share, 100.0 - share].map(|share| format::fixed(share, decimals));
        format!("{a}% light + {b}% dark")
    }

    pub fn description(&self) -> String {
        let outcome = match self.fit() {
            Fit::Sawtooth => {
                "They fit: only a small sawtooth of misfit is left, which shrinks with the twin spacing."
            }
            Fit::Gap => "A gap opens: the misfit grows without bound along the interface.",
            Fit::Overlap => "They overlap: the misfit grows without bound along the interface.",
        };
        format!(
            "A lattice of martensite, {}, meets the square lattice of austenite. {outcome} Strain is drawn at {} times its true size.",
            self.mixture(),
            format::exact(self.exaggeration())
        )
    }
}

impl Section {
    /// The rows of `b⊗m + (χ − λ*)·a⊗n`, averaged over a laminate with this fraction of the light variant.
    pub fn strain(&self, fraction: f64) -> [Point; 2] {
        let excess = fraction - self.lambda;
        [0, 1].map(|i| [self.b[i] + excess * self.a[i] * self.n[0], excess * self.a[i] * self.n[1]])
    }
}
