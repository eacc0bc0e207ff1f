//! The cofactor conditions, and the Miller indices of habit planes.

use nalgebra::{Matrix3, Vector3};
use twin_branching_solver::{Crystallography, Stretch, TwinType};

fn cualni() -> Crystallography {
    Crystallography::new(&Stretch::orthorhombic(5.836, 4.382, 5.356, 4.222).unwrap())
}

fn niti() -> Crystallography {
    Crystallography::new(&Stretch::monoclinic(3.015, 2.889, 4.120, 4.622, 96.8).unwrap())
}

#[test]
fn each_twin_system_is_listed_once() {
    let counts = |theory: Crystallography| {
        let systems = theory.cofactor_conditions();
        [TwinType::TypeI, TwinType::TypeII, TwinType::Compound]
            .map(|kind| systems.iter().filter(|system| system.twin_type == kind).count())
    };
    let tetragonal = |c| Crystallography::new(&Stretch::tetragonal(1.0, 0.98, c).unwrap());
    assert_eq!(counts(tetragonal(0.98)), [0, 0, 0]);
    assert_eq!(counts(tetragonal(1.04)), [0, 0, 1]);
    assert_eq!(counts(cualni()), [1, 1, 1]);
    assert_eq!(counts(niti()), [3, 3, 2]);
}

/// `det(FᵀF − I)` of a laminate is `det(U² − I) + 2·shear·λ(1 − λ)`, and a habit plane needs zero.
#[test]
fn the_conditions_give_each_habit_planes_fraction() {
    for theory in [cualni(), niti()] {
        let stretch = theory.variants[0];
        let u = Matrix3::from(stretch.rows());
        let misfit = (u * u - Matrix3::identity()).determinant();
        let systems = theory.cofactor_conditions();
        for plane in &theory.habit_planes {
            let shear = -misfit / (2.0 * plane.lambda * (1.0 - plane.lambda));
            let margin = u.norm_squared()
                - (1.0 + stretch.volume_change()).powi(2)
                - 2.0
                - Vector3::from(plane.a).norm_squared() / 4.0;
            assert!(systems.iter().any(|system| {
                system.twin_type == plane.twin_type
                    && (system.shear - shear).abs() < 1e-12
                    && (system.margin - margin).abs() < 1e-12
                    && system.middle == stretch.principal()[1] - 1.0
            }));
        }
    }
}

/// With λ₂ = 1, type I twins meet the conditions if `U⁻¹` keeps the length of their two-fold
/// axis, and type II twins if `U` does.
#[test]
fn a_stretch_made_to_meet_the_conditions_does() {
    let root2 = std::f64::consts::SQRT_2;
    for (kind, power) in [(TwinType::TypeI, -2.0), (TwinType::TypeII, 2.0)] {
        // The axis [110] has half of its squared length along b, and a quarter along a and c.
        let least = 0.94_f64;
        let greatest = (4.0 - 2.0 * least.powf(power) - 1.0).powf(1.0 / power);
        let stretch = Stretch::orthorhombic(1.0, greatest / root2, least, 1.0 / root2).unwrap();
        for system in Crystallography::new(&stretch).cofactor_conditions() {
            assert!(system.middle.abs() < 1e-14);
            if system.twin_type == kind {
                assert!(system.shear.abs() < 1e-14 && system.margin > 0.0, "{system:?}");
            } else if system.twin_type != TwinType::Compound {
                assert!(system.shear.abs() > 1e-6, "{system:?}");
            }
        }
    }
}

#[test]
fn miller_indices_are_the_lowest_within_two_degrees() {
    let mut plane = cualni().habit_planes[0];
    plane.m = Vector3::new(3.0, -3.0, 1.0).normalize().into();
    assert!(plane.miller_indices().0 == [3, -3, 1] && plane.miller_indices().1 < 1e-9);

    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..100 {
        let m = Vector3::from_fn(|_, _| (2.0 * rng.f64() - 1.0).powi(3)).normalize();
        plane.m = m.into();
        let angle_to = |indices: [i32; 3]| m.angle(&Vector3::from(indices).cast()).to_degrees();
        let (indices, angle) = plane.miller_indices();
        assert!((angle - angle_to(indices)).abs() < 1e-5 && angle < 2.8, "{plane:?}");
        let highest = indices.map(i32::abs).into_iter().max().unwrap();
        assert!(highest <= 15);
        let signed = |indices: [i32; 3]| [0, 1, 2].map(|i| indices[i] * m[i].signum() as i32);
        for code in 1..highest.pow(3) {
            let lower = signed([code % highest, code / highest % highest, code / highest.pow(2)]);
            assert!(angle_to(lower) > 2.0, "{lower:?} is lower than {indices:?}");
        }
    }
}
