//! What can become of a line that does not fit, other than being cut off. Each is a `FitLine`.

use super::divide::divide;
use super::extent::Extent;
use super::line::TextLine;
use super::reading::{Cluster, Reader, stop_if};
use crate::unicode::is_space;

/// The spaces between the end of a marquee's line and its next start.
pub(crate) const MARQUEE_GAP: &str = "   ";

/// The mark is this many times as wide as a line is high, where there is room.
const MARK_SHAPE: i32 = 3;

/// Ends it in an ellipsis.
pub(crate) fn shorten(line: &mut TextLine<'_>) {
    if line.is_too_wide() || line.is_cut_short {
        let ellipsis = line.metrics.ellipsis();
        let extent = line.extent_of(ellipsis);
        line.keep_start(line.room, extent, is_space);
        line.shown.extent = line.shown.extent.then(extent);
        line.ending = Some(ellipsis);
    }
}

/// Leaves out a character that would be cut, and all after it.
pub(crate) fn drop_cut_characters(line: &mut TextLine<'_>) {
    if line.is_too_wide() {
        line.keep_start(line.room, Extent::default(), |_| false);
    }
}

/// Moves it to the left by the style's step, with its start following its end.
pub(crate) fn run(line: &mut TextLine<'_>) {
    if line.is_too_wide() {
        line.period = line.width() + line.extent_of(MARQUEE_GAP).advance;
        line.moved = divide(line.style.step, line.period as u32).1 as i32;
        line.shown.extent.right = line.shown.extent.left + line.room;
    }
}

/// Shows a mark in its place.
pub(crate) fn keep_whole(line: &mut TextLine<'_>) {
    if line.is_too_wide() || line.is_too_tall || line.is_marked {
        line.is_marked = true;
        line.shown.extent = Extent::plain(line.room.min(MARK_SHAPE * line.metrics.line_height()));
    }
}

/// As [`keep_whole`], and also for a number that has no value, or that the font would show as another.
pub(crate) fn keep_true(line: &mut TextLine<'_>) {
    line.is_marked |= !line.text.has_value();
    Reader::read(line.text, 0..usize::MAX, None, &mut |cluster: &Cluster| {
        line.is_marked |= line.metrics.would_mislead(cluster.character);
        stop_if(line.is_marked)
    });
    keep_whole(line);
}
