//! What surrounds the canvases.

use super::{
    controls::{self, button},
    flag, icon, prose, term,
};
use crate::{
    format::escape,
    page::{Grip, Handle, Mark, Page, Panel, Plot, Point, Warning},
    state::{Action, Enlarged, Options},
};

/// The parts that stay while the numbers change.
pub fn card(index: usize, panel: &Panel, options: Options) -> String {
    let is_picture = panel.content.zoom().is_some();
    let is_slide = options.controls.is_slide();
    let mut tools = panel
        .choice
        .filter(|_| !is_slide)
        .map_or(String::new(), |key| controls::choice(key, options));
    if is_picture && options.controls.keeps("buttons") {
        tools += &button(Action::ZoomOut, r#"class="icon" aria-label="Zoom out""#, "−");
        tools +=
            &button(Action::ZoomIn, r#"class="icon" aria-label="Zoom in on the interface""#, "+");
    }
    if !is_slide {
        let (name, symbol) = if options.enlarged == Enlarged::None {
            ("Enlarge this panel", "enlarge")
        } else {
            ("Show all panels", "shrink")
        };
        let attributes =
            format!(r#"class="icon" id="enlarge-{index}" aria-label="{name}" title="{name} (E)""#);
        tools += &button(Action::Enlarge(index), &attributes, &icon(symbol));
    }
    // A menu of quantities is its own heading.
    let heading = flag("unseen", panel.choice == Some("plot") && !is_slide);
    let kind = if is_picture { "picture" } else { "plot" };
    format!(
        r#"<section class="panel {kind}" id="panel-{index}" aria-labelledby="title-{index}"><div class="heading"><h2 id="title-{index}" class="{heading}" data-slot></h2><ul class="legend" id="legend-{index}" data-slot></ul>{tools}</div><div class="surface" id="surface-{index}"><canvas id="canvas-{index}" data-index="{index}" role="img"></canvas><div id="handles-{index}" data-slot></div></div><div class="printed" id="printed-{index}" data-slot></div></section>"#
    )
}

/// Takes each entry's label, its mark and the markup of its symbol.
pub fn legend<'a>(entries: impl Iterator<Item = (&'a str, Mark, String)>) -> String {
    // The same words are within Tab's reach in the glossary, and here would only lengthen its way.
    let item = |(text, mark, symbol): (&str, Mark, String)| {
        let class = flag(r#" class="ghost""#, mark == Mark::Ghost);
        let text = prose(text).replace(r#" tabindex="0""#, "");
        format!("<li{class}>{symbol}<span>{text}</span></li>")
    };
    entries.map(item).collect()
}

/// Unseen controls over the rings that the canvas draws, for the finger and the keyboard.
pub fn handles(panel: usize, plot: &Plot, pixel: &dyn Fn(Point) -> Point) -> String {
    let markup = |(index, handle): (usize, &Handle)| {
        let [x, y] = pixel(handle.at);
        let position = match handle.grip {
            Grip::Tip(_) => {
                format!("{} from the interface", plot.x.measure.show(1.0 - handle.at[0]))
            }
            _ => format!("{}, {}", plot.x.reading(handle.at[0]), plot.y.reading(handle.at[1])),
        };
        format!(
            r#"<button type="button" class="handle" data-handle="{index}" data-index="{panel}" style="left:{x:.1}px;top:{y:.1}px" aria-label="{}: {}. The arrow keys move it."></button>"#,
            escape(&handle.name),
            escape(&crate::format::plain(&position))
        )
    };
    plot.handles.iter().enumerate().map(markup).collect()
}

pub fn readouts(page: &Page, shows_all: bool) -> String {
    if page.readouts.is_empty() {
        return String::new();
    }
    let mut html = String::from("<dl>");
    for (index, readout) in page.readouts.iter().enumerate() {
        html += &format!(
            r#"<div {}><dt><b>{}</b> {}</dt><dd id="readout-{index}" data-slot></dd></div>"#,
            flag("hidden", !(shows_all || readout.is_main)),
            term(readout.symbol),
            readout.name
        );
    }
    let attributes = format!(r#"id="more-readouts" aria-expanded="{shows_all}""#);
    html + "</dl>"
        + &button(Action::MoreReadouts, &attributes, if shows_all { "Fewer" } else { "More" })
}

pub fn warnings(warnings: &[Warning], options: Options) -> String {
    if warnings.is_empty() {
        return String::new();
    }
    let markup = |warning: &Warning| {
        let remedies = controls::row(&warning.remedies, options);
        let [finding, advice] = [&warning.finding, &warning.advice].map(|text| super::label(text));
        format!(r#"<p>{finding} <span class="advice">{advice}</span> {remedies} </p>"#)
    };
    format!(r#"<div class="caution">{}</div>"#, warnings.iter().map(markup).collect::<String>())
}
