//! Remembering where to look, so that work follows what changed and not the size of the screen.

use core::ops::Range;

/// The least range that covers some indices or places.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) start: u8,
    pub(super) end: u8,
}

impl Span {
    pub(super) const EMPTY: Self = Self { start: 0, end: 0 };

    pub(super) fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub(super) fn cover(&mut self, first: u8, count: u8) {
        if self.is_empty() || first < self.start {
            self.start = first;
        }
        self.end = self.end.max(first + count);
    }

    pub(super) fn range(self) -> Range<u8> {
        self.start..self.end
    }
}
