//! The points with the fitted curve, and what is left over.

use super::data::{Data, Entry};
use crate::{
    page::{Axis, COMPARED, Ink, Mark, Panel, Plot, Point},
    state::Measurement,
    units::{Dimension, Measure},
    views::{Inputs, shares},
};
use twin_branching_solver::{Error, SpacingFit};

/// More would only darken the plot, and slow it.
const MOST_DRAWN: usize = 1000;
/// Files give a plot's lengths in the unit of its value 1.
const MICROMETRES: Measure = Measure::Physical(Dimension::Length, 1e-6);

fn in_micrometres(metres: f64) -> f64 {
    metres / MICROMETRES.scale()
}

fn plotted(point: &Measurement) -> Point {
    [point.distance, point.spacing].map(in_micrometres)
}

pub fn panels(
    inputs: &Inputs,
    data: &Data,
    fit: Option<&SpacingFit>,
    outliers: &[Entry],
) -> Result<Vec<Panel>, Error> {
    let stride = data.kept.len().div_ceil(MOST_DRAWN);
    let points: Vec<&Measurement> = data.points().step_by(stride).collect();
    let name = match stride {
        1 => data.origin(),
        _ => format!("{}: one in {stride} is drawn, and all are fitted", data.origin()),
    };
    let across = distance_axis(data);

    let mut plot = Plot::new(across.clone(), Axis::log("h", MICROMETRES));
    fit.inspect(|fit| add_fit(&mut plot, fit));
    let with_error = |point: &&Measurement| (plotted(point), point.error.map(in_micrometres));
    plot.add_with_errors(&name, Ink::Data, points.iter().map(with_error).collect());
    if !data.left_out.is_empty() {
        let left_out = data.left_out.iter().map(|entry| plotted(&entry.point));
        plot.add("left out of the fit", Ink::Text, Mark::Crosses, left_out.collect());
    }
    for entry in outliers {
        let at = plotted(&entry.point);
        plot.y.cover(&[at[1]]);
        let is_on_the_right = at[0] > (across.range()[0] * across.range()[1]).sqrt();
        plot.label(entry.name(), Ink::Text, at, [if is_on_the_right { -1.0 } else { 1.0 }, 0.0]);
    }
    let mut plot = plot.fitted();

    // It is there to be compared, and must not stretch the axes.
    let (exact, length) = (inputs.model.closed_form(1.0)?, inputs.units.max_length);
    let sliders = distances(&across, length)
        .filter(|d| *d <= length)
        .map(|d| [d, length * exact.spacing_at(1.0 - d / length)].map(in_micrometres));
    plot.add(COMPARED, Ink::Text, Mark::Dashed, sliders.collect());

    let titles = if data.is_synthetic {
        ["Synthetic spacings and the fit", "Residuals of the synthetic points"]
    } else {
        ["Measured spacings and the fit", "Residuals"]
    };
    let residuals = residuals(across, &name, &points, fit);
    Ok(vec![Panel::plot(titles[0], plot), Panel::plot(titles[1], residuals)])
}

fn distance_axis(data: &Data) -> Axis {
    let left_out = data.left_out.iter().map(|entry| entry.point.distance);
    let ends: Vec<f64> =
        left_out.chain([data.nearest(), data.farthest()]).map(in_micrometres).collect();
    // A logarithmic axis cannot show a point on the interface itself.
    let scale = if ends.contains(&0.0) { Axis::linear } else { Axis::log };
    let mut axis = scale("distance from the interface", MICROMETRES);
    axis.cover(&ends);
    axis
}

/// In metres: where to sample a curve along the axis, in a domain of this length.
fn distances(axis: &Axis, length: f64) -> impl Iterator<Item = f64> + use<> {
    let [first, last] = axis.range().map(|end| end * MICROMETRES.scale());
    let (last, is_log) = (last.min(length), axis.log);
    shares(40).map(
        move |share| {
            if is_log { first * (last / first).powf(share) } else { last * share * share }
        },
    )
}

fn add_fit(plot: &mut Plot, fit: &SpacingFit) {
    let distances: Vec<f64> = distances(&plot.x, fit.length).collect();
    let band = fit.band(&distances);
    let [low, high]: [Vec<Point>; 2] = [0, 1].map(|edge| {
        distances.iter().zip(&band).map(|(d, ends)| [*d, ends[edge]].map(in_micrometres)).collect()
    });
    let outline = low.iter().chain(high.iter().rev()).copied().collect();
    plot.add("95% band", Ink::Model, Mark::Area, outline);
    plot.add("95% band, lower edge", Ink::Model, Mark::Edge, low);
    plot.add("95% band, upper edge", Ink::Model, Mark::Edge, high);
    let curve = distances.iter().map(|d| [*d, fit.spacing_at_distance(*d)].map(in_micrometres));
    plot.add("fit", Ink::Model, Mark::Bold, curve.collect());
}

fn residuals(across: Axis, name: &str, points: &[&Measurement], fit: Option<&SpacingFit>) -> Plot {
    let mut plot = Plot::new(across, Axis::linear("ln(h/fit)", Measure::NUMBER));
    plot.has_legend = false;
    let Some(fit) = fit else {
        plot.y.cover(&[-0.1, 0.1]);
        plot.label("no fit", Ink::Muted, [plot.x.range()[0], 0.0], [1.0, 0.0]);
        return plot;
    };
    let residual = |point: &&Measurement| {
        let residual = (point.spacing / fit.spacing_at_distance(point.distance)).ln();
        ([in_micrometres(point.distance), residual], point.error.map(|e| e / point.spacing))
    };
    let left_over: Vec<_> = points.iter().map(residual).collect();
    let reach =
        |(point, error): &(Point, Option<f64>)| point[1].abs() + error.unwrap_or(0.0).min(1.0);
    let reach = left_over.iter().map(reach).fold(0.01, f64::max);
    plot.y.cover(&[-reach, reach]);
    plot.add("fit", Ink::Model, Mark::Line, plot.x.range().map(|end| [end, 0.0]).to_vec());
    plot.add_with_errors(name, Ink::Data, left_over);
    plot
}
