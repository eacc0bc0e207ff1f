//! Keeps the lecturer's draft in the browser's storage, which other tabs share.
//! docs/lectures.md lists the keys.

use super::{Scope, Storage, typed::Typed};
use crate::lecture::{Draft, Edit, Lecture};
use std::rc::Rc;

const DRAFT: &str = "";
const REFUSED: &str = "-refused";
/// The draft that was last replaced, which undo returns to even after a reload.
const REPLACED: &str = "-replaced";
/// The checksum of the draft as it came from its file, which tells whether it has been edited.
const OPENED: &str = "-opened";
/// In the tab's own storage, beside a draft that the shared one would not take.
const SEEN: &str = "-seen";

pub struct Keeper {
    storage: Rc<dyn Storage>,
    /// Starts every key.
    stem: String,
    /// The source of the lecture that this copy of the page was saved with, or else empty.
    pub carried: String,
    /// The checksum of the shared draft, as this tab last read or wrote it.
    seen: u32,
    /// Whether this tab has work that the shared storage lacks.
    pub is_unsaved: bool,
    pub typed: Vec<Typed>,
    /// Edited drafts that other lectures have replaced, the oldest first.
    pub shelf: Vec<Lecture>,
    /// A lecture that has not replaced the draft, since there was no room for a backup.
    pub waiting: Option<String>,
}

fn checksum(text: &str) -> u32 {
    text.bytes().fold(0, |sum: u32, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

/// A stored draft in the present version of the format, unless it cannot be read.
fn migrated(source: String) -> String {
    Lecture::recover(&source).map_or(source, |lecture| lecture.source)
}

fn shelf_key(index: usize) -> String {
    format!("-shelf-{index}")
}

impl Keeper {
    pub fn recover(storage: Rc<dyn Storage>, carried: String, draft: &mut Draft) -> Self {
        let own = Lecture::read(&carried).unwrap_or_default();
        let mut keeper = Self {
            storage,
            // Copies that carry different lectures may share a storage, and must not share a draft.
            stem: format!("twin-branching-lecture-{}", checksum(&carried)),
            carried: own.source,
            seen: 0,
            is_unsaved: false,
            typed: Vec::new(),
            shelf: Vec::new(),
            waiting: None,
        };
        let unsaved = keeper.read(Scope::Tab, SEEN).and_then(|seen| seen.parse().ok());
        keeper.is_unsaved = unsaved.is_some();
        keeper.seen = unsaved.unwrap_or_else(|| keeper.shared_checksum());
        let source = keeper.load(if keeper.is_unsaved { Scope::Tab } else { Scope::Shared });
        *draft = Draft::of(Lecture::recover(&source).unwrap_or_default())
            .following(keeper.read(Scope::Shared, REPLACED).map(migrated));
        own.pictures.all().iter().for_each(|picture| draft.add_picture(picture.clone()));
        keeper.read_shelf();
        keeper
    }

    fn read(&self, scope: Scope, key: &str) -> Option<String> {
        self.storage.read(scope, &format!("{}{key}", self.stem))
    }

    fn write(&self, scope: Scope, key: &str, text: Option<&str>) -> bool {
        self.storage.write(scope, &format!("{}{key}", self.stem), text)
    }

    /// Takes up the refused texts, and gives the draft's source.
    fn load(&mut self, scope: Scope) -> String {
        self.typed = Typed::read_all(&self.read(scope, REFUSED).unwrap_or_default());
        self.read(scope, DRAFT).unwrap_or_else(|| self.carried.clone())
    }

    fn shared_checksum(&self) -> u32 {
        checksum(
            &[DRAFT, REFUSED].map(|key| self.read(Scope::Shared, key).unwrap_or_default()).concat(),
        )
    }

    /// Whether another tab has written since. A tab with unsaved work goes its own way.
    pub fn is_behind(&self) -> bool {
        !self.is_unsaved && self.shared_checksum() != self.seen
    }

    /// Takes up what another tab has written, as a step that can be undone.
    pub fn follow(&mut self, draft: &mut Draft) {
        self.seen = self.shared_checksum();
        let source = migrated(self.load(Scope::Shared));
        if draft.edit(&Edit::Replace(&source)).is_err() {
            // A later release has written it, and this one must not write over that.
            (self.is_unsaved, self.seen) = (true, !self.seen);
        }
    }

    /// Stores `source` with the refused texts, and tells whether other tabs will find it.
    pub fn keep(&mut self, source: &str) -> bool {
        let refused = Typed::write_all(&self.typed);
        let put = |scope| {
            self.write(scope, DRAFT, Some(source))
                && self.write(scope, REFUSED, Some(&*refused).filter(|text| !text.is_empty()))
        };
        let is_own_turn = self.shared_checksum() == self.seen;
        let is_saved = is_own_turn && put(Scope::Shared);
        let seen = if is_own_turn { self.shared_checksum() } else { self.seen };
        if is_saved {
            for key in [SEEN, DRAFT, REFUSED] {
                self.write(Scope::Tab, key, None);
            }
        } else if put(Scope::Tab) {
            self.write(Scope::Tab, SEEN, Some(&seen.to_string()));
        }
        (self.seen, self.is_unsaved) = (seen, !is_saved);
        is_saved
    }

    /// Before `lecture` is replaced. Tells whether it is safe.
    pub fn back_up(&mut self, lecture: &Lecture) -> bool {
        let source = &lecture.source;
        if lecture.steps.is_empty() || *source == self.carried {
            return true;
        }
        self.read_shelf();
        let is_edited = self.read(Scope::Shared, OPENED) != Some(checksum(source).to_string());
        if is_edited && self.shelf.iter().all(|earlier| earlier.source != *source) {
            if !self.write(Scope::Shared, &shelf_key(self.shelf.len()), Some(source)) {
                return false;
            }
            self.shelf.push(lecture.clone());
        }
        self.write(Scope::Shared, REPLACED, Some(source)) || is_edited
    }

    pub fn note_opened(&self, source: &str) {
        self.write(Scope::Shared, OPENED, Some(&checksum(source).to_string()));
    }

    pub fn read_shelf(&mut self) {
        let sources = (0..).map_while(|index| self.read(Scope::Shared, &shelf_key(index)));
        self.shelf = sources.map(|source| Lecture::recover(&source).unwrap_or_default()).collect();
    }

    /// The last takes its place, which needs no more room than is freed.
    pub fn delete_from_shelf(&mut self, index: usize) {
        let Some(doomed) = self.shelf.get(index).map(|lecture| lecture.source.clone()) else {
            return;
        };
        self.read_shelf();
        let Some(index) = self.shelf.iter().position(|lecture| lecture.source == doomed) else {
            return;
        };
        let last = shelf_key(self.shelf.len() - 1);
        let moved = self.read(Scope::Shared, &last).filter(|_| index + 1 < self.shelf.len());
        self.write(Scope::Shared, &last, None);
        self.write(Scope::Shared, &shelf_key(index), moved.as_deref());
        self.read_shelf();
    }
}
