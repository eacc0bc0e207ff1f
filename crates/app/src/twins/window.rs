//! The part of the microstructure that is in view, in pixels from the lower left corner.

use super::{Picture, laminate::Laminate};

/// Twins blend into one colour as their spacing, measured across them, falls between these.
const BLEND_PIXELS: [f64; 2] = [3.2, 1.8];
/// Where the interface settles as the zoom rises, as a share of the width.
const FOCUS: f64 = 0.9;
const COLUMN_PIXELS: f64 = 24.0;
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
}

impl<'a> Window<'a> {
    pub fn new(picture: &'a Picture, size: [f64; 2]) -> Self {
        let [low, high] = Picture::x_range(picture.mirrored);
        let place = FOCUS + ((picture.length - low) / (high - low) - FOCUS) / picture.zoom;
        Self {
            picture,
            size,
            scale: picture.zoom * size[0] / (high - low),
            interface: place * size[0],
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

    /// How far the twins rise in a pixel to the right.
    pub fn lean(&self) -> f64 {
        (1.0 - self.picture.alpha.powi(2)).sqrt() / self.picture.alpha
    }

    /// The `x` at which the first needle's axis has `y = 0`.
    pub(super) fn anchor(&self) -> f64 {
        // A zoomed view rides along the twins with the interface, or they would race past.
        if self.picture.zoom > 1.0 { self.interface } else { self.pixel_at(self.picture.length) }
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
        let mut places = Vec::new();
        for line in 1..=(self.interface / COLUMN_PIXELS) as u32 {
            places.push(f64::from(line) * COLUMN_PIXELS);
        }
        for distance in self.picture.field.corners() {
            places.push(self.pixel_at(distance));
            if self.picture.mirrored {
                places.push(self.pixel_at(self.picture.depth() - distance));
            }
        }
        places.retain(|x| start < *x && *x < self.interface);
        places.sort_unstable_by(f64::total_cmp);
        places.dedup_by(|x, before| *x - *before < 0.5);
        places.push(self.interface);
        places
    }

    fn needs_column_between(&self, left: Column, right: Column) -> bool {
        let (fine, coarse) = (left.spacing.min(right.spacing), left.spacing.max(right.spacing));
        right.x - left.x > 1.0 && coarse > self.finest() && coarse > COLUMN_RATIO * fine
    }

    pub(super) fn laminate(&self) -> Laminate {
        let Picture { field, coarsest, zoom, .. } = self.picture;
        if field.is_in_step() {
            return Laminate::in_step(field.largest());
        }
        // With the unzoomed height as the period, every line across it meets a whole number of twins.
        let height = self.size[1] * zoom / self.scale;
        let period = height * (coarsest / (1.5 * height)).log2().ceil().max(0.0).exp2();
        let tied = Laminate::staggered(period, *coarsest);
        // A history of the user's own can pass the cycle's largest spacing.
        let is_too_fine = tied.cells(0) > tied.count(field.largest()) + 1.0;
        if is_too_fine { Laminate::staggered(period, period) } else { tied }
    }
}
