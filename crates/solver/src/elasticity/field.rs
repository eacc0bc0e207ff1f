//! The elastic energy density on a grid, a strip of columns at a time.
//!
//! Each mode's wake is known exactly at a strip's two ends, and is marched across it from both, four
//! harmonics at once. Three complex FFTs then turn a column's harmonics into its six real strains.

use super::{Elasticity, Needles, plate::Plate};
use crate::Error;
use nalgebra::Complex;
use rustfft::{Fft, FftDirection, algorithm::Radix4};
use simba::simd::WideF32x4;
use std::{array::from_fn, f64::consts::PI, ops::Range};

type C64 = Complex<f64>;
/// One number for each of four harmonics in a row.
type Lanes = Complex<WideF32x4>;

const LANES: usize = 4;
/// One column in this many lies in the austenite.
const AUSTENITE_PART: usize = 8;
const ROWS_A_TWIN: f64 = 2.0;
const FEWEST_COLUMNS: usize = 64;
const FEWEST_ROWS: usize = 32;
const MOST_SAMPLES: usize = 4096;
/// How many points one step computes.
const STRIP_POINTS: usize = 1 << 15;
/// Keeps a dying wake from becoming subnormal, which processors are very slow at.
const TRICKLE: f64 = 1e-14;

/// `½ε:C:ε` near one face of the plate, over one period `h₀` along it.
///
/// Columns are parallel to the interface, and run from the austenite into the martensite. Row `i`
/// is at `y = (i + ½)·h₀/rows`, and the oldest twins are centred on `y + c·x = 0`.
pub struct StrainField {
    elasticity: Elasticity,
    plate: Plate,
    columns: usize,
    rows: usize,
    column_width: f64,
    fft: Radix4<f32>,
    /// The finished columns, one after another.
    density: Vec<f32>,
}

/// Four harmonics on their way across a strip.
struct Group {
    /// What is left of each mode's wake after one column.
    decay: [Lanes; 3],
    /// What a change of θ across one column adds to it.
    uptake: [Lanes; 3],
    /// The wakes that come from the austenite's side, and from the martensite's.
    wakes: [[Lanes; 3]; 2],
    /// Moves a column along `y` with the twins, and damps the ringing of the last harmonics.
    shift: Lanes,
    shift_a_column: Lanes,
}

impl StrainField {
    /// The fewest columns and rows that resolve the finest twins, down to `depth`.
    pub fn coarsest_grid(elasticity: &Elasticity, needles: &Needles, depth: f64) -> [usize; 2] {
        let width = depth * AUSTENITE_PART as f64 / (AUSTENITE_PART - 1) as f64;
        let columns = (width / (elasticity.alpha * needles.finest_spacing())).ceil() as usize;
        [
            columns.max(FEWEST_COLUMNS).next_multiple_of(AUSTENITE_PART),
            elasticity.samples(needles, ROWS_A_TWIN).max(FEWEST_ROWS).next_power_of_two(),
        ]
    }

    /// Covers the martensite down to `depth`, and a seventh as much austenite. Nothing is computed yet.
    ///
    /// The columns are rounded up to a multiple of 8 and the rows to a power of two, each at most
    /// 4,096. A grid that is coarser than [`coarsest_grid`](Self::coarsest_grid) is refused.
    pub fn new(
        elasticity: &Elasticity,
        needles: &Needles,
        depth: f64,
        grid: [usize; 2],
    ) -> Result<Self, Error> {
        crate::limits::FIELD_DEPTH.check(depth)?;
        let [columns, rows] = grid.map(|count| count.min(MOST_SAMPLES));
        let [columns, rows] = [columns.next_multiple_of(AUSTENITE_PART), rows.next_power_of_two()];
        let coarsest = Self::coarsest_grid(elasticity, needles, depth);
        for (what, needed, available) in
            [("columns", coarsest[0], columns), ("rows", coarsest[1], rows)]
        {
            if available < needed {
                return Err(Error::Unresolved { what, needed, available });
            }
        }
        Ok(Self {
            elasticity: *elasticity,
            plate: elasticity.plate(needles),
            columns,
            rows,
            column_width: depth / (columns - columns / AUSTENITE_PART) as f64,
            fft: Radix4::new(rows, FftDirection::Inverse),
            density: Vec::with_capacity(columns * rows),
        })
    }

    /// The number of columns and of rows.
    pub fn grid(&self) -> [usize; 2] {
        [self.columns, self.rows]
    }

    /// The distances from the interface of the grid's two edges. The first is negative.
    pub fn span(&self) -> [f64; 2] {
        [0, self.columns].map(|column| self.distance(column) - 0.5 * self.column_width)
    }

    /// The columns computed so far, one after another.
    pub fn density(&self) -> &[f32] {
        &self.density
    }

    /// Computes about 30,000 more points, and tells whether the field is whole.
    pub fn step(&mut self) -> bool {
        let (first, austenite) = (self.density.len() / self.rows, self.columns / AUSTENITE_PART);
        // θ jumps at the interface, so no strip may cross it.
        let bound = if first < austenite { austenite } else { self.columns };
        if first < bound {
            self.add_strip(first..bound.min(first + STRIP_POINTS / self.rows));
        }
        self.density.len() == self.columns * self.rows
    }

    /// Of a column's middle.
    fn distance(&self, column: usize) -> f64 {
        (column as f64 + 0.5 - (self.columns / AUSTENITE_PART) as f64) * self.column_width
    }

    fn add_strip(&mut self, strip: Range<usize>) {
        let ends = [strip.start, strip.end - 1].map(|column| self.distance(column));
        let mut groups: Vec<Group> =
            (0..self.rows / 2).step_by(LANES).map(|first| self.group(first, ends)).collect();
        let changes = self.changes(strip);

        let mut from_martensite = Vec::with_capacity(changes.len());
        for changes in changes.chunks(groups.len()).rev() {
            for (group, change) in groups.iter_mut().zip(changes) {
                from_martensite.push(group.wakes[1]);
                group.march(1, -*change);
            }
        }

        let weights = self.elasticity.modes.map(|mode| mode.strain.map(|part| lanes(|_| part)));
        let mut spectra = vec![Complex::ZERO; 3 * self.rows];
        let mut transformed = spectra.clone();
        let mut scratch = vec![Complex::ZERO; self.fft.get_immutable_scratch_len()];
        let columns = changes.chunks(groups.len()).zip(from_martensite.chunks(groups.len()).rev());
        for (column, (changes, from_martensite)) in columns.enumerate() {
            for (index, group) in groups.iter_mut().enumerate() {
                if column > 0 {
                    group.march(0, changes[index]);
                    group.shift *= group.shift_a_column;
                }
                let strains = group.strains(&from_martensite[index], &weights);
                for (spectrum, pair) in spectra.chunks_mut(self.rows).zip(strains.chunks(2)) {
                    pack(pair[0], pair[1], LANES * index, spectrum);
                }
            }
            self.fft.process_immutable_with_scratch(&spectra, &mut transformed, &mut scratch);
            let [first, second, third] = from_fn(|i| &transformed[i * self.rows..][..self.rows]);
            let strains = first.iter().zip(second).zip(third);
            self.density
                .extend(strains.map(|((a, b), c)| a.norm_sqr() + b.norm_sqr() + c.norm_sqr()));
        }
    }

    /// For each column and group, how much θ has changed since the column before.
    fn changes(&self, strip: Range<usize>) -> Vec<WideF32x4> {
        let mut changes = Vec::with_capacity(strip.len() * self.rows / (2 * LANES));
        let [mut before, mut here] = from_fn(|_| vec![0.0; self.rows / 2]);
        for column in strip {
            self.plate.harmonics(self.distance(column), &mut here);
            changes.extend(here.chunks_exact(LANES).zip(before.chunks_exact(LANES)).map(
                |(here, before)| {
                    WideF32x4::from(from_fn(|i| (here[i] - before[i] + TRICKLE) as f32))
                },
            ));
            std::mem::swap(&mut before, &mut here);
        }
        changes
    }

    /// The harmonics from `first`, at the two ends of a strip.
    fn group(&self, first: usize, [start, end]: [f64; 2]) -> Group {
        // The zeroth harmonic is nothing. Its lane repeats the first, and its shift is zero.
        let harmonic = |lane: usize| (first + lane).max(1);
        let q = |lane| self.plate.wave_number(harmonic(lane));
        let rate = |mode: usize, lane| self.elasticity.modes[mode].decay * q(lane);
        let decay: [[C64; LANES]; 3] =
            from_fn(|mode| from_fn(|lane| (rate(mode, lane) * self.column_width).exp()));
        let uptake = |mode: usize, lane: usize| {
            (decay[mode][lane] - 1.0) / (rate(mode, lane) * self.column_width)
        };
        let wake = |mode, lane, x| self.plate.wake(harmonic(lane), rate(mode, lane), x) + TRICKLE;
        let shift = |lane| {
            let angle = PI * harmonic(lane) as f64 / self.rows as f64;
            let lanczos = if first + lane == 0 { 0.0 } else { (2.0 * angle).sin() / (2.0 * angle) };
            C64::cis(q(lane) * self.elasticity.slope * start + angle) * lanczos
        };
        Group {
            decay: decay.map(|decay| lanes(|lane| decay[lane])),
            uptake: from_fn(|mode| lanes(|lane| uptake(mode, lane))),
            // The plate is its own mirror image, so a wake from the far side is one from the near.
            wakes: [start, 2.0 - end].map(|x| from_fn(|mode| lanes(|lane| wake(mode, lane, x)))),
            shift: lanes(shift),
            shift_a_column: lanes(|lane| {
                C64::cis(q(lane) * self.elasticity.slope * self.column_width)
            }),
        }
    }
}

impl Group {
    fn march(&mut self, side: usize, change: WideF32x4) {
        for (mode, wake) in self.wakes[side].iter_mut().enumerate() {
            *wake = *wake * self.decay[mode] + self.uptake[mode] * change;
        }
    }

    /// `Σ r·F₊ + conj(r·F₋)` over the modes, for each energy coordinate's residue `r`.
    fn strains(&self, from_martensite: &[Lanes; 3], weights: &[[Lanes; 6]; 3]) -> [Lanes; 6] {
        let mut strains = [lanes(|_| C64::ZERO); 6];
        for ((ahead, back), weights) in self.wakes[0].iter().zip(from_martensite).zip(weights) {
            let (even, odd) = (ahead + back.conj(), times_i(ahead - back.conj()));
            for (strain, weight) in strains.iter_mut().zip(weights) {
                *strain = *strain + even * weight.re + odd * weight.im;
            }
        }
        strains.map(|strain| strain * self.shift)
    }
}

fn lanes(value: impl Fn(usize) -> C64) -> Lanes {
    let values: [C64; LANES] = from_fn(value);
    Lanes::new(values.map(|z| z.re as f32).into(), values.map(|z| z.im as f32).into())
}

fn times_i(z: Lanes) -> Lanes {
    Lanes::new(-z.im, z.re)
}

/// Writes four harmonics of two real strains, as those of one complex strain `real + i·imaginary`.
fn pack(real: Lanes, imaginary: Lanes, first: usize, spectrum: &mut [Complex<f32>]) {
    let apart = |z: Lanes| [z.re, z.im].map(<[f32; LANES]>::from);
    let [up, down] =
        [real + times_i(imaginary), real.conj() + times_i(imaginary.conj())].map(apart);
    let last = spectrum.len() - 1;
    for lane in 0..LANES {
        spectrum[first + lane] = Complex::new(up[0][lane], up[1][lane]);
        // The length is a power of two, so the mask wraps a negative frequency round.
        spectrum[(first + lane).wrapping_neg() & last] = Complex::new(down[0][lane], down[1][lane]);
    }
}
