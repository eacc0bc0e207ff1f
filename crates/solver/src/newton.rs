//! Newton's method for nodal equations with a tridiagonal Jacobian.

const MOST_ITERATIONS: u32 = 60;
/// On the relative correction; convergence is quadratic, so the error left is its square.
const TOLERANCE: f64 = 1e-6;
/// No spacing falls or rises by more than this fraction in one iteration, so `h` stays positive.
const LARGEST_CHANGE: f64 = 0.6;

/// One nodal equation, linearised in the node's own spacing and its neighbours'.
#[derive(Clone, Copy, Default)]
pub(crate) struct Row {
    pub lower: f64,
    pub diagonal: f64,
    pub upper: f64,
    pub residual: f64,
}

/// The spacings that solve the equations.
pub(crate) struct Root {
    pub h: Vec<f64>,
    /// `h − base`, free of the rounding in `h`.
    pub change: Vec<f64>,
    pub iterations: u32,
}

/// Starts from `base + change`. `assemble(h, change, rows)` adds to zeroed rows.
pub(crate) fn solve(
    base: &[f64],
    mut change: Vec<f64>,
    assemble: impl Fn(&[f64], &[f64], &mut [Row]),
) -> Option<Root> {
    let mut h: Vec<f64> = base.iter().zip(&change).map(|(h, change)| h + change).collect();
    let mut rows = vec![Row::default(); h.len()];
    for iterations in 1..=MOST_ITERATIONS {
        rows.fill(Row::default());
        assemble(&h, &change, &mut rows);
        eliminate(&mut rows);
        if !rows[0].residual.is_finite() {
            return None;
        }
        let size = rows.iter().zip(&h).map(|(row, h)| row.residual.abs() / h).fold(0.0, f64::max);
        let damping = (LARGEST_CHANGE / size).min(1.0);
        for (i, row) in rows.iter().enumerate() {
            change[i] -= damping * row.residual;
            h[i] = base[i] + change[i];
        }
        if size < TOLERANCE {
            return Some(Root { h, change, iterations });
        }
    }
    None
}

/// The Thomas algorithm. It leaves the solution in `residual`, and any NaN reaches row 0.
fn eliminate(rows: &mut [Row]) {
    let (mut upper, mut value) = (0.0, 0.0);
    for row in rows.iter_mut() {
        let inverse_pivot = 1.0 / (row.diagonal - row.lower * upper);
        upper = row.upper * inverse_pivot;
        value = (row.residual - row.lower * value) * inverse_pivot;
        (row.upper, row.residual) = (upper, value);
    }
    let mut next = 0.0;
    for row in rows.iter_mut().rev() {
        row.residual -= row.upper * next;
        next = row.residual;
    }
}
