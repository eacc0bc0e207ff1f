//! Spacings that the user has measured.

use crate::format::{self, quoted};
use std::rc::Rc;

/// Links carry no more than this, or mail would break them.
const MOST_IN_A_LINK: usize = 200;
/// More than any measurement has, and few enough for a link to carry them all.
const DIGITS: usize = 8;
const MICROMETRE: f64 = 1e-6;
const OMITTED: &str = "omitted-";

/// Each point is a distance from the interface and a spacing, in µm. There is at least one.
#[derive(Clone, Debug)]
pub struct Measurements(Rc<[[f64; 2]]>);

impl PartialEq for Measurements {
    fn eq(&self, other: &Self) -> bool {
        // Every frame compares the settings, and there may be 100,000 points.
        Rc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Measurements {
    pub fn in_metres(distance: &[f64], spacing: &[f64]) -> Self {
        // Rounding is slow, and only a link needs it.
        let stored = |metres: f64| {
            if distance.len() > MOST_IN_A_LINK {
                metres / MICROMETRE
            } else {
                format::rounded(metres / MICROMETRE, DIGITS)
            }
        };
        Self(
            distance
                .iter()
                .zip(spacing)
                .map(|(distance, spacing)| [stored(*distance), stored(*spacing)])
                .collect(),
        )
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The distances, then the spacings, in metres.
    pub fn columns(&self) -> [Vec<f64>; 2] {
        [0, 1].map(|column| self.0.iter().map(|point| point[column] * MICROMETRE).collect())
    }

    pub fn fits_in_a_link(&self) -> bool {
        self.count() <= MOST_IN_A_LINK
    }

    /// The value of the key `data`.
    pub fn written(&self) -> String {
        if !self.fits_in_a_link() {
            return format!("{OMITTED}{}", self.count());
        }
        self.0.iter().map(|point| point.map(format::exact).join(":")).collect::<Vec<_>>().join(",")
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
            let (distance, spacing) = text.split_once(':')?;
            let [distance, spacing] = [distance.parse::<f64>().ok()?, spacing.parse().ok()?];
            ((0.0..1e100).contains(&distance) && spacing > 0.0 && spacing < 1e100)
                .then_some([distance, spacing])
        };
        let refusal = |text: &str| {
            format!("{} is not a distance and a spacing in µm, such as 2.5:0.8", quoted(text))
        };
        text.split(',')
            .map(|text| point(text).ok_or_else(|| refusal(text)))
            .collect::<Result<_, _>>()
            .map(Self)
    }
}
