use crate::{Error, limits};

/// How the twins lie against the interface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orientation {
    pub(crate) lambda: f64,
    pub(crate) alpha: f64,
}

impl Orientation {
    /// `lambda` is the variant fraction, and `alpha` is `√(1 − (m·n)²)`.
    pub fn new(lambda: f64, alpha: f64) -> Result<Self, Error> {
        Ok(Self { lambda: limits::LAMBDA.check(lambda)?, alpha: limits::ALPHA.check(alpha)? })
    }

    /// The angle β, in degrees, by which boundaries leave the twin plane where `h' = slope`.
    pub fn tilt_degrees(&self, slope: f64) -> f64 {
        (-0.75 * (1.0 - self.lambda) * self.alpha * self.alpha * slope).atan().to_degrees()
    }

    /// The factor by which that tilt multiplies the boundary energy.
    pub fn energy_factor(&self, slope: f64) -> f64 {
        self.tilt().factor(slope)
    }

    pub(crate) fn tilt(&self) -> Tilt {
        let shear = 0.75 * (1.0 - self.lambda) * self.alpha;
        Tilt { linear: -shear * self.lambda, quadratic: shear * shear * (1.0 + self.lambda) }
    }
}

/// The boundary energy's dependence on `h'`, as a polynomial.
#[derive(Clone, Copy)]
pub(crate) struct Tilt {
    pub linear: f64,
    pub quadratic: f64,
}

impl Tilt {
    pub const NONE: Self = Self { linear: 0.0, quadratic: 0.0 };

    pub fn factor(&self, slope: f64) -> f64 {
        1.0 + slope * (self.linear + slope * self.quadratic)
    }

    pub fn derivative(&self, slope: f64) -> f64 {
        self.linear + 2.0 * slope * self.quadratic
    }
}
