//! Finds what a lecture has beyond CommonMark: formulas, notes, pauses and a few tags.
//!
//! The Markdown parser would take their signs for its own, so it is given the text with each of
//! them masked, at the same length.

use super::formula;
use pulldown_cmark::{Event, Parser, Tag};
use std::ops::Range;

/// A mask's first character and its others. Both count as letters to Markdown.
pub const MASK: [char; 2] = ['\u{1}', '\u{2}'];

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Formula {
        latex: Range<usize>,
        is_display: bool,
    },
    /// A formula that only defines macros.
    Definitions(Range<usize>),
    Note(Range<usize>),
    /// Another tool's instruction, such as a `:::` line or `<!-- _class: lead -->`.
    Directive,
    Pause,
    Open(&'static str),
    /// It opens a `span`.
    Colour(String),
    Close(&'static str),
    Break,
    /// An `<img>`.
    Picture,
    /// Signs that stand for themselves.
    Literal,
}

pub type Marks = Vec<(Range<usize>, Mark)>;

/// In order, and without overlaps.
pub fn find(text: &str) -> Marks {
    let is_code = |event: &Event| matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_)));
    let events = Parser::new(text).into_offset_iter();
    let code: Vec<_> = events.filter(|(event, _)| is_code(event)).map(|(_, span)| span).collect();
    let is_in_code = |at: usize| {
        code.get(code.partition_point(|span| span.end <= at)).is_some_and(|span| span.start <= at)
    };
    let starts = lines(text, 0).filter(|(at, line)| starts_slide(line) && !is_in_code(*at));
    let slide_starts = starts.map(|(at, _)| at).collect();
    let mut scanner = Scanner { text, slide_starts, marks: Vec::new(), brackets: Vec::new() };
    let mut at = 0;
    while at < text.len() {
        at = match code.binary_search_by_key(&at, |span| span.start) {
            Ok(index) => code[index].end,
            Err(_) => scanner.take(at),
        };
    }
    scanner.marks.sort_by_key(|(span, _)| span.start);
    scanner.marks
}

pub fn masked(text: &str, marks: &Marks) -> String {
    let mut masked = String::with_capacity(text.len());
    for (span, mark) in marks {
        masked += &text[masked.len()..span.start];
        let is_unseen = matches!(mark, Mark::Note(_) | Mark::Directive | Mark::Definitions(_));
        if *mark == Mark::Pause {
            masked += "* * *";
        } else if is_unseen && fills_lines(text, span) {
            masked.extend(text[span.clone()].bytes().map(|b| if b == b'\n' { '\n' } else { ' ' }));
        } else {
            masked.push(MASK[0]);
            masked.extend(std::iter::repeat_n(MASK[1], span.len() - 1));
        }
    }
    let rest = &text[masked.len()..];
    masked + rest
}

pub fn fills_lines(text: &str, span: &Range<usize>) -> bool {
    let (before, after) = (&text[..span.start], &text[span.end..]);
    before.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| c == '\n')
        && after.trim_start_matches([' ', '\t']).chars().next().is_none_or(|c| c == '\n')
}

/// The lines from `start` on, each with its offset.
pub fn lines(text: &str, start: usize) -> impl Iterator<Item = (usize, &str)> {
    text[start..]
        .split('\n')
        .scan(start, |next, line| Some((std::mem::replace(next, *next + line.len() + 1), line)))
}

pub fn is_separator(line: &str) -> bool {
    line.starts_with("---") && line.trim_end().bytes().all(|b| b == b'-')
}

fn starts_slide(line: &str) -> bool {
    let heading = line.trim_start_matches(' ');
    let title = heading.strip_prefix("##").or(heading.strip_prefix('#'));
    is_separator(line)
        || title.is_some_and(|title| title.chars().next().is_none_or(char::is_whitespace))
}

/// The value of an attribute in an HTML tag.
pub fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    let value = tag.split_once(&format!(" {name}="))?.1;
    match value.strip_prefix(['"', '\'']) {
        Some(quoted) => quoted.split(&value[..1]).next(),
        None => value.split([' ', '>']).next(),
    }
}

/// At most `length` bytes of its start, which keeps a search for something unclosed short.
fn start_of(text: &str, length: usize) -> &str {
    &text[..text.floor_char_boundary(length)]
}

fn is_directive(comment: &str) -> bool {
    const MARP: &str = "marp theme style class paginate header footer color size math lang \
        headingDivider transition backgroundColor backgroundImage backgroundPosition \
        backgroundRepeat backgroundSize";
    const STARTS: [&str; 6] =
        ["twin-branching ", ".element", ".slide", "vim-markdown", "prettier-", "markdownlint-"];
    let comment = comment.trim();
    let key = comment.split_once(':').map(|(key, _)| key.trim_start_matches('_'));
    comment == "fit"
        || STARTS.iter().any(|start| comment.starts_with(start))
        || MARP.split(' ').any(|known| Some(known) == key)
}

struct Scanner<'a> {
    text: &'a str,
    slide_starts: Vec<usize>,
    marks: Marks,
    /// The `[` that are open in this paragraph.
    brackets: Vec<usize>,
}

impl<'a> Scanner<'a> {
    /// Reads what starts at `at`, and gives its end. So do the methods below, if they find theirs.
    fn take(&mut self, at: usize) -> usize {
        let (before, rest) = self.text.split_at(at);
        let first = rest.chars().next().unwrap_or(' ');
        let starts_line = before.is_empty() || before.ends_with('\n');
        if let Some(end) = starts_line.then(|| self.line(at)).flatten() {
            return end;
        }
        let found = match first {
            '\\' => self.backslash(at),
            '$' => self.dollar(at),
            '<' => self.tag(at),
            '%' if rest.starts_with("%%") => {
                let length = self.rest_of_slide(at + 2).find("%%");
                length.map(|length| self.note(at..at + length + 4, at + 2..at + 2 + length))
            }
            '^' | '~' => self.script(at, first),
            '[' | ']' => self.bracket(at),
            '_' if rest.starts_with("_{") => Some(self.add(at..at + 1, Mark::Literal)),
            // A product, as in 2*gamma*L.
            '*' if before.ends_with(is_factor) && rest[1..].starts_with(is_factor) => {
                Some(self.add(at..at + 1, Mark::Literal))
            }
            // Markdown would not end bold type between such a stop and a letter.
            '：' | '。' | '，' | '！' | '？' | '）' | '」' if rest[3..].starts_with('*') => {
                Some(self.add(at..at + 3, Mark::Literal))
            }
            'h' if rest.starts_with("http://") || rest.starts_with("https://") => {
                Some(at + rest.find([' ', '\n', '<', ']', '|', '$']).unwrap_or(rest.len()))
            }
            _ => None,
        };
        found.unwrap_or(at + first.len_utf8())
    }

    fn add(&mut self, span: Range<usize>, mark: Mark) -> usize {
        let end = span.end;
        self.marks.push((span, mark));
        end
    }

    fn note(&mut self, span: Range<usize>, words: Range<usize>) -> usize {
        self.add(span, Mark::Note(words))
    }

    /// Without the line break at its end.
    fn rest_of_slide(&self, at: usize) -> &'a str {
        let next = self.slide_starts.get(self.slide_starts.partition_point(|start| *start <= at));
        &self.text[at..next.map_or(self.text.len(), |start| start - 1)]
    }

    fn line(&mut self, start: usize) -> Option<usize> {
        let whole = self.text[start..].split('\n').next()?;
        let line = whole.trim_start_matches(' ');
        let (at, end) = (start + whole.len() - line.len(), start + whole.len());
        let label = line.split_once(':').map(|(label, _)| label);
        let is_note =
            |label: &&str| ["note", "notes"].iter().any(|x| label.eq_ignore_ascii_case(x));
        if line.trim().is_empty() {
            self.brackets.clear();
            None
        } else if at - start > 3 {
            None
        } else if line.trim_end() == ". . ." {
            Some(self.add(at..at + 5, Mark::Pause))
        } else if line.starts_with(":::") {
            let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '-');
            let is_notes = words.any(|word| word == "notes");
            Some(if is_notes {
                self.fenced_note(at, end)
            } else {
                self.add(at..end, Mark::Directive)
            })
        } else if let Some(label) = label.filter(is_note) {
            Some(self.closing_note(at, at + label.len() + 1))
        } else if formula::starts_with_definition(line) {
            let mut depth = 0;
            let is_last = |(_, line): &(usize, &str)| {
                depth += line.matches('{').count() as isize - line.matches('}').count() as isize;
                depth <= 0
            };
            let last = lines(self.text, at).take(20).find(is_last);
            let end = last.map_or(end, |(start, line)| start + line.len());
            Some(self.formula(at..end, 0, false))
        } else {
            None
        }
    }

    /// Quarto's. One that is not closed ends with its slide, and so stays private.
    fn fenced_note(&mut self, at: usize, words: usize) -> usize {
        let mut depth = 1;
        let closes = |(_, line): &(usize, &str)| {
            if let Some(rest) = line.trim().strip_prefix(":::") {
                depth += if rest.trim_start_matches(':').is_empty() { -1 } else { 1 };
            }
            depth == 0
        };
        let slide_end = words + self.rest_of_slide(words).len();
        let fence = lines(self.text, words).take(300).find(closes);
        let (fence, line) = fence.unwrap_or((slide_end, ""));
        self.note(at..fence + line.len(), words..fence)
    }

    /// That of reveal.js, which takes the rest of the slide. A figure's link in it still counts.
    fn closing_note(&mut self, mut at: usize, mut words: usize) -> usize {
        let end = words + self.rest_of_slide(words).len();
        for (start, line) in lines(&self.text[..end], words).skip(1) {
            if line.starts_with("[figure](") && line.trim_end().ends_with(')') {
                if at < start - 1 {
                    self.note(at..start - 1, words..start - 1);
                }
                at = start + line.len() + 1;
                words = at;
            }
        }
        if at < end { self.note(at..end, words..end) } else { end }
    }

    /// `fence` is the length of each delimiter.
    fn formula(&mut self, span: Range<usize>, fence: usize, is_display: bool) -> usize {
        let latex = span.start + fence..span.end - fence;
        if formula::is_only_definitions(&self.text[latex.clone()]) {
            return self.add(span, Mark::Definitions(latex));
        }
        self.add(span, Mark::Formula { latex, is_display })
    }

    /// What lies between the two-character `opener` at `at` and its `closer`.
    fn enclosed(&self, at: usize, opener: &str, closer: &str) -> Option<&'a str> {
        let whole = self.rest_of_slide(at + 2);
        let mut rest = whole;
        while !rest.starts_with(closer) {
            if rest.starts_with(opener) || formula::token(&mut rest).is_empty() {
                return None;
            }
        }
        Some(&whole[..whole.len() - rest.len()])
    }

    fn backslash(&mut self, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        let latex = match rest.get(..2)? {
            r"\(" => self.enclosed(at, r"\(", r"\)"),
            // Without a sign of mathematics, these are the escaped brackets of \[110\].
            r"\[" => self.enclosed(at, r"\[", r"\]").filter(|latex| {
                latex.contains(['\\', '^', '_', '=', '+']) || latex.trim() != *latex
            }),
            _ => None,
        };
        if let Some(latex) = latex {
            return Some(self.formula(at..at + latex.len() + 4, 2, rest.starts_with(r"\[")));
        }
        if let Some(name) = rest.strip_prefix(r"\begin{") {
            let closer = format!(r"\end{{{}}}", start_of(name, 20).split_once('}')?.0);
            let length = start_of(self.rest_of_slide(at), 5000).find(&closer)? + closer.len();
            return Some(self.formula(at..at + length, 0, true));
        }
        rest[1..].starts_with(|c: char| c.is_ascii_punctuation()).then_some(at + 2)
    }

    fn dollar(&mut self, at: usize) -> Option<usize> {
        if self.text[at..].starts_with("$$") {
            let latex = self.enclosed(at, "$$", "$$").filter(|latex| !latex.trim().is_empty());
            return Some(
                latex.map_or(at + 2, |latex| self.formula(at..at + latex.len() + 4, 2, true)),
            );
        }
        let whole = start_of(self.rest_of_slide(at + 1), 2000);
        let latex = &whole[..closing_dollar(whole)?];
        let is_mathematical = latex.contains(['\\', '^', '_', '=']);
        let is_padded =
            [latex.starts_with(char::is_whitespace), latex.ends_with(char::is_whitespace)];
        let is_digit = |c: char| c.is_ascii_digit();
        let is_word = |word: &str| word.len() > 1 && word.chars().all(char::is_alphabetic);
        let is_price = whole[latex.len() + 1..].starts_with(is_digit)
            || (latex.starts_with(is_digit) && !is_mathematical && latex.split(' ').any(is_word));
        let is_formula = is_padded == [false; 2] || (is_padded == [true; 2] && is_mathematical);
        (is_formula && !is_price).then(|| self.formula(at..at + latex.len() + 2, 1, false))
    }

    fn tag(&mut self, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        if let Some(after) = rest.strip_prefix("<!--") {
            // One on a line of its own may put whole slides aside.
            let reach = if fills_lines(self.text, &(at..self.text.len())) {
                after
            } else {
                self.rest_of_slide(at + 4)
            };
            let (comment, closer) = reach.split_once("-->").map_or((reach, 0), |(x, _)| (x, 3));
            let (words, span) =
                (at + 4..at + 4 + comment.len(), at..at + 4 + comment.len() + closer);
            return Some(self.add(
                span,
                if is_directive(comment) { Mark::Directive } else { Mark::Note(words) },
            ));
        }
        let inside = start_of(&rest[1..], 1000).split_inclusive(['>', '<']).next()?;
        let tag = &rest[..1 + if inside.ends_with('>') { inside.len() } else { 0 }];
        let (name, end) =
            (tag[1..].split([' ', '\n', '>']).next()?.to_ascii_lowercase(), at + tag.len());
        let mark = match name.trim_end_matches('/') {
            "sub" => Mark::Open("sub"),
            "sup" => Mark::Open("sup"),
            "/sub" => Mark::Close("sub"),
            "/sup" => Mark::Close("sup"),
            "br" => Mark::Break,
            "img" if attribute(tag, "src").is_some() => Mark::Picture,
            "aside" if tag.contains("notes") => {
                let slide = self.rest_of_slide(end);
                let (words, closer) =
                    slide.split_once("</aside>").map_or((slide, 0), |(x, _)| (x, 8));
                return Some(self.note(at..end + words.len() + closer, end..end + words.len()));
            }
            // An address in angle brackets is a link.
            name if name.contains([':', '@']) && !tag.contains([' ', '\n']) => return Some(end),
            _ => return Some(self.add(at..at + 1, Mark::Literal)),
        };
        Some(self.add(at..end, mark))
    }

    /// `10^{-3}`, and Pandoc's `m^2^` and `H~2~O`.
    fn script(&mut self, at: usize, sign: char) -> Option<usize> {
        let (before, rest) = (&self.text[..at], start_of(&self.text[at + 1..], 40));
        let is_braced = sign == '^' && rest.starts_with('{');
        let (skipped, closer) = if is_braced { (1, '}') } else { (0, sign) };
        let (script, _) = rest[skipped..].split_once(closer)?;
        let is_simple = |c: char| c.is_alphanumeric() || "+-−./,′".contains(c);
        if script.is_empty() || !script.chars().all(is_simple) || before.ends_with([sign, '[']) {
            return None;
        }
        let (element, start) = (if sign == '^' { "sup" } else { "sub" }, at + 1 + skipped);
        self.add(at..start, Mark::Open(element));
        Some(self.add(start + script.len()..start + script.len() + 1, Mark::Close(element)))
    }

    /// `[words]{.colour}`. A link's address is passed over.
    fn bracket(&mut self, at: usize) -> Option<usize> {
        let rest = start_of(&self.text[at..], 8000);
        if rest.starts_with('[') {
            self.brackets.push(at);
            return None;
        }
        let opening = self.brackets.pop()?;
        if rest.starts_with("](") {
            return Some(at + rest.find([')', '\n']).unwrap_or(rest.len()));
        }
        let (name, _) = start_of(rest.strip_prefix("]{.")?, 40).split_once('}')?;
        self.add(opening..opening + 1, Mark::Colour(formula::colour_style(name)?));
        Some(self.add(at..at + name.len() + 4, Mark::Close("span")))
    }
}

fn is_factor(c: char) -> bool {
    c.is_ascii_alphanumeric() || ('Α'..='ω').contains(&c)
}

/// The first in this paragraph that no braces enclose, as they do in `\text{if $x$}`; or else the first.
fn closing_dollar(text: &str) -> Option<usize> {
    let (mut rest, mut depth, mut first) = (text, 0, None);
    while !rest.is_empty() && !rest.starts_with("\n\n") && depth < 20 {
        let at = text.len() - rest.len();
        match formula::token(&mut rest) {
            "{" => depth += 1,
            "}" => depth -= 1,
            "$" if depth <= 0 => return Some(at),
            "$" => first = first.or(Some(at)),
            _ => {}
        }
    }
    first
}
