//! The plate's pattern as harmonics along the interface, and the wake that each leaves in a mode.
//!
//! Here `x` runs from one face at 0 to the other at 2. Only a change of the harmonic `θ(x)` strains
//! the crystal, and a mode of rate μ carries that change on as the wake `F' = μF + θ'`. Within a
//! layer `θ'` is one sinusoid, so the wake and its energy have closed forms.

use super::{Needles, needles::Layer};
use nalgebra::Complex;
use std::f64::consts::{PI, TAU};

type C64 = Complex<f64>;

/// A wake that has died away by this exponent is lost in rounding.
const FORGOTTEN: f64 = -30.0;

pub struct Plate {
    /// The needles' share of the volume.
    fraction: f64,
    spacing: f64,
    at_interface: usize,
    /// Of both halves, in the order of `x`.
    layers: Vec<Layer>,
}

impl Plate {
    pub fn new(needles: &Needles, fraction: f64) -> Self {
        let mut layers = needles.layers();
        let mirrored = |&Layer { older, sides: [near, far], opening: [wide, narrow] }: &Layer| {
            Layer { older, sides: [2.0 - far, 2.0 - near], opening: [narrow, wide] }
        };
        layers.extend(needles.layers().iter().rev().map(mirrored));
        Self { fraction, spacing: needles.spacing(), at_interface: needles.at_interface(), layers }
    }

    pub fn wave_number(&self, harmonic: usize) -> f64 {
        TAU * harmonic as f64 / self.spacing
    }

    /// Writes every harmonic of θ at `x`, from the zeroth, which is nothing.
    pub fn harmonics(&self, x: f64, values: &mut [f64]) {
        values.fill(0.0);
        let holds = |layer: &&Layer| (layer.sides[0]..layer.sides[1]).contains(&x);
        let Some(layer) = self.layers.iter().find(holds) else { return };
        let new = 0.5 * self.fraction * layer.opening_at(x);
        // The new needles stand half a period from the older ones.
        let turns = [self.fraction - new, new + 1.0].map(|width| C64::cis(PI * width));
        let mut phases = [C64::ONE; 2];
        for (order, value) in values.iter_mut().step_by(layer.older).enumerate().skip(1) {
            phases = [phases[0] * turns[0], phases[1] * turns[1]];
            *value = (phases[0].im + phases[1].im) / (PI * order as f64);
        }
    }

    /// `F(x)`.
    pub fn wake(&self, harmonic: usize, rate: C64, x: f64) -> C64 {
        let carried = |from: f64| (rate * (x - from)).exp();
        let is_felt = |from: f64| rate.re * (x - from) > FORGOTTEN;
        let mut wake = C64::ZERO;
        for (face, sign) in [(0.0, 1.0), (2.0, -1.0)] {
            if face < x && is_felt(face) {
                wake += carried(face) * sign * self.jump(harmonic);
            }
        }
        for layer in self.layers.iter().take_while(|layer| layer.sides[0] < x) {
            let end = layer.sides[1].min(x);
            if is_felt(end)
                && let Some(taper) = self.taper(harmonic, layer, end)
            {
                wake += carried(end) * taper.cross(rate * (end - layer.sides[0]), C64::ZERO).0;
            }
        }
        wake
    }

    /// `∫θ'F dx` over the plate, without each face's jump acting on itself.
    pub fn work(&self, harmonic: usize, rate: C64) -> C64 {
        let (mut wake, mut work) = (C64::from(self.jump(harmonic)), C64::ZERO);
        for layer in &self.layers[..self.layers.len() / 2] {
            let exponent = rate * (layer.sides[1] - layer.sides[0]);
            if let Some(taper) = self.taper(harmonic, layer, layer.sides[1]) {
                let (after, done) = taper.cross(exponent, wake);
                (wake, work) = (after, work + done);
            } else {
                wake *= decayed(exponent);
            }
        }
        // The other half does the same work on itself, and meets this one's wake mirrored.
        work * 2.0 - wake * wake
    }

    /// Of θ at the interface.
    fn jump(&self, harmonic: usize) -> f64 {
        if !harmonic.is_multiple_of(self.at_interface) {
            return 0.0;
        }
        let angle = PI * (harmonic / self.at_interface) as f64;
        (angle * self.fraction).sin() / angle
    }

    /// From the layer's first side to `end`. None where the harmonic does not change.
    fn taper(&self, harmonic: usize, layer: &Layer, end: f64) -> Option<Taper> {
        let openings = [layer.opening[0], layer.opening_at(end)];
        let change = openings[1] - openings[0];
        if change == 0.0 || !harmonic.is_multiple_of(layer.older) {
            return None;
        }
        let order = harmonic / layer.older;
        let angle = 0.5 * PI * self.fraction * order as f64;
        let sign = if order.is_multiple_of(2) { 1.0 } else { -1.0 };
        let amplitude = (sign - C64::cis(-2.0 * angle)) * (0.5 * self.fraction * change);
        let frequency = angle * change;
        let ends = openings.map(|opening| amplitude * C64::cis(angle * opening));
        Some(Taper {
            frequency,
            source: ends.map(|end| end.re),
            slope: ends.map(|end| -frequency * end.im),
        })
    }
}

/// `θ'` across a layer taken to be of unit length: a sinusoid, known by its two ends.
struct Taper {
    frequency: f64,
    source: [f64; 2],
    slope: [f64; 2],
}

impl Taper {
    /// The wake after the layer and `∫θ'F` within it, for μ times its length and the wake before.
    fn cross(&self, exponent: C64, before: C64) -> (C64, C64) {
        let (Self { source, slope, .. }, squared) = (self, self.frequency.powi(2));
        let (gain, decay) = ((exponent * exponent + squared).inv(), decayed(exponent));
        let forced = |end: usize| -(exponent * source[end] + slope[end]) * gain;
        let free = before - forced(0);

        let mean_square = 0.5 * source[0].powi(2)
            + 0.5 * (slope[0].powi(2) + source[0] * slope[0] - source[1] * slope[1]) / squared;
        let on_forced = exponent * mean_square + 0.5 * (source[1].powi(2) - source[0].powi(2));
        let on_free = decay * (exponent * source[1] - slope[1]) - (exponent * source[0] - slope[0]);
        (forced(1) + free * decay, (free * on_free - on_forced) * gain)
    }
}

fn decayed(exponent: C64) -> C64 {
    if exponent.re > FORGOTTEN { exponent.exp() } else { C64::ZERO }
}
