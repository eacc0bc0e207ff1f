//! Reads one number written in digits, with its uncertainty. It never allocates, since a table
//! may have millions.

/// The most characters in a number. A double needs 24.
const LONGEST: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

/// What a number shows about its writer's decimal mark.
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
pub struct Decimal {
    /// Takes the mark of `Form::Either` as the decimal mark. It is infinite or NaN where a double
    /// cannot hold it, so that 1e-999 does not pass for zero.
    pub value: f64,
    pub form: Form,
}

/// The number at the start of `text`, its uncertainty, and what follows them.
///
/// An uncertainty is written as in 0.55(3), 0.55 (0.03), 0.55 ± 0.03, 0.55 +/- 0.03 or 0.55 ± 5%.
pub fn read(text: &str) -> Option<(Decimal, Option<Decimal>, &str)> {
    let mut digits = Digits::new();
    let rest = digits.take(text)?.trim_start();
    let in_brackets = rest.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    if let Some((last, after)) = in_brackets
        && let Ok(count) = last.trim().parse::<u32>()
    {
        // The exponent may follow, as in 30.15(2)e-1.
        let after = if after.starts_with(['e', 'E']) { digits.take(after)? } else { after };
        let number = digits.decimal()?;
        let error = Decimal { value: f64::from(count) * digits.last_digit(number.form), ..number };
        return Some((number, Some(error), after));
    }
    let number = digits.decimal()?;
    let stated = match in_brackets {
        Some((inside, after)) => error_of(number, inside.trim_start_matches('±'))
            .and_then(|(error, left)| left.trim().is_empty().then_some((error, after))),
        None => {
            rest.strip_prefix('±').or(rest.strip_prefix("+/-")).and_then(|e| error_of(number, e))
        }
    };
    Some(stated.map_or((number, None, rest), |(error, after)| (number, Some(error), after)))
}

/// The unsigned number or percentage at the start of `text`, and what follows it.
fn error_of(number: Decimal, text: &str) -> Option<(Decimal, &str)> {
    let mut digits = Digits::new();
    let rest = digits.take(text.trim_start())?.trim_start();
    let error = digits.decimal().filter(|error| error.value >= 0.0)?;
    Some(match rest.strip_prefix('%') {
        Some(rest) => (Decimal { value: 0.01 * error.value * number.value, ..number }, rest),
        None => (error, rest),
    })
}

/// The ASCII meaning of a character that can be part of a number. The marks that only ever group
/// thousands become a space; a plain space is not one of them, since it may part two numbers.
pub fn ascii_form(c: char) -> Option<u8> {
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

/// A number's characters, in ASCII.
struct Digits {
    buffer: [u8; LONGEST],
    length: usize,
}

impl Digits {
    fn new() -> Self {
        Self { buffer: [0; LONGEST], length: 0 }
    }

    /// Adds those at the start of `text`, and gives the rest.
    fn take<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        for (i, c) in text.char_indices() {
            let Some(byte) = ascii_form(c).filter(|_| !text[i..].starts_with("+/-")) else {
                return Some(&text[i..]);
            };
            *self.buffer.get_mut(self.length)? = byte;
            self.length += 1;
        }
        Some("")
    }

    /// What stands before the exponent, and the exponent with its `e`.
    fn parts(&self) -> (&[u8], &[u8]) {
        let written = self.buffer[..self.length].trim_ascii_end();
        written.split_at(written.iter().position(|byte| *byte == b'e').unwrap_or(written.len()))
    }

    fn decimal(&self) -> Option<Decimal> {
        let (mantissa, exponent) = self.parts();
        let (form, decimal_mark) = form_of(mantissa, !exponent.is_empty())?;
        let ungrouped = mantissa.iter().filter_map(|&byte| match byte {
            _ if byte == decimal_mark => Some(b'.'),
            b'.' | b',' | b' ' => None,
            _ => Some(byte),
        });
        let value = value_of(ungrouped.chain(exponent.iter().copied()))?;
        let underflows = value == 0.0 && mantissa.iter().any(|byte| (b'1'..=b'9').contains(byte));
        // Adding zero turns −0 into 0.
        Some(Decimal { value: if underflows { f64::NAN } else { value + 0.0 }, form })
    }

    /// What 1 in the last digit is worth.
    fn last_digit(&self, form: Form) -> f64 {
        let (mantissa, exponent) = self.parts();
        let mark = match form {
            Form::Fraction(Mark::Comma)
            | Form::Grouped(Mark::Comma)
            | Form::Either(Mark::Comma) => b',',
            _ => b'.',
        };
        let decimals = mantissa.iter().rev().position(|byte| *byte == mark).unwrap_or(0);
        let scale = value_of(b"1".iter().chain(exponent).copied()).unwrap_or(1.0);
        scale / 10f64.powi(decimals as i32)
    }
}

fn value_of(bytes: impl Iterator<Item = u8>) -> Option<f64> {
    let mut plain = [0; LONGEST];
    let length = plain.iter_mut().zip(bytes).map(|(slot, byte)| *slot = byte).count();
    std::str::from_utf8(&plain[..length]).ok()?.parse().ok()
}

/// The form of a number, and the byte that is its decimal mark.
fn form_of(mantissa: &[u8], has_exponent: bool) -> Option<(Form, u8)> {
    let digits = if let [b'+' | b'-', rest @ ..] = mantissa { rest } else { mantissa };
    let is_mark = |byte: &u8| matches!(byte, b'.' | b',' | b' ');
    let Some(last) = digits.iter().rposition(is_mark) else { return Some((Form::Whole, b'.')) };
    let first = digits.iter().position(is_mark)?;
    let mark = if digits[last] == b',' { Mark::Comma } else { Mark::Point };
    if first == last && digits[last] != b' ' {
        let either = !has_exponent && is_in_thousands(digits, digits[last]);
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
