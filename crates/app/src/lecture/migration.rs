//! Rewrites a lecture of version 1 so that it reads the same in version 2, but for its formulas.
//!
//! Version 1 was plain CommonMark. So whatever has since gained a meaning is escaped, a step's
//! quotes are joined into one answer, and a step without a link is told to keep the figure.

use super::{
    Splices, deck, heading,
    markdown::{SAME_FIGURE, pasted_settings, settings_in},
    marks::{self, Mark},
    spliced,
};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};
use std::ops::Range;

pub fn from_version_1(text: &str) -> String {
    // Quoting whole lines comes last, so that no two changes overlap.
    with_joined_quotes(&with_outline(&escaped(text)))
}

/// Each event, with its span and the number of elements around it.
fn events(text: &str) -> impl Iterator<Item = (Event<'_>, Range<usize>, usize)> {
    let events = Parser::new_ext(text, Options::ENABLE_HEADING_ATTRIBUTES).into_offset_iter();
    events.scan(0, |open, (event, span)| {
        *open -= usize::from(matches!(event, Event::End(_)));
        let depth = *open;
        *open += usize::from(matches!(event, Event::Start(_)));
        Some((event, span, depth))
    })
}

fn escaped(text: &str) -> String {
    let is_formula = |mark: &Mark| matches!(mark, Mark::Formula { .. });
    let formulas: Vec<_> = marks::find(text).into_iter().filter(|x| is_formula(&x.1)).collect();
    let is_in_formula = |at: usize| {
        let next = formulas.get(formulas.partition_point(|(span, _)| span.end <= at));
        next.is_some_and(|(span, _)| span.start <= at)
    };
    let (mut splices, mut done) = (Splices::new(), 0);
    let (mut is_in_code, mut is_in_comment) = (false, false);
    let mut picture: Option<(Range<usize>, String)> = None;
    for (event, span, _) in events(text) {
        match (event, &mut picture) {
            (Event::End(TagEnd::Image), Some((whole, description))) if *whole == span => {
                // Only its description was shown. The comment keeps its address.
                let address = text[span.clone()].replace(['\n', '>', '`'], " ");
                splices.push((span, format!("{}<!-- `{address}` -->", all_escaped(description))));
                picture = None;
            }
            (Event::Text(words) | Event::Code(words), Some((_, so_far))) => *so_far += &words,
            (_, Some(_)) => {}
            (Event::Start(Tag::Image { .. }), _) => picture = Some((span, String::new())),
            (Event::Start(Tag::CodeBlock(_)), _) => is_in_code = true,
            (Event::Start(Tag::Link { .. }), _) if text[span.clone()].starts_with('<') => {
                done = span.end
            }
            (Event::End(TagEnd::CodeBlock), _) => is_in_code = false,
            (Event::End(TagEnd::HtmlBlock), _) => {
                // The block ended its last line's paragraph, and any comment in it.
                let end = span.start + text[span].trim_end().len();
                let closer = if std::mem::take(&mut is_in_comment) { "-->" } else { "" };
                let gap = if text[end..].starts_with("\n\n") { "" } else { "\n" };
                splices.push((end..end, format!("{closer}{gap}")));
            }
            (Event::Html(_) | Event::InlineHtml(_), _) if !is_in_formula(span.start) => {
                let html = html_as_text(&text[span.clone()], &mut is_in_comment);
                let end = span.start + text[span.clone()].trim_end().len();
                splices.push((span.start..end, html.trim_end().into()));
            }
            (Event::Text(words), _)
                if !is_in_code && span.start >= done && *words == text[span.clone()] =>
            {
                let is_escaped = span.start > done && text[..span.start].ends_with('\\');
                let signs =
                    words.char_indices().skip(usize::from(is_escaped)).map(|x| span.start + x.0);
                for at in signs.filter(|at| has_new_meaning(text, *at) && !is_in_formula(*at)) {
                    splices.push((at..at, r"\".into()));
                }
                done = span.end;
            }
            _ => {}
        }
    }
    spliced(text, splices)
}

fn has_new_meaning(text: &str, at: usize) -> bool {
    let (before, rest) = text.split_at(at);
    let ends_with = |word: &str| {
        let start = before.len().checked_sub(word.len()).and_then(|start| before.get(start..));
        start.is_some_and(|end| end.eq_ignore_ascii_case(word))
    };
    match rest.as_bytes()[0] {
        b'|' | b'^' | b'<' => true,
        b'~' => !before.rsplit([' ', '\n']).next().is_some_and(|word| word.starts_with("http")),
        b'%' => rest.starts_with("%%"),
        b':' => {
            rest.starts_with(":::")
                || rest.starts_with(":-")
                || ends_with("note")
                || ends_with("notes")
        }
        b'.' => rest.starts_with(". . .") || before.ends_with("]{"),
        _ => false,
    }
}

/// HTML was shown as it was typed, but for its comments.
fn html_as_text(mut html: &str, is_in_comment: &mut bool) -> String {
    let mut text = String::new();
    while !html.is_empty() {
        let marker = if *is_in_comment { "-->" } else { "<!--" };
        let (before, after) = html.split_once(marker).unwrap_or((html, ""));
        let has_marker = before.len() < html.len();
        text += &if *is_in_comment { before.into() } else { all_escaped(before) };
        // Only a comment that starts its line can now hold a heading.
        if has_marker && !*is_in_comment && !text.trim().is_empty() && !after.contains("-->") {
            text.push('\n');
        }
        text += if has_marker { marker } else { "" };
        *is_in_comment ^= has_marker;
        html = after;
    }
    text
}

fn all_escaped(text: &str) -> String {
    let escaped = |c: char| match c {
        // After a backslash, these would start a formula.
        '(' | '[' => format!("&#{};", c as u8),
        _ if c.is_ascii_punctuation() => format!("\\{c}"),
        _ => c.into(),
    };
    text.chars().map(escaped).collect()
}

/// Only `##` starts a step, with the name that it had, and none loses its figure.
fn with_outline(text: &str) -> String {
    let mut splices = Splices::new();
    // Of each step, where its heading ends and whether it has a link.
    let mut steps: Vec<(usize, bool)> = Vec::new();
    let (mut title, mut is_in_heading) = (String::new(), false);
    let mut given = None;
    for (event, span, depth) in events(text) {
        let written = text[span.clone()].trim_end();
        let span = span.start..span.start + written.len();
        match event {
            Event::Rule if depth == 0 => splices.push((span, "***".into())),
            Event::Start(Tag::Heading { id, .. }) if depth == 0 => {
                (title, is_in_heading, given) = (String::new(), true, id)
            }
            Event::Text(words) | Event::Code(words) if is_in_heading => title += &words,
            Event::SoftBreak | Event::HardBreak => title += " ",
            Event::End(TagEnd::Heading(level)) if depth == 0 => {
                is_in_heading = false;
                let words = deck::title(written);
                if level == HeadingLevel::H2 {
                    // A name comes from the title's words, and these signs now read otherwise.
                    let may_change = given.is_none() && words.contains(['{', '$', '*', '\\']);
                    let name = heading::name_from(&title, steps.len());
                    let name = if may_change { format!(" {{#{name}}}") } else { String::new() };
                    let words =
                        if may_change { heading::split_attributes(&words).0 } else { &words };
                    steps.push((span.end, false));
                    splices.push((span, format!("## {words}{name}")));
                } else if level == HeadingLevel::H1 && !steps.is_empty() {
                    splices.push((span, format!("### {words}")));
                }
            }
            Event::Start(Tag::Link { dest_url, .. })
                if !is_in_heading && settings_in(&dest_url).is_some() =>
            {
                steps.last_mut().into_iter().for_each(|step| step.1 = true)
            }
            Event::Start(Tag::Paragraph) if pasted_settings(written).is_some() => {
                steps.last_mut().into_iter().for_each(|step| step.1 = true)
            }
            _ => {}
        }
    }
    for (end, _) in steps.into_iter().filter(|(_, has_link)| !has_link) {
        let gap = if text[end..].starts_with("\n\n") { "" } else { "\n" };
        splices.push((end..end, format!("\n\n[figure](#{SAME_FIGURE}){gap}")));
    }
    spliced(text, splices)
}

/// Everything from a step's first quote on was one answer.
fn with_joined_quotes(text: &str) -> String {
    let (mut splices, mut last_end) = (Splices::new(), None);
    for (event, span, _) in events(text).filter(|(_, _, depth)| *depth == 0) {
        match event {
            Event::Start(Tag::Heading { level: HeadingLevel::H2, .. }) => last_end = None,
            Event::Start(Tag::BlockQuote(_)) => {
                let end = span.start + text[span.clone()].trim_end().len();
                if let Some(last_end) = last_end.replace(end) {
                    let between = marks::lines(&text[..span.start], last_end).skip(1);
                    let starts: Vec<_> = between.map(|(at, _)| at).collect();
                    let quoted = starts.iter().rev().skip(1).map(|at| (*at..*at, "> ".into()));
                    splices.extend(quoted);
                    // The line that ended the quote must not continue its last paragraph.
                    splices.push((last_end..last_end, "\n>".into()));
                    splices.push((span.start..span.start, ">\n".into()));
                } else if text[span.clone()].starts_with(">>") {
                    splices.push((span.start + 1..span.start + 1, " ".into()));
                }
            }
            _ => {}
        }
    }
    spliced(text, splices)
}
