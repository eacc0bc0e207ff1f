//! The cell, how it is read, and what to do when that reading is implausible.

use crate::{
    format::{exact, fixed, rounded},
    page::{Block, Constant, Control, Readout, Warning},
    state::{Action, Alloy, Choice, Lattice, Param, Settings, is_plausible},
};
use std::f64::consts::SQRT_2;
use twin_branching_solver::{Correspondence, Stretch};

/// The rest are far beyond any real transformation.
const CORRESPONDENCES_OFFERED: usize = 4;

pub fn blocks(settings: &Settings) -> Vec<Block> {
    let mut sources = vec![Control::File("cell", "Open CIF files")];
    let alloys = Alloy::default().options().iter().enumerate();
    sources.extend(
        alloys.map(|(index, (_, name))| Control::Action((*name).into(), Action::LoadAlloy(index))),
    );
    let constant = |param: &Param| Constant {
        param: *param,
        source: settings.source_of(*param, false).into(),
        is_doubtful: false,
    };
    let (lattice, stretch) = (settings.options.lattice, settings.stretch());

    let found = if lattice == Lattice::Cell {
        settings.correspondences(settings.case.get(Param::A0)).unwrap_or_default()
    } else {
        Vec::new()
    };
    let rank = settings.rank(found.len());
    let offer = |(index, reading): (usize, &Correspondence)| {
        let text =
            format!("{}, strain {}", reading.axes.map(indices).join(" "), fixed(reading.strain, 3));
        Control::Option(text, format!("correspondence={}", index + 1), index == rank)
    };
    let reading = found.get(rank).map_or(convention(lattice).into(), |chosen| {
        let which = if rank == 0 {
            "The correspondence of least strain"
        } else {
            "The chosen correspondence"
        };
        format!("{which}: {}.", in_words(chosen))
    });
    vec![
        Block::Heading("1. The cell", sources),
        Block::Row(vec![Control::Choice("lattice")]),
        Block::Constants(lattice.params().iter().map(constant).collect()),
        Block::Status(doubts(settings, &stretch)),
        Block::Text(reading),
        Block::Row(
            found
                .iter()
                .enumerate()
                .take(CORRESPONDENCES_OFFERED.max(rank + 1))
                .map(offer)
                .collect(),
        ),
        Block::Facts(stretch.as_ref().map(facts).unwrap_or_default()),
    ]
}

/// Which direction of the austenite's cube becomes which axis, in the fixed forms.
fn convention(lattice: Lattice) -> &'static str {
    match lattice {
        Lattice::Tetragonal => {
            "In this form a and c come from the cube’s edges a₀. For any other cell, choose “Any cell”."
        }
        Lattice::Orthorhombic => {
            "In this form b comes from a cube edge, and a and c from half face diagonals. For any other cell, choose “Any cell”."
        }
        Lattice::Monoclinic => {
            "In this form a comes from a cube edge, b and c from face diagonals, and β lies between a and c. For any other cell, choose “Any cell”."
        }
        Lattice::Tensor => "One variant’s symmetric stretch, in the cube’s axes.",
        Lattice::Cell => "The axes may come in any order.",
    }
}

fn facts(stretch: &Stretch) -> Vec<Readout> {
    let principal = stretch.principal();
    let fact = |symbol, name, value| Readout { symbol, name, value, is_main: true };
    vec![
        fact(
            "λ₁, λ₂, λ₃",
            "principal stretches",
            principal.map(|value| fixed(value, 4)).join(", "),
        ),
        fact("ΔV/V", "change of volume", format!("{}%", fixed(100.0 * stretch.volume_change(), 2))),
        fact("λ₂ − 1", "middle stretch from 1", fixed(principal[1] - 1.0, 4)),
    ]
}

fn doubts(settings: &Settings, stretch: &Result<Stretch, String>) -> Vec<Warning> {
    let strain = |stretch: &Stretch| {
        stretch.principal().iter().map(|value| value.ln().powi(2)).sum::<f64>().sqrt()
    };
    let likely = likely_reading(settings);
    let text = match stretch {
        Err(cause) => Some(format!("This is no transformation stretch: {cause}.")),
        Ok(stretch) if !is_plausible(stretch) => {
            let [least, _, greatest] = stretch.principal().map(|value| fixed(value, 2));
            let volume = fixed(100.0 * stretch.volume_change(), 0);
            Some(format!(
                "Read this way, the cell is implausible: it stretches by {least} to {greatest}, and changes its volume by {volume}%."
            ))
        }
        Ok(stretch) => likely
            .as_ref()
            .filter(|(_, best)| strain(stretch) > 1.3 * best.strain + 1e-3)
            .map(|_| "Another reading of this cell has much less strain.".into()),
    };
    let mut doubts = Vec::new();
    match (text, likely) {
        (Some(text), Some((a0, best))) => {
            let edge = if a0 == settings.case.get(Param::A0) {
                String::new()
            } else {
                format!("a₀ is {} Å, and ", exact(a0))
            };
            let link = settings
                .cell()
                .map_or(String::new(), |(lengths, angles)| cell_link(a0, lengths, angles));
            doubts.push(
                Warning::new(format!("{text} More likely {edge}{}.", in_words(&best)))
                    .with(Control::link("Use this reading", link)),
            );
        }
        (Some(text), None) => doubts
            .push(Warning::new(format!("{text} Check the values, and that all lengths are in Å."))),
        (None, _) => {}
    }
    doubts.extend(misnamed_angle(settings));
    doubts
}

/// The best plausible correspondence, with its a₀: the one given, that of the ordered or the small cell, or one in nm.
fn likely_reading(settings: &Settings) -> Option<(f64, Correspondence)> {
    let reading = |factor: f64| {
        let a0 = Some(rounded(factor * settings.case.get(Param::A0), 12))
            .filter(|a0| Param::A0.spec().range.contains(*a0))?;
        let best = *settings.correspondences(a0).ok()?.first()?;
        is_plausible(&best.stretch).then_some((a0, best))
    };
    [1.0, 0.5, 2.0, 10.0, 0.1].into_iter().find_map(reading)
}

/// In NiTi's kind of cell the unique axis is the shorter face diagonal. Some tables list it last, and still call the angle β.
fn misnamed_angle(settings: &Settings) -> Option<Warning> {
    let (a0, ([a, b, c], [alpha, beta, gamma])) = (settings.case.get(Param::A0), settings.cell()?);
    let are_diagonals = [b, c].iter().all(|length| (length / (SQRT_2 * a0) - 1.0).abs() < 0.2);
    (are_diagonals && b > c && alpha == 90.0 && gamma == 90.0 && beta != 90.0).then(|| {
        let text = "Here b is longer than c. Is c the unique axis, so that the angle lies between a and b? Some tables call that angle β too.";
        Warning::new(text).with(Control::link("Yes, c is the unique axis", cell_link(a0, [a, b, c], [90.0, 90.0, beta])))
    })
}

fn cell_link(a0: f64, lengths: [f64; 3], angles: [f64; 3]) -> String {
    let values = [a0].into_iter().chain(lengths).chain(angles);
    let pairs: String = Lattice::Cell
        .params()
        .iter()
        .zip(values)
        .map(|(param, value)| format!("&{}={}", param.spec().key, exact(value)))
        .collect();
    format!("lattice=cell&correspondence=1{pairs}")
}

/// A direction in lowest terms, and how many halves of that it spans.
fn reduced(axis: [f64; 3]) -> ([i32; 3], i32) {
    let halves = axis.map(|component| (2.0 * component).round() as i32);
    let common =
        (1..=40).rfind(|divisor| halves.iter().all(|half| half % divisor == 0)).unwrap_or(1);
    (halves.map(|half| half / common), common)
}

fn indices(axis: [f64; 3]) -> String {
    let (direction, halves) = reduced(axis);
    let multiple = match halves {
        1 => "½".into(),
        2 => String::new(),
        _ if halves % 2 == 0 => (halves / 2).to_string(),
        _ => format!("{halves}/2"),
    };
    format!("{multiple}[{}]", direction.map(|index| fixed(index.into(), 0)).join("\u{a0}"))
}

fn in_words(correspondence: &Correspondence) -> String {
    let words = |axis: [f64; 3]| {
        let (direction, halves) = reduced(axis);
        let kind = match direction.iter().map(|index| index * index).sum() {
            1 => "cube edge",
            2 => "face diagonal",
            3 => "body diagonal",
            _ => return format!("the direction {}", indices(axis)),
        };
        let amount = match halves {
            1 => format!("half a {kind}"),
            2 => format!("a {kind}"),
            _ if halves % 2 == 0 => format!("{} {kind}s", halves / 2),
            _ => format!("{halves} half {kind}s"),
        };
        format!("{amount} {}", indices(axis))
    };
    let [a, b, c] = correspondence.axes.map(words);
    format!("a comes from {a}, b from {b}, and c from {c}")
}
