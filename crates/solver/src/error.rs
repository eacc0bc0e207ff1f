use crate::limits::Limit;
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
