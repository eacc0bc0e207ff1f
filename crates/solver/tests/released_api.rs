//! Every item of the first release, so that a change which would break a user fails here.
//!
//! Each function is cast to its signature. The pinned answers are that release's own; the other
//! tests check that they are right.

mod common;
use common::assert_close;
use std::fmt::Debug;
use twin_branching_solver::{
    ClosedForm, Crystallography, DiscreteModel, DiscreteSolution, Dissipation, Energy, Error,
    Evolution, HabitPlane, Material, Model, Motion, Orientation, Profile, Solution, State, Stretch,
    SurfaceEstimate, TwinType, Zone,
    limits::{self, Limit},
};

type Fallible<T> = Result<T, Error>;
type Rows = [[f64; 3]; 3];

/// For answers that need no mesh.
const EXACT: f64 = 1e-6;
/// Leaves room for another mesh of the same accuracy.
const MESHED: f64 = 3e-3;

#[track_caller]
fn pin<const N: usize>(actual: [f64; N], released: [f64; N], tolerance: f64) {
    for i in 0..N {
        assert_close(actual[i], released[i], tolerance, (i, actual));
    }
}

fn model() -> Model {
    (Model::new as fn(f64, f64) -> Fallible<Model>)(1e-3, 0.35).unwrap()
}

fn twins() -> Orientation {
    (Orientation::new as fn(f64, f64) -> Fallible<Orientation>)(0.7, 0.56).unwrap()
}

fn parts(energy: Energy) -> [f64; 4] {
    let total: fn(&Energy) -> f64 = Energy::total;
    [energy.elastic, energy.interfacial, energy.microstrain, total(&energy)]
}

const fn shared<T: Clone + Debug + Send + Sync + Unpin + std::panic::UnwindSafe + 'static>() {}
const fn compared<T: PartialEq>() {}
const fn copied<T: Copy>() {}
const fn equated<T: Eq>() {}

macro_rules! require {
    ($bound:ident: $($type:ty),+) => { $(const _: () = $bound::<$type>();)+ };
}

require!(shared: ClosedForm, Crystallography, DiscreteModel, DiscreteSolution, Dissipation, Energy,
    Error, Evolution, HabitPlane, Limit, Material, Model, Motion, Orientation, Profile, Solution,
    State, Stretch, SurfaceEstimate, TwinType, Zone);
require!(compared: ClosedForm, Crystallography, DiscreteModel, DiscreteSolution, Dissipation,
    Energy, Error, HabitPlane, Limit, Material, Model, Orientation, Profile, Solution, State,
    Stretch, Zone);
require!(copied: ClosedForm, DiscreteModel, Dissipation, Energy, HabitPlane, Limit, Material, Model,
    Motion, Orientation, Stretch, SurfaceEstimate, TwinType, Zone);
require!(equated: Motion, SurfaceEstimate, TwinType);

#[test]
fn limits_and_errors() {
    let released: [(Limit, &'static str, f64, f64, bool); 11] = [
        (limits::GAMMA, "gamma", 1e-8, 1.0, false),
        (limits::BIG_GAMMA, "Gamma", 0.01, 10.0, false),
        (limits::THRESHOLD, "r", 1e-5, 1.0, true),
        (limits::RATE, "rate", 1e-4, 1.0, false),
        (limits::LENGTH, "L", 0.01, 1.0, false),
        (limits::LAMBDA, "lambda", 1e-3, 0.999, false),
        (limits::ALPHA, "alpha", 0.01, 1.0, false),
        (limits::SLOPE_FACTOR, "factor", 0.5, 1.0, false),
        (limits::RESOLUTION, "resolution", 0.5, 100.0, false),
        (limits::PRINCIPAL_STRETCH, "each principal value of stretch", 0.5, 2.0, false),
        (limits::MONOCLINIC_ANGLE, "beta", 60.0, 120.0, false),
    ];
    for (limit, name, min, max, zero) in released {
        assert_eq!((limit.name, limit.min, limit.max, limit.allows_zero), (name, min, max, zero));
    }
    let check: fn(Limit, f64) -> Fallible<f64> = Limit::check;
    assert_eq!(check(limits::THRESHOLD, 0.0), Ok(0.0));
    let numbers = |error: &Error| match *error {
        Error::OutOfRange { limit, value, .. } => vec![limit.max, value],
        Error::NotConverged { length, .. } => vec![length],
        _ => vec![],
    };
    let error = check(limits::THRESHOLD, 2.0).unwrap_err();
    assert_eq!(numbers(&error), [1.0, 2.0]);
    let error: &dyn std::error::Error = &error;
    assert_eq!(error.to_string(), "r must be 0 or from 1e-5 to 1, not 2");
    assert_eq!(Error::AsymmetricStretch.to_string(), "stretch must be a symmetric matrix");
}

#[test]
fn closed_form() {
    let new: fn(f64, f64, f64) -> Fallible<ClosedForm> = ClosedForm::new;
    let of_model: fn(&Model, f64) -> Fallible<ClosedForm> = Model::closed_form;
    let exact = new(1e-3, 0.35, 1.0).unwrap();
    assert_eq!(of_model(&model(), 1.0), Ok(exact));
    let numbers: [fn(&ClosedForm) -> f64; 5] = [
        ClosedForm::h0,
        ClosedForm::h_l,
        ClosedForm::generations,
        ClosedForm::force,
        ClosedForm::unbranched_energy,
    ];
    pin(
        numbers.map(|number| number(&exact)),
        [0.12109617, 0.025718247, 2.235289, 0.016515799, 0.052915026],
        EXACT,
    );
    pin(
        [(ClosedForm::spacing_at as fn(&ClosedForm, f64) -> f64)(&exact, 0.5)],
        [0.10315228],
        EXACT,
    );
    let energy: fn(&ClosedForm) -> Energy = ClosedForm::energy;
    pin(parts(energy(&exact)), [0.0075144125, 0.024030211, 0.0090013863, 0.04054601], EXACT);
    assert_eq!(parts(Energy::default()), [0.0; 4]);
}

#[test]
fn static_solution() {
    let parameters: [fn(&Model) -> f64; 2] = [Model::gamma, Model::big_gamma];
    assert_eq!(parameters.map(|parameter| parameter(&model())), [1e-3, 0.35]);
    let refine: fn(Model, f64) -> Fallible<Model> = Model::with_resolution;
    let solve: fn(&Model, f64) -> Fallible<Solution> = Model::solve_static;
    let Solution { profile, energy, iterations, .. } =
        solve(&refine(model(), 2.0).unwrap(), 1.0).unwrap();
    assert!((1..10_u32).contains(&iterations));
    pin(parts(energy), [0.0075141, 0.024029, 0.0090027, 0.040546], MESHED);

    let numbers: [fn(&Profile) -> f64; 4] =
        [Profile::length, Profile::h0, Profile::h_l, Profile::generations];
    pin(numbers.map(|number| number(&profile)), [1.0, 0.1211, 0.025722, 2.2351], MESHED);
    let spacing: fn(&Profile, f64) -> f64 = Profile::spacing_at_distance;
    pin([spacing(&profile, 0.25)], [0.077311], MESHED);
    type Column = fn(&Profile) -> &[f64];
    let columns: [Column; 4] = [Profile::x, Profile::distance, Profile::h, Profile::slope];
    let at_interface = columns.map(|column| *column(&profile).last().unwrap());
    assert_eq!(at_interface, [1.0, 0.0, profile.h_l(), -0.35]);

    let oriented: fn(&Model, f64, Orientation) -> Fallible<Solution> = Model::solve_oriented;
    pin([oriented(&model(), 1.0, twins()).unwrap().profile.h_l()], [0.026569], MESHED);
    let tilt: [fn(&Orientation, f64) -> f64; 2] =
        [Orientation::tilt_degrees, Orientation::energy_factor];
    pin(tilt.map(|number| number(&twins(), -0.35)), [1.414689, 1.0341762], EXACT);
}

#[test]
fn evolution() {
    let new: fn(Model, Dissipation, f64) -> Fallible<Evolution> = Evolution::new;
    let advance: fn(&mut Evolution, f64) -> Fallible<()> = Evolution::advance_to;
    let step: fn(&mut Evolution, f64) -> Fallible<bool> = Evolution::step_towards;
    let state: fn(&Evolution) -> State = Evolution::state;

    let mut cycle = new(model(), Dissipation::RateIndependent(0.0105), 0.01).unwrap();
    advance(&mut cycle, 1.0).unwrap();
    while !step(&mut cycle, 0.7).unwrap() {}
    assert_eq!((Evolution::length as fn(&Evolution) -> f64)(&cycle), 0.7);
    assert!((Evolution::iterations as fn(&Evolution) -> u64)(&cycle) > 0);
    let State { profile, energy, zones, front, force, dissipated, .. } = state(&cycle);
    pin(
        [profile.h0(), energy.total(), front, force, dissipated],
        [0.098744, 0.03523, 0.17172, 0.0077096, 0.017781],
        MESHED,
    );
    let zones: Vec<Zone> = zones;
    assert_eq!((zones[0].start, zones[0].end, zones[1].end), (0.0, front, 0.7));
    // `Motion` is exhaustive, so users may match it without a wildcard.
    let sign = |zone: &Zone| match zone.motion {
        Motion::Pinned => 0,
        Motion::Coarsening => 1,
        Motion::Refining => -1,
    };
    assert_eq!(zones.iter().map(sign).collect::<Vec<_>>(), [0, -1]);

    let mut viscous = new(model(), Dissipation::Viscous(0.01), 0.01).unwrap();
    advance(&mut viscous, 1.0).unwrap();
    pin([state(&viscous).profile.h0()], [0.11894], MESHED);
}

#[test]
fn discrete_model() {
    let new: fn(Model, Orientation, SurfaceEstimate) -> DiscreteModel = DiscreteModel::new;
    let with_factor: fn(DiscreteModel, f64) -> Fallible<DiscreteModel> =
        DiscreteModel::with_slope_factor;
    let solve: fn(&DiscreteModel, f64) -> Fallible<DiscreteSolution> = DiscreteModel::solve;
    let generations: fn(&DiscreteSolution) -> usize = DiscreteSolution::generations;
    let h_l: fn(&DiscreteSolution) -> f64 = DiscreteSolution::h_l;

    let full = solve(&new(model(), twins(), SurfaceEstimate::Full), 1.0).unwrap();
    let layers: &Vec<f64> = &full.layers;
    assert_eq!((generations(&full), layers.len()), (3, 4));
    pin(
        [full.h0, h_l(&full), layers[1], full.energy.total()],
        [0.13054485, 0.016318106, 0.24879819, 0.040670273],
        EXACT,
    );
    let simple = with_factor(new(model(), twins(), SurfaceEstimate::Simple), 0.8).unwrap();
    pin([solve(&simple, 1.0).unwrap().h0], [0.11256112], EXACT);
}

#[test]
fn material() {
    let new: fn(f64, f64, Orientation) -> Fallible<Material> = Material::new;
    let with_factor: fn(Material, f64) -> Fallible<Material> = Material::with_slope_factor;
    let alloy = with_factor(new(7e10, 0.036, twins()).unwrap(), 0.8).unwrap();
    let scales: [fn(&Material) -> f64; 2] =
        [Material::branching_modulus, Material::threshold_scale];
    pin(scales.map(|scale| scale(&alloy)), [5834430.0, 12965400.0], EXACT);
    let boundary: fn(&Material, f64) -> f64 = Material::boundary_energy_scale;
    pin([boundary(&alloy, 2e-5)], [65.345616], EXACT);
}

#[test]
fn crystallography() {
    let new: fn(Rows) -> Fallible<Stretch> = Stretch::new;
    let rows: fn(&Stretch) -> Rows = Stretch::rows;
    let tetragonal: fn(f64, f64, f64) -> Fallible<Stretch> = Stretch::tetragonal;
    let orthorhombic: fn(f64, f64, f64, f64) -> Fallible<Stretch> = Stretch::orthorhombic;
    let monoclinic: fn(f64, f64, f64, f64, f64) -> Fallible<Stretch> = Stretch::monoclinic;
    assert_eq!(tetragonal(2.0, 1.9, 2.2), new([[0.95, 0., 0.], [0., 0.95, 0.], [0., 0., 1.1]]));
    let niti = rows(&monoclinic(3.015, 2.889, 4.12, 4.622, 96.8).unwrap());
    pin(
        [niti[0][0], niti[0][1], niti[1][1], niti[1][2]],
        [0.95630799, 0.04265815, 1.0242889, -0.058026925],
        EXACT,
    );

    let solve: fn(&Stretch) -> Crystallography = Crystallography::new;
    let distinct: fn(&Crystallography) -> Vec<(HabitPlane, usize)> = Crystallography::distinct;
    let theory = solve(&orthorhombic(5.836, 4.382, 5.356, 4.222).unwrap());
    let (variants, planes): (&Vec<Stretch>, &Vec<HabitPlane>) =
        (&theory.variants, &theory.habit_planes);
    assert_eq!((variants.len(), planes.len(), theory.compatible_without_twinning), (6, 96, false));
    let (HabitPlane { twin_type, variants, lambda, m, n, a, b, alpha, g2, .. }, size) =
        distinct(&theory)[0];
    assert_eq!((twin_type, variants, size), (TwinType::TypeII, [0_usize, 2], 24));
    pin([lambda, alpha, g2], [0.69890161, 0.98060224, 0.043851312], EXACT);
    let largest = |vector: [f64; 3]| vector.map(f64::abs).into_iter().fold(0.0, f64::max);
    pin([m, n, a, b].map(largest), [0.73059524, 0.68859597, 0.18784027, 0.070681673], EXACT);

    let types = [TwinType::TypeI, TwinType::TypeII, TwinType::Compound, TwinType::Nonconventional];
    let name: fn(TwinType) -> &'static str = TwinType::name;
    assert_eq!(types.map(name), ["I", "II", "compound", "nonconventional"]);
}
