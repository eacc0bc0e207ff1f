//! The list of what can be exported.

use super::{escape, label};
use crate::page::{Content, Page};

pub fn exports(page: &Page) -> String {
    let row = |name: &str, index: usize, formats: &[(&str, &str)]| {
        let button = |(action, text): &(&str, &str)| {
            format!(
                r#"<button type="button" data-action="save-{action}" data-index="{index}" aria-label="{} as {text}">{text}</button>"#,
                escape(name)
            )
        };
        format!(
            r#"<li class="row"><span>{}</span>{}</li>"#,
            label(name),
            formats.iter().map(button).collect::<String>()
        )
    };
    let formats = [("png", "PNG"), ("svg", "SVG"), ("csv", "CSV")];
    let mut rows = String::new();
    for (index, panel) in page.panels.iter().enumerate() {
        rows += &row(
            &panel.title,
            index,
            &formats[..if matches!(panel.content, Content::Plot(_)) { 3 } else { 2 }],
        );
    }
    if !page.panels.is_empty() {
        // An index beyond the panels means all of them.
        rows += &row("All panels", page.panels.len(), &formats[..2]);
        rows += &row("A full cycle, animated", 0, &[("gif", "GIF")]);
    }
    if !page.path.is_empty() {
        rows += &row("Every quantity along the history", 0, &[("history", "CSV")]);
    }
    if page.table.is_some() {
        rows += &row("The table", 0, &[("table", "CSV")]);
    }
    if rows.is_empty() {
        "<li>This view has no plots or data. Choose another view to export from.</li>".into()
    } else {
        rows
    }
}
