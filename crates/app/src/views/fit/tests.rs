//! From a table's text to the fit on the page. All the data here are synthetic.

use super::Data;
use crate::{
    export::csv,
    format::rounded,
    import::table,
    page::{Block, Content, Control, Mark, Page, Plot, Warning},
    presenter::Presenter,
    state::{Measurements, Settings, link},
};
use twin_branching_solver::SpacingFit;

/// In µm, in a domain of 20 µm, with 7% noise.
const DISTANCES: [f64; 14] =
    [0.05, 0.079, 0.125, 0.197, 0.311, 0.491, 0.776, 1.22, 1.93, 3.05, 4.82, 7.62, 12.0, 19.0];
const SPACINGS: [f64; 14] = [
    0.589, 0.477, 0.569, 0.564, 0.603, 0.664, 0.679, 0.855, 0.983, 1.468, 1.539, 1.822, 2.166,
    2.339,
];

/// `cells` gives all that follows the distance in each row.
fn opened(header: &str, cells: impl Fn(usize) -> String) -> Settings {
    let rows: String = (0..14).map(|i| format!("{},{}\n", DISTANCES[i], cells(i))).collect();
    let table = table::read(&format!("distance (µm),{header}\n{rows}")).unwrap();
    let points = table.points(&table.reading()).unwrap();
    let measurements = Some(Measurements::in_metres(&points.list));
    applied("view=fit", Settings { measurements, ..Settings::default() })
}

fn applied(fragment: &str, mut settings: Settings) -> Settings {
    assert_eq!(link::apply(fragment, &mut settings), [""; 0]);
    settings
}

fn through_a_link(settings: &Settings) -> Settings {
    applied(&link::write(settings), Settings::default())
}

fn fit(settings: &Settings) -> SpacingFit {
    Data::of(settings).fit().ok().unwrap()
}

/// γ/(αA) in nm, and Γ̄.
fn result(settings: &Settings) -> [f64; 2] {
    let fit = fit(settings);
    [1e9 * fit.material_length, fit.big_gamma].map(|value| rounded(value, 3))
}

fn page(settings: &Settings) -> Page {
    let mut presenter = Presenter::default();
    presenter.complete(settings);
    std::rc::Rc::into_inner(presenter.shown.unwrap()).unwrap().page
}

fn plot(page: &Page) -> &Plot {
    let Content::Plot(plot) = &page.panels[0].content else { panic!("no plot") };
    plot
}

fn warnings(page: &Page) -> Vec<Warning> {
    let of_block = |block: &Block| match block {
        Block::Status(list) => list.clone(),
        _ => Vec::new(),
    };
    page.sheet.iter().flat_map(of_block).collect()
}

/// The three nearest readings are 60% too high, and say that they may be.
fn rough(i: usize) -> [f64; 2] {
    let spacing = if i < 3 { 1.6 * SPACINGS[i] } else { SPACINGS[i] };
    [spacing, if i < 3 { 0.6 } else { 0.05 } * spacing].map(|value| (1e3 * value).round() / 1e3)
}

#[test]
fn errors_weight_the_fit_and_travel_in_its_link() {
    assert_eq!(result(&opened("spacing (µm)", |i| rough(i)[0].to_string())), [15.4, 0.256]);
    for (header, joint) in [("spacing (µm),SD (µm)", ","), ("spacing (µm)", " ± ")] {
        let settings = opened(header, |i| rough(i).map(|value| value.to_string()).join(joint));
        assert_eq!(result(&settings), [20.6, 0.365]);
        assert!(link::write(&settings).contains("data=0.05:0.942:0.565,"));
        assert_eq!(fit(&through_a_link(&settings)), fit(&settings));
        assert!(warnings(&page(&settings)).is_empty());
    }
}

#[test]
fn errors_are_drawn_and_exported_and_divided_by_alpha_like_their_spacings() {
    let cells =
        |i| if i == 5 { "0.664".into() } else { format!("{} ± {}", rough(i)[0], rough(i)[1]) };
    let settings = applied("measured=across&alpha=0.5", opened("spacing (µm)", cells));
    let page = page(&settings);
    let text = csv::plot(plot(&page), &settings);
    assert!(text.contains("the one without an error like the median"), "{text}");
    assert!(text.contains(",h [µm],error [µm]\r\n"), "{text}");
    assert!(text.contains(",0.05,1.884,1.13\r\n") && text.contains(",0.491,1.328,\r\n"), "{text}");

    let style = crate::draw::Style { dark: false, em: 14.0, is_bold: false, is_still: true };
    let svg = |page: &Page| {
        crate::export::svg::figure(&crate::draw::panel(&page.panels[1], [600.0, 400.0], style), "")
    };
    let mut bare = self::page(&settings);
    let Content::Plot(residuals) = &mut bare.panels[1].content else { panic!("no plot") };
    residuals.series.iter_mut().for_each(|series| series.errors.clear());
    // A stem and two caps for each of 13 errors.
    assert_eq!(svg(&page).matches('M').count() - svg(&bare).matches('M').count(), 39);
}

#[test]
fn an_outlier_is_named_by_its_line_and_stays_until_it_is_left_out() {
    let slipped = |i: usize| (SPACINGS[i] * if i == 9 { 10.0 } else { 1.0 }).to_string();
    let settings = opened("spacing (µm)", slipped);
    assert_eq!(result(&settings)[0], 57.5);
    let before = page(&settings);
    let [warning] = &warnings(&before)[..] else { panic!("not one warning") };
    assert!(warning.finding.contains("line 11 (14.7\u{a0}µm at 3.05\u{a0}µm)"));
    assert!(before.caption.contains(&warning.finding));
    let [Control::Link(text, fragment)] = &warning.remedies[..] else { panic!("not one link") };
    assert_eq!(text, "Leave out line 11");

    let settings = applied(fragment, settings);
    assert_eq!(result(&settings), [18.5, 0.338]);
    let after = page(&settings);
    assert!(
        warnings(&after).len() == 1 && warnings(&after)[0].finding.contains("leaves out line 11")
    );
    assert!(csv::table(&after.data, &settings).contains("leaves out line 11"));
    let crosses = plot(&after).series.iter().find(|series| series.mark == Mark::Crosses);
    assert_eq!(crosses.unwrap().points.len(), 1);

    let linked = through_a_link(&settings);
    assert_eq!(result(&linked), [18.5, 0.338]);
    assert!(crate::export::footnotes(&linked)[0].contains("leaves out point 10"));
    assert_eq!(result(&applied("leaveOut=none", linked))[0], 57.5);
}

#[test]
fn a_single_point_beyond_the_domain_is_named_and_can_be_left_out() {
    let settings = applied("view=fit&data=0.1:0.5,1:0.8,50:1.5,19:2.4", Settings::default());
    let warning = Data::of(&settings).fit().err().unwrap();
    assert!(warning.finding.contains("point 3 lies 50.0\u{a0}µm from"));
    let Control::Link(_, fragment) = &warning.remedies[1] else { panic!("no link") };
    assert!(Data::of(&applied(fragment, settings)).fit().is_ok());
}

#[test]
fn all_42_replicates_are_fitted_in_either_layout() {
    let readings = |i: usize| [0.9, 1.0, 1.15].map(|factor| format!("{:.3}", factor * SPACINGS[i]));
    let wide = opened("spacing 1 (µm),spacing 2 (µm),spacing 3 (µm)", |i| readings(i).join(","));
    let merged = opened("spacing (µm)", |i| readings(i).join("\n,"));
    assert_eq!(Data::of(&wide).kept.len(), 42);
    assert_eq!(fit(&wide), fit(&merged));
}

#[test]
fn a_bad_error_or_point_number_in_a_link_is_named() {
    for (fragment, cause) in [
        ("data=1:2:0", "“1:2:0” is not"),
        ("data=1:2:3:4", "“1:2:3:4” is not"),
        ("data=1:2,3:4&leaveOut=3", "“3” is not a point’s number, from 1 to 2"),
        ("data=1:2,3:4&leaveOut=1,2", "no point"),
        ("leaveOut=1", "there are no measured points"),
    ] {
        let problems = link::apply(fragment, &mut Settings::default());
        assert!(problems.len() == 1 && problems[0].contains(cause), "{problems:?}");
    }
    let reordered = applied("leaveOut=2&data=1:2,3:4", Settings::default());
    assert_eq!(reordered.measurements.unwrap().left_out(), [1]);
}

#[test]
fn a_point_on_the_interface_lies_at_zero() {
    let settings = applied("view=fit&data=0:0.4,1:0.8,5:1.5,19:2.4", Settings::default());
    assert!(Data::of(&settings).description().contains("from 0 to 19.0\u{a0}µm"));
}
