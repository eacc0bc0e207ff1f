use crate::{Energy, Error, limits::positive, roots::root_above};

/// The exact static solution.
///
/// With `h = h₀/(1 + t²)`, the two equations of the paper's Appendix A reduce to
/// `t³(atan t + t/(1 + t²)) = Γ̄³L/(4·gamma)` at the interface, which is monotone in `t`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClosedForm {
    gamma: f64,
    big_gamma: f64,
    length: f64,
    pub(crate) t_interface: f64,
}

impl ClosedForm {
    /// Takes any positive parameters, also beyond the ranges of [`Model`](crate::Model).
    pub fn new(gamma: f64, big_gamma: f64, length: f64) -> Result<Self, Error> {
        positive("gamma").check(gamma)?;
        positive("Gamma").check(big_gamma)?;
        positive("L").check(length)?;
        let target = (big_gamma.powi(3) * length / (4.0 * gamma)).ln();
        // The left side is below both 2t⁴ and 2t³.
        let low = ((target - 0.7) / 4.0).max((target - 0.7) / 3.0);
        let ln_t = root_above(low, low + 0.1, |ln_t| 3.0 * ln_t + arc(ln_t.exp()).ln() - target);
        Ok(Self { gamma, big_gamma, length, t_interface: ln_t.exp() })
    }

    /// The spacing at the free end.
    pub fn h0(&self) -> f64 {
        4.0 * self.gamma * (self.t_interface / self.big_gamma).powi(2)
    }

    /// The spacing at the interface.
    pub fn h_l(&self) -> f64 {
        self.h0() / (1.0 + self.t_interface.powi(2))
    }

    /// `N = log₂(h₀/h_L)`.
    pub fn generations(&self) -> f64 {
        self.t_interface.powi(2).ln_1p() / std::f64::consts::LN_2
    }

    /// The energy and its contributions.
    pub fn energy(&self) -> Energy {
        let t = self.t_interface;
        let scale = (self.gamma * self.h0()).sqrt();
        // The series avoids the cancellation in atan t − t/(1 + t²).
        let lag =
            if t < 1e-3 { t.powi(3) * (2.0 / 3.0 - 0.8 * t * t) } else { 2.0 * t.atan() - arc(t) };
        Energy {
            elastic: scale * lag,
            interfacial: 2.0 * scale * t.atan(),
            microstrain: self.big_gamma * self.h_l(),
        }
    }

    /// The force that resists the interface's advance, `dΦ/dL`.
    pub fn force(&self) -> f64 {
        2.0 * self.gamma / self.h0()
    }

    /// The least energy of a laminate that does not branch.
    pub fn unbranched_energy(&self) -> f64 {
        (8.0 * self.gamma * self.big_gamma * self.length).sqrt()
    }

    /// The spacing at `x`, which is clamped to the domain.
    pub fn spacing_at(&self, x: f64) -> f64 {
        if x <= 0.0 {
            return self.h0();
        }
        let target = arc(self.t_interface) * (x / self.length).min(1.0);
        let low = (0.4 * target).ln();
        let ln_t = root_above(low, low + 0.5, |ln_t| arc(ln_t.exp()) - target);
        self.h0() / (1.0 + ln_t.exp().min(self.t_interface).powi(2))
    }

    /// `dx/dt`.
    pub(crate) fn stretching(&self, t: f64) -> f64 {
        (self.h0().powi(3) / self.gamma).sqrt() / (1.0 + t * t).powi(2)
    }
}

/// Proportional to `x(t)`.
fn arc(t: f64) -> f64 {
    t.atan() + t / (1.0 + t * t)
}
