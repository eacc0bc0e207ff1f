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
    &c=4.6&beta=97&U11=1.01&U22=1.02&U33=0.97&U23=0.01&U13=0.02&U12=-0.03&ghost.gamma=0.01&ghost.Gamma=2\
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
    assert_eq!(sorted(&write(&settings)), sorted(&format!("{RELEASED}&ghost=on")));
}

/// What version 1 means by a key that is left out. Shared links rely on it, so it can never change.
/// The zoom is left out: it is 1 wherever 1 shows anything.
const FROZEN_DEFAULTS: &str = "v=1&gamma=1e-3&Gamma=0.35&r=0.0105&history=0.01&L=1&view=cycle&plot=interfacial\
    &log=off&units=dimensionless&surface=full&alloy=CuAlNi&lattice=orthorhombic&panel=all&speed=1&repeat=off\
    &theme=auto&projector=off&embed=off&rate=0.1&incline=30&Lmax=2e-5&mu=7e10&lambda=0.6992&alpha=0.5642\
    &g2=0.03648&factor=0.6666666666666666&a0=5.836&a=4.382&b=5.356&c=4.222&beta=96.8&U11=1.0425\
    &U22=0.9178&U33=1.0425&U23=0&U13=0.0194&U12=0&ghost=off";

#[test]
fn the_defaults_are_frozen_and_left_out() {
    assert_eq!(read(FROZEN_DEFAULTS), (Settings::default(), vec![]));
    assert_eq!(write(&Settings::default()), "v=1");
    for link in ["v=1&gamma=1e-4&L=0.5", "v=1&history=0.01,1,0.3&L=1", "v=1&ghost=on&ghost.r=0"] {
        assert_eq!(write(&read(link).0), link);
    }
}

#[test]
fn links_survive_mail() {
    let clean = read("gamma=1e-4&L=0.5");
    let endings = [
        ".", ")", ",", ").", ">", "%3E", "]", "\"", "%22", ";", "!", "?", "%20", "%29.", "/", "**",
    ];
    let trackers = ["?utm_source=mail&utm_medium=x", "&fbclid=abc", ".?utm_campaign=a"];
    let whole = [
        "gamma=1e-4%26L=0.5",
        "gamma%3D1e-4%26L%3D0.5",
        "gamma%253D1e-4%2526L%253D0.5",
        "gamma=1e-4&amp;amp;L=0.5",
        "gamma=1e-4&#38;L=0.5",
        "gamma=1e%0D%0A-4&L=0.5",
        "#%23gamma=1e-4&L=0.5",
        "L=0.5&gamma=10^(-4))",
    ];
    let ended = endings.iter().chain(&trackers).map(|ending| format!("gamma=1e-4&L=0.5{ending}"));
    for link in ended.chain(whole.map(String::from)) {
        assert_eq!(read(&link), clean, "{link}");
    }
}

#[test]
fn a_query_gives_up_its_settings_and_keeps_what_is_the_hosts() {
    let (ours, hosts) = split_query("?gamma=1e-4&utm_source=x&id=7&r=ab12&v=3&c=5&L=0.5");
    let keys: Vec<_> = ours.list.iter().map(|pair| &*pair.0).collect();
    assert_eq!((keys, &*hosts), (vec!["gamma", "L"], "id=7&r=ab12&v=3&c=5"));
}

#[test]
fn lattice_parameters_take_a_unit() {
    assert_eq!(read("a0=0.3015nm"), read("a0=3.015"));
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
        assert_eq!(read(&write(&original)), (original.clone(), vec![]));
        assert_eq!(apply(&write_over(&original, &other.clone()), &mut other), [""; 0]);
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
