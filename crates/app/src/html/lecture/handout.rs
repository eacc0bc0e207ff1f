//! A lecture on paper.

use super::slide;
use crate::{format::escape, lecture::Lecture};

const SOURCE: &str = "The live figures are computed from the model of S. Stupkiewicz, S. Amini and M. Rezaee-Hajidehi, European Journal of Mechanics A/Solids (2025), doi:10.1016/j.euromechsol.2025.105671.";

/// The markup of a click's figure, unless it has none or keeps the last.
pub type Figure = Option<String>;

pub fn head(lecture: &Lecture, shows_preamble: bool) -> String {
    let preamble = if shows_preamble {
        slide::text(&lecture.preamble, &lecture.pictures)
    } else {
        String::new()
    };
    let has_figures =
        lecture.steps.iter().flat_map(|step| step.parts()).any(|part| part.link.is_some());
    let credit =
        if preamble.is_empty() && has_figures { format!("<p>{SOURCE}</p>") } else { preamble };
    format!(
        r#"<h1 dir="auto">{}</h1><div class="words credit">{credit}</div>"#,
        slide::text(&lecture.heading, &lecture.pictures)
    )
}

/// Each click's words are followed by the figure that they describe.
pub fn step(
    lecture: &Lecture,
    index: usize,
    figures: &[Figure],
    link: Option<&str>,
    has_notes: bool,
) -> String {
    let (step, pictures) = (&lecture.steps[index], &lecture.pictures);
    let mut html =
        format!(r#"<h2 dir="auto">{}. {}</h2>"#, index + 1, slide::text(&step.heading, pictures));
    for (click, (part, figure)) in step.parts().zip(figures).enumerate() {
        html += &format!(
            r#"<div class="click"><div class="words">{}</div>"#,
            slide::part(part, click, pictures)
        );
        if has_notes && !part.notes.is_empty() {
            html += &format!(
                r#"<div class="words notes">{}</div>"#,
                slide::text(&part.notes, pictures)
            );
        }
        html +=
            &figure.as_ref().map_or(String::new(), |figure| format!("<figure>{figure}</figure>"));
        html += "</div>";
    }
    let link = link.map_or(String::new(), |link| {
        format!(r#"<p class="address"><a href="{0}">{0}</a></p>"#, escape(link))
    });
    format!("<section>{html}{link}</section>")
}
