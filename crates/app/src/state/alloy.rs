//! The built-in alloys, and where each of their numbers comes from.

use super::{
    Alloy, Case, Lattice, Param, Role, Settings, Symmetry, UnitSystem, cell::constants,
    presets::PRINTED_THRESHOLD,
};
use twin_branching_solver::{HabitPlane, TwinType};

/// A value in SI (lattice parameters in Å, and Δs in MJ/(m³ K)), with its source.
type Datum = (Param, f64, Source);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Cited(&'static str),
    Unknown,
}

const PAPER: Source = Source::Cited("Stupkiewicz et al. 2025");
const SEINER: Source = Source::Cited("Seiner et al. 2020, via the paper");
const HANE: Source = Source::Cited("Hane and Shield 1999");
const BHATTACHARYA: Source = Source::Cited("Bhattacharya 1999");
const MERCIER: Source = Source::Cited("Mercier et al. 1980, read second-hand");

const CUALNI: &[Datum] = &[
    (Param::BoundaryEnergy, 0.1, SEINER),
    (Param::MisfitEnergy, 3e6, Source::Cited("phase-field estimate, via the paper")),
    (Param::Threshold, 4e6, Source::Cited("Novak et al. 2006, via the paper")),
    (Param::MaxLength, 2e-5, PAPER),
    (Param::ShearModulus, 7e10, SEINER),
    (Param::Lambda, 0.6992, SEINER),
    (Param::Alpha, 0.5642, SEINER),
    (Param::G2, 0.03648, SEINER),
    (Param::Factor, 2.0 / 3.0, PAPER),
    (Param::Entropy, 0.2, Source::Cited("stand-in: Cu-Al-Mn, Obradó et al. 1997")),
    (Param::Poisson, 0.3, Source::Unknown),
    // The same isotropic stiffness.
    (Param::C11, 245e9, Source::Unknown),
    (Param::C12, 105e9, Source::Unknown),
    (Param::C44, 70e9, Source::Unknown),
    (Param::A0, 5.836, HANE),
    (Param::A, 4.382, HANE),
    (Param::B, 5.356, HANE),
    (Param::C, 4.222, HANE),
];

const UPPER_BOUND: &[Datum] =
    &[(Param::MisfitEnergy, 10.3e6, SEINER), (Param::MaxLength, 5e-3, SEINER)];

const NITI: &[Datum] = &[
    (Param::BoundaryEnergy, 0.1, Source::Unknown),
    (Param::MisfitEnergy, 3e6, Source::Unknown),
    (Param::Threshold, 1e6, Source::Unknown),
    (Param::MaxLength, 2e-5, Source::Unknown),
    (Param::ShearModulus, 2.5e10, Source::Unknown),
    (Param::Factor, 2.0 / 3.0, PAPER),
    (Param::Entropy, 0.68, Source::Cited("Resnina and Belyaev 2015")),
    (Param::Poisson, 0.3, Source::Unknown),
    (Param::C11, 162e9, MERCIER),
    (Param::C12, 129e9, MERCIER),
    (Param::C44, 35e9, MERCIER),
    (Param::A0, 3.015, BHATTACHARYA),
    (Param::A, 2.889, BHATTACHARYA),
    (Param::B, 4.120, BHATTACHARYA),
    (Param::C, 4.622, BHATTACHARYA),
    (Param::Beta, 96.8, BHATTACHARYA),
];

impl Alloy {
    pub fn name(self) -> &'static str {
        match self {
            Self::CuAlNi | Self::CuAlNiUpperBound => "CuAlNi",
            Self::NiTi => "NiTi",
        }
    }

    fn datum(self, param: Param) -> Option<(f64, Source)> {
        self.data().rfind(|datum| datum.0 == param).map(|(_, value, source)| (value, source))
    }

    pub fn value(self, param: Param) -> Option<f64> {
        self.datum(param).map(|(value, _)| value)
    }

    /// A later entry overrides an earlier one.
    fn data(self) -> impl DoubleEndedIterator<Item = Datum> {
        let (first, then) = match self {
            Self::CuAlNi => (CUALNI, &[][..]),
            Self::CuAlNiUpperBound => (CUALNI, UPPER_BOUND),
            Self::NiTi => (NITI, &[][..]),
        };
        first.iter().chain(then).copied()
    }
}

impl Settings {
    pub fn load_alloy(&mut self, alloy: Alloy) -> Result<(), String> {
        let (mut changes, mut physical) = (vec![(Param::ModulusRatio, 1.0)], [0.0; 3]);
        for (param, value, _) in alloy.data() {
            match Param::SCALED.iter().position(|scaled| *scaled == param) {
                Some(index) => physical[index] = value,
                None => changes.push((param, value)),
            }
        }
        (self.options.alloy, self.options.units) = (alloy, UnitSystem::Physical);
        self.options.symmetry =
            if alloy == Alloy::NiTi { Symmetry::Cubic } else { Symmetry::Isotropic };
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

    /// The source of the alloy's value, if `param` has that value.
    pub(super) fn source_in(&self, alloy: Alloy, param: Param) -> Option<Source> {
        alloy.datum(param).filter(|(value, _)| self.is_near(param, *value)).map(|datum| datum.1)
    }

    /// Whether it has the value of the last built-in alloy.
    pub fn is_built_in(&self, param: Param) -> bool {
        self.source_in(self.options.alloy, param).is_some()
    }

    pub fn has_built_in_cell(&self) -> bool {
        self.cell().is_some()
            && [Param::A0, Param::A, Param::B, Param::C]
                .into_iter()
                .all(|param| self.is_built_in(param))
    }

    pub(super) fn in_si(&self, param: Param) -> f64 {
        self.case.get(param) * param.measure(&self.units().in_si()).scale()
    }

    fn has_printed_threshold(&self) -> bool {
        let paper = Case::default().units(true).threshold().scale();
        self.is_near(Param::Threshold, PRINTED_THRESHOLD * paper)
    }

    /// Links may have been rounded to four digits.
    pub(super) fn is_near(&self, param: Param, known: f64) -> bool {
        (self.in_si(param) / known - 1.0).abs() < 2e-3
    }

    /// Where the current value of `param` comes from, given whether a listed interface is in use.
    pub fn source_of(&self, param: Param, has_interface: bool) -> &'static str {
        let value = self.in_si(param);
        let datum = self.options.alloy.datum(param);
        match (datum.filter(|(known, _)| (value / known - 1.0).abs() < 1e-6), param) {
            (Some((_, Source::Cited(source))), _) => source,
            (Some((_, Source::Unknown)), _) => "assumed",
            (_, Param::Lambda | Param::Alpha | Param::G2) if has_interface => {
                "computed from the lattice"
            }
            (_, Param::Modulus) if self.has_elastic_modulus() => {
                "scaled to an earlier elastic value"
            }
            (_, Param::Poisson | Param::C11 | Param::C12 | Param::C44) => {
                if value == param.spec().default { "assumed" } else { "as entered" }
            }
            (_, Param::Modulus) => "computed; typing it sets g₂",
            (_, Param::Length | Param::CellAlpha | Param::CellBeta | Param::CellGamma) => "",
            _ if param.spec().role == Role::Lattice => "as entered",
            (_, Param::TwinningStress | Param::TwinningStrain) if value == param.spec().default => {
                "CuAlNi’s: Novak et al. 2006"
            }
            (_, Param::TwinningStress | Param::TwinningStrain) => "as entered",
            (_, Param::Threshold)
                if self.is_from_a_cycle(param) && !self.has_printed_threshold() =>
            {
                "inferred from the paper’s text"
            }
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
        assert_eq!(Param::SCALED.map(|param| settings.source_of(param, true)), ["assumed"; 3]);
        assert_eq!(settings.source_of(Param::Beta, true), "Bhattacharya 1999");
        settings.enter(Param::Beta, "97").unwrap();
        assert_eq!(settings.source_of(Param::Beta, false), "as entered");
    }
}
