//! The short documents of a drag, which must leave nothing out of date that can be seen.

use super::Tab;
use crate::{
    html::dock,
    model::{Document, Message},
    state::{Action, Choice, Param, View},
};

fn slide(tab: &mut Tab, param: Param, share: f64) -> Document {
    let [min, max, _] = param.spec().range.track();
    tab.update(Message::Slide { param, position: min + share * (max - min), is_by_script: false });
    tab.frame(16.0);
    tab.model.next_document()
}

#[track_caller]
fn assert_is_up_to_date(written: &Document, tab: &Tab, dragged: Param) {
    let (wanted, case) = (tab.model.document(), tab.shared());
    let readouts = &tab.model.shown().unwrap().page.readouts;
    let is_hidden = |id: &str| {
        id.strip_prefix("readout-").is_some_and(|i| !readouts[i.parse::<usize>().unwrap()].is_main)
    };
    for region in &wanted.regions {
        assert!(written.regions.contains(region), "{case}: {region:?}");
    }
    for slot in wanted.slots.iter().filter(|slot| !is_hidden(&slot.0)) {
        assert!(written.slots.contains(slot), "{case}: {slot:?}");
    }
    for attribute in wanted.attributes.iter().filter(|(key, _)| key.1 != "aria-valuetext") {
        assert!(written.attributes.contains(attribute), "{case}: {attribute:?}");
    }
    let in_hand = format!("range-{}", dragged.spec().key);
    for value in wanted.values.iter().filter(|value| value.0 != in_hand) {
        assert!(written.values.contains(value), "{case}: {value:?}");
    }
}

#[test]
fn every_slider_of_every_view_keeps_the_page_up_to_date() {
    let mut partial_frames = 0;
    for (view, _) in View::default().options() {
        for units in ["", "&units=physical"] {
            let link = format!("view={view}{units}");
            for param in dock::params(Tab::open(&link).model.settings()) {
                let mut tab = Tab::open(&link);
                let mut written = tab.model.document();
                for share in [0.45, 0.02, 0.3, 0.7, 0.98] {
                    let mut next = slide(&mut tab, param, share);
                    partial_frames += usize::from(next.is_partial);
                    next.fill_in(written);
                    written = next;
                    assert_is_up_to_date(&written, &tab, param);
                }
            }
        }
    }
    assert!(partial_frames > 300, "{partial_frames}");
}

#[test]
fn another_input_or_a_pause_brings_the_whole_document() {
    let mut tab = Tab::open("");
    let is_partial = |tab: &mut Tab, share| slide(tab, Param::BoundaryEnergy, share).is_partial;
    assert_eq!([0.3, 0.4].map(|share| is_partial(&mut tab, share)), [false, true]);
    tab.update(Message::Act(Action::MoreReadouts));
    assert_eq!([0.5, 0.6].map(|share| is_partial(&mut tab, share)), [false, true]);
    tab.frame(200.0);
    assert!(!tab.model.next_document().is_partial);
}
