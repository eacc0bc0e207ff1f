//! Turns the settings into a page, solving what the view needs.

mod alloy;
mod catalogue;
mod costs;
mod cycle;
mod derivation;
mod discrete;
mod evidence;
mod families;
mod fit;
mod forces;
mod inclined;
mod kelvin;
mod lattice;
mod laws;
mod loops;
mod map;
mod memory;
mod profile;
mod prose;
mod readouts;
mod size;
mod sketch;
mod solved;
mod strain;
mod string;
mod sweeps;
#[cfg(test)]
mod tests;
mod tilt;
mod warnings;

pub use catalogue::{Group, spec};
pub use fit::Data as FitData;

use crate::{
    format,
    page::{Grip, Page, Panel, Plot, Point},
    solve::{Outcome, Sample, Solver},
    state::{Annotation, Motion, Param, Reveal, Settings, View, presets},
    twins::{Field, Picture},
    units::Units,
};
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
    let spec = spec(settings.options.view);
    let mut page = (spec.build)(inputs, solver)?;
    if spec.has_readouts {
        page.readouts.splice(..0, readouts::usual(inputs, &page.now));
        warnings::add(inputs, &page.now, &mut page.warnings)?;
    }
    page.can_play = spec.motion == Motion::Interface && page.sheet.is_empty();
    if page.caption.is_empty() {
        page.caption = slider_values(settings);
    }
    if spec.group == Group::Paper && spec.sliders.contains(&Param::Threshold) {
        let remark = presets::remark_on_threshold(case);
        page.caption += &remark.map_or(String::new(), |remark| format!("; {remark}"));
    }
    Ok(page)
}

/// The values of the view's sliders, with none of a caption's remarks.
pub fn slider_values(settings: &Settings) -> String {
    let sliders = spec(settings.options.view).sliders.iter();
    sliders.map(|param| settings.describe(*param)).collect::<Vec<_>>().join(", ")
}

/// Moves one of the plot's handles to `point`.
pub fn drag(plot: &Plot, grip: Grip, point: Point, settings: &mut Settings) {
    let within = |param: Param, value: f64| {
        format::rounded(value, 3).clamp(param.spec().range.min, param.spec().range.max)
    };
    let mut put = |param: Param, value: f64| settings.case.put(param, within(param, value));
    match grip {
        Grip::Spacing => put(Param::Spacing, point[0]),
        Grip::Friction => {
            put(Param::BoundaryEnergy, point[0]);
            put(Param::Threshold, point[1]);
        }
        Grip::Tip(generation) => settings.case.move_tip(generation, 1.0 - point[0]),
        Grip::Sketch(moved) => {
            // A relaxed curve is taken up where it lies, and none can be drawn flat on the axis.
            put(Param::Relaxed, 0.0);
            let drawn = point[1].max(0.01 * plot.y.range()[1]);
            let height = |index: usize| {
                within(
                    Param::Spacing,
                    if index == moved { drawn } else { plot.handles[index].at[1] },
                )
            };
            settings.sketch = Some(std::array::from_fn(height));
        }
    }
}

impl Inputs<'_> {
    fn get(&self, param: Param) -> f64 {
        self.settings.case.get(param)
    }

    fn at_rest(&self, length: f64) -> Result<Sample, Error> {
        Ok(Sample::at_rest(&self.model.closed_form(length)?, length))
    }

    fn static_page(&self, panels: Vec<Panel>, note: impl Into<String>) -> Outcome<Page> {
        Ok(Page { panels, now: self.at_rest(self.length)?, note: note.into(), ..Page::default() })
    }

    fn mirrored(&self) -> bool {
        self.settings.options.view == View::Plate
    }

    fn caption<'a>(&self, params: impl IntoIterator<Item = &'a Param>) -> String {
        params
            .into_iter()
            .map(|param| self.settings.describe(*param))
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// Whether plots make one point, with labels on their curves, as the picture's marks do.
    fn is_annotated(&self) -> bool {
        let options = self.settings.options;
        matches!(options.annotation, Annotation::Family | Annotation::Halvings | Annotation::Zones)
            || options.view == View::Kelvin
    }

    fn is_slide(&self) -> bool {
        self.settings.options.controls.is_slide()
    }

    /// Whether the best result is shown, given whether the user has found theirs.
    fn reveals(&self, is_found: bool) -> bool {
        self.settings.options.reveal == Reveal::Always
            || (is_found && self.settings.options.reveal == Reveal::OnceFound)
    }

    /// Until the user zooms, an alloy whose twins are all too fine to see is shown where they can be.
    fn zoom(&self, field: &Field, coarsest: f64) -> f64 {
        let chosen = self.get(Param::Zoom);
        // The least share of the picture's width that a twin needs; the alloy's picture is a small one.
        let visible = if self.settings.options.view == View::Alloy { 0.01 } else { 0.006 };
        let across = |spacing: f64| spacing * self.get(Param::Alpha);
        if chosen > 0.0 || !self.units.physical || across(coarsest) > visible {
            return chosen.max(1.0);
        }
        let mut zoom: f64 = 2.0;
        while across(field.spacing((0.7 / zoom).min(self.length), 0.0)) * zoom < 4.0 * visible
            && zoom < 1e9
        {
            zoom *= 2.0;
        }
        zoom
    }

    /// Of twins at rest.
    fn picture(&self, field: Field, coarsest: f64) -> Picture {
        let zoom = self.zoom(&field, coarsest);
        Picture {
            field,
            length: self.length,
            mirrored: self.mirrored(),
            lambda: self.get(Param::Lambda),
            alpha: self.get(Param::Alpha),
            coarsest,
            front: 0.0,
            motion: None,
            annotation: self.settings.options.annotation,
            has_handle: spec(self.settings.options.view).motion == Motion::Interface,
            zoom,
            measure: self.units.length(),
        }
    }
}

/// `steps + 1` numbers from 0 to 1.
fn shares(steps: u32) -> impl DoubleEndedIterator<Item = f64> {
    (0..=steps).map(move |i| f64::from(i) / f64::from(steps))
}
