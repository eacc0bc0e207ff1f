//! Changes to the settings over time: undo, redo and playing.

use super::{History, Param, Settings, history::MAX_TURNS, relaxing::Relaxing};
use crate::format;
use std::collections::VecDeque;
use twin_branching_solver::limits::LENGTH;

const UNDO_DEPTH: usize = 100;
/// The share of `L_max` that one press of Step covers.
const STEP: f64 = 0.05;
/// At normal speed.
const SECONDS_A_LEG: f64 = 5.0;

/// Of the descent that Relax shows.
const STEPS_A_SECOND: f64 = 45.0;

/// What playing moves.
#[derive(Clone, Copy, PartialEq)]
pub enum Motion {
    Interface,
    Descent,
    /// The strain view's, downhill in energy.
    Needles,
    Nothing,
}

#[derive(Clone, Default)]
pub struct Session {
    settings: Settings,
    past: VecDeque<Settings>,
    future: Vec<Settings>,
    /// The drag or play in progress, whose changes undo as one.
    gesture: Option<&'static str>,
    playing: bool,
    relaxing: Option<Relaxing>,
    /// Something the user should be told once.
    pub notice: Option<String>,
}

impl Session {
    pub fn new(settings: Settings) -> Self {
        Self { settings, ..Self::default() }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Applies `change` as one undoable step, or not at all if it fails.
    pub fn try_edit(
        &mut self,
        gesture: Option<&'static str>,
        change: &mut dyn FnMut(&mut Settings) -> Result<(), String>,
    ) -> Result<(), String> {
        let mut next = self.settings.clone();
        change(&mut next)?;
        if next.case.history.trim() {
            self.notice = Some(format!(
                "The history keeps {MAX_TURNS} reversals, so its oldest loops were dropped."
            ));
        }
        let mut before = std::mem::replace(&mut self.settings, next);
        before.options.display = self.settings.options.display;
        // Playing goes on under a drag of another slider, and is part of that drag's step.
        let continues =
            self.gesture.is_some() && (gesture == self.gesture || gesture == Some("play"));
        if before != self.settings && !continues {
            if self.past.len() == UNDO_DEPTH {
                self.past.pop_front();
            }
            self.past.push_back(before);
            self.future.clear();
            self.gesture = gesture;
        }
        Ok(())
    }

    pub fn edit(&mut self, gesture: Option<&'static str>, mut change: impl FnMut(&mut Settings)) {
        let outcome = self.try_edit(gesture, &mut |settings| {
            change(settings);
            Ok(())
        });
        debug_assert!(outcome.is_ok());
    }

    pub fn is_in_gesture(&self, name: &str) -> bool {
        self.gesture == Some(name)
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    pub fn is_dragging(&self) -> bool {
        self.gesture.is_some_and(|gesture| gesture != "play")
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop_back() {
            let current = self.restore(earlier);
            self.future.push(current);
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let current = self.restore(later);
            self.past.push_back(current);
        }
    }

    fn restore(&mut self, mut settings: Settings) -> Settings {
        self.set_playing(false);
        self.end_gesture();
        settings.options.display = self.settings.options.display;
        std::mem::replace(&mut self.settings, settings)
    }

    pub fn is_playing(&self) -> bool {
        self.playing
    }

    pub fn set_playing(&mut self, playing: bool) {
        if playing != self.playing {
            (self.playing, self.relaxing) = (playing, None);
            self.end_gesture();
        }
    }

    /// A descent that has ended starts again.
    pub fn toggle_playing(&mut self, motion: Motion) {
        self.set_playing(!self.playing && motion != Motion::Nothing);
        if self.playing
            && motion == Motion::Descent
            && self.settings.case.get(Param::Relaxed) == Param::Relaxed.spec().range.max
        {
            self.edit(Some("play"), |settings| settings.case.put(Param::Relaxed, 0.0));
        }
    }

    /// Moves the interface by hand, which stops the playing.
    pub fn move_to(&mut self, gesture: Option<&'static str>, length: f64) {
        self.set_playing(false);
        self.edit(gesture, |settings| {
            settings.case.put(Param::Length, length.clamp(LENGTH.min, LENGTH.max))
        });
    }

    /// To the next multiple of the step: up, down, or else on round the cycle.
    pub fn step(&mut self, grows: Option<bool>) {
        let history = &self.settings.case.history;
        let steps = history.length() / STEP;
        let grows = grows.unwrap_or(history.heading() == LENGTH.max);
        let next = if grows { (steps + 1e-6).floor() + 1.0 } else { (steps - 1e-6).ceil() - 1.0 };
        self.move_to(None, format::rounded(next * STEP, 3));
    }

    pub fn reset(&mut self) {
        self.set_playing(false);
        self.edit(None, |settings| settings.case.history = History::grown_through(&[]));
    }

    /// Plays on for so many seconds.
    pub fn tick(&mut self, motion: Motion, seconds: f64) {
        match motion {
            _ if !self.playing => {}
            Motion::Interface => self.move_interface(seconds),
            Motion::Descent => self.descend(seconds),
            Motion::Needles => self.relax(seconds),
            Motion::Nothing => self.set_playing(false),
        }
    }

    fn relax(&mut self, seconds: f64) {
        let mut relaxing = self.relaxing.take();
        self.edit(Some("play"), |settings| {
            relaxing = Relaxing::advance(relaxing.take(), settings, seconds)
        });
        self.set_playing(relaxing.is_some());
        self.relaxing = relaxing;
    }

    fn descend(&mut self, seconds: f64) {
        let last = Param::Relaxed.spec().range.max;
        let steps =
            format::rounded(self.settings.case.get(Param::Relaxed) + seconds * STEPS_A_SECOND, 4)
                .min(last);
        self.edit(Some("play"), |settings| settings.case.put(Param::Relaxed, steps));
        self.set_playing(steps < last);
    }

    fn move_interface(&mut self, seconds: f64) {
        let (history, display) = (&self.settings.case.history, self.settings.options.display);
        let travel = seconds * display.speed.factor() / SECONDS_A_LEG;
        let length = history.heading().clamp(history.length() - travel, history.length() + travel);
        let length = format::rounded(length, 5);
        let finishes = length == LENGTH.min && history.length() > length && !display.repeat;
        self.edit(Some("play"), |settings| settings.case.put(Param::Length, length));
        self.set_playing(!finishes);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(session: &Session) -> &[f64] {
        session.settings().case.history.points()
    }

    #[test]
    fn a_drag_undoes_as_one_step() {
        let mut session = Session::default();
        for lengths in [[0.9, 0.5], [0.6, 0.7]] {
            lengths.into_iter().for_each(|length| session.move_to(Some("drag"), length));
            session.end_gesture();
        }
        session.edit(None, |settings| settings.options.display.projector = true);
        session.undo();
        assert_eq!(points(&session), [0.01, 1.0, 0.5]);
        assert!(session.settings().options.display.projector);
        session.redo();
        assert_eq!(points(&session), [0.01, 1.0, 0.5, 0.7]);
    }

    #[test]
    fn playing_runs_one_cycle_unless_it_repeats() {
        for repeat in [false, true] {
            let mut session = Session::default();
            session.reset();
            session.edit(None, |settings| settings.options.display.repeat = repeat);
            session.set_playing(true);
            (0..100_000).for_each(|_| session.tick(Motion::Interface, 0.1));
            assert_eq!(session.is_playing(), repeat);
            assert!(if repeat {
                points(&session).len() <= MAX_TURNS + 2
            } else {
                points(&session) == [0.01, 1.0, 0.01]
            });
            assert_eq!(session.past.len(), 2);
        }
    }

    #[test]
    fn steps_go_round_the_cycle() {
        let mut session = Session::default();
        (0..22).for_each(|_| session.step(None));
        assert_eq!(points(&session), [0.01, 1.0, 0.01, 0.1]);
    }
}
