use super::*;
use crate::state::{Theme, View, random_settings};

fn read(fragment: &str) -> (Settings, Vec<String>) {
    let mut settings = Settings::default();
    let problems = apply(fragment, &mut settings);
    (settings, problems)
}

/// As version 1 wrote it, with no value at its default. It must open whole in every release.
const RELEASED: &str = "v=1&gamma=2e-4&Gamma=1.2&r=0&history=0.2,0.9,0.3&L=0.45&view=plate&plot=force&log=on\
    &units=physical&surface=simple&alloy=NiTi&lattice=tensor&panel=2&speed=0.5&repeat=on&theme=dark&projector=on\
    &embed=on&rate=0.5&incline=12&Lmax=5e-3&mu=3e10&lambda=0.6&alpha=0.7&g2=0.04&factor=0.5&zoom=8&a0=3&a=2.9&b=4.1\
    &c=4.6&beta=97&U11=1.01&U22=1.02&U33=0.97&U23=0.01&U13=0.02&U12=-0.03&lecture=3&ghost.gamma=0.01&ghost.Gamma=2\
    &ghost.r=0.1&ghost.history=0.01,1&ghost.L=0.5&ghost.rate=0.2&ghost.incline=5&ghost.Lmax=1e-6&ghost.mu=5e10\
    &ghost.lambda=0.8&ghost.alpha=0.9&ghost.g2=0.02&ghost.factor=1";

#[test]
fn a_released_link_opens_whole() {
    let (settings, problems) = read(RELEASED);
    assert_eq!(problems, [""; 0]);
    assert_eq!(settings.case.history.points(), [0.2, 0.9, 0.3, 0.45]);
    assert_eq!((settings.options.view, settings.options.display.theme), (View::Plate, Theme::Dark));
    let sorted =
        |link: &str| link.split('&').map(String::from).collect::<std::collections::BTreeSet<_>>();
    assert_eq!(sorted(&write(&settings)), sorted(RELEASED));
}

#[test]
fn a_hand_typed_length_means_growth_from_the_start() {
    let (settings, problems) = read("#gamma=1%C3%9710%5E-4&amp;Gamma=0,5&L=0.5&Lmax=2um&embed");
    assert_eq!(problems, [""; 0]);
    assert_eq!(settings.case.history.points(), [0.01, 0.5]);
    assert_eq!(
        [Param::BoundaryEnergy, Param::MisfitEnergy, Param::MaxLength]
            .map(|param| settings.case.get(param)),
        [1e-4, 0.5, 2e-6]
    );
    assert!(settings.options.display.embed);
}

#[test]
fn a_damaged_link_keeps_its_good_values_and_names_the_rest() {
    let (settings, problems) =
        read("v=7&gamma=5&Gamma=2&view=x&gama=1&history=0.5,oops&L=0.4&r=1&r=0.5&ghost.r=9");
    assert_eq!(
        [Param::BoundaryEnergy, Param::MisfitEnergy, Param::Threshold]
            .map(|param| settings.case.get(param)),
        [1e-3, 2.0, 0.5]
    );
    assert_eq!(
        (settings.case.history.points(), settings.ghost.is_some()),
        (&[0.01, 0.4][..], false)
    );
    let starts = [
        "“r” is given twice",
        "v:",
        "gamma: “5” is not from 1e-8 to 1",
        "view:",
        "“gama”",
        "history: “oops”",
        "ghost.r:",
    ];
    assert_eq!(problems.len(), starts.len(), "{problems:?}");
    assert!(
        problems.iter().zip(starts).all(|(problem, start)| problem.starts_with(start)),
        "{problems:?}"
    );
}

#[test]
fn the_history_has_a_limit() {
    let link = |count| format!("history={}&L=0.5", ["0.1", "0.9"].repeat(count)[..count].join(","));
    assert_eq!(read(&link(MAX_TURNS + 1)).0.case.history.turns(), MAX_TURNS);
    assert_eq!(read(&link(MAX_TURNS + 2)).1, ["history: it has 62 lengths, and the limit is 61"]);
}

#[test]
fn links_round_trip_whatever_the_starting_settings() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..1000 {
        let (original, mut other) = (random_settings(&mut rng), random_settings(&mut rng));
        other.ghost = None;
        assert_eq!(apply(&write(&original), &mut other), [""; 0]);
        assert_eq!(other, original);
    }
}

#[test]
fn mangled_links_still_give_valid_settings() {
    let mut rng = fastrand::Rng::with_seed(5);
    let noise: Vec<char> = "&&==%,,.-e019#∞\u{0}<".chars().collect();
    for _ in 0..3000 {
        let mut text: Vec<char> = RELEASED.chars().collect();
        for _ in 0..rng.usize(1..40) {
            let at = rng.usize(..text.len());
            text[at] = if rng.bool() { noise[rng.usize(..noise.len())] } else { rng.char(..) };
        }
        let (settings, _) = read(&text.into_iter().collect::<String>());
        assert_eq!(read(&write(&settings)), (settings, vec![]));
    }
}
