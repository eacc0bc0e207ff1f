//! The twin-branching page. Data flows one way:
//!
//! event → `model` → `state` → `solve` → `views` → `page` → `draw` → canvas, or `export`.
//!
//! Only `browser` touches the DOM; the rest is plain Rust with native tests.

mod browser;
mod draw;
mod export;
mod format;
mod glossary;
mod html;
mod import;
mod lecture;
mod model;
mod number;
mod page;
mod presenter;
mod solve;
mod state;
mod twins;
mod units;
mod views;
