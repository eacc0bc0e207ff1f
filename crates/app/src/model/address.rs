//! Keeps the settings and the address in step, and gives Back a view to return to.

use super::{Effect, Model};
use crate::state::{
    Case, FieldUnits, LectureId, LecturePosition, Session, Settings,
    link::{self, Pairs},
};

/// Safari and Firefox throw if the address is written much more often.
const MILLISECONDS_BETWEEN_WRITES: f64 = 500.0;
/// Starts the state of the history entries that the page has written itself. During a lecture the
/// link to the user's own settings follows, so that they outlast a reload.
const OURS: &str = "twin-branching";

/// An entry of the browser's history.
#[derive(Clone, Default)]
pub struct Location {
    pub url: String,
    pub state: Option<String>,
}

#[derive(Default)]
pub struct Address {
    /// The page's address without settings or trackers.
    pub base: String,
    /// What the address means now. A damaged one stays as typed until something changes.
    meaning: Settings,
    /// The settings of the last frame, which may not have been written yet.
    latest: Settings,
    /// The numbers as they were on coming to this entry of the history.
    on_arrival: Case,
    /// While the next write has to wait: the settings when the wait began.
    waiting_since: Option<Settings>,
}

impl Location {
    /// The path, the query and the fragment.
    fn parts(&self) -> [&str; 3] {
        let (page, fragment) = self.url.split_once('#').unwrap_or((&self.url, ""));
        let (path, query) = page.split_once('?').unwrap_or((page, ""));
        [path, query, fragment]
    }

    fn base(&self) -> String {
        let [path, query, _] = self.parts();
        let (_, hosts) = link::split_query(query);
        format!("{path}{}{hosts}", if hosts.is_empty() { "" } else { "?" })
    }

    /// Keys typed after `?` count too, unless the page wrote the fragment.
    fn pairs(&self) -> Pairs {
        let [_, query, fragment] = self.parts();
        let mut pairs = Pairs::of_fragment(fragment);
        if !pairs.has("v") {
            let (mut typed, _) = link::split_query(query);
            typed.list.retain(|pair| !pairs.has(&pair.0));
            pairs.list.extend(typed.list);
        }
        pairs
    }

    /// What follows [`OURS`], if the page wrote this entry.
    fn our_state(&self) -> Option<&str> {
        self.state.as_ref()?.strip_prefix(OURS)
    }
}

impl Model {
    pub(super) fn open_first_address(&mut self, location: &Location) {
        self.address.base = location.base();
        let pairs = location.pairs();
        let starts_lecture = self.library.carries_own && pairs.list.is_empty();
        let mut opened = self.library.read(pairs);
        opened.settings.options.display.field_units = FieldUnits::suited_to(&opened.settings.case);
        // Opening the address is not a step to undo.
        self.session = Session::new(opened.settings.clone());
        if opened.settings.lecture.is_some()
            && let Some(own) = location.our_state().filter(|own| !own.is_empty())
        {
            let mut own = self.library.read(Pairs::of_fragment(own)).settings;
            own.options.display.field_units = FieldUnits::suited_to(&own.case);
            self.lecturing.before = Some(own);
        }
        self.address.arrive_at(&opened.settings);
        self.open(opened);
        if starts_lecture {
            self.go_to(LecturePosition::at(LectureId::Own, 0));
            self.address.latest = self.settings().clone();
        }
    }

    pub(super) fn open_address(&mut self, location: &Location) {
        let (mut opened, current) = (self.library.read(location.pairs()), self.settings().clone());
        let meaning = opened.settings.case.clone();
        let wanted = &mut opened.settings;
        wanted.options.display.field_units = current.options.display.field_units;
        let mut is_kept = false;
        if location.our_state().is_some() {
            wanted.options.display = current.options.display;
            // The address may have had no room for them.
            wanted.measurements = current.measurements.clone();
            opened.problems.clear();
            // Going back changes the view, and must not take away what was entered since.
            is_kept = current.lecture.or(wanted.lecture).is_none()
                && current.case != self.address.on_arrival;
            if is_kept {
                let view = wanted.options.view;
                *wanted = current.clone();
                wanted.leave_slide();
                wanted.options.view = view;
            }
        }
        if current.lecture.is_some() && opened.settings.lecture.is_none() {
            // The address says what comes after it.
            self.settings_after_lecture();
        }
        self.address.arrive_at(&opened.settings);
        self.open(opened);
        if is_kept {
            (self.address.meaning.case, self.address.on_arrival) = (meaning.clone(), meaning);
        }
    }

    /// A new view, or the start or end of a lecture, is a new entry. A guest adds none to its host's history.
    pub(super) fn update_address(&mut self) {
        let settings = self.settings().clone();
        let earlier = std::mem::replace(&mut self.address.latest, settings.clone());
        let entry =
            |settings: &Settings| settings.lecture.is_none().then_some(settings.options.view);
        if entry(&earlier) != entry(&settings) && !self.is_guest() {
            self.write(&earlier, false);
            self.write(&settings, true);
            self.address.on_arrival = settings.case;
        } else if self.address.waiting_since.is_none() && self.address.meaning != settings {
            // The first frame of a drag has enough to do.
            if !self.is_in_drag() {
                self.write(&settings, false);
            }
            self.wait_to_write();
        }
    }

    fn write(&mut self, settings: &Settings, is_new_entry: bool) {
        self.address.meaning = settings.clone();
        let own = self.lecturing.before.as_ref().map(link::write).unwrap_or_default();
        let url = format!("{}#{}", self.address.base, self.library.write(settings));
        self.effects.push(Effect::WriteAddress {
            url,
            state: format!("{OURS}{own}"),
            is_new_entry,
        });
    }

    fn wait_to_write(&mut self) {
        self.address.waiting_since = Some(self.settings().clone());
        self.effects.push(Effect::WakeAfter(MILLISECONDS_BETWEEN_WRITES));
    }

    /// A write costs the browser a frame, so a drag in progress puts it off.
    pub(super) fn wake(&mut self) {
        let before = self.address.waiting_since.take();
        if self.session.is_dragging() && before.as_ref() != Some(self.settings()) {
            self.wait_to_write();
        } else {
            self.update_address();
        }
    }
}

impl Address {
    fn arrive_at(&mut self, settings: &Settings) {
        self.on_arrival = settings.case.clone();
        (self.latest, self.meaning) = (settings.clone(), settings.clone());
    }
}
