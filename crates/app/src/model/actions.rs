//! What the buttons and keys do.

use super::{Dialog, Effect, Model};
use crate::{
    format,
    lecture::Edit,
    state::{
        Action, Choice, Enlarged, LectureId, LecturePosition, Motion, Param, Settings, Theme,
        presets::{CYCLES, FIGURES},
        select_named,
    },
    views,
};

impl Model {
    pub(super) fn act(&mut self, action: Action) {
        self.fields.problem = None;
        self.movement.wants_transition |=
            matches!(action, Action::Undo | Action::Redo | Action::ZoomIn | Action::ZoomOut);
        let options = self.settings().options;
        let (session, motion) = (&mut self.session, views::spec(options.view).motion);
        match action {
            Action::Play => session.toggle_playing(motion),
            // A view without the slider of L would change it unseen.
            Action::Step | Action::Grow | Action::Shrink | Action::Reset
                if motion != Motion::Interface => {}
            Action::Step => session.step(None),
            Action::Grow => session.step(Some(true)),
            Action::Shrink => session.step(Some(false)),
            Action::Reset => session.reset(),
            Action::Undo => session.undo(),
            Action::Redo => session.redo(),
            Action::Ghost => session.edit(None, Settings::toggle_ghost),
            Action::Preset(index) => {
                CYCLES.get(index).map_or((), |cycle| self.follow_link(&cycle.link()))
            }
            Action::Figure(index) => FIGURES
                .get(index)
                .map_or((), |figure| self.open_view(&|settings| figure.link(settings))),
            Action::Units if options.is_always_physical() => {}
            Action::Units => self.choose("units", None),
            Action::Projector => self.choose("projector", None),
            Action::Theme => self.choose(
                "theme",
                Some(if self.style().dark { Theme::Light } else { Theme::Dark }.key()),
            ),
            Action::Enlarge(_) if options.enlarged != Enlarged::None => {
                self.choose("panel", Some("all"))
            }
            Action::Enlarge(index) => self.choose("panel", Some(&(index + 1).to_string())),
            Action::EnlargeNext => self.enlarge_next(),
            Action::ZoomIn => self.zoom_by(2.0, None),
            Action::ZoomOut => self.zoom_by(0.5, None),
            Action::MoreReadouts => self.shows_all_readouts ^= true,
            Action::Escape => self.escape(),
            Action::Dismiss => self.alert = None,
            Action::LoadAlloy(index) => self.load_alloy(index),
            Action::UseInterface(index) => self.use_interface(index),
            Action::Columns => self.ask_for_columns(),
            Action::ReadTyped => self.read_typed_table(),
            Action::UseColumns => self.use_columns(),
            Action::UseCells => self.use_cells(),

            Action::Close => self.dialog = None,
            Action::Help => self.open_dialog(Dialog::Help),
            Action::Glossary => self.open_dialog(Dialog::Glossary),
            Action::Share => self.open_dialog(Dialog::Share),
            Action::CopyLink => self.effects.push(Effect::Copy("share-link")),
            Action::CopyEmbed => self.effects.push(Effect::Copy("share-embed")),
            Action::Export => self.offer_exports(),
            Action::SavePng(panel) => self.save_png(panel),
            Action::SaveSvg(panel) => self.save_svg(panel),
            Action::SaveCsv(panel) => self.save_plot(panel),
            Action::SaveGif => self.start_recording(),
            Action::SaveHistory => self.save_history(),
            Action::SaveTable => self.save_table(),

            Action::Lecture => self.start_or_end_lecture(),
            Action::EndLecture => self.end_lecture(),
            Action::Next => self.next_step(),
            Action::Previous => self.previous_step(),
            Action::FullPage => self.leave_or_resume_slide(),
            Action::StartBuiltIn => self.go_to(LecturePosition::at(LectureId::Main, 0)),
            Action::StartDerivation => self.go_to(LecturePosition::at(LectureId::Derivation, 0)),
            Action::StartOwn(step) => self.go_to(LecturePosition::at(LectureId::Own, step)),
            Action::Handout => self.start_handout(self.current_lecture(), false),
            Action::OwnHandout => self.start_handout(LectureId::Own, false),
            Action::HandoutWithNotes => self.start_handout(LectureId::Own, true),
            Action::Notes => self.open_speakers_window(),
            Action::EditLecture => self.open_editor(),
            Action::AddStep => self.add_step(true),
            Action::AddSlide => self.add_step(false),
            Action::CopyBuiltIn => self.copy_to_draft(LectureId::Main),
            Action::CopyDerivation => self.copy_to_draft(LectureId::Derivation),
            Action::OpenCarried => _ = self.replace_draft(self.keeper.carried.clone()),
            Action::OpenShelved(index) => self.open_from_shelf(index),
            Action::DeleteShelved(index) => self.keeper.delete_from_shelf(index),
            Action::ReplaceAnyway => self.replace_without_backup(),
            Action::KeepDraft => self.keeper.waiting = None,
            Action::DiscardTyped(index) => self.discard_typed(index),
            Action::MoveUp(step) => self.move_step(step, true),
            Action::MoveDown(step) => self.move_step(step, false),
            Action::Retake(step) => self.retake_step(step),
            Action::DeleteStep(step) => _ = self.edit_draft(&Edit::Delete(step)),
            Action::UndoEdit => self.undo_edit(true),
            Action::RedoEdit => self.undo_edit(false),
            Action::SaveLecture => self.save_lecture(),
            Action::SaveCopy => self.start_copy(false),
            Action::SaveCopyWithNotes => self.start_copy(true),
        }
    }

    /// Selects the option `value`, or else the next one. An unknown value changes nothing.
    pub(super) fn choose(&mut self, key: &str, value: Option<&str>) {
        self.fields.problem = None;
        if let ("lattice", Some(value)) = (key, value) {
            return self.change_lattice(value);
        }
        self.session.edit(None, |settings| match (settings.options.choice(key), value) {
            (Some(choice), Some(value)) => drop(select_named(choice, value)),
            (Some(choice), None) => choice.select((choice.index() + 1) % choice.options().len()),
            (None, _) => {}
        });
        if key == "projector" {
            self.effects.push(Effect::Fullscreen(self.settings().options.display.projector));
        }
    }

    fn enlarge_next(&mut self) {
        let panels = self.shown().map_or(0, |shown| shown.page.panels.len());
        self.session.edit(None, |settings| {
            let next = settings.options.enlarged.index() + 1;
            settings.options.enlarged.select(if next > panels { 0 } else { next });
        });
    }

    fn escape(&mut self) {
        let settings = self.settings();
        // A lecture's step has chosen its own panels.
        if settings.options.enlarged != Enlarged::None
            && settings.lecture.is_none()
            && !settings.options.controls.is_slide()
        {
            self.choose("panel", Some("all"));
        } else if settings.options.display.projector {
            self.choose("projector", None);
        } else if self.alert.take().is_none() {
            self.effects.push(Effect::FocusHost);
        }
    }

    pub(super) fn zoom_by(&mut self, factor: f64, gesture: Option<&'static str>) {
        // The picture may have chosen its own zoom.
        let picture = self.drawn(0).and(self.shown()).map(|shown| &shown.page.panels[0].content);
        let Some([shown, deepest]) = picture.and_then(|picture| picture.zoom()) else { return };
        let deepest = deepest.log2().ceil().exp2().min(Param::Zoom.spec().range.max);
        self.session.edit(gesture, |settings| {
            let chosen = settings.case.get(Param::Zoom);
            let zoom =
                (if chosen > 0.0 { chosen } else { shown } * factor).clamp(1.0, deepest.max(shown));
            settings.case.put(Param::Zoom, format::rounded(zoom, 4));
        });
    }
}
