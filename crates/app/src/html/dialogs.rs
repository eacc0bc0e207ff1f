//! What the dialogs hold.

use super::{
    controls::{button, key_name},
    label,
};
use crate::{
    export::csv,
    format::{escape, plain},
    glossary::ENTRIES,
    page::Page,
    state::Action,
};

const OFFLINE: &str = r#"<p class="offline"><a href="twin-branching.html" download>Download the page as one file</a>, which works with no network.</p>"#;

/// A button closes it, since a sandboxed frame may not submit a form.
pub fn dialog(id: &str, title: &str, content: &str) -> String {
    format!(
        r#"<div class="row"><h2 id="{id}-title">{title}</h2>{}</div>{content}<p id="{id}-status" role="status" data-slot></p>"#,
        button(Action::Close, "", "Close")
    )
}

/// `code` is the QR code's markup.
pub fn share(link: &str, embed: &str, code: Option<String>, remarks: &[String]) -> String {
    let code = code.unwrap_or_else(|| "<p>This link is too long for a QR code.</p>".into());
    let remarks: String = remarks
        .iter()
        .map(|remark| format!(r#"<p class="caution">{}</p>"#, escape(remark)))
        .collect();
    let content = format!(
        r#"<div id="qr">{code}</div>{remarks}<div class="row"><input type="text" id="share-link" aria-label="Link" value="{}" readonly>{}</div><div class="row"><input type="text" id="share-embed" aria-label="Code for embedding" value="{}" readonly>{}</div>{OFFLINE}"#,
        escape(link),
        button(Action::CopyLink, r#"class="primary""#, "Copy link"),
        escape(embed),
        button(Action::CopyEmbed, "", "Copy embed code"),
    );
    dialog("share", "Share this state", &content)
}

/// `progress` is that of an animation being drawn.
pub fn export(page: &Page, progress: Option<f64>) -> String {
    let mut rows = String::new();
    let mut row = |name: &str, formats: &[(Action, &str)]| {
        let button = |(action, text): &(Action, &str)| {
            button(*action, &format!(r#"aria-label="{} as {text}""#, escape(&plain(name))), text)
        };
        rows += &format!(
            r#"<li class="row"><span>{}</span>{}</li>"#,
            label(name),
            formats.iter().map(button).collect::<String>()
        );
    };
    let formats = |index| {
        [
            (Action::SavePng(index), "PNG"),
            (Action::SaveSvg(index), "SVG"),
            (Action::SaveCsv(index), "CSV"),
        ]
    };
    for (index, panel) in page.panels.iter().enumerate() {
        row(&panel.title, &formats(index)[..if csv::has_data(&panel.content) { 3 } else { 2 }]);
    }
    if page.panels.len() > 1 {
        // An index beyond the panels means all of them.
        row("All panels", &formats(page.panels.len())[..2]);
    }
    if page.can_play {
        row("A full cycle, animated", &[(Action::SaveGif, "GIF")]);
    }
    if !page.path.is_empty() {
        row("Every quantity along the history", &[(Action::SaveHistory, "CSV")]);
    }
    if !page.data.is_empty() {
        row("The table", &[(Action::SaveTable, "CSV")]);
    }
    let progress = progress.map_or("hidden".into(), |share| format!(r#"value="{share}""#));
    let content = format!(
        r##"<ul id="exports">{rows}</ul><p>To read a CSV: <code>pandas.read_csv(name, comment="#", encoding="utf-8-sig")</code></p><progress id="progress" aria-label="Progress of the animation" {progress}></progress>{OFFLINE}"##
    );
    dialog("export", "Export", &content)
}

pub fn help() -> String {
    let mut list = String::new();
    for spec in Action::all(0).into_iter().map(Action::spec).filter(|spec| !spec.keys.is_empty()) {
        let keys: Vec<_> =
            spec.keys.iter().map(|key| format!("<kbd>{}</kbd>", key_name(key))).collect();
        list += &format!("<dt>{}</dt><dd>{}</dd>", keys.join(" "), spec.help);
    }
    let hints = "Drag the picture to move the interface, and pinch or scroll on it to zoom; where the page scrolls, hold Ctrl. Point at a curve to read it, and at a symbol or an axis’s title to have it explained.";
    dialog("help", "Keys", &format!(r#"<dl tabindex="0">{list}</dl><p>{hints}</p>"#))
}

pub fn glossary() -> String {
    let mut list = String::new();
    for (index, entry) in ENTRIES.iter().enumerate() {
        list += &format!(
            "<dt>{}</dt><dd>{}</dd>",
            label(entry.spellings[0]),
            label(&crate::glossary::explanation(index))
        );
    }
    dialog("glossary", "Glossary", &format!(r#"<dl tabindex="0">{list}</dl>"#))
}
