//! Reads the number in one cell, without allocating.
//!
//! Unlike a typed number, a cell has neighbours that can show what its marks mean, and a form such
//! as 1/2 is more likely to be a date than a fraction.

use super::unit::Unit;

/// The most characters in a number. A double needs 24.
const LONGEST: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

/// What a number shows about the file's decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// 1234
    Whole,
    /// 0.5 or 12,25: the mark can only be the decimal mark.
    Fraction(Mark),
    /// 1,234.5 or 1.234.567, with the decimal mark that this implies.
    Grouped(Mark),
    /// 1,234 or 1.234: the mark may be the decimal mark, or may group thousands.
    Either(Mark),
}

#[derive(Clone, Copy)]
pub struct Numeral {
    /// Takes the mark of `Form::Either` as the decimal mark.
    pub value: f64,
    pub form: Form,
    pub unit: Option<Unit>,
}

impl Numeral {
    pub fn read(cell: &str) -> Option<Self> {
        if cell.is_empty() {
            return None;
        }
        let mut buffer = [0; LONGEST];
        let mut length = 0;
        let mut rest = "";
        for (i, c) in cell.char_indices() {
            let Some(byte) = ascii_form(c) else {
                rest = &cell[i..];
                break;
            };
            *buffer.get_mut(length)? = byte;
            length += 1;
        }
        let written = buffer[..length].trim_ascii_end();
        let (form, decimal_mark) = form_of(written)?;
        let value = value_of(written, decimal_mark)?;
        let unit = match after_uncertainty(rest.trim_start()) {
            "" => None,
            text => Some(Unit::named(text)?),
        };
        Some(Self { value, form, unit })
    }
}

/// The ASCII meaning of a character that can be part of a number. The marks that only ever group
/// thousands become a space; a plain space is not one of them, since it may part two numbers.
fn ascii_form(c: char) -> Option<u8> {
    match c {
        '0'..='9' | '.' | ',' | '+' | '-' => Some(c as u8),
        'e' | 'E' => Some(b'e'),
        '−' | '–' | '‐' | '‑' => Some(b'-'),
        '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’' => Some(b' '),
        // Full-width + , - . and digits.
        '＋'..='．' | '０'..='９' => Some((c as u32 - 0xfee0) as u8),
        _ => None,
    }
}

/// The form of a number, and the byte that is its decimal mark.
fn form_of(written: &[u8]) -> Option<(Form, u8)> {
    let unsigned = if let [b'+' | b'-', rest @ ..] = written { rest } else { written };
    let exponent = unsigned.iter().position(|byte| *byte == b'e');
    let digits = &unsigned[..exponent.unwrap_or(unsigned.len())];
    let is_mark = |byte: &u8| matches!(byte, b'.' | b',' | b' ');
    let Some(last) = digits.iter().rposition(is_mark) else { return Some((Form::Whole, b'.')) };
    let first = digits.iter().position(is_mark)?;
    let mark = if digits[last] == b',' { Mark::Comma } else { Mark::Point };
    if first == last && digits[last] != b' ' {
        let either = exponent.is_none() && is_in_thousands(digits, digits[last]);
        return Some((
            if either { Form::Either(mark) } else { Form::Fraction(mark) },
            digits[last],
        ));
    }
    if digits[first] != digits[last] {
        let is_sound = digits[last] != b' ' && is_in_thousands(&digits[..last], digits[first]);
        return is_sound.then_some((Form::Grouped(mark), digits[last]));
    }
    is_in_thousands(digits, digits[last]).then_some(match digits[last] {
        b',' => (Form::Grouped(Mark::Point), b'.'),
        b'.' => (Form::Grouped(Mark::Comma), b','),
        _ => (Form::Whole, b'.'),
    })
}

/// Whether `digits` is a whole number that `mark` parts into threes.
fn is_in_thousands(digits: &[u8], mark: u8) -> bool {
    if digits.len().is_multiple_of(4) || digits[0] == b'0' {
        return false;
    }
    let fits =
        |(i, byte): (usize, &u8)| if i % 4 == 3 { *byte == mark } else { byte.is_ascii_digit() };
    digits.iter().rev().enumerate().all(fits)
}

fn value_of(written: &[u8], decimal_mark: u8) -> Option<f64> {
    let mut plain = [0; LONGEST];
    let mut length = 0;
    let mut in_exponent = false;
    for &byte in written {
        in_exponent |= byte == b'e';
        let groups_thousands = byte != decimal_mark && matches!(byte, b'.' | b',' | b' ');
        if in_exponent || !groups_thousands {
            plain[length] = if byte == decimal_mark { b'.' } else { byte };
            length += 1;
        }
    }
    let value: f64 = std::str::from_utf8(&plain[..length]).ok()?.parse().ok()?;
    // Adding zero turns −0 into 0.
    value.is_finite().then_some(value + 0.0)
}

/// What follows “(2)” or “± 0.3”, or all of `rest` if it starts with neither.
fn after_uncertainty(rest: &str) -> &str {
    let in_number = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',' | ' ');
    if let Some(error) = rest.strip_prefix('±') {
        return error.trim_start_matches(in_number);
    }
    let closed =
        rest.strip_prefix('(').and_then(|r| r.trim_start_matches(in_number).strip_prefix(')'));
    closed.unwrap_or(rest).trim_start()
}
