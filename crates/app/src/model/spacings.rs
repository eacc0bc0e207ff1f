//! Taking in a table of measured spacings, and asking what its header leaves unsaid.

use super::{Dialog, Effect, Model, Scope, Storage};
use crate::{
    html::questions,
    import::{
        self,
        table::{self, Reading, Table},
    },
    state::{Measurements, View},
};
use std::rc::Rc;

/// The id of the Fit view's text box.
pub const BOX: &str = "paste";
const TYPED_KEY: &str = "twin-branching-typed-table";
/// A refused paste that is longer would only clog the box, and the clipboard still has it.
const MOST_BYTES_KEPT: usize = 100_000;

pub struct Spacings {
    storage: Rc<dyn Storage>,
    /// The last table, and how it is read.
    table: Option<(Table, Reading)>,
    /// The text in the box. It stays until its points are taken, so that it can be corrected.
    pub typed: String,
    is_table_typed: bool,
}

impl Spacings {
    pub fn recover(storage: Rc<dyn Storage>) -> Self {
        let typed = storage.read(Scope::Tab, TYPED_KEY).unwrap_or_default();
        Self { storage, table: None, typed, is_table_typed: false }
    }

    pub fn set_typed(&mut self, text: String) {
        self.storage.write(Scope::Tab, TYPED_KEY, Some(&*text).filter(|text| !text.is_empty()));
        (self.typed, self.is_table_typed) = (text, false);
    }
}

impl Model {
    pub(super) fn open_table(&mut self, text: &str, is_typed: bool) -> Result<(), String> {
        let table = table::read(text)?;
        let reading = table.reading();
        let is_complete = reading.is_complete();
        (self.spacings.table, self.spacings.is_table_typed) = (Some((table, reading)), is_typed);
        if is_complete {
            self.take_points()
        } else {
            self.ask_for_columns();
            Ok(())
        }
    }

    /// A paste is a whole table, unless it adds to what has been typed.
    pub(super) fn paste(&mut self, text: &str, is_in_box: bool) {
        let is_box_empty = self.spacings.typed.trim().is_empty();
        if self.settings().options.view != View::Fit || (is_in_box && !is_box_empty) {
            return;
        }
        self.effects.push(Effect::PreventDefault);
        let is_kept = is_box_empty && text.len() <= MOST_BYTES_KEPT;
        if is_kept {
            self.spacings.set_typed(text.into());
        }
        self.take_text(text, is_kept);
    }

    pub(super) fn read_typed_table(&mut self) {
        let text = self.spacings.typed.clone();
        if !text.trim().is_empty() {
            self.take_text(&text, true);
        }
    }

    fn take_text(&mut self, text: &str, is_typed: bool) {
        self.alert = None;
        if let Err(cause) = self.open_table(text, is_typed) {
            self.refuse(&[format!("The pasted text could not be opened. {cause}")], true);
        }
    }

    pub(super) fn ask_for_columns(&mut self) {
        match self.spacings.table {
            Some(_) => self.open_dialog(Dialog::Columns),
            None => self
                .announce("These points came in a link. Open their file to read it another way."),
        }
    }

    pub(super) fn columns_markup(&self) -> String {
        let table = self.spacings.table.as_ref();
        table
            .map_or(String::new(), |(table, reading)| questions::columns(&table.columns(), reading))
    }

    /// Takes the id of a control in the dialog, and its value.
    pub(super) fn answer(&mut self, control: &str, value: Option<usize>) {
        let Some((table, reading)) = &mut self.spacings.table else { return };
        let unit = value.and_then(|index| import::LENGTH_UNITS.get(index)).map(|unit| unit.1);
        match (control, value) {
            ("distance-column", _) => table.choose_distance(reading, value),
            ("spacing-column", _) => table.choose_spacing(reading, value),
            ("distance-unit", _) => reading.distance_unit = unit,
            ("spacing-unit", _) => reading.spacing_unit = unit,
            ("error-column", _) => reading.error = value,
            ("fills-down", _) => reading.fills_down = !reading.fills_down,
            // The others are the boxes of the replicates, whose values are their columns.
            (_, Some(column)) => reading.toggle_replicate(column),
            (_, None) => {}
        }
    }

    pub(super) fn use_columns(&mut self) {
        if let Err(cause) = self.take_points() {
            self.announce(cause);
        }
    }

    fn take_points(&mut self) -> Result<(), String> {
        let Some((table, reading)) = &self.spacings.table else { return Ok(()) };
        let points = table.points(reading)?;
        let (measurements, remarks) =
            (Measurements::in_metres(&points.list), table.remarks(reading, &points));
        self.dialog = None;
        if self.spacings.is_table_typed {
            self.spacings.set_typed(String::new());
        }
        self.open_view(&|_| "view=fit".into());
        self.session.edit(None, |settings| settings.measurements = Some(measurements.clone()));
        self.alert = (!remarks.is_empty()).then(|| remarks.join(" "));
        Ok(())
    }
}
