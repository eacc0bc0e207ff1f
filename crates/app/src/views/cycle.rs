//! The views that follow the history of `L`: the opening one, its variants, and Figures 5 to 8.

use super::{Inputs, loops, profile::ProfilePlot, readouts};
use crate::{
    page::{Ink, Mark, Page, Panel},
    solve::{Outcome, Path, Role, Sample, Solver},
    state::{Choice, History, Param, Quantity, View},
    twins::Field,
};
use twin_branching_solver::{Dissipation, Error, Motion};

pub const LOSSLESS: &str = "no dissipation";
pub const COMPARISON: &str = "with friction r̄";
const EARLIER_PROFILES: usize = 8;

pub struct Cycle<'a> {
    pub inputs: &'a Inputs<'a>,
    pub actual: Path,
    /// Out, back and out again.
    pub full: Path,
    /// The states of each law's full cycle. They bound any history, and so fix the axes.
    pub extremes: Vec<Sample>,
    /// The same history with friction, in the viscous view.
    pub comparison: Option<Path>,
}

impl<'a> Cycle<'a> {
    pub fn solve(inputs: &'a Inputs, solver: &mut Solver) -> Outcome<Self> {
        let (model, history) = (inputs.model, &inputs.settings.case.history);
        let friction = Dissipation::RateIndependent(inputs.get(Param::Threshold));
        let is_viscous = inputs.settings.options.view == View::Viscous;
        let law = if is_viscous { Dissipation::Viscous(inputs.get(Param::Rate)) } else { friction };
        let full_history = History::grown_through(&[1.0, 0.01, 1.0]);
        let full = solver.path(Role::FullCycle, model, law, &full_history)?;
        let actual = solver.path(Role::Actual, model, law, history)?;
        let (mut extremes, mut comparison) = (full.samples.clone(), None);
        if is_viscous {
            extremes
                .extend(solver.path(Role::FullComparison, model, friction, &full_history)?.samples);
            comparison = Some(solver.path(Role::Comparison, model, friction, history)?);
        }
        Ok(Self { inputs, actual, full, extremes, comparison })
    }

    /// How many domains the body is made of.
    pub fn copies(&self) -> f64 {
        if self.inputs.mirrored() { 2.0 } else { 1.0 }
    }

    pub fn stage(&self) -> Result<Page, Error> {
        let options = self.inputs.settings.options;
        let coarsest = self.full.samples.iter().map(|sample| sample.h0).fold(0.0, f64::max);
        let state = &self.actual.state;
        let picture =
            self.inputs.picture(Field::Continuous(state.profile.clone()), coarsest, state.front);
        let panels = vec![
            Panel::picture("Microstructure", picture),
            self.profile_panel()?,
            Panel::plot(options.quantity.label(), loops::plot(self, options.quantity)?)
                .offering("plot"),
        ];
        Ok(self.page(panels, match options.view {
            View::Viscous => "Here the drag on a boundary grows with its speed. Nothing is pinned, and the loop closes as the loading slows.",
            View::Plate => "The plate grows evenly at both faces. L is half its width; the energies and the force are those of the whole plate.",
            _ => "",
        }))
    }

    pub fn spacings(&self) -> Result<Page, Error> {
        let mut panels = vec![
            self.family("(a) Profiles in growth", true)?,
            self.family("(b) Profiles in shrinkage", false)?,
        ];
        panels.extend(self.loop_panels(&[Quantity::FreeEnd, Quantity::Interface], 'c')?);
        Ok(self.page(panels, "Friction holds the spacing back in growth. After the reversal the free end stays pinned, so the profiles overlap, until it unpins at the kink."))
    }

    pub fn energies(&self) -> Result<Page, Error> {
        let panels = self.loop_panels(
            &[Quantity::Total, Quantity::Interfacial, Quantity::Elastic, Quantity::Microstrain],
            'a',
        )?;
        Ok(self.page(panels, "Friction shifts energy between the three contributions. While it is weak the shifts nearly cancel in the total, which is close to a minimum."))
    }

    pub fn summary(&self) -> Result<Page, Error> {
        let panels = self.loop_panels(
            &[Quantity::FreeEnd, Quantity::Interface, Quantity::Total, Quantity::Interfacial],
            'a',
        )?;
        Ok(self.page(panels, "Figure 7 is the cycle in a domain of 2 µm, and Figure 8 in one of 200 µm. Switch between them to compare the loops."))
    }

    fn page(&self, panels: Vec<Panel>, note: &str) -> Page {
        let now = self.actual.now().times(self.copies());
        let path: Vec<Sample> =
            self.actual.samples.iter().map(|sample| sample.times(self.copies())).collect();
        let readouts =
            vec![readouts::of("D", "dissipated", self.inputs.units.energy(), now.dissipated)];
        Page { panels, now, path, readouts, note: note.into(), ..Page::default() }
    }

    fn loop_panels(
        &self,
        quantities: &[Quantity],
        first_letter: char,
    ) -> Result<Vec<Panel>, Error> {
        let panel = |(letter, quantity): (char, &Quantity)| {
            Ok(Panel::plot(
                format!("({letter}) {}", quantity.label()),
                loops::plot(self, *quantity)?,
            ))
        };
        (first_letter..).zip(quantities).map(panel).collect()
    }

    fn blank_profile(&self) -> Result<ProfilePlot, Error> {
        let at_rest = [self.inputs.at_rest(0.01)?, self.inputs.at_rest(1.0)?];
        Ok(ProfilePlot::new(self.inputs, &[&self.extremes[..], &at_rest].concat()))
    }

    fn profile_panel(&self) -> Result<Panel, Error> {
        let (mut plot, state) = (self.blank_profile()?, &self.actual.state);
        if self.comparison.is_none() {
            let pinned = state.zones.iter().filter(|zone| zone.motion == Motion::Pinned);
            plot.shade(
                "pinned",
                self.inputs.length,
                pinned.map(|zone| [zone.start, zone.end]).collect(),
            );
        }
        plot.reserve("earlier", Ink::Muted, Mark::Faint);
        for (profile, _) in self.actual.snapshots.iter().rev().take(EARLIER_PROFILES) {
            plot.add("earlier", Ink::Muted, Mark::Faint, profile);
        }
        plot.add(
            LOSSLESS,
            Ink::Text,
            Mark::Dashed,
            &self.inputs.model.solve_static(self.inputs.length)?.profile,
        );
        if let Some(path) = &self.comparison {
            plot.add(COMPARISON, Ink::Green, Mark::DashDot, &path.state.profile);
        }
        plot.add(
            "now",
            Ink::of_direction(self.inputs.settings.case.history.grew_last()),
            Mark::Bold,
            &state.profile,
        );
        Ok(Panel::plot("Twin spacing", plot.finish()).offering("log"))
    }

    /// The profiles along one half of the first full cycle.
    fn family(&self, title: &str, growing: bool) -> Result<Panel, Error> {
        let (mut plot, ink) = (self.blank_profile()?, Ink::of_direction(growing));
        let legs = self.full.snapshots.chunk_by(|a, b| a.1 == b.1);
        let peak =
            self.full.snapshots.iter().find(|snapshot| !growing && snapshot.0.length() == 1.0);
        for (profile, _) in legs.skip(usize::from(!growing)).take(1).flatten().chain(peak) {
            plot.add("full cycle", ink, Mark::Line, profile);
        }
        for length in [0.04, 1.0] {
            plot.add(
                LOSSLESS,
                Ink::Text,
                Mark::Dashed,
                &self.inputs.model.solve_static(length)?.profile,
            );
        }
        plot.reserve("now", ink, Mark::Bold);
        if self.inputs.settings.case.history.grew_last() == growing {
            plot.add("now", ink, Mark::Bold, &self.actual.state.profile);
        }
        Ok(Panel::plot(title, plot.finish()).offering("log"))
    }
}
