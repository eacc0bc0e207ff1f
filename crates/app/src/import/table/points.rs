//! Turns two columns of a table into points in metres, and names the rows that cannot be used.

use super::column::{Column, Marks};
use super::grid::Row;
use super::heading::Heading;
use super::numeral::Numeral;
use super::unit::{Unit, is_among};
use super::{Points, Reading, Table};
use crate::format::quoted;

const MOST_NAMED_ROWS: usize = 10;

/// The labels of the rows that ImageJ and spreadsheets put below the data.
const SUMMARIES: &[&str] =
    &["mean", "average", "median", "sd", "std", "stdev", "min", "max", "sum", "total"];

/// One of the two columns that were chosen.
struct Chosen<'a> {
    quantity: &'static str,
    column: &'a Column,
    /// In metres, for the cells that have no unit of their own.
    unit: f64,
    may_be_zero: bool,
}

enum Fault {
    /// The row is left out. The words are put together only for the rows that are named.
    Row {
        quantity: &'static str,
        place: usize,
        cause: &'static str,
    },
    Shifted,
    Summary,
    /// Leaving the row out could mislead, so the whole table is refused.
    Table(String),
}

impl Table {
    /// A unit that `reading` leaves open is taken from the file, and a cell's own unit always holds.
    pub fn points(&self, reading: &Reading) -> Result<Points, String> {
        let distance = self.choose("distance", reading.distance, reading.distance_unit)?;
        let distance = Chosen { may_be_zero: true, ..distance };
        let spacing = self.choose("spacing", reading.spacing, reading.spacing_unit)?;
        if reading.distance == reading.spacing {
            return Err("The distance and the spacing need different columns.".into());
        }
        let marks =
            self.columns.iter().fold(Marks::default(), |all, column| all.join(column.marks));
        // If the first row has such a label too, the labels describe the data.
        let may_have_summary = self.body.rows(&self.grid).take(1).all(|row| !self.is_summary(row));
        let mut points = Points::default();
        let mut bad_rows = 0;
        for row in self.body.rows(&self.grid) {
            let point = if self.body.is_shifted(&self.grid, row) {
                Err(Fault::Shifted)
            } else if may_have_summary && self.is_summary(row) {
                Err(Fault::Summary)
            } else {
                self.point(row, &distance, &spacing, marks)
            };
            match point {
                Ok(None) => {}
                Ok(Some((x, h))) => {
                    points.distance.push(x);
                    points.spacing.push(h);
                }
                Err(Fault::Table(message)) => return Err(message),
                Err(fault) => {
                    bad_rows += 1;
                    if bad_rows <= MOST_NAMED_ROWS {
                        points.skipped.push(self.describe(row, fault));
                    }
                }
            }
        }
        if points.distance.is_empty() {
            let example = points.skipped.first().map_or("Both columns are empty.", String::as_str);
            return Err(format!("No row has both a distance and a spacing. {example}"));
        }
        match bad_rows.saturating_sub(MOST_NAMED_ROWS) {
            0 => {}
            1 => points.skipped.push("1 more row is left out.".into()),
            more => points.skipped.push(format!("{more} more rows are left out.")),
        }
        Ok(points)
    }

    fn choose(
        &self,
        quantity: &'static str,
        column: Option<usize>,
        unit: Option<f64>,
    ) -> Result<Chosen<'_>, String> {
        let Some(column) = column.and_then(|column| self.columns.get(column)) else {
            return Err(format!("Choose the column that holds the {quantity}."));
        };
        if column.unit() == Some(Unit::Pixels) {
            return Err(format!(
                "The {quantity} is in pixels, which are not a length. Set the scale of the image \
                 and measure again, or multiply the column by the size of a pixel and give it that unit."
            ));
        }
        match unit.or(column.unit().and_then(Unit::metres)) {
            Some(unit) if unit > 0.0 && unit.is_finite() => {
                Ok(Chosen { quantity, column, unit, may_be_zero: false })
            }
            _ => Err(format!("Choose the unit of the {quantity}.")),
        }
    }

    fn is_summary(&self, row: &Row) -> bool {
        // The label stands before the numbers; after them, it is a remark on a measurement.
        let mut labels = self.grid.cells(row).take(2).filter(|cell| !cell.is_empty());
        labels.any(|cell| is_among(cell.trim_end_matches(':'), SUMMARIES))
    }

    /// None for a row in which both cells are empty.
    fn point(
        &self,
        row: &Row,
        distance: &Chosen,
        spacing: &Chosen,
        marks: Marks,
    ) -> Result<Option<(f64, f64)>, Fault> {
        let cell = |chosen: &Chosen| self.grid.cell(row, chosen.column.place);
        if cell(distance).is_empty() && cell(spacing).is_empty() {
            return Ok(None);
        }
        let is_new_heading = |chosen: &Chosen| {
            let (new, old) = (Heading::read(cell(chosen)), &chosen.column.heading);
            (new.unit.is_some() && new.unit != old.unit)
                || (new.kind.is_some() && new.kind != old.kind)
        };
        let is_header = row.numbers == 0 && !cell(distance).is_empty() && !cell(spacing).is_empty();
        if is_header && (is_new_heading(distance) || is_new_heading(spacing)) {
            return Err(Fault::Table(format!(
                "Line {} is a header that differs from what is above it. Keep one table in the file.",
                row.line
            )));
        }
        Ok(Some((self.length(row, distance, marks)?, self.length(row, spacing, marks)?)))
    }

    fn length(&self, row: &Row, chosen: &Chosen, marks: Marks) -> Result<f64, Fault> {
        let Chosen { quantity, column, .. } = *chosen;
        let fault = |cause| Fault::Row { quantity, place: column.place, cause };
        let cell = self.grid.cell(row, column.place);
        if cell.is_empty() {
            return Err(fault("is missing"));
        }
        let numeral = Numeral::read(cell).ok_or(fault("is not a number"))?;
        let Some(value) = column.value_of(numeral, marks) else {
            return Err(Fault::Table(format!(
                "Line {}: the {quantity} {} is ambiguous, since its mark may be a decimal mark or \
                 may group thousands. Save the table without grouping, and with a fourth decimal \
                 if there are three.",
                row.line,
                quoted(cell)
            )));
        };
        let unit =
            numeral.unit.map_or(Some(chosen.unit), Unit::metres).ok_or(fault("is in pixels"))?;
        let length = value * unit;
        if length < 0.0 {
            Err(fault("is negative"))
        } else if length == 0.0 && !chosen.may_be_zero {
            Err(fault("is zero"))
        } else if !length.is_finite() {
            Err(fault("is too large"))
        } else {
            Ok(length)
        }
    }

    fn describe(&self, row: &Row, fault: Fault) -> String {
        let line = row.line;
        match fault {
            Fault::Row { quantity, place, cause } => match self.grid.cell(row, place) {
                "" => format!("Line {line}: the {quantity} {cause}."),
                cell => format!("Line {line}: the {quantity} {} {cause}.", quoted(cell)),
            },
            Fault::Shifted => format!(
                "Line {line}: the number of cells is {}, not {} as in the other rows.",
                row.width(),
                self.body.width
            ),
            Fault::Summary => format!("Line {line}: this is a summary, not a measurement."),
            Fault::Table(message) => message,
        }
    }
}
