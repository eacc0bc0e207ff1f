//! Low Miller indices for an irrational plane.

use nalgebra::Vector3;

/// In degrees.
const NEAR_ENOUGH: f64 = 2.0;
const HIGHEST_INDEX: i32 = 15;

/// The indices, and their angle from `normal` in degrees.
pub(super) fn indices_near(normal: [f64; 3]) -> ([i32; 3], f64) {
    let direction = Vector3::from(normal);
    let mut nearest = ([0; 3], 90.0);
    for highest in 1..=HIGHEST_INDEX {
        let scaled = normal.map(|component| component / direction.amax() * f64::from(highest));
        // Each bit of `corner` rounds one index down or up.
        for corner in 0..8 {
            let rounded = [0, 1, 2]
                .map(|i| if corner >> i & 1 == 0 { scaled[i].floor() } else { scaled[i].ceil() });
            let trial = Vector3::from(rounded);
            let angle = trial.cross(&direction).norm().atan2(trial.dot(&direction)).to_degrees();
            // The margin keeps a multiple of earlier indices from winning by rounding.
            if angle < nearest.1 - 1e-9 {
                nearest = (rounded.map(|index| index as i32), angle);
            }
        }
        if nearest.1 <= NEAR_ENOUGH {
            break;
        }
    }
    nearest
}
