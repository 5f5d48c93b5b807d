//! The work that one chip has in hand. The driver finds it, and the family sends it.

use bitflags::bitflags;

use super::settings::{Settings, Switches};

bitflags! {
    /// What a chip has yet to be told.
    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Due: u8 {
        // Each switch has its own bit, so that an XOR finds those that changed.
        const INVERTED = Switches::INVERTED.bits();
        const DISPLAY = Switches::DISPLAY_OFF.bits();
        const POWER_SAVE = Switches::POWER_SAVE.bits();
        const CONTRAST = 1 << 3;
        const START_LINE = 1 << 4;
        /// The two halves of the address of the run in hand.
        const PAGE = 1 << 5;
        const COLUMN = 1 << 6;
    }
}

impl Due {
    pub(crate) const ADDRESS: Self = Self::PAGE.union(Self::COLUMN);
    pub(crate) const SETTINGS: Self = Self::all().difference(Self::ADDRESS);

    pub(crate) fn between(old: Settings, new: Settings) -> Self {
        let mut due = Self::from_bits_retain((old.switches ^ new.switches).bits());
        due.set(Self::CONTRAST, old.contrast != new.contrast);
        due
    }

    /// Whether any of `items` is due. From now on, none is.
    pub(crate) fn take(&mut self, items: Self) -> bool {
        let was_due = self.intersects(items);
        self.remove(items);
        was_due
    }
}

/// One chip's way through a pass: the pages in order, and in each its runs of changed bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lane {
    /// The page of the buffer.
    pub page: u8,
    /// The page of the RAM that the run goes to.
    pub ram_page: u8,
    /// The run in hand is `start..end`, and is sent up to `next`. These count bytes along a page of
    /// the RAM, through all chips from the left.
    pub start: u8,
    pub next: u8,
    pub end: u8,
    pub due: Due,
}

impl Lane {
    /// A lane with no run yet, at the top of the glass.
    pub(crate) const fn at(column: u8, due: Due) -> Self {
        Self { page: 0, ram_page: 0, start: column, next: column, end: column, due }
    }

    pub(crate) const fn has_run(&self) -> bool {
        self.next < self.end
    }
}

/// What a family that needs several transfers for one thing notes between them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    /// Its place in a sequence. The family puts it back to 0 at the end of each.
    pub step: u8,
    pub visibility: Visibility,
}

/// Whether the glass shows the RAM, for a chip whose set-up can't leave that as it is. It outlasts faults.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Visibility {
    /// As is assumed of a panel that is taken over running.
    Shown,
    /// As after a reset.
    Hidden,
    /// Shown since the last pass.
    JustShown,
}
