//! Full linear elasticity of twins against austenite, by Khachaturyan's method.
//!
//! It assumes small strains, one stiffness for both phases, and a flat interface. docs/elasticity.md
//! derives what is computed here.

mod descent;
mod field;
mod modes;
mod needles;
mod plate;
mod stiffness;

pub use descent::NeedleDescent;
pub use field::StrainField;
pub use needles::Needles;
pub use stiffness::Stiffness;

use crate::{Error, limits, material::PAPER_SLOPE_FACTOR};
use modes::{Mode, Waves};
use nalgebra::Vector3;
use plate::Plate;
use std::f64::consts::PI;

/// How far from 1 a unit vector's length may be, for the digits that tables leave out.
const UNIT_TOLERANCE: f64 = 0.01;
/// How many harmonics the energy takes for each width of the thinnest twin in a period.
const HARMONICS_A_TWIN: f64 = 6.0;
/// As fine a pattern as a field of 1,024 rows resolves.
const MOST_HARMONICS: usize = 3072;

/// The elastic response of one interface between austenite and twinned martensite.
///
/// Energy densities are in the stiffness's unit, and lengths in the plate's half-width.
///
/// ```
/// use twin_branching_solver::{Elasticity, Needles, Stiffness};
///
/// let (m, n) = ([-0.6345, 0.2607, -0.7276], [-0.2282, 0.6885, -0.6885]);
/// let (a, megapascals) = ([0.0056, 0.1832, 0.1786], Stiffness::isotropic(70e3, 0.3)?);
/// let cualni = Elasticity::new(0.6992, m, n, a, megapascals)?;
/// assert!((cualni.misfit_factor() - 10.8).abs() < 0.05);
/// let branched = cualni.energy(&Needles::new(0.174, &[0.6, 0.2, 0.06])?)?;
/// assert!(branched < 0.3 * cualni.energy(&Needles::new(0.174, &[])?)?);
/// # Ok::<(), twin_branching_solver::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Elasticity {
    lambda: f64,
    alpha: f64,
    slope: f64,
    taper_stiffness: f64,
    misfit_factor: f64,
    modes: [Mode; 3],
}

impl Elasticity {
    /// Takes a [`HabitPlane`](crate::HabitPlane)'s fraction and vectors, in the stiffness's axes.
    ///
    /// The needles are of the variant whose fraction is `1 − lambda`.
    pub fn new(
        lambda: f64,
        m: [f64; 3],
        n: [f64; 3],
        a: [f64; 3],
        stiffness: Stiffness,
    ) -> Result<Self, Error> {
        limits::LAMBDA.check(lambda)?;
        let (m, n, a) = (unit("m", m)?, unit("n", n)?, Vector3::from(a));
        limits::TWINNING_SHEAR.check(a.norm())?;
        let alpha = limits::ALPHA.check(m.cross(&n).norm().min(1.0))?;
        // The plate has both faces, so m may point either way.
        let m = m * m.dot(&n).signum();
        let waves = Waves::new(stiffness, [m, n, a], alpha);
        let modes = waves.modes().ok_or(Error::NotConverged { length: 1.0 })?;
        let integral = 2.0 * PI * modes.iter().map(|mode| mode.energy.re).sum::<f64>();
        Ok(Self {
            lambda,
            alpha,
            slope: m.dot(&n) / alpha,
            taper_stiffness: waves.cost(0.0).max(0.0),
            misfit_factor: sawtooth_series(lambda) * integral / (4.0 * PI.powi(4)),
            modes,
        })
    }

    /// Γ: twins of spacing `h` store `Γ·h` per area of a flat interface.
    pub fn misfit_factor(&self) -> f64 {
        self.misfit_factor
    }

    /// β: the stiffness against a slow taper of the twins.
    pub fn taper_stiffness(&self) -> f64 {
        self.taper_stiffness
    }

    /// The 1D model's `A = βλ(1 − λ)²/(4κ²)`, with the paper's κ = 2/3.
    pub fn branching_modulus(&self) -> f64 {
        self.taper_stiffness
            * self.lambda
            * ((1.0 - self.lambda) / (2.0 * PAPER_SLOPE_FACTOR)).powi(2)
    }

    /// `c = |m·n|/α`. At a distance `x` from the interface, a twin boundary has `y + c·x` constant.
    pub fn slope(&self) -> f64 {
        self.slope
    }

    /// The elastic energy of a plate in austenite, per area of one face.
    pub fn energy(&self, needles: &Needles) -> Result<f64, Error> {
        let period = 2 * needles.at_interface();
        let count = self.samples(needles, HARMONICS_A_TWIN).next_multiple_of(period);
        if count > MOST_HARMONICS {
            return Err(Error::Unresolved {
                what: "harmonics",
                needed: count,
                available: MOST_HARMONICS,
            });
        }
        let plate = self.plate(needles);
        let mut energy = self.misfit_factor * needles.finest_spacing();
        for harmonic in 1..=count {
            let q = plate.wave_number(harmonic);
            let work = |mode: &Mode| (mode.energy * plate.work(harmonic, mode.decay * q)).re / q;
            // The terms fall as 1/j², so all that are left out add up to the last half of these.
            let weight = if 2 * harmonic > count { 2.0 } else { 1.0 };
            energy += weight * self.modes.iter().map(work).sum::<f64>();
        }
        Ok(energy)
    }

    fn plate(&self, needles: &Needles) -> Plate {
        Plate::new(needles, 1.0 - self.lambda)
    }

    /// How many it takes in one period `h₀` to put so many across the thinnest twin at the interface.
    fn samples(&self, needles: &Needles, across_a_twin: f64) -> usize {
        let thinnest = self.lambda.min(1.0 - self.lambda) / needles.at_interface() as f64;
        (across_a_twin / thinnest).ceil() as usize
    }
}

fn unit(name: &'static str, components: [f64; 3]) -> Result<Vector3<f64>, Error> {
    let vector = Vector3::from(components);
    let length = vector.norm();
    let is_unit = (length - 1.0).abs() <= UNIT_TOLERANCE;
    is_unit.then(|| vector / length).ok_or(Error::NotUnitVector { name, length })
}

/// `Σ sin²(πjλ)/j³`. Beyond the terms that are summed, the numerator is taken at its mean.
fn sawtooth_series(lambda: f64) -> f64 {
    let count = (100.0 / lambda.min(1.0 - lambda)).ceil();
    let term = |j: f64| (PI * j * lambda).sin().powi(2) / j.powi(3);
    (1..=count as u32).map(f64::from).map(term).sum::<f64>() + 0.25 / (count + 0.5).powi(2)
}
