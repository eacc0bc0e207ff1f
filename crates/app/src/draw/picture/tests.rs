mod continuity;
mod raster;

use super::{overlay::around, *};
use crate::{
    draw::Text,
    page::Content,
    presenter::Presenter,
    state::{Settings, link},
    twins::cut,
};
use twin_branching_solver::Motion;

const MARKS: [Annotation; 5] = [
    Annotation::Lengths,
    Annotation::Phases,
    Annotation::Family,
    Annotation::Halvings,
    Annotation::Zones,
];
const SIZE: Point = [740.0, 280.0];
const LOOK: Style = Style { dark: false, em: 14.0, is_bold: false, is_still: false };

fn picture(fragment: &str, annotation: Annotation) -> Picture {
    let (mut settings, mut presenter) = (Settings::default(), Presenter::default());
    assert_eq!(link::apply(fragment, &mut settings), [""; 0]);
    presenter.complete(&settings);
    let panels = &presenter.shown.as_ref().unwrap().page.panels;
    let found = panels.iter().find_map(|panel| match &panel.content {
        Content::Picture(picture) => Some(picture.clone()),
        _ => None,
    });
    Picture { annotation, ..found.unwrap() }
}

fn shapes(picture: &Picture, size: Point, style: Style) -> Vec<Shape> {
    let mut shapes = Vec::new();
    draw(picture, size, style, &mut shapes);
    shapes
}

fn unclipped(shapes: Vec<Shape>) -> Vec<Shape> {
    let inner = |shape| {
        if let Shape::Clip { shapes, .. } = shape { unclipped(shapes) } else { vec![shape] }
    };
    shapes.into_iter().flat_map(inner).collect()
}

fn texts(picture: &Picture, size: Point, style: Style) -> Vec<Text> {
    let text = |shape| if let Shape::Text(text) = shape { Some(text) } else { None };
    unclipped(shapes(picture, size, style)).into_iter().filter_map(text).collect()
}

#[track_caller]
fn assert_says(picture: &Picture, size: Point, style: Style, wanted: &[&str]) {
    let clear = texts(picture, size, style).into_iter().filter(|text| text.colour.opacity > 0.9);
    let words: Vec<String> = clear.map(|text| text.label).collect();
    assert!(wanted.iter().all(|word| words.iter().any(|found| found == word)), "{words:?}");
}

#[test]
fn labels_are_whole_legible_and_clear_of_each_other_and_the_handle() {
    let mut rng = fastrand::Rng::with_seed(11);
    let views =
        ["", "view=plate", "view=discrete", "view=inclined", "gamma=1e-7", "history=0.01,1"];
    for (view, length) in
        views.iter().flat_map(|view| [0.01, 0.15, 0.6, 0.98].map(|length| (view, length)))
    {
        let mut picture = picture(&format!("L={length}&{view}"), Annotation::None);
        for case in 0..60 {
            picture.annotation = MARKS[case % MARKS.len()];
            picture.zoom = if rng.bool() { 1.0 } else { picture.deepest_zoom().powf(rng.f64()) };
            picture.motion =
                [None, Some(Motion::Coarsening), Some(Motion::Refining)][rng.usize(..3)];
            let style = Style { em: f64::from(rng.u32(12..31)), is_still: rng.bool(), ..LOOK };
            let size = [7.1 + 55.0 * rng.f64(), 4.6 + 25.0 * rng.f64()].map(|ems| ems * style.em);
            let placed = PictureArea::new(&picture, size, style);
            let mut taken = Vec::new();
            if !style.is_still {
                taken
                    .push(around([placed.x_at(0.0), placed.area.centre()[1]], [2.1 * style.em; 2]));
            }
            for Text { label, at, size: font, turned, .. } in texts(&picture, size, style) {
                let case = format!("“{label}” in {view}, L = {length}, case {case}");
                let width = Text::width(&label, font);
                let own =
                    around(at, if turned { [font, width] } else { [width, font] }).grown(-1e-3);
                let left = if at[0] < placed.area.left { 0.0 } else { placed.area.left };
                let room = Rect { left, ..placed.area };
                assert!(font >= style.em, "{case}");
                assert!(own.corners().iter().all(|corner| room.contains(*corner)), "{case}");
                assert!(!taken.iter().any(|other| overlay::gap(own, *other) < 0.0), "{case}");
                taken.push(own);
            }
        }
    }
}

#[test]
fn the_first_screen_and_the_phases_are_named_even_on_a_phone() {
    for (size, em) in
        [(SIZE, 14.0), ([370.0, 170.0], 13.0), ([370.0, 400.0], 13.0), ([1880.0, 700.0], 30.0)]
    {
        let style = Style { em, ..LOOK };
        assert_says(&picture("L=1", Annotation::Lengths), size, style, &["h", "L", "austenite"]);
        assert_says(
            &picture("history=0.01,1&L=0.8", Annotation::Lengths),
            size,
            style,
            &["h", "L", "pinned"],
        );
        for fragment in ["L=0.01", "L=0.5", "L=1"] {
            assert_says(
                &picture(fragment, Annotation::Phases),
                size,
                style,
                &["interface", "austenite"],
            );
        }
    }
}

/// The `x` and the two ends of each upright dimension arrow, in the window's pixels.
fn upright_arrows(picture: &Picture) -> Vec<(f64, [f64; 2])> {
    let area = PictureArea::new(picture, SIZE, LOOK).area;
    let arrow = |shape| match shape {
        Shape::Stroke { points, colour, .. }
            if points.len() == 14 && colour == LOOK.colour(Ink::Text) =>
        {
            let [from, to] = [points[2], points[11]];
            (from[0] == to[0])
                .then(|| (from[0] - area.left, [from, to].map(|end| area.bottom - end[1])))
        }
        _ => None,
    };
    unclipped(shapes(picture, SIZE, LOOK)).into_iter().filter_map(arrow).collect()
}

#[test]
fn the_arrow_of_h_follows_h0_and_spans_one_drawn_period_of_the_longest_domain() {
    for step in 0..12 {
        let gamma = 2e-3 * 0.8_f64.powi(step);
        for length in [0.5, 1.0] {
            let picture = picture(&format!("gamma={gamma}&r=0&L={length}"), Annotation::Lengths);
            let placed = PictureArea::new(&picture, SIZE, LOOK);
            let [(x, [low, high])] = upright_arrows(&picture)[..] else { panic!("{gamma}") };
            let h0 = picture.spacing(length, 0.0) * placed.window.scale;
            assert!(((high - low) / h0 - 1.0).abs() < 0.02, "{gamma}, {length}");
            let edges = cut(&Twins::new(&picture, &placed).needles, x);
            let foot = edges.iter().position(|edges| (edges[0] - low).abs() < 0.1).unwrap();
            assert!(length < 1.0 || (edges[foot + 1][0] - high).abs() < 0.5, "{gamma}");
        }
    }
}

#[test]
fn a_family_is_one_stripe_then_two_then_four_in_the_pixels_as_in_the_labels() {
    for fragment in [
        "gamma=1e-3&Gamma=0.7&r=0&alpha=1",
        "Gamma=0.7&alpha=1",
        "Gamma=0.7&alpha=1&history=0.01,1&L=0.6",
        "gamma=2e-3&Gamma=1.5&r=0",
        "view=discrete&gamma=3e-4&alpha=0.9",
    ] {
        let picture = picture(fragment, Annotation::Family);
        assert_says(&picture, SIZE, LOOK, &["1 stripe", "2", "4"]);
        let placed = PictureArea::new(&picture, SIZE, LOOK);
        let twins = Twins::new(&picture, &placed);
        let families = placed.window.families();
        let image = raster::Raster::of(&family::paint(&families, &twins, LOOK), SIZE);
        let gold = raster::shade(LOOK.colour(Ink::Followed));
        for (x, stripes) in families[0].generations().into_iter().zip([1, 2, 4]) {
            let column = image.column((placed.area.left + x) as usize);
            let is_gold: Vec<bool> = column.iter().map(|shade| *shade < gold + 0.15).collect();
            let runs = is_gold.chunk_by(|a, b| a == b).filter(|run| run[0]);
            assert_eq!(runs.count(), stripes, "{fragment}");
        }
    }
}

#[test]
fn the_painted_needles_have_the_variant_fraction_on_every_line() {
    let colours = [Ink::Majority, Ink::Minority].map(|ink| LOOK.colour(ink));
    let [light, dark] = colours.map(raster::shade);
    for fragment in ["view=discrete&gamma=3e-4", "gamma=3e-4"] {
        let (picture, size) = (picture(fragment, Annotation::None), [SIZE[0], 800.0]);
        let placed = PictureArea::new(&picture, size, LOOK);
        let span = placed.span(1.0, 0.0);
        let image = raster::Raster::of(&Twins::new(&picture, &placed).paint(span, colours), size);
        for x in span[0] as usize + 1..span[1] as usize {
            let mean = image.column(x).iter().sum::<f64>() / size[1];
            let fraction = (mean - dark) / (light - dark);
            assert!((fraction - picture.lambda).abs() < 0.03, "{fragment} at {x}: {fraction}");
        }
    }
}

#[test]
fn eight_times_closer_the_twins_are_nearly_four_times_finer() {
    for (zoom, words) in [(2, "8× closer, 3.6× finer"), (8, "8× closer, 3.7× finer")] {
        let picture = picture(&format!("gamma=2e-4&Gamma=1&r=0&zoom={zoom}"), Annotation::Halvings);
        assert_says(&picture, SIZE, LOOK, &[words]);
        // On each line the drawn twins are even, and as far apart as its arrow is long.
        let placed = PictureArea::new(&picture, SIZE, LOOK);
        let (arrows, twins) = (upright_arrows(&picture), Twins::new(&picture, &placed));
        assert!(arrows.len() >= 3);
        for (x, [low, high]) in arrows {
            for pair in cut(&twins.needles, x).windows(2) {
                assert!(
                    ((pair[1][0] - pair[0][0]) / (high - low) - 1.0).abs() < 0.02,
                    "{zoom}, {x}"
                );
            }
        }
    }
}

#[test]
fn halvings_are_where_the_spacing_has_halved_and_keep_their_names_when_zoomed() {
    let whole = picture("gamma=1e-8&r=0", Annotation::Halvings);
    let (h0, distances) = (whole.spacing(1.0, 0.0), whole.halvings());
    assert_eq!(distances.len(), (h0 / whole.spacing(0.0, 0.0)).log2() as usize);
    for (halvings, distance) in (1..).zip(distances) {
        assert!((h0 / whole.spacing(distance, 0.0) / 2f64.powi(halvings) - 1.0).abs() < 1e-6);
    }
    assert_says(&whole, SIZE, LOOK, &["h_{0}", "h_{0}/2", "h_{0}/4"]);
    assert_says(&Picture { zoom: 2e4, ..whole }, SIZE, LOOK, &["h_{0}/2¹⁰", "h_{0}/2¹¹"]);
}

#[test]
fn zones_say_what_moves() {
    let shrunk = picture("history=0.01,1&L=0.8", Annotation::Zones);
    for (front, motion, words) in [
        (0.4, Some(Motion::Refining), &["pinned", "refining"][..]),
        (0.79, Some(Motion::Coarsening), &["pinned", "coarsening"]),
        (0.0, Some(Motion::Coarsening), &["all coarsening"]),
        (0.0, None, &["nothing pinned"]),
        (0.8, None, &["all pinned"]),
    ] {
        assert_says(&Picture { front, motion, ..shrunk.clone() }, SIZE, LOOK, words);
    }
}

#[test]
fn a_still_has_no_handle_and_does_not_ask_for_a_zoom() {
    let (picture, still) =
        (picture("gamma=1e-8", Annotation::None), Style { is_still: true, ..LOOK });
    assert_says(&picture, SIZE, LOOK, &["too fine to see:", "zoom in"]);
    assert_says(&picture, SIZE, still, &["twins finer than", "the figure resolves"]);
    assert!(matches!(shapes(&picture, SIZE, still)[..], [Shape::Clip { .. }, Shape::Text(_)]));
}
