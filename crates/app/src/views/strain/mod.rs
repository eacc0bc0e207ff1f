//! The strain that the 1D model stands for: its field, its energy, and the test of the model.

mod comparison;
#[cfg(test)]
mod tests;

use super::Inputs;
use crate::{
    format,
    page::{
        Axis, Bar, Bars, Block, Content, Control, Grip, Handle, Ink, Page, Panel, Plot,
        SharedField, StrainMap, Warning,
    },
    solve::{Halt, Outcome, Solver, deepest_resolved},
    state::{ElasticInterface, Param, link},
    units::{Dimension, Measure},
};
use comparison::Comparison;
pub use comparison::equilibrium;
use twin_branching_solver::{Error, Needles};

const NOTE: &str = "Full elasticity shows where the energy is stored. Add needles and drag their tips, or let them relax. Assumed: small strains, one stiffness for both phases, a flat interface, and needles that open in step.";
const ASSUMED: &str =
    "Full elasticity with small strains, one stiffness, a flat interface and needles in step";
/// The colour scale ends at the power of ten nearest to this multiple of Γ, which is about the
/// density at the interface, and reaches down by this ratio. So no needle or spacing moves it.
const BRIGHTEST: f64 = 10.0;
const CONTRAST: f64 = 3000.0;

/// The needles on show, with their energies in pascals times `L_max`.
struct Pattern {
    interface: ElasticInterface,
    needles: Needles,
    /// γ/α.
    gamma: f64,
    boundaries: f64,
    elastic: f64,
    /// The elastic energy of the same spacing without needles.
    unbranched: f64,
    energy: Measure,
}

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
    Ok(Page {
        now: comparison.sample(inputs),
        readouts: comparison.readouts(inputs),
        data: comparison.table(inputs),
        warnings,
        buttons: vec![
            tips_button("Add needles", settings.case.tips_with_one_more().as_deref()),
            with_fewer(inputs),
        ],
        caption: format!("{ASSUMED}. {values}"),
        is_partial: !is_sharp,
        ..inputs.static_page(panels, NOTE)?
    })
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

/// "12% more", "74% less" or "no more".
fn relative(value: f64, to: f64) -> String {
    match 100.0 * (value / to - 1.0) {
        excess if excess >= 900.0 => format!("{} times more", format::readable(value / to - 1.0)),
        excess if excess >= 0.5 => format!("{}% more", format::fixed(excess, 0)),
        excess if excess <= -0.5 => format!("{}% less", format::fixed(-excess.max(-99.0), 0)),
        _ => "no more".into(),
    }
}

impl Pattern {
    fn new(inputs: &Inputs, interface: ElasticInterface) -> Result<Self, Error> {
        let (needles, gamma) =
            (inputs.settings.case.needles()?, inputs.settings.boundary_cost(&interface));
        Ok(Self {
            boundaries: needles.boundary_energy(gamma),
            elastic: interface.elasticity.energy(&needles)?,
            unbranched: interface.elasticity.energy(&Needles::new(needles.spacing(), &[])?)?,
            energy: Measure::Physical(Dimension::EnergyPerArea, inputs.get(Param::MaxLength)),
            interface,
            needles,
            gamma,
        })
    }

    fn total(&self) -> f64 {
        self.boundaries + self.elastic
    }

    /// The tip of each generation, at the height that `y` gives it.
    fn handles(&self, y: impl Fn(usize) -> f64) -> impl Iterator<Item = Handle> {
        self.needles.tips().iter().enumerate().map(move |(generation, tip)| Handle {
            grip: Grip::Tip(generation),
            at: [1.0 - tip, y(generation)],
            name: format!("Tips of generation {}", generation + 1),
        })
    }

    fn map(&self, inputs: &Inputs, field: SharedField) -> StrainMap {
        let [beyond, depth] = field.span();
        let x = Axis::linear("x", inputs.units.length()).spanning(1.0 - depth, 1.0 - beyond);
        let mut axes = Plot::new(x, Axis::linear("", Measure::NUMBER).spanning(0.0, 1.0));
        // Late tips crowd at the interface, so each has a height of its own.
        let heights =
            |generation| 1.0 - (generation + 1) as f64 / (self.needles.tips().len() + 1) as f64;
        axes.handles.extend(self.handles(heights).filter(|tip| tip.at[0] >= 1.0 - 1.001 * depth));

        let elasticity = &self.interface.elasticity;
        let top = 10f64.powf((BRIGHTEST * elasticity.misfit_factor()).log10().round());
        let energy = self.energy.show(self.elastic);
        let stored = match self.needles.tips() {
            [] => (format!("Misfit energy {energy}"), Ink::Misfit),
            _ => {
                let change = relative(self.elastic, self.unbranched);
                (format!("Misfit and needles {energy}: {change} than unbranched"), Ink::Text)
            }
        };
        StrainMap {
            axes,
            field,
            needles: self.needles.clone(),
            fraction: 1.0 - self.interface.plane.lambda,
            slope: elasticity.slope(),
            scale: [top / CONTRAST, top],
            stored,
        }
    }

    fn bars(&self) -> Bars {
        // It holds still, but for doubling when the sum outgrows it.
        let best_unbranched = (8.0 * self.gamma * self.interface.elasticity.misfit_factor()).sqrt();
        let usual = 3.0 * best_unbranched;
        let reach = usual * (self.total() / usual).log2().ceil().max(0.0).exp2();
        let bar = |name, ink, value| Bar {
            name,
            ink,
            value,
            reading: self.energy.show_like(value, self.total()),
            best: None,
        };
        Bars {
            score: self.energy.show(self.total()),
            score_meaning: "in all, for each m² of interface".into(),
            bars: vec![
                bar("boundaries", Ink::Boundaries, self.boundaries),
                bar("elastic: misfit and needles", Ink::Elastic, self.elastic),
                bar("sum", Ink::Text, self.total()),
            ],
            reach,
        }
    }
}
