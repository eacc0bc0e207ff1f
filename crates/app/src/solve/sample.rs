//! The numbers that describe one state.

use twin_branching_solver::{ClosedForm, DiscreteSolution, Energy, Solution, State, Summary};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sample {
    pub length: f64,
    pub h0: f64,
    pub h_l: f64,
    pub energy: Energy,
    pub force: f64,
    pub dissipated: f64,
    pub front: f64,
}

impl Sample {
    pub fn of_state(state: &State) -> Self {
        let State { profile, energy, force, dissipated, front, .. } = state;
        let (length, h0, h_l) = (profile.length(), profile.h0(), profile.h_l());
        Self {
            length,
            h0,
            h_l,
            energy: *energy,
            force: *force,
            dissipated: *dissipated,
            front: *front,
        }
    }

    pub fn of_summary(
        &Summary { length, h0, h_l, energy, force, dissipated, front, .. }: &Summary,
    ) -> Self {
        Self { length, h0, h_l, energy, force, dissipated, front }
    }

    pub fn of_solution(Solution { profile, energy, .. }: &Solution) -> Self {
        Self {
            length: profile.length(),
            h0: profile.h0(),
            h_l: profile.h_l(),
            energy: *energy,
            ..Self::default()
        }
    }

    pub fn of_discrete(solution: &DiscreteSolution) -> Self {
        Self {
            length: solution.layers.iter().sum(),
            h0: solution.h0,
            h_l: solution.h_l(),
            energy: solution.energy,
            ..Self::default()
        }
    }

    pub fn at_rest(exact: &ClosedForm, length: f64) -> Self {
        Self {
            length,
            h0: exact.h0(),
            h_l: exact.h_l(),
            energy: exact.energy(),
            force: exact.force(),
            ..Self::default()
        }
    }

    pub fn generations(&self) -> f64 {
        (self.h0 / self.h_l).log2()
    }

    /// For a body made of so many such domains.
    pub fn times(mut self, copies: f64) -> Self {
        let Energy { elastic, interfacial, microstrain, .. } = &mut self.energy;
        for value in [elastic, interfacial, microstrain, &mut self.force, &mut self.dissipated] {
            *value *= copies;
        }
        self
    }
}

/// Splits a path at its reversals, and tells of each part whether it grows.
pub fn legs(samples: &[Sample]) -> Vec<(&[Sample], bool)> {
    let grows = |i: usize| samples[i].length > samples[i - 1].length;
    let (mut legs, mut start) = (Vec::new(), 0);
    for i in 1..samples.len() {
        if i + 1 == samples.len() || grows(i + 1) != grows(i) {
            legs.push((&samples[start..=i], grows(i)));
            start = i;
        }
    }
    legs
}
