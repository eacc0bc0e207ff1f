mod evenness;

use super::*;
use twin_branching_solver::{
    DiscreteModel, Dissipation, Evolution, Model, Orientation, SurfaceEstimate,
};

const SIZE: [f64; 2] = [720.0, 300.0];

fn picture(gamma: f64, big_gamma: f64, lengths: &[f64]) -> Picture {
    let model = Model::new(gamma, big_gamma).unwrap();
    let mut evolution =
        Evolution::new(model, Dissipation::RateIndependent(10.5 * gamma.max(1e-6)), 0.01).unwrap();
    lengths.iter().for_each(|length| evolution.advance_to(*length).unwrap());
    let state = evolution.state();
    Picture {
        length: evolution.length(),
        coarsest: model.closed_form(1.0).unwrap().h0(),
        front: state.front,
        field: Field::Continuous(state.profile),
        motion: None,
        has_handle: true,
        annotation: Annotation::None,
        mirrored: false,
        lambda: 0.7,
        alpha: 0.6,
        zoom: 1.0,
        measure: Measure::NUMBER,
    }
}

fn needles(picture: &Picture) -> Vec<Needle> {
    let window = Window::new(picture, SIZE);
    window.needles(&window.columns())
}

/// The needles' edges on the line at `x`.
fn cut(needles: &[Needle], x: f64) -> Vec<[f64; 2]> {
    let crossing = |needle: &Needle| {
        let pair = needle.windows(2).find(|pair| (pair[0][0]..=pair[1][0]).contains(&x))?;
        let share = (x - pair[0][0]) / (pair[1][0] - pair[0][0]);
        Some([1, 2].map(|edge| pair[0][edge] + share * (pair[1][edge] - pair[0][edge])))
    };
    needles.iter().filter_map(crossing).filter(|[low, high]| high > low).collect()
}

/// Over one period of each line: the number of twins, the minority variant's share, and the number
/// that the spacing asks for.
fn over_a_period(picture: &Picture, lines: &[f64]) -> Vec<(f64, f64, f64)> {
    let window = Window::new(picture, SIZE);
    let laminate = window.laminate();
    let period = laminate.cells(0) * laminate.coarsest * window.scale;
    let tall = Window::new(picture, [SIZE[0], period]);
    let needles = tall.needles(&tall.columns());
    let measure = |x: &f64| {
        let cut = cut(&needles, *x);
        let covered =
            cut.iter().map(|[low, high]| high.clamp(0.0, period) - low.clamp(0.0, period));
        let wanted = laminate.count(tall.spacing_at(*x, 0.0));
        (count(&cut, period), covered.sum::<f64>() / period, wanted)
    };
    lines.iter().map(measure).collect()
}

fn count(cut: &[[f64; 2]], height: f64) -> f64 {
    cut.iter().filter(|[low, high]| (0.0..height).contains(&(0.5 * (low + high) + 1e-6))).count()
        as f64
}

#[test]
fn every_line_has_the_solved_spacing_and_the_variant_fraction() {
    for (gamma, lengths, mirrored) in [
        (1e-3, &[1.0][..], false),
        (1e-4, &[1.0, 0.7], false),
        (1e-5, &[0.8], false),
        (1e-3, &[0.6], true),
    ] {
        let picture = Picture { mirrored, ..picture(gamma, 0.35, lengths) };
        let window = Window::new(&picture, SIZE);
        let lines = (0..720)
            .map(|x| f64::from(x) + 0.3)
            .filter(|x| (0.0..picture.depth()).contains(&window.distance_at(*x)));
        let clear: Vec<f64> = lines.filter(|x| window.blend_at(*x, 0.0) == 0.0).collect();
        assert!(clear.len() > 300);
        for (drawn, covered, wanted) in over_a_period(&picture, &clear) {
            assert!((drawn - wanted).abs() <= 1.0, "{gamma}: {drawn} for {wanted}");
            assert!((covered - 0.3).abs() < 1e-3, "{gamma}: {covered}");
        }
    }
}

#[test]
fn twins_lean_as_alpha_says() {
    for alpha in [0.3, 0.5642, 1.0] {
        let needles = needles(&Picture { alpha, ..picture(1e-3, 0.35, &[1.0]) });
        // A needle that is still opening is symmetric about its axis.
        let tip = needles.iter().find(|needle| needle[0][1] == needle[0][2]).unwrap();
        let (run, rise) = (tip[1][0] - tip[0][0], 0.5 * (tip[1][1] + tip[1][2]) - tip[0][1]);
        assert!((run / run.hypot(rise) - alpha).abs() < 1e-9);
    }
}

#[test]
fn needles_move_a_little_in_a_small_step_and_not_at_all_where_pinned() {
    let frames: Vec<_> =
        (0..40).map(|i| picture(1e-3, 0.35, &[1.0, 0.85 - 0.001 * f64::from(i)])).collect();
    let is_minority =
        |cut: &[[f64; 2]], y: f64| cut.iter().any(|[low, high]| (*low..*high).contains(&y));
    for pair in frames.windows(2) {
        let window = Window::new(&pair[1], SIZE);
        let pinned = window.pixel_at(pair[1].length - pair[1].front) - 24.0;
        assert!(pinned > 150.0);
        let [before, after] = [needles(&pair[0]), needles(&pair[1])];
        for x in (1..window.interface as u32).step_by(5).map(f64::from) {
            let [before, after] = [cut(&before, x), cut(&after, x)];
            let changed = (0..300).filter(|y| {
                is_minority(&before, f64::from(*y)) != is_minority(&after, f64::from(*y))
            });
            assert!(changed.count() <= if x < pinned { 0 } else { 12 }, "{x}");
        }
    }
}

#[test]
fn zooming_shows_a_dozen_generations_at_a_bounded_cost() {
    let whole = picture(1e-8, 3.0, &[1.0]);
    assert!((whole.spacing(1.0, 0.0) / whole.spacing(0.0, 0.0)).log2() > 12.0);
    for doublings in 1..=whole.deepest_zoom().log2() as i32 {
        let picture = Picture { zoom: 2f64.powi(doublings), ..whole.clone() };
        let (window, needles) = (Window::new(&picture, SIZE), needles(&picture));
        assert!(needles.iter().map(Vec::len).sum::<usize>() < 8000);
        if window.blend_at(100.0, 0.0) == 0.0 {
            let expected = SIZE[1] / window.scale / window.spacing_at(100.0, 0.0);
            // The view holds a small part of a period, yet its twins are spread evenly through that.
            let drawn = count(&cut(&needles, 100.0), SIZE[1]);
            assert!((drawn - expected).abs() <= 2.0, "{doublings}: {drawn} for {expected}");
        }
    }
    let deepest = Picture { zoom: whole.deepest_zoom(), ..whole.clone() };
    let window = Window::new(&deepest, SIZE);
    assert_eq!(window.blend_at(window.interface, 0.0), 0.0);
    assert!(needles(&whole).is_empty());
}

#[test]
fn the_discrete_construction_doubles_its_needles_in_each_layer() {
    let twins = Orientation::new(0.7, 0.6).unwrap();
    let solution =
        DiscreteModel::new(Model::new(1e-3, 0.35).unwrap(), twins, SurfaceEstimate::Full)
            .solve(1.0)
            .unwrap();
    let picture =
        Picture { field: Field::Discrete(solution.clone()), ..picture(1e-3, 0.35, &[1.0]) };
    let (window, needles) = (Window::new(&picture, SIZE), needles(&picture));
    let mut start = 0.0;
    for (layer, width) in solution.layers.iter().enumerate() {
        let expected = SIZE[1] / window.scale / solution.h0 * 2f64.powi(layer as i32);
        assert!(
            (count(&cut(&needles, (start + 0.5 * width) * window.scale), SIZE[1]) - expected).abs()
                < 1.0,
            "{layer}"
        );
        start += width;
    }
}
