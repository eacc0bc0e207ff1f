//! Puts a page on screen: its panels or its sheet, the read-outs and the note.

use super::{
    canvas,
    dom::{self, by_id},
};
use crate::{
    draw::{self, Look},
    html::{self, panels, sheets},
    page::{Content, Panel, Point},
    presenter::Shown,
    state::{Choice, Display, Param, Theme},
    twins::Picture,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub const PREFERS_DARK: &str = "(prefers-color-scheme: dark)";

#[derive(Default)]
pub struct Stage {
    /// What each canvas holds, so that only those that differ are painted.
    canvases: [Option<Painted>; 4],
}

struct Painted {
    shown: Rc<Shown>,
    size: Point,
    ratio: f64,
    look: Look,
}

pub fn is_dark(display: Display) -> bool {
    display.theme == Theme::Dark
        || (display.theme == Theme::Auto && dom::media_matches(PREFERS_DARK))
}

/// Before anything is measured, since these change the layout.
pub fn apply_display(display: Display) {
    dom::set_attribute(&dom::root(), "data-theme", if is_dark(display) { "dark" } else { "light" });
    dom::set_flag(&dom::root(), "data-projector", display.projector);
    dom::set_flag(&dom::root(), "data-embed", display.embed);
}

/// The indices of the panels on show.
fn visible(shown: &Shown) -> std::ops::Range<usize> {
    match (shown.settings.options.enlarged.index(), shown.page.panels.len()) {
        (number, count) if (1..=count).contains(&number) => number - 1..number,
        (_, count) => 0..count,
    }
}

impl Stage {
    pub fn drawn(&self, index: usize) -> Option<(&Panel, Point, Look)> {
        let painted = self.canvases.get(index)?.as_ref()?;
        Some((painted.shown.page.panels.get(index)?, painted.size, painted.look))
    }

    pub fn picture(&self) -> Option<(&Picture, Point, Look)> {
        let (Panel { content: Content::Picture(picture), .. }, size, look) = self.drawn(0)? else {
            return None;
        };
        Some((picture, size, look))
    }

    /// The markup that changes only with the options.
    pub fn arrange(&mut self, shown: &Shown) {
        let (Shown { settings, page }, visible) = (shown, visible(shown));
        dom::set_attribute(&by_id("page"), "data-panels", &visible.len().to_string());
        let mut frames = [String::new(), String::new()];
        for index in visible.clone() {
            // The third of three panels stands above the controls.
            frames[usize::from(visible.len() == 3 && index == 2)] +=
                &panels::frame(index, &page.panels[index], visible.len() == 1);
        }
        let mut is_new = false;
        dom::keeping_focus(|| {
            is_new = dom::set_html(&by_id("panels"), &frames[0])
                | dom::set_html(&by_id("side-panel"), &frames[1])
        });
        if is_new {
            self.canvases = Default::default();
        }
        let (sheet, options) = (by_id("sheet"), settings.options);
        let has_panels = !page.panels.is_empty();
        dom::set_flag(&sheet, "hidden", has_panels);
        dom::set_html(
            &sheet,
            &if has_panels { String::new() } else { sheets::sheet(options.view, options.lattice) },
        );
        dom::set_html(&by_id("readouts"), &panels::readouts(page));
        dom::set_text(&by_id("view-title"), options.view.label());
    }

    pub fn paint(&mut self, shown: &Rc<Shown>, display: Display) {
        let style = dom::window().get_computed_style(&by_id("panels")).ok().flatten();
        let em = style.and_then(|style| {
            style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
        });
        let (look, ratio) = (
            Look {
                dark: is_dark(display),
                em: em.unwrap_or(14.0),
                is_bold: display.projector,
                is_still: false,
            },
            dom::window().device_pixel_ratio(),
        );
        for index in visible(shown) {
            dom::set_html(
                &by_id(&format!("legend-{index}")),
                &panels::legend(&shown.page.panels[index], look),
            );
        }
        // Measuring all before painting any costs one layout.
        let measure = |index| {
            let canvas = by_id(&format!("canvas-{index}"));
            let size = canvas
                .parent_element()
                .map_or([0; 2], |surface| [surface.client_width(), surface.client_height()]);
            (index, canvas, size.map(f64::from))
        };
        for (index, element, size) in visible(shown).map(measure).collect::<Vec<_>>() {
            let panel = &shown.page.panels[index];
            let is_current = |painted: &Painted| {
                (painted.size, painted.ratio, painted.look) == (size, ratio, look)
                    && painted.shown.page.panels.get(index) == Some(panel)
            };
            if !self.canvases[index].as_ref().is_some_and(is_current) {
                canvas::paint(element.unchecked_ref(), &draw::panel(panel, size, look), ratio);
                dom::set_attribute(
                    &element,
                    "style",
                    &format!("width:{}px;height:{}px", size[0], size[1]),
                );
                dom::set_attribute(&element, "aria-label", &panel.description());
            }
            self.canvases[index] = Some(Painted { shown: shown.clone(), size, ratio, look });
        }
    }
}

/// The words and numbers that follow the sliders.
pub fn show_text(shown: &Shown) {
    let Shown { settings, page } = shown;
    for index in visible(shown) {
        dom::set_html(&by_id(&format!("title-{index}")), &html::label(&page.panels[index].title));
    }
    for (index, readout) in page.readouts.iter().enumerate() {
        dom::set_text(&by_id(&format!("readout-{index}")), &readout.value);
    }
    dom::set_html(&by_id("note"), &panels::note(page));
    dom::set_html(&by_id("warning"), &panels::warning(page, settings.case.get(Param::Threshold)));
    let Some(table) = &page.table else { return };
    dom::set_html(&by_id("table"), &sheets::table(table));
    for (element, key) in dom::having("data-source") {
        dom::set_text(
            &element,
            Param::named(&key)
                .map_or("", |param| settings.source_of(param, table.chosen.contains(&true))),
        );
    }
}
