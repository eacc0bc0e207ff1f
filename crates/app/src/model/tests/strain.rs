//! The strain view, and the way to it from the Alloy view.

use super::{Tab, assert_has, assert_near};
use crate::{model::FocusKind, state::Param};

fn tips(tab: &Tab) -> &[f64] {
    &tab.model.settings().case.tips
}

#[test]
fn the_buttons_add_up_to_five_generations_and_stay_where_they_are() {
    let mut tab = Tab::open("view=strain");
    let buttons = tab.text("#transport button");
    for count in 1..=5 {
        tab.click("#transport [data-link]");
        assert_eq!((tips(&tab).len(), tab.text("#transport button")), (count, buttons.clone()));
    }
    assert_eq!(tab.all("#transport [data-link]").len(), 1);
}

#[test]
fn a_key_moves_a_tip_by_a_share_of_its_own_distance() {
    let mut tab = Tab::open("view=strain&tips=0.3,0.004");
    for panel in [0, 1] {
        tab.press_on(FocusKind::Handle { panel, handle: 1 }, "ArrowLeft");
        assert_eq!(tips(&tab), [0.3, 0.0044]);
        tab.press_on(FocusKind::Handle { panel, handle: 1 }, "ArrowRight");
        assert_eq!(tips(&tab), [0.3, 0.004]);
    }
}

#[test]
fn zooming_stops_at_a_quarter_of_a_period_and_changes_no_energy() {
    let mut tab = Tab::open("view=strain&tips=0.03");
    let before = tab.now();
    tab.press(&["+"; 8]);
    assert_eq!((tab.get(Param::Zoom), tab.now()), (16.0, before));
}

#[test]
fn with_the_elastic_factors_taken_up_the_model_and_the_relaxed_needles_agree() {
    let mut tab = Tab::open("view=alloy");
    let cheapest = tab.all("#offers [data-link]")[1].clone();
    tab.click_on(&cheapest);
    assert_has(&tab.text("#offers td"), &["10.9", "cheapest, in use"]);
    assert_eq!(tab.text("[data-source=Gamma]"), "computed by full elasticity");
    let model = tab.now();

    tab.click("#sheet [data-link='view=strain']");
    tab.click("#play");
    tab.finish();
    assert_eq!(tips(&tab).len(), 4);
    assert_near(tab.now().energy.total(), model.energy.total(), 0.04);
    assert_near(tab.now().h0, model.h0, 0.07);
}

#[test]
fn reduced_motion_goes_straight_to_the_relaxed_needles() {
    let mut tab = Tab::open("");
    tab.screen.preferences.reduces_motion = true;
    tab.reload();
    tab.visit("view=strain&play=on");
    assert_eq!(tips(&tab).len(), 4);
}
