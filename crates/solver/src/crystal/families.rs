//! The sets of austenite directions that may become the edges of a martensite cell.

use super::ORDERS;

/// Three directions, in units of the austenite's lattice parameter.
pub(super) type Axes = [[f64; 3]; 3];

/// The layers in a cell of 2H, 4O, 6M, 10M, 14M and 18R.
const LAYERS: [f64; 6] = [2.0, 4.0, 6.0, 10.0, 14.0, 18.0];
/// The layers in the stackings that those leave out: 3R, 5M, 7M, 8M, 9R and 12M.
const OTHER_LAYERS: [f64; 6] = [3.0, 5.0, 7.0, 8.0, 9.0, 12.0];

/// The primitive cells of the simple, the face-centred and the body-centred cube.
pub(super) const CUBIC: [Axes; 3] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.0, 0.5, 0.5], [0.5, 0.0, 0.5], [0.5, 0.5, 0.0]],
    [[-0.5, 0.5, 0.5], [0.5, -0.5, 0.5], [0.5, 0.5, -0.5]],
];

const TRIGONAL: [Axes; 3] = [
    // The R-phase's rhombohedral cell, and its hexagonal one.
    [[3.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0, 0.0, 3.0]],
    [[1.0, -2.0, 1.0], [1.0, 1.0, -2.0], [1.0, 1.0, 1.0]],
    // The hexagonal cell of a trigonal lattice without its superstructure.
    [[1.0, -1.0, 0.0], [0.0, 1.0, -1.0], [1.0, 1.0, 1.0]],
];

/// The hexagonal ω phase of a body-centred cube.
const OMEGA: Axes = [[1.0, -1.0, 0.0], [0.0, 1.0, -1.0], [0.5, 0.5, 0.5]];

/// A face-centred cube becomes hexagonal by a shear on its close-packed planes (Shoji–Nishiyama).
pub(super) const CLOSE_PACKED: Axes = [[0.5, -0.5, 0.0], [0.0, 0.5, -0.5], [0.5, 0.5, 1.0]];

/// A cube edge, a face diagonal, and a stack of close-packed layers, two to a diagonal.
///
/// Half diagonals suit a large ordered cube such as L2₁, and whole ones a small one such as B2.
fn stackings(layers: [f64; 6]) -> impl Iterator<Item = Axes> {
    [0.5, 1.0].into_iter().flat_map(move |diagonal| {
        layers.map(|layers| {
            let long = 0.5 * layers * diagonal;
            [[1.0, 0.0, 0.0], [0.0, diagonal, diagonal], [0.0, -long, long]]
        })
    })
}

/// Those that a cell is compared with as it is given. Links count ranks among these, so the list
/// cannot change.
fn usual() -> impl Iterator<Item = Axes> {
    let ([cube, face_centred, body_centred], [large, hexagonal, small]) = (CUBIC, TRIGONAL);
    [cube, large, hexagonal, small, face_centred, body_centred].into_iter().chain(stackings(LAYERS))
}

/// Those that a cell is compared with in every setting, if it fits none as it is given.
pub(super) fn all() -> impl Iterator<Item = Axes> {
    usual().chain(stackings(OTHER_LAYERS)).chain([OMEGA])
}

/// The usual families, in every order and with both senses of each angle. All are right-handed.
pub(super) fn candidates() -> Vec<Axes> {
    let mut candidates = Vec::new();
    for family in usual() {
        for order in ORDERS {
            let axes = order.map(|i| family[i]);
            candidates.push(right_handed(axes));
            for i in 0..3 {
                let mut turned = axes;
                turned[i] = reversed(axes[i]);
                candidates.push(right_handed(turned));
            }
        }
    }
    candidates
}

/// Mirrors left-handed axes in a plane of the cube's symmetry, which adds no minus signs.
pub(super) fn right_handed(axes: Axes) -> Axes {
    let is_right_handed = nalgebra::Matrix3::from(axes).determinant() > 0.0;
    if is_right_handed { axes } else { axes.map(|[x, y, z]| [x, z, y]) }
}

/// Subtracts, because negating would give −0.
fn reversed(axis: [f64; 3]) -> [f64; 3] {
    axis.map(|component| 0.0 - component)
}
