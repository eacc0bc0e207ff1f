//! A label that glides to a new spot, and fades where it finds none.

use super::glide::{Activity, Step};
use crate::{
    draw::Spot,
    page::{Ink, LabelPose},
};

/// Too little to see.
const CLOSE_PIXELS: f64 = 0.3;
const CLOSE_OPACITY: f64 = 0.02;

pub struct LabelGlide {
    pub text: String,
    pub ink: Ink,
    pub detour: Option<usize>,
    lead: LabelPose,
    pub now: LabelPose,
}

impl LabelGlide {
    pub fn unseen(ink: Ink) -> Self {
        let pose = LabelPose { offset: [0.0; 2], opacity: 0.0 };
        Self { text: String::new(), ink, detour: None, lead: pose, now: pose }
    }

    /// Without a spot it fades out where it is.
    pub fn advance(&mut self, spot: Option<Spot>, is_held: bool, step: Step) -> Activity {
        let offset = spot.map_or(self.lead.offset, |spot| spot.offset);
        let target = LabelPose { offset, opacity: if spot.is_some() { 1.0 } else { 0.0 } };
        if self.now.opacity == 0.0 {
            (self.lead.offset, self.now.offset) = (offset, offset);
        }
        let mix = |from: f64, to: f64| from + step.share * (to - from);
        let towards = |from: LabelPose, to: LabelPose| LabelPose {
            offset: [0, 1].map(|i| mix(from.offset[i], to.offset[i])),
            opacity: mix(from.opacity, to.opacity),
        };
        self.lead = towards(self.lead, target);
        self.now = towards(self.now, self.lead);
        self.detour = spot.map(|spot| spot.detour);
        let gap = (self.now.offset[0] - offset[0]).hypot(self.now.offset[1] - offset[1]);
        if gap > CLOSE_PIXELS || (self.now.opacity - target.opacity).abs() > CLOSE_OPACITY {
            return Activity::Moving;
        }
        (self.lead, self.now) = (target, target);
        if is_held && self.detour > Some(0) { Activity::Held } else { Activity::Resting }
    }
}
