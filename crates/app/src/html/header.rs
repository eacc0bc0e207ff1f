//! The header's menus, and the line that says what a view shows.

use super::{
    controls::{button, file_button, icon_button, pressed},
    dock, icon, label, prose,
};
use crate::{
    state::{
        Action, Choice, Param, Settings, View,
        presets::{CYCLES, FIGURES, Figure, PRINTED_THRESHOLD},
    },
    views::{self, Group},
};

const PAPER: &str = r#"<a href="https://doi.org/10.1016/j.euromechsol.2025.105671" target="_blank" rel="noopener">Stupkiewicz, Amini and Rezaee-Hajidehi (2025)</a>"#;

/// What the header needs to know of the lectures.
#[derive(Clone, Copy, PartialEq)]
pub struct Lectures {
    pub can_resume: bool,
    pub holds_settings: bool,
    pub has_own: bool,
}

pub fn menus(settings: &Settings, lectures: Lectures) -> String {
    let current = match views::spec(settings.options.view).group {
        Group::Beyond => Group::Explore,
        group => group,
    };
    let menu = |group: Group, key: &str, name: &str, items: String| {
        let is_current = current == group && settings.lecture.is_none();
        format!(
            r#"<details id="menu-{key}"><summary aria-current="{is_current}">{name}</summary><div class="menu">{items}</div></details>"#
        )
    };
    [
        menu(Group::Learn, "learn", "Learn", learn(settings, lectures)),
        menu(Group::Explore, "explore", "Explore", explore(settings)),
        menu(
            Group::Paper,
            "paper",
            r#"<span class="roomy">The paper</span><span class="tight">Paper</span>"#,
            paper(settings),
        ),
        menu(
            Group::Alloy,
            "alloy",
            r#"<span class="roomy">Your alloy</span><span class="tight">Alloy</span>"#,
            views_of(Group::Alloy, settings),
        ),
    ]
    .concat()
}

/// Those that are not one of the paper's figures.
fn views_of(group: Group, settings: &Settings) -> String {
    let (mut html, mut view) = (String::new(), View::default());
    for index in 0..view.options().len() {
        view.select(index);
        let spec = views::spec(view);
        if spec.group == group && FIGURES.iter().all(|figure| figure.view != view) {
            html += &format!(
                r#"<button type="button" data-choice="view" data-value="{}" aria-pressed="{}">{}</button>"#,
                view.key(),
                view == settings.options.view,
                label(spec.title)
            );
        }
    }
    html
}

fn learn(settings: &Settings, lectures: Lectures) -> String {
    let mut html = button(Action::Lecture, "", lecture_verb(settings, lectures));
    if lectures.holds_settings && settings.lecture.is_none() {
        html += &button(Action::EndLecture, "", "End the lecture");
    }
    if lectures.has_own {
        html += &button(Action::StartOwn(0), "", "Start your own lecture");
        html += &button(Action::StartBuiltIn, "", "Start the built-in lecture");
    }
    html += &button(Action::StartDerivation, "", "Start the model’s derivation");
    html += &format!("<h2>One idea at a time</h2>{}", views_of(Group::Learn, settings));
    html += &button(Action::Glossary, "", "Glossary");
    html += "<h2>For lecturers</h2>";
    html += &button(Action::AddStep, "", "Add this view as a step");
    html += &button(Action::EditLecture, "", "Edit your own lecture");
    html += &file_button("lecture", "Open a lecture file");
    html += &button(Action::Notes, "", "Speaker’s notes");
    html + &button(Action::Handout, "", "Print a handout")
}

fn explore(settings: &Settings) -> String {
    let [within, beyond] = [Group::Explore, Group::Beyond].map(|group| views_of(group, settings));
    format!("{within}<h2>Beyond the paper’s results</h2>{beyond}")
}

fn lecture_verb(settings: &Settings, lectures: Lectures) -> &'static str {
    match settings.lecture {
        Some(_) => "End the lecture",
        None if lectures.can_resume => "Back to the lecture",
        None => "Start the lecture",
    }
}

fn paper(settings: &Settings) -> String {
    let showing = Figure::showing(settings.options.view, settings.case.get(Param::BoundaryEnergy))
        .map(|figure| figure.number);
    let mut html = format!("<p>{PAPER}</p>");
    for (index, figure) in FIGURES.iter().enumerate() {
        let attributes = format!(
            r#"data-figure="{}" aria-pressed="{}""#,
            figure.number,
            showing == Some(figure.number)
        );
        let title = figure.title.unwrap_or(views::spec(figure.view).title);
        html += &button(
            Action::Figure(index),
            &attributes,
            &format!("<b>Figure {}</b> {title}", figure.number),
        );
    }
    html += &views_of(Group::Paper, settings);
    html += &format!(
        r#"<h2>Its cycles</h2><p>To get the cycles that the paper describes we need a smaller r̄ than its printed {PRINTED_THRESHOLD}, so both are offered.</p><div id="presets">"#
    );
    for (index, cycle) in CYCLES.iter().enumerate() {
        html += &button(
            Action::Preset(index),
            &pressed(&format!("preset-{index}"), cycle.matches(&settings.case)),
            &cycle.label(),
        );
    }
    html + "</div>"
}

/// The lesser tools stand in the bar where there is room, and in a menu where there is not.
pub fn tools(settings: &Settings, lectures: Lectures) -> String {
    let projector = format!(r#"aria-pressed="{}""#, settings.options.display.projector);
    let lesser =
        button(Action::Export, "", "Export") + &button(Action::Projector, &projector, "Projector");
    let resume = if lectures.can_resume && settings.lecture.is_none() {
        button(Action::FullPage, r#"class="roomy" id="resume""#, "Back to the lecture")
    } else {
        String::new()
    };
    format!(
        r#"{resume}{}<span class="roomy">{lesser}{}{}</span><details class="tight" id="menu-more"><summary aria-label="More">{}</summary><div class="menu">{lesser}{}{}</div></details>"#,
        button(Action::Share, "", "Share"),
        icon_button(Action::Theme, "", "theme"),
        button(Action::Help, r#"class="icon" aria-label="Keys""#, "?"),
        icon("more"),
        button(Action::Theme, "", "Light or dark"),
        button(Action::Help, "", "Keys"),
    )
}

pub fn intro(settings: &Settings, note: &str, lectures: Lectures) -> String {
    let (view, spec) = (settings.options.view, views::spec(settings.options.view));
    if view == View::Cycle {
        let what = prose(
            "In a shape memory alloy, the stripes called twins split ever finer as they near the austenite",
        );
        let start = button(
            Action::Lecture,
            r#"id="start-lecture" class="primary""#,
            lecture_verb(settings, lectures),
        );
        return format!(
            r#"<p><span id="note">{what}: here is why, solved live from the model of {PAPER}.</span></p>{start}"#
        );
    }
    let figure = Figure::showing(view, settings.case.get(Param::BoundaryEnergy));
    let number = figure.map_or(String::new(), |figure| format!("Figure {}: ", figure.number));
    format!(
        r#"<p><strong id="view-title">{number}{}.</strong> <span id="note">{}</span></p><div class="row">{}</div>"#,
        label(figure.and_then(|figure| figure.title).unwrap_or(spec.title)),
        prose(note),
        dock::paper_values(settings)
    )
}
