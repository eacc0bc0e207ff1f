//! Paints a scene on a canvas: rules and text through plotters, curves at full precision.

use crate::{
    draw::{Align, Colour, FONT, SUBSCRIPT, Scene, Shape, Text},
    format::{Run, runs},
    page::Point,
};
use js_sys::Array;
use plotters::style::{IntoFont, RGBAColor};
use plotters_backend::{
    DrawingBackend,
    text_anchor::{HPos, Pos, VPos},
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// iOS refuses a larger canvas.
const MOST_PIXELS: f64 = 16e6;

pub fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

pub fn paint(canvas: &HtmlCanvasElement, scene: &Scene, ratio: f64) -> Option<()> {
    let size = scene.size.map(|side| side.max(1.0));
    let ratio = ratio.min((MOST_PIXELS / (size[0] * size[1])).sqrt());
    let [width, height] = size.map(|side| (side * ratio).round().max(1.0) as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let mut painter = Painter {
        context: context(canvas)?,
        backend: CanvasBackend::with_canvas_object(canvas.clone())?,
        ratio,
    };
    painter
        .context
        .set_transform(f64::from(width) / size[0], 0.0, 0.0, f64::from(height) / size[1], 0.0, 0.0)
        .ok()?;
    // Clearing lets the browser drop what it had recorded for the last frame.
    painter.context.clear_rect(0.0, 0.0, size[0], size[1]);
    painter.shapes(&scene.shapes);
    Some(())
}

struct Painter {
    context: CanvasRenderingContext2d,
    backend: CanvasBackend,
    ratio: f64,
}

fn css(Colour { rgb: [red, green, blue], opacity }: Colour) -> String {
    format!("rgba({red},{green},{blue},{opacity:.3})")
}

fn pen(Colour { rgb: [red, green, blue], opacity }: Colour) -> RGBAColor {
    RGBAColor(red, green, blue, opacity)
}

impl Painter {
    fn shapes(&mut self, shapes: &[Shape]) {
        for shape in shapes {
            let is_plain = matches!(shape, Shape::Rule { .. } | Shape::Fill { .. });
            if !is_plain {
                self.context.save();
            }
            // One shape that the browser refuses should not cost the rest.
            self.shape(shape);
            if !is_plain {
                self.context.restore();
            }
        }
    }

    fn shape(&mut self, shape: &Shape) -> Option<()> {
        let context = &self.context;
        match shape {
            Shape::Stroke { points, colour, width, dashes } => {
                self.trace(points);
                context.set_stroke_style_str(&css(*colour));
                context.set_line_width(*width);
                context.set_line_cap("round");
                context.set_line_join("round");
                context
                    .set_line_dash(&dashes.iter().copied().map(JsValue::from).collect::<Array>())
                    .ok()?;
                context.stroke();
            }
            Shape::Fill { polygons, colour } => {
                context.set_fill_style_str(&css(*colour));
                // Many small paths fill faster than one large one.
                for polygon in polygons {
                    self.trace(polygon);
                    context.fill();
                }
            }
            Shape::Rule { ends: [from, to], colour } => {
                self.backend.draw_line(*from, *to, &pen(*colour)).ok()?
            }
            Shape::Text(text) => self.text(text)?,
            Shape::Fade { area, colour, stops } => {
                let gradient = context.create_linear_gradient(area.left, 0.0, area.right, 0.0);
                for [x, opacity] in stops {
                    gradient
                        .add_color_stop(
                            ((x - area.left) / area.width()).clamp(0.0, 1.0) as f32,
                            &css(colour.faded(*opacity)),
                        )
                        .ok()?;
                }
                context.set_fill_style_canvas_gradient(&gradient);
                context.fill_rect(area.left, area.top, area.width(), area.height());
            }
            Shape::Clip { outline, shapes } => {
                // A rectangle of whole pixels clips far faster than one with soft edges.
                let snap = |value: f64| (value * self.ratio).round() / self.ratio;
                self.trace(&outline.iter().map(|corner| corner.map(snap)).collect::<Vec<_>>());
                context.clip();
                self.shapes(shapes);
            }
            Shape::Shift { by: [x, y], shapes } => {
                context.translate(*x, *y).ok()?;
                self.shapes(shapes);
            }
        }
        Some(())
    }

    fn trace(&self, points: &[Point]) {
        self.context.begin_path();
        // On an empty path the first line only sets the start.
        points.iter().for_each(|[x, y]| self.context.line_to(*x, *y));
    }

    fn text(&mut self, text: &Text) -> Option<()> {
        self.context.translate(text.at[0], text.at[1]).ok()?;
        if text.turned {
            self.context.rotate(-std::f64::consts::FRAC_PI_2).ok()?;
        }
        let (anchor, share) = match text.align {
            Align::Start => (HPos::Left, 0.0),
            Align::Middle => (HPos::Center, 0.5),
            Align::End => (HPos::Right, 1.0),
        };
        let style = |size: f64, anchor| {
            (FONT, size).into_font().color(&pen(text.colour)).pos(Pos::new(anchor, VPos::Center))
        };
        let runs = runs(&text.label);
        // Most texts are tick labels, which need no measuring.
        if let [(letters, Run::Plain)] = runs[..] {
            return self.backend.draw_text(letters, &style(text.size.round(), anchor), (0, 0)).ok();
        }
        let mut measured = Vec::new();
        for (letters, run) in runs {
            let [scale, drop] = if run == Run::Subscript { SUBSCRIPT } else { [1.0, 0.0] };
            let size = (scale * text.size).round();
            self.context.set_font(&format!("normal {size}px {FONT}"));
            let width = self.context.measure_text(letters).ok()?.width();
            measured.push((letters, size, drop * text.size, width, run));
        }
        self.context.translate(-share * measured.iter().map(|run| run.3).sum::<f64>(), 0.0).ok()?;
        for (letters, size, drop, width, run) in measured {
            self.backend
                .draw_text(letters, &style(size, HPos::Left), (0, drop.round() as i32))
                .ok()?;
            if run == Run::Barred {
                self.context.fill_rect(0.1 * width, -0.7 * size, 0.8 * width, size / 14.0);
            }
            self.context.translate(width, 0.0).ok()?;
        }
        Some(())
    }
}
