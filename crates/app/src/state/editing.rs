//! Shows a parameter in its field, and checks and applies what is typed there.

use super::{Case, Memory, Param, Role, Settings, View};
use crate::{
    format, number,
    units::{Unit, Units},
};

/// Enough to hide rounding in a unit conversion, and few enough for a readable link.
const CONVERTED_DIGITS: usize = 9;

impl Settings {
    /// The unit beside a field, which a number typed alone is in.
    pub fn unit_of(&self, param: Param) -> Unit {
        self.options.display.field_units.of(param, param.measure(&self.units()))
    }

    pub fn text_of(&self, param: Param) -> String {
        format::editable(self.case.get(param) * self.unit_of(param).factor)
    }

    /// For example "γ̄ = 1e-3".
    pub fn describe(&self, param: Param) -> String {
        let text = format!(
            "{} = {} {}",
            param.symbol(self.options.physical()),
            self.text_of(param),
            self.unit_of(param).label
        );
        text.trim_end().into()
    }

    /// After an error nothing has changed.
    pub fn enter(&mut self, param: Param, text: &str) -> Result<(), String> {
        let (number, typed_unit) = number::parse(text)?;
        let (factor, units) = match typed_unit {
            "" => (self.unit_of(param).factor, self.units()),
            _ => {
                (param.measure(&self.units().in_si()).factor_for(typed_unit)?, self.units().in_si())
            }
        };
        let value =
            if factor == 1.0 { number } else { format::rounded(number / factor, CONVERTED_DIGITS) };
        check(param, value, &units)?;
        self.set(param, value)?;
        self.options.display.field_units.adopt(param, param.measure(&units), typed_unit);
        Ok(())
    }

    /// In physical units a change of material keeps γ, Γ and r̂; otherwise it keeps γ̄, Γ̄ and r̄.
    pub fn set(&mut self, param: Param, value: f64) -> Result<(), String> {
        if matches!(param, Param::C11 | Param::C12 | Param::C44) {
            self.check_stiffness(param, value)?;
        }
        let memory = Memory::of(&self.case);
        let change = match param {
            Param::Modulus => {
                (Param::G2, self.case.get(Param::G2) * value / self.case.get(Param::Modulus))
            }
            _ => (param, value),
        };
        if self.options.physical() && change.0.spec().role == Role::Material {
            // Only the Alloy view shows what was rescaled, and a new L_max is the same material.
            let may_rescale = self.options.view == View::Alloy && param != Param::MaxLength;
            let mut borrowed = Param::SCALED.to_vec();
            borrowed.retain(|scaled| may_rescale && self.is_borrowed(*scaled));
            self.change_material(&[change], &borrowed)?;
        } else {
            self.case.put(change.0, check(change.0, change.1, &self.units())?);
        }
        if param.spec().role == Role::Lattice {
            self.follow_cell();
        } else if matches!(param, Param::Temperature | Param::Load) {
            memory.follow(&mut self.case);
        }
        Ok(())
    }

    /// Keeps γ, Γ and r̂. One of `may_rescale` that would leave the solver's range keeps its
    /// dimensionless value instead, which makes it an estimate, and is returned.
    pub(super) fn change_material(
        &mut self,
        changes: &[(Param, f64)],
        may_rescale: &[Param],
    ) -> Result<Vec<Param>, String> {
        let mut changed = self.case.clone();
        for &(param, value) in changes {
            changed.put(param, check(param, value, &self.case.units(true))?);
        }
        let (mut rescaled, mut physical) = (Vec::new(), self.case.physical_values());
        for (index, param) in Param::SCALED.into_iter().enumerate() {
            let kept = physical[index] / param.measure(&changed.units(true)).scale();
            if !param.spec().range.contains(kept) && may_rescale.contains(&param) {
                physical[index] = changed.physical_values()[index];
                rescaled.push(param);
            }
        }
        self.case = changed.with_material(&[], physical)?;
        rescaled.iter().for_each(|param| self.note_estimate(*param));
        Ok(rescaled)
    }
}

impl Case {
    /// γ, Γ and r̂ in SI.
    pub fn physical_values(&self) -> [f64; 3] {
        Param::SCALED.map(|param| self.get(param) * param.measure(&self.units(true)).scale())
    }

    /// This case after `changes`, with γ, Γ and r̂ at the given values.
    pub fn with_material(
        &self,
        changes: &[(Param, f64)],
        physical_values: [f64; 3],
    ) -> Result<Self, String> {
        let mut case = self.clone();
        for &(param, value) in changes {
            case.put(param, check(param, value, &self.units(true))?);
        }
        let units = case.units(true);
        for (param, physical) in Param::SCALED.into_iter().zip(physical_values) {
            let value = format::rounded(physical / param.measure(&units).scale(), CONVERTED_DIGITS);
            case.put(param, check(param, value, &units)?);
        }
        Ok(case)
    }
}

/// Says which value is out of range, and by how much.
fn check(param: Param, value: f64, units: &Units) -> Result<f64, String> {
    let range = param.spec().range;
    if range.contains(value) {
        return Ok(value);
    }
    if !value.is_finite() {
        return Err("the number is too large".into());
    }
    let measure = param.measure(units);
    let show = |value: f64| {
        let unit = measure.unit(value);
        format!("{} {}", format::exact(format::rounded(value * unit.factor, 6)), unit.label)
            .trim_end()
            .to_owned()
    };
    let symbol = format::plain(param.symbol(units.physical));
    let zero = if range.allows_zero { "0 or " } else { "" };
    let allowed = format!("{symbol} must be {zero}from {} to {}", show(range.min), show(range.max));
    let excess = (value / range.max).max(range.min / value);
    if !(units.physical && Param::SCALED.contains(&param) && value > 0.0 && excess.is_finite()) {
        return Err(format!("{allowed}, not {}", show(value)));
    }
    let (side, limit) = if value > range.max { ("above", range.max) } else { ("below", range.min) };
    Err(format!(
        "{symbol} = {} would mean {} = {}, a factor of {} {side} the solver’s limit of {}. With these constants {allowed}",
        measure.show(value),
        param.symbol(false),
        format::readable(value),
        format::readable(excess),
        format::exact(limit),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::UnitSystem;

    fn physical() -> Settings {
        let mut settings = Settings::default();
        settings.options.units = UnitSystem::Physical;
        settings
    }

    #[test]
    fn physical_inputs_give_the_papers_numbers() {
        let mut settings = physical();
        for (param, text) in [
            (Param::BoundaryEnergy, "0,1 J/m2"),
            (Param::MisfitEnergy, "3"),
            (Param::Threshold, "4 MPa"),
        ] {
            settings.enter(param, text).unwrap();
        }
        assert_eq!(settings.describe(Param::Modulus), "A = 8.701 MJ/m³");
        assert_eq!(
            Param::SCALED.map(|param| format::rounded(settings.case.get(param), 3)),
            [1.02e-3, 0.345, 0.207]
        );

        settings.enter(Param::MaxLength, "5 mm").unwrap();
        assert_eq!(format::rounded(settings.case.get(Param::BoundaryEnergy), 2), 4.1e-6);
        assert_eq!(settings.describe(Param::BoundaryEnergy), "γ = 0.1 J/m²");
    }

    #[test]
    fn a_unit_changes_only_when_another_is_typed() {
        let mut settings = physical();
        for (text, shown) in [
            ("0.001", "1e-3 J/m²"),
            ("0.002", "2e-3 J/m²"),
            ("5 mJ/m2", "5 mJ/m²"),
            ("2000", "2000 mJ/m²"),
        ] {
            settings.enter(Param::BoundaryEnergy, text).unwrap();
            assert_eq!(settings.describe(Param::BoundaryEnergy), format!("γ = {shown}"));
        }
    }

    #[test]
    fn a_can_be_typed_and_follows_the_slope_factor() {
        let mut settings = physical();
        settings.enter(Param::Modulus, "9").unwrap();
        settings.enter(Param::Factor, "1").unwrap();
        assert_eq!(settings.text_of(Param::Modulus), "4");
    }

    #[test]
    fn lengths_take_units_in_either_system() {
        for (mut settings, text) in [
            (Settings::default(), "10 um"),
            (physical(), "10μm"),
            (physical(), "10"),
            (physical(), "0.01 mm"),
        ] {
            settings.enter(Param::Length, text).unwrap();
            assert_eq!(settings.case.length(), 0.5, "{text}");
        }
    }

    #[test]
    fn lattice_parameters_take_any_length() {
        for text in ["3.015", "3.015 Å", "0.3015 nm", "301.5 pm", "3.015 \u{212b}"] {
            let mut settings = physical();
            settings.enter(Param::A0, text).unwrap();
            assert_eq!(settings.case.get(Param::A0), 3.015, "{text}");
        }
    }

    #[test]
    fn refusals_name_the_cause_and_change_nothing() {
        let cases = [
            (Param::MaxLength, "10 nm", "γ̄ = 2.00, a factor of 2.00 above the solver’s limit of 1"),
            (Param::MisfitEnergy, "0.00001", "below the solver’s limit of 0.01"),
            (Param::Threshold, "-1", "r̂ must be 0 or from"),
            (Param::Length, "3 MPa", "“MPa” is not one of nm, µm, mm"),
            (Param::Lambda, "0.5 m", "“m” after the number"),
            (Param::Alpha, "2", "α must be from 0.01 to 1, not 2"),
            (Param::ShearModulus, "1e308", "too large"),
        ];
        for (param, text, cause) in cases {
            let mut settings = physical();
            let message = settings.enter(param, text).unwrap_err();
            assert!(message.contains(cause), "{message}");
            assert_eq!(settings, physical());
        }
    }
}
