//! Lattice correspondences for cells as they are published.

mod common;
use common::{alloys, number, numbers};
use nalgebra::Matrix3;
use serde_json::Value;
use twin_branching_solver::{Cell, Correspondence, Crystallography, Stretch, TwinType};

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]];

fn triple(list: &Value) -> [f64; 3] {
    numbers(list).try_into().unwrap()
}

fn all(a0: f64, lengths: [f64; 3], angles: [f64; 3]) -> Vec<Correspondence> {
    Cell::new(lengths, angles).unwrap().correspondences(a0).unwrap()
}

fn gap(ours: &[f64], theirs: &[f64]) -> f64 {
    assert_eq!(ours.len(), theirs.len(), "{ours:?} against {theirs:?}");
    ours.iter().zip(theirs).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

fn are_variants(one: &Stretch, other: &Stretch) -> bool {
    let is_other = |v: &Stretch| gap(v.rows().as_flattened(), other.rows().as_flattened()) < 1e-9;
    Crystallography::new(one).variants.iter().any(is_other)
}

fn conventional_fractions(theory: &Crystallography) -> Vec<f64> {
    let planes = theory.habit_planes.iter().filter(|p| p.twin_type != TwinType::Nonconventional);
    let mut fractions: Vec<f64> = planes.map(|plane| plane.lambda).collect();
    fractions.sort_by(f64::total_cmp);
    fractions.dedup_by(|a, b| (*a - *b).abs() < 1e-7);
    fractions
}

/// The stretched axes must have the cell's lengths and angles.
fn assert_gives_cell(found: &Correspondence, a0: f64, lengths: [f64; 3], angles: [f64; 3]) {
    let edges = a0 * Matrix3::from(found.stretch.rows()) * Matrix3::from(found.axes);
    assert!(edges.determinant() > 0.0);
    for i in 0..3 {
        let angle = edges.column((i + 1) % 3).angle(&edges.column((i + 2) % 3)).to_degrees();
        assert!((edges.column(i).norm() / lengths[i] - 1.0).abs() < 1e-10, "{found:?}");
        assert!((angle - angles[i]).abs() < 1e-8, "{found:?}");
    }
}

#[test]
fn the_reference_cells_match_in_every_order_sense_and_unit() {
    let mut worst = 0.0_f64;
    for (row, variants) in alloys("cells").iter().zip([12, 12, 6, 12, 6, 3, 12, 3, 4]) {
        let (a0, lengths, angles) =
            (number(row, "a0"), triple(&row["lengths"]), triple(&row["angles"]));
        let axes = Matrix3::from([0, 1, 2].map(|i| triple(&row["axes"][i])));
        let found = all(a0, lengths, angles);
        let ours = Matrix3::from(found[0].axes);
        assert_eq!(ours.tr_mul(&ours), axes.tr_mul(&axes), "{row}");
        assert!(found[1].strain > 1.3 * found[0].strain, "{row}");

        for (order, unit) in ORDERS.into_iter().zip([1.0, 1e-10, 0.1, 100.0, 1.0, 1e-10]) {
            for angles in [angles, angles.map(|angle| 180.0 - angle)] {
                let (lengths, angles) =
                    (order.map(|i| unit * lengths[i]), order.map(|i| angles[i]));
                let best = all(unit * a0, lengths, angles)[0];
                assert_gives_cell(&best, unit * a0, lengths, angles);
                let theory = Crystallography::new(&best.stretch);
                assert_eq!(theory.variants.len(), variants, "{row}");
                let error = gap(&best.principal, &numbers(&row["principal"]))
                    .max(gap(&[best.volume_change], &[number(row, "volumeChange")]))
                    .max(gap(&conventional_fractions(&theory), &numbers(&row["fractions"])));
                assert!(error < 1e-5, "{error} for {row}");
                assert!((best.strain - number(row, "strain")).abs() < 1e-4, "{row}");
                worst = worst.max(error);
            }
        }
    }
    println!("cells: {worst:.1e}");
}

#[test]
fn the_named_lattices_give_the_same_variants() {
    let cases = [
        (Stretch::tetragonal(1.0, 0.98, 1.05), [0.98, 0.98, 1.05], 90.0),
        (Stretch::orthorhombic(1.0, 0.75, 0.92, 0.72), [0.75, 0.92, 0.72], 90.0),
        (Stretch::monoclinic(1.0, 0.96, 1.37, 1.53, 97.0), [0.96, 1.37, 1.53], 97.0),
    ];
    for (named, lengths, beta) in cases {
        let best = all(1.0, lengths, [90.0, beta, 90.0])[0].stretch;
        assert!(are_variants(&named.unwrap(), &best));
    }
}

#[test]
fn every_setting_of_a_trigonal_lattice_gives_its_stretch() {
    let (across, along) = (0.99_f64, 1.025_f64);
    // A rhombohedron whose edges have these squared parts across and along the three-fold axis.
    let rhombohedron = |across_part: f64, along_part: f64| {
        let (flat, tall) = (across_part * across.powi(2), along_part * along.powi(2));
        ([(flat + tall).sqrt(); 3], [((tall - 0.5 * flat) / (flat + tall)).acos().to_degrees(); 3])
    };
    let hexagonal = |a_squared: f64, gamma: f64| {
        let a = a_squared.sqrt() * across;
        ([a, a, 3_f64.sqrt() * along], [90.0, 90.0, gamma])
    };
    let settings = [
        rhombohedron(2.0 / 3.0, 1.0 / 3.0),
        rhombohedron(6.0, 3.0),
        rhombohedron(1.0 / 6.0, 1.0 / 3.0),
        rhombohedron(2.0 / 3.0, 1.0 / 12.0),
        hexagonal(6.0, 120.0),
        hexagonal(6.0, 60.0),
        hexagonal(2.0, 120.0),
    ];
    for (lengths, angles) in settings {
        let best = all(1.0, lengths, angles)[0];
        assert!(gap(&best.principal, &[across, across, along]) < 1e-12, "{best:?}");
        assert_eq!(Crystallography::new(&best.stretch).variants.len(), 4);
    }
}

#[test]
fn long_periods_give_the_stretch_of_the_short_cell() {
    let best = |period: f64| all(5.8, [4.2, 5.55, period * 4.15], [90.0, 93.0, 90.0])[0];
    for period in [2.0, 3.0, 5.0, 7.0, 9.0] {
        assert!(gap(&best(period).principal, &best(1.0).principal) < 1e-12);
    }
}

#[test]
fn random_cells_give_true_distinct_correspondences_in_order() {
    let mut rng = fastrand::Rng::with_seed(4);
    let mut checked = 0;
    for _ in 0..500 {
        let lengths = [0; 3].map(|_| 0.4 * 10_f64.powf(rng.f64()));
        let angles = [0; 3].map(|_| if rng.bool() { 90.0 } else { 40.0 + 100.0 * rng.f64() });
        let Ok(cell) = Cell::new(lengths, angles) else { continue };
        let found = cell.correspondences(1.0).unwrap();
        assert!(found.len() <= 8 && found.is_sorted_by_key(|one| one.strain));
        for two in found.windows(2).filter(|two| two[1].strain - two[0].strain < 1e-6) {
            assert!(!are_variants(&two[0].stretch, &two[1].stretch), "{two:?}");
        }
        for one in &found {
            assert_gives_cell(one, 1.0, lengths, angles);
            assert!(one.principal.is_sorted() && one.principal[0] >= 0.5);
            assert!(one.principal[2] <= 2.0);
        }
        checked += found.len();
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn bad_cells_are_refused_and_hopeless_ones_match_nothing() {
    let impossible =
        [[120.0; 3], [30.0, 40.0, 90.0], [0.0, 90.0, 90.0], [90.0, 270.0, 90.0], [f64::NAN; 3]];
    for angles in impossible {
        let error = Cell::new([1.0; 3], angles).unwrap_err().to_string();
        assert!(error.starts_with("no cell has the angles"), "{error}");
    }
    let error = Cell::new([1.0, -1.0, 1.0], [90.0; 3]).unwrap_err();
    assert!(error.to_string().starts_with("b must be"));
    let error = Cell::new([1.0; 3], [90.0; 3]).unwrap().correspondences(f64::NAN).unwrap_err();
    assert!(error.to_string().starts_with("a0 must be"));
    for lengths in [[30.0; 3], [1e-15; 3], [1e15, 1e-15, 1.0], [1e-15, 1.0, 1e-15]] {
        assert_eq!(all(1.0, lengths, [90.0, 97.0, 90.0]), []);
    }
}
