//! The full cycle as a looping GIF, which every slide program plays.

use crate::{
    draw::Style,
    page::Ink,
    state::{History, Settings},
};
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

pub const SIZE: [u16; 2] = [1024, 576];
pub const FRAMES: usize = 100;
const CENTISECONDS_A_FRAME: u16 = 8;
/// Marks a pixel that the last frame already has.
const UNCHANGED: u8 = 255;

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    palette: Vec<[u8; 3]>,
    /// The palette entry for each colour at six bits a channel, found when first needed.
    nearest: Vec<u8>,
    screen: Vec<u8>,
    pub frames: usize,
}

impl Animation {
    pub fn new(style: Style) -> Result<Self, EncodingError> {
        let palette = palette(style);
        let mut table = palette.concat();
        table.resize(3 * 256, 0);
        let mut encoder = Encoder::new(Vec::new(), SIZE[0], SIZE[1], &table)?;
        encoder.set_repeat(Repeat::Infinite)?;
        let screen = vec![UNCHANGED; usize::from(SIZE[0]) * usize::from(SIZE[1])];
        Ok(Self { encoder, palette, nearest: vec![UNCHANGED; 1 << 18], screen, frames: 0 })
    }

    /// `base`, at the next frame's place in the cycle.
    pub fn next_settings(&self, base: &Settings) -> Settings {
        let half = FRAMES / 2;
        let length = (self.frames.min(FRAMES - self.frames) as f64 / half as f64).max(0.01);
        let mut settings = base.clone();
        settings.case.history =
            History::grown_through(&[if self.frames > half { 1.0 } else { length }, length]);
        settings
    }

    pub fn add(&mut self, rgba: &[u8]) -> Result<(), EncodingError> {
        let mut changes = Vec::with_capacity(self.screen.len());
        for (pixel, shown) in rgba.chunks_exact(4).zip(&mut self.screen) {
            let key = usize::from(pixel[0] >> 2) << 12
                | usize::from(pixel[1] >> 2) << 6
                | usize::from(pixel[2] >> 2);
            if self.nearest[key] == UNCHANGED {
                let gap = |colour: &[u8; 3]| {
                    (0..3).map(|i| u32::from(colour[i].abs_diff(pixel[i])).pow(2)).sum::<u32>()
                };
                self.nearest[key] = (0..)
                    .zip(&self.palette)
                    .min_by_key(|entry| gap(entry.1))
                    .map_or(0, |entry| entry.0);
            }
            let index = self.nearest[key];
            changes.push(if std::mem::replace(shown, index) == index { UNCHANGED } else { index });
        }
        let frame = Frame::from_indexed_pixels(SIZE[0], SIZE[1], changes, Some(UNCHANGED));
        self.frames += 1;
        self.encoder.write_frame(&Frame {
            delay: CENTISECONDS_A_FRAME,
            dispose: DisposalMethod::Keep,
            ..frame
        })
    }

    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.encoder.into_inner()
    }
}

/// The theme's colours and the blends that occur at their edges. A palette fitted to each frame would flicker.
fn palette(style: Style) -> Vec<[u8; 3]> {
    use Ink::*;
    let on_background = Ink::NAMED.iter().map(|ink| (Background, *ink));
    let others = [(Majority, Minority), (Austenite, Text), (Growth, Shrinkage)];
    let ramp = |(from, to): (Ink, Ink)| {
        (1..=12).map(move |step| {
            style.colour(from).towards(style.colour(to), f64::from(step) / 12.0).rgb
        })
    };
    on_background.chain(others).flat_map(ramp).collect()
}
