//! Writes numbers and symbols. In a label, `_{…}` marks a subscript.

pub const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// `value` to so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// The shortest text that reads back as `value`.
pub fn exact(value: f64) -> String {
    if value == 0.0 || (1e-2..1e6).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// Four significant digits, in a form that is easy to edit.
pub fn editable(value: f64) -> String {
    exact(rounded(value, 4))
}

/// Three significant digits, as print would have them.
pub fn readable(value: f64) -> String {
    let text = format!("{value:.2e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    match exponent {
        _ if value == 0.0 => "0".into(),
        -3..=4 => fixed(rounded(value, 3), (2 - exponent).max(0) as usize),
        _ => format!("{}×{}", mantissa.replace('-', "−"), power_of_ten(exponent)),
    }
}

/// With a true minus sign, and none before zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    if value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) {
        format!("−{digits}")
    } else {
        digits
    }
}

pub fn power_of_ten(exponent: i32) -> String {
    let raised = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPT_DIGITS[digit as usize]);
    "10".chars().chain(exponent.to_string().chars().map(raised)).collect()
}

/// A user's text, cut short enough for a message.
pub fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(30).collect();
    format!("“{shown}{}”", if shown.len() < text.len() { "…" } else { "" })
}

/// A clause as a sentence of its own.
pub fn sentence(clause: &str) -> String {
    let mut letters = clause.chars();
    letters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(letters)
        .chain(['.'])
        .collect()
}

/// As in “γ, Γ and μ”.
pub fn listed(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match &items[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// For HTML and SVG.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// How a part of a label is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Run {
    Plain,
    Subscript,
    /// A letter without its macron, which is to be drawn as a line.
    Barred,
}

/// Many fonts lose a combining macron in the top of these letters, and Γ̄ then reads as Γ.
pub const TALL_LETTERS: [&str; 3] = ["Γ", "Φ", "h"];
pub const MACRON: char = '\u{304}';

pub fn runs(label: &str) -> Vec<(&str, Run)> {
    let mut runs = Vec::new();
    for (i, part) in label.split("_{").enumerate() {
        let (subscript, rest) = part.split_once('}').filter(|_| i > 0).unwrap_or(("", part));
        runs.push((subscript, Run::Subscript));
        for piece in rest.split_inclusive(MACRON) {
            let split = |letter: &'static str| {
                Some((piece.strip_suffix(MACRON)?.strip_suffix(letter)?, letter))
            };
            let (before, letter) = TALL_LETTERS.into_iter().find_map(split).unwrap_or((piece, ""));
            runs.extend([(before, Run::Plain), (letter, Run::Barred)]);
        }
    }
    runs.retain(|run| !run.0.is_empty());
    runs
}

/// A label for places that have no subscripts.
pub fn plain(label: &str) -> String {
    runs(label)
        .into_iter()
        .map(|(text, run)| if run == Run::Barred { format!("{text}{MACRON}") } else { text.into() })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_three_digits_at_any_size() {
        let shown = [0.0, 0.09874, -1.0, 0.99996, 269.9, 12_345.0, 1e-3, -1.234e-7].map(readable);
        assert_eq!(
            shown,
            ["0", "0.0987", "−1.00", "1.00", "270", "12300", "0.00100", "−1.23×10⁻⁷"]
        );
        assert_eq!(fixed(-1e-9, 2), "0.00");
    }

    #[test]
    fn subscripts_and_tall_barred_letters_are_split_off() {
        let expected = [
            ("γ̄", Run::Plain),
            (" ", Run::Plain),
            ("h", Run::Barred),
            ("L", Run::Subscript),
            (" {a}", Run::Plain),
        ];
        assert_eq!(runs("γ̄ h̄_{L} {a}"), expected);
        assert_eq!(plain("Γ̄ h̄_{L}"), "Γ̄ h̄L");
    }
}
