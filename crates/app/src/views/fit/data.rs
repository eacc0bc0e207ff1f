//! The points to fit: the user's, or a synthetic example.

use crate::{
    format::readable,
    page::{Control, Warning},
    state::{Direction, Extent, Param, Settings},
    units::{Dimension, Measure},
};
use twin_branching_solver::{ClosedForm, SpacingFit};

pub const METRES: Measure = Measure::Physical(Dimension::Length, 1.0);

/// The example is the model itself at the paper's 20 µm, with noise.
const EXAMPLE_LENGTH: f64 = 2e-5;
const EXAMPLE_POINTS: u32 = 24;
const EXAMPLE_NOISE: f64 = 0.07;

/// In metres, with the spacings along the interface.
pub struct Data {
    pub distance: Vec<f64>,
    pub spacing: Vec<f64>,
    /// The domain's, if it is known.
    pub length: Option<f64>,
    pub is_synthetic: bool,
    /// The α that they were divided by, if they were measured across the twins.
    pub divisor: Option<f64>,
}

impl Data {
    pub fn of(settings: &Settings) -> Self {
        let ([distance, mut spacing], length) = match &settings.measurements {
            Some(measured) => (measured.columns(), settings.case.get(Param::MaxLength)),
            None => (example(), EXAMPLE_LENGTH),
        };
        let divisor = (settings.options.direction == Direction::Across)
            .then(|| settings.case.get(Param::Alpha));
        if let Some(alpha) = divisor {
            spacing.iter_mut().for_each(|across| *across /= alpha);
        }
        // A point at the free surface must not fall beyond it by rounding in a change of unit.
        let farthest = distance.iter().copied().fold(0.0, f64::max);
        let length =
            if (farthest / length - 1.0).abs() < 1e-9 { length.max(farthest) } else { length };
        let length = (settings.options.extent == Extent::Known).then_some(length);
        Self { distance, spacing, length, is_synthetic: settings.measurements.is_none(), divisor }
    }

    /// Where the plotted spacings come from, for legends and files.
    pub fn origin(&self) -> String {
        let source = if self.is_synthetic { "synthetic" } else { "measured" };
        match self.divisor {
            Some(alpha) => format!("{source} across the twins ÷ α = {}", readable(alpha)),
            None => source.into(),
        }
    }

    pub fn farthest(&self) -> f64 {
        self.distance.iter().copied().fold(0.0, f64::max)
    }

    pub fn fit(&self) -> Result<SpacingFit, Warning> {
        if let Some(length) = self.length.filter(|length| self.farthest() > *length) {
            let [farthest, length] = [self.farthest(), length].map(|metres| METRES.show(metres));
            let text = format!(
                "No fit yet: a point lies {farthest} from the interface, but the domain is only {length} long. Enter its length as L_{{max}}."
            );
            return Err(
                Warning::new(text).with(Control::link("Fit the length instead", "extent=fitted"))
            );
        }
        SpacingFit::new(&self.distance, &self.spacing, self.length)
            .map_err(|error| Warning::new(format!("No fit: {error}.")))
    }

    pub fn description(&self) -> String {
        let count = self.distance.len();
        if self.is_synthetic {
            let (length, noise) = (METRES.show(EXAMPLE_LENGTH), (100.0 * EXAMPLE_NOISE).round());
            return format!(
                "These {count} points are synthetic, not measured: the model itself, for a domain of {length}, with {noise}% noise. Your own data never leave the browser."
            );
        }
        let nearest = self.distance.iter().copied().fold(f64::INFINITY, f64::min);
        format!(
            "Your {count} points lie from {} to {} from the interface. Each spacing should span one layer of each variant.",
            if nearest > 0.0 { METRES.show(nearest) } else { "0".into() },
            METRES.show(self.farthest())
        )
    }
}

fn example() -> [Vec<f64>; 2] {
    let exact = ClosedForm::new(1e-3, 0.35, 1.0).expect("these are within its limits");
    let mut seed = 20_251_105u64;
    let mut uniform = || {
        seed = seed * 48_271 % 2_147_483_647;
        seed as f64 / 2_147_483_647.0
    };
    let mut columns = [Vec::new(), Vec::new()];
    for index in 0..EXAMPLE_POINTS {
        let share = 0.95 * 400f64.powf(f64::from(index) / f64::from(EXAMPLE_POINTS - 1) - 1.0);
        // The sum of twelve uniform numbers is nearly normal.
        let normal = (0..12).map(|_| uniform()).sum::<f64>() - 6.0;
        columns[0].push(EXAMPLE_LENGTH * share);
        columns[1]
            .push(EXAMPLE_LENGTH * exact.spacing_at(1.0 - share) * (EXAMPLE_NOISE * normal).exp());
    }
    columns
}
