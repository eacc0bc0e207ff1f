//! Names the parts of the figure.

use super::{Placed, plate, verdict};
use crate::{
    draw::{Align, Rect, Shape, Style, Text},
    format,
    page::{Fit, Ink, Point},
};

pub fn draw(placed: &Placed, size: Point, shapes: &mut Vec<Shape>) {
    let (area, em) = (placed.area, placed.style.em);
    footnote(placed, size, shapes);
    if area.width() < 20.0 * em || area.height() < 8.0 * em {
        return;
    }
    headings(placed, shapes);
    variants(placed, shapes);
    period(placed, shapes);
    verdict::draw(placed, shapes);
}

/// The first of the texts that fits, or else the last.
fn fitting(texts: &[String], room: f64, em: f64) -> &str {
    texts.iter().find(|text| Text::width(text, em) <= room).unwrap_or(&texts[texts.len() - 1])
}

fn plate_around(label: &str, [x, y]: Point, em: f64) -> Rect {
    let reach = 0.5 * Text::width(label, em) + 0.25 * em;
    Rect { left: x - reach, top: y - 0.72 * em, right: x + reach, bottom: y + 0.72 * em }
}

/// A label on a plate in the colour of what it names.
fn tag(label: &str, at: Point, ink: Ink, style: Style, shapes: &mut Vec<Shape>) {
    let dark = ink == Ink::Minority || (style.dark && ink != Ink::Majority);
    let colour = Style { dark, ..style }.colour(Ink::Text);
    let rim = if ink == Ink::Austenite { style.colour(ink) } else { colour };
    shapes.extend(plate(
        plate_around(label, at, style.em),
        style.colour(ink),
        rim,
        0.5 * style.pen(),
    ));
    shapes.push(Shape::Text(Text { colour, ..style.text(label, at, Align::Middle) }));
}

fn footnote(placed: &Placed, size: Point, shapes: &mut Vec<Shape>) {
    let Placed { area, style, exaggeration, .. } = *placed;
    let factor = format::exact(exaggeration);
    let strain = if exaggeration > 1.0 {
        format!("Strain exaggerated {factor}×.")
    } else if exaggeration == 1.0 {
        "Strain at true size.".into()
    } else {
        format!("Strain reduced to {factor}×.")
    };
    let ties = format!("{strain} Ties join atoms that belong together.");
    let texts = if placed.hides_misfit() {
        let why = "The band marks misfit that this view hides";
        [format!("{strain} {why}, not to scale."), format!("{strain} Band not to scale."), strain]
    } else {
        [format!("{ties} One cell stands for many."), ties, strain]
    };
    let note = fitting(&texts, size[0] - 2.0 * area.left, style.em);
    let text = style.text(note, [area.left, size[1] - 0.8 * style.em], Align::Start);
    shapes.push(Shape::Text(Text { colour: style.colour(Ink::Muted), ..text }));
}

fn headings(placed: &Placed, shapes: &mut Vec<Shape>) {
    let Placed { close_up, area, style, origin, .. } = *placed;
    let (em, ink) = (style.em, style.colour(Ink::Text));
    let y = area.top - 1.1 * em;
    let mixture = close_up.mixture();
    let remark = match close_up.fit() {
        _ if !close_up.is_twinned() => "",
        Fit::Sawtooth => ", just right",
        Fit::Gap => ", too much light",
        Fit::Overlap => ", too much dark",
    };
    // Chosen by the longest that it can be, so that its form holds still during a drag.
    let room = origin[0] - area.left - 0.5 * Text::width("interface", em) - 0.6 * em;
    let fits = |longest: &str| Text::width(longest, em) <= room;
    let heading = if fits("martensite: 99.9% light + 0.1% dark, too much light") {
        format!("martensite: {mixture}{remark}")
    } else if fits("martensite: 99.9% light + 0.1% dark") {
        format!("martensite: {mixture}")
    } else if fits(&mixture) {
        mixture
    } else {
        "martensite".into()
    };
    shapes.push(Shape::Text(style.text(&heading, [area.left, y], Align::Start)));
    shapes.push(Shape::Text(style.text("interface", [origin[0], y], Align::Middle)));
    let tick = vec![[origin[0], area.top - 0.5 * em], [origin[0], area.top]];
    shapes.push(Shape::line(tick, ink, 0.55 * style.pen()));

    let level = origin[1] + 1.2 * em * placed.rise.signum();
    let reach = |label: &str| 0.5 * Text::width(label, em) + 0.7 * em;
    tag("austenite", [area.right - reach("austenite"), level], Ink::Austenite, style, shapes);
    if !close_up.is_twinned() {
        let at = [origin[0] - reach("joined here") - 0.8 * em, level];
        let colour = Style { dark: close_up.fraction < 0.5, ..style }.colour(Ink::Text);
        shapes.push(Shape::line(vec![[origin[0] - 1.4 * em, level], origin], colour, style.pen()));
        tag("joined here", at, Ink::Background, style, shapes);
    }
    shapes.push(Shape::disc(origin, 0.3 * em, ink));
}

/// Each variant's name sits on one of its own bands.
fn variants(placed: &Placed, shapes: &mut Vec<Shape>) {
    let Placed { close_up, area, style, origin, .. } = *placed;
    let (fraction, period) = (close_up.fraction, close_up.period());
    let x = area.left + (0.4 * (origin[0] - area.left)).max(4.2 * style.em);
    for (name, ink, share, phase, height) in [
        ("light variant", Ink::Majority, fraction, 0.5 * fraction, 0.32),
        ("dark variant", Ink::Minority, 1.0 - fraction, 0.5 * (1.0 + fraction), 0.68),
    ] {
        let mut at = [x, area.centre()[1]];
        if close_up.is_twinned() {
            // Counted in periods, a band's middle is a whole number.
            let count = |y: f64| placed.twin_at(placed.source([x, y])) / period - phase;
            let wanted = area.top + height * area.height();
            let pixels = 1.0 / (count(wanted + 1.0) - count(wanted));
            let step = (count(wanted).round() - count(wanted)) * pixels;
            let most = 0.32 * area.height() - style.em;
            at[1] = wanted + step.clamp(-most, most);
        }
        if share > 0.0 {
            tag(name, at, ink, style, shapes);
        }
    }
}

/// A bracket beside the first period, clear of any overlap.
fn period(placed: &Placed, shapes: &mut Vec<Shape>) {
    let Placed { close_up, area, style, origin, .. } = *placed;
    if !close_up.is_twinned() {
        return;
    }
    let (em, period) = (style.em, close_up.period());
    // A short period moves along until its label is inside the area.
    let start = (em / (period * area.height()) - 0.5).ceil() * period;
    let [from, to] = [start, start + period].map(|y| placed.austenite([0.0, y])[1]);
    let overlap = placed.martensite([0.0, start + period])[0] - origin[0];
    let x = origin[0] + overlap.clamp(0.0, 1.5 * em) + 0.9 * em;
    tag("h", [x + 0.8 * em, 0.5 * (from + to)], Ink::Austenite, style, shapes);
    let bracket = vec![[x - 0.45 * em, from], [x, from], [x, to], [x - 0.45 * em, to]];
    shapes.push(Shape::line(bracket, style.colour(Ink::Text), style.pen()));
}
