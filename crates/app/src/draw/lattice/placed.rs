//! Where each point of the two crystals lands on the canvas.

use crate::{
    draw::{Rect, Style},
    page::{LatticeCloseUp, Point, Section},
};

/// A junction's place on its canvas. Points of the crystals are given as they were in the
/// austenite, in the junction's coordinates.
pub struct Placed<'a> {
    pub close_up: &'a LatticeCloseUp,
    pub section: Section,
    pub exaggeration: f64,
    pub area: Rect,
    pub style: Style,
    /// The pixel where the crystals are held together.
    pub origin: Point,
    /// Pixels per unit of `y`, with the sign that makes twins rise to the right.
    pub rise: f64,
    /// Cells along the interface.
    pub rows: i32,
}

impl<'a> Placed<'a> {
    pub fn new(close_up: &'a LatticeCloseUp, area: Rect, style: Style) -> Self {
        let section = close_up.section();
        let austenite = (0.4 * area.width()).max(13.5 * style.em).min(0.5 * area.width());
        let (start, rise) = if section.n[0] > 0.0 {
            (area.top, area.height())
        } else {
            (area.bottom, -area.height())
        };
        // A long, low panel would otherwise hold very many cells.
        let rows = (area.height() / (1.3 * style.em)).min(48.0 * area.height() / area.width());
        Self {
            close_up,
            section,
            exaggeration: close_up.exaggeration(),
            area,
            style,
            origin: [(area.right - austenite).round(), start],
            rise,
            rows: (rows as i32).clamp(2, 18),
        }
    }

    pub fn austenite(&self, [x, y]: Point) -> Point {
        [self.origin[0] + x * self.area.height(), self.origin[1] + y * self.rise]
    }

    pub fn martensite(&self, point: Point) -> Point {
        self.displaced(point, self.close_up.surplus(self.twin_at(point)))
    }

    /// The martensite with its zigzags smoothed away.
    pub fn mean_martensite(&self, point: Point) -> Point {
        self.displaced(point, self.close_up.mean_surplus(self.twin_at(point)))
    }

    fn displaced(&self, point: Point, surplus: f64) -> Point {
        let Section { a, b, n, .. } = self.section;
        let shift = |i: usize| self.exaggeration * (b[i] * point[0] + a[i] * n[1] * surplus);
        self.austenite([point[0] + shift(0), point[1] + shift(1)])
    }

    /// The inverse of `mean_martensite`.
    pub fn source(&self, pixel: Point) -> Point {
        let zero = self.mean_martensite([0.0, 0.0]);
        let [u, v, p] = [self.mean_martensite([1.0, 0.0]), self.mean_martensite([0.0, 1.0]), pixel]
            .map(|[x, y]| [x - zero[0], y - zero[1]]);
        let cross = |p: Point, q: Point| p[0] * q[1] - p[1] * q[0];
        [cross(p, v) / cross(u, v), cross(u, p) / cross(u, v)]
    }

    /// The `y` at which the twin plane through a point meets the interface.
    pub fn twin_at(&self, [x, y]: Point) -> f64 {
        y + x * self.section.n[0] / self.section.n[1]
    }

    /// The image of a path in the martensite, which bends at each twin boundary.
    pub fn bent(&self, path: &[Point]) -> Vec<Point> {
        let mut pixels = vec![self.martensite(path[0])];
        for leg in path.windows(2) {
            let (from, to) = (self.twin_at(leg[0]), self.twin_at(leg[1]));
            let mut crossings = self.close_up.boundaries(from.min(to), from.max(to));
            if to < from {
                crossings.reverse();
            }
            for crossing in crossings {
                let share = (crossing - from) / (to - from);
                let point = [0, 1].map(|i| leg[0][i] + share * (leg[1][i] - leg[0][i]));
                pixels.push(self.martensite(point));
            }
            pixels.push(self.martensite(leg[1]));
        }
        pixels
    }

    /// About how many twin boundaries a path crosses, found without visiting them.
    pub fn bends(&self, path: &[Point]) -> f64 {
        let span = |leg: &[Point]| (self.twin_at(leg[1]) - self.twin_at(leg[0])).abs();
        2.0 * path.windows(2).map(span).sum::<f64>() / self.close_up.period()
    }
}
