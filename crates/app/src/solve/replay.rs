//! One evolution that keeps up with a changing history.

use super::{Accuracy, Halt, Outcome, Sample};
use crate::state::History;
use std::rc::Rc;
use twin_branching_solver::{Dissipation, Error, Evolution, Model, Profile, State, limits::LENGTH};

/// The evolution stops at these fixed lengths, so its steps depend on the history alone and not
/// on how a slider was dragged.
const STOPS: u32 = 50;
/// A rough replay takes this share of the elements, and stops only where a profile is kept.
const ROUGH_RESOLUTION: f64 = 0.5;
/// Enough for three sweeps from end to end.
const SNAPSHOTS: usize = 36;

/// A solved history.
#[derive(Clone)]
pub struct Path {
    /// One for each step of the solver, the start included.
    pub samples: Vec<Sample>,
    /// The latest profiles at round lengths, each with whether the domain was growing.
    pub snapshots: Vec<(Rc<Profile>, bool)>,
    pub state: State,
}

impl Path {
    pub fn now(&self) -> Sample {
        Sample::of_state(&self.state)
    }
}

#[derive(Clone)]
struct Progress {
    evolution: Evolution,
    samples: Vec<Sample>,
    snapshots: Vec<(Rc<Profile>, bool)>,
    /// How many stops of the route lie behind.
    reached: usize,
}

pub struct Replay {
    model: Model,
    law: Dissipation,
    accuracy: Accuracy,
    route: Vec<f64>,
    progress: Progress,
    /// From before the last stop, which moves whenever `L` does.
    checkpoint: Option<Progress>,
    /// On first reaching the full length, which most histories begin with.
    grown: Option<Progress>,
}

impl Replay {
    pub fn new(
        model: Model,
        law: Dissipation,
        accuracy: Accuracy,
        start: f64,
    ) -> Result<Self, Error> {
        let meshed = match accuracy {
            Accuracy::Exact => model,
            Accuracy::Rough => model.with_resolution(ROUGH_RESOLUTION)?,
        };
        let evolution = Evolution::new(meshed, law, start)?;
        let samples = vec![Sample::of_summary(&evolution.summary())];
        Ok(Self {
            model,
            law,
            accuracy,
            route: vec![start],
            progress: Progress { evolution, samples, snapshots: Vec::new(), reached: 1 },
            checkpoint: None,
            grown: None,
        })
    }

    pub fn solves(&self, model: Model, law: Dissipation) -> bool {
        self.model == model && self.law == law
    }

    /// A track that starts with this one's first growth already solved.
    pub fn fork(&self) -> Option<Self> {
        let progress = self.grown.clone()?;
        let route = self.route.get(..progress.reached)?.to_vec();
        Some(Self { route, progress, checkpoint: None, grown: None, ..*self })
    }

    /// Legs beyond the first `drawn_legs` take only the steps that accuracy needs,
    /// and end where they can bring nothing new.
    pub fn follow(
        &mut self,
        history: &History,
        drawn_legs: usize,
        out_of_time: &dyn Fn() -> bool,
    ) -> Outcome<Path> {
        self.reroute(route(history, drawn_legs, self.accuracy))?;
        while let Some(&stop) = self.route.get(self.progress.reached) {
            let Progress { evolution, reached, .. } = &self.progress;
            if reached + 1 == self.route.len() && evolution.length() == self.route[reached - 1] {
                self.checkpoint = Some(self.progress.clone());
            }
            self.progress.step_towards(stop)?;
            if self.grown.is_none() && self.progress.evolution.length() == LENGTH.max {
                self.grown = Some(self.progress.clone());
            }
            // Under friction a growth that has freed the free end repeats the first one.
            let is_undrawn =
                drawn_legs < history.turns() + 1 && self.progress.reached + 1 == self.route.len();
            let [.., before, now] = self.progress.samples[..] else {
                unreachable!("a step has been taken")
            };
            if is_undrawn
                && now.length > before.length
                && now.front == 0.0
                && matches!(self.law, Dissipation::RateIndependent(_))
            {
                self.progress.reached = self.route.len();
            }
            if self.progress.reached < self.route.len() && out_of_time() {
                return Err(Halt::OutOfTime);
            }
        }
        let Progress { evolution, samples, snapshots, .. } = &self.progress;
        Ok(Path {
            samples: samples.clone(),
            snapshots: snapshots.clone(),
            state: evolution.state(),
        })
    }

    /// Gives up as little progress as the new route allows.
    fn reroute(&mut self, route: Vec<f64>) -> Result<(), Error> {
        let shared = self.route.iter().zip(&route).take_while(|(old, new)| old == new).count();
        self.grown.take_if(|grown| grown.reached > shared);
        if shared < self.route.len().min(self.progress.reached + 1) {
            match self.checkpoint.take() {
                Some(checkpoint) if checkpoint.reached <= shared => self.progress = checkpoint,
                _ => *self = Self::new(self.model, self.law, self.accuracy, route[0])?,
            }
        }
        self.route = route;
        Ok(())
    }
}

impl Progress {
    fn step_towards(&mut self, stop: f64) -> Result<(), Error> {
        let grows = stop > self.evolution.length();
        let arrived = self.evolution.step_towards(stop)?;
        self.samples.push(Sample::of_summary(&self.evolution.summary()));
        self.reached += usize::from(arrived);
        if arrived && keeps_profile(stop) {
            self.snapshots.push((Rc::new(self.evolution.state().profile), grows));
            self.snapshots.drain(..self.snapshots.len().saturating_sub(SNAPSHOTS));
        }
        Ok(())
    }
}

/// The paper's smallest profile is at 0.04.
fn keeps_profile(length: f64) -> bool {
    length == 0.04 || (length * 10.0).round() / 10.0 == length
}

fn route(history: &History, drawn_legs: usize, accuracy: Accuracy) -> Vec<f64> {
    let mut route = vec![history.points()[0]];
    for (index, leg) in history.points().windows(2).enumerate() {
        let order = |i| if leg[1] > leg[0] { i } else { STOPS - i };
        let stops = (1..STOPS).map(|i| f64::from(order(i)) / f64::from(STOPS));
        let stops = stops.filter(|stop| accuracy == Accuracy::Exact || keeps_profile(*stop));
        route.extend(
            stops.filter(|stop| index < drawn_legs && (stop - leg[0]) * (leg[1] - stop) > 0.0),
        );
        route.push(leg[1]);
    }
    route
}
