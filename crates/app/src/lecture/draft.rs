//! A lecturer's own lecture, with undo. Edits splice its source, so the rest stays as it was typed.

use super::{
    Lecture, Picture,
    file::SIGNATURE,
    heading,
    marks::{self, Mark},
};

const UNDO_DEPTH: usize = 100;

#[derive(Default)]
pub struct Draft {
    pub lecture: Lecture,
    past: Vec<String>,
    future: Vec<String>,
    revision: usize,
}

/// Steps are counted from zero, and links are fragments.
pub enum Edit<'a> {
    Replace(&'a str),
    /// With an empty link, a slide without the model.
    Add {
        title: &'a str,
        link: &'a str,
    },
    /// The title of the whole lecture.
    Name(&'a str),
    Title(usize, &'a str),
    Body(usize, &'a str),
    Link(usize, &'a str),
    /// With the next.
    Swap(usize),
    Delete(usize),
}

impl Draft {
    pub fn of(lecture: Lecture) -> Self {
        Self { lecture, ..Self::default() }
    }

    /// With an earlier source for undo to return to.
    pub fn following(self, earlier: Option<String>) -> Self {
        let past = earlier.into_iter().filter(|source| *source != self.lecture.source).collect();
        Self { past, ..self }
    }

    /// After an error nothing has changed.
    pub fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let edited = self.with_pictures(&self.source_after(edit).ok_or("that step is gone")?)?;
        edited.pictures.check_size(&edited.source)?;
        let lost = self.lecture.steps.len().saturating_sub(edited.steps.len());
        if lost > 0 && !matches!(edit, Edit::Replace(_) | Edit::Delete(_)) {
            return Err("an unclosed ``` or <!-- would swallow the steps after it".into());
        }
        if edited.source != self.lecture.source {
            self.past.push(std::mem::replace(&mut self.lecture, edited).source);
            self.past.drain(..self.past.len().saturating_sub(UNDO_DEPTH));
            self.future.clear();
            self.revision += 1;
        }
        Ok(())
    }

    /// It differs after every change.
    pub fn revision(&self) -> usize {
        self.revision
    }

    /// For its steps to show, now or later.
    pub fn add_picture(&mut self, picture: Picture) {
        self.lecture.pictures.add(picture);
        self.revision += 1;
    }

    /// Pictures outlast their steps, so that undo finds them.
    fn with_pictures(&self, source: &str) -> Result<Lecture, String> {
        let mut lecture = Lecture::read(source)?;
        self.lecture
            .pictures
            .all()
            .iter()
            .for_each(|picture| lecture.pictures.add(picture.clone()));
        Ok(lecture)
    }

    pub fn source_after(&self, edit: &Edit) -> Option<String> {
        let Lecture { source, steps, .. } = &self.lecture;
        let spliced = |start: usize, end: usize, text: &str| {
            format!("{}{text}{}", &source[..start], &source[end..])
        };
        let whole = |index: usize| {
            Some(format!("{}\n\n", source[steps.get(index)?.span.clone()].trim_end()))
        };
        Some(match *edit {
            Edit::Replace(text) => text.into(),
            Edit::Add { title, link } => {
                let start = if source.trim().is_empty() {
                    &format!("{SIGNATURE}\n\n# My lecture")
                } else {
                    source
                };
                let body =
                    if link.is_empty() { String::new() } else { format!("\n{}\n", written(link)) };
                format!("{}\n\n## {title}\n{body}", start.trim_end())
            }
            Edit::Name(title) => {
                let heading = format!("# {}\n", escaped(title));
                match (&self.lecture.title_span, steps.first()?.span.start) {
                    (Some(span), _) => spliced(span.start, span.end, &heading),
                    (None, start) => spliced(start, start, &format!("{heading}\n")),
                }
            }
            Edit::Title(index, title) => {
                let step = steps.get(index)?;
                // A name that was given stays, since links may use it.
                let (_, kept) =
                    heading::split_attributes(&source[step.span.start..step.body_start]);
                let heading = format!("## {} {kept}", escaped(title));
                spliced(step.span.start, step.body_start, &format!("{}\n", heading.trim_end()))
            }
            Edit::Body(index, body) => {
                let step = steps.get(index)?;
                let heading = source[step.span.start..step.body_start].trim_end();
                spliced(
                    step.span.start,
                    step.span.end,
                    &format!("{heading}\n\n{}\n\n", body.trim_end()),
                )
            }
            Edit::Link(index, link) => {
                match (&steps.get(index)?.shown.link, steps[index].body_start) {
                    (Some((_, span)), _) => {
                        let label = source[span.clone()]
                            .strip_prefix('[')
                            .and_then(|rest| rest.split_once("]("));
                        spliced(
                            span.start,
                            span.end,
                            &label
                                .map_or(written(link), |(label, _)| format!("[{label}](#{link})")),
                        )
                    }
                    (None, start) => spliced(start, start, &format!("\n{}\n\n", written(link))),
                }
            }
            Edit::Swap(index) => {
                let swapped = whole(index + 1)? + &whole(index)?;
                spliced(steps[index].span.start, steps[index + 1].span.end, &swapped)
            }
            Edit::Delete(index) => spliced(steps.get(index)?.span.start, steps[index].span.end, ""),
        })
    }

    /// Whether there is something to undo, and to redo.
    pub fn can_go(&self) -> [bool; 2] {
        [!self.past.is_empty(), !self.future.is_empty()]
    }

    pub fn go(&mut self, is_back: bool) {
        let source = if is_back { self.past.pop() } else { self.future.pop() };
        if let Some(Ok(lecture)) = source.map(|source| self.with_pictures(&source)) {
            let left = std::mem::replace(&mut self.lecture, lecture).source;
            if is_back { &mut self.future } else { &mut self.past }.push(left);
            self.revision += 1;
        }
    }

    /// The file to save, with its pictures.
    pub fn file(&self) -> String {
        self.lecture.pictures.file(&self.lecture.source)
    }
}

fn written(link: &str) -> String {
    format!("[figure](#{link})")
}

/// A title is typed as plain text, but for its formulas, scripts and colours.
fn escaped(title: &str) -> String {
    let title = title.trim().replace('\n', " ");
    let is_kept = |mark: &Mark| {
        use Mark::*;
        matches!(mark, Formula { .. } | Open(_) | Close(_) | Colour(_) | Break)
    };
    let kept: Vec<_> = marks::find(&title).into_iter().filter(|(_, mark)| is_kept(mark)).collect();
    let mut text = String::new();
    for (at, c) in title.char_indices() {
        // An escaped [ could start a formula.
        if "\\`*_]<>{}#&%".contains(c) && !kept.iter().any(|(span, _)| span.contains(&at)) {
            text.push('\\');
        }
        text.push(c);
    }
    text
}
