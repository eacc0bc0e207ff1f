//! What is assumed is named in everything that leaves the page.

use super::{Tab, assert_has};
use crate::{
    export::{footnotes, svg},
    model::{Effect, Message},
    state::Action,
};

const INHERITED: &str = "γ, Γ, r̂ and μ are CuAlNi’s, and only assumed for this alloy.";

/// Ni₂MnGa's cell, as it is typed.
fn own_alloy() -> Tab {
    let mut tab = Tab::open("view=alloy&lattice=tetragonal");
    for (key, text) in [("a0", "5.825"), ("a", "5.92"), ("c", "5.566")] {
        tab.set(&format!("#alloy-{key}"), text);
    }
    tab.click("[data-value=cycle]");
    tab
}

/// The last drawing that the browser was asked to turn into pixels.
fn last_drawing(tab: &Tab) -> String {
    let drawing = |effect: &Effect| match effect {
        Effect::DownloadPng { scene, .. } | Effect::Rasterise(scene) => Some(svg::inline(scene)),
        _ => None,
    };
    tab.effects.iter().rev().find_map(drawing).unwrap()
}

#[test]
fn every_kind_of_file_names_the_inherited_constants() {
    let mut tab = own_alloy();
    tab.act(Action::Export);
    for action in [Action::SaveSvg(0), Action::SaveSvg(3), Action::SaveCsv(1), Action::SaveHistory]
    {
        tab.act(action);
        assert_has(&tab.saved(), &[INHERITED]);
    }
    tab.act(Action::SavePng(2));
    assert_has(&last_drawing(&tab), &[INHERITED]);
    tab.effects.clear();
    tab.update(Message::Act(Action::SaveGif));
    tab.frame(100.0);
    assert_has(&last_drawing(&tab), &[INHERITED]);
}

#[test]
fn so_do_a_printout_and_a_handout() {
    let mut tab = own_alloy();
    tab.send(Message::BeforePrint);
    assert_has(&tab.text("#imprint"), &[INHERITED]);
    tab.send(Message::AfterPrint);
    tab.send(Message::Act(Action::AddStep));
    tab.send(Message::Act(Action::OwnHandout));
    assert_has(&tab.text("#handout svg"), &[INHERITED]);
}

#[test]
fn each_kind_of_assumption_has_its_sentence_and_the_papers_alloy_has_none() {
    let notes = |tab: &Tab| footnotes(tab.model.settings()).join(" ");
    for fragment in ["", "units=physical", "view=alloy", "view=tilt&lambda=0.55"] {
        assert_eq!(notes(&Tab::open(fragment)), "", "{fragment}");
    }
    let mut tab = Tab::open("view=alloy");
    tab.act(Action::LoadAlloy(2));
    assert_eq!(notes(&tab), "γ, Γ, r̂ and μ are assumed, with no source.");
    tab.click("[data-link^='Gamma=0.35']");
    tab.click("#sheet [data-link^='r=']");
    assert_has(&notes(&tab), &["γ and μ are assumed", "Γ is estimated", "r̂ is CuAlNi’s"]);

    let noisy = "lattice=cell&a0=3.015&a=2.889&b=4.12&c=4.622&cellAlpha=90.003&cellBeta=96.8";
    assert_has(&notes(&Tab::open(noisy)), &[INHERITED, "none of the cell’s interfaces", "rounded"]);
    assert_has(&notes(&Tab::open("a0=4&plot=force")), &["μ and Δs are CuAlNi’s", "implausible"]);
}
