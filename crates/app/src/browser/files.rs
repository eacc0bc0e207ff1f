//! Reads the user's files for the model.

use super::{dom, send};
use crate::{
    import,
    model::{File, FileKind, Message},
};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, FileList, HtmlInputElement, TextDecoder};

pub fn take_chosen(input: &Element) -> Option<()> {
    let kind = FileKind::of_input(&input.get_attribute("data-load")?);
    let input: &HtmlInputElement = input.dyn_ref()?;
    read(&input.files()?, Some(kind));
    // Or choosing the same file again, once it is mended, would fire no event.
    input.set_value("");
    Some(())
}

/// The browser would otherwise leave the page for the file.
pub fn take_drop(event: &DragEvent) -> Option<()> {
    let transfer =
        event.data_transfer().filter(|transfer| transfer.types().includes(&"Files".into(), 0))?;
    event.prevent_default();
    transfer.files().filter(|_| event.type_() == "drop").map(|files| read(&files, None))
}

fn read(list: &FileList, kind: Option<FileKind>) {
    read_rest(
        (0..list.length()).rev().filter_map(|index| list.get(index)).collect(),
        Vec::new(),
        kind,
    );
}

/// One at a time from the end of `unread`, so that the model gets them all together.
fn read_rest(mut unread: Vec<web_sys::File>, mut files: Vec<File>, kind: Option<FileKind>) {
    while let Some(file) = unread.pop() {
        let name = file.name();
        if let Err(cause) = import::check_size(file.size() as usize) {
            files.push(File { name, text: Err(cause) });
            continue;
        }
        return dom::when_settled(&file.array_buffer(), move |buffer| {
            let text = match buffer {
                Some(buffer) => decoded(&Uint8Array::new(&buffer).to_vec()),
                None => Err("The browser could not read it.".into()),
            };
            files.push(File { name, text });
            read_rest(unread, files, kind);
        });
    }
    send(Message::Files { kind, files });
}

fn decoded(bytes: &[u8]) -> Result<String, String> {
    let encoding = import::encoding_of(bytes)?;
    let text = TextDecoder::new_with_label(encoding)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map_err(|_| format!("This browser cannot decode {encoding}."))
}
