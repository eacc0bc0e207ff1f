//! The alloy's stiffness, and the Γ and A that full elasticity gives it.

use super::{Alloy, Param, Role, Settings, Symmetry, alloy::Source};
use crate::format;
use twin_branching_solver::{Elasticity, Error, HabitPlane, Stiffness};

/// Full elasticity at one of the cell's interfaces.
#[derive(Clone, Copy, PartialEq)]
pub struct ElasticInterface {
    pub plane: HabitPlane,
    /// In pascals.
    pub elasticity: Elasticity,
}

impl ElasticInterface {
    /// A and Γ.
    pub fn factors(&self) -> [f64; 2] {
        [self.elasticity.branching_modulus(), self.elasticity.misfit_factor()]
    }
}

impl Symmetry {
    pub fn params(self) -> &'static [Param] {
        match self {
            Self::Isotropic => &[Param::ShearModulus, Param::Poisson],
            Self::Cubic => &[Param::C11, Param::C12, Param::C44],
        }
    }
}

impl Settings {
    pub fn stiffness(&self) -> Result<Stiffness, Error> {
        let get = |param| self.case.get(param);
        match self.options.symmetry {
            Symmetry::Isotropic => {
                Stiffness::isotropic(get(Param::ShearModulus), get(Param::Poisson))
            }
            Symmetry::Cubic => Stiffness::cubic(get(Param::C11), get(Param::C12), get(Param::C44)),
        }
    }

    /// Refuses a value of C₁₁, C₁₂ or C₄₄ that would make the crystal unstable.
    pub(super) fn check_stiffness(&self, changed: Param, value: f64) -> Result<(), String> {
        let [c11, c12, c44] = [Param::C11, Param::C12, Param::C44]
            .map(|param| if param == changed { value } else { self.case.get(param) });
        let advice =
            if c11 <= c12 { ". To change both, keep C₁₁ the greater at each step" } else { "" };
        Stiffness::cubic(c11, c12, c44).map(drop).map_err(|cause| format!("{cause}{advice}"))
    }

    /// The built-in alloy whose measured value `param` has, if the cell is another's.
    pub fn inherited_stiffness(&self, param: Param) -> Option<Alloy> {
        let is_cited = matches!(self.source_in(self.options.alloy, param), Some(Source::Cited(_)));
        (is_cited && !self.has_built_in_cell()).then_some(self.options.alloy)
    }

    pub fn elastic(&self, plane: HabitPlane) -> Result<ElasticInterface, Error> {
        let elasticity =
            Elasticity::new(plane.lambda, plane.m, plane.n, plane.a, self.stiffness()?)?;
        Ok(ElasticInterface { plane, elasticity })
    }

    /// At the interface in use. An error is a clause that names the cause.
    pub fn elastic_interface(&self) -> Result<ElasticInterface, String> {
        let plane = self.nearest_interface().ok_or("no twin of this cell fits the austenite")?;
        self.elastic(plane).map_err(|error| error.to_string())
    }

    /// Whether A has been taken from full elasticity, for this alloy or an earlier one.
    pub fn has_elastic_modulus(&self) -> bool {
        self.case.get(Param::ModulusRatio) != 1.0
    }

    pub fn has_factors_of(&self, interface: &ElasticInterface) -> bool {
        let [modulus, misfit] = interface.factors();
        self.is_near(Param::Modulus, modulus) && self.is_near(Param::MisfitEnergy, misfit)
    }

    /// A link that takes up an interface with its elastic Γ and A, and keeps γ and r̂.
    ///
    /// None if that would leave the solver's ranges.
    pub fn elastic_link(&self, interface: &ElasticInterface) -> Option<String> {
        let [modulus, misfit] = interface.factors();
        let mut changes = super::cell::constants(&interface.plane).to_vec();
        let mut by_formula = self.case.clone();
        for &(param, value) in changes.iter().chain(&[(Param::ModulusRatio, 1.0)]) {
            by_formula.put(param, value);
        }
        changes.push((
            Param::ModulusRatio,
            format::rounded(modulus / by_formula.get(Param::Modulus), 6),
        ));
        self.link_for(&changes, Some(format::rounded(misfit / modulus, 6)))
    }

    /// A link that goes back to the paper's formula for A, and keeps γ, Γ and r̂.
    pub fn formula_link(&self) -> Option<String> {
        self.link_for(&[(Param::ModulusRatio, 1.0)], None)
    }

    fn link_for(&self, changes: &[(Param, f64)], big_gamma: Option<f64>) -> Option<String> {
        let mut changed = self.clone();
        changed.change_material(changes, &Param::SCALED).ok()?;
        if let Some(big_gamma) = big_gamma {
            Param::MisfitEnergy.spec().range.contains(big_gamma).then_some(())?;
            changed.case.put(Param::MisfitEnergy, big_gamma);
        }
        let is_new = |param: &&Param| {
            param.spec().role != Role::Derived
                && changed.case.get(**param) != self.case.get(**param)
        };
        let pair = |param: &Param| {
            format!("{}={}", param.spec().key, format::exact(changed.case.get(*param)))
        };
        Some(Param::ALL.iter().filter(is_new).map(pair).collect::<Vec<_>>().join("&"))
    }

    /// γ/α for an interface, in pascals times `L_max`.
    pub fn boundary_cost(&self, interface: &ElasticInterface) -> f64 {
        self.case.physical_values()[0] / (interface.plane.alpha * self.case.get(Param::MaxLength))
    }
}
