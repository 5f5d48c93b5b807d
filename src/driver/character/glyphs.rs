//! Where the glyphs for the slots come from.

use super::cell::{CELL_ROWS, Columns, GLYPH_SLOTS, Glyph, SlotSet};
use crate::font::{Font, fallback_columns, symbol_columns};

/// The glyphs that the user has put into slots.
#[derive(Debug)]
#[repr(C)]
pub(super) struct UserGlyphs {
    pub(super) defined: SlotSet,
    /// One that is not defined is blank.
    pub(super) rows: [Glyph; GLYPH_SLOTS],
}

impl UserGlyphs {
    pub(super) const NONE: Self = Self { defined: 0, rows: [[0; CELL_ROWS]; GLYPH_SLOTS] };

    /// How many slots are left for shapes and letters.
    pub(super) fn free_slots(&self) -> u8 {
        self.defined.count_zeros() as u8
    }
}

/// The glyphs of letters that a ROM lacks: the built-in ones, those of the user's sets, and
/// last the built-in symbols.
#[derive(Clone, Copy, Debug)]
pub(super) struct GlyphSource(Option<GlyphSets>);

#[derive(Clone, Copy, Debug)]
struct GlyphSets {
    fonts: &'static [Font<'static>],
    /// A value, so that firmware without sets links no code for fonts.
    search: fn(&[Font<'_>], char) -> Option<Columns>,
}

impl GlyphSource {
    pub(super) const BUILT_IN: Self = Self(None);

    pub(super) fn with_sets(fonts: &'static [Font<'static>]) -> Self {
        let search =
            |fonts: &[Font<'_>], letter| fonts.iter().find_map(|font| font.cell_columns(letter));
        Self(Some(GlyphSets { fonts, search }))
    }

    pub(super) fn find(&self, letter: char) -> Option<Glyph> {
        let in_sets = self.0.and_then(|sets| (sets.search)(sets.fonts, letter));
        fallback_columns(letter)
            .or(in_sets.as_ref())
            .or_else(|| symbol_columns(letter))
            .map(rows_of)
    }
}

/// Turns columns into rows, four rows at once: bit by bit takes five times as long.
pub(super) fn rows_of(columns: &Columns) -> Glyph {
    // The product has a copy of the four bits every seven bits, so each byte starts with one of them.
    let one_bit_per_byte = |bits: u8| (u32::from(bits) * 0x0020_4081) & 0x0101_0101;
    let (mut upper_rows, mut lower_rows) = (0, 0);
    for &column in columns {
        upper_rows = upper_rows << 1 | one_bit_per_byte(column & 0x0F);
        lower_rows = lower_rows << 1 | one_bit_per_byte(column >> 4);
    }
    (u64::from(lower_rows) << 32 | u64::from(upper_rows)).to_le_bytes()
}
