//! The page as its users work it, with no browser.

mod addresses;
mod assumptions;
mod cells;
mod cycle;
mod drafts;
mod dragging;
mod keeping;
mod keys;
mod lecturing;
mod movement;
mod random;
mod released;
mod slides;
mod spacings;
mod strain;
mod tab;
mod units;

use tab::Tab;

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest =
            rest.split_once(part).unwrap_or_else(|| panic!("no {part:?}, in turn, in {text:?}")).1;
    }
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual} is not within {tolerance} of {expected}"
    );
}
