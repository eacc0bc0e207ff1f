use super::*;
use crate::state::{LectureId, LecturePosition, Param, Settings, link::Pairs};

const FILE: &str = "# Mine\n\nA note.\n\n## First *step*\n\nSome **bold** text.\n\n[figure](#gamma=1e-4&L=0.5)\n\n\
    ## Second {#two}\n\nWhy?\n\n> Because.\n>\n> [figure](#L=0.3)\n\n## Third\n\nhttps://example.org/page/#v=1&r=0\n";

fn library(text: &str) -> Library {
    let mut library = Library::default();
    library.own.edit(&Edit::Replace(text)).unwrap();
    library
}

fn words(part: &Part) -> String {
    let text = |piece: &Piece| match piece {
        Piece::Text(text) | Piece::Setting { text, .. } | Piece::Website { text, .. } => {
            text.clone()
        }
        Piece::Open(_) | Piece::Close(_) => String::new(),
    };
    part.text.iter().map(text).collect()
}

/// Each click's step, text, γ̄ and L.
fn clicks(library: &Library) -> Vec<(String, String, f64, f64)> {
    let places = std::iter::successors(Some(LecturePosition::at(LectureId::Own, 0)), |position| {
        library.after(*position)
    });
    let click = |position: LecturePosition| {
        let (step, case) = (library.step(position).unwrap(), library.open(position).settings.case);
        let part = step.answer.as_ref().filter(|_| position.is_answered).unwrap_or(&step.shown);
        (step.name.clone(), words(part), case.get(Param::BoundaryEnergy), case.length())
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
fn html_stays_text_and_only_websites_are_linked() {
    let text = "## <i>x</i>\n\n<script>a()</script>\n\n![alt](http://a/b.png) [run](javascript:a()) <!-- note --> [w](https://a.org/b#History)";
    let step = &Lecture::read(text).unwrap().steps[0];
    assert_eq!(
        (&*step.title, &*words(&step.shown)),
        ("<i>x</i>", "<script>a()</script>\nalt run  w")
    );
    let websites: Vec<_> =
        step.shown.text.iter().filter(|piece| matches!(piece, Piece::Website { .. })).collect();
    assert_eq!(
        websites,
        [&Piece::Website { text: "w".into(), address: "https://a.org/b#History".into() }]
    );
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
        ("## a\n".repeat(MOST_STEPS + 1), "more than 200 steps"),
        ("a".repeat(MOST_BYTES + 1), "limit is 500 kB"),
        ("<!-- twin-branching lecture 2 -->\n## a".into(), "version “2”"),
    ] {
        assert!(Lecture::read(&text).err().unwrap().contains(cause), "{cause}");
    }
}

#[test]
fn edits_change_one_step_and_undo() {
    let mut draft = library(FILE).own;
    let titles = |draft: &Draft| {
        draft.lecture.steps.iter().map(|step| step.title.clone()).collect::<Vec<_>>()
    };
    let edits = [
        Edit::Add { title: "Fourth", link: "v=1&r=1" },
        Edit::Swap(2),
        Edit::Title(1, "A <b> *c* #"),
        Edit::Link(1, "v=1&L=0.2"),
        Edit::Body(3, "New."),
        Edit::Delete(0),
    ];
    edits.iter().for_each(|edit| draft.edit(edit).unwrap());
    assert_eq!(titles(&draft), ["A <b> *c* #", "Fourth", "Third"]);
    let [first, _, third] = &draft.lecture.steps[..] else { panic!() };
    assert_eq!((&*first.name, &*first.shown.link.as_ref().unwrap().0), ("two", "v=1&L=0.2"));
    assert_eq!(words(&third.shown), "New.");
    assert!(draft.edit(&Edit::Body(0, "```")).unwrap_err().contains("unclosed"));
    edits.iter().for_each(|_| draft.go(true));
    assert_eq!(draft.lecture.source, FILE);
    draft.go(false);
    assert_eq!(titles(&draft).len(), 4);
}

#[test]
fn every_click_of_every_lecture_has_a_link_back_to_it() {
    // A copy of the built-in lecture has the same names.
    for carries_own in [false, true] {
        let mut library = library(&Library::default().lecture(LectureId::Main).source);
        library.carries_own = carries_own;
        for lecture_id in [LectureId::Main, LectureId::Tour, LectureId::Own] {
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

#[test]
fn arbitrary_text_gives_a_lecture_that_can_be_edited() {
    let pieces = [
        "## ",
        "\n",
        "\n\n",
        "> ",
        "[a](#",
        "step=map",
        ")",
        "<!--",
        "-->",
        "```",
        "*",
        "- ",
        "é",
        "---\n",
        "{#a}",
        "<b>",
        "\r",
        "http://a#r=0",
        "![",
        "]",
    ];
    let mut rng = fastrand::Rng::with_seed(9);
    let mut steps = 0;
    for _ in 0..5000 {
        let text: String =
            (0..rng.usize(..30)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let mut draft = Draft::of(Lecture::read(&text).unwrap());
        steps += draft.lecture.steps.len();
        for edit in [Edit::Link(0, "r=0"), Edit::Swap(0), Edit::Title(0, "t"), Edit::Delete(0)] {
            let before = draft.lecture.source.clone();
            assert!(draft.edit(&edit).is_ok() || draft.lecture.source == before);
        }
    }
    assert!(steps > 1000, "{steps}");
}
