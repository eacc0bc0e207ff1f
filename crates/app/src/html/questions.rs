//! The dialogs that ask what a file leaves unsaid. Each menu's value is an index, or empty.

use super::{
    controls::{button, option},
    dialogs::dialog,
};
use crate::{
    format::{editable, escape},
    import::phases::{Phase, Phases},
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

fn group(key: &str, meaning: &str, controls: &str) -> String {
    format!(
        r#"<div role="group" aria-labelledby="{key}-meaning"><p id="{key}-meaning">{meaning}</p><div class="row">{controls}</div></div>"#
    )
}

fn confirm(action: Action) -> String {
    format!("<p>{}</p>", button(action, r#"class="primary""#, "Use these"))
}

/// Lists the cells, and asks which is the parent and which the martensite.
pub fn cells(phases: &Phases) -> String {
    let item = |phase: &Phase| {
        let cell = match phase.cubic_edge {
            Some(edge) => format!("cubic, {} Å", editable(edge)),
            None => format!(
                "{} Å; {}°",
                phase.lengths.map(editable).join(", "),
                phase.angles.map(editable).join("°, ")
            ),
        };
        format!("<li>{}: {cell}</li>", escape(&phase.name))
    };
    let mut content = format!("<ul>{}</ul>", phases.list.iter().map(item).collect::<String>());
    let named = || phases.list.iter().map(|phase| phase.name.clone()).enumerate();
    let cubic: Vec<_> = named().filter(|(i, _)| phases.list[*i].cubic_edge.is_some()).collect();
    if cubic.is_empty() {
        content += r#"<p class="caution">The parent must be cubic, and none of these cells is. The page cannot treat a transformation between two of them.</p>"#;
    }
    let keep = "Keep the page’s own";
    let parent = menu("parent-cell", "Parent", keep, cubic, phases.parent);
    let martensite = menu("martensite-cell", "Martensite", keep, named(), phases.martensite);
    content += &group("parent", "The parent, or austenite, which must be cubic", &parent);
    content += &group("martensite", "The martensite", &martensite);
    dialog("columns", "Which cell is which?", &(content + &confirm(Action::UseCells)))
}
