//! The crystal's cells: their stretch, and the interface that follows from it.

use super::{Lattice, Param, Settings};
use twin_branching_solver::{Cell, Correspondence, Crystallography, HabitPlane, Stretch};

/// Constants this close to an interface's, as a share, are taken to be that interface's.
const SAME_INTERFACE: f64 = 0.006;

pub(super) fn constants(plane: &HabitPlane) -> [(Param, f64); 3] {
    [(Param::Lambda, plane.lambda), (Param::Alpha, plane.alpha), (Param::G2, plane.g2)]
        .map(|(param, value)| (param, crate::format::rounded(value, 6)))
}

impl Settings {
    /// The martensite's lengths and angles, whichever form they were entered in.
    pub fn cell(&self) -> Option<([f64; 3], [f64; 3])> {
        use Param::*;
        let get = |params: [Param; 3]| params.map(|param| self.case.get(param));
        match self.options.lattice {
            Lattice::Tetragonal => Some((get([A, A, C]), [90.0; 3])),
            Lattice::Orthorhombic => Some((get([A, B, C]), [90.0; 3])),
            Lattice::Monoclinic => Some((get([A, B, C]), [90.0, self.case.get(Beta), 90.0])),
            Lattice::Cell => Some((get([A, B, C]), get([CellAlpha, CellBeta, CellGamma]))),
            Lattice::Tensor => None,
        }
    }

    /// Best first, for an austenite of edge `a0`. Links count their ranks in this list.
    pub fn correspondences(&self, a0: f64) -> Result<Vec<Correspondence>, String> {
        let Some((lengths, angles)) = self.cell() else { return Ok(Vec::new()) };
        let mut found = Cell::new(lengths, angles)
            .and_then(|cell| cell.correspondences(a0))
            .map_err(|error| error.to_string())?;
        // It stands in for the implausible best of the cell as given, so the others keep their ranks.
        if found.len() > 1 && found[0].is_from_wider_search {
            found.remove(1);
        }
        Ok(found)
    }

    /// The stretch of the cell as it was given, if [`Self::stretch`] has rounded it by more
    /// than the last digits of a file.
    pub fn unrounded_stretch(&self) -> Option<Stretch> {
        if self.options.lattice != Lattice::Cell {
            return None;
        }
        let found = self.correspondences(self.case.get(Param::A0)).ok()?;
        let raw = found.get(self.rank(found.len()))?.stretch;
        let [before, after] = [raw, raw.symmetrised()?].map(|stretch| stretch.rows());
        let mut entries = before.as_flattened().iter().zip(after.as_flattened());
        entries.any(|(before, after)| (before - after).abs() > 1e-6).then_some(raw)
    }

    /// Which of them is in use, counted from zero.
    pub fn rank(&self, count: usize) -> usize {
        (self.case.get(Param::Correspondence) as usize).min(count).saturating_sub(1)
    }

    pub fn stretch(&self) -> Result<Stretch, String> {
        use Param::*;
        let [a0, a, b, c, beta] = [A0, A, B, C, Beta].map(|param| self.case.get(param));
        let stretch = match self.options.lattice {
            Lattice::Tetragonal => Stretch::tetragonal(a0, a, c),
            Lattice::Orthorhombic => Stretch::orthorhombic(a0, a, b, c),
            Lattice::Monoclinic => Stretch::monoclinic(a0, a, b, c, beta),
            Lattice::Tensor => Stretch::new(
                [[U11, U12, U13], [U12, U22, U23], [U13, U23, U33]]
                    .map(|row| row.map(|u| self.case.get(u))),
            ),
            Lattice::Cell => {
                let found = self.correspondences(a0)?;
                let chosen = found.get(self.rank(found.len()));
                return chosen
                    .map(|chosen| chosen.stretch.symmetrised().unwrap_or(chosen.stretch))
                    .ok_or("every correspondence would more than halve or double a length".into());
            }
        };
        stretch.map_err(|error| match error {
            twin_branching_solver::Error::OutOfRange { value, .. } => {
                format!("it would multiply a length by {}", crate::format::readable(value))
            }
            error => error.to_string(),
        })
    }

    pub fn crystallography(&self) -> Result<Crystallography, String> {
        Ok(Crystallography::new(&self.stretch()?))
    }

    /// The general form takes over the cell on show, and not the angles of an earlier one.
    pub fn change_lattice(&mut self, lattice: Lattice) {
        if lattice == Lattice::Cell
            && let Some((lengths, angles)) = self.cell()
        {
            self.put_cell(lengths, angles);
        }
        self.options.lattice = lattice;
        self.follow_cell();
    }

    /// The caller has checked the ranges.
    pub fn put_cell(&mut self, lengths: [f64; 3], angles: [f64; 3]) {
        for (param, value) in
            Lattice::Cell.params()[1..].iter().zip(lengths.into_iter().chain(angles))
        {
            self.case.put(*param, value);
        }
        self.case.put(Param::Correspondence, 1.0);
        self.options.lattice = Lattice::Cell;
    }

    /// Takes up the new cell's interface that is most like the old one, of those that can keep γ, Γ and r̂.
    pub fn follow_cell(&mut self) {
        let Some(stretch) = self.stretch().ok().filter(Stretch::is_plausible) else { return };
        let mut families = Crystallography::new(&stretch).distinct();
        while let Some(index) = self.nearest_of(&families) {
            let (plane, _) = families.swap_remove(index);
            if let Ok(case) =
                self.case.with_material(&constants(&plane), self.case.physical_values())
            {
                self.case = case;
                return;
            }
        }
    }

    /// Takes λ, α and g₂ from one of the distinct interfaces.
    ///
    /// Any of γ, Γ and r̂ that would leave the solver's range keeps its dimensionless value, and is returned.
    pub fn choose_interface(&mut self, index: usize) -> Result<Vec<Param>, String> {
        let Some((plane, _)) = self.crystallography()?.distinct().get(index).copied() else {
            return Ok(Vec::new());
        };
        for (param, value) in constants(&plane) {
            if !param.spec().range.contains(value) {
                return Err(match param {
                    Param::Lambda => "This interface needs hardly any twinning, so there is nothing to branch and the model does not apply.".into(),
                    _ => format!("This interface has {} = {}, beyond the model’s range.", param.symbol(true), crate::format::readable(value)),
                });
            }
        }
        self.change_material(&constants(&plane), &Param::SCALED)
    }

    /// The lattice's interface that is most like the one in use.
    pub fn nearest_interface(&self) -> Option<HabitPlane> {
        let families = self.crystallography().ok()?.distinct();
        Some(families[self.nearest_of(&families)?].0)
    }

    pub fn nearest_of(&self, families: &[(HabitPlane, usize)]) -> Option<usize> {
        let distance = |index: usize| self.distance_to(&families[index].0);
        (0..families.len())
            .reduce(|best, index| if distance(index) < distance(best) { index } else { best })
    }

    /// Whether λ, α and g₂ belong to one of the cell's interfaces.
    pub fn uses_cell(&self) -> bool {
        self.nearest_interface().is_some_and(|plane| self.uses_interface(&plane))
    }

    pub fn uses_interface(&self, plane: &HabitPlane) -> bool {
        self.distance_to(plane) < SAME_INTERFACE
    }

    /// Whether λ, α and g₂ are this interface's to the last digit.
    pub fn has_constants_of(&self, plane: &HabitPlane) -> bool {
        self.distance_to(plane) == 0.0
    }

    /// The greatest relative difference in λ, α and g₂.
    fn distance_to(&self, plane: &HabitPlane) -> f64 {
        constants(plane)
            .iter()
            .map(|&(param, value)| (value / self.case.get(param)).ln().abs())
            .fold(0.0, f64::max)
    }
}
