//! Measures and paints the panels' canvases, with their legends and handles.

use super::{canvas::Painter, dom, markup::patch, with_app};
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
    /// During a drag, once that has been measured.
    is_in_sight: Option<bool>,
}

struct Painting {
    panel: Panel,
    style: Style,
    pixel_ratio: f64,
    scene: Scene,
    painter: Painter,
    /// Whether it was last painted whole. At rest it is, so that no pixel depends on what came before.
    is_whole: bool,
}

impl Painting {
    fn follow(&mut self, panel: &Panel, is_moving: bool) {
        let Self { scene, painter, style, .. } = self;
        let area = is_moving.then(|| scene.redraw_curves(&self.panel, panel, *style)).flatten();
        if let Some(area) = area {
            painter.paint_within(area, scene);
        } else {
            *scene = draw::panel(panel, scene.size, *style);
            painter.paint(scene);
        }
        (self.panel, self.is_whole) = (panel.clone(), area.is_none());
    }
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

    /// After the page has scrolled, or its layout has changed.
    pub fn forget_places(&mut self) {
        self.list.iter_mut().for_each(|canvas| canvas.is_in_sight = None);
    }

    pub fn render(&mut self, model: &mut Model, may_have_moved: bool) {
        let Some(shown) = model.shown().cloned() else { return };
        let must_measure = std::mem::take(&mut self.has_old_sizes) || may_have_moved;
        let mut style = model.style();
        if must_measure {
            self.find(&shown.visible());
            self.forget_places();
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
            if !model.is_in_drag() {
                canvas.is_in_sight = None;
            } else if !*canvas.is_in_sight.get_or_insert_with(|| is_in_sight(&canvas.element)) {
                continue;
            }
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
                    is_in_sight: None,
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
    ) -> Option<()> {
        self.painting.take_if(|last| {
            (last.scene.size, last.style, last.pixel_ratio) != (size, style, pixel_ratio)
        });
        match &mut self.painting {
            Some(last) if last.panel == *panel && (is_moving || last.is_whole) => return None,
            Some(last) => last.follow(panel, is_moving),
            None => {
                let mut painter = self.prepare(size, style, pixel_ratio)?;
                let (panel, scene) = (panel.clone(), draw::panel(panel, size, style));
                painter.paint(&scene);
                self.painting =
                    Some(Painting { panel, style, pixel_ratio, scene, painter, is_whole: true });
            }
        }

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
        Some(())
    }

    fn prepare(&self, size: Point, style: Style, pixel_ratio: f64) -> Option<Painter> {
        let sides = format!("width:{}px;height:{}px", size[0], size[1]);
        dom::set_attribute(&self.element, "style", Some(&sides));
        let least_text = if style.is_bold { PROJECTED_TEXT.min(style.em) } else { 0.0 };
        Painter::new(self.element.unchecked_ref(), size, pixel_ratio, least_text)
    }
}

/// On a phone the sliders stay at the foot of the window, and hide what is behind and below them.
fn is_in_sight(canvas: &Element) -> bool {
    let [canvas, dock] = [canvas, &dom::by_id("dock")].map(Element::get_bounding_client_rect);
    let height = dom::window().inner_height().ok().and_then(|height| height.as_f64());
    let height = height.unwrap_or(f64::INFINITY);
    let is_cover = dock.left() <= canvas.left()
        && dock.right() >= canvas.right()
        && dock.bottom() >= height - 1.0;
    canvas.bottom() > 0.0 && canvas.top() < if is_cover { dock.top() } else { height }
}

fn text_size() -> f64 {
    let style = dom::window().get_computed_style(&dom::by_id("panels")).ok().flatten();
    let size = style.and_then(|style| {
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
    });
    size.unwrap_or(14.0)
}
