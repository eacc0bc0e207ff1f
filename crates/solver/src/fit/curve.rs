//! The static profile, in the parameters that make its fit nearly linear.
//!
//! A length and `t = tan θ` at the interface fix the profile's shape, and `ln h₀` only shifts
//! `ln h`. With `η = h₀/L` and `arc = atan t + t/(1 + t²)`, the closed form gives
//! `gamma = η³·arc²/4` and `Gamma = η·t·arc`.

use super::{cycloid, data::Point};
use crate::limits::{BIG_GAMMA, GAMMA};
use std::f64::consts::FRAC_PI_2;

/// A profile, but for its height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Shape {
    pub length: f64,
    t: f64,
    /// The interface's abscissa on the cycloid.
    start: f64,
}

/// A profile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Curve {
    pub shape: Shape,
    pub ln_h0: f64,
}

/// The sum of squares of one shape, which is a parabola in `ln h₀`.
pub(super) struct Misfit {
    shape: Shape,
    weight: f64,
    /// The parabola's lowest point.
    free_ln_h0: f64,
    free_squares: f64,
    /// What the limits of gamma and Gamma allow.
    allowed_ln_h0: [f64; 2],
}

impl Shape {
    pub fn new(ln_t: f64, ln_length: f64) -> Self {
        let t = ln_t.exp();
        Self { length: ln_length.exp(), t, start: cycloid::interface_abscissa(t) }
    }

    /// `ln(h/h₀)` at a distance that is not negative.
    pub fn ln_height(&self, distance: f64) -> f64 {
        cycloid::ln_height(self.start + distance * (self.arc() / self.length))
    }

    pub fn misfit(self, points: &[Point]) -> Misfit {
        let residual = |point: &Point| point.ln_spacing - self.ln_height(point.distance);
        // Summing about one of the residuals avoids cancellation when the fit is close.
        let origin = residual(&points[0]);
        let (mut weight, mut sum, mut squares) = (0.0, 0.0, 0.0);
        for point in points {
            let deviation = residual(point) - origin;
            weight += point.weight;
            sum += point.weight * deviation;
            squares += point.weight * deviation * deviation;
        }
        let for_gamma = |gamma: f64| (4.0 * gamma / self.arc().powi(2)).ln() / 3.0;
        let for_big_gamma = |big_gamma: f64| (big_gamma / (self.t * self.arc())).ln();
        let least = for_gamma(GAMMA.min).max(for_big_gamma(BIG_GAMMA.min));
        let most = for_gamma(GAMMA.max).min(for_big_gamma(BIG_GAMMA.max));
        Misfit {
            shape: self,
            weight,
            free_ln_h0: origin + sum / weight,
            free_squares: (squares - sum * sum / weight).max(0.0),
            allowed_ln_h0: [least + self.length.ln(), most + self.length.ln()],
        }
    }

    fn arc(&self) -> f64 {
        FRAC_PI_2 - self.start
    }
}

impl Curve {
    pub fn ln_spacing(&self, distance: f64) -> f64 {
        self.ln_h0 + self.shape.ln_height(distance)
    }

    pub fn gamma(&self) -> f64 {
        let gamma = 0.25 * self.slenderness().powi(3) * self.shape.arc().powi(2);
        // Only rounding can take it outside, but `Model::new` would refuse that.
        gamma.clamp(GAMMA.min, GAMMA.max)
    }

    pub fn big_gamma(&self) -> f64 {
        (self.slenderness() * self.shape.t * self.shape.arc()).clamp(BIG_GAMMA.min, BIG_GAMMA.max)
    }

    pub fn material_length(&self) -> f64 {
        self.gamma() * self.shape.length
    }

    /// `η`.
    fn slenderness(&self) -> f64 {
        self.ln_h0.exp() / self.shape.length
    }
}

impl Misfit {
    /// The best curve of this shape within the limits.
    pub fn best(&self) -> Curve {
        self.nearest_allowed(self.free_ln_h0)
    }

    /// That curve's sum of squares.
    pub fn squares(&self) -> f64 {
        self.free_squares + self.weight * (self.best().ln_h0 - self.free_ln_h0).powi(2)
    }

    /// The lowest and the highest curve whose sum of squares is at most `level`, which must be
    /// at least [`Self::squares`].
    pub fn extremes(&self, level: f64) -> [Curve; 2] {
        let reach = ((level - self.free_squares).max(0.0) / self.weight).sqrt();
        [-reach, reach].map(|shift| self.nearest_allowed(self.free_ln_h0 + shift))
    }

    fn nearest_allowed(&self, ln_h0: f64) -> Curve {
        // Not `clamp`: at the extreme shapes rounding can put the two bounds in the wrong order.
        let [least, most] = self.allowed_ln_h0;
        Curve { shape: self.shape, ln_h0: ln_h0.max(least).min(most) }
    }
}
