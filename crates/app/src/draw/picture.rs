//! Paints the microstructure, its interface and its scale bar.

use super::{Align, Look, Rect, Shape, Text};
use crate::{
    format,
    page::{Ink, Point},
    twins::{Needle, Picture, Window, outline},
};

/// The picture's place on its canvas.
pub struct PictureArea<'a> {
    pub area: Rect,
    pub window: Window<'a>,
}

impl<'a> PictureArea<'a> {
    pub fn new(picture: &'a Picture, size: Point, look: Look) -> Self {
        let [left, right] = look.margins();
        let area = Rect {
            left: left - 0.5,
            top: 0.0,
            right: size[0].floor() - right - 1.5,
            bottom: size[1].floor(),
        };
        Self { area, window: Window::new(picture, [area.width().max(1.0), area.height().max(1.0)]) }
    }

    fn place(&self, x: f64, y: f64) -> Point {
        [self.area.left + x, self.area.bottom - y]
    }

    fn outline(&self, needle: &Needle) -> Vec<Point> {
        let mut points = outline(needle);
        for point in &mut points {
            *point = self.place(point[0], point[1]);
        }
        points
    }
}

pub fn draw(picture: &Picture, size: Point, look: Look, shapes: &mut Vec<Shape>) {
    let placed = PictureArea::new(picture, size, look);
    let PictureArea { area, window } = &placed;
    let [near, far] =
        [0.0, picture.depth()].map(|distance| area.left + window.pixel_at(distance).max(-1e4));
    let start = if picture.mirrored { area.left } else { near };
    let mut inside =
        vec![Shape::fill(Rect { left: start, ..*area }.corners(), look.colour(Ink::Austenite))];

    let slope = picture.field.slope();
    let apex = if slope * area.height() > near - far {
        area.bottom - (near - far) / slope
    } else {
        area.top
    };
    let outline = vec![
        [far, area.bottom],
        [near, area.bottom],
        [near, apex],
        [far + slope * (area.bottom - apex), apex],
    ];
    inside.push(Shape::fill(outline.clone(), look.colour(Ink::Majority)));
    // Needles end at upright faces by themselves, and a slanting clip is slow to paint through.
    if slope > 0.0 {
        inside.push(Shape::Clip { outline, shapes: twins(picture, &placed, look) });
    } else {
        inside.extend(twins(picture, &placed, look));
    }

    for x in [near, far].into_iter().take(1 + usize::from(picture.mirrored)) {
        inside.push(Shape::line(
            vec![[x, area.top], [x, area.bottom]],
            look.colour(Ink::Text),
            1.2 * look.pen(),
        ));
    }
    inside.extend(blend_hint(picture, &placed, look));
    inside.extend(pinned_bracket(picture, &placed, look));
    inside.extend(scale_bar(picture, &placed, look));
    let turned = |label: &str, x: f64| {
        Shape::Text(Text {
            turned: true,
            colour: look.colour(Ink::Muted),
            ..look.text(label, [x, area.centre()[1]], Align::Middle)
        })
    };
    shapes.push(Shape::Clip { outline: area.corners(), shapes: inside });
    if picture.zoom > 1.0 {
        shapes.push(turned(
            &format!("zoom ×{}", format::exact(format::rounded(picture.zoom, 2))),
            area.left - look.em,
        ));
    } else if !picture.mirrored {
        shapes.push(turned("free surface", area.left - look.em));
    }
    shapes.extend(handle([near, area.centre()[1]], look));
}

fn twins(picture: &Picture, placed: &PictureArea, look: Look) -> Vec<Shape> {
    let PictureArea { area, window } = placed;
    let (majority, minority) = (look.colour(Ink::Majority), look.colour(Ink::Minority));
    let columns = window.columns();
    let polygons = window.needles(&columns).iter().map(|needle| placed.outline(needle)).collect();
    let mut shapes = vec![Shape::Fill { polygons, colour: minority }];
    // Only an inclined surface makes the blending vary with height.
    let strips = if picture.field.slope() > 0.0 { 16 } else { 1 };
    for strip in 0..strips {
        let [low, high] = [strip, strip + 1]
            .map(|edge| (f64::from(edge) * area.height() / f64::from(strips)).round());
        let stops: Vec<Point> =
            columns.iter().map(|at| [area.left + at.x, window.blend_at(at.x, low)]).collect();
        if let Some(first) = stops.iter().position(|stop| stop[1] > 0.0) {
            let stops = stops[first.saturating_sub(1)..].to_vec();
            let area = Rect {
                left: stops[0][0],
                top: area.bottom - high,
                right: stops[stops.len() - 1][0] + 0.5,
                bottom: area.bottom - low,
            };
            shapes.push(Shape::Fade {
                area,
                colour: majority.towards(minority, 1.0 - picture.lambda),
                stops,
            });
        }
    }
    shapes
}

/// A label on a plate, over a bar with end ticks.
fn measured(label: &str, [left, right]: [f64; 2], top: f64, look: Look) -> Vec<Shape> {
    let (em, middle) = (look.em, 0.5 * (left + right));
    let reach = 0.5 * (right - left).max(Text::width(label, em)) + 0.4 * em;
    let plate = Rect { left: middle - reach, top, right: middle + reach, bottom: top + 1.9 * em };
    let (bar, tick) = (top + 1.55 * em, top + 1.25 * em);
    vec![
        Shape::fill(plate.corners(), look.colour(Ink::Background).faded(0.9)),
        Shape::line(
            vec![[left, tick], [left, bar], [right, bar], [right, tick]],
            look.colour(Ink::Text),
            look.pen(),
        ),
        Shape::Text(look.text(label, [middle, top + 0.7 * em], Align::Middle)),
    ]
}

/// Says why a domain looks plain when all its twins are blended.
fn blend_hint(picture: &Picture, placed: &PictureArea, look: Look) -> Option<Shape> {
    const HINT: &str = "too fine to see: zoom in";
    let window = &placed.window;
    let [start, coarsest] =
        [picture.depth(), picture.length].map(|distance| window.pixel_at(distance).max(0.0));
    let fits = window.interface - start > Text::width(HINT, look.em) + 3.0 * look.em;
    let text = look.text(
        HINT,
        placed.place(0.5 * (start + window.interface), 0.4 * placed.area.height()),
        Align::Middle,
    );
    let colour = Look { dark: picture.lambda < 0.5, ..look }.colour(Ink::Text);
    (fits && window.blend_at(coarsest, 0.0) > 0.8).then_some(Shape::Text(Text { colour, ..text }))
}

fn pinned_bracket(picture: &Picture, placed: &PictureArea, look: Look) -> Vec<Shape> {
    let start = if picture.mirrored { picture.length + picture.front } else { picture.length };
    let ends = [start, picture.length - picture.front]
        .map(|distance| placed.area.left + placed.window.pixel_at(distance).max(0.0));
    if ends[1] - ends[0] < look.em {
        return Vec::new();
    }
    measured(
        if ends[1] - ends[0] > 3.6 * look.em { "pinned" } else { "" },
        ends,
        placed.area.top + 0.3 * look.em,
        look,
    )
}

fn scale_bar(picture: &Picture, placed: &PictureArea, look: Look) -> Vec<Shape> {
    let longest = 8.0 * look.em / placed.window.scale;
    let unit = picture.measure.unit(0.4 * longest);
    let decade = 10f64.powf((longest * unit.factor).log10().floor());
    let shown = [5.0, 2.0]
        .map(|multiple| multiple * decade)
        .into_iter()
        .find(|bar| *bar <= longest * unit.factor)
        .unwrap_or(decade);
    let label = format!("{} {}", format::exact(format::rounded(shown, 1)), unit.label);
    let width = shown / unit.factor * placed.window.scale;
    let left =
        placed.area.left + 0.7 * look.em + 0.5 * (Text::width(&label, look.em) - width).max(0.0);
    measured(&label, [left, left + width], placed.area.bottom - 2.2 * look.em, look)
}

fn handle(centre: Point, look: Look) -> [Shape; 3] {
    let arrow = |side: f64| {
        [[0.68, 0.0], [0.18, 0.36], [0.18, -0.36]]
            .map(|[x, y]| [centre[0] + side * x * look.em, centre[1] + y * look.em])
            .to_vec()
    };
    [
        Shape::disc(centre, 1.05 * look.em, look.colour(Ink::Text)),
        Shape::disc(centre, 0.92 * look.em, look.colour(Ink::Background)),
        Shape::Fill { polygons: vec![arrow(-1.0), arrow(1.0)], colour: look.colour(Ink::Text) },
    ]
}
