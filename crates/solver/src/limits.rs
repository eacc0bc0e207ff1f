//! The range of each parameter. Accuracy and convergence are tested throughout them.

use crate::Error;

/// A named closed range.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// The name that errors use.
    pub name: &'static str,
    /// The least value, zero apart.
    pub min: f64,
    /// The greatest value.
    pub max: f64,
    /// Whether zero is accepted too.
    pub allows_zero: bool,
}

impl Limit {
    const fn new(name: &'static str, min: f64, max: f64) -> Self {
        Self { name, min, max, allows_zero: false }
    }

    /// Returns `value` if it is within the limit, which NaN never is.
    pub fn check(self, value: f64) -> Result<f64, Error> {
        if (self.min..=self.max).contains(&value) || (self.allows_zero && value == 0.0) {
            Ok(value)
        } else {
            Err(Error::OutOfRange { limit: self, value })
        }
    }
}

/// γ̄ at `L = L_max`: the twin boundary energy.
pub const GAMMA: Limit = Limit::new("gamma", 1e-8, 1.0);
/// Γ̄: the micro-strain energy factor of the interface.
pub const BIG_GAMMA: Limit = Limit::new("Gamma", 0.01, 10.0);
/// r̄: the rate-independent threshold.
pub const THRESHOLD: Limit = Limit { allows_zero: true, ..Limit::new("r", 1e-5, 1.0) };
/// η̄: the viscosity times the interface's speed, over `A`.
pub const RATE: Limit = Limit::new("rate", 1e-4, 1.0);
/// The domain's length, in `L_max`.
pub const LENGTH: Limit = Limit::new("L", 0.01, 1.0);
/// λ: the volume fraction of the variant that is split by branching.
pub const LAMBDA: Limit = Limit::new("lambda", 1e-3, 0.999);
/// α: the sine of the angle between the twin planes and the interface.
pub const ALPHA: Limit = Limit::new("alpha", 0.01, 1.0);
/// The ratio of `|h'|` to a cell's `h_i/L_i`, which the paper takes as 2/3.
pub const SLOPE_FACTOR: Limit = Limit::new("factor", 0.5, 1.0);
/// The number of elements, as a multiple of the default.
pub const RESOLUTION: Limit = Limit::new("resolution", 0.5, 100.0);
/// Each eigenvalue of a transformation stretch.
pub const PRINCIPAL_STRETCH: Limit = Limit::new("each principal value of stretch", 0.5, 2.0);
/// The monoclinic angle, in degrees.
pub const MONOCLINIC_ANGLE: Limit = Limit::new("beta", 60.0, 120.0);
/// Poisson's ratio of an isotropic crystal.
pub const POISSON: Limit = Limit::new("Poisson's ratio", -0.9, 0.495);
/// The spacing `h₀` of a pattern of needles, in the plate's half-width.
pub const NEEDLE_SPACING: Limit = Limit::new("spacing", 1e-4, 2.0);
/// The distance of a generation's tips from the interface, in the plate's half-width.
pub const TIP: Limit = Limit::new("each tip", 1e-6, 1.0);
/// The most generations in a pattern of needles.
pub const MOST_GENERATIONS: usize = 5;
/// The most points in a drawn profile, or in a table of measurements.
pub const MOST_POINTS: usize = 100_000;

pub(crate) const TWINNING_SHEAR: Limit = Limit::new("the length of a", 1e-6, 10.0);
pub(crate) const FIELD_DEPTH: Limit = Limit::new("depth", 1e-10, 1.0);
/// Between a crystal's stiffest strain and its softest.
pub(crate) const MOST_STIFFNESS_RATIO: f64 = 1000.0;

/// Any quantity that only has to be positive and far from overflow.
pub(crate) const fn positive(name: &'static str) -> Limit {
    Limit::new(name, 1e-15, 1e15)
}
