//! Where the nodes go. The static and the rate-independent solver share one grading rule,
//! so that their discretisation errors match and a cycle leaves equilibrium without a jump.

use crate::{ClosedForm, Model};

/// About the change in `ln h` across an element.
const FINENESS: f64 = 0.05;
/// Refines where the slope changes quickly, which sets the error in `h_L`.
const TURNING_WEIGHT: f64 = 2.5;

/// Gives an element's width from the solution at its first node.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grading {
    pub fineness: f64,
    /// The weights of `h'²`, `|h·h''|` and `(h·h'')²` in [`Self::density_squared`].
    steepness: f64,
    curving: f64,
    turning: f64,
    /// With `plateau_exit`, resolves the exponential tails of a plateau, where `h'' ≈ 0`.
    plateau: f64,
    plateau_exit: f64,
}

impl Grading {
    pub fn new(model: &Model, threshold: f64) -> Self {
        let fineness = FINENESS / model.resolution;
        let scale = fineness.powi(-2);
        Self {
            fineness,
            steepness: scale * 0.5,
            curving: scale,
            turning: scale * (TURNING_WEIGHT / model.big_gamma).powi(2),
            plateau: scale * 0.03 * threshold,
            plateau_exit: scale * 0.5 * threshold / model.big_gamma,
        }
    }

    /// The square of `h/width`, from `h'` and `bending = h·h''`.
    pub fn density_squared(&self, slope: f64, bending: f64) -> f64 {
        let from_slope = slope * (self.steepness * slope - self.plateau_exit);
        let from_bending = bending.abs() * (self.curving + self.turning * bending.abs());
        from_slope + (self.plateau + from_bending)
    }

    pub fn width(&self, h: f64, slope: f64, curvature: f64) -> f64 {
        h / self.density_squared(slope, curvature * h).sqrt()
    }
}

/// The static mesh's widths, with the closed form at its nodes as Newton's starting point.
pub(crate) fn graded(model: &Model, exact: &ClosedForm, length: f64) -> (Vec<f64>, Vec<f64>) {
    let grading = Grading::new(model, 0.0);
    let (h0, end) = (exact.h0(), exact.t_interface);
    let (mut widths, mut spacings) = (vec![0.0], vec![h0]);
    let (mut t, mut h) = (0.0, h0);
    while t < end {
        let wanted = grading.width(h, -model.big_gamma * t / end, model.curvature(0.0, h));
        let step = wanted / exact.stretching(t + 0.5 * wanted / exact.stretching(t));
        // A last element much thinner than this would spoil the matrix's conditioning.
        let next = if t + 1.001 * step < end { t + step } else { end };
        widths.push((next - t) * exact.stretching(0.5 * (t + next)));
        (t, h) = (next, h0 / (1.0 + next * next));
        spacings.push(h);
    }
    let scale = length / widths.iter().sum::<f64>();
    widths.iter_mut().for_each(|width| *width *= scale);
    (widths, spacings)
}
