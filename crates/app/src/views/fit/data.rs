//! The points to fit: the user's, or a synthetic example.

use crate::{
    format::{listed, readable},
    page::{Control, Warning},
    state::{Direction, Extent, Measurement, Measurements, Param, Settings},
    units::{Dimension, Measure},
};
use twin_branching_solver::{ClosedForm, SpacingFit};

pub const METRES: Measure = Measure::Physical(Dimension::Length, 1.0);

/// The example is the model itself at the paper's 20 µm, with noise.
const EXAMPLE_LENGTH: f64 = 2e-5;
const EXAMPLE_POINTS: u32 = 24;
const EXAMPLE_NOISE: f64 = 0.07;

/// A measurement in metres, with its spacing along the interface.
#[derive(Clone, Copy)]
pub struct Entry {
    /// Among all that were measured.
    pub index: usize,
    pub point: Measurement,
}

impl Entry {
    /// By its line, unless it came in a link.
    pub fn name(&self) -> String {
        self.point.line.map_or(format!("point {}", self.index + 1), |line| format!("line {line}"))
    }

    /// With its spacing, since a line may hold several readings.
    pub fn full_name(&self) -> String {
        let [spacing, distance] = [self.point.spacing, self.point.distance].map(|x| METRES.show(x));
        format!("{} ({spacing} at {distance})", self.name())
    }
}

pub struct Data {
    /// Those that are fitted. There is at least one.
    pub kept: Vec<Entry>,
    pub left_out: Vec<Entry>,
    /// The domain's, if it is known.
    pub length: Option<f64>,
    pub is_synthetic: bool,
    /// The α that they were divided by, if they were measured across the twins.
    divisor: Option<f64>,
}

impl Data {
    pub fn of(settings: &Settings) -> Self {
        let (points, left_out, length) = match &settings.measurements {
            Some(measured) => {
                (measured.all().collect(), measured.left_out(), settings.case.get(Param::MaxLength))
            }
            None => (example(), &[][..], EXAMPLE_LENGTH),
        };
        let divisor = (settings.options.direction == Direction::Across)
            .then(|| settings.case.get(Param::Alpha));
        let entry = |(index, point): (usize, Measurement)| {
            let along = |across: f64| across / divisor.unwrap_or(1.0);
            let (spacing, error) = (along(point.spacing), point.error.map(along));
            Entry { index, point: Measurement { spacing, error, ..point } }
        };
        let entries = points.into_iter().enumerate().map(entry);
        let (left_out, kept) = entries.partition(|one| left_out.binary_search(&one.index).is_ok());
        let is_synthetic = settings.measurements.is_none();
        let mut data = Self { kept, left_out, length: None, is_synthetic, divisor };
        // A point at the free surface must not fall beyond it by rounding in a change of unit.
        let farthest = data.farthest();
        let length =
            if (farthest / length - 1.0).abs() < 1e-9 { length.max(farthest) } else { length };
        data.length = (settings.options.extent == Extent::Known).then_some(length);
        data
    }

    /// Where the plotted spacings come from, for legends and files.
    pub fn origin(&self) -> String {
        let source = if self.is_synthetic { "synthetic" } else { "measured" };
        match self.divisor {
            Some(alpha) => format!("{source} across the twins ÷ α = {}", readable(alpha)),
            None => source.into(),
        }
    }

    /// Those that are fitted.
    pub fn points(&self) -> impl Iterator<Item = &Measurement> {
        self.kept.iter().map(|entry| &entry.point)
    }

    pub fn nearest(&self) -> f64 {
        self.points().map(|point| point.distance).fold(f64::INFINITY, f64::min)
    }

    pub fn farthest(&self) -> f64 {
        self.points().map(|point| point.distance).fold(0.0, f64::max)
    }

    /// An error for each point, if any has one. The others get the median share of the spacing.
    pub fn errors(&self) -> Option<Vec<f64>> {
        let share = |point: &Measurement| Some(point.error? / point.spacing);
        let mut shares: Vec<f64> = self.points().filter_map(share).collect();
        let middle = shares.len().checked_sub(1)? / 2;
        let median = *shares.select_nth_unstable_by(middle, f64::total_cmp).1;
        Some(self.points().map(|point| point.error.unwrap_or(median * point.spacing)).collect())
    }

    pub fn fit(&self) -> Result<SpacingFit, Warning> {
        if let Some(length) = self.length.filter(|length| self.farthest() > *length) {
            return Err(self.beyond(length));
        }
        let (distance, spacing): (Vec<_>, Vec<_>) =
            self.points().map(|point| (point.distance, point.spacing)).unzip();
        match self.errors() {
            Some(error) => SpacingFit::with_errors(&distance, &spacing, &error, self.length),
            None => SpacingFit::new(&distance, &spacing, self.length),
        }
        .map_err(|error| Warning::new(format!("No fit: {error}.")))
    }

    fn beyond(&self, length: f64) -> Warning {
        let beyond: Vec<Entry> =
            self.kept.iter().copied().filter(|entry| entry.point.distance > length).collect();
        let [farthest, length] = [self.farthest(), length].map(|metres| METRES.show(metres));
        let which = if let [entry] = beyond[..] { entry.name() } else { "a point".into() };
        let warning = Warning::new(format!(
            "No fit yet: {which} lies {farthest} from the interface, but the domain is only {length} long."
        ));
        let warning = warning
            .advising("Enter its length as L_{max}.")
            .with(Control::link("Fit the length instead", "extent=fitted"));
        // One alone may be a slip.
        if beyond.len() == 1 && self.kept.len() > 1 {
            warning.with(self.leaving_out(&beyond))
        } else {
            warning
        }
    }

    /// A button that leaves these out too.
    pub fn leaving_out(&self, entries: &[Entry]) -> Control {
        let text = match entries {
            [entry] => format!("Leave out {}", entry.name()),
            _ => "Leave them all out".into(),
        };
        let indices: Vec<_> =
            self.left_out.iter().chain(entries).map(|entry| entry.index).collect();
        Control::link(text, format!("leaveOut={}", Measurements::written_indices(&indices)))
    }

    pub fn description(&self) -> String {
        let count = self.kept.len();
        if self.is_synthetic {
            let (length, noise) = (METRES.show(EXAMPLE_LENGTH), (100.0 * EXAMPLE_NOISE).round());
            return format!(
                "These {count} points are synthetic, not measured: the model itself, for a domain of {length}, with {noise}% noise. Your own data never leave the browser."
            );
        }
        let [nearest, farthest] = [self.nearest(), self.farthest()].map(|end| METRES.show(end));
        let extent = format!(
            "Your {count} points lie from {nearest} to {farthest} from the interface. Each spacing should span one layer of each variant."
        );
        [extent].into_iter().chain(self.weighting()).collect::<Vec<_>>().join(" ")
    }

    /// A sentence on the weights, if there are any.
    pub fn weighting(&self) -> Option<String> {
        let without = self.points().filter(|point| point.error.is_none()).count();
        let others = match without {
            0 => String::new(),
            _ if without == self.kept.len() => return None,
            1 => ", and the one without an error like the median".into(),
            _ => format!(", and the {without} without an error like the median"),
        };
        Some(format!("The points are weighted by (spacing/error)²{others}."))
    }

    /// A sentence on the points that the user has left out, if there are any.
    pub fn omission(&self) -> Option<String> {
        let names: Vec<_> = self.left_out.iter().map(Entry::full_name).collect();
        (!names.is_empty()).then(|| format!("The fit leaves out {}.", listed(&names)))
    }
}

fn example() -> Vec<Measurement> {
    let exact = ClosedForm::new(1e-3, 0.35, 1.0).expect("these are within its limits");
    let mut seed = 20_251_105u64;
    let mut uniform = || {
        seed = seed * 48_271 % 2_147_483_647;
        seed as f64 / 2_147_483_647.0
    };
    let point = |index: u32| {
        let share = 0.95 * 400f64.powf(f64::from(index) / f64::from(EXAMPLE_POINTS - 1) - 1.0);
        // The sum of twelve uniform numbers is nearly normal.
        let normal = (0..12).map(|_| uniform()).sum::<f64>() - 6.0;
        let spacing =
            EXAMPLE_LENGTH * exact.spacing_at(1.0 - share) * (EXAMPLE_NOISE * normal).exp();
        Measurement { distance: EXAMPLE_LENGTH * share, spacing, error: None, line: None }
    };
    (0..EXAMPLE_POINTS).map(point).collect()
}
