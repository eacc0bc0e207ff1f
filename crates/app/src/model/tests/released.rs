//! Links, lecture files and drafts open as they did in each release. tests/released/ has the answers.

use super::{
    Tab,
    tab::{SITE, Stores},
};
use crate::{
    state::{Action, Choice, Param, View},
    views::FitData,
};
use serde_json::{Map, Value, json};

const RELEASES: [&str; 2] = [
    include_str!("../../../../../tests/released/62e280b.jsonl"),
    include_str!("../../../../../tests/released/0ec2f2d.jsonl"),
];
/// The solver may choose other steps, within its tolerance.
const TOLERANCE: f64 = 2e-4;

fn records(release: &str, key: &str) -> Vec<Value> {
    let all = release.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    all.filter(|record| record.get(key).is_some()).collect()
}

fn text<'a>(record: &'a Value, key: &str) -> &'a str {
    record[key].as_str().unwrap()
}

/// An object may have gained keys.
fn assert_holds(now: &Value, then: &Value, path: &str) {
    match (now, then) {
        (Value::Number(now), Value::Number(then)) => {
            let [now, then] = [now, then].map(|number| number.as_f64().unwrap());
            assert!(
                (now - then).abs() <= TOLERANCE * then.abs() + 1e-12,
                "{path}: {now}, not {then}"
            );
        }
        (Value::Array(now), Value::Array(then)) if now.len() == then.len() => {
            now.iter().zip(then).for_each(|(now, then)| assert_holds(now, then, path));
        }
        (Value::Object(_), Value::Object(then)) => {
            then.iter()
                .for_each(|(key, then)| assert_holds(&now[key], then, &format!("{path}.{key}")));
        }
        _ => assert_eq!(now, then, "{path}"),
    }
}

/// What the API's `state()` is made from.
fn state(tab: &Tab) -> Value {
    let (settings, now) = (tab.model.settings(), tab.now());
    let has_data = settings.options.view == View::Fit || settings.measurements.is_some();
    let fit = has_data.then(|| FitData::of(settings).fit().ok()).flatten().map(|fit| {
        json!({
            "materialLength": fit.material_length, "gamma": fit.gamma, "Gamma": fit.big_gamma,
            "length": fit.length, "rms": fit.rms,
            "intervals": {
                "materialLength": fit.material_length_interval, "Gamma": fit.big_gamma_interval,
                "length": fit.length_interval,
            },
        })
    });
    let [gamma, big_gamma, r] = Param::SCALED.map(|param| tab.get(param));
    json!({
        "gamma": gamma, "Gamma": big_gamma, "r": r, "history": tab.lengths(), "L": now.length,
        "view": settings.options.view.key(), "playing": tab.model.is_playing(), "fit": fit,
        "h0": now.h0, "hL": now.h_l, "N": now.generations(), "front": now.front, "force": now.force,
        "elastic": now.energy.elastic, "interfacial": now.energy.interfacial,
        "microstrain": now.energy.microstrain, "total": now.energy.total(), "dissipated": now.dissipated,
    })
}

fn keys(fragment: &str) -> Map<String, Value> {
    let pairs = fragment.split('&').filter_map(|pair| pair.split_once('='));
    pairs.map(|(key, value)| (key.into(), value.into())).collect()
}

/// The first release wrote every key, so its plain link has the defaults.
fn with_defaults(fragment: &str) -> Value {
    let mut all = keys(text(&records(RELEASES[0], "link")[0], "shared"));
    let ghosts: Vec<_> =
        all.iter().map(|(key, value)| (format!("ghost.{key}"), value.clone())).collect();
    all.extend(ghosts.into_iter().filter(|_| fragment.contains("ghost=on")));
    all.extend(keys(fragment));
    all.into()
}

fn assert_opens(fragment: &str, then: &Value) -> Tab {
    let tab = Tab::open(fragment);
    let (shared, words) = (text(then, "shared"), text(then, "lecture"));
    let mut expected = then["state"].clone();
    let mut expected_keys = keys(shared);
    if expected["view"] == "model" {
        // Its read-outs were wrong: they gave equilibrium, beside the curve with friction.
        let is_same_case =
            |other: &Value| other["link"] == text(then, "link").replace("model", "cycle");
        expected =
            records(RELEASES[1], "link").into_iter().find(is_same_case).unwrap()["state"].take();
        expected["view"] = "model".into();
    }
    if expected_keys.contains_key("step") {
        // A step keeps its name and its numbers, while its words and figure may be corrected.
        let kept = ["gamma", "Gamma", "r", "history"];
        expected.as_object_mut().unwrap().retain(|key, _| kept.contains(&key.as_str()));
        expected_keys.retain(|key, _| ["step", "answer"].contains(&key.as_str()));
    } else {
        let now = tab.text("#lecture-text");
        let start = |words: &str| words.split(' ').take(2).collect::<Vec<_>>().join(" ");
        assert_eq!(start(&now), start(words), "{fragment}");
    }
    assert_holds(&state(&tab), &expected, fragment);
    assert_holds(&with_defaults(&tab.shared()), &expected_keys.into(), fragment);
    if let Some(fits) = then["fits"].as_str() {
        assert!(tab.text("#caption").contains(fits), "{fragment}");
    } else if expected["view"] == "alloy" {
        assert!(!tab.text("#caption").contains(" interfaces"), "{fragment}");
    }
    tab
}

#[test]
fn typed_links_open_as_they_did() {
    for then in RELEASES.iter().flat_map(|release| records(release, "link")) {
        let tab = assert_opens(text(&then, "link"), &then);
        assert_eq!(!tab.text("#alert").is_empty(), then["hasAlert"], "{}", then["link"]);
    }
}

#[test]
fn shared_links_open_whole() {
    for then in RELEASES.iter().flat_map(|release| records(release, "link")) {
        assert_eq!(assert_opens(text(&then, "shared"), &then).text("#alert"), "");
    }
}

#[test]
fn a_saved_lecture_and_a_stored_draft_show_the_same_words_and_settings() {
    let then = &records(RELEASES[1], "file")[0];
    let mut from_file = Tab::open("");
    from_file.drop_files(&[("talk.md", text(then, "file"))]);
    let stores = Stores::default();
    let items = then["storage"].as_object().unwrap().iter();
    stores
        .shared
        .items
        .replace(items.map(|(key, text)| (key.clone(), text.as_str().unwrap().into())).collect());
    let mut from_draft = Tab::with(SITE, stores.clone(), "");
    from_draft.act(Action::StartOwn(0));
    let carrying = Tab::with(SITE, Stores::default(), text(then, "file"));

    let visible = |tab: &Tab| tab.text("#lecture-text").replace(char::is_whitespace, "");
    for mut tab in [from_file, from_draft, carrying] {
        for click in then["clicks"].as_array().unwrap() {
            let (address, words) = (text(click, "address"), text(click, "words").replace(' ', ""));
            assert_eq!(visible(&tab), words);
            let linked = Tab::with(&format!("{SITE}#{address}"), stores.clone(), "");
            assert_eq!((visible(&linked), linked.model.settings()), (words, tab.model.settings()));
            assert_holds(&keys(tab.address()).into(), &keys(address).into(), address);
            tab.press(&["PageDown"]);
        }
    }
    let mut tab = Tab::with(SITE, stores, "");
    tab.act(Action::EditLecture);
    tab.click("#undo-edit");
    assert_eq!(tab.value("#step-title-0"), "An earlier draft");
}
