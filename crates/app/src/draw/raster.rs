//! A grid of levels, and the colours that they stand for.

use super::Rect;
use std::sync::LazyLock;

/// Smith and van der Walt's Inferno, whose lightness rises evenly from black.
pub static GLOW: LazyLock<Palette> = LazyLock::new(|| {
    std::array::from_fn(|level| colorous::INFERNO.eval_rational(level, 256).as_array())
});

pub type Palette = [[u8; 3]; 256];

/// It is stretched smoothly over its area.
#[derive(Debug, PartialEq)]
pub struct Raster {
    pub area: Rect,
    pub columns: usize,
    /// A row after another, from the top.
    pub levels: Vec<u8>,
    pub palette: &'static Palette,
}

impl Raster {
    pub fn rows(&self) -> usize {
        self.levels.len() / self.columns
    }

    /// Red, green, blue and opacity for each level.
    pub fn pixels(&self) -> Vec<[u8; 4]> {
        let opaque = self.palette.map(|[red, green, blue]| [red, green, blue, u8::MAX]);
        self.levels.iter().map(|level| opaque[usize::from(*level)]).collect()
    }
}
