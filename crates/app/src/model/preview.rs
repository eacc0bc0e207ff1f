//! The slide that is being edited, as it stands at each keystroke.

use super::{Dialog, Model, handout::Illustrator};
use crate::{
    export::svg,
    html::{self, lecture::slide},
    lecture::{Layout, Opened, Step},
    state::{LectureId, LecturePosition, Settings},
};
use base64::{Engine, engine::general_purpose::STANDARD};

#[derive(Default)]
pub struct Preview {
    index: usize,
    /// The step with what is being typed in it, and the revision of the draft that lacks that.
    typed: Option<(usize, Step)>,
    illustrator: Illustrator,
    /// The last that was drawn: its settings, its size and its markup.
    figure: Option<(Settings, [f64; 2], String)>,
}

impl Model {
    pub(super) fn preview_step(&mut self, index: usize) {
        if std::mem::replace(&mut self.preview.index, index) != index {
            self.preview.typed = None;
        }
    }

    pub(super) fn preview_typed(&mut self, index: usize, step: Option<&Step>) {
        self.preview.index = index;
        self.preview.typed = step.map(|step| (self.library.own.revision(), step.clone()));
    }

    pub(super) fn previewed_index(&self) -> Option<usize> {
        Some(self.preview.index.min(self.library.own.lecture.steps.len().checked_sub(1)?))
    }

    fn previewed(&self) -> Option<&Step> {
        match &self.preview.typed {
            Some((revision, step)) if *revision == self.library.own.revision() => Some(step),
            _ => self.library.own.lecture.steps.get(self.previewed_index()?),
        }
    }

    /// After its last click.
    fn previewed_settings(&self, step: &Step) -> Opened {
        let position = LecturePosition::at(LectureId::Own, self.preview.index);
        let mut opened =
            if step.shown.link.is_some() { Opened::default() } else { self.library.open(position) };
        for (fragment, _) in step.parts().filter_map(|part| part.link.as_ref()) {
            opened = self.library.follow(fragment, opened.settings);
        }
        opened
    }

    /// Tells whether there is more to do.
    pub(super) fn continue_preview(&mut self, out_of_time: &dyn Fn() -> bool) -> bool {
        let is_wanted = |step: &&Step| {
            self.dialog == Some(Dialog::Editor) && step.layout != Layout::WithoutFigure
        };
        let Some(step) = self.previewed().filter(is_wanted) else { return false };
        let size = if step.layout == Layout::Beside { [600.0, 480.0] } else { [960.0, 400.0] };
        let opened = self.previewed_settings(step);
        if self
            .preview
            .figure
            .as_ref()
            .is_some_and(|last| (&last.0, last.1) == (&opened.settings, size))
        {
            return false;
        }
        let Some(figure) = self.preview.illustrator.draw(&opened, size, out_of_time) else {
            return true;
        };
        // As one image, a drawing of thousands of shapes costs a keystroke nothing.
        let image = |(scene, _)| {
            let data = STANDARD.encode(svg::document(&scene, "", ""));
            format!(r#"<img alt="The step’s figure" src="data:image/svg+xml;base64,{data}">"#)
        };
        let markup = figure.map_or_else(|cause| html::text(&cause), image);
        self.preview.figure = Some((opened.settings, size, markup));
        false
    }

    pub(super) fn preview_markup(&self) -> String {
        let Some(step) = self.previewed() else { return String::new() };
        let figure = self.preview.figure.as_ref().filter(|_| step.layout != Layout::WithoutFigure);
        let pictures = &self.library.own.lecture.pictures;
        slide::preview(step, figure.map_or("", |figure| &figure.2), pictures)
    }

    /// The draft's faults, with those of the step being typed as they are now.
    pub(super) fn faults_as_typed(&self) -> Vec<(usize, String)> {
        let mut faults = self.library.faults(LectureId::Own);
        if let Some((index, step)) = self.previewed_index().zip(self.previewed()) {
            faults.retain(|fault| fault.0 != index);
            faults.extend(self.library.fault_of(LectureId::Own, step).map(|fault| (index, fault)));
        }
        faults
    }
}
