use crate::{ClosedForm, Energy, Error, Orientation, Solution};
use crate::{equilibrium, limits, orientation::Tilt, polyline};

/// The two numbers that define the static problem, and how finely to solve it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Model {
    pub(crate) gamma: f64,
    pub(crate) big_gamma: f64,
    pub(crate) resolution: f64,
}

impl Model {
    /// `gamma` is γ̄ at `L = L_max`, and `big_gamma` is Γ̄. See [`limits`] for their ranges.
    pub fn new(gamma: f64, big_gamma: f64) -> Result<Self, Error> {
        Ok(Self {
            gamma: limits::GAMMA.check(gamma)?,
            big_gamma: limits::BIG_GAMMA.check(big_gamma)?,
            resolution: 1.0,
        })
    }

    /// Multiplies the number of elements. Errors fall with its square.
    pub fn with_resolution(self, resolution: f64) -> Result<Self, Error> {
        Ok(Self { resolution: limits::RESOLUTION.check(resolution)?, ..self })
    }

    /// γ̄ at `L = L_max`.
    pub fn gamma(&self) -> f64 {
        self.gamma
    }

    /// Γ̄.
    pub fn big_gamma(&self) -> f64 {
        self.big_gamma
    }

    /// Minimises the energy by linear finite elements and Newton's method.
    pub fn solve_static(&self, length: f64) -> Result<Solution, Error> {
        equilibrium::solve(self, limits::LENGTH.check(length)?, Tilt::NONE)
    }

    /// As [`Self::solve_static`], with a boundary energy that depends on the boundary's tilt.
    pub fn solve_oriented(&self, length: f64, twins: Orientation) -> Result<Solution, Error> {
        equilibrium::solve(self, limits::LENGTH.check(length)?, twins.tilt())
    }

    /// The exact minimiser.
    pub fn closed_form(&self, length: f64) -> Result<ClosedForm, Error> {
        ClosedForm::new(self.gamma, self.big_gamma, length)
    }

    /// The exact energy of the profile that is straight between the points `(x, h)`.
    ///
    /// `x` starts at 0 and strictly increases to `L`, and `h` is positive.
    pub fn profile_energy(&self, x: &[f64], h: &[f64]) -> Result<Energy, Error> {
        polyline::check(x, h)?;
        Ok(polyline::energy(self, x, h))
    }

    /// `h''` where the dissipative force is `resistance / h`.
    pub(crate) fn curvature(&self, resistance: f64, h: f64) -> f64 {
        (resistance * h - 2.0 * self.gamma) / (h * h)
    }
}
