//! The views that are text, fields and tables.

use super::{controls, escape, label};
use crate::{
    page::Table,
    state::{Alloy, Choice, Lattice, Param, View},
};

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

/// A view's table goes into the element `table`.
pub fn sheet(view: View, lattice: Lattice) -> String {
    match view {
        View::Model => include_str!("../../../../web/model.html").into(),
        View::Evidence => include_str!("../../../../web/evidence.html").into(),
        _ => alloy(lattice),
    }
}

fn alloy(lattice: Lattice) -> String {
    let load = |(index, (_, name)): (usize, &(&str, &str))| {
        format!(
            r#"<button type="button" id="alloy-{index}" data-action="load-alloy" data-index="{index}">{name}</button>"#
        )
    };
    let alloys: String = Alloy::default().options().iter().enumerate().map(load).collect();
    format!(
        r#"<div class="row"><h2>Material</h2>{alloys}</div><div class="constants">{}</div><div class="row"><h2>Crystallography</h2>{}<span class="source">{}</span></div><div class="constants">{}</div><div id="table"></div>"#,
        constants(&CONSTANTS),
        controls::choice("lattice").replacen("<select", r#"<select id="lattice""#, 1),
        convention(lattice),
        constants(lattice.params()),
    )
}

/// Which direction of the austenite's cube becomes which axis.
fn convention(lattice: Lattice) -> &'static str {
    match lattice {
        Lattice::Tetragonal => "a and c come from the cube’s edges a₀.",
        Lattice::Orthorhombic => "b comes from an edge a₀; a and c from half face diagonals.",
        Lattice::Monoclinic => {
            "a comes from an edge a₀; b and c from face diagonals. β lies between a and c."
        }
        Lattice::Tensor => "One variant’s symmetric stretch, in the cube’s axes.",
    }
}

fn constants(params: &[Param]) -> String {
    let row = |param: &Param| {
        let (symbol, spec, field) =
            (label(param.symbol(true)), param.spec(), controls::field(*param, "alloy", true));
        format!(
            r#"<div class="constant"><span class="symbol">{symbol}</span><span class="name">{}</span><span class="source" data-source="{}"></span>{field}</div>"#,
            spec.name, spec.key
        )
    };
    params.iter().map(row).collect()
}

pub fn table(table: &Table) -> String {
    let caption = format!(r#"<p id="caption">{}</p>"#, super::text(&table.caption));
    if table.rows.is_empty() {
        return caption;
    }
    let extra = if table.chosen.is_empty() { None } else { Some(&"use") };
    let headings: String = extra
        .into_iter()
        .chain(table.columns)
        .map(|column| format!(r#"<th scope="col">{}</th>"#, label(column)))
        .collect();
    let row = |(index, cells): (usize, &Vec<String>)| {
        let button = table.chosen.get(index).map_or(String::new(), |chosen| format!(
            r#"<td><button type="button" id="interface-{index}" data-action="use-interface" data-index="{index}" aria-pressed="{chosen}" aria-label="Use interface {}">Use</button></td>"#,
            index + 1
        ));
        format!(
            "<tr>{button}{}</tr>",
            cells.iter().map(|cell| format!("<td>{}</td>", escape(cell))).collect::<String>()
        )
    };
    let rows: String = table.rows.iter().enumerate().map(row).collect();
    format!(
        r#"{caption}<div class="scroller" role="group" tabindex="0" aria-labelledby="caption"><table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div>"#
    )
}
