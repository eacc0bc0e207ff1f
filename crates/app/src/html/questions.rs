//! The dialogs that ask what a file leaves unsaid. Each menu's value is an index, or empty.

use super::{
    controls::{button, option},
    dialogs::dialog,
    flag,
};
use crate::{
    format::{editable, escape},
    import::{
        LENGTH_UNITS,
        phases::{Phase, Phases},
        table::Reading,
    },
    state::Action,
};

/// `none` is the text of the first option, which chooses nothing.
fn menu(
    id: &str,
    name: &str,
    none: &str,
    options: impl IntoIterator<Item = (usize, String)>,
    chosen: Option<usize>,
) -> String {
    let option_of =
        |(index, text): (usize, String)| option(&index.to_string(), &text, Some(index) == chosen);
    format!(
        r#"<select id="{id}" data-answer aria-label="{name}">{}{}</select>"#,
        option("", none, chosen.is_none()),
        options.into_iter().map(option_of).collect::<String>()
    )
}

fn tick(id: &str, value: usize, text: &str, is_ticked: bool) -> String {
    format!(
        r#"<label class="check"><input type="checkbox" id="{id}" data-answer value="{value}" {}>{}</label>"#,
        flag("checked", is_ticked),
        escape(text)
    )
}

fn group(key: &str, meaning: &str, controls: &str) -> String {
    format!(
        r#"<div role="group" aria-labelledby="{key}-meaning"><p id="{key}-meaning">{meaning}</p><div class="row">{controls}</div></div>"#
    )
}

fn confirm(action: Action) -> String {
    format!("<p>{}</p>", button(action, r#"class="primary""#, "Use these"))
}

/// Asks which of a table's columns is which, and in what unit.
pub fn columns(names: &[String], reading: &Reading) -> String {
    let named = || names.iter().cloned().enumerate();
    let column_and_unit = |key: &str, column, unit: Option<f64>| {
        let units = LENGTH_UNITS.iter().map(|unit| unit.0.to_owned()).enumerate();
        let unit = LENGTH_UNITS.iter().position(|known| Some(known.1) == unit);
        menu(&format!("{key}-column"), "Column", "Column…", named(), column)
            + &menu(&format!("{key}-unit"), "Unit", "Unit…", units, unit)
    };
    let distance = column_and_unit("distance", reading.distance, reading.distance_unit);
    let spacing = column_and_unit("spacing", reading.spacing, reading.spacing_unit);
    let mut content = String::from("<p>The page does not guess what a header leaves unsaid.</p>");
    content += &group("distance", "The distance from the interface", &distance);
    content +=
        &tick("fills-down", 0, "An empty distance repeats the one above", reading.fills_down);
    content += &group("spacing", "The twin spacing, across one layer of each variant", &spacing);
    if names.len() > 2 {
        let error = menu("error-column", "Column", "No column of errors", named(), reading.error);
        content +=
            &group("error", "Its error, in the column’s own unit or else the spacing’s", &error);
        let taken = [reading.distance, reading.spacing, reading.error];
        let replicate = |(index, name): (usize, String)| {
            tick(&format!("replicate-{index}"), index, &name, reading.replicates.contains(&index))
        };
        let boxes: String =
            named().filter(|(index, _)| !taken.contains(&Some(*index))).map(replicate).collect();
        if !boxes.is_empty() {
            let boxes = format!(r#"<div class="replicates">{boxes}</div>"#);
            content += &group("replicates", "More readings of the same spacing", &boxes);
        }
    }
    dialog("columns", "Which column is which?", &(content + &confirm(Action::UseColumns)))
}

/// Lists the cells, and asks which is the parent and which the martensite.
pub fn cells(phases: &Phases) -> String {
    let item = |phase: &Phase| {
        let cell = match phase.cubic_edge {
            Some(edge) => format!("cubic, {}\u{a0}Å", editable(edge)),
            None => format!(
                "{}\u{a0}Å; {}°",
                phase.lengths.map(editable).join(", "),
                phase.angles.map(editable).join("°, ")
            ),
        };
        format!("<li>{}: {cell}</li>", escape(&phase.name))
    };
    let mut content = format!("<ol>{}</ol>", phases.list.iter().map(item).collect::<String>());
    let named = || {
        phases.list.iter().enumerate().map(|(i, phase)| (i, format!("{}. {}", i + 1, phase.name)))
    };
    let cubic: Vec<_> = named().filter(|(i, _)| phases.list[*i].cubic_edge.is_some()).collect();
    if cubic.is_empty() {
        content += r#"<p class="caution">The parent must be cubic, and none of these cells is. The page cannot treat a transformation between two of them.</p>"#;
    }
    let keep = "Keep the page’s own";
    let parent = menu("parent-cell", "Parent", keep, cubic, phases.parent);
    let martensite = menu("martensite-cell", "Martensite", keep, named(), phases.martensite);
    content += &group("parent", "The parent, or austenite, which must be cubic", &parent);
    content += &group("martensite", "The martensite", &martensite);
    dialog("cells", "Which cell is which?", &(content + &confirm(Action::UseCells)))
}
