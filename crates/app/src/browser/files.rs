//! Takes in the user's files. They are read here, and sent nowhere.

use super::{App, dom, with_app};
use crate::{format::quoted, import};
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
    Cell,
    Spacings,
}

impl Kind {
    fn of_input(key: &str) -> Self {
        match key {
            "lecture" => Self::Lecture,
            "cell" => Self::Cell,
            _ => Self::Spacings,
        }
    }

    /// For a file that was dropped.
    fn of_file(name: &str, text: &str) -> Self {
        match name.rsplit('.').next().unwrap_or("").to_ascii_lowercase().as_str() {
            "md" | "markdown" => Self::Lecture,
            "cif" => Self::Cell,
            "txt" if text.contains("](#") => Self::Lecture,
            _ if text.contains("_cell_length_a") => Self::Cell,
            _ => Self::Spacings,
        }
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
            self.take_file(&file, kind);
        }
    }

    fn take_file(&mut self, file: &File, kind: Option<Kind>) {
        let name = file.name();
        if let Err(cause) = import::check_size(file.size() as usize) {
            return self.refuse(&quoted(&name), &cause);
        }
        when_settled(&file.array_buffer(), move |buffer| {
            let bytes = buffer
                .map(|buffer| Uint8Array::new(&buffer).to_vec())
                .ok_or_else(|| "the browser could not read it".to_owned());
            with_app(|app| {
                let outcome = bytes.and_then(|bytes| decoded(&bytes)).and_then(|text| {
                    match kind.unwrap_or_else(|| Kind::of_file(&name, &text)) {
                        Kind::Lecture => app.open_lecture_file(&text),
                        Kind::Cell => app.open_cif(&text),
                        Kind::Spacings => app.open_table(&text),
                    }
                });
                if let Err(cause) = outcome {
                    app.refuse(&quoted(&name), &cause);
                }
                app.request_frame();
            });
        });
    }

    pub(super) fn refuse(&mut self, what: &str, cause: &str) {
        super::actions::close_dialog();
        // The readers give whole sentences, and the others a clause.
        let joint = if cause.ends_with('.') { "." } else { ":" };
        self.alert = Some(format!(
            "{what} could not be opened{joint} {}. Nothing has changed.",
            cause.trim_end_matches('.')
        ));
    }
}
