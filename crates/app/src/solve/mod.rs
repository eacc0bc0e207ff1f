//! Runs the solver along histories, a slice of time at once, and keeps what can be reused.

mod map;
mod replay;
mod sample;
mod strain;

pub use map::{FrictionMap, LEVELS};
pub use replay::Path;
pub use sample::{Sample, legs};
pub use strain::deepest_resolved;

use crate::state::History;
use replay::Replay;
use twin_branching_solver::{Dissipation, Error, Model};

/// Why there is no result yet.
#[derive(Debug, PartialEq)]
pub enum Halt {
    OutOfTime,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub type Outcome<T> = Result<T, Halt>;

/// What a view wants a path for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Actual,
    FullCycle,
    Comparison,
    FullComparison,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Accuracy {
    #[default]
    Exact,
    /// Within 0.5%, which is all that a moving figure can show.
    Rough,
}

/// The latest work for each purpose.
#[derive(Default)]
pub struct Replays {
    /// What the paths that are asked for next need.
    pub accuracy: Accuracy,
    /// Of each accuracy, so that a drag and the API do not undo each other's work.
    paths: [[Option<Replay>; 4]; 2],
    map: Option<FrictionMap>,
    strains: strain::Strains,
}

pub struct Solver<'a> {
    pub replays: &'a mut Replays,
    pub out_of_time: &'a dyn Fn() -> bool,
}

impl Solver<'_> {
    /// After `OutOfTime`, the same call carries on where this one stopped.
    pub fn path(
        &mut self,
        purpose: Purpose,
        model: Model,
        law: Dissipation,
        history: &History,
    ) -> Outcome<Path> {
        // While only L moves, an exact replay merely carries on.
        let exact = &self.replays.paths[Accuracy::Exact as usize][purpose as usize];
        let is_at_hand = exact.as_ref().is_some_and(|replay| replay.solves(model, law));
        // A rough viscous path would be up to 2% out.
        let is_exact = is_at_hand || matches!(law, Dissipation::Viscous(_));
        let accuracy = if is_exact { Accuracy::Exact } else { self.replays.accuracy };
        let replays = &mut self.replays.paths[accuracy as usize];
        let own = replays[purpose as usize].take().filter(|replay| replay.solves(model, law));
        let forked = || {
            replays
                .iter()
                .flatten()
                .filter(|replay| replay.solves(model, law))
                .find_map(Replay::fork)
        };
        let replay = own
            .or_else(forked)
            .map_or_else(|| Replay::new(model, law, accuracy, history.points()[0]), Ok)?;
        // The full cycle's second growth only sets the axes.
        let drawn_legs = match purpose {
            Purpose::FullCycle | Purpose::FullComparison => 2,
            Purpose::Actual | Purpose::Comparison => usize::MAX,
        };
        replays[purpose as usize].insert(replay).follow(history, drawn_legs, self.out_of_time)
    }

    pub fn strains(&mut self) -> &mut strain::Strains {
        &mut self.replays.strains
    }

    /// As much of it as there was time for. The next call carries on.
    pub fn map(&mut self, big_gamma: f64) -> Outcome<&FrictionMap> {
        self.replays.map.take_if(|map| !map.is_for(big_gamma));
        let map = self.replays.map.get_or_insert_with(|| FrictionMap::new(big_gamma));
        while map.progress() < 1.0 {
            map.solve_next()?;
            if (self.out_of_time)() {
                break;
            }
        }
        Ok(map)
    }
}

#[cfg(test)]
mod rough_tests;

#[cfg(test)]
mod tests {
    use super::*;

    fn solve(
        replays: &mut Replays,
        law: Dissipation,
        history: &History,
        hurried: bool,
    ) -> Outcome<Path> {
        Solver { replays, out_of_time: &|| hurried }.path(
            Purpose::Actual,
            Model::new(1e-3, 0.35)?,
            law,
            history,
        )
    }

    #[test]
    fn a_dragged_and_interrupted_history_equals_its_replay() {
        let mut rng = fastrand::Rng::with_seed(6);
        for law in [Dissipation::RateIndependent(0.0105), Dissipation::Viscous(0.01)] {
            let (mut replays, mut history) = (Replays::default(), History::grown_through(&[0.5]));
            for _ in 0..60 {
                let jump = f64::from(rng.i32(-8..=8)) * 0.005;
                history
                    .move_to(crate::format::rounded(history.length() + jump, 3).clamp(0.01, 1.0));
                let Ok(dragged) = solve(&mut replays, law, &history, rng.bool()) else { continue };
                let replayed = solve(&mut Replays::default(), law, &history, false).unwrap();
                assert_eq!(dragged.samples, replayed.samples);
                assert_eq!(dragged.now().length, history.length());
            }
        }
    }

    #[test]
    fn the_full_cycle_lends_its_first_growth_to_a_history_that_shares_it() {
        let (model, law) = (Model::new(1e-3, 0.35).unwrap(), Dissipation::RateIndependent(0.0105));
        for (lengths, is_free) in [(&[1.0][..], true), (&[1.0, 0.4], false), (&[0.5, 0.2], false)] {
            let (mut replays, history) = (Replays::default(), History::grown_through(lengths));
            let mut solver = Solver { replays: &mut replays, out_of_time: &|| false };
            solver
                .path(Purpose::FullCycle, model, law, &History::grown_through(&[1.0, 0.01]))
                .unwrap();
            assert_eq!(solve(&mut replays, law, &history, true).is_ok(), is_free);
            let [lent, alone] = [&mut replays, &mut Replays::default()]
                .map(|replays| solve(replays, law, &history, false).unwrap());
            assert_eq!(lent.samples, alone.samples);
        }
    }

    #[test]
    fn moving_on_does_not_replay_the_history() {
        let (law, mut replays) = (Dissipation::RateIndependent(0.0105), Replays::default());
        let mut history = History::grown_through(&[1.0, 0.2, 0.555]);
        solve(&mut replays, law, &history, false).unwrap();
        history.move_to(0.557);
        let steps = (1..).find(|_| solve(&mut replays, law, &history, true).is_ok());
        assert!(steps <= Some(3), "{steps:?}");
    }
}
