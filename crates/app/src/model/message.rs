//! What can happen to the page, and which of it a control's attributes stand for.

use super::{
    File, FileKind, KeyPress, Location, PictureFile, PointerEvent, Preferences, Sizes, Target,
    fields::FieldText,
};
use crate::{
    html::editor::EditorField,
    state::{Action, Param},
};

pub enum Message<'a> {
    /// `time` is in milliseconds. Solving stops at `out_of_time`, and goes on in the next frame.
    Frame {
        time: f64,
        out_of_time: &'a dyn Fn() -> bool,
    },
    /// Solves now what the next frames would, for the API's `state()`.
    CatchUp,
    Measured(Sizes),
    /// Answers `Effect::WakeAfter`.
    Woken,

    Act(Action),
    /// A fragment, to apply on top of the settings.
    FollowLink(String),
    OpenView(String),
    /// Without a value, the next option.
    Choose {
        key: String,
        value: Option<String>,
    },
    GoToStep(usize),
    Slide {
        param: Param,
        position: f64,
        is_by_script: bool,
    },
    ReleaseSlider,
    /// The field's id.
    TypeInField(String),
    EnterField(FieldText),
    LeaveField,
    TypeInEditor(EditorField, String),
    LeaveEditorField,
    /// The focus has come to this step of the editor.
    EnterStep(usize),
    /// All the text of the Fit view's box.
    TypeTable(String),
    Answer {
        menu: String,
        choice: Option<usize>,
    },
    Paste {
        text: String,
        is_in_box: bool,
    },
    /// Dropped files come without a kind.
    Files {
        kind: Option<FileKind>,
        files: Vec<File>,
    },
    /// The same, where some of the files are pictures.
    Pictures {
        pictures: Vec<PictureFile>,
        files: Vec<File>,
        target: Option<Target>,
    },
    Key(KeyPress),
    Pointer(PointerEvent),

    /// After Back, Forward, or a new fragment typed into the address bar.
    Navigated(Location),
    Preferences(Preferences),
    LeftFullscreen,
    DialogClosed,
    /// Another tab may have written to the storage.
    StorageChanged,
    /// The tab is about to close or reload.
    Leaving,
    BeforePrint,
    AfterPrint,
    /// Answers `Effect::Rasterise` with RGBA bytes, if the browser would give them.
    Rasterised(Option<Vec<u8>>),
    /// Answers `Effect::FetchOneFileCopy`.
    OneFileCopy(Option<String>),
    StoredPicture {
        name: String,
        address: String,
    },
    PictureUnsaved(String),
}

/// An element of the markup in `html`.
pub trait Control {
    fn attribute(&self, name: &str) -> Option<String>;
    fn value(&self) -> String;

    fn id(&self) -> String {
        self.attribute("id").unwrap_or_default()
    }

    fn index(&self) -> usize {
        self.attribute("data-index").and_then(|index| index.parse().ok()).unwrap_or(0)
    }
}

impl Message<'_> {
    pub fn of_click(control: &dyn Control) -> Option<Self> {
        if let Some(fragment) = control.attribute("data-link") {
            return Some(Self::FollowLink(fragment));
        }
        if let Some(view) = control.attribute("data-value") {
            return Some(Self::OpenView(view));
        }
        Action::named(&control.attribute("data-action")?, control.index()).map(Self::Act)
    }

    /// For each keystroke, and each move of a slider.
    pub fn of_input(control: &dyn Control, is_by_script: bool) -> Option<Self> {
        if let Some(key) = control.attribute("data-param") {
            let (param, position) = (Param::named(&key)?, control.value().parse().ok()?);
            return Some(Self::Slide { param, position, is_by_script });
        }
        if let Some(kind) = control.attribute("data-edit") {
            let field = EditorField::named(&kind, control.index())?;
            return Some(Self::TypeInEditor(field, control.value()));
        }
        if control.id() == super::spacings::BOX {
            return Some(Self::TypeTable(control.value()));
        }
        control.attribute("data-field").map(|_| Self::TypeInField(control.id()))
    }

    /// For a value that the user has settled on.
    pub fn of_change(control: &dyn Control) -> Option<Self> {
        let has = |name| control.attribute(name).is_some();
        if let Some(key) = control.attribute("data-choice") {
            let is_checkbox = control.attribute("type").as_deref() == Some("checkbox");
            return Some(Self::Choose { key, value: (!is_checkbox).then(|| control.value()) });
        }
        match &*control.id() {
            "steps" => control.value().parse().ok().map(Self::GoToStep),
            super::spacings::BOX => Some(Self::Act(Action::ReadTyped)),
            menu if has("data-answer") => {
                Some(Self::Answer { menu: menu.into(), choice: control.value().parse().ok() })
            }
            _ if has("data-param") => Some(Self::ReleaseSlider),
            _ if has("data-edit") => Some(Self::LeaveEditorField),
            _ => FieldText::of(control).map(Self::EnterField),
        }
    }

    /// Every input is followed by a frame, so none can leave the page out of date.
    pub(super) fn is_input(&self) -> bool {
        !matches!(self, Self::Frame { .. } | Self::CatchUp | Self::Measured(_) | Self::Woken)
    }

    /// Whether the lecture must first take in what is being typed in its editor.
    pub(super) fn ends_typing(&self) -> bool {
        matches!(
            self,
            Self::Act(_)
                | Self::LeaveEditorField
                | Self::Files { .. }
                | Self::Navigated(_)
                | Self::DialogClosed
        )
    }
}
