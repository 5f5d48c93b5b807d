//! From text to cells: Unicode, or ASCII alone.

use core::fmt::{self, Write};

use super::CharacterLcd;
use super::cell::{Cell, Columns, GLYPH_SLOTS, REPLACEMENT, SlotSet};
use super::field::Field;
use super::screen::{Glyphs, Joinable, Screen};
use super::slots::{Sharing, share};
use crate::bus::BusType;
use crate::font::{Font, fallback_columns};
use crate::panel::{CharacterPanel, RomTable};
use crate::unicode::{compose, is_zero_width, join, split_voiced, stand_ins, twins};

/// A character display as a [`fmt::Write`] for ASCII alone: see [`CharacterLcd::ascii`].
#[derive(Debug)]
pub struct AsciiWriter<'a, P, B, const CONTROLLERS: usize = 1>(
    &'a mut CharacterLcd<P, B, CONTROLLERS>,
);

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Lets `write!(lcd.ascii(), …)` link no Unicode table and no glyph, which saves 3.5 KB of flash,
    /// and on an AVR 2 KB of RAM. Any character but the ROM's own ASCII shows as one `?`.
    pub fn ascii(&mut self) -> AsciiWriter<'_, P, B, CONTROLLERS> {
        AsciiWriter(self)
    }

    /// The `width` cells from `column` on in `row`, as a place to `write!` to. What is not on the
    /// screen is left out of the field. The position does not move.
    pub fn field(&mut self, column: u8, row: u8, width: u8) -> Field<'_, P, CONTROLLERS> {
        Field::new(&mut self.screen, (column, row), width, Screen::cells_of::<P>, Some(join))
    }

    /// Gives later text more glyphs to load, for letters that the ROM lacks: `&[CYRILLIC]`, say, or
    /// a [`Font`] of your own. A glyph must fit 5x8, and its character lie below U+10000.
    pub fn set_glyph_sets(&mut self, sets: &'static [Font<'static>]) {
        let look_up =
            |sets: &[Font<'_>], letter| sets.iter().find_map(|set| set.cell_columns(letter));
        self.screen.glyphs.sets = Some((sets, look_up));
        self.screen.touch_all();
    }
}

impl<'a, P: CharacterPanel, B, const CONTROLLERS: usize> AsciiWriter<'a, P, B, CONTROLLERS> {
    /// As [`CharacterLcd::field`], for ASCII alone.
    pub fn field(self, column: u8, row: u8, width: u8) -> Field<'a, P, CONTROLLERS> {
        let speller: Speller<CONTROLLERS> = |_, character| (ascii_cell::<P>(character), None);
        Field::new(&mut self.0.screen, (column, row), width, speller, None)
    }
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Write
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().for_each(|character| self.screen.write::<P>(character));
        Ok(())
    }
}

impl<P: CharacterPanel, B, const CONTROLLERS: usize> Write for AsciiWriter<'_, P, B, CONTROLLERS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().for_each(|byte| self.0.screen.write_ascii::<P>(byte));
        Ok(())
    }
}

impl<const CONTROLLERS: usize> Screen<CONTROLLERS> {
    /// Takes one byte of UTF-8.
    fn write_ascii<P: CharacterPanel>(&mut self, byte: u8) {
        match byte {
            b'\n' => self.new_line::<P>(),
            b'\r' => self.jump(0, self.row),
            0x80..0xC0 => {}
            _ => self.put::<P>(ascii_cell::<P>(byte.into())),
        }
    }

    fn write<P: CharacterPanel>(&mut self, mut character: char) {
        if is_zero_width(character) {
            let Joinable { character: base @ 1.., position } = self.last else { return };
            let Some(base) = char::from_u32(base.into()) else { return };
            (self.column, self.row) = position;
            character = compose(base, character);
        } else if character < ' ' {
            return self.write_ascii::<P>(character as u8);
        }
        let position = (self.column, self.row);
        if P::SPEC.rom.has_ascii(character.into()) {
            self.put::<P>(Cell::code(character as u8));
        } else {
            let (cell, mark) = self.cells_of::<P>(character);
            self.put::<P>(cell);
            mark.into_iter().for_each(|mark| self.put::<P>(mark));
        }
        self.last = Joinable { character: character.try_into().unwrap_or(0), position };
    }

    /// A [`Speller`] for Unicode.
    #[inline(never)]
    fn cells_of<P: CharacterPanel>(&mut self, character: char) -> (Cell, Option<Cell>) {
        if character < ' ' || P::SPEC.rom.has_ascii(character.into()) {
            return (ascii_cell::<P>(character), None);
        }
        let rom = const { &P::SPEC.rom.table() };
        self.glyphs.sharer = Some(share_among_letters::<P>);
        let choose = |character| choose(rom, Some(&self.glyphs), character);
        match split_voiced(character) {
            Some([kana, mark]) if rom.has_katakana && self.glyphs.columns(character).is_none() => {
                (choose(kana), Some(choose(mark)))
            }
            _ => (choose(character), None),
        }
    }
}

/// Gives the cell for a character, and a second one for a voiced kana's mark.
pub(super) type Speller<const CONTROLLERS: usize> =
    fn(&mut Screen<CONTROLLERS>, char) -> (Cell, Option<Cell>);

fn ascii_cell<P: CharacterPanel>(character: char) -> Cell {
    Cell::code(match character {
        _ if P::SPEC.rom.has_ascii(character.into()) => character as u8,
        '\t' => b' ',
        // C strings can't hold a 0, so code from there names its first glyph 8.
        ..'\x10' => character as u8 % GLYPH_SLOTS as u8,
        _ => REPLACEMENT,
    })
}

impl Glyphs {
    fn columns(&self, letter: char) -> Option<Columns> {
        fallback_columns(letter)
            .or_else(|| self.sets.and_then(|(sets, look_up)| look_up(sets, letter)))
    }
}

/// The rule of all text, on a ROM. Without `glyphs`, there is no slot to load one into.
fn choose(rom: &RomTable, glyphs: Option<&Glyphs>, character: char) -> Cell {
    for stand_in in stand_ins(character) {
        let mut loadable = None;
        for twin in twins(stand_in) {
            if let Some(code) = rom.code(twin) {
                return Cell::code(code);
            }
            if loadable.is_none() && glyphs.is_some_and(|glyphs| glyphs.columns(twin).is_some()) {
                loadable = Cell::letter(twin);
            }
        }
        if let Some(letter) = loadable {
            return letter;
        }
    }
    Cell::code(REPLACEMENT)
}

fn share_among_letters<P: CharacterPanel>(sharing: &mut Sharing<'_>) -> SlotSet {
    let stand_in = |letter| choose(const { &P::SPEC.rom.table() }, None, letter).as_code();
    share(sharing, Glyphs::columns, |letter| stand_in(letter).unwrap_or(REPLACEMENT))
}
