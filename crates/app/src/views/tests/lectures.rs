use super::*;
use crate::state::{LectureId, Memory, Param};

#[test]
fn both_lectures_are_faultless_cite_the_paper_and_have_notes() {
    for id in [LectureId::Main, LectureId::Derivation] {
        let library = Library::default();
        let lecture = library.lecture(id);
        assert_eq!((library.faults(id), &lecture.omissions), (Vec::new(), &Vec::new()));
        assert!(words(&lecture.preamble).contains("Stupkiewicz"));
        for step in &lecture.steps {
            assert!(step.parts().any(|part| !part.notes.is_empty()), "{}", step.name);
        }
    }
}

#[test]
fn the_wire_keeps_its_shape_on_cooling_and_its_bend_until_heated() {
    let lean = |click| Memory::of(&settings(&format!("step=memory&click={click}")).case).lean();
    assert_eq!([0, 1, 2, 3, 4].map(lean), [0.0, 0.0, 0.5, 0.5, 0.0]);
}

#[test]
fn the_length_is_said_to_be_prescribed_and_the_loop_to_be_the_twins_share() {
    assert!(said("alloy").contains("L, by hand") && !said("alloy").contains("stent"));
    assert!(said("hysteresis").contains("the twins’ share"));
}

#[test]
fn the_first_lecture_keeps_one_stiffness_where_it_levels_the_twins() {
    let modulus = |step| settings(&format!("step={step}")).case.get(Param::Modulus);
    for step in ["branching", "recap"] {
        assert_near(modulus(step), modulus("alloy"), 1e-3);
    }
}

#[test]
fn the_loop_says_how_far_it_leaves_its_axes() {
    let shown = open("step=hysteresis");
    let peak = shown.page.path.iter().map(|sample| sample.force).fold(0.0, f64::max);
    let force = plot(&shown.page, 2);
    let reading = force.y.measure.show_like(peak, force.y.range()[1]);
    assert!(
        peak > force.y.range()[1]
            && force.description().contains(&format!("off the scale, to {reading}"))
    );
}

#[test]
fn the_misfit_halves_with_the_spacing_and_only_long_needles_lower_it() {
    let elastic = |link: &str| open(link).page.now.energy.elastic;
    assert_near(elastic("step=strain&answer=on"), 0.5 * elastic("step=strain"), 0.02);
    let [none, blunt, long] = [0, 2, 3].map(|click| elastic(&format!("step=abrupt&click={click}")));
    assert!(blunt > 1.1 * none && long < 0.7 * none, "{none} {blunt} {long}");
}

#[test]
fn eight_times_closer_the_twins_are_nearly_four_times_finer() {
    assert!(said("generations").contains("nearly four times finer"));
    let exact = settings("step=generations").case.model().unwrap().closed_form(1.0).unwrap();
    assert_near(exact.spacing_at(1.0 - 0.1) / exact.spacing_at(1.0 - 0.1 / 8.0), 4.0, 0.1);
}

#[test]
fn a_thousand_times_longer_is_a_hundred_times_coarser() {
    let shown = open("step=size&answer=on");
    let Diagram::Ruler(ruler) = diagram(&shown.page, 1) else { panic!() };
    let growth: Vec<_> = ruler.pins.iter().map(|pin| pin.growth()).collect();
    assert_eq!(growth, ["×1000", "×95", "×1.4"]);
}

#[test]
fn the_far_twins_follow_only_under_the_weak_friction_that_is_named() {
    assert!(
        ["weak friction", "0.2 MPa", "4 MPa"].iter().all(|words| said("pinning").contains(words))
    );
    assert_near(settings("step=pinning").case.physical_values()[2], 0.2e6, 0.02);
    assert_eq!(open("step=pinning&answer=on").page.now.front, 0.0);
    assert!(open("r=0.21&history=0.01,1&L=0.01").page.now.front > 0.0);
}

#[test]
fn more_friction_lifts_the_loop_and_only_a_costlier_misfit_takes_it_below_zero() {
    let least = |link: &str| {
        let shown = open(&format!("history=0.01,1&L=0.01&{link}"));
        shown.page.path.iter().map(|sample| sample.force).fold(f64::INFINITY, f64::min)
    };
    assert!(least("Gamma=0.7") < 0.0 && 0.0 < least("") && least("") < least("r=0.21"));
}

#[test]
fn the_map_says_that_the_paper_disagrees_and_the_evidence_shows_both_trends() {
    assert!(said("map").contains("The paper concludes the opposite"));
    let position = settings("step=map").lecture.unwrap();
    let is_link = |piece: &crate::lecture::Piece| matches!(piece, crate::lecture::Piece::Setting(link) if link.contains("view=evidence"));
    assert!(Library::default().step(position).unwrap().shown.text.iter().any(is_link));

    let shown = open("step=evidence");
    let [printed, described] = [0, 1].map(|i| &marked(plot(&shown.page, 1), Mark::Line)[i].points);
    assert!(printed.is_sorted_by(|a, b| a[1] < b[1]) && described.is_sorted_by(|a, b| a[1] > b[1]));
}

#[test]
fn the_force_is_the_sum_of_the_three_terms_that_the_slide_gives() {
    let shown = open("history=0.01,1&L=0.7");
    let [gamma, big_gamma] =
        [Param::BoundaryEnergy, Param::MisfitEnergy].map(|param| shown.settings.case.get(param));
    let terms = 2.0 * gamma / shown.page.now.h_l + 0.5 * big_gamma.powi(2) - big_gamma.powi(2);
    assert_near(terms, shown.page.now.force, 0.02);
}
