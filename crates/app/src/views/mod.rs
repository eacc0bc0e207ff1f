//! Turns the settings into a page, solving what the view needs.

mod crystal;
mod cycle;
mod discrete;
mod evidence;
mod families;
mod inclined;
mod loops;
mod profile;
mod readouts;
mod sweeps;
mod tilt;

use crate::{
    page::{Page, Panel},
    solve::{Outcome, Sample, Solver},
    state::{Param, Settings, View},
    twins::{Field, Picture},
    units::Units,
};
use cycle::Cycle;
use twin_branching_solver::{Error, Model};

/// What every view starts from.
struct Inputs<'a> {
    settings: &'a Settings,
    units: Units,
    model: Model,
    length: f64,
}

pub fn build(settings: &Settings, solver: &mut Solver) -> Outcome<Page> {
    let case = &settings.case;
    let inputs =
        &Inputs { settings, units: settings.units(), model: case.model()?, length: case.length() };
    let mut page = match settings.options.view {
        View::Cycle | View::Viscous | View::Plate => Cycle::solve(inputs, solver)?.stage()?,
        View::Spacings => Cycle::solve(inputs, solver)?.spacings()?,
        View::Energies => Cycle::solve(inputs, solver)?.energies()?,
        View::Summary => Cycle::solve(inputs, solver)?.summary()?,
        View::Profiles => families::page(inputs)?,
        View::Scaling => sweeps::scaling(inputs)?,
        View::Contributions => sweeps::contributions(inputs)?,
        View::Discrete => discrete::page(inputs)?,
        View::Tilt => tilt::page(inputs)?,
        View::Inclined => inclined::page(inputs)?,
        View::Alloy => crystal::page(inputs)?,
        View::Evidence => evidence::page(inputs)?,
        View::Model => inputs.static_page(
            Vec::new(),
            "The read-outs give the static solution for the sliders’ values.",
        )?,
    };
    page.readouts.splice(..0, readouts::usual(inputs, &page.now));
    page.warning = readouts::warning(inputs, &page.now);
    Ok(page)
}

impl Inputs<'_> {
    fn get(&self, param: Param) -> f64 {
        self.settings.case.get(param)
    }

    fn at_rest(&self, length: f64) -> Result<Sample, Error> {
        Ok(Sample::at_rest(&self.model.closed_form(length)?, length))
    }

    fn static_page(&self, panels: Vec<Panel>, note: impl Into<String>) -> Result<Page, Error> {
        Ok(Page { panels, now: self.at_rest(self.length)?, note: note.into(), ..Page::default() })
    }

    fn mirrored(&self) -> bool {
        self.settings.options.view == View::Plate
    }

    fn picture(&self, field: Field, coarsest: f64, front: f64) -> Picture {
        let [lambda, alpha, zoom] =
            [Param::Lambda, Param::Alpha, Param::Zoom].map(|param| self.get(param));
        let (length, mirrored, measure) = (self.length, self.mirrored(), self.units.length());
        let (motion, annotation) = (None, crate::state::Annotation::default());
        Picture {
            field,
            length,
            mirrored,
            lambda,
            alpha,
            coarsest,
            front,
            motion,
            annotation,
            zoom,
            measure,
        }
    }
}

/// `steps + 1` numbers from 0 to 1.
fn shares(steps: u32) -> impl DoubleEndedIterator<Item = f64> {
    (0..=steps).map(move |i| f64::from(i) / f64::from(steps))
}
