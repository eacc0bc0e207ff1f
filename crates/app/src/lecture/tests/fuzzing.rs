//! Whatever is typed gives sound markup. `CASES=1000000 cargo test fuzzing` tries more.

use super::*;
use crate::lecture::formula::Typesetter;

const ELEMENTS: &str =
    "p h3 ul ol li em strong s pre code a span div sub sup table tr th td blockquote";

fn texts(pieces: &[&str], seed: u64) -> impl Iterator<Item = String> {
    let cases = std::env::var("CASES").map_or(1500, |count| count.parse().unwrap());
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..cases)
        .map(move |_| (0..rng.usize(..30)).map(|_| pieces[rng.usize(..pieces.len())]).collect())
}

/// Only our elements, each closed in its turn, and no handler.
fn assert_sound(html: &str, text: &str) {
    let mut open = Vec::new();
    for tag in html.split('<').skip(1) {
        let (tag, _) = tag.split_once('>').unwrap_or_else(|| panic!("{text:?}\n{html}"));
        let name = tag.split([' ', '/']).next().unwrap();
        assert!(!tag.split('"').step_by(2).any(|names| names.contains(" on")), "{text}");
        match tag.strip_prefix('/') {
            Some(closed) => assert_eq!(open.pop(), Some(closed), "{text:?}\n{html}"),
            None if ["br", "img"].contains(&name) || tag.ends_with('/') => {}
            None => open.push(name),
        }
        assert!(
            open.last().is_none_or(|name| ELEMENTS
                .split(' ')
                .chain(formula::ELEMENTS.split(' '))
                .any(|x| x == *name)),
            "{text:?}\n{html}"
        );
    }
    assert!(open.is_empty() && !html.contains(marks::MASK), "{text:?}\n{html}");
}

#[test]
fn any_text_gives_a_lecture_that_can_be_shown_saved_and_edited() {
    #[rustfmt::skip]
    const PIECES: [&str; 66] = [
        "\n## ", "\n## ", "\n# ", "\n", "\n", "\n\n", "\n\n", " ", "    ", "> ", ">", "- ", "1. ", "a", "é", "：", "\r",
        "[a](#", "[figure](#r=0)", "step=map", ")", "http://a#r=0", "![", "[", "]", "](", "]{.growth}", "[^1]", ":",
        "<!--", "-->", "```", "`", "*", "_{", "^", "~", "{#a}", "{", "}", "---\n", "===\n", "|", "|-|\n",
        "<b onclick=a>", "<sub>", "</sub>", "<br>", "<img src=a>", "<div>", "<style>", "$", "$$", r"\(", r"\)", r"\[", r"\]", r"\",
        r"\def\a{b}", "\nNote:", "\n::: notes\n", "\n:::\n", "%%", "\n. . .\n", "<aside class=notes>", "data:image/png;base64,iVBORw0K",
    ];
    let mut steps = 0;
    for (case, text) in texts(&PIECES, 9).enumerate() {
        let lecture =
            if case % 4 == 0 { Lecture::recover(&text) } else { Lecture::read(&text) }.unwrap();
        for step in &lecture.steps {
            assert_sound(&slide::text(&step.heading, &lecture.pictures), &text);
            assert_sound(&slide::body(step, step.answers.len(), &lecture.pictures), &text);
            step.parts()
                .for_each(|part| assert_sound(&slide::text(&part.notes, &lecture.pictures), &text));
        }
        steps += lecture.steps.len();
        read(&lecture.source_without_notes());
        let mut draft = Draft::of(lecture);
        read(&draft.file());
        for edit in [
            Edit::Link(0, "r=0"),
            Edit::Swap(0),
            Edit::Title(0, &text),
            Edit::Name("t"),
            Edit::Delete(0),
        ] {
            let before = draft.lecture.source.clone();
            assert!(draft.edit(&edit).is_ok() || draft.lecture.source == before);
        }
    }
    assert!(steps > 500, "{steps}");
}

#[test]
fn any_formula_is_typeset_or_refused() {
    #[rustfmt::skip]
    const PIECES: [&str; 44] = [
        "a", "1", " ", "é", "{", "}", "{a}", "{a}", "^", "_", "'", "&", r"\\", "<", ">", "\"", "%", "\n", "$", "#1", "[1]", "|",
        r"\", r"\a", r"\def\a", r"\newcommand", r"\frac", r"\bar", r"\sqrt", r"\text", r"\mbox", r"\operatorname",
        r"\left(", r"\right.", r"\color", r"\textcolor{red}", r"\rm ", r"\tag", r"\begin{cases}", r"\end{cases}",
        r"\begin", r"\over ", r"\int", "{<mi onclick=a>}",
    ];
    let mut typeset = 0;
    for latex in texts(&PIECES, 4) {
        // Few long formulas are free of faults, so their starts are tried too.
        for length in [8, 20, latex.len()] {
            let latex = &latex[..latex.floor_char_boundary(length)];
            if let Ok(mathml) = Typesetter::default().typeset(latex, true) {
                assert_sound(&mathml, latex);
                typeset += 1;
            }
        }
    }
    assert!(typeset > 300, "{typeset}");
}
