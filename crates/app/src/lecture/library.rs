//! The lectures at hand, the settings of their steps, and the keys that link to a step.

use super::{Draft, Layout, Lecture, Pictures, Step};
use crate::{
    format::quoted,
    state::{
        LectureId, LecturePosition, Settings,
        link::{self, Pairs},
    },
};
use std::cell::LazyCell;

/// The built-in steps of the first release. An old link with any other name meant a lecturer's own.
const FIRST_NAMES: [&str; 13] = [
    "alloy",
    "misfit",
    "twins",
    "costs",
    "draw",
    "branching",
    "generations",
    "scaling",
    "growth",
    "pinning",
    "hysteresis",
    "map",
    "recap",
];

pub struct Library {
    // Read when first wanted, since the first plot should not wait for their formulas.
    main: LazyCell<Lecture>,
    derivation: LazyCell<Lecture>,
    tour: LazyCell<Lecture>,
    pub own: Draft,
    /// Whether this copy of the page was saved with the lecture in it.
    pub carries_own: bool,
}

/// What a link or a step asks for.
#[derive(Default)]
pub struct Opened {
    pub settings: Settings,
    pub plays: bool,
    pub problems: Vec<String>,
}

fn built_in(text: &str) -> Lecture {
    Lecture::read(text).expect("a test reads it")
}

impl Default for Library {
    fn default() -> Self {
        Self {
            main: LazyCell::new(|| built_in(include_str!("../../../../web/lecture.md"))),
            derivation: LazyCell::new(|| built_in(include_str!("../../../../web/derivation.md"))),
            tour: LazyCell::new(|| built_in(include_str!("../../../../web/tour.md"))),
            own: Draft::default(),
            carries_own: false,
        }
    }
}

impl Library {
    pub fn lecture(&self, lecture_id: LectureId) -> &Lecture {
        match lecture_id {
            LectureId::Main => &self.main,
            LectureId::Derivation => &self.derivation,
            LectureId::Tour => &self.tour,
            LectureId::Own => &self.own.lecture,
        }
    }

    pub fn step(&self, position: LecturePosition) -> Option<&Step> {
        self.lecture(position.lecture_id).steps.get(position.step)
    }

    /// How many answers are shown. An edit may have left the step with fewer than `position` says.
    pub fn clicks(&self, position: LecturePosition) -> usize {
        position.clicks.min(self.step(position).map_or(0, |step| step.answers.len()))
    }

    /// The same step after so many clicks, or else after its last.
    pub fn clicked(&self, position: LecturePosition, clicks: usize) -> LecturePosition {
        LecturePosition { clicks: self.clicks(LecturePosition { clicks, ..position }), ..position }
    }

    /// One click on.
    pub fn after(&self, position: LecturePosition) -> Option<LecturePosition> {
        let clicks = self.clicks(position);
        if clicks < self.step(position)?.answers.len() {
            return Some(self.clicked(position, clicks + 1));
        }
        Some(LecturePosition::at(position.lecture_id, position.step + 1))
            .filter(|next| self.step(*next).is_some())
    }

    /// One click back.
    pub fn before(&self, position: LecturePosition) -> Option<LecturePosition> {
        if let Some(fewer) = self.clicks(position).checked_sub(1) {
            return Some(self.clicked(position, fewer));
        }
        let earlier = LecturePosition::at(position.lecture_id, position.step.checked_sub(1)?);
        Some(self.clicked(earlier, self.step(earlier)?.answers.len()))
    }

    /// The page at `position`. A step without a link leaves the settings as the one before did.
    pub fn open(&self, position: LecturePosition) -> Opened {
        let steps = &self.lecture(position.lecture_id).steps;
        let linked = steps
            .iter()
            .take(position.step + 1)
            .rposition(|step| step.shown.link.is_some())
            .unwrap_or(0);
        let mut opened = Opened::default();
        for (index, step) in steps.iter().enumerate().take(position.step + 1).skip(linked) {
            let clicks =
                if index < position.step { step.answers.len() } else { self.clicks(position) };
            for (fragment, _) in step.parts().take(clicks + 1).filter_map(|part| part.link.as_ref())
            {
                opened = self.follow(fragment, opened.settings);
            }
        }
        // Only the click that reveals an answer plays its descent.
        if self.clicks(position) > 0 && opened.plays {
            opened.settings.skip_descent();
        }
        opened.plays &=
            self.step(position).is_some_and(|step| step.layout != Layout::WithoutFigure);
        opened.settings.lecture = Some(position);
        opened
    }

    /// One click on from `position`. What the lecturer has set stays, unless a new step has a link.
    pub fn advance(&self, next: LecturePosition, current: &Settings) -> Opened {
        let clicks = self.clicks(next);
        let part = self.step(next).and_then(|step| step.parts().nth(clicks));
        let mut opened = match part.and_then(|part| part.link.as_ref()) {
            Some(_) if clicks == 0 => self.open(next),
            Some((fragment, _)) => self.follow(fragment, current.clone()),
            None => Opened { settings: current.clone(), ..Opened::default() },
        };
        opened.settings.lecture = Some(next);
        opened
    }

    /// A link within a lecture. It may stand on a built-in step, but stays in its own lecture.
    pub fn follow(&self, fragment: &str, settings: Settings) -> Opened {
        let (mut pairs, position) = (Pairs::of_fragment(fragment), settings.lecture);
        pairs.take("own");
        let mut opened = self.read_over(pairs, settings, Some(false));
        opened.settings.lecture = position;
        opened
    }

    /// Each step whose links, formulas or pictures are faulty, with what is wrong.
    pub fn faults(&self, lecture_id: LectureId) -> Vec<(usize, String)> {
        let steps = self.lecture(lecture_id).steps.iter().enumerate();
        steps.filter_map(|(index, step)| Some((index, self.fault_of(lecture_id, step)?))).collect()
    }

    pub fn fault_of(&self, lecture_id: LectureId, step: &Step) -> Option<String> {
        let lacking = self.lecture(lecture_id).pictures.lacking(step).map(Pictures::excuse);
        let faults: Vec<_> = self.faults_in_text(step).into_iter().chain(lacking).collect();
        (!faults.is_empty()).then(|| faults.join("; "))
    }

    /// Those of its links and formulas.
    pub fn faults_in_text(&self, step: &Step) -> Vec<String> {
        let links = step.parts().filter_map(|part| part.link.as_ref());
        let problems =
            links.flat_map(|(fragment, _)| self.follow(fragment, Settings::default()).problems);
        problems.chain(step.faults.iter().take(5).cloned()).collect()
    }

    /// An address: a step sets the page, then the other keys adjust it.
    pub fn read(&self, mut pairs: Pairs) -> Opened {
        let is_own = pairs.take("own").map(|value| value != "off");
        self.read_over(pairs, Settings::default(), is_own)
    }

    fn read_over(&self, mut pairs: Pairs, mut settings: Settings, is_own: Option<bool>) -> Opened {
        let mut flag =
            |key| pairs.take(key).is_some_and(|value| !matches!(&*value, "off" | "0" | "false"));
        let (plays, is_answered) = (flag("play"), flag("answer"));
        let clicks = pairs.take("click").map_or(0, |count| {
            count.parse().unwrap_or_else(|_| {
                pairs.problems.push(format!("click: {} is not a whole number", quoted(&count)));
                0
            })
        });
        let clicks = if is_answered { usize::MAX } else { clicks };
        let numbered = pairs
            .take("lecture")
            .filter(|number| number != "0")
            .map(|number| self.numbered(&number));
        match pairs.take("step").map(|name| self.named(&name, is_own)).or(numbered) {
            Some(Ok(position)) => settings = self.open(self.clicked(position, clicks)).settings,
            Some(Err(problem)) => pairs.problems.push(problem),
            None => {}
        }
        let problems = link::apply_pairs(pairs, &mut settings);
        Opened { settings, plays, problems }
    }

    fn numbered(&self, number: &str) -> Result<LecturePosition, String> {
        let last = self.tour.steps.len();
        let index = number.parse().ok().filter(|number| (1..=last).contains(number));
        index
            .map(|number| LecturePosition::at(LectureId::Tour, number - 1))
            .ok_or(format!("lecture: {} is not from 0 to {last}", quoted(number)))
    }

    fn named(&self, name: &str, is_own: Option<bool>) -> Result<LecturePosition, String> {
        let is_released = FIRST_NAMES.iter().any(|first| first.eq_ignore_ascii_case(name));
        let lecture_ids: &[LectureId] = match is_own {
            Some(true) => &[LectureId::Own],
            Some(false) => &[LectureId::Main, LectureId::Derivation],
            None if self.carries_own || !is_released => {
                &[LectureId::Own, LectureId::Main, LectureId::Derivation]
            }
            None => &[LectureId::Main, LectureId::Derivation, LectureId::Own],
        };
        let within = |lecture_id: &LectureId| {
            let index = self
                .lecture(*lecture_id)
                .steps
                .iter()
                .position(|step| step.name.eq_ignore_ascii_case(name))?;
            Some(LecturePosition::at(*lecture_id, index))
        };
        lecture_ids
            .iter()
            .find_map(within)
            .ok_or(format!("step: no lecture here has a step {}", quoted(name)))
    }

    /// The fragment for `settings`. Unless it is a built-in step as it opens, it holds without the step.
    pub fn write(&self, settings: &Settings) -> String {
        let Some((position, step)) =
            settings.lecture.and_then(|position| Some((position, self.step(position)?)))
        else {
            return link::write(settings);
        };
        let base = self.open(position).settings;
        let mut text = link::write_over(settings, &base);
        let is_built_in = matches!(position.lecture_id, LectureId::Main | LectureId::Derivation);
        if is_built_in && text == link::write(&base) {
            text = link::write(&Settings::default());
        }
        if position.lecture_id == LectureId::Tour {
            return format!("{text}&lecture={}", position.step + 1);
        }
        text += &format!("&step={}", step.name);
        if self.named(&step.name, None).map(|found| found.lecture_id) != Ok(position.lecture_id) {
            text += if position.lecture_id == LectureId::Own { "&own=on" } else { "&own=off" };
        }
        match self.clicks(position) {
            0 => text,
            clicks if clicks == step.answers.len() => text + "&answer=on",
            clicks => format!("{text}&click={clicks}"),
        }
    }
}
