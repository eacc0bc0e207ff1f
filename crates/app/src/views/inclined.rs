//! A free surface at an angle to the interface: equilibrium at each local length.

use super::{Inputs, profile::position_axis, shares};
use crate::{
    format,
    page::{Axis, Ink, Mark, Page, Panel, Plot, Point},
    solve::{Outcome, Solver},
    state::Param,
    twins::Field,
};
use twin_branching_solver::{Error, Profile, limits::LENGTH};

/// How far along the interface the plots reach.
const HEIGHT: f64 = 0.5;
const BANDS: f64 = 6.0;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let (length, slope) = (inputs.length, inputs.get(Param::Incline).to_radians().tan());
    let solve =
        |local: f64| Ok(inputs.model.solve_static(local.clamp(LENGTH.min, length))?.profile);
    let top =
        if slope * HEIGHT > length - LENGTH.min { (length - LENGTH.min) / slope } else { HEIGHT };
    let row = |share: f64| Ok((share * top, solve(length - slope * share * top)?));
    let rows: Vec<(f64, Profile)> = shares(48).map(row).collect::<Result<_, Error>>()?;
    let profiles = shares(24)
        .map(|share| solve(length * (LENGTH.min / length).powf(1.0 - share)))
        .collect::<Result<_, Error>>()?;
    let coarsest = inputs.at_rest(1.0)?.h0;

    let measure = inputs.units.length();
    let along = Axis::linear("y", measure).spanning(0.0, HEIGHT);
    let mut ends = Plot::new(along.clone(), Axis::linear("h", measure));
    ends.y.cover(&[0.0, coarsest]);
    ends.add(
        "at the interface",
        Ink::Data,
        Mark::DashDot,
        rows.iter().map(|(y, profile)| [*y, profile.h_l()]).collect(),
    );
    ends.add(
        "at the free surface",
        Ink::Model,
        Mark::Bold,
        rows.iter().map(|(y, profile)| [*y, profile.h0()]).collect(),
    );

    let panels = vec![
        Panel::picture(
            "Microstructure",
            inputs.picture(Field::Inclined { profiles, slope }, coarsest),
        ),
        Panel::plot(
            "Map of h",
            map(inputs, Plot::new(position_axis(inputs), along), &rows, coarsest),
        ),
        Panel::plot("Spacing along the interface", ends.fitted()),
    ];
    inputs.static_page(panels, "Each height y is in equilibrium for its own length, L − y tan θ. The read-outs are for y = 0. The model is meant for small angles.")
}

/// Bands of equal spacing, each painted over the finer ones.
fn map(inputs: &Inputs, mut plot: Plot, rows: &[(f64, Profile)], coarsest: f64) -> Plot {
    let unit = inputs.units.length().unit(coarsest);
    let step = format::rounded(coarsest * unit.factor / BANDS, 1);
    let count = (coarsest * unit.factor / step).ceil();
    for band in (0..count as u32).map(f64::from) {
        let least = band * step / unit.factor;
        let within = rows.iter().take_while(|(_, profile)| profile.h0() > least);
        let contour: Vec<Point> = within
            .clone()
            .map(|(y, profile)| [inputs.length - distance_to(profile, least), *y])
            .collect();
        let surface: Vec<Point> =
            within.map(|(y, profile)| [inputs.length - profile.length(), *y]).collect();
        let outline = contour.iter().chain(surface.iter().rev()).copied().collect();
        let label = format!("> {}", format::rounded(band * step, 3));
        plot.add(&label, Ink::Level(band / (count - 1.0)), Mark::Patch, outline);
    }
    plot.add(&format!("h [{}]", unit.label), Ink::Text, Mark::Remark, Vec::new());
    plot
}

/// How far from the interface the spacing reaches `h`.
fn distance_to(profile: &Profile, h: f64) -> f64 {
    let mut bracket = [0.0, profile.length()];
    for _ in 0..14 {
        let middle = 0.5 * (bracket[0] + bracket[1]);
        bracket[usize::from(profile.spacing_at_distance(middle) > h)] = middle;
    }
    bracket[0]
}
