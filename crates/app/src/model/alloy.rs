//! Setting the alloy: a built-in one, a form of cell, CIF files and an interface.

use super::Model;
use crate::{
    format,
    import::cif,
    state::{Alloy, Choice, Lattice, Param, select_named},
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

    /// A cubic cell is taken for the austenite's, and any other for the martensite's.
    pub(super) fn open_cif(&mut self, text: &str) -> Result<(), String> {
        let (cubic, others): (Vec<_>, Vec<_>) =
            cif::read(text)?.into_iter().partition(|cell| cell.cubic_edge().is_some());
        if cubic.len() > 1 || others.len() > 1 {
            return Err(format!(
                "It has {} cubic and {} other cells, and the page takes one of each. Save the data blocks that you want as files of their own.",
                cubic.len(),
                others.len()
            ));
        }
        let (edge, martensite) = (cubic.first().and_then(cif::CifCell::cubic_edge), others.first());
        let values = edge.map(|edge| (Param::A0, edge)).into_iter();
        let cell = martensite.into_iter().flat_map(|cell| {
            Lattice::Cell.params()[1..]
                .iter()
                .copied()
                .zip(cell.lengths.into_iter().chain(cell.angles))
        });
        if let Some((param, value)) =
            values.chain(cell).find(|(param, value)| !param.spec().range.contains(*value))
        {
            return Err(format!(
                "Its {} of {} is beyond any real cell.",
                param.symbol(true),
                format::readable(value)
            ));
        }
        self.open_view(&|_| "view=alloy".into());
        self.session.edit(None, |settings| {
            edge.inspect(|edge| settings.case.put(Param::A0, format::rounded(*edge, 9)));
            martensite.inspect(|cell| settings.put_cell(cell.lengths, cell.angles));
            settings.follow_cell();
        });
        let a0 = self.settings().describe(Param::A0);
        self.announce(match martensite {
            Some(_) => "The martensite’s cell is set. Check the austenite’s a₀.".into(),
            None => format!("This cell is cubic, so it was taken as the austenite’s: {a0}."),
        });
        Ok(())
    }
}
