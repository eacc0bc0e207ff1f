//! A panel's axes and labels on their way from one frame to the next.

use super::{
    axis::{AxisGlide, range_between},
    label::LabelGlide,
};
use crate::{
    draw::{self, Axes, Style},
    page::{Axis, Plot, Point},
    twins::Picture,
};

/// A glide has two lags of this length in a row, so it starts gently and is over in about 0.4 s.
const LAG_MILLISECONDS: f64 = 45.0;

/// What the axes are to do.
#[derive(Clone, Copy)]
pub enum Aim<'a> {
    /// Stay for as long as the curves fit and can be read.
    Hold { has_headroom: bool },
    /// Go to the ranges that the view has chosen.
    Rest,
    /// Stand a share of the way from the axes of one plot to those of another.
    Between(&'a Plot, &'a Plot, f64),
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Activity {
    #[default]
    Resting,
    /// Still, but not as a link would show it.
    Held,
    Moving,
}

/// One frame's worth of gliding.
#[derive(Clone, Copy)]
pub struct Step {
    /// How much of the way to its target each lag covers.
    pub share: f64,
}

impl Step {
    /// All the way at once.
    pub const JUMP: Self = Self { share: 1.0 };

    pub fn of(milliseconds: f64) -> Self {
        Self { share: 1.0 - (-milliseconds / LAG_MILLISECONDS).exp() }
    }

    pub fn is_jump(self) -> bool {
        self.share == 1.0
    }
}

#[derive(Default)]
pub struct PanelGlide {
    axes: [Option<AxisGlide>; 2],
    labels: Vec<LabelGlide>,
}

impl PanelGlide {
    /// Takes the plot as its view has made it, and gives it the axes that it has on screen.
    pub fn move_axes(&mut self, plot: &mut Plot, aim: Aim, step: Step) -> Activity {
        let mut activity = Activity::Resting;
        for (i, glide) in self.axes.iter_mut().enumerate() {
            let axis = plot.axes()[i];
            glide.take_if(|glide| glide.kind != (axis.symbol, axis.log));
            let glide = glide.get_or_insert_with(|| AxisGlide::at(axis));
            match aim {
                Aim::Hold { has_headroom } => glide.hold(axis, has_headroom),
                Aim::Rest => glide.target = axis.range(),
                Aim::Between(from, to, share) => {
                    let [from, to] = [from, to].map(|plot| plot.axes()[i]);
                    let from = if (from.symbol, from.log) == glide.kind { from } else { to };
                    glide.target = range_between(from.range(), to.range(), share, axis.log);
                }
            }
            glide.advance(step, matches!(aim, Aim::Between(..)));
            activity = activity.max(glide.activity(axis));
            plot.show_range(i, glide.now, glide.earlier.clone());
        }
        activity
    }

    /// A zoom that the page has chosen goes in doublings, so its width on show is treated as an axis.
    pub fn move_zoom(&mut self, picture: &mut Picture, is_held: bool, step: Step) -> Activity {
        let axis = Axis::linear("x", picture.measure).spanning(0.0, 1.0 / picture.zoom);
        let glide = self.axes[0].get_or_insert_with(|| AxisGlide::at(&axis));
        if is_held {
            glide.hold(&axis, false);
        } else {
            glide.target = axis.range();
        }
        glide.advance(step, false);
        picture.zoom = 1.0 / glide.now[1];
        glide.activity(&axis)
    }

    /// While `is_held`, a label leaves its spot only when something comes in its way.
    pub fn move_labels(
        &mut self,
        plot: &mut Plot,
        (size, style): (Point, Style),
        is_held: bool,
        step: Step,
    ) -> Activity {
        let glides = self.match_labels(plot);
        if glides.is_empty() {
            return Activity::Resting;
        }
        let detour = |glide: &Option<LabelGlide>| glide.as_ref().filter(|_| is_held)?.detour;
        let kept: Vec<_> = glides.iter().map(detour).collect();
        let spots = draw::find_spots(plot, &Axes::of(plot, size, style), style, &kept);
        let (mut activity, mut poses) = (Activity::Resting, Vec::new());
        for ((label, glide), spot) in plot.labels.iter().zip(glides).zip(spots) {
            let mut glide = glide.unwrap_or_else(|| LabelGlide::unseen(label.ink));
            glide.text.clone_from(&label.text);
            activity = activity.max(glide.advance(spot, is_held, step));
            poses.push(Some(glide.now).filter(|pose| pose.opacity > 0.0));
            self.labels.push(glide);
        }
        plot.label_poses = Some(poses);
        activity
    }

    /// A label is the one with the same words, or else the next of its colour, since numbers change.
    fn match_labels(&mut self, plot: &Plot) -> Vec<Option<LabelGlide>> {
        let mut known = std::mem::take(&mut self.labels);
        let mut take = |is_same: &dyn Fn(&LabelGlide) -> bool| {
            known.iter().position(is_same).map(|index| known.remove(index))
        };
        let mut glides: Vec<_> =
            plot.labels.iter().map(|label| take(&|glide| glide.text == label.text)).collect();
        for (label, found) in plot.labels.iter().zip(&mut glides) {
            *found = found.take().or_else(|| take(&|glide| glide.ink == label.ink));
        }
        glides
    }
}
