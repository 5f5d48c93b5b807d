//! Breaking text into lines and placing them, in pixels or in character cells alike.
//!
//! Nothing is stored: the text is read once to count its lines, and again for each line that shows.

use core::ops::{ControlFlow, Range};

use super::text::{Text, read_cells};
use crate::font::Extent;
use crate::unicode::Join;

/// Where something goes in its space, along one axis.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Align {
    #[default]
    Start,
    Center,
    End,
}

impl Align {
    /// How far from the start it goes, given the space that is left over, which may be negative.
    pub fn offset(self, spare: i64) -> i64 {
        match self {
            Self::Start => 0,
            Self::Center => spare >> 1,
            Self::End => spare,
        }
    }
}

/// What graphic text and character fields both let their user choose.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Arrangement {
    pub across: Align,
    pub down: Align,
    pub wrapped: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    /// The bytes of the text that show in it.
    pub bytes: Range<usize>,
    /// Where the search for the next line starts.
    next: usize,
    pub extent: Extent,
}

/// What one reading of the whole text finds.
#[derive(Debug, Default)]
pub(crate) struct Survey {
    pub lines: usize,
    pub widest: i32,
    first: Line,
}

/// A text in a space of some width.
pub(crate) struct Flow<'a> {
    pub text: &'a dyn Text,
    pub join: Option<Join>,
    pub extent: &'a dyn Fn(char) -> Extent,
    pub width: i32,
    pub wrapped: bool,
}

impl Flow<'_> {
    /// Counts the lines, up to `most`.
    pub fn survey(&self, most: usize) -> Survey {
        let mut survey = Survey::default();
        self.scan(0, &mut |line| {
            survey.widest = survey.widest.max(line.extent.width());
            if survey.lines == 0 {
                survey.first = line;
            }
            survey.lines += 1;
            stop_if(survey.lines >= most)
        });
        survey
    }

    /// The lines from number `first` on.
    pub fn lines(&self, survey: &Survey, first: usize) -> impl Iterator<Item = Line> {
        let (mut line, mut wanted) = (survey.first.clone(), first);
        (first..survey.lines).map(move |_| {
            if wanted > 0 {
                self.scan(line.next, &mut |later| {
                    (line, wanted) = (later, wanted - 1);
                    stop_if(wanted == 0)
                });
            }
            wanted = 1;
            line.clone()
        })
    }

    /// Visits the cells of `line`.
    pub fn cells(&self, line: &Line, visit: &mut dyn FnMut(usize, char) -> ControlFlow<()>) {
        read_cells(self.text, line.bytes.clone(), self.join, visit);
    }

    /// The longest start of `line` that leaves room for `ending`, and does not end in a space.
    pub fn shorten(&self, line: &Line, ending: Extent) -> Line {
        let start = line.bytes.start;
        let (mut kept, mut extent) =
            (Line { bytes: start..start, ..Line::default() }, Extent::default());
        let mut just_kept = false;
        self.cells(line, &mut |at, cell| {
            if just_kept {
                kept.bytes.end = at;
            }
            extent = extent.then((self.extent)(cell));
            if extent.then(ending).width() > self.width {
                return ControlFlow::Break(());
            }
            just_kept = !is_space(cell);
            if just_kept {
                (kept.bytes.end, kept.extent) = (line.bytes.end, extent);
            }
            ControlFlow::Continue(())
        });
        kept
    }

    /// Visits the lines from byte `from` on, where one starts.
    fn scan(&self, from: usize, visit: &mut dyn FnMut(Line) -> ControlFlow<()>) {
        let (mut open, mut stopped) = (OpenLine::default(), false);
        read_cells(self.text, from..usize::MAX, self.join, &mut |at, cell| {
            let flow = self.add(&mut open, at, cell, visit);
            stopped = flow.is_break();
            flow
        });
        if !stopped && open.start.is_some() {
            let _ = visit(open.close(usize::MAX, usize::MAX));
        }
    }

    /// Adds the cell at byte `at` to the open line, and visits the lines which that completes.
    fn add(
        &self,
        open: &mut OpenLine,
        at: usize,
        cell: char,
        visit: &mut dyn FnMut(Line) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let start = *open.start.get_or_insert(at);
        if cell == '\n' {
            return visit(core::mem::take(open).close(at, at.saturating_add(1)));
        }
        let extent = (self.extent)(cell);
        if self.wrapped && is_space(cell) {
            if !matches!(open.gap, Some(Gap { word: None, .. })) {
                open.gap = Some(Gap { at, before: open.extent, word: None });
            }
        } else if self.wrapped {
            let is_too_wide = |line: Extent| line.then(extent).width() > self.width;
            if let Some(gap) = &mut open.gap {
                let (word_start, word) = *gap.word.get_or_insert((at, Extent::default()));
                if is_too_wide(open.extent) {
                    // Spaces alone make no line.
                    if gap.at > start {
                        visit(Line { bytes: start..gap.at, next: word_start, extent: gap.before })?;
                    }
                    *open = OpenLine { start: Some(word_start), extent: word, gap: None };
                } else {
                    gap.word = Some((word_start, word.then(extent)));
                }
            }
            if open.gap.is_none() && open.start != Some(at) && is_too_wide(open.extent) {
                let rest = OpenLine { start: Some(at), ..OpenLine::default() };
                visit(core::mem::replace(open, rest).close(at, at))?;
            }
        }
        open.extent = open.extent.then(extent);
        ControlFlow::Continue(())
    }
}

/// A line that may yet grow.
#[derive(Default)]
struct OpenLine {
    /// The byte of its first cell.
    start: Option<usize>,
    extent: Extent,
    /// The last place at which it can be wrapped.
    gap: Option<Gap>,
}

/// A run of spaces.
struct Gap {
    at: usize,
    before: Extent,
    /// The start and extent of what follows it.
    word: Option<(usize, Extent)>,
}

impl OpenLine {
    /// Ends the line at byte `end`, or before the spaces that lead up to that.
    fn close(self, end: usize, next: usize) -> Line {
        let (end, extent) = match self.gap {
            Some(Gap { at, before, word: None }) => (at, before),
            _ => (end, self.extent),
        };
        Line { bytes: self.start.unwrap_or(end)..end, next, extent }
    }
}

fn is_space(cell: char) -> bool {
    matches!(cell, ' ' | '\t')
}

pub(crate) fn stop_if(done: bool) -> ControlFlow<()> {
    if done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}
