//! One needle with all that open between it and the next needle of its own generation.

use super::{Needle, Window};

pub struct Family {
    /// The `y` of the first needle's axis at the interface, and of the next family's.
    pub ends: [f64; 2],
    /// The `x` at which it comes into view.
    pub start: f64,
    interface: f64,
    lean: f64,
}

impl Window<'_> {
    /// The widest family that comes into view as one needle and reaches the interface in view.
    pub fn family(&self) -> Option<Family> {
        let (laminate, lean, height) = (self.laminate(), self.lean(), self.size[1]);
        let rise = lean * (self.interface - self.anchor());
        for level in 0..48 {
            let width = laminate.cell_width(level) * self.scale;
            if width < 4.0 {
                break;
            }
            // The higher it ends, the more of its length is in view. Level twins have no such need.
            let wanted = height.min(0.5 * (height + width) + lean * self.interface);
            let highest = ((wanted - rise) / width).floor() as i64 - 1;
            for cell in [highest, highest - 1] {
                let low = cell as f64 * width + rise;
                let ends = [low, low + width];
                let mut family = Family { ends, start: 0.0, interface: self.interface, lean };
                family.start = self.entry(&family);
                let spacing = self.spacing_at(family.start, family.middle(family.start));
                let is_single = laminate.count(spacing) <= laminate.split(level, cell)[0];
                if low >= 0.0 && is_single {
                    return Some(family);
                }
            }
        }
        None
    }

    /// Where the middle of a family crosses the bottom or the left edge, or begins.
    fn entry(&self, family: &Family) -> f64 {
        let first = self.pixel_at(self.picture.length).max(0.0);
        first.max(self.interface - family.middle(self.interface) / family.lean.max(1e-9))
    }
}

impl Family {
    /// The `y` of its two bounding axes at `x`.
    pub fn bounds(&self, x: f64) -> [f64; 2] {
        self.ends.map(|end| end - self.lean * (self.interface - x))
    }

    pub fn middle(&self, x: f64) -> f64 {
        let [low, high] = self.bounds(x);
        0.5 * (low + high)
    }

    pub fn members(&self, needles: &[Needle]) -> Vec<Needle> {
        let mut members = Vec::new();
        for needle in needles {
            // Away from its tips, a needle's upper edge lies between its axis and the next.
            let [a, b] = [needle[0], needle[1]];
            let [low, high] = self.bounds(0.5 * (a[0] + b[0]));
            if (low..high).contains(&(0.5 * (a[2] + b[2]))) {
                members.push(needle.clone());
            }
        }
        members
    }
}
