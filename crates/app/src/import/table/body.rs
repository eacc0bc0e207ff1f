//! Finds the rows of data among titles, headers and notes, and the shape that they share.

use super::comment::is_spreadsheet_error;
use super::grid::{Grid, Row};
use super::numeral::Numeral;
use super::unit::is_among;

/// What programs and people write for a number that they do not have.
const PLACEHOLDERS: &[&str] = &["nan", "na", "n/a", "n.d.", "null", "none", "inf", "infinity"];

pub struct Body {
    /// The first row of data, which may be a bad one.
    pub start: usize,
    /// The positions of the columns that hold numbers.
    pub numeric: Vec<usize>,
    /// How many cells a row usually has.
    pub width: usize,
    /// How many of those are usually numbers.
    pub numbers: usize,
}

impl Body {
    pub fn find(grid: &Grid) -> Result<Self, String> {
        let full: Vec<&Row> = grid.rows.iter().filter(|row| row.numbers >= 2).collect();
        if full.is_empty() {
            return Err(why_no_table(grid));
        }
        let width = commonest(&full, Row::width);
        let numbers = commonest(&full, |row| row.numbers);
        let mut body = Self { start: 0, numeric: numeric_columns(grid, &full), width, numbers };
        if body.numeric.len() < 2 {
            return Err(why_no_table(grid));
        }
        let is_clean = |row: &Row| {
            let is_number_or_empty = |cell: &str| cell.is_empty() || Numeral::read(cell).is_some();
            row.numbers >= 2 && body.numeric.iter().all(|i| is_number_or_empty(grid.cell(row, *i)))
        };
        let first_clean = grid.rows.iter().position(is_clean);
        let first = first_clean.or(grid.rows.iter().position(|row| row.numbers >= 2)).unwrap_or(0);
        // Bad rows at the top are data too: they must be reported, not taken for a header.
        body.start = first;
        for (i, row) in grid.rows[..first].iter().enumerate().rev() {
            if row.is_comment {
                continue;
            }
            if !body.resembles_data(grid, row) {
                break;
            }
            body.start = i;
        }
        Ok(body)
    }

    fn resembles_data(&self, grid: &Grid, row: &Row) -> bool {
        let is_title = grid.separator == b' ' && row.width() > self.width + 1;
        let is_datum = |cell| {
            Numeral::read(cell).is_some()
                || is_among(cell, PLACEHOLDERS)
                || is_spreadsheet_error(cell)
        };
        !is_title && self.numeric.iter().any(|i| is_datum(grid.cell(row, *i)))
    }

    pub fn rows<'a>(&self, grid: &'a Grid) -> impl Iterator<Item = &'a Row> + use<'a> {
        grid.rows[self.start..].iter().filter(|row| !row.is_comment)
    }

    /// Whether the column at this position only counts the rows, from 0 or from 1.
    pub fn numbers_its_rows(&self, grid: &Grid, position: usize) -> bool {
        let counts_from = |first: usize| {
            let mut rows = self.rows(grid).zip(first..);
            rows.all(|(row, number)| grid.cell(row, position).parse() == Ok(number))
        };
        counts_from(0) || counts_from(1)
    }

    /// Whether a row's cells may have moved to other columns: a comma or a space within a number
    /// adds a cell, and between spaces an empty cell leaves no trace.
    pub fn is_shifted(&self, grid: &Grid, row: &Row) -> bool {
        let has_more = row.width() > self.width && row.numbers > self.numbers;
        let has_fewer = row.width() < self.width && (1..self.numbers).contains(&row.numbers);
        match grid.separator {
            b',' => has_more,
            b' ' => has_more || has_fewer,
            _ => false,
        }
    }
}

/// The commonest value of `count`, and the least of them in a tie.
fn commonest(rows: &[&Row], count: fn(&Row) -> usize) -> usize {
    let mut tally = Vec::new();
    for row in rows {
        let value = count(row);
        tally.resize(tally.len().max(value + 1), 0);
        tally[value] += 1;
    }
    (0..tally.len()).rev().max_by_key(|value| tally[*value]).unwrap_or(0)
}

/// The columns with some numbers, unless they are lost among four times as much text.
fn numeric_columns(grid: &Grid, rows: &[&Row]) -> Vec<usize> {
    let widest = rows.iter().map(|row| row.width()).max().unwrap_or(0);
    let mut numbers = vec![0; widest];
    let mut texts = vec![0; widest];
    for row in rows {
        for (i, cell) in grid.cells(row).enumerate() {
            if Numeral::read(cell).is_some() {
                numbers[i] += 1;
            } else if !cell.is_empty() && !is_among(cell, PLACEHOLDERS) {
                texts[i] += 1;
            }
        }
    }
    (0..widest).filter(|i| 4 * numbers[*i] > texts[*i]).collect()
}

fn why_no_table(grid: &Grid) -> String {
    let found = match grid.rows.iter().find(|row| row.numbers > 0) {
        Some(row) => format!("Only one column holds numbers, from line {}", row.line),
        None if grid.rows.is_empty() => "The table is empty".into(),
        None => "No rows of numbers were found".into(),
    };
    format!("{found}. Two columns are needed: the distance from the interface, and the spacing.")
}
