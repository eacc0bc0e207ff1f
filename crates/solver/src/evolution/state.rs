use crate::{Energy, Profile};

/// The microstructure at one point of a history.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct State {
    /// The twin spacing.
    pub profile: Profile,
    /// The free energy and its contributions.
    pub energy: Energy,
    /// What each part of the domain is doing, from the free end. Empty before the first step.
    pub zones: Vec<Zone>,
    /// The end of the pinned zone that begins at `x = 0`, or 0.
    pub front: f64,
    /// The force `f` that resists the interface's advance: `dΦ + dD = f dL`.
    pub force: f64,
    /// The energy dissipated since the start, `D`.
    pub dissipated: f64,
}

/// The single numbers of a [`State`], for curves that need no profile.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// The domain's length.
    pub length: f64,
    /// The spacing at the free end.
    pub h0: f64,
    /// The spacing at the interface.
    pub h_l: f64,
    /// As [`State::energy`].
    pub energy: Energy,
    /// As [`State::front`].
    pub front: f64,
    /// As [`State::force`].
    pub force: f64,
    /// As [`State::dissipated`].
    pub dissipated: f64,
}

/// A stretch of the domain that moves in one way.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    /// Its least `x`.
    pub start: f64,
    /// Its greatest `x`.
    pub end: f64,
    /// What the spacing does there.
    pub motion: Motion,
}

/// The sign of `ḣ` at fixed `x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// The driving force is below the threshold.
    Pinned,
    /// The spacing increases.
    Coarsening,
    /// The spacing decreases.
    Refining,
}

impl Motion {
    pub(super) fn of(rate: f64) -> Self {
        if rate >= 0.0 { Self::Coarsening } else { Self::Refining }
    }
}

/// Pinned up to `front`, and following the interface's `direction` beyond it.
pub(super) fn zones_beyond(front: f64, length: f64, direction: f64) -> Vec<Zone> {
    let pinned = Zone { start: 0.0, end: front, motion: Motion::Pinned };
    let moving = Zone { start: front, end: length, motion: Motion::of(direction) };
    [pinned, moving].into_iter().filter(|zone| direction != 0.0 && zone.end > zone.start).collect()
}
