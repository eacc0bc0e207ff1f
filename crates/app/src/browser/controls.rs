//! Makes the sliders, menus and buttons show the settings.

use super::dom::{self, by_id};
use crate::{
    format,
    html::{self, controls},
    state::{
        Choice, Options, Param, Session, Settings, View, lecture,
        presets::{CYCLES, Figure},
    },
};
use web_sys::Element;

const ANNOUNCEMENT_MILLISECONDS: f64 = 5000.0;

pub fn build() {
    by_id("views").set_inner_html(&controls::navigation());
    by_id("presets").set_inner_html(&controls::presets());
    by_id("speed").set_inner_html(&controls::options("speed"));
    by_id("boot").remove();
    dom::set_flag(&dom::root(), "data-ready", true);
}

/// Shows a passing remark.
pub fn announce(text: &str) {
    dom::set_text(&by_id("status"), text);
    let text = text.to_owned();
    dom::after(ANNOUNCEMENT_MILLISECONDS, move || {
        if by_id("status").text_content() == Some(text) {
            dom::set_text(&by_id("status"), "");
        }
    });
}

pub fn show(session: &Session) {
    let settings = session.settings();
    show_sliders(settings);

    let (gamma, view) = (settings.case.get(Param::BoundaryEnergy), settings.options.view);
    let figure = Figure::showing(view, gamma).map(|figure| figure.number.to_string());
    dom::having("data-figure")
        .for_each(|(button, number)| set_pressed(&button, Some(number) == figure));
    dom::set_value(
        &by_id("presets"),
        &CYCLES
            .iter()
            .find(|cycle| cycle.matches(&settings.case))
            .map_or(String::new(), |cycle| cycle.link()),
    );

    dom::set_text(&by_id("play"), if session.is_playing() { "Pause" } else { "Play" });
    set_pressed(&by_id("ghost"), settings.ghost.is_some());
    set_pressed(&by_id("start-lecture"), settings.lecture > 0);
    let step = settings.lecture;
    // Not `disabled`, which would drop the keyboard's focus.
    for (id, is_useful) in [
        ("undo", session.can_undo()),
        ("redo", session.can_redo()),
        ("previous", step > 1),
        ("next", step < lecture::STEPS.len()),
    ] {
        dom::set_attribute(&by_id(id), "aria-disabled", if is_useful { "false" } else { "true" });
    }
    dom::set_flag(&by_id("lecture"), "hidden", step == 0);
    dom::set_html(&by_id("lecture-text"), &controls::lecture_step(step));
}

fn set_pressed(button: &Element, is_pressed: bool) {
    dom::set_attribute(button, "aria-pressed", if is_pressed { "true" } else { "false" });
}

fn show_sliders(settings: &Settings) {
    let view = settings.options.view;
    for (slider, key) in dom::having("data-param") {
        let Some(param) = Param::named(&key) else { continue };
        let (range, value) = (param.spec().range, settings.case.get(param));
        dom::set_value(&slider, &format::rounded(range.position(value), 6).to_string());
        dom::set_attribute(
            &slider,
            "aria-valuetext",
            format!("{} {}", settings.text_of(param), settings.unit_of(param).label).trim_end(),
        );
        dom::set_flag(&slider, "disabled", !view.accepts(param));
        dom::set_html(
            &by_id(&format!("remark-{key}")),
            &html::label(&controls::remark(param, settings)),
        );
    }
}

/// What changes only with the options.
pub fn arrange(mut options: Options) {
    let (view, physical) = (options.view, options.physical());
    dom::set_html(&by_id("sliders"), &controls::sliders(&Param::USUAL, physical));
    dom::set_html(&by_id("extra-sliders"), &controls::sliders(view.extra_params(), physical));
    for (element, key) in dom::having("data-choice") {
        let Some(choice) = options.choice(&key) else { continue };
        match &*element.local_name() {
            "select" => {
                let is_offered = element
                    .query_selector(&format!("[value='{}']", choice.key()))
                    .is_ok_and(|found| found.is_some());
                dom::set_value(&element, if is_offered { choice.key() } else { "" });
                dom::set_flag(&element, "data-active", is_offered);
            }
            "input" => dom::set(&element, "checked", &(choice.index() == 1).into()),
            _ => set_pressed(
                &element,
                element
                    .get_attribute("data-value")
                    .map_or(choice.index() == 1, |value| value == choice.key()),
            ),
        }
    }
    // The alloy view is always in physical units.
    set_pressed(&by_id("units"), options.physical());
    dom::set_flag(&by_id("units"), "disabled", view == View::Alloy);
    dom::set_attribute(&dom::root(), "data-view", options.view.key());
}
