//! The static model fitted to measured spacings.

mod data;
mod plots;
mod report;

pub use data::Data;

use super::Inputs;
use crate::{
    page::{Block, Constant, Control, Page},
    solve::{Outcome, Solver},
    state::{Action, Extent, Param},
};

const PASTE: &str = r#"<textarea id="paste" rows="1" placeholder="Or paste two columns here" aria-label="Paste distances and spacings"></textarea>"#;

pub fn page(inputs: &Inputs, _: &mut Solver) -> Outcome<Page> {
    let (settings, data) = (inputs.settings, Data::of(inputs.settings));
    let fit = data.fit();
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
    ];
    sheet.extend(report::blocks(inputs, &data, &fit));

    let note = "The model with no friction, fitted by least squares in ln h to spacings at known distances from the interface.";
    let page = inputs.static_page(plots::panels(inputs, &data, fit.as_ref().ok())?, note)?;
    let (table, caption) = report::for_files(inputs, &data, fit.as_ref().ok());
    Ok(Page { sheet, data: table, caption, ..page })
}
