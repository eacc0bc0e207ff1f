//! All tables here are made up.

mod faults;
mod forms;
mod repeats;

use super::{Points, Reading, read};

const CLEAN: &str = "Distance (µm),Spacing (nm)\n0.5,54.25\n2,87.5\n1250.5,1400\n";

/// The first column as the distance in µm, and the second as the spacing in nm.
const ANSWERED: Reading = Reading {
    distance: Some(0),
    spacing: Some(1),
    distance_unit: Some(1e-6),
    spacing_unit: Some(1e-9),
    error: None,
    replicates: Vec::new(),
    fills_down: false,
};

/// The points of a table that says all that is needed.
fn points(text: &str) -> Result<Points, String> {
    let table = read(text)?;
    table.points(&table.reading())
}

fn answered(text: &str) -> Result<Points, String> {
    read(text)?.points(&ANSWERED)
}

fn distances(points: &Points) -> Vec<f64> {
    points.list.iter().map(|point| point.distance).collect()
}

fn spacings(points: &Points) -> Vec<f64> {
    points.list.iter().map(|point| point.spacing).collect()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], text: &str) {
    let is_close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-12 * b;
    let agree = found.len() == expected.len() && found.iter().zip(expected).all(is_close);
    assert!(agree, "{found:?} from {text:?}");
}

/// Checks for the points of `CLEAN`, and gives the rows that were skipped.
#[track_caller]
fn assert_clean_points(found: Result<Points, String>, text: &str) -> Vec<String> {
    let found = found.unwrap_or_else(|message| panic!("{message} from {text:?}"));
    assert_close(&distances(&found), &[0.5e-6, 2e-6, 1250.5e-6], text);
    assert_close(&spacings(&found), &[54.25e-9, 87.5e-9, 1400e-9], text);
    found.skipped
}
