//! The material's constants, where each comes from, and help to estimate them.

use super::Interfaces;
use crate::{
    format::{exact, listed, rounded},
    page::{Block, Constant, Control, Warning},
    state::{
        Assumption,
        Param::{self, *},
        Settings,
        presets::BIG_GAMMA,
    },
};

pub const CONSTANTS: [Param; 10] = [
    BoundaryEnergy,
    MisfitEnergy,
    Threshold,
    ShearModulus,
    MaxLength,
    Factor,
    Lambda,
    Alpha,
    G2,
    Modulus,
];

/// `is_elastic` tells whether Γ and A are those of full elasticity.
pub fn blocks(settings: &Settings, interfaces: &Interfaces, is_elastic: bool) -> Vec<Block> {
    let assumptions = settings.assumptions(interfaces.chosen.is_some());
    let constant = |param: &Param| {
        let doubt = match assumptions.of(*param) {
            Some(Assumption::Inherited(alloy)) => Some(format!("inherited from {}", alloy.name())),
            Some(Assumption::Estimated) => Some("estimated on this page".into()),
            Some(Assumption::Unsourced) | None => None,
        };
        let source = match param {
            MisfitEnergy | Modulus if is_elastic => "computed by full elasticity",
            _ => settings.source_of(*param, interfaces.is_computed),
        };
        Constant {
            param: *param,
            is_doubtful: doubt.is_some(),
            source: doubt.unwrap_or(source.into()),
        }
    };
    vec![
        Block::Heading("3. The constants", Vec::new()),
        Block::Status(assumptions.groups().iter().filter_map(warning).collect()),
        Block::Constants(CONSTANTS.iter().chain(&[Entropy]).map(constant).collect()),
        Block::Text("Without a value for Γ, compute it from the stiffness below, or assume that it scales with A as in the paper, or with μ alone. A twinning test gives r̂ as its stress times its strain.".into()),
        Block::Constants([TwinningStress, TwinningStrain].iter().map(constant).collect()),
        Block::Row(misfit_estimates(settings)),
        threshold_estimate(settings),
    ]
}

fn warning((assumption, params): &(Assumption, Vec<Param>)) -> Option<Warning> {
    let symbols: Vec<_> = params.iter().map(|param| param.symbol(true)).collect();
    match assumption {
        Assumption::Inherited(alloy) => Some(
            Warning::new(format!("Still inherited from {}: {}.", alloy.name(), symbols.join(", ")))
                .advising("Enter your alloy’s own, or estimate Γ and r̂ below."),
        ),
        Assumption::Estimated => Some(
            Warning::new(format!("Estimated, and not measured: {}.", listed(&symbols))).advising(
                "An estimate comes from a button below, or from scaling a value with A where keeping it would have left the solver’s range.",
            ),
        ),
        Assumption::Unsourced => None,
    }
}

fn misfit_estimates(settings: &Settings) -> Vec<Control> {
    let misfit = settings.units().energy_density();
    let mut buttons = vec![Control::link(
        format!("Set Γ to {}, from the paper’s Γ̄ = {BIG_GAMMA}", misfit.show(BIG_GAMMA)),
        settings.estimate_link(MisfitEnergy, BIG_GAMMA),
    )];
    let alloy = settings.options.alloy;
    if let Some((energy, modulus)) = alloy.value(MisfitEnergy).zip(alloy.value(ShearModulus)) {
        let scaled = energy * settings.case.get(ShearModulus) / modulus / misfit.scale();
        if !settings.is_built_in(ShearModulus) && MisfitEnergy.spec().range.contains(scaled) {
            buttons.push(Control::link(
                format!("Set Γ to {}, {}’s scaled with μ", misfit.show(scaled), alloy.name()),
                settings.estimate_link(MisfitEnergy, scaled),
            ));
        }
    }
    buttons
}

fn threshold_estimate(settings: &Settings) -> Block {
    let friction = settings.units().threshold();
    let work = settings.case.get(TwinningStress) * settings.case.get(TwinningStrain);
    let threshold = work / friction.scale();
    let (shown, range) = (friction.show(threshold), Threshold.spec().range);
    if !range.contains(threshold) {
        let [least, most] = [range.min, range.max].map(|end| friction.show(end));
        return Block::Text(format!(
            "σε = {shown}, but with these constants the solver needs r̂ from {least} to {most}."
        ));
    }
    // With the user's own test it is a measurement.
    let link = if settings.has_example_test() {
        settings.estimate_link(Threshold, threshold)
    } else {
        format!("r={}", exact(rounded(threshold, 9)))
    };
    Block::Row(vec![Control::link(format!("Set r̂ to σε = {shown}"), link)])
}
