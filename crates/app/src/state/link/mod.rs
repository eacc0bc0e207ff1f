//! The settings as the fragment of an address. docs/links.md defines the format.

mod pairs;

pub use pairs::Pairs;

use super::{
    Case, Controls, History, Measurements, Param, Role, SKETCH_PLACES, Settings,
    history::MAX_TURNS, select_named,
};
use crate::{
    format::{self, quoted},
    number,
};
use twin_branching_solver::Needles;

const VERSION: &str = "1";
const GHOST: &str = "ghost.";

/// Leaves out what has its default.
pub fn write(settings: &Settings) -> String {
    write_over(settings, &Settings::default())
}

/// A link that gives `settings` both alone and when applied to `base`.
pub fn write_over(settings: &Settings, base: &Settings) -> String {
    let with_ghost = |settings: &Settings| {
        all_pairs(settings, settings.ghost.as_ref().unwrap_or(&Case::default()))
    };
    let (defaults, base) = (with_ghost(&Settings::default()), with_ghost(base));
    let mut text = format!("v={VERSION}");
    let mut follows_history = false;
    for (index, (key, value)) in with_ghost(settings).iter().enumerate() {
        let differs = *value != defaults[index].1 || *value != base[index].1;
        let is_needed =
            (differs || follows_history) && (settings.ghost.is_some() || !key.starts_with(GHOST));
        // Without L, a history would end at its own last length.
        follows_history = is_needed && key.ends_with("history");
        if is_needed {
            text += &format!("&{key}={value}");
        }
    }
    text
}

/// The same keys in the same order, whatever the settings.
fn all_pairs(settings: &Settings, ghost: &Case) -> Vec<(String, String)> {
    let mut options = settings.options;
    let mut pairs: Vec<_> =
        options.choices().map(|(key, choice)| (key.into(), choice.key().into())).into();
    pairs.push(("controls".into(), options.controls.written()));
    add_case(&settings.case, "", &mut pairs);
    pairs
        .push(("sketch".into(), settings.sketch.map_or("none".into(), |heights| listed(&heights))));
    pairs.push(("tips".into(), written_tips(&settings.case.tips)));
    pairs.push((
        "data".into(),
        settings.measurements.as_ref().map_or("none".into(), Measurements::written),
    ));
    let linked = settings.measurements.as_ref().filter(|measured| measured.fits_in_a_link());
    let left_out = linked.map_or(&[][..], Measurements::left_out);
    pairs.push(("leaveOut".into(), Measurements::written_indices(left_out)));
    pairs.push(("ghost".into(), if settings.ghost.is_some() { "on" } else { "off" }.into()));
    add_case(ghost, GHOST, &mut pairs);
    pairs
}

fn add_case(case: &Case, prefix: &str, pairs: &mut Vec<(String, String)>) {
    for param in Param::ALL.iter().copied().filter(|param| is_stored(*param, prefix)) {
        if param == Param::Length {
            let points = case.history.points();
            pairs.push((format!("{prefix}history"), listed(&points[..(points.len() - 1).max(1)])));
        }
        pairs.push((format!("{prefix}{}", param.spec().key), format::exact(case.get(param))));
    }
}

fn listed(numbers: &[f64]) -> String {
    numbers.iter().copied().map(format::exact).collect::<Vec<_>>().join(",")
}

pub fn written_tips(tips: &[f64]) -> String {
    if tips.is_empty() { "none".into() } else { listed(tips) }
}

fn is_stored(param: Param, prefix: &str) -> bool {
    if prefix == GHOST { param.shapes_curves() } else { param.spec().role != Role::Derived }
}

/// Splits a query into the settings typed there, and the parts that belong to the host.
pub fn split_query(query: &str) -> (Pairs, String) {
    let mut ours = Pairs::of_fragment(query);
    let has_cell = ours.has("a0") || ours.has("lattice");
    let is_ours = |key: &str, value: &str| {
        let outcome = apply_pair(key, value, &mut Settings::default(), &mut [false; 2]);
        match key {
            // Hosts and trackers use single letters too.
            "v" => value == VERSION,
            "a" | "b" | "c" => has_cell,
            "r" | "h" => outcome.is_ok(),
            "lecture" | "step" => true,
            _ => outcome != Err(unknown(key)),
        }
    };
    ours.list.retain(|(key, value)| is_ours(key, value));
    ours.problems.clear();
    let is_hosts =
        |part: &&str| Pairs::of_fragment(part).list.first().is_some_and(|(key, _)| !ours.has(key));
    let hosts: Vec<&str> = query.trim_start_matches('?').split('&').filter(is_hosts).collect();
    let hosts = hosts.join("&");
    (ours, hosts)
}

/// Applies the fragment's good values to `settings`, and describes the bad ones.
#[cfg(test)]
pub fn apply(fragment: &str, settings: &mut Settings) -> Vec<String> {
    apply_pairs(Pairs::of_fragment(fragment), settings)
}

pub fn apply_pairs(Pairs { list, mut problems }: Pairs, settings: &mut Settings) -> Vec<String> {
    // L continues the history, and leaveOut counts the data, so they come last.
    let (last, others): (Vec<_>, Vec<_>) =
        list.iter().partition(|pair| matches!(pair.0.trim_start_matches(GHOST), "L" | "leaveOut"));
    let mut has_history = [false; 2];
    for (key, value) in others.into_iter().chain(last) {
        problems.extend(apply_pair(key, value, settings, &mut has_history).err());
    }
    problems
}

fn unknown(key: &str) -> String {
    format!("{} is not a known key", quoted(key))
}

fn apply_pair(
    key: &str,
    value: &str,
    settings: &mut Settings,
    has_history: &mut [bool; 2],
) -> Result<(), String> {
    let named = |problem: String| format!("{key}: {problem}");
    if let Some(choice) = settings.options.choice(key) {
        let keys: Vec<_> = choice.options().iter().map(|option| option.0).collect();
        let value = match (value, &keys[..]) {
            ("" | "1" | "true", ["off", "on"]) => "on",
            ("0" | "false", ["off", "on"]) => "off",
            _ => value,
        };
        let refusal = || named(format!("{} is not one of {}", quoted(value), keys.join(", ")));
        return select_named(choice, value).then_some(()).ok_or_else(refusal);
    }
    match key {
        "v" if value == VERSION => {}
        "v" => {
            return Err(named(format!(
                "version {} is not {VERSION}, so parts may be missing",
                quoted(value)
            )));
        }
        "controls" => settings.options.controls = Controls::read(value).map_err(named)?,
        "sketch" => settings.sketch = read_sketch(value, &settings.case).map_err(named)?,
        "tips" => settings.case.tips = read_tips(value, &settings.case).map_err(named)?,
        "data" if value == "none" => settings.measurements = None,
        "data" => settings.measurements = Some(Measurements::read(value).map_err(named)?),
        "leaveOut" => match &mut settings.measurements {
            Some(measurements) => measurements.leave_out(value).map_err(named)?,
            None if value == "none" => {}
            None => return Err(named("there are no measured points".into())),
        },
        "ghost" => {
            settings.ghost = (value != "off").then(|| settings.ghost.take().unwrap_or_default())
        }
        _ => return apply_number(key, value, settings, has_history),
    }
    Ok(())
}

fn apply_number(
    key: &str,
    value: &str,
    settings: &mut Settings,
    has_history: &mut [bool; 2],
) -> Result<(), String> {
    let named = |problem: String| format!("{key}: {problem}");
    let (prefix, name) = key.strip_prefix(GHOST).map_or(("", key), |name| (GHOST, name));
    let has_history = &mut has_history[usize::from(prefix == GHOST)];
    let mut case = if prefix == GHOST {
        settings.ghost.clone().unwrap_or_default()
    } else {
        settings.case.clone()
    };
    match Param::named(name).filter(|param| is_stored(*param, prefix)) {
        Some(param) => {
            let value = read_number(param, value, &case).map_err(named)?;
            if param == Param::Length && !*has_history {
                case.history = History::grown_through(&[]);
            }
            case.put(param, value);
        }
        _ if name == "history" => {
            case.history = read_history(value, &case).map_err(named)?;
            *has_history = true;
        }
        _ => return Err(unknown(key)),
    }
    *(if prefix == GHOST { settings.ghost.get_or_insert_default() } else { &mut settings.case }) =
        case;
    Ok(())
}

fn read_number(param: Param, text: &str, case: &Case) -> Result<f64, String> {
    let value = match number::parse(text)? {
        (number, "") => number,
        (number, unit) => {
            format::rounded(number / param.measure(&case.units(false)).factor_for(unit)?, 15)
        }
    };
    let range = param.spec().range;
    let zero = if range.allows_zero { "0 or " } else { "" };
    let refusal = || {
        format!(
            "{} is not {zero}from {} to {}",
            quoted(text),
            format::exact(range.min),
            format::exact(range.max)
        )
    };
    if range.contains(value) { Ok(value) } else { Err(refusal()) }
}

fn read_sketch(text: &str, case: &Case) -> Result<Option<[f64; SKETCH_PLACES.len()]>, String> {
    if text == "none" {
        return Ok(None);
    }
    let heights: Vec<f64> = text
        .split(',')
        .map(|item| read_number(Param::Spacing, item, case))
        .collect::<Result<_, _>>()?;
    heights.try_into().map(Some).map_err(|_| format!("it needs {} spacings", SKETCH_PLACES.len()))
}

fn read_tips(text: &str, case: &Case) -> Result<Vec<f64>, String> {
    if text == "none" {
        return Ok(Vec::new());
    }
    let tip = |item| match number::parse(item)? {
        (number, "") => Ok(number),
        _ => Err(format!("{} must be a share of the greatest length, with no unit", quoted(item))),
    };
    let tips: Vec<f64> = text.split(',').map(tip).collect::<Result<_, _>>()?;
    Needles::new(case.get(Param::NeedleSpacing), &tips).map_err(|error| error.to_string())?;
    Ok(tips)
}

fn read_history(text: &str, case: &Case) -> Result<History, String> {
    let (count, limit) = (text.split(',').count(), MAX_TURNS + 1);
    if count > limit {
        return Err(format!("it has {count} lengths, and the limit is {limit}"));
    }
    let lengths: Vec<f64> = text
        .split(',')
        .map(|item| read_number(Param::Length, item, case))
        .collect::<Result<_, _>>()?;
    let mut history = History::starting_at(lengths[0]);
    lengths.into_iter().for_each(|length| history.move_to(length));
    Ok(history)
}

#[cfg(test)]
mod tests;
