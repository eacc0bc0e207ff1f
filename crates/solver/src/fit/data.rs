//! The measurements: checked, made dimensionless, and condensed.

use super::curve::Curve;
use crate::{Error, limits, points::List};

/// The widest bin, in `ln distance`. The bias of condensing falls with its fourth power.
const WIDEST_BIN: f64 = 0.25;
/// Keeps the bins narrow beside data that span a short range.
const FEWEST_BINS: usize = 24;
/// Smaller distances are as good as 0 beside the thinnest layer that the limits allow.
const NEGLIGIBLE: f64 = 1e-15;
/// A distance may exceed the length by this fraction, which a change of unit can cause.
const ROUNDING: f64 = 1e-12;

/// One measurement, or a stand-in for several. The unit is the greatest distance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Point {
    pub distance: f64,
    pub ln_spacing: f64,
    pub weight: f64,
}

impl Point {
    pub fn residual(&self, curve: &Curve) -> f64 {
        self.ln_spacing - curve.ln_spacing(self.distance)
    }
}

/// Weights each point by `(spacing/error)²`, since `error/spacing` is the error of `ln h`.
/// The weights' mean stays 1.
pub(super) fn weigh(points: &mut [Point], spacing: &[f64], error: &[f64]) -> Result<(), Error> {
    let errors = List { name: "error", values: error };
    List { name: "spacing", values: spacing }.check_pairs(errors, 0)?;
    errors.check_positive()?;
    let weights = spacing.iter().zip(error).map(|(spacing, error)| (spacing / error).powi(2));
    let mean = weights.clone().sum::<f64>() / points.len() as f64;
    points.iter_mut().zip(weights).for_each(|(point, weight)| point.weight = weight / mean);
    Ok(())
}

/// The points, and their unit.
pub(super) fn checked(
    distance: &[f64],
    spacing: &[f64],
    length: Option<f64>,
) -> Result<(Vec<Point>, f64), Error> {
    let distances = List { name: "distance", values: distance };
    let spacings = List { name: "spacing", values: spacing };
    // An interval needs one point more than there are parameters.
    distances.check_pairs(spacings, super::parameter_count(length) + 1)?;
    if let Some(length) = length {
        limits::positive("length").check(length)?;
    }
    for (index, &value) in distance.iter().enumerate() {
        if !(0.0..f64::INFINITY).contains(&value) {
            return Err(distances.refuse(index, if value < 0.0 { "0 or more" } else { "finite" }));
        }
        if length.is_some_and(|length| value > length * (1.0 + ROUNDING)) {
            return Err(distances.refuse(index, "within the domain's length"));
        }
    }
    spacings.check_positive()?;
    if distance.iter().all(|&value| value == distance[0]) {
        return Err(Error::EqualDistances);
    }
    let greatest = distance.iter().copied().fold(0.0, f64::max);
    let unit = limits::positive("the greatest distance").check(greatest)?;
    let point = |(distance, spacing): (&f64, &f64)| Point {
        distance: distance / unit,
        ln_spacing: (spacing / unit).ln(),
        weight: 1.0,
    };
    Ok((distance.iter().zip(spacing).map(point).collect(), unit))
}

/// About a hundred weighted points that give the same sum of squares, up to a constant.
pub(super) fn condensed(points: &[Point]) -> Vec<Point> {
    if points.len() <= 2 * FEWEST_BINS {
        return points.to_vec();
    }
    let distances = points.iter().map(|point| point.distance);
    let span = -distances.filter(|&distance| distance > NEGLIGIBLE).fold(1.0, f64::min).ln();
    let width = (span / FEWEST_BINS as f64).clamp(1e-9, WIDEST_BIN);
    // The last bin is for the points at the interface itself.
    let last = (span / width) as usize + 1;
    let mut bins = vec![Bin::default(); last + 1];
    for point in points {
        let ln_distance = point.distance.max(NEGLIGIBLE).ln();
        let index =
            if point.distance > NEGLIGIBLE { (-ln_distance / width) as usize } else { last };
        bins[index].add(ln_distance, point.ln_spacing, point.weight);
    }
    let mut stand_ins = Vec::new();
    for bin in bins.iter().filter(|bin| bin.weight > 0.0) {
        bin.push_stand_ins(&mut stand_ins);
    }
    stand_ins
}

/// Weighted sums over neighbouring points, with `z = ln distance − origin` and `y = ln spacing`.
#[derive(Clone, Copy, Default)]
struct Bin {
    /// The first point's `ln distance`, so that repeats of one distance have no spread at all.
    origin: f64,
    weight: f64,
    z: f64,
    zz: f64,
    zzz: f64,
    y: f64,
    zy: f64,
}

impl Bin {
    fn add(&mut self, ln_distance: f64, y: f64, weight: f64) {
        if self.weight == 0.0 {
            self.origin = ln_distance;
        }
        let z = ln_distance - self.origin;
        self.weight += weight;
        self.z += weight * z;
        self.zz += weight * z * z;
        self.zzz += weight * z * z * z;
        self.y += weight * y;
        self.zy += weight * z * y;
    }

    /// The two Gauss points of the bin's distances, on its straight line of best fit.
    fn push_stand_ins(&self, points: &mut Vec<Point>) {
        let [z, zz, zzz, y, zy] =
            [self.z, self.zz, self.zzz, self.y, self.zy].map(|sum| sum / self.weight);
        let mut push = |offset: f64, slope: f64, share: f64| {
            points.push(Point {
                distance: (self.origin + z + offset).exp(),
                ln_spacing: y + slope * offset,
                weight: share * self.weight,
            });
        };
        let variance = zz - z * z;
        // Less is rounding, where one point has nearly all of the weight.
        if variance <= 1e-12 * zz {
            return push(0.0, 0.0, 1.0);
        }
        let slope = (zy - z * y) / variance;
        let lean = 0.5 * (zzz - 3.0 * z * variance - z * z * z) / variance;
        let reach = (variance + lean * lean).sqrt();
        push(lean - reach, slope, 0.5 + 0.5 * lean / reach);
        push(lean + reach, slope, 0.5 - 0.5 * lean / reach);
    }
}
