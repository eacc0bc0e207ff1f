//! Finds the character that parts a table's columns.

use super::grid::{Grid, Row};

/// Those that are less often part of a cell come first.
const SEPARATORS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];
const SAMPLE_LINES: usize = 100;
/// In bytes. A longer line is no row of a table, and is slow to try with each separator.
const LONGEST_SAMPLE_LINE: usize = 50_000;

/// `lines` is about how many lines the text has.
pub fn find(text: &str, lines: usize) -> u8 {
    // Excel's own way to name the separator.
    let first_line = text.lines().next().unwrap_or("").trim_matches('"');
    if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', named, ..] = first_line.as_bytes()
        && SEPARATORS.contains(named)
    {
        return *named;
    }
    let sample = sample(text, lines);
    let scores = SEPARATORS.map(|separator| rows_of_numbers(&sample, separator));
    let best = scores.iter().copied().max().unwrap_or(0);
    for (separator, score) in SEPARATORS.into_iter().zip(scores) {
        if 2 * score > best {
            return separator;
        }
    }
    // No table will be found, but the message is better if the cells are right.
    SEPARATORS.into_iter().find(|separator| sample.as_bytes().contains(separator)).unwrap_or(b',')
}

/// Lines from all through the text, so that a long preamble does not decide.
fn sample(text: &str, lines: usize) -> String {
    let is_usable = |line: &&str| {
        let quotes = line.bytes().filter(|byte| *byte == b'"').count();
        quotes % 2 == 0
            && line.len() <= LONGEST_SAMPLE_LINE
            && line.bytes().any(|byte| byte.is_ascii_digit())
    };
    let mut sample = String::new();
    for line in text.lines().filter(is_usable).step_by(1 + lines / SAMPLE_LINES) {
        sample.push_str(line);
        sample.push('\n');
    }
    sample
}

fn rows_of_numbers(sample: &str, separator: u8) -> usize {
    let Ok(grid) = Grid::split(sample, separator) else { return 0 };
    let is_sound = |row: &&Row| separator != b',' || !splits_decimals(&grid, row);
    grid.rows.iter().filter(|row| row.numbers >= 2).filter(is_sound).count()
}

/// Whether a row was cut at its decimal commas, as “0,5 54,25” is into “0”, “5 54” and “25”.
fn splits_decimals(grid: &Grid, row: &Row) -> bool {
    let is_whole = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let gaps = [' ', '\t', ';', '|'];
    let joins_two = |cell: &str| {
        cell.split_once(gaps).is_some_and(|(first, _)| is_whole(first))
            && cell.rsplit_once(gaps).is_some_and(|(_, last)| is_whole(last))
    };
    grid.cells(row).any(joins_two) && !grid.cells(row).any(|cell| cell.contains('.'))
}
