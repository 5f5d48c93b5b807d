//! Turns the cells on show into codes, sharing out the eight glyph slots. No I/O.

use super::pixels::{CELL_ROWS, Cell, GLYPH_SLOTS, Glyph, SlotSet, Tracked, glyph_from_columns};
use super::screen::Screen;
use crate::font::fallback_columns;
use crate::panel::{CharacterSpec, DDRAM_CELLS};
use crate::unicode::{stand_ins, twins};

pub(super) const CGRAM_BYTES: u8 = (GLYPH_SLOTS * CELL_ROWS) as u8;
const REPLACEMENT: u8 = b'?';
/// Codes below this show a slot: `08..=0F` repeat `00..=07`.
const FIRST_ROM_CODE: u8 = 0x10;

/// The controller's two memories, as they should be.
#[derive(Debug)]
pub(super) struct Memory {
    pub(super) ddram: Tracked<{ DDRAM_CELLS as usize }>,
    pub(super) cgram: Tracked<{ CGRAM_BYTES as usize }>,
    /// The slots worth sending.
    pub(super) slots_in_use: SlotSet,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Text,
    Drawing,
}

enum Need {
    Code(u8),
    Glyph(Glyph, Origin),
}

/// Each column of the top row and each cell of the others, with the DDRAM cell that shows there.
pub(super) fn cells_on_show(
    spec: &CharacterSpec,
    shift: u8,
) -> impl Iterator<Item = (Option<u8>, u8)> {
    (0..spec.rows).flat_map(move |row| {
        (0..spec.columns)
            .map(move |column| ((row == 0).then_some(column), spec.cell_at(column, row, shift)))
    })
}

fn need(spec: &CharacterSpec, screen: &Screen, top_column: Option<u8>, cell: u8) -> Need {
    match top_column.and_then(|column| screen.pixels.glyph(column)) {
        Some(glyph) if glyph == Glyph::default() => return Need::Code(b' '),
        Some(glyph) => return Need::Glyph(glyph, Origin::Drawing),
        None => {}
    }
    let character: char =
        match screen.cells.get(usize::from(cell)).unwrap_or(&Cell::BLANK).content() {
            Ok(character) => character,
            Err(code) => return Need::Code(code),
        };
    let exactly = |wanted| {
        let loaded = |columns| Need::Glyph(glyph_from_columns(&columns), Origin::Text);
        let in_rom = twins(wanted).find_map(|twin| spec.rom.code(twin));
        in_rom.map(Need::Code).or_else(|| twins(wanted).find_map(fallback_columns).map(loaded))
    };
    let character = if character == '\t' { ' ' } else { character };
    stand_ins(character).find_map(exactly).unwrap_or(Need::Code(REPLACEMENT))
}

fn slots(set: SlotSet) -> impl Iterator<Item = u8> {
    (0..GLYPH_SLOTS as u8).filter(move |slot| set >> slot & 1 == 1)
}

impl Memory {
    pub(super) const fn new() -> Self {
        Self { ddram: Tracked::clean(b' '), cgram: Tracked::clean(0), slots_in_use: 0 }
    }

    fn holds(&self, slot: u8, glyph: &Glyph) -> bool {
        (slot * CELL_ROWS as u8..).zip(glyph).all(|(address, row)| self.cgram.get(address) == *row)
    }

    fn load(&mut self, slot: u8, glyph: &Glyph) {
        (slot * CELL_ROWS as u8..)
            .zip(glyph)
            .for_each(|(address, row)| self.cgram.set(address, *row));
    }

    /// Brings both memories in line with `screen`. Cells off show wait until they come into view.
    pub(super) fn resolve(&mut self, spec: &CharacterSpec, screen: &Screen) {
        let needs = || {
            cells_on_show(spec, screen.shift)
                .map(|(top_column, cell)| (cell, need(spec, screen, top_column, cell)))
        };
        let (mut shown, mut any_glyphs): (SlotSet, bool) = (0, false);
        for (cell, need) in needs() {
            match need {
                Need::Code(code) => {
                    self.ddram.set(cell, code);
                    shown |= u8::from(code < FIRST_ROM_CODE) << (code % GLYPH_SLOTS as u8);
                }
                Need::Glyph(..) => any_glyphs = true,
            }
        }

        let users: SlotSet = screen.defined_glyphs | shown;
        let mut taken: SlotSet = 0;
        // Text keeps off the user's slots. A drawing may need all eight, so as a last resort it
        // borrows those that are off show; they are loaded again before they return.
        for (origin, allowed) in
            [(Origin::Text, !users), (Origin::Drawing, !shown)].into_iter().filter(|_| any_glyphs)
        {
            // Glyphs that are already loaded claim their slots before any slot is overwritten.
            for loading in [false, true] {
                for (cell, need) in needs() {
                    let glyph: Glyph = match need {
                        Need::Glyph(glyph, from) if from == origin => glyph,
                        _ => continue,
                    };
                    let mut slot: Option<u8> =
                        slots(allowed).find(|&slot| self.holds(slot, &glyph));
                    if loading {
                        slot =
                            slot.or_else(|| self.load_free(cell, &glyph, allowed & !taken, users));
                        self.ddram.set(cell, slot.unwrap_or(REPLACEMENT));
                    }
                    taken |= slot.map_or(0, |slot| 1 << slot);
                }
            }
        }

        for (slot, glyph) in
            (0..).zip(&screen.glyphs).filter(|(slot, _)| (users & !taken) >> slot & 1 == 1)
        {
            self.load(slot, glyph);
        }
        self.slots_in_use = users | taken;
    }

    /// The cell's own last slot is best: only the rows that differ need sending.
    fn load_free(&mut self, cell: u8, glyph: &Glyph, free: SlotSet, users: SlotSet) -> Option<u8> {
        let own: SlotSet = 1u8.checked_shl(self.ddram.get(cell).into()).unwrap_or(0);
        let slot: u8 = [free & !users & own, free & !users, free & own, free]
            .into_iter()
            .find_map(|set| slots(set).next())?;
        self.load(slot, glyph);
        Some(slot)
    }
}
