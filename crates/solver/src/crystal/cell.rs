//! From a martensite cell, as it is published, to a transformation stretch.

use super::{SAME, Stretch, families};
use crate::{Error, limits};
use nalgebra::Matrix3;

const MOST_CORRESPONDENCES: usize = 8;
/// A cell with less than this squared volume, for edges of length 1, counts as flat.
const FLAT: f64 = 1e-12;

/// A martensite's unit cell, in any setting and any order of axes.
///
/// ```
/// use twin_branching_solver::Cell;
///
/// let niti = Cell::new([2.889, 4.120, 4.622], [90.0, 96.8, 90.0])?;
/// let best = niti.correspondences(3.015)?[0];
/// assert_eq!(best.axes, [[1.0, 0.0, 0.0], [0.0, 1.0, 1.0], [0.0, -1.0, 1.0]]);
/// # Ok::<(), twin_branching_solver::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    /// The dot products of the edges.
    metric: Matrix3<f64>,
}

/// One way in which the cubic austenite can become a [`Cell`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Correspondence {
    /// The austenite's directions that become `a`, `b` and `c`, in units of `a0`.
    pub axes: [[f64; 3]; 3],
    /// The transformation stretch `U`.
    pub stretch: Stretch,
    /// Its principal values, in increasing order.
    pub principal: [f64; 3],
    /// `det U − 1`.
    pub volume_change: f64,
    /// `‖ln U‖`.
    pub strain: f64,
}

impl Cell {
    /// From `a`, `b` and `c` in any one unit, and α, β and γ in degrees. α lies between `b` and `c`.
    pub fn new(lengths: [f64; 3], angles: [f64; 3]) -> Result<Self, Error> {
        for (name, length) in ["a", "b", "c"].into_iter().zip(lengths) {
            limits::positive(name).check(length)?;
        }
        let cosines = angles.map(|angle| angle.to_radians().cos());
        let shape = Matrix3::from_fn(|i, j| if i == j { 1.0 } else { cosines[3 - i - j] });
        let in_range = angles.iter().all(|angle| (0.0..180.0).contains(angle));
        if !in_range || shape.determinant() < FLAT {
            return Err(Error::ImpossibleAngles { angles });
        }
        Ok(Self { metric: Matrix3::from_fn(|i, j| lengths[i] * lengths[j] * shape[(i, j)]) })
    }

    /// The correspondences with a cube of edge `a0`: at most 8, with the least strain first.
    ///
    /// No two are equal by symmetry. Those beyond [`limits::PRINCIPAL_STRETCH`] are left out, so
    /// there may be none.
    pub fn correspondences(&self, a0: f64) -> Result<Vec<Correspondence>, Error> {
        let metric = self.metric / limits::positive("a0").check(a0)?.powi(2);
        let mut found: Vec<Correspondence> = Vec::new();
        for axes in families::candidates() {
            if let Some(next) = Correspondence::new(axes, &metric)
                && !found.iter().any(|known| known.is_like(&next))
            {
                found.insert(found.partition_point(|known| known.strain <= next.strain), next);
            }
        }
        found.truncate(MOST_CORRESPONDENCES);
        Ok(found)
    }
}

impl Correspondence {
    fn new(axes: families::Axes, metric: &Matrix3<f64>) -> Option<Self> {
        // With the axes as the columns of A, the cell's metric is AᵀU²A.
        let inverse = Matrix3::from(axes).try_inverse()?;
        let square = inverse.tr_mul(&(metric * inverse));
        // Spares most candidates the eigenvalues.
        if square.trace() > 3.0 * limits::PRINCIPAL_STRETCH.max.powi(2) {
            return None;
        }
        let stretch = Stretch::from_square(&square)?;
        let principal = stretch.principal();
        let strain = principal.iter().map(|value| value.ln().powi(2)).sum::<f64>().sqrt();
        Some(Self { axes, stretch, principal, volume_change: stretch.volume_change(), strain })
    }

    fn is_like(&self, other: &Self) -> bool {
        let is_other = |variant: &Stretch| (variant.0 - other.stretch.0).norm() < SAME;
        (self.strain - other.strain).abs() < SAME && self.stretch.variants().iter().any(is_other)
    }
}
