//! The part of the microstructure that is in view, in pixels from the lower left corner.

use super::{Field, Picture, laminate::Laminate};

/// Twins blend into one colour as their spacing, measured across them, falls between these.
const BLEND_PIXELS: [f64; 2] = [3.2, 1.8];
/// Where the interface settles as the zoom rises, as a share of the width.
const FOCUS: f64 = 0.9;
const COLUMN_PIXELS: f64 = 24.0;

/// `x`, then the lower and the upper edge there.
pub type Needle = Vec<[f64; 3]>;

pub struct Window<'a> {
    picture: &'a Picture,
    size: [f64; 2],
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
    pub fn blend_at(&self, x: f64, y: f64) -> f64 {
        let [clear, blended] = BLEND_PIXELS;
        ((clear - self.spacing_at(x, y) * self.scale * self.picture.alpha) / (clear - blended))
            .clamp(0.0, 1.0)
    }

    /// The `x` at which the spacing is sampled. They do not move with the interface, so what is
    /// pinned stands still.
    pub fn columns(&self) -> Vec<f64> {
        let start = self.pixel_at(self.picture.depth()).max(0.0);
        let grid = (0..).map(|i| f64::from(i) * COLUMN_PIXELS).take_while(|x| *x < self.interface);
        let corners =
            self.picture.field.corners().into_iter().map(|distance| self.pixel_at(distance));
        let mut coarse: Vec<f64> =
            grid.chain(corners).chain([self.interface]).filter(|x| *x > start).collect();
        coarse.sort_unstable_by(|a, b| b.total_cmp(a));
        let mut columns = vec![start];
        while let (Some(&left), Some(&right)) = (columns.last(), coarse.last()) {
            let change = self.spacing_at(left, 0.0) / self.spacing_at(right, 0.0);
            if right - left > 1.0 && !(0.96..1.04).contains(&change) {
                coarse.push(0.5 * (left + right));
            } else {
                columns.extend(coarse.pop());
            }
        }
        columns
    }

    /// The minority variant, wherever it is not fully blended.
    pub fn needles(&self, columns: &[f64]) -> Vec<Needle> {
        let (laminate, alpha) = (self.laminate(), self.picture.alpha);
        let finest = BLEND_PIXELS[1] / (self.scale * alpha);
        let is_clear = |i: usize| columns.get(i).is_some_and(|x| self.blend_at(*x, 0.0) < 1.0);
        let Some(first) = (0..columns.len()).position(is_clear) else { return Vec::new() };
        let last = (0..columns.len()).rposition(is_clear).unwrap_or(first);
        let columns = &columns[first.saturating_sub(1)..(last + 2).min(columns.len())];

        let lean = (1.0 - alpha * alpha).sqrt() / alpha;
        // A zoomed view rides along the twins with the interface, or they would race past.
        let anchor = if self.picture.zoom > 1.0 {
            self.interface
        } else {
            self.pixel_at(self.picture.length)
        };
        let rise = |x: f64| lean * (x - anchor);
        let level = (laminate.period / finest).log2().ceil().max(0.0) as u32;
        let pitch = laminate.cell_width(level) * self.scale;
        let lowest = -rise(columns[columns.len() - 1]) - self.size[1];
        let highest = 2.0 * self.size[1] - rise(columns[0]);
        let mut needles = Vec::new();
        // The widest needles matter even when their axis is far out of view.
        let mut indices: Vec<i64> =
            ((lowest / pitch).floor() as i64..=(highest / pitch).ceil() as i64).collect();
        for coarser in 1..=level {
            let ends = [
                (lowest / pitch).floor() as i64 - 1,
                (highest / pitch).ceil() as i64 + (1 << coarser),
            ];
            indices.extend(ends.map(|end| end >> coarser << coarser));
        }
        indices.sort_unstable();
        indices.dedup();
        let level_spacings: Vec<f64> = columns.iter().map(|x| self.spacing_at(*x, 0.0)).collect();
        let varies_with_height = self.picture.field.slope() > 0.0;
        for index in indices {
            let section_with = |x: f64, known_spacing: Option<f64>| {
                let axis = index as f64 * pitch + rise(x);
                let spacing = known_spacing.unwrap_or_else(|| self.spacing_at(x, axis));
                let extent = laminate.extent(level, index, spacing.max(finest));
                let [below, above] = extent.unwrap_or_default().map(|reach| reach * self.scale);
                [x, axis - below, axis + above]
            };
            // No needle is wider than its own generation's cells, which rules most sections out.
            let reach = laminate.cell_width(level - index.trailing_zeros().min(level)) * self.scale
                + lean * COLUMN_PIXELS;
            let is_near =
                |x: f64| (-reach..self.size[1] + reach).contains(&(index as f64 * pitch + rise(x)));
            let sections =
                columns.iter().zip(&level_spacings).filter(|(x, _)| is_near(**x)).map(
                    |(x, spacing)| section_with(*x, (!varies_with_height).then_some(*spacing)),
                );
            let section = |x: f64| section_with(x, None);
            for mut part in self.visible_parts(sections.collect()) {
                let last = part.len() - 1;
                for (end, neighbour) in [(0, 1), (last, last - 1)] {
                    part[end] = tip(part[end], part[neighbour], &section);
                }
                needles.push(part);
            }
        }
        needles
    }

    fn laminate(&self) -> Laminate {
        let minority = 1.0 - self.picture.lambda;
        if let Field::Discrete(solution) = &self.picture.field {
            return Laminate { period: solution.h0, minority, in_step: true };
        }
        // With the unzoomed height as the period, each line across it counts the nearest whole number of twins.
        let height = self.size[1] * self.picture.zoom / self.scale;
        let doublings = (self.picture.coarsest / (1.5 * height)).log2().ceil().max(0.0);
        Laminate { period: height * doublings.exp2(), minority, in_step: false }
    }

    /// The runs of segments that have width and cross the window.
    fn visible_parts(&self, sections: Needle) -> Vec<Needle> {
        let mut parts: Vec<Needle> = Vec::new();
        for pair in sections.windows(2) {
            let [[_, low, high], [_, next_low, next_high]] = [pair[0], pair[1]];
            if (high > low || next_high > next_low)
                && high.max(next_high) > 0.0
                && low.min(next_low) < self.size[1]
            {
                match parts.last_mut() {
                    Some(part) if part.last() == Some(&pair[0]) => part.push(pair[1]),
                    _ => parts.push(pair.to_vec()),
                }
            }
        }
        parts
    }
}

/// Moves an end of no width to where the needle really starts, so that tips glide between columns.
fn tip(mut end: [f64; 3], mut inside: [f64; 3], section: &dyn Fn(f64) -> [f64; 3]) -> [f64; 3] {
    while end[1] == end[2] && (end[0] - inside[0]).abs() > 0.05 {
        let middle = section(0.5 * (end[0] + inside[0]));
        *(if middle[1] == middle[2] { &mut end } else { &mut inside }) = middle;
    }
    end
}
