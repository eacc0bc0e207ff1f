//! Takes in the user's files. They are read here, and sent nowhere.

use super::{Dialog, Model};
use crate::{format::quoted, import::cif};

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
            "lecture" | "picture" => Self::Lecture,
            "cell" => Self::Cell,
            _ => Self::Spacings,
        }
    }

    /// For a file that was dropped.
    fn of_file(name: &str, text: &str) -> Self {
        match name.rsplit('.').next().unwrap_or("").to_ascii_lowercase().as_str() {
            "md" | "markdown" | "qmd" | "rmd" => Self::Lecture,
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
        let refusal = |name: &str, cause| format!("{} could not be opened. {cause}", quoted(name));
        let (mut refusals, mut cells, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for File { name, text } in files {
            let outcome = text.as_ref().map_err(String::clone).and_then(|text| {
                match kind.unwrap_or_else(|| FileKind::of_file(name, text)) {
                    FileKind::Cell => cells.push((name.clone(), cif::read(text)?)),
                    kind => others.push((name, text, kind)),
                }
                Ok(())
            });
            refusals.extend(outcome.err().map(|cause| refusal(name, cause)));
        }
        // The cells go first and together, since the parent may be in any of the files.
        let mut opened = Vec::new();
        if !cells.is_empty() {
            match self.open_cells(cells) {
                Ok(()) => opened.push(FileKind::Cell),
                Err(cause) => refusals.push(format!("The cells could not be opened. {cause}")),
            }
        }
        for (name, text, kind) in others {
            let is_asking = matches!(self.dialog, Some(Dialog::Cells | Dialog::Columns));
            let outcome = if opened.contains(&kind) || (is_asking && !opened.is_empty()) {
                Err("It would replace the one before it, so open it by itself.".into())
            } else if kind == FileKind::Lecture {
                self.open_lecture_file(text)
            } else {
                self.open_table(text, false)
            };
            match outcome {
                Ok(()) => opened.push(kind),
                Err(cause) => refusals.push(refusal(name, cause)),
            }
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
            // A question on another of the same files stays open.
            self.dialog.take_if(|_| is_unchanged);
            self.alert = Some(sentences.join(" "));
        }
    }
}
