use crate::limits::{Limit, MOST_GENERATIONS, MOST_POINTS, MOST_STIFFNESS_RATIO};
use std::fmt;

/// Why there is no result.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A parameter is not a finite number within its limit.
    #[non_exhaustive]
    OutOfRange {
        /// The parameter's name and range.
        limit: Limit,
        /// What was given.
        value: f64,
    },
    /// An iteration did not reach its tolerance.
    #[non_exhaustive]
    NotConverged {
        /// The length being solved for.
        length: f64,
    },
    /// A stretch tensor is not symmetric.
    AsymmetricStretch,
    /// One number in a list is not what it must be.
    #[non_exhaustive]
    BadEntry {
        /// The list's name.
        list: &'static str,
        /// The number's place in the list, from 0.
        index: usize,
        /// What was given.
        value: f64,
        /// What it must be, in words that follow "must be".
        requirement: &'static str,
    },
    /// Two lists that give the coordinates of points differ in length.
    #[non_exhaustive]
    UnequalLengths {
        /// The lists' names.
        lists: [&'static str; 2],
        /// Their lengths.
        lengths: [usize; 2],
    },
    /// There are fewer points than needed, or more than [`MOST_POINTS`].
    #[non_exhaustive]
    PointCount {
        /// How many are needed.
        least: usize,
        /// How many were given.
        count: usize,
    },
    /// No cell has these three angles.
    #[non_exhaustive]
    ImpossibleAngles {
        /// What was given, in degrees.
        angles: [f64; 3],
    },
    /// All spacings were measured at one distance, which shows nothing of the profile.
    EqualDistances,
    /// Some strain of the crystal would cost no energy, or next to none.
    #[non_exhaustive]
    UnstableStiffness {
        /// The combination of the constants that is too small.
        modulus: &'static str,
        /// The strain that it resists.
        strain: &'static str,
        /// Whether it is positive, though far below the others.
        is_marginal: bool,
    },
    /// A normal's length is not 1.
    #[non_exhaustive]
    NotUnitVector {
        /// The vector's name.
        name: &'static str,
        /// Its length.
        length: f64,
    },
    /// A pattern has more generations of needles than [`MOST_GENERATIONS`].
    #[non_exhaustive]
    TooManyGenerations {
        /// How many were given.
        count: usize,
    },
    /// The finest twins are too fine for the grid.
    #[non_exhaustive]
    Unresolved {
        /// "columns", "rows" or "harmonics".
        what: &'static str,
        /// How many of those it would take.
        needed: usize,
        /// How many there are.
        available: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange { limit, value } => {
                let zero = if limit.allows_zero { "0 or " } else { "" };
                let [min, max, value] = [limit.min, limit.max, *value].map(Compact);
                let name = limit.name;
                write!(f, "{name} must be {zero}from {min} to {max}, not {value}")
            }
            Self::NotConverged { length } => {
                write!(f, "the solver did not converge at L = {length}")
            }
            Self::AsymmetricStretch => f.write_str("stretch must be a symmetric matrix"),
            Self::BadEntry { list, index, value, requirement } => {
                write!(f, "{list}[{index}] must be {requirement}, not {}", Compact(*value))
            }
            Self::UnequalLengths { lists: [first, second], lengths: [one, other] } => {
                write!(f, "{first} and {second} must have the same length, not {one} and {other}")
            }
            Self::PointCount { least, count } if count < least => {
                write!(f, "at least {least} points are needed, not {count}")
            }
            Self::PointCount { count, .. } => {
                write!(f, "at most {MOST_POINTS} points are allowed, not {count}")
            }
            Self::EqualDistances => f.write_str(
                "all distances are equal: measure at several distances from the interface",
            ),
            Self::UnstableStiffness { modulus, strain, is_marginal: false } => write!(
                f,
                "the stiffness is unstable: {modulus} must be positive, or nothing resists {strain}"
            ),
            Self::UnstableStiffness { modulus, strain, is_marginal: true } => write!(
                f,
                "the stiffness is all but unstable: {modulus} is so small that {strain} is over \
                 {MOST_STIFFNESS_RATIO} times softer than the stiffest strain"
            ),
            Self::NotUnitVector { name, length } => {
                write!(f, "{name} must be a unit vector, not one of length {}", Compact(*length))
            }
            Self::TooManyGenerations { count } => {
                write!(f, "tips may hold at most {MOST_GENERATIONS} generations, not {count}")
            }
            Self::Unresolved { what, needed, available } => write!(
                f,
                "the finest twins are too fine to resolve: they need {needed} {what}, and the grid \
                 has {available}"
            ),
            Self::ImpossibleAngles { angles } => {
                let [alpha, beta, gamma] = angles.map(Compact);
                write!(
                    f,
                    "no cell has the angles {alpha}°, {beta}° and {gamma}°: each must be less than \
                     the other two together, and their sum less than 360°"
                )
            }
        }
    }
}

impl std::error::Error for Error {}

/// Prints 1e-300 without its 300 zeros.
struct Compact(f64);

impl fmt::Display for Compact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-3..1e6).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}
