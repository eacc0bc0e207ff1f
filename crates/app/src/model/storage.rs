//! The browser's storage. Unlike an effect it answers at once, so that an edit can first read what
//! another tab has written, and a draft is replaced only once its backup is safe.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    /// Every tab sees it, and it outlasts the browser.
    Shared,
    /// It outlasts a reload, and has room of its own.
    Tab,
}

pub trait Storage {
    fn read(&self, scope: Scope, key: &str) -> Option<String>;
    /// `None` removes the key. Tells whether it worked.
    fn write(&self, scope: Scope, key: &str, text: Option<&str>) -> bool;
}
