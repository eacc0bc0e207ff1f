//! Turns the chosen columns into points in metres, and names the rows that cannot be used.

use super::column::{Column, Marks};
use super::grid::Row;
use super::heading::Heading;
use super::numeral::Numeral;
use super::unit::{Unit, is_among};
use super::{MOST_ROWS, Points, Reading, Table};
use crate::{format::quoted, state::Measurement};

const MOST_NAMED_ROWS: usize = 10;

/// The labels of the rows that ImageJ and spreadsheets put below the data.
const SUMMARIES: &[&str] =
    &["mean", "average", "median", "sd", "std", "stdev", "min", "max", "sum", "total"];

/// One of the columns that were chosen.
#[derive(Clone, Copy)]
struct Chosen<'a> {
    quantity: &'static str,
    column: &'a Column,
    /// In metres, for the cells that have no unit of their own.
    unit: f64,
    may_be_zero: bool,
    /// The decimal marks of the whole file.
    marks: Marks,
}

/// One series of readings, as it is followed down the rows.
struct Source<'a> {
    distance: Chosen<'a>,
    spacing: Chosen<'a>,
    error: Option<Chosen<'a>>,
    /// The distance that an empty cell repeats.
    above: Option<f64>,
}

enum Fault {
    /// The reading is left out. The words are put together only for the rows that are named.
    Cell {
        quantity: &'static str,
        position: usize,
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
        let mut sources = self.sources(reading)?;
        // If the first row has such a label too, the labels describe the data.
        let may_have_summary = self.body.rows(&self.grid).take(1).all(|row| !self.is_summary(row));
        let (mut points, mut bad_rows) = (Points::default(), 0);
        for row in self.body.rows(&self.grid) {
            let faults = if self.body.is_shifted(&self.grid, row) {
                sources.iter_mut().for_each(|source| source.above = None);
                vec![Fault::Shifted]
            } else if may_have_summary && self.is_summary(row) {
                vec![Fault::Summary]
            } else {
                self.read_row(row, &mut sources, reading.fills_down, &mut points)?
            };
            bad_rows += usize::from(!faults.is_empty());
            if bad_rows <= MOST_NAMED_ROWS {
                let mut sentences: Vec<_> =
                    faults.into_iter().map(|fault| self.describe(row, fault)).collect();
                sentences.dedup();
                points.skipped.extend(sentences.into_iter().take(MOST_NAMED_ROWS));
            }
            if points.list.len() > MOST_ROWS {
                let thousands = MOST_ROWS / 1000;
                return Err(format!(
                    "The columns hold more than {thousands},000 readings, the most that can be fitted."
                ));
            }
        }
        if points.list.is_empty() {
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

    fn sources(&self, reading: &Reading) -> Result<Vec<Source<'_>>, String> {
        let distance = self.choose("distance", reading.distance, reading.distance_unit)?;
        let spacing = self.choose("spacing", reading.spacing, reading.spacing_unit)?;
        if reading.distance == reading.spacing {
            return Err("The distance and the spacing need different columns.".into());
        }
        if [reading.distance, reading.spacing].contains(&reading.error) {
            return Err("The errors need a column of their own, or none.".into());
        }
        // Another column keeps a unit of its own, and otherwise has the chosen one's.
        let like = |chosen: Chosen, quantity, index| {
            let is_chosen = [reading.distance, reading.spacing].contains(&Some(index));
            let unit = self.unit_of(index).filter(|_| !is_chosen).unwrap_or(chosen.unit);
            self.choose(quantity, Some(index), Some(unit))
        };
        let mut sources = Vec::new();
        for series in self.series(reading) {
            let spacing = like(spacing, "spacing", series.spacing)?;
            let error = series.error.map(|error| like(spacing, "error", error)).transpose()?;
            sources.push(Source {
                distance: Chosen {
                    may_be_zero: true,
                    ..like(distance, "distance", series.distance)?
                },
                spacing,
                error: error.map(|error| Chosen { may_be_zero: true, ..error }),
                above: None,
            });
        }
        Ok(sources)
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
        let marks = self.columns.iter().fold(Marks::default(), |all, one| all.join(one.marks));
        match unit.or(column.unit().and_then(Unit::metres)) {
            Some(unit) if unit > 0.0 && unit.is_finite() => {
                Ok(Chosen { quantity, column, unit, may_be_zero: false, marks })
            }
            _ => Err(format!("Choose the unit of the {quantity}.")),
        }
    }

    fn is_summary(&self, row: &Row) -> bool {
        // The label stands before the numbers; after them, it is a remark on a measurement.
        let mut labels = self.grid.cells(row).take(2).filter(|cell| !cell.is_empty());
        labels.any(|cell| is_among(cell.trim_end_matches(':'), SUMMARIES))
    }

    fn cell(&self, row: &Row, chosen: &Chosen) -> &str {
        self.grid.cell(row, chosen.column.position)
    }

    /// Adds the row's readings to `points`, and gives the faults of those that it cannot add.
    fn read_row(
        &self,
        row: &Row,
        sources: &mut [Source],
        fills_down: bool,
        points: &mut Points,
    ) -> Result<Vec<Fault>, String> {
        let has_spacing = |source: &Source| !self.cell(row, &source.spacing).is_empty();
        // Not every distance needs every replicate.
        let has_any = sources.iter().any(has_spacing);
        let mut faults = Vec::new();
        for source in sources {
            self.check_is_no_header(row, source)?;
            let is_blank = self.cell(row, &source.distance).is_empty();
            let distance = match source.above.filter(|_| fills_down && is_blank) {
                Some(above) => Ok(above),
                None => self.length(row, &source.distance).map(|(distance, _)| distance),
            };
            source.above = distance.as_ref().ok().copied();
            if !has_spacing(source) && (has_any || is_blank) {
                continue;
            }
            match distance.and_then(|distance| self.measurement(row, source, distance)) {
                Ok(point) => {
                    points.list.push(point);
                    points.filled_down += usize::from(is_blank);
                }
                Err(Fault::Table(message)) => return Err(message),
                Err(fault) => faults.push(fault),
            }
        }
        Ok(faults)
    }

    fn check_is_no_header(&self, row: &Row, source: &Source) -> Result<(), String> {
        let both = [&source.distance, &source.spacing];
        let is_new_heading = |chosen: &Chosen| {
            let (new, old) = (Heading::read(self.cell(row, chosen)), &chosen.column.heading);
            (new.unit.is_some() && new.unit != old.unit)
                || (new.kind.is_some() && new.kind != old.kind)
        };
        let is_header =
            row.numbers == 0 && both.iter().all(|chosen| !self.cell(row, chosen).is_empty());
        if is_header && both.into_iter().any(is_new_heading) {
            return Err(format!(
                "{} is a header that differs from what is above it. Keep one table in the file.",
                self.grid.locate(row)
            ));
        }
        Ok(())
    }

    fn measurement(&self, row: &Row, source: &Source, distance: f64) -> Result<Measurement, Fault> {
        let (spacing, mut error) = self.length(row, &source.spacing)?;
        // A spreadsheet gives a single reading no deviation, or #DIV/0!. It is a reading even so.
        if let Some(chosen) = &source.error
            && Numeral::read(self.cell(row, chosen)).is_some()
        {
            let percent = Chosen { unit: 0.01 * spacing, ..*chosen };
            let chosen = if chosen.column.heading.is_percent() { &percent } else { chosen };
            error = Some(self.length(row, chosen)?.0);
        }
        let error = error.filter(|error| *error > 0.0 && error.is_finite());
        let line = (!self.grid.is_transposed).then_some(row.line);
        Ok(Measurement { distance, spacing, error, line })
    }

    /// A cell's length in metres, and the error that is written with it.
    fn length(&self, row: &Row, chosen: &Chosen) -> Result<(f64, Option<f64>), Fault> {
        let Chosen { quantity, column, marks, .. } = *chosen;
        let fault = |cause| Fault::Cell { quantity, position: column.position, cause };
        let cell = self.cell(row, chosen);
        if cell.is_empty() {
            return Err(fault("is missing"));
        }
        let numeral = Numeral::read(cell).ok_or(fault("is not a number"))?;
        let Some(value) = column.value_of(numeral.number, marks) else {
            return Err(Fault::Table(format!(
                "{}: the {quantity} {} is ambiguous, since its mark may be a decimal mark or \
                 may group thousands. Save the table without grouping, and with a fourth decimal \
                 if there are three.",
                self.grid.locate(row),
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
            let error = numeral.error.and_then(|error| column.value_of(error, marks));
            Ok((length, error.map(|error| error * unit)))
        }
    }

    fn describe(&self, row: &Row, fault: Fault) -> String {
        let line = self.grid.locate(row);
        match fault {
            Fault::Cell { quantity, position, cause } => match self.grid.cell(row, position) {
                "" => format!("{line}: the {quantity} {cause}."),
                cell => format!("{line}: the {quantity} {} {cause}.", quoted(cell)),
            },
            Fault::Shifted => format!(
                "{line}: the number of cells is {}, not {} as in the other rows.",
                row.width(),
                self.body.width
            ),
            Fault::Summary => format!("{line}: this is a summary, not a measurement."),
            Fault::Table(message) => message,
        }
    }
}
