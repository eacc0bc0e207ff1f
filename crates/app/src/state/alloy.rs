//! The built-in alloys, and where each of their numbers comes from.

use super::{Alloy, Lattice, Param, Role, Settings, UnitSystem, cell::constants, presets::CYCLES};
use twin_branching_solver::{HabitPlane, TwinType};

/// A value in SI (lattice parameters in Å), with its source.
type Datum = (Param, f64, &'static str);

const PAPER: &str = "Stupkiewicz et al. 2025";
const SEINER: &str = "Seiner et al. 2020, via the paper";
const HANE: &str = "Hane and Shield 1999";
const BHATTACHARYA: &str = "Bhattacharya 1999";
const ASSUMED: &str = "assumed";

const CUALNI: &[Datum] = &[
    (Param::BoundaryEnergy, 0.1, SEINER),
    (Param::MisfitEnergy, 3e6, "phase-field estimate, via the paper"),
    (Param::Threshold, 4e6, "Novak et al. 2006, via the paper"),
    (Param::MaxLength, 2e-5, PAPER),
    (Param::ShearModulus, 7e10, SEINER),
    (Param::Lambda, 0.6992, SEINER),
    (Param::Alpha, 0.5642, SEINER),
    (Param::G2, 0.03648, SEINER),
    (Param::Factor, 2.0 / 3.0, PAPER),
    (Param::A0, 5.836, HANE),
    (Param::A, 4.382, HANE),
    (Param::B, 5.356, HANE),
    (Param::C, 4.222, HANE),
];

const UPPER_BOUND: &[Datum] =
    &[(Param::MisfitEnergy, 10.3e6, SEINER), (Param::MaxLength, 5e-3, SEINER)];

const NITI: &[Datum] = &[
    (Param::BoundaryEnergy, 0.1, ASSUMED),
    (Param::MisfitEnergy, 3e6, ASSUMED),
    (Param::Threshold, 1e6, ASSUMED),
    (Param::MaxLength, 2e-5, ASSUMED),
    (Param::ShearModulus, 2.5e10, ASSUMED),
    (Param::Factor, 2.0 / 3.0, PAPER),
    (Param::A0, 3.015, BHATTACHARYA),
    (Param::A, 2.889, BHATTACHARYA),
    (Param::B, 4.120, BHATTACHARYA),
    (Param::C, 4.622, BHATTACHARYA),
    (Param::Beta, 96.8, BHATTACHARYA),
];

impl Alloy {
    pub fn name(self) -> &'static str {
        if self == Self::NiTi { "NiTi" } else { "CuAlNi" }
    }

    /// A later entry overrides an earlier one.
    fn data(self) -> Vec<Datum> {
        match self {
            Self::CuAlNi => CUALNI.to_vec(),
            Self::CuAlNiUpperBound => [CUALNI, UPPER_BOUND].concat(),
            Self::NiTi => NITI.to_vec(),
        }
    }
}

impl Settings {
    pub fn load_alloy(&mut self, alloy: Alloy) -> Result<(), String> {
        let (mut changes, mut physical) = (Vec::new(), [0.0; 3]);
        for (param, value, _) in alloy.data() {
            match Param::SCALED.iter().position(|scaled| *scaled == param) {
                Some(index) => physical[index] = value,
                None => changes.push((param, value)),
            }
        }
        (self.options.alloy, self.options.units) = (alloy, UnitSystem::Physical);
        self.options.lattice =
            if alloy == Alloy::NiTi { Lattice::Monoclinic } else { Lattice::Orthorhombic };
        if alloy == Alloy::NiTi {
            changes.iter().for_each(|&(param, value)| self.case.put(param, value));
            // The published interface: type II, with its normal near (0.89, 0.40, 0.22).
            let is_published = |plane: &&HabitPlane| {
                plane.twin_type == TwinType::TypeII
                    && plane.m.iter().any(|m| (m.abs() - 0.88888).abs() < 1e-3)
            };
            changes.extend(
                self.crystallography()?
                    .habit_planes
                    .iter()
                    .find(is_published)
                    .into_iter()
                    .flat_map(constants),
            );
        }
        self.case = self.case.with_material(&changes, physical)?;
        Ok(())
    }

    /// The constants that are still the last built-in alloy's, though the cell or the interface is not.
    pub fn inherited(&self, uses_cell: bool) -> Vec<Param> {
        if self.has_built_in_cell() && uses_cell {
            return Vec::new();
        }
        let constants = Param::SCALED.into_iter().chain([Param::ShearModulus]);
        constants.filter(|param| self.is_built_in(*param) || self.is_from_a_cycle(*param)).collect()
    }

    /// Whether it has the value of the last built-in alloy.
    pub fn is_built_in(&self, param: Param) -> bool {
        let datum = self.options.alloy.data().into_iter().rfind(|datum| datum.0 == param);
        self.is_near(param, datum.map(|datum| datum.1))
    }

    pub fn has_built_in_cell(&self) -> bool {
        self.cell().is_some()
            && [Param::A0, Param::A, Param::B, Param::C]
                .into_iter()
                .all(|param| self.is_built_in(param))
    }

    /// Links may have been rounded to four digits.
    fn is_near(&self, param: Param, known: Option<f64>) -> bool {
        let value = self.case.get(param) * param.measure(&self.units().in_si()).scale();
        known.is_some_and(|known| (value / known - 1.0).abs() < 2e-3)
    }

    /// The page opens on one of the paper's cycles, whose rounded γ̄, Γ̄ and r̄ are not quite its γ, Γ and r̂.
    fn is_from_a_cycle(&self, param: Param) -> bool {
        let Some(index) = Param::SCALED.iter().position(|scaled| *scaled == param) else {
            return false;
        };
        CYCLES.iter().any(|cycle| self.is_near(param, Some(cycle.case().physical_values()[index])))
    }

    /// Where the current value of `param` comes from, given whether a listed interface is in use.
    pub fn source_of(&self, param: Param, has_interface: bool) -> &'static str {
        let value = self.case.get(param) * param.measure(&self.units().in_si()).scale();
        let datum = self.options.alloy.data().into_iter().rfind(|datum| datum.0 == param);
        match (datum, param) {
            (Some((_, known, source)), _) if (value / known - 1.0).abs() < 1e-6 => source,
            (_, Param::Lambda | Param::Alpha | Param::G2) if has_interface => {
                "computed from the lattice"
            }
            (_, Param::Modulus) => "computed; typing it sets g₂",
            (_, Param::Length | Param::CellAlpha | Param::CellBeta | Param::CellGamma) => "",
            _ if param.spec().role == Role::Lattice => "as entered",
            (_, Param::TwinningStress | Param::TwinningStrain) if value == param.spec().default => {
                "example: Novak et al. 2006"
            }
            (_, Param::TwinningStress | Param::TwinningStrain) => "as entered",
            _ if self.is_from_a_cycle(param) => "from the paper’s cycle",
            _ => "assumed or fitted on this page",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::rounded;

    fn loaded(alloy: Alloy) -> Settings {
        let mut settings = Settings::default();
        settings.load_alloy(alloy).unwrap();
        settings
    }

    #[test]
    fn cualni_gives_the_papers_numbers() {
        let case = loaded(Alloy::CuAlNiUpperBound).case;
        assert_eq!(Param::SCALED.map(|param| rounded(case.get(param), 2)), [4.1e-6, 1.2, 0.21]);
        let unbranched = case.model().unwrap().closed_form(1.0).unwrap().unbranched_energy();
        assert_eq!(case.units(true).energy().show(unbranched), "270\u{a0}J/m²");
    }

    #[test]
    fn the_general_form_shows_the_alloys_cell_whatever_came_before() {
        for alloy in [Alloy::CuAlNi, Alloy::NiTi] {
            let mut settings = Settings::default();
            settings.put_cell([2.9, 4.1, 4.6], [91.0, 97.94, 92.0]);
            settings.load_alloy(alloy).unwrap();
            settings.change_lattice(Lattice::Cell);
            assert_eq!(settings.cell(), loaded(alloy).cell());
        }
    }

    #[test]
    fn niti_uses_the_published_interface_and_marks_what_is_assumed() {
        let mut settings = loaded(Alloy::NiTi);
        assert_eq!(rounded(1.0 - settings.case.get(Param::Lambda), 4), 0.2710);
        assert_eq!(Param::SCALED.map(|param| settings.source_of(param, true)), [ASSUMED; 3]);
        assert_eq!(settings.source_of(Param::Beta, true), BHATTACHARYA);
        settings.enter(Param::Beta, "97").unwrap();
        assert_eq!(settings.source_of(Param::Beta, false), "as entered");
    }
}
