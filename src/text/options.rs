//! The options of a [`Layout`], for its lines and for their block.

use super::flow::{Flow, Layout};
use super::line::FitLine;
use super::{fit, wrap};

impl Layout {
    pub fn wrap(&mut self) {
        self.break_lines = Some(wrap::between_words);
    }

    /// Shows only the lines that fit whole, and at least one, with an ellipsis where text is left out.
    pub fn shorten(&mut self) {
        self.fit(fit::shorten, keep_whole_lines);
    }

    /// Runs each line that is too wide as a marquee.
    pub fn run(&mut self, step: u32) {
        self.line.step = step;
        self.fit(fit::run, keep_to_frame);
    }

    /// Shows all of the text, or else a mark.
    pub fn keep_whole(&mut self) {
        self.fit(fit::keep_whole, mark_unless_whole);
    }

    /// The same for a number, in one line: over two, it would read as two numbers.
    pub fn keep_true(&mut self) {
        self.break_lines = None;
        self.fit(fit::keep_true, mark_unless_whole);
    }

    fn fit(&mut self, line: FitLine, block: fn(&mut Flow<'_>)) {
        self.line.fit = Some(line);
        self.fit_block = Some(block);
    }
}

fn keep_whole_lines(flow: &mut Flow<'_>) {
    if flow.block.height > flow.frame_height && !flow.is_one_line {
        flow.take_lines((flow.frame_height - flow.line.metrics.line_height()).max(0));
        flow.is_cut_short = true;
        flow.block.width = flow.line.room;
    }
    keep_to_frame(flow);
}

fn keep_to_frame(flow: &mut Flow<'_>) {
    flow.block.width = flow.block.width.min(flow.line.room);
}

fn mark_unless_whole(flow: &mut Flow<'_>) {
    let Flow { block, line, .. } = flow;
    let line_height = line.metrics.line_height();
    let descent = line_height - line.metrics.digit_height();
    line.is_marked = block.width > line.room;
    line.is_too_tall = block.height - descent > flow.frame_height;
    line.fit();
    if line.is_marked {
        flow.is_one_line = true;
        block.width = line.width();
        block.height = line_height;
    }
    // What has to be cut is cut at the bottom, below the baseline.
    block.top = flow.layout.down.offset((flow.frame_height - block.height).max(0));
}
