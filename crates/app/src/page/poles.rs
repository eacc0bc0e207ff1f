//! The habit planes' normals, in the stereographic projection of a cubic crystal.

use super::Point;
use crate::format;

#[derive(Clone, PartialEq)]
pub struct Poles {
    pub families: Vec<PoleFamily>,
}

/// Habit planes that are equal by cubic symmetry.
#[derive(Clone, PartialEq)]
pub struct PoleFamily {
    /// Its row number in the table.
    pub label: String,
    /// Of any one member, at any length.
    pub normal: [f64; 3],
    pub is_chosen: bool,
}

impl Poles {
    /// The projection about 001 of a direction in the upper half, on the unit disc. 010 is to the
    /// right and 100 is up.
    pub fn project([h, k, l]: [f64; 3]) -> Point {
        let length = (h * h + k * k + l * l).sqrt();
        [k / (length + l), h / (length + l)]
    }

    pub fn description(&self) -> String {
        let mut text = String::from(
            "The normal of each family of habit planes, in the stereographic triangle of 001, 011 and 111.",
        );
        for family in &self.families {
            let [h, k, l] = family.standard().map(|component| format::fixed(component, 2));
            let chosen = if family.is_chosen { ", chosen," } else { "" };
            text += &format!(" Family {}{chosen} is at {h}, {k}, {l}.", family.label);
        }
        text
    }
}

impl PoleFamily {
    /// The member in the standard triangle, where `0 ≤ h ≤ k ≤ l`.
    pub fn standard(&self) -> [f64; 3] {
        let mut sizes = self.normal.map(f64::abs);
        for (i, j) in [(0, 1), (1, 2), (0, 1)] {
            if sizes[i] > sizes[j] {
                sizes.swap(i, j);
            }
        }
        sizes
    }

    /// The 24 members in the upper half, some of which coincide if the normal is a special one.
    pub fn members(&self) -> Vec<[f64; 3]> {
        let sizes = self.standard();
        let mut members = Vec::new();
        for [h, k, l] in [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]] {
            for [up, right] in [[1.0, 1.0], [-1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]] {
                members.push([up * sizes[h], right * sizes[k], sizes[l]]);
            }
        }
        members
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn family(normal: [f64; 3]) -> PoleFamily {
        PoleFamily { label: "1".into(), normal, is_chosen: true }
    }

    #[test]
    fn known_poles_lie_at_the_tangent_of_half_their_angle_from_001() {
        for (normal, from_001, from_010) in [
            ([0.0, 0.0, -3.0], 0.0, 0.0),
            ([1.0, 0.0, -1.0], 45.0, 0.0),
            ([-1.0, 1.0, 1.0], 54.7356, 45.0),
            ([2.0, 1.0, -1.0], 35.2644, 45.0),
            ([3.0, -1.0, 2.0], 36.6992, 26.5651),
        ] {
            let [x, y] = Poles::project(family(normal).standard());
            let radius = (0.5 * f64::to_radians(from_001)).tan();
            let (sin, cos) = f64::to_radians(from_010).sin_cos();
            assert!((x - radius * cos).hypot(y - radius * sin) < 1e-6, "{normal:?}");
        }
    }

    #[test]
    fn a_general_family_has_24_different_members() {
        let general = family([0.635, -0.7275, 0.2599]);
        let members = general.members();
        assert_eq!(members.len(), 24);
        for (i, member) in members.iter().enumerate() {
            assert_eq!(family(*member).standard(), general.standard());
            assert!(member[2] > 0.0 && !members[..i].contains(member));
        }
        let description = Poles { families: vec![general] }.description();
        assert!(description.ends_with("Family 1, chosen, is at 0.26, 0.64, 0.73."));
    }
}
