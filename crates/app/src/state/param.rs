//! Every number that can be set. Its slider, field, link key and validation come from here.

use crate::{
    format,
    units::{Dimension, Measure, Units},
};
use twin_branching_solver::limits::{self, Limit};

pub struct Spec {
    /// In links and `data-` attributes.
    pub key: &'static str,
    /// Dimensionless, then physical.
    pub symbols: [&'static str; 2],
    pub name: &'static str,
    pub range: Range,
    /// What a link of version 1 means by leaving the key out, so it can never change.
    pub default: f64,
    pub role: Role,
}

/// What a change of the number affects.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It enters the equations.
    Model,
    /// It sets the physical units, so changing it rescales γ̄, Γ̄ and r̄.
    Material,
    /// It follows from others, and is not stored.
    Derived,
    /// It describes the crystal's cells.
    Lattice,
    /// It belongs to one figure or form, and to no solution.
    Figure,
}

#[derive(Clone, Copy)]
pub struct Range {
    pub min: f64,
    pub max: f64,
    pub allows_zero: bool,
    logarithmic: bool,
}

const fn linear(min: f64, max: f64) -> Range {
    Range { min, max, allows_zero: false, logarithmic: false }
}

const fn within(limit: Limit) -> Range {
    Range { allows_zero: limit.allows_zero, ..linear(limit.min, limit.max) }
}

const fn log(range: Range) -> Range {
    Range { logarithmic: true, ..range }
}

macro_rules! params {
    ($($role:ident { $($param:ident: $key:literal, $symbols:expr, $name:literal, $range:expr, $default:expr;)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Param { $($($param,)*)* }

        impl Param {
            pub const ALL: &[Self] = &[$($(Self::$param,)*)*];

            pub fn spec(self) -> &'static Spec {
                const SPECS: &[Spec] = &[$($(
                    Spec { key: $key, symbols: $symbols, name: $name, range: $range, default: $default, role: Role::$role },
                )*)*];
                &SPECS[self as usize]
            }
        }
    };
}

// The defaults are the paper's CuAlNi. Keys differ by case: `gamma` is γ̄ and `Gamma` is Γ̄.
params! {
    Model {
        BoundaryEnergy: "gamma", ["γ̄", "γ"], "boundary energy", log(within(limits::GAMMA)), 1e-3;
        MisfitEnergy: "Gamma", ["Γ̄", "Γ"], "misfit energy", log(within(limits::BIG_GAMMA)), 0.35;
        Threshold: "r", ["r̄", "r̂"], "friction", log(within(limits::THRESHOLD)), 0.0105;
        Length: "L", ["L"; 2], "length", within(limits::LENGTH), 1.0;
        Rate: "rate", ["η̄"; 2], "loading rate", log(within(limits::RATE)), 0.1;
        Incline: "incline", ["θ"; 2], "surface angle", linear(0.0, 60.0), 30.0;
    }
    Material {
        MaxLength: "Lmax", ["L_{max}"; 2], "greatest length", linear(1e-8, 1.0), 2e-5;
        ShearModulus: "mu", ["μ"; 2], "shear modulus", linear(1e8, 1e13), 7e10;
        Lambda: "lambda", ["λ"; 2], "variant fraction", within(limits::LAMBDA), 0.6992;
        Alpha: "alpha", ["α"; 2], "sine of twin angle", within(limits::ALPHA), 0.5642;
        G2: "g2", ["g₂"; 2], "squared twinning shear", linear(1e-8, 100.0), 0.03648;
        Factor: "factor", ["κ"; 2], "slope factor in A", within(limits::SLOPE_FACTOR), 2.0 / 3.0;
        // It is 1 unless A was taken from full elasticity.
        ModulusRatio: "Aratio", ["A/A₀"; 2], "A over the paper’s formula", log(linear(1e-3, 1e5)), 1.0;
    }
    Derived {
        Modulus: "A", ["A"; 2], "branching modulus", linear(1e-6, 1e15), 0.0;
        NeedleLength: "needle", ["ℓ"; 2], "needle length", Range { allows_zero: true, ..log(linear(1e-2, 1.0)) }, 0.0;
    }
    Lattice {
        A0: "a0", ["a₀"; 2], "austenite", linear(0.1, 1000.0), 5.836;
        A: "a", ["a"; 2], "martensite", linear(0.1, 1000.0), 4.382;
        B: "b", ["b"; 2], "martensite", linear(0.1, 1000.0), 5.356;
        C: "c", ["c"; 2], "martensite", linear(0.1, 1000.0), 4.222;
        Beta: "beta", ["β"; 2], "monoclinic angle", within(limits::MONOCLINIC_ANGLE), 96.8;
        CellAlpha: "cellAlpha", ["∠α"; 2], "between b and c", linear(10.0, 170.0), 90.0;
        CellBeta: "cellBeta", ["∠β"; 2], "between a and c", linear(10.0, 170.0), 90.0;
        CellGamma: "cellGamma", ["∠γ"; 2], "between a and b", linear(10.0, 170.0), 90.0;
        Correspondence: "correspondence", ["rank"; 2], "rank of the correspondence", linear(1.0, 20.0), 1.0;
        U11: "U11", ["U₁₁"; 2], "stretch", within(limits::PRINCIPAL_STRETCH), 1.0425;
        U22: "U22", ["U₂₂"; 2], "stretch", within(limits::PRINCIPAL_STRETCH), 0.9178;
        U33: "U33", ["U₃₃"; 2], "stretch", within(limits::PRINCIPAL_STRETCH), 1.0425;
        U23: "U23", ["U₂₃"; 2], "shear", linear(-1.0, 1.0), 0.0;
        U13: "U13", ["U₁₃"; 2], "shear", linear(-1.0, 1.0), 0.0194;
        U12: "U12", ["U₁₂"; 2], "shear", linear(-1.0, 1.0), 0.0;
    }
    Figure {
        // Zero is 1, unless an alloy's twins would then be too fine to see.
        Zoom: "zoom", ["zoom"; 2], "magnification", Range { allows_zero: true, ..linear(1.0, 1e10) }, 0.0;
        TwinningStress: "twinStress", ["σ"; 2], "twinning stress", linear(1.0, 1e11), 2.5e7;
        TwinningStrain: "twinStrain", ["ε"; 2], "twinning strain", linear(1e-6, 1.0), 0.05;
        Entropy: "entropy", ["Δs"; 2], "entropy of transformation", linear(1e-3, 100.0), 0.2;
        BoundaryEstimate: "gammaEstimate", ["γ"; 2], "estimate of γ", linear(0.0, 1e30), 0.0;
        MisfitEstimate: "GammaEstimate", ["Γ"; 2], "estimate of Γ", linear(0.0, 1e30), 0.0;
        ThresholdEstimate: "rEstimate", ["r̂"; 2], "estimate of r̂", linear(0.0, 1e30), 0.0;
        Fraction: "fraction", ["λ"; 2], "share of the light variant", linear(0.0, 1.0), 1.0;
        Period: "period", ["h"; 2], "twin spacing", linear(0.04, 0.5), 0.25;
        Spacing: "h", ["h"; 2], "twin spacing", log(linear(1e-5, 10.0)), 0.025;
        NeedleSpacing: "h0", ["h_{0}"; 2], "twin spacing", log(within(limits::NEEDLE_SPACING)), 0.174;
        // By default, both forms of the stiffness are the same isotropic one.
        Poisson: "nu", ["ν"; 2], "Poisson’s ratio", within(limits::POISSON), 0.3;
        C11: "c11", ["C₁₁"; 2], "stiffness", linear(1e8, 1e13), 2.45e11;
        C12: "c12", ["C₁₂"; 2], "stiffness", linear(-1e13, 1e13), 1.05e11;
        C44: "c44", ["C₄₄"; 2], "stiffness", linear(1e8, 1e13), 7e10;
        Relaxed: "relax", ["steps"; 2], "steps of descent", linear(0.0, 150.0), 0.0;
        Temperature: "temperature", ["T"; 2], "temperature", linear(0.0, 60.0), 60.0;
        Load: "push", ["P"; 2], "push", linear(-1.0, 1.0), 0.0;
        Bias: "bias", ["bias"; 2], "surplus of the light variant", linear(-1.0, 1.0), 0.0;
        Size: "crystal", ["L"; 2], "length of the crystal", log(linear(1e-6, 1e-2)), 1e-5;
        Slenderness: "slender", ["ℓ/h"; 2], "length of the cell", linear(2.0, 8.0), 2.5;
        Roll: "roll", ["ϑ"; 2], "turn of the wheel", linear(0.0, 1.0), 0.4;
    }
}

impl Param {
    /// The three that are a physical value divided by a scale of the material.
    pub const SCALED: [Self; 3] = [Self::BoundaryEnergy, Self::MisfitEnergy, Self::Threshold];

    pub fn named(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|param| param.spec().key == key)
    }

    pub fn symbol(self, physical: bool) -> &'static str {
        self.spec().symbols[usize::from(physical)]
    }

    /// Whether a ghost remembers it.
    pub fn shapes_curves(self) -> bool {
        matches!(self.spec().role, Role::Model | Role::Material)
    }

    pub fn measure(self, units: &Units) -> Measure {
        match self {
            Self::BoundaryEnergy => units.boundary_energy(),
            Self::MisfitEnergy if units.physical => units.energy_density(),
            Self::Threshold => units.threshold(),
            Self::Length | Self::Spacing | Self::NeedleSpacing | Self::NeedleLength
                if units.physical =>
            {
                units.length()
            }
            Self::MaxLength | Self::Size => Measure::METRES,
            Self::Temperature => Measure::Plain("°C"),
            Self::ShearModulus | Self::TwinningStress | Self::C11 | Self::C12 | Self::C44 => {
                Measure::Physical(Dimension::Stress, 1.0)
            }
            Self::Modulus => Measure::Physical(Dimension::EnergyPerVolume, 1.0),
            Self::Incline | Self::Beta | Self::CellAlpha | Self::CellBeta | Self::CellGamma => {
                Measure::Plain("°")
            }
            Self::Entropy => Measure::Plain("MJ/(m³ K)"),
            Self::A0 | Self::A | Self::B | Self::C => Measure::Plain("Å"),
            _ => Measure::NUMBER,
        }
    }
}

impl Range {
    pub fn contains(self, value: f64) -> bool {
        (self.min..=self.max).contains(&value) || (self.allows_zero && value == 0.0)
    }

    /// A slider's least and greatest position, and its step. A zero is one step below the minimum.
    pub fn track(self) -> [f64; 3] {
        const DECADES_A_STEP: f64 = 0.02;
        if self.logarithmic {
            let zero = if self.allows_zero { DECADES_A_STEP } else { 0.0 };
            [self.min.log10().round() - zero, self.max.log10().round(), DECADES_A_STEP]
        } else {
            [
                self.min,
                self.max,
                if self.max > 10.0 {
                    1.0
                } else if self.min == 1e-3 {
                    self.min
                } else {
                    0.005
                },
            ]
        }
    }

    pub fn position(self, value: f64) -> f64 {
        if self.logarithmic { value.log10().max(self.track()[0]) } else { value }
    }

    pub fn value_at(self, position: f64) -> f64 {
        let value =
            format::rounded(if self.logarithmic { 10f64.powf(position) } else { position }, 3);
        if self.allows_zero && value < self.min { 0.0 } else { value.clamp(self.min, self.max) }
    }
}

#[cfg(test)]
mod tests {
    use super::Param;

    #[test]
    fn sliders_reach_both_ends_and_a_true_zero() {
        let ends = |param: Param| {
            let range = param.spec().range;
            let [low, high, step] = range.track();
            [low, low + step, high].map(|position| range.value_at(position))
        };
        assert_eq!(ends(Param::BoundaryEnergy), [1e-8, 1.05e-8, 1.0]);
        assert_eq!(ends(Param::Threshold), [0.0, 1e-5, 1.0]);
        assert_eq!(ends(Param::Length), [0.01, 0.015, 1.0]);
    }
}
