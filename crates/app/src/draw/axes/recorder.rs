//! A plotters backend that notes what it is asked to draw.

use crate::{
    draw::{Align, Colour, Shape, Text},
    page::Point,
};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    text_anchor::{HPos, VPos},
};
use std::convert::Infallible;

pub struct Recorder<'a> {
    pub size: Point,
    pub shapes: &'a mut Vec<Shape>,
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
