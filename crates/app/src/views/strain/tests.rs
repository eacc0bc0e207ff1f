use crate::{
    draw::{self, Raster, Shape, Style},
    export::{csv, svg},
    page::{Block, Content, Grip, Page, StrainMap},
    solve::{Replays, Solver},
    state::{Motion, Param, Session, Settings, link},
    views,
};

const THREE: &str = "tips=0.6,0.2,0.06";
const STYLE: Style = Style { dark: false, em: 16.0, is_bold: false, is_still: false };

fn settings(fragment: &str) -> Settings {
    let mut settings = Settings::default();
    assert_eq!(link::apply(&format!("view=strain&{fragment}"), &mut settings), [""; 0]);
    settings
}

fn build(settings: &Settings, replays: &mut Replays) -> Page {
    views::build(settings, &mut Solver { replays, out_of_time: &|| false }).unwrap()
}

fn draft(fragment: &str) -> Page {
    build(&settings(fragment), &mut Replays::default())
}

fn map(page: &Page) -> &StrainMap {
    let Content::Strain(map) = &page.panels[0].content else { panic!("no field") };
    map
}

/// In MPa times the half-width, as the solver's reference has them.
fn megapascals(energy: f64) -> f64 {
    energy * Settings::default().case.get(Param::Modulus) / 1e6
}

fn raster(shapes: Vec<Shape>) -> Option<Raster> {
    shapes.into_iter().find_map(|shape| match shape {
        Shape::Raster(raster) => Some(raster),
        Shape::Clip { shapes, .. } => raster(shapes),
        _ => None,
    })
}

#[test]
fn short_needles_make_it_worse_and_long_ones_spread_it_thin() {
    let pages = ["", "tips=0.03", THREE].map(draft);
    for (page, expected) in pages.iter().zip([1.8831, 2.114, 0.48464]) {
        let found = megapascals(page.now.energy.elastic);
        assert!((found / expected - 1.0).abs() < 0.02, "{found}");
        assert_eq!(map(page).scale, map(&pages[0]).scale);
    }
    assert!(
        map(&pages[1]).stored.0.contains("13% more")
            && map(&pages[2]).stored.0.contains("74% less")
    );
}

#[test]
fn the_unbranched_glow_is_under_one_spacing_deep() {
    for spacing in [0.05, 0.174] {
        let page = draft(&format!("h0={spacing}"));
        let scene = draw::panel(&page.panels[0], [900.0, 400.0], STYLE);
        let Raster { columns, levels, .. } = raster(scene.shapes).unwrap();
        let brightest = |column: usize| *levels[column..].iter().step_by(columns).max().unwrap();
        let interface = columns * 7 / 8;
        let first_lit = (0..columns).find(|column| brightest(*column) > 0).unwrap();
        let depth = (interface - first_lit) as f64 / interface as f64;
        assert!((0.5..1.0).contains(&(depth / spacing)), "{depth}");
        assert!(brightest(interface) > 230);
    }
}

#[test]
fn the_strained_stripes_lie_between_the_boundaries_that_are_drawn() {
    // Far from both ends of a slow taper, only the stripes between the needles are strained.
    let (page, distance) = (draft("h0=0.05&tips=1"), 140.5 / 280.0);
    let map = map(&page);
    let at = |share: f64| map.density_at([distance, 0.05 * share - map.slope * distance]);
    assert!(at(0.0) < 0.1 * at(0.25) && at(0.5) < 0.3 * at(0.25) && at(0.75) > 0.8 * at(0.25));
}

#[test]
fn a_draft_comes_at_once_and_sharpens_while_the_needles_hold_still() {
    let (mut settings, mut replays) = (settings(THREE), Replays::default());
    let mut grids = Vec::new();
    loop {
        let page = build(&settings, &mut replays);
        grids.push(map(&page).field.grid());
        if !page.is_partial {
            break;
        }
    }
    assert_eq!(grids, [[320, 64], [320, 64], [320, 64], [320, 64], [1024, 256]]);
    settings.case.put(Param::BoundaryEnergy, 2e-3);
    assert!(!build(&settings, &mut replays).is_partial);
    settings.case.move_tip(0, 0.5);
    assert_eq!(map(&build(&settings, &mut replays)).field.grid(), [320, 64]);
}

#[test]
fn a_dragged_tip_stays_between_its_neighbours() {
    let page = draft(THREE);
    let dragged = |generation, x| {
        let mut settings = settings(THREE);
        views::drag(&map(&page).axes, Grip::Tip(generation), [x, 0.5], &mut settings);
        settings.case.tips
    };
    assert_eq!(dragged(1, 0.7), [0.6, 0.3, 0.06]);
    assert_eq!(dragged(1, 0.1), [0.6, 0.5882, 0.06]);
    assert_eq!(dragged(1, 1.1), [0.6, 0.0612, 0.06]);
    assert_eq!(dragged(0, -1.0), [1.0, 0.2, 0.06]);
    assert!(dragged(2, 1.1)[2] > 0.0);
}

#[test]
fn the_slider_stretches_all_the_needles_and_its_zero_leaves_none() {
    let mut settings = settings(THREE);
    for (length, tips) in [(0.3, &[0.3, 0.1, 0.03][..]), (0.0, &[]), (0.02, &[0.02])] {
        settings.set(Param::NeedleLength, length).unwrap();
        assert_eq!(settings.case.tips, tips);
    }
}

#[test]
fn relax_descends_to_the_best_needles_in_under_five_seconds_and_undoes_as_one() {
    // γ/α is 0.001 of the elastic A.
    let start = settings("gamma=0.003206");
    let (mut session, mut frames) = (Session::new(start.clone()), 0);
    let total = |settings: &Settings| {
        let (interface, needles) =
            (settings.elastic_interface().unwrap(), settings.case.needles().unwrap());
        let boundaries = needles.boundary_energy(settings.boundary_cost(&interface));
        (boundaries + interface.elasticity.energy(&needles).unwrap()) / 1e6
    };
    session.toggle_playing(Motion::Needles);
    while session.is_playing() {
        let before = total(session.settings());
        session.tick(Motion::Needles, 0.1);
        assert!(total(session.settings()) < 1.0001 * before);
        frames += 1;
    }
    assert!(frames < 50 && (total(session.settings()) / 1.1409 - 1.0).abs() < 0.005, "{frames}");
    assert_eq!(session.settings().case.tips.len(), 3);
    session.undo();
    assert_eq!(*session.settings(), start);
}

#[test]
fn what_cannot_be_resolved_or_solved_is_named_and_not_drawn() {
    let cases = [
        ("stiffness=cubic&c11=100GPa&c12=120GPa", "C₁₁ − C₁₂ must be positive"),
        ("lattice=tetragonal&a0=3&a=3.1&c=3.2", "no twin of this cell fits"),
        ("lattice=tetragonal&a0=3&a=2.995&c=3.3&tips=0.5,0.4,0.3,0.2,0.1", "too fine to resolve"),
    ];
    for (fragment, cause) in cases {
        let page = draft(fragment);
        let [Block::Status(warnings)] = &page.sheet[..] else { panic!("{fragment} is drawn") };
        assert!(page.panels.is_empty() && warnings[0].finding.contains(cause), "{fragment}");
    }
    let fine = draft(&format!("h0=0.002&{THREE}"));
    assert!(map(&fine).field.span()[1] < 0.1 && fine.warnings[0].finding.contains("only within"));
}

#[test]
fn a_link_keeps_the_needles_and_refuses_bad_ones() {
    let original = settings(THREE);
    assert_eq!(link::write(&original), format!("v=1&view=strain&{THREE}"));
    for bad in ["0.2,0.6", "2", "0.5,x", "0.6,0.5,0.4,0.3,0.2,0.1"] {
        let mut kept = original.clone();
        assert_eq!(link::apply(&format!("tips={bad}"), &mut kept).len(), 1);
        assert_eq!(kept, original);
    }
}

#[test]
fn the_files_hold_the_field() {
    let (settings, page) = (settings(""), draft(""));
    let text = csv::panel(&page.panels[0].content, &settings).unwrap();
    let rows = text.lines().filter_map(|line| line.rsplit(',').next()?.parse::<f64>().ok());
    let densities: Vec<f64> = rows.collect();
    let integral = densities.iter().sum::<f64>() / densities.len() as f64 * 8.0 / 7.0;
    assert!((integral / 1.8831 - 1.0).abs() < 0.03, "{integral}");
    let drawing = svg::inline(&draw::panel(&page.panels[0], [600.0, 300.0], STYLE));
    assert_eq!(drawing.matches("data:image/png;base64,iVBORw0KGgo").count(), 2);
}

#[test]
fn an_assumed_stiffness_is_on_show_and_a_measured_one_on_request() {
    let assumed = |settings: &Settings| -> Vec<&str> {
        let readouts = build(settings, &mut Replays::default()).readouts;
        readouts
            .iter()
            .filter(|it| it.is_main && it.name == "assumed")
            .map(|it| it.symbol)
            .collect()
    };
    let mut settings = settings("");
    assert_eq!(assumed(&settings), ["ν"]);
    settings.load_alloy(crate::state::Alloy::NiTi).unwrap();
    assert_eq!(assumed(&settings), [""; 0]);
}

#[test]
fn the_pointer_reads_the_density_on_either_side_of_the_interface() {
    let (page, size) = (draft(""), [900.0, 400.0]);
    let read = |x| draw::probe(&page.panels[0], size, STYLE, [x, 200.0]).unwrap().1;
    assert!(read(200.0).starts_with("under 0.0333\u{a0}MJ/m³"), "{}", read(200.0));
    assert!(read(800.0).ends_with("into the austenite") && !read(800.0).starts_with("under"));
}
