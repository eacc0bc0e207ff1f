use super::*;

const LOOK: Style = Style { dark: false, em: 14.0, is_bold: false, is_still: false };
const SIZES: [Point; 4] = [[330.0, 240.0], [330.0, 500.0], [900.0, 240.0], [800.0, 520.0]];

/// Twelve synthetic families, within about 2° of a direction.
fn cluster(centre: Direction, seed: u64) -> Poles {
    let mut random = fastrand::Rng::with_seed(seed);
    let family = |number: usize| PoleFamily {
        label: number.to_string(),
        normal: centre.map(|component| component + 0.04 * (random.f64() - 0.5)),
        is_chosen: number == 3,
    };
    Poles { families: (1..=12).map(family).collect() }
}

#[test]
fn crowded_badges_stay_apart_and_each_can_be_clicked() {
    let centres =
        [[0.26, 0.64, 0.73], [0.22, 0.4, 0.89], [0.0, 0.7, 0.7], [0.0, 0.0, 1.0], [0.6; 3]];
    for (seed, centre) in (0..).zip(centres) {
        for size in SIZES {
            let poles = cluster(centre, seed);
            let layout = Layout::new(&poles, size, LOOK.em);
            let radius = BADGE * LOOK.em;
            let canvas = Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] };
            for (i, badge) in layout.badges.iter().enumerate() {
                assert!(canvas.grown(-radius).contains(*badge));
                for other in &layout.badges[..i] {
                    assert!(distance(*badge, *other) > 2.0 * radius, "{centre:?} at {size:?}");
                }
                assert!(layout.poles.iter().all(|pole| distance(*badge, *pole) > 1.3 * radius));
                assert_eq!(layout.family_at(*badge, LOOK.em), Some(i));
                assert_eq!(layout.family_at(layout.poles[i], LOOK.em), Some(i));
            }
            assert_eq!(family_at(&poles, size, LOOK, layout.badges[4]), Some(4));
            assert_eq!(layout.family_at([1.0, 1.0], LOOK.em), None);
        }
    }
}

#[test]
fn the_triangle_and_its_names_fit_the_canvas_beside_the_whole_projection() {
    for size in SIZES {
        let poles = cluster([0.26, 0.64, 0.73], 0);
        let layout = Layout::new(&poles, size, LOOK.em);
        let whole = layout.whole.expect("there is room");
        let canvas = Rect { left: 0.0, top: 0.0, right: size[0], bottom: size[1] };
        for point in layout.triangle.standard_triangle() {
            assert!(canvas.contains(point) && distance(point, whole.centre) > whole.radius);
        }
        let mut shapes = Vec::new();
        draw(&poles, size, LOOK, &mut shapes);
        for shape in shapes {
            if let Shape::Text(Text { label, at: [x, y], size, .. }) = shape {
                let reach = 0.5 * Text::width(&label, size);
                assert!(canvas.contains([x - reach, y - 0.5 * size]), "{label}");
                assert!(canvas.contains([x + reach, y + 0.5 * size]), "{label}");
            }
        }
    }
}
