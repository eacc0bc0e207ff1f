//! A step's words, formulas, tables and pictures.

use crate::{
    format::escape,
    html::{self, label, prose},
    lecture::{Layout, Part, Pictures, Piece, Step},
};
use std::ops::Range;

/// What web/lecture.css arranges a step by.
pub fn class(step: &Step) -> &'static str {
    match step.layout {
        Layout::Above => "above",
        Layout::Beside => "beside",
        Layout::WithoutFigure if step.is_title() => "title",
        Layout::WithoutFigure => "whole",
    }
}

/// All but the heading, after so many clicks.
pub fn body(step: &Step, clicks: usize, pictures: &Pictures) -> String {
    let first = if step.replaces_answers { clicks.saturating_sub(1) } else { 0 };
    let words = question(step, pictures) + &answers(step, first..clicks, pictures);
    let featured = step.featured_picture().map_or(String::new(), |picture| {
        format!(r#"<div class="featured">{}</div>"#, text(std::slice::from_ref(picture), pictures))
    });
    format!(
        r#"<div class="content"><div class="words" tabindex="0">{words}</div>{}{featured}</div>"#,
        room_for_answers(step, pictures)
    )
}

/// The words that a step starts with, without its featured picture.
fn question(step: &Step, pictures: &Pictures) -> String {
    let featured = step.featured_picture();
    let others: Vec<_> =
        step.shown.text.iter().filter(|piece| Some(*piece) != featured).cloned().collect();
    text(&others, pictures).replace(r#"<p dir="auto"></p>"#, "")
}

fn answers(step: &Step, range: Range<usize>, pictures: &Pictures) -> String {
    let answers = step.parts().enumerate().skip(1 + range.start).take(range.len());
    answers.map(|(click, answer)| part(answer, click, pictures)).collect()
}

/// An unseen copy of the words at their longest, so that no answer pushes the figure down.
fn room_for_answers(step: &Step, pictures: &Pictures) -> String {
    if step.answers.is_empty() || step.layout == Layout::WithoutFigure {
        return String::new();
    }
    let mut all = answers(step, 0..step.answers.len(), pictures);
    if step.replaces_answers {
        all = format!(r#"<div class="overlaid">{all}</div>"#);
    }
    format!(r#"<div class="words room" aria-hidden="true">{}{all}</div>"#, question(step, pictures))
}

/// The whole slide in small, with its notes below it. `figure` is markup.
pub fn preview(step: &Step, figure: &str, pictures: &Pictures) -> String {
    let notes: String = step.parts().map(|part| text(&part.notes, pictures)).collect();
    format!(
        r#"<div class="slide {}"><h3 dir="auto">{}</h3>{}<div class="drawing">{figure}</div></div><div class="words notes">{notes}</div>"#,
        class(step),
        text(&step.heading, pictures),
        body(step, step.answers.len(), pictures),
    )
}

pub fn part(part: &Part, click: usize, pictures: &Pictures) -> String {
    let words = text(&part.text, pictures);
    let class = if part.is_quoted { "answer" } else { "continued" };
    if click == 0 || words.is_empty() {
        words
    } else {
        format!(r#"<div class="{class}">{words}</div>"#)
    }
}

pub fn text(pieces: &[Piece], pictures: &Pictures) -> String {
    let (mut html, mut open) = (String::new(), Vec::new());
    for piece in pieces {
        let (element, attributes) = match piece {
            Piece::Open(element) => (*element, String::new()),
            Piece::OpenWith(element, name, value) => {
                (*element, format!(r#" {name}="{}""#, escape(value)))
            }
            Piece::Setting(fragment) => {
                ("a", format!(r##" href="#{0}" data-link="{0}""##, escape(fragment)))
            }
            Piece::Website(address) => (
                "a",
                format!(r#" href="{}" target="_blank" rel="noopener noreferrer""#, escape(address)),
            ),
            Piece::Close(element) => {
                open.pop();
                html += &format!("</{element}>");
                continue;
            }
            leaf => {
                html += &content(leaf, &open, pictures);
                continue;
            }
        };
        // Each block takes its direction from its own first letter.
        let is_block =
            open.is_empty() && ["p", "ul", "ol", "h3", "table", "blockquote"].contains(&element);
        html += &format!("<{element}{attributes}{}>", if is_block { r#" dir="auto""# } else { "" });
        open.push(element);
    }
    html
}

/// `open` are the elements around it.
fn content(piece: &Piece, open: &[&str], pictures: &Pictures) -> String {
    match piece {
        Piece::Text(text) if open.contains(&"pre") || open.contains(&"code") => html::text(text),
        // Terms explain themselves in sentences, and not in a title, a link or a script.
        Piece::Text(text)
            if open.is_empty() || open.iter().any(|x| ["a", "sub", "sup"].contains(x)) =>
        {
            label(text)
        }
        Piece::Text(text) => prose(text),
        Piece::Break => "<br>".into(),
        Piece::Formula { mathml, is_display: true } => {
            format!(r#"<span class="equation">{mathml}</span>"#)
        }
        Piece::Formula { mathml, .. } => mathml.clone(),
        // web/slides.js gives it its data, which would make this markup slow to write and compare.
        Piece::Picture { name, description, is_block } if pictures.get(name).is_some() => format!(
            r#"<img class="{}" data-picture="{}" alt="{}">"#,
            if *is_block { "block" } else { "inline" },
            escape(name),
            escape(description)
        ),
        Piece::Picture { name, description, .. } => {
            format!(
                r#"<span class="missing">{} [{}]</span>"#,
                html::text(description),
                escape(&Pictures::excuse(name))
            )
        }
        _ => String::new(),
    }
}
