//! The needles on show: their energies, their field and their bars.

use super::Inputs;
use crate::{
    format,
    page::{Axis, Bar, Bars, Grip, Handle, Ink, Plot, SharedField, StrainMap},
    state::{ElasticInterface, Param},
    units::{Dimension, Measure},
};
use twin_branching_solver::{Error, Needles};

/// The colour scale ends at the power of ten nearest to this multiple of Γ, which is about the
/// density at the interface, and reaches down by this ratio. So no needle or spacing moves it.
const BRIGHTEST: f64 = 10.0;
const CONTRAST: f64 = 3000.0;

/// Energies are in pascals times `L_max`.
pub struct Pattern {
    pub interface: ElasticInterface,
    pub needles: Needles,
    /// γ/α.
    pub gamma: f64,
    pub boundaries: f64,
    pub elastic: f64,
    /// The elastic energy of the same spacing without needles.
    unbranched: f64,
    pub energy: Measure,
}

impl Pattern {
    pub fn new(inputs: &Inputs, interface: ElasticInterface) -> Result<Self, Error> {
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

    pub fn total(&self) -> f64 {
        self.boundaries + self.elastic
    }

    /// The tip of each generation, at the height that `y` gives it.
    pub fn handles(&self, y: impl Fn(usize) -> f64) -> impl Iterator<Item = Handle> {
        self.needles.tips().iter().enumerate().map(move |(generation, tip)| Handle {
            grip: Grip::Tip(generation),
            at: [1.0 - tip, y(generation)],
            name: format!("Tips of generation {}", generation + 1),
        })
    }

    pub fn map(&self, inputs: &Inputs, field: SharedField) -> StrainMap {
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

    pub fn bars(&self) -> Bars {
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

/// For example "12% more" or "0.4% less".
pub fn relative(value: f64, to: f64) -> String {
    let excess = 100.0 * (value / to - 1.0);
    if excess >= 900.0 {
        return format!("{} times more", format::readable(0.01 * excess));
    }
    let decimals = usize::from(excess.abs() < 1.0 || excess < -99.0);
    format!(
        "{}% {}",
        format::fixed(excess.abs(), decimals),
        if excess < 0.0 { "less" } else { "more" }
    )
}
