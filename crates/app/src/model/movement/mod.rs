//! What the canvases show while something moves: a drag, a transition, playing, or the glide after.
//!
//! The settings and the presenter's page always hold the destination. Only the panels on screen
//! differ from it, and only until everything has come to rest.

mod axis;
mod between;
mod glide;
mod label;
mod transition;

use super::{FocusKind, Message, Model, PointerEvent};
use crate::{
    page::{Content, Panel},
    presenter::SolvedPage,
    state::{Param, Settings},
};
use glide::{Activity, Aim, PanelGlide, Step};
use std::rc::Rc;
use transition::Transition;

/// A pointer that pauses this long gets the exact solution.
const PAUSE_MILLISECONDS: f64 = 150.0;
/// A run of arrow keys ends with a gap this long.
const KEY_GAP_MILLISECONDS: f64 = 1200.0;
/// What the first frame of a glide counts for, since no frame came just before it.
const FIRST_FRAME_MILLISECONDS: f64 = 16.0;

#[derive(Default)]
pub struct Movement {
    drag: Option<Drag>,
    /// Set by whatever in the update in progress deserves a transition.
    pub wants_transition: bool,
    transition: Option<Transition>,
    /// One for each panel, or none at rest.
    glides: Vec<PanelGlide>,
    /// The same. They stand in for the page's own.
    panels: Vec<Panel>,
    last_frame_time: Option<f64>,
    is_busy: bool,
    is_in_drag: bool,
    /// The pages of the last two frames, the latest first, if nothing but a drag has happened since.
    dragged_pages: [Option<Rc<SolvedPage>>; 2],
}

#[derive(Clone, Copy)]
struct Drag {
    /// Rather than a slider.
    is_on_canvas: bool,
    is_by_keys: bool,
    /// Of the frame after its last move, once that has come.
    move_time: Option<f64>,
}

/// What a message means for the movement.
#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Slide,
    /// It is a drag only if it changes the settings.
    PointerMove,
    Nudge,
    /// A slider reports this after each key, and after its pointer is up.
    SliderChange,
    PointerUp,
    /// Such as a key or a button.
    Other,
    /// Nothing that the user has done to the figure.
    Incidental,
}

impl Input {
    pub fn of(message: &Message) -> Self {
        use Message::*;
        match message {
            Slide { .. } => Self::Slide,
            ReleaseSlider => Self::SliderChange,
            Pointer(PointerEvent::Move(_)) => Self::PointerMove,
            Pointer(PointerEvent::Up(_) | PointerEvent::Cancel) => Self::PointerUp,
            Key(press)
                if matches!(press.focus.kind, FocusKind::Handle { .. })
                    && press.key.starts_with("Arrow") =>
            {
                Self::Nudge
            }
            Pointer(PointerEvent::Down(_) | PointerEvent::Wheel { .. })
            | Key(_)
            | Act(_)
            | FollowLink(_)
            | Choose { .. }
            | TypeInField(_)
            | BeforePrint => Self::Other,
            _ => Self::Incidental,
        }
    }
}

impl Movement {
    /// Whether the canvases will go on changing with no further input, playing apart.
    pub fn is_busy(&self) -> bool {
        self.is_busy
    }

    /// As it is on screen, where that is not as the page has it.
    pub fn panel(&self, index: usize) -> Option<&Panel> {
        self.panels.get(index)
    }
}

impl Model {
    /// Whether the canvases differ from the page at rest, or are about to.
    pub fn is_moving(&self) -> bool {
        !self.movement.panels.is_empty()
    }

    /// Whether a pointer is dragging and has not paused, so that only the figure matters.
    pub fn is_in_drag(&self) -> bool {
        self.movement.is_in_drag
    }

    /// Whether a drag has changed values since the frame before, and nothing else has changed.
    pub(super) fn only_drags(&self) -> bool {
        let [Some(now), Some(before)] = &self.movement.dragged_pages else { return false };
        now.has_layout_of(before)
    }

    /// After an input has been taken, with the settings as they were before it.
    pub(super) fn follow_input(&mut self, input: Input, before: &Settings) {
        let wants_transition = std::mem::take(&mut self.movement.wants_transition)
            && before.options.view == self.settings().options.view
            && !self.screen.preferences.reduces_motion;
        let has_changed = before != self.settings();
        let is_deliberate = has_changed || input == Input::Other;
        if is_deliberate && self.movement.transition.is_some() {
            self.movement = Movement::default();
        }
        if !matches!(input, Input::Slide | Input::PointerMove) {
            self.movement.dragged_pages = Default::default();
        }
        match input {
            Input::SliderChange => {
                self.movement.drag.iter_mut().for_each(|drag| drag.is_by_keys = true)
            }
            Input::PointerUp => self.movement.drag = None,
            _ if !has_changed => {}
            Input::Slide | Input::PointerMove | Input::Nudge if !wants_transition => {
                self.start_gliding();
                let (is_on_canvas, is_by_keys) = (input != Input::Slide, input == Input::Nudge);
                self.movement.drag = Some(Drag { is_on_canvas, is_by_keys, move_time: None });
            }
            _ => {
                self.movement = Movement::default();
                if let Some(from) = self.shown().filter(|_| wants_transition).cloned() {
                    self.start_gliding();
                    self.movement.transition = Some(Transition::leaving(from));
                }
            }
        }
    }

    /// Solves and moves the panels for one frame. Tells whether nothing is left to do.
    pub(super) fn advance_panels(&mut self, time: f64, out_of_time: &dyn Fn() -> bool) -> bool {
        if self.is_playing() {
            self.start_gliding();
        }
        let movement = &mut self.movement;
        let idle = |drag: &mut Drag| time - *drag.move_time.get_or_insert(time);
        movement.drag.take_if(|drag| drag.is_by_keys && idle(drag) > KEY_GAP_MILLISECONDS);
        movement.is_in_drag = movement
            .drag
            .as_mut()
            .is_some_and(|drag| !drag.is_by_keys && idle(drag) < PAUSE_MILLISECONDS);
        let is_solved = if movement.is_in_drag {
            self.presenter.advance_roughly(self.session.settings(), out_of_time);
            false
        } else if movement.transition.is_some()
            && self.presenter.has_draft_of(self.session.settings())
        {
            // The states on the way would undo the sharpening, so it waits for their end.
            false
        } else {
            self.presenter.advance(self.session.settings(), out_of_time)
        };
        self.advance_transition(time, out_of_time);
        let activity = self.glide(time);
        let (is_playing, movement) = (self.is_playing(), &mut self.movement);
        // Playing may end, and a refusal may go, with no other input.
        let is_plain_drag = movement.is_in_drag && !is_playing && self.fields.problem.is_none();
        let page = self.presenter.shown.clone().filter(|_| is_plain_drag);
        movement.dragged_pages = [page, movement.dragged_pages[0].take()];
        let is_pointer_down = movement.drag.is_some_and(|drag| !drag.is_by_keys);
        let is_waiting = activity == Activity::Held && !is_pointer_down;
        let is_moving = activity == Activity::Moving || is_waiting || movement.transition.is_some();
        movement.is_busy = movement.transition.is_some() || (is_moving && !is_playing);
        if is_solved && !is_moving && !is_playing {
            movement.last_frame_time = None;
            if !is_pointer_down {
                *movement = Movement::default();
            }
        }
        is_solved && !is_moving
    }

    /// It waits until its destination is solved.
    fn advance_transition(&mut self, time: f64, out_of_time: &dyn Fn() -> bool) {
        let (Some(transition), Some(to)) =
            (&mut self.movement.transition, self.presenter.shown.clone())
        else {
            return;
        };
        let goes_on = !self.screen.preferences.reduces_motion
            && self.presenter.failure.is_none()
            && (to.settings != *self.session.settings()
                || transition.advance(&to, &mut self.presenter, time, out_of_time));
        if !goes_on {
            self.movement = Movement::default();
        }
    }

    /// From the page as it stands, unless its plots are gliding already.
    fn start_gliding(&mut self) {
        if self.movement.glides.is_empty() {
            let count = self.shown().map_or(0, |shown| shown.page.panels.len());
            self.movement.glides.resize_with(count, PanelGlide::default);
            self.move_panels(Step::JUMP, false);
        }
    }

    fn glide(&mut self, time: f64) -> Activity {
        let last = self.movement.last_frame_time.replace(time);
        let step = Step::of(last.map_or(FIRST_FRAME_MILLISECONDS, |last| (time - last).max(0.0)));
        let is_held = self.movement.drag.is_some() || self.is_playing();
        self.move_panels(
            if self.screen.preferences.reduces_motion { Step::JUMP } else { step },
            is_held,
        )
    }

    fn move_panels(&mut self, step: Step, holds_labels: bool) -> Activity {
        let (style, mut activity) = (self.style(), Activity::Resting);
        let Movement { drag, transition, glides, panels, .. } = &mut self.movement;
        let Some(shown) = self.presenter.shown.as_ref().filter(|_| !glides.is_empty()) else {
            return activity;
        };
        panels.clone_from(transition.as_ref().map_or(&shown.page.panels, |way| &way.panels));
        glides.resize_with(panels.len(), PanelGlide::default);
        for (index, (panel, glide)) in panels.iter_mut().zip(glides).enumerate() {
            if let Content::Picture(picture) = &mut panel.content
                && shown.settings.case.get(Param::Zoom) == 0.0
                && transition.is_none()
            {
                activity = activity.max(glide.move_zoom(picture, drag.is_some(), step));
            }
            let Content::Plot(plot) = &mut panel.content else { continue };
            let between = transition.as_ref().and_then(|way| {
                match [&way.from, shown].map(|end| Some(&end.page.panels.get(index)?.content)) {
                    [Some(Content::Plot(from)), Some(Content::Plot(to))] => {
                        Some(Aim::Between(from, to, way.share))
                    }
                    _ => None,
                }
            });
            // Headroom would carry a handle away from the pointer.
            let hold = drag.map(|drag| Aim::Hold { has_headroom: !drag.is_on_canvas });
            activity =
                activity.max(glide.move_axes(plot, between.or(hold).unwrap_or(Aim::Rest), step));
            let size = self.screen.sizes.of(index).filter(|size| style.has_room(*size));
            if let Some(size) = size {
                activity = activity.max(glide.move_labels(plot, (size, style), holds_labels, step));
            }
        }
        activity
    }
}
