//! File formats.

pub mod animation;
pub mod csv;
mod png;
pub mod qr;
pub mod svg;
