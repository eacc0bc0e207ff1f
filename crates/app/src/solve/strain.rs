//! The strain field: a draft at once, and a sharp one over the next frames if the needles hold still.

use crate::state::{ElasticInterface, Param, Settings};
use std::rc::Rc;
use twin_branching_solver::{Elasticity, Error, Needles, StrainField};

/// The most columns that a pattern may need. The sharp grid has twice as many.
const MOST_COLUMNS_NEEDED: usize = 512;
const DRAFT_GRID: [usize; 2] = [320, 64];
const SHARP_COLUMNS: usize = 2 * MOST_COLUMNS_NEEDED;
const SHARP_ROWS: [usize; 2] = [256, 1024];
/// Few enough that a pause in a drag makes no frame longer than the drag's own.
const STEPS_A_FRAME: usize = 2;

#[derive(Default)]
pub struct Strains {
    /// With the settings that it is for. Finding a cell's interfaces takes longer than a draft.
    interface: Option<(Settings, Result<ElasticInterface, String>)>,
    sharpening: Option<Sharpening>,
}

struct Sharpening {
    subject: (Elasticity, Needles, f64),
    best: Rc<StrainField>,
    /// None once it is the best.
    sharp: Option<StrainField>,
}

impl Strains {
    pub fn interface(&mut self, settings: &Settings) -> Result<ElasticInterface, String> {
        let mut alloy = settings.clone();
        alloy.case.tips.clear();
        for param in [Param::NeedleSpacing, Param::BoundaryEnergy, Param::Zoom] {
            alloy.case.put(param, param.spec().default);
        }
        self.interface.take_if(|known| known.0 != alloy);
        self.interface.get_or_insert_with(|| (alloy, settings.elastic_interface())).1.clone()
    }

    /// The best there is so far, and whether it is the sharp one. The next call carries on.
    pub fn field(
        &mut self,
        elasticity: &Elasticity,
        needles: &Needles,
        depth: f64,
    ) -> Result<(Rc<StrainField>, bool), Error> {
        let subject = (*elasticity, needles.clone(), depth);
        let sharpening = match self.sharpening.take().filter(|known| known.subject == subject) {
            Some(known) => known.advanced(),
            None => Sharpening::drafted(subject)?,
        };
        let Sharpening { best, sharp, .. } = self.sharpening.insert(sharpening);
        Ok((best.clone(), sharp.is_none()))
    }
}

/// How far from the interface the grid resolves these twins, up to the plate's middle.
pub fn deepest_resolved(elasticity: &Elasticity, needles: &Needles) -> f64 {
    let [columns, _] = StrainField::coarsest_grid(elasticity, needles, 1.0);
    (MOST_COLUMNS_NEEDED as f64 / columns as f64).min(1.0)
}

impl Sharpening {
    fn drafted(subject: (Elasticity, Needles, f64)) -> Result<Self, Error> {
        let (elasticity, needles, depth) = &subject;
        let coarsest = StrainField::coarsest_grid(elasticity, needles, *depth);
        let on = |grid| StrainField::new(elasticity, needles, *depth, grid);
        let sharp = on([SHARP_COLUMNS, (4 * coarsest[1]).clamp(SHARP_ROWS[0], SHARP_ROWS[1])])?;
        let mut draft = on([0, 1].map(|axis| coarsest[axis].max(DRAFT_GRID[axis])))?;
        while !draft.step() {}
        Ok(Self { subject, best: Rc::new(draft), sharp: Some(sharp) })
    }

    fn advanced(mut self) -> Self {
        if let Some(whole) = self.sharp.take_if(|sharp| (0..STEPS_A_FRAME).any(|_| sharp.step())) {
            self.best = Rc::new(whole);
        }
        self
    }
}
