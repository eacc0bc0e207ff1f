//! Tables of spacings, the questions on them, and what the Fit view says. All data are synthetic.

use super::{Tab, assert_has, assert_near};
use crate::{
    state::{Action, Param},
    views::FitData,
};

const POINTS: &str = "view=fit&data=0.5:0.21,1:0.26,2:0.37,5:0.61,10:0.9,19:1.05";

fn points(tab: &Tab) -> Vec<(f64, Option<f64>)> {
    let measured = tab.model.settings().measurements.as_ref().unwrap();
    let in_nm = |metres: f64| (1e9 * metres).round();
    measured.all().map(|point| (in_nm(point.spacing), point.error.map(in_nm))).collect()
}

#[test]
fn the_example_says_that_it_is_synthetic_on_the_page_and_in_its_files() {
    let mut tab = Tab::open("view=fit");
    assert_has(&tab.text("#sheet > p, #title-0"), &["synthetic, not measured", "Synthetic"]);
    let fit = FitData::of(tab.model.settings()).fit().ok().unwrap();
    let [low, high] = fit.material_length_interval.map(Option::unwrap);
    assert!(low < 2e-8 && 2e-8 < high);
    tab.act(Action::Export);
    for action in [Action::SaveSvg(0), Action::SaveCsv(0), Action::SaveTable] {
        tab.act(action);
        assert_has(&tab.saved(), &["synthetic"]);
    }
}

#[test]
fn the_dialog_sets_errors_replicates_and_merged_distances() {
    let mut tab = Tab::open("");
    tab.drop_files(&[(
        "t.csv",
        "x (µm),left (nm),right (nm),spread\n1,50,52,2\n,54,,3\n9,80,82,4\n",
    )]);
    tab.set("#distance-column", "0");
    tab.set("#spacing-column", "1");
    tab.act(Action::UseColumns);
    assert_eq!(points(&tab), [(50.0, None), (80.0, None)]);
    assert_has(
        &tab.text("#alert"),
        &["Line 3: the distance is missing", "“right (nm)” and “spread”"],
    );

    tab.act(Action::Columns);
    tab.click("#fills-down");
    tab.click("#replicate-2");
    tab.set("#error-column", "3");
    tab.act(Action::UseColumns);
    let [two, three, four] = [2.0, 3.0, 4.0].map(Some);
    assert_eq!(
        points(&tab),
        [(50.0, two), (52.0, None), (54.0, three), (80.0, four), (82.0, None)]
    );
}

#[test]
fn what_the_data_leave_open_is_not_shown_as_known_and_not_applied() {
    let tab = Tab::open("view=fit&data=7:2.1,8:1.8,10:2.4,13:2.1,16:2.7,19:2.4");
    assert_has(&tab.text("#sheet [role=status]"), &["do not determine Γ", "measure"]);
    assert!(tab.text("#sheet .facts dd").split('|').nth(1).unwrap().starts_with("not determined"));
    assert!(tab.all("#sheet [data-link*='Gamma=']").is_empty());
}

#[test]
fn points_beyond_the_domain_ask_for_its_length_which_can_be_fitted() {
    // From the model, for a domain of 20 µm.
    let mut tab = Tab::open("view=fit&Lmax=5um&data=0.1:0.55,0.5:0.69,2:1.09,8:1.92,19:2.40");
    assert_has(&tab.text("#sheet [role=status]"), &["only 5.00\u{a0}µm long"]);
    tab.click("#sheet [role=status] button");
    assert_near(FitData::of(tab.model.settings()).fit().ok().unwrap().length, 2e-5, 0.1);
}

#[test]
fn the_fit_says_whose_constants_turn_it_into_energies() {
    let tab = Tab::open(POINTS);
    assert_has(&tab.text("#sheet > p"), &["rest on CuAlNi’s A = "]);
    assert_eq!(tab.text("#sheet .caution"), "");
    let niti = format!("{POINTS}&lattice=monoclinic&a0=3.015&a=2.889&b=4.12&c=4.622");
    assert_has(
        &Tab::open(&niti).text("#sheet .caution"),
        &["μ, which is still inherited from CuAlNi"],
    );
    let mut tab = Tab::open(&format!("{niti}&mu=25GPa"));
    assert_has(&tab.text("#sheet .caution"), &["interface that is not your cell’s"]);
    tab.act(Action::Export);
    for action in [Action::SaveSvg(0), Action::SaveTable] {
        tab.act(action);
        assert_has(&tab.saved(), &["rest on A = 3.108", "α = 0.5642"]);
    }
}

#[test]
fn spacings_measured_across_the_twins_are_named_as_divided_by_alpha() {
    let mut tab = Tab::open(&format!("{POINTS}&measured=across"));
    assert_has(&tab.legends(), &["measured across the twins ÷ α = 0.564"]);
    assert_has(
        &tab.text("#sheet .facts dd"),
        &["43.6\u{a0}mJ/m² (34.2\u{a0}mJ/m² to 55.3\u{a0}mJ/m²)"],
    );
    tab.click("[data-link='r=0']");
    assert_eq!(tab.get(Param::Threshold), 0.0);
}
