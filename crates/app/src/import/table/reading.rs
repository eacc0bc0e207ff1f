//! Which columns hold what: as much as the header says, and what follows from the user's answers.

use super::heading::{ColumnKind, Heading};
use super::{Points, Table, numeral::Numeral};

/// Columns are indices into [`Table::columns`], and units are in metres.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub distance: Option<usize>,
    pub spacing: Option<usize>,
    pub distance_unit: Option<f64>,
    pub spacing_unit: Option<f64>,
    /// The spacing's errors. Without it, cells such as 0.55 ± 0.03 still give theirs.
    pub error: Option<usize>,
    /// Further readings of the spacing.
    pub replicates: Vec<usize>,
    /// Whether an empty distance repeats the one above, as under merged cells.
    pub fills_down: bool,
}

impl Reading {
    pub fn is_complete(&self) -> bool {
        self.distance.and(self.spacing).is_some()
            && self.distance_unit.and(self.spacing_unit).is_some()
    }

    pub fn toggle_replicate(&mut self, column: usize) {
        match self.replicates.binary_search(&column) {
            Ok(index) => _ = self.replicates.remove(index),
            Err(index) => self.replicates.insert(index, column),
        }
    }
}

/// Of the columns that are left aside.
const MOST_NAMED_COLUMNS: usize = 5;

/// The columns of one series of readings.
pub(super) struct Series {
    pub distance: usize,
    pub spacing: usize,
    pub error: Option<usize>,
}

impl Table {
    /// As much as the file itself says.
    pub fn reading(&self) -> Reading {
        let mut reading = Reading::default();
        self.choose_distance(&mut reading, self.first_of_a_set(ColumnKind::Distance));
        self.choose_spacing(&mut reading, self.first_of_a_set(ColumnKind::Spacing));
        // Several columns of distances must each have their spacings.
        let used = self.series(&reading);
        let is_used = |column| used.iter().any(|series| series.distance == column);
        let distances = self.of_kind(ColumnKind::Distance);
        if distances.len() > 1 && !distances.into_iter().all(is_used) {
            (reading.distance, reading.distance_unit) = (None, None);
        }
        reading
    }

    /// A column brings along its unit, and whether it has merged cells.
    pub fn choose_distance(&self, reading: &mut Reading, column: Option<usize>) {
        reading.distance = column;
        reading.distance_unit = column.and_then(|i| self.unit_of(i)).or(reading.distance_unit);
        reading.fills_down = column.is_some_and(|column| self.has_merged_cells(column));
    }

    /// A column brings along its unit, its replicates and its errors.
    pub fn choose_spacing(&self, reading: &mut Reading, column: Option<usize>) {
        let column = column.filter(|column| *column < self.columns.len());
        (reading.spacing, reading.error, reading.replicates) = (column, None, Vec::new());
        let Some(column) = column else { return };
        reading.spacing_unit = self.unit_of(column).or(reading.spacing_unit);
        reading.replicates = (0..self.columns.len())
            .filter(|other| *other != column && self.heading(*other).repeats(self.heading(column)))
            .collect();
        reading.error = if reading.replicates.is_empty() {
            let named = self.of_kind(ColumnKind::SpacingError);
            self.error_beside(column).or((named.len() == 1).then(|| named[0]))
        } else {
            // A single one after them all is their scatter, which the readings show themselves.
            let all_have_one = reading.replicates.iter().all(|i| self.error_beside(*i).is_some());
            self.error_beside(column).filter(|_| all_have_one)
        };
    }

    /// The chosen spacing and its replicates, or none while a column is not chosen.
    pub(super) fn series(&self, reading: &Reading) -> Vec<Series> {
        let Some((distance, spacing)) = reading.distance.zip(reading.spacing) else {
            return Vec::new();
        };
        // Where the distance's heading recurs, each replicate has the distances nearest to it,
        // on the side where the chosen spacing has its own.
        let own_distance = |replicate: usize| {
            let is_distance = |i: &usize| self.heading(*i).is_namesake_of(self.heading(distance));
            let nearest = if distance < spacing {
                (0..replicate).rfind(is_distance)
            } else {
                (replicate + 1..self.columns.len()).find(is_distance)
            };
            nearest.unwrap_or(distance)
        };
        let chosen = [Some(distance), Some(spacing), reading.error];
        let is_free = |i: &&usize| **i < self.columns.len() && !chosen.contains(&Some(**i));
        let replicates = reading.replicates.iter().filter(is_free);
        let replicates = replicates.map(|&replicate| Series {
            distance: own_distance(replicate),
            spacing: replicate,
            error: reading.error.and(self.error_beside(replicate)),
        });
        [Series { distance, spacing, error: reading.error }].into_iter().chain(replicates).collect()
    }

    /// Sentences on all that `reading` left out of the file, or read into it.
    pub fn remarks(&self, reading: &Reading, points: &Points) -> Vec<String> {
        let (series, mut remarks) = (self.series(reading), Vec::new());
        if !points.skipped.is_empty() {
            remarks.push(format!("Some readings were left out. {}", points.skipped.join(" ")));
        }
        if points.filled_down > 0 {
            let count = points.filled_down;
            remarks
                .push(format!("An empty distance was read as the one above it, {count} in all."));
        }
        if series.iter().any(|one| self.columns[one.distance].has_errors) {
            remarks.push("The distances’ errors are not used: the fit takes them as exact.".into());
        }
        let is_used = |i| {
            series.iter().any(|one| one.distance == i || one.spacing == i || one.error == Some(i))
        };
        let mut unused = self.columns.iter().enumerate().filter(|(i, column)| {
            !is_used(*i) && !self.body.numbers_its_rows(&self.grid, column.position)
        });
        let named = unused.by_ref().take(MOST_NAMED_COLUMNS);
        let mut names: Vec<_> = named.map(|(_, one)| format!("“{}”", self.name_of(one))).collect();
        names.extend(Some(unused.count()).filter(|more| *more > 0).map(|n| format!("{n} more")));
        if !names.is_empty() {
            remarks.push(format!("The fit does not use {}.", crate::format::listed(&names)));
        }
        remarks
    }

    fn heading(&self, column: usize) -> &Heading {
        &self.columns[column].heading
    }

    fn of_kind(&self, kind: ColumnKind) -> Vec<usize> {
        (0..self.columns.len()).filter(|i| self.heading(*i).kind == Some(kind)).collect()
    }

    /// The first column of this kind, if any others repeat it. A mean gives way to its readings.
    fn first_of_a_set(&self, kind: ColumnKind) -> Option<usize> {
        let mut found = self.of_kind(kind);
        if found.iter().any(|i| !self.heading(*i).is_mean) {
            found.retain(|i| !self.heading(*i).is_mean);
        }
        let (first, others) = found.split_first()?;
        let heading = self.heading(*first);
        // A number in a heading that stands alone may mean anything.
        let is_set = if others.is_empty() {
            !heading.is_numbered()
        } else {
            others.iter().all(|i| self.heading(*i).repeats(heading))
        };
        is_set.then_some(*first)
    }

    /// A bare “SD” belongs to the column before it.
    fn error_beside(&self, column: usize) -> Option<usize> {
        let next = self.columns.get(column + 1)?;
        matches!(next.heading.kind, Some(ColumnKind::Error | ColumnKind::SpacingError))
            .then_some(column + 1)
    }

    /// Whether most of its numbers have an empty cell below. A few such cells are only gaps.
    fn has_merged_cells(&self, column: usize) -> bool {
        let Some(column) = self.columns.get(column) else { return false };
        let (mut numbers, mut merged, mut follows_number) = (0, 0, false);
        for row in self.body.rows(&self.grid) {
            let cell = self.grid.cell(row, column.position);
            merged += usize::from(follows_number && cell.is_empty() && row.numbers > 0);
            follows_number = Numeral::read(cell).is_some();
            numbers += usize::from(follows_number);
        }
        merged >= 2 && 2 * merged > numbers
    }
}
