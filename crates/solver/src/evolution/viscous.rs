//! The viscous law, by BDF2 in time on a mesh that moves with the interface.
//!
//! The layer at the interface is far thinner than a step, so `ḣ` at fixed `x` is taken as the
//! rate at a node less the node's velocity times `h'`.

use super::{Motion, Zone, stepping::Rates};
use crate::element::{Node, nodes_from};
use crate::equilibrium::{add_energy_gradient, solve_on};
use crate::newton::{self, Row};
use crate::{Error, Model, Profile, limits, orientation::Tilt};

/// The change in `ln(distance)` across an element.
const FINENESS: f64 = 0.05;
/// The share of an e-fold that the elements at the free end span, relative to the rest.
const FREE_END_REFINEMENT: f64 = 0.25;

/// How far a step may take `h` from its linear prediction, as a share of `h`.
const PREDICTION_ERROR: f64 = 4e-3;
/// As a share of `L`.
const LARGEST_STEP: f64 = 0.04;
/// Steps need not shrink below this share of the travel since the reversal.
const SMALLEST_STEP: f64 = 0.005;

#[derive(Clone, Debug)]
pub(super) struct Viscous {
    model: Model,
    rate: f64,
    direction: f64,
    /// The thinnest that the layer at the interface can be.
    layer: f64,
    /// Each node's share of `ln(1 + L/layer)`, from 1 at the free end to 0 at the interface.
    levels: Vec<f64>,
    mesh: Mesh,
    h: Vec<f64>,
    /// The last step's length, or 0 after a reversal, and what it added to `h`.
    last_step: f64,
    last_change: Vec<f64>,
    /// The longest step that the last one's prediction error allows.
    smooth_step: f64,
    /// `ḣ` at fixed `x`; empty before the first step.
    h_rate: Vec<f64>,
}

#[derive(Clone, Debug, Default)]
struct Mesh {
    length: f64,
    distances: Vec<f64>,
    widths: Vec<f64>,
}

/// A node's `ḣ = own·change + lag − velocity·h'`, with `h' = left·Δh_left + right·Δh_right`.
#[derive(Clone, Copy, Default)]
struct Stencil {
    weight: f64,
    own: f64,
    lag: f64,
    velocity: f64,
    left: f64,
    right: f64,
}

impl Viscous {
    pub fn new(model: Model, rate: f64, start: &Profile) -> Result<Self, Error> {
        let slope = model.big_gamma;
        let finest_at_rest = model.closed_form(limits::LENGTH.min)?.h_l();
        let finest = finest_at_rest.min(2.0 * model.gamma / (slope * (rate + 0.5 * slope)));
        let layer = finest / slope.max(rate);
        let mut law = Self {
            model,
            rate,
            direction: 0.0,
            layer,
            levels: levels((limits::LENGTH.max / layer).ln_1p(), FINENESS / model.resolution),
            mesh: Mesh::default(),
            h: Vec::new(),
            last_step: 0.0,
            last_change: Vec::new(),
            smooth_step: f64::INFINITY,
            h_rate: Vec::new(),
        };
        let length = start.length();
        law.mesh = law.mesh_at(length);
        let guess: Vec<f64> =
            law.mesh.distances.iter().map(|&d| start.spacing_at_distance(d)).collect();
        let (nodes, _) = solve_on(&model, &law.mesh.widths, &guess, Tilt::NONE)
            .ok_or(Error::NotConverged { length })?;
        law.h = nodes.iter().map(|node| node.h).collect();
        law.last_change = vec![0.0; nodes.len()];
        Ok(law)
    }

    fn mesh_at(&self, length: f64) -> Mesh {
        let span = (length / self.layer).ln_1p();
        let distances: Vec<f64> =
            self.levels.iter().map(|level| self.layer * (span * level).exp_m1()).collect();
        let widths = std::iter::once(0.0)
            .chain(distances.windows(2).map(|pair| pair[0] - pair[1]))
            .collect();
        Mesh { length, distances, widths }
    }

    pub fn nodes(&self) -> Vec<Node> {
        nodes_from(&self.mesh.widths, &self.h, [0.0, -self.model.big_gamma])
    }

    pub fn zones(&self) -> Vec<Zone> {
        let mut zones: Vec<Zone> = Vec::new();
        for (rates, distance) in self.h_rate.windows(2).zip(&self.mesh.distances[1..]) {
            let (motion, end) = (Motion::of(rates[0] + rates[1]), self.mesh.length - distance);
            match zones.last_mut() {
                Some(zone) if zone.motion == motion => zone.end = end,
                last => {
                    let start = last.map_or(0.0, |zone| zone.end);
                    zones.push(Zone { start, end, motion });
                }
            }
        }
        zones
    }

    pub fn turn(&mut self, direction: f64) {
        (self.direction, self.last_step, self.smooth_step) = (direction, 0.0, f64::INFINITY);
    }

    /// Unlike the rate-independent law, this one carries the error of every step along.
    pub fn longest_step(&self, leg_travel: f64) -> f64 {
        self.smooth_step.max(SMALLEST_STEP * leg_travel).min(LARGEST_STEP * self.mesh.length)
    }

    /// Solves at `length`, and keeps the result if it converged and `judge` accepts it.
    pub fn try_step(
        &mut self,
        length: f64,
        iterations: &mut u64,
        judge: &mut dyn FnMut(f64, Rates) -> bool,
    ) -> bool {
        let step = (length - self.mesh.length).abs();
        // BDF2 needs a previous step of like size; a ratio of zero is backward Euler.
        let ratio = if step < 3.0 * self.last_step { step / self.last_step } else { 0.0 };
        let mesh = self.mesh_at(length);
        let stencils = self.stencils(&mesh, step, ratio);
        let guess =
            self.last_change.iter().zip(&self.h).map(|(change, h)| (ratio * change).max(-0.5 * h));
        let solved = newton::solve(&self.h, guess.collect(), |h, change, rows| {
            add_energy_gradient(&self.model, Tilt::NONE, &mesh.widths, h, rows);
            self.add_drag(&stencils, h, change, rows);
        });
        let Some(root) = solved else { return false };
        *iterations += u64::from(root.iterations);

        let mut rates = Rates { force: 2.0 * self.model.gamma / root.h[0], power: 0.0 };
        let mut h_rate = Vec::with_capacity(root.h.len());
        for (i, stencil) in stencils.iter().enumerate() {
            let (slope, speed) = self.slope_and_rate(stencil, &root.h, &root.change, i);
            let drag = stencil.weight * self.rate * speed / root.h[i];
            rates.force -= drag * slope;
            rates.power += drag * speed;
            h_rate.push(speed);
        }
        let accepted = judge(length, rates);
        if accepted {
            let miss = |i: usize| (root.change[i] - ratio * self.last_change[i]).abs() / root.h[i];
            let error = (0..root.h.len()).map(miss).fold(0.0, f64::max);
            self.smooth_step = if ratio > 0.0 {
                step * (PREDICTION_ERROR / error).sqrt()
            } else {
                self.smooth_step
            };
            (self.mesh, self.h, self.h_rate) = (mesh, root.h, h_rate);
            (self.last_step, self.last_change) = (step, root.change);
        }
        accepted
    }

    fn stencils(&self, mesh: &Mesh, step: f64, ratio: f64) -> Vec<Stencil> {
        let last = self.h.len() - 1;
        let own = (1.0 + 2.0 * ratio) / ((1.0 + ratio) * step);
        let memory = ratio * ratio / ((1.0 + ratio) * step);
        let stretch = 1.0 / (mesh.length + self.layer);
        let stencil = |i: usize| {
            let (inner, outer) = (mesh.widths[i], if i < last { mesh.widths[i + 1] } else { 0.0 });
            let velocity = self.direction
                * (1.0 - self.levels[i] * (mesh.distances[i] + self.layer) * stretch);
            let lag = -memory * self.last_change[i];
            let mut stencil =
                Stencil { weight: 0.5 * (inner + outer), own, lag, velocity, ..Stencil::default() };
            if i > 0 && i < last {
                let central = outer / (inner + outer);
                let upwind = if velocity > 0.0 { 0.0 } else { 1.0 };
                let share = central + self.upwinding(i, &stencil) * (upwind - central);
                (stencil.left, stencil.right) = (share / inner, (1.0 - share) / outer);
            }
            stencil
        };
        (0..=last).map(stencil).collect()
    }

    /// Nonzero only where advection outruns diffusion and the profile has a kink to ring at.
    fn upwinding(&self, i: usize, stencil: &Stencil) -> f64 {
        let peclet = self.rate * stencil.velocity.abs() * stencil.weight / self.h[i];
        if peclet <= 2.0 {
            return 0.0;
        }
        let chord = |i: usize| (self.h[i] - self.h[i - 1]) / self.mesh.widths[i];
        let (left, right) = (chord(i), chord(i + 1));
        (1.0 - 2.0 / peclet) * (right - left).abs() / (right.abs() + left.abs() + f64::MIN_POSITIVE)
    }

    fn slope_and_rate(&self, stencil: &Stencil, h: &[f64], change: &[f64], i: usize) -> (f64, f64) {
        let slope = match i {
            0 => 0.0,
            _ if i + 1 == h.len() => -self.model.big_gamma,
            _ => stencil.left * (h[i] - h[i - 1]) + stencil.right * (h[i + 1] - h[i]),
        };
        (slope, stencil.own * change[i] + stencil.lag - stencil.velocity * slope)
    }

    fn add_drag(&self, stencils: &[Stencil], h: &[f64], change: &[f64], rows: &mut [Row]) {
        for (i, (stencil, row)) in stencils.iter().zip(rows).enumerate() {
            let (_, speed) = self.slope_and_rate(stencil, h, change, i);
            let inverse = 1.0 / h[i];
            let drag = stencil.weight * self.rate * inverse;
            row.residual += drag * speed;
            row.diagonal += drag
                * (stencil.own
                    - stencil.velocity * (stencil.left - stencil.right)
                    - speed * inverse);
            row.lower += drag * stencil.velocity * stencil.left;
            row.upper -= drag * stencil.velocity * stencil.right;
        }
    }
}

/// Levels for a mesh that spans `e_folds`: even, but closer over the last e-fold at the free end.
fn levels(e_folds: f64, fineness: f64) -> Vec<f64> {
    let span = e_folds.max(2.0);
    let mut from_free_end = vec![0.0];
    let mut reached: f64 = 0.0;
    while reached < span {
        reached += fineness * (FREE_END_REFINEMENT + 0.5 * reached).min(1.0);
        from_free_end.push(reached);
    }
    from_free_end.iter().map(|position| 1.0 - position / reached).collect()
}
