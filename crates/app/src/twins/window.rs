//! The part of the microstructure that is in view, in pixels from the lower left corner.

use super::{
    Field, Picture,
    laminate::{FIRST_CELLS, Laminate, Order, reach},
};
use std::f64::consts::SQRT_2;

/// Twins blend into one colour as their spacing, measured across them, falls between these.
const BLEND_PIXELS: [f64; 2] = [3.2, 1.8];
/// Where the interface settles as the zoom rises, as a share of the width.
const FOCUS: f64 = 0.9;
/// The `x` of the fixed point before zooming, in units of length. The spacing there is still h₀.
const PIVOT_POSITION: f64 = 0.08;
/// Where the fixed point settles as the zoom rises, as shares of the width and the height.
const PIVOT: [f64; 2] = [0.6, 0.42];
/// Where generations are counted, it is on the longest domain's interface, at this share of the height.
const COUNTING_PIVOT_HEIGHT: f64 = 0.85;
pub(super) const COLUMN_PIXELS: f64 = 24.0;
/// The most that visible twins' spacing changes from one column to the next.
const COLUMN_RATIO: f64 = 1.06;

/// A line parallel to the interface, on which the spacing has been looked up at `y = 0`.
#[derive(Clone, Copy)]
pub struct Column {
    pub x: f64,
    pub spacing: f64,
}

pub struct Window<'a> {
    pub(super) picture: &'a Picture,
    pub(super) size: [f64; 2],
    /// Pixels to a unit of length, the same along both axes.
    pub scale: f64,
    pub interface: f64,
    /// Where the interface would be at L = 1.
    pub longest: f64,
    /// The point about which the stripes scale. The axis of needle 0 passes through it. It does not
    /// depend on L, so what is pinned stands still.
    pub pivot: [f64; 2],
    /// How far the twins rise in a pixel to the right.
    pub lean: f64,
}

impl<'a> Window<'a> {
    pub fn new(picture: &'a Picture, size: [f64; 2]) -> Self {
        let [low, high] = Picture::x_range(picture.mirrored);
        // A position's pixel moves towards a share of the width as the zoom rises.
        let pixel = |position: f64, focus: f64| {
            size[0] * (focus + ((position - low) / (high - low) - focus) / picture.zoom)
        };
        let longest = pixel(1.0, FOCUS);
        let pivot = if picture.counts_generations() {
            [longest, COUNTING_PIVOT_HEIGHT * size[1]]
        } else {
            let clear_of_surface = picture.field.slope() * 0.7 * size[1] / picture.zoom;
            [pixel(PIVOT_POSITION, PIVOT[0]) + clear_of_surface, PIVOT[1] * size[1]]
        };
        Self {
            picture,
            size,
            scale: picture.zoom * size[0] / (high - low),
            interface: pixel(picture.length, FOCUS),
            longest,
            pivot,
            lean: (1.0 - picture.alpha.powi(2)).sqrt() / picture.alpha,
        }
    }

    pub fn pixel_at(&self, distance: f64) -> f64 {
        self.interface - distance * self.scale
    }

    pub fn distance_at(&self, x: f64) -> f64 {
        (self.interface - x) / self.scale
    }

    pub fn spacing_at(&self, x: f64, y: f64) -> f64 {
        self.picture.spacing(self.distance_at(x), y / self.scale)
    }

    /// From 0 where twins can be told apart to 1 where they cannot.
    pub fn blend(&self, spacing: f64) -> f64 {
        let [clear, blended] = BLEND_PIXELS;
        ((clear - spacing * self.scale * self.picture.alpha) / (clear - blended)).clamp(0.0, 1.0)
    }

    pub fn blend_at(&self, x: f64, y: f64) -> f64 {
        self.blend(self.spacing_at(x, y))
    }

    /// The spacing at which twins are fully blended.
    pub(super) fn finest(&self) -> f64 {
        BLEND_PIXELS[1] / (self.scale * self.picture.alpha)
    }

    /// The `y` of the axis of needle 0.
    pub fn axis(&self, x: f64) -> f64 {
        self.pivot[1] + self.lean * (x - self.pivot[0])
    }

    /// The `y` of the lower edge of needle 0.
    pub fn lower_edge(&self, x: f64) -> f64 {
        let (laminate, mut changes) = (self.laminate(), Vec::new());
        let count = laminate.count(self.spacing_at(x, self.axis(x)));
        laminate.changes(0, 0, count, &mut changes);
        self.axis(x) - reach(&changes, count)[0] * (1.0 - self.picture.lambda) * self.scale
    }

    /// Where the spacing is sampled, from left to right. They do not move with the interface, so
    /// what is pinned stands still.
    pub fn columns(&self) -> Vec<Column> {
        let column = |x: f64| Column { x, spacing: self.spacing_at(x, 0.0) };
        let mut left = column(self.pixel_at(self.picture.depth()).max(0.0));
        let mut columns = vec![left];
        let mut ahead = Vec::new();
        for x in self.grid_and_corners(left.x) {
            ahead.push(column(x));
            while let Some(&right) = ahead.last() {
                if self.needs_column_between(left, right) {
                    ahead.push(column(0.5 * (left.x + right.x)));
                } else {
                    columns.extend(ahead.pop());
                    left = right;
                }
            }
        }
        columns
    }

    /// From beyond `start` to the interface.
    fn grid_and_corners(&self, start: f64) -> Vec<f64> {
        let mut lines = Vec::new();
        for line in 1..=(self.interface / COLUMN_PIXELS) as u32 {
            lines.push(f64::from(line) * COLUMN_PIXELS);
        }
        for distance in self.picture.field.corners() {
            lines.push(self.pixel_at(distance));
            if self.picture.mirrored {
                lines.push(self.pixel_at(self.picture.depth() - distance));
            }
        }
        lines.retain(|x| start < *x && *x < self.interface);
        lines.sort_unstable_by(f64::total_cmp);
        lines.dedup_by(|x, before| *x - *before < 0.5);
        lines.push(self.interface);
        lines
    }

    fn needs_column_between(&self, left: Column, right: Column) -> bool {
        let (fine, coarse) = (left.spacing.min(right.spacing), left.spacing.max(right.spacing));
        right.x - left.x > 1.0 && coarse > self.finest() && coarse > COLUMN_RATIO * fine
    }

    /// Twins in step begin to split at once in the discrete model, and otherwise halfway, by ratio,
    /// from one halving to the next.
    pub(super) fn onset(&self) -> f64 {
        if matches!(self.picture.field, Field::Discrete(_)) { 1.0 } else { SQRT_2 }
    }

    pub(super) fn laminate(&self) -> Laminate {
        let Picture { field, length, coarsest, .. } = self.picture;
        let largest = field.largest();
        if matches!(field, Field::Discrete(_)) {
            Laminate { coarsest: largest, order: Order::InStep { onset: self.onset() } }
        } else if self.picture.counts_generations() {
            // Whatever is pinned, the free end is too, so cells that follow h₀ stand still with it.
            // Twins in step look the same if they start from cells twice as wide.
            let h0 = field.spacing(*length, 0.0);
            let coarsest = h0 * (largest / h0).log2().ceil().exp2();
            Laminate { coarsest, order: Order::InStep { onset: self.onset() } }
        } else {
            // A history of the user's own can pass the cycle's largest spacing. The cells give way
            // only when a period would have a whole twin too many.
            let least = largest * (1.0 - 1.0 / f64::from(FIRST_CELLS));
            Laminate { coarsest: coarsest.max(least), order: Order::InTurn }
        }
    }
}
