//! The cofactor conditions of Chen, Srivastava, Dabade and James (2013).

use super::{SAME, Stretch, TwinType, fourth_moment, rank_one::connections, twin_type};
use nalgebra::Matrix3;

/// How near one twin system comes to fitting the austenite at every variant fraction.
///
/// It does so when `middle` and `shear` are zero and `margin` is not negative.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cofactor {
    /// The kind of twin.
    pub twin_type: TwinType,
    /// The twin plane's unit normal, which tells systems of one kind apart.
    pub n: [f64; 3],
    /// `λ₂ − 1`, where λ₂ is the middle principal stretch.
    pub middle: f64,
    /// `a·U cof(U² − I) n`.
    pub shear: f64,
    /// `tr U² − det U² − |a|²|n|²/4 − 2`.
    pub margin: f64,
}

pub(super) fn conditions(variants: &[Stretch]) -> Vec<Cofactor> {
    let mut systems: Vec<Cofactor> = Vec::new();
    // By symmetry, every twin system occurs among the first variant's twins.
    let Some((first, others)) = variants.split_first() else { return systems };
    let square = first.0 * first.0;
    let weight = first.0 * cofactor(&(square - Matrix3::identity()));
    let middle = first.principal()[1] - 1.0;
    for other in others {
        for twin in connections(&other.0, &first.0) {
            let next = Cofactor {
                twin_type: twin_type(&other.0, &first.0, &twin),
                n: twin.normal.into(),
                middle,
                shear: twin.shear.dot(&(weight * twin.normal)),
                margin: square.trace()
                    - square.determinant()
                    - twin.shear.norm_squared() / 4.0
                    - 2.0,
            };
            if !systems.iter().any(|known| known.is_like(&next)) {
                systems.push(next);
            }
        }
    }
    systems
}

impl Cofactor {
    fn is_like(&self, other: &Self) -> bool {
        self.twin_type == other.twin_type
            && (self.shear - other.shear).abs() < SAME
            && (self.margin - other.margin).abs() < SAME
            && (fourth_moment(self.n) - fourth_moment(other.n)).abs() < 1e-6
    }
}

/// Needs no inverse, which does not exist when λ₂ = 1.
fn cofactor(matrix: &Matrix3<f64>) -> Matrix3<f64> {
    let at = |i: usize, j: usize| matrix[(i % 3, j % 3)];
    Matrix3::from_fn(|i, j| {
        at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1)
    })
}
