//! What the fit determines, what it does not, and what to measure next.

use super::{Data, data::METRES};
use crate::{
    format::{exact, fixed, rounded},
    page::{Block, Control, Readout, Warning},
    state::{Param, Settings},
    units::{Dimension, Measure},
    views::Inputs,
};
use twin_branching_solver::SpacingFit;

/// Scatter beyond this is more than measuring a spacing gives.
const POOR_SCATTER: f64 = 0.35;

/// A fitted quantity, with its 95% interval.
struct Estimate {
    symbol: &'static str,
    name: &'static str,
    /// In files.
    key: &'static str,
    measure: Measure,
    best: f64,
    ends: [Option<f64>; 2],
}

impl Estimate {
    /// A value with an open end would only look known.
    fn value(&self) -> Option<f64> {
        self.ends.iter().all(Option::is_some).then_some(self.best)
    }

    fn text(&self) -> String {
        let show = |value: f64| self.measure.show(value);
        match self.ends {
            [Some(low), Some(high)] => {
                let [low, high] = [low, high].map(|end| self.measure.show_like(end, self.best));
                format!("{} ({low} to {high})", show(self.best))
            }
            [Some(low), None] => format!("not determined; at least {}", show(low)),
            [None, Some(high)] => format!("not determined; at most {}", show(high)),
            [None, None] => "not determined".into(),
        }
    }
}

fn estimates(inputs: &Inputs, fit: &SpacingFit) -> Vec<Estimate> {
    let material = inputs.units.material;
    let energy = Measure::Physical(Dimension::EnergyPerArea, material.boundary_energy_scale(1.0));
    let (length, misfit) = (
        (fit.material_length, fit.material_length_interval),
        (fit.big_gamma, fit.big_gamma_interval),
    );
    let estimate = |symbol, name, key, measure, (best, ends)| Estimate {
        symbol,
        name,
        key,
        measure,
        best,
        ends,
    };
    let mut estimates = vec![
        estimate("γ/(αA)", "material length", "materialLength [m]", METRES, length),
        estimate("Γ̄", "relative cost of misfit", "Gamma [1]", Measure::NUMBER, misfit),
        estimate("γ", "boundary energy", "boundary energy [J/m²]", energy, length),
        estimate(
            "Γ",
            "misfit energy",
            "misfit energy [J/m³]",
            inputs.units.energy_density(),
            misfit,
        ),
    ];
    estimates
        .extend(fit.length_interval.map(|ends| {
            estimate("L", "domain’s length", "length [m]", METRES, (fit.length, ends))
        }));
    estimates
}

pub fn blocks(inputs: &Inputs, data: &Data, fit: &Result<SpacingFit, Warning>) -> Vec<Block> {
    let fit = match fit {
        Ok(fit) => fit,
        Err(warning) => return vec![Block::Status(vec![warning.clone()])],
    };
    let estimates = estimates(inputs, fit);
    let fact = |estimate: &Estimate| Readout {
        symbol: estimate.symbol,
        name: estimate.name,
        value: estimate.text(),
        is_main: true,
    };
    let mut facts: Vec<_> = estimates.iter().map(fact).collect();
    facts.push(Readout {
        symbol: "rms",
        name: "scatter in ln h",
        value: fixed(fit.rms, 3),
        is_main: true,
    });
    let mut buttons = Vec::from_iter(apply(fit, &estimates));
    buttons.push(Control::link("Set the alloy", "view=alloy"));
    let mut warnings = doubts(data, fit, &estimates);
    if !data.is_synthetic {
        warnings.extend(borrowed_constants(inputs.settings));
        if inputs.get(Param::Threshold) > 0.0 {
            buttons.push(Control::link("Remove the sliders’ friction, as in the fit", "r=0"));
        }
    }
    vec![
        Block::Status(warnings),
        Block::Facts(facts),
        Block::Text(basis(inputs)),
        Block::Row(buttons),
    ]
}

fn basis(inputs: &Inputs) -> String {
    let [modulus, alpha] =
        [Param::Modulus, Param::Alpha].map(|param| inputs.settings.describe(param));
    let settings = inputs.settings;
    let is_built_in = settings.has_built_in_cell()
        && settings.uses_cell()
        && settings.is_built_in(Param::ShearModulus);
    let whose =
        if is_built_in { format!("{}’s ", settings.options.alloy.name()) } else { String::new() };
    format!(
        "Brackets hold 95% intervals. γ and Γ rest on {whose}{modulus} and {alpha}, taken as exact."
    )
}

/// The data fix only ratios to A, so a wrong A gives plausible wrong energies.
fn borrowed_constants(settings: &Settings) -> Option<Warning> {
    let text = if matches!(
        settings.assumptions(settings.uses_cell()).of(Param::ShearModulus),
        Some(crate::state::Assumption::Inherited(_))
    ) {
        format!(
            "γ and Γ are in proportion to μ, which is still inherited from {}.",
            settings.options.alloy.name()
        )
    } else if !settings.uses_cell() && !settings.has_built_in_cell() {
        "γ and Γ use an interface that is not your cell’s.".into()
    } else {
        return None;
    };
    Some(Warning::new(text).with(Control::link("Set the alloy", "view=alloy")))
}

/// Only what the data determine reaches the sliders.
fn apply(fit: &SpacingFit, estimates: &[Estimate]) -> Option<Control> {
    estimates[0].value()?;
    estimates.get(4).map_or(Some(fit.length), Estimate::value)?;
    let [gamma, big_gamma, length] =
        [fit.gamma, fit.big_gamma, fit.length].map(|value| exact(rounded(value, 6)));
    let link = format!("gamma={gamma}&Lmax={length}");
    Some(match estimates[1].value() {
        Some(_) => {
            Control::link("Apply the fit to the sliders", format!("{link}&Gamma={big_gamma}"))
        }
        None => Control::link("Apply γ to the sliders, and leave Γ", link),
    })
}

fn doubts(data: &Data, fit: &SpacingFit, estimates: &[Estimate]) -> Vec<Warning> {
    let mut doubts: Vec<String> = Vec::new();
    if falls_with_distance(data) {
        doubts.push("The spacing falls with distance, but in the model it rises. Are the distances from the interface, and the columns the right way round?".into());
    } else if fit.rms > POOR_SCATTER {
        doubts.push("The model describes these points poorly, so the intervals mean little. Check the columns and their units.".into());
    }
    if estimates[0].value().is_none() {
        doubts.push("The data do not determine γ. Measure over a wider range of distances, from the interface to deep inside the domain.".into());
    }
    if estimates[1].value().is_none() {
        let nearest = data.distance.iter().copied().fold(f64::INFINITY, f64::min);
        let advice = if fit.big_gamma_interval[0].is_some() {
            let reach = METRES.show(rounded(
                fit.spacing_at_distance(nearest)
                    .min(nearest.max(fit.spacing_at_distance(0.0)) / 3.0),
                1,
            ));
            format!(
                "It shows only within a few spacings of the interface, so measure there: closer than about {reach}."
            )
        } else {
            "The spacing hardly changes, so measure both at the interface and far from it.".into()
        };
        doubts.push(format!("The data do not determine Γ. {advice}"));
    }
    if estimates.get(4).is_some_and(|length| length.value().is_none()) {
        doubts.push("The data do not determine the domain’s length. Measure on to where the spacing levels off, or enter the length.".into());
    }
    doubts.into_iter().map(Warning::new).collect::<Vec<_>>()
}

/// Whether the points beyond the mean distance are clearly finer than those before it.
fn falls_with_distance(data: &Data) -> bool {
    let middle = data.distance.iter().sum::<f64>() / data.distance.len() as f64;
    let [mut sums, mut counts] = [[0.0; 2]; 2];
    for (distance, spacing) in data.distance.iter().zip(&data.spacing) {
        sums[usize::from(*distance > middle)] += spacing;
        counts[usize::from(*distance > middle)] += 1.0;
    }
    sums[1] / counts[1] < 0.8 * sums[0] / counts[0]
}

/// The table for a CSV, and the caption for a figure.
pub fn for_files(
    inputs: &Inputs,
    data: &Data,
    fit: Option<&SpacingFit>,
) -> (Vec<Vec<String>>, String) {
    let source = data.origin();
    let mut caption = format!("{} points, {source}", data.distance.len());
    let Some(fit) = fit else { return (Vec::new(), caption + ", with no fit") };
    let mut rows = vec![["quantity", "value", "low", "high", "data"].map(String::from).to_vec()];
    for estimate in estimates(inputs, fit) {
        let in_si = |value: Option<f64>| {
            value.map_or(String::new(), |value| exact(rounded(value * estimate.measure.scale(), 6)))
        };
        rows.push(vec![
            estimate.key.into(),
            in_si(estimate.value()),
            in_si(estimate.ends[0]),
            in_si(estimate.ends[1]),
            source.clone(),
        ]);
        caption += &format!("; {}: {}", estimate.symbol, estimate.text());
    }
    let length = data
        .length
        .map_or(String::new(), |length| format!("; L: {}, as given", METRES.show(length)));
    (rows, format!("{caption}{length}. {}", basis(inputs)))
}
