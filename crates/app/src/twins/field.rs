//! The twin spacing at each point of the picture.

use twin_branching_solver::{DiscreteSolution, Profile};

#[derive(Clone, PartialEq)]
pub enum Field {
    Continuous(Profile),
    Discrete(DiscreteSolution),
    /// Static profiles of increasing length. The last is at `y = 0`, and `y` shortens it by `slope·y`.
    Inclined {
        profiles: Vec<Profile>,
        slope: f64,
    },
}

impl Field {
    pub fn spacing(&self, distance: f64, y: f64) -> f64 {
        match self {
            Self::Continuous(profile) => profile.spacing_at_distance(distance),
            Self::Discrete(solution) => {
                // Within a layer the new needles open linearly, which this interpolation encodes.
                let (mut left, mut spacing) = (distance.max(0.0), solution.h_l());
                for width in solution.layers[1..].iter().rev() {
                    if left < *width {
                        return spacing / (1.0 - 0.5 * left / width);
                    }
                    (left, spacing) = (left - width, 2.0 * spacing);
                }
                spacing
            }
            Self::Inclined { profiles, slope } => {
                let last = profiles.len() - 1;
                let length = (profiles[last].length() - slope * y)
                    .clamp(profiles[0].length(), profiles[last].length());
                let above = profiles.partition_point(|profile| profile.length() < length).min(last);
                let [short, long] = [&profiles[above.saturating_sub(1)], &profiles[above]];
                let weight = (length - short.length())
                    / (long.length() - short.length()).max(f64::MIN_POSITIVE);
                let at = |profile: &Profile| {
                    profile.spacing_at_distance(distance / length * profile.length())
                };
                at(short) + weight * (at(long) - at(short))
            }
        }
    }

    /// How fast the free surface nears the interface as `y` rises.
    pub fn slope(&self) -> f64 {
        if let Self::Inclined { slope, .. } = self { *slope } else { 0.0 }
    }

    /// The distances from the interface at which needles have corners.
    pub fn corners(&self) -> Vec<f64> {
        let Self::Discrete(solution) = self else { return Vec::new() };
        (1..solution.layers.len()).map(|first| solution.layers[first..].iter().sum()).collect()
    }
}
