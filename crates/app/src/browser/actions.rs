//! What the buttons and keys do.

use super::{App, controls, dom, share, stage};
use crate::{
    format,
    html::dialogs,
    state::{Alloy, Choice, Enlarged, Param, Settings, Theme, lecture, link, presets::CYCLES},
};
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

impl App {
    pub(super) fn act(&mut self, action: &str, index: usize) {
        self.fields.forget_problem();
        let session = &mut self.session;
        let (step, options) = (session.settings().lecture, session.settings().options);
        match action {
            "play" => session.set_playing(!session.is_playing()),
            "step" => session.step(None),
            "grow" | "shrink" => session.step(Some(action == "grow")),
            "reset" => session.reset(),
            "undo" => session.undo(),
            "redo" => session.redo(),
            "ghost" => session.edit(None, Settings::toggle_ghost),
            "preset" => self.follow_link(&CYCLES[index].link()),
            "units" => self.choose("units", None),
            "projector" => self.choose("projector", None),
            "theme" => self.choose(
                "theme",
                Some(
                    if stage::is_dark(options.display) { Theme::Light } else { Theme::Dark }.key(),
                ),
            ),
            "enlarge" => session.edit(None, |settings| {
                settings.options.enlarged.select(if options.enlarged.index() == index + 1 {
                    0
                } else {
                    index + 1
                });
            }),
            "enlarge-next" => {
                let panels =
                    self.presenter.shown.as_ref().map_or(0, |shown| shown.page.panels.len());
                session.edit(None, |settings| {
                    settings.options.enlarged.select((options.enlarged.index() + 1) % (panels + 1))
                });
            }
            "zoom-in" => self.zoom_by(2.0, None),
            "zoom-out" => self.zoom_by(0.5, None),
            "lecture" => self.open_lecture(usize::from(step == 0)),
            "next" if step < lecture::STEPS.len() => self.open_lecture(step + 1),
            "next" => controls::announce("That was the last step of the lecture."),
            "previous" if step > 1 => self.open_lecture(step - 1),
            "escape" if options.enlarged != Enlarged::None => {
                self.choose("panel", Some(Enlarged::None.key()))
            }
            "escape" if options.display.projector => self.choose("projector", None),
            "escape" | "dismiss" => self.alert = None,
            "load-alloy" => {
                let mut alloy = Alloy::default();
                alloy.select(index);
                self.alert =
                    session.try_edit(None, &mut |settings| settings.load_alloy(alloy)).err();
            }
            "use-interface" => {
                self.alert =
                    session.try_edit(None, &mut |settings| settings.choose_interface(index)).err()
            }
            "share" => {
                session.set_playing(false);
                share::prepare(session.settings());
                open_dialog("share");
            }
            "export" | "help" => {
                session.set_playing(false);
                self.presenter.complete(session.settings());
                if let Some(shown) = &self.presenter.shown {
                    dom::set_html(&dom::by_id("exports"), &dialogs::exports(&shown.page));
                }
                open_dialog(action);
            }
            "copy-link" => share::copy("share-link"),
            "copy-embed" => share::copy("share-embed"),
            _ => self.save(action.trim_start_matches("save-"), index),
        }
    }

    /// Selects the option `value`, or else the next one.
    pub(super) fn choose(&mut self, key: &str, value: Option<&str>) {
        self.edit_options(&mut |settings| {
            let Some(choice) = settings.options.choice(key) else { return };
            let named = choice.options().iter().position(|option| Some(option.0) == value);
            choice.select(named.unwrap_or((choice.index() + 1) % choice.options().len()));
        });
        if key == "projector" {
            // Large type alone is still of use where full screen is refused.
            match (
                self.session.settings().options.display.projector,
                dom::document().fullscreen_element(),
            ) {
                (true, None) => dom::attempt(&dom::root(), "requestFullscreen", &[], drop),
                (false, Some(_)) => dom::attempt(&dom::document(), "exitFullscreen", &[], drop),
                _ => {}
            }
        }
    }

    /// Applies one of the page's own links on top of the current settings.
    pub(super) fn follow_link(&mut self, fragment: &str) {
        let material = |app: &Self| app.session.settings().units().material;
        let before = material(self);
        self.edit_options(&mut |settings| drop(link::apply(fragment, settings)));
        if material(self) != before {
            controls::announce("This uses the paper’s CuAlNi. Undo brings your material back.");
        }
    }

    /// A new view opens with all its panels.
    fn edit_options(&mut self, change: &mut dyn FnMut(&mut Settings)) {
        self.fields.forget_problem();
        self.session.edit(None, |settings| {
            let view = settings.options.view;
            change(settings);
            if settings.options.view != view {
                settings.options.enlarged = Enlarged::None;
            }
        });
    }

    pub(super) fn follow_fullscreen(&mut self) -> Option<()> {
        if dom::document().fullscreen_element().is_none() {
            self.session.edit(None, |settings| settings.options.display.projector = false);
        }
        Some(())
    }

    pub(super) fn zoom_by(&mut self, factor: f64, gesture: Option<&'static str>) {
        let Some(deepest) = self.stage.picture().map(|(picture, ..)| picture.deepest_zoom()) else {
            return;
        };
        self.session.edit(gesture, |settings| {
            let zoom = (settings.case.get(Param::Zoom) * factor)
                .clamp(1.0, deepest.log2().ceil().exp2().min(Param::Zoom.spec().range.max));
            settings.case.put(Param::Zoom, format::rounded(zoom, 4));
        });
    }

    fn open_lecture(&mut self, number: usize) {
        self.fields.stop_typing();
        self.session.edit(None, |settings| lecture::open(number, settings));
        let plays = lecture::step(number).is_some_and(|step| step.plays);
        self.session.set_playing(plays && !dom::media_matches("(prefers-reduced-motion: reduce)"));
    }
}

fn open_dialog(id: &str) {
    dom::by_id(id).unchecked_ref::<HtmlDialogElement>().show_modal().ok();
}
