//! The cell, and how it is read.

use super::directions::{in_words, indices};
use crate::{
    format::fixed,
    page::{Block, Constant, Control, Readout},
    state::{Action, Alloy, Choice, Lattice, Param, Settings},
};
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
        let which = if chosen.is_from_wider_search {
            "As it is given, this cell fits none of the usual correspondences. So it was reduced, and tried in the other settings of its lattice and as a rarer stacking. The best reading"
        } else if rank == 0 {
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
        Block::Status(super::doubts::warnings(settings, &stretch)),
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
        Lattice::Cell => "The cell may come in any setting, and its axes in any order.",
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
