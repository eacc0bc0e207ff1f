//! The sets of austenite directions that may become the edges of a martensite cell.

use super::ORDERS;

/// Three directions, in units of the austenite's lattice parameter.
pub(super) type Axes = [[f64; 3]; 3];

/// How many times a long-period cell repeats a face diagonal: 2H, 4O, 6M, 10M, 14M and 18R.
const PERIODS: [f64; 6] = [1.0, 2.0, 3.0, 5.0, 7.0, 9.0];

const WITHOUT_PERIOD: [Axes; 6] = [
    // The cube's edges, and the R-phase's rhombohedral cell, which is three times as large.
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[3.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0, 0.0, 3.0]],
    // The R-phase's hexagonal cell, and that of a trigonal lattice without its superstructure.
    [[1.0, -2.0, 1.0], [1.0, 1.0, -2.0], [1.0, 1.0, 1.0]],
    [[1.0, -1.0, 0.0], [0.0, 1.0, -1.0], [1.0, 1.0, 1.0]],
    // The primitive rhombohedra of the face-centred and the body-centred cube.
    [[0.0, 0.5, 0.5], [0.5, 0.0, 0.5], [0.5, 0.5, 0.0]],
    [[-0.5, 0.5, 0.5], [0.5, -0.5, 0.5], [0.5, 0.5, -0.5]],
];

/// Every family, in every order and with both senses of each angle. All are right-handed.
pub(super) fn candidates() -> Vec<Axes> {
    let mut families = WITHOUT_PERIOD.to_vec();
    // Half diagonals suit a large ordered cube such as L2₁, and whole ones a small one such as B2.
    for diagonal in [0.5, 1.0] {
        for period in PERIODS {
            let long = period * diagonal;
            families.push([[1.0, 0.0, 0.0], [0.0, diagonal, diagonal], [0.0, -long, long]]);
        }
    }
    let mut candidates = Vec::new();
    for family in families {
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
fn right_handed(axes: Axes) -> Axes {
    let is_right_handed = nalgebra::Matrix3::from(axes).determinant() > 0.0;
    if is_right_handed { axes } else { axes.map(|[x, y, z]| [x, z, y]) }
}

/// Subtracts, because negating would give −0.
fn reversed(axis: [f64; 3]) -> [f64; 3] {
    axis.map(|component| 0.0 - component)
}
