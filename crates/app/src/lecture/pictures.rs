//! A lecture's pictures. Its text holds only their names, and a saved file has their data at its end.
//!
//! A name ends in a checksum of the data, so it means the same picture in every draft and tab.

use super::{Lecture, Splices, Step, file::check_file_size, spliced};
use crate::format::quoted;
use base64::{Engine, engine::general_purpose::STANDARD};
use percent_encoding::percent_decode_str;
use std::{borrow::Cow, rc::Rc};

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
            // A lecture or a web page may hold a drawing too, but does not end with it.
            "svg" => {
                has(b"<svg", 4000)
                    && (start.trim_ascii_end().ends_with(b"svg>") || has(b"<?xml", 1))
            }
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

impl Lecture {
    /// The names of the pictures that it shows but does not have, each once.
    pub fn lacking_pictures(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for name in self.steps.iter().flat_map(|step| self.pictures.lacking(step)).take(2000) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// Its source with these files, by their names, for the pictures that it lacks; and those used.
    pub fn with_files(&self, files: &[(String, Picture)]) -> (String, Vec<Picture>) {
        // What may stand before an address and after it.
        const FORMS: [(&str, &str); 7] = [
            ("](", ")"),
            ("](", " "),
            ("<", ">"),
            ("=\"", "\""),
            ("='", "'"),
            ("]: ", "\n"),
            ("]: ", " "),
        ];
        let (mut source, mut used) = (self.source.clone(), Vec::new());
        for path in self.lacking_pictures() {
            let wanted = Pictures::file_name(path);
            let file = files.iter().find(|(name, _)| name.eq_ignore_ascii_case(&wanted));
            let Some((_, picture)) = file else { continue };
            for (before, after) in FORMS {
                source = source.replace(
                    &[before, path, after].concat(),
                    &[before, &picture.name, after].concat(),
                );
            }
            used.extend(source.contains(&picture.name).then(|| picture.clone()));
        }
        (source, used)
    }

    /// An error is a clause.
    pub fn check_room_for(&self, picture: &Picture) -> Result<(), String> {
        let added = if self.source.contains(&picture.name) { 0 } else { picture.address.len() };
        check_file_size(self.pictures.file_size(&self.source) + added + 200)
    }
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

    pub fn is_remote(path: &str) -> bool {
        ["http://", "https://", "//"].iter().any(|start| path.starts_with(start))
    }

    /// The last part of a picture's path or address.
    pub fn file_name(path: &str) -> Cow<'_, str> {
        let end = if path.starts_with("data:") { ',' } else { '?' };
        let path = path.split(end).next().unwrap_or(path);
        percent_decode_str(path.rsplit(['/', '\\']).next().unwrap_or(path)).decode_utf8_lossy()
    }

    /// A clause that says why a picture is not shown.
    pub fn excuse(path: &str) -> String {
        let cause =
            if Self::is_remote(path) { "is on the web, and is not fetched" } else { "is missing" };
        format!("the picture {} {cause}", quoted(&Self::file_name(path)))
    }

    pub fn all(&self) -> &[Picture] {
        &self.0
    }

    pub fn named_in<'a>(&'a self, source: &'a str) -> impl Iterator<Item = &'a Picture> {
        self.0.iter().filter(|picture| source.contains(&picture.name))
    }

    /// Whether a saved file of this source would be small enough to open again.
    pub fn check_size(&self, source: &str) -> Result<(), String> {
        check_file_size(self.file_size(source))
    }

    /// At least the length of [`Self::file`].
    fn file_size(&self, source: &str) -> usize {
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
