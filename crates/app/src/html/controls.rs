//! Buttons, menus, sliders and fields, generated from the declarations of what they do.

use super::{flag, icon, label, term, text};
use crate::{
    format::{self, escape, plain},
    page::Control,
    state::{Action, Options, Param, Settings},
};

/// A field's id, and what was wrong with its text.
pub type Problem = Option<(String, String)>;

/// `attributes` and `content` are markup.
pub fn button(action: Action, attributes: &str, content: &str) -> String {
    let spec = action.spec();
    let title = match (action, spec.help, spec.keys.first()) {
        (Action::Preset(_), ..) | (_, "", _) => String::new(),
        (_, help, Some(key)) => format!(r#"title="{help} ({})""#, key_name(key)),
        (_, help, None) => format!(r#"title="{help}""#),
    };
    format!(
        r#"<button type="button" data-action="{}" data-index="{}" {title} {attributes}>{content}</button>"#,
        spec.name,
        action.index()
    )
}

pub fn icon_button(action: Action, attributes: &str, name: &str) -> String {
    button(
        action,
        &format!(r#"class="icon" aria-label="{}" {attributes}"#, action.spec().help),
        &icon(name),
    )
}

/// Not `disabled`, which would drop the keyboard's focus.
pub fn useful(id: &str, is_useful: bool) -> String {
    format!(r#"id="{id}" aria-disabled="{}""#, !is_useful)
}

pub fn pressed(id: &str, is_pressed: bool) -> String {
    format!(r#"id="{id}" aria-pressed="{is_pressed}""#)
}

pub fn key_name(key: &str) -> &str {
    match key {
        " " => "Space",
        "ArrowLeft" => "←",
        "ArrowRight" => "→",
        "PageDown" => "Page Down",
        "PageUp" => "Page Up",
        "-" => "−",
        _ => key,
    }
}

pub fn row(controls: &[Control], options: Options) -> String {
    let markup = |control: &Control| match control {
        Control::Link(text, fragment) => format!(
            r#"<button type="button" data-link="{}">{}</button>"#,
            escape(fragment),
            label(text)
        ),
        Control::Action(text, action) => button(*action, "", &label(text)),
        Control::Option(text, fragment, is_chosen) => format!(
            r#"<button type="button" data-link="{}" aria-pressed="{is_chosen}">{}</button>"#,
            escape(fragment),
            label(text)
        ),
        Control::Idle(text) => {
            format!(r#"<button type="button" aria-disabled="true">{}</button>"#, label(text))
        }
        Control::File(kind, text) => file_button(kind, text),
        Control::Choice(key) => choice(key, options),
    };
    controls.iter().map(markup).collect()
}

/// Opens the page's one file input of this kind, which every view has.
pub fn file_button(kind: &str, text: &str) -> String {
    format!(r#"<button type="button" data-browse="{kind}">{text}</button>"#)
}

pub fn option(value: &str, text: &str, is_selected: bool) -> String {
    format!(
        r#"<option value="{}" {}>{}</option>"#,
        escape(value),
        flag("selected", is_selected),
        escape(text)
    )
}

pub fn checkbox(key: &str, text: &str, is_checked: bool) -> String {
    format!(
        r#"<label class="check"><input type="checkbox" data-choice="{key}" {}>{text}</label>"#,
        flag("checked", is_checked)
    )
}

pub fn choice(key: &str, mut options: Options) -> String {
    if key == "forces" {
        return checkbox(key, "Forces", options.shows_forces) + &choice("log", options);
    }
    if key == "log" {
        return checkbox(key, "log–log", options.log_profile);
    }
    let Some(choice) = options.choice(key) else { return String::new() };
    let mut list: Vec<_> = choice
        .options()
        .iter()
        .map(|(value, text)| option(value, text, *value == choice.key()))
        .collect();
    if key == "lattice" {
        // The form that takes any cell is the one to reach for, though links need another as their default.
        list.rotate_right(1);
    }
    let list = list.concat();
    format!(
        r#"<select id="choice-{key}" data-choice="{key}" aria-label="{}">{list}</select>"#,
        choice.name()
    )
}

pub fn slider(param: Param, settings: &Settings, problem: &Problem) -> String {
    let (spec, symbol) = (param.spec(), param.symbol(settings.options.physical()));
    let ([min, max, step], key) = (spec.range.track(), spec.key);
    format!(
        r#"<div class="slider" id="slider-{key}"><span class="symbol">{}</span><span class="name">{}<span id="remark-{key}" data-slot></span></span><input type="range" id="range-{key}" data-param="{key}" min="{}" max="{max}" step="{step}" aria-label="{}, {}">{}</div>"#,
        term(symbol),
        spec.name,
        format::rounded(min, 6),
        plain(symbol),
        spec.name,
        field(param, "field", settings, problem),
    )
}

/// With its unit, and a place for a message.
pub fn field(param: Param, place: &str, settings: &Settings, problem: &Problem) -> String {
    let (key, name, symbol) =
        (param.spec().key, param.spec().name, plain(param.symbol(settings.options.physical())));
    let id = format!("{place}-{key}");
    let message = problem
        .as_ref()
        .filter(|problem| problem.0 == id)
        .map(|problem| text(&format!("Not changed: {}.", problem.1)));
    format!(
        r#"<span class="field"><input type="text" id="{id}" data-field="{key}" aria-label="{symbol}, {name}: value" aria-describedby="{id}-unit {id}-problem" aria-invalid="{}" autocomplete="off" autocapitalize="off" spellcheck="false"><span class="unit" id="{id}-unit">{}</span><span class="problem" id="{id}-problem" aria-live="polite">{}</span></span>"#,
        message.is_some(),
        term(&settings.unit_of(param).label).replace(r#" tabindex="0""#, ""),
        message.as_deref().unwrap_or(""),
    )
}
