//! Reads a table of twin spacings as people save or paste it.
//!
//! text → `separator` → `grid` of cells → `body` and `header` → `column`s → `reading` → `points`
//!
//! What the file does not say is left open for the user to answer; nothing is guessed.

mod body;
mod column;
mod comment;
mod grid;
mod header;
mod heading;
mod numeral;
mod points;
mod reading;
mod separator;
mod spaces;
#[cfg(test)]
mod tests;
mod unit;

pub use reading::Reading;

use crate::state::Measurement;
use body::Body;
use column::Column;
use grid::Grid;
use numeral::Numeral;

/// The most rows of data that are read.
pub const MOST_ROWS: usize = 100_000;
/// Room for titles and comments, when the lines are counted before anything is read.
const MOST_OTHER_LINES: usize = 1000;

/// A table with at least two columns of numbers. Columns are counted among those alone.
pub struct Table {
    grid: Grid,
    body: Body,
    columns: Vec<Column>,
}

/// At least one point, in metres and in the order of the file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Points {
    pub list: Vec<Measurement>,
    /// How many of them took their distance from a row above.
    pub filled_down: usize,
    /// A sentence for each of the first bad rows, and one that counts the rest.
    pub skipped: Vec<String>,
}

pub fn read(text: &str) -> Result<Table, String> {
    let too_long = || {
        let thousands = MOST_ROWS / 1000;
        format!("The table has more than {thousands},000 rows, the most that can be read.")
    };
    let text = super::with_plain_lines(text)?;
    let most_lines = MOST_ROWS + MOST_OTHER_LINES;
    let lines = text.lines().filter(|line| !grid::is_blank(line)).take(most_lines + 1).count();
    if lines > most_lines {
        return Err(too_long());
    }
    let mut grid = Grid::split(&text, separator::find(&text, lines))?;
    if let Some(rows) = header::rows_across(&grid) {
        grid = grid.transposed(&rows)?;
    }
    let mut body = Body::find(&grid)?;
    if body.rows(&grid).count() > MOST_ROWS {
        return Err(too_long());
    }
    let headings = header::headings(&grid, &body)?;
    body.width = body.width.max(headings.len());
    let rows: Vec<_> = body.rows(&grid).filter(|row| !body.is_shifted(&grid, row)).collect();
    let mut columns = Vec::new();
    for &position in &body.numeric {
        if rows.iter().any(|row| Numeral::read(grid.cell(row, position)).is_some()) {
            let heading = headings.get(position).cloned().unwrap_or_default();
            columns.push(Column::survey(&grid, &rows, position, heading));
        }
    }
    if columns.len() < 2 {
        return Err("The rows do not line up in two columns of numbers.".into());
    }
    Ok(Table { grid, body, columns })
}

impl Table {
    /// A name for each column of numbers: its heading if that is unique, or else how it begins.
    pub fn columns(&self) -> Vec<String> {
        self.columns.iter().map(|column| self.name_of(column)).collect()
    }

    fn name_of(&self, column: &Column) -> String {
        let heading = &column.heading.text;
        let namesakes = self.columns.iter().filter(|other| other.heading.text == *heading).count();
        let heading = shortened(heading, 60);
        if !heading.is_empty() && namesakes == 1 {
            return heading;
        }
        let gap = if heading.is_empty() { "" } else { ", " };
        let mut name = format!("column {}{gap}{heading}: ", column.position + 1);
        let cells = self.body.rows(&self.grid).map(|row| self.grid.cell(row, column.position));
        let first: Vec<_> = cells.filter(|cell| Numeral::read(cell).is_some()).take(2).collect();
        let between = if first.iter().any(|cell| cell.contains(',')) { "; " } else { ", " };
        for cell in first {
            name += &shortened(cell, 8);
            name += between;
        }
        name + "…"
    }

    /// The unit of a column in metres, if the file gives it and it is a length.
    pub fn unit_of(&self, column: usize) -> Option<f64> {
        self.columns.get(column)?.unit()?.metres()
    }
}

fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
