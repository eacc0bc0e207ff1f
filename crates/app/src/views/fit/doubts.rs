//! What speaks against the fit, what it leaves open, and what to measure next.

use super::{
    data::{Data, Entry, METRES},
    report::is_determined,
};
use crate::{
    format::{listed, rounded},
    page::Warning,
};
use twin_branching_solver::SpacingFit;

/// Scatter beyond this is more than measuring a spacing gives.
const POOR_SCATTER: f64 = 0.35;

pub fn warnings(data: &Data, fit: &SpacingFit, outliers: &[Entry]) -> Vec<Warning> {
    // An outlier can cause any of the others, so it is settled first.
    if !outliers.is_empty() {
        return vec![of_outliers(data, outliers)];
    }
    let mut warnings = Vec::new();
    let mut warn = |finding, advice: &str| warnings.push(Warning::new(finding).advising(advice));
    if falls_with_distance(data) {
        warn(
            "The spacing falls with distance, but in the model it rises.",
            "Are the distances from the interface, and the columns the right way round?",
        );
    } else if weighted_scatter(data, fit) > POOR_SCATTER {
        warn(
            "The model describes these points poorly, so the intervals mean little.",
            "Check the columns and their units.",
        );
    }
    if !is_determined(fit.material_length_interval) {
        warn(
            "The data do not determine γ.",
            "Measure over a wider range of distances, from the interface to deep inside the domain.",
        );
    }
    if !is_determined(fit.big_gamma_interval) {
        warn("The data do not determine Γ.", &how_to_find_misfit(data, fit));
    }
    if fit.length_interval.is_some_and(|ends| !is_determined(ends)) {
        warn(
            "The data do not determine the domain’s length.",
            "Measure on to where the spacing levels off, or enter the length.",
        );
    }
    warnings
}

fn of_outliers(data: &Data, outliers: &[Entry]) -> Warning {
    let names = listed(&outliers.iter().map(Entry::full_name).collect::<Vec<_>>());
    let finding = match outliers {
        [_] => format!("The fit includes {names}, which lies far from the curve of the others."),
        _ => format!("The fit includes {names}, which lie far from the curve of the others."),
    };
    let mut warning = Warning::new(finding).advising("Check for a slip in the digits or the unit.");
    for entry in outliers {
        warning = warning.with(data.leaving_out(&[*entry]));
    }
    if outliers.len() > 1 {
        warning = warning.with(data.leaving_out(outliers));
    }
    warning
}

fn how_to_find_misfit(data: &Data, fit: &SpacingFit) -> String {
    if fit.big_gamma_interval[0].is_none() {
        return "The spacing hardly changes, so measure both at the interface and far from it."
            .into();
    }
    let nearest = data.nearest();
    let reach =
        fit.spacing_at_distance(nearest).min(nearest.max(fit.spacing_at_distance(0.0)) / 3.0);
    format!(
        "It shows only within a few spacings of the interface, so measure there: closer than about {}.",
        METRES.show(rounded(reach, 1))
    )
}

/// In `ln h`. A point that is known to be rough may lie far off.
fn weighted_scatter(data: &Data, fit: &SpacingFit) -> f64 {
    let Some(errors) = data.errors() else { return fit.rms };
    let (mut weights, mut squares) = (0.0, 0.0);
    for (point, error) in data.points().zip(errors) {
        let weight = (point.spacing / error).powi(2);
        weights += weight;
        squares += weight * (point.spacing / fit.spacing_at_distance(point.distance)).ln().powi(2);
    }
    (squares / weights).sqrt()
}

/// Whether the points beyond the mean distance are clearly finer than those before it.
fn falls_with_distance(data: &Data) -> bool {
    let middle = data.points().map(|point| point.distance).sum::<f64>() / data.kept.len() as f64;
    let [mut sums, mut counts] = [[0.0; 2]; 2];
    for point in data.points() {
        sums[usize::from(point.distance > middle)] += point.spacing;
        counts[usize::from(point.distance > middle)] += 1.0;
    }
    sums[1] / counts[1] < 0.8 * sums[0] / counts[0]
}
