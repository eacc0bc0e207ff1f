//! 95% intervals by profile likelihood: how far each parameter reaches within the region where
//! the sum of squares is nearly least.

use super::curve::Curve;
use crate::limits::{BIG_GAMMA, GAMMA, Limit};

/// A value within this fraction of a limit lies on it.
const ON_LIMIT: f64 = 1e-3;
/// An end is open if a curve that a limit holds back comes this near it, as a share of the width.
const NEAR_END: f64 = 0.15;
/// In `ln h`. Curves closer than this are not told apart, since condensing the data errs by less.
const RESOLUTION: f64 = 2e-5;

/// How far the sum of squares may rise: by `F(1, freedom)/freedom` of itself.
pub(super) fn allowed_rise(squares: f64, count: usize, parameters: usize) -> f64 {
    let freedom = count - parameters;
    let rise = student_quantile(freedom).powi(2) * squares / freedom as f64;
    rise.max(count as f64 * RESOLUTION * RESOLUTION)
}

/// The 97.5% point of Student's t. From 5 degrees of freedom, Fisher's expansion holds to 1e-3.
fn student_quantile(freedom: usize) -> f64 {
    if let Some(&exact) = [12.7062, 4.30265, 3.18245, 2.77645].get(freedom - 1) {
        return exact;
    }
    let inverse = 1.0 / freedom as f64;
    1.959_964 + inverse * (2.372_27 + inverse * (2.8225 + inverse * (2.5558 + inverse * 1.5895)))
}

/// The least and greatest of a positive quantity over the `boundary`.
///
/// An end is `None` where it was set by a limit and not by the data.
pub(super) fn interval(
    boundary: &[Curve],
    quantity: fn(&Curve) -> f64,
    is_held: &dyn Fn(&Curve) -> bool,
) -> [Option<f64>; 2] {
    let (mut least, mut most) = (f64::INFINITY, 0.0_f64);
    let (mut least_held, mut most_held) = (least, most);
    for curve in boundary {
        let value = quantity(curve);
        (least, most) = (least.min(value), most.max(value));
        if is_held(curve) {
            (least_held, most_held) = (least_held.min(value), most_held.max(value));
        }
    }
    let margin = (most / least).powf(NEAR_END);
    [(least_held > least * margin).then_some(least), (most_held * margin < most).then_some(most)]
}

/// Whether a limit keeps the curve's material length from following the data.
///
/// Two limits usually do not, because the measured part of the curve has stopped changing by then:
/// the greatest Gamma, and the least gamma when that only ends the search for a longer domain.
pub(super) fn is_held(curve: &Curve, length_is_fitted: bool) -> bool {
    let [least_gamma, most_gamma] = on_limits(GAMMA, curve.gamma());
    let [least_big_gamma, most_big_gamma] = on_limits(BIG_GAMMA, curve.big_gamma());
    // Lengths are in units of the greatest distance.
    let far_end_is_unseen = length_is_fitted && curve.shape.length > 10.0;
    let all_within_one_spacing = curve.ln_spacing(0.0) > 0.0;
    most_gamma
        || least_big_gamma
        || (least_gamma && !far_end_is_unseen)
        || (most_big_gamma && all_within_one_spacing)
}

pub(super) fn gamma_on_edge(curve: &Curve) -> bool {
    on_limits(GAMMA, curve.gamma()).contains(&true)
}

pub(super) fn big_gamma_on_edge(curve: &Curve) -> bool {
    on_limits(BIG_GAMMA, curve.big_gamma()).contains(&true)
}

/// Whether a fitted length could be no greater.
pub(super) fn is_longest(curve: &Curve) -> bool {
    on_limits(GAMMA, curve.gamma())[0] || curve.shape.length > super::LONGEST * (1.0 - ON_LIMIT)
}

/// Whether a fitted length could be no less.
pub(super) fn is_shortest(curve: &Curve) -> bool {
    on_limits(GAMMA, curve.gamma())[1] || curve.shape.length < 1.0 + ON_LIMIT
}

fn on_limits(limit: Limit, value: f64) -> [bool; 2] {
    [value < limit.min * (1.0 + ON_LIMIT), value > limit.max * (1.0 - ON_LIMIT)]
}
