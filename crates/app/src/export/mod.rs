//! File formats.

pub mod animation;
pub mod csv;
pub mod qr;
pub mod svg;
