//! Solves the moving zone's nodal equations one after another, from the front to the interface.
//!
//! With nodal quadrature, each equation gives the next element's slope from the last one's.
//! The mesh is laid down on the way, so it always fits the solution.

use super::zone_width;
use crate::{Model, element::Node, evolution::stepping::Rates, mesh::Grading};

/// A profile this close to `h = 2·gamma/r̄`, as a share of its layer's height, is a plateau.
/// The approach is exponential, so no sweep could follow it along a wide domain.
const PLATEAU_BAND: f64 = 1e-4;
/// Far above any real mesh at the finest resolution.
const MOST_NODES: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub direction: f64,
    model: Model,
    grading: Grading,
    threshold: f64,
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

    fn resistance(&self) -> f64 {
        self.direction * self.threshold
    }

    fn curvature(&self, h: f64) -> f64 {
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
    /// `room` is the distance to the interface, which only a plateau can adapt to.
    pub fn run(&self, nodes: &mut Vec<Node>, room: f64) -> Outcome {
        let mut node = nodes[nodes.len() - 1];
        let mut curvature = self.curvature(node.h);
        let mut covered = 0.0;
        while nodes.len() < MOST_NODES {
            if self.is_on_plateau(&node) {
                return self.cross_plateau(nodes, room - covered);
            }
            if node.slope >= 0.0 && curvature >= 0.0 {
                break;
            }
            let width = self.grading.width(node.h, node.slope, curvature);
            let chord = node.slope + 0.5 * width * curvature;
            let h = node.h + width * chord;
            let next_curvature = self.curvature(h);
            let slope = chord + 0.5 * width * next_curvature;
            if slope <= -self.model.big_gamma && slope <= node.slope {
                let last = self.last_node(&node, curvature, width);
                if last.width > 0.0 {
                    nodes.push(last);
                }
                return Outcome::Interface { width: covered + last.width };
            }
            covered += width;
            (node, curvature) = (Node { width, chord, h, slope, force: 0.0 }, next_curvature);
            nodes.push(node);
        }
        Outcome::TooWide
    }

    /// Shortens the last element so that it ends with slope −Γ̄.
    fn last_node(&self, node: &Node, curvature: f64, full_width: f64) -> Node {
        let missing = (node.slope + self.model.big_gamma).max(0.0);
        let chord_over = |width: f64| node.slope + 0.5 * width * curvature;
        let mut width = full_width;
        // The slope is nearly quadratic in the width, so each pass gains three digits.
        for _ in 0..4 {
            let chord = chord_over(width);
            let third = self.stiffness(node.h, node.h + width * chord) * chord;
            let root = (curvature * curvature - 2.0 * third * missing).max(0.0).sqrt();
            width = if curvature < 0.0 {
                2.0 * missing / (root - curvature)
            } else {
                -(root + curvature) / third
            };
        }
        let chord = chord_over(width);
        Node { width, chord, h: node.h + width * chord, slope: -self.model.big_gamma, force: 0.0 }
    }

    /// Continues from the last node with a flat element, and then the layer at the interface.
    fn cross_plateau(&self, nodes: &mut Vec<Node>, room: f64) -> Outcome {
        let start = nodes.len() - 1;
        nodes[start].slope = 0.0;
        let level = nodes[start].h;
        let exit = Node {
            h: self.plateau - 2.0 * self.band,
            slope: -2.0 * self.decay * self.band,
            ..Node::default()
        };
        nodes.extend([Node { h: level, ..Node::default() }, exit]);
        self.run(nodes, room);
        let spare = room - zone_width(&nodes[start..]);
        if spare <= 0.0 {
            return Outcome::TooWide;
        }
        let shoulder = (2.0 * (exit.h - level) / exit.slope).min(0.9 * spare);
        nodes[start + 1].width = spare - shoulder;
        nodes[start + 2] = Node { width: shoulder, chord: (exit.h - level) / shoulder, ..exit };
        Outcome::Plateau { start }
    }

    /// Fills in the converged zone's forces, and returns its rates.
    ///
    /// `ḣ = −h' + z` per unit of travel, where `z` solves the linearised equation with `z'(L) = 0`
    /// and is scaled so that `ḣ = 0` at a front, or `ḣ' = 0` at the free end.
    pub fn finish(&self, nodes: &mut [Node], unpinned: bool, plateau: Option<usize>) -> Rates {
        for i in 1..nodes.len() {
            // Two terms of the series for ln(h_i/h_{i−1}) are enough across one element.
            let contrast = nodes[i].width * nodes[i].chord / (nodes[i - 1].h + nodes[i].h);
            let log_ratio = contrast * (2.0 + contrast * contrast * (2.0 / 3.0));
            nodes[i].force = nodes[i - 1].force - self.resistance() * log_ratio;
        }
        // Behind a plateau nothing moves, and ahead of it the layer only translates.
        let zone = &nodes[plateau.map_or(0, |start| start + 1)..];
        let (mut z, mut z_slope, mut outer_width) = (1.0, 0.0, 0.0);
        let (mut translation, mut mode) = (0.0, 0.0);
        for (index, node) in zone.iter().enumerate().rev() {
            let inner_width = if index > 0 { node.width } else { 0.0 };
            let inverse = 1.0 / node.h;
            let curvature = (self.resistance() - 2.0 * self.model.gamma * inverse) * inverse;
            let z_curvature =
                z * (4.0 * self.model.gamma * inverse - self.resistance()) * inverse * inverse;
            z_slope -= 0.5 * outer_width * z_curvature;
            // The trapezoid rule for ∫ value/h, with its end corrections on each element.
            let weight = 0.5 * (inner_width + outer_width);
            let correction = (outer_width * outer_width - inner_width * inner_width) * (1.0 / 12.0);
            let term = |value: f64, slope: f64| {
                (weight * value + correction * (slope - value * node.slope * inverse)) * inverse
            };
            translation -= term(node.slope, curvature);
            mode += term(z, z_slope);
            z_slope -= 0.5 * inner_width * z_curvature;
            z -= inner_width * z_slope;
            outer_width = inner_width;
        }
        let scaled_mode = match plateau {
            Some(_) => 0.0,
            None if unpinned => mode * self.curvature(zone[0].h) / z_slope,
            None => mode * zone[0].slope / z,
        };
        Rates {
            force: zone[zone.len() - 1].force,
            power: self.threshold * (translation + scaled_mode).abs(),
        }
    }
}
