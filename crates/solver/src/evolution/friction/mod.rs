//! The rate-independent law, solved exactly on the mesh.
//!
//! While `L` moves one way, the domain is pinned up to a front and moves the same way beyond
//! it (docs/method.md shows why). One backward Euler step from the last reversal is therefore
//! exact, and its complementarity problem has one unknown: where the front is.

mod anchor;
mod forecast;
mod rates;
mod sweep;

use super::stepping::Rates;
use crate::{Model, element::Node, roots::Bracket};
use anchor::Anchor;
use forecast::Forecast;
use rates::InnerEnd;
use sweep::{Outcome, Sweep};

/// On the domain's length, as a share of it or of the travel since the reversal.
const TOLERANCE: f64 = 5e-7;
/// The same as a share of the interface's layer, which may have to meet an equally thin relic.
const LAYER_TOLERANCE: f64 = 1e-4;
/// On the length, where rounding near a plateau stops the search short of `TOLERANCE`.
const ROUNDING_TOLERANCE: f64 = 1e-5;
/// A miss up to this share of the step leaves the forecast worth a second try.
const NEAR_MISS: f64 = 0.1;
/// The longest move of the front, in elements, while it is not yet bracketed.
const STRIDE: f64 = 30.0;

#[derive(Clone, Debug)]
pub(super) struct Friction {
    sweep: Sweep,
    anchor: Anchor,
    length: f64,
    current: Front,
    forecast: Forecast,
    /// The nodes from the front to the interface.
    moving: Vec<Node>,
    /// The same for the step being tried.
    trial: Vec<Node>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Front {
    /// Its place in the anchor; see [`Anchor::node_at`].
    place: f64,
    /// How far the interface has travelled from the anchor's end.
    travel: f64,
    /// The index of the moving node at which a plateau starts.
    plateau: Option<usize>,
}

impl Friction {
    pub fn new(model: Model, threshold: f64, nodes: Vec<Node>, length: f64) -> Self {
        let anchor = Anchor::new(nodes, length);
        let sweep = Sweep::new(model, threshold, 0.0);
        Self {
            sweep,
            moving: vec![anchor.node_at(0.0, &sweep)],
            anchor,
            length,
            current: Front::default(),
            forecast: Forecast::default(),
            trial: Vec::new(),
        }
    }

    pub fn nodes(&self) -> Vec<Node> {
        [self.anchor.before(self.current.place), &self.moving].concat()
    }

    /// The end of the pinned zone.
    pub fn front(&self) -> f64 {
        if self.anchor.is_unpinned(self.current.place) {
            return 0.0;
        }
        (self.length - zone_width(&self.moving)).max(0.0)
    }

    /// Makes the present profile the anchor of a leg in the other direction.
    pub fn turn(&mut self, direction: f64) {
        self.anchor.absorb(self.current.place, &self.moving, self.length, self.sweep.direction);
        self.sweep = self.sweep.turned(direction);
        let place = self.anchor.extend(&self.sweep);
        self.moving = vec![self.anchor.node_at(place, &self.sweep)];
        self.current = Front { place, travel: -self.anchor.depth_at(place), plateau: None };
        self.forecast = Forecast::new(direction, self.length - self.current.travel);
    }

    /// Solves within `slack` of `length`. Keeps the result if it converged and `judge` accepts
    /// the length reached and its rates.
    pub fn try_step(
        &mut self,
        length: f64,
        slack: f64,
        sweeps: &mut u64,
        judge: &mut dyn FnMut(f64, Rates) -> bool,
    ) -> bool {
        let travel = self.anchor.travel_to(length, self.sweep.direction);
        let found = if travel <= 0.0 {
            Some(self.glide(travel))
        } else {
            self.find_front(travel, slack, sweeps)
        };
        let Some(front) = found else { return false };
        // Every sweep is the solution at some length, so within the slack the step ends there.
        let miss = front.travel - travel;
        let reached =
            if miss.abs() <= slack { length + self.sweep.direction * miss } else { length };
        let inner_end = match front.plateau {
            Some(start) => InnerEnd::Plateau(start),
            None if self.anchor.is_unpinned(front.place) => InnerEnd::FreeEnd,
            None => InnerEnd::Front,
        };
        let accepted = judge(reached, rates::of_zone(&self.sweep, &mut self.trial, inner_end));
        if accepted {
            std::mem::swap(&mut self.moving, &mut self.trial);
            if front.travel > 0.0 {
                self.forecast.record(&self.anchor, front);
            }
            (self.current, self.length) = (front, reached);
        }
        accepted
    }

    /// The interface is still on the anchor's straight extension, and all is pinned.
    fn glide(&mut self, travel: f64) -> Front {
        let place = self.anchor.place_at(-travel);
        self.trial = vec![self.anchor.node_at(place, &self.sweep)];
        Front { place, travel, plateau: None }
    }

    /// Searches for the front whose sweep ends at `travel`, and leaves its zone in `trial`.
    fn find_front(&mut self, travel: f64, slack: f64, sweeps: &mut u64) -> Option<Front> {
        let start = if self.current.travel > 0.0 { self.current } else { Front::default() };
        let tolerance = TOLERANCE * travel.min(self.length) + 1e-16;
        let remembered = self
            .anchor
            .remembered_front(self.sweep.direction, travel)
            .filter(|&place| place > start.place);
        let ceiling = self.anchor.next_plateau(remembered.unwrap_or(start.place), &self.sweep);
        let step = travel - start.travel;
        let stays = start.plateau.is_some() || step <= tolerance;
        let mut bracket = Bracket::above(start.place, -step);

        let known = remembered.or(stays.then_some(start.place));
        let guess = known.or_else(|| self.predict(&bracket, travel)).unwrap_or(start.place + 0.5);
        let (mut next, mut may_aim_off) = (Some(guess), known.is_none());
        while let Some(place) = next.map(|place| place.min(ceiling)) {
            *sweeps += 1;
            let front = self.sweep_from(place, travel);
            let miss = front.travel - travel;
            let layer = self.sweep.layer_width(&self.trial[self.trial.len() - 1]);
            if miss.abs() <= slack || miss.abs() <= tolerance.min(LAYER_TOLERANCE * layer + 1e-15) {
                return Some(front);
            }
            bracket.record(place, miss);
            // The forecast's slope is better than a secant's from the last step.
            let aims_off = may_aim_off && miss.abs() < NEAR_MISS * step;
            let aimed = if aims_off { self.predict(&bracket, travel - miss) } else { None };
            next = aimed.or_else(|| bracket.propose(STRIDE));
            may_aim_off = false;
        }
        let front = self.sweep_from(bracket.low(), travel);
        ((front.travel - travel).abs() <= ROUNDING_TOLERANCE * self.length).then_some(front)
    }

    /// Fills `trial` from a front at `place`. Its travel is infinite if it finds no interface.
    fn sweep_from(&mut self, place: f64, wanted_travel: f64) -> Front {
        let depth = self.anchor.depth_at(place);
        let room = depth + self.sweep.direction * wanted_travel;
        let (first, previous) = (self.anchor.node_at(place, &self.sweep), self.moving[0]);
        self.trial.clear();
        self.trial.push(first);
        // While a plateau lengthens or is consumed, sweeps start alike and need not be redone.
        let starts_alike = first.h == previous.h && first.slope == previous.slope;
        let outcome = if starts_alike && self.current.travel > 0.0 {
            self.trial.extend_from_slice(&self.moving[1..]);
            match self.current.plateau {
                Some(start) => self.sweep.fit_plateau(&mut self.trial, start, room),
                None => Outcome::Interface { width: zone_width(&self.trial) },
            }
        } else {
            self.sweep.run(&mut self.trial, room)
        };
        let (travel, plateau) = match outcome {
            Outcome::Interface { width } => (self.sweep.direction * (width - depth), None),
            Outcome::Plateau { start } => (wanted_travel, Some(start)),
            Outcome::TooWide => (f64::INFINITY, None),
        };
        Front { place, travel, plateau }
    }

    /// The forecast's place at `travel`, if the bracket allows it.
    fn predict(&self, bracket: &Bracket, travel: f64) -> Option<f64> {
        let place = self.forecast.place(&self.anchor, travel)?;
        bracket.contains(place).then(|| place.min(bracket.low() + STRIDE))
    }
}

/// The width of the zone whose first node is `nodes[0]`.
fn zone_width(nodes: &[Node]) -> f64 {
    nodes[1..].iter().map(|node| node.width).sum()
}
