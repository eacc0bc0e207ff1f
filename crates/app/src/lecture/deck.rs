//! Decks of Marp, reveal.js and Quarto: gives each slide that its author meant a `##` heading.

use super::{
    Splices,
    file::setting,
    markdown::{OPTIONS, settings_in},
    marks::{self, Mark, Marks},
    spliced,
};
use pulldown_cmark::{Event, Parser, Tag};
use std::ops::Range;

pub const STYLING: &str = "another tool’s styles, scripts, columns and effects are left out";
/// Keys of the front matter that only a tool for slides has.
const TOOL_KEYS: [&str; 8] =
    ["marp", "format", "output", "theme", "paginate", "separator", "revealOptions", "slideOptions"];

pub struct Converted {
    pub text: String,
    pub omissions: Vec<&'static str>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Separator,
    Heading(usize),
    Quote,
    Picture,
    Text,
}

/// A text's outermost blocks, and where its links that set the page are.
struct Outline {
    blocks: Vec<(Kind, Range<usize>)>,
    links: Vec<usize>,
}

impl Outline {
    fn of(text: &str, marks: &Marks, is_marp: bool) -> Self {
        let masked = marks::masked(text, marks);
        let (mut blocks, mut links, mut depth) = (Vec::new(), Vec::new(), 0);
        // Where headings have a #, a few dashes under a line of text are not meant to make it one.
        let dashes_separate = !is_marp && masked.lines().any(|line| line.starts_with('#'));
        for (event, span) in Parser::new_ext(&masked, OPTIONS).into_offset_iter() {
            let block = masked[span.clone()].trim_end();
            let span = span.start..span.start + block.len();
            let last_line = block.rsplit('\n').next().unwrap_or("");
            match &event {
                Event::Start(Tag::Link { dest_url, .. }) if settings_in(dest_url).is_some() => {
                    links.push(span.start)
                }
                _ if depth > 0 => {}
                Event::Rule if marks::is_separator(block) => blocks.push((Kind::Separator, span)),
                Event::Start(Tag::Heading { .. })
                    if dashes_separate && marks::is_separator(last_line) && last_line.len() < 5 =>
                {
                    let dashes = span.end - last_line.len();
                    blocks.push((Kind::Text, span.start..dashes));
                    blocks.push((Kind::Separator, dashes..span.end));
                }
                Event::Start(Tag::Heading { level, .. }) => {
                    blocks.push((Kind::Heading(*level as usize), span))
                }
                Event::Start(Tag::BlockQuote(_)) => blocks.push((Kind::Quote, span)),
                Event::Start(_) if block.starts_with("![") => blocks.push((Kind::Picture, span)),
                Event::Start(_) => blocks.push((Kind::Text, span)),
                _ => {}
            }
            depth += i32::from(matches!(event, Event::Start(_)));
            depth -= i32::from(matches!(event, Event::End(_)));
        }
        Self { blocks, links }
    }

    fn count(&self, kind: Kind) -> usize {
        self.blocks.iter().filter(|block| block.0 == kind).count()
    }

    fn has_link_in(&self, span: Range<usize>) -> bool {
        let next = self.links.get(self.links.partition_point(|at| *at < span.start));
        next.is_some_and(|at| *at < span.end)
    }
}

pub fn is_of_another_tool(front: &str, body: &str) -> bool {
    let marks = marks::find(body);
    let outline = Outline::of(body, &marks, false);
    let is_fenced_note = |(span, mark): &(Range<usize>, Mark)| {
        let note = &body[span.clone()];
        matches!(mark, Mark::Note(_)) && (note.starts_with(":::") || note.starts_with("<aside"))
    };
    TOOL_KEYS.iter().any(|key| setting(front, key).is_some())
        || marks.iter().any(is_fenced_note)
        || (outline.count(Kind::Separator) > 0 && outline.links.is_empty())
}

/// In a file that `is_ours`, only separators and `#` headings need converting.
pub fn converted(front: &str, body: &str, is_ours: bool) -> Converted {
    let is_marp = !is_ours && setting(front, "marp").is_some();
    let is_pandoc = ["format", "output"].iter().any(|key| setting(front, key).is_some());
    let is_foreign = !is_ours && is_of_another_tool(front, body);
    let mut omissions = Vec::new();
    let mut text = body.to_owned();
    if is_foreign {
        text = without_styling(body);
        let has_decor = ["backgroundImage", "header", "footer", "style", "css", "logo"];
        if text != body || has_decor.iter().any(|key| setting(front, key).is_some()) {
            omissions.push(STYLING);
        }
        if is_marp {
            text = with_hard_breaks(&text);
        } else if !is_pandoc {
            text = with_plain_formulas(&text);
        }
    }
    let outline = Outline::of(&text, &marks::find(&text), is_marp);
    let separators = outline.count(Kind::Separator);
    let headings_divide = is_ours
        || is_pandoc
        || separators == 0
        || setting(front, "headingDivider").is_some()
        || (!is_marp && outline.count(Kind::Heading(2)) > 1 + separators + separators / 4);
    let mut splices = Splices::new();
    if let Some(slide) = title_slide(front).filter(|_| is_pandoc && !is_ours) {
        splices.push((0..0, slide));
    }
    let mut blocks = &outline.blocks[..];
    let opens_with_slide = match blocks {
        _ if is_ours || separators == 0 => false,
        [(Kind::Heading(1), _), (Kind::Heading(2), _), ..] => {
            !headings_divide && outline.links.is_empty()
        }
        _ => true,
    };
    if !opens_with_slide {
        // With a title in the front matter, Pandoc makes a slide of every `#`.
        let has_title = is_pandoc && !is_ours && setting(front, "title").is_some();
        let is_first = |kind: Kind| {
            matches!(kind, Kind::Heading(2) | Kind::Separator)
                || (has_title && kind == Kind::Heading(1))
        };
        let (before, slides) =
            blocks.split_at(blocks.iter().take_while(|x| !is_first(x.0)).count());
        if !is_ours && before.iter().any(|block| block.0 != Kind::Heading(1)) {
            omissions.push("the text before the first step is not shown");
        }
        blocks = slides;
    } else if let [(Kind::Heading(1), span), ..] = blocks {
        splices.push((0..0, format!("# {}\n\n", title(&text[span.clone()]))));
    }
    let mut slides = Slides { text: &text, headings_divide, splices, starts: Vec::new() };
    slides.divide(blocks, opens_with_slide);
    if !is_ours {
        let may_ask = !(is_marp || is_pandoc || separators > 0) || !outline.links.is_empty();
        slides.show_quotations(&outline, may_ask);
    }
    Converted { text: spliced(&text, slides.splices), omissions }
}

struct Slides<'a> {
    text: &'a str,
    headings_divide: bool,
    splices: Splices,
    /// Where each slide starts.
    starts: Vec<usize>,
}

impl Slides<'_> {
    fn divide(&mut self, blocks: &[(Kind, Range<usize>)], opens_with_slide: bool) {
        let mut separator = opens_with_slide.then_some(0..0);
        for section in blocks.split_inclusive(|block| block.0 == Kind::Separator) {
            let (content, next) = match section {
                [content @ .., (Kind::Separator, span)] => (content, Some(span.clone())),
                _ => (section, None),
            };
            self.divide_section(std::mem::replace(&mut separator, next), content);
        }
        self.splices.extend(separator.map(|last| (last, String::new())));
    }

    /// The heading takes the separator's line, since notes and pictures may stand between the two.
    fn divide_section(&mut self, separator: Option<Range<usize>>, blocks: &[(Kind, Range<usize>)]) {
        let first = blocks.iter().find(|block| block.0 != Kind::Picture);
        let own = first.filter(|block| separator.is_some() && matches!(block.0, Kind::Heading(_)));
        if let Some(span) = separator {
            let words = own.map_or(String::new(), |block| title(&self.text[block.1.clone()]));
            let heading = format!("## {words}{}", if span.is_empty() { "\n\n" } else { "" });
            self.starts.push(span.start);
            self.splices.push((span, if blocks.is_empty() { String::new() } else { heading }));
        }
        for block @ (kind, span) in blocks {
            let written = &self.text[span.clone()];
            let hashes = match kind {
                _ if Some(block) == own => "",
                Kind::Heading(1 | 2) if !self.headings_divide && !self.starts.is_empty() => "###",
                Kind::Heading(1 | 2) => "##",
                _ => continue,
            };
            if hashes == "##" {
                self.starts.push(span.start);
            }
            if hashes.is_empty() {
                self.splices.push((span.clone(), String::new()));
            } else if written.split_whitespace().next() != Some(hashes) {
                self.splices.push((span.clone(), format!("{hashes} {}", title(written))));
            }
        }
    }

    /// A quote waits for a click only where it may be an answer: with a figure, or after a question.
    fn show_quotations(&mut self, outline: &Outline, may_ask: bool) {
        for (index, start) in self.starts.iter().copied().enumerate() {
            let end = self.starts.get(index + 1).copied().unwrap_or(self.text.len());
            let question = self.text[start..end].find(['?', '？', '؟']).filter(|_| may_ask);
            let before = question.map_or(end, |at| start + at);
            let first = outline.blocks.partition_point(|block| block.1.start < start);
            let blocks = outline.blocks[first..].iter().take_while(|block| block.1.start < before);
            for (_, span) in
                blocks.filter(|x| x.0 == Kind::Quote && !outline.has_link_in(start..end))
            {
                for (at, line) in marks::lines(&self.text[..span.end], span.start) {
                    let sign = line.find('>').filter(|_| line.trim_start().starts_with('>'));
                    self.splices.extend(sign.map(|sign| (at + sign..at + sign, ">".into())));
                }
            }
        }
    }
}

/// A heading's words, on one line.
pub fn title(heading: &str) -> String {
    let words = heading.trim().trim_start_matches('#');
    let has_hashes =
        words.len() < heading.trim().len() && words.chars().next().is_none_or(char::is_whitespace);
    match heading.trim().rsplit_once('\n') {
        Some((words, _underline)) if !has_hashes => words.trim().replace('\n', " "),
        _ => words.trim().into(),
    }
}

/// Quarto makes one of the front matter. A bare title is only the lecture's.
fn title_slide(front: &str) -> Option<String> {
    let lines = ["subtitle", "author", "institute", "date"].map(|key| setting(front, key));
    let lines: Vec<_> = lines.into_iter().flatten().filter(|line| !line.is_empty()).collect();
    let title = setting(front, "title").filter(|_| !lines.is_empty())?;
    Some(format!("## {title}\n\n{}\n\n", lines.join("\n\n")))
}

/// Drops style sheets, scripts and the tags that only arrange a slide, but keeps the lines' numbers.
fn without_styling(text: &str) -> String {
    const WRAPPERS: [&str; 7] = ["div", "span", "center", "font", "small", "section", "p"];
    let (mut splices, mut done) = (Splices::new(), 0);
    for (span, _) in marks::find(text).into_iter().filter(|(_, mark)| *mark == Mark::Literal) {
        let Some(rest) = text[span.start..].strip_prefix('<').filter(|_| span.start >= done) else {
            continue;
        };
        let name = rest.trim_start_matches('/').split([' ', '\n', '>', '<']).next().unwrap_or("");
        let closer = match name {
            "style" | "script" if !rest.starts_with('/') => format!("</{name}>"),
            _ if WRAPPERS.contains(&name) => ">".into(),
            _ => continue,
        };
        let Some((inner, _)) = rest.split_once(&closer) else { break };
        done = span.end + inner.len() + closer.len();
        splices.push((span.start..done, "\n".repeat(inner.matches('\n').count())));
    }
    spliced(text, splices)
}

/// Marp ends a line wherever its author did.
fn with_hard_breaks(text: &str) -> String {
    let masked = marks::masked(text, &marks::find(text));
    let events = Parser::new_ext(&masked, OPTIONS).into_offset_iter();
    let breaks = events.filter(|(event, _)| *event == Event::SoftBreak);
    spliced(text, breaks.map(|(_, span)| (span.start..span.start, "  ".into())).collect())
}

/// Authors for reveal.js guard formulas from its Markdown, with backticks or doubled backslashes.
fn with_plain_formulas(text: &str) -> String {
    let is_formula = |code: &str| code.len() > 2 && code.starts_with('$') && code.ends_with('$');
    let guarded = Parser::new(text).into_offset_iter().filter_map(|(event, span)| {
        let bare = text[span.clone()].trim_matches('`').trim();
        (matches!(event, Event::Code(_)) && is_formula(bare)).then(|| (span, bare.to_owned()))
    });
    let text = spliced(text, guarded.collect());
    let undoubled = marks::find(&text).into_iter().filter_map(|(_, mark)| {
        let Mark::Formula { latex, .. } = mark else { return None };
        let written = text[latex.clone()].replace(r"\_", "_");
        let is_doubled = !written.replace(r"\\", "").contains('\\')
            && written.split(r"\\").skip(1).any(|x| x.starts_with(char::is_alphabetic));
        Some((latex, if is_doubled { written.replace(r"\\", r"\") } else { written }))
    });
    spliced(&text, undoubled.collect())
}
