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
    let (mut removed, mut confirmed) = (Vec::new(), 0);
    while removed.len() < MOST_OUTLIERS.min(freedom / 3) {
        let square = |i: &usize, residuals: &[f64]| points[*i].weight * residuals[*i].powi(2);
        let before: f64 = kept.iter().map(|i| square(i, &residuals)).sum();
        let worst = (0..kept.len())
            .max_by(|a, b| square(&kept[*a], &residuals).total_cmp(&square(&kept[*b], &residuals)));
        let Some(suspect) = worst.map(|worst| kept.swap_remove(worst)) else { break };
        if count <= MOST_REFITTED {
            let others: Vec<Point> = kept.iter().map(|i| points[*i]).collect();
            let Ok(search) = Search::new(data::condensed(&others), length) else { break };
            residuals = residuals_from(search.best().best());
        }
        if residuals[suspect].abs() < LEAST_DEVIATION {
            break;
        }
        removed.push(suspect);
        let after: f64 = kept.iter().map(|i| square(i, &residuals)).sum();
        if ((freedom - removed.len()) as f64 - 0.5) * (before / after).ln() > threshold {
            confirmed = removed.len();
        }
    }
    removed.truncate(confirmed);
    removed.sort_unstable();
    removed
}
