//! The stiffness of a cubic crystal, in its own axes.

use crate::{Error, limits};
use nalgebra::{Complex, Matrix3, Vector3};

type C64 = Complex<f64>;

/// Elastic constants that are stable. Results are in their unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stiffness {
    c11: f64,
    c12: f64,
    c44: f64,
}

impl Stiffness {
    /// Refuses constants under which some strain would cost nothing, or next to nothing.
    pub fn cubic(c11: f64, c12: f64, c44: f64) -> Result<Self, Error> {
        let moduli = [
            (c11 + 2.0 * c12, "C₁₁ + 2C₁₂", "a change of volume"),
            (c11 - c12, "C₁₁ − C₁₂", "a shear on a {110} plane"),
            (2.0 * c44, "C₄₄", "a shear on a cube face"),
        ];
        let stiffest = moduli.iter().map(|modulus| modulus.0).fold(0.0, f64::max);
        for (value, modulus, strain) in moduli {
            if value.is_nan() || value <= stiffest / limits::MOST_STIFFNESS_RATIO {
                return Err(Error::UnstableStiffness { modulus, strain, is_marginal: value > 0.0 });
            }
        }
        limits::positive("c11").check(c11)?;
        Ok(Self { c11, c12, c44 })
    }

    /// From the shear modulus μ and Poisson's ratio.
    pub fn isotropic(shear_modulus: f64, poisson: f64) -> Result<Self, Error> {
        let mu = limits::positive("mu").check(shear_modulus)?;
        let lame = 2.0 * mu * limits::POISSON.check(poisson)? / (1.0 - 2.0 * poisson);
        Self::cubic(lame + 2.0 * mu, lame, mu)
    }

    pub(super) fn stress(&self, strain: &Matrix3<C64>) -> Matrix3<C64> {
        let pressure = strain.trace() * self.c12;
        Matrix3::from_fn(|i, j| match i == j {
            true => pressure + strain[(i, i)] * (self.c11 - self.c12),
            false => strain[(i, j)] * 2.0 * self.c44,
        })
    }

    /// `k·C·k`.
    pub(super) fn acoustic_tensor(&self, k: &Vector3<C64>) -> Matrix3<C64> {
        Matrix3::from_fn(|i, j| match i == j {
            true => k.dot(k) * self.c44 + k[i] * k[i] * (self.c11 - self.c44),
            false => k[i] * k[j] * (self.c12 + self.c44),
        })
    }

    /// Six linear measures of a strain, whose squares add up to its energy density `½ε:C:ε`.
    pub(super) fn energy_coordinates(&self, strain: &Matrix3<C64>) -> [C64; 6] {
        let [x, y, z] = [0, 1, 2].map(|i| strain[(i, i)]);
        let (tetragonal, face) = (self.c11 - self.c12, (2.0 * self.c44).sqrt());
        [
            (x + y + z) * ((self.c11 + 2.0 * self.c12) / 6.0).sqrt(),
            (x - y) * (tetragonal / 4.0).sqrt(),
            (x + y - z * 2.0) * (tetragonal / 12.0).sqrt(),
            strain[(1, 2)] * face,
            strain[(0, 2)] * face,
            strain[(0, 1)] * face,
        ]
    }
}
