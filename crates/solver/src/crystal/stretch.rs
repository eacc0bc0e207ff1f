use super::{ORDERS, SAME, rank_one::principal};
use crate::{Error, limits};
use nalgebra::{Matrix3, Vector3};
use std::{f64::consts::SQRT_2, ops::Range};

/// What martensites show. A steel's stretches reach 0.80 and 1.13, with 4% in volume.
pub(super) const PLAUSIBLE_STRETCH: Range<f64> = 0.78..1.22;
pub(super) const PLAUSIBLE_VOLUME_CHANGE: f64 = 0.06;
/// A relaxed cell from a calculation misses its symmetry by less than this share of a length,
/// which is 0.03° in an angle. The faintest true distortions, as in Ni₂MnGa, are several times more.
pub(super) const NOISE: f64 = 5e-4;

/// A transformation stretch tensor `U`, in the cubic basis.
///
/// Lattice parameters may be in any one unit; `a0` is the austenite's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch(pub(super) Matrix3<f64>);

impl Stretch {
    /// From a symmetric matrix with principal values within [`limits::PRINCIPAL_STRETCH`].
    pub fn new(rows: [[f64; 3]; 3]) -> Result<Self, Error> {
        let matrix = Matrix3::from(rows);
        // Also keeps NaN and overflow out of the eigenvalue iteration.
        for entry in matrix.iter().filter(|entry| !(-1e3..1e3).contains(*entry)) {
            limits::PRINCIPAL_STRETCH.check(*entry)?;
        }
        if (matrix - matrix.transpose()).norm() > SAME {
            return Err(Error::AsymmetricStretch);
        }
        let symmetric = 0.5 * (matrix + matrix.transpose());
        for value in principal(&symmetric).0 {
            limits::PRINCIPAL_STRETCH.check(value)?;
        }
        Ok(Self(symmetric))
    }

    /// Cubic to tetragonal, with the axes along the cube's edges.
    pub fn tetragonal(a0: f64, a: f64, c: f64) -> Result<Self, Error> {
        let [a, _, c] = ratios(a0, [a, a, c])?;
        Self::new([[a, 0.0, 0.0], [0.0, a, 0.0], [0.0, 0.0, c]])
    }

    /// Cubic to orthorhombic as in CuAlNi: `b` from an edge, `a` and `c` from half face diagonals.
    pub fn orthorhombic(a0: f64, a: f64, b: f64, c: f64) -> Result<Self, Error> {
        let [a, b, c] = ratios(a0, [a, b, c])?;
        let (mean, shear) = ((a + c) / SQRT_2, (a - c) / SQRT_2);
        Self::new([[mean, 0.0, shear], [0.0, b, 0.0], [shear, 0.0, mean]])
    }

    /// Cubic to monoclinic as in NiTi: `a` from an edge, `b` and `c` from face diagonals, and
    /// `beta` degrees between `a` and `c`.
    pub fn monoclinic(a0: f64, a: f64, b: f64, c: f64, beta: f64) -> Result<Self, Error> {
        let [a, b, c] = ratios(a0, [a, b, c])?;
        let (sin, cos) = limits::MONOCLINIC_ANGLE.check(beta)?.to_radians().sin_cos();
        // The images of [100], [010] and [001], in the martensite's own frame.
        let gradient = Matrix3::from([
            [a, 0.0, 0.0],
            [-0.5 * c * cos, 0.5 * b, -0.5 * c * sin],
            [0.5 * c * cos, 0.5 * b, 0.5 * c * sin],
        ]);
        let (squares, axes) = principal(&gradient.tr_mul(&gradient));
        let root: Matrix3<f64> =
            (0..3).map(|i| squares[i].max(0.0).sqrt() * axes[i] * axes[i].transpose()).sum();
        Self::new(root.into())
    }

    /// The matrix.
    pub fn rows(&self) -> [[f64; 3]; 3] {
        self.0.into()
    }

    /// The principal stretches, in increasing order.
    pub fn principal(&self) -> [f64; 3] {
        principal(&self.0).0
    }

    /// The relative change of volume, `det U − 1`.
    pub fn volume_change(&self) -> f64 {
        self.0.determinant() - 1.0
    }

    /// Whether it is within what martensites show: 0.78 to 1.22, and under 6% in volume.
    pub fn is_plausible(&self) -> bool {
        self.volume_change().abs() < PLAUSIBLE_VOLUME_CHANGE
            && self.principal().iter().all(|value| PLAUSIBLE_STRETCH.contains(value))
    }

    /// The nearest stretch with every symmetry that this one misses by under 0.05%, as the noise
    /// of a computed relaxation makes it do. It is `None` if there is no such symmetry.
    pub fn symmetrised(&self) -> Option<Self> {
        let mut mean = self.0;
        // A symmetry that was just out of reach may come within it, as the product of two others.
        for _ in 0..4 {
            let near: Vec<_> = images(mean).filter(|image| (image - mean).amax() < NOISE).collect();
            mean = near.iter().sum::<Matrix3<f64>>() / near.len() as f64;
        }
        Some(Self(mean)).filter(|mean| mean.variants().len() < self.variants().len())
    }

    /// The square root of `square`, if its principal values are within the limit.
    ///
    /// By Cayley–Hamilton it is a polynomial in `square`, and so keeps all of its symmetry.
    pub(super) fn from_square(square: &Matrix3<f64>) -> Option<Self> {
        let [a, b, c] = principal(square).0.map(f64::sqrt);
        let (trace, pairs, volume) = (a + b + c, a * b + b * c + c * a, a * b * c);
        let polynomial = (trace * trace - pairs) * square - square * square
            + trace * volume * Matrix3::identity();
        Self::new((polynomial / (trace * pairs - volume)).into()).ok()
    }

    /// The distinct images under the cube's rotations, starting with this one.
    pub(super) fn variants(&self) -> Vec<Self> {
        let mut variants: Vec<Self> = Vec::new();
        for image in images(self.0) {
            if variants.iter().all(|known| (known.0 - image).norm() > SAME) {
                variants.push(Self(image));
            }
        }
        variants
    }
}

/// Under each of the cube's 24 rotations, starting with the identity.
fn images(matrix: Matrix3<f64>) -> impl Iterator<Item = Matrix3<f64>> {
    ORDERS.into_iter().flat_map(move |order| {
        [[1.0, 1.0, 1.0], [-1.0, 1.0, 1.0], [1.0, -1.0, 1.0], [1.0, 1.0, -1.0]]
            .map(|sign| Matrix3::from_fn(|i, j| sign[i] * sign[j] * matrix[(order[i], order[j])]))
    })
}

fn ratios(a0: f64, [a, b, c]: [f64; 3]) -> Result<[f64; 3], Error> {
    for (name, value) in [("a0", a0), ("a", a), ("b", b), ("c", c)] {
        limits::positive(name).check(value)?;
    }
    Ok([a / a0, b / a0, c / a0])
}

/// The unit ⟨100⟩ and ⟨110⟩ directions.
pub(super) fn two_fold_axes() -> impl Iterator<Item = Vector3<f64>> {
    (0..3).flat_map(|i| {
        let (edge, next) = (Vector3::ith(i, 1.0), Vector3::ith((i + 1) % 3, 1.0));
        [edge, (edge + next) / SQRT_2, (edge - next) / SQRT_2]
    })
}
