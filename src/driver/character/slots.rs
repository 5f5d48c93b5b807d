//! Sharing out the eight glyph slots among letters and drawings. No I/O.

use super::cell::{Bank, Columns, Content, GLYPH_SLOTS, Glyph, REPLACEMENT, SlotSet};
use super::memory::{CGRAM_BYTES, Memory};
use super::screen::{Glyphs, Supply};
use crate::font::Font;
use crate::spec::Layout;

/// The code that cells in slots need. The screen holds it as a value from when such a cell is first
/// written, so firmware that writes none does not link it.
#[derive(Debug)]
pub(super) struct Loader {
    /// Gives a code to each cell that needs a slot.
    pub(super) share: fn(&mut Sharing<'_>),
    pub(super) look_in_sets: Option<LookInSets>,
}

/// Finds a letter's glyph among the user's sets, and puts it in the room given.
pub(super) type LookInSets = for<'a> fn(&[Font<'_>], char, &'a mut Columns) -> Option<&'a Columns>;

/// For a screen without letters.
pub(super) static SHAPES: Loader = Loader {
    share: |sharing| sharing.share(sharing.layout, |_, _, _| None, |_| REPLACEMENT),
    look_in_sets: None,
};

/// One controller's needs.
pub(super) struct Sharing<'a> {
    pub(super) layout: Layout,
    pub(super) shift: u8,
    /// The user's slots that some cell shows.
    pub(super) shown: SlotSet,
    /// The slots that have been given out.
    pub(super) taken: SlotSet,
    /// Some cell shows a part of a large digit.
    pub(super) has_shapes: bool,
    /// The slots of those.
    pub(super) shapes: SlotSet,
    /// The cells that show pixels.
    pub(super) drawn: SlotSet,
    pub(super) glyphs: &'a Glyphs,
    pub(super) supply: &'a Supply,
    pub(super) bank: &'a Bank,
    pub(super) memory: &'a mut Memory,
}

/// Text goes before drawings. Within each, glyphs that are loaded already claim their slots before
/// any slot is overwritten.
#[derive(Clone, Copy, PartialEq)]
enum Round {
    ClaimText,
    /// A letter can do with its base letter, so large digits may take its slot.
    LoadShapes,
    LoadText,
    ClaimDrawings,
    LoadDrawings,
}

impl Round {
    fn is_for_drawings(self) -> bool {
        matches!(self, Self::ClaimDrawings | Self::LoadDrawings)
    }

    fn loads(self) -> bool {
        !matches!(self, Self::ClaimText | Self::ClaimDrawings)
    }
}

impl Sharing<'_> {
    /// `columns_of` gives a letter's glyph, and `stand_in` its code if it finds no slot.
    #[inline(always)]
    pub(super) fn share(
        &mut self,
        layout: Layout,
        columns_of: impl for<'a> Fn(&Supply, char, &'a mut Columns) -> Option<&'a Columns>,
        stand_in: impl Fn(char) -> u8,
    ) {
        // Each round looks only at the rows in which the last found something. Drawings are in row 0.
        let (mut rows, mut round) = (u8::MAX, Round::ClaimText);
        loop {
            let searched = core::mem::take(&mut rows) | u8::from(round.is_for_drawings());
            for row in (0..layout.rows).filter(|row| searched >> row & 1 == 1) {
                let mut index = usize::from(layout.index(0, row));
                let end = index + usize::from(layout.columns);
                loop {
                    if !round.is_for_drawings() {
                        index = self.bank.first_without_code(index..end);
                    }
                    if index >= end {
                        break;
                    }
                    self.serve(layout, round, index, &columns_of, &stand_in);
                    (index, rows) = (index + 1, rows | 1 << row);
                }
            }
            round = match round {
                Round::ClaimText if self.has_shapes => Round::LoadShapes,
                Round::ClaimText | Round::LoadShapes => Round::LoadText,
                Round::LoadText if self.drawn != 0 => Round::ClaimDrawings,
                Round::ClaimDrawings => Round::LoadDrawings,
                Round::LoadText | Round::LoadDrawings => return,
            };
        }
    }

    #[inline(never)]
    fn serve(
        &mut self,
        layout: Layout,
        round: Round,
        index: usize,
        columns_of: impl for<'a> Fn(&Supply, char, &'a mut Columns) -> Option<&'a Columns>,
        stand_in: impl Fn(char) -> u8,
    ) -> Option<()> {
        let place = CGRAM_BYTES + layout.ram_cell(index, self.shift)?;
        let pixels = self.glyphs.pixels.of(index).filter(|_| self.drawn != 0);
        if pixels.is_some() != round.is_for_drawings() {
            return None;
        }
        let (mut room, mut letter) = (Columns::default(), None);
        let columns = match (pixels, self.bank.get(index).content()) {
            (None, Content::Letter(_)) if round == Round::LoadShapes => return None,
            (None, Content::Letter(character)) => {
                letter = Some(character);
                columns_of(self.supply, character, &mut room)
            }
            (None, Content::Shape { outer, inner }) => {
                (room, self.has_shapes) = ([outer, inner, inner, inner, outer], true);
                Some(&room)
            }
            _ => pixels,
        };
        let code =
            columns.and_then(|columns| self.code_for(columns, round, self.memory.get(place)));
        if let (None, Some(slot @ ..8)) = (letter, code) {
            self.shapes |= 1 << slot;
        }
        if round.loads() {
            self.memory.set(place, code.unwrap_or_else(|| letter.map_or(REPLACEMENT, stand_in)));
        }
        Some(())
    }

    /// The slot that has this glyph, or gets it.
    #[inline(never)]
    fn code_for(&mut self, columns: &Columns, round: Round, last_code: u8) -> Option<u8> {
        let glyph = rows_of(columns);
        if u64::from_ne_bytes(glyph) == 0 {
            return Some(b' ');
        }
        let users = self.glyphs.defined | self.shown;
        // Text keeps off the user's slots. A drawing may need all eight, so as a last resort it
        // borrows those that are off show; they are loaded again before they return.
        let barred = if round.is_for_drawings() { self.shown } else { users };
        let (mut best, mut best_rank) = (None, 0);
        for slot in 0..GLYPH_SLOTS {
            let has = |slots: SlotSet| slots >> slot & 1 == 1;
            let rank = if has(barred) {
                0
            } else if self.memory.holds(slot, &glyph) {
                u8::MAX
            } else if round.loads() && !has(self.taken) {
                // In the cell's last slot, only the rows that differ need sending.
                2 + 2 * u8::from(!has(users)) + u8::from(slot == last_code.into())
            } else {
                u8::from(round == Round::LoadShapes && !has(self.shapes))
            };
            if rank > best_rank {
                (best, best_rank) = (Some(slot), rank);
            }
        }
        self.memory.load(best?, &glyph);
        self.taken |= 1 << best?;
        best.map(|slot| slot as u8)
    }
}

fn rows_of(columns: &Columns) -> Glyph {
    // The product has a copy of the four bits every seven bits, so each byte starts with one of them.
    let spread = |bits: u8| (u32::from(bits) * 0x0020_4081) & 0x0101_0101;
    let (mut upper, mut lower) = (0, 0);
    for &column in columns {
        (upper, lower) = (upper << 1 | spread(column & 0x0F), lower << 1 | spread(column >> 4));
    }
    (u64::from(lower) << 32 | u64::from(upper)).to_le_bytes()
}
