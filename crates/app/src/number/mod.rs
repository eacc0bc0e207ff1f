//! Reads numbers as people type them: decimals, and the powers of ten and fractions made of those.

pub mod decimal;

use crate::format::{SUPERSCRIPT_DIGITS, quoted};
use decimal::{Form, Mark};

/// The number at the start of `text`, and whatever follows it as its unit.
/// An uncertainty in the last digits, as in 3.015(2), is dropped.
pub fn parse(text: &str) -> Result<(f64, &str), String> {
    let text = text.trim_matches(is_space);
    if text.is_empty() {
        return Err("a number is needed".into());
    }
    let end = text.find(|c| normal_form(c).is_none()).unwrap_or(text.len());
    let typed: Vec<char> = text[..end].chars().collect();
    let mut plain = String::new();
    for (i, &c) in typed.iter().enumerate() {
        if is_superscript(c) && !plain.contains('^') {
            plain.push('^');
        }
        let splits_digits = plain.ends_with(|c: char| c.is_ascii_digit())
            && c.is_ascii_digit()
            && is_space(typed[i - 1]);
        if splits_digits {
            return Err(format!("{} is ambiguous: it has a space between digits", quoted(text)));
        }
        plain.extend(normal_form(c).filter(|c| *c != ' '));
    }
    if let Some((number, _, "")) = decimal::read(&plain)
        && number.form == Form::Either(Mark::Comma)
    {
        let [small, large] = [number.value, 1000.0 * number.value];
        return Err(format!("{} is ambiguous: write {small:.3} or {large:.0}", quoted(text)));
    }
    let plain = plain.replace("**", "^");
    let value = match plain.split_once('/') {
        Some((_, bottom)) if bottom.contains('(') => None,
        Some((top, bottom)) => {
            scientific(top).zip(decimal(bottom)).map(|(top, bottom)| top / bottom)
        }
        None => scientific(&plain),
    };
    match value {
        // Adding zero turns −0 into 0.
        Some(value) if value.is_finite() => Ok((value + 0.0, text[end..].trim_matches(is_space))),
        Some(_) => Err(format!("{} is too large or too small", quoted(text))),
        None => Err(format!("{} is not a number such as 0.35 or 1e-3", quoted(text))),
    }
}

fn scientific(text: &str) -> Option<f64> {
    let Some((head, exponent)) = text.split_once("10^") else { return decimal(text) };
    let mantissa = match head {
        "" | "+" => "1",
        "-" => "-1",
        _ => head.strip_suffix('*').filter(|mantissa| !mantissa.contains('e'))?,
    };
    let bracketed = |open, close| exponent.strip_prefix(open)?.strip_suffix(close);
    let exponent = bracketed('(', ')').or(bracketed('{', '}')).unwrap_or(exponent);
    // What follows an exponent, as in 10^2(3), is no uncertainty.
    if exponent.contains('(') {
        return None;
    }
    decimal(&format!("{mantissa}e{exponent}"))
        .or_else(|| Some(decimal(mantissa)? * 10f64.powf(decimal(exponent)?)))
}

/// With no neighbours to show what the marks mean, a typed number may not group its thousands.
fn decimal(text: &str) -> Option<f64> {
    let (number, _, rest) = decimal::read(text)?;
    (rest.is_empty() && !matches!(number.form, Form::Grouped(_))).then_some(number.value)
}

/// The ASCII meaning of a character that can be part of a number.
fn normal_form(c: char) -> Option<char> {
    match c {
        '^' | '/' | '(' | ')' | '{' | '}' => Some(c),
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        '*' | '×' | 'x' | 'X' | '·' | '⋅' => Some('*'),
        _ if is_space(c) => Some(' '),
        _ => match SUPERSCRIPT_DIGITS.iter().position(|digit| *digit == c) {
            Some(digit) => char::from_digit(digit as u32, 10),
            None => decimal::ascii_form(c).filter(|byte| *byte != b' ').map(char::from),
        },
    }
}

fn is_superscript(c: char) -> bool {
    matches!(c, '⁻' | '⁺') || SUPERSCRIPT_DIGITS.contains(&c)
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

#[cfg(test)]
mod tests {
    use super::parse;
    use crate::format;

    #[test]
    fn accepts_the_usual_spellings() {
        let spellings = [
            "1e-3",
            "1E-3",
            "0,001",
            ".001",
            "1×10^-3",
            "1 x 10^(-3)",
            "1*10**-3",
            "10⁻³",
            "1·10⁻³",
            "10^{−3}",
            "1e−3",
            " 1 e -3\u{a0}",
            "+0.001",
            "1/1000",
            "1,0e-3",
        ];
        for text in spellings {
            assert_eq!(parse(text), Ok((1e-3, "")), "{text}");
        }
        assert_eq!(parse("0,350"), Ok((0.35, "")));
        assert_eq!(parse("−2"), Ok((-2.0, "")));
        assert_eq!(parse("10^0.5"), Ok((10f64.powf(0.5), "")));
        assert_eq!(parse("20 µm"), Ok((20.0, "µm")));
        assert_eq!(parse("0,1J/m²"), Ok((0.1, "J/m²")));
    }

    #[test]
    fn drops_an_uncertainty_in_the_last_digits() {
        for text in ["3.015(2)", "3.015 (12)", "30.15(2)e-1", "30.15e-1(2)", "30.15(2)×10^(-1)"] {
            assert_eq!(parse(text), Ok((3.015, "")), "{text}");
        }
        assert_eq!(parse("0,3015(2) nm"), Ok((0.3015, "nm")));
        assert_eq!(parse("97.8(1)°"), Ok((97.8, "°")));
        assert_eq!(parse("10^(3)"), Ok((1000.0, "")));
        for text in
            ["3.015(2", "3.015()", "3.015(2)7", "3(2)(1)", "(2)", "3(-2)", "1/2(3)", "10^2(3)"]
        {
            assert!(parse(text).unwrap_err().contains("not a number"), "{text}");
        }
        assert!(parse("3,015(2)").unwrap_err().contains("ambiguous"));
    }

    #[test]
    fn names_what_is_wrong() {
        let refusals = [
            ("1,000", "write 1.000 or 1000"),
            ("1 000", "space between digits"),
            ("", "a number is needed"),
            ("1e999", "too large"),
            ("1e-999", "too small"),
            ("1/0", "too large"),
        ];
        for (text, cause) in refusals {
            assert!(parse(text).unwrap_err().contains(cause), "{text}");
        }
        for text in
            ["NaN", "inf", "1.2.3", "1,000.5", "10-3", "210^3", "2²", "0x10", "1e", "--1", "<b>"]
        {
            assert!(parse(text).unwrap_err().contains("not a number"), "{text}");
        }
    }

    #[test]
    fn arbitrary_text_gives_a_finite_number_or_a_message() {
        let alphabet: Vec<char> = "0011259.,eE+-−^×*/(){} ⁻³²µm\u{0}\u{200b}💥".chars().collect();
        let mut rng = fastrand::Rng::with_seed(1);
        let mut accepted = 0;
        for _ in 0..100_000 {
            let text: String =
                (0..rng.usize(..9)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
            if let Ok((value, _)) = parse(&text) {
                assert!(value.is_finite(), "{text}");
                assert_eq!(parse(&format::exact(value)), Ok((value, "")), "{text}");
                accepted += 1;
            }
        }
        assert!(accepted > 5_000, "{accepted}");
    }
}
