//! A lecture's pictures. Its text holds only their names, and a saved file has their data at its end.
//!
//! A name ends in a checksum of the data, so it means the same picture in every draft and tab.

use super::{Splices, Step, spliced};
use crate::format::quoted;
use base64::{Engine, engine::general_purpose::STANDARD};
use std::rc::Rc;

/// The extension, the media type and how the file starts.
const KINDS: [(&str, &str, &[u8]); 5] = [
    ("png", "png", b"\x89PNG"),
    ("jpg", "jpeg", b"\xff\xd8\xff"),
    ("gif", "gif", b"GIF8"),
    ("webp", "webp", b"RIFF"),
    ("svg", "svg+xml", b"<"),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub name: String,
    /// A `data:` address of an image. An `<img>` runs nothing in it, and lets it fetch nothing.
    pub address: Rc<str>,
}

#[derive(Clone, Default)]
pub struct Pictures(Vec<Picture>);

impl Picture {
    /// `None` if the bytes are no picture, whatever the file is called.
    pub fn of_file(file_name: &str, bytes: &[u8]) -> Option<Self> {
        let start = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start();
        let (extension, kind, _) = KINDS.into_iter().find(|kind| start.starts_with(kind.2))?;
        let has = |word: &[u8], reach| start.windows(word.len()).take(reach).any(|x| x == word);
        let is_picture = match extension {
            "webp" => has(b"WEBP", 9),
            "svg" => has(b"<svg", 4000) && !has(b"<html", 4000) && !start.starts_with(b"<!-- twin"),
            _ => true,
        };
        is_picture.then(|| Self {
            name: name(file_name, bytes, extension),
            address: format!("data:image/{kind};base64,{}", STANDARD.encode(bytes)).into(),
        })
    }

    pub fn of_address(label: &str, address: &str) -> Option<Self> {
        let (_, data) = address.strip_prefix("data:image/")?.split_once(";base64,")?;
        Self::of_file(label, &STANDARD.decode(data).ok()?)
    }
}

/// The last part of a picture's path or address.
pub fn file_name(path: &str) -> &str {
    let path = path.split(['?', ',']).next().filter(|_| path.contains(':')).unwrap_or(path);
    path.rsplit(['/', '\\']).next().filter(|_| !path.starts_with("data:")).unwrap_or(path)
}

fn name(file_name: &str, bytes: &[u8], extension: &str) -> String {
    // FNV-1a.
    let checksum = bytes
        .iter()
        .fold(0x811c_9dc5_u32, |sum, byte| (sum ^ u32::from(*byte)).wrapping_mul(0x0100_0193));
    let checksum = format!("-{checksum:08x}");
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    let plain = |c: char| if c.is_ascii_alphanumeric() { c } else { '-' };
    let stem: String = stem.trim_end_matches(&checksum).chars().take(40).map(plain).collect();
    let stem = Some(stem.trim_matches('-')).filter(|stem| !stem.is_empty()).unwrap_or("picture");
    format!("{stem}{checksum}.{extension}")
}

impl Pictures {
    /// The text with a name in place of each `data:` address, and the pictures so named.
    pub fn taken_from(text: &str) -> (String, Self) {
        let (mut pictures, mut splices, mut labels) = (Self::default(), Splices::new(), Vec::new());
        let is_in_address = |b: &u8| b.is_ascii_alphanumeric() || b"+/=;,".contains(b);
        for (start, scheme) in text.match_indices("data:image/") {
            let after = start + scheme.len();
            let end = after + text[after..].bytes().take_while(is_in_address).count();
            let before = text[..start].trim_end_matches(['<', ' ']).strip_suffix("]:");
            let line = before.and_then(|x| {
                x[x.ceil_char_boundary(x.len().saturating_sub(100))..].rsplit_once("\n[")
            });
            let label = line.map(|(_, label)| label).filter(|label| !label.contains('\n'));
            let Some(picture) = Picture::of_address(label.unwrap_or(""), &text[start..end]) else {
                continue;
            };
            if let Some((label, before)) = label.zip(before) {
                let line_start = text[..before.len() - label.len() - 1].trim_end().len();
                let end = end + usize::from(text[end..].starts_with('>'));
                splices.push((line_start..end, String::new()));
                labels.push((label, picture.name.clone()));
            } else {
                splices.push((start..end, picture.name.clone()));
            }
            pictures.add(picture);
        }
        let text = spliced(text, splices);
        let uses = text.match_indices("][").filter_map(|(at, _)| {
            let rest = &text[at + 2..];
            let is_used =
                |label: &str| rest.strip_prefix(label).is_some_and(|x| x.starts_with(']'));
            let (label, name) = labels.iter().find(|(label, _)| is_used(label))?;
            Some((at + 1..at + label.len() + 3, format!("({name})")))
        });
        (spliced(&text, uses.collect()), pictures)
    }

    pub fn add(&mut self, picture: Picture) {
        if self.get(&picture.name).is_none() {
            self.0.push(picture);
        }
    }

    pub fn get(&self, name: &str) -> Option<&Picture> {
        self.0.iter().find(|picture| picture.name == name)
    }

    /// The names of the step's pictures that are not here.
    pub fn lacking<'a>(&'a self, step: &'a Step) -> impl Iterator<Item = &'a str> {
        step.pictures().filter(|name| self.get(name).is_none())
    }

    /// A clause that says why a picture is not shown.
    pub fn excuse(name: &str) -> String {
        let file_name = quoted(file_name(name));
        match name.split_once("//") {
            Some((_, address)) if !name.starts_with("data:") => {
                let host = address.split('/').next().unwrap_or("");
                format!("the picture {file_name} is on {}, and is not fetched", quoted(host))
            }
            _ => format!("the picture {file_name} is missing"),
        }
    }

    pub fn all(&self) -> &[Picture] {
        &self.0
    }

    pub fn named_in<'a>(&'a self, source: &'a str) -> impl Iterator<Item = &'a Picture> {
        self.0.iter().filter(|picture| source.contains(&picture.name))
    }

    /// At least the length of [`Self::file`].
    pub fn file_size(&self, source: &str) -> usize {
        let line = |picture: &Picture| picture.name.len() + picture.address.len() + 6;
        source.len() + 1 + self.named_in(source).map(line).sum::<usize>()
    }

    /// Markdown that shows its pictures in any viewer.
    pub fn file(&self, source: &str) -> String {
        let (mut text, mut definitions) = (source.trim_end().to_owned(), String::new());
        for Picture { name, address } in self.named_in(source) {
            text = text.replace(&format!("]({name})"), &format!("][{name}]"));
            definitions += &format!("\n\n[{name}]: {address}");
        }
        text + &definitions + "\n"
    }
}
