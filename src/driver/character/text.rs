//! From text to cells: Unicode, or ASCII alone.

use core::fmt::{self, Write};

use super::CharacterLcd;
use super::cell::{Cell, Columns, GLYPH_SLOTS, REPLACEMENT, SlotSet};
use super::screen::{Glyphs, Joinable, Screen};
use super::slots::{Sharing, share};
use crate::bus::BusType;
use crate::font::{Font, fallback_columns};
use crate::panel::{CharacterPanel, RomTable};
use crate::unicode::{compose, is_zero_width, split_voiced, stand_ins, twins};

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

    /// Gives later text more glyphs to load, for letters that the ROM lacks: `&[CYRILLIC]`, say, or
    /// a [`Font`] of your own. A glyph must fit 5x8, and its character lie below U+10000.
    pub fn set_glyph_sets(&mut self, sets: &'static [Font<'static>]) {
        let look_up =
            |sets: &[Font<'_>], letter| sets.iter().find_map(|set| set.cell_columns(letter));
        self.screen.glyphs.sets = Some((sets, look_up));
        self.screen.touch_all();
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
    pub(super) fn write_ascii<P: CharacterPanel>(&mut self, byte: u8) {
        let code = match byte {
            _ if P::SPEC.rom.has_ascii(byte.into()) => byte,
            b'\n' => return self.new_line::<P>(),
            b'\r' => return self.jump(0, self.row),
            b'\t' => b' ',
            // C strings can't hold a 0, so code from there names its first glyph 8.
            ..0x10 => byte % GLYPH_SLOTS as u8,
            0x80..0xC0 => return,
            _ => REPLACEMENT,
        };
        self.put::<P>(Cell::code(code));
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
            self.write_beyond_ascii::<P>(character);
        }
        self.last = Joinable { character: character.try_into().unwrap_or(0), position };
    }

    #[inline(never)]
    fn write_beyond_ascii<P: CharacterPanel>(&mut self, character: char) {
        let rom = const { &P::SPEC.rom.table() };
        self.glyphs.sharer = Some(share_among_letters::<P>);
        if rom.has_katakana && self.glyphs.columns(character).is_none() {
            if let Some(halves) = split_voiced(character) {
                return halves.into_iter().for_each(|half| self.write_beyond_ascii::<P>(half));
            }
        }
        self.put::<P>(choose(rom, Some(&self.glyphs), character));
    }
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
