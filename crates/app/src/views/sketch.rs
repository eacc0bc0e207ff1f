//! A profile that the user draws, scored against the minimiser and relaxed towards it.

use super::{Inputs, profile::position_axis};
use crate::{
    format,
    page::{Axis, Bar, Bars, Content, Control, Grip, Handle, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Solver},
    state::{Param, SKETCH_PLACES},
    twins::Field,
};
use twin_branching_solver::{ClosedForm, Energy, Error, Relaxation};

/// The minimiser is shown once the score is below this.
const NEAR_ENOUGH: f64 = 1.02;
/// Far beyond what any descent takes.
const MOST_STEPS: usize = 1000;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let exact = inputs.model.closed_form(inputs.length)?;
    let uniform = 0.5 * exact.unbranched_energy() / inputs.model.big_gamma();
    let places = SKETCH_PLACES.map(|share| share * inputs.length);
    let drawn = inputs.settings.sketch.unwrap_or([uniform; SKETCH_PLACES.len()]);
    let (curve, energy) = relaxed(inputs, &places, &drawn)?;
    let score = energy.total() / exact.energy().total();
    let is_revealed = inputs.reveals(score < NEAR_ENOUGH);

    let mut plot = Plot::new(position_axis(inputs), Axis::linear("h", inputs.units.length()));
    plot.y.cover(&[0.0, 1.35 * exact.h0().max(uniform)]);
    plot.y.cover(&drawn);
    plot.has_legend = false;
    let as_drawn: Vec<Point> = places.iter().zip(drawn).map(|(x, h)| [*x, h]).collect();
    if curve != as_drawn {
        plot.label(
            "before",
            Ink::Muted,
            as_drawn[1],
            [0.0, (drawn[1] - exact.spacing_at(places[1])).signum()],
        );
        plot.add("as drawn", Ink::Muted, Mark::Dotted, as_drawn);
    }
    plot.add("yours", Ink::Model, Mark::Bold, curve.clone());
    if is_revealed {
        let best = inputs.model.solve_static(inputs.length)?.profile;
        plot.add(
            "the minimiser",
            Ink::Text,
            Mark::Dashed,
            best.x().iter().zip(best.h()).map(|(x, h)| [*x, *h]).collect(),
        );
        plot.label("the best", Ink::Text, [0.18 * inputs.length, exact.h0()], [0.0, 1.0]);
    }
    for (index, x) in places.into_iter().enumerate() {
        let at = [x, height_at(&curve, x)];
        plot.add("", Ink::Model, Mark::Marker, vec![at]);
        plot.handles.push(Handle {
            grip: Grip::Sketch(index),
            at,
            name: format!("Point {} of the profile", index + 1),
        });
    }

    let coarsest = curve.iter().map(|point| point[1]).fold(0.0, f64::max);
    let field = Field::Sampled(curve.iter().rev().map(|[x, h]| [inputs.length - x, *h]).collect());
    let panels = vec![
        Panel::picture("Your twins", inputs.picture(field, coarsest)),
        Panel::plot("Their spacing", plot),
        Panel::new("Their energy", Content::Bars(bars(inputs, &energy, &exact, is_revealed))),
    ];
    let note = "Drag the rings to shape the spacing h, and bring the score down to 1. Relax lets your curve run downhill in energy.";
    let buttons = vec![Control::link("Start again", "sketch=none&relax=0")];
    let caption = inputs.caption(&[Param::BoundaryEnergy, Param::MisfitEnergy, Param::Length]);
    Ok(Page { buttons, caption, ..inputs.static_page(panels, note)? })
}

/// The drawn profile after the steps of descent so far. The last step goes all the way.
fn relaxed(inputs: &Inputs, x: &[f64], h: &[f64]) -> Result<(Vec<Point>, Energy), Error> {
    let points = |x: &[f64], h: &[f64]| x.iter().zip(h).map(|(x, h)| [*x, *h]).collect();
    let steps = match inputs.get(Param::Relaxed) {
        0.0 => return Ok((points(x, h), inputs.model.profile_energy(x, h)?)),
        steps if steps == Param::Relaxed.spec().range.max => MOST_STEPS,
        steps => steps as usize,
    };
    let mut descent = Relaxation::new(inputs.model, x, h)?;
    for _ in 0..steps {
        if descent.step() {
            break;
        }
    }
    Ok((points(descent.x(), descent.h()), descent.energy()))
}

fn height_at(curve: &[Point], x: f64) -> f64 {
    let right = curve.partition_point(|point| point[0] < x).clamp(1, curve.len() - 1);
    let ([x0, h0], [x1, h1]) = (curve[right - 1], curve[right]);
    h0 + (h1 - h0) * (x - x0) / (x1 - x0)
}

fn bars(inputs: &Inputs, energy: &Energy, exact: &ClosedForm, is_revealed: bool) -> Bars {
    let best = exact.energy();
    let bar = |name, ink, value: f64, at_best: f64| Bar {
        name,
        ink,
        value,
        reading: super::readouts::of("", "", inputs.units.energy(), value).value,
        best: is_revealed.then_some(at_best),
    };
    let bars = vec![
        bar("boundaries", Ink::Boundaries, energy.interfacial, best.interfacial),
        bar("misfit", Ink::Misfit, energy.microstrain, best.microstrain),
        bar("needles", Ink::Elastic, energy.elastic, best.elastic),
    ];
    let score = energy.total() / best.total();
    Bars {
        score: format!(
            "score {}",
            if score < 10.0 { format::fixed(score, 3) } else { format::readable(score) }
        ),
        score_meaning: "1 is the least".into(),
        reach: bars.iter().map(|bar| bar.value).fold(0.75 * exact.unbranched_energy(), f64::max),
        bars,
    }
}
