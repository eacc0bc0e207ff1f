use super::*;
use crate::{
    draw::Text,
    page::{Fit, Ink},
};
use twin_branching_solver::{Crystallography, HabitPlane, Stretch};

const SIZES: [(Point, f64); 6] = [
    ([800.0, 520.0], 14.0),
    ([1000.0, 430.0], 20.0),
    ([1880.0, 700.0], 30.0),
    ([370.0, 400.0], 13.0),
    ([370.0, 230.0], 13.0),
    ([640.0, 170.0], 13.0),
];

fn style(em: f64) -> Style {
    Style { dark: false, em, is_bold: false, is_still: false }
}

fn families(stretch: Result<Stretch, twin_branching_solver::Error>) -> Vec<HabitPlane> {
    let distinct = Crystallography::new(&stretch.unwrap()).distinct();
    assert!(!distinct.is_empty());
    distinct.into_iter().map(|(plane, _)| plane).collect()
}

/// The paper's interface.
fn cualni() -> HabitPlane {
    let planes = families(Stretch::orthorhombic(5.836, 4.382, 5.356, 4.222));
    planes.into_iter().find(|plane| (plane.alpha - 0.565).abs() < 0.005).unwrap()
}

/// A synthetic plane, with `a` given across the interface, along the twins and out of the page.
fn synthetic(alpha: f64, lambda: f64, [shear, out]: Point) -> HabitPlane {
    let (mut plane, cos) = (cualni(), (1.0 - alpha * alpha).sqrt());
    (plane.m, plane.n, plane.b) = ([1.0, 0.0, 0.0], [cos, alpha, 0.0], [0.0, 0.05, 0.05]);
    (plane.alpha, plane.lambda, plane.a) = (alpha, lambda, [shear * alpha, -shear * cos, out]);
    plane
}

fn planes() -> Vec<HabitPlane> {
    let mut planes = [
        families(Stretch::orthorhombic(5.836, 4.382, 5.356, 4.222)),
        families(Stretch::monoclinic(3.015, 2.889, 4.120, 4.622, 96.8)),
        families(Stretch::tetragonal(1.0, 0.9889, 1.0221)),
        families(Stretch::tetragonal(1.0, 1.1311, 0.7998)),
    ]
    .concat();
    for alpha in [0.01, 0.2, 1.0] {
        for lambda in [0.5, 0.999] {
            planes
                .extend([[0.2, 0.1], [0.0, 0.2], [1.5, 0.0]].map(|a| synthetic(alpha, lambda, a)));
        }
    }
    planes
}

fn shear(plane: &HabitPlane) -> f64 {
    dot3(plane.a, plane.a).sqrt()
}

fn dot3(u: [f64; 3], v: [f64; 3]) -> f64 {
    (0..3).map(|i| u[i] * v[i]).sum()
}

/// The shapes, with those inside clips brought out.
fn drawn(close_up: &LatticeCloseUp, size: Point, em: f64) -> Vec<Shape> {
    let (mut waiting, mut flat) = (Vec::new(), Vec::new());
    draw(close_up, size, style(em), &mut waiting);
    while let Some(shape) = waiting.pop() {
        match shape {
            Shape::Clip { shapes, .. } => waiting.extend(shapes),
            other => flat.push(other),
        }
    }
    flat
}

fn says(shapes: &[Shape], words: &str) -> bool {
    shapes.iter().any(|shape| matches!(shape, Shape::Text(text) if text.label.contains(words)))
}

#[test]
fn the_right_fraction_leaves_a_sawtooth_in_proportion_to_the_spacing() {
    for plane in planes() {
        for spacing in [0.04, 0.13, 0.5] {
            let close_up = LatticeCloseUp { plane, fraction: plane.lambda, spacing };
            let height =
                plane.lambda * (1.0 - plane.lambda) * plane.alpha * shear(&plane) * spacing;
            let corners = close_up.misfit();
            assert!(corners.len() as f64 >= 2.0 / spacing);
            for (i, [_, u]) in corners[..corners.len() - 1].iter().enumerate() {
                assert!((u - height * (i % 2) as f64).abs() < 1e-9 * height);
            }
            assert_eq!(close_up.fit(), Fit::Sawtooth);
        }
    }
}

#[test]
fn one_variant_alone_drifts_at_a_steady_rate() {
    for plane in planes() {
        for (fraction, fit) in [(1.0, Fit::Gap), (0.0, Fit::Overlap)] {
            let close_up = LatticeCloseUp { plane, fraction, spacing: 0.2 };
            let rate = (fraction - plane.lambda) * plane.alpha * shear(&plane);
            let [start, [y, u]] = close_up.misfit()[..] else { panic!("it has no corners") };
            assert!(start == [0.0, 0.0] && y == 1.0 && (u - rate).abs() < 1e-12);
            assert_eq!(close_up.fit(), fit);
        }
    }
}

#[test]
fn the_drawn_edge_is_the_misfit_projected_and_exaggerated() {
    let (size, em) = SIZES[0];
    for plane in planes() {
        for fraction in [0.0, 0.3, plane.lambda, 1.0] {
            let close_up = LatticeCloseUp { plane, fraction, spacing: 0.23 };
            let placed = Placed::new(&close_up, layout(size, em).0, style(em));
            let scale = close_up.exaggeration() * placed.area.height() / shear(&plane);
            let across = dot3(plane.a, plane.m);
            let along = (dot3(plane.a, plane.n) - across * dot3(plane.m, plane.n)) / plane.alpha;
            // The martensite's outline, which is tinted where it overlaps the austenite.
            let (mut outlined, overlap) = (Vec::new(), style(em).colour(Ink::Misfit).faded(0.8));
            for shape in drawn(&close_up, size, em) {
                match shape {
                    Shape::Fill { polygons, colour } if colour == overlap => {
                        outlined.extend(polygons)
                    }
                    _ => {}
                }
            }
            for [y, u] in close_up.misfit() {
                let [x, level] = placed.austenite([0.0, y]);
                let expected = [
                    x - scale * u * across.abs(),
                    level + scale * u * along * placed.rise.signum(),
                ];
                let is_on = |leg: &[Point]| {
                    let to = |end: Point| (end[0] - expected[0]).hypot(end[1] - expected[1]);
                    let length = (leg[1][0] - leg[0][0]).hypot(leg[1][1] - leg[0][1]);
                    to(leg[0]) + to(leg[1]) < length + 1e-7
                };
                assert!(outlined.iter().any(|line| line.windows(2).any(is_on)), "{plane:?}");
            }
        }
    }
}

#[test]
fn each_variant_is_drawn_with_its_own_gradient_and_twins_rise_to_the_right() {
    for plane in planes() {
        let close_up = LatticeCloseUp { plane, fraction: 0.5, spacing: 0.4 };
        let placed = Placed::new(&close_up, layout(SIZES[0].0, 14.0).0, style(14.0));
        let HabitPlane { a, b, m, n, alpha, lambda, .. } = plane;
        // The unit vector up the screen, for twins that rise to the right.
        let sign = -placed.rise.signum() * if dot3(a, m) > 0.0 { -1.0 } else { 1.0 };
        let up = [0, 1, 2].map(|i| sign * (n[i] - dot3(m, n) * m[i]) / alpha);
        assert!(dot3(n, m) * dot3(n, up) <= 1e-12);
        for (chi, y) in [(1.0, 0.1), (0.0, 0.3)] {
            let step = 1e-4;
            let [from, to] = [0.0, step].map(|x| placed.martensite([x, y]));
            let moved = |axis| dot3(b, axis) + (chi - lambda) * dot3(a, axis) * dot3(n, m);
            let (factor, pixels) = (close_up.exaggeration(), step * placed.area.height());
            assert!(((to[0] - from[0]) / pixels - 1.0 - factor * moved(m)).abs() < 1e-6);
            assert!(((from[1] - to[1]) / pixels - factor * moved(up)).abs() < 1e-6);
        }
    }
}

#[test]
fn the_label_tells_gap_from_overlap_and_a_hidden_misfit_from_a_fit() {
    let (size, em) = SIZES[0];
    let shapes =
        |plane, fraction| drawn(&LatticeCloseUp { plane, fraction, spacing: 0.2 }, size, em);
    let plane = cualni();
    assert!(says(&shapes(plane, 1.0), "gap") && says(&shapes(plane, 1.0), "without bound"));
    assert!(says(&shapes(plane, 0.4), "overlap"));
    assert!(says(&shapes(plane, 0.7), "sawtooth") && !says(&shapes(plane, 0.72), "sawtooth"));
    assert!(says(&shapes(plane, 0.7), "exaggerated 8×"));
    let hidden = shapes(synthetic(0.6, 0.7, [0.0, 0.2]), 1.0);
    assert!(says(&hidden, "hidden slip") && says(&hidden, "not to scale") && !says(&hidden, "gap"));
}

#[test]
fn every_figure_is_finite_and_cheap_with_labels_apart() {
    for plane in planes() {
        for (size, em) in SIZES {
            for fraction in [0.0, 0.02, 0.4, plane.lambda, 1.0] {
                for spacing in [0.04, 0.07, 0.1, 0.2, 0.37, 0.5] {
                    let shapes = drawn(&LatticeCloseUp { plane, fraction, spacing }, size, em);
                    let case = format!("{size:?}, {fraction}, {spacing}, {plane:?}");
                    check(&shapes, size, em, &case);
                }
            }
        }
    }
}

fn check(shapes: &[Shape], size: Point, em: f64, case: &str) {
    let (mut corners, mut boxes) = (Vec::new(), Vec::<Rect>::new());
    for shape in shapes {
        match shape {
            Shape::Stroke { points, .. } => corners.extend(points.iter().copied()),
            Shape::Fill { polygons, .. } => corners.extend(polygons.concat()),
            Shape::Text(text) => {
                let (label, [x, y]) = (&text.label, text.at);
                let (width, half) = (Text::width(label, text.size), 0.5 * text.size);
                let left =
                    if text.align == crate::draw::Align::Start { x } else { x - 0.5 * width };
                let new = Rect { left, top: y - half, right: left + width, bottom: y + half };
                let canvas = Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] };
                assert!(text.size >= em);
                assert!(new.corners().iter().all(|at| canvas.contains(*at)), "{label}: {case}");
                let is_apart = |old: &Rect| {
                    old.right < new.left
                        || new.right < old.left
                        || old.bottom < new.top
                        || new.bottom < old.top
                };
                assert!(boxes.iter().all(is_apart), "{label}: {case}");
                boxes.push(new);
            }
            _ => {}
        }
    }
    assert!(corners.iter().flatten().all(|value| value.abs() < 1e6), "{case}");
    assert!(corners.len() <= 3000 && shapes.len() <= 60, "{} corners: {case}", corners.len());
}
