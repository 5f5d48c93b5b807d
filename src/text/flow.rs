//! Text of several lines in a frame. Positions count from the frame's top left.

use core::fmt::{self, Debug, Formatter};
use core::mem::take;
use core::ops::ControlFlow;

use super::extent::{FAR, Metrics, Stretch};
use super::line::{Align, LineStyle, TextLine};
use super::reading::{Cluster, Reader, Text, stop_if};

/// What text areas and wrapped fields let their user choose. Its functions are values, so that
/// firmware links only those that it asks for.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub line: LineStyle,
    pub down: Align,
    /// Blank rows between two lines.
    pub spacing: u8,
    /// Hands each line from the flow's `next` byte on to [`Flow::pass`]. With none, only `\n` ends a line.
    pub(super) break_lines: Option<fn(&mut Flow<'_>)>,
    /// Changes the block of all lines, if that does not fit.
    pub(super) fit_block: Option<fn(&mut Flow<'_>)>,
}

impl Layout {
    // A constant would be copied with `memcpy`, which is 600 bytes on a Cortex-M0.
    pub fn plain() -> Self {
        let line = LineStyle { align: Align::Start, fit: None, step: 0 };
        Self { line, down: Align::Start, spacing: 0, break_lines: None, fit_block: None }
    }
}

impl Debug for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout")
            .field("line", &self.line)
            .field("down", &self.down)
            .finish_non_exhaustive()
    }
}

/// The box of all the lines that show.
#[derive(Default)]
pub(crate) struct Block {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
}

/// A way through the lines of a text: [`place`](Self::place) them, then take each [`next_line`](Self::next_line).
pub(crate) struct Flow<'a> {
    /// There are more lines than the block has.
    pub(super) is_cut_short: bool,
    /// The block has just `line`, so that need not be found again.
    pub(super) is_one_line: bool,
    pub(super) layout: &'a Layout,
    pub(super) frame_height: i32,
    /// From the top of one line to the top of the next.
    pub(super) pitch: i32,
    pub block: Block,
    /// The line that was passed last.
    pub line: TextLine<'a>,
    /// The byte at which the line after that starts.
    pub(super) next: usize,
    /// From the top of the block to the top of that line.
    pub(super) depth: i32,
    /// A walk ends once `depth` is beyond this.
    goal: i32,
    widest: i32,
}

impl<'a> Flow<'a> {
    /// Neither side of the frame is above [`FAR`].
    pub fn new(
        text: &'a dyn Text,
        metrics: &'a dyn Metrics,
        layout: &'a Layout,
        (width, height): (i32, i32),
    ) -> Self {
        Self {
            is_cut_short: false,
            is_one_line: false,
            layout,
            frame_height: height,
            pitch: metrics.line_height() + i32::from(layout.spacing),
            block: Block::default(),
            line: TextLine::new(text, metrics, &layout.line, width),
            next: 0,
            depth: 0,
            goal: 0,
            widest: 0,
        }
    }

    /// Measures the text, and places its block.
    #[inline(never)]
    pub fn place(&mut self) {
        self.take_lines(FAR);
        if let Some(fit) = self.layout.fit_block {
            fit(self);
        }
        self.block.left = self.line.left_of(self.block.width);
        self.next = 0;
        self.depth = 0;
    }

    /// Whether all of the text is in the frame, if nothing is done to make it fit.
    pub fn fits(mut self) -> bool {
        self.take_lines(FAR);
        self.block.width <= self.line.room && self.block.height <= self.frame_height
    }

    /// Makes the block of the lines whose top is at most `lowest_top` below its own.
    pub(super) fn take_lines(&mut self, lowest_top: i32) {
        self.next = 0;
        self.depth = 0;
        self.walk_to(lowest_top);
        self.is_one_line = self.depth == self.pitch;
        self.block.width = self.widest;
        self.block.height = (self.depth - i32::from(self.layout.spacing)).max(0);
        self.block.top = self.layout.down.offset(self.frame_height - self.block.height);
    }

    /// Moves on to the next line that reaches down to row `visible`, if there is one. Returns its top.
    pub fn next_line(&mut self, visible: i32) -> Option<i32> {
        let goal = self.depth.max(visible - self.block.top);
        if goal >= self.block.height {
            return None;
        }
        if self.is_one_line {
            self.depth = self.pitch;
        } else {
            self.walk_to(goal);
        }
        // The text may have got shorter, if it is formatted anew each time.
        self.depth = self.depth.max(goal + 1);
        self.line.is_cut_short = self.is_cut_short && self.depth >= self.block.height;
        self.line.fit();
        Some(self.block.top + self.depth - self.pitch)
    }

    fn walk_to(&mut self, goal: i32) {
        self.goal = goal;
        self.layout.break_lines.unwrap_or(at_newlines)(self);
    }

    /// Takes one more line, after which the text goes on at byte `next`.
    pub(super) fn pass(&mut self, line: Stretch, next: usize) -> ControlFlow<()> {
        self.line.shown = line;
        self.line.ending = None;
        self.line.moved = 0;
        self.line.period = 0;
        self.next = next;
        self.depth = FAR.min(self.depth + self.pitch);
        self.widest = self.widest.max(self.line.width());
        stop_if(self.has_arrived())
    }

    pub(super) fn has_arrived(&self) -> bool {
        self.depth > self.goal
    }
}

/// Ends a line at each `\n`, and nowhere else.
fn at_newlines(flow: &mut Flow<'_>) {
    let (TextLine { text, metrics, .. }, mut line) = (&flow.line, Stretch::default());
    let (text, metrics) = (*text, *metrics);
    Reader::read(text, flow.next..usize::MAX, metrics.join(), &mut |cluster: &Cluster| {
        if cluster.character == '\n' {
            return flow.pass(take(&mut line), cluster.bytes.end);
        }
        line.push(&cluster.bytes, metrics.extent(cluster));
        ControlFlow::Continue(())
    });
    if !line.is_empty() {
        let _ = flow.pass(line, usize::MAX);
    }
}
