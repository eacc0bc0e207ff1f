//! Pictures that are dropped or pasted, and their keeping. They outgrow the storage of the text.

use super::{Dialog, Effect, File, Model};
use crate::{
    format::quoted,
    html::editor::{EditorField, UNSAVED},
    lecture::{Edit, Lecture, Library, Picture},
    state::LectureId,
};

/// With the name of the file that it came in.
pub type PictureFile = (String, Picture);

/// The step of the editor that something was dropped on or pasted into.
#[derive(Clone, Copy)]
pub struct Target {
    pub step: usize,
    /// In UTF-16 units, if its box has the focus.
    pub caret: Option<usize>,
}

#[derive(Default)]
pub struct Gallery {
    /// The draft's, when its pictures were last compared with the browser's.
    revision: Option<usize>,
    /// The names of those in the draft that the browser has been given.
    given: Vec<String>,
    /// Those that need no storing, since this copy of the page or the store itself has them.
    safe: Vec<String>,
    /// Those that the store has refused.
    unsaved: Vec<String>,
    /// Those that have come with a lecture's file, and that it has not asked for yet.
    offered: Vec<PictureFile>,
}

impl Gallery {
    /// At the start, the draft has only the pictures that this copy of the page carries.
    pub fn of(library: &Library) -> Self {
        let carried = library.own.lecture.pictures.all().iter();
        Self { safe: carried.map(|picture| picture.name.clone()).collect(), ..Self::default() }
    }
}

impl Model {
    /// Hands the draft's new pictures to the browser, and asks it for those that the draft lacks.
    pub(super) fn exchange_pictures(&mut self) {
        let (draft, gallery) = (&self.library.own, &mut self.gallery);
        if gallery.revision.replace(draft.revision()) == Some(draft.revision()) {
            return;
        }
        let Lecture { source, pictures, .. } = &draft.lecture;
        let texts = self.keeper.typed.iter().fold(source.clone(), |all, typed| all + &typed.text);
        let used: Vec<_> = pictures.named_in(&texts).collect();
        for picture in used.iter().filter(|picture| !gallery.given.contains(&picture.name)) {
            let should_store = !gallery.safe.contains(&picture.name);
            self.effects.push(Effect::KeepPicture { picture: (*picture).clone(), should_store });
        }
        gallery.given = used.iter().map(|picture| picture.name.clone()).collect();
        let lacking: Vec<_> =
            draft.lecture.lacking_pictures().into_iter().map(String::from).collect();
        if !lacking.is_empty() {
            self.effects.push(Effect::FetchPictures(lacking));
        }
    }

    pub(super) fn take_stored_picture(&mut self, name: &str, address: &str) {
        if let Some(picture) = Picture::of_address(name, address) {
            self.gallery.safe.push(picture.name.clone());
            self.library.own.add_picture(picture);
        }
    }

    pub(super) fn note_unsaved_picture(&mut self, name: String) {
        self.gallery.unsaved.push(name);
        self.announce(UNSAVED);
    }

    pub(super) fn has_unsaved_work(&self) -> bool {
        let is_used = |name: &String| self.gallery.given.contains(name);
        self.keeper.is_unsaved || self.gallery.unsaved.iter().any(is_used)
    }

    /// `files` are the others that came with them, such as the lecture that shows them.
    pub(super) fn take_pictures(
        &mut self,
        pictures: Vec<PictureFile>,
        files: &[File],
        target: Option<Target>,
    ) {
        self.gallery.offered = pictures;
        if !files.is_empty() {
            self.finish_typing();
            self.open_files(None, files);
        } else if target.is_none_or(|target| target.caret.is_none()) {
            self.finish_typing();
            self.supply_missing_pictures();
        }
        let mut refusals = Vec::new();
        let mut pictures = std::mem::take(&mut self.gallery.offered);
        if target.is_some_and(|target| target.caret.is_some()) {
            // Each goes in at the caret, and so before the last.
            pictures.reverse();
        }
        for (file_name, picture) in pictures {
            let outcome = match target.or(self.default_target()) {
                _ if !files.is_empty() => Err("No step that was opened with it shows it.".into()),
                Some(target) => self.insert_picture(&file_name, picture, target),
                None => {
                    Err("It is a picture, so drop it on a step in the editor of your lecture."
                        .into())
                }
            };
            refusals.extend(
                outcome.err().map(|cause| format!("{} was not used. {cause}", quoted(&file_name))),
            );
        }
        if !refusals.is_empty() {
            refusals.truncate(5);
            self.refuse(&refusals, false);
        }
    }

    /// The step that is being edited, or else the lecturer's own that is on the screen.
    fn default_target(&self) -> Option<Target> {
        let shown =
            self.settings().lecture.filter(|position| position.lecture_id == LectureId::Own);
        let step = if self.dialog == Some(Dialog::Editor) {
            self.previewed_index()
        } else {
            shown.map(|position| position.step)
        };
        step.map(|step| Target { step, caret: None })
    }

    /// The lecture's source, with the offered pictures in place of the files that it names.
    pub(super) fn with_offered_pictures(&mut self, lecture: &Lecture) -> String {
        let (source, used) = lecture.with_files(&self.gallery.offered);
        self.gallery.offered.retain(|(_, picture)| !used.contains(picture));
        for picture in lecture.pictures.all().iter().cloned().chain(used) {
            self.library.own.add_picture(picture);
        }
        source
    }

    fn supply_missing_pictures(&mut self) {
        let (lecture, offered) = (self.library.own.lecture.clone(), self.gallery.offered.len());
        let source = self.with_offered_pictures(&lecture);
        if self.gallery.offered.len() < offered && self.edit_draft(&Edit::Replace(&source)) {
            self.alert = self.report_on(&self.library.own.lecture);
        }
    }

    /// An error is a sentence.
    fn insert_picture(
        &mut self,
        file_name: &str,
        picture: Picture,
        target: Target,
    ) -> Result<(), String> {
        let (field, lecture) = (EditorField::Body(target.step), &self.library.own.lecture);
        let step = lecture.steps.get(target.step).ok_or("Its step is gone.")?;
        lecture.check_room_for(&picture).map_err(|cause| crate::format::sentence(&cause))?;
        let typed = self.keeper.typed.iter().find(|typed| typed.field_in(lecture) == Some(field));
        let text = typed.map_or(lecture.body(step), |typed| &typed.text);
        let at = match target.caret {
            Some(caret) => byte_offset(text, caret),
            None if typed.is_some() => text.len(),
            None => lecture.end_of_shown(step),
        };
        let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
        let description = stem.replace(|c: char| !c.is_alphanumeric(), " ");
        let line = format!("![{}]({})", description.trim(), picture.name);
        let parts = [text[..at].trim_end(), &line, text[at..].trim_start_matches('\n')];
        let text =
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n");
        self.library.own.add_picture(picture);
        self.type_in_editor(field, text);
        self.finish_typing();
        Ok(())
    }
}

fn byte_offset(text: &str, units: usize) -> usize {
    let mut passed = 0;
    let is_beyond = |c: char| {
        passed += c.len_utf16();
        passed > units
    };
    text.find(is_beyond).unwrap_or(text.len())
}
