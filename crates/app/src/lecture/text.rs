//! Turns Markdown's events, and the marks among them, into pieces of formatted text.

use super::{
    Piece,
    formula::Typesetter,
    markdown::settings_in,
    marks::{self, MASK, Mark, Marks},
};
use crate::format::quoted;
use pulldown_cmark::{Alignment, CodeBlockKind, Event, Tag};
use std::ops::Range;

/// Deep nesting says nothing more, and would strain the browser.
const DEEPEST: usize = 10;

pub struct Writer<'a> {
    source: &'a str,
    marks: &'a Marks,
    pub typesetter: Typesetter,
    /// How many marks have been searched for definitions.
    defined: usize,
    pub pieces: Vec<Piece>,
    pub faults: Vec<String>,
    pub omissions: Vec<&'static str>,
    /// The open elements. One has no name if it is not written, and is `true` if a mark opened it.
    open: Vec<(&'static str, bool)>,
    /// The address and the description so far of the picture being read, and the depth it began at.
    picture: Option<(String, String, usize)>,
    columns: Vec<Alignment>,
    column: usize,
    is_in_header: bool,
}

impl<'a> Writer<'a> {
    pub fn new(source: &'a str, marks: &'a Marks, typesetter: Typesetter) -> Self {
        Self {
            source,
            marks,
            typesetter,
            defined: 0,
            pieces: Vec::new(),
            faults: Vec::new(),
            omissions: Vec::new(),
            open: Vec::new(),
            picture: None,
            columns: Vec::new(),
            column: 0,
            is_in_header: false,
        }
    }

    pub fn take(&mut self, event: &Event, span: Range<usize>) {
        match event {
            Event::Start(tag) => {
                let piece = self.opening(tag);
                self.open(piece, false);
            }
            Event::End(_) => self.close_markdown(span),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.add_masked(text, span)
            }
            Event::Code(text) => {
                self.open(Some(Piece::Open("code")), false);
                self.add_masked(text, span.clone());
                self.close_markdown(span);
            }
            Event::FootnoteReference(label) => self.add_label(label),
            Event::HardBreak => self.add(Piece::Break),
            Event::SoftBreak => {
                // Chinese and Japanese have no spaces between words.
                let is_unspaced =
                    |c| matches!(c, '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ff60}');
                let (before, after) = (&self.source[..span.start], &self.source[span.end..]);
                if !(before.ends_with(is_unspaced) && after.starts_with(is_unspaced)) {
                    self.add_text(" ");
                }
            }
            _ => {}
        }
    }

    /// For an element whose content alone is wanted.
    pub fn open_unwritten(&mut self) {
        self.open(None, false);
    }

    pub fn add_label(&mut self, label: &str) {
        self.open(Some(Piece::Open("sup")), false);
        self.add_text(&label.replace(MASK, ""));
        self.close();
    }

    fn opening(&mut self, tag: &Tag) -> Option<Piece> {
        Some(Piece::Open(match tag {
            Tag::Paragraph | Tag::HtmlBlock => "p",
            Tag::Heading { .. } => "h3",
            Tag::BlockQuote(_) => "blockquote",
            Tag::CodeBlock(kind) => {
                if matches!(kind, CodeBlockKind::Fenced(x) if x.starts_with('{') || &**x == "mermaid")
                {
                    self.omit("diagrams and code cells are shown as their source");
                }
                "pre"
            }
            Tag::List(Some(first)) => {
                return Some(Piece::OpenWith("ol", "start", first.to_string()));
            }
            Tag::List(None) => "ul",
            Tag::Item => "li",
            Tag::Emphasis => "em",
            Tag::Strong => "strong",
            Tag::Strikethrough => "s",
            Tag::Table(columns) => {
                self.columns.clone_from(columns);
                "table"
            }
            Tag::TableHead | Tag::TableRow => {
                (self.column, self.is_in_header) = (0, *tag == Tag::TableHead);
                "tr"
            }
            Tag::TableCell => {
                let class = match self.columns.get(self.column) {
                    Some(Alignment::Right) => "right",
                    Some(Alignment::Center) => "centre",
                    _ => "left",
                };
                self.column += 1;
                let cell = if self.is_in_header { "th" } else { "td" };
                return Some(Piece::OpenWith(cell, "class", class.into()));
            }
            Tag::Link { dest_url, .. } => {
                let is_website =
                    dest_url.starts_with("https://") || dest_url.starts_with("http://");
                let setting = settings_in(dest_url).map(|fragment| Piece::Setting(fragment.into()));
                return setting.or(is_website.then(|| Piece::Website(dest_url.to_string())));
            }
            Tag::Image { dest_url, .. } => {
                self.picture.get_or_insert((
                    dest_url.replace(MASK, ""),
                    String::new(),
                    self.open.len(),
                ));
                return None;
            }
            _ => return None,
        }))
    }

    fn open(&mut self, piece: Option<Piece>, is_marked: bool) {
        let piece = piece.filter(|_| self.open.len() < DEEPEST && self.picture.is_none());
        let name = match &piece {
            Some(Piece::Open(name) | Piece::OpenWith(name, ..)) => name,
            Some(_) => "a",
            None => "",
        };
        self.open.push((name, is_marked));
        self.pieces.extend(piece);
    }

    fn close(&mut self) {
        match self.open.pop() {
            Some(("p", _)) if self.pieces.last() == Some(&Piece::Open("p")) => {
                drop(self.pieces.pop())
            }
            Some(("", _)) | None => {}
            Some((name, _)) => self.pieces.push(Piece::Close(name)),
        }
    }

    /// A tag that the author left open ends here too.
    fn close_markdown(&mut self, span: Range<usize>) {
        while self.open.last().is_some_and(|(_, is_marked)| *is_marked) {
            self.close();
        }
        self.close();
        if let Some((name, description, _)) = self.picture.take_if(|x| x.2 >= self.open.len()) {
            self.add_picture(name, &description, span);
        }
    }

    fn add_picture(&mut self, name: String, description: &str, span: Range<usize>) {
        // Marp has its picture's place and size where the description belongs.
        let is_background = description.split(' ').any(|word| word == "bg");
        let is_size =
            |word: &&str| ["w:", "h:", "width:", "height:"].iter().any(|x| word.starts_with(x));
        let words = description.split(' ').filter(|word| !is_background && !is_size(word));
        let before = self.source[..span.start].trim_end_matches([' ', '>']);
        let is_block = is_background || before.is_empty() || before.ends_with('\n');
        self.add(Piece::Picture {
            name,
            description: words.collect::<Vec<_>>().join(" "),
            is_block,
        });
    }

    /// The marks whose masks start in `span`.
    pub fn marks_in(&self, span: &Range<usize>) -> &'a [(Range<usize>, Mark)] {
        let index = |at: usize| self.marks.partition_point(|(mark, _)| mark.start < at);
        &self.marks[index(span.start)..index(span.end)]
    }

    fn add_masked(&mut self, text: &str, span: Range<usize>) {
        let mut marks = self.marks_in(&span).iter();
        for (index, piece) in text.split(MASK[0]).enumerate() {
            if let Some((span, mark)) = (index > 0).then(|| marks.next()).flatten() {
                self.add_mark(mark, span.clone());
            }
            self.add_text(piece.trim_start_matches(MASK[1]));
        }
    }

    fn add_mark(&mut self, mark: &Mark, span: Range<usize>) {
        let written = &self.source[span.clone()];
        match mark {
            Mark::Formula { .. } if self.picture.is_some() => self.add_text(written),
            Mark::Formula { latex, is_display } => {
                self.add_formula(span, latex.clone(), *is_display)
            }
            Mark::Open(element) => self.open(Some(Piece::Open(element)), true),
            Mark::Colour(style) => {
                self.open(Some(Piece::OpenWith("span", "style", style.clone())), true)
            }
            Mark::Close(element) if self.open.last() == Some(&(element, true)) => self.close(),
            Mark::Break => self.add(Piece::Break),
            Mark::Picture => {
                let value = |name| marks::attribute(written, name).unwrap_or("");
                self.add_picture(value("src").into(), value("alt"), span);
            }
            Mark::Literal => {
                if self.source[span.start..].starts_with("</") {
                    self.omit("HTML other than <sub>, <sup>, <br> and <img> is shown as text");
                }
                self.add_text(written);
            }
            _ => {}
        }
    }

    /// Takes in the macros that are defined before `end`.
    pub fn define_until(&mut self, end: usize) {
        while let Some((_, mark)) =
            self.marks.get(self.defined).filter(|(span, _)| span.start < end)
        {
            if let Mark::Definitions(latex) = mark {
                self.faults
                    .extend(self.typesetter.typeset(&self.source[latex.clone()], false).err());
            }
            self.defined += 1;
        }
    }

    fn add_formula(&mut self, span: Range<usize>, latex: Range<usize>, is_display: bool) {
        self.define_until(span.start);
        let mut latex = self.source[latex].to_owned();
        // Within a quote, each of its lines starts with the quote's sign.
        if latex.split('\n').skip(1).all(|line| line.trim_start().starts_with('>')) {
            latex = latex.replace("\n>>", "\n").replace("\n>", "\n");
        }
        match self.typesetter.typeset(&latex, is_display) {
            Ok(mathml) if mathml.is_empty() => {}
            Ok(mathml) => self.add(Piece::Formula { mathml, is_display }),
            Err(cause) => {
                self.faults.push(format!("the formula {}: {cause}", quoted(latex.trim())));
                self.open(Some(Piece::OpenWith("code", "class", "faulty".into())), false);
                self.add_text(&self.source[span]);
                self.close();
            }
        }
    }

    pub fn omit(&mut self, what: &'static str) {
        if !self.omissions.contains(&what) {
            self.omissions.push(what);
        }
    }

    fn add_text(&mut self, text: &str) {
        match (&mut self.picture, self.pieces.last_mut()) {
            _ if text.is_empty() => {}
            (Some((_, description, _)), _) => *description += text,
            (None, Some(Piece::Text(so_far))) => *so_far += text,
            (None, Some(Piece::Open("p"))) if text.trim().is_empty() => {}
            (None, _) => self.pieces.push(Piece::Text(text.into())),
        }
    }

    fn add(&mut self, piece: Piece) {
        if self.picture.is_none() {
            self.pieces.push(piece);
        }
    }
}
