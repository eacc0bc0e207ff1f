//! Divides a lecture's Markdown into steps, and each step into what its clicks show.

use super::{
    Layout, Lecture, MOST_STEPS, Part, Piece, Step, deck, file,
    formula::{self, Typesetter},
    heading,
    marks::{self, MASK, Mark, Marks},
    text::Writer,
};
use crate::state::link;
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag};
use std::{mem::take, ops::Range};

pub const OPTIONS: Options =
    Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH).union(Options::ENABLE_FOOTNOTES);
/// The fragment of a step that keeps the figure of the one before.
pub const SAME_FIGURE: &str = "same";

/// An event and its span.
type Spanned<'a> = (Event<'a>, Range<usize>);

/// `start` is the length of the front matter.
pub fn read(source: String, start: usize) -> Result<Lecture, String> {
    let (front, body) = source.split_at(start);
    let text = "\n".repeat(start) + body;
    let marks = marks::find(&text);
    let masked = marks::masked(&text, &marks);
    let events: Vec<_> = Parser::new_ext(&masked, OPTIONS).into_offset_iter().collect();
    let blocks = elements(&events);
    if blocks.iter().filter(|block| level(block) == Some(HeadingLevel::H2)).count() > MOST_STEPS {
        return Err(format!("it has more than {MOST_STEPS} steps, which is the limit"));
    }
    let mut typesetter = Typesetter::default();
    for latex in front.lines().filter_map(|line| Some(&line[line.find('\\')?..])) {
        if formula::starts_with_definition(latex) {
            drop(typesetter.typeset(latex, false));
        }
    }
    let is_footnote =
        |block: &&[Spanned]| matches!(block[0].0, Event::Start(Tag::FootnoteDefinition(_)));
    let (footnotes, blocks): (Vec<_>, Vec<_>) = blocks.into_iter().partition(is_footnote);
    let mut reader = Reader {
        text: &text,
        masked: &masked,
        writer: Writer::new(&text, &marks, typesetter),
        footnotes,
        lecture: Lecture::default(),
    };
    reader.lecture.title = file::setting(front, "title").unwrap_or("").into();
    reader.lecture.heading = vec![Piece::Text(reader.lecture.title.clone())];
    let mut sections = blocks.chunk_by(|_, next| level(next) != Some(HeadingLevel::H2)).peekable();
    while let Some(section) = sections.next() {
        let end = sections.peek().map_or(text.len(), |next| next[0][0].1.start);
        if level(section[0]) == Some(HeadingLevel::H2) {
            reader.read_step(section, end);
        } else {
            reader.read_preamble(section);
        }
    }
    let Reader { lecture, writer, .. } = reader;
    Ok(Lecture { source, omissions: writer.omissions, ..lecture })
}

/// The fragment of an address that points at this page, wherever it is hosted.
pub fn settings_in(address: &str) -> Option<&str> {
    let (page, fragment) = address.split_once('#')?;
    let file_name = page.split('?').next()?.split('/').skip(3).last().unwrap_or("");
    // A PDF has keys such as `view` and `zoom` too.
    let is_document =
        [".pdf", ".svg"].iter().any(|end| file_name.to_ascii_lowercase().ends_with(end));
    let has_keys = || {
        (fragment.contains('=') || fragment.contains("%3D"))
            && !link::split_query(fragment).0.list.is_empty()
    };
    (page.is_empty() || (!is_document && has_keys())).then_some(fragment)
}

/// The fragment of a paragraph that is nothing but such an address.
pub fn pasted_settings(paragraph: &str) -> Option<&str> {
    let is_address = (paragraph.starts_with("http") || paragraph.starts_with("file:"))
        && !paragraph.contains(char::is_whitespace);
    settings_in(paragraph).filter(|_| is_address)
}

/// Groups events into the outermost elements.
fn elements<'a, 'b>(events: &'b [Spanned<'a>]) -> Vec<&'b [Spanned<'a>]> {
    let mut depth = 0;
    let ends_element = |(event, _): &Spanned| {
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        depth == 0
    };
    events.split_inclusive(ends_element).collect()
}

fn level(block: &[Spanned]) -> Option<HeadingLevel> {
    match block[0].0 {
        Event::Start(Tag::Heading { level, .. }) => Some(level),
        _ => None,
    }
}

fn content<'a, 'b>(element: &'b [Spanned<'a>]) -> &'b [Spanned<'a>] {
    element.get(1..element.len() - 1).unwrap_or_default()
}

struct Reader<'a> {
    text: &'a str,
    masked: &'a str,
    writer: Writer<'a>,
    footnotes: Vec<&'a [Spanned<'a>]>,
    lecture: Lecture,
}

impl<'a> Reader<'a> {
    /// What precedes the first step is not shown, but may hold the title and macros.
    fn read_preamble(&mut self, blocks: &[&[Spanned]]) {
        for block in blocks {
            if level(block) == Some(HeadingLevel::H1) {
                self.lecture.title = self.read_heading(block).0;
                self.lecture.title_span = Some(block[0].1.clone());
                self.lecture.heading = take(&mut self.writer.pieces);
            } else {
                self.write(block);
                self.lecture.preamble.append(&mut self.writer.pieces);
            }
        }
    }

    fn write(&mut self, events: &[Spanned]) {
        events.iter().for_each(|(event, span)| self.writer.take(event, span.clone()));
    }

    /// Writes a heading's words, and gives them as they are typed, with its attributes.
    fn read_heading(&mut self, block: &[Spanned]) -> (String, &'a str) {
        let events = content(block);
        let start = block[0].1.start;
        let end = events.last().map_or(start, |(_, span)| span.end);
        let (words, group) = heading::split_attributes(&self.masked[start..end]);
        let words_end = start + words.len();
        let mut title = String::new();
        self.writer.open_unwritten();
        for (event, span) in events {
            match event {
                Event::Text(text) | Event::Code(text) if span.start < words_end => {
                    let kept = text.len().saturating_sub(span.end.saturating_sub(words_end));
                    let text = &text[..text.floor_char_boundary(kept)];
                    title += &self.typed(text, span);
                    self.writer.take(&Event::Text(text.into()), span.clone());
                }
                Event::Start(_) | Event::End(_) => self.writer.take(event, span.clone()),
                _ => {}
            }
        }
        self.write(&block[block.len() - 1..]);
        (title.trim().into(), group)
    }

    /// Masked text, with the source of all that is seen of it.
    fn typed(&self, text: &str, span: &Range<usize>) -> String {
        let mut marks = self.writer.marks_in(span).iter();
        let letter = |(at, c): (usize, char)| match MASK.iter().position(|mask| *mask == c) {
            None => &text[at..at + c.len_utf8()],
            Some(0) => match marks.next() {
                Some((_, Mark::Note(_) | Mark::Directive)) | None => "",
                Some((span, _)) => &self.text[span.clone()],
            },
            Some(_) => "",
        };
        text.char_indices().map(letter).collect()
    }

    fn read_step(&mut self, blocks: &[&[Spanned]], end: usize) {
        let heading = blocks[0][0].1.clone();
        let (title, attributes) = self.read_heading(blocks[0]);
        let wanted = heading::given_name(attributes).unwrap_or(&title);
        let mut step = Step {
            name: heading::unique_name(wanted, &self.lecture.steps),
            title,
            heading: take(&mut self.writer.pieces),
            span: heading.start..end,
            body_start: heading.end,
            ..Step::default()
        };
        let (mut parts, mut part, mut has_figure) = (Vec::new(), Part::default(), false);
        for block in &blocks[1..] {
            let (event, span) = &block[0];
            let written = &self.text[span.clone()];
            let is_quote = matches!(event, Event::Start(Tag::BlockQuote(_)));
            let is_quoted = is_quote && !written.starts_with(">>");
            if is_quoted || (*event == Event::Rule && written.starts_with('.')) {
                let next = Part { is_quoted, start: span.start, ..Part::default() };
                let ended = std::mem::replace(&mut part, next);
                parts.push(Part { text: take(&mut self.writer.pieces), ..ended });
            }
            has_figure |= self.read_block(if is_quote { content(block) } else { block }, &mut part);
        }
        parts.push(Part { text: take(&mut self.writer.pieces), ..part });
        // A pause that an answer follows at once is no click of its own.
        step.answers = parts.split_off(1);
        step.answers.retain(|part| part.is_quoted || part.link.is_some() || !part.text.is_empty());
        step.shown = parts.remove(0);
        step.replaces_answers = heading::has_class(attributes, ".replace");
        self.read_notes(&mut step);
        step.layout =
            if has_figure { heading::layout(&step, attributes) } else { Layout::WithoutFigure };
        step.faults = take(&mut self.writer.faults);
        self.lecture.steps.push(step);
    }

    /// Tells whether it has a link that sets the page. A part's first is the one that counts.
    fn read_block(&mut self, events: &[Spanned], part: &mut Part) -> bool {
        let (mut has_link, mut paragraph, mut footnotes) = (false, 0..0, Vec::new());
        let mut events = events.iter();
        while let Some((event, span)) = events.next() {
            let link = match event {
                Event::Start(Tag::Paragraph) => {
                    let written = self.text[span.clone()].trim_end();
                    paragraph = span.start..span.start + written.len();
                    pasted_settings(written).zip(Some(paragraph.clone()))
                }
                Event::Start(Tag::Link { dest_url, .. }) => {
                    settings_in(dest_url).zip(Some(span.clone()))
                }
                Event::FootnoteReference(label)
                    if footnotes.len() < 20 && !footnotes.contains(&label) =>
                {
                    footnotes.push(label);
                    None
                }
                _ => None,
            };
            has_link |= link.is_some();
            let link = link.filter(|(fragment, _)| part.link.is_none() || *fragment == SAME_FIGURE);
            if let (Some((fragment, link)), Event::Start(tag)) = (link, event) {
                if fragment != SAME_FIGURE {
                    part.link = Some((fragment.into(), link.clone()));
                }
                if link == paragraph || self.is_figure_line(&link) {
                    events.find(|(event, _)| *event == Event::End(tag.to_end()));
                    continue;
                }
            }
            self.writer.take(event, span.clone());
        }
        footnotes.into_iter().for_each(|label| self.write_footnote(label));
        has_link
    }

    /// The editor writes this word, and a user may type on the very next line.
    fn is_figure_line(&self, link: &Range<usize>) -> bool {
        let after = self.text[link.end..].trim_start_matches([' ', '\t']);
        self.text[link.start..].starts_with("[figure]")
            && self.text[..link.start].trim_end_matches([' ', '>']).ends_with('\n')
            && after.chars().next().is_none_or(|c| c == '\n')
    }

    /// It follows the block that refers to it, wherever it is defined, and is shown once.
    fn write_footnote(&mut self, label: &str) {
        let is_wanted = |block: &&[Spanned]| matches!(&block[0].0, Event::Start(Tag::FootnoteDefinition(own)) if **own == *label);
        let Some(index) = self.footnotes.iter().position(is_wanted) else { return };
        let footnote = self.footnotes.swap_remove(index);
        self.writer.pieces.push(Piece::OpenWith("div", "class", "footnote".into()));
        self.writer.add_label(label);
        self.write(content(footnote));
        self.writer.pieces.push(Piece::Close("div"));
    }

    /// Each belongs to the click in whose text it stands.
    fn read_notes(&mut self, step: &mut Step) {
        self.writer.define_until(step.span.end);
        for (span, mark) in self.writer.marks_in(&step.span) {
            match mark {
                Mark::Note(words) => {
                    let earlier = step.answers.partition_point(|part| part.start <= span.start);
                    let part = step.answers[..earlier].last_mut().unwrap_or(&mut step.shown);
                    part.notes.extend(self.read_note(&self.text[words.clone()]));
                }
                Mark::Directive => self.writer.omit(deck::STYLING),
                _ => {}
            }
        }
    }

    fn read_note(&mut self, note: &str) -> Vec<Piece> {
        // Notes are often indented, and are not code for that.
        let note = note.lines().map(str::trim_start).collect::<Vec<_>>().join("\n");
        let literal = |(span, mark)| match mark {
            Mark::Note(_) => (span, Mark::Literal),
            mark => (span, mark),
        };
        let marks: Marks = marks::find(&note).into_iter().map(literal).collect();
        let mut writer = Writer::new(&note, &marks, take(&mut self.writer.typesetter));
        for (event, span) in
            Parser::new_ext(&marks::masked(&note, &marks), OPTIONS).into_offset_iter()
        {
            writer.take(&event, span);
        }
        self.writer.typesetter = writer.typesetter;
        self.writer.faults.extend(writer.faults);
        writer.pieces
    }
}
