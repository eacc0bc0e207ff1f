//! The spacing against `x`, or against the distance from the interface on logarithmic axes.

use super::{Inputs, forces::Forces};
use crate::{
    page::{Axis, Ink, Mark, Plot, Point},
    solve::Sample,
    twins::Picture,
};
use twin_branching_solver::{Motion, Profile, State, Zone};

pub struct ProfilePlot {
    plot: Plot,
    mirrored: bool,
}

/// The same axis as the picture's.
pub fn position_axis(inputs: &Inputs) -> Axis {
    let [low, high] = Picture::x_range(inputs.mirrored());
    Axis::linear("x", inputs.units.length()).spanning(low, high)
}

impl ProfilePlot {
    pub fn linear(inputs: &Inputs) -> Self {
        let plot = Plot::new(position_axis(inputs), Axis::linear("h", inputs.units.length()));
        Self { plot, mirrored: inputs.mirrored() }
    }

    /// With axes that hold all of `extremes`.
    pub fn new<'a>(inputs: &Inputs, extremes: impl IntoIterator<Item = &'a Sample>) -> Self {
        let measure = inputs.units.length();
        let (mut finest, mut coarsest) = (f64::INFINITY, 0.0);
        for sample in extremes {
            (finest, coarsest) = (sample.h_l.min(finest), sample.h0.max(coarsest));
        }
        let mut plot = Self::linear(inputs).plot;
        if inputs.settings.options.log_profile {
            plot = Plot::new(
                Axis::log("distance from the interface", measure),
                Axis::log("h", measure),
            );
            // The spacing levels off within about h_L/Γ̄ of the interface.
            plot.x.cover(&[(0.3 * finest / inputs.model.big_gamma()).min(1e-3), 1.0]);
        }
        plot.y.cover(&[0.0, finest, coarsest]);
        Self { plot, mirrored: inputs.mirrored() }
    }

    pub fn add(&mut self, label: &str, ink: Ink, mark: Mark, profile: &Profile) {
        let nearest = if self.plot.x.log { self.plot.x.range()[0] } else { 0.0 };
        let mut distances = Vec::new();
        // Elements are long where the profile is nearly a parabola, and would show as corners.
        for ends in profile.distance().windows(2).filter(|ends| ends[0] > nearest) {
            let (far, near) = (ends[0], ends[1].max(nearest));
            let relative_width = if self.plot.x.log {
                0.2 * (far / near).ln()
            } else {
                (far - near) / profile.length()
            };
            let pieces = (50.0 * relative_width).ceil().max(1.0);
            distances
                .extend((0..pieces as u32).map(|i| far + (near - far) * f64::from(i) / pieces));
        }
        let points = distances
            .into_iter()
            .chain([nearest])
            .map(|distance| [distance, profile.spacing_at_distance(distance)]);
        self.add_by_distance(label, ink, mark, profile.length(), points.collect());
    }

    /// Takes `[distance, h]` from the far end to the interface.
    pub fn add_by_distance(
        &mut self,
        label: &str,
        ink: Ink,
        mark: Mark,
        length: f64,
        points: Vec<Point>,
    ) {
        let mut placed: Vec<Point> =
            points.iter().map(|[distance, h]| [self.place(length, *distance), *h]).collect();
        if self.mirrored && !self.plot.x.log {
            placed.splice(..0, points.iter().rev().map(|[distance, h]| [distance - length, *h]));
        }
        self.plot.add(label, ink, mark, placed);
        self.plot.set_length(length);
    }

    /// Names what the two ends of the profile are good for, in place of a legend.
    pub fn explain(&mut self, profile: &Profile, ink: Ink) {
        let length = profile.length();
        self.plot.has_legend = false;
        if profile.generations() > 0.5 {
            let [inside, near] = [0.8, 0.0].map(|share| {
                [self.place(length, share * length), profile.spacing_at_distance(share * length)]
            });
            self.plot.label("coarse inside:\nfew boundaries", ink, inside, [0.0, -1.2]);
            self.plot.label("fine here:\nsmall misfit", ink, near, [-5.0, 0.0]);
        }
    }

    /// Keeps a place in the legend.
    pub fn reserve(&mut self, label: &str, ink: Ink, mark: Mark) {
        self.plot.add(label, ink, mark, Vec::new());
    }

    pub fn shade_pinned(&mut self, state: &State) {
        let (label, length) = ("pinned", state.profile.length());
        self.reserve(label, Ink::Friction, Mark::Band);
        for &Zone { start, end, .. } in
            state.zones.iter().filter(|zone| zone.motion == Motion::Pinned)
        {
            let start =
                if self.mirrored && start == 0.0 && !self.plot.x.log { -end } else { start };
            let edges = [start, end].map(|x| [self.place(length, length - x), 1.0]);
            self.plot.add(label, Ink::Friction, Mark::Band, edges.to_vec());
        }
    }

    fn place(&self, length: f64, distance: f64) -> f64 {
        if self.plot.x.log { distance.max(self.plot.x.range()[0]) } else { length - distance }
    }

    /// Arrows have no meaning on logarithmic axes.
    pub fn with_forces(mut self, forces: &Forces) -> Plot {
        if !self.plot.x.log {
            forces.add_arrows(&mut self.plot, self.mirrored);
        }
        self.finish()
    }

    pub fn finish(self) -> Plot {
        self.plot.fitted()
    }
}
