//! The strain that the 1D model stands for: its field, its energy, and the test of the model.

mod comparison;
mod pattern;
#[cfg(test)]
mod tests;

use super::Inputs;
use crate::{
    page::{Block, Content, Control, Page, Panel, Readout, SharedField, StrainMap, Warning},
    solve::{Halt, Outcome, Solver, deepest_resolved},
    state::{ElasticInterface, Param, link},
};
use comparison::Comparison;
pub use comparison::equilibrium;
use pattern::{Pattern, relative};
use twin_branching_solver::Error;

const NOTE: &str = "Full elasticity shows where the energy is stored. Add needles and drag their tips, or let them relax. Assumed: small strains, one stiffness for both phases, a flat interface, and needles that open in step.";
const ASSUMED: &str =
    "Full elasticity with small strains, one stiffness, a flat interface and needles in step";

pub fn page(inputs: &Inputs, solver: &mut Solver) -> Outcome<Page> {
    let interface = match solver.strains().interface(inputs.settings) {
        Ok(interface) => interface,
        Err(cause) => return refusal(inputs, &cause, to_alloy()),
    };
    match solved(inputs, solver, interface) {
        Err(Halt::Failed(cause @ Error::Unresolved { .. })) => {
            let has_needles = !inputs.settings.case.tips.is_empty();
            refusal(
                inputs,
                &cause.to_string(),
                if has_needles { with_fewer(inputs) } else { to_alloy() },
            )
        }
        outcome => outcome,
    }
}

fn refusal(inputs: &Inputs, cause: &str, remedy: Control) -> Outcome<Page> {
    let warning =
        Warning::new(format!("There is no strain field to show, as {cause}.")).with(remedy);
    Ok(Page { sheet: vec![Block::Status(vec![warning])], ..inputs.static_page(Vec::new(), NOTE)? })
}

fn solved(inputs: &Inputs, solver: &mut Solver, interface: ElasticInterface) -> Outcome<Page> {
    let (settings, pattern) = (inputs.settings, Pattern::new(inputs, interface)?);
    let needles = &pattern.needles;
    let wanted = 1.0 / inputs.get(Param::Zoom).clamp(1.0, StrainMap::deepest_zoom(needles));
    let depth = wanted.min(deepest_resolved(&interface.elasticity, needles));
    let (field, is_sharp) = solver.strains().field(&interface.elasticity, needles, depth)?;
    let comparison = Comparison::new(inputs, &pattern)?;
    let panels = vec![
        Panel::new(
            "Where the strain energy is",
            Content::Strain(pattern.map(inputs, SharedField(field))),
        ),
        Panel::plot("The needles against the 1D model", comparison.plot(inputs)),
        Panel::new("Their energy", Content::Bars(pattern.bars())),
    ];

    let mut warnings = Vec::new();
    if depth < wanted {
        let shown = inputs.units.length().show(depth);
        warnings.push(Warning::new(format!(
            "The grid resolves such fine twins only within {shown} of the interface. The energies are for all of L."
        )));
    }
    if !settings.uses_interface(&interface.plane) {
        let text = "The field is for the cell’s nearest interface, as λ, α and g₂ belong to none.";
        warnings.push(Warning::new(text).with(to_alloy()));
    }
    let shown = [Param::NeedleSpacing, Param::BoundaryEnergy, Param::MaxLength];
    let values = inputs.caption(shown.iter().chain(settings.options.symmetry.params()));
    let tips: Vec<_> = needles.tips().iter().map(|tip| inputs.units.length().show(*tip)).collect();
    let tips =
        if tips.is_empty() { String::new() } else { format!("; tips at {}", tips.join(", ")) };
    Ok(Page {
        now: comparison.sample(inputs),
        readouts: comparison
            .readouts(inputs)
            .into_iter()
            .chain(stiffness(inputs, &interface))
            .collect(),
        data: comparison.table(inputs),
        warnings,
        buttons: vec![
            tips_button("Add needles", settings.case.tips_with_one_more().as_deref()),
            with_fewer(inputs),
        ],
        caption: format!("{ASSUMED}. {values}{tips}"),
        is_partial: !is_sharp,
        ..inputs.static_page(panels, NOTE)?
    })
}

/// Those of its constants that are only assumed are always on show.
fn stiffness(inputs: &Inputs, interface: &ElasticInterface) -> Vec<Readout> {
    let settings = inputs.settings;
    let assumptions = settings.assumptions(settings.uses_interface(&interface.plane));
    let readout = |&param: &Param| {
        let is_assumed = assumptions.of(param).is_some();
        Readout {
            symbol: param.symbol(true),
            name: if is_assumed { "assumed" } else { param.spec().name },
            value: param.measure(&inputs.units).show(inputs.get(param)),
            is_main: is_assumed,
        }
    };
    settings.options.symmetry.params().iter().map(readout).collect()
}

fn with_fewer(inputs: &Inputs) -> Control {
    tips_button("Remove", inputs.settings.case.tips.split_last().map(|(_, older)| older))
}

fn tips_button(text: &str, tips: Option<&[f64]>) -> Control {
    let link = |tips| Control::link(text, format!("tips={}", link::written_tips(tips)));
    tips.map_or(Control::Idle(text.into()), link)
}

fn to_alloy() -> Control {
    Control::link("Check the alloy", "view=alloy")
}
