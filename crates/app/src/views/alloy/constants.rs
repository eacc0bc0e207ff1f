//! The material's constants, where each comes from, and help to estimate them.

use super::Interfaces;
use crate::{
    format::{exact, rounded},
    page::{Block, Constant, Control, Warning},
    state::{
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

pub fn blocks(settings: &Settings, interfaces: &Interfaces) -> Vec<Block> {
    let inherited = settings.inherited(interfaces.chosen.is_some());
    let alloy = settings.options.alloy.name();
    let constant = |param: &Param| {
        let is_doubtful = inherited.contains(param);
        let source = if is_doubtful {
            format!("inherited from {alloy}")
        } else {
            settings.source_of(*param, interfaces.is_computed).into()
        };
        Constant { param: *param, source, is_doubtful }
    };
    let symbols: Vec<_> = inherited.iter().map(|param| param.symbol(true)).collect();
    let warning = Warning::new(format!(
        "Still inherited from {alloy}: {}. Enter your alloy’s own, or estimate Γ and r̂ below.",
        symbols.join(", ")
    ));
    vec![
        Block::Heading("3. The constants", Vec::new()),
        Block::Status(if inherited.is_empty() { Vec::new() } else { vec![warning] }),
        Block::Constants(CONSTANTS.iter().map(constant).collect()),
        Block::Text("Without a value for Γ, assume that it scales with A as in the paper. A twinning test gives r̂ as its stress times its strain.".into()),
        Block::Constants([TwinningStress, TwinningStrain].iter().map(constant).collect()),
        Block::Row(estimates(settings)),
    ]
}

fn estimates(settings: &Settings) -> Vec<Control> {
    let units = settings.units();
    let threshold = settings.case.get(TwinningStress) * settings.case.get(TwinningStrain)
        / units.threshold().scale();
    let misfit = format!(
        "Set Γ to {}, from the paper’s Γ̄ = {BIG_GAMMA}",
        units.energy_density().show(BIG_GAMMA)
    );
    vec![
        Control::link(misfit, format!("Gamma={BIG_GAMMA}")),
        Control::link(
            format!("Set r̂ to σε = {}", units.threshold().show(threshold)),
            format!("r={}", exact(rounded(threshold, 9))),
        ),
    ]
}
