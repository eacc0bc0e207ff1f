use crate::{
    page::{Block, Control, Warning},
    presenter::Presenter,
    state::{Param, Settings, link},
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
    (warnings.iter().map(|warning| warning.text()).collect(), links.collect(), caption)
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
    for words in ["inherited from CuAlNi: Γ, r̂.", "near atomic size", "Friction dominates"] {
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
