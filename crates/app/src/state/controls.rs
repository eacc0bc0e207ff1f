//! Which controls a slide keeps.

use super::Param;
use crate::format::quoted;

/// All of them, or a set with one bit for each of `names`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Controls(Option<u64>);

/// The sliders go by their keys.
fn names() -> impl Iterator<Item = &'static str> {
    Param::ALL.iter().map(|param| param.spec().key).chain(["play", "buttons", "readouts"])
}

impl Controls {
    pub fn read(text: &str) -> Result<Self, String> {
        if text == "all" {
            return Ok(Self(None));
        }
        let mut bits = 0;
        for name in text.split(',').map(str::trim).filter(|name| *name != "none") {
            let refusal =
                || format!("{} is not a slider’s key, play, buttons or readouts", quoted(name));
            bits |= 1 << names().position(|known| known == name).ok_or_else(refusal)?;
        }
        Ok(Self(Some(bits)))
    }

    pub fn written(self) -> String {
        match self.0 {
            None => "all".into(),
            Some(0) => "none".into(),
            Some(_) => names().filter(|name| self.keeps(name)).collect::<Vec<_>>().join(","),
        }
    }

    pub fn is_slide(self) -> bool {
        self.0.is_some()
    }

    pub fn keeps(self, name: &str) -> bool {
        self.0.is_none_or(|bits| {
            names().position(|known| known == name).is_some_and(|bit| bits >> bit & 1 == 1)
        })
    }
}
