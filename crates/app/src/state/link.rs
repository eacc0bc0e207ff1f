//! The settings as the fragment of an address. docs/links.md defines the format.

use super::{Case, History, Param, Role, Settings, history::MAX_TURNS, lecture};
use crate::{
    format::{self, quoted},
    number,
    units::Measure,
};
use percent_encoding::percent_decode_str;

const VERSION: &str = "1";
const GHOST: &str = "ghost.";

/// Writes every key, so that the link does not depend on defaults.
pub fn write(settings: &Settings) -> String {
    let mut pairs = vec![format!("v={VERSION}")];
    write_case(&settings.case, "", &mut pairs);
    let mut options = settings.options;
    let choices = options.choices().map(|(key, choice)| format!("{key}={}", choice.key()));
    // The view goes right after the history, where a reader will find it.
    pairs.splice(6..6, choices);
    pairs.push(format!("lecture={}", settings.lecture));
    if let Some(ghost) = &settings.ghost {
        write_case(ghost, GHOST, &mut pairs);
    }
    pairs.join("&")
}

fn write_case(case: &Case, prefix: &str, pairs: &mut Vec<String>) {
    for param in Param::ALL.iter().copied().filter(|param| is_stored(*param, prefix)) {
        if param == Param::Length {
            let points = case.history.points();
            let earlier: Vec<_> =
                points[..(points.len() - 1).max(1)].iter().copied().map(format::exact).collect();
            pairs.push(format!("{prefix}history={}", earlier.join(",")));
        }
        pairs.push(format!("{prefix}{}={}", param.spec().key, format::exact(case.get(param))));
    }
}

fn is_stored(param: Param, prefix: &str) -> bool {
    if prefix == GHOST { param.shapes_curves() } else { param.spec().role != Role::Derived }
}

/// Applies the fragment's good values to `settings`, and describes the bad ones.
pub fn apply(fragment: &str, settings: &mut Settings) -> Vec<String> {
    let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().trim().to_owned();
    let parts =
        fragment.trim_start_matches('#').split('&').map(|part| part.trim_start_matches("amp;"));
    let split = parts
        .filter(|part| !part.is_empty())
        .map(|part| part.split_once('=').unwrap_or((part, "")));
    let mut pairs: Vec<(String, String)> = Vec::new();
    let mut problems = Vec::new();
    for (count, (key, value)) in split.enumerate() {
        if count == 200 {
            problems.push("it has more than 200 parts, and the rest were left out".into());
            break;
        }
        let (key, value) = (decode(key), decode(value));
        match pairs.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) if pair.1 == value => {}
            Some(pair) => {
                problems.push(format!("{} is given twice, and the last was used", quoted(&key)));
                pair.1 = value;
            }
            None => pairs.push((key, value)),
        }
    }
    // A lecture step sets the page, then the other keys adjust it; L continues the history.
    let mut has_history = [false; 2];
    let stage = |key: &str| {
        usize::from(key != "lecture") + usize::from(key.trim_start_matches(GHOST) == "L")
    };
    for (key, value) in
        (0..3).flat_map(|now| pairs.iter().filter(move |pair| stage(&pair.0) == now))
    {
        if let Err(problem) = apply_pair(key, value, settings, &mut has_history) {
            problems.push(problem);
        }
    }
    problems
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
        let index = keys.iter().position(|known| known.eq_ignore_ascii_case(value));
        choice.select(index.ok_or_else(|| {
            named(format!("{} is not one of {}", quoted(value), keys.join(", ")))
        })?);
        return Ok(());
    }
    let (prefix, name) = key.strip_prefix(GHOST).map_or(("", key), |name| (GHOST, name));
    let has_history = &mut has_history[usize::from(prefix == GHOST)];
    let mut case = if prefix == GHOST {
        settings.ghost.clone().unwrap_or_default()
    } else {
        settings.case.clone()
    };
    match (key, Param::named(name).filter(|param| is_stored(*param, prefix))) {
        ("v", _) if value == VERSION => return Ok(()),
        ("v", _) => {
            return Err(named(format!(
                "version {} is not {VERSION}, so parts may be missing",
                quoted(value)
            )));
        }
        ("lecture", _) => {
            let step = value.parse().ok().filter(|step| *step <= lecture::STEPS.len());
            let last = lecture::STEPS.len();
            lecture::open(
                step.ok_or_else(|| named(format!("{} is not from 0 to {last}", quoted(value))))?,
                settings,
            );
            return Ok(());
        }
        (_, Some(param)) => {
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
        _ => return Err(format!("{} is not a known key", quoted(key))),
    }
    *(if prefix == GHOST { settings.ghost.get_or_insert_default() } else { &mut settings.case }) =
        case;
    Ok(())
}

fn read_number(param: Param, text: &str, case: &Case) -> Result<f64, String> {
    let value = match (number::parse(text)?, param.measure(&case.units(false))) {
        ((number, ""), _) => number,
        ((number, unit), Measure::Physical(dimension, _)) => {
            format::rounded(number * dimension.size_of(unit)?, 15)
        }
        _ => return Err(format!("{} is not a plain number", quoted(text))),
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
