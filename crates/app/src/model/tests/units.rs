//! Physical units, and the built-in alloys.

use super::{Tab, assert_has, assert_near};
use crate::state::{Action, Param};

/// With plain spaces, where the page has ones that do not break.
fn words(tab: &Tab, selector: &str) -> String {
    tab.text(selector).replace(char::is_whitespace, " ")
}

#[test]
fn physical_units_apply_to_inputs_axes_and_readouts() {
    let mut tab = Tab::open("");
    tab.click("#units");
    assert_has(&words(&tab, "#readouts dd"), &["|1.97 µm|408 nm|2.27|7.23 J/m²"]);
    assert_has(&tab.description(2).replace(char::is_whitespace, " "), &["at L = 20.0 µm"]);
    tab.set("#field-r", "4 MPa");
    assert_near(tab.get(Param::Threshold), 0.21, 0.02);
}

#[test]
fn cualni_gives_the_papers_numbers_each_with_its_source() {
    let mut tab = Tab::open("view=alloy");
    for (alloy, big_gamma) in [(0, 0.35), (1, 1.2)] {
        tab.act(Action::LoadAlloy(alloy));
        assert_near(tab.get(Param::MisfitEnergy), big_gamma, 0.02);
    }
    assert_eq!(tab.value("#alloy-A"), "8.701");
    assert!(words(&tab, "#readout-8").starts_with("270 J/m²"));
    for key in "a0 a b c gamma Gamma r Lmax mu lambda alpha g2 factor A".split(' ') {
        let source = tab.find(&format!("[data-source={key}]")).text;
        assert!(!source.is_empty() && !source.contains("assumed"), "{key}: {source}");
    }
    tab.set("#alloy-factor", "1/2");
    assert_eq!(tab.value("#alloy-A"), "15.47");
    assert_has(&tab.text("[data-source=factor]"), &["assumed"]);
}

#[test]
fn niti_uses_its_published_interface_and_marks_what_is_assumed() {
    let mut tab = Tab::open("view=alloy");
    tab.act(Action::LoadAlloy(2));
    assert_eq!(tab.value("#alloy-lambda"), "0.729");
    assert_eq!(tab.text("[data-source=gamma], [data-source=beta]"), "Bhattacharya 1999|assumed");
    assert_has(&tab.text("tr:has([aria-pressed=true])"), &["II", "0.8889"]);
}

#[test]
fn choosing_an_interface_sets_its_three_numbers() {
    let mut tab = Tab::open("view=alloy");
    assert_has(&tab.text("#caption"), &["6 variants give 96 interfaces"]);
    tab.click("#interface-0");
    let row = tab.all("#table tbody tr:first-child td");
    for (key, cell) in ["lambda", "alpha", "g2"].iter().zip(&row[2..]) {
        let value = tab.value(&format!("#alloy-{key}")).parse().unwrap();
        assert_near(value, cell.text.parse().unwrap(), 1e-3);
    }
    assert_eq!(tab.text("[data-source=alpha]"), "computed from the lattice");
}

#[test]
fn a_lattice_with_no_twinned_interface_is_explained_in_words() {
    let mut tab = Tab::open("view=alloy");
    tab.set("#choice-lattice", "tetragonal");
    for (a, words) in [
        ("5.836", "compatible with the austenite without twinning"),
        ("5", "No interface exists"),
        ("1", "no transformation stretch"),
    ] {
        tab.set("#alloy-a", a);
        assert_has(&tab.text("#caption"), &[words]);
    }
}

#[test]
fn a_physical_value_beyond_the_solvers_range_is_refused_with_by_how_much() {
    let mut tab = Tab::open("view=alloy");
    tab.set("#alloy-Lmax", "10 nm");
    assert_has(&tab.text("#alloy-Lmax-problem"), &["γ̄ = 2.00, a factor of 2.00 above"]);
    assert_eq!(tab.get(Param::BoundaryEnergy), 1e-3);
}

#[test]
fn the_printed_threshold_at_5_mm_is_explained_in_physical_units() {
    let mut tab = Tab::open("view=alloy");
    tab.act(Action::LoadAlloy(1));
    tab.click("[data-value=cycle]");
    assert_has(&tab.text("#warning"), &["Friction dominates"]);
    assert_has(&tab.text("#readout-4"), &["J/m²"]);
}
