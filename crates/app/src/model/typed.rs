//! Text in the editor's boxes that the lecture has not taken in yet, or has refused.

use crate::{html::editor::EditorField, lecture::Lecture};
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

/// What separates the parts of the stored form.
const RESERVED: &AsciiSet = &CONTROLS.add(b'%');

#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    field: EditorField,
    /// What the field held before, by which it is found again once steps have moved.
    was: String,
    pub text: String,
    /// Why the lecture would not take it.
    pub refusal: Option<String>,
}

impl Typed {
    pub fn start(field: EditorField, lecture: &Lecture) -> Option<Self> {
        Some(Self { field, was: field.text(lecture)?.into(), text: String::new(), refusal: None })
    }

    /// None if its step has been deleted or rewritten.
    pub fn field_in(&self, lecture: &Lecture) -> Option<EditorField> {
        let elsewhere = (0..lecture.steps.len()).map(|step| self.field.in_step(step));
        [self.field]
            .into_iter()
            .chain(elsewhere)
            .find(|field| field.text(lecture) == Some(&self.was))
    }

    /// Those that were refused, one to a line.
    pub fn write_all(list: &[Self]) -> String {
        let line = |typed: &Self| {
            let step = typed.field.step().to_string();
            let parts =
                [typed.field.kind(), &step, &typed.was, &typed.text, typed.refusal.as_ref()?];
            Some(
                parts.map(|part| utf8_percent_encode(part, RESERVED).to_string()).join("\t") + "\n",
            )
        };
        list.iter().filter_map(line).collect()
    }

    pub fn read_all(stored: &str) -> Vec<Self> {
        let typed = |line: &str| {
            let mut parts = line
                .split('\t')
                .map(|part| percent_decode_str(part).decode_utf8_lossy().into_owned());
            let field = EditorField::named(&parts.next()?, parts.next()?.parse().ok()?)?;
            Some(Self { field, was: parts.next()?, text: parts.next()?, refusal: parts.next() })
        };
        stored.lines().filter_map(typed).collect()
    }
}
