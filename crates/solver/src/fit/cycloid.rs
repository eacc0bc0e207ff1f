//! The one curve of which every static profile is a piece.
//!
//! With `φ = π/2 − θ`, the closed form is the cycloid `h/h₀ = sin²φ`, `s = φ − sin φ cos φ`.
//! The abscissa `s` is linear in distance, from a cusp behind the interface to `π/2` at the free end.
//! A fit needs `h(s)` about a million times, so it is tabulated once, to 1e-8.

use std::f64::consts::FRAC_PI_2;
use std::sync::LazyLock;

const INTERVALS: usize = 1024;
/// In `ln s`. The table reaches `s = 2e-11`, beyond the interface of any model within the limits.
const STEP: f64 = 25.0 / INTERVALS as f64;

/// `ln(h/h₀)` and its change per step, from the free end towards the cusp.
static TABLE: LazyLock<Vec<[f64; 2]>> = LazyLock::new(|| (0..=INTERVALS).map(entry).collect());

/// The abscissa of an interface at which `tan θ = t`.
pub(super) fn interface_abscissa(t: f64) -> f64 {
    (1.0 / t).atan() - t / (1.0 + t * t)
}

/// `ln(h/h₀)` at an abscissa, by cubic Hermite interpolation. It is 0 beyond the free end.
pub(super) fn ln_height(abscissa: f64) -> f64 {
    let steps = ((FRAC_PI_2 / abscissa).ln() * (1.0 / STEP)).max(0.0);
    let index = (steps as usize).min(INTERVALS - 1);
    let fraction = steps - index as f64;
    let ([start, start_slope], [end, end_slope]) = (TABLE[index], TABLE[index + 1]);
    let rise = end - start;
    let bulge = (1.0 - fraction) * (start_slope - rise) + fraction * (rise - end_slope);
    start + fraction * (rise + (1.0 - fraction) * bulge)
}

fn entry(index: usize) -> [f64; 2] {
    let abscissa = FRAC_PI_2 * (-STEP * index as f64).exp();
    // Newton's method, from the limit at the cusp.
    let mut angle = (1.5 * abscissa).powf(1.0 / 3.0);
    for _ in 0..5 {
        let (sin, cos) = angle.sin_cos();
        angle -= (angle - sin * cos - abscissa) / (2.0 * sin * sin);
    }
    let (sin, cos) = angle.sin_cos();
    [2.0 * sin.ln(), -STEP * abscissa * cos / sin.powi(3)]
}
