//! The force and the dissipation of a converged moving zone. docs/method.md derives both.

use super::sweep::Sweep;
use crate::{element::Node, evolution::stepping::Rates};

/// A moving zone this narrow is only rounding in the front's place.
const SLIVER: f64 = 1e-14;

/// What bounds the moving zone on the free end's side.
#[derive(Clone, Copy, Debug)]
pub(super) enum InnerEnd {
    /// The pinned zone, where `ḣ = 0`.
    Front,
    /// The free end itself, where `h'` stays zero.
    FreeEnd,
    /// A plateau that starts at this node. Nothing moves behind it.
    Plateau(usize),
}

/// Fills in the zone's forces, and returns its rates.
pub(super) fn of_zone(sweep: &Sweep, zone: &mut [Node], inner_end: InnerEnd) -> Rates {
    carry_force(sweep, zone);
    let force = zone[zone.len() - 1].force;
    if zone.len() == 2 && zone[1].width < SLIVER {
        return Rates { force, power: 0.0 };
    }
    Rates { force, power: sweep.threshold * log_rate_integral(sweep, zone, inner_end).abs() }
}

/// Carries the first node's force along the zone by the first integral, `df = −s·r̄·d(ln h)`.
fn carry_force(sweep: &Sweep, zone: &mut [Node]) {
    let Node { mut h, mut force, .. } = zone[0];
    for node in &mut zone[1..] {
        // ln(h_right/h_left) = 2·atanh(contrast), and two terms are enough across one element.
        let contrast = node.width * node.chord / (h + node.h);
        let log_ratio = contrast * (2.0 + contrast * contrast * (2.0 / 3.0));
        force -= sweep.resistance() * log_ratio;
        (node.force, h) = (force, node.h);
    }
}

/// `∫ ḣ/h dx` per unit of growth, where `ḣ = −h' + amplitude·z`: the zone is carried along with
/// the interface, and changes shape by as much of `z` as its inner end demands.
fn log_rate_integral(sweep: &Sweep, zone: &[Node], inner_end: InnerEnd) -> f64 {
    let moving = match inner_end {
        // From the far end of the flat, past the shoulder that leads on to it.
        InnerEnd::Plateau(start) => &zone[start + 2..],
        InnerEnd::Front | InnerEnd::FreeEnd => zone,
    };
    let modes = Modes::integrate(sweep, moving);
    let amplitude = match inner_end {
        InnerEnd::Front => zone[0].slope / modes.inner_z,
        InnerEnd::FreeEnd => sweep.curvature(zone[0].h) / modes.inner_z_slope,
        InnerEnd::Plateau(_) => 0.0,
    };
    modes.translation + amplitude * modes.reshaping
}

/// The two solutions of the linearised equation: `−h'`, and `z` with `z(L) = 1` and `z'(L) = 0`.
struct Modes {
    /// `∫ −h'/h dx`.
    translation: f64,
    /// `∫ z/h dx`.
    reshaping: f64,
    /// `z` and `z'` at the zone's first node.
    inner_z: f64,
    inner_z_slope: f64,
}

impl Modes {
    /// Marches `z` from the interface inwards by the sweep's own scheme, and sums on the way.
    ///
    /// `translation` is just a logarithm, but it may nearly cancel against `reshaping`, and
    /// only under one quadrature do their errors cancel too.
    fn integrate(sweep: &Sweep, zone: &[Node]) -> Self {
        let (gamma, resistance) = (sweep.model.gamma, sweep.resistance());
        let (mut translation, mut reshaping) = (0.0, 0.0);
        let (mut z, mut z_slope, mut outer_width) = (1.0, 0.0, 0.0);
        for (index, node) in zone.iter().enumerate().rev() {
            let inner_width = if index > 0 { node.width } else { 0.0 };
            let inverse = 1.0 / node.h;
            let curvature = (resistance - 2.0 * gamma * inverse) * inverse;
            let stiffness = (4.0 * gamma * inverse - resistance) * inverse * inverse;
            let z_curvature = stiffness * z;

            // From the middle of the outer element to the node.
            z_slope -= 0.5 * outer_width * z_curvature;

            let weights = Weights::at(node.slope, inverse, inner_width, outer_width);
            translation -= weights.apply(node.slope, curvature);
            reshaping += weights.apply(z, z_slope);

            // On to the middle of the inner element, whose slope takes z to the next node.
            z_slope -= 0.5 * inner_width * z_curvature;
            z -= inner_width * z_slope;
            outer_width = inner_width;
        }
        Self { translation, reshaping, inner_z: z, inner_z_slope: z_slope }
    }
}

/// A node's share of `∫ v/h dx` by the trapezoid rule with end corrections on each element.
struct Weights {
    of_value: f64,
    of_slope: f64,
}

impl Weights {
    fn at(h_slope: f64, inverse_h: f64, inner_width: f64, outer_width: f64) -> Self {
        let trapezoid = 0.5 * (inner_width + outer_width);
        let correction = trapezoid * (outer_width - inner_width) * (1.0 / 6.0);
        // The correction multiplies (v/h)' = v'/h − v·h'/h².
        let of_slope = correction * inverse_h;
        Self { of_value: (trapezoid - of_slope * h_slope) * inverse_h, of_slope }
    }

    fn apply(&self, value: f64, slope: f64) -> f64 {
        self.of_value * value + self.of_slope * slope
    }
}
