//! Which constants are not known for the alloy on show, so that no number is quoted without that.

use super::{Alloy, Param, Settings, View, alloy::Source, presets::CYCLES};
use crate::format::{exact, listed, rounded};

/// Why a constant is not a measured value of this alloy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Assumption {
    /// It belongs to a built-in alloy, and this is another.
    Inherited(Alloy),
    /// It belongs to this built-in alloy, but we have no source for it.
    Unsourced,
    /// The page worked it out from a rule of thumb.
    Estimated,
}

/// Those that an alloy needs beside its cell.
const CONSTANTS: [Param; 5] = [
    Param::BoundaryEnergy,
    Param::MisfitEnergy,
    Param::Threshold,
    Param::ShearModulus,
    Param::Entropy,
];

/// The assumed constants, grouped by the reason.
pub struct Assumptions(Vec<(Assumption, Vec<Param>)>);

impl Assumptions {
    pub fn of(&self, param: Param) -> Option<Assumption> {
        self.0.iter().find(|(_, params)| params.contains(&param)).map(|group| group.0)
    }

    pub fn groups(&self) -> &[(Assumption, Vec<Param>)] {
        &self.0
    }

    /// A sentence for each reason, on those of the constants that `matter`.
    pub fn sentences(&self, matter: impl Fn(Param) -> bool) -> Vec<String> {
        let sentence = |(assumption, params): &(Assumption, Vec<Param>)| {
            let symbols: Vec<_> =
                params.iter().filter(|param| matter(**param)).map(|p| p.symbol(true)).collect();
            let subject = listed(&symbols) + if symbols.len() == 1 { " is" } else { " are" };
            (!symbols.is_empty()).then(|| match assumption {
                Assumption::Inherited(alloy) => {
                    format!("{subject} {}’s, and only assumed for this alloy.", alloy.name())
                }
                Assumption::Unsourced => format!("{subject} assumed, with no source."),
                Assumption::Estimated => format!("{subject} estimated, and not measured."),
            })
        };
        self.0.iter().filter_map(sentence).collect()
    }
}

impl Param {
    /// Where an estimate of γ, Γ or r̂ is noted, in SI. The constant counts as estimated for as long
    /// as it has that value, whatever else changes.
    fn estimate(self) -> Option<Self> {
        match self {
            Self::BoundaryEnergy => Some(Self::BoundaryEstimate),
            Self::MisfitEnergy => Some(Self::MisfitEstimate),
            Self::Threshold => Some(Self::ThresholdEstimate),
            _ => None,
        }
    }
}

impl Settings {
    /// `uses_cell` is [`Self::uses_cell`], which is slow, and which callers often have at hand.
    pub fn assumptions(&self, uses_cell: bool) -> Assumptions {
        let is_built_in = uses_cell && self.has_built_in_cell();
        let mut groups: Vec<(Assumption, Vec<Param>)> = Vec::new();
        let mut constants = CONSTANTS.to_vec();
        if self.has_elastic_modulus() || self.options.view == View::Strain {
            // The stiffness then stands in the place of μ, or includes it.
            constants.retain(|param| *param != Param::ShearModulus);
            constants.extend(self.options.symmetry.params());
        }
        for param in constants {
            let Some(assumption) = self.assumption(param, is_built_in) else { continue };
            match groups.iter_mut().find(|group| group.0 == assumption) {
                Some((_, params)) => params.push(param),
                None => groups.push((assumption, vec![param])),
            }
        }
        Assumptions(groups)
    }

    /// `is_built_in` tells whether the cell and its interface are the last built-in alloy's.
    fn assumption(&self, param: Param, is_built_in: bool) -> Option<Assumption> {
        let alloy = self.options.alloy;
        if matches!(param, Param::Poisson | Param::C11 | Param::C12 | Param::C44) {
            let is_default = self.case.get(param) == param.spec().default;
            let inherited = self.inherited_stiffness(param).map(Assumption::Inherited);
            return inherited.or(is_default.then_some(Assumption::Unsourced));
        }
        match self.source_in(alloy, param) {
            Some(_) if !is_built_in => return Some(Assumption::Inherited(alloy)),
            Some(source) => return (source == Source::Unknown).then_some(Assumption::Unsourced),
            None => {}
        }
        let is_cualnis = self.source_in(Alloy::CuAlNi, param).is_some()
            || self.is_from_a_cycle(param)
            || (param == Param::Threshold && self.rests_on_example_test());
        if is_cualnis {
            let is_cualni = is_built_in && alloy != Alloy::NiTi;
            return (!is_cualni).then_some(Assumption::Inherited(Alloy::CuAlNi));
        }
        let estimate = self.case.get(param.estimate()?);
        self.is_near(param, estimate).then_some(Assumption::Estimated)
    }

    /// Whether the page put the value there, so that changing it takes nothing of the user's away.
    pub(super) fn is_borrowed(&self, param: Param) -> bool {
        self.assumption(param, false).is_some()
    }

    /// The page opens on one of the paper's cycles, whose rounded γ̄, Γ̄ and r̄ are not quite its γ, Γ and r̂.
    pub(super) fn is_from_a_cycle(&self, param: Param) -> bool {
        let Some(index) = Param::SCALED.iter().position(|scaled| *scaled == param) else {
            return false;
        };
        CYCLES.iter().any(|cycle| self.is_near(param, cycle.case().physical_values()[index]))
    }

    /// Whether the twinning stress or strain is still the example's, which is CuAlNi's.
    pub fn has_example_test(&self) -> bool {
        let test = [Param::TwinningStress, Param::TwinningStrain];
        test.into_iter().any(|param| self.case.get(param) == param.spec().default)
    }

    /// Whether r̂ is σε, with at least one of the two from the example.
    fn rests_on_example_test(&self) -> bool {
        let test = [Param::TwinningStress, Param::TwinningStrain];
        let [example, entered] =
            [test.map(|param| param.spec().default), test.map(|param| self.case.get(param))];
        let is_product =
            |[stress, strain]: [f64; 2]| self.is_near(Param::Threshold, stress * strain);
        is_product(example) || (self.has_example_test() && is_product(entered))
    }

    /// Notes the present value of γ, Γ or r̂ as an estimate.
    pub(super) fn note_estimate(&mut self, param: Param) {
        if let Some(note) = param.estimate() {
            self.case.put(note, rounded(self.in_si(param), 6));
        }
    }

    /// A link that sets γ̄, Γ̄ or r̄ to `value`, and notes it as an estimate.
    pub fn estimate_link(&self, param: Param, value: f64) -> String {
        let in_si = value * param.measure(&self.units().in_si()).scale();
        let pairs = [(Some(param), rounded(value, 9)), (param.estimate(), rounded(in_si, 6))];
        let pair = |(param, value): (Option<Param>, f64)| {
            Some(format!("{}={}", param?.spec().key, exact(value)))
        };
        pairs.into_iter().filter_map(pair).collect::<Vec<_>>().join("&")
    }
}
