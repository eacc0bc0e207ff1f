use super::*;
use crate::{
    draw::{self, Shape, Style},
    page::Ink,
    state::{Param, presets::FIGURES},
};

#[test]
fn the_forces_on_the_string_balance_in_every_kind_of_history() {
    for link in [
        "r=0",
        "L=0.6",
        "history=0.01,1&L=0.85",
        "history=0.01,1&L=0.3",
        "history=0.01,1,0.7&L=0.8",
        "history=0.5&L=0.48",
        "r=0.21&history=0.01,1&L=0.5",
        "gamma=1e-5&Gamma=1.2&r=1e-3&history=0.01,1&L=0.9",
    ] {
        let shown = open(&format!("view=string&{link}"));
        let Diagram::Balance(sums) = diagram(&shown.page, 2) else { panic!() };
        let (up, down) = (sums.boundaries + sums.friction_up, sums.misfit + sums.friction_down);
        assert!((up / down - 1.0).abs() < 5e-3, "{link}: {sums:?}");
    }
}

#[test]
fn pinned_twins_feel_no_change_and_friction_jumps_at_the_front() {
    let (grown, turned) = (open("view=string"), open("view=string&history=0.01,1&L=0.8"));
    let front = turned.page.now.front;
    let [before, after] = [&grown, &turned].map(|shown| marked(plot(&shown.page, 0), Mark::Arrows));
    let mut compared = 0;
    for (before, after) in before.iter().zip(&after) {
        for (old, new) in before.points.iter().zip(&after.points).filter(|(old, _)| old[0] < front)
        {
            assert_near(new[1], old[1], 1e-3);
            compared += 1;
        }
    }
    assert!(compared >= 12);
    for [x, s] in &plot(&turned.page, 1).series[0].points {
        assert!(
            (x - front).abs() < 2e-3 || (s - (front - x).signum()).abs() < 0.01,
            "s({x}) = {s}"
        );
    }
}

#[test]
fn the_full_page_offers_the_string_s_arrows_on_a_linear_profile_with_friction() {
    let arrows = |link: &str, panel| -> Vec<_> {
        marked(plot(&open(link).page, panel), Mark::Arrows).into_iter().cloned().collect()
    };
    assert_eq!(arrows("forces=on", 1), arrows("view=string", 0));
    assert_eq!(
        arrows("forces=on&view=plate", 1)[0].points.len(),
        2 * arrows("forces=on", 1)[0].points.len()
    );
    for link in ["", "forces=on&log=on", "forces=on&view=viscous"] {
        assert_eq!(arrows(link, 1), []);
    }
}

#[test]
fn the_balance_keeps_its_scale_and_marks_the_pull_that_was_lost() {
    let [grown, turned] = ["", "&history=0.01,1&L=0.75"].map(|link| {
        let Diagram::Balance(sums) = *diagram(&open(&format!("view=string{link}")).page, 2) else {
            panic!()
        };
        sums
    });
    assert_near(turned.reach, grown.reach, 1e-9);
    assert_near(turned.before.unwrap(), grown.boundaries, 1e-9);
    assert!(grown.before.is_none() && turned.boundaries < 0.8 * grown.boundaries);
}

#[test]
fn stronger_friction_turns_round_over_a_shorter_stretch() {
    let front = |r| open(&format!("view=string&r={r}&history=0.01,1&L=0.8")).page.now.front;
    assert!(front(0.005) < front(0.0105) && front(0.0105) < front(0.05));
}

#[test]
fn the_kelvin_scale_is_the_force_on_one_interface_over_the_entropy() {
    let kelvin = |link: &str| plot(&open(&format!("plot=force&{link}")).page, 2).kelvin;
    assert_eq!(kelvin(""), None);
    assert_near(kelvin("units=physical").unwrap(), 8.7 / 0.20, 5e-3);
    assert_near(kelvin("units=physical&entropy=0.68").unwrap(), 8.7 / 0.68, 5e-3);
    assert_near(kelvin("units=physical&view=plate").unwrap(), 0.5 * 8.7 / 0.20, 5e-3);
    let score = |link: &str| open(link).page.panels[1].description();
    assert!(score("view=kelvin").contains(" 1.2 K") && score("view=kelvin&r=0").contains(" 0 K"));
    assert!(score("view=kelvin&r=0.21").contains(" 7.4 K"));
}

#[test]
fn the_ruler_gives_cualnis_spacings_in_metres() {
    for (size, h0) in [(1e-6, 0.4e-6), (1e-3, 32e-6), (1e-2, 150e-6)] {
        let shown = open(&format!("view=size&crystal={size}"));
        let Diagram::Ruler(ruler) = diagram(&shown.page, 1) else { panic!() };
        assert_near(ruler.pins[1].metres, h0, 0.04);
        if size > 1e-6 {
            assert_near(ruler.pins[2].metres, 0.66e-6, 0.04);
        }
    }
}

#[test]
fn the_two_energies_per_volume_differ_by_the_force_and_add_up_to_their_totals() {
    let shown = open("view=cycloid");
    let [boundaries, elastic] = [0, 1].map(|i| &plot(&shown.page, 1).series[i].points);
    let area = |curve: &[[f64; 2]]| -> f64 {
        curve
            .windows(2)
            .map(|ends| 0.5 * (ends[1][0] - ends[0][0]) * (ends[0][1] + ends[1][1]))
            .sum()
    };
    assert_near(area(boundaries), shown.page.now.energy.interfacial, 1e-3);
    assert_near(area(elastic), shown.page.now.energy.elastic, 1e-3);
    assert_near(boundaries[70][1] - elastic[70][1], shown.page.now.force, 1e-9);
}

#[test]
fn no_scaled_profile_is_cheaper_than_the_equilibrium() {
    let shown = open("view=exponent&gamma=1e-4");
    let totals = marked(plot(&shown.page, 0), Mark::Bold)[0].points.iter().map(|point| point[1]);
    let ratio = totals.fold(f64::INFINITY, f64::min) / shown.page.now.energy.total();
    assert!((1.0..1.003).contains(&ratio), "{ratio}");
}

#[test]
fn the_paper_s_cycles_say_where_their_threshold_is_our_inference() {
    for figure in FIGURES.iter().filter(|figure| figure.number >= 5) {
        let link = figure.link(&Settings::default());
        let page = &open(&link).page;
        assert!(page.note.contains("our inference") && page.caption.contains("our inference"));
        assert_eq!(page.note.contains("a hundredfold"), figure.number >= 7);
    }
    assert!(!open("view=spacings&r=0.21").page.caption.contains("our inference"));
}

#[test]
fn read_outs_are_those_of_the_curve_beside_them() {
    assert!(open("view=evidence").page.readouts.is_empty());
    let shown = open("view=model");
    assert_near(marked(plot(&shown.page, 0), Mark::Bold)[0].points[0][1], shown.page.now.h0, 1e-12);
}

#[test]
fn a_ghost_keeps_the_whole_loop_once() {
    let mut settings = settings("plot=force");
    settings.toggle_ghost();
    settings.case.put(Param::Threshold, 0.05);
    let shown = solve(&settings);
    let ghosts = marked(plot(&shown.page, 2), Mark::Ghost);
    let halves: Vec<_> = ghosts
        .iter()
        .filter_map(|half| Some([half.points.first()?[0], half.points.last()?[0]]))
        .collect();
    assert_eq!(halves, [[0.01, 1.0], [1.0, 0.01]]);
}

#[test]
fn the_map_s_ring_leaves_the_square_under_it_in_sight() {
    let shown = open("view=map");
    let map = plot(&shown.page, 0);
    let ring = marked(map, Mark::Ring)[0].points[0];
    assert!(marked(map, Mark::Squares).iter().any(|square| square.points[0] == ring));
    assert!(marked(map, Mark::Marker).is_empty());
}

#[test]
fn the_key_shows_the_variants_as_mirror_images_on_a_slide_and_a_phone() {
    let (shown, style) =
        (open("step=misfit"), Style { dark: false, em: 14.0, is_bold: false, is_still: false });
    for size in [[1000.0, 480.0], [370.0, 400.0]] {
        let shapes = draw::panel(&shown.page.panels[0], size, style).shapes;
        let [light, dark] = [Ink::Majority, Ink::Minority].map(|ink| {
            let cell = |shape: &Shape| match shape {
                Shape::Fill { polygons, colour } if *colour == style.colour(ink) => {
                    Some(polygons[0].clone())
                }
                _ => None,
            };
            shapes.iter().rev().find_map(cell).unwrap()
        });
        let mirror = light[0][1];
        assert!(light[3][0] > light[0][0] + 5.0, "it leans");
        for (a, b) in light.iter().zip(&dark) {
            assert!((a[0] - b[0]).abs() + (a[1] + b[1] - 2.0 * mirror).abs() < 1e-9);
        }
    }
}
