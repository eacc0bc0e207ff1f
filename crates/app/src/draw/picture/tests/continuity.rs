//! Sweeps of everything that shapes the picture, in which nothing may jump.

use super::{raster::Raster, *};

const PHONE: Point = [370.0, 170.0];
/// Holds the largest picture of any sweep.
const CANVAS: Point = [760.0, 300.0];

/// `count` values, each 2.5% above the last.
fn sweep(first: f64, count: i32) -> impl Iterator<Item = f64> {
    (0..count).map(move |step| first * 1.025_f64.powi(step))
}

#[track_caller]
fn assert_no_step_is_three_times_the_median(name: &str, scenes: impl Iterator<Item = Vec<Shape>>) {
    let (mut steps, mut last) = (Vec::new(), None::<Raster>);
    for image in scenes.map(|shapes| Raster::of(&shapes, CANVAS)) {
        steps.extend(last.map(|last| last.difference(&image)));
        last = Some(image);
    }
    let mut sorted = steps.clone();
    sorted.sort_by(f64::total_cmp);
    let (median, largest) = (sorted[sorted.len() / 2], sorted[sorted.len() - 1]);
    assert!(median > 0.0 && largest <= 3.0 * median, "{name}: {steps:.4?}");
}

#[test]
fn no_step_of_a_slider_changes_the_pixels_by_three_times_the_median() {
    for (name, first, count) in [
        ("history=0.01,1&L=0.85&Gamma=0.6&r=7e-3&gamma", 4e-4, 60),
        ("r=0&gamma", 2e-5, 40),
        ("Gamma", 0.1, 50),
        ("r", 0.01, 40),
        ("r", 0.05, 30),
        ("L", 0.3, 49),
        ("history=0.01,1&L", 0.3, 49),
    ] {
        let at = |value| picture(&format!("{name}={value}"), Annotation::Lengths);
        let pictures: Vec<_> = sweep(first, count).map(at).collect();
        for size in [SIZE, PHONE] {
            let scenes = pictures.iter().map(|picture| shapes(picture, size, LOOK));
            assert_no_step_is_three_times_the_median(name, scenes);
        }
    }
}

#[test]
fn no_step_of_its_size_changes_the_pixels_by_three_times_the_median() {
    let picture = picture("Gamma=0.6", Annotation::Lengths);
    let widths = sweep(300.0, 38).map(|width| shapes(&picture, [width, SIZE[1]], LOOK));
    assert_no_step_is_three_times_the_median("width", widths);
    let heights = sweep(120.0, 38).map(|height| shapes(&picture, [SIZE[0], height], LOOK));
    assert_no_step_is_three_times_the_median("height", heights);
}

#[test]
fn labels_neither_hop_nor_turn_while_the_interface_moves() {
    let lengths = (4..=200).map(|step| f64::from(step) / 200.0);
    let at = |length| picture(&format!("Gamma=0.7&r=0&L={length}"), Annotation::None);
    // The pinned zone shrinks to nothing as the domain does.
    let pinned = |picture: Picture| Picture {
        front: picture.length * (2.0 * picture.length - 1.01).max(0.0),
        motion: Some(Motion::Refining),
        ..picture
    };
    let pictures: Vec<_> = lengths.map(at).map(pinned).collect();
    for (annotation, size) in MARKS.iter().flat_map(|marks| [(*marks, SIZE), (*marks, PHONE)]) {
        let labelled = |picture: &Picture| {
            // A leaning family has to hand over to its neighbour.
            let alpha = if annotation == Annotation::Family { 1.0 } else { picture.alpha };
            let mut texts = texts(&Picture { annotation, alpha, ..picture.clone() }, size, LOOK);
            texts.retain(|text| text.colour.opacity > 0.9);
            texts
        };
        let scenes: Vec<_> = pictures.iter().map(labelled).collect();
        for (step, pair) in scenes.windows(2).enumerate() {
            for before in &pair[0] {
                for after in pair[1].iter().filter(|after| after.label == before.label) {
                    let moved = (after.at[0] - before.at[0]).hypot(after.at[1] - before.at[1]);
                    let case = format!("“{}” at step {step} of {annotation:?}", before.label);
                    assert!(moved < LOOK.em && before.turned == after.turned, "{case}: {moved}");
                }
            }
        }
    }
}
