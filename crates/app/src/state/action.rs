//! Everything that a button or a key can do, each declared once with its keys and its help.

pub struct Spec {
    /// In `data-action`.
    pub name: &'static str,
    /// As `KeyboardEvent.key` has them, with letters in upper case.
    pub keys: &'static [&'static str],
    pub help: &'static str,
}

macro_rules! index_type {
    ($index:ident) => {
        usize
    };
}

macro_rules! actions {
    ($($action:ident $(($index:ident))?: $name:literal, $keys:expr, $help:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Action { $($action $((index_type!($index)))?),* }

        impl Action {
            /// One of each kind, with this index where it has one.
            pub fn all(index: usize) -> Vec<Self> {
                vec![$(Self::$action $(({ let $index = index; $index }))?),*]
            }

            pub fn spec(self) -> &'static Spec {
                match self {
                    $(Self::$action { .. } => &Spec { name: $name, keys: &$keys, help: $help }),*
                }
            }

            pub fn index(self) -> usize {
                match self {
                    $(Self::$action $(($index))? => [$($index,)? 0][0]),*
                }
            }
        }
    };
}

actions! {
    Play: "play", [" ", "K"], "Play or pause";
    Step: "step", ["S"], "One step round the cycle";
    Shrink: "shrink", ["ArrowLeft"], "Shrink by a step";
    Grow: "grow", ["ArrowRight"], "Grow by a step";
    Reset: "reset", ["R"], "Clear the history of L";
    Preset(cycle): "preset", ["1", "2", "3", "4", "5", "6"], "The paper’s cycles";
    ZoomIn: "zoom-in", ["+", "="], "Zoom in on the interface";
    ZoomOut: "zoom-out", ["-"], "Zoom out";
    EnlargeNext: "enlarge-next", ["E"], "Enlarge each panel in turn";
    Ghost: "ghost", ["G"], "Keep these curves, to compare with the next";
    Units: "units", ["U"], "Physical or dimensionless units";
    Projector: "projector", ["P"], "Full screen with large type";
    Theme: "theme", ["T"], "Light or dark theme";
    Lecture: "lecture", ["L"], "Start or end the lecture";
    Next: "next", ["PageDown"], "The lecture’s next step; in it, also → and ↓";
    Previous: "previous", ["PageUp"], "The step before; in the lecture, also ← and ↑";
    FullPage: "full-page", ["F"], "Leave the slide for the full page, or go back to it";
    Notes: "notes", ["N"], "A second window with your notes, what comes next and a clock";
    AddStep: "add-step", ["A"], "Add this view to your own lecture";
    Share: "share", ["Q"], "A link, a QR code and code for slides";
    Undo: "undo", ["Ctrl+Z"], "Undo";
    Redo: "redo", ["Ctrl+Y"], "Redo";
    Help: "help", ["?"], "Keys";
    Escape: "escape", ["Escape"], "Close what is open";

    Figure(figure): "figure", [], "";
    Enlarge(panel): "enlarge", [], "";
    MoreReadouts: "more-readouts", [], "Show or hide the other numbers";
    Dismiss: "dismiss", [], "";
    Close: "close", [], "";
    Glossary: "glossary", [], "";
    CopyLink: "copy-link", [], "";
    CopyEmbed: "copy-embed", [], "";
    Export: "export", [], "Save figures and data";
    SavePng(panel): "save-png", [], "";
    SaveSvg(panel): "save-svg", [], "";
    SaveCsv(panel): "save-csv", [], "";
    SaveGif: "save-gif", [], "";
    SaveHistory: "save-history", [], "";
    SaveTable: "save-table", [], "";
    LoadAlloy(alloy): "load-alloy", [], "";
    UseInterface(row): "use-interface", [], "";

    Columns: "columns", [], "Say again which column and unit is which";
    ReadTyped: "read-typed", [], "";
    UseColumns: "use-columns", [], "";
    UseCells: "use-cells", [], "";

    EndLecture: "end-lecture", [], "Your own settings return";
    StartBuiltIn: "start-built-in", [], "";
    StartDerivation: "start-derivation", [], "";
    StartOwn(step): "start-own", [], "";
    EditLecture: "edit-lecture", [], "";
    CopyBuiltIn: "copy-built-in", [], "";
    CopyDerivation: "copy-derivation", [], "";
    AddSlide: "add-slide", [], "For a title, a derivation or a picture";
    OpenCarried: "open-carried", [], "The lecture that this file was saved with";
    OpenShelved(draft): "open-shelved", [], "";
    DeleteShelved(draft): "delete-shelved", [], "";
    ReplaceAnyway: "replace-anyway", [], "";
    KeepDraft: "keep-draft", [], "";
    DiscardTyped(text): "discard-typed", [], "";
    MoveUp(step): "move-up", [], "Move this step up";
    MoveDown(step): "move-down", [], "Move this step down";
    Retake(step): "retake", [], "Give this step the view that is on the page now";
    DeleteStep(step): "delete-step", [], "Delete this step";
    UndoEdit: "undo-edit", [], "Undo";
    RedoEdit: "redo-edit", [], "Redo";
    SaveLecture: "save-lecture", [], "A Markdown file, which any editor opens";
    SaveCopy: "save-copy", [], "The whole page in one file, which opens with this lecture but lacks its notes";
    SaveCopyWithNotes: "save-copy-with-notes", [], "To present from, and not for the class to have";
    Handout: "handout", [], "Each step with its figure and link";
    HandoutWithNotes: "handout-with-notes", [], "For you, and not for the class";
    OwnHandout: "own-handout", [], "Each step with its figure and link";
}

impl Action {
    pub fn named(name: &str, index: usize) -> Option<Self> {
        Self::all(index).into_iter().find(|action| action.spec().name == name)
    }

    /// A key's place among an action's keys is its index.
    pub fn of_key(key: &str) -> Option<Self> {
        let with_key = |action: Self| {
            let index = action.spec().keys.iter().position(|known| *known == key)?;
            Self::named(action.spec().name, index)
        };
        Self::all(0).into_iter().find_map(with_key)
    }

    /// Whether holding its key down repeats it.
    pub fn repeats(self) -> bool {
        use Action::*;
        matches!(self, Grow | Shrink | Step | ZoomIn | ZoomOut | Undo | Redo)
    }
}

/// The key that a press stands for. A layout without Latin letters has them at the same places.
pub fn key_meant(key: &str, code: &str) -> String {
    let place = code.strip_prefix("Key").filter(|_| !key.is_ascii());
    // The digits of a French keyboard need Shift.
    let digit = code.strip_prefix("Digit").filter(|_| !key.is_ascii() || "&\"'(".contains(key));
    match place.or(digit).unwrap_or(key) {
        "MediaTrackNext" => "PageDown".into(),
        "MediaTrackPrevious" => "PageUp".into(),
        letter if letter.len() == 1 => letter.to_ascii_uppercase(),
        name => name.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_and_keys_each_mean_one_action() {
        for action in Action::all(0) {
            assert_eq!(Action::named(action.spec().name, 0), Some(action));
            for key in action.spec().keys {
                assert_eq!(Action::of_key(key).unwrap().spec().name, action.spec().name);
            }
        }
        assert_eq!(Action::of_key("3"), Some(Action::Preset(2)));
    }

    #[test]
    fn every_layout_reaches_the_letters() {
        // Russian, Greek, Hebrew, French twice, and Dvorak.
        let presses = [
            ("ы", "KeyS"),
            ("λ", "KeyL"),
            ("פ", "KeyP"),
            ("é", "Digit2"),
            ("-", "Digit6"),
            ("s", "Semicolon"),
        ];
        assert_eq!(presses.map(|(key, code)| key_meant(key, code)), ["S", "L", "P", "2", "-", "S"]);
    }
}
