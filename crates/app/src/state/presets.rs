//! Named parameter sets, written as links that apply to the current settings.

use super::{Case, Choice, Lattice, Param, Settings, View};

pub struct Cycle {
    /// The paper's `L_max` for this cycle.
    pub micrometres: f64,
    pub gamma: f64,
    pub r: f64,
}

pub const PRINTED_THRESHOLD: f64 = 0.21;
pub const BIG_GAMMA: f64 = 0.35;
/// Seiner's upper bound, and the paper's own estimate.
pub const PAPER_BIG_GAMMAS: [f64; 2] = [1.2, BIG_GAMMA];

/// As the paper's text describes them, then with the threshold that it prints.
pub const CYCLES: [Cycle; 6] = [
    Cycle { micrometres: 2.0, gamma: 1e-2, r: 0.105 },
    Cycle { micrometres: 20.0, gamma: 1e-3, r: 0.0105 },
    Cycle { micrometres: 200.0, gamma: 1e-4, r: 0.00105 },
    Cycle { micrometres: 2.0, gamma: 1e-2, r: PRINTED_THRESHOLD },
    Cycle { micrometres: 20.0, gamma: 1e-3, r: PRINTED_THRESHOLD },
    Cycle { micrometres: 200.0, gamma: 1e-4, r: PRINTED_THRESHOLD },
];

/// The paper's CuAlNi.
const PAPER_MATERIAL: &str = "mu=7e10&lambda=0.6992&alpha=0.5642&g2=0.03648&factor=2/3\
    &alloy=CuAlNi&lattice=orthorhombic&a0=5.836&a=4.382&b=5.356&c=4.222&entropy=0.2\
    &Aratio=1&stiffness=isotropic&nu=0.3&c11=2.45e11&c12=1.05e11&c44=7e10";

impl Cycle {
    pub fn label(&self) -> String {
        let reading = if self.r == PRINTED_THRESHOLD { "as printed" } else { "as described" };
        format!("{} µm, {reading} (r̄ = {})", self.micrometres, self.r)
    }

    pub fn matches(&self, case: &Case) -> bool {
        Param::SCALED.map(|param| case.get(param)) == [self.gamma, BIG_GAMMA, self.r]
            && (1e6 * case.get(Param::MaxLength) / self.micrometres - 1.0).abs() < 1e-9
    }

    pub fn case(&self) -> Case {
        let mut case = Case::default();
        case.put(Param::BoundaryEnergy, self.gamma);
        case.put(Param::Threshold, self.r);
        case.put(Param::MaxLength, crate::format::rounded(1e-6 * self.micrometres, 15));
        case
    }

    pub fn link(&self) -> String {
        format!(
            "gamma={}&Gamma={BIG_GAMMA}&r={}&Lmax={}um&{PAPER_MATERIAL}",
            self.gamma, self.r, self.micrometres
        )
    }
}

/// To be said wherever a cycle "as described" could pass for the paper's own values.
pub fn remark_on_threshold(case: &Case) -> Option<String> {
    let cycle = CYCLES.iter().find(|cycle| cycle.matches(case) && cycle.r != PRINTED_THRESHOLD)?;
    Some(format!(
        "r̄ is the paper’s printed {PRINTED_THRESHOLD} divided by {}, our inference from what its text describes",
        cycle.micrometres
    ))
}

pub struct Figure {
    pub number: u8,
    pub view: View,
    /// Where it shares its view, and the view's title would not tell them apart.
    pub title: Option<&'static str>,
    /// Its index in [`CYCLES`], unless it sweeps the parameters and only marks the current ones.
    cycle: Option<usize>,
}

pub const FIGURES: [Figure; 7] = [
    Figure { number: 2, view: View::Profiles, title: None, cycle: Some(1) },
    Figure { number: 3, view: View::Scaling, title: None, cycle: None },
    Figure { number: 4, view: View::Contributions, title: None, cycle: None },
    Figure { number: 5, view: View::Spacings, title: None, cycle: Some(1) },
    Figure { number: 6, view: View::Energies, title: None, cycle: Some(1) },
    Figure {
        number: 7,
        view: View::Summary,
        title: Some("The cycle in a small domain"),
        cycle: Some(0),
    },
    Figure {
        number: 8,
        view: View::Summary,
        title: Some("The cycle in a large domain"),
        cycle: Some(2),
    },
];

/// Whether the numbers are still those that the page or a figure put there.
fn is_untouched(settings: &Settings) -> bool {
    settings.options.lattice == Lattice::default()
        && CYCLES[..3].iter().any(|cycle| cycle.case() == settings.case)
}

impl Figure {
    /// It brings the paper's values only where that takes nothing of the user's away.
    pub fn link(&self, settings: &Settings) -> String {
        let values = self.values().filter(|_| is_untouched(settings)).unwrap_or_default();
        format!("view={}&{values}", self.view.key())
    }

    /// A link to the values that the paper draws it for.
    pub fn values(&self) -> Option<String> {
        self.cycle.map(|cycle| format!("L=1&{}", CYCLES[cycle].link()))
    }

    pub fn has_its_values(&self, case: &Case) -> bool {
        self.cycle.is_none_or(|cycle| CYCLES[cycle].matches(case))
    }

    /// The figure of this view. Of several, the one whose γ̄ is within half a decade.
    pub fn showing(view: View, gamma: f64) -> Option<&'static Self> {
        let mut figures = FIGURES.iter().filter(|figure| figure.view == view);
        let is_alone = figures.clone().count() == 1;
        let is_near = |cycle: usize| (CYCLES[cycle].gamma / gamma).log10().abs() < 0.5;
        figures.find(|figure| is_alone || figure.cycle.is_some_and(is_near))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::link;

    fn after(start: &str, figure: &Figure) -> (Settings, Settings) {
        let mut settings = Settings::default();
        assert_eq!(link::apply(start, &mut settings), [""; 0]);
        let before = settings.clone();
        assert_eq!(link::apply(&figure.link(&before), &mut settings), [""; 0]);
        (before, settings)
    }

    #[test]
    fn a_figure_brings_its_values_only_to_an_untouched_page() {
        for figure in &FIGURES {
            for start in ["", &CYCLES[0].link()] {
                assert!(figure.has_its_values(&after(start, figure).1.case));
            }
            for start in ["mu=2e10", "gamma=2e-3", "Lmax=5mm", "L=0.5", "a=4.4", &CYCLES[5].link()]
            {
                let (before, after) = after(start, figure);
                assert_eq!((after.case, after.options.view), (before.case, figure.view), "{start}");
            }
        }
    }
}
