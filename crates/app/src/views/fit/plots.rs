//! The points with the fitted curve, and what is left over.

use super::Data;
use crate::{
    page::{Axis, COMPARED, Ink, Mark, Panel, Plot, Point},
    units::{Dimension, Measure},
    views::{Inputs, shares},
};
use twin_branching_solver::{Error, SpacingFit};

/// More would only darken the plot, and slow it.
const MOST_DRAWN: usize = 1000;
/// Files give a plot's lengths in the unit of its value 1.
const MICROMETRES: Measure = Measure::Physical(Dimension::Length, 1e-6);

pub fn panels(inputs: &Inputs, data: &Data, fit: Option<&SpacingFit>) -> Result<Vec<Panel>, Error> {
    let stride = data.distance.len().div_ceil(MOST_DRAWN);
    let points: Vec<Point> =
        data.distance.iter().zip(&data.spacing).step_by(stride).map(|(d, h)| [*d, *h]).collect();
    let name = match stride {
        1 => data.origin(),
        _ => format!("{}: one in {stride} is drawn, and all are fitted", data.origin()),
    };
    let scaled = |points: Vec<Point>| -> Vec<Point> {
        points.into_iter().map(|point| point.map(|metres| metres / MICROMETRES.scale())).collect()
    };

    let nearest = data.distance.iter().copied().fold(f64::INFINITY, f64::min);
    // A logarithmic axis has no place for a point on the interface itself.
    let mut across = if nearest > 0.0 { Axis::log } else { Axis::linear }(
        "distance from the interface",
        MICROMETRES,
    );
    across.cover(&[nearest, data.farthest()].map(|metres| metres / MICROMETRES.scale()));
    let [first, last] = across.range().map(|end| end * MICROMETRES.scale());
    let along =
        |length: f64| -> Vec<f64> {
            let last = last.min(length);
            shares(40)
                .map(|share| {
                    if across.log {
                        first * (last / first).powf(share)
                    } else {
                        last * share * share
                    }
                })
                .collect()
        };

    let mut plot = Plot::new(across.clone(), Axis::log("h", MICROMETRES));
    let mut residuals = Plot::new(across.clone(), Axis::linear("ln(h/fit)", Measure::NUMBER));
    residuals.has_legend = false;
    if let Some(fit) = fit {
        let distances = along(fit.length);
        let band = fit.band(&distances);
        let [low, high] = [0, 1].map(|edge| {
            scaled(distances.iter().zip(&band).map(|(d, ends)| [*d, ends[edge]]).collect())
        });
        plot.add(
            "95% band",
            Ink::Model,
            Mark::Area,
            low.iter().chain(high.iter().rev()).copied().collect(),
        );
        plot.add("95% band, lower edge", Ink::Model, Mark::Edge, low);
        plot.add("95% band, upper edge", Ink::Model, Mark::Edge, high);
        plot.add(
            "fit",
            Ink::Model,
            Mark::Bold,
            scaled(distances.iter().map(|d| [*d, fit.spacing_at_distance(*d)]).collect()),
        );

        let left_over: Vec<Point> = points
            .iter()
            .map(|[d, h]| [d / MICROMETRES.scale(), (h / fit.spacing_at_distance(*d)).ln()])
            .collect();
        let reach = left_over.iter().map(|point| point[1].abs()).fold(0.01, f64::max);
        residuals.y.cover(&[-reach, reach]);
        residuals.add("fit", Ink::Model, Mark::Line, across.range().map(|end| [end, 0.0]).to_vec());
        residuals.add(&name, Ink::Data, Mark::Squares, left_over);
    } else {
        residuals.y.cover(&[-0.1, 0.1]);
        residuals.label("no fit", Ink::Muted, [across.range()[0], 0.0], [1.0, 0.0]);
    }
    plot.add(&name, Ink::Data, Mark::Squares, scaled(points));
    let mut plot = plot.fitted();

    // It is there to be compared, and must not stretch the axes.
    let (exact, length) = (inputs.model.closed_form(1.0)?, inputs.units.max_length);
    let sliders = along(length)
        .into_iter()
        .filter(|d| *d <= length)
        .map(|d| [d, length * exact.spacing_at(1.0 - d / length)]);
    plot.add(COMPARED, Ink::Text, Mark::Dashed, scaled(sliders.collect()));
    let title = if data.is_synthetic {
        "Synthetic spacings and the fit"
    } else {
        "Measured spacings and the fit"
    };
    Ok(vec![
        Panel::plot(title, plot),
        Panel::plot(
            if data.is_synthetic { "Residuals of the synthetic points" } else { "Residuals" },
            residuals,
        ),
    ])
}
