//! The cells of all the CIF files that came together, and which is the parent and the martensite.

use super::cif::CifCell;
use crate::{
    format::{listed, quoted, readable, rounded},
    state::{Lattice, Param, Settings},
};
use twin_branching_solver::Cell;

/// No one can choose from a longer menu.
const MOST_CELLS: usize = 500;
/// With more, every pair is not tried for a first guess.
const MOST_TRIED: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Phase {
    /// With its file's name.
    pub name: String,
    pub lengths: [f64; 3],
    pub angles: [f64; 3],
    /// In Å. Only a cubic lattice can be the parent.
    pub cubic_edge: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Phases {
    pub list: Vec<Phase>,
    /// Indices into the list. With none, the page keeps the cell that it has.
    pub parent: Option<usize>,
    pub martensite: Option<usize>,
}

impl Phase {
    fn new(file: &str, cell: CifCell) -> Self {
        let cubic_edge = cell.cubic_edge().map(|edge| rounded(edge, 7));
        let CifCell { name, lengths, angles } = cell;
        let name = match &*name {
            "" => quoted(file),
            name => format!("{} in {}", quoted(name), quoted(file)),
        };
        Self { name, lengths, angles, cubic_edge }
    }

    fn may_come_from(&self, parent: &Self) -> bool {
        let best = |edge| {
            Cell::new(self.lengths, self.angles).ok()?.correspondences(edge).ok()?.first().copied()
        };
        parent.cubic_edge.and_then(best).is_some_and(|best| best.stretch.is_plausible())
    }
}

impl Phases {
    /// Takes each file's name and cells. It chooses a pair only where just one makes sense.
    pub fn new(files: Vec<(String, Vec<CifCell>)>) -> Result<Self, String> {
        let count: usize = files.iter().map(|(_, cells)| cells.len()).sum();
        if count > MOST_CELLS {
            return Err(format!(
                "There are {count} cells, and at most {MOST_CELLS} can be listed."
            ));
        }
        let mut list = Vec::new();
        for (file, cells) in files {
            list.extend(cells.into_iter().map(|cell| Phase::new(&file, cell)));
        }
        let (cubic, others): (Vec<usize>, Vec<usize>) =
            (0..count).partition(|i| list[*i].cubic_edge.is_some());
        let (mut parent, mut martensite) = (None, None);
        if cubic.len() <= 1 && others.len() <= 1 {
            (parent, martensite) = (cubic.first().copied(), others.first().copied());
        } else if count <= MOST_TRIED {
            let pairs = cubic.iter().flat_map(|from| others.iter().map(move |to| (*from, *to)));
            let likely: Vec<_> =
                pairs.filter(|(from, to)| list[*to].may_come_from(&list[*from])).collect();
            if let [(from, to)] = likely[..] {
                (parent, martensite) = (Some(from), Some(to));
            }
        }
        Ok(Self { list, parent, martensite })
    }

    /// Whether every cell has its part, so that there is nothing to ask.
    pub fn is_settled(&self) -> bool {
        self.unused().next().is_none()
    }

    fn unused(&self) -> impl Iterator<Item = &Phase> {
        let is_unused = |(i, _): &(usize, _)| ![self.parent, self.martensite].contains(&Some(*i));
        self.list.iter().enumerate().filter(is_unused).map(|(_, phase)| phase)
    }

    /// Sets the chosen cells, and says what became of each of the list.
    pub fn apply(&self, settings: &mut Settings) -> Result<String, String> {
        let [parent, martensite] =
            [self.parent, self.martensite].map(|index| self.list.get(index?));
        if parent.is_none() && martensite.is_none() {
            return Err("Choose a parent, a martensite or both.".into());
        } else if self.parent == self.martensite {
            return Err("The parent and the martensite must be different cells.".into());
        }
        let mut sentences = Vec::new();
        if let Some(Phase { name, cubic_edge, .. }) = parent {
            let edge = cubic_edge.ok_or(format!("The parent must be cubic, and {name} is not."))?;
            settings.case.put(Param::A0, checked(Param::A0, edge, name)?);
            let a0 = settings.describe(Param::A0);
            sentences.push(format!("The parent is {name}, read as a cube with {a0}."));
        }
        if let Some(Phase { name, lengths, angles, .. }) = martensite {
            for (param, value) in
                Lattice::Cell.params()[1..].iter().zip(lengths.iter().chain(angles))
            {
                checked(*param, *value, name)?;
            }
            settings.put_cell(*lengths, *angles);
            sentences.push(format!("The martensite is {name}."));
        }
        sentences.extend(match (parent, martensite) {
            (None, _) => Some(format!("Check the parent’s {}.", settings.describe(Param::A0))),
            (_, None) => Some("The martensite’s cell has not changed.".into()),
            _ => None,
        });
        let unused: Vec<_> = self.unused().map(|phase| &*phase.name).collect();
        sentences.extend(match unused.len() {
            0 => None,
            1..=3 => Some(format!("The page does not use {}.", listed(&unused))),
            count => Some(format!("The page does not use the {count} other cells.")),
        });
        settings.follow_cell();
        Ok(sentences.join(" "))
    }
}

fn checked(param: Param, value: f64, name: &str) -> Result<f64, String> {
    let refusal = || {
        format!("In {name}, {} = {} is beyond any real cell.", param.symbol(true), readable(value))
    };
    param.spec().range.contains(value).then_some(value).ok_or_else(refusal)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: [f64; 3] = [90.0; 3];
    type Given = ([f64; 3], [f64; 3]);
    const B2: Given = ([3.015; 3], SQUARE);
    const B19_PRIME: Given = ([2.889, 4.12, 4.622], [90.0, 96.8, 90.0]);

    fn phases(cells: &[Given]) -> Phases {
        let file = |(i, &(lengths, angles)): (usize, &Given)| {
            (format!("{i}.cif"), vec![CifCell { name: String::new(), lengths, angles }])
        };
        Phases::new(cells.iter().enumerate().map(file).collect()).unwrap()
    }

    fn applied(phases: &Phases) -> (Settings, String) {
        let mut settings = Settings::default();
        let said = phases.apply(&mut settings).unwrap();
        (settings, said)
    }

    fn has_fraction(settings: &Settings, lambda: f64) -> bool {
        settings.uses_cell() && (settings.case.get(Param::Lambda) - lambda).abs() < 1e-4
    }

    #[test]
    fn two_primitive_cells_give_the_stretch_of_the_conventional_ones() {
        let parent = ([4.118897; 3], [60.0; 3]);
        let found = phases(&[([4.283213; 3], [126.361172, 126.361172, 79.295336]), parent]);
        assert!(found.is_settled());
        let (settings, said) = applied(&found);
        let stretches = settings.stretch().unwrap().principal().map(|value| rounded(value, 4));
        assert_eq!(stretches, [0.9384, 0.9384, 1.132]);
        assert_eq!(settings.crystallography().unwrap().variants.len(), 3);
        assert_eq!(
            said,
            "The parent is “1.cif”, read as a cube with a₀ = 5.825 Å. The martensite is “0.cif”."
        );
    }

    #[test]
    fn a_parent_that_is_cubic_but_for_noise_is_the_parent() {
        let found = phases(&[([5.8046, 5.8049, 5.8061], SQUARE), ([3.865, 3.865, 6.596], SQUARE)]);
        assert!(found.is_settled() && has_fraction(&applied(&found).0, 0.6739));
    }

    #[test]
    fn of_two_cubic_cells_the_user_says_which_is_the_parent() {
        let found = phases(&[([3.592; 3], SQUARE), ([2.845; 3], SQUARE)]);
        assert_eq!((found.is_settled(), found.parent, found.martensite), (false, None, None));
        assert!(found.apply(&mut Settings::default()).unwrap_err().starts_with("Choose"));
        let answered = Phases { parent: Some(0), martensite: Some(1), ..found };
        assert!(has_fraction(&applied(&answered).0, 0.6519));
    }

    #[test]
    fn the_parent_must_be_cubic() {
        let zirconia = [([3.64, 3.64, 5.27], SQUARE), ([5.169, 5.232, 5.341], [90.0, 99.25, 90.0])];
        let found = phases(&zirconia);
        assert!(!found.is_settled());
        let answered = Phases { parent: Some(0), martensite: Some(1), ..found };
        assert_eq!(
            answered.apply(&mut Settings::default()).unwrap_err(),
            "The parent must be cubic, and “0.cif” is not."
        );
    }

    #[test]
    fn a_third_phase_is_asked_about_with_the_likely_pair_chosen_and_is_named_afterwards() {
        for third in [([11.3193; 3], SQUARE), ([11.24, 11.24, 5.08], [90.0, 90.0, 120.0])] {
            let found = phases(&[third, B19_PRIME, B2]);
            assert_eq!(
                (found.is_settled(), found.parent, found.martensite),
                (false, Some(2), Some(1))
            );
            assert!(applied(&found).1.ends_with("The page does not use “0.cif”."));
        }
    }

    #[test]
    fn a_single_cell_changes_only_itself_and_a_wild_one_is_refused() {
        let (settings, said) = applied(&phases(&[B2]));
        assert_eq!(
            (settings.case.get(Param::A0), settings.cell()),
            (3.015, Settings::default().cell())
        );
        assert!(said.ends_with("The martensite’s cell has not changed."));
        assert!(applied(&phases(&[B19_PRIME])).1.ends_with("Check the parent’s a₀ = 5.836 Å."));
        let refusal = phases(&[([3.0, 4.0, 5e3], SQUARE)]).apply(&mut Settings::default());
        assert_eq!(refusal.unwrap_err(), "In “0.cif”, c = 5000 is beyond any real cell.");
    }
}
