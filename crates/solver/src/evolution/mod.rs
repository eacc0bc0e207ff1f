//! The microstructure along a history of `L`.

mod friction;
mod state;
mod stepping;
mod viscous;

pub use state::{Motion, State, Summary, Zone};

use crate::{Energy, Error, Model, Profile, element::Node, equilibrium, limits, orientation::Tilt};
use friction::Friction;
use stepping::{Rates, Stepper};
use viscous::Viscous;

/// What resists the motion of twin boundaries.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Dissipation {
    /// A force `r̄·Sign(ḣ)/h`, with this r̄. Zero gives equilibrium at every length.
    RateIndependent(f64),
    /// A force `η̄·ḣ/h`, with this η̄. The interface moves at unit speed.
    Viscous(f64),
}

/// A twinned domain that remembers how its length has changed.
#[derive(Clone, Debug)]
pub struct Evolution {
    model: Model,
    law: Law,
    stepper: Stepper,
    iterations: u64,
}

#[derive(Clone, Debug)]
enum Law {
    Lossless(Vec<Node>),
    Friction(Box<Friction>),
    Viscous(Box<Viscous>),
}

impl Evolution {
    /// Starts from the static solution at `length`.
    pub fn new(model: Model, dissipation: Dissipation, length: f64) -> Result<Self, Error> {
        let (nodes, _) =
            equilibrium::solve_nodes(&model, limits::LENGTH.check(length)?, Tilt::NONE)?;
        let rates = Rates { force: nodes[0].force, power: 0.0 };
        let law = match dissipation {
            Dissipation::RateIndependent(0.0) => Law::Lossless(nodes),
            Dissipation::RateIndependent(r) => {
                let friction = Friction::new(model, limits::THRESHOLD.check(r)?, nodes, length);
                Law::Friction(Box::new(friction))
            }
            Dissipation::Viscous(rate) => {
                let start = Profile::new(&nodes, length);
                let viscous = Viscous::new(model, limits::RATE.check(rate)?, &start)?;
                Law::Viscous(Box::new(viscous))
            }
        };
        Ok(Self { model, law, stepper: Stepper::new(length, rates), iterations: 0 })
    }

    /// The current length.
    pub fn length(&self) -> f64 {
        self.stepper.length
    }

    /// Moves the interface to `length`, in as many steps as accuracy needs.
    ///
    /// After an error the evolution stands at its last converged step.
    pub fn advance_to(&mut self, length: f64) -> Result<(), Error> {
        while !self.step_towards(length)? {}
        Ok(())
    }

    /// Takes one step of the solver's choosing, and tells whether it reached `length`.
    ///
    /// The steps crowd where the response bends, so they suit plotting and integrating.
    pub fn step_towards(&mut self, length: f64) -> Result<bool, Error> {
        limits::LENGTH.check(length)?;
        if length == self.length() {
            return Ok(true);
        }
        if self.stepper.aim_at(length) {
            let direction = self.stepper.direction;
            match &mut self.law {
                Law::Lossless(_) => {}
                Law::Friction(law) => law.turn(direction),
                Law::Viscous(law) => law.turn(direction),
            }
        }
        let longest = match &self.law {
            Law::Viscous(law) => law.longest_step(self.stepper.leg_travel()),
            _ => f64::INFINITY,
        };
        loop {
            let next = self.stepper.propose(length, longest);
            let (stepper, iterations) = (&mut self.stepper, &mut self.iterations);
            let mut converged = false;
            let slack = stepper.slack(next, length);
            let mut judge = |reached, rates| {
                converged = true;
                stepper.judge(reached, length, rates)
            };
            let accepted = match &mut self.law {
                Law::Lossless(nodes) => {
                    let (solved, count) = equilibrium::solve_nodes(&self.model, next, Tilt::NONE)?;
                    *iterations += u64::from(count);
                    let accepted = judge(next, Rates { force: solved[0].force, power: 0.0 });
                    if accepted {
                        *nodes = solved;
                    }
                    accepted
                }
                Law::Friction(law) => law.try_step(next, slack, iterations, &mut judge),
                Law::Viscous(law) => law.try_step(next, iterations, &mut judge),
            };
            if accepted {
                return Ok(next == length);
            }
            if !converged && !self.stepper.retreat(next) {
                return Err(Error::NotConverged { length: next });
            }
        }
    }

    /// The microstructure now.
    pub fn state(&self) -> State {
        let (nodes, zones) = (self.nodes(), self.zones());
        let Summary { length, energy, front, force, dissipated, .. } =
            self.summarise(&nodes, &zones);
        State { profile: Profile::new(&nodes, length), energy, zones, front, force, dissipated }
    }

    /// The single numbers of [`Self::state`], without the cost of building its profile.
    pub fn summary(&self) -> Summary {
        self.summarise(&self.nodes(), &self.zones())
    }

    fn summarise(&self, nodes: &[Node], zones: &[Zone]) -> Summary {
        let pinned = zones.first().filter(|zone| zone.motion == Motion::Pinned);
        Summary {
            length: self.length(),
            h0: nodes[0].h,
            h_l: nodes[nodes.len() - 1].h,
            energy: Energy::of(nodes, &self.model, Tilt::NONE),
            front: pinned.map_or(0.0, |zone| zone.end),
            force: self.stepper.rates.force,
            dissipated: self.stepper.dissipated,
        }
    }

    fn nodes(&self) -> Vec<Node> {
        match &self.law {
            Law::Lossless(nodes) => nodes.clone(),
            Law::Friction(law) => law.nodes(),
            Law::Viscous(law) => law.nodes(),
        }
    }

    fn zones(&self) -> Vec<Zone> {
        let (length, direction) = (self.length(), self.stepper.direction);
        match &self.law {
            Law::Lossless(_) => state::zones_beyond(0.0, length, direction),
            Law::Friction(law) => state::zones_beyond(law.front(), length, direction),
            Law::Viscous(law) => law.zones(),
        }
    }

    /// The passes over the mesh so far: a measure of cost that needs no clock.
    pub fn iterations(&self) -> u64 {
        self.iterations
    }
}
