//! One material in crystals of every size, with the spacings in metres.

use super::{Inputs, shares};
use crate::{
    page::{Diagram, Page, Panel, Pin, Ruler},
    solve::{Outcome, Sample, Solver},
    state::Param,
    twins::Field,
    units::Units,
};
use twin_branching_solver::ClosedForm;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    // γ/(αA), in metres.
    let material_length = inputs.model.gamma() * inputs.units.max_length;
    let solve = |size: f64| ClosedForm::new(material_length / size, inputs.model.big_gamma(), 1.0);
    let (size, reference) = (inputs.get(Param::Size), Param::Size.spec().default);
    let (exact, small) = (solve(size)?, solve(reference)?);
    let pin =
        |name, now: f64, then: f64| Pin { name, metres: now * size, reference: then * reference };
    let pins = vec![
        pin("crystal L", 1.0, 1.0),
        pin("spacing inside h_{0}", exact.h0(), small.h0()),
        pin("at the interface h_{L}", exact.h_l(), small.h_l()),
    ];

    let distances = shares(60).map(|share| share.powi(5));
    let field = Field::Sampled(distances.map(|far| [far, exact.spacing_at(1.0 - far)]).collect());
    let resized = Inputs {
        units: Units { max_length: size, ..inputs.units.in_si() },
        length: 1.0,
        ..*inputs
    };
    let panels = vec![
        Panel::picture("The whole crystal", resized.picture(field, exact.h0())),
        Panel::diagram(
            "Each step of this ruler is ten times the last",
            Diagram::Ruler(Ruler { pins }),
        ),
    ];
    let note = "The spacing inside grows as the crystal’s length to the power 2/3, while that at the interface levels off. The arrows start from a crystal of 10 µm. There is no friction here.";
    let caption = inputs.caption(&[Param::Size, Param::BoundaryEnergy, Param::MisfitEnergy]);
    Ok(Page {
        panels,
        now: Sample::at_rest(&exact, 1.0),
        note: note.into(),
        caption,
        ..Page::default()
    })
}
