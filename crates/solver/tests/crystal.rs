//! The crystallographic theory against Bhattacharya's published habit planes.

mod common;
use common::assert_close;
use nalgebra::{Matrix3, Vector3};
use twin_branching_solver::{Crystallography, Error, Stretch, TwinType};

fn cualni(alpha: f64, beta: f64, gamma: f64) -> Crystallography {
    let root2 = std::f64::consts::SQRT_2;
    Crystallography::new(&Stretch::orthorhombic(1.0, alpha / root2, beta, gamma / root2).unwrap())
}

fn diagonal([a, b, c]: [f64; 3]) -> Crystallography {
    Crystallography::new(&Stretch::new([[a, 0.0, 0.0], [0.0, b, 0.0], [0.0, 0.0, c]]).unwrap())
}

/// Both equations hold if the matrices that they give for `Q` and `R` are rotations.
fn assert_equations_hold(theory: &Crystallography) {
    for plane in &theory.habit_planes {
        let [major, minor] = plane.variants.map(|i| Matrix3::from(theory.variants[i].rows()));
        let [m, n, a, b] = [plane.m, plane.n, plane.a, plane.b].map(Vector3::from);
        let q = (Matrix3::identity() + b * m.transpose() - plane.lambda * a * n.transpose())
            * minor.try_inverse().unwrap();
        let r = (minor + q.transpose() * a * n.transpose()) * major.try_inverse().unwrap();
        for rotation in [q, r] {
            assert!((rotation.tr_mul(&rotation) - Matrix3::identity()).norm() < 1e-10, "{plane:?}");
            assert!(rotation.determinant() > 0.0);
        }
        assert!((m.norm() - 1.0).abs() < 1e-12 && (n.norm() - 1.0).abs() < 1e-12);
        assert!((0.5..1.0).contains(&plane.lambda) && plane.alpha.is_finite() && plane.g2 > 0.0);
    }
}

fn assert_published(
    theory: &Crystallography,
    twin_type: TwinType,
    minority: f64,
    m: [f64; 3],
    b: [f64; 3],
    tolerance: f64,
) {
    let up_to_symmetry = |vector: [f64; 3]| {
        let mut sizes = vector.map(f64::abs);
        sizes.sort_by(f64::total_cmp);
        Vector3::from(sizes)
    };
    let near = |ours, published, tolerance| {
        (up_to_symmetry(ours) - up_to_symmetry(published)).amax() < tolerance
    };
    let found = theory.distinct().into_iter().any(|(plane, _)| {
        plane.twin_type == twin_type
            && (1.0 - plane.lambda - minority).abs() < tolerance
            && near(plane.m, m, tolerance)
            && near(plane.b, b, tolerance)
    });
    assert!(found, "no {twin_type:?} interface near {m:?} in {:#?}", theory.distinct());
}

#[test]
fn cualni_matches_the_published_rows() {
    let theory = cualni(1.0619, 0.9178, 1.0231);
    assert_eq!(
        (theory.variants.len(), theory.habit_planes.len(), theory.distinct().len()),
        (6, 96, 4)
    );
    assert_equations_hold(&theory);
    assert_published(
        &theory,
        TwinType::TypeI,
        0.2906,
        [0.6355, -0.7484, 0.1897],
        [0.06565, 0.06573, 0.02379],
        1e-3,
    );
    assert_published(
        &theory,
        TwinType::TypeI,
        0.2906,
        [0.7154, 0.6497, 0.2572],
        [0.05763, -0.07473, 0.01700],
        1e-3,
    );
    assert_published(
        &theory,
        TwinType::TypeII,
        0.3011,
        [0.7306, 0.6679, 0.1420],
        [0.05599, -0.07068, 0.02359],
        1e-3,
    );
    assert_published(
        &theory,
        TwinType::TypeII,
        0.3011,
        [0.6350, -0.7275, 0.2599],
        [0.06531, 0.06538, 0.01211],
        1e-3,
    );
}

#[test]
fn the_papers_interface_is_among_them() {
    let planes = cualni(1.0619, 0.9178, 1.0230).habit_planes;
    let plane = planes.iter().find(|plane| (plane.alpha - 0.5649).abs() < 1e-4).unwrap();
    assert_eq!(plane.twin_type, TwinType::TypeII);
    assert_close(plane.lambda, 0.69922, 1e-5, "lambda");
    assert_close(plane.g2, 0.03642, 2e-4, "g2");
}

#[test]
fn niti_matches_the_published_row() {
    let theory =
        Crystallography::new(&Stretch::monoclinic(3.015, 2.889, 4.120, 4.622, 96.8).unwrap());
    assert_eq!(
        (theory.variants.len(), theory.habit_planes.len(), theory.distinct().len()),
        (12, 192, 8)
    );
    assert_equations_hold(&theory);
    assert_published(
        &theory,
        TwinType::TypeII,
        0.27102,
        [-0.88888, 0.40443, 0.21524],
        [0.05682, 0.06374, 0.09906],
        1e-4,
    );
}

#[test]
fn tetragonal_twins_are_compound_with_the_textbook_fraction() {
    let (a, c): (f64, f64) = (0.9889, 1.0221);
    let theory = Crystallography::new(&Stretch::tetragonal(1.0, a, c).unwrap());
    assert_eq!(theory.habit_planes.len(), 24);
    let ratio = 2.0 * (c * c - 1.0) * (a * a - 1.0) * (a * a + c * c) / (c * c - a * a).powi(2);
    for plane in theory.habit_planes {
        assert_eq!(plane.twin_type, TwinType::Compound);
        assert_close(plane.lambda, 0.5 + 0.5 * (1.0 + ratio).sqrt(), 1e-9, "lambda");
    }
}

#[test]
fn degenerate_stretches_are_told_apart() {
    let summary = |theory: Crystallography| {
        (theory.variants.len(), theory.habit_planes.len(), theory.compatible_without_twinning)
    };
    assert_eq!(summary(diagonal([1.0; 3])), (1, 0, true));
    assert_eq!(summary(diagonal([1.1; 3])), (1, 0, false));
    assert_eq!(summary(diagonal([0.95, 1.0, 1.05])), (6, 0, true));
    assert_eq!(summary(diagonal([1.02, 1.02, 1.1])), (3, 0, false));
    assert_eq!(
        Stretch::new([[1.0, 0.1, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]),
        Err(Error::AsymmetricStretch)
    );
    for bad in [f64::NAN, f64::INFINITY, 1e300, 0.0, -1.0] {
        let error = Stretch::new([[bad, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]).unwrap_err();
        assert!(error.to_string().contains("stretch"), "{error}");
    }
}

#[test]
fn random_stretches_give_only_true_solutions_in_whole_families() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut solutions = 0;
    for case in 0..3000 {
        let nearly_degenerate = case % 3 == 0;
        let mut pool = [0.0; 4].map(|_| 0.3 * (rng.f64() - 0.5));
        if nearly_degenerate {
            pool[1] = pool[0] + 10f64.powf(-16.0 * rng.f64());
            pool[2] = 10f64.powf(-16.0 * rng.f64());
        }
        let mut entry = || if rng.u8(0..4) == 0 { 0.0 } else { pool[rng.usize(..4)] };
        let (xy, xz, yz) = (0.4 * entry(), 0.4 * entry(), 0.4 * entry());
        let rows = [[1.0 + entry(), xy, xz], [xy, 1.0 + entry(), yz], [xz, yz, 1.0 + entry()]];
        let Ok(stretch) = Stretch::new(rows) else { continue };
        let theory = Crystallography::new(&stretch);
        assert_equations_hold(&theory);
        // The cube has 24 rotations, so a missed solution would leave a broken family.
        assert!(
            nearly_degenerate || theory.habit_planes.len().is_multiple_of(24),
            "{} for {rows:?}",
            theory.habit_planes.len()
        );
        solutions += theory.habit_planes.len();
    }
    assert!(solutions > 100_000, "{solutions}");
}
