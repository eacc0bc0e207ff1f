//! Data as CSV. docs/sharing.md describes the layout.

use crate::{
    format::{self, plain},
    page::{Content, Plot, StrainMap},
    solve::Sample,
    state::{Param, Settings, link},
    units::{Measure, Unit},
    views,
};

type Row = Vec<String>;

/// None for a panel that is a drawing, or whose numbers are in the page's table.
pub fn panel(content: &Content, settings: &Settings) -> Option<String> {
    Some(writer(content)?(settings))
}

pub fn has_data(content: &Content) -> bool {
    writer(content).is_some()
}

type Writer<'a> = Box<dyn Fn(&Settings) -> String + 'a>;

fn writer(content: &Content) -> Option<Writer<'_>> {
    match content {
        Content::Plot(curves) => Some(Box::new(|settings| plot(curves, settings))),
        Content::Strain(map) => Some(Box::new(|settings| field(map, settings))),
        Content::Picture(_)
        | Content::Bars(_)
        | Content::LatticeCloseUp(_)
        | Content::Poles(_)
        | Content::Diagram(_) => None,
    }
}

/// One period along the interface, as means over cells that are given by their middles.
fn field(map: &StrainMap, settings: &Settings) -> String {
    const GRID: [usize; 2] = [128, 64];
    let grid = if map.field.grid()[0].is_multiple_of(GRID[0]) {
        GRID
    } else {
        [map.field.grid()[0], GRID[1]]
    };
    let (length, density) = (map.axes.x.measure.unit(1.0), StrainMap::DENSITY.unit(1e6));
    let ([from, to], middle) =
        (map.field.span(), |index: usize, axis: usize| (index as f64 + 0.5) / grid[axis] as f64);
    let ys: Vec<_> =
        (0..grid[1]).map(|row| cell(middle(row, 1) * map.needles.spacing(), &length)).collect();
    let mut rows = vec![vec![
        heading("x", &length),
        heading("y", &length),
        heading("energy density", &density),
    ]];
    for (column, means) in map.averaged(grid).chunks(grid[1]).enumerate().rev() {
        let x = cell(1.0 - from - middle(column, 0) * (to - from), &length);
        let row = |(y, mean): (&String, &f32)| {
            vec![x.clone(), y.clone(), format!("{:.3e}", f64::from(*mean) * density.factor)]
        };
        rows.extend(ys.iter().zip(means).map(row));
    }
    file(settings, rows)
}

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
    let has_errors = plot.series.iter().any(|series| !series.errors.is_empty());
    header.extend(has_errors.then(|| heading("error", &y)));
    header.extend(has_lengths.then(|| heading("L", &x)));
    let mut rows = vec![header];
    let exported =
        plot.series.iter().filter(|series| !series.points.is_empty() && series.mark.is_exported());
    for (part, series) in exported.enumerate() {
        for (index, point) in series.points.iter().enumerate() {
            let mut row =
                vec![series.name(), (part + 1).to_string(), cell(point[0], &x), cell(point[1], &y)];
            let error = series.errors.get(index).copied().flatten();
            row.extend(has_errors.then(|| error.map_or(String::new(), |error| cell(error, &y))));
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
    for footnote in super::footnotes(settings) {
        text += &format!("# note: {}\r\n", plain(&footnote));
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
