//! Paints the panels, with their legends and handles.

use super::{
    canvas, dom,
    markup::{self, Markup},
    with_app,
};
use crate::{
    draw::{self, Axes, Style},
    export::svg,
    html::panels,
    page::{Content, Panel, Point},
    presenter::SolvedPage,
    twins::Picture,
};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// In pixels: the least that the back row reads.
const PROJECTED_TEXT: f64 = 18.0;

#[derive(Default)]
pub struct Stage {
    surfaces: [Option<Surface>; 4],
    /// The size of text and the pixel ratio. Reading sizes forces a layout, so they are kept.
    measures: Option<[f64; 2]>,
    /// Panels that are not painted for the moment.
    pub out_of_sight: Vec<usize>,
    observer: Option<ResizeObserver>,
}

struct Surface {
    canvas: Element,
    size: Point,
    /// What the canvas holds, so that only those that differ are painted.
    painted: Option<(Rc<SolvedPage>, Style)>,
}

impl Stage {
    pub fn drawn(&self, index: usize) -> Option<(&Panel, Point, Style)> {
        let surface = self.surfaces.get(index)?.as_ref()?;
        let (shown, style) = surface.painted.as_ref()?;
        Some((shown.page.panels.get(index)?, surface.size, *style))
    }

    pub fn picture(&self) -> Option<(&Picture, Point, Style)> {
        let (Panel { content: Content::Picture(picture), .. }, size, style) = self.drawn(0)? else {
            return None;
        };
        Some((picture, size, style))
    }

    /// A pointer's place on a canvas.
    pub fn place_on(&self, index: usize, [x, y]: Point) -> Option<Point> {
        let corner = self.surfaces.get(index)?.as_ref()?.canvas.get_bounding_client_rect();
        Some([x - corner.left(), y - corner.top()])
    }

    /// Notes the panels that are scrolled out of the window, or behind a phone's controls.
    pub fn note_out_of_sight(&mut self) {
        let dock = dom::by_id("dock").get_bounding_client_rect();
        let is_hidden = |surface: &Surface| {
            let place = surface.canvas.get_bounding_client_rect();
            let is_under_dock =
                dock.left() < place.right() && place.top() >= dock.top() && dock.height() > 0.0;
            is_under_dock
                || place.bottom() < 0.0
                || place.top() > f64::from(dom::root().client_height())
        };
        self.out_of_sight = (0..self.surfaces.len())
            .filter(|index| self.surfaces[*index].as_ref().is_some_and(is_hidden))
            .collect();
    }

    pub fn forget_sizes(&mut self) {
        self.measures = None;
    }

    /// After the browser has dropped the canvases' contents.
    pub fn forget_paint(&mut self) {
        self.surfaces.iter_mut().flatten().for_each(|surface| surface.painted = None);
    }

    pub fn paint(
        &mut self,
        shown: &Rc<SolvedPage>,
        style: Style,
        is_rearranged: bool,
        markup: &mut Markup,
    ) {
        let known = self.measures.filter(|_| !is_rearranged);
        let [em, ratio] =
            known.unwrap_or_else(|| [text_size(), dom::window().device_pixel_ratio()]);
        let (style, visible) = (Style { em, ..style }, shown.visible());
        // A legend takes room from its canvas, so it comes before the measuring.
        visible
            .iter()
            .for_each(|index| show_legend(*index, &shown.page.panels[*index], style, markup));
        if known.is_none() {
            self.measure(&visible);
        }
        if self.measures.replace([em, ratio]).is_none_or(|earlier| earlier[1] != ratio) {
            self.forget_paint();
        }
        let least_text = if style.is_bold { PROJECTED_TEXT.min(em) } else { 0.0 };
        for index in visible.into_iter().filter(|index| !self.out_of_sight.contains(index)) {
            let (Some(surface), panel) = (&mut self.surfaces[index], &shown.page.panels[index])
            else {
                continue;
            };
            let is_current = |(earlier, earlier_style): &(Rc<SolvedPage>, Style)| {
                *earlier_style == style && earlier.page.panels.get(index) == Some(panel)
            };
            if !surface.painted.as_ref().is_some_and(is_current) {
                canvas::paint(
                    surface.canvas.unchecked_ref(),
                    &draw::panel(panel, surface.size, style),
                    ratio,
                    least_text,
                );
                dom::set_attribute(&surface.canvas, "aria-label", Some(&panel.description()));
            }
            surface.painted = Some((shown.clone(), style));
            let handles = match &panel.content {
                Content::Plot(plot) if !plot.handles.is_empty() && style.has_room(surface.size) => {
                    let axes = Axes::of(plot, surface.size, style);
                    panels::handles(index, plot, &|point| axes.pixel(point))
                }
                _ => String::new(),
            };
            markup.fill(&format!("handles-{index}"), &handles, str::to_owned);
        }
    }

    fn measure(&mut self, visible: &[usize]) {
        let observer = self.observer.get_or_insert_with(new_observer);
        let read = |index: usize| {
            let holder =
                visible.contains(&index).then(|| dom::by_id(&format!("surface-{index}")))?;
            Some((
                dom::by_id(&format!("canvas-{index}")),
                [holder.client_width(), holder.client_height()].map(f64::from),
            ))
        };
        // Reading all before writing any costs one layout.
        for (surface, found) in self.surfaces.iter_mut().zip([0, 1, 2, 3].map(read)) {
            if surface.as_ref().map(|surface| (&surface.canvas, surface.size))
                == found.as_ref().map(|found| (&found.0, found.1))
            {
                continue;
            }
            let [old, new] = [
                surface.as_ref().map(|surface| &surface.canvas),
                found.as_ref().map(|found| &found.0),
            ]
            .map(|canvas| canvas?.parent_element());
            if old != new {
                old.inspect(|holder| observer.unobserve(holder));
                new.inspect(|holder| observer.observe(holder));
            }
            *surface = found.map(|(canvas, size)| {
                dom::set_attribute(
                    &canvas,
                    "style",
                    Some(&format!("width:{}px;height:{}px", size[0], size[1])),
                );
                Surface { canvas, size, painted: None }
            });
        }
    }
}

/// It is called between layout and painting, so a new size is drawn in the same frame.
fn new_observer() -> ResizeObserver {
    let repaint = || {
        with_app(|app| {
            if let Some(shown) = &app.presenter.shown {
                let style = app.style();
                app.stage.paint(shown, style, true, &mut app.markup);
            }
        });
    };
    ResizeObserver::new(Closure::<dyn Fn()>::new(repaint).into_js_value().unchecked_ref())
        .unwrap_throw()
}

fn text_size() -> f64 {
    let style = dom::window().get_computed_style(&dom::by_id("panels")).ok().flatten();
    let size = style.and_then(|style| {
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
    });
    size.unwrap_or(14.0)
}

fn show_legend(index: usize, panel: &Panel, style: Style, markup: &mut Markup) {
    let (id, legend) = (format!("legend-{index}"), panel.legend());
    let colours: String =
        legend.iter().map(|(label, ink, _)| style.colour(*ink).hex() + label).collect();
    if markup.needs(&id, &format!("{colours}{}{}", style.em, style.is_bold)) {
        let entries = legend.iter().map(|(label, ink, mark)| {
            (label.to_string(), svg::inline(&draw::swatch(*ink, *mark, style.small())))
        });
        markup::patch(&dom::by_id(&id), &panels::legend(entries));
    }
}
