use crate::{Error, Orientation, limits};

/// An alloy's elastic and crystallographic constants, which fix the model's units.
///
/// Quantities are in SI units. Each `*_scale` is the physical value that a dimensionless 1 means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    shear_modulus: f64,
    g2: f64,
    twins: Orientation,
    slope_factor: f64,
}

/// The paper's ratio of `|h'|` to a cell's `h_i/L_i`.
pub(crate) const PAPER_SLOPE_FACTOR: f64 = 2.0 / 3.0;

impl Material {
    /// `shear_modulus` is μ in Pa, and `g2` is `½(|a|² + (a·m)²)`.
    pub fn new(shear_modulus: f64, g2: f64, twins: Orientation) -> Result<Self, Error> {
        Ok(Self {
            shear_modulus: limits::positive("mu").check(shear_modulus)?,
            g2: limits::positive("g2").check(g2)?,
            twins,
            slope_factor: PAPER_SLOPE_FACTOR,
        })
    }

    /// Replaces the factor 2/3 in `A`.
    pub fn with_slope_factor(self, factor: f64) -> Result<Self, Error> {
        Ok(Self { slope_factor: limits::SLOPE_FACTOR.check(factor)?, ..self })
    }

    /// `A` in J/m³, which is also the scale of Γ.
    pub fn branching_modulus(&self) -> f64 {
        let Orientation { lambda, alpha } = self.twins;
        self.shear_modulus * lambda * (1.0 - lambda).powi(3) * alpha * alpha * self.g2
            / (4.0 * self.slope_factor.powi(2))
    }

    /// The twin boundary energy γ in J/m², for a domain that grows to `max_length` metres.
    pub fn boundary_energy_scale(&self, max_length: f64) -> f64 {
        self.twins.alpha * self.branching_modulus() * max_length
    }

    /// The threshold r̂ in Pa.
    pub fn threshold_scale(&self) -> f64 {
        2.0 * self.branching_modulus() / (3.0 * (1.0 - self.twins.lambda))
    }
}
