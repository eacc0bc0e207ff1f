//! The equilibrium model fitted to measured spacings.

mod basis;
mod data;
mod doubts;
mod plots;
mod report;
#[cfg(test)]
mod tests;

pub use data::Data;

use super::Inputs;
use crate::{
    page::{Block, Constant, Control, Page, Warning},
    solve::{Outcome, Solver},
    state::{Action, Extent, Param, Settings},
};
use basis::Basis;

const PASTE: &str = r#"<textarea id="paste" rows="1" placeholder="Or paste a table here" aria-label="Paste distances and spacings"></textarea>"#;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let (settings, data) = (inputs.settings, Data::of(inputs.settings));
    let fit = data.fit();
    let outliers: Vec<_> =
        fit.iter().flat_map(|fit| fit.outliers()).map(|index| data.kept[index]).collect();
    let mut sources = vec![Control::File("spacings", "Open a table")];
    let mut fields = Vec::new();
    if !data.is_synthetic {
        sources.extend([
            Control::Action("Columns and units".into(), Action::Columns),
            Control::link("Clear", "data=none"),
        ]);
        if settings.options.extent == Extent::Known {
            fields.push(Constant {
                param: Param::MaxLength,
                source: "your domain’s: check it".into(),
                is_doubtful: false,
            });
        }
    }
    let mut sheet = vec![
        Block::Heading("1. The data", sources),
        Block::Prose(PASTE),
        Block::Row(vec![Control::Action("Read this text".into(), Action::ReadTyped)]),
        Block::Text(data.description()),
        Block::Row(vec![Control::Choice("measured"), Control::Choice("extent")]),
        Block::Constants(fields),
        Block::Heading("2. The fit", Vec::new()),
        Block::Status(Vec::from_iter(data.omission().map(|omission| {
            let text = if data.left_out.len() == 1 { "Put it back" } else { "Put them back" };
            Warning::new(omission).with(Control::link(text, "leaveOut=none"))
        }))),
    ];
    let mut doubts = Vec::new();
    match &fit {
        Ok(fit) => {
            doubts = doubts::warnings(&data, fit, &outliers);
            sheet.extend(report::blocks(inputs, &data, fit, doubts.clone()));
        }
        Err(warning) => sheet.push(Block::Status(vec![warning.clone()])),
    }

    let note = "The model with no friction, fitted by least squares in ln h to spacings at known distances from the interface.";
    let fit = fit.as_ref().ok();
    let page = inputs.static_page(plots::panels(inputs, &data, fit, &outliers)?, note)?;
    let (table, caption) = report::for_files(inputs, &data, fit, &doubts);
    Ok(Page { sheet, data: table, caption, ..page })
}

impl Data {
    /// How the points were fitted, and what turns the fit into energies.
    pub fn footnotes(&self, settings: &Settings, uses_cell: bool) -> Vec<String> {
        let basis = Basis::of(settings, uses_cell).sentence;
        self.weighting().into_iter().chain(self.omission()).chain([basis]).collect()
    }
}
