//! One chip's way through a pass.

use crate::buffer::source::{Columns, PageSet, Source};
use crate::draw::Scrolled;
use crate::driver::graphic::settings::{Fields, ram_pages};
use crate::spec::graphic::Facts;

/// An address that no page or column has.
const UNKNOWN: u8 = u8::MAX;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct Lane {
    pub(super) page: u8,
    /// The run in hand is `start..end`, and is sent up to `next`.
    start: u8,
    pub(super) next: u8,
    pub(super) end: u8,
    /// The buffer's pages from `page` on that may have runs, `page` being bit 0.
    pages: PageSet,
    /// Where the run goes.
    pub(super) ram_page: u8,
    /// Where the controller's address counter points, in columns of the glass.
    pub(super) addressed_page: u8,
    pub(super) addressed_column: u8,
    pub(super) unsent: Fields,
}

impl Lane {
    pub(super) const IDLE: Self =
        Self { addressed_page: 0, addressed_column: 0, ..Self::new(0, 0, 0) };

    /// A pass addresses afresh, so noise in the address counter cannot outlast a flush.
    pub(super) const fn new(pages: PageSet, first_column: u8, unsent: Fields) -> Self {
        Self {
            pages,
            page: 0,
            start: first_column,
            next: first_column,
            end: first_column,
            ram_page: 0,
            addressed_page: UNKNOWN,
            addressed_column: UNKNOWN,
            unsent,
        }
    }

    pub(super) fn has_run(&self) -> bool {
        self.next < self.end
    }

    /// Takes the next run within `columns` unless one is in hand. Returns whether there is any work.
    #[inline(always)]
    pub(super) fn find_work(
        &mut self,
        facts: &Facts,
        scrolled: Scrolled,
        source: &mut impl Source,
        columns: Columns,
        gap: usize,
    ) -> bool {
        while !self.has_run() && self.pages != 0 {
            let (ram_page, twin) = ram_pages(facts, scrolled, self.page);
            if let Some(twin) = twin.filter(|&twin| self.start < self.end && self.ram_page != twin)
            {
                (self.ram_page, self.next) = (twin, self.start);
                continue;
            }
            let run = if self.pages & 1 == 1 {
                source.take_run(self.page, self.end..columns.end, gap)
            } else {
                None
            };
            let run = run.unwrap_or_else(|| {
                self.pages >>= 1;
                self.page += 1;
                columns.start..columns.start
            });
            (self.ram_page, self.start, self.next, self.end) =
                (ram_page, run.start, run.start, run.end);
        }
        self.has_run() || self.unsent != 0
    }

    /// As [`find_work`](Self::find_work), for the RAM around the picture. Pages and columns are
    /// then the RAM's own.
    pub(super) fn find_margin(
        &mut self,
        facts: &Facts,
        scrolled: Scrolled,
        columns: Columns,
    ) -> bool {
        while !self.has_run() && self.page < facts.model.ram_pages {
            let is_shown = (0..facts.pages).any(|page| {
                let (first, twin) = ram_pages(facts, scrolled, page);
                first == self.page || twin == Some(self.page)
            });
            let picture = facts.first_column..facts.first_column + facts.width;
            let (start, end) = match self.end {
                column if !is_shown => (column, columns.end),
                column if column < picture.start => (column, picture.start),
                column => (column.max(picture.end), columns.end),
            };
            if start < end {
                (self.ram_page, self.next, self.end) = (self.page, start, end);
            } else {
                (self.page, self.next, self.end) = (self.page + 1, columns.start, columns.start);
            }
        }
        self.has_run()
    }

    /// Counts `bytes` of the run as sent.
    pub(super) fn advance(&mut self, bytes: u8) {
        self.next += bytes;
        self.addressed_column = self.next;
    }
}
