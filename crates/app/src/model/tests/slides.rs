//! Pictures, notes, previews and handouts.

use super::{
    Tab, assert_has,
    tab::{SITE, Stores},
};
use crate::{
    lecture::Picture,
    model::{Effect, File, KeyPress, Message, PictureFile, Target},
    state::Action,
};
use percent_encoding::percent_decode_str;

const TALK: &str = "# Talk\n\n## Ask\n\nWhy?\n\n[figure](#view=costs&h=0.2)\n\n> So.\n>\n> [figure](#h=0.05)\n\nNote: Secret\n\n## Derive\n\n$$a$$\n";

fn giving(text: &str) -> Tab {
    let mut tab = Tab::open("");
    tab.drop_files(&[("talk.md", text)]);
    tab
}

fn png(name: &str, size: usize) -> PictureFile {
    let bytes = [b"\x89PNG", name.as_bytes(), &vec![0; size]].concat();
    (name.into(), Picture::of_file(name, &bytes).unwrap())
}

fn drop_pictures(tab: &mut Tab, pictures: &[&PictureFile], target: Option<Target>) {
    let pictures = pictures.iter().map(|file| (*file).clone()).collect();
    tab.send(Message::Pictures { pictures, files: Vec::new(), target });
}

fn stored(tab: &Tab) -> Vec<&str> {
    let names = tab.effects.iter().filter_map(|effect| match effect {
        Effect::KeepPicture { picture, should_store: true } => Some(&*picture.name),
        _ => None,
    });
    names.collect()
}

fn carried(page: &str) -> String {
    let content = page.split_once(r#"name="lecture" content=""#).unwrap().1.split('"').next();
    percent_decode_str(content.unwrap()).decode_utf8().unwrap().into()
}

#[test]
fn a_picture_goes_in_at_the_caret_or_else_before_the_answer_and_loses_no_typing() {
    let (mut tab, first, second) = (giving(TALK), png("first.png", 0), png("second.png", 0));
    tab.act(Action::EditLecture);
    tab.put(&tab.find("#step-body-1"), "𝛾 typed");
    drop_pictures(&mut tab, &[&first, &second], Some(Target { step: 1, caret: Some(3) }));
    let (a, b) = (&first.1.name, &second.1.name);
    assert_eq!(tab.value("#step-body-1"), format!("𝛾\n\n![first]({a})\n\n![second]({b})\n\ntyped"));
    assert_eq!(stored(&tab).len(), 2);
    drop_pictures(&mut tab, &[&first], Some(Target { step: 0, caret: None }));
    assert_has(&tab.value("#step-body-0"), &["h=0.2)\n\n![first]", "> So."]);
    assert_eq!(tab.all("#lecture .featured img").len(), 1);
}

#[test]
fn a_picture_comes_back_from_the_store_and_travels_in_every_file() {
    let (mut tab, file) = (giving(TALK), png("twins.png", 99));
    let Picture { name, address } = file.1.clone();
    drop_pictures(&mut tab, &[&file], None);
    assert!(tab.stores.shared.items.borrow().values().all(|text| !text.contains("base64")));
    tab.effects.clear();
    tab.reload();
    assert!(
        tab.effects
            .iter()
            .any(|x| matches!(x, Effect::FetchPictures(names) if *names == [name.clone()]))
    );
    tab.send(Message::StoredPicture { name, address: address.to_string() });
    assert_eq!((tab.all("#lecture img").len(), stored(&tab)), (1, vec![]));

    tab.act(Action::EditLecture);
    tab.act(Action::SaveLecture);
    assert_eq!(giving(&tab.saved()).all("#lecture img").len(), 1);
    tab.act(Action::SaveCopy);
    let mut copy = Tab::with(SITE, Stores::default(), &carried(&tab.saved()));
    assert_eq!((copy.all("#lecture img").len(), stored(&copy)), (1, vec![]));
    copy.act(Action::EditLecture);
    assert!(copy.all("[data-action=open-carried]").is_empty());
    tab.act(Action::OwnHandout);
    assert_eq!(tab.all("#handout img").len(), 1);
}

#[test]
fn a_file_finds_its_pictures_among_those_that_come_with_it_or_later() {
    let text = "## A\n![](figures/My%20twins.png)\n\n<img src=\"b.png\">\n\n![](https://example.org/c.png)\n\n## B\n![](b.png)";
    let mut tab = Tab::open("");
    let files = vec![File { name: "talk.md".into(), text: Ok(text.into()) }];
    tab.send(Message::Pictures {
        pictures: vec![png("my twins.png", 0), png("d.png", 0)],
        files,
        target: None,
    });
    assert_has(
        &tab.text("#alert"),
        &["missing: “b.png”.", "not fetched: “c.png”.", "“d.png” was not used"],
    );
    assert_eq!(tab.all("#lecture img").len(), 1);
    drop_pictures(&mut tab, &[&png("b.png", 0)], None);
    assert_eq!(tab.all("#lecture img").len(), 2);
    assert!(!tab.text("#alert").contains("missing"));
}

#[test]
fn a_picture_that_cannot_be_kept_is_refused_or_reported_at_once() {
    let mut tab = Tab::open("");
    drop_pictures(&mut tab, &[&png("a.png", 0)], None);
    assert_has(&tab.text("#alert"), &["“a.png”", "drop it on a step"]);

    let mut tab = giving(TALK);
    let address = "A".repeat(20_000_000).into();
    drop_pictures(
        &mut tab,
        &[&("large.png".into(), Picture { name: "large-0.png".into(), address })],
        None,
    );
    assert_has(&tab.text("#alert"), &["“large.png”", "the limit is 20 MB"]);
    assert!(tab.all("#lecture img").is_empty());

    let small = png("small.png", 0);
    drop_pictures(&mut tab, &[&small], None);
    tab.send(Message::PictureUnsaved(small.1.name));
    assert_has(&tab.status, &["save it as a file"]);
    tab.send(Message::Leaving);
    assert!(tab.prevented_default());
}

#[test]
fn the_box_does_not_fill_with_a_pictures_data() {
    let mut tab = giving(TALK);
    tab.act(Action::EditLecture);
    tab.put(&tab.find("#step-body-1"), &format!("![a]({})", png("a.png", 999).1.address));
    assert!(tab.value("#step-body-1").len() < 40);
    assert_eq!((tab.all("#preview .featured img").len(), stored(&tab).len()), (1, 1));
}

#[test]
fn notes_leave_only_when_they_are_asked_for() {
    let mut tab = giving(TALK);
    tab.press(&["PageDown"]);
    assert!(!tab.text("body").contains("Secret"));
    for (copy, handout, has_notes) in [
        (Action::SaveCopyWithNotes, Action::HandoutWithNotes, true),
        (Action::SaveCopy, Action::OwnHandout, false),
    ] {
        tab.act(Action::EditLecture);
        tab.act(copy);
        assert_eq!(carried(&tab.saved()).contains("Secret"), has_notes);
        tab.act(handout);
        assert_eq!(tab.text("#handout").contains("Secret"), has_notes);
    }
}

#[test]
fn the_speakers_window_follows_each_click() {
    let mut tab = giving(TALK);
    for (key, expected) in [
        ("N", &["1/2", "Secret", "Next click, 1 of 1", "So.", "The figure changes"][..]),
        ("PageDown", &["Secret", "Next step", "Derive", "<math"]),
        ("PageDown", &["2/2", "no notes", "the end"]),
        ("L", &["No slide"]),
    ] {
        tab.press(&[key]);
        let shown = tab.effects.iter().rev().find_map(|effect| match effect {
            Effect::ShowNotes(markup) => Some(markup),
            _ => None,
        });
        assert_has(shown.unwrap(), expected);
    }
}

#[test]
fn the_clicker_scrolls_through_hidden_words_before_it_moves_on() {
    let mut tab = giving(TALK);
    for (hidden_words, answers) in [([false, true], 0), ([true, false], 1)] {
        tab.send(Message::Key(KeyPress {
            key: "PageDown".into(),
            hidden_words,
            ..KeyPress::default()
        }));
        let scrolls =
            tab.effects.iter().any(|x| matches!(x, Effect::ScrollWords { is_forward: true }));
        assert_eq!((scrolls, tab.all("#lecture .answer").len()), (answers == 0, answers));
    }
}

#[test]
fn the_preview_follows_each_keystroke() {
    let mut tab = giving(TALK);
    tab.act(Action::EditLecture);
    let figure = |tab: &Tab| {
        tab.all("#preview .drawing img")
            .pop()
            .and_then(|x| crate::model::Control::attribute(&x, "src"))
    };
    let before = figure(&tab).unwrap();
    tab.put(&tab.find("#step-body-0"), "New $\\gama$\n\n[figure](#view=costs&h=0.3)\n\nNote: Mine");
    assert_has(&tab.text("#preview"), &["Ask", "New $\\gama$", "Mine"]);
    assert_has(&tab.text("#draft li:first-child .caution"), &["unknown command"]);
    assert_ne!(figure(&tab).unwrap(), before);
    tab.send(Message::LeaveEditorField);
    tab.send(Message::EnterStep(1));
    assert_eq!((tab.all("#preview .whole math").len(), figure(&tab)), (1, None));
}

#[test]
fn a_handout_has_the_figure_of_each_click_and_names_the_paper() {
    let mut tab = giving(&format!("Private.\n\n{TALK}\n## Warned\n[figure](#gamma=0.5&r=0)"));
    tab.act(Action::Handout);
    let figures =
        |step: usize| tab.all(&format!("#handout section:nth-of-type({step}) figure svg")).len();
    assert_eq!([1, 2, 3].map(figures), [2, 0, 1]);
    let text = tab.text("#handout");
    assert_has(&text, &["Stupkiewicz", "Why?", "So."]);
    assert!(!text.contains("Private") && !text.contains("Caution"));
    assert_ne!(Tab::open("gamma=0.5&r=0").text("#warning"), "");
}
