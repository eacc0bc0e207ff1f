//! What the fit determines, for the page and for files.

use super::{Basis, Data, data::METRES};
use crate::{
    format::{exact, fixed, rounded},
    page::{Block, Control, Readout, Warning},
    state::Param,
    units::{Dimension, Measure},
    views::Inputs,
};
use twin_branching_solver::SpacingFit;

/// A value with an open end would only look known.
pub fn is_determined(ends: [Option<f64>; 2]) -> bool {
    ends.iter().all(Option::is_some)
}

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
    fn value(&self) -> Option<f64> {
        is_determined(self.ends).then_some(self.best)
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

pub fn blocks(
    inputs: &Inputs,
    data: &Data,
    fit: &SpacingFit,
    mut warnings: Vec<Warning>,
) -> Vec<Block> {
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
    let mut buttons = Vec::from_iter(apply(fit));
    buttons.push(Control::link("Set the alloy", "view=alloy"));
    let basis = Basis::of(inputs.settings, inputs.settings.uses_cell());
    if !data.is_synthetic {
        warnings.extend(basis.doubt);
        if inputs.get(Param::Threshold) > 0.0 {
            buttons.push(Control::link("Remove the sliders’ friction, as in the fit", "r=0"));
        }
    }
    vec![
        Block::Status(warnings),
        Block::Facts(facts),
        Block::Text(format!("Brackets hold 95% intervals. {}", basis.sentence)),
        Block::Row(buttons),
    ]
}

/// Only what the data determine reaches the sliders.
fn apply(fit: &SpacingFit) -> Option<Control> {
    if !is_determined(fit.material_length_interval)
        || !fit.length_interval.is_none_or(is_determined)
    {
        return None;
    }
    let [gamma, big_gamma, length] =
        [fit.gamma, fit.big_gamma, fit.length].map(|value| exact(rounded(value, 6)));
    let link = format!("gamma={gamma}&Lmax={length}");
    Some(if is_determined(fit.big_gamma_interval) {
        Control::link("Apply the fit to the sliders", format!("{link}&Gamma={big_gamma}"))
    } else {
        Control::link("Apply γ to the sliders, and leave Γ", link)
    })
}

/// The table for a CSV, and the caption for a figure.
pub fn for_files(
    inputs: &Inputs,
    data: &Data,
    fit: Option<&SpacingFit>,
    doubts: &[Warning],
) -> (Vec<Vec<String>>, String) {
    let source = data.origin();
    let mut caption = format!("{} points, {source}", data.kept.len());
    let Some(fit) = fit else { return (Vec::new(), caption + ", with no fit") };
    let findings: String = doubts.iter().map(|doubt| format!(" {}", doubt.finding)).collect();
    let mut rows =
        vec![["quantity", "value", "low", "high", "data", "caution"].map(String::from).to_vec()];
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
            findings.trim_start().into(),
        ]);
        caption += &format!("; {}: {}", estimate.symbol, estimate.text());
    }
    let length = data
        .length
        .map_or(String::new(), |length| format!("; L: {}, as given", METRES.show(length)));
    (rows, format!("{caption}{length}. Brackets hold 95% intervals.{findings}"))
}
