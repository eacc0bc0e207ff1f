//! The guided lecture.

use super::{
    Settings,
    link::{self, Pairs},
};

pub struct Step {
    pub title: &'static str,
    pub text: &'static str,
    /// Applied to the opening view.
    link: &'static str,
    pub plays: bool,
}

pub const STEPS: [Step; 8] = [
    Step {
        title: "Why twins?",
        text: "Neither variant of martensite fits the austenite alone. Thin layers of the two, in the right proportion, fit it on average.",
        link: "gamma=2e-5&Gamma=0.01&r=0&panel=1",
        plays: false,
    },
    Step {
        title: "Two costs",
        text: "Fine twins fit the interface better, but each twin boundary costs energy. Drag γ̄: dearer boundaries make coarser twins.",
        link: "gamma=2e-5&Gamma=0.01&r=0&plot=total",
        plays: false,
    },
    Step {
        title: "Branching",
        text: "When a larger Γ̄ makes the misfit dear, twins stay coarse inside and split near the interface. The price is some elastic strain.",
        link: "gamma=3e-4&r=0&plot=elastic",
        plays: false,
    },
    Step {
        title: "Generation after generation",
        text: "In a crystal of a few millimetres the spacing halves about seven times. Zoom in with + and the same pattern returns, smaller.",
        link: "gamma=4e-6&Gamma=0.35&r=0&Lmax=5mm&zoom=4&log=on&plot=h0",
        plays: false,
    },
    Step {
        title: "Scaling laws",
        text: "With branching the energy goes as γ̄ to the power 2/3, without it as the power 1/2. The larger the crystal, the more branching saves.",
        link: "view=scaling&gamma=4e-6&r=0&Lmax=5mm&panel=1",
        plays: false,
    },
    Step {
        title: "Growth without friction",
        text: "As the interface advances, the twins behind it coarsen. With no friction, shrinking retraces the same curve.",
        link: "r=0&plot=h0&L=0.3",
        plays: true,
    },
    Step {
        title: "Friction pins the twins",
        text: "Twin boundaries move only when pushed hard enough. After a reversal the free end stands still; drag L down to free it.",
        link: "plot=h0&history=0.01,1&L=0.85",
        plays: false,
    },
    Step {
        title: "Hysteresis",
        text: "Growth takes more force than shrinkage gives back. The area of the loop is the energy lost as heat in one cycle.",
        link: "plot=force&L=0.3",
        plays: true,
    },
];

/// Sets the page for step `number`. Zero ends the lecture and leaves the page as it is.
pub fn open(number: usize, settings: &mut Settings) {
    if let Some(step) = step(number) {
        let display = settings.options.display;
        *settings = Settings::default();
        settings.options.display = display;
        link::apply(step.link, settings);
    }
    settings.lecture = number;
}

/// Reads a link in which a step sets the page, and the other keys adjust it.
pub fn read(mut pairs: Pairs, settings: &mut Settings) -> Vec<String> {
    match pairs.take("lecture").map(|number| number.parse::<usize>()) {
        Some(Ok(number)) if number <= STEPS.len() => open(number, settings),
        Some(_) => pairs.problems.push(format!("lecture: it is not from 0 to {}", STEPS.len())),
        None => {}
    }
    link::apply_pairs(pairs, settings)
}

pub fn write(settings: &Settings) -> String {
    let mut base = Settings::default();
    open(settings.lecture, &mut base);
    let step =
        if settings.lecture > 0 { format!("&lecture={}", settings.lecture) } else { String::new() };
    link::write_over(settings, &base) + &step
}

pub fn step(number: usize) -> Option<&'static Step> {
    STEPS.get(number.checked_sub(1)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::presets::{CYCLES, FIGURES};

    #[test]
    fn every_built_in_link_is_valid() {
        let steps = STEPS.iter().map(|step| step.link.to_owned());
        for text in steps
            .chain(CYCLES.iter().map(|cycle| cycle.link()))
            .chain(FIGURES.iter().map(|figure| figure.link(&Settings::default())))
        {
            assert_eq!(link::apply(&text, &mut Settings::default()), [""; 0], "{text}");
        }
    }
}
