//! A controller's RAM as it should be, and which bytes of it have yet to be sent.

use super::cell::{CELL_ROWS, GLYPH_SLOTS, Glyph};
use super::span::Span;
use crate::spec::DDRAM_CELLS;

/// A *place* counts these rows of the glyphs first, and then the RAM cells.
pub(super) const GLYPH_ROWS: u8 = (GLYPH_SLOTS * CELL_ROWS) as u8;
const PLACES: u8 = GLYPH_ROWS + DDRAM_CELLS;

// The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Ram {
    /// Covers all that is due.
    unsent: Span,
    /// The places that have to be sent. One stays due even if its old byte is put back.
    due: PlaceSet,
    /// The places at which the controller has the same byte, or will once all that is due is sent.
    /// Cells off show and unused slots stay unknown, so they cost nothing.
    known: PlaceSet,
    bytes: [u8; PLACES as usize],
}

impl Ram {
    pub(super) const UNKNOWN: Self = Self {
        unsent: Span::EMPTY,
        due: PlaceSet::EMPTY,
        known: PlaceSet::EMPTY,
        bytes: [0; PLACES as usize],
    };

    pub(super) fn forget(&mut self) {
        self.due = PlaceSet::EMPTY;
        self.known = PlaceSet::EMPTY;
    }

    /// Takes note of a clear instruction.
    pub(super) fn note_clear(&mut self) {
        for place in GLYPH_ROWS..PLACES {
            self.set(place, b' ');
            self.due.remove(place);
        }
    }

    pub(super) fn code(&self, ram_cell: u8) -> u8 {
        self.get(GLYPH_ROWS + ram_cell)
    }

    pub(super) fn set_code(&mut self, ram_cell: u8, code: u8) {
        self.set(GLYPH_ROWS + ram_cell, code);
    }

    pub(super) fn has_glyph(&self, slot: u8, glyph: &Glyph) -> bool {
        (slot * CELL_ROWS as u8..).zip(glyph).all(|(place, &dots)| self.get(place) == dots)
    }

    pub(super) fn set_glyph(&mut self, slot: u8, glyph: &Glyph) {
        for (place, &dots) in (slot * CELL_ROWS as u8..).zip(glyph) {
            self.set(place, dots);
        }
    }

    /// The first place that has to be sent.
    pub(super) fn first_due(&mut self) -> Option<u8> {
        while !self.unsent.is_empty() {
            if self.due.contains(self.unsent.start) {
                return Some(self.unsent.start);
            }
            self.unsent.start += 1;
        }
        self.unsent = Span::EMPTY;
        None
    }

    /// The byte at the first place that is due, which counts as sent from now on.
    pub(super) fn take(&mut self, place: u8) -> u8 {
        self.due.remove(place);
        self.unsent.start = place + 1;
        self.get(place)
    }

    fn get(&self, place: u8) -> u8 {
        self.bytes.get(usize::from(place)).copied().unwrap_or(0)
    }

    fn set(&mut self, place: u8, byte: u8) {
        let Some(old) = self.bytes.get_mut(usize::from(place)) else { return };
        if *old != byte || !self.known.contains(place) {
            *old = byte;
            self.known.insert(place);
            self.due.insert(place);
            self.unsent.cover(place, 1);
        }
    }
}

/// A bit for each place.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(align(4))]
struct PlaceSet([u8; PLACES as usize / 8]);

impl PlaceSet {
    const EMPTY: Self = Self([0; PLACES as usize / 8]);

    fn contains(&self, place: u8) -> bool {
        self.0.get(usize::from(place / 8)).is_some_and(|bits| bits & 1 << (place % 8) != 0)
    }

    fn insert(&mut self, place: u8) {
        if let Some(bits) = self.0.get_mut(usize::from(place / 8)) {
            *bits |= 1 << (place % 8);
        }
    }

    fn remove(&mut self, place: u8) {
        if let Some(bits) = self.0.get_mut(usize::from(place / 8)) {
            *bits &= !(1 << (place % 8));
        }
    }
}
