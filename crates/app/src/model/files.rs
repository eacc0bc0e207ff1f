//! Takes in the user's files. They are read here, and sent nowhere.

use super::{Dialog, Model};
use crate::format::quoted;

pub struct File {
    pub name: String,
    /// Or else a sentence on why it has none.
    pub text: Result<String, String>,
}

/// What a file is taken for.
#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    Lecture,
    Cell,
    Spacings,
}

impl FileKind {
    /// By its input's `data-load`.
    pub fn of_input(key: &str) -> Self {
        match key {
            "lecture" => Self::Lecture,
            "cell" => Self::Cell,
            _ => Self::Spacings,
        }
    }

    /// For a file that was dropped.
    fn of_file(name: &str, text: &str) -> Self {
        match name.rsplit('.').next().unwrap_or("").to_ascii_lowercase().as_str() {
            "md" | "markdown" => Self::Lecture,
            "cif" => Self::Cell,
            "txt" if text.contains("](#") => Self::Lecture,
            _ if text.contains("_cell_length_a") => Self::Cell,
            _ => Self::Spacings,
        }
    }
}

impl Model {
    pub(super) fn open_files(&mut self, kind: Option<FileKind>, files: &[File]) {
        self.alert = None;
        let (mut refusals, mut opened) = (Vec::new(), Vec::new());
        for File { name, text } in files {
            let outcome = text.as_ref().map_err(String::clone).and_then(|text| {
                let kind = kind.unwrap_or_else(|| FileKind::of_file(name, text));
                match kind {
                    FileKind::Cell => self.open_cif(text),
                    _ if opened.contains(&kind) => {
                        Err("It would replace the one before it, so open it by itself.".into())
                    }
                    FileKind::Lecture => self.open_lecture_file(text),
                    FileKind::Spacings => self.open_table(text, false),
                }?;
                opened.push(kind);
                Ok(())
            });
            refusals.extend(
                outcome.err().map(|cause| format!("{} could not be opened. {cause}", quoted(name))),
            );
        }
        if !refusals.is_empty() {
            self.refuse(&refusals, opened.is_empty());
        }
    }

    /// Takes whole sentences. The editor stays open, since its user is in the middle of something.
    pub(super) fn refuse(&mut self, refusals: &[String], is_unchanged: bool) {
        let mut sentences = Vec::from_iter(self.alert.take());
        sentences.extend_from_slice(refusals);
        sentences.extend(is_unchanged.then(|| "Nothing has changed.".into()));
        if self.dialog == Some(Dialog::Editor) {
            self.announce(sentences.join(" "));
        } else {
            (self.dialog, self.alert) = (None, Some(sentences.join(" ")));
        }
    }
}
