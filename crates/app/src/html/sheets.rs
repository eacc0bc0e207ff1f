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
        Block::Table(content) => format!(r#"<div id="table">{}</div>"#, table(content)),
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

fn table(table: &Table) -> String {
    let caption = format!(r#"<p id="caption">{}</p>"#, super::text(&table.caption));
    if table.rows.is_empty() {
        return caption;
    }
    let mut html = caption
        + r#"<div class="scroller" role="group" tabindex="0" aria-labelledby="caption"><table><thead><tr>"#;
    for column in (!table.chosen.is_empty()).then_some(&"use").into_iter().chain(table.columns) {
        html += &format!(r#"<th scope="col">{}</th>"#, prose(column));
    }
    html += "</tr></thead><tbody>";
    for (index, cells) in table.rows.iter().enumerate() {
        html += "<tr>";
        if let Some(is_chosen) = table.chosen.get(index) {
            let number = index + 1;
            let attributes = format!(
                r#"{} aria-label="Use interface {number}""#,
                controls::pressed(&format!("interface-{index}"), *is_chosen)
            );
            html += &format!(
                "<td>{}</td>",
                button(Action::UseInterface(index), &attributes, &number.to_string())
            );
        }
        cells.iter().for_each(|cell| html += &format!("<td>{}</td>", escape(cell)));
        html += "</tr>";
    }
    html + "</tbody></table></div>"
}
