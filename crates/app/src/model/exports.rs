//! Makes the exported files.

use super::{Dialog, Effect, Model};
use crate::{
    draw::{self, Scene, Style},
    export::{csv, footnotes, svg},
    format,
    presenter::SolvedPage,
    state::{Choice, Settings, link},
    views,
};
use std::rc::Rc;

impl Model {
    pub(super) fn offer_exports(&mut self) {
        self.open_dialog(Dialog::Export);
        self.presenter.catch_up(self.session.settings());
    }

    pub(super) fn download(
        &mut self,
        name: String,
        media_type: &'static str,
        content: impl Into<Vec<u8>>,
    ) {
        self.effects.push(Effect::Download { name, media_type, bytes: content.into() });
    }

    fn download_csv(&mut self, name: String, text: String) {
        self.download(name + ".csv", "text/csv", text);
    }

    /// The whole of it, even of a map that is still filling in.
    fn finished_page(&mut self) -> Option<Rc<SolvedPage>> {
        self.presenter.complete(self.session.settings());
        self.presenter.shown.clone()
    }

    pub(super) fn still_style(&self) -> Style {
        Style { is_bold: false, is_still: true, ..self.style() }
    }

    /// With its title. An index beyond the panels means all of them.
    fn figure(&self, SolvedPage { settings, page }: &SolvedPage, index: usize) -> (Scene, String) {
        let footnotes = footnotes(settings);
        match page.panels.get(index) {
            Some(panel) => (
                draw::figure(page, &footnotes, &[index], [960.0, 540.0], self.still_style()),
                panel.title.clone(),
            ),
            None => {
                let all: Vec<usize> = (0..page.panels.len()).collect();
                (
                    draw::figure(page, &footnotes, &all, [1280.0, 720.0], self.still_style()),
                    views::spec(settings.options.view).title.into(),
                )
            }
        }
    }

    pub(super) fn save_png(&mut self, index: usize) {
        if let Some(shown) = self.finished_page() {
            let (name, (scene, _)) =
                (panel_file_name(&shown, index) + ".png", self.figure(&shown, index));
            self.effects.push(Effect::DownloadPng { name, scene });
        }
    }

    pub(super) fn save_svg(&mut self, index: usize) {
        if let Some(shown) = self.finished_page() {
            let (scene, title) = self.figure(&shown, index);
            let text = svg::document(
                &scene,
                &format::plain(&title),
                &format!("#{}", link::write(&shown.settings)),
            );
            self.download(panel_file_name(&shown, index) + ".svg", "image/svg+xml", text);
        }
    }

    pub(super) fn save_plot(&mut self, index: usize) {
        if let Some(shown) = self.finished_page()
            && let Some(panel) = shown.page.panels.get(index)
            && let Some(text) = csv::panel(&panel.content, &shown.settings)
        {
            self.download_csv(panel_file_name(&shown, index), text);
        }
    }

    pub(super) fn save_history(&mut self) {
        if let Some(shown) = self.finished_page() {
            self.download_csv(
                file_name(&shown.settings, "history"),
                csv::history(&shown.page.path, &shown.settings),
            );
        }
    }

    pub(super) fn save_table(&mut self) {
        if let Some(shown) = self.finished_page() {
            self.download_csv(
                file_name(&shown.settings, "table"),
                csv::table(&shown.page.data, &shown.settings),
            );
        }
    }
}

/// A title as a file's name, or `otherwise` if nothing is left of it.
pub fn stem(title: &str, otherwise: &str) -> String {
    let title = title.split(':').next().unwrap_or(title).to_ascii_lowercase();
    let words: Vec<&str> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { otherwise.into() } else { words.join("-") }
}

pub fn file_name(settings: &Settings, title: &str) -> String {
    format!("twin-branching-{}-{}", settings.options.view.key(), stem(title, "figure"))
}

fn panel_file_name(shown: &SolvedPage, index: usize) -> String {
    file_name(&shown.settings, shown.page.panels.get(index).map_or("all", |panel| &panel.title))
}
