//! The settings part of the way from one state to another.

use crate::state::{History, Param, Role, Settings};

/// One cycle. Any more travel within a transition would only flicker.
const LONGEST_TRAVEL: f64 = 2.0;

/// The numbers lie a `share` of the way from `from` to `to`, and all else is that of `to`.
pub fn settings(from: &Settings, to: &Settings, share: f64) -> Settings {
    let mut passing = to.clone();
    for &param in Param::ALL.iter().filter(|param| **param != Param::Length) {
        // A cell between two cells is no crystal.
        if !matches!(param.spec().role, Role::Derived | Role::Lattice) {
            let ends = [from, to].map(|settings| settings.case.get(param));
            let value = Some(number(ends, share)).filter(|at| param.spec().range.contains(*at));
            passing.case.put(param, value.unwrap_or(ends[share.round() as usize]));
        }
    }
    passing.case.history = history(&from.case.history, &to.case.history, share);
    if let (Some(start), Some(end)) = (from.sketch, to.sketch) {
        passing.sketch = Some(std::array::from_fn(|i| number([start[i], end[i]], share)));
    }
    if from.case.tips.len() == to.case.tips.len() {
        let ends = from.case.tips.iter().zip(&to.case.tips);
        passing.case.tips = ends.map(|(start, end)| number([*start, *end], share)).collect();
    }
    passing
}

/// In equal ratios where it can be, as the sliders of γ̄, Γ̄ and r̄ are.
pub fn number([from, to]: [f64; 2], share: f64) -> f64 {
    if from * to > 0.0 { from * (to / from).powf(share) } else { from + share * (to - from) }
}

/// The interface retraces `from` as far as the two histories differ, and then follows `to`.
fn history(from: &History, to: &History, share: f64) -> History {
    let (shared, [old, new]) = (shared_travel(from, to), [from, to].map(travel));
    let way = (old - shared) + (new - shared);
    if way == 0.0 && from.length() == to.length() {
        return to.clone();
    }
    if way > LONGEST_TRAVEL || from.points()[0] != to.points()[0] {
        let mut detour = to.clone();
        detour.move_to(from.length() + share * (to.length() - from.length()));
        return detour;
    }
    if share * way < old - shared {
        cut(from, old - share * way)
    } else {
        cut(to, new - (1.0 - share) * way)
    }
}

fn travel(history: &History) -> f64 {
    history.points().windows(2).map(|leg| (leg[1] - leg[0]).abs()).sum()
}

/// Of two histories with the same start.
fn shared_travel(first: &History, second: &History) -> f64 {
    let mut shared = 0.0;
    for (one, other) in first.points().windows(2).zip(second.points().windows(2)) {
        let moves = [one, other].map(|leg| leg[1] - leg[0]);
        if moves[0] * moves[1] > 0.0 {
            shared += moves[0].abs().min(moves[1].abs());
        }
        if one != other {
            break;
        }
    }
    shared
}

/// The history as it stood after so much travel.
fn cut(history: &History, mut travel: f64) -> History {
    let mut earlier = History::starting_at(history.points()[0]);
    for leg in history.points().windows(2) {
        let reach = travel.max(0.0);
        earlier.move_to(leg[1].clamp(earlier.length() - reach, earlier.length() + reach));
        travel -= (leg[1] - leg[0]).abs();
    }
    earlier
}

#[cfg(test)]
mod tests {
    use super::*;

    fn passing(from: &[f64], to: &[f64], share: f64) -> Vec<f64> {
        let [from, to] = [from, to].map(History::grown_through);
        let points = history(&from, &to, share).points()[1..].to_vec();
        points.into_iter().map(|length| crate::format::rounded(length, 9)).collect()
    }

    #[test]
    fn the_interface_goes_back_to_where_two_histories_part_and_then_on() {
        assert_eq!(passing(&[0.8], &[1.0, 0.2], 0.1), [0.9]);
        assert_eq!(passing(&[0.8], &[1.0, 0.2], 0.5), [1.0, 0.7]);
        assert_eq!(passing(&[1.0, 0.2], &[0.8], 0.5), [1.0, 0.7]);
        assert_eq!(passing(&[0.6, 0.4], &[0.9], 0.2), [0.6, 0.5]);
        assert_eq!(passing(&[0.6, 0.4], &[0.9], 0.8), [0.8]);
    }

    #[test]
    fn a_long_history_is_not_retraced() {
        assert_eq!(passing(&[1.0, 0.1, 0.9, 0.2], &[1.0], 0.5), [1.0, 0.6]);
    }
}
