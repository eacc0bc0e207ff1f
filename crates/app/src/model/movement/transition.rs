//! The way from one page to the next, through solved states.

use super::between;
use crate::{
    page::Panel,
    presenter::{Presenter, SolvedPage},
    solve::Halt,
    state::{Param, Settings},
};
use std::{mem::discriminant, rc::Rc};

const MILLISECONDS: f64 = 500.0;

pub struct Transition {
    pub from: Rc<SolvedPage>,
    /// Of the first frame that had the destination solved.
    start_time: Option<f64>,
    /// The share of the way whose solve has run out of time, and is to be carried on.
    unfinished: Option<f64>,
    /// The last state on the way that was solved, and its share of the way.
    pub panels: Vec<Panel>,
    pub share: f64,
}

impl Transition {
    pub fn leaving(from: Rc<SolvedPage>) -> Self {
        let panels = from.page.panels.clone();
        Self { from, start_time: None, unfinished: None, panels, share: 0.0 }
    }

    /// Tells whether it goes on.
    pub fn advance(
        &mut self,
        to: &SolvedPage,
        presenter: &mut Presenter,
        time: f64,
        out_of_time: &dyn Fn() -> bool,
    ) -> bool {
        let elapsed = (time - *self.start_time.get_or_insert(time)) / MILLISECONDS;
        let [start, end] = [&*self.from, to].map(with_zoom_shown);
        let is_a_change = between::settings(&start, &end, 0.0) != end;
        if elapsed >= 1.0
            || !is_a_change
            || to.page.has_gaps()
            || !is_like(&self.panels, &to.page.panels)
        {
            return false;
        }
        let share = self.unfinished.take().unwrap_or(elapsed * elapsed * (3.0 - 2.0 * elapsed));
        match presenter.passing_page(&between::settings(&start, &end, share), out_of_time) {
            Ok(page) if !page.has_gaps() && is_like(&page.panels, &to.page.panels) => {
                (self.panels, self.share) = (page.panels, share);
            }
            Err(Halt::OutOfTime) => self.unfinished = Some(share),
            _ => return false,
        }
        true
    }
}

/// A picture may have chosen its own zoom.
fn with_zoom_shown(SolvedPage { settings, page }: &SolvedPage) -> Settings {
    let mut settings = settings.clone();
    if let Some([zoom, _]) = page.panels.iter().find_map(|panel| panel.content.zoom()) {
        settings.case.put(Param::Zoom, zoom);
    }
    settings
}

fn is_like(panels: &[Panel], others: &[Panel]) -> bool {
    let kind = |panel: &Panel| discriminant(&panel.content);
    !panels.is_empty() && panels.iter().map(kind).eq(others.iter().map(kind))
}
