//! LaTeX to MathML. The crate math-core converts, and its output is checked before the page gets it.

mod macros;

pub use macros::{is_only_definitions, starts_with_definition, token};

use crate::format::{escape, quoted};
use macros::{Expanded, Macros};
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The converter recurses, and the stack is finite.
const DEEPEST: usize = 200;
/// What the macros of a whole lecture may expand to, so that none takes long to open.
const MOST_PRODUCED: usize = 1_000_000;

pub const ELEMENTS: &str = "math mi mn mo mrow mtext mspace mfrac msqrt mroot msub msup msubsup mover munder \
    munderover mmultiscripts mprescripts mtable mtr mtd mpadded mphantom mstyle menclose span b i em code";

/// Sets the formulas of one text in order, since each may define macros for the later ones.
#[derive(Clone, Default)]
pub struct Typesetter {
    macros: Macros,
}

impl Typesetter {
    /// The MathML is empty if there are only definitions. An error is a clause.
    pub fn typeset(&mut self, latex: &str, is_display: bool) -> Result<String, String> {
        if self.macros.produced > MOST_PRODUCED {
            return Err("the lecture’s macros expand to too much".into());
        }
        let Expanded { latex, colours } = self.macros.expand(latex)?;
        if latex.trim().is_empty() {
            return Ok(String::new());
        }
        let latex = checked(latex)?;
        let config = MathCoreConfig { allow_unreliable_rendering: true, ..Default::default() };
        let converter = LatexToMathML::new(config).map_err(|error| error.0.error_message())?;
        let display = if is_display { MathDisplay::Block } else { MathDisplay::Inline };
        let converted = converter.convert_with_local_state(&latex, display);
        let mut mathml = converted.map_err(|error| clause(&error.error_message()))?.mathml;
        if !mathml.split('<').skip(1).all(starts_with_sound_tag) {
            return Err("a < cannot stand there".into());
        }
        for (index, name) in colours.iter().enumerate() {
            let style = match name.strip_prefix('#') {
                _ if name == "boxed" => "border:0.06em solid;padding:0.25em".into(),
                Some(code) if code.chars().all(|c| c.is_ascii_hexdigit()) => {
                    format!("color:{name}")
                }
                _ => colour_style(name).ok_or(format!("{} is not a colour", quoted(name)))?,
            };
            mathml = mathml.replace(&format!("color:#0102{index:02X}"), &style);
        }
        // web/math.css sets them, since the font's are meant for a base line and not for a script.
        Ok(['′', '″', '‴'].into_iter().fold(mathml, |mathml, prime| {
            mathml.replace(&format!("<mo>{prime}"), &format!(r#"<mo class="prime">{prime}"#))
        }))
    }
}

/// One of the page's colours, which follow the theme, or else one of CSS's.
pub fn colour_style(name: &str) -> Option<String> {
    let is_name = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-');
    is_name.then(|| format!("color:var(--{name},{name})"))
}

/// Our own markup, with what stands between dollar signs typeset.
pub fn typeset_markup(html: &str) -> String {
    let mut typesetter = Typesetter::default();
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.into(),
        _ => typesetter.typeset(piece, false).unwrap_or_else(|cause| escape(&cause)),
    };
    html.split('$').enumerate().map(piece).collect()
}

/// A formula's characters in a row, for places that cannot hold markup.
pub fn characters(mathml: &str) -> String {
    let text: String = mathml.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
    let text = text.replace('¯', "\u{304}").replace('˙', "\u{307}").replace('ˆ', "\u{302}");
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}

/// Refuses what nests too deeply, and stacks lines that are broken outside any environment.
fn checked(latex: String) -> Result<String, String> {
    // For each open group, how many commands in it may still be waiting for their arguments.
    let (mut waiting, mut rest) = (vec![0], &*latex);
    let (mut is_broken, mut is_aligned) = (false, false);
    while !rest.is_empty() {
        let is_outside = waiting.len() == 1;
        match token(&mut rest) {
            "{" | r"\left" | r"\begin" => waiting.push(1),
            "}" | r"\right" | r"\end" if !is_outside => drop(waiting.pop()),
            r"\\" if is_outside => is_broken = true,
            "&" if is_outside => is_aligned = true,
            token if token.starts_with(['\\', '^', '_']) => {
                waiting.last_mut().into_iter().for_each(|count| *count += 1)
            }
            _ => {}
        }
        if waiting.iter().sum::<usize>() > DEEPEST {
            return Err("it is too long or too deeply nested".into());
        }
    }
    let lines = if is_aligned { "aligned" } else { "gathered" };
    Ok(if is_broken { format!(r"\begin{{{lines}}}{latex}\end{{{lines}}}") } else { latex })
}

/// The converter leaves the name of an operator unescaped, so a file could write its own tags there.
fn starts_with_sound_tag(markup: &str) -> bool {
    let Some((tag, _)) = markup.split_once('>') else { return false };
    let tag = tag.trim_matches(['/', ' ']);
    let (name, attributes) = tag.split_once(' ').unwrap_or((tag, ""));
    let is_sound = |attribute: &str| {
        attribute.trim_start().split_once("=\"").is_some_and(|(name, value)| {
            let is_plain =
                name.chars().all(|c| c.is_ascii_lowercase()) && !value.contains(['"', '\\', '&']);
            is_plain && !name.starts_with("on") && name != "href" && !value.contains('(')
        })
    };
    let mut attributes = attributes.strip_suffix('"').unwrap_or(attributes).split_terminator("\" ");
    ELEMENTS.split(' ').any(|element| element == name) && attributes.all(is_sound)
}

fn clause(sentence: &str) -> String {
    let mut letters = sentence.trim_end_matches('.').chars().take(120);
    letters.next().map(|first| first.to_ascii_lowercase()).into_iter().chain(letters).collect()
}
