//! Editing a lecturer's own lecture. Every edit first takes up what other tabs have written.

use super::{Dialog, Effect, Model, exports, typed::Typed};
use crate::{
    format,
    html::editor::{self, Editor, EditorField, Unplaced},
    lecture::{Draft, Edit, Lecture, Pictures, Step},
    state::{Display, LectureId, LecturePosition, link},
    views,
};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// In index.html. A copy of the page carries its lecture in the attribute that follows.
const CARRIER: &str = r#"name="lecture" content=""#;
/// The signs of base 64 stay, or pictures would grow.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'+').remove(b'/');
/// Of each kind of fault, on opening a file.
const MOST_NAMED: usize = 5;

impl Model {
    fn own(&self) -> &Lecture {
        &self.library.own.lecture
    }

    pub(super) fn editor_markup(&self) -> String {
        let (keeper, lecture) = (&self.keeper, self.own());
        let unplaced = keeper.typed.iter().map(|typed| Unplaced {
            field: typed.field_in(lecture),
            text: &typed.text,
            refusal: typed.refusal.as_deref(),
        });
        editor::markup(&Editor {
            draft: &self.library.own,
            faults: &self.faults_as_typed(),
            preview: self.preview_markup(),
            unplaced: unplaced.collect(),
            shelf: &keeper.shelf,
            differs_from_carried: self.differs_from_carried(),
            is_unsaved: self.has_unsaved_work(),
            is_waiting: keeper.waiting.is_some(),
        })
    }

    fn differs_from_carried(&self) -> bool {
        self.library.carries_own && self.own().source != self.keeper.carried
    }

    pub(super) fn open_editor(&mut self) {
        self.follow_storage();
        self.open_dialog(Dialog::Editor);
    }

    pub(super) fn follow_storage(&mut self) {
        self.keeper.read_shelf();
        self.catch_up_with_tabs();
    }

    /// Tells whether the draft has changed.
    fn catch_up_with_tabs(&mut self) -> bool {
        let is_behind = self.keeper.is_behind();
        if is_behind {
            // What was being typed here is in what the other tab has written.
            self.keeper.follow(&mut self.library.own);
            self.leave_lost_step();
        }
        is_behind
    }

    fn leave_lost_step(&mut self) {
        if self.settings().lecture.is_some_and(|position| self.library.step(position).is_none()) {
            self.session.edit(None, |settings| settings.lecture = None);
        }
    }

    /// The one way to change the draft. Tells whether it worked.
    fn change_draft(&mut self, change: impl FnOnce(&mut Draft) -> Result<(), String>) -> bool {
        self.take_in_typed();
        let outcome = if self.catch_up_with_tabs() {
            // A step's number may now mean another step.
            Err("another tab had changed the lecture, which is now up to date. Try again".into())
        } else {
            change(&mut self.library.own)
        };
        match &outcome {
            Ok(()) => self.keep(&self.own().source.clone()),
            Err(cause) => self.announce(format!("Not changed: {cause}.")),
        }
        self.leave_lost_step();
        outcome.is_ok()
    }

    pub(super) fn edit_draft(&mut self, edit: &Edit) -> bool {
        self.change_draft(|draft| draft.edit(edit))
    }

    fn keep(&mut self, source: &str) {
        let was_saved = !self.keeper.is_unsaved;
        if !self.keeper.keep(source) && was_saved {
            self.announce(editor::UNSAVED);
        }
    }

    pub(super) fn warn_of_leaving(&mut self) {
        if self.has_unsaved_work() {
            self.effects.push(Effect::PreventDefault);
        }
    }

    /// Each keystroke is stored at once, but the steps change only when the typing is finished.
    pub(super) fn type_in_editor(&mut self, field: EditorField, text: String) {
        // The box is noted as it stands, since other text or another tab may yet move its step.
        let (list, draft) = (&mut self.keeper.typed, &mut self.library.own);
        let earlier = list.iter().rposition(|typed| typed.field_in(&draft.lecture) == Some(field));
        let mut earlier = earlier.map(|index| list.remove(index));
        if self.keeper.is_behind() {
            // The other tab has built on the last keystroke.
            earlier.take_if(|typed| typed.refusal.is_none() && apply(typed, draft).is_ok());
        }
        let Some(mut typed) = earlier.clone().or_else(|| Typed::start(field, &draft.lecture))
        else {
            return;
        };
        self.take_in_typed();
        self.catch_up_with_tabs();
        self.keeper.typed.retain(|other| Some(other) != earlier.as_ref());
        // A picture that is pasted as text must not fill the box.
        let (text, pictures) = Pictures::taken_from(&text);
        pictures.all().iter().for_each(|picture| self.library.own.add_picture(picture.clone()));
        typed.text = text;
        let mut trial = Draft::of(self.own().clone());
        typed.refusal = apply(&typed, &mut trial).err();
        self.keeper.typed.push(typed);
        self.keep(&trial.lecture.source);
        if field != EditorField::Name {
            self.preview_typed(field.step(), trial.lecture.steps.get(field.step()));
        }
    }

    /// The storage has the text already.
    fn take_in_typed(&mut self) {
        let draft = &mut self.library.own;
        self.keeper.typed.retain(|typed| typed.refusal.is_some() || apply(typed, draft).is_err());
    }

    pub(super) fn finish_typing(&mut self) {
        self.take_in_typed();
        self.leave_lost_step();
    }

    pub(super) fn discard_typed(&mut self, index: usize) {
        if !self.catch_up_with_tabs() && index < self.keeper.typed.len() {
            self.keeper.typed.remove(index);
            self.keep(&self.own().source.clone());
        }
    }

    fn link_to_view(&self) -> String {
        let mut settings = self.settings().clone();
        settings.options.display = Display::default();
        link::write(&settings)
    }

    pub(super) fn add_step(&mut self, has_figure: bool) {
        let options = self.settings().options;
        if options.display.embed {
            return;
        }
        let (title, link) = if has_figure {
            (views::spec(options.view).title, self.link_to_view())
        } else {
            ("New slide", String::new())
        };
        self.open_editor();
        if self.edit_draft(&Edit::Add { title, link: &link }) {
            self.preview_step(self.own().steps.len() - 1);
            self.effects.push(Effect::Focus(EditorField::Title(self.own().steps.len() - 1).id()));
        }
    }

    pub(super) fn move_step(&mut self, step: usize, is_up: bool) {
        let target = if is_up { step.wrapping_sub(1) } else { step + 1 };
        if target < self.own().steps.len() && self.edit_draft(&Edit::Swap(step.min(target))) {
            let button = format!("{}-{target}", if is_up { "up" } else { "down" });
            self.preview_step(target);
            self.effects.push(Effect::Focus(button));
        }
    }

    pub(super) fn retake_step(&mut self, step: usize) {
        self.edit_draft(&Edit::Link(step, &self.link_to_view()));
    }

    pub(super) fn undo_edit(&mut self, is_back: bool) {
        self.change_draft(|draft| {
            draft.go(is_back);
            Ok(())
        });
    }

    /// Asks first if the draft cannot be backed up. Tells whether it has been replaced.
    pub(super) fn replace_draft(&mut self, source: String) -> bool {
        self.catch_up_with_tabs();
        if self.own().source == source {
            return true;
        }
        if !self.keeper.back_up(&self.library.own.lecture) {
            self.keeper.waiting = Some(source);
            self.open_dialog(Dialog::Editor);
            return false;
        }
        if !self.own().steps.is_empty() {
            self.announce(
                "This has replaced your draft. Undo, in the lecture’s editor, brings it back.",
            );
        }
        self.put_in_draft(&source)
    }

    fn put_in_draft(&mut self, source: &str) -> bool {
        self.keeper.waiting = None;
        let is_replaced = self.edit_draft(&Edit::Replace(source));
        // A draft from the shelf is still typed work, and goes back there if it is replaced.
        if is_replaced && self.keeper.shelf.iter().all(|lecture| lecture.source != source) {
            self.keeper.note_opened(&self.own().source);
        }
        is_replaced
    }

    pub(super) fn replace_without_backup(&mut self) {
        if let Some(source) = self.keeper.waiting.take() {
            self.put_in_draft(&source);
        }
    }

    pub(super) fn copy_to_draft(&mut self, lecture_id: LectureId) {
        self.replace_draft(self.library.lecture(lecture_id).source.clone());
    }

    pub(super) fn open_from_shelf(&mut self, index: usize) {
        if let Some(lecture) = self.keeper.shelf.get(index) {
            self.replace_draft(lecture.source.clone());
        }
    }

    /// Opening a lecture starts it.
    pub(super) fn open_lecture_file(&mut self, text: &str) -> Result<(), String> {
        let lecture = Lecture::read(text).map_err(|cause| format::sentence(&cause))?;
        if lecture.steps.is_empty() {
            return Err("It has no steps. Each starts with a heading such as “## Why twins?”, with a space after the ##.".into());
        }
        let source = self.with_offered_pictures(&lecture);
        self.own().pictures.check_size(&source).map_err(|cause| format::sentence(&cause))?;
        // The remark on the replaced draft belongs to the page, and not to a dialog that is closing.
        self.dialog = None;
        if !self.replace_draft(source) {
            return Ok(());
        }
        self.go_to(LecturePosition::at(LectureId::Own, 0));
        self.alert = self.report_on(&lecture);
        Ok(())
    }

    /// All that is wrong with the draft or cannot be shown, each kind once. `file` is where it came from.
    pub(super) fn report_on(&self, file: &Lecture) -> Option<String> {
        let listed = |items: Vec<String>, joint: &str| {
            let more = items.len().saturating_sub(MOST_NAMED);
            let more = if more > 0 {
                format!("{joint}{more} more, which the editor names")
            } else {
                String::new()
            };
            (!items.is_empty()).then(|| items[..items.len().min(MOST_NAMED)].join(joint) + &more)
        };
        let fault = |(index, step): (usize, &Step)| {
            let causes = self.library.faults_in_text(step);
            (!causes.is_empty()).then(|| format!("{}: {}", file.place_of(index), causes.join("; ")))
        };
        let faults = listed(file.steps.iter().enumerate().filter_map(fault).collect(), "; and in ");
        let pictures = |are_remote: bool| {
            let names = self
                .own()
                .lacking_pictures()
                .into_iter()
                .filter(|name| Pictures::is_remote(name) == are_remote);
            listed(names.map(|name| format::quoted(&Pictures::file_name(name))).collect(), ", ")
        };
        let sentences = [
            faults.map(|faults| format!("The lecture has opened, but with a fault in {faults}.")),
            pictures(false).map(|names| {
                format!("Pictures that are missing: {names}. Drop their files on the page.")
            }),
            pictures(true).map(|names| {
                format!(
                    "Pictures on the web are not fetched: {names}. Save them, and drop them here."
                )
            }),
        ];
        let omissions = file.omissions.iter().map(|omission| format::sentence(omission));
        let sentences: Vec<_> = sentences.into_iter().flatten().chain(omissions).collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    fn file_stem(&self) -> Option<String> {
        (!self.own().steps.is_empty()).then(|| exports::stem(&self.own().title, "lecture"))
    }

    pub(super) fn save_lecture(&mut self) {
        if let Some(stem) = self.file_stem() {
            self.download(stem + ".md", "text/markdown", self.library.own.file());
        }
    }

    pub(super) fn start_copy(&mut self, has_notes: bool) {
        self.copy_has_notes = has_notes;
        self.effects.push(Effect::FetchOneFileCopy);
    }

    /// `page` is the one-file copy.
    pub(super) fn save_copy(&mut self, page: Option<&str>) {
        let Some(stem) = self.file_stem() else { return };
        let parts = page.and_then(|page| page.split_once(CARRIER));
        let Some((head, tail)) =
            parts.and_then(|(head, rest)| Some((head, rest.split_once('"')?.1)))
        else {
            return self.announce(
                "The copy could not be made: twin-branching.html could not be fetched from beside this page.",
            );
        };
        let own = self.own();
        let (source, ending) = if self.copy_has_notes {
            (own.source.clone(), "-with-notes.html")
        } else {
            (own.source_without_notes(), ".html")
        };
        let carried = utf8_percent_encode(&own.pictures.file(&source), ESCAPED).to_string();
        self.download(stem + ending, "text/html", format!("{head}{CARRIER}{carried}\"{tail}"));
    }
}

fn apply(typed: &Typed, draft: &mut Draft) -> Result<(), String> {
    let field = typed.field_in(&draft.lecture).ok_or("its step has changed meanwhile")?;
    draft.edit(&field.edit(&typed.text))
}
