//! Sharing out the eight glyph slots among letters and drawings. No I/O.

use super::cell::{Bank, CELL_ROWS, Columns, Content, GLYPH_SLOTS, Glyph, REPLACEMENT, SlotSet};
use super::memory::{CGRAM_BYTES, Memory};
use super::screen::Glyphs;
use crate::panel::Layout;

/// Gives a code to each cell that needs a slot, and returns the slots that it took.
///
/// The screen holds it as a value from when such a cell is first written, so firmware that writes
/// none does not link it.
pub(super) type Sharer = fn(&mut Sharing<'_>) -> SlotSet;

/// One controller's needs.
pub(super) struct Sharing<'a> {
    pub(super) layout: Layout,
    pub(super) shift: u8,
    /// The user's slots that some cell shows.
    pub(super) shown: SlotSet,
    /// The cells that show pixels.
    pub(super) drawn: SlotSet,
    pub(super) glyphs: &'a Glyphs,
    pub(super) bank: &'a Bank,
    pub(super) memory: &'a mut Memory,
}

/// The [`Sharer`] for a screen without letters.
pub(super) fn share_among_shapes(sharing: &mut Sharing<'_>) -> SlotSet {
    share(sharing, |_, _| None, |_| REPLACEMENT)
}

/// `columns_of` gives a letter's glyph, and `stand_in` its code if it finds no slot.
pub(super) fn share(
    sharing: &mut Sharing<'_>,
    columns_of: impl Fn(&Glyphs, char) -> Option<Columns>,
    stand_in: impl Fn(char) -> u8,
) -> SlotSet {
    let Sharing { layout, shift, shown, drawn, glyphs, bank, ref mut memory } = *sharing;
    let users = glyphs.defined | shown;
    let mut taken = 0;
    // Text goes before drawings. Within each, glyphs that are loaded already claim their slots
    // before any slot is overwritten.
    for round in 0..if drawn == 0 { 2 } else { 4 } {
        let (is_drawing, is_loading) = (round >= 2, round % 2 == 1);
        // Text keeps off the user's slots. A drawing may need all eight, so as a last resort it
        // borrows those that are off show; they are loaded again before they return.
        let allowed = if is_drawing { !shown } else { !users };
        for row in 0..layout.rows {
            let first = usize::from(layout.index(0, row));
            for index in first..first + usize::from(layout.columns) {
                let cell = bank.get(index);
                if cell.as_code().is_some() && !is_drawing {
                    continue;
                }
                let pixels = glyphs.pixels.of(index).filter(|_| drawn != 0);
                let (columns, letter) = match (pixels, cell.content()) {
                    _ if pixels.is_some() != is_drawing => continue,
                    (Some(&columns), _) => (Some(columns), None),
                    (_, Content::Letter(letter)) => (columns_of(glyphs, letter), Some(letter)),
                    (_, Content::Shape(columns)) => (Some(columns), None),
                    (_, Content::Code) => continue,
                };
                let Some(place) = layout.ram_cell(index, shift) else { continue };
                let place = CGRAM_BYTES + place;
                let code = columns.and_then(|columns| {
                    let glyph = rows_of(&columns);
                    if glyph == Glyph::default() {
                        return Some(b' ');
                    }
                    let mut slot = (0..GLYPH_SLOTS)
                        .find(|&slot| allowed >> slot & 1 == 1 && memory.holds(slot, &glyph));
                    if is_loading && slot.is_none() {
                        slot = best_slot(allowed & !taken, users, memory.get(place));
                        memory.load(slot?, &glyph);
                    }
                    taken |= 1 << slot?;
                    slot.map(|slot| slot as u8)
                });
                if is_loading {
                    let code = code.or_else(|| letter.map(&stand_in));
                    memory.set(place, code.unwrap_or(REPLACEMENT));
                }
            }
        }
    }
    taken
}

/// One that is not the user's; and then the cell's last, where only the rows that differ need sending.
fn best_slot(mut free: SlotSet, users: SlotSet, last_code: u8) -> Option<usize> {
    if free & !users != 0 {
        free &= !users;
    }
    let is_free = |slot: &usize| *slot < GLYPH_SLOTS && free >> slot & 1 == 1;
    Some(last_code.into()).filter(is_free).or_else(|| (0..GLYPH_SLOTS).find(is_free))
}

fn rows_of(columns: &Columns) -> Glyph {
    let mut glyph = [0; CELL_ROWS];
    for column in columns {
        for (row, dots) in glyph.iter_mut().enumerate() {
            *dots = *dots << 1 | column >> row & 1;
        }
    }
    glyph
}
