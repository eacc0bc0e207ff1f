//! Splits a CIF file into tags, values and keywords.

const QUOTES: [char; 2] = ['\'', '"'];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `data_name`; the token's text is the name.
    Block,
    /// `save_name` opens a frame within a block, and `save_` with no name closes it.
    SaveFrame,
    Loop,
    Tag,
    Value,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: usize,
}

pub struct Tokens<'a> {
    rest: &'a str,
    line: usize,
    at_line_start: bool,
    /// Whether the file says that it is of version 2.
    is_version_2: bool,
}

impl<'a> Tokens<'a> {
    /// Every line of `text` must end in `\n`.
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            line: 1,
            at_line_start: true,
            is_version_2: text.starts_with("#\\#CIF_2"),
        }
    }

    pub fn read(&mut self) -> Result<Option<Token<'a>>, String> {
        self.skip_spaces_and_comments();
        let line = self.line;
        let Some(first) = self.rest.chars().next() else { return Ok(None) };
        let (kind, text) = if let Some(text) = self.long_text()? {
            (Kind::Value, text)
        } else if self.opens_collection() {
            (Kind::Value, self.collection()?)
        } else if QUOTES.contains(&first) {
            (Kind::Value, self.quoted_text(first))
        } else {
            self.word()
        };
        Ok(Some(Token { kind, text, line }))
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        self.line += taken.bytes().filter(|byte| *byte == b'\n').count();
        if !taken.is_empty() {
            self.at_line_start = taken.ends_with('\n');
        }
        taken
    }

    fn skip_spaces_and_comments(&mut self) {
        loop {
            self.take(self.rest.len() - self.rest.trim_start().len());
            if !self.rest.starts_with('#') {
                return;
            }
            self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
        }
    }

    /// The marks around a text that starts here and may run over several lines.
    fn long_text_marks(&self) -> Option<[&'static str; 2]> {
        if self.at_line_start && self.rest.starts_with(';') {
            return Some([";", "\n;"]);
        }
        let triple = ["'''", "\"\"\""].into_iter().find(|triple| self.rest.starts_with(triple))?;
        // In version 1, '''s' is a plain quoted value that starts with two quotes.
        let after = &self.rest[triple.len()..];
        let length = quoted_length(after, triple.chars().next()?);
        let is_plain = !self.is_version_2
            && after[..length].ends_with(&triple[..1])
            && !after[..length].ends_with(triple);
        (!is_plain).then_some([triple; 2])
    }

    fn long_text(&mut self) -> Result<Option<&'a str>, String> {
        let Some([open, close]) = self.long_text_marks() else { return Ok(None) };
        self.take(open.len());
        let Some(length) = self.rest.find(close) else {
            return Err(format!(
                "Line {} opens a text with “{open}” that is never closed. The file may be cut short.",
                self.line
            ));
        };
        let text = self.take(length);
        self.take(close.len());
        Ok(Some(text.trim()))
    }

    fn quoted_text(&mut self, quote: char) -> &'a str {
        self.take(1);
        let text = self.take(quoted_length(self.rest, quote));
        text.strip_suffix(quote).unwrap_or(text)
    }

    /// Whether a list or a table of version 2 starts here. Only a table is known by its looks.
    fn opens_collection(&self) -> bool {
        let is_table = |inside: &str| inside.trim_start().starts_with(QUOTES);
        (self.is_version_2 && self.rest.starts_with(['[', '{']))
            || self.rest.strip_prefix('{').is_some_and(is_table)
    }

    /// A list or a table, as one value. One that is left open ends at the next tag.
    fn collection(&mut self) -> Result<&'a str, String> {
        let (start, mut depth) = (self.rest, 0);
        while let Some(first) = self.rest.chars().next().filter(|first| *first != '_') {
            if self.long_text()?.is_none() {
                depth += i32::from("[{".contains(first)) - i32::from("]}".contains(first));
                let inside = &self.rest[first.len_utf8()..];
                let more = if QUOTES.contains(&first) {
                    inside.find([first, '\n']).map(|end| end + 1)
                } else if "[]{}:".contains(first) {
                    Some(0)
                } else {
                    inside.find(|c: char| c.is_whitespace() || "[]{}".contains(c))
                };
                self.take(first.len_utf8() + more.unwrap_or(0));
            }
            if depth == 0 {
                break;
            }
            self.skip_spaces_and_comments();
        }
        Ok(&start[..start.len() - self.rest.len()])
    }

    fn word(&mut self) -> (Kind, &'a str) {
        let word = self.take(self.rest.find(char::is_whitespace).unwrap_or(self.rest.len()));
        match word.split_at_checked(5) {
            Some((start, name)) if start.eq_ignore_ascii_case("data_") => (Kind::Block, name),
            Some((start, name)) if start.eq_ignore_ascii_case("save_") => (Kind::SaveFrame, name),
            Some((start, "")) if start.eq_ignore_ascii_case("loop_") => (Kind::Loop, word),
            _ if word.starts_with('_') => (Kind::Tag, word),
            _ => (Kind::Value, word),
        }
    }
}

/// Of a quoted value, from after its opening quote to after its closing one.
///
/// A quote closes only before a space, so that 'O'Neil' is one value. One that is left open ends
/// with its line, so that a slip in a title does not cost the cell.
fn quoted_length(text: &str, quote: char) -> usize {
    let mut after_quote = false;
    for (i, c) in text.char_indices() {
        if c == '\n' || (after_quote && c.is_whitespace()) {
            return i;
        }
        after_quote = c == quote;
    }
    text.len()
}
