//! Splits a CIF file into tags, values and keywords.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `data_name`; the token's text is the name.
    Block,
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
}

impl<'a> Tokens<'a> {
    /// Every line of `text` must end in `\n`.
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, at_line_start: true }
    }

    pub fn read(&mut self) -> Result<Option<Token<'a>>, String> {
        self.skip_spaces_and_comments();
        let line = self.line;
        let (kind, text) = match self.rest.chars().next() {
            None => return Ok(None),
            Some(';') if self.at_line_start => (Kind::Value, self.long_text(";", "\n;")?),
            _ if self.rest.starts_with("'''") => (Kind::Value, self.long_text("'''", "'''")?),
            _ if self.rest.starts_with("\"\"\"") => {
                (Kind::Value, self.long_text("\"\"\"", "\"\"\"")?)
            }
            Some(quote @ ('\'' | '"')) => (Kind::Value, self.quoted_text(quote)),
            Some(_) => self.word(),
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

    /// A value that may run over several lines.
    fn long_text(&mut self, open: &str, close: &str) -> Result<&'a str, String> {
        self.take(open.len());
        let Some(length) = self.rest.find(close) else {
            return Err(format!(
                "Line {} opens a text with “{open}” that is never closed. The file may be cut short.",
                self.line
            ));
        };
        let text = self.take(length);
        self.take(close.len());
        Ok(text.trim())
    }

    /// A quote closes only before a space, so that 'O'Neil' is one value.
    /// One that is left open ends with its line, so that a slip in a title does not cost the cell.
    fn quoted_text(&mut self, quote: char) -> &'a str {
        self.take(1);
        let mut after_quote = false;
        let mut length = self.rest.len();
        for (i, c) in self.rest.char_indices() {
            if c == '\n' || (after_quote && c.is_whitespace()) {
                length = i;
                break;
            }
            after_quote = c == quote;
        }
        let text = self.take(length);
        text.strip_suffix(quote).unwrap_or(text)
    }

    fn word(&mut self) -> (Kind, &'a str) {
        let word = self.take(self.rest.find(char::is_whitespace).unwrap_or(self.rest.len()));
        match word.split_at_checked(5) {
            Some((start, name)) if start.eq_ignore_ascii_case("data_") => (Kind::Block, name),
            Some((start, "")) if start.eq_ignore_ascii_case("loop_") => (Kind::Loop, word),
            _ if word.starts_with('_') => (Kind::Tag, word),
            _ => (Kind::Value, word),
        }
    }
}
