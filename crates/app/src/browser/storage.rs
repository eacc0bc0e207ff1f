//! The model's storage. A sandbox or a private window may have none.

use super::dom;
use crate::model::{Scope, Storage};

pub struct WebStorage;

fn store(scope: Scope) -> Option<web_sys::Storage> {
    match scope {
        Scope::Shared => dom::window().local_storage().ok()?,
        Scope::Tab => dom::window().session_storage().ok()?,
    }
}

impl Storage for WebStorage {
    fn read(&self, scope: Scope, key: &str) -> Option<String> {
        store(scope)?.get_item(key).ok()?
    }

    fn write(&self, scope: Scope, key: &str, text: Option<&str>) -> bool {
        store(scope).is_some_and(|store| match text {
            Some(text) => store.set_item(key, text).is_ok(),
            None => store.remove_item(key).is_ok(),
        })
    }
}
