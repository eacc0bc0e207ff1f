//! The number in one cell, with its error and its unit.
//!
//! Unlike a typed number, a cell has neighbours that can show what its marks mean, and a form such
//! as 1/2 is more likely to be a date than a fraction.

use super::unit::Unit;
use crate::number::decimal::{self, Decimal};

#[derive(Clone, Copy)]
pub struct Numeral {
    pub number: Decimal,
    pub error: Option<Decimal>,
    pub unit: Option<Unit>,
}

impl Numeral {
    pub fn read(cell: &str) -> Option<Self> {
        if cell.is_empty() {
            return None;
        }
        let (number, error, rest) = decimal::read(cell)?;
        // A spreadsheet's formula leaves these where it has no error to put in.
        let rest = rest.strip_prefix("()").or(rest.strip_prefix('±')).unwrap_or(rest);
        let unit = match rest.trim_start() {
            "" => None,
            text => Some(Unit::named(text)?),
        };
        number.value.is_finite().then_some(Self { number, error, unit })
    }
}
