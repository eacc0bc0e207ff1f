//! Relax in the strain view: a descent that writes its best needles into the settings as it goes.

use super::{Case, Settings};
use twin_branching_solver::NeedleDescent;

const STEPS_A_SECOND: f64 = 30.0;
/// Each takes up to four energies, so this keeps a slow frame from becoming a long task.
const MOST_STEPS_A_FRAME: f64 = 3.0;

#[derive(Clone)]
pub struct Relaxing {
    descent: NeedleDescent,
    /// As the last frame left it. Any other is the user's doing, and the descent starts from there.
    case: Case,
    steps_due: f64,
}

impl Relaxing {
    /// Moves the needles on by so many seconds. None once they are at rest, or if they have no energy.
    pub fn advance(under_way: Option<Self>, settings: &mut Settings, seconds: f64) -> Option<Self> {
        let under_way = under_way.filter(|relaxing| relaxing.case == settings.case);
        let Self { mut descent, steps_due, .. } = under_way.or_else(|| Self::start(settings))?;
        let steps = (steps_due + seconds * STEPS_A_SECOND).min(MOST_STEPS_A_FRAME);
        let has_ended = (0..steps as usize).any(|_| descent.step());
        // Tips that rounding would merge are on their way apart or out, and are not shown.
        settings.case.put_needles(descent.needles().spacing(), descent.needles().tips()).ok();
        (!has_ended).then(|| Self {
            descent,
            case: settings.case.clone(),
            steps_due: steps.fract(),
        })
    }

    fn start(settings: &Settings) -> Option<Self> {
        let (interface, case) = (settings.elastic_interface().ok()?, settings.case.clone());
        let gamma = settings.boundary_cost(&interface);
        let descent = NeedleDescent::new(interface.elasticity, gamma, case.needles().ok()?).ok()?;
        Some(Self { descent, case, steps_due: 1.0 })
    }
}
