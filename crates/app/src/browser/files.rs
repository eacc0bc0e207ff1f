//! Reads the user's files for the model.

use super::{dom, send, slides};
use crate::{
    import,
    lecture::Picture,
    model::{File, FileKind, Message, PictureFile, Target},
};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Element, FileList, HtmlInputElement, TextDecoder};

pub fn take_chosen(input: &Element) -> Option<()> {
    let kind = FileKind::of_input(&input.get_attribute("data-load")?);
    let input: &HtmlInputElement = input.dyn_ref()?;
    read(&input.files()?, Some(kind), None);
    // Or choosing the same file again, once it is mended, would fire no event.
    input.set_value("");
    Some(())
}

/// The browser would otherwise leave the page for the file.
pub fn take_drop(event: &DragEvent) -> Option<()> {
    let transfer =
        event.data_transfer().filter(|transfer| transfer.types().includes(&"Files".into(), 0))?;
    event.prevent_default();
    transfer
        .files()
        .filter(|_| event.type_() == "drop")
        .map(|files| read(&files, None, slides::target(event)))
}

/// Files from the clipboard. Text that an office program has copied comes with a picture of itself.
pub fn take_pasted(event: &ClipboardEvent) -> Option<()> {
    let data = event.clipboard_data()?;
    let files = data.files().filter(|files| files.length() > 0)?;
    let text = data.get_data("text/plain").ok()?;
    if !text.trim().is_empty() && !text.contains(&files.get(0)?.name()) {
        return None;
    }
    event.prevent_default();
    read(&files, None, slides::target(event));
    Some(())
}

/// Files that the model gets all together.
struct Batch {
    /// The next is the last.
    unread: Vec<web_sys::File>,
    files: Vec<File>,
    pictures: Vec<PictureFile>,
    kind: Option<FileKind>,
    target: Option<Target>,
}

fn read(list: &FileList, kind: Option<FileKind>, target: Option<Target>) {
    let unread = (0..list.length()).rev().filter_map(|index| list.get(index)).collect();
    Batch { unread, files: Vec::new(), pictures: Vec::new(), kind, target }.read_rest();
}

impl Batch {
    fn read_rest(mut self) {
        while let Some(file) = self.unread.pop() {
            let name = file.name();
            if let Err(cause) = import::check_size(file.size() as usize) {
                self.files.push(File { name, text: Err(cause) });
                continue;
            }
            return dom::when_settled(&file.array_buffer(), move |buffer| {
                self.add(name, buffer.map(|buffer| Uint8Array::new(&buffer).to_vec()));
                self.read_rest();
            });
        }
        let Self { files, pictures, kind, target, .. } = self;
        send(if pictures.is_empty() {
            Message::Files { kind, files }
        } else {
            Message::Pictures { pictures, files, target }
        });
    }

    fn add(&mut self, name: String, bytes: Option<Vec<u8>>) {
        let may_be_picture = matches!(self.kind, None | Some(FileKind::Lecture));
        let picture = bytes
            .as_ref()
            .filter(|_| may_be_picture)
            .and_then(|bytes| Picture::of_file(&name, bytes));
        match (picture, bytes) {
            (Some(picture), _) => self.pictures.push((name, picture)),
            (None, Some(bytes)) => self.files.push(File { name, text: decoded(&bytes) }),
            (None, None) => {
                self.files.push(File { name, text: Err("The browser could not read it.".into()) })
            }
        }
    }
}

fn decoded(bytes: &[u8]) -> Result<String, String> {
    let encoding = import::encoding_of(bytes)?;
    let text = TextDecoder::new_with_label(encoding)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map_err(|_| format!("This browser cannot decode {encoding}."))
}
