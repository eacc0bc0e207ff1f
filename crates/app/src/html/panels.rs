//! What surrounds the canvases.

use super::{controls, label};
use crate::{
    draw::{Look, swatch},
    export::svg,
    page::{Content, Page, Panel},
    state::presets::PRINTED_THRESHOLD,
};

/// The parts that stay while the numbers change, so that controls keep their focus.
pub fn frame(index: usize, panel: &Panel, is_enlarged: bool) -> String {
    let is_picture = matches!(panel.content, Content::Picture(_));
    let tools = match panel.choice {
        Some(key) => controls::choice(key),
        None if is_picture => concat!(
            r#"<button type="button" class="icon" data-action="zoom-out" aria-label="Zoom out" title="Zoom out (−)">−</button>"#,
            r#"<button type="button" class="icon" data-action="zoom-in" aria-label="Zoom in on the interface" title="Zoom in on the interface (+)">+</button>"#
        )
        .into(),
        None => String::new(),
    };
    // A menu of quantities is its own heading.
    let heading = if panel.choice == Some("plot") { "unseen" } else { "" };
    let kind = if is_picture { "picture" } else { "plot" };
    let (name, icon) =
        if is_enlarged { ("Show all panels", "shrink") } else { ("Enlarge this panel", "enlarge") };
    format!(
        r##"<section class="panel {kind}" aria-labelledby="title-{index}"><div class="heading"><h2 id="title-{index}" class="{heading}"></h2>{tools}<button type="button" class="icon" id="enlarge-{index}" data-action="enlarge" data-index="{index}" aria-label="{name}" title="{name} (E)"><svg aria-hidden="true"><use href="#icon-{icon}"/></svg></button></div><ul class="legend" id="legend-{index}"></ul><div class="surface"><canvas id="canvas-{index}" data-index="{index}" role="img"></canvas></div></section>"##
    )
}

pub fn legend(panel: &Panel, look: Look) -> String {
    let small = Look { em: 0.9 * look.em, ..look };
    panel
        .legend()
        .into_iter()
        .map(|(text, ink, mark)| {
            format!(
                "<li>{}<span>{}</span></li>",
                svg::inline(&swatch(ink, mark, small)),
                label(text)
            )
        })
        .collect()
}

pub fn readouts(page: &Page) -> String {
    let entries = page.readouts.iter().enumerate();
    entries
        .map(|(i, readout)| {
            format!(
                r#"<div><dt><b>{}</b> {}</dt><dd id="readout-{i}"></dd></div>"#,
                label(readout.symbol),
                readout.name
            )
        })
        .collect()
}

pub fn note(page: &Page) -> String {
    if !page.note.is_empty() {
        return label(&page.note);
    }
    format!(
        "To get the cycles that the paper describes we need a smaller r̄ than its printed {PRINTED_THRESHOLD}, so both are offered: {}.",
        evidence_link("our evidence")
    )
}

/// It covers the note, so it carries the note's link where that matters most.
pub fn warning(page: &Page, threshold: f64) -> String {
    let is_printed = page.note.is_empty() && (threshold / PRINTED_THRESHOLD - 1.0).abs() < 0.02;
    let link = if is_printed { evidence_link("About this r̄") } else { String::new() };
    page.warning.map_or(String::new(), |warning| format!("<span>{} {link}</span>", label(warning)))
}

fn evidence_link(text: &str) -> String {
    format!(r##"<a href="#view=evidence" data-link="view=evidence">{text}</a>"##)
}
