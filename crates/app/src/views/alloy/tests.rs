use crate::{
    page::{Block, Control, Warning},
    presenter::Presenter,
    state::{Alloy, Assumption, Param, Settings, link},
};

fn opened(fragment: &str) -> Settings {
    let mut settings = Settings::default();
    assert_eq!(link::apply(&format!("view=alloy&{fragment}"), &mut settings), [""; 0]);
    settings
}

/// Every warning's text, the links that they offer, and the table's caption.
fn said(settings: &Settings) -> (String, Vec<String>, String) {
    let mut presenter = Presenter::default();
    presenter.complete(settings);
    let page = &presenter.shown.unwrap().page;
    let (mut warnings, mut caption): (Vec<&Warning>, _) =
        (page.warnings.iter().collect(), String::new());
    for block in &page.sheet {
        match block {
            Block::Status(list) => warnings.extend(list),
            Block::Table(table) => caption = table.caption.clone(),
            _ => {}
        }
    }
    let remedies = warnings.iter().flat_map(|warning| &warning.remedies);
    let links = remedies.filter_map(|remedy| {
        if let Control::Link(_, link) = remedy { Some(link.clone()) } else { None }
    });
    (
        warnings.iter().map(|warning| format!("{} {}", warning.finding, warning.advice)).collect(),
        links.collect(),
        caption,
    )
}

/// The fractions are those of an independent search over the usual families of correspondences.
#[test]
fn a_cell_in_another_convention_is_questioned_and_one_click_reads_it_rightly() {
    let cases: [(&str, &str, &[f64]); 5] = [
        ("a0=5.8216&a=5.3424&b=4.2244&c=4.3896", "implausible", &[0.67594, 0.68724]),
        (
            "lattice=monoclinic&a0=5.836&a=4.43&b=5.33&c=12.79&beta=95.68",
            "3 half face diagonals",
            &[0.55575, 0.61264, 0.95527, 0.95872],
        ),
        (
            "lattice=monoclinic&a0=3.014&a=2.893&b=4.633&c=4.134&beta=96.96",
            "Is c the unique axis",
            &[0.70166, 0.70321, 0.7366, 0.75519],
        ),
        ("a0=3.039&a=4.257&b=2.901&c=4.52", "multiply a length by 2.10.", &[0.8407]),
        ("lattice=tetragonal&a0=3.6017&a=2.8807&c=2.8807", "half a face diagonal", &[0.61809]),
    ];
    for (fragment, words, fractions) in cases {
        let mut settings = opened(fragment);
        let (text, links, _) = said(&settings);
        assert!(text.contains(words), "{fragment}: {text}");
        link::apply(
            links.iter().find(|link| link.starts_with("lattice=cell")).unwrap(),
            &mut settings,
        );
        settings.follow_cell();
        let lambda = settings.case.get(Param::Lambda);
        assert!(
            fractions.iter().any(|fraction| (fraction - lambda).abs() < 1e-4),
            "{fragment}: {lambda}"
        );
        let (text, ..) = said(&settings);
        assert!(
            !text.contains("reading")
                && !text.contains("not for this cell")
                && text.contains("inherited from CuAlNi"),
            "{text}"
        );
    }
}

#[test]
fn the_opening_alloy_raises_no_doubt() {
    assert_eq!(said(&opened("")).0, "");
}

#[test]
fn a_nearly_compatible_cell_is_said_to_need_hardly_any_twinning() {
    let mut settings = opened("lattice=monoclinic&a0=1&a=0.9628&b=1.41421&c=1.5435&beta=97.78");
    assert!(said(&settings).2.contains("hardly any twinning is needed"));
    let families = settings.crystallography().unwrap().distinct();
    let single = families.iter().position(|family| family.0.lambda > 0.9999).unwrap();
    assert!(settings.choose_interface(single).unwrap_err().contains("hardly any twinning"));
}

#[test]
fn a_soft_alloy_has_its_inherited_constants_and_both_warnings() {
    let settings = opened(
        "gamma=6.248e-7&Gamma=3.269&r=0.1098&Lmax=2e-3&mu=1e10&lambda=0.6633&alpha=0.8591&g2=8.861e-3",
    );
    let (text, ..) = said(&settings);
    for words in ["inherited from CuAlNi: Γ, r̂, Δs.", "near atomic size", "Friction dominates"]
    {
        assert!(text.contains(words), "{words}: {text}");
    }
}

#[test]
fn a_typed_cell_applies_at_once_and_keeps_the_physical_constants() {
    let mut settings = opened("");
    let before = settings.case.clone();
    settings.enter(Param::C, "4.23").unwrap();
    assert!(settings.has_constants_of(&settings.nearest_interface().unwrap()));
    assert_ne!(settings.case.get(Param::G2), before.get(Param::G2));
    for (now, then) in settings.case.physical_values().into_iter().zip(before.physical_values()) {
        assert!((now / then - 1.0).abs() < 1e-8);
    }
}

#[test]
fn an_interface_too_soft_for_the_constants_keeps_their_dimensionless_values() {
    let mut settings = opened("lattice=cell&a0=6.1606&a=4.458&b=5.7684&c=40.698&cellBeta=86.8");
    let families = settings.crystallography().unwrap().distinct();
    let soft = families.iter().position(|family| family.0.lambda > 0.99).unwrap();
    let rescaled = settings.choose_interface(soft).unwrap();
    assert!(rescaled.contains(&Param::MisfitEnergy));
    assert!((settings.case.get(Param::Lambda) - 0.9905).abs() < 1e-4);
    assert_eq!(settings.case.get(Param::MisfitEnergy), 0.35);
}

fn principal(settings: &Settings) -> [f64; 3] {
    settings.stretch().unwrap().principal().map(|value| (1e4 * value).round() / 1e4)
}

/// The sheet's paragraphs, and the text and link of each button in a row of its own.
fn sheet(settings: &Settings) -> (String, Vec<(String, String)>) {
    let (mut prose, mut buttons) = (String::new(), Vec::new());
    let interfaces = super::Interfaces::of(settings);
    for block in super::cell::blocks(settings).into_iter().chain(super::constants::blocks(
        settings,
        &interfaces,
        false,
    )) {
        match block {
            Block::Text(text) => prose += &text,
            Block::Row(row) => {
                buttons.extend(row.into_iter().filter_map(|control| match control {
                    Control::Link(text, link) => Some((text, link)),
                    _ => None,
                }))
            }
            _ => {}
        }
    }
    (prose, buttons)
}

fn press(words: &str, settings: &mut Settings) {
    let (_, link) = sheet(settings).1.into_iter().find(|button| button.0.contains(words)).unwrap();
    assert_eq!(link::apply(&link, settings), [""; 0]);
}

const TITANIUM: &str = "lattice=cell&a0=3.28&a=2.95&b=2.95&c=4.68&cellGamma=120";

#[test]
fn a_cell_in_another_setting_is_read_rightly_and_the_page_says_how() {
    let cases = [
        (TITANIUM, [0.8994, 1.0089, 1.1015], "half a body diagonal"),
        (
            "lattice=cell&a0=3.28505&a=2.893562&b=2.893562&c=4.6456&cellGamma=114.61735",
            [0.9515, 1.0, 1.0484],
            "half a body diagonal",
        ),
        (
            "lattice=cell&a0=2.858&a=4.172&b=2.69&c=14.45&cellBeta=94.37",
            [0.9412, 0.9866, 1.0656],
            "7 half face diagonals",
        ),
    ];
    for (fragment, stretches, words) in cases {
        let settings = opened(fragment);
        assert_eq!(principal(&settings), stretches);
        let (prose, _) = sheet(&settings);
        assert!(prose.contains("it was reduced") && prose.contains(words), "{prose}");
        assert!(!said(&settings).0.contains("implausible"));
    }
}

#[test]
fn a_later_rank_still_counts_the_readings_of_the_cell_as_given() {
    let cell = twin_branching_solver::Cell::new([2.95, 2.95, 4.68], [90.0, 90.0, 120.0]).unwrap();
    let mut as_given = cell.correspondences(3.28).unwrap();
    as_given.retain(|reading| !reading.is_from_wider_search);
    assert!(as_given.len() > 3);
    for (index, reading) in as_given.iter().enumerate().skip(1) {
        let settings = opened(&format!("{TITANIUM}&correspondence={}", index + 1));
        assert_eq!(settings.stretch(), Ok(reading.stretch));
    }
}

#[test]
fn a_noisy_cell_is_rounded_with_a_note_and_a_way_back() {
    let mut settings = opened(
        "lattice=cell&a0=3.015&a=2.889&b=4.12&c=4.622&cellAlpha=90.003&cellBeta=96.8&cellGamma=89.998",
    );
    let (text, links, caption) = said(&settings);
    assert!(text.contains("The cell was rounded") && caption.starts_with("12 variants"), "{text}");
    assert_eq!(link::apply(&links[0], &mut settings), [""; 0]);
    assert_eq!(settings.crystallography().unwrap().variants.len(), 24);
}

#[test]
fn a_warning_names_the_likely_cause() {
    let niti = "lattice=cell&a=2.889&b=4.12&c=4.622&cellBeta=96.8";
    let cases = [
        (niti.into(), "a₀ is still CuAlNi’s"),
        (format!("{niti}&a0=0.3015"), "Is a₀ in nm? More likely a₀ is 3.015 Å"),
        (format!("{niti}&a0=6.03"), "Is a₀ the ordered cube’s"),
        (format!("{niti}&a0=301.5"), "a unit or a decimal point"),
        ("lattice=cell&a0=4.118897&a=3.865&b=3.865&c=6.596".into(), "edge of a primitive cell"),
        ("lattice=tetragonal&a0=3.28&a=2.95&c=4.68".into(), "For a hexagonal or a primitive cell"),
        ("lattice=cell&a0=3.015&a=11.24&b=11.24&c=5.08&cellGamma=120".into(), "a precipitate’s"),
        ("lattice=tensor&U11=0.6".into(), "not a strain"),
    ];
    for (fragment, cause) in cases {
        let (text, ..) = said(&opened(&fragment));
        assert!(text.contains(cause), "{fragment}: {text}");
    }
}

fn ni2mnga() -> Settings {
    let mut settings = opened("lattice=tetragonal");
    for (param, text) in [(Param::A0, "5.825"), (Param::A, "5.92"), (Param::C, "5.566")] {
        settings.enter(param, text).unwrap();
    }
    assert!(settings.uses_cell());
    settings
}

fn assumption(settings: &Settings, param: Param) -> Option<Assumption> {
    settings.assumptions(settings.uses_cell()).of(param)
}

#[test]
fn friction_from_cualnis_twinning_test_stays_flagged_until_both_numbers_are_the_users() {
    let mut settings = ni2mnga();
    let inherited = Some(Assumption::Inherited(Alloy::CuAlNi));
    for (param, text, expected) in [
        (Param::TwinningStress, "25", inherited),
        (Param::TwinningStress, "1", inherited),
        (Param::TwinningStrain, "0.06", None),
    ] {
        settings.enter(param, text).unwrap();
        assert!(assumption(&settings, Param::Threshold).is_some());
        press("σε", &mut settings);
        assert_eq!(assumption(&settings, Param::Threshold), expected, "{text}");
    }
}

#[test]
fn a_soft_modulus_is_accepted_and_what_had_to_follow_it_is_flagged() {
    let mut settings = ni2mnga();
    press("σε", &mut settings);
    let before = settings.case.physical_values();
    settings.enter(Param::ShearModulus, "5 GPa").unwrap();
    let after = settings.case.physical_values();
    let ratios = [0, 1, 2].map(|i| crate::format::rounded(before[i] / after[i], 6));
    assert_eq!((settings.case.get(Param::ShearModulus), ratios), (5e9, [1.0, 14.0, 14.0]));
    let (text, ..) = said(&settings);
    assert!(text.contains("Estimated, and not measured: Γ and r̂."), "{text}");

    // The flag follows the value through a link and another interface, and ends when one is typed.
    for words in ["from the paper’s", "scaled with μ"] {
        press(words, &mut settings);
        settings = opened(&link::write(&settings));
        settings.enter(Param::C, "5.56").unwrap();
        assert_eq!(assumption(&settings, Param::MisfitEnergy), Some(Assumption::Estimated));
    }
    assert!((settings.case.physical_values()[1] / (3e6 / 14.0) - 1.0).abs() < 1e-6);
    settings.enter(Param::MisfitEnergy, "0.3 MJ/m3").unwrap();
    assert_eq!(assumption(&settings, Param::MisfitEnergy), None);
    // The user's own value is never changed for them.
    assert!(settings.enter(Param::ShearModulus, "0.5 GPa").unwrap_err().contains("Γ = "));
}
