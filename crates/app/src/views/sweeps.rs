//! Figures 3 and 4: the equilibrium against γ̄, in units of the current length.

use super::{Inputs, discrete, readouts, shares};
use crate::{
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point, SLIDERS},
    solve::{Outcome, Sample, Solver},
    state::{Choice, presets::PAPER_BIG_GAMMAS},
    units::Measure,
};
use twin_branching_solver::{ClosedForm, Energy, Error, Model};

const LEAST_GAMMA: f64 = 1e-8;

/// Solutions at unit length, each with its γ̄.
type Sweep = Vec<(f64, Sample)>;

fn solve(gamma: f64, big_gamma: f64) -> Result<(f64, Sample), Error> {
    Ok((gamma, Sample::at_rest(&ClosedForm::new(gamma, big_gamma, 1.0)?, 1.0)))
}

/// Holds γ̄ at every length, so that it stands still while `L` moves.
fn gamma_axis(inputs: &Inputs) -> Axis {
    let mut axis = Axis::log("γ̄", Measure::NUMBER);
    axis.cover(&[LEAST_GAMMA, 1.0, inputs.model.gamma() / 0.01]);
    axis
}

fn sweep(inputs: &Inputs, big_gamma: f64) -> Result<Sweep, Error> {
    let [low, high] = gamma_axis(inputs).range();
    shares(64).map(|share| solve(low * (high / low).powf(share), big_gamma)).collect()
}

fn current(inputs: &Inputs) -> Result<Sweep, Error> {
    Ok(vec![solve(inputs.model.gamma() / inputs.length, inputs.model.big_gamma())?])
}

fn curve(sweep: &Sweep, value: &dyn Fn(&Sample) -> f64) -> Vec<Point> {
    sweep.iter().map(|(gamma, sample)| [*gamma, value(sample)]).collect()
}

pub fn scaling(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let [upper, lower] = PAPER_BIG_GAMMAS;
    let (own, now) = (sweep(inputs, inputs.model.big_gamma())?, current(inputs)?);
    let references =
        [(lower, Mark::Dashed, sweep(inputs, lower)?), (upper, Mark::Line, sweep(inputs, upper)?)];
    let decade = |exponent| {
        Ok((
            10f64.powi(exponent),
            Sample::of_discrete(&discrete::solve(
                inputs,
                Model::new(10f64.powi(exponent), upper)?,
                1.0,
            )?),
        ))
    };
    let stepped: Sweep = (-7..0).map(decade).collect::<Result<_, Error>>()?;

    let panel = |title: &str,
                 y: Axis,
                 value: &dyn Fn(&Sample) -> f64,
                 extras: Vec<(&str, Mark, Vec<Point>)>| {
        let mut plot = Plot::new(gamma_axis(inputs), y);
        extras
            .into_iter()
            .for_each(|(label, mark, points)| plot.add(label, Ink::Muted, mark, points));
        plot.add(SLIDERS, Ink::Model, Mark::Bold, curve(&own, value));
        for (big_gamma, mark, sweep) in &references {
            plot.add(&format!("Γ̄ = {big_gamma}"), Ink::Text, *mark, curve(sweep, value));
        }
        plot.add("discrete", Ink::Data, Mark::Squares, curve(&stepped, value));
        plot.add("", Ink::Text, Mark::Marker, curve(&now, value));
        Panel::plot(title, plot.fitted())
    };
    // A guide of the Kohn–Müller slope, set off below the curves.
    let slope = |value: f64, power: f64| {
        [1e-7, 1e-3]
            .map(|gamma: f64| [gamma, 0.4 * value * (gamma / LEAST_GAMMA).powf(power)])
            .to_vec()
    };
    let finest = references[1].2[0].1;
    let unbranched = |(gamma, _): &(f64, Sample)| {
        Ok([*gamma, ClosedForm::new(*gamma, inputs.model.big_gamma(), 1.0)?.unbranched_energy()])
    };
    let energy_extras = vec![
        ("slope 2/3", Mark::Dotted, slope(finest.energy.total(), 2.0 / 3.0)),
        ("unbranched", Mark::DashDot, own.iter().map(unbranched).collect::<Result<_, Error>>()?),
    ];
    let log = |symbol| Axis::log(symbol, Measure::NUMBER);
    let panels = vec![
        panel("(a) Total energy", log("Φ̄"), &|sample| sample.energy.total(), energy_extras),
        panel(
            "(b) Spacing at the free end",
            log("h̄_{0}"),
            &|sample| sample.h0,
            vec![("slope 1/3", Mark::Dotted, slope(finest.h0, 1.0 / 3.0))],
        ),
        panel("(c) Spacing at the interface", log("h̄_{L}"), &|sample| sample.h_l, Vec::new()),
        panel(
            "(d) Generations of branching",
            Axis::linear("N", Measure::NUMBER),
            &Sample::generations,
            Vec::new(),
        ),
    ];
    let estimate = inputs.settings.options.surface.label().to_ascii_lowercase();
    let mut page = inputs.static_page(panels, format!(
        "Φ̄, h̄ and γ̄ are scaled with the current L, and the ring marks the sliders. Dotted lines have the slopes of Kohn and Müller’s theory. \
         Squares are Seiner’s discrete model ({estimate}) at Γ̄ = {upper}: recomputed here, not Seiner’s table."
    ))?;
    page.readouts.push(readouts::unbranched(inputs)?);
    Ok(page)
}

pub fn contributions(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    type Part = fn(&Energy) -> f64;
    let parts: [(&str, Ink, Mark, Part); 4] = [
        ("misfit Φ_{Γ}", Ink::Misfit, Mark::Dotted, |energy| energy.microstrain),
        ("elastic Φ_{el}", Ink::Elastic, Mark::DashDot, |energy| energy.elastic),
        ("twin boundaries Φ_{int}", Ink::Boundaries, Mark::Bold, |energy| energy.interfacial),
        ("total Φ", Ink::Text, Mark::Line, Energy::total),
    ];
    let (own, now) = (sweep(inputs, inputs.model.big_gamma())?, current(inputs)?);
    let plot = |y: Axis, count: usize, whole: Part| {
        let mut plot = Plot::new(gamma_axis(inputs), y);
        for (label, ink, mark, part) in &parts[..count] {
            let value = |sample: &Sample| part(&sample.energy) / whole(&sample.energy);
            plot.add(label, *ink, *mark, curve(&own, &value));
            plot.add("", Ink::Text, Mark::Marker, curve(&now, &value));
        }
        plot.fitted()
    };
    let panels = vec![
        Panel::plot(
            "(a) Energy contributions",
            plot(Axis::log("Φ̄_{i}", Measure::NUMBER), 4, |_| 1.0),
        ),
        Panel::plot(
            "(b) Shares of the total",
            plot(Axis::linear("Φ_{i}/Φ", Measure::NUMBER).spanning(0.0, 0.7), 3, Energy::total),
        ),
    ];
    inputs.static_page(panels, "With much branching (small γ̄), boundaries take two thirds of the energy and elastic strain one third. With none, boundaries and misfit take half each.")
}
