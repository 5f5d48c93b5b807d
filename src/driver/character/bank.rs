//! One controller's cells, and which of them have changed.

use super::cell::Cell;
use super::span::Span;
use crate::spec::DDRAM_CELLS;

/// The cells by their [index](crate::spec::RamMap).
// Aligned, it is cleared by words. The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C, align(4))]
pub(super) struct Bank {
    changes: Changes,
    cells: [Cell; DDRAM_CELLS as usize],
}

/// What has changed since the last pass began.
#[derive(Clone, Copy, Debug)]
pub(super) struct Changes {
    cells: Span,
    /// Any cell may need another code, and the slots have to be shared out again.
    pub(super) is_everything: bool,
}

impl Changes {
    const NONE: Self = Self { cells: Span::EMPTY, is_everything: false };

    pub(super) fn cells(self) -> Span {
        if self.is_everything { Span { start: 0, end: DDRAM_CELLS } } else { self.cells }
    }
}

impl Bank {
    pub(super) const BLANK: Self =
        Self { changes: Changes::NONE, cells: [Cell::BLANK; DDRAM_CELLS as usize] };

    pub(super) fn get(&self, index: u8) -> Cell {
        self.cells.get(usize::from(index)).copied().unwrap_or(Cell::BLANK)
    }

    /// Lends the `count` cells from `index` on, which count as changed.
    pub(super) fn edit(&mut self, index: u8, count: u8) -> BankEdit<'_> {
        self.changes.cells.cover(index, count);
        let places = usize::from(index)..usize::from(index + count);
        let cells = self.cells.get_mut(places).unwrap_or_default();
        BankEdit { cells, changes: &mut self.changes }
    }

    pub(super) fn clear(&mut self) {
        self.cells.fill(Cell::BLANK);
        self.touch_all();
    }

    /// Turns each ring of `ring_cells` to the left by `cells`.
    pub(super) fn rotate(&mut self, ring_cells: u8, cells: u8) {
        for ring in self.cells.chunks_mut(ring_cells.into()) {
            // Three reversals need no room on the stack, unlike `rotate_left`.
            if let Some((left, right)) = ring.split_at_mut_checked(cells.into()) {
                left.reverse();
                right.reverse();
                ring.reverse();
            }
        }
        self.touch_all();
    }

    pub(super) fn touch_all(&mut self) {
        self.changes.is_everything = true;
    }

    pub(super) fn take_changes(&mut self) -> Changes {
        core::mem::replace(&mut self.changes, Changes::NONE)
    }
}

/// Some cells of a bank, to be set.
pub(super) struct BankEdit<'a> {
    cells: &'a mut [Cell],
    changes: &'a mut Changes,
}

impl BankEdit<'_> {
    /// Sets each from `cells`, and takes no more of those than there is room for.
    pub(super) fn fill(self, cells: impl IntoIterator<Item = Cell>) {
        for (place, cell) in self.cells.iter_mut().zip(cells) {
            let old = core::mem::replace(place, cell);
            if (old.uses_slot() || cell.uses_slot()) && old != cell {
                self.changes.is_everything = true;
            }
        }
    }
}
