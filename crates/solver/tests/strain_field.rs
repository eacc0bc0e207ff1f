//! The field of energy density, against the energy and against a plain transform of the plate.

mod common;

use common::{elastic, number};
use nalgebra::{Complex, Matrix3, Vector3};
use rustfft::FftPlanner;
use serde_json::Value;
use std::f64::consts::{PI, TAU};
use twin_branching_solver::{Elasticity, Error, Needles, StrainField};

fn whole(elasticity: &Elasticity, needles: &Needles, depth: f64, grid: [usize; 2]) -> StrainField {
    let mut field = StrainField::new(elasticity, needles, depth, grid).unwrap();
    while !field.step() {}
    field
}

fn integral(field: &StrainField) -> f64 {
    let ([from, to], density) = (field.span(), field.density());
    (to - from) * density.iter().copied().map(f64::from).sum::<f64>() / density.len() as f64
}

#[test]
fn the_field_integrates_to_the_energy_as_the_grid_is_refined() {
    for (_, elasticity) in elastic::cases().into_iter().step_by(3) {
        for tips in [&[][..], &[0.03], &[0.6, 0.2, 0.06]] {
            let needles = Needles::new(0.174, tips).unwrap();
            let energy = elasticity.energy(&needles).unwrap();
            let shortfalls = [[104, 64], [416, 256], [1664, 1024]]
                .map(|grid| 1.0 - integral(&whole(&elasticity, &needles, 1.0, grid)) / energy);
            let [coarse, middle, fine] = shortfalls.map(f64::abs);
            assert!(middle < 0.5 * coarse && fine < 0.5 * middle && fine < 0.03, "{shortfalls:?}");
        }
    }
}

#[test]
fn a_grid_that_cannot_resolve_the_twins_is_refused() {
    let (_, elasticity) = elastic::cases().remove(0);
    let needles = Needles::new(0.174, &[0.6, 0.2, 0.06]).unwrap();
    let [columns, rows] = StrainField::coarsest_grid(&elasticity, &needles, 1.0);
    let on = |grid| StrainField::new(&elasticity, &needles, 1.0, grid).err();
    assert_eq!(on([columns, rows]), None);
    assert!(matches!(on([columns - 8, rows]), Some(Error::Unresolved { what: "columns", .. })));
    assert!(matches!(on([columns, rows / 2]), Some(Error::Unresolved { what: "rows", .. })));
}

const BOX: f64 = 4.0;
const POINTS: usize = 2048;
const HARMONICS: usize = 32;

/// Khachaturyan's method as it is usually written, for one generation, in a periodic box.
/// Gives each harmonic's strain along `x`, from the middle of the first cell in the martensite.
fn transformed(row: &Value, spacing: f64, tip: f64) -> Vec<Vec<Matrix3<Complex<f64>>>> {
    let [m, n, a] = elastic::vectors(row).map(Vector3::from);
    let m = m * m.dot(&n).signum();
    let (t, fraction) =
        ((n - m * m.dot(&n)).normalize(), 1.0 - number(&row["interface"], "lambda"));
    let symmetric =
        |a: Vector3<f64>, b: Vector3<f64>| 0.5 * (a * b.transpose() + b * a.transpose());
    let strain_of = |k: Vector3<f64>| {
        let columns = [0, 1, 2].map(|i| stress(row, symmetric(Vector3::ith(i, 1.0), k)) * k);
        let inverse = Matrix3::from_columns(&columns).try_inverse().unwrap();
        symmetric(inverse * stress(row, symmetric(a, n)) * k, k) - symmetric(a, n)
    };
    let mut planner = FftPlanner::new();
    let harmonic = |j: usize| {
        let (angle, q) = (PI * j as f64, TAU * j as f64 / spacing);
        let theta = |i: usize| {
            let depth = 1.0 - ((i as f64 + 0.5) * BOX / POINTS as f64 - 1.0).abs();
            let new = 0.5 * fraction * (1.0 - depth / tip).max(0.0);
            let inside = (angle * (fraction - new)).sin() + angle.cos() * (angle * new).sin();
            Complex::from(if depth > 0.0 { inside / angle } else { 0.0 })
        };
        let mut spectrum: Vec<_> = (0..POINTS).map(theta).collect();
        planner.plan_fft_forward(POINTS).process(&mut spectrum);
        let wave = |i: usize| {
            let along = TAU * (((i + POINTS / 2) % POINTS) as f64 - POINTS as f64 / 2.0) / BOX;
            strain_of(along * m + q * n / n.dot(&t)).map(|part| spectrum[i] * part / POINTS as f64)
        };
        let mut strains: Vec<_> = (0..POINTS).map(wave).collect();
        for part in 0..9 {
            let mut values: Vec<_> = strains.iter().map(|strain| strain[part]).collect();
            planner.plan_fft_inverse(POINTS).process(&mut values);
            strains.iter_mut().zip(values).for_each(|(strain, value)| strain[part] = value);
        }
        strains
    };
    (1..HARMONICS).map(harmonic).collect()
}

fn stress(row: &Value, strain: Matrix3<f64>) -> Matrix3<f64> {
    let [c11, c12, c44] = elastic::constants(row);
    let normal = |i| c12 * strain.trace() + (c11 - c12) * strain[(i, i)];
    Matrix3::from_fn(|i, j| if i == j { normal(i) } else { 2.0 * c44 * strain[(i, j)] })
}

#[test]
fn the_field_is_that_of_a_transform_of_the_whole_plate() {
    // Twins this coarse feel the plate's other face.
    let (spacing, tip, rows) = (1.5, 0.7, 2 * HARMONICS);
    for (row, elasticity) in elastic::cases().into_iter().step_by(3) {
        let harmonics = transformed(&row, spacing, tip);
        // The columns are the box's cells.
        let field = whole(&elasticity, &Needles::new(spacing, &[tip]).unwrap(), 0.875, [512, rows]);
        let (mut difference, mut total) = (0.0, 0.0);
        for (index, found) in field.density().iter().enumerate().step_by(37) {
            let cell = (index / rows) as f64 - 64.0;
            let y = ((index % rows) as f64 + 0.5) / rows as f64 * spacing;
            let along_twins = y + elasticity.slope() * (cell + 0.5) * BOX / POINTS as f64;
            let term = |(strains, j): (&Vec<Matrix3<Complex<f64>>>, u32)| {
                let damping = PI * f64::from(j) / HARMONICS as f64;
                let phase = Complex::cis(TAU * f64::from(j) * along_twins / spacing);
                let strain = strains[cell.rem_euclid(POINTS as f64) as usize];
                strain.map(|part| 2.0 * (part * phase).re * damping.sin() / damping)
            };
            let strain: Matrix3<f64> = harmonics.iter().zip(1..).map(term).sum();
            let expected = 0.5 * stress(&row, strain).dot(&strain);
            difference += (f64::from(*found) - expected).abs();
            total += expected;
        }
        assert!(difference < 0.002 * total, "{}", difference / total);
    }
}
