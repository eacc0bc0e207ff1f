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

fn texts(picture: &Picture, size: Point, style: Style) -> Vec<Text> {
    let (mut shapes, mut texts) = (Vec::new(), Vec::new());
    draw(picture, size, style, &mut shapes);
    while let Some(shape) = shapes.pop() {
        match shape {
            Shape::Text(text) => texts.push(text),
            Shape::Clip { shapes: inner, .. } => shapes.extend(inner),
            _ => {}
        }
    }
    texts
}

#[track_caller]
fn assert_says(picture: &Picture, size: Point, style: Style, wanted: &[&str]) {
    let words: Vec<String> =
        texts(picture, size, style).into_iter().map(|text| text.label).collect();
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
                assert!(!taken.iter().any(|other| overlay::meet(own, *other)), "{case}");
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

#[test]
fn the_arrow_of_h_spans_one_drawn_period() {
    let picture = picture("r=0", Annotation::Lengths);
    let placed = PictureArea::new(&picture, SIZE, LOOK);
    let twins = Twins::new(&picture, &placed);
    let [low, high] = twins.period(42.0, 140.0, &|_| true).unwrap();
    let cell = placed.area.height() / ((placed.area.height() / (high - low)).round());
    assert!((high - low - cell).abs() < 1e-9);
    let within: Vec<_> = cut(&twins.needles, 42.0)
        .into_iter()
        .filter(|edges| (low..high).contains(&edges[0]))
        .collect();
    assert_eq!(within.len(), 1);
    assert!(((within[0][1] - low) / (high - low) - (1.0 - picture.lambda)).abs() < 1e-9);
}

#[test]
fn a_family_doubles_on_its_way_to_the_interface() {
    let picture = picture("view=discrete&gamma=3e-4", Annotation::Family);
    assert_says(&picture, SIZE, LOOK, &["1 twin", "2", "4", "8"]);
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
    assert_says(&picture, SIZE, LOOK, &["too fine to see: zoom in"]);
    assert_says(&picture, SIZE, still, &["twins finer than the figure resolves"]);
    let mut shapes = Vec::new();
    draw(&picture, SIZE, still, &mut shapes);
    assert!(matches!(shapes[..], [Shape::Clip { .. }, Shape::Text(_)]));
}
