//! How the crystal answers a plane wave of twinning, as three modes that die away along `m`.
//!
//! A wave along `k = p·m + t` has the elastic strain `(p − c)·N(p)/D(p)`, where `D = det(k·C·k)` is
//! Stroh's sextic. Partial fractions turn that into one decaying exponential for each root of `D`
//! above the real axis, so that nothing along `m` needs a grid.

use super::Stiffness;
use nalgebra::{Complex, Matrix3, Vector3};

type C64 = Complex<f64>;

/// An isotropic crystal's three roots coincide. Raising `D` by this share of its least value
/// parts them, and changes the results by about as much.
const PARTING: f64 = 1e-6;
const MOST_ITERATIONS: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mode {
    /// Along the twins, a harmonic of wave number `q` dies away as `exp(q·decay·x)`.
    pub decay: C64,
    /// The residue of the strain, in the stiffness's energy coordinates.
    pub strain: [C64; 6],
    /// `i` times the residue of `B/(p − c)²`.
    pub energy: C64,
}

/// The waves in the plane of `m` and `n`.
pub struct Waves {
    stiffness: Stiffness,
    m: Vector3<C64>,
    /// `n/α`, which is `c·m + t`.
    twin_normal: Vector3<C64>,
    /// `α·sym(a⊗m)`. Less a compatible strain, the eigenstrain is `c − p` times this.
    mismatch: Matrix3<C64>,
    stress: Matrix3<C64>,
}

fn symmetric(a: &Vector3<C64>, b: &Vector3<C64>) -> Matrix3<C64> {
    Matrix3::from_fn(|i, j| (a[i] * b[j] + a[j] * b[i]) * 0.5)
}

impl Waves {
    pub fn new(stiffness: Stiffness, [m, n, a]: [Vector3<f64>; 3], alpha: f64) -> Self {
        let [m, twin_normal, shear] = [m, n / alpha, a * alpha].map(|real| real.map(C64::from));
        let mismatch = symmetric(&shear, &m);
        Self { stiffness, m, twin_normal, mismatch, stress: stiffness.stress(&mismatch) }
    }

    /// `B/(p − c)²` at `p = c + offset`. At no offset it is β.
    pub fn cost(&self, offset: f64) -> f64 {
        let (numerator, determinant) = self.response(offset.into());
        (self.stress.dot(&numerator) / determinant).re
    }

    /// None if their sum is not the crystal's answer.
    pub fn modes(&self) -> Option<[Mode; 3]> {
        let leading = adjugate(&self.stiffness.acoustic_tensor(&self.m)).1;
        let roots = self.roots(leading);
        let modes = [0, 1, 2].map(|index| {
            let slope = leading * gaps(&roots, index);
            let strain = self.response(roots[index]).0.map(|entry| entry / slope);
            Mode {
                decay: C64::i() * roots[index],
                strain: self.stiffness.energy_coordinates(&strain),
                energy: C64::i() * self.stress.dot(&strain),
            }
        });
        let scale = self.stress.dot(&self.mismatch).re;
        let is_faithful = |offset: f64| {
            let term = |mode: &Mode| 2.0 * (mode.energy / (C64::i() * offset - mode.decay)).re;
            (modes.iter().map(term).sum::<f64>() - self.cost(offset)).abs() <= 1e-4 * scale
        };
        [0.0, roots[0].re, roots[1].re, roots[2].re].into_iter().all(is_faithful).then_some(modes)
    }

    /// `N` and `D` at `p = c + offset`.
    fn response(&self, offset: C64) -> (Matrix3<C64>, C64) {
        let k = self.twin_normal + self.m * offset;
        let (rows, determinant) = adjugate(&self.stiffness.acoustic_tensor(&k));
        let traction = Vector3::from_fn(|i, _| self.stress.column(i).dot(&k));
        let displacement = Vector3::from_fn(|i, _| rows[i].dot(&traction));
        (self.mismatch * determinant - symmetric(&displacement, &k), determinant)
    }

    /// The offsets `p − c` above the real axis at which `D` vanishes, by Weierstrass's iteration.
    fn roots(&self, leading: C64) -> [C64; 3] {
        let slope = self.twin_normal.dot(&self.m);
        let mut roots = [(-0.7, 0.6), (0.1, 1.4), (0.6, 0.8)].map(|(x, y)| C64::new(x, y) - slope);
        for _ in 0..MOST_ITERATIONS {
            let mut greatest_change: f64 = 0.0;
            let least: f64 = roots.iter().map(|root| root.im * root.im).product();
            for index in 0..3 {
                let value = self.response(roots[index]).1 / leading + PARTING * least;
                let change = value / gaps(&roots, index);
                roots[index] -= change;
                roots[index].im = roots[index].im.abs();
                greatest_change = greatest_change.max(change.l1_norm());
            }
            if greatest_change < 1e-10 {
                break;
            }
        }
        roots
    }
}

/// The product of one root's differences from the five others, the conjugates among them.
fn gaps(roots: &[C64; 3], index: usize) -> C64 {
    let others = [1, 2].map(|ahead| roots[(index + ahead) % 3]);
    others
        .into_iter()
        .chain(roots.map(|root| root.conj()))
        .map(|root| roots[index] - root)
        .product()
}

/// The adjugate's rows, and the determinant.
fn adjugate(matrix: &Matrix3<C64>) -> ([Vector3<C64>; 3], C64) {
    let rows = [0, 1, 2].map(|i| matrix.column((i + 1) % 3).cross(&matrix.column((i + 2) % 3)));
    (rows, rows[0].dot(&matrix.column(0)))
}
