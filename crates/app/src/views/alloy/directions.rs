//! A correspondence's directions, in indices and in words.

use crate::format::fixed;
use twin_branching_solver::Correspondence;

/// A direction in lowest terms, and how many quarters of that it spans.
fn reduced(axis: [f64; 3]) -> ([i32; 3], i32) {
    let quarters = axis.map(|component| (4.0 * component).round() as i32);
    let common = (1..=80).rfind(|divisor| quarters.iter().all(|n| n % divisor == 0)).unwrap_or(1);
    (quarters.map(|n| n / common), common)
}

pub fn indices(axis: [f64; 3]) -> String {
    let (direction, quarters) = reduced(axis);
    let multiple = match quarters {
        2 => "½".into(),
        4 => String::new(),
        _ if quarters % 4 == 0 => (quarters / 4).to_string(),
        _ if quarters % 2 == 0 => format!("{}/2", quarters / 2),
        _ => format!("{quarters}/4"),
    };
    format!("{multiple}[{}]", direction.map(|index| fixed(index.into(), 0)).join("\u{a0}"))
}

pub fn in_words(correspondence: &Correspondence) -> String {
    let words = |axis: [f64; 3]| {
        let (direction, quarters) = reduced(axis);
        let kind = match direction.iter().map(|index| index * index).sum() {
            1 => "cube edge",
            2 => "face diagonal",
            3 => "body diagonal",
            _ => return format!("the direction {}", indices(axis)),
        };
        let amount = match quarters {
            1 => format!("a quarter of a {kind}"),
            2 => format!("half a {kind}"),
            4 => format!("a {kind}"),
            _ if quarters % 4 == 0 => format!("{} {kind}s", quarters / 4),
            _ if quarters % 2 == 0 => format!("{} half {kind}s", quarters / 2),
            _ => format!("{quarters} quarters of a {kind}"),
        };
        format!("{amount} {}", indices(axis))
    };
    let [a, b, c] = correspondence.axes.map(words);
    format!("a comes from {a}, b from {b}, and c from {c}")
}
