//! Turns the solver's dimensionless values into the units on screen.

use crate::format;
use twin_branching_solver::Material;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimension {
    Length,
    EnergyPerArea,
    EnergyPerVolume,
    Stress,
}

impl Dimension {
    /// The units that are shown, with their sizes in SI, smallest first.
    fn units(self) -> &'static [(&'static str, f64)] {
        match self {
            Self::Length => &[("nm", 1e-9), ("µm", 1e-6), ("mm", 1e-3)],
            Self::EnergyPerArea => {
                &[("µJ/m²", 1e-6), ("mJ/m²", 1e-3), ("J/m²", 1.0), ("kJ/m²", 1e3)]
            }
            Self::EnergyPerVolume => {
                &[("J/m³", 1.0), ("kJ/m³", 1e3), ("MJ/m³", 1e6), ("GJ/m³", 1e9)]
            }
            Self::Stress => &[("Pa", 1.0), ("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9)],
        }
    }

    /// Those that can be typed too.
    pub fn all_units(self) -> impl Iterator<Item = &'static (&'static str, f64)> {
        let others = match self {
            Self::Length => &[("m", 1.0), ("cm", 1e-2), ("Å", 1e-10), ("pm", 1e-12)],
            Self::EnergyPerArea => &[("N/m", 1.0)][..],
            Self::EnergyPerVolume => Self::Stress.units(),
            Self::Stress => Self::EnergyPerVolume.units(),
        };
        self.units().iter().chain(others)
    }

    /// A unit as it was typed, with its proper name and its size in SI.
    pub fn unit_named(self, typed: &str) -> Result<(&'static str, f64), String> {
        let spelling = |unit: &str| match unit {
            "\u{212b}" | "A\u{30a}" | "A" | "angstrom" | "Angstrom" => "Å".into(),
            _ => unit
                .replace(['µ', 'μ'], "u")
                .replace('²', "2")
                .replace('³', "3")
                .replace(['^', ' '], ""),
        };
        let found = self.all_units().find(|(name, _)| spelling(name) == spelling(typed));
        found.copied().ok_or_else(|| {
            let names: Vec<_> = self.units().iter().map(|unit| unit.0).collect();
            format!("the unit {} is not one of {}", format::quoted(typed), names.join(", "))
        })
    }
}

/// What a stored value of 1 means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    /// One of this unit, which may be empty.
    Plain(&'static str),
    /// This much in SI.
    Physical(Dimension, f64),
}

/// A value on screen is the stored one times `factor`.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub factor: f64,
    pub label: String,
}

impl Measure {
    pub const NUMBER: Self = Self::Plain("");
    pub const METRES: Self = Self::Physical(Dimension::Length, 1.0);

    pub fn scale(self) -> f64 {
        match self {
            Self::Plain(_) => 1.0,
            Self::Physical(_, scale) => scale,
        }
    }

    /// What a stored value is multiplied by to be in a typed unit.
    pub fn factor_for(self, typed: &str) -> Result<f64, String> {
        match self {
            Self::Physical(dimension, scale) => Ok(scale / dimension.unit_named(typed)?.1),
            Self::Plain("Å") => Ok(1e-10 / Dimension::Length.unit_named(typed)?.1),
            Self::Plain("°") if matches!(typed, "°" | "º" | "deg") => Ok(1.0),
            Self::Plain(label) if label == typed => Ok(1.0),
            Self::Plain(_) => {
                Err(format!("{} after the number is not understood", format::quoted(typed)))
            }
        }
    }

    /// The unit that suits values of this size.
    pub fn unit(self, magnitude: f64) -> Unit {
        match self {
            Self::Plain(label) => Unit { factor: 1.0, label: label.into() },
            Self::Physical(dimension, scale) => {
                let units = dimension.units();
                // These two are customary for fractions too, as in γ = 0.1 J/m².
                let least = |label| if matches!(label, "J/m²" | "MPa") { 0.05 } else { 0.9995 };
                let size = if magnitude == 0.0 { scale } else { magnitude.abs() * scale };
                let (label, unit) =
                    units.iter().rfind(|unit| size >= least(unit.0) * unit.1).unwrap_or(&units[0]);
                Unit { factor: scale / unit, label: (*label).into() }
            }
        }
    }

    /// With no trailing zeros, in the unit of the value 1, and without the model's own units.
    pub fn short(self, value: f64) -> String {
        let unit = self.unit(1.0);
        let number = format::exact(format::rounded(value * unit.factor, 3));
        if matches!(self, Self::Plain(_)) {
            number
        } else {
            format!("{number}\u{a0}{}", unit.label)
        }
    }

    pub fn show(self, value: f64) -> String {
        match self {
            // Neither zero nor plain SI has a size to choose a unit by, and zero needs none.
            Self::Physical(_, 1.0) if value == 0.0 => "0".into(),
            _ => self.show_like(value, value),
        }
    }

    /// In the unit that suits another value, so that the two can be compared.
    pub fn show_like(self, value: f64, other: f64) -> String {
        let unit = self.unit(other);
        let gap = if matches!(&*unit.label, "" | "°") {
            ""
        } else if unit.label == "A" {
            "\u{a0}×\u{a0}"
        } else {
            "\u{a0}"
        };
        format!("{}{gap}{}", format::readable(value * unit.factor), unit.label)
    }
}

/// The measure of each kind of quantity in the model.
#[derive(Clone, Copy)]
pub struct Units {
    pub material: Material,
    pub max_length: f64,
    pub physical: bool,
}

impl Units {
    fn measure(&self, plain: &'static str, dimension: Dimension, scale: f64) -> Measure {
        if self.physical { Measure::Physical(dimension, scale) } else { Measure::Plain(plain) }
    }

    pub fn in_si(self) -> Self {
        Self { physical: true, ..self }
    }

    pub fn length(&self) -> Measure {
        self.measure("L_{max}", Dimension::Length, self.max_length)
    }

    pub fn energy(&self) -> Measure {
        self.measure(
            "AL_{max}",
            Dimension::EnergyPerArea,
            self.material.branching_modulus() * self.max_length,
        )
    }

    pub fn energy_density(&self) -> Measure {
        self.measure("A", Dimension::EnergyPerVolume, self.material.branching_modulus())
    }

    pub fn boundary_energy(&self) -> Measure {
        self.measure(
            "",
            Dimension::EnergyPerArea,
            self.material.boundary_energy_scale(self.max_length),
        )
    }

    pub fn threshold(&self) -> Measure {
        self.measure("", Dimension::Stress, self.material.threshold_scale())
    }
}
