//! From a character to the cell that shows it: in Unicode, or in ASCII alone.

use super::cell::{Cell, GLYPH_SLOTS, REPLACEMENT};
use super::glyphs::GlyphSource;
use super::slots::{Letters, Sharer, Sharing};
use crate::controller::character::rom_table;
use crate::spec::{CharacterPanel, RomTable};
use crate::unicode::{Join, StandIn, Twins, join, stand_in, twins};

/// The cell for a character, and a second one if it takes two.
pub(super) type Spelling = (Cell, Option<Cell>);

/// The characters that text may have. As a value, it lets firmware link only the one that it names.
#[derive(Debug)]
pub(super) struct Alphabet {
    pub(super) spell: fn(&GlyphSource, char) -> Spelling,
    pub(super) join: Option<Join>,
    pub(super) ellipsis: &'static str,
    /// What its letters need to get their slots.
    pub(super) sharer: Option<Sharer>,
}

impl Alphabet {
    pub(super) const fn ascii<P: CharacterPanel>() -> Self {
        let spell = |_: &GlyphSource, character: char| (ascii_cell::<P>(character), None);
        Self { spell, join: None, ellipsis: ".", sharer: None }
    }

    /// The one that the panel's description asks for.
    pub(super) const fn of<P: CharacterPanel>() -> Self {
        if P::SPEC.is_ascii_only {
            return Self::ascii::<P>();
        }
        Self {
            spell: spell_unicode::<P>,
            join: Some(join),
            ellipsis: "…",
            sharer: Some(share_with_letters::<P>),
        }
    }
}

const fn rom<P: CharacterPanel>() -> &'static RomTable {
    const { rom_table(P::SPEC.rom) }
}

/// The cell for a printable ASCII character that the ROM has.
fn plain_cell<P: CharacterPanel>(character: char) -> Option<Cell> {
    (const { rom::<P>().ascii_code })(character).map(Cell::code)
}

/// Whether a byte of UTF-8 is a character, and the ROM's code for it too.
pub(super) fn is_own_code<P: CharacterPanel>(byte: u8) -> bool {
    (const { rom::<P>().ascii_code })(byte.into()) == Some(byte)
}

/// The cell for ASCII, or for the user's glyphs. Any other character is a `?`.
pub(super) fn ascii_cell<P: CharacterPanel>(character: char) -> Cell {
    plain_cell::<P>(character).unwrap_or(match character {
        '\t' => Cell::BLANK,
        // C strings can't hold a 0, so code from there names its first glyph 8.
        ..'\x10' => Cell::code(character as u8 % GLYPH_SLOTS as u8),
        _ => Cell::code(REPLACEMENT),
    })
}

/// The cell that shows `character` as itself, with no stand-in.
pub(super) fn exact_cell<P: CharacterPanel>(source: &GlyphSource, character: char) -> Option<Cell> {
    match character {
        '\0'..='\x08' | '\t' | '\n' | '\r' => Some(ascii_cell::<P>(character)),
        _ if P::SPEC.is_ascii_only => plain_cell::<P>(character),
        _ => pick(rom::<P>(), Some(source), twins(character)),
    }
}

fn spell_unicode<P: CharacterPanel>(source: &GlyphSource, character: char) -> Spelling {
    if character < ' ' || plain_cell::<P>(character).is_some() {
        return (ascii_cell::<P>(character), None);
    }
    let StandIn { first, second } = best(rom::<P>(), Some(source), character);
    (first.unwrap_or(Cell::code(REPLACEMENT)), second)
}

/// Without a `source`, there is no slot to load a glyph into.
#[inline(never)]
fn best(rom: &RomTable, source: Option<&GlyphSource>, character: char) -> StandIn<Cell> {
    stand_in(character, |twins| pick(rom, source, twins))
}

/// The ROM's glyph for one of `twins`, or else one that can be loaded.
fn pick(rom: &RomTable, source: Option<&GlyphSource>, twins: Twins) -> Option<Cell> {
    let mut loadable = None;
    for twin in twins {
        if let Some(code) = rom.code(twin) {
            return Some(Cell::code(code));
        }
        if loadable.is_none() && source.is_some_and(|source| source.find(twin).is_some()) {
            loadable = Cell::letter(twin);
        }
    }
    loadable
}

fn share_with_letters<P: CharacterPanel>(sharing: &mut Sharing<'_>) {
    let stand_in = |letter| {
        best(rom::<P>(), None, letter).first.and_then(Cell::as_code).unwrap_or(REPLACEMENT)
    };
    sharing.share(&Letters { glyph: GlyphSource::find, stand_in });
}
