//! A lecture on screen, in its editor and on paper.

pub mod slide;

use super::{
    controls::{button, file_button, icon_button, option, useful},
    dialogs::dialog,
    icon,
};
use crate::{
    format::escape,
    lecture::{Draft, Library, Pictures, Step},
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

/// `faults` are the steps whose links are wrong, with the cause.
pub fn editor(draft: &Draft, faults: &[(usize, String)]) -> String {
    let (lecture, [can_undo, can_redo]) = (&draft.lecture, draft.can_go());
    let mut steps = String::new();
    for (index, step) in lecture.steps.iter().enumerate() {
        let number = index + 1;
        let fault = faults.iter().find(|fault| fault.0 == index).map_or(String::new(), |fault| {
            format!(r#"<p class="caution">{}</p>"#, super::text(&fault.1))
        });
        let tools = [
            button(Action::StartOwn(index), "", "Show"),
            button(Action::Retake(index), "", "Use this view"),
            icon_button(Action::MoveUp(index), &useful(&format!("up-{index}"), index > 0), "up"),
            icon_button(
                Action::MoveDown(index),
                &useful(&format!("down-{index}"), number < lecture.steps.len()),
                "down",
            ),
            icon_button(Action::DeleteStep(index), "", "delete"),
        ];
        steps += &format!(
            r#"<li><div class="row"><input type="text" id="step-title-{index}" data-edit="title" data-index="{index}" aria-label="Title of step {number}" value="{}">{}</div><textarea id="step-body-{index}" data-edit="body" data-index="{index}" rows="5" aria-label="Text of step {number}">{}</textarea>{fault}</li>"#,
            escape(&step.title),
            tools.concat(),
            escape(lecture.body(step)),
        );
    }
    let has_steps = !lecture.steps.is_empty();
    let tools = [
        button(Action::AddStep, r#"class="primary""#, "Add this view"),
        file_button("lecture", "Open a file"),
        button(Action::CopyBuiltIn, "", "Copy the built-in lecture"),
        icon_button(Action::UndoEdit, &useful("undo-edit", can_undo), "undo"),
        icon_button(Action::RedoEdit, &useful("redo-edit", can_redo), "undo"),
    ];
    let outputs = [
        button(Action::SaveLecture, &useful("save-lecture", has_steps), "Save as Markdown"),
        button(Action::SaveCopy, &useful("save-copy", has_steps), "Save as a one-file page"),
        button(Action::OwnHandout, &useful("own-handout", has_steps), "Print a handout"),
    ];
    let name = format!(
        r#"<label class="row">Title <input type="text" id="lecture-name" data-edit="name" value="{}"></label>"#,
        escape(&lecture.title)
    );
    let hint = "Close this, set the page as you want it, and add it as a step. The text is Markdown. Its [figure] line sets the page, a line that starts with &gt; waits for the next click, and ## starts a new step. The draft stays in this browser.";
    let content = format!(
        r#"<p>{hint}</p><div class="row tools">{}</div>{}<ol id="draft">{steps}</ol><div class="row tools">{}</div>"#,
        tools.concat(),
        if has_steps { &name } else { "" },
        outputs.concat()
    );
    dialog("editor", "Your lecture", &content)
}

/// `figure` is markup.
pub fn handout_step(number: usize, step: &Step, figure: &str, link: &str) -> String {
    let pictures = Pictures::default();
    format!(
        r#"<section><h2>{number}. {}</h2>{}{figure}<p class="address"><a href="{2}">{2}</a></p></section>"#,
        slide::text(&step.heading, &pictures),
        slide::body(step, step.answers.len(), &pictures),
        escape(link)
    )
}
