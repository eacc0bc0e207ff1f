//! File formats.

pub mod animation;
pub mod csv;
mod footnotes;
mod png;
pub mod qr;
pub mod svg;

pub use footnotes::footnotes;
