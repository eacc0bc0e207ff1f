//! Going through a lecture, and in and out of it.

use super::{Tab, assert_has};
use crate::state::{Action, Choice, LectureId, Param, View};

pub const FILE: &str = "# Café talk\n\n## Größe\n\nFirst *words*.\n\n[figure](#gamma=1e-4&L=0.5)\n\n## Second\n\nWhy?\n\n[figure](https://example.org/twins/#v=1&view=scaling)\n\n> Because.\n";

fn words(tab: &Tab) -> String {
    tab.text("#lecture-text").trim().into()
}

fn words_on_show(tab: &Tab) -> String {
    tab.text("#lecture-text .answer")
}

#[test]
fn each_step_is_a_slide_with_few_controls_a_name_to_link_to_and_its_answer_a_click_later() {
    let mut tab = Tab::open("");
    tab.click("#start-lecture");
    let steps = tab.model.library.lecture(LectureId::Main).steps.clone();
    for (index, step) in steps.iter().enumerate() {
        assert!(words(&tab).starts_with(&format!("{}/{} ", index + 1, steps.len())));
        assert_eq!(tab.shared(), format!("v=1&step={}", step.name));
        // The crystal is both cooled and bent by hand.
        let most_sliders = if step.name == "memory" { 2 } else { 1 };
        assert!(tab.all("[data-param]").len() <= most_sliders, "{}", step.name);
        assert_eq!(tab.text("#alert, #warning, #readouts"), "||", "{}", step.name);
        for _ in &step.answers {
            let before = (words_on_show(&tab), tab.model.settings().case.clone());
            tab.press(&["PageDown"]);
            assert_ne!((words_on_show(&tab), tab.model.settings().case.clone()), before);
        }
        tab.press(&["PageDown"]);
    }
    assert_has(&tab.status, &["last step"]);
}

#[test]
fn one_can_drop_into_the_full_page_with_the_steps_values_and_go_back() {
    let mut tab = Tab::open("step=pinning");
    let (slide, now) = (tab.model.settings().clone(), tab.now());
    tab.act(Action::FullPage);
    assert_eq!((tab.now(), &*tab.text("#lecture"), tab.all(".panel").len()), (now, "", 3));
    tab.set("#field-gamma", "1e-2");
    tab.click("#resume");
    assert_eq!((tab.model.settings(), tab.now()), (&slide, now));
}

#[test]
fn ending_the_lecture_brings_the_settings_back_and_it_resumes_where_it_was_left() {
    let mut tab = Tab::open("gamma=2e-4&mu=3e10&history=0.01,1&L=0.6&plot=force");
    let own = tab.shared();
    tab.click("#start-lecture");
    tab.set("#steps", "6");
    tab.click("#end-lecture");
    assert_eq!(tab.shared(), own);
    tab.set("#field-gamma", "1e-2");
    tab.press(&["PageDown"]);
    assert!(words(&tab).starts_with("7/"));
    tab.click("[data-value=alloy]");
    assert_eq!((tab.get(Param::BoundaryEnergy), &*tab.value("#alloy-mu")), (1e-2, "30"));
}

#[test]
fn the_users_own_settings_outlast_a_reload_during_the_lecture() {
    let mut tab = Tab::open("view=fit&gamma=2e-5&mu=25GPa&data=1:0.3,2:0.4,5:0.6,9:0.7");
    let own = tab.shared();
    tab.press(&["L", "PageDown"]);
    tab.reload();
    tab.click("#end-lecture");
    assert_eq!(tab.shared(), own);
}

#[test]
fn a_file_opens_from_every_view_and_starts() {
    let mut tab = Tab::open("");
    for (view, _) in View::default().options() {
        tab.visit(&format!("view={view}"));
        tab.drop_files(&[("talk.md", FILE)]);
        assert_eq!(
            [words(&tab), tab.shared(), tab.text("#alert")],
            ["1/2 Größe First words.", "v=1&gamma=1e-4&L=0.5", ""],
            "{view}"
        );
    }
    tab.press(&["PageDown"]);
    assert!(words(&tab).starts_with("2/2 Second Why?"));
    assert_eq!(tab.model.settings().options.view, View::Scaling);
    tab.press(&["PageDown"]);
    assert_eq!(tab.text("#lecture-text .answer"), "Because.");
}

#[test]
fn a_bad_step_is_named_and_the_rest_open_while_a_bad_file_changes_nothing() {
    let mut tab = Tab::open("");
    tab.drop_files(&[("talk.md", &FILE.replace("view=scaling", "gamma=7"))]);
    assert_has(&tab.text("#alert"), &["step 2, “Second” (line 9): gamma: “7” is not from"]);
    for (text, cause) in [
        ("no heading".to_owned(), "no steps"),
        ("## a\n".repeat(crate::lecture::MOST_STEPS + 1), "steps, which is the limit"),
        ("a".repeat(crate::lecture::MOST_BYTES + 1), "the limit is"),
        ("<!-- twin-branching lecture 9 -->\n## a".into(), "version “9”"),
    ] {
        tab.drop_files(&[("bad.md", &text)]);
        assert_has(
            &tab.text("#alert"),
            &["“bad.md” could not be opened", cause, "Nothing has changed."],
        );
        assert!(words(&tab).starts_with("1/2 Größe"));
    }
}

#[test]
fn of_two_lectures_dropped_together_the_second_is_named() {
    let mut tab = Tab::open("");
    tab.drop_files(&[("talk.md", FILE), ("other.md", "## Other\n")]);
    assert!(words(&tab).starts_with("1/2 Größe"));
    assert_has(&tab.text("#alert"), &["“other.md” could not be opened"]);
}

#[test]
fn the_editors_link_stays_unseen_when_words_follow_on_the_next_line() {
    let mut tab = Tab::open("");
    tab.drop_files(&[(
        "a.md",
        "## A\n[figure](#L=0.5)\nMy words.\n\n## B\nSee the [figure](#L=0.4)\n",
    )]);
    assert_eq!(tab.text("#lecture .words").trim(), "My words.");
    tab.press(&["PageDown"]);
    assert_eq!(tab.text("#lecture .words"), "See the figure");
}
