//! The page changes only what the user changed.

use super::{Tab, assert_has};
use crate::{
    model::{Contact, Control, Message, PointerEvent},
    state::{Action, Choice, Param, View},
};

fn shown(tab: &Tab, field: &str) -> String {
    format!("{} {}", tab.value(field), tab.text(&format!("{field}-unit")))
}

#[test]
fn a_fields_unit_changes_only_when_another_is_typed() {
    let mut tab = Tab::open("view=alloy");
    for (text, expected) in [
        ("0.001", "1e-3 J/m²"),
        ("0.002", "2e-3 J/m²"),
        ("30 mJ/m2", "30 mJ/m²"),
        ("2000", "2000 mJ/m²"),
    ] {
        tab.set("#alloy-gamma", text);
        assert_eq!(shown(&tab, "#alloy-gamma"), expected);
    }
    let mut tab = Tab::open("units=physical");
    tab.set("#range-Gamma", "-2");
    tab.click("#preset-2");
    assert_eq!([tab.text("#field-Gamma-unit"), shown(&tab, "#field-L")], ["MJ/m³", "200 µm"]);
}

#[test]
fn the_users_alloy_survives_every_view_and_figure_and_the_papers_values_are_one_click_away() {
    let mut tab = Tab::open("view=alloy");
    for (key, text) in [("mu", "30"), ("gamma", "0.05"), ("Lmax", "100")] {
        tab.set(&format!("#alloy-{key}"), text);
    }
    let own = tab.model.settings().case.clone();
    let buttons = [tab.all("nav [data-value]"), tab.all("[data-figure]")].concat();
    // Figures 7 and 8 share a view.
    assert_eq!(buttons.len(), View::default().options().len() + 1);
    for button in buttons {
        tab.click_on(&button);
        assert_eq!(tab.model.settings().case, own, "{}", button.text);
    }
    tab.click("#intro button:last-child");
    assert_eq!(tab.shared(), "v=1&view=summary&gamma=1e-4&r=1.05e-3&Lmax=2e-4");
    assert_has(&tab.status, &["replaced your material. Undo"]);
    tab.click("#undo");
    assert_eq!(tab.model.settings().case, own);
}

#[test]
fn a_menu_has_no_hidden_option_and_an_unknown_value_changes_nothing() {
    for fragment in ["", "view=alloy"] {
        let mut tab = Tab::open(fragment);
        let before = tab.shared();
        tab.all("select[data-choice]").iter().for_each(|menu| tab.set_on(menu, ""));
        assert_eq!((tab.shared(), tab.all("option[hidden]").len()), (before, 0));
    }
}

#[test]
fn undo_and_redo_go_through_values_presets_and_views() {
    let mut tab = Tab::open("");
    let mut states = vec![(tab.shared(), tab.now())];
    let changes: [fn(&mut Tab); 3] = [
        |tab| tab.set("#field-L", "0.4"),
        |tab| tab.click("[data-figure='7']"),
        |tab| tab.act(Action::Reset),
    ];
    for change in changes {
        change(&mut tab);
        states.push((tab.shared(), tab.now()));
    }
    for state in states[..3].iter().rev() {
        tab.press(&["Ctrl+Z"]);
        assert_eq!(&(tab.shared(), tab.now()), state);
    }
    for state in &states[1..] {
        tab.click("#redo");
        assert_eq!(&(tab.shared(), tab.now()), state);
    }
}

#[test]
fn a_touch_that_turns_into_scrolling_is_taken_back() {
    let mut tab = Tab::open("");
    let finger =
        Contact { is_touch: true, is_primary: true, is_on_slider: true, ..Contact::default() };
    let slide = |is_by_script| Message::Slide {
        param: Param::BoundaryEnergy,
        position: -5.0,
        is_by_script,
    };
    tab.send(Message::Pointer(PointerEvent::Down(finger)));
    tab.send(slide(false));
    assert_eq!(tab.shared(), "v=1&gamma=1e-5");
    tab.send(Message::Pointer(PointerEvent::Cancel));
    tab.send(slide(false));
    assert_eq!(tab.shared(), "v=1");
    assert_eq!(tab.find("#undo").attribute("aria-disabled").unwrap(), "true");
    tab.send(slide(true));
    assert_eq!(tab.shared(), "v=1&gamma=1e-5");
}

#[test]
fn a_paste_adds_to_a_half_typed_table() {
    let mut tab = Tab::open("view=fit");
    tab.put(&tab.find("#paste"), "distance (µm),spacing (µm)\n0.05,");
    tab.send(Message::Paste { text: "0.55".into(), is_in_box: true });
    assert_eq!((tab.prevented_default(), &*tab.text("#alert")), (false, ""));
}

#[test]
fn a_table_that_was_not_taken_stays_in_its_box() {
    let mut tab = Tab::open("view=fit");
    tab.send(Message::Paste { text: "no numbers".into(), is_in_box: false });
    assert_has(&tab.text("#alert"), &["The pasted text could not be opened"]);
    tab.set("[data-choice=measured]", "across");
    tab.drop_files(&[("other.csv", "distance (µm),spacing (µm)\n1,0.3\n2,0.4\n5,0.6\n9,0.7\n")]);
    assert!(tab.model.settings().measurements.is_some());
    tab.click("[data-value=cycle]");
    tab.reload();
    tab.click("[data-value=fit]");
    assert_eq!(tab.value("#paste"), "no numbers");

    tab.set("#paste", "distance (nm),spacing (nm)\n1,0.3\n2,0.4\n5,0.6\n9,0.7\n");
    assert_eq!([tab.value("#paste"), tab.text("#alert")], ["", ""]);
}
