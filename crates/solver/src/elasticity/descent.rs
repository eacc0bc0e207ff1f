//! A descent to the needles of least energy, in steps short enough to watch.

use super::{Elasticity, Needles};
use crate::{Error, limits};

/// The change of a logarithm by which the energy's slope and curvature are taken.
const PROBE: f64 = 0.02;
/// The most that one step changes a logarithm.
const REACH: f64 = 0.4;
/// A sweep over the spacing and the tips that saves less than this share of the energy is the last.
const SETTLED: f64 = 2e-5;
/// The best layers lengthen as this power of the spacing, so the tips follow a change of it.
const LAYER_EXPONENT: f64 = 1.5;
/// A new generation's tip starts at this share of the last one's distance.
const NEW_TIP: f64 = 0.3;
/// Needles shorter than this share of their spacing never pay. Held at it, they lose to having none.
const SHORTEST: f64 = 0.05;
/// A start that has not settled after so many steps is far off, and counting up is the shorter way.
const MOST_STEPS_FROM_START: usize = 60;

/// Lowers the sum of the boundaries' energy and the elastic energy.
///
/// It first moves the spacing and the tips that it is given. Then it does the same for no needles,
/// one generation, two and so on, for as long as one more pays. The pattern on show is the best so
/// far, so its energy never rises.
#[derive(Clone, Debug)]
pub struct NeedleDescent {
    elasticity: Elasticity,
    gamma: f64,
    best: Priced,
    /// None once the descent has ended.
    trial: Option<Priced>,
    /// What the next step moves: the spacing at 0, and then each tip.
    coordinate: usize,
    steps: usize,
    total_before_sweep: f64,
    /// The least total with one generation fewer, once the generations are being counted up.
    total_with_fewer: Option<f64>,
}

#[derive(Clone, Debug)]
struct Priced {
    needles: Needles,
    total: f64,
}

impl NeedleDescent {
    /// `gamma` is γ/α, as for [`Needles::boundary_energy`].
    pub fn new(elasticity: Elasticity, gamma: f64, needles: Needles) -> Result<Self, Error> {
        let boundaries = needles.boundary_energy(limits::positive("gamma").check(gamma)?);
        let best = Priced { total: boundaries + elasticity.energy(&needles)?, needles };
        Ok(Self {
            elasticity,
            gamma,
            trial: Some(best.clone()),
            coordinate: 0,
            steps: 0,
            total_before_sweep: best.total,
            total_with_fewer: None,
            best,
        })
    }

    /// The best pattern so far.
    pub fn needles(&self) -> &Needles {
        &self.best.needles
    }

    /// Its energy per area of one face.
    pub fn total(&self) -> f64 {
        self.best.total
    }

    /// Moves one number, which takes three energies. Tells whether the descent has ended.
    pub fn step(&mut self) -> bool {
        let Some(trial) = self.trial.take() else { return true };
        let trial = self.improved(trial);
        if trial.total < self.best.total {
            self.best = trial.clone();
        }
        self.coordinate = (self.coordinate + 1) % (trial.needles.tips().len() + 1);
        self.steps += 1;
        let is_far_off = self.total_with_fewer.is_none() && self.steps >= MOST_STEPS_FROM_START;
        let is_settled = self.coordinate == 0
            && (is_far_off || trial.total > (1.0 - SETTLED) * self.total_before_sweep);
        self.trial = if is_settled { self.next_trial(&trial) } else { Some(trial) };
        if let Some(trial) = self.trial.as_ref().filter(|_| self.coordinate == 0) {
            self.total_before_sweep = trial.total;
        }
        self.trial.is_none()
    }

    fn next_trial(&mut self, settled: &Priced) -> Option<Priced> {
        let (spacing, tips) = (settled.needles.spacing(), settled.needles.tips());
        let Some(with_fewer) = self.total_with_fewer else {
            self.total_with_fewer = Some(f64::INFINITY);
            let unbranched = (2.0 * self.gamma / self.elasticity.misfit_factor()).sqrt();
            return self.priced(unbranched, &[]);
        };
        self.total_with_fewer = Some(settled.total);
        let tip = NEW_TIP * tips.last().unwrap_or(&1.0);
        (settled.total < with_fewer).then(|| self.priced(spacing, &[tips, &[tip]].concat()))?
    }

    /// By a parabola through three energies along the present coordinate.
    fn improved(&self, trial: Priced) -> Priced {
        let [behind, ahead] = [-PROBE, PROBE].map(|change| self.moved(&trial.needles, change));
        let change = match (&behind, &ahead) {
            (Some(behind), Some(ahead)) => {
                let slope = (ahead.total - behind.total) / (2.0 * PROBE);
                let curvature = (ahead.total + behind.total - 2.0 * trial.total) / PROBE.powi(2);
                (-slope / curvature.max(f64::MIN_POSITIVE)).clamp(-REACH, REACH)
            }
            (None, _) => REACH,
            (_, None) => -REACH,
        };
        let vertex = self.moved(&trial.needles, change);
        let lower =
            |best: Priced, other: Priced| if other.total < best.total { other } else { best };
        [behind, ahead, vertex].into_iter().flatten().fold(trial, lower)
    }

    /// A layer that lengthens pushes the older tips ahead of it, as far as the plate's middle.
    fn moved(&self, needles: &Needles, change: f64) -> Option<Priced> {
        let (mut spacing, mut tips) = (needles.spacing(), needles.tips().to_vec());
        if let Some(generation) = self.coordinate.checked_sub(1) {
            let layer = tips[generation] - tips.get(generation + 1).unwrap_or(&0.0);
            tips[..=generation].iter_mut().for_each(|tip| *tip += layer * change.exp_m1());
        } else {
            spacing = within_limit(spacing * change.exp());
            let factor = (spacing / needles.spacing()).powf(LAYER_EXPONENT);
            tips.iter_mut().for_each(|tip| *tip *= factor);
        }
        let overshoot = tips.first().map_or(1.0, |oldest| oldest.max(1.0));
        tips.iter_mut().for_each(|tip| *tip /= overshoot);
        self.priced(spacing, &tips)
    }

    /// None for a pattern that is beyond the limits.
    fn priced(&self, spacing: f64, tips: &[f64]) -> Option<Priced> {
        let needles = Needles::new(within_limit(spacing), tips).ok()?;
        if tips.last().is_some_and(|tip| *tip < SHORTEST * needles.finest_spacing()) {
            return None;
        }
        let total = needles.boundary_energy(self.gamma) + self.elasticity.energy(&needles).ok()?;
        Some(Priced { needles, total })
    }
}

fn within_limit(spacing: f64) -> f64 {
    spacing.clamp(limits::NEEDLE_SPACING.min, limits::NEEDLE_SPACING.max)
}
