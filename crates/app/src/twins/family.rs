//! One stripe of the majority variant, and the stripes into which new needles split it.

use super::{Needle, Window, cut};

/// The share of the height that a leaning family may fall through before it must be one stripe.
const FALL: f64 = 0.65;
/// One family fades into the next over this share of the way between them.
const HANDOVER: f64 = 0.08;

pub struct Family<'a> {
    /// Below 1 while it takes over from another, or hands over to one.
    pub opacity: f64,
    window: &'a Window<'a>,
    /// How far the axes of the two needles that bound it lie above that of needle 0.
    offsets: [f64; 2],
    /// The distance from the interface at which it comes into view.
    entry: f64,
    /// The spacing of its own generation.
    width: f64,
}

impl Window<'_> {
    /// The widest stripe that comes into view unsplit, and reaches the interface in view. There are
    /// several only during a handover.
    pub fn families(&self) -> Vec<Family<'_>> {
        let (picture, mut families) = (self.picture, Vec::new());
        let in_view = self.interface.min(FALL * self.size[1] / self.lean.max(1e-9));
        let entry = picture.length.min(in_view / self.scale);
        let h0 = picture.spacing(picture.length, 0.0);
        for (doublings, share) in floors((self.onset() * picture.spacing(entry, 0.0) / h0).log2()) {
            let width = h0 * doublings.exp2();
            let pitch = width * self.scale;
            // A leaning stripe meets a shorter domain's interface lower down, so one above takes over.
            for (cell, part) in floors((self.pivot[1] - self.axis(self.interface)) / pitch + 0.5) {
                let offsets = [(cell - 1.0) * pitch, cell * pitch];
                families.push(Family {
                    opacity: share * part,
                    window: self,
                    offsets,
                    entry,
                    width,
                });
            }
        }
        families
    }
}

/// The floor of a number with a weight of 1, which passes to the next whole number just short of it.
fn floors(value: f64) -> impl Iterator<Item = (f64, f64)> {
    let next = ((value - value.floor() - 1.0) / HANDOVER + 1.0).max(0.0);
    [(value.floor(), 1.0 - next), (value.floor() + 1.0, next)]
        .into_iter()
        .filter(|floor| floor.1 > 0.0)
}

impl Family<'_> {
    /// The `y` of its two bounding axes at `x`.
    pub fn bounds(&self, x: f64) -> [f64; 2] {
        self.offsets.map(|offset| self.window.axis(x) + offset)
    }

    /// The `x` at which it is clearly one stripe, then two, four and so on.
    pub fn generations(&self) -> Vec<f64> {
        let picture = self.window.picture;
        let splitting = (1.0 - 1e-6) * self.width / self.window.onset();
        let tip = picture.distance_to(splitting, self.entry).unwrap_or(0.0);
        let (mut distances, mut spacing) = (vec![0.5 * (self.entry + tip)], 0.5 * self.width);
        while let Some(distance) = picture.distance_to(spacing, distances[distances.len() - 1]) {
            distances.push(distance);
            spacing *= 0.5;
        }
        distances.into_iter().map(|distance| self.window.pixel_at(distance)).collect()
    }

    /// How many stripes of it are drawn on the line at `x`, if all of them are in view.
    pub fn stripes(&self, needles: &[Needle], x: f64) -> usize {
        let [low, high] = self.bounds(x);
        // A needle thinner than this cannot be seen, so it divides nothing.
        let divides =
            |[below, above]: &[f64; 2]| low < *below && *above < high && above - below > 0.1;
        1 + cut(needles, x).into_iter().filter(divides).count()
    }
}
