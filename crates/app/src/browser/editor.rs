//! Editing a lecturer's own lecture, and keeping its draft.

use super::{App, dom, files, save};
use crate::{
    html,
    lecture::{Draft, Edit, Lecture},
    state::{Display, LectureId, LecturePosition, link},
    views,
};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, Storage};

/// In index.html. A copy of the page carries its lecture in the attribute that follows.
const CARRIER: &str = r#"name="lecture" content=""#;

fn storage() -> Option<Storage> {
    dom::window().local_storage().ok()?
}

fn carried_source() -> String {
    let content = dom::find("meta[name=lecture]").and_then(|meta| meta.get_attribute("content"));
    percent_decode_str(&content.unwrap_or_default()).decode_utf8_lossy().into_owned()
}

/// Copies that carry different lectures may share a storage, and must not share a draft.
fn storage_key() -> String {
    let checksum = carried_source()
        .bytes()
        .fold(0u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
    format!("twin-branching-lecture-{checksum}")
}

/// Of the draft that a file or a copy last replaced.
fn replaced_key() -> String {
    storage_key() + "-replaced"
}

fn keep(source: &str) {
    if storage().and_then(|storage| storage.set_item(&storage_key(), source).ok()).is_none() {
        dom::announce(
            "This browser would not keep the draft, so save it as a file before you leave.",
        );
    }
}

impl App {
    pub(super) fn recover_draft(&mut self) {
        let carried = carried_source();
        self.library.carries_own = !carried.is_empty();
        let stored = |key: String| storage()?.get_item(&key).ok()?;
        let lecture = Lecture::read(&stored(storage_key()).unwrap_or(carried)).unwrap_or_default();
        self.library.own = Draft::of(lecture).following(stored(replaced_key()));
    }

    pub(super) fn open_editor(&mut self) {
        self.open_dialog(
            "editor",
            &html::lecture::editor(&self.library.own, &self.library.faults(LectureId::Own)),
        );
    }

    fn edit_draft(&mut self, edit: &Edit) -> bool {
        let outcome = self.library.own.edit(edit);
        match &outcome {
            Ok(()) => self.follow_draft(),
            Err(cause) => dom::announce(&format!("Not changed: {cause}.")),
        }
        outcome.is_ok()
    }

    fn follow_draft(&mut self) {
        if dom::find("#editor[open]").is_some() {
            self.open_editor();
        }
        keep(&self.library.own.lecture.source);
        if self
            .session
            .settings()
            .lecture
            .is_some_and(|position| self.library.step(position).is_none())
        {
            self.session.edit(None, |settings| settings.lecture = None);
        }
    }

    /// What is being typed is kept at once, but enters the lecture only when it is finished.
    pub(super) fn type_in_step(&mut self, field: &Element, is_finished: bool) {
        let (index, text) = (dom::index_of(field), dom::value(field));
        let edit = match field.get_attribute("data-edit").as_deref() {
            Some("name") => Edit::Name(&text),
            Some("title") => Edit::Title(index, &text),
            _ => Edit::Body(index, &text),
        };
        if is_finished {
            self.edit_draft(&edit);
        } else if let Some(source) = self
            .library
            .own
            .source_after(&edit)
            .filter(|source| source.len() <= crate::lecture::MOST_BYTES)
        {
            keep(&source);
        }
    }

    fn link_to_view(&self) -> String {
        let mut settings = self.session.settings().clone();
        settings.options.display = Display::default();
        link::write(&settings)
    }

    pub(super) fn add_step(&mut self) {
        let settings = self.session.settings();
        if settings.options.display.embed {
            return;
        }
        let (title, link) = (views::spec(settings.options.view).title, self.link_to_view());
        self.open_editor();
        if self.edit_draft(&Edit::Add { title, link: &link }) {
            let last = self.library.own.lecture.steps.len() - 1;
            let field = dom::by_id(&format!("step-title-{last}"));
            dom::focus(&field);
            field.unchecked_ref::<HtmlInputElement>().select();
        }
    }

    pub(super) fn copy_built_in(&mut self) {
        let source = self.library.lecture(LectureId::Main).source.clone();
        self.replace_draft(&source);
    }

    fn replace_draft(&mut self, source: &str) {
        let earlier = &self.library.own.lecture;
        if !earlier.steps.is_empty() && earlier.source != source {
            storage().map(|storage| storage.set_item(&replaced_key(), &earlier.source));
            dom::announce(
                "This has replaced your draft. Undo, in the lecture’s editor, brings it back.",
            );
        }
        self.edit_draft(&Edit::Replace(source));
    }

    pub(super) fn move_step(&mut self, step: usize, is_up: bool) {
        let target = if is_up { step.wrapping_sub(1) } else { step + 1 };
        if target < self.library.own.lecture.steps.len()
            && self.edit_draft(&Edit::Swap(step.min(target)))
        {
            dom::focus(&dom::by_id(&format!("{}-{target}", if is_up { "up" } else { "down" })));
        }
    }

    pub(super) fn retake_step(&mut self, step: usize) {
        self.edit_draft(&Edit::Link(step, &self.link_to_view()));
    }

    pub(super) fn delete_step(&mut self, step: usize) {
        self.edit_draft(&Edit::Delete(step));
    }

    pub(super) fn undo_edit(&mut self, is_back: bool) {
        self.library.own.go(is_back);
        self.follow_draft();
    }

    /// Opening a lecture starts it.
    pub(super) fn open_lecture_file(&mut self, text: &str) -> Result<(), String> {
        let lecture = Lecture::read(text)?;
        if lecture.steps.is_empty() {
            return Err("it has no steps. Each starts with a heading such as “## Why twins?”, with a space after the ##".into());
        }
        super::actions::close_dialog();
        self.replace_draft(&lecture.source);
        self.go_to(LecturePosition::at(LectureId::Own, 0));
        let faults = self.library.faults(LectureId::Own);
        let named: Vec<_> = faults
            .iter()
            .take(5)
            .map(|(index, cause)| format!("{}: {cause}", lecture.place_of(*index)))
            .collect();
        let more = if faults.len() > named.len() { "; the editor names the others" } else { "" };
        self.alert = (!named.is_empty()).then(|| {
            format!(
                "The lecture has opened, but with a fault in {}{more}.",
                named.join("; and in ")
            )
        });
        Ok(())
    }

    fn file_stem(&self) -> Option<String> {
        let lecture = &self.library.own.lecture;
        (!lecture.steps.is_empty()).then(|| {
            save::stem(if lecture.title.is_empty() { "lecture" } else { &lecture.title }, "lecture")
        })
    }

    pub(super) fn save_lecture(&mut self) {
        if let Some(stem) = self.file_stem() {
            save::download(&(stem + ".md"), "text/markdown", self.library.own.file().as_bytes());
        }
    }

    pub(super) fn save_copy(&mut self) {
        let Some(stem) = self.file_stem() else { return };
        let carried = utf8_percent_encode(&self.library.own.file(), NON_ALPHANUMERIC).to_string();
        files::with_one_file_copy(move |page| {
            let parts = page.as_deref().and_then(|page| page.split_once(CARRIER));
            match parts.and_then(|(head, rest)| Some((head, rest.split_once('"')?.1))) {
                Some((head, tail)) => save::download(
                    &(stem + ".html"),
                    "text/html",
                    format!("{head}{CARRIER}{carried}\"{tail}").as_bytes(),
                ),
                None => dom::announce(
                    "The copy could not be made: twin-branching.html could not be fetched from beside this page.",
                ),
            }
        });
    }
}
