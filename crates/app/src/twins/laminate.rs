//! Which needles exist at a given count of twins, and how wide they are.
//!
//! A period starts as equal cells with a needle of the minority variant on every edge. A cell
//! splits by opening a needle in its middle, which takes its width from the two at the edges. So
//! the variant fraction is exact, no needle's axis ever moves, and the pattern depends on the local
//! spacing alone. docs/picture.md has the derivation.

/// A cell starts to split when the count is this far past the whole number of twins so far.
const DELAY: f64 = 0.75;
/// Rounding the first cells up more often than down puts off the first split.
const ROUND_UP: f64 = 0.7;
/// The first new needle opens while the count rises by this. It lies where the profile is flat,
/// and would be a hairline if it took longer.
const FIRST_OPENING: f64 = 0.5;
/// Later ones take longer, so as to be as slender, up to this share of their generation.
const OPENING: f64 = 0.65;
/// A power of two. More cells than this are too fine to see before zooming.
const MOST_CELLS: f64 = 128.0;

#[derive(Clone, Copy)]
pub struct Laminate {
    period: f64,
    /// How many a period has before any has split.
    cells: i64,
    /// Whether a generation's cells split together, as in the discrete model, or one by one.
    in_step: bool,
}

/// A change in how far a needle reaches, linear in the count between two values of it.
pub struct Change {
    pub counts: [f64; 2],
    /// Below and above the axis, as if the needles filled their cells.
    pub reach: [f64; 2],
}

impl Laminate {
    pub fn in_step(spacing: f64) -> Self {
        Self { period: spacing, cells: 1, in_step: true }
    }

    /// Has equal twins at the spacing `coarsest`. It can be no coarser than that.
    pub fn staggered(period: f64, coarsest: f64) -> Self {
        let cells = (period / coarsest + ROUND_UP).floor().clamp(1.0, MOST_CELLS);
        Self { period, cells: cells as i64, in_step: false }
    }

    /// The twins in a period, which need not be a whole number.
    pub fn count(&self, spacing: f64) -> f64 {
        self.period / spacing
    }

    /// The cells in a period, once all have split `level` times.
    pub fn cells(&self, level: u32) -> f64 {
        self.cells as f64 * (1_u64 << level) as f64
    }

    pub fn cell_width(&self, level: u32) -> f64 {
        self.period / self.cells(level)
    }

    /// The counts at which a cell starts and ends its split.
    pub fn split(&self, level: u32, cell: i64) -> [f64; 2] {
        let cells = self.cells(level);
        if self.in_step {
            return [cells, 2.0 * cells];
        }
        let start = cells + self.turn(level, cell) + DELAY;
        let earlier = start - DELAY - self.cells(0);
        let opening = (FIRST_OPENING + OPENING * earlier).min(OPENING * cells);
        [start, start + opening]
    }

    /// Lists what happens, up to the count `most`, to the needle that first appears at `index`
    /// cell widths of `level`. The first entry is its own opening.
    pub fn changes(&self, level: u32, index: i64, most: f64, changes: &mut Vec<Change>) {
        changes.clear();
        let counts = if level == 0 { [-1.0, 0.0] } else { self.split(level - 1, index >> 1) };
        if counts[0] >= most {
            return;
        }
        changes.push(Change { counts, reach: [0.5 * self.cell_width(level); 2] });
        let (mut level, mut index) = (level, index);
        while self.cells(level) < most {
            let given_up = -0.25 * self.cell_width(level);
            for (cell, reach) in [(index - 1, [given_up, 0.0]), (index, [0.0, given_up])] {
                changes.push(Change { counts: self.split(level, cell), reach });
            }
            (level, index) = (level + 1, 2 * index);
        }
    }

    /// How many cells of its period and level split before this one.
    fn turn(&self, level: u32, cell: i64) -> f64 {
        let ancestor = (cell >> level).rem_euclid(self.cells);
        let within_ancestor = (cell as u64).reverse_bits().checked_shr(64 - level).unwrap_or(0);
        spread(ancestor, self.cells) as f64 + self.cells as f64 * within_ancestor as f64
    }
}

/// Orders `0..count` so that neighbours come far apart: the two halves take turns, and so do the
/// halves of each half. For a power of two this reverses the bits.
fn spread(mut place: i64, mut count: i64) -> i64 {
    let (mut turn, mut stride) = (0, 1);
    while count > 1 {
        let first_half = (count + 1) / 2;
        if place < first_half {
            count = first_half;
        } else {
            (turn, place, count) = (turn + stride, place - first_half, count - first_half);
        }
        stride *= 2;
    }
    turn
}
