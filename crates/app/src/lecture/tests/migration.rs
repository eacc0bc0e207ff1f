//! Lectures of version 1 open as they did.

use super::*;
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

const VERSION_1: &str = "<!-- twin-branching lecture 1 -->\n\n";

/// A step's name, then for the step and its answer the link and the words, without any spaces.
type Reading = (String, Vec<(Option<String>, String)>);

fn reading(lecture: &Lecture) -> Vec<Reading> {
    let part = |part: &Part| {
        (part.link.clone().map(|link| link.0), words(&part.text).split_whitespace().collect())
    };
    lecture.steps.iter().map(|step| (step.name.clone(), step.parts().map(part).collect())).collect()
}

/// What the rules of version 1 make of a text whose links are all labelled `figure`.
fn reading_of_version_1(text: &str) -> Vec<Reading> {
    let mut steps: Vec<Reading> = Vec::new();
    let (mut depth, mut is_in_heading, mut is_in_link, mut is_in_comment) =
        (0, false, false, false);
    for event in Parser::new_ext(text, Options::ENABLE_HEADING_ATTRIBUTES) {
        let mut shown = String::new();
        match &event {
            Event::Start(Tag::Heading { level: HeadingLevel::H2, id, .. }) if depth == 0 => {
                steps.push((id.as_deref().unwrap_or("").into(), vec![Default::default()]));
                is_in_heading = true;
            }
            Event::Text(_) | Event::Code(_) | Event::InlineHtml(_) | Event::SoftBreak
                if is_in_heading => {}
            Event::Start(Tag::BlockQuote(_)) if depth == 0 => {
                steps.last_mut().into_iter().for_each(|step| step.1.resize(2, Default::default()))
            }
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with('#') => {
                let part = steps.last_mut().and_then(|step| step.1.last_mut());
                let first = part.filter(|part| part.0.is_none());
                is_in_link = first.map(|part| part.0 = Some(dest_url[1..].into())).is_some();
            }
            Event::End(TagEnd::Heading(_)) => is_in_heading = false,
            Event::End(_) => (is_in_link, is_in_comment) = (false, is_in_comment && depth > 1),
            Event::Text(text) | Event::Code(text) if !is_in_link => shown += text,
            Event::Html(html) | Event::InlineHtml(html) => {
                for piece in html.split_inclusive("<!--").flat_map(|x| x.split_inclusive("-->")) {
                    shown += if is_in_comment { "" } else { piece.trim_end_matches("<!--") };
                    is_in_comment =
                        piece.ends_with("<!--") || (is_in_comment && !piece.ends_with("-->"));
                }
            }
            _ => {}
        }
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        if let Some(part) = steps.last_mut().and_then(|step| step.1.last_mut()) {
            part.1.extend(shown.split_whitespace());
        }
    }
    steps
}

#[test]
fn what_has_gained_a_meaning_is_still_shown_as_it_was() {
    let body = "# Mine\n\n## Twins on {110}\n\nNote: this was seen.\n\n[figure](#r=0)\n\n> One.\n\nTwo.\n\n> Three.\n\n\
        ## The \\[110\\] axis $a*b*c$\n\n![A drawing](a.png) <sub>x</sub> 5%% or 6%%\n\n---\n\n# Large\n\n| a |\n|---|\n";
    let drafts = [
        Lecture::recover(body),
        Lecture::read(&format!("{VERSION_1}{body}")),
        Lecture::read(&format!("---\ntitle: Mine\n---\n{body}")),
    ];
    for lecture in drafts.map(Result::unwrap) {
        let expected: [Reading; 2] = [
            (
                "twins-on".into(),
                vec![
                    (Some("r=0".into()), "Note:thiswasseen.".into()),
                    (None, "One.Two.Three.".into()),
                ],
            ),
            (
                "the-110-axis-abc".into(),
                vec![(None, "Adrawing<sub>x</sub>5%%or6%%Large|a||---|".into())],
            ),
        ];
        assert_eq!(reading(&lecture), expected);
        assert_eq!(titles(&lecture), ["Twins on {110}", "The [110] axis $a*b*c$"]);
        assert_eq!(lecture.steps[1].layout, Layout::Above);
        assert_eq!(reading(&read(&Draft::of(lecture).file())), expected);
    }
}

#[test]
fn random_lectures_keep_their_steps_links_and_words() {
    #[rustfmt::skip]
    const LINES: [&str; 40] = [
        "", "", "", "", "", "", "## One {#one}", "## Two {#two}", "# Large", "### Small", "Words, *more*.",
        "\n[figure](#r=0)\n", "\n> [figure](#L=0.5)\n", "> Quoted", ">> Deep", "> Note: so", "Note: seen",
        "notes:", "\n---", "\n----", "::: notes", ":::", ". . .", "a %%b%% c", "| a | b |", "|---|---|",
        "<aside class=\"notes\">x</aside>", "m<sup>2</sup><br>", "<div>", "</div>", "<!-- hidden -->",
        "a <!-- b", "![so](a.png)", "- item", "3. item", "x^2^ y~1~ ~~z~~", "[a]{.growth} b[^1]",
        "```\n| Note: |\n```", r"\[110\] \| $5", "    indented",
    ];
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..3000 {
        let lines: Vec<_> = (0..rng.usize(..14)).map(|_| LINES[rng.usize(..LINES.len())]).collect();
        let text = format!("{VERSION_1}## First {{#first}}\n{}\n", lines.join("\n"));
        let (lecture, mut expected) = (read(&text), reading_of_version_1(&text));
        for index in 0..expected.len() {
            if expected[..index].iter().any(|earlier| earlier.0 == expected[index].0) {
                expected[index].0 += &format!("-{}", index + 1);
            }
        }
        assert_eq!(reading(&lecture), expected, "{text}\n=====\n{}", lecture.source);
        assert!(lecture.steps.iter().all(|step| step.layout != Layout::WithoutFigure), "{text}");
    }
}
