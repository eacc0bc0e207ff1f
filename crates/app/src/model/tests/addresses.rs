//! Links, the address bar, and Back.

use super::{Tab, assert_has, assert_near, tab::SITE};
use crate::{
    model::Message,
    state::{Action, Param, View},
};

fn view(tab: &Tab) -> View {
    tab.model.settings().options.view
}

#[test]
fn a_link_typed_by_hand_means_grown_to_that_length_also_when_edited_in_place() {
    let mut tab = Tab::open("gamma=1e-3&Gamma=0.35&r=0.0105&L=0.5");
    assert_near(tab.now().h0, 0.06838, 5e-3);
    tab.visit("gamma=1e-2&L=0.3");
    assert_eq!((tab.get(Param::BoundaryEnergy), tab.lengths()), (1e-2, &[0.01, 0.3][..]));
    tab.go(-1);
    assert_eq!(tab.lengths(), [0.01, 0.5]);
}

#[test]
fn reloading_keeps_the_history_the_view_and_the_ghost() {
    let mut tab = Tab::open("");
    tab.press(&["G", "1", "S", "S", "ArrowRight", "U"]);
    tab.click("[data-figure='3']");
    let seen = |tab: &Tab| (tab.shared(), tab.now(), tab.text("#readouts"), tab.legends());
    let before = seen(&tab);
    assert!(tab.address().starts_with("v=1&"));
    tab.reload();
    assert_eq!(seen(&tab), before);
}

#[test]
fn a_damaged_link_keeps_its_good_values_and_names_the_bad_ones_as_text() {
    let mut tab = Tab::open("gamma=<img src=x>&Gamma=1.2&r=7&view=scal&colour=red&L=0.5");
    assert_eq!(tab.shared(), "v=1&Gamma=1.2&L=0.5");
    assert_has(
        &tab.text("#alert"),
        &["gamma: “<img src=x>”", "r: “7” is not 0 or from 1e-5 to 1", "view: “scal”", "“colour”"],
    );
    tab.act(Action::Dismiss);
    assert_eq!(tab.text("#alert"), "");
}

#[test]
fn a_history_beyond_the_limit_is_refused() {
    let tab = Tab::open(&format!("Gamma=2&history={}1", "1,0.5,".repeat(5000)));
    assert_has(&tab.text("#alert"), &["10001 lengths, and the limit is 61"]);
    assert_eq!(tab.get(Param::MisfitEnergy), 2.0);
}

#[test]
fn links_open_as_mail_and_course_systems_deliver_them() {
    let ended = [".", ")", ",", "?utm_source=mail"].map(|end| format!("#gamma=1e-4&L=0.5{end}"));
    let others =
        ["#gamma=1e-4%26L=0.5", "?gamma=1e-4&L=0.5&utm_source=mail&v=3", "?gamma=1e-4#L=0.5"];
    for address in ended.iter().map(String::as_str).chain(others) {
        let tab = Tab::at(&format!("{SITE}{address}"));
        assert_eq!([tab.shared(), tab.text("#alert")], ["v=1&gamma=1e-4&L=0.5", ""], "{address}");
    }
}

#[test]
fn a_key_typed_after_the_question_mark_does_not_come_back_once_changed() {
    let mut tab = Tab::at(&format!("{SITE}?gamma=1e-4&id=7&fbclid=x"));
    tab.set("#field-gamma", "1e-3");
    tab.act(Action::Share);
    assert_eq!(tab.value("#share-link"), format!("{SITE}?id=7#v=1"));
    tab.reload();
    assert_eq!(tab.get(Param::BoundaryEnergy), 1e-3);
}

#[test]
fn back_returns_to_the_previous_view_with_what_was_entered_since_and_drags_add_no_entries() {
    let mut tab = Tab::open("");
    tab.click("[data-figure='7']");
    tab.click("[data-value=discrete]");
    ["-0.2", "0"].iter().for_each(|position| tab.set("#range-Gamma", position));
    assert_eq!(tab.history.len(), 3);
    for (by, expected) in [(-1, View::Summary), (-1, View::Cycle), (1, View::Summary)] {
        tab.go(by);
        assert_eq!((view(&tab), tab.get(Param::MisfitEnergy)), (expected, 1.0));
    }
}

#[test]
fn back_from_a_figure_or_a_lecture_gives_the_page_as_it_was() {
    let mut tab = Tab::open("");
    let before = tab.model.settings().clone();
    for selector in ["[data-figure='7']", "#start-lecture"] {
        tab.click(selector);
        tab.go(-1);
        assert_eq!((tab.model.settings(), &*tab.text("#lecture")), (&before, ""));
    }
}

#[test]
fn the_address_waits_for_a_drag_and_a_guest_adds_no_entries() {
    let mut tab = Tab::open("embed=on");
    for position in [-2.0, -2.5, -4.0] {
        let slide = |position| Message::Slide {
            param: Param::BoundaryEnergy,
            position,
            is_by_script: false,
        };
        tab.send(slide(position));
        tab.update(slide(position - 1.0));
    }
    // It was last written when the pointer had stood still for a whole wait.
    assert_eq!(tab.address(), "v=1&embed=on&gamma=0.01");
    tab.send(Message::ReleaseSlider);
    assert_eq!(tab.address(), "v=1&embed=on&gamma=1e-5");
    tab.send(Message::OpenView("discrete".into()));
    assert_eq!((tab.history.len(), tab.address()), (1, "v=1&view=discrete&embed=on&gamma=1e-5"));
}
