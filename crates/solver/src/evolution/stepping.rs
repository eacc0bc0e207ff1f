//! Chooses the steps in `L`, and integrates the dissipation over them.

/// Bounds a step's departure from linear extrapolation, as a share of the leg's integral.
const TOLERANCE: f64 = 5e-4;
/// As a share of `L`.
const LARGEST_STEP: f64 = 0.25;
/// As a share of the leg.
const FIRST_STEP: f64 = 1e-3;
/// A step this short, as a share of the leg, is taken even across a jump.
const SHORTEST_STEP: f64 = 1e-6;
/// How far from its proposed end a step on the way may stop, as a share of the step.
const SLACK: f64 = 0.01;
/// `L` itself is only known to about 1e-16.
const RESOLVABLE_STEP: f64 = 1e-14;

/// What a state costs per unit of the interface's travel.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rates {
    pub force: f64,
    /// `dD/|dL|`, from the rate of `h` at fixed `x` and not from the energy balance.
    pub power: f64,
}

/// Follows a leg: the part of the history since the last reversal.
#[derive(Clone, Debug)]
pub(super) struct Stepper {
    pub length: f64,
    /// +1 in growth, −1 in shrinkage and 0 at the start.
    pub direction: f64,
    pub rates: Rates,
    pub dissipated: f64,
    leg_start: f64,
    /// The rates' derivatives over the last step.
    trend: Rates,
    /// The rates' absolute values, integrated along the leg.
    integral: Rates,
    step: f64,
}

impl Stepper {
    pub fn new(length: f64, rates: Rates) -> Self {
        Self {
            length,
            direction: 0.0,
            rates,
            dissipated: 0.0,
            leg_start: length,
            trend: Rates::default(),
            integral: Rates::default(),
            step: 0.0,
        }
    }

    /// Begins a new leg if `target` lies behind, and tells whether it did.
    pub fn aim_at(&mut self, target: f64) -> bool {
        let direction = (target - self.length).signum();
        let reverses = direction != self.direction;
        if reverses {
            let fresh = Self::new(self.length, self.rates);
            *self = Self { direction, dissipated: self.dissipated, ..fresh };
            self.step = self.share_of_leg(FIRST_STEP, target);
        }
        reverses
    }

    pub fn leg_travel(&self) -> f64 {
        (self.length - self.leg_start).abs()
    }

    fn share_of_leg(&self, share: f64, target: f64) -> f64 {
        (share * (target - self.leg_start).abs().min(self.length)).max(RESOLVABLE_STEP)
    }

    /// The next length to try. The way to `target` is divided evenly, which avoids slivers.
    pub fn propose(&self, target: f64, longest: f64) -> f64 {
        let step = self.step.min(longest).min(LARGEST_STEP * self.length).max(RESOLVABLE_STEP);
        let count = ((target - self.length).abs() / step).ceil();
        if count <= 1.0 { target } else { self.length + (target - self.length) / count }
    }

    /// How far from `next` a step may stop. Only `target` has to be met exactly.
    pub fn slack(&self, next: f64, target: f64) -> f64 {
        if next == target { 0.0 } else { SLACK * (next - self.length).abs() }
    }

    /// Accepts or rejects a converged step to `next`, and sizes the following one.
    pub fn judge(&mut self, next: f64, target: f64, rates: Rates) -> bool {
        let step = (next - self.length).abs();
        let error = self.error(step, target, rates);
        let shortest = self.share_of_leg(SHORTEST_STEP, target);
        let wanted = (0.9 * step / error.cbrt()).max(shortest);
        if error > 2.0 && step > 1.5 * shortest {
            self.step = wanted.min(0.5 * step);
            return false;
        }
        self.step = wanted.min((2.5 * step).max(self.step));

        let power = 0.5 * (self.rates.power + rates.power);
        self.dissipated += power * step;
        self.integral.power += power * step;
        self.integral.force += 0.5 * (self.rates.force + rates.force).abs() * step;
        self.trend = Rates {
            force: (rates.force - self.rates.force) / step,
            power: (rates.power - self.rates.power) / step,
        };
        (self.length, self.rates) = (next, rates);
        true
    }

    /// How far the `rates` after a `step` depart from their trend, as a multiple of what is allowed.
    fn error(&self, step: f64, target: f64, rates: Rates) -> f64 {
        // Early in a leg its integrals are still small, so some of the way ahead counts too.
        let remaining = (target - self.length).abs();
        let horizon = remaining.min(0.2 * (target - self.leg_start).abs()).max(step);
        // A rate that has just collapsed says nothing of what is still to come.
        let expected = |integral: f64, before: f64, after: f64| {
            integral + horizon * after.abs() + step * (before.abs() - after.abs()).max(0.0)
        };
        let work = expected(self.integral.force, self.rates.force, rates.force);
        let loss = expected(self.integral.power, self.rates.power, rates.power);
        // The dissipation has to be right in itself, and also beside a force that is nearly zero.
        let loss_scale = loss.min(work.max(0.02 * loss));

        let force_departure = rates.force - self.rates.force - self.trend.force * step;
        let power_departure = rates.power - self.rates.power - self.trend.power * step;
        let share = |departure: f64, scale: f64| {
            departure.abs() * step / (TOLERANCE * scale + f64::MIN_POSITIVE)
        };
        share(force_departure, work).max(share(power_departure, loss_scale))
    }

    /// Shortens the step after the solve at `failed` did not converge, if it can be shortened.
    pub fn retreat(&mut self, failed: f64) -> bool {
        let shorter = 0.25 * (failed - self.length).abs();
        let possible = shorter >= RESOLVABLE_STEP;
        if possible {
            self.step = shorter;
        }
        possible
    }
}
