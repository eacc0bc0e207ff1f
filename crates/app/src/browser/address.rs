//! Keeps the settings and the address in step, and gives Back a view to return to.

use super::{App, dom, with_app};
use crate::{
    lecture::Opened,
    state::{
        Case, FieldUnits, LectureId, LecturePosition, Session, Settings,
        link::{self, Pairs},
    },
};
use wasm_bindgen::JsValue;

/// Safari and Firefox throw if the address is written much more often.
const MILLISECONDS_BETWEEN_WRITES: f64 = 500.0;
const PROBLEMS_NAMED: usize = 12;
/// Starts the state of the history entries that the page has written itself. During a lecture the
/// link to the user's own settings follows, so that they outlast a reload.
const OURS: &str = "twin-branching";

#[derive(Default)]
pub struct Address {
    /// What the address means now. A damaged one stays as typed until something changes.
    meaning: Settings,
    /// The settings of the last frame, which may not have been written yet.
    latest: Settings,
    /// The numbers as they were on coming to this entry of the history.
    on_arrival: Case,
    is_waiting: bool,
}

/// The page's address without settings or trackers.
pub fn base() -> String {
    let location = dom::window().location();
    let (_, hosts) = link::split_query(&location.search().unwrap_or_default());
    let href = location.href().unwrap_or_default();
    format!(
        "{}{}{hosts}",
        href.split(['?', '#']).next().unwrap_or(""),
        if hosts.is_empty() { "" } else { "?" }
    )
}

/// Keys typed after `?` count too, unless the page wrote the fragment.
fn pairs() -> Pairs {
    let location = dom::window().location();
    let mut pairs = Pairs::of_fragment(&location.hash().unwrap_or_default());
    if !pairs.has("v") {
        let (mut typed, _) = link::split_query(&location.search().unwrap_or_default());
        typed.list.retain(|pair| !pairs.has(&pair.0));
        pairs.list.extend(typed.list);
    }
    pairs
}

/// What follows [`OURS`], if the page wrote this entry.
fn state_of_entry() -> Option<String> {
    let state = dom::window().history().ok()?.state().ok()?.as_string()?;
    Some(state.strip_prefix(OURS)?.into())
}

impl App {
    pub(super) fn open_first_address(&mut self) {
        let pairs = pairs();
        let starts_lecture = self.library.carries_own && pairs.list.is_empty();
        let mut opened = self.library.read(pairs);
        opened.settings.options.display.field_units = FieldUnits::suited_to(&opened.settings.case);
        // Opening the address is not a step to undo.
        self.session = Session::new(opened.settings.clone());
        if opened.settings.lecture.is_some()
            && let Some(own) = state_of_entry().filter(|own| !own.is_empty())
        {
            let mut own = self.library.read(Pairs::of_fragment(&own)).settings;
            own.options.display.field_units = FieldUnits::suited_to(&own.case);
            self.lecturing.before = Some(own);
        }
        self.arrive(opened);
        if starts_lecture {
            self.go_to(LecturePosition::at(LectureId::Own, 0));
            self.address.latest = self.session.settings().clone();
        }
    }

    /// After Back, Forward, or a new fragment typed into the address bar.
    pub(super) fn open_address(&mut self) {
        let (mut opened, current) = (self.library.read(pairs()), self.session.settings().clone());
        let meaning = opened.settings.case.clone();
        let wanted = &mut opened.settings;
        wanted.options.display.field_units = current.options.display.field_units;
        let mut is_kept = false;
        if state_of_entry().is_some() {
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
        self.arrive(opened);
        if is_kept {
            (self.address.meaning.case, self.address.on_arrival) = (meaning.clone(), meaning);
        }
    }

    fn arrive(&mut self, Opened { settings, plays, problems }: Opened) {
        let more = if problems.len() > PROBLEMS_NAMED { "; and more" } else { "" };
        let named = problems[..problems.len().min(PROBLEMS_NAMED)].join("; ");
        self.alert = (!problems.is_empty()).then(|| {
            format!("Part of this link could not be used: {named}{more}. The rest was kept.")
        });
        self.fields.problem = None;
        self.session.set_playing(false);
        self.session.edit(None, |current| *current = settings.clone());
        self.address = Address {
            on_arrival: settings.case.clone(),
            latest: settings.clone(),
            meaning: settings,
            ..self.address
        };
        if plays {
            self.play_unasked();
        }
    }

    /// A new view, or the start or end of a lecture, is a new entry. A guest adds none to its host's history.
    pub(super) fn update_address(&mut self) {
        let settings = self.session.settings().clone();
        let earlier = std::mem::replace(&mut self.address.latest, settings.clone());
        let place =
            |settings: &Settings| settings.lecture.is_none().then_some(settings.options.view);
        if place(&earlier) != place(&settings) && !self.is_guest() {
            self.write(&earlier, false);
            self.write(&settings, true);
            self.address.on_arrival = settings.case;
        } else if !self.address.is_waiting && self.address.meaning != settings {
            self.write(&settings, false);
            self.address.is_waiting = true;
            self.wait_to_write();
        }
    }

    fn write(&mut self, settings: &Settings, is_new_entry: bool) {
        self.address.meaning = settings.clone();
        let own = self.lecturing.before.as_ref().map(link::write).unwrap_or_default();
        let state = JsValue::from(format!("{OURS}{own}"));
        let url = format!("{}#{}", base(), self.library.write(settings));
        // A sandboxed frame may refuse, and the page works without.
        let Ok(history) = dom::window().history() else { return };
        if is_new_entry {
            history.push_state_with_url(&state, "", Some(&url))
        } else {
            history.replace_state_with_url(&state, "", Some(&url))
        }
        .ok();
    }

    /// A write costs the browser a frame, so a drag in progress puts it off.
    fn wait_to_write(&self) {
        let before = self.session.settings().clone();
        dom::after(MILLISECONDS_BETWEEN_WRITES, move || {
            with_app(|app| {
                if app.session.is_dragging() && before != *app.session.settings() {
                    return app.wait_to_write();
                }
                app.address.is_waiting = false;
                app.update_address();
            });
        });
    }
}
