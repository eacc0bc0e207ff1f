//! Colours and sizes, for the theme and the screen at hand.

use super::{Align, Text};
use crate::page::{Ink, Point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub dark: bool,
    /// The size of text in pixels, which every other size follows.
    pub em: f64,
    /// Thickens the lines for the back row.
    pub is_bold: bool,
    /// Leaves out the handles and hints that mean nothing away from the page.
    pub is_still: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

impl Style {
    pub fn colour(self, ink: Ink) -> Colour {
        let colour = Colour { rgb: ink.rgb()[usize::from(self.dark)], opacity: 1.0 };
        match ink {
            Ink::Level(level) => self.colour(Ink::Background).towards(colour, 0.1 + 0.9 * level),
            _ => colour,
        }
    }

    /// For ticks and legends, which the back row must read too.
    pub fn small(self) -> Self {
        Self { em: if self.is_bold { self.em } else { 0.92 * self.em }, ..self }
    }

    /// The width of an ordinary curve.
    pub fn pen(self) -> f64 {
        self.em / if self.is_bold { 7.0 } else { 8.0 }
    }

    /// Where plots and the picture begin and end, so that they share an `x` axis.
    pub fn margins(self) -> [f64; 2] {
        [(4.7 * self.em).round(), (0.9 * self.em).round()]
    }

    /// Whether anything fits inside the margins.
    pub fn has_room(self, size: Point) -> bool {
        size[0] > 7.0 * self.em && size[1] > 4.5 * self.em
    }

    pub fn text(self, label: &str, at: Point, align: Align) -> Text {
        Text {
            label: label.into(),
            at,
            align,
            size: self.em,
            colour: self.colour(Ink::Text),
            turned: false,
        }
    }
}

impl Colour {
    pub fn towards(self, other: Self, share: f64) -> Self {
        let mix = |i: usize| {
            (f64::from(self.rgb[i]) * (1.0 - share) + f64::from(other.rgb[i]) * share).round() as u8
        };
        Self { rgb: [0, 1, 2].map(mix), ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// A byte each, with red as the highest.
    pub fn rgba(self) -> u32 {
        let [red, green, blue] = self.rgb;
        u32::from_be_bytes([red, green, blue, (255.0 * self.opacity).round() as u8])
    }

    /// Without the opacity.
    pub fn hex(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("#{:06x}", u32::from_be_bytes([0, red, green, blue]))
    }
}
