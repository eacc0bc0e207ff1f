//! Rank-one connections, by Proposition 4 of Ball and James (1987).

use nalgebra::{Matrix3, Vector3};

/// A connection is kept only if its rotation is orthogonal to this accuracy.
const ORTHOGONALITY: f64 = 2e-11;

/// `rotation·F − G = shear⊗normal`.
pub(super) struct RankOne {
    pub rotation: Matrix3<f64>,
    pub shear: Vector3<f64>,
    pub normal: Vector3<f64>,
}

/// The two connections from `f` to `g`, or none.
pub(super) fn connections(f: &Matrix3<f64>, g: &Matrix3<f64>) -> Vec<RankOne> {
    let (Some(f_inverse), Some(g_inverse)) = (f.try_inverse(), g.try_inverse()) else {
        return Vec::new();
    };
    let relative = f * g_inverse;
    // The eigenvalues of C − I keep their accuracy when F is close to G.
    let ([low, _, high], axes) = principal(&(relative.tr_mul(&relative) - Matrix3::identity()));
    let (shortening, lengthening) = ((-low).max(0.0).sqrt(), high.max(0.0).sqrt());
    let (least, greatest) = ((1.0 + low).sqrt(), (1.0 + high).sqrt());
    let connect = |sign: f64| {
        let shear = greatest * shortening * axes[0] + sign * least * lengthening * axes[2];
        let normal =
            g.tr_mul(&(sign * lengthening * axes[2] - shortening * axes[0])) / (greatest + least);
        let (shear, normal) = (shear * normal.norm(), normal.normalize());
        let rotation = (g + shear * normal.transpose()) * f_inverse;
        let error = (rotation.tr_mul(&rotation) - Matrix3::identity()).norm();
        (error < ORTHOGONALITY).then_some(RankOne { rotation, shear, normal })
    };
    [1.0, -1.0].into_iter().filter_map(connect).collect()
}

/// A finite symmetric matrix's eigenvalues in increasing order, and their unit vectors.
pub(super) fn principal(matrix: &Matrix3<f64>) -> ([f64; 3], [Vector3<f64>; 3]) {
    let basis = matrix.symmetric_eigen().eigenvectors;
    let mut pairs = [0, 1, 2]
        .map(|i| basis.column(i).into_owned())
        .map(|axis| (axis.dot(&(matrix * axis)), axis));
    for (i, j) in [(0, 1), (1, 2), (0, 1)] {
        if pairs[i].0 > pairs[j].0 {
            pairs.swap(i, j);
        }
    }
    (pairs.map(|pair| pair.0), pairs.map(|pair| pair.1))
}
