//! Taking in a table of measured spacings, and asking what its header leaves unsaid.

use super::{App, actions, dom};
use crate::{
    html::dialogs,
    import::{
        self,
        table::{self, Reading},
    },
    state::{Measurements, View},
};
use web_sys::{ClipboardEvent, Element};

const TYPED: &str = "#paste";

impl App {
    pub(super) fn open_table(&mut self, text: &str) -> Result<(), String> {
        let table = table::read(text)?;
        let reading = table.reading();
        self.table = Some((table, reading));
        if is_complete(&reading) {
            self.take_points()
        } else {
            self.ask_for_columns();
            Ok(())
        }
    }

    pub(super) fn paste(&mut self, event: &ClipboardEvent) -> Option<()> {
        if self.session.settings().options.view != View::Fit
            || dom::closest(event, "input, dialog").is_some()
        {
            return None;
        }
        event.prevent_default();
        self.take_pasted(&event.clipboard_data()?.get_data("text/plain").ok()?);
        Some(())
    }

    /// The text stays in its box until its points are taken, so that it can be corrected.
    pub(super) fn read_typed_table(&mut self) {
        let text = dom::find(TYPED).map(|field| dom::value(&field)).unwrap_or_default();
        if !text.trim().is_empty() {
            self.take_pasted(&text);
        }
    }

    fn take_pasted(&mut self, text: &str) {
        self.alert = None;
        if let Err(cause) = import::check_size(text.len()).and_then(|()| self.open_table(text)) {
            self.refuse("The pasted text", &cause);
        }
    }

    pub(super) fn ask_for_columns(&mut self) {
        match &self.table {
            Some((table, reading)) => {
                self.open_dialog("columns", &dialogs::columns(&table.columns(), reading))
            }
            None => dom::announce(
                "These points came in a link. Open their file to read it another way.",
            ),
        }
    }

    /// A column brings its unit along, if its header has one.
    pub(super) fn answer(&mut self, menu: &Element) -> Option<()> {
        let ((table, reading), value) =
            (self.table.as_mut()?, dom::value(menu).parse::<usize>().ok());
        let (unit, unit_of_column) = (
            value.and_then(|index| import::LENGTH_UNITS.get(index)).map(|unit| unit.1),
            value.and_then(|column| table.unit_of(column)),
        );
        match &*menu.id() {
            "distance-column" => {
                (reading.distance, reading.distance_unit) =
                    (value, unit_of_column.or(reading.distance_unit))
            }
            "spacing-column" => {
                (reading.spacing, reading.spacing_unit) =
                    (value, unit_of_column.or(reading.spacing_unit))
            }
            "distance-unit" => reading.distance_unit = unit,
            _ => reading.spacing_unit = unit,
        }
        self.ask_for_columns();
        Some(())
    }

    pub(super) fn use_columns(&mut self) {
        if let Err(cause) = self.take_points() {
            dom::announce(&cause);
        }
    }

    fn take_points(&mut self) -> Result<(), String> {
        let Some((table, reading)) = &self.table else { return Ok(()) };
        let points = table.points(reading)?;
        let measurements = Measurements::in_metres(&points.distance, &points.spacing);
        actions::close_dialog();
        dom::find(TYPED).inspect(|field| dom::set_value(field, ""));
        self.open_view(&|_| "view=fit".into());
        self.session.edit(None, |settings| settings.measurements = Some(measurements.clone()));
        self.alert = (!points.skipped.is_empty())
            .then(|| format!("Some rows were left out. {}", points.skipped.join(" ")));
        Ok(())
    }
}

fn is_complete(reading: &Reading) -> bool {
    reading.distance.and(reading.spacing).is_some()
        && reading.distance_unit.and(reading.spacing_unit).is_some()
}
