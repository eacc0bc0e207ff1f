//! What a whole column shows about its numbers: their unit, and what “1,234” means in it.

use super::grid::{Grid, Row};
use super::heading::Heading;
use super::numeral::Numeral;
use super::unit::Unit;
use crate::number::decimal::{Decimal, Form, Mark};

/// The decimal marks that some number has proved.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    point: bool,
    comma: bool,
}

impl Marks {
    fn add(&mut self, mark: Mark) {
        self.point |= mark == Mark::Point;
        self.comma |= mark == Mark::Comma;
    }

    pub fn join(self, other: Self) -> Self {
        Self { point: self.point || other.point, comma: self.comma || other.comma }
    }

    fn is_empty(self) -> bool {
        !self.point && !self.comma
    }

    fn only(self) -> Option<Mark> {
        (self.point != self.comma).then_some(if self.point { Mark::Point } else { Mark::Comma })
    }
}

#[derive(Default)]
pub struct Column {
    /// Where its cell is in a row.
    pub position: usize,
    pub heading: Heading,
    pub marks: Marks,
    /// Whether any number is written with its error.
    pub has_errors: bool,
    /// The unit of the first number, if every number carries one.
    cell_unit: Option<Unit>,
    has_fractions: bool,
    has_groups: bool,
    has_whole_hundreds: bool,
}

impl Column {
    pub fn survey(grid: &Grid, rows: &[&Row], position: usize, heading: Heading) -> Self {
        let mut column = Self { position, heading, ..Self::default() };
        let mut all_have_units = true;
        for row in rows {
            let Some(numeral) = Numeral::read(grid.cell(row, position)) else { continue };
            column.has_errors |= numeral.error.is_some();
            all_have_units &= numeral.unit.is_some();
            column.cell_unit = column.cell_unit.or(numeral.unit);
            match numeral.number.form {
                Form::Whole => {
                    column.has_whole_hundreds |= (100.0..1000.0).contains(&numeral.number.value)
                }
                Form::Fraction(mark) => {
                    column.marks.add(mark);
                    column.has_fractions = true;
                }
                Form::Grouped(mark) => {
                    column.marks.add(mark);
                    column.has_groups = true;
                }
                Form::Either(_) => {}
            }
        }
        column.cell_unit = column.cell_unit.filter(|_| all_have_units);
        column
    }

    pub fn unit(&self) -> Option<Unit> {
        self.cell_unit.or(self.heading.unit)
    }

    /// The value of one of its numbers, or none if the file does not settle what it means.
    pub fn value_of(&self, number: Decimal, in_file: Marks) -> Option<f64> {
        let Form::Either(mark) = number.form else { return Some(number.value) };
        let proved = if self.marks.is_empty() { in_file } else { self.marks };
        if proved.is_empty() {
            // 1.234 is what it seems, unless it stands among numbers such as 870.
            return (mark == Mark::Point && !self.has_whole_hundreds).then_some(number.value);
        }
        if proved.only()? == mark {
            return Some(number.value);
        }
        // No spreadsheet writes 1,250 among numbers such as 12.5, so that may be a slip for 1.25.
        (self.has_groups || !self.has_fractions).then(|| (number.value * 1000.0).round())
    }
}
