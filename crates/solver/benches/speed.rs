//! Times the solver natively, against one plain tridiagonal solve. Run it with `./dev bench`.

use std::{hint::black_box, time::Instant};
use twin_branching_solver::{
    Dissipation, Elasticity, Error, Evolution, Model, NeedleDescent, Needles, Stiffness,
    StrainField,
};

const PRESETS: [(f64, f64); 6] =
    [(1e-2, 0.105), (1e-3, 0.0105), (1e-4, 0.00105), (1e-2, 0.21), (1e-3, 0.21), (1e-4, 0.21)];

/// The median of 15 batches of at least 20 ms, in microseconds a call.
fn time(mut work: impl FnMut() -> Result<(), Error>) -> Result<f64, Error> {
    let mut batches = [0.0; 15];
    for batch in &mut batches {
        let (start, mut calls) = (Instant::now(), 0.0);
        while start.elapsed().as_millis() < 20 {
            work()?;
            calls += 1.0;
        }
        *batch = start.elapsed().as_secs_f64() * 1e6 / calls;
    }
    batches.sort_by(f64::total_cmp);
    Ok(batches[batches.len() / 2])
}

fn tridiagonal() -> Result<(), Error> {
    const UNKNOWNS: usize = 201;
    let (mut upper, mut x) = black_box(([-1.0; UNKNOWNS], [1.0; UNKNOWNS]));
    for i in 1..UNKNOWNS {
        let pivot = 2.5 + upper[i - 1];
        (upper[i], x[i]) = (upper[i] / pivot, (x[i] + x[i - 1]) / pivot);
    }
    for i in (1..UNKNOWNS).rev() {
        x[i - 1] -= upper[i - 1] * x[i];
    }
    black_box(&x);
    Ok(())
}

fn cycle(model: Model, law: Dissipation, steps: i32) -> Result<(), Error> {
    let mut evolution = Evolution::new(model, law, 0.01)?;
    for step in 1 - steps..=steps {
        evolution.advance_to((1.0 - 0.99 * f64::from(step.abs()) / f64::from(steps)).max(0.01))?;
        black_box(evolution.state());
    }
    Ok(())
}

/// What the page does for each frame of a drag: every step of 0.01 → 1 → 0.01 → 1.
fn replay(model: Model, law: Dissipation) -> Result<(), Error> {
    let mut evolution = Evolution::new(model, law, 0.01)?;
    for stop in (1..=50).chain((0..50).rev()).chain(1..=50) {
        let length = (0.02 * f64::from(stop)).max(0.01);
        while evolution.length() != length {
            evolution.step_towards(length)?;
            black_box(evolution.summary());
        }
    }
    Ok(())
}

/// The paper's interface with three generations, as in tests/bench/field.py.
fn elasticity(yardstick: f64) -> Result<(), Error> {
    let (m, n) = ([-0.6345091, 0.2606528, -0.7276388], [-0.2281579, 0.6884562, -0.6884562]);
    let (a, stiffness) = ([0.0056179, 0.1831849, 0.1786076], Stiffness::isotropic(70e3, 0.3)?);
    let new = || Elasticity::new(0.6992191, m, n, a, black_box(stiffness));
    let (cualni, needles) = (new()?, Needles::new(0.174, &[0.6, 0.2, 0.06])?);
    let report = |name: &str, taken: f64| {
        println!("{name}: {:.2} ms, {:.0} yardsticks", taken / 1e3, taken / yardstick);
    };
    report("A and Γ", time(|| black_box(new()).map(drop))?);
    report("the needles' energy", time(|| black_box(cualni.energy(&needles)).map(drop))?);
    let descend = || {
        let mut descent = NeedleDescent::new(cualni, 0.0087, Needles::new(0.174, &[])?)?;
        while !descent.step() {}
        Ok(())
    };
    report("the descent to four generations", time(descend)?);
    for grid in [[320, 64], [1024, 256], [1024, 1024]] {
        let fill = || {
            let mut field = StrainField::new(&new()?, &needles, 1.0, grid)?;
            while !field.step() {}
            black_box(field.density());
            Ok(())
        };
        report(&format!("the strain field on {} × {}", grid[0], grid[1]), time(fill)?);
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let yardstick = time(tridiagonal)?;
    println!("yardstick: {yardstick:.2} µs");
    for (gamma, r) in PRESETS {
        let (model, law) = (Model::new(gamma, 0.35)?, Dissipation::RateIndependent(r));
        let (taken, replayed) = (time(|| cycle(model, law, 99))?, time(|| replay(model, law))?);
        println!(
            "cycle, gamma {gamma}, r {r}: {:.2} ms, {:.0} yardsticks; the page's replay: {:.0}",
            taken / 1e3,
            taken / yardstick,
            replayed / yardstick
        );
    }
    let (model, friction) = (Model::new(1e-3, 0.35)?, Dissipation::RateIndependent(0.0105));
    let finer = model.with_resolution(10.0)?;
    let [coarse, fine] =
        [model, finer].map(|model| time(|| black_box(model).solve_static(1.0).map(drop)));
    println!("static: {:.1} µs; ten times the elements: ×{:.1}", coarse.clone()?, fine? / coarse?);
    for law in [friction, Dissipation::Viscous(0.1)] {
        let [base, elements, steps] = [(model, 99), (finer, 99), (model, 990)]
            .map(|(model, steps)| time(|| cycle(model, law, steps)));
        let base = base?;
        println!(
            "{law:?}: {:.2} ms; ten times the elements: ×{:.1}; ten times the steps: ×{:.1}",
            base / 1e3,
            elements? / base,
            steps? / base
        );
    }
    elasticity(yardstick)
}
