use crate::{Model, element::Node, orientation::Tilt};

/// The contributions to the free energy per unit area of interface, in `A·L_max`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Energy {
    /// The strain of branching, `∫ ½h'² dx`.
    pub elastic: f64,
    /// The twin boundaries, `∫ 2·gamma/h dx`.
    pub interfacial: f64,
    /// The strain at the austenite interface, `Γ̄·h_L`.
    pub microstrain: f64,
}

impl Energy {
    /// Their sum, Φ.
    pub fn total(&self) -> f64 {
        self.elastic + self.interfacial + self.microstrain
    }

    /// Integrates the cubic through the nodes' spacings and slopes.
    ///
    /// Nodal quadrature would err by more than the excess energy of a weakly dissipative state.
    pub(crate) fn of(nodes: &[Node], model: &Model, tilt: Tilt) -> Self {
        let (mut slope_squared, mut boundaries) = (0.0, 0.0);
        let mut left_density = tilt.factor(nodes[0].slope) / nodes[0].h;
        for (left, right) in nodes.iter().zip(&nodes[1..]) {
            let turn = right.slope - left.slope;
            let twist = left.slope + right.slope - 2.0 * right.chord;
            slope_squared += right.width
                * (right.chord * right.chord + turn * turn * (1.0 / 12.0) + twist * twist * 0.05);
            let middle_h = 0.5 * (left.h + right.h) - 0.125 * right.width * turn;
            let middle_density = tilt.factor(right.chord - 0.25 * twist) / middle_h;
            let right_density = tilt.factor(right.slope) / right.h;
            boundaries += right.width * (left_density + 4.0 * middle_density + right_density);
            left_density = right_density;
        }
        Self {
            elastic: 0.5 * slope_squared,
            interfacial: model.gamma * boundaries / 3.0,
            microstrain: model.big_gamma * nodes[nodes.len() - 1].h,
        }
    }
}
