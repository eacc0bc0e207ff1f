//! Finds the headings of the columns in the rows above the data.

use super::body::Body;
use super::grid::{Grid, Row};
use super::heading::{ColumnKind, Heading};
use super::numeral::Numeral;
use super::unit::Unit;

/// Names, units and one more, such as the comments that Origin writes.
const MOST_HEADER_ROWS: usize = 3;
/// With comments.
const MOST_ROWS_SEARCHED: usize = 20;

/// A heading for each cell of a row, or none if the table has no header that fits its rows.
pub fn headings(grid: &Grid, body: &Body) -> Result<Vec<Heading>, String> {
    let above = &grid.rows[..body.start];
    let mut units: Option<&Row> = None;
    let mut nearest = None;
    // Comments between the header and the data do not count towards the limit.
    let mut tried = 0;
    for row in above.iter().rev().take(MOST_ROWS_SEARCHED) {
        if tried == MOST_HEADER_ROWS {
            break;
        }
        tried += usize::from(!row.is_comment);
        if is_units_row(grid, row) {
            units = Some(row);
            continue;
        }
        let mut names = names_in(grid, body, row)?;
        if names.is_empty() {
            continue;
        }
        add_units(grid, &mut names, units);
        if has_kind(&names, ColumnKind::Distance) && has_kind(&names, ColumnKind::Spacing) {
            nearest.inspect(|parts: &Vec<Heading>| spread_spacing(&mut names, parts));
            return Ok(names);
        }
        nearest.get_or_insert(names);
    }
    let mut names = nearest.unwrap_or_else(|| {
        let mut unnamed = vec![Heading::default(); if units.is_some() { body.width } else { 0 }];
        add_units(grid, &mut unnamed, units);
        unnamed
    });
    if grid.separator == b' ' {
        // These may be the words of a title, such as “Spacing data”.
        for heading in names.iter_mut().filter(|heading| heading.unit.is_none()) {
            heading.kind = None;
        }
    }
    Ok(names)
}

/// A spacing's heading may be merged over several columns, with their own names in the row below.
fn spread_spacing(names: &mut [Heading], parts: &[Heading]) {
    let is_spacing = |heading: &Heading| heading.kind == Some(ColumnKind::Spacing);
    let Some(first) = names.iter().position(is_spacing) else { return };
    let width = 1 + names[first + 1..].iter().take_while(|name| name.text.is_empty()).count();
    let spread: Vec<Heading> =
        parts.iter().skip(first).take(width).map(|part| part.under(&names[first])).collect();
    if spread.len() > 1 && is_spacing(&spread[0]) {
        names[first..first + spread.len()].clone_from_slice(&spread);
    }
}

/// The rows of numbers, if each starts with its heading, so that the table runs across the page.
pub fn rows_across(grid: &Grid) -> Option<Vec<&Row>> {
    let rows: Vec<&Row> = grid.rows.iter().filter(|row| row.numbers > 0).collect();
    let names: Vec<_> =
        rows.iter().take(MOST_ROWS_SEARCHED).map(|row| Heading::read(grid.cell(row, 0))).collect();
    (has_kind(&names, ColumnKind::Distance)
        && has_kind(&names, ColumnKind::Spacing)
        && rows.len() == names.len())
    .then_some(rows)
}

fn has_kind(names: &[Heading], kind: ColumnKind) -> bool {
    names.iter().any(|heading| heading.kind == Some(kind))
}

fn is_units_row(grid: &Grid, row: &Row) -> bool {
    let names_a_kind = grid.cells(row).any(|cell| Heading::read(cell).kind.is_some());
    // “Unit, nm” is a note on the whole file, and does not say which column it means.
    let is_note = row.width() == 2 && grid.cell(row, 0).to_ascii_lowercase().contains("unit");
    !names_a_kind && !is_note && grid.cells(row).any(|cell| Unit::named(cell).is_some())
}

fn add_units(grid: &Grid, names: &mut [Heading], units: Option<&Row>) {
    let Some(row) = units else { return };
    // Between spaces, an empty cell leaves no trace, and the units cannot be matched to columns.
    if grid.separator == b' ' && row.width() != names.len() {
        return;
    }
    for (heading, cell) in names.iter_mut().zip(grid.cells(row)) {
        heading.add_unit(cell);
    }
}

/// The row as headings, or none if it is a title or a note.
fn names_in(grid: &Grid, body: &Body, row: &Row) -> Result<Vec<Heading>, String> {
    let mut names: Vec<Heading> = grid.cells(row).map(Heading::read).collect();
    if grid.separator == b' ' && names.len() > body.width {
        names = joined_up_to_units(&names);
    }
    let is_short = body.numeric.iter().any(|i| *i < body.width && *i >= names.len());
    let says_something = names.iter().any(|heading| heading.unit.is_some());
    let named = names.iter().filter(|heading| !heading.text.is_empty()).count();
    if is_short && grid.separator == b',' && !row.is_comment && (named >= 2 || says_something) {
        check_commas(grid, body, row)?;
    }
    let is_long = grid.separator == b' ' && names.len() > body.width;
    let is_commented_data =
        grid.cells(row).filter(|cell| Numeral::read(cell).is_some()).count() >= 2;
    if named < 2 || is_long || is_commented_data {
        names.clear();
    } else if is_short && names.len() + 1 == body.width && body.numbers_its_rows(grid, 0) {
        // R and pandas give the row numbers no heading, not even an empty one.
        names.insert(0, Heading::default());
    } else if is_short {
        names.clear();
    }
    Ok(names)
}

/// Puts “Twin”, “spacing (nm)” together again, by ending each heading at its unit.
fn joined_up_to_units(words: &[Heading]) -> Vec<Heading> {
    let mut names = Vec::new();
    for group in words.split_inclusive(|word| word.unit.is_some()) {
        let texts: Vec<&str> = group.iter().map(|word| word.text.as_str()).collect();
        names.push(Heading::read(&texts.join(" ")));
    }
    names
}

/// Rows that outrun their header and have no decimal point were probably cut at decimal commas.
fn check_commas(grid: &Grid, body: &Body, header: &Row) -> Result<(), String> {
    let has_point = |row| grid.cells(row).any(|cell| cell.contains('.'));
    if body.rows(grid).any(has_point) {
        return Ok(());
    }
    Err(format!(
        "The rows have {} cells, but the header on line {} has {}, so commas may stand both between \
         the columns and within the numbers. Save the table with semicolons or decimal points.",
        body.width,
        header.line,
        header.width()
    ))
}
