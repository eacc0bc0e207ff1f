//! What the model asks of the browser, beyond showing its document.

use crate::{draw::Scene, lecture::Picture};

pub enum Effect {
    NextFrame,
    /// In milliseconds. It is answered by `Message::Woken`.
    WakeAfter(f64),
    /// A passing remark.
    Announce(String),
    /// Gives the focus to the element with this id, and selects its text if it has any.
    Focus(String),
    ScrollToTop,
    Fullscreen(bool),
    /// `state` comes back in the `Location` of this entry of the history.
    WriteAddress {
        url: String,
        state: String,
        is_new_entry: bool,
    },
    /// Copies the text of the field with this id.
    Copy(&'static str),
    Download {
        name: String,
        media_type: &'static str,
        bytes: Vec<u8>,
    },
    DownloadPng {
        name: String,
        scene: Scene,
    },
    Rasterise(Scene),
    FetchOneFileCopy,
    Print,
    /// For the page's images to show. If storing it fails, `Message::PictureUnsaved` answers.
    KeepPicture {
        picture: Picture,
        should_store: bool,
    },
    /// Each name that is in the store is answered by `Message::StoredPicture`.
    FetchPictures(Vec<String>),
    /// Moves a step's words by most of their box.
    ScrollWords {
        is_forward: bool,
    },
    OpenSpeakersWindow,
    /// The markup of the speaker's window.
    ShowNotes(String),
    /// Gives the keys back to the page around this one.
    FocusHost,
    /// The same for a deck of slides, which is told to move forwards or else back.
    MoveDeck {
        is_forward: bool,
    },

    /// The browser is not to do what it usually does on the event in hand.
    PreventDefault,
    /// The event's target gives up the focus.
    Blur,
    /// The event's target keeps hearing of this pointer wherever it goes.
    CapturePointer(i32),
}
