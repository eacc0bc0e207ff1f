//! A descent from any profile to the minimiser, paced for an animation.
//!
//! Each move is a linearised implicit step of the gradient flow of Φ in `ln h`: Newton's step with
//! a drag on every node. The drag sets the move's length and vanishes at the end. The known
//! minimiser gives the mesh and the pace, but never the direction.

use crate::{Energy, Error, Model, polyline};

/// The frames over which the way is spread. A few more then finish it.
const PACED_FRAMES: u32 = 80;
/// Several moves a frame let a thin layer at the interface form without holding up the rest.
const MOVES_PER_FRAME: u32 = 3;
/// No spacing changes by more than this fraction in one move, so that the linearisation holds.
const LARGEST_CHANGE: f64 = 0.3;
/// The descent ends when Newton's step would change no spacing by more than this fraction.
const TOLERANCE: f64 = 1e-6;
/// Keeps the curve smooth on its way where the minimiser is flat and needs few nodes.
const EVEN_ELEMENTS: u32 = 64;

/// A profile on its way down to the minimiser.
///
/// ```
/// use twin_branching_solver::{Model, Relaxation};
///
/// let model = Model::new(1e-3, 0.35)?;
/// let mut curve = Relaxation::new(model, &[0.0, 0.5, 1.0], &[0.05, 0.2, 0.1])?;
/// while !curve.step() {}
/// assert!(curve.energy().total() < 1.001 * model.closed_form(1.0)?.energy().total());
/// # Ok::<(), twin_branching_solver::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Relaxation {
    model: Model,
    x: Vec<f64>,
    h: Vec<f64>,
    /// Each node's share of the domain.
    shares: Vec<f64>,
    minimiser: Vec<f64>,
    moves: u32,
    converged: bool,
}

impl Relaxation {
    /// Starts from the points of [`Model::profile_energy`]. The last `x` must be within
    /// [`limits::LENGTH`](crate::limits::LENGTH).
    pub fn new(model: Model, x: &[f64], h: &[f64]) -> Result<Self, Error> {
        polyline::check(x, h)?;
        let length = x[x.len() - 1];
        let solution = model.solve_static(length)?.profile;
        let even: Vec<f64> =
            (0..=EVEN_ELEMENTS).map(|i| length * f64::from(i) / f64::from(EVEN_ELEMENTS)).collect();
        let mesh = union(x, &union(solution.x(), &even));

        let (mut spacings, mut minimiser, mut shares) = (Vec::new(), Vec::new(), Vec::new());
        for (i, &place) in mesh.iter().enumerate() {
            let right = x.partition_point(|&x| x < place).max(1);
            let fraction = (place - x[right - 1]) / (x[right] - x[right - 1]);
            spacings.push((1.0 - fraction) * h[right - 1] + fraction * h[right]);
            minimiser.push(solution.spacing_at_distance(length - place));
            let reach = mesh[(i + 1).min(mesh.len() - 1)] - mesh[i.saturating_sub(1)];
            shares.push(0.5 * reach / length);
        }
        Ok(Self { model, x: mesh, h: spacings, shares, minimiser, moves: 0, converged: false })
    }

    /// Advances by one frame, of about 80, and tells whether the minimiser has been reached.
    pub fn step(&mut self) -> bool {
        for _ in 0..MOVES_PER_FRAME {
            if !self.converged {
                self.descend();
            }
        }
        self.converged
    }

    /// The nodes, which include the starting profile's and never move.
    pub fn x(&self) -> &[f64] {
        &self.x
    }

    /// The spacing at each node now.
    pub fn h(&self) -> &[f64] {
        &self.h
    }

    /// The exact energy of the profile now. It never rises.
    pub fn energy(&self) -> Energy {
        polyline::energy(&self.model, &self.x, &self.h)
    }

    fn descend(&mut self) {
        let stride = self.stride();
        self.moves += 1;
        let pulls = self.pulls();
        let mut change = self.change_under(0.0, &pulls);
        let is_newton = self.fits(&change, stride);
        if !is_newton {
            change = self.longest_change_within(stride, &pulls);
        }
        let size = largest(&change);
        let lowered = self.move_by(&change, (LARGEST_CHANGE / size).min(1.0));
        // Φ is convex, so only rounding can keep a part of Newton's step from lowering it.
        self.converged = is_newton && (size < TOLERANCE || !lowered);
    }

    /// How far the next move may go, as a root mean square in `ln h`. It eases in and out.
    fn stride(&self) -> f64 {
        let paced_moves = PACED_FRAMES * MOVES_PER_FRAME;
        if self.moves >= paced_moves {
            return f64::INFINITY;
        }
        let still_to_go = |moves: u32| {
            let time = f64::from(moves) / f64::from(paced_moves);
            (1.0 - time) * (1.0 - time) * (1.0 + 2.0 * time)
        };
        let gaps: Vec<f64> =
            self.h.iter().zip(&self.minimiser).map(|(h, end)| (h / end).ln()).collect();
        self.mean_size(&gaps) * (1.0 - still_to_go(self.moves + 1) / still_to_go(self.moves))
    }

    /// The force with which the boundary energy pulls each spacing up.
    fn pulls(&self) -> Vec<f64> {
        let mut pulls = vec![0.0; self.h.len()];
        for i in 1..pulls.len() {
            let weight = 2.0 * self.model.gamma * (self.x[i] - self.x[i - 1]);
            pulls[i - 1] += weight * polyline::mean_inverse_fall(self.h[i - 1], self.h[i]);
            pulls[i] += weight * polyline::mean_inverse_fall(self.h[i], self.h[i - 1]);
        }
        pulls
    }

    /// Bisects on the logarithm of the drag, since more drag gives a shorter move.
    fn longest_change_within(&self, stride: f64, pulls: &[f64]) -> Vec<f64> {
        let ln_energy = self.energy().total().ln();
        let (mut too_little, mut enough) = (ln_energy - 40.0, ln_energy + 24.0);
        while enough - too_little > 0.02 {
            let middle = 0.5 * (too_little + enough);
            if self.fits(&self.change_under(middle.exp(), pulls), stride) {
                enough = middle;
            } else {
                too_little = middle;
            }
        }
        self.change_under(enough.exp(), pulls)
    }

    /// The relative change of each spacing in Newton's step with `drag`.
    ///
    /// The elements are eliminated as springs in series. Unlike the Thomas algorithm, that never
    /// divides by a width, so a drawn point may lie as close to a mesh node as it likes.
    fn change_under(&self, drag: f64, pulls: &[f64]) -> Vec<f64> {
        let (x, h) = (&self.x, &self.h);
        let last = h.len() - 1;
        let mut condensed = Vec::with_capacity(h.len());
        let (mut stiffness, mut force) = (0.0, 0.0);
        for i in 0..=last {
            stiffness += (2.0 * pulls[i] + drag * self.shares[i] / h[i]) / h[i];
            force += pulls[i];
            if i < last {
                let (width, rise) = (x[i + 1] - x[i], h[i + 1] - h[i]);
                let passed_on = 1.0 / (1.0 + width * stiffness);
                condensed.push((width * force + rise, passed_on));
                force = (force - stiffness * rise) * passed_on;
                stiffness *= passed_on;
            }
        }
        let mut shift = (force - self.model.big_gamma) / stiffness;
        let mut change = vec![shift / h[last]; h.len()];
        for (i, (offset, passed_on)) in condensed.into_iter().enumerate().rev() {
            shift = (shift + offset) * passed_on;
            change[i] = shift / h[i];
        }
        change
    }

    /// Takes `fraction` of the change, or less if need be, and tells whether the energy fell.
    fn move_by(&mut self, change: &[f64], mut fraction: f64) -> bool {
        let before = self.energy().total();
        for _ in 0..12 {
            let trial: Vec<f64> =
                self.h.iter().zip(change).map(|(h, change)| h + h * fraction * change).collect();
            if polyline::energy(&self.model, &self.x, &trial).total() < before {
                self.h = trial;
                return true;
            }
            fraction *= 0.5;
        }
        false
    }

    fn fits(&self, change: &[f64], stride: f64) -> bool {
        largest(change) <= LARGEST_CHANGE && self.mean_size(change) <= stride
    }

    /// The root mean square over the domain.
    fn mean_size(&self, values: &[f64]) -> f64 {
        values.iter().zip(&self.shares).map(|(v, share)| share * v * v).sum::<f64>().sqrt()
    }
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// Merges two increasing lists that end on the same number.
fn union(first: &[f64], second: &[f64]) -> Vec<f64> {
    let mut merged = Vec::new();
    let (mut i, mut j) = (0, 0);
    while i < first.len() && j < second.len() {
        let next = first[i].min(second[j]);
        merged.push(next);
        i += usize::from(first[i] == next);
        j += usize::from(second[j] == next);
    }
    merged
}
