//! Solves the moving zone's nodal equations one after another, from the front to the interface.
//!
//! With nodal quadrature, each equation gives the next element's slope from the last one's.
//! The mesh is laid down on the way, so it always fits the solution.

use super::zone_width;
use crate::{Model, element::Node, mesh::Grading};

/// A profile this close to `h = 2·gamma/r̄`, as a share of its layer's height, is a plateau.
/// The approach is exponential, so no sweep could follow it along a wide domain.
const PLATEAU_BAND: f64 = 1e-4;
/// Far above any real mesh at the finest resolution.
const MOST_NODES: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub direction: f64,
    pub model: Model,
    pub threshold: f64,
    grading: Grading,
    /// The spacing beyond which nothing coarsens.
    plateau: f64,
    /// The half-width of the plateau's band in `h`. Negative when refining, which has none.
    band: f64,
    /// The rate, in `x`, of the exponential approach to the plateau.
    decay: f64,
}

pub(super) enum Outcome {
    /// The slope reached −Γ̄ at this distance from the front.
    Interface {
        width: f64,
    },
    /// The zone fills the room, with a plateau from this node on.
    Plateau {
        start: usize,
    },
    TooWide,
}

impl Sweep {
    pub fn new(model: Model, threshold: f64, direction: f64) -> Self {
        let plateau = 2.0 * model.gamma / threshold;
        let layer_height = plateau * (model.big_gamma / threshold.sqrt()).min(1.0);
        Self {
            direction,
            model,
            grading: Grading::new(&model, threshold),
            threshold,
            plateau,
            band: if direction > 0.0 { PLATEAU_BAND * layer_height } else { -1.0 },
            decay: threshold.sqrt() / plateau,
        }
    }

    pub fn turned(&self, direction: f64) -> Self {
        Self::new(self.model, self.threshold, direction)
    }

    /// `s·r̄`, with `s = 1` in coarsening and −1 in refining.
    pub fn resistance(&self) -> f64 {
        self.direction * self.threshold
    }

    pub fn curvature(&self, h: f64) -> f64 {
        self.model.curvature(self.resistance(), h)
    }

    /// The divided difference of the curvature between two spacings.
    fn stiffness(&self, a: f64, b: f64) -> f64 {
        let inverse = 1.0 / (a * b);
        (2.0 * self.model.gamma * (a + b) * inverse - self.resistance()) * inverse
    }

    /// The distance over which `h` changes by its own size at the interface node `last`.
    pub fn layer_width(&self, last: &Node) -> f64 {
        last.h / self.model.big_gamma
    }

    pub fn is_on_plateau(&self, node: &Node) -> bool {
        (node.h - self.plateau).abs() <= self.band && node.slope.abs() <= self.decay * self.band
    }

    /// The free end, moved from `h0` by about as much as `elements` elements change `h`.
    pub fn free_end(&self, h0: f64, elements: f64) -> Node {
        let h = h0 * (self.direction * self.grading.fineness * elements).exp();
        Node { h, force: 2.0 * self.model.gamma / h, ..Node::default() }
    }

    /// The next node of a pinned continuation from the interface node `last`, if growth has one.
    pub fn straight_on(&self, last: &Node) -> Option<Node> {
        let slope = -self.model.big_gamma;
        (self.direction > 0.0 && last.h > self.plateau).then(|| {
            let drop = (self.grading.fineness * last.h).min(-slope);
            let h = (last.h - drop).max(self.plateau);
            let force = last.force + 2.0 * self.model.gamma * (1.0 / h - 1.0 / last.h);
            Node { width: (h - last.h) / slope, chord: slope, h, slope, force }
        })
    }

    /// Appends nodes after the last one until the slope meets the interface condition.
    /// `room` is the distance from the front to the interface, which only a plateau can adapt to.
    pub fn run(&self, nodes: &mut Vec<Node>, room: f64) -> Outcome {
        let mut node = nodes[nodes.len() - 1];
        let mut bending = node.h * self.curvature(node.h);
        let mut covered = 0.0;
        while nodes.len() < MOST_NODES {
            if self.is_on_plateau(&node) {
                return self.cross_plateau(nodes, room);
            }
            if node.slope >= 0.0 && bending >= 0.0 {
                // Rising ever faster, the profile cannot turn down to the interface.
                break;
            }
            let (next, next_bending) = self.next_node(&node, bending);
            if next.slope <= -self.model.big_gamma && next.slope <= node.slope {
                let last = self.last_node(&node, bending / node.h, next.width);
                if last.width > 0.0 {
                    nodes.push(last);
                }
                return Outcome::Interface { width: covered + last.width };
            }
            covered += next.width;
            (node, bending) = (next, next_bending);
            nodes.push(node);
        }
        Outcome::TooWide
    }

    /// Lays one element after `node`, where `h·h''` is `bending`. Returns both for its far end.
    ///
    /// Each element waits on the last one's square root and divisions, and that wait is most of
    /// the solver's time. So `1/h` is not found from the new `h`, but beside it, from
    /// `h_next/h = (density² + density·h' + ½·bending)/density²`.
    fn next_node(&self, node: &Node, bending: f64) -> (Node, f64) {
        let density_squared = self.grading.density_squared(node.slope, bending);
        let density = density_squared.sqrt();
        let relative_width = density * (1.0 / density_squared);
        let width = relative_width * node.h;
        let chord = node.slope + 0.5 * bending * relative_width;

        let scaled_h = node.h * (density_squared + 0.5 * bending) + node.h * node.slope * density;
        let inverse_h = density_squared / scaled_h;
        let next_bending = self.resistance() - 2.0 * self.model.gamma * inverse_h;
        let slope = chord + 0.5 * width * inverse_h * next_bending;
        (Node { width, chord, h: node.h + width * chord, slope, force: 0.0 }, next_bending)
    }

    /// Shortens the last element so that it ends with slope −Γ̄.
    ///
    /// Its width solves `excess + curvature·width + ½·third·width² = 0`, where `third` is the
    /// element's `h'''`. That barely depends on the width, so each pass gains three digits.
    fn last_node(&self, node: &Node, curvature: f64, full_width: f64) -> Node {
        let excess = (node.slope + self.model.big_gamma).max(0.0);
        let chord_over = |width: f64| node.slope + 0.5 * width * curvature;
        let mut width = full_width;
        for _ in 0..4 {
            let chord = chord_over(width);
            let third = self.stiffness(node.h, node.h + width * chord) * chord;
            let root = (curvature * curvature - 2.0 * third * excess).max(0.0).sqrt();
            // Two forms of the same solution, each where it does not cancel.
            width = if curvature < 0.0 {
                2.0 * excess / (root - curvature)
            } else {
                -(root + curvature) / third
            };
        }
        let chord = chord_over(width);
        Node { width, chord, h: node.h + width * chord, slope: -self.model.big_gamma, force: 0.0 }
    }

    /// Continues from the last node with three elements, and then the layer at the interface:
    /// a shoulder on to the plateau, the flat itself, and a shoulder that leaves its band.
    fn cross_plateau(&self, nodes: &mut Vec<Node>, room: f64) -> Outcome {
        let start = nodes.len() - 1;
        nodes[start].slope = 0.0;
        let level = Node { h: self.plateau, ..Node::default() };
        let drop = 2.0 * self.band;
        let exit = Node { h: self.plateau - drop, slope: -self.decay * drop, ..Node::default() };
        nodes.extend([level, level, exit]);
        self.run(nodes, room);
        self.fit_plateau(nodes, start, room)
    }

    /// Sizes the three elements after `nodes[start]` so that the zone fills `room`.
    pub fn fit_plateau(&self, nodes: &mut [Node], start: usize, room: f64) -> Outcome {
        let (entry, flat, exit) = (start + 1, start + 2, start + 3);
        let spare = room - zone_width(&nodes[..=start]) - zone_width(&nodes[exit..]);
        if spare <= 0.0 {
            return Outcome::TooWide;
        }
        // Over 2/decay, a parabola leads from the flat to the exit's spacing and slope.
        let shoulder = (2.0 / self.decay).min(0.45 * spare);
        nodes[flat].width = spare - 2.0 * shoulder;
        for i in [entry, exit] {
            nodes[i].width = shoulder;
            nodes[i].chord = (nodes[i].h - nodes[i - 1].h) / shoulder;
        }
        Outcome::Plateau { start }
    }
}
