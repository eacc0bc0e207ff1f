//! Brings the page up to date with the settings, and holds the last good page meanwhile.

use crate::{
    page::{Content, Page, Panel, Readout},
    solve::{Accuracy, Halt, Outcome, Replays, Solver},
    state::Settings,
    views,
};
use std::{mem::discriminant, rc::Rc};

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

    /// Whether the two have the same panels, read-outs and buttons, whatever their values.
    pub fn has_layout_of(&self, other: &Self) -> bool {
        let panel = |panel: &Panel| (discriminant(&panel.content), panel.choice);
        let readout = |readout: &Readout| (readout.symbol, readout.name, readout.is_main);
        let [ours, theirs] = [&self.page, &other.page];
        self.settings.options == other.settings.options
            && ours.panels.iter().map(panel).eq(theirs.panels.iter().map(panel))
            && ours.readouts.iter().map(readout).eq(theirs.readouts.iter().map(readout))
            && ours.buttons == theirs.buttons
            // A sheet can have panels anywhere within it.
            && (ours.sheet.is_empty() && theirs.sheet.is_empty())
    }
}

#[derive(Default)]
pub struct Presenter {
    live: Replays,
    ghost: Replays,
    /// Runs to its end even if the settings move on, so that a long replay still shows a drag.
    job: Option<(Settings, Accuracy)>,
    /// The settings of the last job to end, well or badly.
    finished: Option<(Settings, Accuracy)>,
    pub shown: Option<Rc<SolvedPage>>,
    pub failure: Option<String>,
}

impl Presenter {
    /// Works until `out_of_time`, and tells whether nothing is left to do.
    pub fn advance(&mut self, wanted: &Settings, out_of_time: &dyn Fn() -> bool) -> bool {
        self.work(wanted, Accuracy::Exact, out_of_time)
    }

    /// For a drag. Any other call replaces its page by the exact one.
    pub fn advance_roughly(&mut self, wanted: &Settings, out_of_time: &dyn Fn() -> bool) {
        self.work(wanted, Accuracy::Rough, out_of_time);
    }

    /// For a state that a transition passes through, which leaves the shown page as it is.
    pub fn passing_page(
        &mut self,
        settings: &Settings,
        out_of_time: &dyn Fn() -> bool,
    ) -> Outcome<Page> {
        self.build(settings, Accuracy::Rough, out_of_time)
    }

    fn work(
        &mut self,
        wanted: &Settings,
        accuracy: Accuracy,
        out_of_time: &dyn Fn() -> bool,
    ) -> bool {
        let is_enough = |done: &(Settings, Accuracy)| {
            done.0 == *wanted && (done.1 == Accuracy::Exact || done.1 == accuracy)
        };
        let settings = match self.job.take() {
            _ if self.finished.as_ref().is_some_and(is_enough) => return true,
            Some((job, of_job)) if job.options == wanted.options && of_job == accuracy => job,
            _ => wanted.clone(),
        };
        match self.build(&settings, accuracy, out_of_time) {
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
                self.job = Some((settings, accuracy));
                return false;
            }
        }
        self.finished.insert((settings, accuracy)).0 == *wanted
    }

    /// Until there is a page for `wanted`, though more of it may follow. Tells whether it is whole.
    pub fn catch_up(&mut self, wanted: &Settings) -> bool {
        while !self.advance(wanted, &|| true) {
            if self.job.is_none() && self.has_draft_of(wanted) {
                return false;
            }
        }
        true
    }

    pub fn has_finished(&self, wanted: &Settings) -> bool {
        matches!(&self.finished, Some((settings, Accuracy::Exact)) if settings == wanted)
    }

    /// Whether the page is not yet that of `wanted`, even roughly, or still has gaps.
    pub fn is_behind(&self, wanted: &Settings) -> bool {
        let is_there = |shown: &Rc<SolvedPage>| shown.settings == *wanted && !shown.page.has_gaps();
        !self.finished.as_ref().is_some_and(|done| done.0 == *wanted)
            && !self.shown.as_ref().is_some_and(is_there)
    }

    pub fn has_draft_of(&self, wanted: &Settings) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.page.is_partial && shown.settings == *wanted)
    }

    pub fn complete(&mut self, wanted: &Settings) {
        while !self.advance(wanted, &|| false) {}
    }

    fn build(
        &mut self,
        settings: &Settings,
        accuracy: Accuracy,
        out_of_time: &dyn Fn() -> bool,
    ) -> Outcome<Page> {
        (self.live.accuracy, self.ghost.accuracy) = (accuracy, accuracy);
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
