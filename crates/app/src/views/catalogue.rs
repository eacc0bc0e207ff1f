//! Every view, with its title, group, controls and builder.

use super::{
    Inputs, alloy, costs, cycle, derivation, discrete, families, fit, inclined, kelvin, lattice,
    laws, map, memory, prose, size, sketch, string, sweeps, tilt,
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
    pub sliders: &'static [Param],
    pub friction: Friction,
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
    Paper,
    Alloy,
}

/// What r̄ does in a view.
#[derive(Clone, Copy, PartialEq)]
pub enum Friction {
    Acts,
    /// The view shows equilibrium.
    Unused,
    /// Its model has no form with dissipation.
    Absent,
}

pub fn spec(view: View) -> Spec {
    use {Friction::*, Group::*};
    const FOUR: &[Param] = &[BoundaryEnergy, MisfitEnergy, Threshold, Length];
    const WITH_TWINS: &[Param] = &[BoundaryEnergy, MisfitEnergy, Threshold, Length, Lambda, Alpha];
    let new = |group, title, friction, build: Builder| Spec {
        title,
        group,
        sliders: FOUR,
        friction,
        has_readouts: group != Learn,
        motion: Motion::Interface,
        build,
    };
    let lesson = |title, build| Spec { has_readouts: false, ..new(Paper, title, Absent, build) };
    match view {
        View::Memory => {
            new(Learn, "A wire that remembers", Absent, memory::page).with(&[Temperature, Load])
        }
        View::Size => new(Learn, "How coarse twins are", Absent, size::page).with(&[Size]),
        View::String => new(Learn, "A string on a rough table", Acts, string::page),
        View::Kelvin => new(Learn, "The loop in kelvin", Acts, kelvin::page),
        View::Lattice => {
            new(Learn, "Why there are twins", Absent, lattice::page).with(&[Fraction, Period])
        }
        View::Costs => new(Learn, "The two costs", Absent, costs::page).with(&[
            Spacing,
            BoundaryEnergy,
            MisfitEnergy,
        ]),
        View::Draw => Spec {
            motion: Motion::Descent,
            ..new(Learn, "Beat the minimiser", Absent, sketch::page)
                .with(&[BoundaryEnergy, MisfitEnergy])
        },
        View::Laws => new(Learn, "What branching saves", Absent, laws::page)
            .with(&[BoundaryEnergy, MisfitEnergy]),
        View::Map => new(Learn, "When friction matters", Acts, map::page).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Threshold,
        ]),

        View::Cycle => new(Explore, "Growth and shrinkage", Acts, cycle::overview),
        View::Discrete => {
            new(Explore, "The discrete model", Absent, discrete::page).with(WITH_TWINS)
        }
        View::Tilt => new(Explore, "Tilted boundaries", Absent, tilt::page).with(WITH_TWINS),
        View::Viscous => new(Explore, "Viscous dissipation", Acts, cycle::overview).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Threshold,
            Length,
            Rate,
        ]),
        View::Plate => new(Explore, "A plate between two interfaces", Acts, cycle::overview),
        View::Inclined => new(Explore, "An inclined free surface", Absent, inclined::page).with(&[
            BoundaryEnergy,
            MisfitEnergy,
            Threshold,
            Length,
            Incline,
        ]),

        View::Profiles => new(Paper, "Equilibrium profiles", Unused, families::page),
        View::Scaling => new(Paper, "Scaling laws", Unused, sweeps::scaling),
        View::Contributions => new(Paper, "Energy contributions", Unused, sweeps::contributions),
        View::Spacings => new(Paper, "Spacing through the cycle", Acts, cycle::spacings),
        View::Energies => new(Paper, "Energies through the cycle", Acts, cycle::energies),
        View::Summary => new(Paper, "Spacing and energy through the cycle", Acts, cycle::summary),
        View::Model => new(Paper, "The equations", Acts, prose::model),
        View::Taper => lesson("Where h′² comes from", derivation::taper).with(&[Slenderness]),
        View::Cycloid => {
            lesson("The cycloid", derivation::cycloid).with(&[Roll, BoundaryEnergy, MisfitEnergy])
        }
        View::Exponent => {
            lesson("The exponent 2/3", derivation::exponent).with(&[BoundaryEnergy, MisfitEnergy])
        }
        View::Evidence => new(Paper, "The two values of r̄", Acts, prose::evidence),

        View::Alloy => {
            new(Group::Alloy, "From a cell to a prediction", Acts, alloy::page).with(&[Length])
        }
        View::Fit => Spec {
            has_readouts: false,
            ..new(Group::Alloy, "Fit measured spacings", Absent, fit::page)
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

    /// Whether `param` can be set in the view.
    pub fn accepts(&self, param: Param) -> bool {
        param != Threshold || self.friction != Friction::Absent
    }
}
