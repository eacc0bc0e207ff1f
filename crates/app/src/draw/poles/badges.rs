//! Finds a clear place for each pole's numbered badge.

use crate::{draw::Rect, page::Point};

const RINGS: u32 = 12;
const DIRECTIONS: u32 = 32;

/// The badges' centres: near their poles, inside the canvas and outside the `taken` discs.
pub fn place(poles: &[Point], taken: &[(Point, f64)], canvas: Rect, radius: f64) -> Vec<Point> {
    let inside = canvas.grown(-1.15 * radius);
    let mut badges: Vec<Point> = Vec::new();
    // In the first round each badge gives way to the earlier ones, and after that to all.
    for _ in 0..3 {
        for (i, pole) in poles.iter().enumerate() {
            let (mut best, mut least) = (*pole, f64::INFINITY);
            for ring in 0..RINGS {
                let reach = (2.0 + 0.6 * f64::from(ring)) * radius;
                for direction in 0..DIRECTIONS {
                    let angle =
                        std::f64::consts::TAU * f64::from(direction) / f64::from(DIRECTIONS);
                    let spot = [pole[0] - reach * angle.cos(), pole[1] - reach * angle.sin()];
                    if reach < least && inside.contains(spot) {
                        let cost = reach + crowding(i, spot, poles, &badges, taken, radius);
                        if cost < least {
                            (best, least) = (spot, cost);
                        }
                    }
                }
            }
            if i < badges.len() {
                badges[i] = best;
            } else {
                badges.push(best);
            }
        }
        uncross(poles, &mut badges);
    }
    badges
}

/// How much longer a leader is worth making, to avoid what badge `i` would cover at `spot`.
fn crowding(
    i: usize,
    spot: Point,
    poles: &[Point],
    badges: &[Point],
    taken: &[(Point, f64)],
    radius: f64,
) -> f64 {
    let leader = [poles[i], spot];
    // Covering something is far worse than drawing a line near it.
    let (mut covered, mut brushed) = (0.0, 0.0);
    let short_of = |wanted: f64, found: f64| (wanted - found).max(0.0);
    for (centre, reach) in taken {
        covered += short_of(reach + radius, distance(spot, *centre));
        brushed += short_of(*reach, distance_to_leader(*centre, leader));
    }
    for (j, pole) in poles.iter().enumerate().filter(|(j, _)| *j != i) {
        covered += short_of(1.8 * radius, distance(spot, *pole));
        brushed += 0.5 * short_of(0.5 * radius, distance_to_leader(*pole, leader));
        if let Some(badge) = badges.get(j) {
            covered += short_of(2.2 * radius, distance(spot, *badge));
            brushed += short_of(1.2 * radius, distance_to_leader(*badge, leader));
            brushed += short_of(1.2 * radius, distance_to_leader(spot, [*pole, *badge]));
        }
    }
    200.0 * covered + 8.0 * brushed
}

/// Swaps badges wherever that shortens their leaders, as it does for any two that cross.
fn uncross(poles: &[Point], badges: &mut [Point]) {
    for _ in 0..poles.len() {
        for i in 0..poles.len() {
            for j in 0..i {
                let length = |a: Point, b: Point| distance(poles[i], a) + distance(poles[j], b);
                if length(badges[j], badges[i]) < length(badges[i], badges[j]) - 1e-6 {
                    badges.swap(i, j);
                }
            }
        }
    }
}

pub fn distance(from: Point, to: Point) -> f64 {
    ((to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)).sqrt()
}

fn distance_to_leader(point: Point, [from, to]: [Point; 2]) -> f64 {
    let [run, rise] = [to[0] - from[0], to[1] - from[1]];
    let along = (point[0] - from[0]) * run + (point[1] - from[1]) * rise;
    let share = (along / (run * run + rise * rise).max(1e-12)).clamp(0.0, 1.0);
    distance(point, [from[0] + share * run, from[1] + share * rise])
}
