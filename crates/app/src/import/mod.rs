//! Reads the files that people bring: unit cells from CIF files, and spacings from tables.
//!
//! Every refusal is a whole sentence, ready to show.

pub mod cif;
mod encoding;
pub mod phases;
pub mod table;

pub use encoding::encoding_of;

/// The size of the largest file that is read.
pub const MOST_BYTES: usize = 20_000_000;

/// The units that a column of lengths may have, with their sizes in metres, smallest first.
pub const LENGTH_UNITS: &[(&str, f64)] = &[
    ("pm", 1e-12),
    ("Å", 1e-10),
    ("nm", 1e-9),
    ("µm", 1e-6),
    ("mm", 1e-3),
    ("cm", 1e-2),
    ("m", 1.0),
];

/// Refuses a file by its size, which the browser knows before it reads the file.
pub fn check_size(bytes: usize) -> Result<(), String> {
    if bytes > MOST_BYTES {
        let megabytes = MOST_BYTES / 1_000_000;
        return Err(format!("The file is larger than {megabytes} MB, the most that can be read."));
    }
    Ok(())
}

/// The text without a byte order mark, and with `\n` at the end of every line, the last included.
fn with_plain_lines(text: &str) -> Result<String, String> {
    check_size(text.len())?;
    let mut plain = String::with_capacity(text.len() + 1);
    for (i, piece) in text.trim_start_matches('\u{feff}').split('\r').enumerate() {
        if i > 0 && !piece.starts_with('\n') {
            plain.push('\n');
        }
        plain.push_str(piece);
    }
    plain.push('\n');
    Ok(plain)
}

/// Seeded arbitrary text: `sample` with some stretches cut out and some of `pieces` put in.
#[cfg(test)]
fn mangled(sample: &str, pieces: &[&str], rng: &mut fastrand::Rng) -> String {
    let mut text: Vec<char> = if rng.u8(..4) == 0 { Vec::new() } else { sample.chars().collect() };
    for _ in 0..rng.usize(..if text.is_empty() { 60 } else { 6 }) {
        let start = rng.usize(..=text.len());
        let end = text.len().min(start + rng.usize(..3));
        let any = rng.char(..).to_string();
        let piece = if rng.u8(..10) == 0 { &any } else { pieces[rng.usize(..pieces.len())] };
        text.splice(start..end, piece.chars());
    }
    text.into_iter().collect()
}
