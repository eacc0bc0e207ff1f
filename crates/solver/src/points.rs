//! Checks on points that come as two lists of coordinates.

use crate::{Error, limits};

/// A list of numbers, with the name that errors use.
#[derive(Clone, Copy)]
pub(crate) struct List<'a> {
    pub name: &'static str,
    pub values: &'a [f64],
}

impl List<'_> {
    /// Checks that the two lists pair up into at least `least` points, and not too many.
    pub fn check_pairs(self, other: Self, least: usize) -> Result<(), Error> {
        let count = self.values.len();
        if count != other.values.len() {
            let lengths = [count, other.values.len()];
            return Err(Error::UnequalLengths { lists: [self.name, other.name], lengths });
        }
        if !(least..=limits::MOST_POINTS).contains(&count) {
            return Err(Error::PointCount { least, count });
        }
        Ok(())
    }

    /// Checks that every number is positive and far from overflow.
    pub fn check_positive(self) -> Result<(), Error> {
        for (index, &value) in self.values.iter().enumerate() {
            if limits::positive(self.name).check(value).is_err() {
                let requirement = if value > 0.0 { "from 1e-15 to 1e15" } else { "positive" };
                return Err(self.refuse(index, requirement));
            }
        }
        Ok(())
    }

    pub fn refuse(self, index: usize, requirement: &'static str) -> Error {
        Error::BadEntry { list: self.name, index, value: self.values[index], requirement }
    }
}
