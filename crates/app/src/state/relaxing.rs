//! Relax in the strain view: a descent that writes its best needles into the settings as it goes.

use super::{Case, Settings};
use twin_branching_solver::NeedleDescent;

/// The pace in steps a second, at first and what each second adds. The first steps do the most, and
/// a descent from far away has to end in time.
const PACE: f64 = 20.0;
/// Thinner needles take longer, so a frame has one step for each such share that they have of the
/// volume. That keeps a slow frame from becoming a long task.
const FRACTION_A_STEP: f64 = 0.08;

#[derive(Clone)]
pub struct Relaxing {
    descent: NeedleDescent,
    /// As the last frame left it. Any other is the user's doing, and the descent starts from there.
    case: Case,
    seconds: f64,
    steps: usize,
    most_steps_a_frame: usize,
}

impl Relaxing {
    /// Moves the needles on by so many seconds. None once they are at rest, or if they have no energy.
    pub fn advance(under_way: Option<Self>, settings: &mut Settings, seconds: f64) -> Option<Self> {
        let under_way = under_way.filter(|relaxing| relaxing.case == settings.case);
        let mut relaxing = under_way.or_else(|| Self::start(settings))?;
        relaxing.seconds += seconds;
        let due = (PACE * relaxing.seconds * (1.0 + 0.5 * relaxing.seconds)) as usize;
        let steps = due.saturating_sub(relaxing.steps).min(relaxing.most_steps_a_frame);
        relaxing.steps += steps;
        let has_ended = (0..steps).any(|_| relaxing.descent.step());
        let best = relaxing.descent.needles();
        // Tips that rounding would merge are on their way apart or out, and are not shown.
        settings.case.put_needles(best.spacing(), best.tips()).ok();
        (!has_ended).then(|| Self { case: settings.case.clone(), ..relaxing })
    }

    /// Goes straight to the end.
    pub fn finish(settings: &mut Settings) {
        let mut under_way = Self::advance(None, settings, 1.0);
        while under_way.is_some() {
            under_way = Self::advance(under_way, settings, 1.0);
        }
    }

    fn start(settings: &Settings) -> Option<Self> {
        let (interface, case) = (settings.elastic_interface().ok()?, settings.case.clone());
        let gamma = settings.boundary_cost(&interface);
        let descent = NeedleDescent::new(interface.elasticity, gamma, case.needles().ok()?).ok()?;
        let most_steps_a_frame = ((1.0 - interface.plane.lambda) / FRACTION_A_STEP).ceil() as usize;
        Some(Self { descent, case, seconds: 0.0, steps: 0, most_steps_a_frame })
    }
}
