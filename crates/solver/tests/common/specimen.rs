//! Synthetic measurements of twin spacings.

use twin_branching_solver::ClosedForm;

/// A true profile in a domain of length 1, and where it is measured.
pub struct Specimen {
    pub gamma: f64,
    pub big_gamma: f64,
    pub distance: Vec<f64>,
    pub exact: Vec<f64>,
}

impl Specimen {
    pub fn new(gamma: f64, big_gamma: f64, [nearest, farthest]: [f64; 2], count: u32) -> Self {
        let place = |i| farthest * (nearest / farthest).powf(f64::from(i) / f64::from(count - 1));
        let distance: Vec<f64> = (0..count).map(place).collect();
        Self { gamma, big_gamma, exact: spacings(gamma, big_gamma, &distance), distance }
    }

    pub fn measure(&self, noise: f64, rng: &mut fastrand::Rng) -> Vec<f64> {
        let mut normal =
            || (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (std::f64::consts::TAU * rng.f64()).cos();
        self.exact.iter().map(|h| h * (noise * normal()).exp()).collect()
    }
}

pub fn spacings(gamma: f64, big_gamma: f64, distance: &[f64]) -> Vec<f64> {
    let exact = ClosedForm::new(gamma, big_gamma, 1.0).unwrap();
    distance.iter().map(|distance| exact.spacing_at(1.0 - distance)).collect()
}

pub fn holds([low, high]: [Option<f64>; 2], truth: f64) -> bool {
    low.is_none_or(|low| low <= truth) && high.is_none_or(|high| truth <= high)
}
