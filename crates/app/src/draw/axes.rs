//! A plot's grid, axes and labels, laid out by plotters.
//!
//! Plotters works in whole pixels and moves outlying points to the border, so curves bypass it.

use super::{Align, Colour, Rect, Shape, Style, Text, ticks::Scale};
use crate::{
    glossary,
    page::{Axis, Ink, Plot, Point},
    units::Measure,
};
use plotters::coord::ranged1d::ValueFormatter;
use plotters::prelude::{ChartBuilder, FontDesc, FontFamily, FontStyle, IntoDrawingArea, RGBColor};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    text_anchor::{HPos, VPos},
};
use std::convert::Infallible;

pub struct Axes {
    pub area: Rect,
    scales: [Scale; 2],
}

/// With the quantity's name, where there is room.
fn title(axis: &Axis, room: f64, em: f64) -> String {
    let (short, name) = (axis.title(), glossary::name_of(axis.symbol));
    let long = format!("{name} {short}");
    if !name.is_empty() && Text::width(&long, em) < room { long } else { short }
}

/// The undercooling, along the right edge.
fn thermometer(range: [f64; 2], area: Rect, size: Point, style: Style, shapes: &mut Vec<Shape>) {
    let axis = Axis::linear("ΔT", Measure::Plain("K")).spanning(range[0], range[1]);
    let (scale, colour) =
        (Scale::new(&axis, area.height() / (2.0 * style.em)), style.colour(Ink::Muted));
    let mut rule = |points| shapes.push(Shape::line(points, colour, 1.0));
    rule(vec![[area.right, area.top], [area.right, area.bottom]]);
    let level = |tick: f64| (area.bottom - scale.share(tick) * area.height()).floor() + 0.5;
    let ticks = scale.ticks();
    ticks
        .iter()
        .for_each(|tick| rule(vec![[area.right, level(*tick)], [area.right + 4.0, level(*tick)]]));
    for tick in ticks {
        let at = [area.right + 7.0, level(tick)];
        shapes.push(Shape::Text(Text {
            colour,
            ..style.small().text(&scale.format_ext(&tick), at, Align::Start)
        }));
    }
    let at = [size[0] - 0.65 * style.em, area.centre()[1]];
    let title = style.text(&title(&axis, area.height(), style.em), at, Align::Middle);
    shapes.push(Shape::Text(Text { turned: true, ..title }));
}

impl Axes {
    pub fn of(plot: &Plot, size: Point, style: Style) -> Self {
        Self::draw(plot, size, style, &mut Vec::new())
    }

    pub fn draw(plot: &Plot, size: Point, style: Style, shapes: &mut Vec<Shape>) -> Self {
        let ([left, right], em) = (style.margins(), style.em);
        let (top, bottom) = ((0.6 * em).round(), (2.9 * em).round());
        let right = if plot.kelvin.is_some() { (3.6 * em).round() } else { right };
        let scales = [
            Scale::new(&plot.x, (size[0] - left) / (3.6 * em)),
            Scale::new(&plot.y, (size[1] - bottom) / (2.0 * em)),
        ];
        let pen = |ink| {
            let [red, green, blue] = style.colour(ink).rgb;
            RGBColor(red, green, blue)
        };
        let root = Recorder { size, shapes }.into_drawing_area();
        let Ok(mut chart) = ChartBuilder::on(&root)
            .margin_top(top)
            // A power of ten at the end of the axis is wider than the usual margin.
            .margin_right(if plot.x.log { right + 0.5 * em } else { right })
            .x_label_area_size(bottom)
            .y_label_area_size(left)
            .build_cartesian_2d(scales[0].clone(), scales[1].clone())
        else {
            unreachable!("recording cannot fail")
        };
        // Naming a family would link Unicode's case tables, and the recorder ignores it.
        let font = FontDesc::new(FontFamily::SansSerif, style.small().em, FontStyle::Normal);
        let labels = font.color(&pen(Ink::Muted));
        let mut mesh = chart.configure_mesh();
        let drawn = mesh
            .bold_line_style(pen(Ink::Grid))
            .axis_style(pen(Ink::Muted))
            .label_style(labels)
            .set_all_tick_mark_size(3)
            .draw();
        debug_assert!(drawn.is_ok());
        let [low, high] = [0.0, 1.0].map(|share| {
            chart.backend_coord(&(scales[0].value_at(share), scales[1].value_at(share)))
        });
        drop((chart, root));

        let [left, top, right, bottom] =
            [low.0, high.1, high.0, low.1].map(|pixel| f64::from(pixel) - 0.5);
        let area = Rect { left, top, right, bottom };
        shapes.push(Shape::Text(style.text(
            &title(&plot.x, area.width(), em),
            [area.centre()[0], size[1] - 0.8 * em],
            Align::Middle,
        )));
        shapes.push(Shape::Text(Text {
            turned: true,
            ..style.text(
                &title(&plot.y, area.height(), em),
                [0.65 * em, area.centre()[1]],
                Align::Middle,
            )
        }));
        if let Some(kelvin) = plot.kelvin {
            thermometer(plot.y.range().map(|force| kelvin * force), area, size, style, shapes);
        }
        Self { area, scales }
    }

    pub fn pixel(&self, point: Point) -> Point {
        let [x, y] = [0, 1].map(|i| self.scales[i].share(point[i] * self.scales[i].factor));
        [self.area.left + x * self.area.width(), self.area.bottom - y * self.area.height()]
    }

    pub fn point(&self, [x, y]: Point) -> Point {
        let shares =
            [(x - self.area.left) / self.area.width(), (self.area.bottom - y) / self.area.height()];
        [0, 1].map(|i| self.scales[i].value_at(shares[i]) / self.scales[i].factor)
    }
}

/// A plotters backend that notes what it is asked to draw.
struct Recorder<'a> {
    size: Point,
    shapes: &'a mut Vec<Shape>,
}

type Recorded<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

fn colour(BackendColor { rgb, alpha }: BackendColor) -> Colour {
    Colour { rgb: rgb.into(), opacity: alpha }
}

impl DrawingBackend for Recorder<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.size[0] as u32, self.size[1] as u32)
    }

    fn ensure_prepared(&mut self) -> Recorded {
        Ok(())
    }

    fn present(&mut self) -> Recorded {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, style: BackendColor) -> Recorded {
        self.draw_line((x - 1, y), (x, y), &style)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Recorded {
        self.shapes.push(Shape::Rule { ends: [from, to], colour: colour(style.color()) });
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Recorded {
        path.into_iter()
            .collect::<Vec<_>>()
            .windows(2)
            .try_for_each(|ends| self.draw_line(ends[0], ends[1], style))
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        label: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Recorded {
        let (anchor, size) = (style.anchor(), style.size());
        let align = match anchor.h_pos {
            HPos::Left => Align::Start,
            HPos::Center => Align::Middle,
            HPos::Right => Align::End,
        };
        let drop = match anchor.v_pos {
            VPos::Top => 0.5,
            VPos::Center => 0.0,
            VPos::Bottom => -0.5,
        };
        let at = [f64::from(x), f64::from(y) + drop * size];
        self.shapes.push(Shape::Text(Text {
            label: label.into(),
            at,
            align,
            size,
            colour: colour(style.color()),
            turned: false,
        }));
        Ok(())
    }

    // Plotters would measure through the DOM, which is slow.
    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        label: &str,
        style: &S,
    ) -> Recorded<(u32, u32)> {
        Ok((Text::width(label, style.size()) as u32, style.size() as u32))
    }
}
