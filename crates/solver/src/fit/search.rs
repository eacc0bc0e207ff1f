//! The best curve, and the curves that are nearly as good.
//!
//! The height has a closed form, which leaves one parameter, or two with the length. Searches
//! along them need no starting guess, keep to the limits exactly, and follow the flat valleys of
//! undetermined parameters, where Levenberg–Marquardt stalls. They also give the intervals.

use super::curve::{Curve, Misfit, Shape};
use super::{data::Point, valley::Valley};
use crate::limits::{BIG_GAMMA, GAMMA};
use crate::{ClosedForm, Error};

/// The boundary needs minima only to this share of the rise.
const FLAT: f64 = 1e-3;

pub(super) struct Search {
    points: Vec<Point>,
    ln_t_range: [f64; 2],
    ln_length_range: [f64; 2],
}

impl Search {
    /// `length` is in the points' unit, which is their greatest distance.
    pub fn new(points: Vec<Point>, length: Option<f64>) -> Result<Self, Error> {
        let flattest = ClosedForm::new(GAMMA.max, BIG_GAMMA.min, 1.0)?;
        let steepest = ClosedForm::new(GAMMA.min, BIG_GAMMA.max, 1.0)?;
        let ln_t_range = [flattest.t_interface.ln(), steepest.t_interface.ln()];
        let ln_length_range = length.map_or([0.0, super::LONGEST.ln()], |length| [length.ln(); 2]);
        Ok(Self { points, ln_t_range, ln_length_range })
    }

    pub fn best(&self) -> Misfit {
        let squares = |ln_length| self.best_of_length(ln_length, 0.0).squares();
        self.best_of_length(Valley::new(self.ln_length_range, &squares, 0.0).lowest().at, 0.0)
    }

    /// Curves all over the boundary of the region where the sum of squares is within `rise` of
    /// the `least`.
    pub fn boundary(&self, least: &Misfit, rise: f64) -> Vec<Curve> {
        let (level, flat) = (least.squares() + rise, FLAT * rise);
        let mut curves = least.extremes(level).to_vec();
        let squares = |ln_length| self.best_of_length(ln_length, flat).squares();
        for ln_length in Valley::new(self.ln_length_range, &squares, flat).outline(level) {
            let squares = |ln_t| self.misfit(ln_t, ln_length).squares();
            for ln_t in Valley::new(self.ln_t_range, &squares, flat).outline(level) {
                curves.extend(self.misfit(ln_t, ln_length).extremes(level));
            }
        }
        curves
    }

    fn best_of_length(&self, ln_length: f64, flat: f64) -> Misfit {
        let squares = |ln_t| self.misfit(ln_t, ln_length).squares();
        self.misfit(Valley::new(self.ln_t_range, &squares, flat).lowest().at, ln_length)
    }

    fn misfit(&self, ln_t: f64, ln_length: f64) -> Misfit {
        Shape::new(ln_t, ln_length).misfit(&self.points)
    }
}
