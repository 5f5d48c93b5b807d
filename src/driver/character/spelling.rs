//! From a character to the cell that shows it: in Unicode, or in ASCII alone.

use super::cell::{Cell, GLYPH_SLOTS, REPLACEMENT};
use super::glyphs::GlyphSource;
use super::slots::{Letters, Sharing};
use super::wanted::Wanted;
use crate::controller::character::rom_table;
use crate::spec::{CharacterPanel, RomTable};
use crate::unicode::{split_voiced, stand_in};

/// The cell for a character, and a second one for a voiced kana's mark.
pub(super) type Spelling = (Cell, Option<Cell>);

/// [`spell_unicode`] or [`spell_ascii`], as a value: firmware links only the one that it names.
pub(super) type Speller<P, const CONTROLLERS: usize> =
    fn(&mut Wanted<P, CONTROLLERS>, char) -> Spelling;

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

pub(super) fn spell_ascii<P: CharacterPanel, const CONTROLLERS: usize>(
    _: &mut Wanted<P, CONTROLLERS>,
    character: char,
) -> Spelling {
    (ascii_cell::<P>(character), None)
}

/// It also readies `wanted` for letters that need a slot.
pub(super) fn spell_unicode<P: CharacterPanel, const CONTROLLERS: usize>(
    wanted: &mut Wanted<P, CONTROLLERS>,
    character: char,
) -> Spelling {
    if character < ' ' || plain_cell::<P>(character).is_some() {
        return spell_ascii(wanted, character);
    }
    wanted.sharer = Some(share_with_letters::<P>);
    let source = &wanted.glyph_source;
    let cell = |character| choose(rom::<P>(), Some(source), character);
    match split_voiced(character) {
        Some([kana, mark]) if rom::<P>().has_katakana && source.find(character).is_none() => {
            (cell(kana), Some(cell(mark)))
        }
        _ => (cell(character), None),
    }
}

/// The rule of all text, on a ROM. Without a `source`, there is no slot to load a glyph into.
fn choose(rom: &RomTable, source: Option<&GlyphSource>, character: char) -> Cell {
    let found = stand_in(character, |mut twins| {
        let in_rom = twins.clone().find_map(|twin| rom.code(twin)).map(Cell::code);
        in_rom.or_else(|| Cell::letter(twins.find(|&twin| source.is_some_and(|source| source.find(twin).is_some()))?))
    });
    found.first.unwrap_or(Cell::code(REPLACEMENT))
}

fn share_with_letters<P: CharacterPanel>(sharing: &mut Sharing<'_>) {
    let stand_in = |letter| choose(rom::<P>(), None, letter).as_code().unwrap_or(REPLACEMENT);
    sharing.share(&Letters { glyph: GlyphSource::find, stand_in });
}
