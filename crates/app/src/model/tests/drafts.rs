//! A lecturer's own lecture: typed work is never lost.

use super::{
    Tab, assert_has,
    lecturing::FILE,
    tab::{SITE, Stores},
};
use crate::{
    model::{File, FocusKind, Message},
    state::Action,
};
use std::collections::BTreeSet;

const THREE: &str = "## One\n\nFirst.\n\n## Two\n\n## Three\n";

fn titles(tab: &mut Tab) -> Vec<String> {
    tab.send(Message::Act(Action::EditLecture));
    tab.all("#draft [data-edit=title]").into_iter().map(|field| field.value).collect()
}

fn editing(source: &str) -> Tab {
    let mut tab = Tab::open("");
    tab.drop_files(&[("talk.md", source)]);
    tab.act(Action::EditLecture);
    tab
}

/// Adds to a box's text, and stays in the box.
fn type_on(tab: &mut Tab, selector: &str, text: &str) {
    let field = tab.find(selector);
    tab.put(&field, &format!("{}{text}", field.value));
}

#[test]
fn steps_are_added_edited_moved_and_deleted_with_undo_and_the_draft_survives_a_reload() {
    let mut tab = Tab::open("gamma=1e-4");
    tab.act(Action::AddStep);
    tab.set("#step-title-0", "Mine");
    tab.act(Action::Close);
    tab.click("[data-value=map]");
    tab.press(&["A"]);
    tab.act(Action::MoveUp(1));
    let both = titles(&mut tab);
    assert_eq!(both[1..], ["Mine"]);
    tab.act(Action::DeleteStep(0));
    assert_eq!(titles(&mut tab), ["Mine"]);
    tab.press_on(FocusKind::Button, "Ctrl+Z");
    type_on(&mut tab, "#step-body-1", "\n\nStill typing.");
    tab.reload();
    assert_eq!(titles(&mut tab), both);
    tab.act(Action::StartOwn(1));
    assert_eq!(tab.text("#lecture-text"), "2/2 Mine Still typing.");
    assert_eq!([tab.address(), &tab.shared()], ["v=1&gamma=1e-4&step=mine", "v=1&gamma=1e-4"]);
}

#[test]
fn the_lectures_title_can_be_changed_or_given_and_names_its_file() {
    for (source, first) in [(FILE, "Größe"), ("## Only\n", "Only")] {
        let mut tab = editing(source);
        tab.set("#lecture-name", "Week 3");
        tab.click("#save-lecture");
        assert_eq!(tab.downloads[0].0, "week-3.md");
        assert_has(&tab.saved(), &["<!--", &format!("-->\n\n# Week 3\n\n## {first}\n")]);
    }
}

#[test]
fn steps_added_in_two_tabs_both_stay_whether_or_not_the_tabs_have_heard_of_each_other() {
    let mut first = Tab::open("view=discrete");
    let mut second = first.beside();
    first.act(Action::AddStep);
    second.act(Action::AddStep);
    assert_eq!(second.all("#draft > li").len(), 2);
    first.send(Message::StorageChanged);
    assert_eq!(first.all("#draft > li").len(), 2);

    first.act(Action::MoveUp(1));
    type_on(&mut second, "#step-body-0", "\n\nTyped late.");
    second.reload();
    second.act(Action::EditLecture);
    assert_has(&second.value("#step-body-1"), &["view=discrete", "Typed late."]);
}

#[test]
fn a_dropped_file_that_is_refused_leaves_the_editor_and_its_text() {
    let mut tab = editing(THREE);
    type_on(&mut tab, "#step-body-0", " A paragraph.");
    let file = File { name: "notes.docx".into(), text: Err("It is not text.".into()) };
    tab.send(Message::Files { kind: None, files: vec![file] });
    assert_has(&tab.status, &["“notes.docx” could not be opened. It is not text."]);
    assert_eq!(tab.value("#editor[open] #step-body-0"), "First. A paragraph.");
}

#[test]
fn a_refused_edit_stays_in_its_box_and_costs_no_step() {
    let mut tab = editing(THREE);
    ["\n\n`", "``\ncode"].iter().for_each(|text| type_on(&mut tab, "#step-body-0", text));
    tab.act(Action::MoveDown(0));
    tab.reload();
    assert_eq!(titles(&mut tab), ["Two", "One", "Three"]);
    assert_has(&tab.text("#draft .caution"), &["Not in the lecture yet: an unclosed"]);
    type_on(&mut tab, "#step-body-1", "\n```");
    tab.click("#save-lecture");
    assert_has(&tab.saved(), &["## One\n\nFirst.\n\n```\ncode\n```\n\n## Three"]);
    assert_eq!(tab.text("#editor .caution"), "");
}

#[test]
fn refused_text_outlives_its_step_until_it_is_discarded() {
    let mut tab = editing(THREE);
    type_on(&mut tab, "#step-body-0", "\n\n```");
    tab.act(Action::DeleteStep(0));
    assert_eq!(tab.value("#draft-warnings textarea"), "First.\n\n```");
    tab.act(Action::DiscardTyped(0));
    tab.reload();
    assert_eq!((titles(&mut tab).len(), &*tab.text("#editor .caution")), (2, ""));
}

#[test]
fn a_draft_that_a_file_replaced_can_be_had_back_after_a_reload() {
    let mut tab = editing(FILE);
    tab.drop_files(&[("second.md", "## Other\n")]);
    tab.reload();
    assert_eq!(titles(&mut tab), ["Other"]);
    tab.click("#undo-edit");
    assert_eq!(titles(&mut tab), ["Größe", "Second"]);
}

#[test]
fn an_edited_draft_outlasts_any_number_of_files_which_themselves_do_not_pile_up() {
    let mut tab = editing(THREE);
    type_on(&mut tab, "#step-body-1", "Mine.");
    (0..3).for_each(|number| tab.drop_files(&[("other.md", &format!("## Other {number}\n"))]));
    tab.reload();
    tab.act(Action::EditLecture);
    assert_eq!(tab.text("#shelf span"), "“One”, 3 steps");
    tab.act(Action::OpenShelved(0));
    assert_eq!(tab.value("#step-body-1"), "Mine.");
    tab.act(Action::DeleteShelved(0));
    assert_eq!(tab.text("#shelf"), "");
}

#[test]
fn a_saved_pages_own_lecture_can_always_be_reached() {
    let mut tab = Tab::with(SITE, Stores::default(), FILE);
    ["## A\n", "## B\n"].iter().for_each(|source| tab.drop_files(&[("other.md", source)]));
    tab.reload();
    assert_eq!(titles(&mut tab), ["B"]);
    tab.act(Action::OpenCarried);
    assert_eq!(titles(&mut tab), ["Größe", "Second"]);
}

#[test]
fn with_a_full_storage_a_draft_is_replaced_only_after_a_warning() {
    let mut tab = editing(THREE);
    tab.stores.shared.is_full.set(true);
    tab.drop_files(&[("other.md", "## Other\n")]);
    assert_has(&tab.text("#editor[open] .caution"), &["no room for a backup of your draft"]);
    assert_eq!((titles(&mut tab).len(), &*tab.status), (3, ""));
    tab.act(Action::ReplaceAnyway);
    assert_eq!(titles(&mut tab), ["Other"]);
}

#[test]
fn with_a_full_storage_typing_outlasts_a_reload_and_leaving_is_questioned() {
    let mut tab = editing(THREE);
    tab.stores.shared.is_full.set(true);
    type_on(&mut tab, "#step-body-0", " And a good deal more than there is room for.");
    assert_has(&tab.status, &["would not keep the draft"]);
    tab.send(Message::Leaving);
    assert!(tab.prevented_default());
    tab.reload();
    tab.act(Action::EditLecture);
    assert_has(&tab.value("#step-body-0"), &["room for."]);

    tab.stores.shared.is_full.set(false);
    type_on(&mut tab, "#step-body-0", " Now there is.");
    tab.send(Message::Leaving);
    assert!(!tab.prevented_default());
    assert_has(&tab.beside().model.library.own.lecture.source, &["room for. Now there is."]);
}

/// The words of the form `w12w` that a tab's editor holds, or offers among its earlier drafts.
fn words_in_reach(tab: &Tab) -> impl Iterator<Item = usize> {
    let shelf: String = tab.model.keeper.shelf.iter().map(|lecture| &*lecture.source).collect();
    let text = tab.model.editor_markup() + &shelf;
    text.split('w').filter_map(|word| word.parse().ok()).collect::<Vec<_>>().into_iter()
}

#[test]
fn random_moves_in_two_tabs_lose_no_typed_word() {
    for seed in 0..(super::random::moves() / 200) as u64 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let first = Tab::open("view=laws");
        let (mut tabs, mut typed) = ([first.beside(), first], BTreeSet::new());
        for word in 0..150 {
            let tab = &mut tabs[rng.usize(..2)];
            if tab.model.dialog.is_none() {
                tab.send(Message::Act(Action::EditLecture));
            }
            let pick = |tab: &Tab, selector, rng: &mut fastrand::Rng| rng.choice(tab.all(selector));
            let mut is_deliberate = false;
            match rng.u8(..16) {
                0..6 => {
                    let Some(field) = pick(tab, "[data-edit]", &mut rng) else { continue };
                    let marks = ["", "", "", "\n\n```\n", "\n\n<!-- ", "\n\n## ", "\n\n> "];
                    let mark = rng.choice(marks).filter(|_| field.name == "textarea").unwrap_or("");
                    tab.put(&field, &format!("{}{mark} w{word}w", field.value));
                    typed.insert(word);
                }
                6..9 => {
                    let harmless = "#editor :is([data-action=add-step], [data-action^=move], [data-action=retake], [data-action=open-shelved], [data-action=keep-draft], [data-action=close])";
                    tab.click_on(&pick(tab, harmless, &mut rng).unwrap());
                }
                9 => {
                    let removing = "#editor :is([data-action^=delete], [data-action$=do-edit], [data-action=discard-typed], [data-action=replace-anyway])";
                    tab.click_on(&pick(tab, removing, &mut rng).unwrap());
                    is_deliberate = true;
                }
                10 => tab.drop_files(&[(
                    "a.md",
                    rng.choice([THREE, "## Other\n", "no steps"]).unwrap(),
                )]),
                11 => tab.reload(),
                12 => tab.stores.shared.is_full.set(rng.u8(..3) == 0),
                13 => tab.send(Message::LeaveEditorField),
                _ => tab.send(Message::StorageChanged),
            }
            // A tab that lags behind would hide a loss, so only one with unsaved work counts.
            let fresh = tabs[0].beside();
            tabs.iter_mut().for_each(|tab| tab.model.keeper.read_shelf());
            let unsaved = tabs.iter().filter(|tab| tab.model.keeper.is_unsaved);
            let kept: BTreeSet<_> = unsaved.chain([&fresh]).flat_map(words_in_reach).collect();
            let lost: Vec<_> = typed.difference(&kept).collect();
            assert!(is_deliberate || lost.is_empty(), "seed {seed}, move {word}: {lost:?} is lost");
            typed.retain(|word| kept.contains(word));
        }
    }
}
