//! Takes in the user's files. They are read here, and sent nowhere.

use super::{App, dom, with_app};
use crate::{format::quoted, import, lecture};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, Element, File, FileList, HtmlInputElement, TextDecoder};

#[wasm_bindgen]
extern "C" {
    /// In web/boot.js.
    #[wasm_bindgen(js_namespace = twinBranchingBoot, js_name = oneFileCopy)]
    fn one_file_copy() -> Promise;
}

/// What a file is taken for.
#[derive(Clone, Copy)]
enum Kind {
    Lecture,
}

impl Kind {
    fn of_input(_key: &str) -> Self {
        Self::Lecture
    }

    fn of_name(_name: &str) -> Self {
        Self::Lecture
    }

    fn most_bytes(self) -> usize {
        // UTF-16 takes twice the room.
        2 * lecture::MOST_BYTES
    }

    fn limit(self) -> String {
        format!("{} kB", lecture::MOST_BYTES / 1000)
    }
}

/// Calls `act` with what the promise gives, or with nothing if it fails.
fn when_settled(promise: &Promise, act: impl FnOnce(Option<JsValue>) + 'static) {
    let settle = Closure::once_into_js(move |outcome: JsValue| {
        act(Some(outcome).filter(|value| !value.is_instance_of::<js_sys::Error>()))
    });
    if let Ok(then) = dom::get(promise, "then").dyn_into::<js_sys::Function>() {
        then.call2(promise, &settle, &settle).ok();
    }
}

pub fn with_one_file_copy(act: impl FnOnce(Option<String>) + 'static) {
    when_settled(&one_file_copy(), |page| act(page.and_then(|page| page.as_string())));
}

fn decoded(bytes: &[u8]) -> Result<String, String> {
    let encoding = import::encoding_of(bytes)?;
    let text = TextDecoder::new_with_label(encoding)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map_err(|_| format!("this browser cannot decode {encoding}"))
}

impl App {
    pub(super) fn take_chosen_files(&mut self, input: &Element, key: &str) -> Option<()> {
        let input: &HtmlInputElement = input.dyn_ref()?;
        self.take_files(&input.files()?, Some(Kind::of_input(key)));
        // Or choosing the same file again, once it is mended, would fire no event.
        input.set_value("");
        Some(())
    }

    /// The browser would otherwise leave the page for the file.
    pub(super) fn take_drop(&mut self, event: &DragEvent) -> Option<()> {
        let transfer = event
            .data_transfer()
            .filter(|transfer| transfer.types().includes(&"Files".into(), 0))?;
        event.prevent_default();
        (event.type_() == "drop")
            .then(|| transfer.files().map(|files| self.take_files(&files, None)))?
    }

    fn take_files(&mut self, files: &FileList, kind: Option<Kind>) {
        const MOST_FILES: u32 = 2;
        self.alert = None;
        if files.length() > MOST_FILES {
            return self
                .refuse("These files", &format!("the page takes at most {MOST_FILES} at once"));
        }
        for file in (0..files.length()).filter_map(|index| files.get(index)) {
            self.take_file(&file, kind.unwrap_or_else(|| Kind::of_name(&file.name())));
        }
    }

    fn take_file(&mut self, file: &File, kind: Kind) {
        let name = quoted(&file.name());
        if file.size() > kind.most_bytes() as f64 {
            return self.refuse(
                &name,
                &format!("it has {:.1} MB, and the limit is {}", file.size() / 1e6, kind.limit()),
            );
        }
        when_settled(&file.array_buffer(), move |buffer| {
            let text = buffer
                .ok_or_else(|| "the browser could not read it".to_owned())
                .and_then(|buffer| decoded(&Uint8Array::new(&buffer).to_vec()));
            with_app(|app| {
                if let Err(cause) = text.and_then(|text| app.take_text(kind, &text)) {
                    app.refuse(&name, &cause);
                }
                app.request_frame();
            });
        });
    }

    fn take_text(&mut self, kind: Kind, text: &str) -> Result<(), String> {
        match kind {
            Kind::Lecture => self.open_lecture_file(text),
        }
    }

    fn refuse(&mut self, what: &str, cause: &str) {
        super::actions::close_dialog();
        self.alert = Some(format!(
            "{what} could not be opened: {}. Nothing has changed.",
            cause.trim_end_matches('.')
        ));
    }
}
