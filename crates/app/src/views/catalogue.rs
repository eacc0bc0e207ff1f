//! Every view, with its title, group, controls and builder.

use super::{
    Inputs, alloy, costs, cycle, derivation, discrete, evidence, families, fit, inclined, kelvin,
    lattice, laws, map, memory, prose, size, sketch, strain, string, sweeps, tilt,
};
use crate::{
    page::Page,
    solve::{Outcome, Solver},
    state::{
        Motion,
        Param::{self, *},
        View,
    },
};

pub struct Spec {
    pub title: &'static str,
    pub group: Group,
    /// Only those that change what it shows.
    pub sliders: &'static [Param],
    /// And warnings. A lesson carries its numbers on its figure, and is unbranched on purpose.
    pub(super) has_readouts: bool,
    /// What Play moves.
    pub motion: Motion,
    pub(super) build: Builder,
}

type Builder = fn(&Inputs, &mut Solver) -> Outcome<Page>;

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Learn,
    Explore,
    /// Under Explore too, but what these show is not among the paper's results.
    Beyond,
    Paper,
    Alloy,
}

pub fn spec(view: View) -> Spec {
    use Group::*;
    const FOUR: &[Param] = &[BoundaryEnergy, MisfitEnergy, Threshold, Length];
    const AT_REST: &[Param] = &[BoundaryEnergy, MisfitEnergy, Length];
    const WITH_TWINS: &[Param] = &[BoundaryEnergy, MisfitEnergy, Length, Lambda, Alpha];
    let new = |group, title, build: Builder| Spec {
        title,
        group,
        sliders: FOUR,
        has_readouts: group != Learn,
        motion: Motion::Interface,
        build,
    };
    let lesson = |title, build| Spec { has_readouts: false, ..new(Paper, title, build) };
    match view {
        View::Memory => {
            new(Learn, "A wire that remembers", memory::page).with(&[Temperature, Load])
        }
        View::Size => new(Learn, "How coarse twins are", size::page).with(&[Size]),
        View::String => new(Learn, "A string on a rough table", string::page),
        View::Kelvin => new(Learn, "The loop in kelvin", kelvin::page),
        View::Lattice => new(Learn, "Why there are twins", lattice::page).with(&[Fraction, Period]),
        View::Costs => {
            new(Learn, "The two costs", costs::page).with(&[Spacing, BoundaryEnergy, MisfitEnergy])
        }
        View::Draw => Spec {
            motion: Motion::Descent,
            ..new(Learn, "Beat the minimiser", sketch::page).with(&[BoundaryEnergy, MisfitEnergy])
        },
        View::Strain => Spec {
            motion: Motion::Needles,
            ..new(Learn, "Where the strain is", strain::page).with(&[
                NeedleSpacing,
                NeedleLength,
                BoundaryEnergy,
            ])
        },
        View::Laws => {
            new(Learn, "What branching saves", laws::page).with(&[BoundaryEnergy, MisfitEnergy])
        }
        View::Map => new(Learn, "When friction matters", map::page).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Threshold,
        ]),

        View::Cycle => new(Explore, "Growth and shrinkage", cycle::overview),
        View::Discrete => new(Explore, "The discrete model", discrete::page).with(WITH_TWINS),
        View::Tilt => new(Beyond, "Tilted boundaries", tilt::page).with(WITH_TWINS),
        View::Viscous => new(Beyond, "Viscous dissipation", cycle::overview).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Threshold,
            Length,
            Rate,
        ]),
        View::Plate => new(Beyond, "A plate between two interfaces", cycle::overview),
        View::Inclined => new(Beyond, "An inclined free surface", inclined::page).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Length,
            Incline,
        ]),

        View::Profiles => new(Paper, "Equilibrium profiles", families::page).with(AT_REST),
        View::Scaling => new(Paper, "Scaling laws", sweeps::scaling).with(AT_REST),
        View::Contributions => {
            new(Paper, "Energy contributions", sweeps::contributions).with(AT_REST)
        }
        View::Spacings => new(Paper, "Spacing through the cycle", cycle::spacings),
        View::Energies => new(Paper, "Energies through the cycle", cycle::energies),
        View::Summary => new(Paper, "Spacing and energy through the cycle", cycle::summary),
        View::Model => new(Paper, "The equations", prose::model),
        View::Taper => lesson("Where h′² comes from", derivation::taper).with(&[Slenderness]),
        View::Cycloid => {
            lesson("The cycloid", derivation::cycloid).with(&[Roll, BoundaryEnergy, MisfitEnergy])
        }
        View::Exponent => {
            lesson("The exponent 2/3", derivation::exponent).with(&[BoundaryEnergy, MisfitEnergy])
        }
        View::Evidence => lesson("The two values of r̄", evidence::page),

        View::Alloy => {
            new(Group::Alloy, "From a cell to a prediction", alloy::page).with(&[Length])
        }
        View::Fit => Spec {
            has_readouts: false,
            ..new(Group::Alloy, "Fit measured spacings", fit::page)
                .with(&[BoundaryEnergy, MisfitEnergy])
        },
    }
}

impl Spec {
    /// Without the slider of L there is nothing to play.
    fn with(self, sliders: &'static [Param]) -> Self {
        let motion = if sliders.contains(&Length) { Motion::Interface } else { Motion::Nothing };
        Self { sliders, motion, ..self }
    }
}
