//! The rate-independent law, solved exactly on the mesh.
//!
//! While `L` moves one way, the domain is pinned up to a front and moves the same way beyond
//! it (docs/method.md shows why). One backward Euler step from the last reversal is therefore
//! exact, and its complementarity problem has one unknown: where the front is.

mod anchor;
mod rates;
mod sweep;

use super::stepping::Rates;
use crate::{Model, element::Node, roots::Bracket};
use anchor::Anchor;
use rates::InnerEnd;
use sweep::{Outcome, Sweep};

/// On the domain's length, as a share of it or of the travel since the reversal.
const TOLERANCE: f64 = 2e-6;
/// The same as a share of the interface's layer, which may have to meet an equally thin relic.
const LAYER_TOLERANCE: f64 = 1e-4;
/// On the length, where rounding near a plateau stops the search short of `TOLERANCE`.
const ROUNDING_TOLERANCE: f64 = 1e-5;
/// The longest move of the front, in elements, while it is not yet bracketed.
const STRIDE: f64 = 30.0;

#[derive(Clone, Debug)]
pub(super) struct Friction {
    sweep: Sweep,
    anchor: Anchor,
    length: f64,
    current: Front,
    /// The two steps before `current`, newest first, for extrapolation.
    earlier: [Front; 2],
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
            earlier: [Front::default(); 2],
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
        self.earlier = [self.current; 2];
    }

    /// Solves at `length`, and keeps the result if it converged and `judge` accepts it.
    pub fn try_step(
        &mut self,
        length: f64,
        sweeps: &mut u64,
        judge: &mut dyn FnMut(Rates) -> bool,
    ) -> bool {
        let travel = self.anchor.travel_to(length, self.sweep.direction);
        let found =
            if travel <= 0.0 { Some(self.glide(travel)) } else { self.find_front(travel, sweeps) };
        let Some(front) = found else { return false };
        let inner_end = match front.plateau {
            Some(start) => InnerEnd::Plateau(start),
            None if self.anchor.is_unpinned(front.place) => InnerEnd::FreeEnd,
            None => InnerEnd::Front,
        };
        let accepted = judge(rates::of_zone(&self.sweep, &mut self.trial, inner_end));
        if accepted {
            std::mem::swap(&mut self.moving, &mut self.trial);
            self.earlier = [self.current, self.earlier[0]];
            (self.current, self.length) = (front, length);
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
    fn find_front(&mut self, travel: f64, sweeps: &mut u64) -> Option<Front> {
        let start = if self.current.travel > 0.0 { self.current } else { Front::default() };
        let tolerance = TOLERANCE * travel.min(self.length) + 1e-16;
        let remembered = self
            .anchor
            .remembered_front(self.sweep.direction, travel)
            .filter(|&place| place > start.place);
        let ceiling = self.anchor.next_plateau(remembered.unwrap_or(start.place), &self.sweep);
        let arrived = start.plateau.is_some() || travel - start.travel <= tolerance;
        let guess = if arrived { start.place } else { self.extrapolate(start, travel) };

        let mut bracket = Bracket::above(start.place, start.travel - travel);
        let mut next = Some(remembered.unwrap_or(guess));
        while let Some(place) = next.map(|place| place.min(ceiling)) {
            *sweeps += 1;
            let front = self.sweep_from(place, travel);
            let layer = self.sweep.layer_width(&self.trial[self.trial.len() - 1]);
            if (front.travel - travel).abs() <= tolerance.min(LAYER_TOLERANCE * layer + 1e-15) {
                return Some(front);
            }
            bracket.record(place, front.travel - travel);
            next = bracket.propose(STRIDE);
        }
        let front = self.sweep_from(bracket.low(), travel);
        ((front.travel - travel).abs() <= ROUNDING_TOLERANCE * self.length).then_some(front)
    }

    /// Fills `trial` from a front at `place`. Its travel is infinite if it finds no interface.
    fn sweep_from(&mut self, place: f64, wanted_travel: f64) -> Front {
        let depth = self.anchor.depth_at(place);
        self.trial.clear();
        self.trial.push(self.anchor.node_at(place, &self.sweep));
        let room = depth + self.sweep.direction * wanted_travel;
        let (travel, plateau) = match self.sweep.run(&mut self.trial, room) {
            Outcome::Interface { width } => (self.sweep.direction * (width - depth), None),
            Outcome::Plateau { start } => (wanted_travel, Some(start)),
            Outcome::TooWide => (f64::INFINITY, None),
        };
        Front { place, travel, plateau }
    }

    /// The front's place by a parabola through the last three steps, where that is plausible.
    fn extrapolate(&self, start: Front, travel: f64) -> f64 {
        let [previous, oldest] = self.earlier;
        let rate = |a: Front, b: Front| (a.place - b.place) / (a.travel - b.travel);
        let ahead = travel - start.travel;
        let linear = rate(start, previous) * ahead;
        if !(linear > 0.0 && linear.is_finite()) {
            return start.place + 0.5;
        }
        let bend =
            (rate(start, previous) - rate(previous, oldest)) / (start.travel - oldest.travel);
        let correction = bend * ahead * (travel - previous.travel);
        let advance = if correction.abs() < 0.5 * linear { linear + correction } else { linear };
        start.place + advance.min(STRIDE)
    }
}

/// The width of the zone whose first node is `nodes[0]`.
fn zone_width(nodes: &[Node]) -> f64 {
    nodes[1..].iter().map(|node| node.width).sum()
}
