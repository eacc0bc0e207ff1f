//! The interfaces that the cell allows, and whether the results are for one of them.

use crate::{
    format::{exact, fixed, readable},
    page::{Block, Control, PoleFamily, Poles, Readout, Table, Warning},
    state::{Action, Param, Settings},
};
use twin_branching_solver::{Cofactor, Crystallography, HabitPlane, TwinType, limits};

pub struct Interfaces {
    crystal: Option<Crystallography>,
    /// One of each family, with its size.
    families: Vec<(HabitPlane, usize)>,
    nearest: Option<usize>,
    /// The family whose constants are in use.
    pub chosen: Option<usize>,
    /// Whether they were computed from it, rather than quoted.
    pub is_computed: bool,
}

impl Interfaces {
    pub fn of(settings: &Settings) -> Self {
        let crystal = settings.crystallography().ok();
        let families = crystal.as_ref().map(Crystallography::distinct).unwrap_or_default();
        let nearest = settings.nearest_of(&families);
        let chosen = nearest.filter(|index| settings.uses_interface(&families[*index].0));
        let is_computed = chosen.is_some_and(|index| settings.has_constants_of(&families[index].0));
        Self { crystal, families, nearest, chosen, is_computed }
    }

    pub fn planes(&self) -> impl Iterator<Item = HabitPlane> {
        self.families.iter().map(|(plane, _)| *plane)
    }

    pub fn blocks(&self, settings: &Settings) -> Vec<Block> {
        let table = Table {
            caption: self.summary(),
            columns: &["twin", "λ", "α", "g₂", "habit plane m", "near", "off by", "count"],
            rows: self.families.iter().map(|(plane, count)| row(plane, *count)).collect(),
            chosen: (0..self.families.len()).map(|index| Some(index) == self.chosen).collect(),
        };
        let conditions =
            self.crystal.as_ref().map(Crystallography::cofactor_conditions).unwrap_or_default();
        let explanation = "The cofactor conditions ask for λ₂ = 1, a zero second condition and a third that is not negative. Of each kind of twin, the nearest has:";
        let mut blocks = vec![
            Block::Text(
                if conditions.is_empty() {
                    "There are no twins, so the cofactor conditions do not apply."
                } else {
                    explanation
                }
                .into(),
            ),
            Block::Facts(cofactor_facts(&conditions)),
            Block::Heading("2. The interface", Vec::new()),
            Block::Status(self.mismatch(settings).into_iter().collect()),
            Block::Table(table),
            Block::Facts(self.chosen.map_or(Vec::new(), |index| vectors(&self.families[index].0))),
        ];
        blocks.extend((!self.families.is_empty()).then_some(Block::Panel(super::POLES_PANEL)));
        blocks
    }

    fn summary(&self) -> String {
        let Some(crystal) = &self.crystal else {
            return "This is no transformation stretch, so it has no interfaces.".into();
        };
        match (crystal.variants.len(), crystal.habit_planes.len()) {
            _ if crystal.compatible_without_twinning => "The middle principal stretch is 1, so one variant is compatible with the austenite without twinning, and nothing has to branch.".into(),
            (1, _) => "No interface exists: this stretch has only one variant, so there is nothing to twin with.".into(),
            (variants, 0) => format!("No interface exists: no twin of these {variants} variants fits the austenite."),
            (variants, planes) => {
                let is_nearly_single = self.families.iter().any(|(plane, _)| plane.lambda > limits::LAMBDA.max);
                let remark = if is_nearly_single { " Where λ is 1.000, hardly any twinning is needed: one variant almost fits alone, and nothing has to branch." } else { "" };
                let in_use = self.chosen.map_or(String::new(), |index| format!(" Number {} is in use: is it the one that you observe?", index + 1));
                format!("{variants} variants give {planes} interfaces. Each row stands for those equal by symmetry; choose one by its number.{in_use}{remark}")
            }
        }
    }

    fn mismatch(&self, settings: &Settings) -> Option<Warning> {
        let [lambda, alpha, g2] =
            [Param::Lambda, Param::Alpha, Param::G2].map(|param| settings.describe(param));
        let warning = Warning::new(format!(
            "The results are not for this cell: {lambda}, {alpha} and {g2} belong to none of its interfaces."
        ));
        match (
            self.chosen,
            self.nearest.filter(|index| self.families[*index].0.lambda <= limits::LAMBDA.max),
        ) {
            (Some(_), _) => None,
            (None, Some(index)) => Some(warning.with(Control::Action(
                format!("Use interface {}", index + 1),
                Action::UseInterface(index),
            ))),
            (None, None) => Some(warning),
        }
    }

    /// For beside the results, which may be all that is in view.
    pub fn mismatch_in_brief(&self) -> Option<Warning> {
        self.chosen
            .is_none()
            .then(|| Warning::new("These results use an interface that is not the cell’s."))
    }

    pub fn poles(&self) -> Option<Poles> {
        let family = |(index, (plane, _)): (usize, &(HabitPlane, usize))| PoleFamily {
            label: (index + 1).to_string(),
            normal: plane.m,
            is_chosen: Some(index) == self.chosen,
        };
        (!self.families.is_empty())
            .then(|| Poles { families: self.families.iter().enumerate().map(family).collect() })
    }

    pub fn data(&self) -> Vec<Vec<String>> {
        let header =
            "twinType lambda alpha g2 m1 m2 m3 n1 n2 n3 a1 a2 a3 b1 b2 b3 count h k l degreesOff";
        let mut rows = vec![header.split(' ').map(String::from).collect()];
        for (plane, count) in &self.families {
            let (indices, degrees) = plane.miller_indices();
            let mut cells = vec![plane.twin_type.name().to_owned()];
            cells.extend(
                [[plane.lambda, plane.alpha, plane.g2], plane.m, plane.n, plane.a, plane.b]
                    .into_iter()
                    .flatten()
                    .map(exact),
            );
            cells.push(count.to_string());
            cells.extend(indices.map(f64::from).into_iter().chain([degrees]).map(exact));
            rows.push(cells);
        }
        rows
    }
}

fn vector(components: [f64; 3]) -> String {
    components.map(|component| fixed(component, 4)).join(" ")
}

/// Those of the interface in use, for which the table has no room. Its file has them for every row.
fn vectors(plane: &HabitPlane) -> Vec<Readout> {
    let fact =
        |(name, components)| Readout { symbol: "", name, value: vector(components), is_main: true };
    [("in use: twin plane n", plane.n), ("twinning shear a", plane.a), ("shape strain b", plane.b)]
        .map(fact)
        .into()
}

fn row(plane: &HabitPlane, count: usize) -> Vec<String> {
    let HabitPlane { twin_type, lambda, m, alpha, g2, .. } = *plane;
    let (indices, degrees) = plane.miller_indices();
    vec![
        twin_type.name().into(),
        fixed(lambda, 4),
        fixed(alpha, 4),
        fixed(g2, 5),
        vector(m),
        format!("({})", indices.map(|index| fixed(index.into(), 0)).join("\u{a0}")),
        format!("{}°", fixed(degrees, 1)),
        count.to_string(),
    ]
}

fn cofactor_facts(conditions: &[Cofactor]) -> Vec<Readout> {
    let mut facts = Vec::new();
    for (kind, name) in [
        (TwinType::TypeI, "type I"),
        (TwinType::TypeII, "type II"),
        (TwinType::Compound, "compound"),
    ] {
        let of_kind = conditions.iter().filter(|condition| condition.twin_type == kind);
        if let Some(best) = of_kind
            .reduce(|best, next| if next.shear.abs() < best.shear.abs() { next } else { best })
        {
            // Rounding would otherwise pass for a small value.
            let [shear, margin] = [best.shear.abs(), best.margin]
                .map(|value| readable(if value.abs() < 1e-12 { 0.0 } else { value }));
            facts.push(Readout {
                symbol: "",
                name,
                value: format!("{shear} and {margin}"),
                is_main: true,
            });
        }
    }
    facts
}
