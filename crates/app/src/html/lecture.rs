//! A lecture on screen, on paper and in the speaker's window.

pub mod handout;
pub mod slide;
pub mod speaker;

use super::{
    controls::{button, option, useful},
    icon,
};
use crate::{
    lecture::Library,
    state::{Action, LecturePosition},
};

pub fn bar(library: &Library, position: LecturePosition) -> String {
    let (lecture, Some(step)) = (library.lecture(position.lecture_id), library.step(position))
    else {
        return String::new();
    };
    let mut steps = String::new();
    for (index, step) in lecture.steps.iter().enumerate() {
        steps += &option(
            &index.to_string(),
            &format!("{}. {}", index + 1, step.label()),
            index == position.step,
        );
    }
    let clicks = library.clicks(position);
    let next = match step.answers.get(clicks) {
        Some(first) if first.is_quoted && clicks == 0 => "Answer",
        _ => "Next",
    };
    format!(
        r#"<div id="lecture-text" class="slide {}" aria-live="polite"><h2 dir="auto"><span>{}/{}</span> {}</h2> {}</div><div class="row" id="lecture-tools"><span class="jump">{}<select id="steps" aria-label="Go to a step" title="Go to a step">{steps}</select></span>{}{}{}{}</div>"#,
        slide::class(step),
        position.step + 1,
        lecture.steps.len(),
        slide::text(&step.heading, &lecture.pictures),
        slide::body(step, clicks, &lecture.pictures),
        icon("list"),
        button(Action::FullPage, "", "Full page"),
        button(Action::Previous, &useful("previous", library.before(position).is_some()), "Back"),
        button(
            Action::Next,
            &format!(r#"class="primary" {}"#, useful("next", library.after(position).is_some())),
            next
        ),
        button(
            Action::Lecture,
            r#"class="icon" id="end-lecture" aria-label="End the lecture""#,
            "×"
        ),
    )
}
