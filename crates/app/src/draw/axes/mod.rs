//! A plot's grid, axes and labels, laid out by plotters.
//!
//! Plotters works in whole pixels and moves outlying points to the border, so curves bypass it.

mod recorder;

use super::{
    Align, Rect, Shape, Style, Text,
    ticks::{Graduated, Scale, Tick},
};
use crate::{
    glossary,
    page::{Axis, Ink, Plot, Point},
    units::Measure,
};
use plotters::{
    coord::Shift,
    prelude::{
        Cartesian2d, ChartBuilder, ChartContext, DrawingArea, FontDesc, FontFamily, FontStyle,
        IntoDrawingArea, RGBAColor,
    },
};
use recorder::Recorder;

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

/// The undercooling along the right edge, where a force of 1 takes `kelvin`.
fn thermometer(
    (force, kelvin): (&Axis, f64),
    area: Rect,
    size: Point,
    style: Style,
    shapes: &mut Vec<Shape>,
) {
    let in_kelvin = |range: &[f64; 2]| range.map(|end| kelvin * end);
    let [low, high] = in_kelvin(&force.range());
    let mut axis = Axis::linear("ΔT", Measure::Plain("K")).spanning(low, high);
    axis.earlier_ranges = force.earlier_ranges.iter().map(in_kelvin).collect();
    let (scale, muted) =
        (Scale::new(&axis, area.height() / (2.0 * style.em)), style.colour(Ink::Muted));
    shapes.push(Shape::line(vec![[area.right, area.top], [area.right, area.bottom]], muted, 1.0));
    for Tick { value, label, opacity } in scale.ticks(&axis) {
        let level = (area.bottom - scale.share(value) * area.height()).floor() + 0.5;
        let colour = muted.faded(opacity);
        let text = style.small().text(&label, [area.right + 7.0, level], Align::Start);
        shapes.push(Shape::line(vec![[area.right, level], [area.right + 4.0, level]], colour, 1.0));
        shapes.push(Shape::Text(Text { colour, ..text }));
    }
    let at = [size[0] - 0.65 * style.em, area.centre()[1]];
    let title = style.text(&title(&axis, area.height(), style.em), at, Align::Middle);
    shapes.push(Shape::Text(Text { turned: true, ..title }));
}

type Chart<'a, 'b> = ChartContext<'a, Recorder<'b>, Cartesian2d<Graduated, Graduated>>;

/// The room for labels below the plot.
fn bottom_margin(style: Style) -> f64 {
    (2.9 * style.em).round()
}

fn chart<'a, 'b>(
    root: &'a DrawingArea<Recorder<'b>, Shift>,
    plot: &Plot,
    [x, y]: [Graduated; 2],
    style: Style,
) -> Chart<'a, 'b> {
    let ([left, right], em) = (style.margins(), style.em);
    let right = if plot.kelvin.is_some() { (3.6 * em).round() } else { right };
    let chart = ChartBuilder::on(root)
        .margin_top((0.6 * em).round())
        // A power of ten at the end of the axis is wider than the usual margin.
        .margin_right(if plot.x.log { right + 0.5 * em } else { right })
        .x_label_area_size(bottom_margin(style))
        .y_label_area_size(left)
        .build_cartesian_2d(x, y);
    chart.unwrap_or_else(|_| unreachable!("recording cannot fail"))
}

fn mesh(mut chart: Chart, opacity: f64, style: Style) {
    let pen = |ink| {
        let [red, green, blue] = style.colour(ink).rgb;
        RGBAColor(red, green, blue, opacity)
    };
    // Naming a family would link Unicode's case tables, and the recorder ignores it.
    let font = FontDesc::new(FontFamily::SansSerif, style.small().em, FontStyle::Normal);
    let drawn = chart
        .configure_mesh()
        .bold_line_style(pen(Ink::Grid))
        .axis_style(pen(Ink::Muted))
        .label_style(font.color(&pen(Ink::Muted)))
        .set_all_tick_mark_size(3)
        .draw();
    debug_assert!(drawn.is_ok());
}

impl Axes {
    pub fn of(plot: &Plot, size: Point, style: Style) -> Self {
        let scales = [
            Scale::new(&plot.x, (size[0] - style.margins()[0]) / (3.6 * style.em)),
            Scale::new(&plot.y, (size[1] - bottom_margin(style)) / (2.0 * style.em)),
        ];
        let mut nothing = Vec::new();
        let root = Recorder { size, shapes: &mut nothing }.into_drawing_area();
        let bare = scales.map(|scale| Graduated { scale, ticks: Vec::new() });
        let chart = chart(&root, plot, bare, style);
        let [low, high] = [0.0, 1.0].map(|share| {
            chart.backend_coord(&(scales[0].value_at(share), scales[1].value_at(share)))
        });
        let [left, top, right, bottom] =
            [low.0, high.1, high.0, low.1].map(|pixel| f64::from(pixel) - 0.5);
        Self { area: Rect { left, top, right, bottom }, scales }
    }

    pub fn draw(&self, plot: &Plot, size: Point, style: Style, shapes: &mut Vec<Shape>) {
        let (area, em) = (self.area, style.em);
        let mut ticks = [self.scales[0].ticks(&plot.x), self.scales[1].ticks(&plot.y)];
        // Plotters draws all ticks alike, so those that are fading get meshes of their own.
        let mut next_opacity = Some(1.0);
        while let Some(opacity) = next_opacity {
            let alike = [0, 1].map(|i| Graduated {
                scale: self.scales[i],
                ticks: ticks[i].extract_if(.., |tick| tick.opacity == opacity).collect(),
            });
            let root = Recorder { size, shapes }.into_drawing_area();
            mesh(chart(&root, plot, alike, style), opacity, style);
            next_opacity = ticks.iter().flatten().next().map(|tick| tick.opacity);
        }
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
            thermometer((&plot.y, kelvin), area, size, style, shapes);
        }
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
