//! Reads unit cells from Crystallographic Information Files, versions 1 and 2.

#[cfg(test)]
mod tests;
mod tokens;

use crate::format::quoted;
use crate::number;
use tokens::{Kind, Token, Tokens};
use twin_branching_solver::Cell;

/// The six tags of a cell, and then those that may name it.
const TAGS: [&str; 8] = [
    "_cell_length_a",
    "_cell_length_b",
    "_cell_length_c",
    "_cell_angle_alpha",
    "_cell_angle_beta",
    "_cell_angle_gamma",
    "_pd_phase_name",
    "_chemical_formula_sum",
];
const CELL_TAGS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct CifCell {
    /// The data block's name, after the phase or formula if the file gives one. It may be empty.
    pub name: String,
    /// a, b and c in ångströms.
    pub lengths: [f64; 3],
    /// α, β and γ in degrees.
    pub angles: [f64; 3],
}

impl CifCell {
    /// The edge of the cube, if this is any cell of a cubic lattice.
    pub fn cubic_edge(&self) -> Option<f64> {
        Cell::new(self.lengths, self.angles).ok()?.cubic_edge()
    }
}

/// The cell of each data block that has one. There is at least one.
pub fn read(text: &str) -> Result<Vec<CifCell>, String> {
    let text = super::with_plain_lines(text)?;
    let mut tokens = Tokens::new(&text);
    let mut cells = Vec::new();
    let mut block = Block::default();
    // The block's save frames. Their cells count only where it has none of its own.
    let (mut frames, mut in_frame) = (Vec::new(), false);
    // The tags that the coming values belong to, in turn: one tag, or all those of a loop.
    let mut tags: Vec<Token> = Vec::new();
    let mut values_read = 0;
    let mut in_loop = false;
    while let Some(token) = tokens.read()? {
        if token.kind == Kind::Value {
            if !tags.is_empty() {
                let owner = frames.last_mut().filter(|_| in_frame).unwrap_or(&mut block);
                owner.set(tags[values_read % tags.len()], token)?;
            }
            values_read += 1;
            continue;
        }
        let extends_loop = token.kind == Kind::Tag && in_loop && values_read == 0;
        if !extends_loop {
            check_answered(&tags, values_read)?;
            tags.clear();
            values_read = 0;
            in_loop = token.kind == Kind::Loop;
        }
        let named = Block { name: token.text, ..Block::default() };
        match token.kind {
            Kind::Tag => tags.push(token),
            Kind::Block => {
                cells.extend(cells_of(&block, &frames)?);
                (block, frames, in_frame) = (named, Vec::new(), false);
            }
            Kind::SaveFrame => {
                // A dictionary has thousands that hold nothing of a cell.
                frames.pop_if(|frame| frame.values.iter().all(Option::is_none));
                in_frame = !token.text.is_empty();
                frames.extend(in_frame.then_some(named));
            }
            Kind::Loop | Kind::Value => {}
        }
    }
    check_answered(&tags, values_read)?;
    cells.extend(cells_of(&block, &frames)?);
    if cells.is_empty() {
        return Err(format!(
            "The file holds no unit cell: it gives no value for {}. A CIF file is needed.",
            TAGS[0]
        ));
    }
    Ok(cells)
}

fn cells_of(block: &Block, frames: &[Block]) -> Result<Vec<CifCell>, String> {
    match block.cell()? {
        Some(cell) => Ok(vec![cell]),
        None => frames.iter().filter_map(|frame| frame.cell().transpose()).collect(),
    }
}

/// The index of a tag in `TAGS`. Version 2 writes `_cell.length_a` for `_cell_length_a`.
fn index_of(tag: &str) -> Option<usize> {
    let plain = |byte: u8| if byte == b'.' { b'_' } else { byte.to_ascii_lowercase() };
    TAGS.iter()
        .position(|known| known.len() == tag.len() && tag.bytes().map(plain).eq(known.bytes()))
}

fn check_answered(tags: &[Token], values_read: usize) -> Result<(), String> {
    for tag in tags.iter().skip(values_read) {
        if index_of(tag.text).is_some_and(|index| index < CELL_TAGS) {
            return Err(format!("Line {}: {} has no value.", tag.line, tag.text));
        }
    }
    Ok(())
}

/// CIF writes `?` for a value that is unknown, and `.` for one that does not apply.
fn is_given(value: &Token) -> bool {
    !matches!(value.text, "?" | "." | "")
}

#[derive(Default)]
struct Block<'a> {
    name: &'a str,
    /// In the order of `TAGS`.
    values: [Option<Token<'a>>; TAGS.len()],
}

impl<'a> Block<'a> {
    fn set(&mut self, tag: Token, value: Token<'a>) -> Result<(), String> {
        let Some(index) = index_of(tag.text) else { return Ok(()) };
        match self.values[index].filter(is_given) {
            None => self.values[index] = Some(value),
            Some(first) if index < CELL_TAGS && is_given(&value) && first.text != value.text => {
                return Err(format!(
                    "Line {}: {} has a second value, {}, after {} on line {}. Keep one.",
                    value.line,
                    tag.text,
                    quoted(value.text),
                    quoted(first.text),
                    first.line
                ));
            }
            Some(_) => {}
        }
        Ok(())
    }

    fn cell(&self) -> Result<Option<CifCell>, String> {
        let Some(first) = self.values[..CELL_TAGS].iter().flatten().find(|value| is_given(value))
        else {
            return Ok(None);
        };
        let mut numbers = [0.0; CELL_TAGS];
        for (index, tag) in TAGS[..CELL_TAGS].iter().enumerate() {
            // A missing angle is not taken as 90°, since that would hide a monoclinic cell.
            let Some(value) = self.values[index] else {
                return Err(format!("The cell at line {} has no {tag}.", first.line));
            };
            numbers[index] = length_or_angle(value, index >= 3)
                .map_err(|cause| format!("Line {}, {tag}: {cause}.", value.line))?;
        }
        let [a, b, c, alpha, beta, gamma] = numbers;
        let sum = alpha + beta + gamma;
        if sum >= 360.0 || 2.0 * alpha.max(beta).max(gamma) >= sum {
            return Err(format!(
                "The cell at line {} has no volume: {}, {} and {} cannot meet at a corner.",
                first.line, TAGS[3], TAGS[4], TAGS[5]
            ));
        }
        Ok(Some(CifCell { name: self.title(), lengths: [a, b, c], angles: [alpha, beta, gamma] }))
    }

    fn title(&self) -> String {
        match self.values[CELL_TAGS..].iter().flatten().find(|value| is_given(value)) {
            None => self.name.into(),
            Some(phase) if self.name.is_empty() || self.name == phase.text => phase.text.into(),
            Some(phase) => format!("{} ({})", phase.text, self.name),
        }
    }
}

fn length_or_angle(value: Token, is_angle: bool) -> Result<f64, String> {
    let shown = quoted(value.text);
    if !is_given(&value) {
        return Err(format!("{shown} stands where a number is needed"));
    }
    let (number, rest) = number::parse(value.text)?;
    if !rest.is_empty() {
        Err(format!("{shown} is not a plain number"))
    } else if number <= 0.0 {
        Err(format!("{shown} is not above zero"))
    } else if is_angle && number >= 180.0 {
        Err(format!("{shown} is not below 180°"))
    } else {
        Ok(number)
    }
}
