//! A raster as a PNG with a palette, for an SVG to hold. Whole figures are encoded by the browser.

use crate::draw::Raster;
use base64::{Engine, engine::general_purpose::STANDARD};

/// Deflate's, from 0 to 10. More effort saves little here.
const EFFORT: u8 = 2;

pub fn data_url(raster: &Raster) -> String {
    format!("data:image/png;base64,{}", STANDARD.encode(encoded(raster)))
}

fn encoded(raster: &Raster) -> Vec<u8> {
    let size = [raster.columns, raster.rows()].map(|count| (count as u32).to_be_bytes());
    // Eight bits for each index into the palette, and the standard's only methods.
    let header = [size.as_flattened(), &[8, 3, 0, 0, 0]].concat();
    let mut unfiltered = Vec::with_capacity(raster.levels.len() + raster.rows());
    for row in raster.levels.chunks(raster.columns) {
        unfiltered.push(0);
        unfiltered.extend(row);
    }
    let data = miniz_oxide::deflate::compress_to_vec_zlib(&unfiltered, EFFORT);

    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    let palette = raster.palette.as_flattened();
    for (kind, content) in
        [(b"IHDR", &header[..]), (b"PLTE", palette), (b"IDAT", &data), (b"IEND", &[])]
    {
        let chunk = [kind, content].concat();
        file.extend((content.len() as u32).to_be_bytes());
        file.extend(&chunk);
        file.extend(checksum(&chunk).to_be_bytes());
    }
    file
}

/// CRC-32, a bit at a time. A library's tables would add 16 kB to the page.
fn checksum(bytes: &[u8]) -> u32 {
    let shifted = |sum: u32, _| (sum >> 1) ^ (0xedb8_8320 * (sum & 1));
    !bytes.iter().fold(!0, |sum, byte| (0..8).fold(sum ^ u32::from(*byte), shifted))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_is_the_standards() {
        assert_eq!([&b"123456789"[..], b"IEND"].map(super::checksum), [0xcbf4_3926, 0xae42_6082]);
    }
}
