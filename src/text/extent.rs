//! How much of a line a character or a run of them takes.

use core::ops::Range;

use super::reading::Cluster;
use crate::unicode::Join;

/// Lengths stop growing here, far beyond any screen, so that the sum of a few can't overflow.
pub(crate) const FAR: i32 = 1 << 28;

/// What layout needs to know of a font, or of character cells.
pub(crate) trait Metrics {
    /// How marks join their letters, if they do.
    fn join(&self) -> Option<Join>;

    fn extent(&self, cluster: &Cluster) -> Extent;

    fn line_height(&self) -> i32;

    /// The rows of a line without which a digit could be taken for another.
    fn digit_height(&self) -> i32;

    /// Whether `character` would show as another that could be part of a number.
    fn would_mislead(&self, character: char) -> bool;

    /// What marks the place where text is left out.
    fn ellipsis(&self) -> &'static str;
}

/// The columns that some text takes, from where the pen was before it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent {
    /// Where its pixels may start.
    pub left: i32,
    /// Where the pen is after it.
    pub advance: i32,
    /// Where its pixels may end: `advance`, or more.
    pub right: i32,
}

impl Extent {
    /// Text that stays within its advance.
    pub const fn plain(advance: i32) -> Self {
        Self { left: 0, advance, right: advance }
    }

    /// This, followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self {
            left: self.left.min(self.advance + next.left),
            advance: FAR.min(self.advance + next.advance),
            right: self.right.max(self.advance + next.right),
        }
    }

    pub fn width(self) -> i32 {
        self.right - self.left
    }
}

/// Part of a text, and the room that it takes.
#[derive(Clone, Debug, Default)]
pub(super) struct Stretch {
    pub bytes: Range<usize>,
    pub extent: Extent,
}

impl Stretch {
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// Adds the `bytes` that follow it in the text, of which there are some.
    pub fn push(&mut self, bytes: &Range<usize>, extent: Extent) {
        if self.is_empty() {
            self.bytes.start = bytes.start;
            self.extent.left = extent.left;
        }
        self.bytes.end = bytes.end;
        self.extent = self.extent.then(extent);
    }
}
