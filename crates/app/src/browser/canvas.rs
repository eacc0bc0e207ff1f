//! Paints a scene on a canvas: grids and axes through plotters, the rest at full precision.
//!
//! Each string that crosses to JavaScript is decoded and parsed, so styles are set only when they change.

use super::dom;
use crate::{
    draw::{Align, Colour, FONT, Rect, SUBSCRIPT, Scene, Shape, Text},
    format::{Run, runs},
    page::Point,
};
use js_sys::Array;
use plotters::style::RGBAColor;
use plotters_backend::DrawingBackend;
use plotters_canvas::CanvasBackend;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasGradient, CanvasRenderingContext2d, HtmlCanvasElement};

/// iOS refuses a larger canvas.
const MOST_PIXELS: f64 = 16e6;
/// Enough for the labels of a page. They recur from frame to frame.
const MOST_WIDTHS: usize = 60;

thread_local! {
    /// Texts that have been measured, each with its size and its width.
    static WIDTHS: RefCell<Vec<(String, f64, f64)>> = RefCell::default();
}

#[wasm_bindgen]
extern "C" {
    /// In web/dom.js. One call for an outline is far cheaper than one for each corner.
    #[wasm_bindgen(js_namespace = twinBranchingDom)]
    fn trace(context: &CanvasRenderingContext2d, coordinates: &[f64]);
    #[wasm_bindgen(js_namespace = twinBranchingDom, js_name = fillEach)]
    fn fill_each(context: &CanvasRenderingContext2d, coordinates: &[f64], corners: &[u32]);
    #[wasm_bindgen(js_namespace = twinBranchingDom)]
    fn stretch(context: &CanvasRenderingContext2d, pixels: &[u8], columns: usize, area: &[f64]);
    /// These take numbers, since a string is slow to make here and to decode there.
    #[wasm_bindgen(js_namespace = twinBranchingDom, js_name = setFill)]
    fn set_fill(context: &CanvasRenderingContext2d, rgba: u32);
    #[wasm_bindgen(js_namespace = twinBranchingDom, js_name = setStroke)]
    fn set_stroke(context: &CanvasRenderingContext2d, rgba: u32);
    #[wasm_bindgen(js_namespace = twinBranchingDom, js_name = addStop)]
    fn add_stop(gradient: &CanvasGradient, offset: f64, rgba: u32);
}

fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// One that is read back rather than shown.
pub fn unseen() -> HtmlCanvasElement {
    let canvas: HtmlCanvasElement =
        dom::document().create_element("canvas").unwrap_throw().unchecked_into();
    let options = js_sys::Object::new();
    dom::set(&options, "willReadFrequently", &true.into());
    canvas.get_context_with_context_options("2d", &options).ok();
    canvas
}

/// As RGBA bytes.
pub fn pixels(scene: &Scene) -> Option<Vec<u8>> {
    let canvas = unseen();
    Painter::new(&canvas, scene.size, 1.0, 0.0)?.paint(scene);
    Some(context(&canvas)?.get_image_data(0.0, 0.0, scene.size[0], scene.size[1]).ok()?.data().0)
}

/// Paints one canvas, for as long as that keeps its size.
pub struct Painter {
    context: CanvasRenderingContext2d,
    backend: CanvasBackend,
    /// The canvas's pixels to one of the scene's, across and down.
    scale: Point,
    ratio: f64,
    least_text: f64,
    pen: Pen,
}

/// The context's styles, where they are known.
#[derive(Clone, Default)]
struct Pen {
    fill: Option<Colour>,
    stroke: Option<Colour>,
    width: Option<f64>,
    dashes: Vec<f64>,
    has_round_ends: bool,
    font_size: Option<f64>,
    align: Option<Align>,
}

/// Notes `wanted`, and tells whether it is new.
fn changes<T: PartialEq>(known: &mut Option<T>, wanted: T) -> bool {
    known.replace(wanted) != *known
}

impl Painter {
    /// No text, not even a subscript, is set smaller than `least_text`.
    pub fn new(
        canvas: &HtmlCanvasElement,
        size: Point,
        ratio: f64,
        least_text: f64,
    ) -> Option<Self> {
        let size = size.map(|side| side.max(1.0));
        let ratio = ratio.min((MOST_PIXELS / (size[0] * size[1])).sqrt());
        let [width, height] = size.map(|side| (side * ratio).round().max(1.0) as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let (context, backend) =
            (context(canvas)?, CanvasBackend::with_canvas_object(canvas.clone())?);
        let scale = [f64::from(width) / size[0], f64::from(height) / size[1]];
        context.set_transform(scale[0], 0.0, 0.0, scale[1], 0.0, 0.0).ok()?;
        context.set_text_baseline("middle");
        context.set_line_join("round");
        context.set_line_cap("round");
        // Every painting restores the context to this.
        let pen = Pen { has_round_ends: true, ..Pen::default() };
        Some(Self { context, backend, scale, ratio, least_text, pen })
    }

    pub fn paint(&mut self, scene: &Scene) {
        // Clearing all of it lets the browser drop what it had recorded for the last frame.
        self.context.clear_rect(0.0, 0.0, scene.size[0], scene.size[1]);
        self.within(|painter| {
            painter.shapes(&scene.shapes);
            Some(())
        });
    }

    /// The canvas keeps what it has outside `area`.
    pub fn paint_within(&mut self, area: Rect, scene: &Scene) {
        // In whole pixels of the canvas, or old and new would blend along the edge.
        let [across, down] = self.scale;
        let area = Rect {
            left: (area.left * across).floor() / across,
            top: (area.top * down).floor() / down,
            right: (area.right * across).ceil() / across,
            bottom: (area.bottom * down).ceil() / down,
        };
        self.context.clear_rect(area.left, area.top, area.width(), area.height());
        self.within(|painter| {
            trace(&painter.context, area.corners().as_flattened());
            painter.context.clip();
            for shape in &scene.shapes {
                if shape.bounds().is_some_and(|bounds| bounds.overlaps(area)) {
                    painter.shape(shape);
                }
            }
            Some(())
        });
    }

    fn shapes(&mut self, shapes: &[Shape]) {
        for shape in shapes {
            // One shape that the browser refuses should not cost the rest.
            self.shape(shape);
        }
    }

    fn shape(&mut self, shape: &Shape) -> Option<()> {
        match shape {
            Shape::Stroke { points, colour, width, dashes } => {
                self.set_line(dashes, true);
                if changes(&mut self.pen.stroke, *colour) {
                    set_stroke(&self.context, colour.rgba());
                }
                if changes(&mut self.pen.width, *width) {
                    self.context.set_line_width(*width);
                }
                trace(&self.context, points.as_flattened());
                self.context.stroke();
            }
            Shape::Fill { polygons, colour } => {
                self.set_fill(*colour);
                let corners: Vec<_> = polygons.iter().map(|polygon| polygon.len() as u32).collect();
                fill_each(&self.context, polygons.concat().as_flattened(), &corners);
            }
            Shape::Rule { ends, colour } => self.rule(*ends, *colour)?,
            Shape::Text(text) if text.turned => self.within(|painter| {
                painter.context.translate(text.at[0], text.at[1]).ok()?;
                painter.context.rotate(-std::f64::consts::FRAC_PI_2).ok()?;
                painter.text(text, [0.0; 2])
            }),
            Shape::Text(text) => self.text(text, text.at)?,
            Shape::Fade { area, colour, stops } => {
                let gradient = self.context.create_linear_gradient(area.left, 0.0, area.right, 0.0);
                for [x, opacity] in stops {
                    let offset = ((x - area.left) / area.width()).clamp(0.0, 1.0);
                    add_stop(&gradient, offset, colour.faded(*opacity).rgba());
                }
                self.pen.fill = None;
                self.context.set_fill_style_canvas_gradient(&gradient);
                self.context.fill_rect(area.left, area.top, area.width(), area.height());
            }
            Shape::Raster(raster) => {
                let Rect { left, top, .. } = raster.area;
                let area = [left, top, raster.area.width(), raster.area.height()];
                stretch(&self.context, raster.pixels().as_flattened(), raster.columns, &area);
            }
            Shape::Clip { outline, shapes } => self.within(|painter| {
                // A rectangle of whole pixels clips far faster than one with soft edges.
                let snapped: Vec<f64> = outline
                    .as_flattened()
                    .iter()
                    .map(|value| (value * painter.ratio).round() / painter.ratio)
                    .collect();
                trace(&painter.context, &snapped);
                painter.context.clip();
                painter.shapes(shapes);
                Some(())
            }),
            Shape::Shift { by: [x, y], shapes } => self.within(|painter| {
                painter.context.translate(*x, *y).ok().map(|()| painter.shapes(shapes))
            }),
        }
        Some(())
    }

    /// Plotters sets its colour afresh for each line, so it draws only the first of a run.
    fn rule(&mut self, [from, to]: [(i32, i32); 2], colour: Colour) -> Option<()> {
        self.set_line(&[], false);
        if changes(&mut self.pen.stroke, colour) | changes(&mut self.pen.width, 1.0) {
            let Colour { rgb: [red, green, blue], opacity } = colour;
            return self.backend.draw_line(from, to, &RGBAColor(red, green, blue, opacity)).ok();
        }
        let [left, up] = [from.0 == to.0, from.1 == to.1].map(|is_fixed| 0.5 * f64::from(is_fixed));
        let ends = [from, to].map(|(x, y)| [f64::from(x) - left, f64::from(y) - up]);
        trace(&self.context, ends.as_flattened());
        self.context.stroke();
        Some(())
    }

    /// Whatever `paint` sets is undone afterwards.
    fn within(&mut self, paint: impl FnOnce(&mut Self) -> Option<()>) {
        let pen = self.pen.clone();
        self.context.save();
        paint(self);
        self.context.restore();
        self.pen = pen;
    }

    fn set_fill(&mut self, colour: Colour) {
        if changes(&mut self.pen.fill, colour) {
            set_fill(&self.context, colour.rgba());
        }
    }

    fn set_line(&mut self, dashes: &[f64], has_round_ends: bool) {
        if self.pen.dashes != dashes {
            self.pen.dashes = dashes.to_vec();
            self.context
                .set_line_dash(&dashes.iter().copied().map(JsValue::from).collect::<Array>())
                .ok();
        }
        if std::mem::replace(&mut self.pen.has_round_ends, has_round_ends) != has_round_ends {
            self.context.set_line_cap(if has_round_ends { "round" } else { "butt" });
        }
    }

    fn set_font(&mut self, size: f64) {
        if changes(&mut self.pen.font_size, size) {
            self.context.set_font(&format!("{}px {FONT}", size as u32));
        }
    }

    fn set_align(&mut self, align: Align) {
        if changes(&mut self.pen.align, align) {
            self.context.set_text_align(["left", "center", "right"][align as usize]);
        }
    }

    fn width(&mut self, letters: &str, size: f64) -> Option<f64> {
        WIDTHS.with_borrow_mut(|widths| {
            if let Some(known) = widths.iter().find(|known| known.1 == size && known.0 == letters) {
                return Some(known.2);
            }
            self.set_font(size);
            let width = self.context.measure_text(letters).ok()?.width();
            widths.truncate(MOST_WIDTHS);
            widths.insert(0, (letters.into(), size, width));
            Some(width)
        })
    }

    fn text(&mut self, text: &Text, [x, y]: Point) -> Option<()> {
        self.set_fill(text.colour);
        let runs = runs(&text.label);
        // Most texts are tick labels, which need no measuring.
        if let [(letters, Run::Plain)] = runs[..] {
            self.set_font(text.size.round().max(self.least_text));
            self.set_align(text.align);
            return self.context.fill_text(letters, x, y).ok();
        }
        let mut measured = Vec::new();
        for (letters, run) in runs {
            let [scale, drop] = if run == Run::Subscript { SUBSCRIPT } else { [1.0, 0.0] };
            let size = (scale * text.size).round().max(self.least_text);
            measured.push((letters, size, drop * text.size, self.width(letters, size)?, run));
        }
        let mut left = x - [0.0, 0.5, 1.0][text.align as usize]
            * measured.iter().map(|run| run.3).sum::<f64>();
        self.set_align(Align::Start);
        for (letters, size, drop, width, run) in measured {
            self.set_font(size);
            self.context.fill_text(letters, left, y + drop.round()).ok()?;
            if run == Run::Barred {
                self.context.fill_rect(
                    left + 0.1 * width,
                    y - 0.7 * size,
                    0.8 * width,
                    size / 14.0,
                );
            }
            left += width;
        }
        Some(())
    }
}
