//! Which needles exist at a given count of twins, and how wide they are.
//!
//! A period starts as equal cells with a needle of the minority variant on every edge. A cell
//! splits by opening a needle in its middle, which takes its width from the two at the edges. So
//! the variant fraction is exact, no needle's axis ever moves, and the pattern depends on the local
//! spacing alone. docs/picture.md has the derivation.

/// A period begins as this many cells, whatever their width. Were the number to follow the
/// picture's size, every needle would jump when it changed. A power of two.
pub const FIRST_CELLS: u32 = 8;
/// A cell starts to split when the count is this far past the whole number of twins so far.
const DELAY: f64 = 0.9;
/// The first new needle opens while the count rises by this. It lies where the profile is flat,
/// and would be a hairline if it took longer.
const FIRST_OPENING: f64 = 0.7;
/// Later ones take longer, so as to be as slender, up to this share of their generation.
const OPENING: f64 = 0.65;
/// The cell that splits first. Any would do, but this one's long needle is in the opening view.
const FIRST_TO_SPLIT: i64 = 2;

#[derive(Clone, Copy)]
pub struct Laminate {
    /// The width of a cell before any has split.
    pub coarsest: f64,
    pub order: Order,
}

/// How the cells of one generation split.
#[derive(Clone, Copy)]
pub enum Order {
    /// One by one, which keeps the count of twins.
    InTurn,
    /// Together: from where the spacing is their width over `onset`, to where it is half their width.
    InStep { onset: f64 },
}

/// A change in how far a needle reaches, linear in the count between two values of it.
pub struct Change {
    pub counts: [f64; 2],
    /// Below and above the axis, as if the needles filled their cells.
    pub reach: [f64; 2],
}

/// How far a needle with these changes reaches at a count.
pub fn reach(changes: &[Change], count: f64) -> [f64; 2] {
    let [mut below, mut above] = [0.0; 2];
    for Change { counts: [start, end], reach } in changes {
        let done = ((count - start) / (end - start)).clamp(0.0, 1.0);
        below += done * reach[0];
        above += done * reach[1];
    }
    [below, above]
}

impl Laminate {
    /// The twins in a period, which need not be a whole number.
    pub fn count(&self, spacing: f64) -> f64 {
        self.cells(0) * self.coarsest / spacing
    }

    /// The cells in a period, once all have split `level` times.
    pub fn cells(&self, level: u32) -> f64 {
        (u64::from(FIRST_CELLS) << level) as f64
    }

    pub fn cell_width(&self, level: u32) -> f64 {
        self.coarsest / (1_u64 << level) as f64
    }

    /// The counts at which a cell starts and ends its split.
    fn split(&self, level: u32, cell: i64) -> [f64; 2] {
        let cells = self.cells(level);
        if let Order::InStep { onset } = self.order {
            return [onset * cells, 2.0 * cells];
        }
        let start = cells + turn(level, cell) + DELAY;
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
}

/// How many cells of its period and level split before this one. Reversing the bits of its number
/// keeps neighbours far apart.
fn turn(level: u32, cell: i64) -> f64 {
    (((cell ^ FIRST_TO_SPLIT) as u64).reverse_bits() >> (64 - FIRST_CELLS.ilog2() - level)) as f64
}
