//! The stiffness, the Γ and A that full elasticity gives each interface, and how much γ then matters.

use super::Interfaces;
use crate::{
    format::{exact, readable, rounded},
    page::{Block, Constant, Control, Readout, Table, Warning},
    state::{ElasticInterface, Param, Settings},
};
use twin_branching_solver::{ClosedForm, Error};

const MEGAJOULE: f64 = 1e6;

pub struct Elastic {
    /// For each of the cell's distinct interfaces. None where λ is too near 1, or the stiffness unstable.
    list: Vec<Option<ElasticInterface>>,
    /// The one whose Γ and A are in use.
    taken_up: Option<usize>,
}

struct Priced<'a> {
    index: usize,
    interface: &'a ElasticInterface,
    total: f64,
    link: Option<String>,
}

impl Elastic {
    pub fn of(settings: &Settings, interfaces: &Interfaces) -> Self {
        let list: Vec<_> = interfaces.planes().map(|plane| settings.elastic(plane).ok()).collect();
        let is_in_use = |index: &usize| list[*index].is_some_and(|it| settings.has_factors_of(&it));
        Self { taken_up: interfaces.chosen.filter(is_in_use), list }
    }

    pub fn is_in_use(&self) -> bool {
        self.taken_up.is_some()
    }

    pub fn blocks(&self, settings: &Settings) -> Result<Vec<Block>, Error> {
        let field = |param: &Param| {
            let inherited = settings.inherited_stiffness(*param);
            let source = inherited.map(|alloy| format!("inherited from {}", alloy.name()));
            let source = source.unwrap_or(settings.source_of(*param, false).into());
            Constant { param: *param, source, is_doubtful: inherited.is_some() }
        };
        // μ has its field among the constants.
        let own =
            settings.options.symmetry.params().iter().filter(|it| **it != Param::ShearModulus);
        let conclusion = if self.is_in_use() {
            "Given the stiffness, the equilibrium now assumes only γ. This is how much it matters:"
        } else {
            "γ is seldom well known. With the other constants as they are, this is how much it matters:"
        };
        Ok(vec![
            Block::Heading("4. Γ and A from full elasticity", vec![Control::Choice("stiffness")]),
            Block::Text("The austenite’s stiffness gives each interface its own Γ and A; an isotropic one takes μ from the constants above. This assumes small strains, the same stiffness in the martensite, and a flat interface, which costs more than one that can bend.".into()),
            Block::Constants(own.map(field).collect()),
            Block::Status(self.warning(settings).into_iter().collect()),
            self.table(settings)?,
            Block::Text(conclusion.into()),
            Block::Facts(sensitivity(settings)?),
            Block::Row(vec![Control::link("See the strain", "view=strain")]),
        ])
    }

    fn warning(&self, settings: &Settings) -> Option<Warning> {
        if let Err(cause) = settings.stiffness() {
            return Some(Warning::new(format!("Γ and A cannot be computed: {cause}.")));
        }
        (settings.has_elastic_modulus() && !self.is_in_use()).then(|| {
            Warning::new("A was taken from full elasticity, but Γ and A are no longer those of this stiffness and interface.")
                .advising("Take them up again below.")
                .with(offer("Use the paper’s formula for A".into(), settings.formula_link()))
        })
    }

    fn table(&self, settings: &Settings) -> Result<Block, Error> {
        let mut priced = Vec::new();
        for (index, interface) in self.list.iter().enumerate() {
            let Some(interface) = interface else { continue };
            let (total, link) =
                (least_energy(settings, interface)?, settings.elastic_link(interface));
            priced.push(Priced { index, interface, total, link });
        }
        let least = priced.iter().map(|row| row.total).fold(f64::INFINITY, f64::min);
        let energy = settings.units().energy();
        let row = |&Priced { index, interface, total, ref link }: &Priced| {
            let [modulus, misfit] = interface.factors().map(|value| readable(value / MEGAJOULE));
            // Mirror images cost the same, but for rounding.
            let remarks = [
                (total < 1.0001 * least, "cheapest"),
                (self.taken_up == Some(index), "in use"),
                (link.is_none(), "beyond the solver’s range"),
            ];
            let remarks: Vec<_> = remarks.into_iter().filter(|it| it.0).map(|it| it.1).collect();
            vec![misfit, modulus, energy.show_like(total, least), remarks.join(", ")]
        };
        let caption = if priced.is_empty() {
            "There is no interface to compute them for."
        } else {
            "Φ is the 1D model’s least energy with that Γ and A, and with the present γ and L. A button takes up the interface with its Γ and A."
        };
        let table = Table {
            caption: caption.into(),
            columns: &["Γ [MJ/m³]", "A [MJ/m³]", "Φ", "remark"],
            rows: priced.iter().map(row).collect(),
            chosen: Vec::new(),
        };
        let offers =
            priced.into_iter().map(|row| offer(format!("Take up {}", row.index + 1), row.link));
        Ok(Block::Offers(table, offers.collect()))
    }

    /// Adds Γ and A to the interfaces' rows, which follow a header.
    pub fn add_columns(&self, rows: &mut [Vec<String>]) {
        let cells = |interface: &Option<ElasticInterface>| {
            interface
                .map(|it| it.factors().map(|value| exact(rounded(value, 5))))
                .unwrap_or_default()
        };
        let header = ["elasticA [Pa]", "elasticGamma [Pa]"].map(String::from);
        for (row, cells) in
            rows.iter_mut().zip([header].into_iter().chain(self.list.iter().map(cells)))
        {
            row.extend(cells);
        }
    }
}

fn offer(text: String, link: Option<String>) -> Control {
    match link {
        Some(link) => Control::Link(text, link),
        None => Control::Idle(text),
    }
}

/// In the page's unit of energy.
fn least_energy(settings: &Settings, interface: &ElasticInterface) -> Result<f64, Error> {
    let (case, gamma) = (&settings.case, settings.boundary_cost(interface));
    let (_, total) = crate::views::strain::equilibrium(gamma, interface.factors(), case.length())?;
    Ok(total / case.get(Param::Modulus))
}

fn sensitivity(settings: &Settings) -> Result<Vec<Readout>, Error> {
    let [gamma, misfit] =
        [Param::BoundaryEnergy, Param::MisfitEnergy].map(|it| settings.case.get(it));
    let h0 =
        |factor: f64| Ok(ClosedForm::new(factor * gamma, misfit, settings.case.length())?.h0());
    let present = h0(1.0)?;
    let fact = |(factor, name): (f64, &'static str)| {
        let value = settings.units().length().show_like(h0(factor)?, present);
        Ok(Readout { symbol: "h_{0}", name, value, is_main: true })
    };
    [(0.1, "with a tenth of γ"), (1.0, "with this γ"), (10.0, "with ten times γ")]
        .into_iter()
        .map(fact)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{Alloy, Assumption, link};

    fn elastic(settings: &Settings) -> Elastic {
        Elastic::of(settings, &Interfaces::of(settings))
    }

    fn rows(settings: &Settings) -> Vec<Vec<String>> {
        let Ok(Block::Offers(table, _)) = elastic(settings).table(settings) else { panic!() };
        table.rows
    }

    fn take_up(settings: &mut Settings, index: usize) {
        let Ok(Block::Offers(_, offers)) = elastic(settings).table(settings) else { panic!() };
        let Control::Link(_, fragment) = &offers[index] else { panic!() };
        assert_eq!(link::apply(fragment, settings), [""; 0]);
    }

    fn loaded(alloy: Alloy) -> Settings {
        let mut settings = Settings::default();
        settings.load_alloy(alloy).unwrap();
        settings
    }

    #[test]
    fn each_interface_has_its_own_factors_and_the_papers_is_the_cheapest() {
        let settings = loaded(Alloy::CuAlNi);
        let (rows, papers) = (rows(&settings), Interfaces::of(&settings).chosen.unwrap());
        assert_eq!([&rows[papers][0], &rows[papers][3]], ["10.9", "cheapest"], "{rows:?}");
        assert!(rows.iter().any(|row| row[0] == "32.7"), "{rows:?}");
        assert!(!elastic(&settings).is_in_use() && elastic(&settings).warning(&settings).is_none());
    }

    #[test]
    fn one_click_takes_up_nitis_factors_and_keeps_gamma_and_the_friction() {
        let mut settings = loaded(Alloy::NiTi);
        let (before, index) =
            (settings.case.physical_values(), Interfaces::of(&settings).chosen.unwrap());
        take_up(&mut settings, index);
        let after = settings.case.physical_values();
        let found = [settings.case.get(Param::Modulus), after[1], after[0], after[2]];
        for (found, expected) in found.into_iter().zip([28.753e6, 8.3006e6, before[0], before[2]]) {
            assert!((found / expected - 1.0).abs() < 1e-3, "{found}");
        }
        let assumed = settings.assumptions(true);
        assert_eq!(
            assumed.groups(),
            [(Assumption::Unsourced, vec![Param::BoundaryEnergy, Param::Threshold])]
        );

        let mut opened = Settings::default();
        link::apply(&link::write(&settings), &mut opened);
        assert_eq!(rows(&opened)[index][3].rsplit(", ").next(), Some("in use"));
        assert_eq!(opened.source_of(Param::C11, true), "Mercier et al. 1980, read second-hand");
    }

    #[test]
    fn a_new_stiffness_leaves_the_factors_and_says_that_they_are_stale() {
        let mut settings = loaded(Alloy::CuAlNi);
        take_up(&mut settings, 0);
        assert_eq!(settings.assumptions(true).of(Param::Poisson), Some(Assumption::Unsourced));
        let modulus = settings.case.get(Param::Modulus);
        settings.enter(Param::Poisson, "0.4").unwrap();
        assert_eq!(settings.case.get(Param::Modulus), modulus);
        assert!(elastic(&settings).warning(&settings).unwrap().finding.contains("no longer"));
        settings.load_alloy(Alloy::CuAlNi).unwrap();
        assert_eq!(settings.case.physical_values(), loaded(Alloy::CuAlNi).case.physical_values());
        assert!(!settings.has_elastic_modulus());
    }

    #[test]
    fn an_unstable_stiffness_is_refused_with_its_cause() {
        let mut settings = loaded(Alloy::NiTi);
        let message = settings.enter(Param::C12, "170").unwrap_err();
        assert!(message.contains("C₁₁ − C₁₂ must be positive"), "{message}");
        assert_eq!(settings, loaded(Alloy::NiTi));
        link::apply("c12=170GPa", &mut settings);
        assert!(rows(&settings).is_empty());
        assert!(elastic(&settings).warning(&settings).unwrap().finding.contains("unstable"));
    }

    #[test]
    fn ten_times_gamma_about_doubles_the_spacing_of_a_large_crystal() {
        let spacings: Vec<f64> = (sensitivity(&loaded(Alloy::CuAlNiUpperBound)).unwrap().iter())
            .map(|fact| fact.value.split('\u{a0}').next().unwrap().parse().unwrap())
            .collect();
        for pair in spacings.windows(2) {
            assert!((pair[1] / pair[0] / 10f64.cbrt() - 1.0).abs() < 0.01, "{spacings:?}");
        }
    }
}
