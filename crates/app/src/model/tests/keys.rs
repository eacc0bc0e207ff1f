//! Where a key goes.

use super::{Tab, assert_has};
use crate::{
    model::{Effect, FieldText, Focus, FocusKind, KeyPress, Message, Preferences},
    state::{Action, Param, presets::CYCLES},
};

fn field(tab: &Tab, selector: &str) -> FocusKind {
    FocusKind::Field(FieldText::of(&tab.find(selector)).unwrap())
}

fn step(tab: &Tab) -> Option<usize> {
    tab.model.settings().lecture.map(|position| position.step)
}

#[test]
fn the_keys_listed_in_the_help_work() {
    let mut tab = Tab::open("");
    tab.press(&["?", "S"]);
    assert_eq!((&*tab.text("#help[open] h2"), tab.lengths()), ("Keys", &[0.01, 1.0][..]));
    tab.send(Message::DialogClosed);
    tab.press(&["S", "ArrowLeft", "ArrowRight"]);
    assert_eq!(tab.lengths(), [0.01, 1.0, 0.9, 0.95]);
    for (index, cycle) in CYCLES.iter().enumerate() {
        tab.press(&[&(index + 1).to_string()]);
        assert!(cycle.matches(&tab.model.settings().case));
    }
    tab.press(&[" "]);
    assert!(tab.model.is_playing());
    tab.press(&["R", "U"]);
    assert_eq!((tab.lengths(), tab.model.is_playing()), (&[0.01][..], false));
    assert_has(tab.address(), &["units=physical"]);
}

#[test]
fn keys_are_quiet_in_a_field() {
    let mut tab = Tab::open("");
    tab.put(&tab.find("#field-gamma"), "sr1 p?");
    for key in ["S", "R", "1", " ", "P", "?", "Escape"] {
        tab.press_on(field(&tab, "#field-gamma"), key);
        assert!(!tab.prevented_default());
    }
    assert_eq!(tab.model.settings(), Tab::open("").model.settings());
    assert_eq!(tab.value("#field-gamma"), "1e-3");
}

#[test]
fn every_clicker_drives_the_lecture_wherever_the_last_click_left_the_focus() {
    let mut tab = Tab::open("step=alloy");
    let focuses: [fn(&Tab) -> FocusKind; 3] = [
        |_| FocusKind::Slider,
        |_| FocusKind::Menu,
        |_| {
            FocusKind::Field(FieldText {
                id: "field-L".into(),
                param: Param::Length,
                text: "1".into(),
            })
        },
    ];
    let start = tab.model.settings().clone();
    for [forward, back] in
        [["PageDown", "PageUp"], ["ArrowRight", "ArrowLeft"], ["ArrowDown", "ArrowUp"]]
    {
        for focus in focuses {
            tab.press_on(focus(&tab), forward);
            assert_eq!(
                tab.model.settings().lecture,
                tab.model.library.after(start.lecture.unwrap())
            );
            tab.press_on(focus(&tab), back);
            assert_eq!(*tab.model.settings(), start);
        }
    }
    tab.act(Action::FullPage);
    tab.press(&["ArrowRight"]);
    assert_eq!(tab.get(Param::Length), 0.7);
}

#[test]
fn the_arrows_move_the_caret_in_a_text_box_and_a_slider_that_tab_has_reached() {
    let mut tab = Tab::open("");
    tab.drop_files(&[("talk.md", "## One\n\n## Two\n\n[figure](#view=fit)\n\n## Three\n")]);
    tab.press(&["PageDown"]);
    for key in ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"] {
        tab.press_on(FocusKind::TextBox, key);
        assert_eq!((step(&tab), tab.prevented_default()), (Some(1), false), "{key}");
        let focus = Focus { kind: FocusKind::Slider, ..Focus::default() };
        tab.send(Message::Key(KeyPress { key: key.into(), focus, ..KeyPress::default() }));
        assert_eq!((step(&tab), tab.prevented_default()), (Some(1), false), "{key}");
    }
    tab.press_on(FocusKind::TextBox, "PageDown");
    assert_eq!(step(&tab), Some(2));
}

#[test]
fn a_guest_hands_the_clicker_back_to_its_deck() {
    let mut tab = Tab::open("embed=on");
    tab.press(&["PageDown"]);
    assert!(matches!(tab.effects[..], [Effect::MoveDeck { is_forward: true }]));
    assert_eq!(step(&tab), None);
}

#[test]
fn a_clicker_goes_through_the_short_tour() {
    let mut tab = Tab::open("lecture=1");
    assert!(tab.text("#lecture-text").starts_with("1/8 Why twins?"));
    let mut figures = std::collections::HashSet::new();
    for number in 2..=8 {
        tab.press_on(
            if number < 5 { FocusKind::Slider } else { field(&tab, "#field-gamma") },
            "PageDown",
        );
        assert!(tab.text("#lecture-text").starts_with(&format!("{number}/8")));
        figures.insert(tab.description(*tab.model.shown().unwrap().visible().last().unwrap()));
    }
    assert_has(&tab.text("#lecture-text"), &["Hysteresis"]);
    assert_eq!((figures.len(), tab.model.is_playing()), (7, true));
    tab.press(&["PageUp"]);
    assert!(tab.now().front > 0.3 && !tab.model.is_playing());
}

#[test]
fn with_reduced_motion_nothing_plays_by_itself() {
    let mut tab = Tab::open("lecture=7");
    tab.send(Message::Preferences(Preferences { reduces_motion: true, is_dark: false }));
    tab.press(&["PageDown"]);
    assert_eq!((tab.get(Param::Length), tab.model.is_playing()), (0.3, false));
}
