//! A stand-in for a browser's tab. It finds controls in the model's own markup, as a user would.

use crate::{
    model::{
        Control, Effect, FieldText, File, FileKind, Focus, FocusKind, KeyPress, Location, Message,
        Model, Scope, Screen, Sizes, Storage,
    },
    solve::Sample,
    state::{Action, Param},
};
use scraper::{ElementRef, Html, Selector};
use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
    rc::Rc,
};

pub const SITE: &str = "https://example.org/twins/";
const INDEX: &str = include_str!("../../../../../index.html");
const CANVAS: [f64; 2] = [600.0, 300.0];

#[derive(Default)]
pub struct Store {
    pub items: RefCell<HashMap<String, String>>,
    /// Then it takes nothing that needs more room.
    pub is_full: Cell<bool>,
}

#[derive(Clone, Default)]
pub struct Stores {
    pub shared: Rc<Store>,
    pub own: Rc<Store>,
}

impl Stores {
    fn of(&self, scope: Scope) -> &Store {
        if scope == Scope::Shared { &self.shared } else { &self.own }
    }
}

impl Storage for Stores {
    fn read(&self, scope: Scope, key: &str) -> Option<String> {
        self.of(scope).items.borrow().get(key).cloned()
    }

    fn write(&self, scope: Scope, key: &str, text: Option<&str>) -> bool {
        let (store, room) = (self.of(scope), self.read(scope, key).map(|text| text.len()));
        match text {
            Some(text) if store.is_full.get() && Some(text.len()) > room => return false,
            Some(text) => store.items.borrow_mut().insert(key.into(), text.into()),
            None => store.items.borrow_mut().remove(key),
        };
        true
    }
}

/// An element as it stood when it was found.
#[derive(Clone, Debug)]
pub struct Found {
    pub name: String,
    attributes: HashMap<String, String>,
    pub value: String,
    pub text: String,
    /// A menu's values.
    pub options: Vec<String>,
}

impl Control for Found {
    fn attribute(&self, name: &str) -> Option<String> {
        self.attributes.get(name).cloned()
    }

    fn value(&self) -> String {
        self.value.clone()
    }
}

pub struct Tab {
    pub model: Model,
    pub stores: Stores,
    pub screen: Screen,
    /// The lecture that its copy of the page was saved with.
    pub carried: String,
    pub history: Vec<Location>,
    entry: usize,
    /// The last passing remark.
    pub status: String,
    /// Each file's name and content.
    pub downloads: Vec<(String, Vec<u8>)>,
    /// Those of the last input that the tab itself has no use for.
    pub effects: Vec<Effect>,
    wants_frame: bool,
    has_timer: bool,
    time: f64,
}

impl Tab {
    pub fn open(fragment: &str) -> Self {
        Self::at(&format!("{SITE}#{fragment}"))
    }

    pub fn at(url: &str) -> Self {
        Self::with(url, Stores::default(), "")
    }

    pub fn with(url: &str, stores: Stores, carried: &str) -> Self {
        let (location, screen) = (Location { url: url.into(), state: None }, Screen::default());
        let mut tab = Self {
            model: Model::new(&location, screen.clone(), Rc::new(stores.clone()), carried.into()),
            stores,
            screen,
            carried: carried.into(),
            history: vec![location],
            entry: 0,
            status: String::new(),
            downloads: Vec::new(),
            effects: Vec::new(),
            wants_frame: true,
            has_timer: false,
            time: 0.0,
        };
        tab.settle();
        tab
    }

    /// Another tab of the same browser.
    pub fn beside(&self) -> Self {
        Self::with(SITE, Stores { own: Rc::default(), ..self.stores.clone() }, &self.carried)
    }

    /// It takes up any change to `screen`.
    pub fn reload(&mut self) {
        let (location, storage) = (&self.history[self.entry], Rc::new(self.stores.clone()));
        self.model = Model::new(location, self.screen.clone(), storage, self.carried.clone());
        self.wants_frame = true;
        self.settle();
    }

    /// Types a fragment into the address bar.
    pub fn visit(&mut self, fragment: &str) {
        self.history.truncate(self.entry + 1);
        self.history.push(Location { url: format!("{SITE}#{fragment}"), state: None });
        self.go(1);
    }

    /// Back or Forward, where there is an entry to go to.
    pub fn go(&mut self, by: isize) {
        let entry = self.entry.checked_add_signed(by).filter(|entry| *entry < self.history.len());
        if let Some(entry) = entry {
            self.entry = entry;
            self.send(Message::Navigated(self.history[entry].clone()));
        }
    }

    pub fn address(&self) -> &str {
        self.history[self.entry].url.split_once('#').map_or("", |parts| parts.1)
    }

    /// With the frames that follow.
    pub fn send(&mut self, message: Message) {
        self.effects.clear();
        self.update(message);
        self.settle();
    }

    /// With no frame.
    pub fn update(&mut self, message: Message) {
        for effect in self.model.update(message) {
            match effect {
                Effect::NextFrame => self.wants_frame = true,
                Effect::WakeAfter(_) => self.has_timer = true,
                Effect::Announce(text) => self.status = text,
                Effect::WriteAddress { url, state, is_new_entry } => {
                    if is_new_entry {
                        self.history.truncate(self.entry + 1);
                        self.history.push(Location::default());
                        self.entry += 1;
                    }
                    self.history[self.entry] = Location { url, state: Some(state) };
                }
                Effect::Download { name, bytes, .. } => self.downloads.push((name, bytes)),
                Effect::FetchOneFileCopy => self.update(Message::OneFileCopy(Some(INDEX.into()))),
                effect => self.effects.push(effect),
            }
        }
    }

    /// One frame, so many milliseconds after the last, if the model has asked for one.
    pub fn frame(&mut self, milliseconds: f64) {
        if !std::mem::take(&mut self.wants_frame) {
            return;
        }
        self.time += milliseconds;
        // A map fills in a few cells at a time, while all else is solved in one go.
        let is_map = self.model.settings().options.view == crate::state::View::Map;
        self.update(Message::Frame { time: self.time, out_of_time: &|| is_map });
        let visible = self.model.shown().map(|shown| shown.visible()).unwrap_or_default();
        let canvases = visible.into_iter().map(|index| (index, CANVAS)).collect();
        self.update(Message::Measured(Sizes { em: 14.0, canvases }));
    }

    /// Until the page is at rest, or plays, or has only a map to fill in.
    pub fn settle(&mut self) {
        loop {
            self.frame(100.0);
            let shown = self.model.shown();
            let is_filling_in = shown.is_some_and(|shown| {
                shown.page.is_partial && shown.settings == *self.model.settings()
            });
            if !self.wants_frame || self.model.is_playing() || is_filling_in {
                break;
            }
        }
        if std::mem::take(&mut self.has_timer) {
            self.update(Message::Woken);
        }
    }

    /// Until nothing plays or fills in any more.
    pub fn finish(&mut self) {
        while self.wants_frame {
            self.frame(100.0);
        }
    }

    /// index.html with the model's document written into it.
    fn page(&self) -> (Html, HashMap<String, String>) {
        let (document, mut html) = (self.model.document(), INDEX.to_owned());
        let mut insert = |id: &str, is_content: bool, text: &str| {
            let key = format!(r#" id="{id}""#);
            let start = html.find(&key).unwrap_or_else(|| panic!("the page has no #{id}"));
            let skipped = if is_content { html[start..].find('>').unwrap() + 1 } else { key.len() };
            html.insert_str(start + skipped, text);
        };
        document.regions.iter().for_each(|(id, markup)| insert(id, true, markup));
        document.slots.iter().for_each(|(id, markup)| insert(id, true, markup));
        for ((id, name), value) in &document.attributes {
            value.iter().for_each(|value| insert(id, false, &format!(r#" {name}="{value}""#)));
        }
        document.values.iter().for_each(|(id, _)| insert(id, false, ""));
        document.dialog.iter().for_each(|dialog| insert(dialog.id(), false, " open"));
        let mut page = Html::parse_document(&html);
        // It only keeps room for the answers, and nobody sees or hears it.
        let room = Selector::parse(".room").unwrap();
        for id in page.select(&room).map(|unseen| unseen.id()).collect::<Vec<_>>() {
            page.tree.get_mut(id).unwrap().detach();
        }
        (page, document.values.into_iter().collect())
    }

    pub fn all(&self, selector: &str) -> Vec<Found> {
        let (page, values) = self.page();
        let option = Selector::parse("option").unwrap();
        let found = |element: ElementRef| {
            let (name, text) = (element.value().name(), element.text().collect::<String>());
            let chosen = element.select(&option).find(|option| option.attr("selected").is_some());
            let live = element.attr("id").and_then(|id| values.get(id));
            let given = chosen.unwrap_or(element).attr("value");
            let attributes =
                element.value().attrs().map(|(name, value)| (name.into(), value.into()));
            Found {
                name: name.into(),
                attributes: attributes.collect(),
                value: live.cloned().or(given.map(String::from)).unwrap_or(text.clone()),
                text,
                options: element
                    .select(&option)
                    .flat_map(|option| option.attr("value"))
                    .map(String::from)
                    .collect(),
            }
        };
        page.select(&Selector::parse(selector).unwrap()).map(found).collect()
    }

    #[track_caller]
    pub fn find(&self, selector: &str) -> Found {
        let found = self.all(selector).into_iter().next();
        found.unwrap_or_else(|| panic!("nothing matches {selector}"))
    }

    /// Of each match, with `|` between them.
    pub fn text(&self, selector: &str) -> String {
        let texts = self.all(selector).into_iter().map(|found| found.text.replace('\n', ""));
        texts.collect::<Vec<_>>().join("|")
    }

    #[track_caller]
    pub fn value(&self, selector: &str) -> String {
        self.find(selector).value
    }

    #[track_caller]
    pub fn click(&mut self, selector: &str) {
        self.click_on(&self.find(selector));
    }

    pub fn click_on(&mut self, control: &Found) {
        let message = Message::of_click(control).or_else(|| Message::of_change(control));
        self.send(message.unwrap_or_else(|| panic!("{control:?} does nothing")));
    }

    /// Clicks its button.
    #[track_caller]
    pub fn act(&mut self, action: Action) {
        let (name, index) = (action.spec().name, action.index());
        self.click(&format!(r#"[data-action="{name}"][data-index="{index}"]"#));
    }

    /// Replaces a control's text or position, and is not done with it yet.
    pub fn put(&mut self, control: &Found, value: &str) {
        if let Some(message) =
            Message::of_input(&Found { value: value.into(), ..control.clone() }, false)
        {
            self.send(message);
        }
    }

    /// Gives a field, a menu or a slider this value, and leaves it.
    #[track_caller]
    pub fn set(&mut self, selector: &str, value: &str) {
        self.set_on(&self.find(selector), value);
    }

    pub fn set_on(&mut self, control: &Found, value: &str) {
        self.put(control, value);
        self.send(Message::of_change(&Found { value: value.into(), ..control.clone() }).unwrap());
        if FieldText::of(control).is_some() {
            self.send(Message::LeaveField);
        }
    }

    /// Keys are named as in `KeyboardEvent.key`, with letters in upper case and `Ctrl+` in front.
    pub fn press(&mut self, keys: &[&str]) {
        keys.iter().for_each(|key| self.press_on(FocusKind::Other, key));
    }

    /// With the focus where a click has left it.
    pub fn press_on(&mut self, kind: FocusKind, key: &str) {
        self.send(Message::Key(KeyPress {
            key: key.trim_start_matches("Ctrl+").into(),
            has_ctrl: key.starts_with("Ctrl+"),
            focus: Focus { kind, is_incidental: true, ..Focus::default() },
            ..KeyPress::default()
        }));
    }

    /// Drops files, each a name and its text, on the page.
    pub fn drop_files(&mut self, files: &[(&str, &str)]) {
        self.give_files(None, files);
    }

    pub fn give_files(&mut self, kind: Option<FileKind>, files: &[(&str, &str)]) {
        let file =
            |(name, text): &(&str, &str)| File { name: (*name).into(), text: Ok((*text).into()) };
        self.send(Message::Files { kind, files: files.iter().map(file).collect() });
    }

    pub fn prevented_default(&self) -> bool {
        self.effects.iter().any(|effect| matches!(effect, Effect::PreventDefault))
    }

    /// The fragment of Share's link.
    pub fn shared(&self) -> String {
        let mut settings = self.model.settings().clone();
        settings.options.display.embed = false;
        self.model.link_for_others(&settings).split_once('#').unwrap().1.into()
    }

    /// The text of the last file that was saved.
    pub fn saved(&self) -> String {
        String::from_utf8(self.downloads.last().unwrap().1.clone()).unwrap()
    }

    pub fn get(&self, param: Param) -> f64 {
        self.model.settings().case.get(param)
    }

    pub fn lengths(&self) -> &[f64] {
        self.model.settings().case.history.points()
    }

    /// The solved state that the read-outs describe.
    pub fn now(&self) -> Sample {
        self.model.shown().unwrap().page.now
    }

    /// What a panel's canvas tells a screen reader.
    pub fn description(&self, panel: usize) -> String {
        self.model.drawn(panel).unwrap().0.description()
    }

    /// Every label of the legends on show.
    pub fn legends(&self) -> String {
        let shown = self.model.shown().unwrap();
        let entries =
            shown.visible().into_iter().flat_map(|index| shown.page.panels[index].legend());
        entries.map(|entry| crate::format::plain(entry.0)).collect::<Vec<_>>().join("|")
    }
}
