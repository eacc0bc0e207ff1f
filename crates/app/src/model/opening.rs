//! Replacing the settings with those of a link, a menu's view, an address or a lecture's step.

use super::{Effect, Model, fields::Fields};
use crate::{
    lecture::Opened,
    state::{Enlarged, Settings, link::Pairs},
};

const PROBLEMS_NAMED: usize = 12;

impl Model {
    /// The one way in for whole settings. It is one step to undo.
    pub(super) fn open(&mut self, Opened { mut settings, plays, problems }: Opened) {
        let more = if problems.len() > PROBLEMS_NAMED { "; and more" } else { "" };
        let named = problems[..problems.len().min(PROBLEMS_NAMED)].join("; ");
        self.alert = (!problems.is_empty()).then(|| {
            format!("Part of this link could not be used: {named}{more}. The rest was kept.")
        });
        self.fields = Fields::default();
        let current = self.settings();
        if (current.options.view, current.lecture) != (settings.options.view, settings.lecture) {
            self.effects.push(Effect::ScrollToTop);
        }
        let may_play = self.is_playing() || !self.screen.preferences.reduces_motion;
        if plays && !may_play {
            settings.skip_descent();
        }
        self.lecturing.resume = settings.lecture.or(self.lecturing.resume);
        self.movement.wants_transition = true;
        self.session.edit(None, |current| *current = settings.clone());
        self.session.set_playing(plays && may_play);
    }

    /// Applies a link on top of the current settings. A new view opens with all its panels.
    pub(super) fn follow_link(&mut self, fragment: &str) {
        let (before, keys) = (self.settings().clone(), Pairs::of_fragment(fragment));
        let mut opened = self.library.follow(fragment, before.clone());
        let settings = &mut opened.settings;
        if settings.options.view != before.options.view && !keys.has("panel") {
            settings.options.enlarged = Enlarged::None;
        }
        if keys.has("correspondence") && !keys.has("lambda") {
            settings.follow_cell();
        }
        if keys.has("mu") && settings.units().material != before.units().material {
            self.announce("This has replaced your material. Undo brings it back.");
        }
        opened.plays |= self.is_playing();
        self.open(opened);
    }

    /// From a menu, so it ends a lecture too.
    pub(super) fn open_view(&mut self, link: &dyn Fn(&Settings) -> String) {
        let mut settings = match self.settings().lecture {
            Some(_) => self.settings_after_lecture(),
            None => self.settings().clone(),
        };
        settings.leave_slide();
        self.open(self.library.follow(&link(&settings), settings));
    }
}
