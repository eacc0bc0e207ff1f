//! How much friction raises the energy, over all γ̄ and r̄. It is computed a solve at a time.

use twin_branching_solver::{
    Dissipation, Error, Evolution, Model,
    limits::{GAMMA, LENGTH, THRESHOLD},
};

const COLUMNS: usize = 33;
const ROWS: usize = 26;
/// Of the range of ln r̄, in the search for where the free end stays pinned.
const HALVINGS: u32 = 8;
/// The values of Φ/Φ_eq that have contours.
pub const LEVELS: [f64; 4] = [1.01, 1.1, 2.0, 10.0];

pub struct FrictionMap {
    big_gamma: f64,
    /// The finished ones, from the least γ̄.
    pub columns: Vec<Column>,
    next: Column,
}

#[derive(Default)]
pub struct Column {
    pub gamma: f64,
    /// Φ/Φ_eq after growth, from the least r̄ until it passes the last level.
    ratios: Vec<f64>,
    /// The greatest share of the range of ln r̄ that is known to unpin, and the halvings so far.
    unpins_up_to: f64,
    halvings: u32,
}

/// The r̄ at a share of its logarithmic range.
fn threshold_at(share: f64) -> f64 {
    THRESHOLD.min * (THRESHOLD.max / THRESHOLD.min).powf(share)
}

fn share_of_row(row: f64) -> f64 {
    row / (ROWS - 1) as f64
}

impl FrictionMap {
    pub fn new(big_gamma: f64) -> Self {
        Self { big_gamma, columns: Vec::new(), next: Column::default() }
    }

    pub fn is_for(&self, big_gamma: f64) -> bool {
        self.big_gamma == big_gamma
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.columns.len() as f64 / COLUMNS as f64
    }

    pub fn solve_next(&mut self) -> Result<(), Error> {
        let share = self.columns.len() as f64 / (COLUMNS - 1) as f64;
        let column = &mut self.next;
        column.gamma = (GAMMA.min * (GAMMA.max / GAMMA.min).powf(share)).min(GAMMA.max);
        let model = Model::new(column.gamma, self.big_gamma)?;
        if column.needs_row() {
            let grown = grown(model, share_of_row(column.ratios.len() as f64))?;
            column.ratios.push(
                grown.state().energy.total() / model.closed_form(LENGTH.max)?.energy().total(),
            );
        } else if column.halvings < HALVINGS {
            column.halvings += 1;
            let trial = column.unpins_up_to + 0.5f64.powi(column.halvings as i32);
            let mut cycle = grown(model, trial)?;
            cycle.advance_to(LENGTH.min)?;
            if cycle.state().front == 0.0 {
                column.unpins_up_to = trial;
            }
        } else {
            self.columns.push(std::mem::take(column));
        }
        Ok(())
    }
}

fn grown(model: Model, share: f64) -> Result<Evolution, Error> {
    let friction = Dissipation::RateIndependent(threshold_at(share).min(THRESHOLD.max));
    let mut evolution = Evolution::new(model, friction, LENGTH.min)?;
    evolution.advance_to(LENGTH.max)?;
    Ok(evolution)
}

impl Column {
    fn needs_row(&self) -> bool {
        let rows = self.ratios.len();
        rows < 2 || (rows < ROWS && self.ratios[rows - 1] < LEVELS[LEVELS.len() - 1])
    }

    /// The r̄ at which Φ/Φ_eq reaches `level`. Beyond the range it only serves to aim a contour.
    pub fn threshold_for(&self, level: f64) -> f64 {
        let last = self.ratios.len() - 1;
        let above = self.ratios.iter().position(|ratio| *ratio >= level).unwrap_or(last).max(1);
        // The excess is nearly a power of r̄, so its logarithm interpolates well.
        let [low, high, wanted] = [self.ratios[above - 1], self.ratios[above], level]
            .map(|ratio| (ratio - 1.0).max(1e-9).ln());
        let rows_up = ((wanted - low) / (high - low).max(1e-9)).clamp(-3.0, 4.0);
        threshold_at(share_of_row((above - 1) as f64 + rows_up))
    }

    /// The r̄ above which the free end is still pinned when the domain has shrunk back.
    pub fn pinning_threshold(&self) -> f64 {
        let resolution = 0.5f64.powi(HALVINGS as i32);
        threshold_at(match self.unpins_up_to {
            0.0 => -0.05,
            share if share + resolution >= 1.0 => 1.05,
            share => share + 0.5 * resolution,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contours_and_the_pinned_region_agree_with_direct_solves() {
        let mut map = FrictionMap::new(0.35);
        while map.progress() < 1.0 {
            map.solve_next().unwrap();
        }
        let mut checked = 0;
        for column in &map.columns {
            let model = Model::new(column.gamma, 0.35).unwrap();
            let share_of = |r: f64| (r / THRESHOLD.min).ln() / (THRESHOLD.max / THRESHOLD.min).ln();
            for level in LEVELS {
                let share = share_of(column.threshold_for(level));
                if (0.0..1.0).contains(&share) {
                    let ratio = grown(model, share).unwrap().state().energy.total()
                        / model.closed_form(1.0).unwrap().energy().total();
                    assert!(
                        ((ratio - 1.0) / (level - 1.0) - 1.0).abs() < 0.05,
                        "{}: {ratio} for {level}",
                        column.gamma
                    );
                    checked += 1;
                }
            }
            let edge = share_of(column.pinning_threshold());
            for share in
                (0..=10).map(|i| f64::from(i) / 10.0).filter(|share| (share - edge).abs() > 0.005)
            {
                let mut cycle = grown(model, share).unwrap();
                cycle.advance_to(0.01).unwrap();
                assert_eq!(cycle.state().front > 0.0, share > edge, "{} at {share}", column.gamma);
            }
        }
        assert!(checked > 80, "{checked}");
    }
}
