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
        let as_given = found.iter().filter(|one| !one.is_from_wider_search).count();
        assert!(as_given <= 8 && found.len() <= as_given + 1);
        assert!(found.is_sorted_by_key(|one| one.strain));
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

/// The same lattice on other axes, which are the columns of `steps` in multiples of the old ones.
fn on_axes(lengths: [f64; 3], angles: [f64; 3], steps: [[f64; 3]; 3]) -> ([f64; 3], [f64; 3]) {
    let cosine =
        |i: usize, j: usize| if i == j { 1.0 } else { angles[3 - i - j].to_radians().cos() };
    let old = Matrix3::from_fn(|i, j| lengths[i] * lengths[j] * cosine(i, j));
    let new = Matrix3::from(steps).tr_mul(&(old * Matrix3::from(steps)));
    let lengths = [0, 1, 2].map(|i| new[(i, i)].sqrt());
    let angle = |(i, j): (usize, usize)| (new[(i, j)] / (lengths[i] * lengths[j])).acos();
    (lengths, [(1, 2), (0, 2), (0, 1)].map(|pair| angle(pair).to_degrees()))
}

const BASE_CENTRED: [[f64; 3]; 3] = [[0.5, 0.5, 0.0], [-0.5, 0.5, 0.0], [0.0, 0.0, 1.0]];
const BODY_CENTRED: [[f64; 3]; 3] = [[-0.5, 0.5, 0.5], [0.5, -0.5, 0.5], [0.5, 0.5, -0.5]];
const FACE_CENTRED: [[f64; 3]; 3] = [[0.0, 0.5, 0.5], [0.5, 0.0, 0.5], [0.5, 0.5, 0.0]];
const OBLIQUE: [[f64; 3]; 3] = [[1.0, 0.0, 0.0], [1.0, 1.0, 0.0], [2.0, -1.0, 1.0]];

#[test]
fn hexagonal_cells_and_odd_stackings_give_their_textbook_stretches() {
    let (root2, root3) = (2_f64.sqrt(), 3_f64.sqrt());
    let hexagonal = [90.0, 90.0, 120.0];
    // An ideal close-packed cell is the cube sheared by 1/√8: (√33 ± 1)/√32, and 1.
    let ideal = [3.6 / root2, 3.6 / root2, 7.2 / root3];
    let cases = [
        // Titanium, by Burgers: a/a₀, c/(√2 a₀) and √3 a/(√2 a₀).
        (3.28, [2.95, 2.95, 4.68], hexagonal, [0.8994, 1.0089, 1.1015], 6),
        (3.28, [4.68, 2.95, 2.95], [60.0, 90.0, 90.0], [0.8994, 1.0089, 1.1015], 6),
        (3.6, ideal, hexagonal, [0.8387, 1.0, 1.1923], 12),
        // The ω phase: c/(½√3 a₀), and a/(√2 a₀) twice.
        (3.28, [4.62, 4.62, 2.82], hexagonal, [0.9928, 0.9960, 0.9960], 4),
        // Seven layers of Ni–Al on its B2 cell.
        (2.858, [4.172, 2.69, 14.45], [90.0, 94.37, 90.0], [0.9412, 0.9866, 1.0656], 12),
    ];
    for (a0, lengths, angles, principal, variants) in cases {
        let best = all(a0, lengths, angles)[0];
        assert!(best.is_from_wider_search && gap(&best.principal, &principal) < 1e-4, "{best:?}");
        assert_gives_cell(&best, a0, lengths, angles);
        assert_eq!(Crystallography::new(&best.stretch).variants.len(), variants, "{best:?}");
    }
    for (a0, edge) in [(2.9, 2.775), (5.8, 5.55)] {
        let best = |layers: f64| all(a0, [4.2, edge, layers * 2.075], [90.0, 92.0, 90.0])[0];
        for layers in [3.0, 5.0, 7.0, 8.0, 9.0, 12.0] {
            assert!(gap(&best(layers).principal, &best(2.0).principal) < 1e-12, "{a0} {layers}");
        }
    }
}

#[test]
fn a_primitive_or_an_oblique_cell_gives_the_stretch_of_the_conventional_one() {
    let layered = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.5, 0.5, 0.5]];
    let cases = [
        // Non-modulated Ni₂MnGa, α″ Ti–Nb, a face-centred orthorhombic cell, 14M, NiTi and 2H.
        (5.825, [3.865, 3.865, 6.596], 90.0, BODY_CENTRED),
        (3.28505, [3.1257, 4.8704, 4.6456], 90.0, BASE_CENTRED),
        (5.82, [6.12, 5.80, 5.50], 90.0, FACE_CENTRED),
        (5.82, [4.23, 5.50, 29.4], 93.5, layered),
        (3.015, [2.889, 4.12, 4.622], 96.8, OBLIQUE),
        (5.836, [4.382, 5.356, 4.222], 90.0, OBLIQUE),
    ];
    for (a0, lengths, beta, steps) in cases {
        let conventional = all(a0, lengths, [90.0, beta, 90.0])[0];
        assert!(!conventional.is_from_wider_search);
        let (lengths, angles) = on_axes(lengths, [90.0, beta, 90.0], steps);
        for (lengths, angles) in [(lengths, angles), on_axes(lengths, angles, OBLIQUE)] {
            let best = all(a0, lengths, angles)[0];
            assert!(are_variants(&best.stretch, &conventional.stretch), "{lengths:?}: {best:?}");
            assert_gives_cell(&best, a0, lengths, angles);
        }
    }
}

#[test]
fn a_cubic_lattice_is_known_in_any_cell_and_through_noise() {
    let edge = |(lengths, angles)| Cell::new(lengths, angles).unwrap().cubic_edge();
    for steps in [OBLIQUE, BODY_CENTRED, FACE_CENTRED] {
        let (lengths, angles) = on_axes([6.0; 3], [90.0; 3], steps);
        for cell in [(lengths, angles), on_axes(lengths, angles, OBLIQUE)] {
            assert!((edge(cell).unwrap() - 6.0).abs() < 1e-9, "{cell:?}");
        }
    }
    assert!((edge(([5.19615; 3], [109.47; 3])).unwrap() - 6.0).abs() < 1e-4);
    assert!((edge(([5.8046, 5.8049, 5.8061], [90.0, 90.01, 90.0])).unwrap() - 5.8052).abs() < 1e-6);
    assert_eq!(edge(([3.0, 3.0, 3.002], [90.0; 3])), None);
    assert_eq!(edge(([3.0; 3], [89.9; 3])), None);
    assert_eq!(edge(([3.0, 3.0, 3.0 * 2_f64.sqrt()], [90.0; 3])), None);
}

#[test]
fn noise_is_rounded_away_and_a_faint_true_distortion_is_not() {
    let stretch = |a0, lengths, angles| all(a0, lengths, angles)[0].stretch;
    let count = |stretch: Stretch| Crystallography::new(&stretch).variants.len();
    let noisy = [
        (3.015, [2.889, 4.12, 4.622], [90.003, 96.8, 89.998], 12),
        (5.825, [4.2830, 4.2834, 4.2832], [126.365, 126.358, 79.297], 3),
        (3.28, [2.9502, 2.9499, 4.68], [90.002, 89.996, 120.004], 6),
    ];
    for (a0, lengths, angles, variants) in noisy {
        let raw = stretch(a0, lengths, angles);
        let rounded = raw.symmetrised().unwrap();
        assert_eq!((count(raw), count(rounded)), (24, variants));
        assert!(gap(&rounded.principal(), &raw.principal()) < 5e-4);
        assert_eq!(rounded.symmetrised(), None);
    }
    // Five-layered Ni₂MnGa.
    assert_eq!(stretch(5.825, [5.969, 5.945, 5.576], [90.0, 90.0, 90.37]).symmetrised(), None);
}
