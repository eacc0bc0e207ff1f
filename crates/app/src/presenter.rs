//! Brings the page up to date with the settings, and holds the last good page meanwhile.

use crate::{
    page::{Content, Page},
    solve::{Halt, Outcome, Replays, Solver},
    state::Settings,
    views,
};
use std::rc::Rc;

/// A page, with the settings that it is the result of.
pub struct SolvedPage {
    pub settings: Settings,
    pub page: Page,
}

impl SolvedPage {
    /// The indices of the panels on show.
    pub fn visible(&self) -> Vec<usize> {
        self.settings.options.enlarged.visible(self.page.panels.len())
    }
}

#[derive(Default)]
pub struct Presenter {
    live: Replays,
    ghost: Replays,
    /// Runs to its end even if the settings move on, so that a long replay still shows a drag.
    job: Option<Settings>,
    /// The settings of the last job to end, well or badly.
    finished: Option<Settings>,
    pub shown: Option<Rc<SolvedPage>>,
    pub failure: Option<String>,
}

impl Presenter {
    /// Works until `out_of_time`, and tells whether nothing is left to do.
    pub fn advance(&mut self, wanted: &Settings, out_of_time: &dyn Fn() -> bool) -> bool {
        let settings = match self.job.take() {
            _ if self.finished.as_ref() == Some(wanted) => return true,
            Some(job) if job.options == wanted.options => job,
            _ => wanted.clone(),
        };
        match self.build(&settings, out_of_time) {
            Ok(page) => {
                let is_partial = page.is_partial;
                self.shown = Some(Rc::new(SolvedPage { settings: settings.clone(), page }));
                self.failure = None;
                if is_partial {
                    self.finished = None;
                    return false;
                }
            }
            Err(Halt::Failed(error)) => self.failure = Some(error.to_string()),
            Err(Halt::OutOfTime) => {
                self.job = Some(settings);
                return false;
            }
        }
        *self.finished.insert(settings) == *wanted
    }

    /// Until there is a page for `wanted`, though more of it may follow. Tells whether it is whole.
    pub fn catch_up(&mut self, wanted: &Settings) -> bool {
        while !self.advance(wanted, &|| true) {
            if self
                .shown
                .as_ref()
                .is_some_and(|shown| shown.page.is_partial && shown.settings == *wanted)
            {
                return false;
            }
        }
        true
    }

    pub fn has_finished(&self, wanted: &Settings) -> bool {
        self.finished.as_ref() == Some(wanted)
    }

    pub fn complete(&mut self, wanted: &Settings) {
        while !self.advance(wanted, &|| false) {}
    }

    fn build(&mut self, settings: &Settings, out_of_time: &dyn Fn() -> bool) -> Outcome<Page> {
        let mut page =
            views::build(settings, &mut Solver { replays: &mut self.live, out_of_time })?;
        if let Some(earlier) = settings.of_ghost().filter(|_| page.sheet.is_empty()) {
            let ghost =
                views::build(&earlier, &mut Solver { replays: &mut self.ghost, out_of_time })?;
            for (panel, other) in page.panels.iter_mut().zip(&ghost.panels) {
                if let (Content::Plot(plot), Content::Plot(other)) =
                    (&mut panel.content, &other.content)
                {
                    plot.overlay(other, &format!("ghost: {}", views::slider_values(&earlier)));
                }
            }
        }
        Ok(page)
    }
}

#[cfg(test)]
mod tests;
