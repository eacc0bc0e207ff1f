//! Cells that are typed, linked or dropped as CIF files. The files are made up.

use super::{Tab, assert_has, assert_near};
use crate::state::{Action, Param, View};

fn cif(name: &str, cell: &str) -> String {
    let tags = ["length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma"];
    let items =
        tags.iter().zip(cell.split(' ')).map(|(tag, value)| format!("_cell_{tag} {value}\n"));
    format!("data_{name}\n{}", items.collect::<String>())
}

const B2: &str = "3.015 3.015 3.015 90 90 90";
const B19_PRIME: &str = "2.889 4.12 4.622 90 96.8 90";
const NITI_STRETCHES: &str = "0.9321, 0.9663, 1.1065";

#[test]
fn a_length_is_taken_as_papers_print_it() {
    let mut tab = Tab::open("view=alloy&a0=0.3015nm");
    assert_eq!(tab.get(Param::A0), 3.015);
    for text in ["3.015(2)", "301.5 pm", "3.015 \u{212b}"] {
        tab.set("#alloy-a0", "5");
        tab.set("#alloy-a0", text);
        assert_eq!(tab.get(Param::A0), 3.015, "{text}");
    }
}

#[test]
fn a_typed_cell_applies_at_once_and_a_linked_one_that_does_not_says_so() {
    let mut tab = Tab::open("view=alloy");
    let before = tab.now().h0;
    tab.set("#alloy-c", "4.24");
    assert_ne!(tab.now().h0, before);
    assert_eq!(tab.text("[data-source=lambda]"), "computed from the lattice");
    let tab = Tab::open("view=alloy&c=4.24");
    assert_has(&tab.text("#sheet [role=status]"), &["The results are not for this cell"]);
    assert_has(&tab.text("#warning"), &["not the cell’s"]);
}

#[test]
fn one_click_takes_the_likely_reading_and_its_interface() {
    let mut tab = Tab::open("view=alloy&lattice=tetragonal&a0=3.6017&a=2.8807&c=2.8807");
    tab.click("#sheet [role=status] [data-link]");
    assert_has(&tab.text("#caption"), &["24 interfaces"]);
    assert_near(tab.get(Param::Lambda), 0.6181, 1e-4);
    assert!(
        tab.text("#sheet [role=status]").starts_with("||Still inherited from CuAlNi: γ, Γ, r̂, μ")
    );
}

#[test]
fn a_refinement_of_three_phases_is_a_choice_and_nothing_changes_until_it_is_made() {
    let mut tab = Tab::open("");
    let blocks = [("M", B19_PRIME), ("Ti2Ni", "11.32 11.32 11.32 90 90 90"), ("<b>A</b>", B2)];
    tab.drop_files(&[("run.cif", &blocks.map(|(name, cell)| cif(name, cell)).concat())]);
    assert_has(&tab.text("#cells li"), &["“M” in “run.cif”: 2.889", "cubic, 11.32", "“<b>A</b>”"]);
    tab.set("#martensite-cell", "2");
    tab.act(Action::UseCells);
    assert_has(&tab.status, &["must be different cells"]);
    assert_eq!(tab.model.settings().options.view, View::Cycle);
    tab.set("#martensite-cell", "0");
    tab.act(Action::UseCells);
    assert_has(&tab.text("#sheet .facts dd"), &[NITI_STRETCHES]);
    assert_has(&tab.status, &["parent is “<b>A</b>”", "martensite is “M”", "does not use “Ti2Ni”"]);
    assert!(tab.all("dialog[open]").is_empty());
}

#[test]
fn two_cells_that_are_not_cubic_are_told_that_the_parent_must_be() {
    let mut tab = Tab::open("view=alloy");
    let [t, m] = ["3.64 3.64 5.27 90 90 90", "5.169 5.232 5.341 90 99.25 90"].map(|c| cif("", c));
    tab.drop_files(&[("t.cif", &t), ("m.cif", &m)]);
    assert_has(&tab.text("#cells"), &["“t.cif”", "“m.cif”", "The parent must be cubic"]);
    assert_eq!(tab.get(Param::A), Param::A.spec().default);
}

#[test]
fn of_any_number_of_files_none_is_dropped_unnamed() {
    let (parent, martensite) = (cif("", B2), cif("", B19_PRIME));
    let table = "distance (µm),spacing (µm)\n0.1,0.5\n1,0.8\n19,2.4";
    let mut tab = Tab::open("");
    tab.drop_files(&[
        ("one.csv", table),
        ("m.cif", &martensite),
        ("bad.cif", "data_x"),
        ("two.csv", table),
        ("a.cif", &parent),
    ]);
    assert_has(&tab.status, &["“a.cif”", "“m.cif”"]);
    assert_has(&tab.text("#alert"), &["“bad.cif” could not", "“two.csv” could not"]);
    assert_eq!(tab.get(Param::A0), 3.015);
    assert_has(&tab.text("#sheet"), &["Your 3 points"]);

    // A question stays open, and what was said of the other files outlasts its answer.
    tab.drop_files(&[
        ("a.cif", &parent),
        ("m.cif", &martensite),
        ("n.cif", &martensite),
        ("t.csv", table),
    ]);
    tab.set("#martensite-cell", "2");
    tab.act(Action::UseCells);
    assert_has(&tab.status, &["martensite is “n.cif”", "does not use “a.cif” and “m.cif”"]);
    assert_has(&tab.text("#alert"), &["“t.csv” could not"]);
}
