//! From a martensite cell, as it is published, to a transformation stretch.

use super::setting::{Lattice, Setting};
use super::{SAME, Stretch, families, stretch::NOISE};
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
    /// Whether it was found only by trying the lattice's other cells, and the rarer families.
    pub is_from_wider_search: bool,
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

    /// The correspondences with a cube of edge `a0`, with the least strain first.
    ///
    /// Up to 8 take the cell as it is given. If the best of them is not
    /// [plausible](Stretch::is_plausible), a better one from another setting of the same lattice
    /// goes before them. No two are equal by symmetry. Those beyond
    /// [`limits::PRINCIPAL_STRETCH`] are left out, so there may be none.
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
        let as_given = found.first().copied();
        if !as_given.is_some_and(|best| best.stretch.is_plausible())
            && let Some(other) = in_any_setting(&metric)
            && as_given.is_none_or(|best| other.strain < best.strain)
        {
            found.insert(0, Correspondence { is_from_wider_search: true, ..other });
        }
        Ok(found)
    }

    /// The cube's edge, if this is any cell of a cubic lattice, to within 0.05%.
    ///
    /// The primitive cell of a face- or body-centred lattice gives the conventional cube.
    pub fn cubic_edge(&self) -> Option<f64> {
        let volume = self.metric.determinant().sqrt();
        families::CUBIC.into_iter().find_map(|family| {
            let edge = (volume / Matrix3::from(family).determinant().abs()).cbrt();
            let metric = self.metric / edge.powi(2);
            let best = least_strain(Lattice::new(metric).settings(family).into_iter(), &metric)?;
            (best.principal[2] - best.principal[0] < NOISE).then_some(edge)
        })
    }
}

fn in_any_setting(metric: &Matrix3<f64>) -> Option<Correspondence> {
    let lattice = Lattice::new(*metric);
    let settings = || families::all().flat_map(|family| lattice.settings(family));
    let close_packed = lattice.settings(families::CLOSE_PACKED).into_iter();
    // Two kinds go first, though another may have less strain: the shear that is observed in
    // close-packed metals, and a stacking whose published angle tells how its layers are sheared.
    least_strain(close_packed.filter(Setting::is_hexagonal), metric)
        .or_else(|| least_strain(settings().filter(Setting::is_given_stacking), metric))
        .or_else(|| least_strain(settings(), metric))
}

/// Of the plausible ones. The first is kept among those equal by symmetry.
fn least_strain(
    settings: impl Iterator<Item = Setting>,
    metric: &Matrix3<f64>,
) -> Option<Correspondence> {
    settings
        .filter_map(|setting| Correspondence::new(setting.axes, metric))
        .filter(|found| found.stretch.is_plausible())
        .reduce(|best, next| if next.strain < best.strain - SAME { next } else { best })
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
        let volume_change = stretch.volume_change();
        Some(Self { axes, stretch, principal, volume_change, strain, is_from_wider_search: false })
    }

    fn is_like(&self, other: &Self) -> bool {
        let is_other = |variant: &Stretch| (variant.0 - other.stretch.0).norm() < SAME;
        (self.strain - other.strain).abs() < SAME && self.stretch.variants().iter().any(is_other)
    }
}
