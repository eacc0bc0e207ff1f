//! Which needles exist at a given spacing, and how wide they are.
//!
//! One period is a binary tree of cells with a needle of the minority variant on every cell edge.
//! A cell splits by opening a needle in its middle, which takes its width from the two at the
//! edges. So the variant fraction is exact, no needle's axis ever moves, and the pattern depends
//! on the local spacing alone.

#[derive(Clone, Copy)]
pub struct Laminate {
    pub period: f64,
    /// `1 − λ`.
    pub minority: f64,
    /// Whether a generation's cells split together, as in the discrete model, or one by one.
    pub in_step: bool,
}

impl Laminate {
    pub fn cell_width(&self, level: u32) -> f64 {
        self.period / (1_u64 << level) as f64
    }

    /// How far the needle at `index` cell widths of `level` reaches below and above its axis.
    pub fn extent(&self, level: u32, index: i64, spacing: f64) -> Option<[f64; 2]> {
        let count = self.period / spacing;
        let coarser = index.trailing_zeros().min(level);
        let (level, index) = (level - coarser, index >> coarser);
        if level > 0 {
            let opened = self.progress(level - 1, index >> 1, count);
            if opened < 1.0 {
                return (opened > 0.0)
                    .then(|| [0.5 * opened * self.minority * self.cell_width(level); 2]);
            }
        }
        Some([1, 0].map(|below| {
            let (mut level, mut index) = (level, index);
            while self.progress(level, index - below, count) >= 1.0 {
                (level, index) = (level + 1, 2 * index);
            }
            let given_up = 0.5 * self.progress(level, index - below, count).max(0.0);
            0.5 * self.minority * self.cell_width(level) * (1.0 - given_up)
        }))
    }

    /// From 0 when a cell starts to split to 1 when it has, given the twins in a period.
    fn progress(&self, level: u32, cell: i64, count: f64) -> f64 {
        let cells = (1_u64 << level) as f64;
        // Bit reversal spreads the turns evenly along the interface.
        let turn = (cell as u64).reverse_bits().checked_shr(64 - level).unwrap_or(0);
        let wait = if self.in_step { 0.0 } else { turn as f64 + 0.5 };
        (count - cells - wait) / cells
    }
}
