use crate::limits::{Limit, MOST_POINTS};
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
