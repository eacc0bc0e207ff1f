//! Drags and transitions, frame by frame.

use super::tab::Tab;
use crate::{
    draw::{self, Shape},
    model::{Contact, Message, PointerEvent},
    page::{Content, Panel, Plot, Point},
    state::{Action, Param},
};

const FRAME: f64 = 1e3 / 60.0;

fn panel(tab: &Tab, index: usize) -> Panel {
    tab.model.drawn(index).unwrap().0.clone()
}

fn plot(tab: &Tab, index: usize) -> Plot {
    let Content::Plot(plot) = panel(tab, index).content else { panic!("no plot") };
    plot
}

fn ceiling(tab: &Tab) -> f64 {
    plot(tab, 1).y.range()[1]
}

/// The free end of the bold profile.
fn drawn_h0(tab: &Tab) -> f64 {
    plot(tab, 1).series.last().unwrap().points[0][1]
}

fn is_busy(tab: &Tab) -> bool {
    let attributes = tab.model.document().attributes;
    attributes.iter().any(|(key, value)| key.1 == "aria-busy" && value.as_deref() == Some("true"))
}

/// Whether each canvas shows what it would after opening the tab's link.
fn is_as_linked(tab: &Tab) -> bool {
    let linked = Tab::open(&tab.shared());
    tab.model.shown().unwrap().visible().into_iter().all(|i| panel(tab, i) == panel(&linked, i))
}

/// Moves a slider by so many of its steps, and draws one frame.
fn slide(tab: &mut Tab, param: Param, steps: f64) {
    let range = param.spec().range;
    let position = range.position(tab.get(param)) + steps * range.track()[2];
    tab.update(Message::Slide { param, position, is_by_script: false });
    tab.frame(FRAME);
}

fn let_go(tab: &mut Tab) {
    tab.update(Message::Pointer(PointerEvent::Up(1)));
    tab.update(Message::ReleaseSlider);
}

/// What `look` sees in each frame, until the page is no longer busy.
fn film<T>(tab: &mut Tab, look: impl Fn(&Tab) -> T) -> Vec<T> {
    let mut frames = vec![look(tab)];
    while frames.len() == 1 || is_busy(tab) {
        tab.frame(FRAME);
        frames.push(look(tab));
        assert!(frames.len() < 200, "it never comes to rest");
    }
    frames
}

fn greatest_ratio(values: &[f64]) -> f64 {
    values.windows(2).map(|pair| (pair[1] / pair[0]).max(pair[0] / pair[1])).fold(1.0, f64::max)
}

#[test]
fn axes_hold_while_the_curve_shrinks_and_glide_to_the_links_figure_on_release() {
    let mut tab = Tab::open("");
    let (held, h0) = (ceiling(&tab), drawn_h0(&tab));
    while drawn_h0(&tab) > 0.45 * h0 {
        slide(&mut tab, Param::BoundaryEnergy, -1.0);
        assert_eq!(ceiling(&tab), held);
    }
    // A pointer that rests keeps its axes, gets the exact curve, and asks for no more frames.
    tab.finish();
    assert!(!is_busy(&tab) && ceiling(&tab) == held);
    assert_eq!(tab.now(), Tab::open(&tab.shared()).now());

    let_go(&mut tab);
    let ceilings = film(&mut tab, ceiling);
    assert!(
        ceilings.is_sorted_by(|a, b| a >= b) && greatest_ratio(&ceilings) < 1.13,
        "{ceilings:?}"
    );
    assert!(ceiling(&tab) < 0.6 * held && is_as_linked(&tab));
}

#[test]
fn over_a_whole_sweep_axes_glide_seldom_and_keep_the_curve_readable() {
    for steps in [1.0, -1.0] {
        let mut tab = Tab::open(if steps > 0.0 { "gamma=1e-8&r=0" } else { "gamma=1&r=0" });
        let mut ceilings = Vec::new();
        for _ in 0..400 {
            slide(&mut tab, Param::BoundaryEnergy, steps);
            ceilings.push(ceiling(&tab));
            let fill = drawn_h0(&tab) / ceiling(&tab);
            assert!((0.2..1.05).contains(&fill), "{fill}");
        }
        let still = ceilings.windows(2).filter(|pair| pair[0] == pair[1]).count();
        assert!(still > 150 && greatest_ratio(&ceilings) < 1.2, "{still} {ceilings:?}");
    }
}

#[test]
fn a_run_of_arrow_keys_holds_the_axes_until_it_ends() {
    let mut tab = Tab::open("");
    let held = ceiling(&tab);
    for _ in 0..20 {
        slide(&mut tab, Param::BoundaryEnergy, -1.0);
        tab.update(Message::ReleaseSlider);
        (0..5).for_each(|_| tab.frame(100.0));
        assert_eq!(ceiling(&tab), held);
    }
    assert!(is_busy(&tab));
    film(&mut tab, ceiling);
    assert!(ceiling(&tab) < held && is_as_linked(&tab));
}

#[test]
fn a_drag_is_solved_roughly_but_the_api_and_exports_are_exact() {
    let mut tab = Tab::open("");
    slide(&mut tab, Param::Threshold, 3.0);
    let exact = Tab::open(&tab.shared());
    let error = (tab.now().h_l / exact.now().h_l - 1.0).abs();
    assert!(error > 0.0 && error < 0.005 && is_busy(&tab), "{error}");
    tab.update(Message::CatchUp);
    assert_eq!(tab.now(), exact.now());

    slide(&mut tab, Param::BoundaryEnergy, -20.0);
    let mut linked = Tab::open(&tab.shared());
    for action in [Action::SaveSvg(1), Action::SaveCsv(2)] {
        tab.update(Message::Act(action));
        linked.update(Message::Act(action));
        assert_eq!(tab.saved(), linked.saved());
    }
}

#[test]
fn presets_and_undo_pass_through_solved_states_in_half_a_second() {
    let mut tab = Tab::open("");
    for action in [Action::Preset(2), Action::Undo, Action::Redo] {
        let start = drawn_h0(&tab);
        tab.update(Message::Act(action));
        let frames = film(&mut tab, |tab| (drawn_h0(tab), ceiling(tab), tab.now().h0));
        let end = tab.now().h0;
        assert!((30..35).contains(&frames.len()) && is_as_linked(&tab), "{}", frames.len());
        assert!(frames[1..].iter().all(|frame| frame.2 == end), "the page is at the destination");
        let (curves, ceilings): (Vec<_>, Vec<_>) = frames.iter().map(|at| (at.0, at.1)).unzip();
        assert!(greatest_ratio(&[start, end]) > 1.5);
        assert!(greatest_ratio(&curves) < 1.05 && greatest_ratio(&ceilings) < 1.05, "{frames:?}");
    }
}

#[test]
fn zoom_and_a_lectures_answer_move_too() {
    let picture = |tab: &Tab| match panel(tab, 0).content {
        Content::Picture(picture) => (picture.zoom, picture.length),
        _ => panic!("no picture"),
    };
    let mut tab = Tab::open("");
    tab.update(Message::Act(Action::ZoomIn));
    let (zooms, _): (Vec<_>, Vec<_>) = film(&mut tab, picture).into_iter().unzip();
    assert!(zooms.is_sorted() && greatest_ratio(&zooms) < 1.04 && zooms.last() == Some(&2.0));

    let mut tab = Tab::open("step=pinning");
    tab.update(Message::Act(Action::Next));
    let (_, lengths): (Vec<_>, Vec<_>) = film(&mut tab, picture).into_iter().unzip();
    assert!(lengths.len() > 25 && greatest_ratio(&lengths) < 1.1, "{lengths:?}");
    assert_ne!(lengths.first(), lengths.last());
}

#[test]
fn a_zoom_that_the_page_chooses_glides_during_a_drag() {
    let zoom = |tab: &Tab| panel(tab, 0).content.zoom().unwrap()[0];
    let mut tab = Tab::open("units=physical&r=0&gamma=1e-5");
    let mut zooms = vec![zoom(&tab)];
    for _ in 0..140 {
        slide(&mut tab, Param::BoundaryEnergy, -1.0);
        zooms.push(zoom(&tab));
    }
    let_go(&mut tab);
    zooms.extend(film(&mut tab, zoom));
    assert!(zooms[0] == 1.0 && zoom(&tab) >= 16.0 && is_as_linked(&tab), "{zooms:?}");
    // The chosen zoom goes from 1 to 32 in one step.
    assert!(greatest_ratio(&zooms) < 1.7, "{zooms:?}");
}

#[test]
fn the_strain_field_moves_through_drafts_and_ends_sharp() {
    let needles = |tab: &Tab| match panel(tab, 0).content {
        Content::Strain(map) => (map.needles.spacing(), map.needles.tips()[0]),
        _ => panic!("no field"),
    };
    let mut tab = Tab::open("view=strain&h0=0.174&tips=0.03");
    tab.update(Message::FollowLink("h0=0.087&tips=0.3".into()));
    let (spacings, tips): (Vec<_>, Vec<_>) = film(&mut tab, needles).into_iter().unzip();
    assert!(greatest_ratio(&spacings) < 1.04 && greatest_ratio(&tips) < 1.13, "{tips:?}");
    assert!(tips[3] > tips[0], "it waits before it starts");
    assert!(tips.last() == Some(&0.3) && !tab.model.shown().unwrap().page.is_partial);
}

#[test]
fn the_page_says_solving_only_while_it_has_nothing_to_show() {
    let says_solving = |tab: &Tab| !tab.all("#page[data-solving]").is_empty();
    for (link, param) in [("", Param::Threshold), ("view=strain", Param::NeedleSpacing)] {
        let mut tab = Tab::open(link);
        tab.finish();
        slide(&mut tab, param, 5.0);
        assert!(is_busy(&tab) && !says_solving(&tab));
        let_go(&mut tab);
        tab.update(Message::Act(Action::Undo));
        assert!(film(&mut tab, says_solving)[1..].iter().all(|says| !says));
    }
    assert!(says_solving(&Tab::open("view=map")));
}

#[test]
fn another_input_another_view_or_reduced_motion_goes_straight_to_the_destination() {
    let mut tab = Tab::open("");
    tab.update(Message::Act(Action::Preset(0)));
    (0..10).for_each(|_| tab.frame(FRAME));
    tab.update(Message::CatchUp);
    tab.update(Message::Pointer(PointerEvent::Away));
    tab.frame(FRAME);
    assert!(is_busy(&tab) && !is_as_linked(&tab));
    tab.update(Message::Act(Action::MoreReadouts));
    assert!(is_as_linked(&tab));

    tab.update(Message::FollowLink("view=plate&gamma=1e-5".into()));
    assert_eq!(film(&mut tab, ceiling).len(), 2);

    tab.screen.preferences.reduces_motion = true;
    tab.reload();
    tab.update(Message::Act(Action::Preset(2)));
    assert_eq!(film(&mut tab, ceiling).len(), 2);
    slide(&mut tab, Param::BoundaryEnergy, -30.0);
    let_go(&mut tab);
    assert!(film(&mut tab, ceiling).len() == 2 && is_as_linked(&tab));
}

/// Each line of the labels of a plot, with where it stands.
fn words(tab: &Tab, index: usize) -> Vec<(String, Point)> {
    let (panel, size) = tab.model.drawn(index).unwrap();
    let labels = plot(tab, index).labels;
    let is_label =
        |line: &str| labels.iter().any(|label| label.text.lines().any(|own| own == line));
    let word = |shape| match shape {
        Shape::Text(text) if is_label(&text.label) => Some((text.label, text.at)),
        _ => None,
    };
    draw::panel(panel, size, tab.model.style()).shapes.into_iter().filter_map(word).collect()
}

#[test]
fn labels_do_not_hop() {
    for (fragment, index, param) in [
        ("view=costs&h=0.01", 1, Param::Spacing),
        ("plot=force&marks=zones&r=1e-3", 2, Param::Threshold),
        ("view=laws&gamma=1e-5", 0, Param::BoundaryEnergy),
    ] {
        let mut tab = Tab::open(fragment);
        let mut frames = vec![words(&tab, index)];
        for _ in 0..160 {
            slide(&mut tab, param, 0.5);
            frames.push(words(&tab, index));
        }
        let_go(&mut tab);
        frames.extend(film(&mut tab, |tab| words(tab, index)));
        assert!(frames.iter().all(|words| words.len() > 2) && is_as_linked(&tab));
        for (count, pair) in frames.windows(2).enumerate() {
            for (word, [x, y]) in &pair[0] {
                let later = pair[1].iter().filter(|later| later.0 == *word);
                let hop = later.map(|(_, to)| (to[0] - x).hypot(to[1] - y)).reduce(f64::min);
                assert!(hop < Some(25.0), "{fragment}: {word} hops by {hop:?} in frame {count}");
            }
        }
    }
}

#[test]
fn a_held_axis_that_reaches_the_forces_peak_does_not_call_it_off_the_scale() {
    let mut tab = Tab::open("plot=force&r=0.25");
    let peak_label = |tab: &Tab| {
        let label = plot(tab, 2).labels.into_iter().find(|label| label.off_scale.is_some())?;
        Some((label.off_scale?, words(tab, 2).iter().any(|word| word.0 == label.text)))
    };
    slide(&mut tab, Param::Threshold, -25.0);
    tab.finish();
    let (peak, is_shown) = peak_label(&tab).unwrap();
    assert!(peak < plot(&tab, 2).y.range()[1] && !is_shown, "{peak} {:?}", plot(&tab, 2).y);
    let_go(&mut tab);
    tab.finish();
    assert_eq!(peak_label(&tab), Some((peak, true)));
}

#[test]
fn a_ring_follows_the_pointer_on_axes_that_are_held() {
    let mut tab = Tab::open("view=draw");
    let ring = |tab: &Tab| {
        let (plot, size) = (plot(tab, 1), tab.model.drawn(1).unwrap().1);
        draw::Axes::of(&plot, size, tab.model.style()).pixel(plot.handles[0].at)
    };
    slide(&mut tab, Param::BoundaryEnergy, -30.0);
    tab.update(Message::ReleaseSlider);
    let (held, at) = (ceiling(&tab), ring(&tab));
    let contact =
        Contact { panel: Some(1), handle: Some(0), is_main_button: true, at, ..Contact::default() };
    tab.update(Message::Pointer(PointerEvent::Down(contact)));
    let at = [at[0], at[1] + 20.0];
    tab.update(Message::Pointer(PointerEvent::Move(Contact { at, ..contact })));
    tab.finish();
    assert!(ceiling(&tab) == held && (ring(&tab)[1] - at[1]).abs() < 1.0, "{:?}", ring(&tab));
}
