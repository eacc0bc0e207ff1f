//! Panels with their titles, legends and caption, for use away from the page.

use super::{Align, Rect, Scene, Shape, Style, Text, swatch};
use crate::page::{Content, Ink, Page, Panel, Point};

/// One of the page's panels or several, above its warnings, its parameters and what they assume.
pub fn figure(
    page: &Page,
    footnotes: &[String],
    panels: &[usize],
    size: Point,
    style: Style,
) -> Scene {
    let warnings = page.warnings.iter().map(|warning| format!("Caution: {}", warning.finding));
    let small = style.small();
    let lines: Vec<String> = warnings
        .chain([page.caption.clone()])
        .chain((!footnotes.is_empty()).then(|| footnotes.join(" ")))
        .flat_map(|text| wrapped(&text, size[0] - 2.0 * style.em, small.em))
        .collect();
    let footer = (0.7 + 1.3 * lines.len() as f64) * small.em;
    let whole = Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] };
    let inner = Rect { bottom: size[1] - footer, ..whole.grown(-0.6 * style.em) };
    let mut shapes = vec![Shape::fill(whole.corners(), style.colour(Ink::Background))];
    for (index, [left, top, right, bottom]) in panels.iter().zip(cells(panels.len())) {
        let by =
            [inner.left + left * inner.width(), inner.top + top * inner.height()].map(f64::round);
        let size =
            [(right - left) * inner.width(), (bottom - top) * inner.height()].map(f64::floor);
        shapes.push(Shape::Shift { by, shapes: titled(&page.panels[*index], size, style).shapes });
    }
    for (row, line) in lines.iter().enumerate() {
        let at = [style.em, inner.bottom + (0.9 + 1.3 * row as f64) * small.em];
        shapes.push(Shape::Text(Text {
            colour: style.colour(Ink::Muted),
            ..small.text(line, at, Align::Start)
        }));
    }
    Scene { size, shapes }
}

fn for_paper(panel: &Panel) -> Panel {
    match &panel.content {
        Content::Plot(plot) => Panel::plot(&panel.title, plot.for_paper()),
        _ => panel.clone(),
    }
}

fn wrapped(text: &str, width: f64, em: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if Text::width(&format!("{line} {word}"), em) < width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// Left, top, right and bottom, as shares of the figure. They follow the page's layouts.
fn cells(panels: usize) -> Vec<[f64; 4]> {
    if panels == 3 {
        return vec![[0.0, 0.0, 0.6, 0.55], [0.0, 0.55, 0.6, 1.0], [0.6, 0.0, 1.0, 1.0]];
    }
    let columns = (panels as f64).sqrt().ceil();
    let rows = (panels as f64 / columns).ceil();
    let cell = |index: usize| {
        let (column, row) = (index as f64 % columns, (index as f64 / columns).floor());
        [column / columns, row / rows, (column + 1.0) / columns, (row + 1.0) / rows]
    };
    (0..panels).map(cell).collect()
}

/// A panel under its title and legend.
pub fn titled(panel: &Panel, size: Point, style: Style) -> Scene {
    let panel = &for_paper(panel);
    let (em, small) = (style.em, Style { em: 0.88 * style.em, ..style });
    let mut shapes = vec![Shape::Text(Text {
        size: 1.1 * em,
        ..style.text(&panel.title, [em, 0.9 * em], Align::Start)
    })];
    let [mut x, mut y] = [em, if panel.legend().is_empty() { 1.1 } else { 2.3 } * em];
    for (label, ink, mark) in panel.legend() {
        let symbol = swatch(ink, mark, small);
        let (indent, width) = (symbol.size[0] + 0.3 * em, Text::width(label, small.em));
        if x > em && x + indent + width > size[0] {
            [x, y] = [em, y + 1.3 * em];
        }
        shapes.push(Shape::Shift { by: [x, y - 0.5 * small.em], shapes: symbol.shapes });
        shapes.push(Shape::Text(small.text(label, [x + indent, y], Align::Start)));
        x += indent + width + 0.7 * em;
    }
    let top = (y + 0.8 * em).round();
    shapes.push(Shape::Shift {
        by: [0.0, top],
        shapes: super::panel(panel, [size[0], size[1] - top], style).shapes,
    });
    Scene { size, shapes }
}

#[cfg(test)]
mod tests {
    use super::cells;

    #[test]
    fn any_number_of_panels_each_get_a_cell_of_their_own() {
        for count in 0..=12 {
            let cells = cells(count);
            assert_eq!(cells.len(), count);
            for (index, [left, top, right, bottom]) in cells.iter().enumerate() {
                assert!(0.0 <= *left && left < right && *right <= 1.0);
                assert!(0.0 <= *top && top < bottom && *bottom <= 1.0);
                let is_apart = |other: &[f64; 4]| {
                    other[2] <= *left
                        || *right <= other[0]
                        || other[3] <= *top
                        || *bottom <= other[1]
                };
                assert!(cells[..index].iter().all(is_apart), "{cells:?}");
            }
        }
    }
}
