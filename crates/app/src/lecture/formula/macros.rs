//! Expands a lecturer's macros, and respells the LaTeX that the converter lacks.

use crate::format::quoted;

/// Of one formula, expanded. It is what stops a macro that calls itself.
const MOST_BYTES: usize = 20_000;
const DEFINERS: [&str; 5] =
    ["newcommand", "renewcommand", "providecommand", "def", "DeclareMathOperator"];
/// A macro that follows one of these is the whole of its argument.
const TAKERS: [&str; 11] = [
    "_",
    "^",
    r"\bar",
    r"\dot",
    r"\ddot",
    r"\hat",
    r"\tilde",
    r"\vec",
    r"\sqrt",
    r"\overline",
    r"\boldsymbol",
];
/// Name, number of arguments and meaning. Equations are numbered only by `\tag`.
const STANDARD: [(&str, usize, &str); 12] = [
    ("label", 1, ""),
    ("nonumber", 0, ""),
    ("notag", 0, ""),
    ("tag", 1, r"\qquad\text{(#1)}"),
    ("ensuremath", 1, "#1"),
    ("textcolor", 2, r"{\color{#1}#2}"),
    ("boxed", 1, r"{\color{boxed}#1}"),
    ("mbox", 1, r"\text{#1}"),
    ("hbox", 1, r"\text{#1}"),
    ("textnormal", 1, r"\text{#1}"),
    ("upmu", 0, r"\mathrm{\mu}"),
    ("dotsc", 0, r"\ldots"),
];

#[derive(Clone)]
struct Macro {
    name: String,
    arguments: usize,
    /// Of the first argument, which is then optional.
    default: Option<String>,
    body: String,
}

#[derive(Clone)]
pub struct Macros {
    defined: Vec<Macro>,
    /// The bytes that macros have expanded to, in all formulas so far.
    pub produced: usize,
}

/// A formula that is free of macros. `\color[RGB]{1,2,N}` in it stands for `colours[N]`.
#[derive(Default)]
pub struct Expanded {
    pub latex: String,
    pub colours: Vec<String>,
}

impl Default for Macros {
    fn default() -> Self {
        let defined = STANDARD.map(|(name, arguments, body)| Macro {
            name: name.into(),
            arguments,
            default: None,
            body: body.into(),
        });
        Self { defined: defined.into(), produced: 0 }
    }
}

pub fn starts_with_definition(latex: &str) -> bool {
    let mut rest = latex.trim_start();
    token(&mut rest).strip_prefix('\\').is_some_and(|name| DEFINERS.contains(&name))
}

/// It expands nothing, so a macro that calls itself costs no time here.
pub fn is_only_definitions(latex: &str) -> bool {
    let (mut macros, mut rest) = (Macros::default(), latex);
    while starts_with_definition(rest) || rest.trim_start().starts_with('%') {
        rest = rest.trim_start();
        let token = token(&mut rest);
        if macros.take(token, &mut rest, &mut Expanded::default()).is_err() {
            return false;
        }
    }
    starts_with_definition(latex) && rest.trim().is_empty()
}

impl Macros {
    /// Definitions in `latex` hold from then on.
    pub fn expand(&mut self, latex: &str) -> Result<Expanded, String> {
        let (mut expanded, mut pending) = (Expanded::default(), latex.to_owned());
        let (mut done, mut produced, mut follows_taker) = (0, latex.len(), false);
        while done < pending.len() {
            if produced > MOST_BYTES {
                return Err("it is too long, or a macro in it calls itself".into());
            }
            let mut rest = &pending[done..];
            let token = token(&mut rest);
            let replacement = self.take(token, &mut rest, &mut expanded)?;
            let takes = TAKERS.contains(&token);
            match replacement {
                Some(text) => {
                    let cost = text.len() + 1 + rest.len() / 16;
                    (produced, self.produced) = (produced + cost, self.produced + cost);
                    let text = if follows_taker { format!("{{{text}}}") } else { text };
                    (pending, done) = (joined(text, rest), 0);
                }
                None => {
                    if !token.trim().is_empty() {
                        follows_taker = takes;
                    }
                    done = pending.len() - rest.len();
                }
            }
        }
        Ok(expanded)
    }

    /// Writes a token out, or else gives the text to read in its place.
    fn take(
        &mut self,
        token: &str,
        rest: &mut &str,
        expanded: &mut Expanded,
    ) -> Result<Option<String>, String> {
        let name = token.strip_prefix('\\').unwrap_or("");
        if let Some(found) = self.defined.iter().find(|known| known.name == name) {
            return found.called(rest).map(Some);
        }
        let written = match name {
            _ if token == "%" => {
                *rest = rest.split_once('\n').map_or("", |(_, next_line)| next_line);
                return Ok(None);
            }
            _ if DEFINERS.contains(&name) => return self.define(name, rest).map(|()| None),
            "eqref" | "ref" => return Err(r"equations are numbered only by \tag".into()),
            "text" if argument(&mut { *rest }).is_ok_and(has_formula) => {
                return Ok(Some(text_with_formulas(argument(rest)?)));
            }
            "color" if !rest.trim_start().starts_with('[') => {
                expanded.colours.push(argument(rest)?.trim().into());
                format!(r"\color[RGB]{{1,2,{}}}", expanded.colours.len() - 1)
            }
            r"\" => {
                // Rows are spaced evenly, and the converter would print the [1ex].
                let is_length = |text: &str| {
                    let number = text.trim_end_matches(char::is_alphabetic);
                    text.len() == number.len() + 2 && number.trim().parse::<f32>().is_ok()
                };
                if optional(&mut { *rest }).is_some_and(is_length) {
                    optional(rest);
                }
                token.into()
            }
            "begin" | "end" => environment(name, argument(rest)?),
            _ => token.into(),
        };
        expanded.latex += &written;
        Ok(None)
    }

    fn define(&mut self, definer: &str, rest: &mut &str) -> Result<(), String> {
        let star = rest.strip_prefix('*').map_or("", |after| {
            *rest = after;
            "*"
        });
        let name = argument(rest)?.trim();
        let name = name.strip_prefix('\\').filter(|name| !name.is_empty());
        let name = name.ok_or(format!(r"\{definer} needs a name that starts with \"))?.to_owned();
        let arguments = if definer == "def" {
            let (parameters, _) = rest.split_once('{').unwrap_or_default();
            *rest = &rest[parameters.len()..];
            Some(parameters.matches('#').count())
        } else {
            optional(rest).map_or(Some(0), |count| count.trim().parse().ok())
        };
        let arguments = arguments.filter(|count| *count <= 9);
        let arguments = arguments.ok_or("a macro takes from 0 to 9 arguments")?;
        let default = optional(rest).map(String::from);
        let body = match (definer, argument(rest)?) {
            ("DeclareMathOperator", word) => format!(r"\operatorname{star}{{{word}}}"),
            (_, body) => body.into(),
        };
        match self.defined.iter().position(|known| known.name == name) {
            Some(_) if definer == "providecommand" => {}
            Some(index) => self.defined[index] = Macro { name, arguments, default, body },
            None if self.defined.len() > 1000 => return Err("there are too many macros".into()),
            None => self.defined.push(Macro { name, arguments, default, body }),
        }
        Ok(())
    }
}

impl Macro {
    fn called(&self, rest: &mut &str) -> Result<String, String> {
        let mut values = Vec::new();
        if let Some(default) = &self.default {
            values.push(optional(rest).unwrap_or(default));
        }
        while values.len() < self.arguments {
            let lacking = |_| format!("{} lacks an argument", quoted(&format!(r"\{}", self.name)));
            values.push(argument(rest).map_err(lacking)?);
        }
        let (mut text, mut body) = (String::new(), &*self.body);
        while !body.is_empty() && text.len() <= MOST_BYTES {
            let token = token(&mut body);
            let number = body.chars().next().and_then(|digit| digit.to_digit(10));
            match number.and_then(|number| values.get((number as usize).checked_sub(1)?)) {
                Some(value) if token == "#" => {
                    text = joined(text, value);
                    body = &body[1..];
                }
                _ => text = joined(text, token),
            }
        }
        Ok(text)
    }
}

/// Keeps a command at the end of `first` from running into the letters that follow.
fn joined(mut first: String, second: &str) -> String {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let stem = first.trim_end_matches(is_letter);
    if stem.len() < first.len() && stem.ends_with('\\') && second.starts_with(is_letter) {
        first.push(' ');
    }
    first + second
}

/// Takes a command or a character.
pub fn token<'a>(rest: &mut &'a str) -> &'a str {
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    let length = match rest.strip_prefix('\\') {
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
        None => first(rest),
    };
    let token;
    (token, *rest) = rest.split_at(length);
    token
}

/// Takes a token, or a group without its braces.
fn argument<'a>(rest: &mut &'a str) -> Result<&'a str, String> {
    *rest = rest.trim_start();
    let (whole, mut depth) = (*rest, 0);
    loop {
        match (token(rest), depth) {
            ("" | "}", 0) => return Err("an argument is missing".into()),
            ("", _) => return Err("a { is not closed".into()),
            ("{", _) => depth += 1,
            ("}", 1) => return Ok(&whole[1..whole.len() - rest.len() - 1]),
            ("}", _) => depth -= 1,
            (token, 0) => return Ok(token),
            _ => {}
        }
    }
}

fn optional<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let value;
    (value, *rest) = rest.trim_start().strip_prefix('[')?.split_once(']')?;
    Some(value)
}

fn has_formula(text: &str) -> bool {
    text.matches('$').count() > 1 && !text.contains(r"\$")
}

/// The converter has no formulas within text, so the text is cut around them.
fn text_with_formulas(text: &str) -> String {
    let piece = |(index, piece): (usize, &str)| match piece.trim_end() {
        _ if index % 2 == 1 => format!("{{{piece}}}"),
        r"\tiny" | r"\scriptsize" => r"\scriptscriptstyle".into(),
        _ if piece.is_empty() => String::new(),
        _ => format!(r"\text{{{piece}}}"),
    };
    format!("{{{}}}", text.split('$').enumerate().map(piece).collect::<String>())
}

fn environment(end: &str, name: &str) -> String {
    let (name, columns) = match name.trim_end_matches('*') {
        "equation" | "displaymath" => return String::new(),
        "align" | "split" | "flalign" => ("aligned", ""),
        "gather" | "multline" => ("gathered", ""),
        "eqnarray" => ("darray", "{rcl}"),
        "smallmatrix" => ("matrix", ""),
        _ => (name, ""),
    };
    format!(r"\{end}{{{name}}}{}", if end == "begin" { columns } else { "" })
}
