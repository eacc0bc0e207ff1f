//! Everything that the page knows and decides, with no DOM.
//!
//! [`Model::update`] takes a [`Message`] and returns [`Effect`]s for the browser to carry out.
//! [`Model::document`] says what the page should then hold.

mod actions;
mod address;
mod alloy;
mod document;
mod editor;
mod effect;
mod exports;
mod fields;
mod files;
mod handout;
mod keeper;
mod keys;
mod lecturing;
mod message;
mod movement;
mod opening;
mod pictures;
mod pointer;
mod preview;
mod print;
mod recording;
mod screen;
mod share;
mod spacings;
mod speaker;
mod storage;
mod typed;

pub use address::Location;
pub use document::Document;
pub use effect::Effect;
pub use fields::FieldText;
pub use files::{File, FileKind};
pub use keys::{Focus, FocusKind, KeyPress};
pub use message::{Control, Message};
pub use pictures::{PictureFile, Target};
pub use pointer::{Contact, PointerEvent};
pub use screen::{Preferences, Screen, Sizes};
pub use storage::{Scope, Storage};

use crate::{
    import::phases::Phases,
    lecture::Library,
    presenter::{Presenter, SolvedPage},
    state::{Session, Settings},
    views,
};
use std::rc::Rc;

/// After a longer gap, as in a hidden tab, playing resumes where it was.
const LONGEST_TICK_SECONDS: f64 = 0.1;

pub struct Model {
    session: Session,
    presenter: Presenter,
    movement: movement::Movement,
    library: Library,
    keeper: keeper::Keeper,
    gallery: pictures::Gallery,
    preview: preview::Preview,
    /// Whether the one-file copy that is being fetched is to carry the speaker's notes.
    copy_has_notes: bool,
    lecturing: lecturing::Lecturing,
    on_show: speaker::OnShow,
    address: address::Address,
    screen: Screen,
    fields: fields::Fields,
    pointer: pointer::Pointer,
    spacings: spacings::Spacings,
    /// The cells that the last CIF files held.
    phases: Option<Phases>,
    recording: Option<recording::Recording>,
    printing: Option<print::Printing>,
    dialog: Option<Dialog>,
    /// Stays until it is dismissed, or other settings are opened.
    alert: Option<String>,
    shows_all_readouts: bool,
    /// While something plays.
    last_frame_time: Option<f64>,
    /// Those of the update in progress.
    effects: Vec<Effect>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Share,
    Export,
    Help,
    Glossary,
    Columns,
    Cells,
    Editor,
}

impl Dialog {
    /// Of its element in index.html.
    pub fn id(self) -> &'static str {
        match self {
            Self::Share => "share",
            Self::Export => "export",
            Self::Help => "help",
            Self::Glossary => "glossary",
            Self::Columns => "columns",
            Self::Cells => "cells",
            Self::Editor => "editor",
        }
    }
}

impl Model {
    /// `carried` is the lecture that this copy of the page was saved with, or else empty.
    pub fn new(
        location: &Location,
        screen: Screen,
        storage: Rc<dyn Storage>,
        carried: String,
    ) -> Self {
        let mut library = Library::default();
        library.carries_own = !carried.is_empty();
        let mut model = Self {
            session: Session::default(),
            presenter: Presenter::default(),
            movement: movement::Movement::default(),
            spacings: spacings::Spacings::recover(storage.clone()),
            keeper: keeper::Keeper::recover(storage, carried, &mut library.own),
            gallery: pictures::Gallery::of(&library),
            library,
            preview: preview::Preview::default(),
            copy_has_notes: false,
            on_show: speaker::OnShow::default(),
            lecturing: lecturing::Lecturing::default(),
            address: address::Address::default(),
            screen,
            fields: fields::Fields::default(),
            pointer: pointer::Pointer::default(),
            phases: None,
            recording: None,
            printing: None,
            dialog: None,
            alert: None,
            shows_all_readouts: false,
            last_frame_time: None,
            effects: Vec::new(),
        };
        model.open_first_address(location);
        // A page that has just loaded keeps the scroll that the browser gave it.
        model.effects.clear();
        model.movement.wants_transition = false;
        model
    }

    pub fn update(&mut self, message: Message) -> Vec<Effect> {
        if message.is_input() {
            self.effects.push(Effect::NextFrame);
        }
        if message.ends_typing() {
            self.finish_typing();
        }
        let input = movement::Input::of(&message);
        let before = message.is_input().then(|| self.settings().clone());
        self.take(message);
        before.inspect(|before| self.follow_input(input, before));
        self.exchange_pictures();
        self.follow_step();
        if let Some(notice) = self.session.notice.take() {
            self.announce(notice);
        }
        std::mem::take(&mut self.effects)
    }

    fn take(&mut self, message: Message) {
        match message {
            Message::Frame { time, out_of_time } => self.frame(time, out_of_time),
            Message::CatchUp => _ = self.presenter.catch_up(self.session.settings()),
            Message::Measured(sizes) => self.screen.sizes = sizes,
            Message::Woken => self.wake(),

            Message::Act(action) => self.act(action),
            Message::FollowLink(fragment) => self.follow_link(&fragment),
            Message::OpenView(key) => self.open_view(&|_| format!("view={key}")),
            Message::Choose { key, value } => self.choose(&key, value.as_deref()),
            Message::GoToStep(step) => self.go_to_step(step),
            Message::Slide { is_by_script: false, .. } if self.pointer.is_scrolling => {}
            Message::Slide { param, position, .. } => self.slide(param, position),
            Message::ReleaseSlider => self.session.end_gesture(),
            Message::TypeInField(id) => self.fields.typing = Some(id),
            Message::EnterField(field) => self.enter(&field),
            Message::LeaveField => self.fields.typing = None,
            Message::TypeInEditor(field, text) => self.type_in_editor(field, text),
            Message::LeaveEditorField => {}
            Message::EnterStep(step) => self.preview_step(step),
            Message::TypeTable(text) => self.spacings.set_typed(text),
            Message::Answer { menu, choice } if self.dialog == Some(Dialog::Cells) => {
                self.choose_cell(&menu, choice)
            }
            Message::Answer { menu, choice } => self.answer(&menu, choice),
            Message::Paste { text, is_in_box } => self.paste(&text, is_in_box),
            Message::Files { kind, files } => self.open_files(kind, &files),
            Message::Pictures { pictures, files, target } => {
                self.take_pictures(pictures, &files, target)
            }
            Message::Key(press) => _ = self.key(&press),
            Message::Pointer(event) => _ = self.point(event),

            Message::Navigated(location) => self.open_address(&location),
            Message::Preferences(preferences) => self.screen.preferences = preferences,
            Message::LeftFullscreen => {
                self.session.edit(None, |settings| settings.options.display.projector = false)
            }
            Message::DialogClosed => self.dialog = None,
            Message::StorageChanged => self.follow_storage(),
            Message::Leaving => self.warn_of_leaving(),
            Message::BeforePrint => self.prepare_print(),
            Message::AfterPrint => self.printing = None,
            Message::Rasterised(pixels) => self.add_to_recording(pixels),
            Message::StoredPicture { name, address } => self.take_stored_picture(&name, &address),
            Message::PictureUnsaved(name) => self.note_unsaved_picture(name),
            Message::OneFileCopy(page) => self.save_copy(page.as_deref()),
        }
    }

    fn frame(&mut self, time: f64, out_of_time: &dyn Fn() -> bool) {
        self.fields.entered = None;
        let seconds = self.last_frame_time.map_or(0.0, |last| (time - last) / 1e3);
        let motion = views::spec(self.settings().options.view).motion;
        self.session.tick(motion, seconds.clamp(0.0, LONGEST_TICK_SECONDS));
        self.last_frame_time = self.session.is_playing().then_some(time);

        let is_settled = self.advance_panels(time, out_of_time);
        let has_job = self.continue_recording(out_of_time)
            | self.continue_handout(out_of_time)
            | self.continue_preview(out_of_time);
        self.update_address();
        if !is_settled || has_job || self.session.is_playing() {
            self.effects.push(Effect::NextFrame);
        }
    }

    pub fn settings(&self) -> &Settings {
        self.session.settings()
    }

    /// The last page that was solved, which may lag behind the settings.
    pub fn shown(&self) -> Option<&Rc<SolvedPage>> {
        self.presenter.shown.as_ref()
    }

    pub fn dialog(&self) -> Option<Dialog> {
        self.dialog
    }

    pub fn is_playing(&self) -> bool {
        self.session.is_playing()
    }

    /// Whether the page stands in someone else's slides or course page.
    fn is_guest(&self) -> bool {
        self.settings().options.display.embed || self.screen.is_framed
    }

    fn announce(&mut self, text: impl Into<String>) {
        self.effects.push(Effect::Announce(text.into()));
    }

    fn open_dialog(&mut self, dialog: Dialog) {
        self.session.set_playing(false);
        self.dialog = Some(dialog);
    }
}

#[cfg(test)]
mod tests;
