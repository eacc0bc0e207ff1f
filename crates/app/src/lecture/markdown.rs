//! Reads a lecture's Markdown.

use super::{Lecture, MOST_BYTES, MOST_STEPS, Part, Piece, Step};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};
use std::ops::Range;

/// The first line of the files that we write. A file without it is version 1.
pub const SIGNATURE: &str = "<!-- twin-branching lecture 1 -->";

impl Lecture {
    /// It may have no steps.
    pub fn read(text: &str) -> Result<Self, String> {
        if text.len() > MOST_BYTES {
            return Err(format!(
                "it has {} kB, and the limit is {} kB",
                text.len().div_ceil(1000),
                MOST_BYTES / 1000
            ));
        }
        let source = tidied(text);
        check_version(&source)?;
        let mut reader = Reader { source: &source, ..Reader::default() };
        let options = Options::ENABLE_HEADING_ATTRIBUTES;
        // Front matter would read as a heading, since dashes underline it.
        let start = front_matter_length(&source);
        for (event, span) in Parser::new_ext(&source[start..], options).into_offset_iter() {
            reader.take(event, start + span.start..start + span.end);
            if reader.steps.len() > MOST_STEPS {
                return Err(format!("it has more than {MOST_STEPS} steps, which is the limit"));
            }
        }
        let Reader { title, title_span, mut steps, .. } = reader;
        name(&mut steps);
        Ok(Self { source, title, title_span, steps })
    }
}

/// Undoes what editors differ in: the byte order mark, line ends, and a hard space in a heading.
fn tidied(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").replace("#\u{a0}", "# ")
}

fn check_version(source: &str) -> Result<(), String> {
    let Some(rest) = source.trim_start().strip_prefix(SIGNATURE.trim_end_matches("1 -->")) else {
        return Ok(());
    };
    match rest.split(['-', ' ', '\n']).next().unwrap_or("") {
        "1" => Ok(()),
        version => Err(format!(
            "its format is version {}, and this page reads version 1",
            crate::format::quoted(version)
        )),
    }
}

fn front_matter_length(source: &str) -> usize {
    const FENCE: &str = "---\n";
    let inner = source.strip_prefix(FENCE).and_then(|rest| rest.split_once("\n---\n"));
    let inner =
        inner.filter(|(inner, _)| !inner.starts_with(['\n', '#']) && !inner.contains("\n## "));
    inner.map_or(0, |(inner, _)| inner.len() + 2 * FENCE.len() + 1)
}

/// Steps are named by their titles, unless a heading ends in `{#name}`.
fn name(steps: &mut [Step]) {
    for index in 0..steps.len() {
        let step = &steps[index];
        let wanted =
            if step.name.is_empty() { &step.title } else { &step.name }.to_ascii_lowercase();
        let words: Vec<_> = wanted
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        let mut name = if words.is_empty() { (index + 1).to_string() } else { words.join("-") };
        while steps[..index].iter().any(|earlier| earlier.name == name) {
            name += &format!("-{}", index + 1);
        }
        steps[index].name = name;
    }
}

/// The fragment of an address that points at this page, wherever it is hosted.
fn settings_in(address: &str) -> Option<&str> {
    let (page, fragment) = address.split_once('#')?;
    (page.is_empty() || fragment.contains('=') || fragment.contains("%3D")).then_some(fragment)
}

#[derive(Default)]
struct Reader<'a> {
    source: &'a str,
    title: String,
    title_span: Option<Range<usize>>,
    steps: Vec<Step>,
    /// How many elements are open.
    depth: usize,
    /// The text so far of the heading being read.
    heading: Option<String>,
    /// The address and the text so far of the link being read.
    link: Option<(String, String)>,
    /// The text of the paragraph being read, to tell a link that stands alone.
    paragraph: Range<usize>,
    is_in_comment: bool,
    is_pasted_address: bool,
}

impl Reader<'_> {
    fn take(&mut self, event: Event, span: Range<usize>) {
        match event {
            Event::Start(tag) => {
                self.open(tag, span);
                self.depth += 1;
            }
            Event::End(tag) => {
                self.depth -= 1;
                self.close(tag, span);
            }
            Event::Html(text) | Event::InlineHtml(text) => self.add_html(&text),
            Event::Text(text) | Event::Code(text) => self.add_text(&text),
            Event::SoftBreak | Event::HardBreak => self.add_text(" "),
            _ => {}
        }
    }

    fn open(&mut self, tag: Tag, span: Range<usize>) {
        match tag {
            Tag::Heading { level: HeadingLevel::H2, id, .. } if self.depth == 0 => {
                if let Some(last) = self.steps.last_mut() {
                    last.span.end = span.start;
                }
                let name = id.as_deref().unwrap_or("").into();
                self.steps.push(Step {
                    name,
                    span: span.start..self.source.len(),
                    body_start: span.end,
                    ..Step::default()
                });
                self.heading = Some(String::new());
            }
            Tag::Heading { level: HeadingLevel::H1, .. } if self.steps.is_empty() => {
                self.title_span = Some(span);
                self.heading = Some(String::new())
            }
            Tag::BlockQuote(_) if self.depth == 0 => {
                if let Some(step) = self.steps.last_mut() {
                    step.answer.get_or_insert_default();
                }
            }
            Tag::Link { dest_url, .. } if self.heading.is_none() => {
                self.link = Some((dest_url.to_string(), String::new()))
            }
            Tag::Paragraph => {
                let text = self.source[span.clone()].trim_end();
                self.paragraph = span.start..span.start + text.len();
                let is_address = (text.starts_with("http") || text.starts_with("file:"))
                    && !text.contains(char::is_whitespace);
                if let Some(fragment) = settings_in(text).filter(|_| is_address) {
                    self.is_pasted_address = self.set_page(fragment, self.paragraph.clone());
                }
                self.add(Piece::Open("p"));
            }
            tag => self.add_element(tag.to_end(), Piece::Open),
        }
    }

    fn close(&mut self, tag: TagEnd, span: Range<usize>) {
        if matches!(tag, TagEnd::Heading(_))
            && let Some(heading) = self.heading.take()
        {
            let title = self.steps.last_mut().map_or(&mut self.title, |step| &mut step.title);
            *title = heading.trim().into();
        } else if tag == TagEnd::Link {
            self.close_link(span);
        } else {
            self.is_pasted_address = false;
            self.is_in_comment &= self.depth > 0;
            self.add_element(tag, Piece::Close);
        }
    }

    fn close_link(&mut self, span: Range<usize>) {
        let Some((address, text)) = self.link.take() else { return };
        match settings_in(&address) {
            Some(fragment) => {
                // The editor writes this word, and a user may type on the very next line.
                let starts_line =
                    self.source[..span.start].trim_end_matches([' ', '>']).ends_with('\n');
                let ends_line = self.source[span.end..]
                    .lines()
                    .next()
                    .is_none_or(|rest| rest.trim().is_empty());
                let stands_alone =
                    span == self.paragraph || (text == "figure" && starts_line && ends_line);
                if !(self.set_page(fragment, span) && stands_alone) {
                    self.add(Piece::Setting { text, fragment: fragment.into() });
                }
            }
            None if address.starts_with("https://") || address.starts_with("http://") => {
                self.add(Piece::Website { text, address })
            }
            None => self.add_text(&text),
        }
    }

    /// Tells whether it is the part's first link, which is the one that counts.
    fn set_page(&mut self, fragment: &str, span: Range<usize>) -> bool {
        let part = self.part().filter(|part| part.link.is_none());
        part.map(|part| part.link = Some((fragment.into(), span))).is_some()
    }

    /// Whatever follows a step's first block quote belongs to the answer too.
    fn part(&mut self) -> Option<&mut Part> {
        let step = self.steps.last_mut()?;
        Some(step.answer.as_mut().unwrap_or(&mut step.shown))
    }

    fn add_element(&mut self, tag: TagEnd, piece: fn(&'static str) -> Piece) {
        // Deep nesting says nothing more, and would strain the browser.
        const DEEPEST: usize = 8;
        let element = match tag {
            TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::HtmlBlock => "p",
            TagEnd::CodeBlock => "pre",
            TagEnd::List(true) => "ol",
            TagEnd::List(false) => "ul",
            TagEnd::Item => "li",
            TagEnd::Emphasis => "em",
            TagEnd::Strong => "strong",
            _ => return,
        };
        if self.heading.is_none() && self.link.is_none() && self.depth < DEEPEST {
            self.add(piece(element));
        }
    }

    /// HTML is shown as it was typed, but a comment is the lecturer's own note.
    fn add_html(&mut self, mut html: &str) {
        while !html.is_empty() {
            let marker = if self.is_in_comment { "-->" } else { "<!--" };
            let found = html.split_once(marker);
            let (before, after) = found.unwrap_or((html, ""));
            if !self.is_in_comment {
                self.add_text(before);
            }
            self.is_in_comment ^= found.is_some();
            html = after;
        }
    }

    fn add_text(&mut self, text: &str) {
        if let Some(so_far) = self.heading.as_mut().or(self.link.as_mut().map(|link| &mut link.1)) {
            *so_far += text;
        } else if !self.is_pasted_address {
            self.add(Piece::Text(text.into()));
        }
    }

    fn add(&mut self, piece: Piece) {
        let Some(Part { text, .. }) = self.part() else { return };
        match (text.last_mut(), piece) {
            (Some(Piece::Text(so_far)), Piece::Text(more)) => *so_far += &more,
            (Some(Piece::Open("p")), Piece::Text(blank)) if blank.trim().is_empty() => {}
            (Some(Piece::Open("p")), Piece::Close("p")) => drop(text.pop()),
            (_, piece) => text.push(piece),
        }
    }
}
