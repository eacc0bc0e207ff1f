//! Setting the alloy: a built-in one, a form of cell, CIF files and an interface.

use super::{Dialog, Model};
use crate::{
    import::{cif::CifCell, phases::Phases},
    state::{Alloy, Choice, Lattice, select_named},
};

impl Model {
    pub(super) fn load_alloy(&mut self, index: usize) {
        let mut alloy = Alloy::default();
        alloy.select(index % alloy.options().len());
        self.alert = self.session.try_edit(None, &mut |settings| settings.load_alloy(alloy)).err();
    }

    pub(super) fn change_lattice(&mut self, key: &str) {
        let mut lattice = Lattice::default();
        if select_named(&mut lattice, key) {
            self.session.edit(None, |settings| settings.change_lattice(lattice));
        }
    }

    pub(super) fn use_interface(&mut self, index: usize) {
        let mut rescaled = Vec::new();
        let outcome = self.session.try_edit(None, &mut |settings| {
            settings.choose_interface(index).map(|params| rescaled = params)
        });
        let values: Vec<_> =
            rescaled.iter().map(|param| self.settings().describe(*param)).collect();
        let notice = format!(
            "To stay within the solver’s range, this interface has also set {}. Undo takes it back.",
            values.join(" and ")
        );
        self.alert = outcome.err().or((!values.is_empty()).then_some(notice));
    }

    /// Takes each file's name and cells, and asks unless it is plain which is which.
    pub(super) fn open_cells(&mut self, files: Vec<(String, Vec<CifCell>)>) -> Result<(), String> {
        if self.phases.insert(Phases::new(files)?).is_settled() {
            return self.take_cells();
        }
        self.open_dialog(Dialog::Cells);
        Ok(())
    }

    pub(super) fn choose_cell(&mut self, menu: &str, index: Option<usize>) {
        match (&mut self.phases, menu) {
            (Some(phases), "parent-cell") => phases.parent = index,
            (Some(phases), _) => phases.martensite = index,
            (None, _) => {}
        }
    }

    pub(super) fn use_cells(&mut self) {
        if let Err(cause) = self.take_cells() {
            self.announce(cause);
        }
    }

    fn take_cells(&mut self) -> Result<(), String> {
        let Some(phases) = self.phases.clone() else { return Ok(()) };
        // A trial first, so that a refusal does not even change the view.
        let account = phases.apply(&mut self.settings().clone())?;
        // What was said of the other files that came with these.
        let alert = self.alert.take();
        self.open_view(&|_| "view=alloy".into());
        self.session.try_edit(None, &mut |settings| phases.apply(settings).map(drop))?;
        self.alert = alert;
        self.dialog.take_if(|dialog| *dialog == Dialog::Cells);
        self.announce(account);
        Ok(())
    }
}
