//! What the page says, held against what it computes.

mod figures;
mod lectures;

use crate::{
    lecture::{Library, words},
    page::{Content, Diagram, Mark, Page, Plot, Series},
    presenter::{Presenter, SolvedPage},
    state::{Settings, link::Pairs},
};
use std::rc::Rc;

fn settings(link: &str) -> Settings {
    let opened = Library::default().read(Pairs::of_fragment(link));
    assert_eq!(opened.problems, [""; 0], "{link}");
    opened.settings
}

fn solve(settings: &Settings) -> Rc<SolvedPage> {
    let mut presenter = Presenter::default();
    presenter.catch_up(settings);
    assert_eq!(presenter.failure, None);
    presenter.shown.unwrap()
}

fn open(link: &str) -> Rc<SolvedPage> {
    solve(&settings(link))
}

/// All that a class reads in a step, by its last click.
fn said(step: &str) -> String {
    let position = settings(&format!("step={step}")).lecture.unwrap();
    Library::default().step(position).unwrap().parts().map(|part| words(&part.text)).collect()
}

fn plot(page: &Page, index: usize) -> &Plot {
    let Content::Plot(plot) = &page.panels[index].content else { panic!("not a plot") };
    plot
}

fn diagram(page: &Page, index: usize) -> &Diagram {
    let Content::Diagram(diagram) = &page.panels[index].content else { panic!("not a diagram") };
    diagram
}

fn marked(plot: &Plot, mark: Mark) -> Vec<&Series> {
    plot.series.iter().filter(|series| series.mark == mark).collect()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual / expected - 1.0).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}
