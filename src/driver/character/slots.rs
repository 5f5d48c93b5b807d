//! Sharing out the eight glyph slots among shapes, letters and drawings.

use super::bank::Bank;
use super::cell::{Content, GLYPH_SLOTS, Glyph, REPLACEMENT, SlotSet};
use super::glyphs::{GlyphSource, rows_of};
use super::pixels::{CellPixels, is_drawn};
use super::ram::Ram;
use super::span::Span;
use crate::spec::RamMap;

/// What a cell needs a slot for.
#[derive(Clone, Copy, PartialEq)]
enum Need {
    Shape,
    Letter,
    Drawing,
}

/// What a cell may do to get one.
#[derive(Clone, Copy, PartialEq)]
enum Right {
    /// Keep a slot that has its glyph already, which spares sending it.
    Keep,
    /// Also load its glyph into a slot.
    Load,
}

/// Who gets a slot first.
const TURNS: [(Need, Right); 6] = [
    (Need::Shape, Right::Keep),
    (Need::Letter, Right::Keep),
    (Need::Shape, Right::Load),
    (Need::Letter, Right::Load),
    (Need::Drawing, Right::Keep),
    (Need::Drawing, Right::Load),
];

/// Calls [`Sharing::share`]. A display holds it as a value from when it may first need slots, so
/// firmware that never does links none of this file.
pub(super) type Sharer = fn(&mut Sharing<'_>);

/// What sharing needs to know of letters.
pub(super) struct Letters {
    pub(super) glyph: fn(&GlyphSource, char) -> Option<Glyph>,
    /// The code for a letter that finds no slot.
    pub(super) stand_in: fn(char) -> u8,
}

/// The [`Sharer`] of a display that has had no Unicode text.
pub(super) fn share_without_letters(sharing: &mut Sharing<'_>) {
    sharing.share(&Letters { glyph: |_, _| None, stand_in: |_| REPLACEMENT });
}

/// One controller's slots, while they are shared out.
pub(super) struct Sharing<'a> {
    pub(super) map: &'a RamMap,
    pub(super) line_shift: u8,
    /// The slots that the user has defined, or that a cell names by its code.
    pub(super) reserved: SlotSet,
    /// Those that a cell names.
    pub(super) named: SlotSet,
    /// The slots that have been given out.
    pub(super) taken: SlotSet,
    /// Those that went to shapes.
    pub(super) taken_by_shapes: SlotSet,
    /// Covers the indices of the cells to serve.
    pub(super) without_code: Span,
    /// Bit `n`: the cell with index `n` shows pixels.
    pub(super) drawn: u8,
    pub(super) pixels: &'a CellPixels,
    pub(super) source: &'a GlyphSource,
    pub(super) bank: &'a Bank,
    pub(super) ram: &'a mut Ram,
}

impl Sharing<'_> {
    /// Gives a code to each cell on show that has none of its own.
    pub(super) fn share(&mut self, letters: &Letters) {
        let mut spans = [Span::EMPTY; 3];
        for index in self.without_code.range() {
            if let Some(need) = self.need(index) {
                spans[need as usize].cover(index, 1);
            }
        }
        for &(need, right) in &TURNS {
            for index in spans[need as usize].range() {
                if self.need(index) == Some(need) {
                    self.serve(index, need, right, letters);
                }
            }
        }
    }

    fn need(&self, index: u8) -> Option<Need> {
        if is_drawn(self.drawn, index) {
            return Some(Need::Drawing);
        }
        match self.bank.get(index).content() {
            Content::Code => None,
            Content::Letter(_) => Some(Need::Letter),
            Content::Shape { .. } => Some(Need::Shape),
        }
    }

    fn serve(&mut self, index: u8, need: Need, right: Right, letters: &Letters) {
        let Some(ram_cell) = self.map.ram_cell(index, self.line_shift) else { return };
        let (glyph, letter) = match self.bank.get(index).content() {
            _ if need == Need::Drawing => (self.pixels.of(index.into()).map(rows_of), None),
            Content::Letter(letter) => ((letters.glyph)(self.source, letter), Some(letter)),
            Content::Shape { outer, inner } => {
                (Some(rows_of(&[outer, inner, inner, inner, outer])), None)
            }
            Content::Code => return,
        };
        let last_code = self.ram.code(ram_cell);
        let code = glyph.and_then(|glyph| self.code_for(&glyph, need, right, last_code));
        // `Keep` only holds the slot. Each cell gets its code in its turn to load.
        if right == Right::Load {
            let code = code.or_else(|| letter.map(letters.stand_in)).unwrap_or(REPLACEMENT);
            self.ram.set_code(ram_cell, code);
        }
    }

    /// The code that shows `glyph`, if it gets a slot or needs none.
    fn code_for(&mut self, glyph: &Glyph, need: Need, right: Right, last_code: u8) -> Option<u8> {
        if u64::from_ne_bytes(*glyph) == 0 {
            return Some(b' ');
        }
        // Text keeps off the user's slots. A drawing may need all eight, so it can borrow those that
        // are off show. They are loaded again before they return.
        let allowed = if need == Need::Drawing { !self.named } else { !self.reserved };
        let slot = match slots_in(allowed).find(|&slot| self.ram.has_glyph(slot, glyph)) {
            Some(slot) => slot,
            None if right == Right::Load => self.slot_to_load(allowed, need, last_code)?,
            None => return None,
        };
        self.ram.set_glyph(slot, glyph);
        self.taken |= 1 << slot;
        if need == Need::Shape {
            self.taken_by_shapes |= 1 << slot;
        }
        Some(slot)
    }

    fn slot_to_load(&self, allowed: SlotSet, need: Need, last_code: u8) -> Option<u8> {
        let free = allowed & !self.taken;
        // In the cell's last slot, only the rows that differ need sending.
        let last_slot = 1u8.checked_shl(last_code.into()).unwrap_or(0);
        // A letter can do with its base letter, so a shape may take its slot.
        let of_letters = if need == Need::Shape { allowed & !self.taken_by_shapes } else { 0 };
        let best_first = [
            free & !self.reserved & last_slot,
            free & !self.reserved,
            free & last_slot,
            free,
            of_letters,
        ];
        slots_in(*best_first.iter().find(|&&slots| slots != 0)?).next()
    }
}

fn slots_in(slots: SlotSet) -> impl Iterator<Item = u8> {
    (0..GLYPH_SLOTS as u8).filter(move |slot| slots >> slot & 1 == 1)
}
