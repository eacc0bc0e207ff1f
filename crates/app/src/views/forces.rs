//! The profile as a taut string on a rough table: `h'' + 2·gamma/h² − s·r/h = 0`, with Γ̄ on its end.

use super::solved::Cycle;
use crate::{
    page::{Balance, Ink, Mark, Plot, Point},
    state::Param,
};
use twin_branching_solver::{Motion, Profile, State};

/// The arrows stand at fixed `x`, so that those in a pinned zone hold quite still.
const STATIONS: u32 = 11;
/// The length of the boundaries' arrow where the twins are coarsest, as a share of that spacing.
const SHORTEST_PULL: f64 = 0.25;

pub struct Forces<'a> {
    state: &'a State,
    gamma: f64,
    big_gamma: f64,
    threshold: f64,
    /// The greatest spacing in a full cycle.
    coarsest: f64,
}

impl<'a> Forces<'a> {
    pub fn of(cycle: &'a Cycle) -> Self {
        Self {
            state: &cycle.actual.state,
            gamma: cycle.inputs.model.gamma(),
            big_gamma: cycle.inputs.model.big_gamma(),
            threshold: cycle.inputs.get(Param::Threshold),
            coarsest: cycle.full.samples.iter().map(|sample| sample.h0).fold(0.0, f64::max),
        }
    }

    pub fn spacing(&self, x: f64) -> f64 {
        self.state.profile.spacing_at_distance(self.state.profile.length() - x)
    }

    /// Upwards, for each unit of length.
    fn pull(&self, h: f64) -> f64 {
        2.0 * self.gamma / (h * h)
    }

    /// `s`: how much of its strength friction uses to hold the string down.
    pub fn multiplier(&self, x: f64) -> f64 {
        let zone = self.state.zones.iter().find(|zone| x <= zone.end).or(self.state.zones.last());
        match zone.filter(|_| self.threshold > 0.0).map(|zone| zone.motion) {
            None => 0.0,
            Some(Motion::Coarsening) => 1.0,
            Some(Motion::Refining) => -1.0,
            Some(Motion::Pinned) => {
                // Whatever the element's equation leaves over.
                let (nodes, h, slope) =
                    (self.state.profile.x(), self.state.profile.h(), self.state.profile.slope());
                let i = nodes.partition_point(|node| *node < x).clamp(1, nodes.len() - 1);
                let bending = (slope[i] - slope[i - 1]) / (nodes[i] - nodes[i - 1]);
                let pull = 0.5 * (self.pull(h[i - 1]) + self.pull(h[i]));
                let strength = 0.5 * self.threshold * (1.0 / h[i - 1] + 1.0 / h[i]);
                ((bending + pull) / strength).clamp(-1.0, 1.0)
            }
        }
    }

    /// `[x, s]` at both ends of each element, so that a front shows as a jump.
    pub fn multipliers(&self) -> Vec<Point> {
        let ends = |x: &[f64]| [x[0], x[1]].map(|end| [end, self.multiplier(0.5 * (x[0] + x[1]))]);
        self.state.profile.x().windows(2).flat_map(ends).collect()
    }

    /// Of all the boundaries in a profile.
    pub fn total_pull(&self, profile: &Profile) -> f64 {
        let elements = profile.distance().windows(2).zip(profile.h().windows(2));
        elements
            .map(|(ends, h)| 0.5 * (ends[0] - ends[1]) * (self.pull(h[0]) + self.pull(h[1])))
            .sum()
    }

    pub fn balance(&self) -> Balance {
        let profile = &self.state.profile;
        let mut sums = Balance {
            boundaries: self.total_pull(profile),
            misfit: self.big_gamma,
            ..Balance::default()
        };
        for (ends, h) in profile.distance().windows(2).zip(profile.h().windows(2)) {
            let half = 0.5 * (ends[0] - ends[1]);
            let s = self.multiplier(profile.length() - ends[1] - half);
            let friction = half * s * self.threshold * (1.0 / h[0] + 1.0 / h[1]);
            sums.friction_down += friction.max(0.0);
            sums.friction_up -= friction.min(0.0);
        }
        Balance { reach: sums.boundaries + sums.friction_up, ..sums }
    }

    /// The tip of the boundaries' arrow at `x`.
    pub fn pulled_to(&self, x: f64) -> f64 {
        self.spacing(x) + self.scale() * self.pull(self.spacing(x))
    }

    /// The tip of friction's arrow at `x`.
    pub fn held_to(&self, x: f64) -> f64 {
        self.spacing(x) - self.scale() * self.multiplier(x) * self.threshold / self.spacing(x)
    }

    fn scale(&self) -> f64 {
        SHORTEST_PULL * self.coarsest / self.pull(self.coarsest)
    }

    /// The two loads along the string share one scale. The misfit acts at a point, and has none.
    pub fn add_arrows(&self, plot: &mut Plot, is_mirrored: bool) {
        plot.y.cover(&[0.0, 1.85 * self.coarsest]);
        let (length, [floor, ceiling]) = (self.state.profile.length(), plot.y.range());
        let arrows = |phase: f64, tip: &dyn Fn(f64) -> f64| -> Vec<Point> {
            let stations = (0..STATIONS).map(|i| (f64::from(i) + phase) / f64::from(STATIONS));
            // One that runs off the plot keeps its head out of sight, even while a drag holds the axis.
            let arrow =
                |x| [[x, self.spacing(x)], [x, tip(x).clamp(floor - ceiling, 4.0 * ceiling)]];
            stations.filter(|x| *x < length).flat_map(arrow).collect()
        };
        let mut add = |label, ink, mark, mut points: Vec<Point>| {
            if is_mirrored {
                points.extend(points.clone().into_iter().map(|[x, h]| [-x, h]));
            }
            plot.add(label, ink, mark, points);
        };
        // Where the end is too low for an arrow to hang from it, the arrow starts above.
        let end = vec![[length, self.spacing(length).max(0.1 * ceiling)], [length, floor]];
        add("misfit (not to scale)", Ink::Misfit, Mark::HeavyArrows, end);
        if self.threshold > 0.0 {
            add("friction", Ink::Friction, Mark::Arrows, arrows(0.4, &|x| self.held_to(x)));
        }
        add("boundaries", Ink::Boundaries, Mark::Arrows, arrows(0.1, &|x| self.pulled_to(x)));
    }
}
