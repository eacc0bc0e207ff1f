use super::*;
use crate::{
    draw::{self, Style},
    export::{csv, svg},
    page::{Axis, Mark, Plot},
    state::{History, Param, link, random_settings},
};

fn settings(fragment: &str) -> Settings {
    let mut settings = Settings::default();
    assert_eq!(link::apply(fragment, &mut settings), [""; 0]);
    settings
}

fn show(presenter: &mut Presenter, settings: &Settings) -> Rc<SolvedPage> {
    presenter.complete(settings);
    assert_eq!(presenter.failure, None, "{}", link::write(settings));
    presenter.shown.clone().unwrap()
}

fn plots(page: &Page) -> impl Iterator<Item = &Plot> {
    page.panels.iter().filter_map(|panel| {
        if let Content::Plot(plot) = &panel.content { Some(plot) } else { None }
    })
}

#[test]
fn a_failure_keeps_the_last_good_page_and_the_next_input_recovers() {
    let (mut presenter, good) = (Presenter::default(), Settings::default());
    show(&mut presenter, &good);
    let mut unsolvable = good.clone();
    unsolvable.case.put(Param::MisfitEnergy, 99.0);
    presenter.complete(&unsolvable);
    assert!(presenter.failure.as_ref().unwrap().contains("Gamma must be"));
    assert_eq!(presenter.shown.as_ref().unwrap().settings, good);
    assert_eq!(show(&mut presenter, &settings("L=0.5")).page.now.length, 0.5);
}

#[test]
fn a_slow_replay_shows_only_finished_pages_and_ends_on_the_latest_settings() {
    let (mut presenter, first, second) =
        (Presenter::default(), settings("gamma=1e-4"), settings("gamma=1e-2"));
    assert!(!presenter.advance(&first, &|| true) && presenter.shown.is_none());
    let mut seen = Vec::new();
    while !presenter.advance(&second, &|| true) {
        seen.extend(presenter.shown.as_ref().map(|shown| shown.settings.clone()));
    }
    seen.dedup();
    assert_eq!((seen, &presenter.shown.unwrap().settings), (vec![first], &second));
}

#[test]
fn axes_and_legends_hold_still_through_two_cycles() {
    let views = [
        "cycle",
        "plate",
        "viscous",
        "spacings",
        "energies",
        "summary",
        "profiles",
        "scaling",
        "contributions",
        "discrete",
        "tilt",
        "inclined",
    ];
    let variations =
        ["plot=force&log=on", "plot=excess&r=0.21", "plot=hL&gamma=1e-6&r=0&units=physical"];
    for fragment in
        views.iter().flat_map(|view| variations.map(|variation| format!("view={view}&{variation}")))
    {
        let (mut presenter, mut settings) = (Presenter::default(), settings(&fragment));
        settings.case.history = History::grown_through(&[]);
        let mut frames: Vec<(Vec<[Axis; 2]>, Vec<String>)> = Vec::new();
        for length in [0.01, 0.013, 0.35, 1.0, 0.97, 0.55, 0.01, 0.02, 0.5, 1.0, 0.3] {
            settings.case.put(Param::Length, length);
            let page = &show(&mut presenter, &settings).page;
            let legends =
                page.panels.iter().flat_map(|panel| panel.legend()).map(|entry| entry.0.to_owned());
            frames.push((
                plots(page).map(|plot| [plot.x.clone(), plot.y.clone()]).collect(),
                legends.collect(),
            ));
            assert_eq!(frames[0], frames[frames.len() - 1], "{fragment} at {length}");
        }
    }
}

#[test]
fn a_ghost_keeps_its_physical_size_when_the_unit_of_length_changes() {
    let mut settings = settings("units=physical&plot=h0");
    let mut presenter = Presenter::default();
    let metres = show(&mut presenter, &settings).page.now.h0 * 20e-6;
    settings.toggle_ghost();
    settings.enter(Param::MaxLength, "40 µm").unwrap();
    let page = &show(&mut presenter, &settings).page;
    let ghost = plots(page)
        .next()
        .unwrap()
        .series
        .iter()
        .find(|series| series.mark == Mark::Ghost)
        .unwrap();
    assert!(ghost.label.contains("L = 20 µm"), "{}", ghost.label);
    assert!((ghost.points[0][1] * 40e-6 / metres - 1.0).abs() < 1e-12);
}

#[test]
fn any_settings_give_a_page_of_finite_numbers_at_any_size() {
    let (mut rng, mut presenter) = (fastrand::Rng::with_seed(7), Presenter::default());
    for _ in 0..400 {
        let settings = random_settings(&mut rng);
        // The map has its own test, and would take most of this one's time.
        presenter.catch_up(&settings);
        assert_eq!(presenter.failure, None, "{}", link::write(&settings));
        let page = &presenter.shown.clone().unwrap().page;
        let mut texts: Vec<String> =
            page.readouts.iter().map(|readout| readout.value.clone()).collect();
        texts.extend(plots(page).map(|plot| csv::plot(plot, &settings)));
        texts.push(page.note.clone());
        for panel in &page.panels {
            let (size, style) = (
                [rng.u32(..1500), rng.u32(..900)].map(f64::from),
                Style { dark: rng.bool(), em: 14.0, is_bold: false, is_still: rng.bool() },
            );
            // A raster's base 64 can spell anything.
            let svg = svg::inline(&draw::panel(panel, size, style));
            let drawing = svg.split('"').filter(|part| !part.starts_with("data:")).collect();
            texts.extend([panel.description(), drawing]);
            texts.extend(
                draw::probe(panel, size, style, size.map(|side| side * rng.f64()))
                    .map(|reading| reading.1),
            );
        }
        for text in texts {
            let is_infinite = text.replace("infer", "").contains("inf");
            assert!(
                !text.contains("NaN") && !is_infinite && text.len() < 2_000_000,
                "{} gives {text}",
                link::write(&settings)
            );
        }
    }
}
