//! The static problem by linear finite elements with nodal quadrature.

use crate::element::{Node, nodes_from};
use crate::newton::{self, Row};
use crate::{Energy, Error, Model, Profile, mesh, orientation::Tilt};

/// A minimiser of the energy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The twin spacing.
    pub profile: Profile,
    /// The energy and its contributions.
    pub energy: Energy,
    /// The number of Newton iterations.
    pub iterations: u32,
}

pub(crate) fn solve(model: &Model, length: f64, tilt: Tilt) -> Result<Solution, Error> {
    let (nodes, iterations) = solve_nodes(model, length, tilt)?;
    let energy = Energy::of(&nodes, model, tilt);
    Ok(Solution { profile: Profile::new(&nodes, length), energy, iterations })
}

pub(crate) fn solve_nodes(
    model: &Model,
    length: f64,
    tilt: Tilt,
) -> Result<(Vec<Node>, u32), Error> {
    let (widths, guess) = mesh::graded(model, &model.closed_form(length)?, length);
    solve_on(model, &widths, &guess, tilt).ok_or(Error::NotConverged { length })
}

/// The nodes of the minimiser on a given mesh, and the iterations it took.
pub(crate) fn solve_on(
    model: &Model,
    widths: &[f64],
    guess: &[f64],
    tilt: Tilt,
) -> Option<(Vec<Node>, u32)> {
    let root = newton::solve(guess, vec![0.0; guess.len()], |h, _, rows| {
        add_energy_gradient(model, tilt, widths, h, rows);
    })?;
    // The natural boundary conditions act on ∂φ/∂h', which is h' only without tilt.
    let slope_for = |flux: f64, h: f64| {
        let density = 2.0 * model.gamma / h;
        (flux - density * tilt.linear) / (1.0 + 2.0 * density * tilt.quadratic)
    };
    let (h0, h_l) = (root.h[0], root.h[guess.len() - 1]);
    let mut nodes =
        nodes_from(widths, &root.h, [slope_for(0.0, h0), slope_for(-model.big_gamma, h_l)]);
    nodes.iter_mut().for_each(|node| node.force = 2.0 * model.gamma / h0);
    Some((nodes, root.iterations))
}

/// Adds the gradient and Hessian of `Γ̄·h_L + Σ width·(½σ² + gamma·(1/h_left + 1/h_right)·tilt(σ))`,
/// where σ is the element's slope.
pub(crate) fn add_energy_gradient(
    model: &Model,
    tilt: Tilt,
    widths: &[f64],
    h: &[f64],
    rows: &mut [Row],
) {
    let mut left_inverse = 1.0 / h[0];
    for i in 1..h.len() {
        let (width, inverse_width, right_inverse) = (widths[i], 1.0 / widths[i], 1.0 / h[i]);
        let chord = (h[i] - h[i - 1]) * inverse_width;
        let (factor, factor_slope) = (tilt.factor(chord), tilt.derivative(chord));
        let density = model.gamma * (left_inverse + right_inverse);
        let flux = chord + density * factor_slope;
        let stiffness = (1.0 + 2.0 * density * tilt.quadratic) * inverse_width;
        let left_pull = model.gamma * left_inverse * left_inverse;
        let right_pull = model.gamma * right_inverse * right_inverse;
        let coupling = factor_slope * (right_pull - left_pull) - stiffness;

        let left = &mut rows[i - 1];
        left.residual -= flux + width * factor * left_pull;
        left.diagonal +=
            stiffness + 2.0 * left_pull * (width * factor * left_inverse + factor_slope);
        left.upper += coupling;
        let right = &mut rows[i];
        right.residual += flux - width * factor * right_pull;
        right.diagonal +=
            stiffness + 2.0 * right_pull * (width * factor * right_inverse - factor_slope);
        right.lower += coupling;
        left_inverse = right_inverse;
    }
    rows[h.len() - 1].residual += model.big_gamma;
}
