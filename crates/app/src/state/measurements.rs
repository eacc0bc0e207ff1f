//! Spacings that the user has measured.

use crate::format::{self, quoted};
use std::rc::Rc;

/// Links carry no more than this, or mail would break them.
const MOST_IN_A_LINK: usize = 200;
/// More than any measurement has, and few enough for a link to carry them all.
const DIGITS: usize = 8;
const MICROMETRE: f64 = 1e-6;
const OMITTED: &str = "omitted-";

/// One reading of the spacing, at a distance from the interface.
#[derive(Clone, Copy, Debug)]
pub struct Measurement {
    pub distance: f64,
    pub spacing: f64,
    /// The spacing's, in its unit.
    pub error: Option<f64>,
    /// In its file. A link does not carry it, so it has no part in equality.
    pub line: Option<usize>,
}

impl PartialEq for Measurement {
    fn eq(&self, other: &Self) -> bool {
        (self.distance, self.spacing, self.error) == (other.distance, other.spacing, other.error)
    }
}

impl Measurement {
    fn map(self, convert: impl Fn(f64) -> f64) -> Self {
        let [distance, spacing] = [self.distance, self.spacing].map(&convert);
        Self { distance, spacing, error: self.error.map(convert), ..self }
    }
}

#[derive(Clone, Debug)]
pub struct Measurements {
    /// In µm. There is at least one.
    points: Rc<[Measurement]>,
    /// The indices of those that the user has left out of the fit, in increasing order.
    left_out: Vec<usize>,
}

impl PartialEq for Measurements {
    fn eq(&self, other: &Self) -> bool {
        // Every frame compares the settings, and there may be 100,000 points.
        (Rc::ptr_eq(&self.points, &other.points) || self.points == other.points)
            && self.left_out == other.left_out
    }
}

impl Measurements {
    pub fn in_metres(points: &[Measurement]) -> Self {
        // Rounding is slow, and only a link needs it.
        let stored = |metres: f64| {
            if points.len() > MOST_IN_A_LINK {
                metres / MICROMETRE
            } else {
                format::rounded(metres / MICROMETRE, DIGITS)
            }
        };
        Self {
            points: points.iter().map(|point| point.map(stored)).collect(),
            left_out: Vec::new(),
        }
    }

    pub fn count(&self) -> usize {
        self.points.len()
    }

    /// In metres, with those that are left out.
    pub fn all(&self) -> impl Iterator<Item = Measurement> {
        self.points.iter().map(|point| point.map(|length| length * MICROMETRE))
    }

    pub fn left_out(&self) -> &[usize] {
        &self.left_out
    }

    pub fn fits_in_a_link(&self) -> bool {
        self.count() <= MOST_IN_A_LINK
    }

    /// The value of the key `data`.
    pub fn written(&self) -> String {
        if !self.fits_in_a_link() {
            return format!("{OMITTED}{}", self.count());
        }
        let written = |point: &Measurement| {
            let numbers = [point.distance, point.spacing].into_iter().chain(point.error);
            numbers.map(format::exact).collect::<Vec<_>>().join(":")
        };
        self.points.iter().map(written).collect::<Vec<_>>().join(",")
    }

    pub fn read(text: &str) -> Result<Self, String> {
        if let Some(count) =
            text.strip_prefix(OMITTED).and_then(|count| count.parse::<usize>().ok())
        {
            return Err(format!(
                "its {count} measured points were too many for a link, so their file has to be opened again"
            ));
        }
        if text.split(',').count() > MOST_IN_A_LINK {
            return Err(format!("it has more than {MOST_IN_A_LINK} points"));
        }
        let point = |text: &str| {
            let length = |text: &str| text.parse().ok().filter(|x| (0.0..1e100).contains(x));
            let numbers: Vec<f64> = text.split(':').map(length).collect::<Option<_>>()?;
            let (distance, spacing, error) = match numbers[..] {
                [distance, spacing] => (distance, spacing, None),
                [distance, spacing, error] if error > 0.0 => (distance, spacing, Some(error)),
                _ => return None,
            };
            (spacing > 0.0).then_some(Measurement { distance, spacing, error, line: None })
        };
        let refusal = |text: &str| {
            format!(
                "{} is not a distance and a spacing in µm, such as 2.5:0.8, or 2.5:0.8:0.1 with its error",
                quoted(text)
            )
        };
        let points = text.split(',').map(|text| point(text).ok_or_else(|| refusal(text)));
        Ok(Self { points: points.collect::<Result<_, _>>()?, left_out: Vec::new() })
    }

    /// The value of the key `leaveOut` for these indices. It counts the points from 1.
    pub fn written_indices(indices: &[usize]) -> String {
        let numbers: Vec<_> = indices.iter().map(|index| (index + 1).to_string()).collect();
        if numbers.is_empty() { "none".into() } else { numbers.join(",") }
    }

    /// Takes the value of the key `leaveOut`.
    pub fn leave_out(&mut self, text: &str) -> Result<(), String> {
        let count = self.count();
        let index = |text: &str| {
            let number = text.parse::<usize>().ok().filter(|number| (1..=count).contains(number));
            let refusal = || format!("{} is not a point’s number, from 1 to {count}", quoted(text));
            number.map(|number| number - 1).ok_or_else(refusal)
        };
        let mut indices: Vec<usize> =
            text.split(',').filter(|_| text != "none").map(index).collect::<Result<_, _>>()?;
        indices.sort_unstable();
        indices.dedup();
        if indices.len() == count {
            return Err("it would leave no point".into());
        }
        self.left_out = indices;
        Ok(())
    }
}
