//! Measures and paints the panels' canvases, with their legends and handles.

use super::{canvas, dom, markup::patch, with_app};
use crate::{
    draw::{self, Axes, Scene, Style},
    export::svg,
    html::panels,
    model::{Message, Model, Sizes},
    page::{Ink, Mark, Panel, Point},
};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// In pixels: the least that the back row reads.
const PROJECTED_TEXT: f64 = 18.0;

pub struct Canvases {
    list: Vec<Canvas>,
    observer: ResizeObserver,
    /// Reading a size forces a layout, so they are read again only when they may have changed.
    pub has_old_sizes: bool,
    pixel_ratio: f64,
}

type Legend = Vec<(String, Ink, Mark)>;

/// An element, with what it was last given.
struct Canvas {
    /// Of its panel.
    index: usize,
    element: Element,
    legend: Option<(Legend, Style)>,
    painting: Option<Painting>,
    description: String,
    handles: String,
}

struct Painting {
    panel: Panel,
    style: Style,
    pixel_ratio: f64,
    scene: Scene,
}

impl Canvases {
    pub fn new() -> Self {
        // It is called between layout and painting, so a new size is drawn in the same frame.
        let resized = || _ = with_app(|app| app.canvases.render(&mut app.model, true));
        let callback = Closure::<dyn Fn()>::new(resized).into_js_value();
        let observer = ResizeObserver::new(callback.unchecked_ref()).expect("it takes a function");
        Self { list: Vec::new(), observer, has_old_sizes: true, pixel_ratio: 1.0 }
    }

    /// After the browser has dropped the canvases' contents.
    pub fn forget_paint(&mut self) {
        self.list.iter_mut().for_each(|canvas| canvas.painting = None);
    }

    pub fn render(&mut self, model: &mut Model, may_have_moved: bool) {
        let Some(shown) = model.shown().cloned() else { return };
        let must_measure = std::mem::take(&mut self.has_old_sizes) || may_have_moved;
        let mut style = model.style();
        if must_measure {
            self.find(&shown.visible());
            (style.em, self.pixel_ratio) = (text_size(), dom::window().device_pixel_ratio());
        }
        // A catching up of the API may have left the model a page ahead of the markup.
        self.list.retain(|canvas| canvas.index < shown.page.panels.len());
        // A legend takes room from its canvas, so it comes before the measuring.
        for canvas in &mut self.list {
            canvas.show_legend(&shown.page.panels[canvas.index], style);
        }
        if must_measure {
            let canvases = self.list.iter().map(|canvas| (canvas.index, canvas.room())).collect();
            model.update(Message::Measured(Sizes { em: style.em, canvases }));
        }
        for canvas in &mut self.list {
            if let Some((panel, size)) = model.drawn(canvas.index) {
                canvas.paint(panel, size, style, self.pixel_ratio, model.is_moving());
                // A screen reader has no use for each frame of a drag.
                if !model.is_in_drag() {
                    canvas.describe(&shown.page.panels[canvas.index]);
                }
            }
        }
    }

    fn find(&mut self, visible: &[usize]) {
        self.list.retain(|canvas| {
            let stays = canvas.element.is_connected() && visible.contains(&canvas.index);
            if !stays {
                canvas.element.parent_element().inspect(|holder| self.observer.unobserve(holder));
            }
            stays
        });
        for &index in visible {
            if self.list.iter().all(|canvas| canvas.index != index)
                && let Some(element) = dom::find(&format!("#canvas-{index}"))
            {
                element.parent_element().inspect(|holder| self.observer.observe(holder));
                let handles = dom::by_id(&format!("handles-{index}")).inner_html();
                self.list.push(Canvas {
                    index,
                    element,
                    legend: None,
                    painting: None,
                    description: String::new(),
                    handles,
                });
            }
        }
    }
}

impl Canvas {
    fn room(&self) -> Point {
        let holder = self.element.parent_element();
        holder
            .map_or([0; 2], |holder| [holder.client_width(), holder.client_height()])
            .map(f64::from)
    }

    fn show_legend(&mut self, panel: &Panel, style: Style) {
        let entries =
            panel.legend().into_iter().map(|(label, ink, mark)| (label.into(), ink, mark));
        let legend = (entries.collect(), style);
        if self.legend.as_ref() != Some(&legend) {
            let entries = legend.0.iter().map(|(label, ink, mark)| {
                (label.as_str(), *mark, svg::inline(&draw::swatch(*ink, *mark, style.small())))
            });
            patch(&dom::by_id(&format!("legend-{}", self.index)), &panels::legend(entries));
            self.legend = Some(legend);
        }
    }

    fn describe(&mut self, panel: &Panel) {
        let description = panel.description();
        if description != self.description {
            dom::set_attribute(&self.element, "aria-label", Some(&description));
            self.description = description;
        }
    }

    fn paint(
        &mut self,
        panel: &Panel,
        size: Point,
        style: Style,
        pixel_ratio: f64,
        is_moving: bool,
    ) {
        let last = self.painting.as_ref().filter(|last| {
            (last.scene.size, last.style, last.pixel_ratio) == (size, style, pixel_ratio)
        });
        if last.is_some_and(|last| last.panel == *panel) {
            return;
        }
        if last.is_none() {
            let sides = format!("width:{}px;height:{}px", size[0], size[1]);
            dom::set_attribute(&self.element, "style", Some(&sides));
        }
        let (element, scene) = (self.element.unchecked_ref(), draw::panel(panel, size, style));
        let least_text = if style.is_bold { PROJECTED_TEXT.min(style.em) } else { 0.0 };
        // A figure at rest is painted whole, so that no pixel depends on what came before.
        match last.filter(|_| is_moving) {
            Some(last) => scene.changed_area(&last.scene).and_then(|area| {
                canvas::paint_within(area, element, &scene, pixel_ratio, least_text)
            }),
            None => canvas::paint(element, &scene, pixel_ratio, least_text),
        };
        self.painting = Some(Painting { panel: panel.clone(), style, pixel_ratio, scene });

        let handles = match panel.content.with_handles() {
            Some(plot) if style.has_room(size) => {
                let axes = Axes::of(plot, size, style);
                panels::handles(self.index, plot, &|point| axes.pixel(point))
            }
            _ => String::new(),
        };
        if handles != self.handles {
            patch(&dom::by_id(&format!("handles-{}", self.index)), &handles);
            self.handles = handles;
        }
    }
}

fn text_size() -> f64 {
    let style = dom::window().get_computed_style(&dom::by_id("panels")).ok().flatten();
    let size = style.and_then(|style| {
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
    });
    size.unwrap_or(14.0)
}
