//! Points that lie too far from the curve of the others to be part of their scatter.
//!
//! The worst point is taken out and the rest are fitted, several times over, so that one outlier
//! cannot hide another (Rosner's generalised extreme Studentised deviate test).

use super::{curve::Curve, data, data::Point, search::Search};

const MOST_OUTLIERS: usize = 10;
/// In `ln h`. A point that is nearer is no blunder, however precise the others are.
const LEAST_DEVIATION: f64 = 0.2;
/// Among more points than this, leaving one out hardly moves the curve.
const MOST_REFITTED: usize = 200;

/// Their indices, in increasing order. `length` is the domain's, if it is known.
pub(super) fn find(points: &[Point], best: Curve, length: Option<f64>) -> Vec<usize> {
    let count = points.len();
    let freedom = count - super::parameter_count(length);
    // What twice the log-likelihood must gain. Normal scatter reaches it in about 1% of data sets.
    let threshold = 2.0 * (20.0 * count as f64).ln();
    let residuals_from = |curve: Curve| points.iter().map(|point| point.residual(&curve)).collect();
    let mut residuals: Vec<f64> = residuals_from(best);
    let mut kept: Vec<usize> = (0..count).collect();
    let (mut squares, mut worst) = survey(points, &residuals, &kept);
    let (mut removed, mut confirmed) = (Vec::new(), 0);
    while removed.len() < MOST_OUTLIERS.min(freedom / 3) {
        let (suspect, before) = (kept.swap_remove(worst), squares);
        if count <= MOST_REFITTED {
            let others: Vec<Point> = kept.iter().map(|i| points[*i]).collect();
            let Ok(search) = Search::new(data::condensed(&others), length) else { break };
            residuals = residuals_from(search.best().best());
        }
        if residuals[suspect].abs() < LEAST_DEVIATION {
            break;
        }
        removed.push(suspect);
        (squares, worst) = survey(points, &residuals, &kept);
        if ((freedom - removed.len()) as f64 - 0.5) * (before / squares).ln() > threshold {
            confirmed = removed.len();
        }
    }
    removed.truncate(confirmed);
    removed.sort_unstable();
    removed
}

/// The weighted sum of squares of the `kept` points, and the position in `kept` of its largest term.
fn survey(points: &[Point], residuals: &[f64], kept: &[usize]) -> (f64, usize) {
    let (mut sum, mut largest, mut worst) = (0.0, 0.0, 0);
    for (position, &i) in kept.iter().enumerate() {
        let square = points[i].weight * residuals[i].powi(2);
        sum += square;
        if square > largest {
            (largest, worst) = (square, position);
        }
    }
    (sum, worst)
}
