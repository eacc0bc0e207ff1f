//! The elastic energy density in and around the twins.

use super::{Ink, Plot, Point};
use crate::units::{Dimension, Measure};
use std::{ops::Deref, rc::Rc};
use twin_branching_solver::{Needles, StrainField};

#[derive(Clone, PartialEq)]
pub struct StrainMap {
    /// Its `x` axis spans the field, and its handles are the tips, at shares of the height.
    pub axes: Plot,
    pub field: SharedField,
    pub needles: Needles,
    /// The needles' share of the volume.
    pub fraction: f64,
    /// How far the twins rise for each unit that they near the interface.
    pub slope: f64,
    /// The ends of the logarithmic colour scale, in pascals.
    pub scale: [f64; 2],
    /// What the whole field stores, in words, and their colour.
    pub stored: (String, Ink),
}

/// Equal only to itself, so that no frame compares a million numbers.
#[derive(Clone)]
pub struct SharedField(pub Rc<StrainField>);

impl PartialEq for SharedField {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for SharedField {
    type Target = StrainField;

    fn deref(&self) -> &StrainField {
        &self.0
    }
}

impl StrainMap {
    pub const REMARK: &str = "The dark variant is outlined and tinted";
    /// Of the field's values.
    pub const DENSITY: Measure = Measure::Physical(Dimension::EnergyPerVolume, 1.0);

    /// Closer than a quarter of a period, the rows would show.
    pub fn deepest_zoom(needles: &Needles) -> f64 {
        (4.0 / needles.spacing()).log2().floor().exp2()
    }

    /// At a distance from the interface and a height along it.
    pub fn density_at(&self, [distance, y]: Point) -> f64 {
        let ([columns, rows], [from, to]) = (self.field.grid(), self.field.span());
        let cell = |share: f64, count: usize| ((share * count as f64) as usize).min(count - 1);
        let column = cell((distance - from) / (to - from), columns);
        let row = cell((y / self.needles.spacing()).rem_euclid(1.0), rows);
        self.field.density()[column * rows + row].into()
    }

    /// The means over blocks of the grid, a column after another. The counts divide the grid's.
    pub fn averaged(&self, [columns, rows]: [usize; 2]) -> Vec<f32> {
        let [wide, tall] = [self.field.grid()[0] / columns, self.field.grid()[1] / rows];
        let mut means = vec![0.0; columns * rows];
        for (index, column) in self.field.density().chunks(tall * rows).enumerate() {
            for (mean, block) in means[index / wide * rows..].iter_mut().zip(column.chunks(tall)) {
                *mean += block.iter().sum::<f32>() / (wide * tall) as f32;
            }
        }
        means
    }

    pub fn description(&self) -> String {
        let length = self.axes.x.measure;
        let tips: Vec<_> = self.needles.tips().iter().map(|tip| length.show(*tip)).collect();
        let needles = match &tips[..] {
            [] => "They do not branch".into(),
            tips => format!("Needles begin {} from the interface", tips.join(", ")),
        };
        let spacing = length.show(self.needles.spacing());
        format!("Twins of spacing {spacing} meet the austenite. {needles}. {}.", self.stored.0)
    }
}
