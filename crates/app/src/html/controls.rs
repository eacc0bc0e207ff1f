//! Sliders, fields and menus, generated from the declarations of what they set.

use super::{escape, label};
use crate::{
    format::{self, plain},
    state::{
        Choice, Options, Param, Settings, View, lecture,
        presets::{CYCLES, FIGURES},
    },
};

pub fn navigation() -> String {
    let view = |view: View, name: &str| {
        format!(
            r#"<button type="button" data-choice="view" data-value="{}" title="{}">{name}</button>"#,
            view.key(),
            view.label()
        )
    };
    let figure = |figure: &crate::state::presets::Figure| {
        let (number, title) = (figure.number, figure.view.label());
        format!(
            r#"<button type="button" data-figure="{number}" aria-label="Figure {number}: {title}" title="Figure {number}: {title}">{number}</button>"#
        )
    };
    let figures: String = FIGURES.iter().map(figure).collect();
    let variants: String =
        View::VARIANTS.iter().map(|(view, name)| option(view.key(), name)).collect();
    format!(
        r#"{}<span class="figures"><span aria-hidden="true">Fig.</span>{figures}</span>{}<select data-choice="view" aria-label="Variants of the model"><option value="" hidden>Variants</option>{variants}</select>{}{}"#,
        view(View::Cycle, "Cycle"),
        view(View::Discrete, "Discrete"),
        view(View::Alloy, "Alloy"),
        view(View::Model, "Model"),
    )
}

pub fn presets() -> String {
    let options: String =
        CYCLES.iter().map(|cycle| option(&cycle.link(), &cycle.label())).collect();
    format!(r#"<option value="" hidden>The paper’s cycles…</option>{options}"#)
}

fn option(value: &str, text: &str) -> String {
    format!(r#"<option value="{}">{}</option>"#, escape(value), escape(text))
}

pub fn options(key: &str) -> String {
    let mut defaults = Options::default();
    defaults
        .choice(key)
        .map_or(&[][..], |choice| choice.options())
        .iter()
        .map(|(value, text)| option(value, text))
        .collect()
}

/// A checkbox or a menu.
pub fn choice(key: &str) -> String {
    let name = match key {
        "log" => return r#"<label class="check"><input type="checkbox" data-choice="log">log–log</label>"#.into(),
        "plot" => "Quantity to plot",
        "surface" => "Estimate of the boundary energy",
        _ => "Transformation",
    };
    format!(r#"<select data-choice="{key}" aria-label="{name}">{}</select>"#, options(key))
}

pub fn sliders(params: &[Param], physical: bool) -> String {
    let slider = |param: &Param| {
        let (spec, symbol) = (param.spec(), param.symbol(physical));
        let ([min, max, step], key) = (spec.range.track(), spec.key);
        format!(
            r#"<div class="slider"><span class="symbol">{}</span><span class="name">{}<span id="remark-{key}"></span></span><input type="range" data-param="{key}" min="{}" max="{max}" step="{step}" aria-label="{}, {}">{}</div>"#,
            label(symbol),
            spec.name,
            format::rounded(min, 6),
            plain(symbol),
            spec.name,
            field(*param, "field", physical),
        )
    };
    params.iter().map(slider).collect()
}

/// With its unit, and a place for a message.
pub fn field(param: Param, place: &str, physical: bool) -> String {
    let (key, name, symbol) = (param.spec().key, param.spec().name, plain(param.symbol(physical)));
    format!(
        r#"<span class="field"><input type="text" id="{place}-{key}" data-field="{key}" aria-label="{symbol}, {name}: value" aria-describedby="{place}-{key}-unit {place}-{key}-problem" autocomplete="off" autocapitalize="off" spellcheck="false"><span class="unit" id="{place}-{key}-unit"></span><span class="problem" id="{place}-{key}-problem" aria-live="polite"></span></span>"#
    )
}

/// What follows a slider's name.
pub fn remark(param: Param, settings: &Settings) -> String {
    let view = settings.options.view;
    let in_other_units = |param: Param| {
        let units = settings.case.units(!settings.options.physical());
        format!(
            "{} = {}",
            param.symbol(units.physical),
            param.measure(&units).show(settings.case.get(param))
        )
    };
    match param {
        Param::Threshold if !view.accepts(param) => " · not in this model".into(),
        Param::Threshold if view.is_static() => {
            format!(" · {}, unused", in_other_units(param))
        }
        Param::Threshold => format!(" · {}", in_other_units(param)),
        Param::Length if !settings.options.physical() => {
            format!(" · L_{{max}} = {}", settings.units().in_si().length().show(1.0))
        }
        _ => String::new(),
    }
}

pub fn lecture_step(number: usize) -> String {
    lecture::step(number).map_or(String::new(), |step| {
        format!(
            "<strong>{number}/{} {}</strong> {}",
            lecture::STEPS.len(),
            escape(step.title),
            label(step.text)
        )
    })
}
