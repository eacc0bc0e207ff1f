//! The crystallographic theory of martensite, for a cubic austenite (the paper's section 2.1).

mod cell;
mod cofactor;
mod families;
mod miller;
mod rank_one;
mod setting;
mod stretch;

pub use cell::{Cell, Correspondence};
pub use cofactor::Cofactor;
pub use stretch::Stretch;

use nalgebra::{Matrix3, Vector3};
use rank_one::{RankOne, connections, principal};

/// Stretches, and unit vectors' projections, closer than this count as equal.
const SAME: f64 = 1e-9;
/// Every order of three axes.
const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]];

/// Which symmetry of the cubic lattice relates the two variants of a twin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TwinType {
    /// The twin plane is a mirror plane of the austenite.
    TypeI,
    /// The shear runs along a two-fold axis of the austenite.
    TypeII,
    /// Both.
    Compound,
    /// Neither.
    Nonconventional,
}

impl TwinType {
    /// "I", "II", "compound" or "nonconventional".
    pub fn name(self) -> &'static str {
        match self {
            Self::TypeI => "I",
            Self::TypeII => "II",
            Self::Compound => "compound",
            Self::Nonconventional => "nonconventional",
        }
    }
}

/// One interface between austenite and twinned martensite, with vectors in the cubic basis.
///
/// For some rotations `Q` and `R`, it satisfies `QR·U_A − Q·U_B = a⊗n` and
/// `Q·U_B + λ·a⊗n = I + b⊗m`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HabitPlane {
    /// The kind of twin.
    pub twin_type: TwinType,
    /// The indices of `U_A` and `U_B` in [`Crystallography::variants`].
    pub variants: [usize; 2],
    /// The fraction of `U_A`, which is the majority variant.
    pub lambda: f64,
    /// The interface's unit normal.
    pub m: [f64; 3],
    /// The twin plane's unit normal.
    pub n: [f64; 3],
    /// The twinning shear.
    pub a: [f64; 3],
    /// The shape strain.
    pub b: [f64; 3],
    /// `√(1 − (m·n)²)`.
    pub alpha: f64,
    /// `½(|a|² + (a·m)²)`.
    pub g2: f64,
}

/// Every interface that a transformation stretch allows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crystallography {
    /// The martensite variants.
    pub variants: Vec<Stretch>,
    /// All twinned interfaces, those equal by cubic symmetry included.
    pub habit_planes: Vec<HabitPlane>,
    /// Whether the middle principal stretch is 1, so that one variant fits the austenite alone.
    pub compatible_without_twinning: bool,
}

impl Crystallography {
    /// Solves the twinning and habit-plane equations for each pair of variants.
    pub fn new(stretch: &Stretch) -> Self {
        let variants = stretch.variants();
        let compatible_without_twinning = (principal(&stretch.0).0[1] - 1.0).abs() < SAME;
        let mut habit_planes = Vec::new();
        for a in 0..variants.len() {
            for b in (0..variants.len()).filter(|&b| b != a && !compatible_without_twinning) {
                habit_planes.extend(interfaces(&variants, [a, b]));
            }
        }
        Self { variants, habit_planes, compatible_without_twinning }
    }

    /// One interface from each family that is equal by symmetry, with the family's size.
    pub fn distinct(&self) -> Vec<(HabitPlane, usize)> {
        let mut families: Vec<(HabitPlane, usize)> = Vec::new();
        for plane in &self.habit_planes {
            match families.iter_mut().find(|(first, _)| plane.is_like(first)) {
                Some((_, size)) => *size += 1,
                None => families.push((*plane, 1)),
            }
        }
        families
    }

    /// The cofactor conditions of each distinct twin system, with or without a habit plane.
    pub fn cofactor_conditions(&self) -> Vec<Cofactor> {
        cofactor::conditions(&self.variants)
    }
}

impl HabitPlane {
    /// Miller indices near `m`, with its signs and order, and their angle from it in degrees.
    ///
    /// They are the lowest within 2°, or failing that the nearest up to 15.
    pub fn miller_indices(&self) -> ([i32; 3], f64) {
        miller::indices_near(self.m)
    }

    fn is_like(&self, other: &Self) -> bool {
        let invariants =
            |plane: &Self| [plane.lambda, plane.alpha, plane.g2, fourth_moment(plane.m)];
        self.twin_type == other.twin_type
            && invariants(self).iter().zip(invariants(other)).all(|(a, b)| (a - b).abs() < 1e-7)
    }
}

/// A number that the cube's symmetries leave unchanged.
fn fourth_moment(direction: [f64; 3]) -> f64 {
    direction.iter().map(|component| component.powi(4)).sum()
}

/// The interfaces in which the first variant of `pair` has the majority.
fn interfaces(variants: &[Stretch], pair: [usize; 2]) -> Vec<HabitPlane> {
    let (major, minor) = (variants[pair[0]].0, variants[pair[1]].0);
    let mut found = Vec::new();
    for twin in connections(&major, &minor) {
        let laminate = |lambda: f64| minor + lambda * twin.shear * twin.normal.transpose();
        // det(FᵀF − I) is a parabola in λ, symmetric about ½.
        let misfit = |lambda| {
            (laminate(lambda).tr_mul(&laminate(lambda)) - Matrix3::identity()).determinant()
        };
        let discriminant = misfit(0.5) / (misfit(0.5) - misfit(0.0));
        let lambda = 0.5 + 0.5 * discriminant.sqrt();
        // At equal fractions the swapped pair gives the same interface.
        if !(0.5..1.0 - SAME).contains(&lambda) || (lambda < 0.5 + SAME && pair[0] > pair[1]) {
            continue;
        }
        for habit in connections(&laminate(lambda), &Matrix3::identity()) {
            let a = habit.rotation * twin.shear;
            found.push(HabitPlane {
                twin_type: twin_type(&major, &minor, &twin),
                variants: pair,
                lambda,
                m: habit.normal.into(),
                n: twin.normal.into(),
                a: a.into(),
                b: habit.shear.into(),
                alpha: habit.normal.cross(&twin.normal).norm().min(1.0),
                g2: 0.5 * (a.norm_squared() + a.dot(&habit.normal).powi(2)),
            });
        }
    }
    found
}

fn twin_type(major: &Matrix3<f64>, minor: &Matrix3<f64>, twin: &RankOne) -> TwinType {
    let (mut mirrored, mut rotated) = (false, false);
    let along =
        |a: &Vector3<f64>, b: &Vector3<f64>| a.normalize().cross(&b.normalize()).norm() < 1e-6;
    for axis in stretch::two_fold_axes() {
        let half_turn = 2.0 * axis * axis.transpose() - Matrix3::identity();
        if (half_turn * minor * half_turn - major).norm() < SAME {
            mirrored |= along(&axis, &twin.normal);
            rotated |= along(&(minor * axis), &twin.shear);
        }
    }
    match (mirrored, rotated) {
        (true, true) => TwinType::Compound,
        (true, false) => TwinType::TypeI,
        (false, true) => TwinType::TypeII,
        (false, false) => TwinType::Nonconventional,
    }
}
