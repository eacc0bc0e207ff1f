//! The sliders and the buttons beside them.

use super::controls::{self, Problem, button, icon_button, pressed, useful};
use crate::{
    page::Control,
    state::{Action, Motion, Param, Session, Settings, presets::FIGURES},
    views,
};

/// The view's sliders that a slide keeps.
pub fn params(settings: &Settings) -> impl Iterator<Item = Param> {
    let controls = settings.options.controls;
    views::spec(settings.options.view)
        .sliders
        .iter()
        .copied()
        .filter(move |param| controls.keeps(param.spec().key))
}

pub fn sliders(settings: &Settings, problem: &Problem) -> String {
    params(settings).map(|param| controls::slider(param, settings, problem)).collect()
}

/// What follows a slider's name.
pub fn remark(param: Param, settings: &Settings) -> String {
    let other_units = settings.case.units(!settings.options.physical());
    let threshold = || {
        format!(
            " · {} = {}",
            param.symbol(other_units.physical),
            param.measure(&other_units).show(settings.case.get(param))
        )
    };
    match param {
        _ if settings.options.controls.is_slide() => String::new(),
        Param::Threshold => threshold(),
        Param::Length if other_units.physical => {
            format!(" · L_{{max}} = {}", other_units.length().show(1.0))
        }
        _ => String::new(),
    }
}

/// `buttons` are the view's own.
pub fn transport(session: &Session, buttons: &[Control]) -> String {
    let options = session.settings().options;
    let (controls, motion) = (options.controls, views::spec(options.view).motion);
    let play = |text| {
        button(
            Action::Play,
            r#"id="play" class="primary""#,
            if session.is_playing() { "Pause" } else { text },
        )
    };
    let mut html = match motion {
        Motion::Interface if controls.keeps("play") => play("Play"),
        Motion::Descent if controls.keeps("buttons") => play("Relax"),
        Motion::Needles if controls.keeps("play") => play("Relax"),
        _ => String::new(),
    };
    if motion == Motion::Interface && !controls.is_slide() {
        html += &(button(Action::Step, "", "Step") + &button(Action::Reset, "", "Reset"));
    }
    if controls.keeps("buttons") {
        html += &controls::row(buttons, options);
    }
    if !controls.is_slide() {
        html += &icon_button(Action::Undo, &useful("undo", session.can_undo()), "undo");
        html += &icon_button(Action::Redo, &useful("redo", session.can_redo()), "undo");
    }
    html
}

pub fn extras(settings: &Settings, has_sheet: bool) -> String {
    let (options, mut html) = (settings.options, String::new());
    if options.controls.is_slide() || options.display.embed {
        return html;
    }
    if views::spec(options.view).motion == Motion::Interface && !has_sheet {
        html += &(controls::choice("speed", options)
            + &controls::checkbox("repeat", "Repeat", options.display.repeat));
        html += &button(Action::Ghost, &pressed("ghost", settings.ghost.is_some()), "Ghost");
    }
    if !options.is_always_physical() {
        html += &button(Action::Units, &pressed("units", options.physical()), "SI units");
    }
    html
}

/// Offers the paper's values for the figure on show. A button stays, pressed, while they hold, since
/// one that came with the first move of a slider would push the plots down.
pub fn paper_values(settings: &Settings) -> String {
    let figures: Vec<_> =
        FIGURES.iter().filter(|figure| figure.view == settings.options.view).collect();
    let mut offers = Vec::new();
    for figure in &figures {
        let text = if figures.len() > 1 {
            format!("Figure {}’s values", figure.number)
        } else {
            "The figure’s values".into()
        };
        let is_shown = figure.has_its_values(&settings.case);
        offers.extend(figure.values().map(|values| Control::Option(text, values, is_shown)));
    }
    controls::row(&offers, settings.options)
}
