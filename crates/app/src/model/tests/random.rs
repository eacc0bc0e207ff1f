//! Seeded random use of whatever is on the page. `MOVES` and `SEED` pick a longer or another run.

use super::Tab;
use crate::{
    draw,
    export::svg,
    model::{Contact, Control, Message, PointerEvent},
    state::{Action, Choice, View},
};
use fastrand::Rng;
use std::collections::BTreeSet;

const KEYS: &str = "K,S,R,G,U,E,T,L,F,A,+,-,?,1,2,3,4,5,6, ,Escape,PageDown,PageUp,ArrowLeft,ArrowRight,Ctrl+Z,Ctrl+Y";
const TEXTS: [&str; 12] =
    ["0", "1", "1e-8", "0,5", "-1", "1e999", "5 mm", "abc", "0.999", "10", "0.01", "3 MPa"];
/// Animations and handouts take long, and have tests of their own.
const BUTTONS: &str = ":is([data-action], [data-link], [data-value], [type=checkbox]):not([data-action=save-gif], [data-action$=handout])";

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

pub fn moves() -> usize {
    setting("MOVES", 2000)
}

fn drag_on_canvas(tab: &mut Tab, rng: &mut Rng) {
    let Some(panel) = rng.choice(tab.model.shown().unwrap().visible()) else { return };
    let is_touch = rng.bool();
    let mut contact = || Contact {
        is_touch,
        is_primary: true,
        is_main_button: true,
        panel: Some(panel),
        at: [700.0 * rng.f64() - 50.0, 400.0 * rng.f64() - 50.0],
        ..Contact::default()
    };
    use PointerEvent::*;
    for event in [Down(contact()), Move(contact()), Up(0), Click(contact())] {
        tab.send(Message::Pointer(event));
    }
}

fn make_move(tab: &mut Tab, rng: &mut Rng) {
    let has_dialog = tab.model.dialog.is_some();
    let within = if has_dialog { "dialog[open]" } else { "main" };
    let pick = |selector: String, rng: &mut Rng| {
        rng.choice(tab.all(&selector)).filter(|control| control.attribute("disabled").is_none())
    };
    match rng.u8(..16) {
        0..4 if has_dialog => tab.send(Message::DialogClosed),
        0..2 => tab.click_on(&pick(format!("header {BUTTONS}"), rng).unwrap()),
        2..4 => tab.click_on(&pick("nav :is([data-value], [data-figure])".into(), rng).unwrap()),
        4..7 => pick(format!("{within} {BUTTONS}"), rng)
            .into_iter()
            .for_each(|button| tab.click_on(&button)),
        7..9 => {
            let Some(slider) = pick(format!("{within} [data-param]"), rng) else { return };
            let [low, high] =
                ["min", "max"].map(|end| slider.attribute(end).unwrap().parse::<f64>().unwrap());
            let share = (1.4 * rng.f64() - 0.2).clamp(0.0, 1.0);
            tab.set_on(&slider, &(low + share * (high - low)).to_string());
        }
        9 => {
            let Some(menu) = pick(format!("{within} select"), rng) else { return };
            tab.set_on(&menu, rng.choice(&menu.options).unwrap());
        }
        10 => {
            let Some(field) = pick(format!("{within} [data-field]"), rng) else { return };
            tab.set_on(&field, rng.choice(TEXTS).unwrap());
        }
        11 if !has_dialog => drag_on_canvas(tab, rng),
        12 => tab.go(if rng.u8(..3) == 0 { 1 } else { -1 }),
        _ => tab.press(&[rng.choice(KEYS.split(',').collect::<Vec<_>>()).unwrap()]),
    }
}

/// Tells whether it could be checked. In a lecture the numbers are the step's, and not the user's.
fn looking_around_edits_nothing(tab: &mut Tab, rng: &mut Rng) -> bool {
    let before = tab.model.settings().clone();
    // A figure gives its own values to a page that has none of the user's.
    let is_edited =
        ["&history=", "&Gamma=", "&mu=", "&a0="].iter().any(|key| tab.shared().contains(key));
    if before.lecture.is_some()
        || tab.model.dialog.is_some()
        || tab.model.is_playing()
        || !is_edited
    {
        return false;
    }
    match rng.u8(..3) {
        0 => {
            let dialogs = [
                Action::Help,
                Action::Export,
                Action::Glossary,
                Action::EditLecture,
                Action::Share,
            ];
            tab.send(Message::Act(rng.choice(dialogs).unwrap()));
            tab.send(Message::DialogClosed);
        }
        1 => tab.click_on(&rng.choice(tab.all("nav :is([data-value], [data-figure])")).unwrap()),
        _ => tab.reload(),
    }
    let after = tab.model.settings();
    assert_eq!(
        (&after.case, &after.ghost, &after.sketch, &after.measurements),
        (&before.case, &before.ghost, &before.sketch, &before.measurements)
    );
    true
}

fn assert_sound(tab: &Tab) {
    let (document, shown) = (tab.model.document(), tab.model.shown().unwrap());
    assert!(tab.model.is_playing() || shown.settings == *tab.model.settings());
    let mut texts: Vec<String> = document.regions.into_iter().map(|region| region.1).collect();
    texts.extend(document.slots.into_iter().chain(document.values).map(|part| part.1));
    for index in shown.visible() {
        let (panel, size) = tab.model.drawn(index).unwrap();
        let scene = draw::panel(panel, size, tab.model.style());
        // The first shape is the background.
        assert!(scene.shapes.len() > 1, "panel {index} is blank at #{}", tab.address());
        // A raster's base 64 can spell anything.
        let svg = svg::inline(&scene);
        texts.extend(svg.split('"').filter(|part| !part.starts_with("data:")).map(String::from));
        texts.push(panel.description());
    }
    for text in texts {
        let is_infinite = text.split(|c: char| !c.is_alphabetic()).any(|word| word == "inf");
        let is_faulty = is_infinite || text.contains("NaN") || text.contains("No result");
        assert!(!is_faulty, "#{} gives {text}", tab.address());
    }
}

fn run(half: usize) {
    let mut rng = Rng::with_seed((2 * setting("SEED", 1) + half) as u64);
    let (mut tab, mut visited, mut checks) = (Tab::open(""), BTreeSet::new(), 0);
    for _ in 0..moves() / 2 {
        make_move(&mut tab, &mut rng);
        if rng.u8(..12) == 0 {
            checks += usize::from(looking_around_edits_nothing(&mut tab, &mut rng));
        }
        assert_sound(&tab);
        visited.insert(tab.model.settings().options.view.key());
    }
    assert!(checks > 10, "{checks}");
    // Chance may have passed over a view.
    let missed = View::default().options().iter().filter(|view| !visited.contains(view.0));
    for (view, _) in missed {
        tab.send(Message::OpenView((*view).into()));
        for _ in 0..5 {
            assert_sound(&tab);
            make_move(&mut tab, &mut rng);
        }
    }
}

// Two tests, so that two cores share them.
#[test]
fn random_moves_leave_no_error_blank_plot_or_nan_and_only_edits_edit() {
    run(0);
}

#[test]
fn more_random_moves_do_the_same() {
    run(1);
}
