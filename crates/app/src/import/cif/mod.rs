//! Reads unit cells from Crystallographic Information Files, versions 1 and 2.

#[cfg(test)]
mod tests;
mod tokens;

use crate::format::quoted;
use crate::number;
use tokens::{Kind, Token, Tokens};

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

/// Relaxed cells from calculations miss their symmetry by about this much.
const LENGTH_TOLERANCE: f64 = 1e-4;
/// In degrees; enough for arccos(−1/3) written as 109.47.
const ANGLE_TOLERANCE: f64 = 0.01;
const BCC_PRIMITIVE_ANGLE: f64 = 109.471_22;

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
    pub fn is_cubic(&self) -> bool {
        self.is_rhombohedron(90.0)
    }

    /// The edge of the cube, if this is a cubic cell or the usual primitive cell of an fcc or bcc
    /// lattice. The angles alone settle those two: no other lattice has them.
    pub fn cubic_edge(&self) -> Option<f64> {
        let a = self.lengths[0];
        if self.is_cubic() {
            Some(a)
        } else if self.is_rhombohedron(60.0) {
            Some(a * 2f64.sqrt())
        } else if self.is_rhombohedron(BCC_PRIMITIVE_ANGLE) {
            Some(a * 2.0 / 3f64.sqrt())
        } else {
            None
        }
    }

    fn is_rhombohedron(&self, angle: f64) -> bool {
        let a = self.lengths[0];
        self.lengths.iter().all(|length| (length - a).abs() <= LENGTH_TOLERANCE * a)
            && self.angles.iter().all(|other| (other - angle).abs() <= ANGLE_TOLERANCE)
    }
}

/// The cell of each data block that has one. There is at least one.
pub fn read(text: &str) -> Result<Vec<CifCell>, String> {
    let text = super::with_plain_lines(text)?;
    let mut tokens = Tokens::new(&text);
    let mut cells = Vec::new();
    let mut block = Block::default();
    // The tags that the coming values belong to, in turn: one tag, or all those of a loop.
    let mut tags: Vec<Token> = Vec::new();
    let mut values_read = 0;
    let mut in_loop = false;
    while let Some(token) = tokens.read()? {
        if token.kind == Kind::Value {
            if !tags.is_empty() {
                block.set(tags[values_read % tags.len()], token)?;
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
        if token.kind == Kind::Tag {
            tags.push(token);
        } else if token.kind == Kind::Block {
            cells.extend(block.cell()?);
            block = Block { name: token.text, ..Block::default() };
        }
    }
    check_answered(&tags, values_read)?;
    cells.extend(block.cell()?);
    if cells.is_empty() {
        return Err(format!(
            "The file holds no unit cell: it gives no value for {}. A CIF file is needed.",
            TAGS[0]
        ));
    }
    Ok(cells)
}

/// The place of a tag in `TAGS`. Version 2 writes `_cell.length_a` for `_cell_length_a`.
fn place_of(tag: &str) -> Option<usize> {
    let plain = |byte: u8| if byte == b'.' { b'_' } else { byte.to_ascii_lowercase() };
    TAGS.iter()
        .position(|known| known.len() == tag.len() && tag.bytes().map(plain).eq(known.bytes()))
}

fn check_answered(tags: &[Token], values_read: usize) -> Result<(), String> {
    for tag in tags.iter().skip(values_read) {
        if place_of(tag.text).is_some_and(|place| place < CELL_TAGS) {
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
        let Some(place) = place_of(tag.text) else { return Ok(()) };
        match self.values[place].filter(is_given) {
            None => self.values[place] = Some(value),
            Some(first) if place < CELL_TAGS && is_given(&value) && first.text != value.text => {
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
        for (place, tag) in TAGS[..CELL_TAGS].iter().enumerate() {
            // A missing angle is not taken as 90°, since that would hide a monoclinic cell.
            let Some(value) = self.values[place] else {
                return Err(format!("The cell at line {} has no {tag}.", first.line));
            };
            numbers[place] = length_or_angle(value, place >= 3)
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
