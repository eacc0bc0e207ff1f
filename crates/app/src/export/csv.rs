//! Data as CSV. docs/sharing.md describes the layout.

use crate::{
    format::{self, plain},
    page::Plot,
    solve::Sample,
    state::{Param, Settings, link},
    units::{Measure, Unit},
    views,
};

type Row = Vec<String>;

pub fn plot(plot: &Plot, settings: &Settings) -> String {
    // The unit of the value 1 is the same in every file of a case.
    let [x, y] = [&plot.x, &plot.y].map(|axis| axis.measure.unit(1.0));
    let has_lengths = plot.series.iter().any(|series| series.length.is_some());
    let mut header = vec![
        "series".into(),
        "part".into(),
        heading(plot.x.symbol, &x),
        heading(plot.y.symbol, &y),
    ];
    header.extend(has_lengths.then(|| heading("L", &x)));
    let mut rows = vec![header];
    let exported =
        plot.series.iter().filter(|series| !series.points.is_empty() && series.mark.is_exported());
    for (part, series) in exported.enumerate() {
        for point in &series.points {
            let mut row =
                vec![series.name(), (part + 1).to_string(), cell(point[0], &x), cell(point[1], &y)];
            row.extend(
                has_lengths.then(|| series.length.map_or(String::new(), |length| cell(length, &x))),
            );
            rows.push(row);
        }
    }
    file(settings, rows)
}

pub fn history(path: &[Sample], settings: &Settings) -> String {
    let units = settings.units();
    let (length, energy) = (units.length(), units.energy());
    type Column = (&'static str, Measure, fn(&Sample) -> f64);
    let columns: [Column; 11] = [
        ("L", length, |sample| sample.length),
        ("h0", length, |sample| sample.h0),
        ("hL", length, |sample| sample.h_l),
        ("N", Measure::NUMBER, Sample::generations),
        ("total", energy, |sample| sample.energy.total()),
        ("interfacial", energy, |sample| sample.energy.interfacial),
        ("elastic", energy, |sample| sample.energy.elastic),
        ("microstrain", energy, |sample| sample.energy.microstrain),
        ("force", units.energy_density(), |sample| sample.force),
        ("dissipated", energy, |sample| sample.dissipated),
        ("front", length, |sample| sample.front),
    ];
    let columns = columns.map(|(name, measure, value)| (name, measure.unit(1.0), value));
    let mut rows = vec![columns.iter().map(|(name, unit, _)| heading(name, unit)).collect()];
    rows.extend(
        path.iter().map(|sample| {
            columns.iter().map(|(_, unit, value)| cell(value(sample), unit)).collect()
        }),
    );
    file(settings, rows)
}

pub fn table(data: &[Row], settings: &Settings) -> String {
    file(settings, data.to_vec())
}

fn heading(symbol: &str, unit: &Unit) -> String {
    plain(&format!("{symbol} [{}]", if unit.label.is_empty() { "1" } else { &unit.label }))
}

fn cell(value: f64, unit: &Unit) -> String {
    format::exact(format::rounded(value * unit.factor, 10))
}

fn file(settings: &Settings, rows: Vec<Row>) -> String {
    // The byte order mark makes spreadsheets read the Greek letters.
    let mut text =
        format!("\u{feff}# twin-branching: {}\r\n", views::spec(settings.options.view).title);
    let (plain_units, si) = (settings.case.units(false), settings.case.units(true));
    for param in
        Param::ALL.iter().filter(|param| param.shapes_curves() || **param == Param::Modulus)
    {
        let value = settings.case.get(*param);
        let mut values = [plain_units, si]
            .map(|units| param.measure(&units).unit(value))
            .map(|unit| {
                format!("{} {}", format::exact(format::rounded(value * unit.factor, 8)), unit.label)
            })
            .to_vec();
        values.dedup();
        let values: Vec<_> = values.iter().map(|value| value.trim_end()).collect();
        text += &format!("# {} = {}\r\n", param.spec().key, values.join(" = "));
    }
    text += &format!("# link: #{}\r\n", link::write(settings));
    for row in rows {
        text += &(row.iter().map(|cell| quoted(cell)).collect::<Vec<_>>().join(",") + "\r\n");
    }
    text
}

fn quoted(cell: &str) -> String {
    // A spreadsheet would run such text as a formula.
    let is_formula = cell.starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err();
    let cell = if is_formula { format!(" {cell}") } else { cell.into() };
    if is_formula || cell.contains([',', '"', '#', '\r', '\n']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_stays_text_and_numbers_stay_numbers() {
        assert_eq!(
            ["-1e-3", "a, \"b\"", "=1+1"].map(super::quoted),
            ["-1e-3", "\"a, \"\"b\"\"\"", "\" =1+1\""]
        );
    }
}
