//! A scene as SVG.

use crate::{
    draw::{Align, Colour, FONT, SUBSCRIPT, Scene, Shape, Text},
    format::{Run, runs},
    html::escape,
    page::Point,
};

/// A file of its own.
pub fn document(scene: &Scene, title: &str, description: &str) -> String {
    let attributes = format!(r#"xmlns="http://www.w3.org/2000/svg" font-family="{FONT}""#);
    let head = format!("<title>{}</title>\n<desc>{}</desc>\n", escape(title), escape(description));
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", element(scene, &attributes, head))
}

/// A decoration within the page.
pub fn inline(scene: &Scene) -> String {
    element(scene, r#"aria-hidden="true""#, String::new())
}

fn element(scene: &Scene, attributes: &str, mut body: String) -> String {
    let [width, height] = scene.size;
    write(&scene.shapes, &mut body);
    format!(
        r#"<svg {attributes} width="{width:.1}" height="{height:.1}" viewBox="0 0 {width:.1} {height:.1}">{body}</svg>"#
    )
}

fn write(shapes: &[Shape], out: &mut String) {
    for shape in shapes {
        // What has been written only grows, so its length is a unique name.
        let id = out.len();
        match shape {
            Shape::Stroke { points, colour, width, dashes } => {
                let dashes: Vec<_> = dashes.iter().map(|dash| format!("{dash:.1}")).collect();
                let dashes = if dashes.is_empty() { "none".into() } else { dashes.join(" ") };
                *out += &format!(
                    r#"<path d="{}" fill="none" {} stroke-width="{width:.2}" stroke-dasharray="{dashes}" stroke-linecap="round" stroke-linejoin="round"/>"#,
                    path(points),
                    paint("stroke", *colour)
                );
            }
            Shape::Fill { polygons, colour } => {
                let outlines: String = polygons
                    .iter()
                    .filter(|polygon| !polygon.is_empty())
                    .map(|polygon| path(polygon) + "Z")
                    .collect();
                *out += &format!(r#"<path d="{outlines}" {}/>"#, paint("fill", *colour));
            }
            Shape::Rule { ends, colour } => {
                let ends = ends.map(|(x, y)| [f64::from(x) - 0.5, f64::from(y) - 0.5]);
                *out += &format!(r#"<path d="{}" {}/>"#, path(&ends), paint("stroke", *colour));
            }
            Shape::Text(text) => *out += &label(text),
            Shape::Fade { area, colour, stops } => {
                *out += &format!(r#"<linearGradient id="s{id}">"#);
                for [x, opacity] in stops {
                    let offset = (x - area.left) / area.width();
                    *out += &format!(
                        r#"<stop offset="{offset:.4}" stop-color="{}" stop-opacity="{opacity:.2}"/>"#,
                        colour.hex()
                    );
                }
                *out += &format!(
                    r#"</linearGradient><path d="{}Z" fill="url(#s{id})"/>"#,
                    path(&area.corners())
                );
            }
            Shape::Clip { outline, shapes } => {
                *out += &format!(
                    r#"<clipPath id="s{id}"><path d="{}Z"/></clipPath><g clip-path="url(#s{id})">"#,
                    path(outline)
                );
                write(shapes, out);
                *out += "</g>";
            }
            Shape::Shift { by: [x, y], shapes } => {
                *out += &format!(r#"<g transform="translate({x:.1} {y:.1})">"#);
                write(shapes, out);
                *out += "</g>";
            }
        }
        out.push('\n');
    }
}

fn path(points: &[Point]) -> String {
    points
        .iter()
        .enumerate()
        .map(|(i, [x, y])| format!("{}{x:.2} {y:.2}", if i == 0 { 'M' } else { 'L' }))
        .collect()
}

fn paint(property: &str, colour: Colour) -> String {
    format!(r#"{property}="{}" {property}-opacity="{}""#, colour.hex(), colour.opacity)
}

/// Uses `dy` throughout, since slide programs ignore SVG's baseline properties.
fn label(Text { label, at: [x, y], align, size, colour, turned }: &Text) -> String {
    let anchor = match align {
        Align::Start => "start",
        Align::Middle => "middle",
        Align::End => "end",
    };
    let mut last_drop = -0.35;
    let span = |(text, run)| {
        let bar = if run == Run::Barred { r#" text-decoration="overline""# } else { "" };
        let [scale, drop] = if run == Run::Subscript { SUBSCRIPT } else { [1.0, 0.0] };
        let step = drop - std::mem::replace(&mut last_drop, drop);
        format!(
            r#"<tspan dy="{:.1}" font-size="{:.1}"{bar}>{}</tspan>"#,
            step * size,
            scale * size,
            escape(text)
        )
    };
    let (spans, angle): (String, _) =
        (runs(label).into_iter().map(span).collect(), if *turned { -90 } else { 0 });
    format!(
        r#"<text transform="translate({x:.1} {y:.1}) rotate({angle})" text-anchor="{anchor}" {}>{spans}</text>"#,
        paint("fill", *colour)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::Look;

    #[test]
    fn text_stays_text() {
        let text = Look { dark: false, em: 14.0, is_bold: false, is_still: true }.text(
            "<b>&_{</text>}",
            [0.0; 2],
            Align::Start,
        );
        let svg =
            document(&Scene { size: [9.0; 2], shapes: vec![Shape::Text(text)] }, "a<b", "\"&");
        assert!(
            svg.contains("&lt;b&gt;&amp;</tspan>")
                && svg.contains("&lt;/text&gt;")
                && svg.contains("a&lt;b")
        );
    }
}
