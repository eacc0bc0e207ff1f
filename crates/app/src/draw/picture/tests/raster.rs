//! Paints a scene's areas in shades of grey, by the centre of each pixel. Lines and text are left out.

use super::*;
use crate::draw::Colour;

pub struct Raster {
    width: usize,
    shades: Vec<f64>,
}

pub fn shade(colour: Colour) -> f64 {
    colour.rgb.iter().map(|channel| f64::from(*channel)).sum::<f64>() / 765.0
}

impl Raster {
    pub fn of(shapes: &[Shape], size: Point) -> Self {
        let [width, height] = size.map(|side| side as usize);
        let mut raster = Self { width, shades: vec![1.0; width * height] };
        raster.paint(shapes, Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] });
        raster
    }

    pub fn column(&self, x: usize) -> Vec<f64> {
        self.shades.iter().skip(x).step_by(self.width).copied().collect()
    }

    /// The mean change of a pixel.
    pub fn difference(&self, other: &Self) -> f64 {
        let changes = self.shades.iter().zip(&other.shades).map(|(a, b)| (a - b).abs());
        changes.sum::<f64>() / self.shades.len() as f64
    }

    fn paint(&mut self, shapes: &[Shape], clip: Rect) {
        for shape in shapes {
            match shape {
                Shape::Fill { polygons, colour } => {
                    polygons.iter().for_each(|polygon| self.fill(polygon, clip, *colour, |_| 1.0));
                }
                Shape::Fade { area, colour, stops } => {
                    self.fill(&area.corners(), clip, *colour, |x| {
                        let next =
                            stops.partition_point(|stop| stop[0] < x).clamp(1, stops.len() - 1);
                        let [from, to] = [stops[next - 1], stops[next]];
                        from[1] + (to[1] - from[1]) * overlay::ramp(x, [from[0], to[0]])
                    });
                }
                Shape::Clip { outline, shapes } => self.paint(shapes, bounds(outline, clip)),
                _ => {}
            }
        }
    }

    fn fill(
        &mut self,
        polygon: &[Point],
        clip: Rect,
        colour: Colour,
        opacity: impl Fn(f64) -> f64,
    ) {
        let (area, shade, mut crossings) = (bounds(polygon, clip), shade(colour), Vec::new());
        for row in area.top.round() as usize..area.bottom.round() as usize {
            let y = row as f64 + 0.5;
            crossings.clear();
            for (a, b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                if (a[1] < y) != (b[1] < y) {
                    let x = a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]);
                    crossings.push(x.max(area.left).min(area.right).round() as usize);
                }
            }
            crossings.sort_unstable();
            for x in crossings.chunks(2).flat_map(|ends| ends[0]..ends[1]) {
                let (pixel, cover) = (
                    &mut self.shades[row * self.width + x],
                    colour.opacity * opacity(x as f64 + 0.5),
                );
                *pixel = cover * shade + (1.0 - cover) * *pixel;
            }
        }
    }
}

/// The part of `clip` that the points span.
fn bounds(points: &[Point], clip: Rect) -> Rect {
    let least = |axis: usize| points.iter().map(|point| point[axis]).fold(f64::MAX, f64::min);
    let most = |axis: usize| points.iter().map(|point| point[axis]).fold(f64::MIN, f64::max);
    Rect {
        left: least(0).max(clip.left),
        top: least(1).max(clip.top),
        right: most(0).min(clip.right),
        bottom: most(1).min(clip.bottom),
    }
}
