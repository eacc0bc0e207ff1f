//! What the browser has said of the window, and the style and panels that follow from it.

use super::Model;
use crate::{
    draw::Style,
    page::{Content, Panel, Point},
    state::Theme,
    twins::Picture,
};

#[derive(Clone, Default)]
pub struct Screen {
    pub preferences: Preferences,
    /// Whether it is an `<iframe>`.
    pub is_framed: bool,
    pub sizes: Sizes,
}

/// The system's.
#[derive(Clone, Copy, Default)]
pub struct Preferences {
    pub is_dark: bool,
    pub reduces_motion: bool,
}

/// In CSS pixels.
#[derive(Clone, Default)]
pub struct Sizes {
    /// Of the panels' text.
    pub em: f64,
    /// Each canvas on show, by its panel's index.
    pub canvases: Vec<(usize, Point)>,
}

impl Sizes {
    pub fn of(&self, panel: usize) -> Option<Point> {
        self.canvases.iter().find(|canvas| canvas.0 == panel).map(|canvas| canvas.1)
    }
}

impl Model {
    pub fn style(&self) -> Style {
        let display = self.settings().options.display;
        // A dark slide is lost in a lit room, whatever the laptop prefers.
        let dark = display.theme == Theme::Dark
            || (display.theme == Theme::Auto
                && self.screen.preferences.is_dark
                && !display.projector);
        Style { dark, em: self.screen.sizes.em, is_bold: display.projector, is_still: false }
    }

    /// A panel as it is on screen in this frame, with its canvas's size.
    pub fn drawn(&self, index: usize) -> Option<(&Panel, Point)> {
        let at_rest = self.shown()?.page.panels.get(index)?;
        Some((self.movement.panel(index).unwrap_or(at_rest), self.screen.sizes.of(index)?))
    }

    pub(super) fn picture(&self) -> Option<(&Picture, Point)> {
        let (Panel { content: Content::Picture(picture), .. }, size) = self.drawn(0)? else {
            return None;
        };
        Some((picture, size))
    }
}
