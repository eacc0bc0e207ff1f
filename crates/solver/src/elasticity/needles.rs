//! A pattern of twins whose needles open in step.

use crate::{Error, limits};

/// Twins in a plate of half-width 1, with up to five generations of needles at each face.
///
/// All the needles of a generation open together, midway between the older ones. They widen
/// linearly from their tip to the next generation's tip, or to the interface, while the older ones
/// narrow by as much.
#[derive(Clone, Debug, PartialEq)]
pub struct Needles {
    spacing: f64,
    tips: Vec<f64>,
}

/// A slab of the plate, parallel to the interface, in which at most one generation opens.
#[derive(Clone, Copy)]
pub(super) struct Layer {
    /// How many older needles there are in one period `h₀`.
    pub older: usize,
    /// The distances of its sides from the interface, the lesser first.
    pub sides: [f64; 2],
    /// At each side, the new needles' width as a share of their full one.
    pub opening: [f64; 2],
}

impl Layer {
    pub fn opening_at(&self, distance: f64) -> f64 {
        let share = (distance - self.sides[0]) / (self.sides[1] - self.sides[0]);
        self.opening[0] + share * (self.opening[1] - self.opening[0])
    }
}

impl Needles {
    /// `spacing` is `h₀`, along the interface. `tips` are distances from it, the oldest first.
    pub fn new(spacing: f64, tips: &[f64]) -> Result<Self, Error> {
        limits::NEEDLE_SPACING.check(spacing)?;
        if tips.len() > limits::MOST_GENERATIONS {
            return Err(Error::TooManyGenerations { count: tips.len() });
        }
        for (index, &value) in tips.iter().enumerate() {
            limits::TIP.check(value)?;
            if index > 0 && value >= tips[index - 1] {
                let requirement = "nearer the interface than the tip before it";
                return Err(Error::BadEntry { list: "tips", index, value, requirement });
            }
        }
        Ok(Self { spacing, tips: tips.to_vec() })
    }

    /// `h₀`.
    pub fn spacing(&self) -> f64 {
        self.spacing
    }

    /// Each generation's distance from the interface.
    pub fn tips(&self) -> &[f64] {
        &self.tips
    }

    /// The spacing at the interface.
    pub fn finest_spacing(&self) -> f64 {
        self.spacing / self.at_interface() as f64
    }

    /// The boundaries' energy per area of one face, each counted from its tip.
    ///
    /// `gamma` is γ/α, in the unit of the stiffness times the plate's half-width.
    pub fn boundary_energy(&self, gamma: f64) -> f64 {
        let added: f64 = self.tips.iter().zip(0..).map(|(tip, older)| tip * 2f64.powi(older)).sum();
        2.0 * gamma * (1.0 + added) / self.spacing
    }

    /// How many needles reach the interface in one period `h₀`.
    pub(super) fn at_interface(&self) -> usize {
        1 << self.tips.len()
    }

    /// From the interface to the plate's middle.
    pub(super) fn layers(&self) -> Vec<Layer> {
        let (mut layers, mut near) = (Vec::new(), 0.0);
        for (generation, &tip) in self.tips.iter().enumerate().rev() {
            layers.push(Layer { older: 1 << generation, sides: [near, tip], opening: [1.0, 0.0] });
            near = tip;
        }
        layers.extend((near < 1.0).then_some(Layer {
            older: 1,
            sides: [near, 1.0],
            opening: [0.0; 2],
        }));
        layers
    }
}
