//! The views that are text, fields and tables.

use super::{
    controls::{self, Problem, button},
    flag, label, panels, prose, term,
};
use crate::{
    format::escape,
    page::{Block, Constant, Page, Readout, Table},
    state::{Action, Settings},
};

pub fn sheet(page: &Page, settings: &Settings, problem: &Problem) -> String {
    let options = settings.options;
    let markup = |block: &Block| match block {
        Block::Prose(html) => (*html).into(),
        Block::Heading(text, controls) => format!(
            r#"<div class="row part"><h2>{text}</h2>{}</div>"#,
            controls::row(controls, options)
        ),
        Block::Text(text) => format!("<p>{}</p>", prose(text)),
        Block::Row(controls) => {
            format!(r#"<div class="row">{}</div>"#, controls::row(controls, options))
        }
        Block::Constants(list) => {
            let rows: String =
                list.iter().map(|entry| constant(entry, settings, problem)).collect();
            format!(r#"<div class="constants">{rows}</div>"#)
        }
        Block::Facts(list) => {
            format!(r#"<dl class="facts">{}</dl>"#, list.iter().map(fact).collect::<String>())
        }
        Block::Status(list) => {
            format!(r#"<div role="status">{}</div>"#, panels::warnings(list, options))
        }
        Block::Table(content) => table(["table", "caption"], content, &interface_buttons(content)),
        Block::Offers(content, offers) => {
            let buttons: Vec<_> =
                offers.chunks(1).map(|offer| controls::row(offer, options)).collect();
            table(["offers", "offers-caption"], content, &buttons)
        }
        Block::Panel(index) => panels::card(*index, &page.panels[*index], options),
    };
    page.sheet.iter().map(markup).collect()
}

fn constant(
    Constant { param, source, is_doubtful }: &Constant,
    settings: &Settings,
    problem: &Problem,
) -> String {
    let spec = param.spec();
    format!(
        r#"<div class="constant" id="constant-{key}"><span class="symbol">{}</span><span class="name">{}</span><span class="source {}" data-source="{key}">{}</span>{}</div>"#,
        term(param.symbol(true)),
        spec.name,
        flag("doubtful", *is_doubtful),
        label(source),
        controls::field(*param, "alloy", settings, problem),
        key = spec.key,
    )
}

fn fact(fact: &Readout) -> String {
    format!(
        "<div><dt><b>{}</b> {}</dt><dd>{}</dd></div>",
        term(fact.symbol),
        prose(fact.name),
        label(&fact.value)
    )
}

fn interface_buttons(table: &Table) -> Vec<String> {
    let markup = |(index, is_chosen): (usize, &bool)| {
        let number = index + 1;
        let attributes = format!(
            r#"{} aria-label="Use interface {number}""#,
            controls::pressed(&format!("interface-{index}"), *is_chosen)
        );
        button(Action::UseInterface(index), &attributes, &number.to_string())
    };
    table.chosen.iter().enumerate().map(markup).collect()
}

/// `buttons` is the markup that begins each row, if any does.
fn table([id, caption_id]: [&str; 2], table: &Table, buttons: &[String]) -> String {
    let mut html =
        format!(r#"<div id="{id}"><p id="{caption_id}">{}</p>"#, super::text(&table.caption));
    if table.rows.is_empty() {
        return html + "</div>";
    }
    html += &format!(
        r#"<div class="scroller" role="group" tabindex="0" aria-labelledby="{caption_id}"><table><thead><tr>"#
    );
    for column in (!buttons.is_empty()).then_some(&"use").into_iter().chain(table.columns) {
        html += &format!(r#"<th scope="col">{}</th>"#, prose(column));
    }
    html += "</tr></thead><tbody>";
    for (index, cells) in table.rows.iter().enumerate() {
        html += "<tr>";
        for cell in
            buttons.get(index).cloned().into_iter().chain(cells.iter().map(|cell| escape(cell)))
        {
            html += &format!("<td>{cell}</td>");
        }
        html += "</tr>";
    }
    html + "</tbody></table></div></div>"
}
