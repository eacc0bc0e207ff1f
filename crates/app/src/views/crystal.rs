//! The interfaces that an alloy's lattice allows.

use super::{Inputs, readouts};
use crate::{
    format::{exact, fixed},
    page::{Block, Constant, Control, Page, Table},
    solve::{Outcome, Solver},
    state::{Action, Alloy, Choice, Param},
};
use twin_branching_solver::{Crystallography, HabitPlane};

const CONSTANTS: [Param; 10] = {
    use Param::*;
    [
        BoundaryEnergy,
        MisfitEnergy,
        Threshold,
        MaxLength,
        ShearModulus,
        Lambda,
        Alpha,
        G2,
        Factor,
        Modulus,
    ]
};

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let settings = inputs.settings;
    let crystal = settings.crystallography();
    let families = crystal.as_ref().map(Crystallography::distinct).unwrap_or_default();
    let table = Table {
        caption: crystal.map_or_else(
            |problem| format!("This is no transformation stretch: {problem}."),
            |crystal| summary(&crystal),
        ),
        columns: &[
            "twin",
            "λ",
            "α",
            "g₂",
            "habit plane m",
            "twin plane n",
            "shape strain b",
            "count",
        ],
        rows: families.iter().map(|(plane, count)| row(plane, *count)).collect(),
        chosen: families.iter().map(|(plane, _)| settings.uses_interface(plane)).collect(),
    };
    let constant = |param: &Param| Constant {
        param: *param,
        source: settings.source_of(*param, table.chosen.contains(&true)).into(),
        is_doubtful: false,
    };
    let alloys = Alloy::default().options().iter().enumerate();
    let sheet = vec![
        Block::Heading(
            "Material",
            alloys
                .map(|(index, option)| Control::Action(option.1.into(), Action::LoadAlloy(index)))
                .collect(),
        ),
        Block::Constants(CONSTANTS.iter().map(constant).collect()),
        Block::Heading("Crystallography", vec![Control::Choice("lattice")]),
        Block::Constants(settings.options.lattice.params().iter().map(constant).collect()),
        Block::Table(table),
    ];
    let note = "These constants apply in every view. Changing one keeps γ, Γ and r̂, and rescales γ̄, Γ̄ and r̄. The read-outs give the static solution.";
    Ok(Page {
        sheet,
        data: data(&families),
        readouts: vec![readouts::unbranched(inputs)?],
        ..inputs.static_page(Vec::new(), note)?
    })
}

fn summary(crystal: &Crystallography) -> String {
    match (crystal.variants.len(), crystal.habit_planes.len()) {
        _ if crystal.compatible_without_twinning => {
            "The middle principal stretch is 1, so one variant is compatible with the austenite without twinning, and nothing has to branch.".into()
        }
        (1, _) => "No interface exists: this stretch has only one variant, so there is nothing to twin with.".into(),
        (variants, 0) => format!("No interface exists: no twin of these {variants} variants fits the austenite."),
        (variants, planes) => format!(
            "{variants} variants give {planes} interfaces. Each row stands for those equal by symmetry; using one sets λ, α and g₂."
        ),
    }
}

fn row(plane: &HabitPlane, count: usize) -> Vec<String> {
    let vector = |components: [f64; 3]| components.map(|component| fixed(component, 4)).join(" ");
    let HabitPlane { twin_type, lambda, m, n, b, alpha, g2, .. } = *plane;
    vec![
        twin_type.name().into(),
        fixed(lambda, 4),
        fixed(alpha, 4),
        fixed(g2, 5),
        vector(m),
        vector(n),
        vector(b),
        count.to_string(),
    ]
}

fn data(families: &[(HabitPlane, usize)]) -> Vec<Vec<String>> {
    let header = "twinType lambda alpha g2 m1 m2 m3 n1 n2 n3 a1 a2 a3 b1 b2 b3 count";
    let row = |(plane, count): &(HabitPlane, usize)| {
        let numbers = [[plane.lambda, plane.alpha, plane.g2], plane.m, plane.n, plane.a, plane.b];
        let cells = numbers.into_iter().flatten().map(exact);
        [plane.twin_type.name().into()]
            .into_iter()
            .chain(cells)
            .chain([count.to_string()])
            .collect()
    };
    [header.split(' ').map(String::from).collect()]
        .into_iter()
        .chain(families.iter().map(row))
        .collect()
}
