//! The twin spacing at each point of the picture.

use twin_branching_solver::{DiscreteSolution, Profile};

#[derive(Clone, PartialEq)]
pub enum Field {
    Continuous(Profile),
    Discrete(DiscreteSolution),
    /// Points `[distance from the interface, h]`, at least one, with the distance increasing. The
    /// spacing is linear between them and constant beyond them.
    Sampled(Vec<[f64; 2]>),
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
            Self::Sampled(points) => {
                let beyond = points.partition_point(|point| point[0] <= distance);
                let [near, far] =
                    [points[beyond.saturating_sub(1)], points[beyond.min(points.len() - 1)]];
                if far[0] > near[0] {
                    near[1] + (far[1] - near[1]) * (distance - near[0]) / (far[0] - near[0])
                } else {
                    near[1]
                }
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

    /// The largest spacing anywhere.
    pub fn largest(&self) -> f64 {
        let largest_of = |profile: &Profile| profile.h().iter().copied().fold(0.0, f64::max);
        match self {
            Self::Continuous(profile) => largest_of(profile),
            Self::Discrete(solution) => solution.h0,
            Self::Sampled(points) => points.iter().map(|point| point[1]).fold(0.0, f64::max),
            Self::Inclined { profiles, .. } => profiles.last().map_or(0.0, largest_of),
        }
    }

    /// Whether the spacing is the same everywhere.
    pub fn is_uniform(&self) -> bool {
        match self {
            Self::Discrete(solution) => solution.layers.len() == 1,
            Self::Sampled(points) => points.iter().all(|point| point[1] == points[0][1]),
            Self::Continuous(_) | Self::Inclined { .. } => false,
        }
    }

    /// The distances from the interface at which the spacing has corners.
    pub fn corners(&self) -> Vec<f64> {
        match self {
            Self::Discrete(DiscreteSolution { layers, .. }) => {
                (1..layers.len()).map(|first| layers[first..].iter().sum()).collect()
            }
            Self::Sampled(points) => points.iter().map(|point| point[0]).collect(),
            Self::Continuous(_) | Self::Inclined { .. } => Vec::new(),
        }
    }
}
