//! One colour for each idea. The values stand in `web/base.css`, and are read from it at compile time.

const STYLES: &[u8] = include_bytes!("../../../../web/base.css");

macro_rules! inks {
    ($($(#[$doc:meta])* $ink:ident $name:literal,)*) => {
        /// What a colour stands for. The theme gives its value.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Ink {
            $($(#[$doc])* $ink,)*
            /// From 0 to 1 on a scale of lightness, which ends at `Model`.
            Level(f64),
        }

        impl Ink {
            pub const NAMED: &[Self] = &[$(Self::$ink),*];

            /// Of its CSS variable, without the dashes.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$ink => $name,)*
                    Self::Level(_) => Self::Model.name(),
                }
            }

            /// In the light theme, then in the dark one. A level gives the end of its scale.
            pub fn rgb(self) -> [[u8; 3]; 2] {
                match self {
                    $(Self::$ink => const { themed(concat!("--", $name, ": #").as_bytes()) },)*
                    Self::Level(_) => Self::Model.rgb(),
                }
            }
        }
    };
}

inks! {
    Background "background",
    /// Also totals, and the present state's ring.
    Text "text",
    /// Also curves that are there for reference.
    Muted "muted",
    Grid "grid",
    /// The energy of twin boundaries.
    Boundaries "boundaries",
    /// The energy of tapering needles.
    Elastic "elastic",
    /// The misfit at the interface, and its energy.
    Misfit "misfit",
    /// Also cooling and coarsening.
    Growth "growth",
    /// Also heating and refining.
    Shrinkage "shrinkage",
    /// Also what it pins, and the heat that it makes.
    Friction "friction",
    /// The model's result, where none of the above applies.
    Model "model",
    /// What the model is held against: measurements, the discrete model, full elasticity.
    Data "data",
    Ghost "ghost",
    /// The light variant, whose share is λ.
    Majority "majority",
    /// One stripe of it, for the eye to follow.
    Followed "followed",
    /// The dark variant, which makes the needles.
    Minority "minority",
    Austenite "austenite",
}

impl Ink {
    pub fn of_direction(grows: bool) -> Self {
        if grows { Self::Growth } else { Self::Shrinkage }
    }
}

/// The colours after a declaration's first two occurrences.
const fn themed(declaration: &[u8]) -> [[u8; 3]; 2] {
    let light = end_of(declaration, 0);
    [colour_at(light), colour_at(end_of(declaration, light))]
}

const fn end_of(wanted: &[u8], mut start: usize) -> usize {
    let mut matched = 0;
    while matched < wanted.len() {
        if STYLES[start + matched] == wanted[matched] {
            matched += 1;
        } else {
            (start, matched) = (start + 1, 0);
        }
    }
    start + matched
}

/// Reads `rrggbb` or `rgb`.
const fn colour_at(start: usize) -> [u8; 3] {
    let width = if STYLES[start + 3] == b';' { 1 } else { 2 };
    [channel(start, width), channel(start + width, width), channel(start + 2 * width, width)]
}

const fn channel(start: usize, width: usize) -> u8 {
    16 * digit(start) + digit(start + width - 1)
}

const fn digit(index: usize) -> u8 {
    (STYLES[index] as char).to_digit(16).expect("colours are hexadecimal") as u8
}

#[cfg(test)]
mod tests {
    use super::Ink::{self, *};

    const IDEAS: [Ink; 6] = [Boundaries, Elastic, Misfit, Growth, Shrinkage, Friction];
    type Matrix = [[f64; 3]; 3];

    /// Normal sight, then protanopia, deuteranopia and tritanopia (Machado, Oliveira and Fernandes, 2009).
    const SIGHTS: [Matrix; 4] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
        [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
        [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
    ];

    fn times(matrix: Matrix, vector: [f64; 3]) -> [f64; 3] {
        matrix.map(|row| (0..3).map(|i| row[i] * vector[i]).sum())
    }

    fn linear(ink: Ink, theme: usize) -> [f64; 3] {
        let decoded =
            |v: f64| if v < 0.04045 { v / 12.92 } else { ((v + 0.055) / 1.055).powf(2.4) };
        ink.rgb()[theme].map(|channel| decoded(f64::from(channel) / 255.0))
    }

    /// In Ottosson's Oklab, where 0.02 is about the least difference that can be seen.
    fn perceived(rgb: [f64; 3]) -> [f64; 3] {
        let cones = [[0.412, 0.536, 0.051], [0.212, 0.681, 0.107], [0.088, 0.282, 0.630]];
        let axes = [[0.210, 0.794, -0.004], [1.978, -2.429, 0.451], [0.026, 0.783, -0.809]];
        times(axes, times(cones, rgb.map(|channel| channel.clamp(0.0, 1.0))).map(f64::cbrt))
    }

    #[test]
    fn the_ideas_differ_for_every_kind_of_sight() {
        for (theme, sight) in [0, 1].into_iter().flat_map(|theme| SIGHTS.map(|s| (theme, s))) {
            let seen = IDEAS.map(|ink| perceived(times(sight, linear(ink, theme))));
            for (a, b) in (0..IDEAS.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let gap = (0..3).map(|i| (seen[a][i] - seen[b][i]).powi(2)).sum::<f64>().sqrt();
                assert!(gap > 0.08, "{:?} and {:?} in theme {theme}: {gap}", IDEAS[a], IDEAS[b]);
            }
        }
    }

    #[test]
    fn words_can_be_read_in_each_ideas_colour() {
        for theme in [0, 1] {
            let luminance =
                |ink| times([[0.2126, 0.7152, 0.0722]; 3], linear(ink, theme))[0] + 0.05;
            for ink in IDEAS.into_iter().chain([Model, Data]) {
                let ratio = luminance(ink) / luminance(Background);
                assert!(ratio.max(1.0 / ratio) > 4.9, "{ink:?} in theme {theme}: {ratio}");
            }
        }
    }

    #[test]
    fn both_forms_of_a_colour_are_read() {
        assert_eq!(Background.rgb(), [[0xff; 3], [0x12, 0x17, 0x1f]]);
    }
}
