//! The unit beside each field. It never follows the value, or a correction would be misread.

use super::{Case, Param};
use crate::units::{Dimension, Measure, Unit};

/// For each parameter, the place of the unit that was asked for among its dimension's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldUnits([Option<u8>; Param::ALL.len()]);

impl Default for FieldUnits {
    fn default() -> Self {
        Self([None; Param::ALL.len()])
    }
}

impl FieldUnits {
    /// For a page that is just opening.
    pub fn suited_to(case: &Case) -> Self {
        let mut units = Self::default();
        let length = case.units(true).length();
        for param in [
            Param::Length,
            Param::MaxLength,
            Param::Spacing,
            Param::NeedleSpacing,
            Param::NeedleLength,
        ] {
            units.adopt(param, length, &length.unit(1.0).label);
        }
        units
    }

    /// Keeps a unit that the user has typed.
    pub fn adopt(&mut self, param: Param, measure: Measure, typed: &str) {
        if let Measure::Physical(dimension, _) = measure
            && let Ok(unit) = dimension.unit_named(typed)
        {
            let place = dimension.all_units().position(|known| *known == unit);
            self.0[param as usize] = place.map(|place| place as u8);
        }
    }

    pub fn of(&self, param: Param, measure: Measure) -> Unit {
        let Measure::Physical(dimension, scale) = measure else { return measure.unit(1.0) };
        let customary = match dimension {
            Dimension::Length => ("µm", 1e-6),
            Dimension::EnergyPerArea => ("J/m²", 1.0),
            Dimension::EnergyPerVolume => ("MJ/m³", 1e6),
            Dimension::Stress
                if matches!(param, Param::ShearModulus | Param::C11 | Param::C12 | Param::C44) =>
            {
                ("GPa", 1e9)
            }
            Dimension::Stress => ("MPa", 1e6),
        };
        let asked =
            self.0[param as usize].and_then(|place| dimension.all_units().nth(place.into()));
        let (label, size) = *asked.unwrap_or(&customary);
        Unit { factor: scale / size, label: label.into() }
    }
}
