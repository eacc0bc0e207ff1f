//! The self-similar construction of Seiner et al. (2020), as the paper's section 2.2 gives it.

use crate::{
    Energy, Error, Model, Orientation, limits, material::PAPER_SLOPE_FACTOR, roots::root_above,
};

/// How the boundaries of a branching cell are charged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SurfaceEstimate {
    /// As if they all lay in the twin plane.
    Simple,
    /// With their tilt and extra length.
    Full,
}

/// The discrete model, in which the spacing halves from one layer to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DiscreteModel {
    model: Model,
    twins: Orientation,
    surface: SurfaceEstimate,
    slope_factor: f64,
}

/// The construction of least energy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DiscreteSolution {
    /// The spacing in the unbranched layer. Layer `i` ends with `h0/2^i`.
    pub h0: f64,
    /// The layers' lengths, starting with the unbranched one at the free end.
    pub layers: Vec<f64>,
    /// The energy and its contributions.
    pub energy: Energy,
}

impl DiscreteSolution {
    /// The number of branching generations, `N`.
    pub fn generations(&self) -> usize {
        self.layers.len() - 1
    }

    /// The spacing at the interface.
    pub fn h_l(&self) -> f64 {
        halved(self.h0, self.generations())
    }
}

impl DiscreteModel {
    /// The discrete counterpart of `model`.
    pub fn new(model: Model, twins: Orientation, surface: SurfaceEstimate) -> Self {
        Self { model, twins, surface, slope_factor: PAPER_SLOPE_FACTOR }
    }

    /// For a model whose unit `A` was formed with another factor than 2/3.
    pub fn with_slope_factor(self, factor: f64) -> Result<Self, Error> {
        Ok(Self { slope_factor: limits::SLOPE_FACTOR.check(factor)?, ..self })
    }

    /// Minimises over `N`, `h₀` and the layer lengths.
    pub fn solve(&self, length: f64) -> Result<DiscreteSolution, Error> {
        let continuous = self.model.closed_form(limits::LENGTH.check(length)?)?;
        let best_for = |generations| self.best_for(generations, length, continuous.h0());
        // The energy has one minimum in N, near the continuous model's.
        let mut best = best_for(continuous.generations() as usize);
        for change in [1, -1] {
            while let Some(next) = best.generations().checked_add_signed(change).map(best_for)
                && next.energy.total() < best.energy.total()
            {
                best = next;
            }
        }
        let filled = (best.layers.iter().sum::<f64>() / length - 1.0).abs() < 1e-9;
        if filled { Ok(best) } else { Err(Error::NotConverged { length }) }
    }

    /// The energy is convex in `ln h₀`, so its derivative has one root.
    fn best_for(&self, generations: usize, length: f64, guess: f64) -> DiscreteSolution {
        let arrange = |ln_h0: f64| self.arrange(generations, length, ln_h0.exp());
        arrange(root_above(guess.ln() - 12.0, guess.ln(), |ln_h0| arrange(ln_h0).1)).0
    }

    /// The best layers for this `h0`, and a number with the sign of `dΦ/dh₀`.
    fn arrange(&self, generations: usize, length: f64, h0: f64) -> (DiscreteSolution, f64) {
        let gamma = self.model.gamma;
        let (fork_energy, tilt_energy) = self.full_estimate_terms();
        let strain = |h: f64| 0.5 * (self.slope_factor * h).powi(2);
        let spacings = || (1..=generations).map(|i| halved(h0, i));
        // `excess` is the Lagrange multiplier's distance below the unbranched energy density.
        let layer = |h: f64, excess: f64| {
            ((strain(h) + tilt_energy * h) / (2.0 * gamma * (1.0 / h - 1.0 / h0 + excess / h0)))
                .sqrt()
        };
        let branched = |excess: f64| spacings().map(|h| layer(h, excess)).sum::<f64>();
        let excess = if branched(0.0) <= length {
            0.0
        } else {
            root_above(0.0, 1.0, |u| (length / branched(u.exp_m1())).ln()).exp_m1()
        };

        let mut layers = vec![(length - branched(excess)).max(0.0)];
        let (mut elastic, mut tilted, mut flat) = (0.0, 0.0, 2.0 * gamma * layers[0] / h0);
        for h in spacings() {
            let width = layer(h, excess);
            layers.push(width);
            elastic += strain(h) / width;
            tilted += tilt_energy * h / width;
            flat += 2.0 * gamma * width / h;
        }
        let energy = Energy {
            elastic,
            interfacial: flat + tilted + fork_energy * generations as f64,
            microstrain: self.model.big_gamma * halved(h0, generations),
        };
        let imbalance = ((2.0 * elastic + tilted + energy.microstrain) / flat).ln();
        (DiscreteSolution { h0, layers, energy }, imbalance)
    }

    /// What the full estimate adds to a layer: a constant, and a multiple of `h_i/L_i`.
    fn full_estimate_terms(&self) -> (f64, f64) {
        if self.surface == SurfaceEstimate::Simple {
            return (0.0, 0.0);
        }
        let Orientation { lambda, alpha } = self.twins;
        let shear = (1.0 - lambda) * alpha;
        (self.model.gamma * shear * lambda, 0.5 * self.model.gamma * shear * shear * (1.0 + lambda))
    }
}

fn halved(h0: f64, times: usize) -> f64 {
    h0 / (1_u64 << times) as f64
}
