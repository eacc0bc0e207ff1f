//! Splits text into rows of cells, which remember their lines in the file.

use super::comment::after_comment_mark;
use super::numeral::Numeral;
use super::spaces;
use std::ops::Range;

const MOST_COLUMNS: usize = 1000;

pub struct Row {
    pub line: usize,
    pub is_comment: bool,
    /// How many of its cells are numbers; none in a comment.
    pub numbers: usize,
    cells: Range<usize>,
}

impl Row {
    pub fn width(&self) -> usize {
        self.cells.len()
    }
}

pub struct Grid {
    pub separator: u8,
    /// Whether its rows were the file's columns.
    pub is_transposed: bool,
    /// Without the blank ones.
    pub rows: Vec<Row>,
    /// Every cell, end to end, so that no cell needs memory of its own.
    text: String,
    /// Cell `i` lies between `bounds[i]` and `bounds[i + 1]`.
    bounds: Vec<usize>,
}

impl Grid {
    /// Every line of `text` must end in `\n`.
    pub fn split(text: &str, separator: u8) -> Result<Self, String> {
        let with_tabs = (separator == b' ').then(|| spaces::to_tabs(text));
        let delimiter = if with_tabs.is_some() { b'\t' } else { separator };
        let source = with_tabs.as_deref().unwrap_or(text).as_bytes();
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter)
            .from_reader(source);
        let mut grid = Self::empty(separator, false);
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).map_err(|_| "The table is not readable text.")? {
            if is_blank(record.as_slice()) {
                continue;
            }
            let line = first_line(&record, source);
            if record.as_slice().contains('\n') && swallows_rows(&record, delimiter) {
                return Err(format!(
                    "Line {line} opens a quotation mark that takes in the rows below. Remove or close it."
                ));
            }
            grid.push(&record, line)?;
        }
        Ok(grid)
    }

    fn empty(separator: u8, is_transposed: bool) -> Self {
        Self { separator, is_transposed, rows: Vec::new(), text: String::new(), bounds: vec![0] }
    }

    /// The columns of these rows as rows, whose `line` counts the columns.
    pub fn transposed(&self, rows: &[&Row]) -> Result<Self, String> {
        let mut grid = Self::empty(b'\t', true);
        for column in 0..rows.iter().map(|row| row.width()).max().unwrap_or(0) {
            grid.push(&rows.iter().map(|row| self.cell(row, column)).collect(), column + 1)?;
        }
        Ok(grid)
    }

    /// Where a row stands in the file, to begin a sentence.
    pub fn locate(&self, row: &Row) -> String {
        format!("{} {}", if self.is_transposed { "Column" } else { "Line" }, row.line)
    }

    fn push(&mut self, record: &csv::StringRecord, line: usize) -> Result<(), String> {
        let first = self.bounds.len() - 1;
        let comment = after_comment_mark(trimmed(&record[0]));
        let mut numbers = 0;
        for (column, cell) in record.iter().enumerate() {
            let cell = comment.filter(|_| column == 0).unwrap_or(trimmed(cell));
            if column >= MOST_COLUMNS {
                if cell.is_empty() || comment.is_some() {
                    continue;
                }
                return Err(format!(
                    "Line {line} has more than {MOST_COLUMNS} cells. Give each point a row of its own."
                ));
            }
            numbers += usize::from(comment.is_none() && Numeral::read(cell).is_some());
            self.text.push_str(cell);
            self.bounds.push(self.text.len());
        }
        let cells = first..self.bounds.len() - 1;
        self.rows.push(Row { line, is_comment: comment.is_some(), numbers, cells });
        Ok(())
    }

    /// Empty beyond the end of the row.
    pub fn cell(&self, row: &Row, column: usize) -> &str {
        if column >= row.width() {
            return "";
        }
        let i = row.cells.start + column;
        &self.text[self.bounds[i]..self.bounds[i + 1]]
    }

    pub fn cells<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = &'a str> {
        (0..row.width()).map(|column| self.cell(row, column))
    }
}

/// The csv crate puts a record at the first of any empty lines before it.
fn first_line(record: &csv::StringRecord, source: &[u8]) -> usize {
    let Some(position) = record.position() else { return 0 };
    let from_there = source.iter().skip(position.byte() as usize);
    position.line() as usize + from_there.take_while(|byte| **byte == b'\n').count()
}

/// Whether there is nothing but spaces, separators and rules.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_punctuation() || is_space(c))
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || c.is_ascii_control() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// The csv crate keeps quotation marks that follow a space.
fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c| is_space(c) || c == '"')
}

/// Whether a cell of several lines holds what looks like a row, as after a stray quotation mark.
fn swallows_rows(record: &csv::StringRecord, delimiter: u8) -> bool {
    for cell in record {
        for line in cell.lines().skip(1) {
            let cells = line.split(char::from(delimiter));
            if cells.filter(|cell| Numeral::read(trimmed(cell)).is_some()).count() >= 2 {
                return true;
            }
        }
    }
    false
}
