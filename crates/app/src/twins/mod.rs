//! The microstructure picture's geometry, made from the solved spacing.

mod family;
mod field;
mod laminate;
mod needles;
mod window;

pub use family::Family;
pub use field::Field;
pub use needles::{Needle, cut, outline};
pub use window::{Column, Window};

use crate::{state::Annotation, units::Measure};
use twin_branching_solver::Motion;

/// The greatest `x` on show, which leaves some austenite beyond the longest domain.
pub const REACH: f64 = 1.08;

#[derive(Clone, PartialEq)]
pub struct Picture {
    pub field: Field,
    pub length: f64,
    /// Whether a second interface stands at `−length`.
    pub mirrored: bool,
    pub lambda: f64,
    pub alpha: f64,
    /// The largest spacing in the whole cycle, which sets the width of the first cells.
    pub coarsest: f64,
    /// The end of the pinned zone.
    pub front: f64,
    /// Whether the twins beyond the pinned zone coarsen or refine, where they move as one.
    pub motion: Option<Motion>,
    pub annotation: Annotation,
    /// Whether its interface can be dragged.
    pub has_handle: bool,
    pub zoom: f64,
    pub measure: Measure,
}

impl Picture {
    pub const CAVEAT: &str = "spacing computed, arrangement schematic";

    /// The range of `x` before zooming.
    pub fn x_range(mirrored: bool) -> [f64; 2] {
        [if mirrored { -REACH } else { 0.0 }, REACH]
    }

    /// The twinned domain's extent along `x`.
    pub fn depth(&self) -> f64 {
        if self.mirrored { 2.0 * self.length } else { self.length }
    }

    /// At a distance from the right-hand interface, and a height along it.
    pub fn spacing(&self, distance: f64, y: f64) -> f64 {
        self.field.spacing(
            if self.mirrored { distance.min(self.depth() - distance) } else { distance },
            y,
        )
    }

    /// The zoom at which the twins at the interface are a tenth of the picture's width.
    pub fn deepest_zoom(&self) -> f64 {
        (0.1 / self.spacing(0.0, 0.0)).max(16.0)
    }

    /// Whether its marks count generations, for which all the twins of one split together.
    pub fn counts_generations(&self) -> bool {
        matches!(self.annotation, Annotation::Family | Annotation::Halvings)
    }

    /// The distance from the interface, short of `far`, at which the spacing has fallen to `wanted`.
    pub fn distance_to(&self, wanted: f64, mut far: f64) -> Option<f64> {
        // The discrete model's last halving ends on the interface itself, to within rounding.
        (self.spacing(0.0, 0.0) <= wanted * (1.0 + 1e-9) && wanted > 0.0).then(|| {
            let mut near = 0.0;
            for _ in 0..24 {
                let middle = 0.5 * (near + far);
                if self.spacing(middle, 0.0) > wanted { far = middle } else { near = middle }
            }
            far
        })
    }

    /// The distances from the interface at which the spacing is h₀/2, h₀/4 and so on.
    pub fn halvings(&self) -> Vec<f64> {
        let (mut distances, mut far) = (Vec::new(), self.length);
        let mut wanted = 0.5 * self.spacing(far, 0.0);
        while let Some(distance) = self.distance_to(wanted, far) {
            distances.push(distance);
            (wanted, far) = (0.5 * wanted, distance);
        }
        distances
    }

    pub fn description(&self) -> String {
        let [length, far, near] =
            [self.length, self.spacing(self.length, 0.0), self.spacing(0.0, 0.0)]
                .map(|value| self.measure.show(value));
        let spacing = if self.field.is_uniform() {
            format!("is {far} throughout")
        } else {
            format!("goes from {far} to {near} towards it")
        };
        format!(
            "Two variants of martensite meet austenite at x = {length}. Their spacing {spacing}."
        )
    }
}

#[cfg(test)]
mod tests;
