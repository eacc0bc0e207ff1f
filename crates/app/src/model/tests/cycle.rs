//! The opening view: its numbers, fields, history and presets.

use super::{Tab, assert_has, assert_near};
use crate::{
    model::Control,
    state::{Action, Param},
};
use twin_branching_solver::{Dissipation, Evolution, Model};

/// Of the cycle at 20 µm on its way back, at L = 0.5, from the solver's reference.json.
fn shrunk_h0() -> f64 {
    let reference = include_str!("../../../../solver/tests/reference.json");
    let reference: serde_json::Value = serde_json::from_str(reference).unwrap();
    let cycles = reference["cycle"].as_array().unwrap();
    let cycle = cycles.iter().find(|row| row["gamma"] == 1e-3 && row["r"] == 0.0105).unwrap();
    let rows = cycle["shrinking"].as_array().unwrap();
    rows.iter().find(|row| row["L"] == 0.5).unwrap()["h0"].as_f64().unwrap()
}

#[test]
fn values_are_taken_as_people_type_them() {
    let mut tab = Tab::open("");
    for text in ["1e-3", "1E-3", "0,001", "1×10^-3", "10⁻³", "1e−3", " 1e-3  "] {
        tab.set("#field-gamma", "0.1");
        tab.set("#field-gamma", text);
        assert_eq!(tab.get(Param::BoundaryEnergy), 1e-3, "{text}");
    }
    for (text, length) in [("10 um", 0.5), ("20 µm", 1.0)] {
        tab.set("#field-L", text);
        assert_eq!(tab.get(Param::Length), length);
    }
}

#[test]
fn bad_text_gets_a_message_beside_its_field_and_the_old_value_stays() {
    let mut tab = Tab::open("");
    for (text, message) in [
        ("1,000", "ambiguous"),
        ("<b>x</b>", "“<b>x</b>” is not a number"),
        ("11", "from 0.01 to 10, not 11"),
    ] {
        tab.set("#field-Gamma", text);
        assert_has(&tab.text("#field-Gamma-problem"), &[message]);
        assert_eq!(tab.get(Param::MisfitEnergy), 0.35);
        assert_eq!(tab.find("#field-Gamma").attribute("aria-invalid").unwrap(), "true");
    }
    tab.set("#field-Gamma", "1,2");
    assert_eq!((tab.get(Param::MisfitEnergy), &*tab.text("#field-Gamma-problem")), (1.2, ""));
}

#[test]
fn the_length_is_a_history_that_other_parameters_replay_and_reset_clears() {
    let mut tab = Tab::open("");
    tab.set("#field-L", "0.5");
    assert_near(tab.now().h0, shrunk_h0(), 5e-3);
    tab.set("#field-L", "0.7");
    tab.set("#field-gamma", "1e-2");
    assert_eq!(tab.lengths(), [0.01, 1.0, 0.5, 0.7]);
    let model = Model::new(1e-2, 0.35).unwrap();
    let mut domain = Evolution::new(model, Dissipation::RateIndependent(0.0105), 0.01).unwrap();
    tab.lengths().iter().for_each(|length| domain.advance_to(*length).unwrap());
    assert_near(tab.now().h0, domain.state().profile.h0(), 1e-4);
    tab.act(Action::Reset);
    assert_eq!((tab.lengths(), tab.now().dissipated), (&[0.01][..], 0.0));
}

#[test]
fn a_history_beyond_the_limit_loses_old_loops_and_says_so() {
    let mut tab = Tab::open(&format!("history={}0.01&L=1", "0.01,1,".repeat(30)));
    tab.set("#field-L", "0.5");
    assert_has(&tab.status, &["keeps 60 reversals"]);
    assert!(tab.lengths().len() <= 62);
    assert_near(tab.now().h0, shrunk_h0(), 5e-3);
}

#[test]
fn the_list_names_a_preset_only_while_its_length_holds_too() {
    let mut tab = Tab::open("");
    tab.press(&["1"]);
    assert!(tab.text("#presets [aria-pressed=true]").starts_with("2 µm, as described"));
    tab.visit("gamma=1e-2&r=0.105&Lmax=20um");
    assert_eq!(tab.text("#presets [aria-pressed=true]"), "");
}

#[test]
fn each_preset_gives_its_own_excess_over_equilibrium() {
    let mut tab = Tab::open("");
    let presets = [
        (1e-2, 0.105, 1.196),
        (1e-3, 0.0105, 1.024),
        (1e-4, 0.00105, 1.004),
        (1e-2, 0.21, 1.69),
        (1e-3, 0.21, 5.29),
        (1e-4, 0.21, 21.15),
    ];
    for (index, (gamma, r, ratio)) in presets.into_iter().enumerate() {
        tab.act(Action::Preset(index));
        assert_eq!(Param::SCALED.map(|param| tab.get(param)), [gamma, 0.35, r]);
        let at_rest = Model::new(gamma, 0.35).unwrap().solve_static(1.0).unwrap();
        assert_near(tab.now().energy.total() / at_rest.energy.total(), ratio, 2e-3);
    }
}

#[test]
fn the_evidence_is_a_click_away_also_from_under_a_warning() {
    for (fragment, link) in
        [("", "#menu-paper [data-value=evidence]"), ("r=0.21", "#warning [data-link*=evidence]")]
    {
        let mut tab = Tab::open(fragment);
        tab.click(link);
        assert_has(&tab.text("#table td"), &["20 µm, as described (r̄ = 0.0105)|1e-3|1.024|0.591"]);
    }
}

#[test]
fn warnings_say_where_the_model_gives_way() {
    assert_eq!(Tab::open("").text("#warning"), "");
    for (fragment, warning) in [
        ("gamma=0.1&L=0.01", "above L"),
        ("gamma=0.01&Gamma=0.1", "less than one generation"),
        ("units=physical&gamma=1e-7", "atomic"),
    ] {
        assert_has(&Tab::open(fragment).text("#warning"), &[warning]);
    }
}

#[test]
fn every_symbol_and_unit_explains_itself() {
    use crate::state::{Choice, View};
    for (view, _) in View::default().options() {
        let tab = Tab::open(&format!("view={view}&units=physical"));
        let unexplained = tab.all(":is(.symbol, dt b, .unit):not(:has(.term))");
        let texts: String = unexplained.into_iter().map(|found| found.text).collect();
        assert_eq!(texts.replace('°', ""), "", "{view}");
    }
}

#[test]
fn play_runs_one_cycle_and_stops() {
    let mut tab = Tab::open("L=0.01&speed=4");
    tab.click("#play");
    assert_eq!(tab.text("#play"), "Pause");
    tab.finish();
    assert_eq!((tab.lengths(), &*tab.text("#play")), (&[0.01, 1.0, 0.01][..], "Play"));
}

#[test]
fn every_view_exports_its_data_as_rows_of_finite_numbers() {
    use crate::state::{Choice, View};
    for (view, _) in View::default().options() {
        let mut tab = Tab::open(&format!("view={view}"));
        tab.act(Action::Export);
        let buttons = tab.all("[data-action=save-csv]");
        let panels = &tab.model.shown().unwrap().page.panels;
        let plots =
            panels.iter().filter(|panel| matches!(panel.content, crate::page::Content::Plot(_)));
        assert!(buttons.len() >= plots.count(), "{view}");
        for button in buttons {
            tab.click_on(&button);
            let text = tab.saved();
            let mut reader = csv::ReaderBuilder::new()
                .comment(Some(b'#'))
                .from_reader(text.trim_start_matches('\u{feff}').as_bytes());
            let first = if &reader.headers().unwrap()[0] == "series" { 2 } else { 0 };
            let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
            let is_finite = |cell: &str| cell.parse::<f64>().is_ok_and(f64::is_finite);
            let has_numbers =
                |row: &csv::StringRecord| is_finite(&row[first]) && is_finite(&row[first + 1]);
            assert!(!rows.is_empty() && rows.iter().all(has_numbers), "{view}");
        }
    }
}
