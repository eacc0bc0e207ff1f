//! The editor of a lecturer's own lecture.

use super::{
    controls::{button, file_button, icon_button, useful},
    dialogs::dialog,
    text,
};
use crate::{
    format::{escape, quoted},
    lecture::{Draft, Edit, Lecture},
    state::Action,
};

pub const UNSAVED: &str =
    "This browser would not keep the draft, so save it as a file before you close this tab.";
const HINT: &str = "Close this, set the page as you want it, and add it as a step. The text is Markdown. Its [figure] line sets the page, $…$ is a formula in LaTeX, a line that starts with &gt; waits for a click, and what follows “Note:” is for you alone. Drop or paste a picture into a step. The draft stays in this browser.";

/// One of its boxes. Steps are counted from zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EditorField {
    /// The title of the whole lecture.
    Name,
    Title(usize),
    Body(usize),
}

impl EditorField {
    /// In `data-edit`.
    pub fn kind(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Title(_) => "title",
            Self::Body(_) => "body",
        }
    }

    pub fn named(kind: &str, step: usize) -> Option<Self> {
        [Self::Name, Self::Title(step), Self::Body(step)]
            .into_iter()
            .find(|field| field.kind() == kind)
    }

    pub fn step(self) -> usize {
        match self {
            Self::Name => 0,
            Self::Title(step) | Self::Body(step) => step,
        }
    }

    pub fn in_step(self, step: usize) -> Self {
        Self::named(self.kind(), step).unwrap_or(self)
    }

    pub fn id(self) -> String {
        match self {
            Self::Name => "lecture-name".into(),
            _ => format!("step-{}-{}", self.kind(), self.step()),
        }
    }

    pub fn text(self, lecture: &Lecture) -> Option<&str> {
        let step = lecture.steps.get(self.step())?;
        Some(match self {
            Self::Name => &lecture.title,
            Self::Title(_) => &step.title,
            Self::Body(_) => lecture.body(step),
        })
    }

    pub fn edit(self, text: &str) -> Edit<'_> {
        match self {
            Self::Name => Edit::Name(text),
            Self::Title(step) => Edit::Title(step, text),
            Self::Body(step) => Edit::Body(step, text),
        }
    }
}

/// Typed text that is not in the lecture.
pub struct Unplaced<'a> {
    /// None if its step is gone.
    pub field: Option<EditorField>,
    pub text: &'a str,
    pub refusal: Option<&'a str>,
}

pub struct Editor<'a> {
    pub draft: &'a Draft,
    /// The steps that have something wrong, with the cause.
    pub faults: &'a [(usize, String)],
    /// The markup of the slide that is being edited.
    pub preview: String,
    pub unplaced: Vec<Unplaced<'a>>,
    /// Earlier drafts.
    pub shelf: &'a [Lecture],
    /// Whether this copy of the page was saved with another lecture than the draft.
    pub differs_from_carried: bool,
    pub is_unsaved: bool,
    /// Whether another lecture waits to replace the draft.
    pub is_waiting: bool,
}

pub fn markup(editor: &Editor) -> String {
    let (lecture, [can_undo, can_redo]) = (&editor.draft.lecture, editor.draft.can_go());
    let has_steps = !lecture.steps.is_empty();
    let mut tools = button(Action::AddStep, r#"class="primary""#, "Add this view")
        + &button(Action::AddSlide, "", "Add a slide without the model")
        + &file_button("lecture", "Open a file")
        + &button(Action::CopyBuiltIn, "", "Copy the built-in lecture")
        + &button(Action::CopyDerivation, "", "Copy the derivation");
    if editor.differs_from_carried {
        tools += &button(Action::OpenCarried, "", "Open this page’s own lecture");
    }
    tools += &icon_button(Action::UndoEdit, &useful("undo-edit", can_undo), "undo");
    tools += &icon_button(Action::RedoEdit, &useful("redo-edit", can_redo), "undo");
    let mut outputs = vec![
        button(Action::SaveLecture, &useful("save-lecture", has_steps), "Save as Markdown"),
        button(Action::SaveCopy, &useful("save-copy", has_steps), "Save as a one-file page"),
        button(Action::OwnHandout, &useful("own-handout", has_steps), "Print a handout"),
    ];
    if lecture.has_notes() {
        outputs.push(button(Action::SaveCopyWithNotes, "", "One-file page with your notes"));
        outputs.push(button(Action::HandoutWithNotes, "", "Handout with your notes"));
    }
    let aside = if has_steps {
        format!(
            r#"<div id="preview" role="group" aria-label="Preview">{}{}</div>"#,
            editor.preview,
            file_button("picture", "Add a picture to this step")
        )
    } else {
        String::new()
    };
    let name = if has_steps {
        format!(r#"<label class="row">Title {}</label>"#, editor.field(EditorField::Name, "Title"))
    } else {
        String::new()
    };
    let steps: String = (0..lecture.steps.len()).map(|index| editor.step(index)).collect();
    let content = format!(
        r#"<p>{HINT}</p><div id="draft-warnings" role="status">{}</div><div class="row tools">{tools}</div><div id="draft-name">{name}{}</div><div id="editing"><ol id="draft">{steps}</ol>{aside}</div><div class="row tools">{}</div>{}"#,
        editor.warnings(),
        editor.refusal(EditorField::Name),
        outputs.concat(),
        shelf(editor.shelf),
    );
    dialog("editor", "Your lecture", &content)
}

fn caution(content: &str) -> String {
    format!(r#"<p class="caution">{content}</p>"#)
}

impl Editor<'_> {
    fn warnings(&self) -> String {
        let mut html = String::new();
        if self.is_waiting {
            html += &caution(&format!(
                "This browser has no room for a backup of your draft, so the other lecture has not replaced it. Save the draft first. {} {} {}",
                button(Action::SaveLecture, "", "Save it as Markdown"),
                button(Action::ReplaceAnyway, "", "Replace it"),
                button(Action::KeepDraft, "", "Keep it"),
            ));
        }
        if self.is_unsaved {
            html += &caution(UNSAVED);
        }
        for (index, unplaced) in self.unplaced.iter().enumerate() {
            // A box has room for one text.
            let in_box_now = unplaced.field.and_then(|field| self.unplaced_in(field));
            if in_box_now.is_none_or(|shown| shown.0 != index) {
                html += &caution(&format!(
                    r#"You typed this in a step that has since changed. Copy what you need. {}<textarea readonly rows="3" aria-label="Text that is not in the lecture">{}</textarea>"#,
                    button(Action::DiscardTyped(index), "", "Discard it"),
                    in_box(unplaced.text),
                ));
            }
        }
        html
    }

    fn step(&self, index: usize) -> String {
        let (number, count) = (index + 1, self.draft.lecture.steps.len());
        let (title, body) = (EditorField::Title(index), EditorField::Body(index));
        let faults = self.faults.iter().filter(|fault| fault.0 == index);
        let tools = [
            button(Action::StartOwn(index), "", "Show"),
            button(Action::Retake(index), "", "Use this view"),
            icon_button(Action::MoveUp(index), &useful(&format!("up-{index}"), index > 0), "up"),
            icon_button(
                Action::MoveDown(index),
                &useful(&format!("down-{index}"), number < count),
                "down",
            ),
            icon_button(Action::DeleteStep(index), "", "delete"),
        ];
        format!(
            r#"<li><div class="row">{}{}</div>{}{}{}{}</li>"#,
            self.field(title, &format!("Title of step {number}")),
            tools.concat(),
            self.field(body, &format!("Text of step {number}")),
            self.refusal(title),
            self.refusal(body),
            faults.map(|fault| caution(&text(&fault.1))).collect::<String>(),
        )
    }

    fn unplaced_in(&self, field: EditorField) -> Option<(usize, &Unplaced<'_>)> {
        self.unplaced.iter().enumerate().rfind(|(_, unplaced)| unplaced.field == Some(field))
    }

    fn field(&self, field: EditorField, name: &str) -> String {
        let typed = self.unplaced_in(field).map(|(_, unplaced)| unplaced.text);
        let content = typed.or(field.text(&self.draft.lecture)).unwrap_or("");
        let attributes = format!(
            r#"id="{}" data-edit="{}" data-index="{}" aria-label="{name}" dir="auto""#,
            field.id(),
            field.kind(),
            field.step()
        );
        match field {
            EditorField::Body(_) => {
                format!(r#"<textarea {attributes} rows="7">{}</textarea>"#, in_box(content))
            }
            _ => format!(r#"<input type="text" {attributes} value="{}">"#, escape(content)),
        }
    }

    fn refusal(&self, field: EditorField) -> String {
        let Some((index, Unplaced { refusal: Some(cause), .. })) = self.unplaced_in(field) else {
            return String::new();
        };
        caution(&format!(
            "Not in the lecture yet: {}. {}",
            text(cause),
            button(Action::DiscardTyped(index), "", "Discard this change")
        ))
    }
}

/// HTML drops the line break that opens a text area, so it is given one to drop.
fn in_box(content: &str) -> String {
    format!("\n{}", escape(content))
}

fn shelf(lectures: &[Lecture]) -> String {
    let item = |(index, lecture): (usize, &Lecture)| {
        let first = lecture.steps.first().map_or("", |step| &step.title);
        let title = if lecture.title.is_empty() { first } else { &lecture.title };
        let count = lecture.steps.len();
        format!(
            r#"<li class="row"><span>{}, {count} {}</span>{}{}</li>"#,
            text(&quoted(title)),
            if count == 1 { "step" } else { "steps" },
            button(Action::OpenShelved(index), "", "Open"),
            button(Action::DeleteShelved(index), "", "Delete for good"),
        )
    };
    if lectures.is_empty() {
        return String::new();
    }
    let items: String = lectures.iter().enumerate().rev().map(item).collect();
    format!(r#"<h3>Earlier drafts that you edited</h3><ul id="shelf">{items}</ul>"#)
}
