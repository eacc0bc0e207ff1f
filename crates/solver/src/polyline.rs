//! The exact energy of a profile that is straight between its points.

use crate::{Energy, Error, Model, limits, points::List};

/// A narrower segment could make the elastic energy overflow.
const LEAST_WIDTH: f64 = 1e-100;

pub(crate) fn check(x: &[f64], h: &[f64]) -> Result<(), Error> {
    let (positions, spacings) = (List { name: "x", values: x }, List { name: "h", values: h });
    positions.check_pairs(spacings, 2)?;
    if x[0] != 0.0 {
        return Err(positions.refuse(0, "0"));
    }
    for i in 1..x.len() {
        if !x[i].is_finite() {
            return Err(positions.refuse(i, "finite"));
        }
        if x[i] <= x[i - 1] {
            return Err(positions.refuse(i, "greater than the x before it"));
        }
        if x[i] - x[i - 1] < LEAST_WIDTH {
            return Err(positions.refuse(i, "at least 1e-100 beyond the x before it"));
        }
    }
    limits::positive("the last x").check(x[x.len() - 1])?;
    spacings.check_positive()
}

pub(crate) fn energy(model: &Model, x: &[f64], h: &[f64]) -> Energy {
    let mut energy = Energy { microstrain: model.big_gamma * h[h.len() - 1], ..Energy::default() };
    for i in 1..x.len() {
        let (width, rise) = (x[i] - x[i - 1], h[i] - h[i - 1]);
        energy.elastic += 0.5 * rise * rise / width;
        energy.interfacial += 2.0 * model.gamma * width * mean_inverse(h[i - 1], h[i]);
    }
    energy
}

/// The mean of `1/h` along a straight segment: `ln(b/a)/(b − a)`, without its cancellation.
fn mean_inverse(a: f64, b: f64) -> f64 {
    let (least, gap) = (a.min(b), (b - a).abs());
    if gap == 0.0 { 1.0 / least } else { (gap / least).ln_1p() / gap }
}

/// How fast that mean falls as the end `a` rises.
pub(crate) fn mean_inverse_fall(a: f64, b: f64) -> f64 {
    let taper = (b - a) / (a + b);
    if taper.abs() < 1e-3 {
        // The series avoids the cancellation below.
        2.0 * (1.0 + taper * (2.0 / 3.0 + taper)) / ((a + b) * (a + b))
    } else {
        (1.0 / a - mean_inverse(a, b)) / (b - a)
    }
}
