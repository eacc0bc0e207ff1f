//! Tells how a file's text is encoded, or that the file is not text.

const SAVE_AS_TEXT: &str = "Save it as plain text in UTF-8; for a table, choose CSV.";
const READ_OFF: &str = "Measure or copy the numbers from it, and save them as plain text or CSV.";

/// How files that are not text begin, what they are, and what to do instead.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"PK\x03\x04", "a workbook, document or archive (xlsx, ods, docx or zip)", SAVE_AS_TEXT),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word file (xls or doc)", SAVE_AS_TEXT),
    (b"{\\rtf", "rich text (RTF)", SAVE_AS_TEXT),
    (b"\xff\xfe\0\0", "encoded as UTF-32", SAVE_AS_TEXT),
    (b"\0\0\xfe\xff", "encoded as UTF-32", SAVE_AS_TEXT),
    (b"\x1f\x8b", "compressed with gzip", "Unpack it first."),
    (b"%PDF-", "a PDF", READ_OFF),
    (b"\x89PNG", "a PNG image", READ_OFF),
    (b"\xff\xd8\xff", "a JPEG image", READ_OFF),
    (b"GIF87a", "a GIF image", READ_OFF),
    (b"GIF89a", "a GIF image", READ_OFF),
    (b"II*\0", "a TIFF image", READ_OFF),
    (b"MM\0*", "a TIFF image", READ_OFF),
];

/// How many bytes are searched for signs of UTF-16 and of binary data.
const OPENING: usize = 4096;

/// The label of the encoding, for the browser's `TextDecoder`.
pub fn encoding_of(bytes: &[u8]) -> Result<&'static str, String> {
    super::check_size(bytes.len())?;
    for (signature, kind, advice) in SIGNATURES {
        if bytes.starts_with(signature) {
            return Err(format!("The file is {kind}, which cannot be read here. {advice}"));
        }
    }
    let opening = &bytes[..bytes.len().min(OPENING)];
    match bytes {
        [] | [0xef, 0xbb, 0xbf] | [0xff, 0xfe] | [0xfe, 0xff] => Err("The file is empty.".into()),
        [0xef, 0xbb, 0xbf, ..] => Ok("utf-8"),
        [0xff, 0xfe, ..] => Ok("utf-16le"),
        [0xfe, 0xff, ..] => Ok("utf-16be"),
        _ if opening.iter().any(|byte| is_binary(*byte)) => wide_encoding(opening),
        _ if std::str::from_utf8(bytes).is_ok() => Ok("utf-8"),
        _ => Ok("windows-1252"),
    }
}

/// Control codes that text does not hold. Tabs, line ends, DOS's end mark and escape are not these.
fn is_binary(byte: u8) -> bool {
    matches!(byte, 0..=8 | 14..=25 | 28..=31)
}

/// Without a byte order mark, wide text is known by the zeros that pad its ASCII characters.
fn wide_encoding(opening: &[u8]) -> Result<&'static str, String> {
    if is_padded_ascii(opening, 4, 0) || is_padded_ascii(opening, 4, 3) {
        Err(format!("The file is encoded as UTF-32, which cannot be read here. {SAVE_AS_TEXT}"))
    } else if is_padded_ascii(opening, 2, 0) {
        Ok("utf-16le")
    } else if is_padded_ascii(opening, 2, 1) {
        Ok("utf-16be")
    } else {
        Err(format!("The file holds binary data, not text. {SAVE_AS_TEXT}"))
    }
}

/// Whether most groups of `width` bytes are zero but for an ASCII character at `offset`.
fn is_padded_ascii(opening: &[u8], width: usize, offset: usize) -> bool {
    let mut characters = 0;
    for group in opening.chunks_exact(width) {
        let zeros = group.iter().filter(|byte| **byte == 0).count();
        if zeros == width - 1 && group[offset].is_ascii() && !is_binary(group[offset]) {
            characters += 1;
        }
    }
    2 * characters > opening.len() / width
}

#[cfg(test)]
mod tests {
    use super::encoding_of;

    const TEXT: &str = "Distance (µm)\tΓ\r\n0.5\t54\r\n";

    fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes_of).collect()
    }

    #[test]
    fn knows_text_with_and_without_a_byte_order_mark() {
        for text in [TEXT, &format!("\u{feff}{TEXT}")] {
            assert_eq!(encoding_of(text.as_bytes()), Ok("utf-8"));
            assert_eq!(encoding_of(&utf16(text, u16::to_le_bytes)), Ok("utf-16le"));
            assert_eq!(encoding_of(&utf16(text, u16::to_be_bytes)), Ok("utf-16be"));
            for bytes_of in [u32::to_le_bytes, u32::to_be_bytes] {
                let utf32: Vec<u8> = text.chars().flat_map(|c| bytes_of(c.into())).collect();
                assert!(encoding_of(&utf32).unwrap_err().contains("UTF-32"));
            }
        }
        assert_eq!(encoding_of(b"Distance (\xb5m),h\n1,2\n\x1a"), Ok("windows-1252"));
    }

    #[test]
    fn names_what_is_not_text() {
        let refusals: [(&[u8], &str); 9] = [
            (b"", "empty"),
            (b"\xef\xbb\xbf", "empty"),
            (b"PK\x03\x04\x14\0", "xlsx"),
            (b"\xd0\xcf\x11\xe0\xa1\xb1", "choose CSV"),
            (b"%PDF-1.7\n", "PDF"),
            (b"\x89PNG\r\n", "image"),
            (b"II*\0\x08\0\0\0", "TIFF"),
            (&[0; 64], "binary"),
            (&vec![b'1'; 20_000_001], "20 MB"),
        ];
        for (bytes, cause) in refusals {
            assert!(encoding_of(bytes).unwrap_err().contains(cause), "{cause}");
        }
    }
}
