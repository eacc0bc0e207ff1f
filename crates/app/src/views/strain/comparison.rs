//! The needles against the 1D model, with full elasticity's A and Γ and with the page's own.

use super::{Inputs, Pattern, relative};
use crate::{
    format,
    page::{Axis, Ink, Mark, Plot, Point, Readout},
    solve::Sample,
    state::{Case, Param},
    views::{readouts, shares},
};
use twin_branching_solver::{ClosedForm, Error};

/// The field's too, so that one stands above the other.
const X_END: f64 = 8.0 / 7.0;
/// The paper rounds Γ̄, so its Γ and the page's opening one differ by less than this share.
const ROUNDING: f64 = 0.02;

pub struct Comparison<'a> {
    pattern: &'a Pattern,
    /// With the elastic constants, and then with the page's.
    models: [Prediction; 2],
    remark: &'static str,
}

struct Prediction {
    name: &'static str,
    /// A and Γ in pascals.
    constants: [f64; 2],
    solution: ClosedForm,
    /// In the pattern's unit.
    total: f64,
}

/// The 1D model's solution and its energy, for γ/α and for A and Γ, all in one unit.
pub fn equilibrium(
    gamma: f64,
    [modulus, misfit]: [f64; 2],
    length: f64,
) -> Result<(ClosedForm, f64), Error> {
    // Where tapering is free at first order, A vanishes, and the model has only its limit.
    let modulus = modulus.max(1e-9 * misfit);
    let solution = ClosedForm::new(gamma / modulus, misfit / modulus, length)?;
    Ok((solution, modulus * solution.energy().total()))
}

impl Prediction {
    fn new(name: &'static str, gamma: f64, constants: [f64; 2]) -> Result<Self, Error> {
        let (solution, total) = equilibrium(gamma, constants, 1.0)?;
        Ok(Self { name, constants, solution, total })
    }

    fn profile(&self) -> Vec<Point> {
        let crowded = shares(60).map(|share| 1.0 - (1.0 - share).powi(3));
        crowded.map(|x| [x, self.solution.spacing_at(x)]).collect()
    }
}

fn constants(case: &Case) -> [f64; 2] {
    [case.get(Param::Modulus), case.physical_values()[1]]
}

impl<'a> Comparison<'a> {
    pub fn new(inputs: &Inputs, pattern: &'a Pattern) -> Result<Self, Error> {
        let [own, papers] = [&inputs.settings.case, &Case::default()].map(constants);
        let is_papers = (0..2).all(|i| (own[i] / papers[i] - 1.0).abs() < ROUNDING);
        let (name, remark) = if is_papers {
            ("paper’s", "1D with A and Γ from elasticity, and from the paper")
        } else {
            ("in use", "1D with A and Γ from elasticity, and as in use")
        };
        let models = [
            Prediction::new("elastic", pattern.gamma, pattern.interface.factors())?,
            Prediction::new(name, pattern.gamma, own)?,
        ];
        Ok(Self { pattern, models, remark })
    }

    /// Its name and energy, and how that stands to the needles'.
    fn label(&self, model: &Prediction) -> String {
        let total = self.pattern.total();
        let energy = self.pattern.energy.show_like(model.total, total);
        format!("1D, {}: {energy}, {}", model.name, relative(model.total, total))
    }

    pub fn plot(&self, inputs: &Inputs) -> Plot {
        let (length, needles) = (inputs.units.length(), &self.pattern.needles);
        let mut plot =
            Plot::new(Axis::linear("x", length).spanning(0.0, X_END), Axis::linear("h", length));
        plot.has_legend = false;
        plot.add(self.remark, Ink::Muted, Mark::Remark, Vec::new());
        let [elastic, own] = &self.models;
        let coarsest = needles.spacing().max(elastic.solution.h0()).max(own.solution.h0());
        plot.y.cover(&[0.0, 1.2 * coarsest]);

        let spacing = |generations: usize| needles.spacing() / 2f64.powi(generations as i32);
        let mut stairs = vec![[0.0, needles.spacing()]];
        for (generation, tip) in needles.tips().iter().enumerate() {
            stairs.extend([generation, generation + 1].map(|count| [1.0 - tip, spacing(count)]));
        }
        stairs.push([1.0, needles.finest_spacing()]);

        let total = self.pattern.energy.show(self.pattern.total());
        let side = |height: f64, other: f64| [1.0, if height >= other { 1.0 } else { -1.0 }];
        let above_elastic = side(needles.spacing(), elastic.solution.h0());
        plot.label(format!("needles: {total}"), Ink::Data, [0.0, needles.spacing()], above_elastic);
        for (model, ink, mark) in
            [(elastic, Ink::Model, Mark::Line), (own, Ink::Muted, Mark::Dashed)]
        {
            let h0 = model.solution.h0();
            let other = if ink == Ink::Model { needles.spacing() } else { elastic.solution.h0() };
            plot.add(&format!("1D, {}", model.name), ink, mark, model.profile());
            plot.label(self.label(model), ink, [0.0, h0], side(h0, other));
        }
        plot.add("needles", Ink::Data, Mark::Bold, stairs);
        plot.handles.extend(self.pattern.handles(|generation| 0.75 * spacing(generation)));
        plot.add("", Ink::Data, Mark::Marker, plot.handles.iter().map(|tip| tip.at).collect());
        plot
    }

    pub fn readouts(&self, inputs: &Inputs) -> Vec<Readout> {
        let (needles, density) = (&self.pattern.needles, crate::page::StrainMap::DENSITY);
        let shown = |symbol, name, measure, value| Readout {
            is_main: true,
            ..readouts::of(symbol, name, measure, value)
        };
        let [elastic, own] = &self.models;
        vec![
            shown("A", elastic.name, density, elastic.constants[0]),
            shown("Γ", elastic.name, density, elastic.constants[1]),
            shown("A", own.name, density, own.constants[0]),
            shown("Γ", own.name, density, own.constants[1]),
            Readout {
                is_main: false,
                ..readouts::of(
                    "h_{L}",
                    "interface",
                    inputs.units.length(),
                    needles.finest_spacing(),
                )
            },
        ]
    }

    /// The needles in the model's units. The misfit is part of their elastic energy.
    pub fn sample(&self, inputs: &Inputs) -> Sample {
        let (pattern, modulus) = (self.pattern, inputs.get(Param::Modulus));
        let mut sample = Sample {
            length: 1.0,
            h0: pattern.needles.spacing(),
            h_l: pattern.needles.finest_spacing(),
            ..Sample::default()
        };
        sample.energy.interfacial = pattern.boundaries / modulus;
        sample.energy.elastic = pattern.elastic / modulus;
        sample
    }

    pub fn table(&self, inputs: &Inputs) -> Vec<Vec<String>> {
        let header = [
            "result",
            "A [Pa]",
            "Gamma [Pa]",
            "h0 [m]",
            "hL [m]",
            "boundaries [J/m²]",
            "elastic and misfit [J/m²]",
            "total [J/m²]",
        ];
        let (pattern, length) = (self.pattern, inputs.get(Param::MaxLength));
        let row = |name: &str, constants: [f64; 2], [h0, h_l, boundaries, total]: [f64; 4]| {
            let scaled =
                [h0, h_l, boundaries, total - boundaries, total].map(|value| value * length);
            let numbers = constants
                .into_iter()
                .chain(scaled)
                .map(|value| format::exact(format::rounded(value, 5)));
            std::iter::once(name.to_owned()).chain(numbers).collect()
        };
        let needles = &pattern.needles;
        let values =
            [needles.spacing(), needles.finest_spacing(), pattern.boundaries, pattern.total()];
        let mut rows =
            vec![header.map(String::from).into(), row("needles", self.models[0].constants, values)];
        for Prediction { name, constants, solution, total } in &self.models {
            let boundaries = total * solution.energy().interfacial / solution.energy().total();
            rows.push(row(
                &format!("1D, {name}"),
                *constants,
                [solution.h0(), solution.h_l(), boundaries, *total],
            ));
        }
        rows
    }
}
