//! The other cells of one lattice: other choices of its axes, and its centred cells.

use super::families::{Axes, right_handed};
use super::stretch::{PLAUSIBLE_STRETCH, PLAUSIBLE_VOLUME_CHANGE};
use nalgebra::{Matrix3, Vector3};

/// The lattice points in a primitive cell, a base- or body-centred one, and a face-centred one.
const CENTRINGS: [f64; 3] = [1.0, 2.0, 4.0];
/// Angles whose cosines differ by less, which is about 0.1°, count as equal.
const SAME_COSINE: f64 = 2e-3;
/// A plausible stretch turns an angle by under 26°, and so changes its cosine by less than this.
const MOST_SHEAR: f64 = 0.45;

/// The points that a given cell's edges generate. Vectors are in whole multiples of those edges.
pub(super) struct Lattice {
    metric: Matrix3<f64>,
    /// Every vector that can be an edge of a conventional cell.
    edges: Vec<Vector3<f64>>,
}

/// A cell of the lattice that has about the size of one family of austenite directions.
pub(super) struct Setting {
    /// The austenite's directions that then become the edges of the cell that was given.
    pub axes: Axes,
    is_centred: bool,
    /// Whether its edges are the given ones, but for their order and sense.
    is_given: bool,
    metric: Matrix3<f64>,
}

impl Lattice {
    /// Takes the dot products of the given edges, in units of the austenite's.
    pub fn new(metric: Matrix3<f64>) -> Self {
        let basis = reduced(&metric);
        let steps = (0..125).map(|i| Vector3::new(i / 25, i / 5 % 5, i % 5).add_scalar(-2));
        let edges = steps.filter(|steps| steps.iter().any(|step: &i32| step % 2 != 0));
        Self { metric, edges: edges.map(|steps| basis * steps.map(f64::from)).collect() }
    }

    /// The cells that `family` could become, judging by their volume, lengths and angles.
    pub fn settings(&self, family: Axes) -> Vec<Setting> {
        let family = Matrix3::from(family);
        let room = family.determinant().abs() / self.metric.determinant().sqrt();
        let fits = |points: &f64| (points / room - 1.0).abs() < PLAUSIBLE_VOLUME_CHANGE;
        let Some(points) = CENTRINGS.into_iter().find(fits) else { return Vec::new() };
        let [first, second, third] = [0, 1, 2].map(|i| self.edges_near(family.column(i).norm()));
        let is_near = |a: &Vector3<f64>, b: &Vector3<f64>, i: usize, j: usize| {
            let dot = |a: &Vector3<f64>, b: &Vector3<f64>| a.dot(&(self.metric * b));
            let before = family.column(i).normalize().dot(&family.column(j).normalize());
            (dot(a, b) / (dot(a, a) * dot(b, b)).sqrt() - before).abs() < MOST_SHEAR
        };
        let mut settings = Vec::new();
        for a in &first {
            for b in second.iter().filter(|b| is_near(a, b, 0, 1)) {
                let closing = third.iter().filter(|c| a.cross(b).dot(c).abs() == points);
                for c in closing.filter(|c| is_near(a, c, 0, 2) && is_near(b, c, 1, 2)) {
                    settings.extend(self.setting(&family, Matrix3::from_columns(&[*a, *b, *c])));
                }
            }
        }
        settings
    }

    fn edges_near(&self, length: f64) -> Vec<Vector3<f64>> {
        let is_near = |edge: &Vector3<f64>| {
            PLAUSIBLE_STRETCH.contains(&(edge.dot(&(self.metric * edge)).sqrt() / length))
        };
        self.edges.iter().copied().filter(is_near).collect()
    }

    fn setting(&self, family: &Matrix3<f64>, cell: Matrix3<f64>) -> Option<Setting> {
        let inverse = cell.try_inverse()?;
        let setting = Setting {
            // Adding zero turns −0 into 0.
            axes: right_handed((family * inverse).add_scalar(0.0).into()),
            is_centred: cell.determinant().abs() > 1.0,
            is_given: cell.abs().sum() == 3.0,
            metric: cell.tr_mul(&(self.metric * cell)),
        };
        // Some large oblique cell fits almost any cube. A true centred one is at least monoclinic.
        let right_angles = setting.cosines().into_iter().filter(|cos| cos.abs() < SAME_COSINE);
        let has_only_halves = inverse.iter().all(|entry| (2.0 * entry).fract() == 0.0);
        (!setting.is_centred || (has_only_halves && right_angles.count() >= 2)).then_some(setting)
    }
}

impl Setting {
    /// Whether it is the given cell, with its first edge at right angles to the other two.
    pub fn is_given_stacking(&self) -> bool {
        self.is_given && self.cosines()[1..].iter().all(|cos| cos.abs() < SAME_COSINE)
    }

    /// Whether it is primitive, with a and b equal, 120° apart, and at right angles to c.
    pub fn is_hexagonal(&self) -> bool {
        let [alpha, beta, gamma] = self.cosines();
        let departures = [alpha, beta, gamma + 0.5, self.metric.m11 / self.metric.m22 - 1.0];
        !self.is_centred && departures.iter().all(|departure| departure.abs() < SAME_COSINE)
    }

    fn cosines(&self) -> [f64; 3] {
        let metric = &self.metric;
        [(1, 2), (0, 2), (0, 1)]
            .map(|(i, j)| metric[(i, j)] / (metric[(i, i)] * metric[(j, j)]).sqrt())
    }
}

/// Three shortest edges of the lattice, as columns (Minkowski's reduction).
fn reduced(metric: &Matrix3<f64>) -> Matrix3<f64> {
    /// Each round shortens an edge by a good share, so only a degenerate cell needs this many.
    const MOST_ROUNDS: usize = 50;
    let dot = |a: &Vector3<f64>, b: &Vector3<f64>| a.dot(&(metric * b));
    let mut edges = [Vector3::x(), Vector3::y(), Vector3::z()];
    for _ in 0..MOST_ROUNDS {
        let before = edges;
        for i in 0..3 {
            let (next, last) = (edges[(i + 1) % 3], edges[(i + 2) % 3]);
            for step in [next, last, next + last, next - last] {
                let shorter = edges[i] - (dot(&edges[i], &step) / dot(&step, &step)).round() * step;
                if dot(&shorter, &shorter) < (1.0 - 1e-9) * dot(&edges[i], &edges[i]) {
                    edges[i] = shorter;
                }
            }
        }
        if edges == before {
            break;
        }
    }
    Matrix3::from_columns(&edges)
}
