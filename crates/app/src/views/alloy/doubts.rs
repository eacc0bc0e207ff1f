//! What is odd about a cell as it is read, the likely cause, and a better reading.

use super::directions::in_words;
use crate::{
    format::{exact, fixed, rounded},
    page::{Control, Warning},
    state::{Lattice, Param, Settings},
};
use std::f64::consts::SQRT_2;
use twin_branching_solver::{Correspondence, Stretch};

const PRIMITIVE: &str = "Is a₀ the edge of a primitive cell, rather than of the cube?";
/// Slips in a₀: what it should be multiplied by, and why.
const SLIPS: [(f64, &str); 6] = [
    (0.5, "Is a₀ the ordered cube’s, and the martensite’s cell for the small cube?"),
    (2.0, "Is a₀ the small cube’s, and the martensite’s cell for the ordered cube?"),
    (10.0, "Is a₀ in nm?"),
    (0.1, "Is the martensite’s cell in nm?"),
    (SQRT_2, PRIMITIVE),
    (1.154_700_538_379_251_5, PRIMITIVE),
];

/// A plausible way to read the cell.
struct Likely {
    a0: f64,
    correspondence: Correspondence,
    /// A question on why `a0` is not the one given, or nothing if it is.
    slip: &'static str,
}

pub fn warnings(settings: &Settings, stretch: &Result<Stretch, String>) -> Vec<Warning> {
    let likely = likely_reading(settings);
    let warning = finding(stretch, likely.as_ref()).map(|finding| {
        let warning = Warning::new(finding);
        let (Some(Likely { a0, correspondence, slip }), Some((lengths, angles))) =
            (likely, settings.cell())
        else {
            return warning.advising(likely_cause(settings));
        };
        let start = match slip {
            "" => "More likely".into(),
            slip => format!("{slip} More likely a₀ is {} Å, and", exact(a0)),
        };
        warning
            .advising(format!("{start} {}.", in_words(&correspondence)))
            .with(Control::link("Use this reading", cell_link(a0, lengths, angles)))
    });
    warning.into_iter().chain(misnamed_angle(settings)).chain(rounding(settings)).collect()
}

fn finding(stretch: &Result<Stretch, String>, likely: Option<&Likely>) -> Option<String> {
    let stretch = match stretch {
        Ok(stretch) => stretch,
        Err(cause) => return Some(format!("This is no transformation stretch: {cause}.")),
    };
    if !stretch.is_plausible() {
        let [least, _, greatest] = stretch.principal().map(|value| fixed(value, 2));
        let volume = fixed(100.0 * stretch.volume_change(), 0);
        return Some(format!(
            "Read this way, the cell is implausible: it stretches by {least} to {greatest}, and changes its volume by {volume}%."
        ));
    }
    let strain = stretch.principal().iter().map(|value| value.ln().powi(2)).sum::<f64>().sqrt();
    (strain > 1.3 * likely?.correspondence.strain + 1e-3)
        .then(|| "Another reading of this cell has much less strain.".into())
}

/// The best plausible correspondence, with the given a₀ or else with a usual slip in it mended.
fn likely_reading(settings: &Settings) -> Option<Likely> {
    let reading = |(factor, slip): (f64, &'static str)| {
        let a0 = Some(rounded(factor * settings.case.get(Param::A0), 7))
            .filter(|a0| Param::A0.spec().range.contains(*a0))?;
        let correspondence = *settings.correspondences(a0).ok()?.first()?;
        // With a slip and another setting too, almost any cell could be made to fit.
        let is_far_fetched = factor != 1.0 && correspondence.is_from_wider_search;
        (correspondence.stretch.is_plausible() && !is_far_fetched).then_some(Likely {
            a0,
            correspondence,
            slip,
        })
    };
    let slips = if has_only_a0_left(settings) { &[][..] } else { &SLIPS };
    reading((1.0, "")).or_else(|| slips.iter().copied().find_map(reading))
}

/// Whether the martensite's lengths are all new, and a₀ is still the built-in alloy's.
fn has_only_a0_left(settings: &Settings) -> bool {
    settings.is_built_in(Param::A0)
        && ![Param::A, Param::C].into_iter().any(|param| settings.is_built_in(param))
}

/// Where there is no plausible reading at all.
fn likely_cause(settings: &Settings) -> String {
    let Some((lengths, _)) = settings.cell() else {
        return "Enter the stretch U itself, which is near the identity, and not a strain.".into();
    };
    let shortest = lengths.into_iter().fold(f64::INFINITY, f64::min);
    if !(0.25..5.0).contains(&(shortest / settings.case.get(Param::A0))) {
        "The two cells differ so much in size that a unit or a decimal point may be wrong. All lengths are in Å.".into()
    } else if has_only_a0_left(settings) {
        format!(
            "a₀ is still {}’s: enter your austenite’s, or open its CIF file.",
            settings.options.alloy.name()
        )
    } else if settings.options.lattice != Lattice::Cell {
        "This form fixes the angles. For a hexagonal or a primitive cell, choose “Any cell” and enter them.".into()
    } else {
        "No setting of this lattice fits the cube. The cell may be a precipitate’s or another alloy’s, or its parent may not be cubic.".into()
    }
}

/// In NiTi's kind of cell the unique axis is the shorter face diagonal. Some tables list it last, and still call the angle β.
fn misnamed_angle(settings: &Settings) -> Option<Warning> {
    let (a0, ([a, b, c], [alpha, beta, gamma])) = (settings.case.get(Param::A0), settings.cell()?);
    let are_diagonals = [b, c].iter().all(|length| (length / (SQRT_2 * a0) - 1.0).abs() < 0.2);
    (are_diagonals && b > c && alpha == 90.0 && gamma == 90.0 && beta != 90.0).then(|| {
        Warning::new("Here b is longer than c.")
            .advising("Is c the unique axis, so that the angle lies between a and b? Some tables call that angle β too.")
            .with(Control::link("Yes, c is the unique axis", cell_link(a0, [a, b, c], [90.0, 90.0, beta])))
    })
}

fn rounding(settings: &Settings) -> Option<Warning> {
    let [[u11, u12, u13], [_, u22, u23], [_, _, u33]] = settings.unrounded_stretch()?.rows();
    let link = link(Lattice::Tensor, [u11, u22, u33, u23, u13, u12].map(|u| rounded(u, 9)));
    Some(
        Warning::new("The cell was rounded to a higher symmetry, which it misses by under 0.05%.")
            .advising(
                "That is usually the noise of a calculation, and would multiply the variants.",
            )
            .with(Control::link("Use its stretch unrounded", format!("lattice=tensor{link}"))),
    )
}

fn cell_link(a0: f64, lengths: [f64; 3], angles: [f64; 3]) -> String {
    let values = [a0].into_iter().chain(lengths).chain(angles);
    format!("lattice=cell&correspondence=1{}", link(Lattice::Cell, values))
}

/// The pairs that give a form's parameters these values.
fn link(lattice: Lattice, values: impl IntoIterator<Item = f64>) -> String {
    let pair = |(param, value): (&Param, f64)| format!("&{}={}", param.spec().key, exact(value));
    lattice.params().iter().zip(values).map(pair).collect()
}
