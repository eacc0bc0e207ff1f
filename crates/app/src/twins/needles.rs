//! Traces the needles that cross a window.
//!
//! The count of twins is taken as linear between columns, and a needle's width is piecewise linear
//! in the count. So its outline is exactly a polygon, with corners only on the columns and where
//! a change starts or ends.

use super::{
    Column, Window,
    laminate::{Change, Laminate, reach},
    window::COLUMN_PIXELS,
};

/// `x`, then the lower and the upper edge there.
pub type Needle = Vec<[f64; 3]>;

/// A straight edge still has a corner at every multiple of this. Otherwise its far end could lie
/// among moving twins, and its pixels would shimmer in the pinned zone.
const POST_PIXELS: f64 = 96.0;

/// A corner that bends an edge by less is not worth painting.
const UNSEEN_PIXELS: f64 = 0.04;

/// `x`, and the twins in a period there.
type Station = [f64; 2];

impl Window<'_> {
    /// The minority variant, wherever it is not fully blended.
    pub fn needles(&self, columns: &[Column]) -> Vec<Needle> {
        let mut tracer = Tracer::new(self, columns);
        for level in 0..tracer.levels() {
            tracer.trace_level(level);
        }
        tracer.needles
    }
}

struct Tracer<'a> {
    window: &'a Window<'a>,
    laminate: Laminate,
    /// The columns where twins can be seen, at `y = 0`.
    stations: Vec<Station>,
    /// The highest count in view.
    most: f64,
    /// These three describe the needle in hand, and keep their memory for the next.
    changes: Vec<Change>,
    route: Vec<Station>,
    corners: Vec<Station>,
    needles: Vec<Needle>,
}

impl<'a> Tracer<'a> {
    fn new(window: &'a Window<'a>, columns: &[Column]) -> Self {
        let (laminate, finest) = (window.laminate(), window.finest());
        let is_clear = |column: &Column| column.spacing > finest;
        let clear = match (columns.iter().position(is_clear), columns.iter().rposition(is_clear)) {
            (Some(first), Some(last)) => first.saturating_sub(1)..columns.len().min(last + 2),
            _ => 0..0,
        };
        let (mut stations, mut most) = (Vec::with_capacity(clear.len()), 0.0_f64);
        for column in &columns[clear] {
            let count = laminate.count(column.spacing.max(finest));
            stations.push([column.x, count]);
            most = most.max(count);
        }
        if window.picture.field.slope() > 0.0 && most > 0.0 {
            // Under an inclined surface the twins are finer higher up.
            most = laminate.count(finest);
        }
        let (changes, route, corners, needles) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        Self { window, laminate, stations, most, changes, route, corners, needles }
    }

    /// Level 0 holds the needles that are always there, and each further level a generation.
    fn levels(&self) -> u32 {
        if self.stations.len() < 2 {
            return 0;
        }
        let mut levels = 1;
        while self.laminate.cells(levels - 1) < self.most {
            levels += 1;
        }
        levels
    }

    fn trace_level(&mut self, level: u32) {
        let Window { picture, size, scale, .. } = *self.window;
        let pitch = self.laminate.cell_width(level) * scale;
        let reach = 0.5 * (1.0 - picture.lambda) * pitch;
        let [left, right] = self.extent(level);
        let lowest = ((-reach - self.window.axis(right)) / pitch).ceil() as i64;
        let highest = ((size[1] + reach - self.window.axis(left)) / pitch).floor() as i64;
        // The even indices belong to earlier generations.
        for index in (lowest..=highest).filter(|index| level == 0 || index % 2 != 0) {
            let offset = index as f64 * pitch;
            self.find_route(offset, reach);
            let most = self.route.iter().fold(0.0, |most, station| station[1].max(most));
            self.laminate.changes(level, index, most, &mut self.changes);
            if !self.changes.is_empty() {
                self.find_corners();
                self.add_open_parts(offset);
            }
        }
    }

    /// The `x` between which a level can have needles. The finer ones keep close to the interface.
    fn extent(&self, level: u32) -> [f64; 2] {
        let (stations, last) = (&self.stations, self.stations.len() - 1);
        let is_everywhere = level == 0 || self.window.picture.field.slope() > 0.0;
        let is_open =
            |[_, count]: &Station| is_everywhere || *count > self.laminate.cells(level - 1);
        let first = stations.iter().position(is_open).map_or(0, |i| i.saturating_sub(1));
        let last = stations.iter().rposition(is_open).map_or(last, |i| last.min(i + 1));
        [stations[first][0], stations[last][0]]
    }

    /// The stations that a needle passes in view, and one more at each end.
    fn find_route(&mut self, offset: f64, reach: f64) {
        let (window, stations) = (self.window, &self.stations);
        let axis = |x: f64| offset + window.axis(x);
        let enters = stations.partition_point(|[x, _]| axis(*x) < -reach);
        let leaves = stations.partition_point(|[x, _]| axis(*x) <= window.size[1] + reach);
        self.route.clear();
        self.route.extend(&stations[enters.saturating_sub(1)..stations.len().min(leaves + 1)]);
        if window.picture.field.slope() > 0.0 {
            for [x, count] in &mut self.route {
                *count = self.laminate.count(window.spacing_at(*x, axis(*x)).max(window.finest()));
            }
        }
    }

    /// The route's ends, its stations within a change, and where each change starts and ends.
    fn find_corners(&mut self) {
        let Self { route, corners, changes, .. } = self;
        corners.clear();
        corners.extend(route.first());
        for step in 1..route.len() {
            let ([from_x, from], [to_x, to]) = (route[step - 1], route[step]);
            let first_new = corners.len();
            let mut is_corner = step + 1 == route.len() || to_x % POST_PIXELS == 0.0;
            for Change { counts, .. } in changes.iter() {
                is_corner |= counts[0] <= to && to <= counts[1];
                for count in *counts {
                    if from.min(to) < count && count < from.max(to) {
                        let x = from_x + (to_x - from_x) * (count - from) / (to - from);
                        let before = corners[first_new..].partition_point(|corner| corner[0] < x);
                        corners.insert(first_new + before, [x, count]);
                    }
                }
            }
            if is_corner {
                corners.push([to_x, to]);
            }
        }
    }

    /// A needle has several parts if the spacing rises again.
    fn add_open_parts(&mut self, offset: f64) {
        let opens_at = self.changes[0].counts[0];
        let mut part = Needle::new();
        for step in 1..self.corners.len() {
            let [from, to] = [self.corners[step - 1], self.corners[step]];
            let is_open = from[1].max(to[1]) > opens_at;
            if is_open {
                if part.is_empty() {
                    part.reserve(self.corners.len() + 1 - step);
                    part.push(self.section(offset, from));
                }
                part.push(self.section(offset, to));
            }
            if !part.is_empty() && (!is_open || step + 1 == self.corners.len()) {
                self.needles.push(std::mem::take(&mut part));
            }
        }
    }

    fn section(&self, offset: f64, [x, count]: Station) -> [f64; 3] {
        let [below, above] = reach(&self.changes, count);
        let axis = offset + self.window.axis(x);
        let pixels = (1.0 - self.window.picture.lambda) * self.window.scale;
        [x, axis - below * pixels, axis + above * pixels]
    }
}

/// A needle as a polygon, without the corners that only its other edge needs or that cannot be seen.
pub fn outline(needle: &Needle) -> Vec<[f64; 2]> {
    let last = needle.len() - 1;
    let point = |step: usize| {
        let (section, edge) = if step <= last { (step, 1) } else { (2 * last + 1 - step, 2) };
        [needle[section][0], needle[section][edge]]
    };
    let mut points = Vec::with_capacity(2 * needle.len());
    points.push(point(0));
    for step in 1..2 * needle.len() {
        // Judged from the last corner kept, since of two that coincide neither would seem to bend.
        let (before, here) = (points[points.len() - 1], point(step));
        let is_corner = if [last, last + 1, 2 * last + 1].contains(&step) {
            // The two edges share a tip.
            here != before && here != points[0]
        } else {
            let after = point(step + 1);
            let share = (here[0] - before[0]) / (after[0] - before[0]);
            let bend = here[1] - before[1] - share * (after[1] - before[1]);
            // A corner on the grid is kept if it bends at all, so no short cut reaches the pinned zone.
            let least = if here[0] % COLUMN_PIXELS == 0.0 { 1e-4 } else { UNSEEN_PIXELS };
            bend.abs() > least || here[0] % POST_PIXELS == 0.0
        };
        if is_corner {
            points.push(here);
        }
    }
    points
}

/// The needles' lower and upper edges on the line at `x`, from the bottom up.
pub fn cut(needles: &[Needle], x: f64) -> Vec<[f64; 2]> {
    let mut edges: Vec<[f64; 2]> = Vec::new();
    for needle in needles {
        let beyond = needle.partition_point(|section| section[0] < x);
        if (1..needle.len()).contains(&beyond) {
            let [left, right] = [needle[beyond - 1], needle[beyond]];
            let share = (x - left[0]) / (right[0] - left[0]);
            let [low, high] = [1, 2].map(|edge| left[edge] + share * (right[edge] - left[edge]));
            edges.insert(edges.partition_point(|other| other[0] < low), [low, high]);
        }
    }
    edges
}
