//! Seiner's self-similar construction beside the continuous model.

use super::{Inputs, loops, profile::ProfilePlot, readouts, shares};
use crate::{
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Sample, Solver},
    state::{Param, Surface},
    twins::Field,
};
use twin_branching_solver::{DiscreteModel, DiscreteSolution, Error, Model, SurfaceEstimate};

impl Surface {
    pub fn estimate(self) -> SurfaceEstimate {
        match self {
            Self::Full => SurfaceEstimate::Full,
            Self::Simple => SurfaceEstimate::Simple,
        }
    }
}

pub fn solve(inputs: &Inputs, model: Model, length: f64) -> Result<DiscreteSolution, Error> {
    DiscreteModel::new(
        model,
        inputs.settings.case.orientation(),
        inputs.settings.options.surface.estimate(),
    )
    .with_slope_factor(inputs.get(Param::Factor))?
    .solve(length)
}

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let solution = solve(inputs, inputs.model, inputs.length)?;
    let now = Sample { length: inputs.length, ..Sample::of_discrete(&solution) };
    let lengths = shares(20).map(|share| share.max(0.01));
    let stepped: Vec<Sample> = lengths
        .map(|length| Ok(Sample::of_discrete(&solve(inputs, inputs.model, length)?)))
        .collect::<Result<_, Error>>()?;
    let continuous = loops::equilibria(inputs)?;

    let mut profile = ProfilePlot::new(inputs, stepped.iter().chain(&continuous));
    profile.add(
        "continuous",
        Ink::Model,
        Mark::Line,
        &inputs.model.solve_static(inputs.length)?.profile,
    );
    profile.add_by_distance(
        "discrete",
        Ink::Data,
        Mark::Bold,
        inputs.length,
        staircase(&solution, inputs.length),
    );

    let totals = |samples: &[Sample]| {
        samples.iter().map(|sample| [sample.length, sample.energy.total()]).collect()
    };
    let unbranched = |sample: &Sample| {
        Ok([sample.length, inputs.model.closed_form(sample.length)?.unbranched_energy()])
    };
    let mut energy =
        Plot::new(loops::length_axis(inputs), Axis::linear("Φ", inputs.units.energy()));
    energy.add(
        "unbranched",
        Ink::Muted,
        Mark::DashDot,
        continuous.iter().map(unbranched).collect::<Result<_, Error>>()?,
    );
    energy.add("continuous", Ink::Model, Mark::Bold, totals(&continuous));
    energy.add("discrete", Ink::Data, Mark::Squares, totals(&stepped));
    energy.add("", Ink::Text, Mark::Marker, totals(&[now]));

    let panels = vec![
        Panel::picture(
            "Twins that split in step",
            inputs.picture(Field::Discrete(solution), now.h0),
        ),
        Panel::plot("Twin spacing", profile.finish()).offering("log"),
        Panel::plot("Total energy", energy.fitted()).offering("surface"),
    ];
    let note = "In Seiner’s model every twin splits at once, layer by layer. These values are recomputed here, not taken from Seiner’s table.";
    Ok(Page {
        now,
        readouts: vec![readouts::unbranched(inputs)?],
        ..inputs.static_page(panels, note)?
    })
}

fn staircase(solution: &DiscreteSolution, length: f64) -> Vec<Point> {
    let (mut points, mut distance, mut spacing) = (Vec::new(), length, solution.h0);
    for width in &solution.layers {
        points.push([distance, spacing]);
        distance = (distance - width).max(0.0);
        points.push([distance, spacing]);
        spacing /= 2.0;
    }
    points
}
