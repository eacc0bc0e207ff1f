//! `window.twinBranching`. docs/api.md describes it, and it may grow but not change.

mod arguments;
mod results;

use super::{dom, with_app};
use crate::{model::Message, solve::Sample, state::Surface};
use arguments::{Arguments, Refusal};
use js_sys::Object;
use results::{Record, to_js};
use twin_branching_solver::{
    Cell, Crystallography, DiscreteModel, Dissipation, Elasticity, Evolution, Model, Needles,
    Orientation, SpacingFit, Stiffness, Stretch, limits,
};
use wasm_bindgen::prelude::*;

const MOST_LENGTHS: u32 = 20_000;
const MOST_POINTS: u32 = 100_000;
const MOST_REVERSALS: usize = 4_000;

type Answer = Result<JsValue, Refusal>;

pub fn install() {
    type Method = (&'static str, fn(JsValue) -> Answer);
    let methods: [Method; 10] = [
        ("solveStatic", solve_static),
        ("solvePath", solve_path),
        ("solveDiscrete", solve_discrete),
        ("habitPlanes", habit_planes),
        ("profileEnergy", profile_energy),
        ("findCorrespondences", find_correspondences),
        ("fitSpacings", fit_spacings),
        ("elasticFactors", elastic_factors),
        ("needleEnergy", needle_energy),
        ("state", |_| state()),
    ];
    let api = Object::new();
    for (name, method) in methods {
        let call = move |argument| {
            method(argument)
                .map_err(|Refusal(cause)| js_sys::Error::new(&format!("{name}: {cause}")).into())
        };
        dom::set(
            &api,
            name,
            &Closure::<dyn Fn(JsValue) -> Result<JsValue, JsValue>>::new(call).into_js_value(),
        );
    }
    dom::set(&dom::window(), "twinBranching", &Object::freeze(&api));
}

fn model(arguments: &Arguments) -> Result<Model, Refusal> {
    Ok(Model::new(arguments.number("gamma")?, arguments.number("Gamma")?)?)
}

fn orientation(arguments: &Arguments) -> Result<Orientation, Refusal> {
    Ok(Orientation::new(arguments.number("lambda")?, arguments.number("alpha")?)?)
}

fn solve_static(argument: JsValue) -> Answer {
    let arguments = Arguments::new(argument, "the argument", &["gamma", "Gamma", "orientation"])?;
    let model = model(&arguments)?;
    let solution = match arguments.optional("orientation") {
        Some(twins) => model.solve_oriented(
            1.0,
            orientation(&Arguments::new(twins, "orientation", &["lambda", "alpha"])?)?,
        )?,
        None => model.solve_static(1.0)?,
    };
    to_js(&Record::of_profile(&Sample::of_solution(&solution), &solution.profile))
}

fn solve_path(argument: JsValue) -> Answer {
    let arguments = Arguments::new(argument, "the argument", &["gamma", "Gamma", "r", "lengths"])?;
    let (model, r) = (model(&arguments)?, limits::THRESHOLD.check(arguments.number("r")?)?);
    let lengths = arguments.numbers("lengths", 1..=MOST_LENGTHS)?;
    for (i, length) in lengths.iter().enumerate() {
        limits::LENGTH.check(*length).map_err(|error| Refusal(format!("lengths[{i}]: {error}")))?;
    }
    let mut moves: Vec<bool> = lengths
        .windows(2)
        .filter(|pair| pair[0] != pair[1])
        .map(|pair| pair[1] > pair[0])
        .collect();
    moves.dedup();
    if moves.len() > MOST_REVERSALS + 1 {
        return Err(Refusal(format!(
            "lengths has {} reversals, and the limit is {MOST_REVERSALS}",
            moves.len() - 1
        )));
    }
    let mut evolution = Evolution::new(model, Dissipation::RateIndependent(r), lengths[0])?;
    let states = js_sys::Array::new();
    for length in lengths {
        evolution.advance_to(length)?;
        states.push(&to_js(&Record::of_state(&evolution.state()))?);
    }
    Ok(states.into())
}

fn solve_discrete(argument: JsValue) -> Answer {
    let arguments = Arguments::new(
        argument,
        "the argument",
        &["gamma", "Gamma", "lambda", "alpha", "surface"],
    )?;
    let (model, twins) = (model(&arguments)?, orientation(&arguments)?);
    let surface = match arguments.required("surface")?.as_string().as_deref() {
        Some("simple") => Surface::Simple,
        Some("full") => Surface::Full,
        _ => return Err(Refusal(r#"surface must be "simple" or "full""#.into())),
    };
    to_js(&Record::of_discrete(&DiscreteModel::new(model, twins, surface.estimate()).solve(1.0)?))
}

fn habit_planes(argument: JsValue) -> Answer {
    let rows = arguments::items(
        Arguments::new(argument, "the argument", &["stretch"])?.required("stretch")?,
        "stretch",
        3..=3,
    )?;
    let mut stretch = [[0.0; 3]; 3];
    for (i, row) in rows.into_iter().enumerate() {
        stretch[i].copy_from_slice(&arguments::numbers(row, &format!("stretch[{i}]"), 3..=3)?);
    }
    to_js(
        &Crystallography::new(&Stretch::new(stretch)?)
            .habit_planes
            .iter()
            .map(Record::of_interface)
            .collect::<Vec<_>>(),
    )
}

fn profile_energy(argument: JsValue) -> Answer {
    let arguments = Arguments::new(argument, "the argument", &["gamma", "Gamma", "x", "h"])?;
    let (x, h) =
        (arguments.numbers("x", 2..=MOST_POINTS)?, arguments.numbers("h", 2..=MOST_POINTS)?);
    to_js(&Record::of_energy(&model(&arguments)?.profile_energy(&x, &h)?))
}

fn find_correspondences(argument: JsValue) -> Answer {
    let arguments = Arguments::new(argument, "the argument", &["a0", "lengths", "angles"])?;
    let found = Cell::new(arguments.triple("lengths")?, arguments.triple("angles")?)?
        .correspondences(arguments.number("a0")?)?;
    to_js(&found.iter().map(Record::of_correspondence).collect::<Vec<_>>())
}

fn fit_spacings(argument: JsValue) -> Answer {
    let arguments =
        Arguments::new(argument, "the argument", &["distance", "spacing", "error", "length"])?;
    let (distance, spacing) = (
        arguments.numbers("distance", 1..=MOST_POINTS)?,
        arguments.numbers("spacing", 1..=MOST_POINTS)?,
    );
    let length = arguments
        .optional("length")
        .filter(|length| !length.is_null())
        .map(|_| arguments.number("length"))
        .transpose()?;
    let fit = match arguments.optional("error").filter(|error| !error.is_null()) {
        Some(error) => {
            let error = arguments::numbers(error, "error", 1..=MOST_POINTS)?;
            SpacingFit::with_errors(&distance, &spacing, &error, length)?
        }
        None => SpacingFit::new(&distance, &spacing, length)?,
    };
    to_js(&Record::of_fit(&fit))
}

fn elasticity(arguments: &Arguments) -> Result<Elasticity, Refusal> {
    let constants =
        Arguments::new(arguments.required("stiffness")?, "stiffness", &["c11", "c12", "c44"])?;
    let [c11, c12, c44] = ["c11", "c12", "c44"].map(|key| constants.number(key));
    let [m, n, a] = ["m", "n", "a"].map(|key| arguments.triple(key));
    Ok(Elasticity::new(
        arguments.number("lambda")?,
        m?,
        n?,
        a?,
        Stiffness::cubic(c11?, c12?, c44?)?,
    )?)
}

fn elastic_factors(argument: JsValue) -> Answer {
    let found = elasticity(&Arguments::new(
        argument,
        "the argument",
        &["lambda", "m", "n", "a", "stiffness"],
    )?)?;
    to_js(&Record::of_numbers(&[
        ("Gamma", found.misfit_factor()),
        ("beta", found.taper_stiffness()),
        ("A", found.branching_modulus()),
    ]))
}

fn needle_energy(argument: JsValue) -> Answer {
    let keys = ["lambda", "m", "n", "a", "stiffness", "spacing", "tips"];
    let arguments = Arguments::new(argument, "the argument", &keys)?;
    let tips = arguments.numbers("tips", 0..=limits::MOST_GENERATIONS as u32)?;
    let needles = Needles::new(arguments.number("spacing")?, &tips)?;
    to_js(&Record::of_numbers(&[("elastic", elasticity(&arguments)?.energy(&needles)?)]))
}

/// Solves for any input first, so that it never lags a frame behind. It draws nothing.
fn state() -> Answer {
    let answer = with_app(|app| {
        app.send(Message::CatchUp, None);
        Some(to_js(&Record::of_screen(app.model.shown()?, app.model.is_playing())))
    });
    answer.flatten().unwrap_or(Err(Refusal("nothing is on screen yet".into())))
}
