//! Checks what a caller passes, and names what is wrong with it.

use crate::{browser::dom, format::quoted};
use js_sys::{Array, ArrayBuffer, Object, Reflect};
use std::ops::RangeInclusive;
use wasm_bindgen::prelude::*;

pub struct Refusal(pub String);

impl From<twin_branching_solver::Error> for Refusal {
    fn from(error: twin_branching_solver::Error) -> Self {
        Self(error.to_string())
    }
}

/// The entries of an object with no unknown keys. Serde would let a misspelt one pass.
pub struct Arguments(Vec<(String, JsValue)>);

impl Arguments {
    pub fn new(value: JsValue, name: &str, known: &[&str]) -> Result<Self, Refusal> {
        let listed = || known.join(", ");
        if !value.is_object() || Array::is_array(&value) {
            return Err(Refusal(format!("{name} must be an object with the keys {}", listed())));
        }
        // Reading by the object's own keys spares making JavaScript strings, which is slow.
        let entry = |key: JsValue| match key.as_string().unwrap_or_default() {
            text if known.contains(&text.as_str()) => {
                Ok((text, Reflect::get(&value, &key).unwrap_or_default()))
            }
            text => Err(Refusal(format!(
                "{} is not a known key; {name} takes {}",
                quoted(&text),
                listed()
            ))),
        };
        Object::keys(value.unchecked_ref::<Object>())
            .iter()
            .map(entry)
            .collect::<Result<_, _>>()
            .map(Self)
    }

    pub fn optional(&self, key: &str) -> Option<JsValue> {
        let (_, value) = self.0.iter().find(|entry| entry.0 == key)?;
        (!value.is_undefined()).then(|| value.clone())
    }

    pub fn required(&self, key: &str) -> Result<JsValue, Refusal> {
        self.optional(key).ok_or_else(|| Refusal(format!("{key} is missing")))
    }

    pub fn numbers(&self, key: &str, allowed: RangeInclusive<u32>) -> Result<Vec<f64>, Refusal> {
        numbers(self.required(key)?, key, allowed)
    }

    pub fn triple(&self, key: &str) -> Result<[f64; 3], Refusal> {
        self.numbers(key, 3..=3).map(|values| [values[0], values[1], values[2]])
    }

    pub fn number(&self, key: &str) -> Result<f64, Refusal> {
        finite(self.required(key)?).ok_or_else(|| Refusal(format!("{key} must be a finite number")))
    }
}

fn finite(value: JsValue) -> Option<f64> {
    serde_wasm_bindgen::from_value(value).ok().filter(|number: &f64| number.is_finite())
}

/// Of an array or a typed array, whose size is checked before anything is read.
pub fn items(
    value: JsValue,
    name: &str,
    allowed: RangeInclusive<u32>,
) -> Result<Vec<JsValue>, Refusal> {
    let is_list = Array::is_array(&value) || ArrayBuffer::is_view(&value);
    let count = dom::get(&value, "length")
        .as_f64()
        .filter(|_| is_list)
        .ok_or_else(|| Refusal(format!("{name} must be an array")))?;
    if !allowed.contains(&(count as u32)) {
        let (least, most) = allowed.into_inner();
        let wanted =
            if least == most { least.to_string() } else { format!("from {least} to {most}") };
        return Err(Refusal(format!("{name} must have {wanted} items, not {count}")));
    }
    Ok((0..count as u32).map(|i| Reflect::get_u32(&value, i).unwrap_or_default()).collect())
}

pub fn numbers(
    value: JsValue,
    name: &str,
    allowed: RangeInclusive<u32>,
) -> Result<Vec<f64>, Refusal> {
    let number = |(i, item)| {
        finite(item).ok_or_else(|| Refusal(format!("{name}[{i}] must be a finite number")))
    };
    items(value, name, allowed)?.into_iter().enumerate().map(number).collect()
}
