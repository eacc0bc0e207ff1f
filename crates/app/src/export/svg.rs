//! A scene as SVG.

use crate::{
    draw::{Align, Colour, FONT, SUBSCRIPT, Scene, Shape, Text},
    format::escape,
    format::{Run, runs},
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

/// A figure within a page. CSS can give it any size.
pub fn figure(scene: &Scene, description: &str) -> String {
    let attributes =
        format!(r#"role="img" aria-label="{}" font-family="{FONT}""#, escape(description));
    element(scene, &attributes, String::new())
}

/// Stands for the scene's part of each id until all is written. No escaped text can hold it.
const SCENE_NAME: &str = "&scene;";

/// FNV-1a. Scenes in one page share their ids, so each is named after what it shows.
fn fingerprint(parts: [&str; 2]) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for byte in parts[0].bytes().chain(parts[1].bytes()) {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    hash
}

fn element(scene: &Scene, attributes: &str, mut body: String) -> String {
    let [width, height] = scene.size;
    write(&scene.shapes, &mut body);
    let body = body.replace(SCENE_NAME, &format!("s{:x}", fingerprint([attributes, &body])));
    format!(
        r#"<svg {attributes} width="{width:.1}" height="{height:.1}" viewBox="0 0 {width:.1} {height:.1}">{body}</svg>"#
    )
}

fn write(shapes: &[Shape], out: &mut String) {
    for shape in shapes {
        // What has been written only grows, so its length is a unique name within the scene.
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
                *out += &format!(r#"<linearGradient id="{SCENE_NAME}-{id}">"#);
                for [x, opacity] in stops {
                    let offset = (x - area.left) / area.width();
                    *out += &format!(
                        r#"<stop offset="{offset:.4}" stop-color="{}" stop-opacity="{opacity:.2}"/>"#,
                        colour.hex()
                    );
                }
                *out += &format!(
                    r#"</linearGradient><path d="{}Z" fill="url(#{SCENE_NAME}-{id})"/>"#,
                    path(&area.corners())
                );
            }
            Shape::Raster(raster) => {
                // SVG 1.1's form of the link is the one that slide programs read.
                *out += &format!(
                    r#"<image x="{:.2}" y="{:.2}" width="{:.2}" height="{:.2}" preserveAspectRatio="none" xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="{}"/>"#,
                    raster.area.left,
                    raster.area.top,
                    raster.area.width(),
                    raster.area.height(),
                    super::png::data_url(raster)
                );
            }
            Shape::Clip { outline, shapes } => {
                *out += &format!(
                    r#"<clipPath id="{SCENE_NAME}-{id}"><path d="{}Z"/></clipPath><g clip-path="url(#{SCENE_NAME}-{id})">"#,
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

/// A bar is the glyph ¯, moved back over its letter and raised by this share of the text's size.
/// Converters drop `text-decoration`, and fonts lose a combining macron in a tall letter.
const BAR_RISE: f64 = 0.17;
const BAR_WIDTH: f64 = 0.5;

/// Near enough in every font of [`FONT`], as a share of the text's size.
fn barred_width(letter: &str) -> f64 {
    if letter == "Φ" { 0.78 } else { 0.57 }
}

/// Uses `dy` throughout, since slide programs ignore SVG's baseline properties.
fn label(Text { label, at: [x, y], align, size, colour, turned }: &Text) -> String {
    let anchor = match align {
        Align::Start => "start",
        Align::Middle => "middle",
        Align::End => "end",
    };
    let (mut spans, mut last_drop) = (String::new(), -0.35);
    let mut span = |text: &str, advance: f64, [scale, drop]: [f64; 2]| {
        let [dx, dy, font] = [advance, drop - last_drop, scale].map(|share| share * size);
        spans += &format!(
            r#"<tspan dx="{dx:.1}" dy="{dy:.1}" font-size="{font:.1}">{}</tspan>"#,
            escape(text)
        );
        last_drop = drop;
    };
    let mut advance = 0.0;
    for (text, run) in runs(label) {
        span(text, advance, if run == Run::Subscript { SUBSCRIPT } else { [1.0, 0.0] });
        advance = 0.0;
        if run == Run::Barred {
            span("¯", -0.5 * (barred_width(text) + BAR_WIDTH), [1.0, -BAR_RISE]);
            advance = 0.5 * (barred_width(text) - BAR_WIDTH);
        }
    }
    let angle = if *turned { -90 } else { 0 };
    // Without `xml:space`, Inkscape drops a space at either end of a run.
    format!(
        r#"<text xml:space="preserve" transform="translate({x:.1} {y:.1}) rotate({angle})" text-anchor="{anchor}" {}>{spans}</text>"#,
        paint("fill", *colour)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::{Rect, Style};

    fn scene(label: &str) -> Scene {
        let style = Style { dark: false, em: 14.0, is_bold: false, is_still: true };
        let shapes = vec![Shape::Text(style.text(label, [0.0; 2], Align::Start))];
        let outline = Rect { left: 0.0, top: 0.0, right: 9.0, bottom: 9.0 }.corners();
        Scene { size: [9.0; 2], shapes: vec![Shape::Clip { outline, shapes }] }
    }

    #[test]
    fn text_stays_text() {
        let svg = document(&scene("<b>&_{</text>}"), "a<b", "\"&");
        assert!(
            svg.contains("&lt;b&gt;&amp;</tspan>")
                && svg.contains("&lt;/text&gt;")
                && svg.contains("a&lt;b")
        );
        assert!(
            figure(&scene(SCENE_NAME), "\"a\"")
                .contains(r#"role="img" aria-label="&quot;a&quot;""#)
        );
        assert!(inline(&scene(SCENE_NAME)).contains("&amp;scene;"));
    }

    #[test]
    fn bars_are_glyphs_and_spaces_are_kept() {
        let svg = inline(&scene("Γ̄ = 1"));
        let words: String = svg.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
        assert_eq!(words.trim(), "Γ¯ = 1");
        assert!(svg.contains(r#"<text xml:space="preserve""#));
    }

    #[test]
    fn different_scenes_have_different_ids() {
        let ids = ["a", "b"].map(|label| {
            let svg = inline(&scene(label));
            let id = svg.split(r#"id=""#).nth(1).unwrap().split('"').next().unwrap().to_owned();
            assert!(svg.contains(&format!("url(#{id})")));
            id
        });
        assert_ne!(ids[0], ids[1]);
    }
}
