//! The speaker's window: the notes, and what the next click brings. web/speaker.js adds the clock.

use super::slide;
use crate::{lecture::Library, state::LecturePosition};

pub fn markup(library: &Library, position: Option<LecturePosition>) -> String {
    let Some((position, step)) =
        position.and_then(|position| Some((position, library.step(position)?)))
    else {
        return "<section><p>No slide is on show. Page Down goes back to the lecture.</p></section>".into();
    };
    let (lecture, clicks) = (library.lecture(position.lecture_id), library.clicks(position));
    let has_own = step.parts().nth(clicks).is_some_and(|part| !part.notes.is_empty());
    let mut notes = String::new();
    // A note often stands at the end of its step, and is wanted from the start.
    for (click, part) in step.parts().enumerate().filter(|(_, part)| !part.notes.is_empty()) {
        let class = if click == clicks || !has_own { "words" } else { "words other-click" };
        notes += &format!(
            r#"<div class="{class}">{}</div>"#,
            slide::text(&part.notes, &lecture.pictures)
        );
    }
    format!(
        r#"<section class="notes"><h2 dir="auto"><span>{}/{}</span> {}</h2>{}</section><section class="next">{}</section>"#,
        position.step + 1,
        lecture.steps.len(),
        slide::text(&step.heading, &lecture.pictures),
        if notes.is_empty() {
            r#"<p class="other-click">This step has no notes.</p>"#
        } else {
            &notes
        },
        library
            .after(position)
            .and_then(|next| coming(library, next))
            .unwrap_or("<h2>This is the end.</h2>".into()),
    )
}

fn coming(library: &Library, next: LecturePosition) -> Option<String> {
    let (step, pictures) = (library.step(next)?, &library.lecture(next.lecture_id).pictures);
    let clicks = library.clicks(next);
    let part = step.parts().nth(clicks)?;
    let heading = match clicks {
        0 => format!("<span>Next step</span> {}", slide::text(&step.heading, pictures)),
        _ => format!("<span>Next click, {clicks} of {}</span>", step.answers.len()),
    };
    let change = if clicks > 0 && part.link.is_some() {
        r#"<p class="other-click">The figure changes.</p>"#
    } else {
        ""
    };
    Some(format!(
        r#"<h2 dir="auto">{heading}</h2><div class="words">{}{change}</div>"#,
        slide::text(&part.text, pictures)
    ))
}
