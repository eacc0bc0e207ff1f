mod decks;
mod formulas;
mod fuzzing;
mod migration;
mod pictures;
mod text;

use super::*;
use crate::html::lecture::slide;
use crate::state::{LectureId, LecturePosition, Param, Settings, link::Pairs};

const FILE: &str = "# Mine\n\nA note.\n\n## First *step*\n\nSome **bold** text.\n\n[figure](#gamma=1e-4&L=0.5)\n\n\
    ## Second {#two}\n\nWhy?\n\n> Because.\n>\n> [figure](#L=0.3)\n\n## Third\n\nhttps://example.org/page/#v=1&r=0\n";

fn library(text: &str) -> Library {
    let mut library = Library::default();
    library.own.edit(&Edit::Replace(text)).unwrap();
    library
}

fn read(text: &str) -> Lecture {
    Lecture::read(text).unwrap()
}

fn titles(lecture: &Lecture) -> Vec<&str> {
    lecture.steps.iter().map(|step| &*step.title).collect()
}

/// The markup of a step after its last click, less what every paragraph has.
fn markup(lecture: &Lecture, index: usize) -> String {
    let parts = lecture.steps[index].parts().enumerate();
    let html: String =
        parts.map(|(click, part)| slide::part(part, click, &lecture.pictures)).collect();
    html.replace(r#" dir="auto""#, "")
}

fn markup_of(body: &str) -> String {
    markup(&read(&format!("## Step\n\n{body}")), 0)
}

/// Every word that the class sees of it.
fn seen(lecture: &Lecture) -> String {
    let step = |step: &Step| {
        words(&step.heading) + &step.parts().map(|part| words(&part.text)).collect::<String>()
    };
    lecture.steps.iter().map(step).collect()
}

/// Each click's step, text, γ̄ and L.
fn clicks(library: &Library) -> Vec<(String, String, f64, f64)> {
    let places = std::iter::successors(Some(LecturePosition::at(LectureId::Own, 0)), |position| {
        library.after(*position)
    });
    let click = |position: LecturePosition| {
        let (step, case) = (library.step(position).unwrap(), library.open(position).settings.case);
        let part = step.parts().nth(library.clicks(position)).unwrap();
        (step.name.clone(), words(&part.text), case.get(Param::BoundaryEnergy), case.length())
    };
    places.map(click).collect()
}

/// A file of version 1. It must open like this in every release.
#[test]
fn headings_start_steps_links_set_the_page_and_quotes_wait() {
    let expected = [
        ("first-step", "Some bold text.", 1e-4, 0.5),
        ("two", "Why?", 1e-4, 0.5),
        ("two", "Because.", 1e-4, 0.3),
        ("third", "", 1e-3, 1.0),
    ];
    assert_eq!(
        clicks(&library(FILE)),
        expected.map(|(name, text, gamma, length)| (name.into(), text.into(), gamma, length))
    );
    assert_eq!(library(FILE).own.lecture.title, "Mine");
}

#[test]
fn it_opens_however_an_editor_saved_it() {
    let forms = [
        format!("\u{feff}{FILE}"),
        FILE.replace('\n', "\r\n"),
        FILE.replace('\n', "\r"),
        FILE.replace("## ", "##\u{a0}"),
        FILE.replace('&', "&amp;"),
        FILE.trim_end().into(),
        format!("---\ntitle: Mine\n---\n{FILE}"),
        library(FILE).own.file(),
    ];
    for form in forms {
        assert_eq!(clicks(&library(&form)), clicks(&library(FILE)), "{form}");
    }
}

#[test]
fn each_quote_or_pause_is_a_click() {
    let library = library(
        "## A\n[figure](#L=0.9)\n\n> B\n>\n> [figure](#gamma=1e-4)\n\n> C\n>\n> [figure](#L=0.3)\n\n. . .\n\nD\n\n## E",
    );
    let expected = [
        ("a", "", 1e-3, 0.9),
        ("a", "B", 1e-4, 0.9),
        ("a", "C", 1e-4, 0.3),
        ("a", "D", 1e-4, 0.3),
        ("e", "", 1e-4, 0.3),
    ];
    assert_eq!(
        clicks(&library),
        expected.map(|(name, text, gamma, length)| (name.into(), text.into(), gamma, length))
    );
    for (keys, expected) in
        [("", 0), ("&click=2", 2), ("&click=9", 3), ("&answer=on", 3), ("&answer=1", 3)]
    {
        let opened = library.read(Pairs::of_fragment(&format!("step=a{keys}")));
        let position = opened.settings.lecture.unwrap();
        assert_eq!((library.clicks(position), opened.problems), (expected, vec![]), "{keys}");
        assert_eq!(
            library.read(Pairs::of_fragment(&library.write(&opened.settings))).settings,
            opened.settings
        );
    }
    assert_eq!(
        library.read(Pairs::of_fragment("step=a&click=x")).problems,
        ["click: “x” is not a whole number"]
    );
}

#[test]
fn an_answer_can_take_the_place_of_the_one_before() {
    let lecture = read("## A {.replace}\nWhy?\n\n> First\n\n> Second");
    let html = slide::body(&lecture.steps[0], 2, &lecture.pictures);
    assert_eq!(["Why?", "First", "Second"].map(|word| html.contains(word)), [true, false, true]);
}

#[test]
fn a_step_is_laid_out_by_all_that_it_will_show() {
    for (heading, body, expected) in [
        ("", "Short.\n\n[figure](#r=0)", Layout::Above),
        ("", "Short.\n\n[figure](#same)", Layout::Above),
        ("", "[figure](#r=0)\n\n> $$x$$", Layout::Beside),
        ("{.above}", "[figure](#r=0)\n\n$$x$$", Layout::Above),
        ("{.beside}", "[figure](#r=0)", Layout::Beside),
        ("", &format!("[figure](#r=0)\n\n{}", "- Point\n".repeat(20)), Layout::Beside),
        ("", "No link.", Layout::WithoutFigure),
    ] {
        assert_eq!(read(&format!("## A {heading}\n{body}")).steps[0].layout, expected, "{body}");
    }
}

#[test]
fn a_bad_step_is_named_and_keeps_its_good_values() {
    let library = library("## Good\n[a](#r=0)\n\n## Bad\n[a](#gamma=7&L=0.5)\n");
    assert_eq!(library.faults(LectureId::Own), [(1, "gamma: “7” is not from 1e-8 to 1".into())]);
    assert_eq!(library.own.lecture.place_of(1), "step 2, “Bad” (line 4)");
    assert_eq!(library.open(LecturePosition::at(LectureId::Own, 1)).settings.case.length(), 0.5);
}

#[test]
fn limits_and_later_versions_are_refused() {
    for (text, cause) in [
        ("## a\n".repeat(MOST_STEPS + 1), "more than 500 steps"),
        ("a".repeat(MOST_BYTES + 1), "limit is 1000 kB"),
        ("a".repeat(MOST_FILE_BYTES + 1), "limit is 20 MB"),
        ("<!-- twin-branching lecture 3 -->\n## a".into(), "version “3”"),
    ] {
        assert!(Lecture::read(&text).err().unwrap().contains(cause), "{cause}");
    }
}

#[test]
fn edits_change_one_step_and_undo() {
    let mut draft = library(FILE).own;
    let edits = [
        Edit::Add { title: "Fourth", link: "v=1&r=1" },
        Edit::Swap(2),
        Edit::Title(1, r"A <b> *c* # [110] $\bar\gamma_*$ Ni<sub>2</sub>"),
        Edit::Link(1, "v=1&L=0.2"),
        Edit::Body(3, "New."),
        Edit::Delete(0),
    ];
    edits.iter().for_each(|edit| draft.edit(edit).unwrap());
    assert_eq!(
        titles(&draft.lecture),
        [r"A <b> *c* # [110] $\bar\gamma_*$ Ni<sub>2</sub>", "Fourth", "Third"]
    );
    let [first, _, third] = &draft.lecture.steps[..] else { panic!() };
    assert_eq!((&*first.name, &*first.shown.link.as_ref().unwrap().0), ("two", "v=1&L=0.2"));
    assert_eq!(words(&third.shown.text), "New.");
    assert!(draft.edit(&Edit::Body(0, "```")).unwrap_err().contains("unclosed"));
    edits.iter().for_each(|_| draft.go(true));
    assert_eq!(draft.lecture.source, read(FILE).source);
    draft.go(false);
    assert_eq!(titles(&draft.lecture).len(), 4);
}

#[test]
fn every_click_of_every_lecture_has_a_link_back_to_it() {
    // A copy of the built-in lecture has the same names.
    for carries_own in [false, true] {
        let mut library = library(&Library::default().lecture(LectureId::Main).source);
        library.carries_own = carries_own;
        for lecture_id in [LectureId::Main, LectureId::Derivation, LectureId::Tour, LectureId::Own]
        {
            assert_eq!(library.faults(lecture_id), []);
            for position in
                std::iter::successors(Some(LecturePosition::at(lecture_id, 0)), |position| {
                    library.after(*position)
                })
            {
                let mut adjusted = library.open(position).settings;
                adjusted.case = Settings::default().case;
                for settings in [library.open(position).settings, adjusted] {
                    let opened = library.read(Pairs::of_fragment(&library.write(&settings)));
                    assert_eq!((opened.settings, opened.problems), (settings, vec![]));
                }
                assert!(
                    library
                        .after(position)
                        .is_none_or(|next| library.before(next) == Some(position))
                );
            }
        }
    }
}
