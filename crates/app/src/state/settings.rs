//! The one value that says what the page shows.

use super::{Controls, FieldUnits, History, Measurements, Param, choice::*, relaxing::Relaxing};
use crate::units::Units;
use twin_branching_solver::{Error, Material, Model, Orientation};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub case: Case,
    /// Earlier parameters, whose curves stay on the plots.
    pub ghost: Option<Case>,
    pub options: Options,
    pub lecture: Option<LecturePosition>,
    /// The spacing that the user has drawn at each of [`SKETCH_PLACES`].
    pub sketch: Option<[f64; SKETCH_PLACES.len()]>,
    pub measurements: Option<Measurements>,
}

/// As shares of `L`. They crowd towards the interface, where the best profile bends most.
pub const SKETCH_PLACES: [f64; 6] = [0.0, 0.35, 0.62, 0.81, 0.93, 1.0];

/// One click of a lecture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LecturePosition {
    pub lecture_id: LectureId,
    /// From zero.
    pub step: usize,
    /// How many of the step's answers are shown.
    pub clicks: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LectureId {
    Main,
    /// The second built-in lecture, for graduates.
    Derivation,
    /// The eight steps that `lecture=` links to.
    Tour,
    Own,
}

impl LecturePosition {
    pub fn at(lecture_id: LectureId, step: usize) -> Self {
        Self { lecture_id, step, clicks: 0 }
    }
}

/// The numbers, each within its range.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    values: [f64; Param::ALL.len()],
    pub history: History,
    /// In the strain view, each generation's distance from the interface, the oldest first.
    pub tips: Vec<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    pub view: View,
    pub quantity: Quantity,
    pub log_profile: bool,
    pub shows_forces: bool,
    pub units: UnitSystem,
    pub surface: Surface,
    pub alloy: Alloy,
    pub lattice: Lattice,
    pub symmetry: Symmetry,
    pub enlarged: Enlarged,
    pub annotation: Annotation,
    pub reveal: Reveal,
    pub direction: Direction,
    pub extent: Extent,
    pub controls: Controls,
    pub display: Display,
}

/// The viewer's preferences, which undo leaves alone.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Display {
    pub speed: Speed,
    pub repeat: bool,
    pub theme: Theme,
    pub projector: bool,
    pub embed: bool,
    pub field_units: FieldUnits,
}

impl Default for Case {
    fn default() -> Self {
        let values = std::array::from_fn(|i| Param::ALL[i].spec().default);
        Self {
            values,
            history: History::grown_through(&[Param::Length.spec().default]),
            tips: Vec::new(),
        }
    }
}

impl Options {
    /// Each with its key in links and `data-` attributes.
    pub fn choices(&mut self) -> [(&'static str, &mut dyn Choice); 19] {
        [
            ("view", &mut self.view),
            ("plot", &mut self.quantity),
            ("log", &mut self.log_profile),
            ("forces", &mut self.shows_forces),
            ("units", &mut self.units),
            ("surface", &mut self.surface),
            ("alloy", &mut self.alloy),
            ("lattice", &mut self.lattice),
            ("stiffness", &mut self.symmetry),
            ("panel", &mut self.enlarged),
            ("marks", &mut self.annotation),
            ("reveal", &mut self.reveal),
            ("measured", &mut self.direction),
            ("extent", &mut self.extent),
            ("speed", &mut self.display.speed),
            ("repeat", &mut self.display.repeat),
            ("theme", &mut self.display.theme),
            ("projector", &mut self.display.projector),
            ("embed", &mut self.display.embed),
        ]
    }

    pub fn choice(&mut self, key: &str) -> Option<&mut dyn Choice> {
        self.choices().into_iter().find(|choice| choice.0 == key).map(|choice| choice.1)
    }

    pub fn physical(&self) -> bool {
        self.units == UnitSystem::Physical || self.is_always_physical()
    }

    /// An alloy only has meaning in physical units.
    pub fn is_always_physical(&self) -> bool {
        matches!(self.view, View::Alloy | View::Fit | View::Strain)
    }
}

impl Case {
    pub fn get(&self, param: Param) -> f64 {
        match param {
            Param::Length => self.history.length(),
            Param::Modulus => self.material().branching_modulus(),
            Param::NeedleLength => self.tips.first().copied().unwrap_or(0.0),
            _ => self.values[param as usize],
        }
    }

    /// The caller has checked the range. `A` has no store of its own and is set through g₂.
    pub fn put(&mut self, param: Param, value: f64) {
        match param {
            Param::Length => self.history.move_to(value),
            Param::NeedleLength => self.stretch_needles(value),
            _ => self.values[param as usize] = value,
        }
    }

    pub fn length(&self) -> f64 {
        self.history.length()
    }

    /// This case with the parameters that shape the curves taken from `other`.
    pub fn with_curves_of(&self, other: &Self) -> Self {
        let pick =
            |i: usize| if Param::ALL[i].shapes_curves() { other.values[i] } else { self.values[i] };
        Self {
            values: std::array::from_fn(pick),
            history: other.history.clone(),
            tips: self.tips.clone(),
        }
    }

    pub fn model(&self) -> Result<Model, Error> {
        Model::new(self.get(Param::BoundaryEnergy), self.get(Param::MisfitEnergy))
    }

    pub fn orientation(&self) -> Orientation {
        Orientation::new(self.get(Param::Lambda), self.get(Param::Alpha))
            .expect("the ranges are the solver's")
    }

    fn material(&self) -> Material {
        let g2 = self.get(Param::G2) * self.get(Param::ModulusRatio);
        Material::new(self.get(Param::ShearModulus), g2, self.orientation())
            .and_then(|material| material.with_slope_factor(self.get(Param::Factor)))
            .expect("the ranges are within the solver's")
    }

    pub fn units(&self, physical: bool) -> Units {
        Units { material: self.material(), max_length: self.get(Param::MaxLength), physical }
    }
}

impl Settings {
    pub fn units(&self) -> Units {
        self.case.units(self.options.physical())
    }

    /// A slide's choice of panels, marks and controls is given up for the whole page.
    pub fn leave_slide(&mut self) {
        let options = &mut self.options;
        if options.controls.is_slide() {
            options.annotation = Annotation::default();
        }
        (options.controls, options.enlarged, self.lecture) =
            (Controls::default(), Enlarged::None, None);
    }

    /// Goes straight to the end of Relax.
    pub fn skip_descent(&mut self) {
        match self.options.view {
            View::Draw => self.case.put(Param::Relaxed, Param::Relaxed.spec().range.max),
            View::Strain => Relaxing::finish(self),
            _ => {}
        }
    }

    /// Keeps the current curves, or lets the kept ones go.
    pub fn toggle_ghost(&mut self) {
        self.ghost = self.ghost.is_none().then(|| Case::default().with_curves_of(&self.case));
    }

    /// What the ghost's curves are computed from. It does not remember needles.
    pub fn of_ghost(&self) -> Option<Self> {
        let case = self
            .case
            .with_curves_of(self.ghost.as_ref().filter(|_| self.options.view != View::Strain)?);
        Some(Self { case, ghost: None, ..self.clone() })
    }
}
