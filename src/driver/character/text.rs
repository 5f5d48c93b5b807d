//! Writing text: at the position, or into a field.

use core::fmt::{self, Write};

use super::field::Field;
use super::glyphs::GlyphSource;
use super::lcd::CharacterLcd;
use super::spelling::{ascii_cell, is_own_code, spell_ascii, spell_unicode};
use super::wanted::Wanted;
use crate::bus::BusType;
use crate::font::Font;
use crate::spec::CharacterPanel;
use crate::unicode::{compose, is_zero_width, join};

/// A character display as a [`fmt::Write`] for ASCII alone: see [`CharacterLcd::ascii`].
#[derive(Debug)]
pub struct AsciiWriter<'a, P, B, const CONTROLLERS: usize = 1>(
    &'a mut CharacterLcd<P, B, CONTROLLERS>,
);

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Lets `write!(lcd.ascii(), …)` link no Unicode table and no glyph, which saves most of the
    /// driver's flash, and on an AVR its RAM. Any character but the ROM's own ASCII shows as one `?`.
    pub fn ascii(&mut self) -> AsciiWriter<'_, P, B, CONTROLLERS> {
        AsciiWriter(self)
    }

    /// The `width` cells from `column` on in `row`, as a place to `write!` to. What is not on the
    /// screen is left out of the field. The position does not move.
    pub fn field(&mut self, column: u8, row: u8, width: u8) -> Field<'_, P, CONTROLLERS> {
        Field::new(&mut self.wanted, (column, row), width, spell_unicode, Some(join))
    }

    /// Gives later text more glyphs to load, for letters that the ROM lacks: `&[CYRILLIC]`, say, or
    /// a [`Font`] of your own. A glyph must fit 5x8, and its character lie below U+10000.
    pub fn set_glyph_sets(&mut self, sets: &'static [Font<'static>]) {
        self.wanted.glyph_source = GlyphSource::with_sets(sets);
        self.wanted.touch_all();
    }
}

impl<'a, P: CharacterPanel, B, const CONTROLLERS: usize> AsciiWriter<'a, P, B, CONTROLLERS> {
    /// As [`CharacterLcd::field`], for ASCII alone.
    pub fn field(self, column: u8, row: u8, width: u8) -> Field<'a, P, CONTROLLERS> {
        Field::new(&mut self.0.wanted, (column, row), width, spell_ascii, None)
    }
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Write
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut rest = text.chars();
        loop {
            let text = rest.as_str();
            let plain_len = text.bytes().take_while(|&byte| is_own_code::<P>(byte)).count();
            if let Some((plain, others)) = text.split_at_checked(plain_len) {
                write_plain(&mut self.wanted, plain.as_bytes());
                rest = others.chars();
            }
            let Some(character) = rest.next() else { return Ok(()) };
            write_unicode(&mut self.wanted, character);
        }
    }
}

impl<P: CharacterPanel, B, const CONTROLLERS: usize> Write for AsciiWriter<'_, P, B, CONTROLLERS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let wanted = &mut self.0.wanted;
        for byte in text.bytes() {
            match byte {
                b'\n' => wanted.new_line(),
                b'\r' => wanted.jump(0, wanted.row),
                // The rest of a character in UTF-8, whose first byte has shown as `?`.
                0x80..0xC0 => {}
                _ => _ = wanted.put(ascii_cell::<P>(byte.into())),
            }
        }
        Ok(())
    }
}

/// Writes characters that are their own codes.
fn write_plain<P: CharacterPanel, const CONTROLLERS: usize>(
    wanted: &mut Wanted<P, CONTROLLERS>,
    codes: &[u8],
) {
    let Some(&last) = codes.last() else { return };
    if wanted.put_codes(codes) {
        wanted.joinable = last.into();
    }
}

fn write_unicode<P: CharacterPanel, const CONTROLLERS: usize>(
    wanted: &mut Wanted<P, CONTROLLERS>,
    mut character: char,
) {
    match character {
        '\n' => return wanted.new_line(),
        '\r' => return wanted.jump(0, wanted.row),
        _ if is_zero_width(character) => {
            let base @ ' '..='\u{FFFF}' = wanted.joinable else { return };
            wanted.column -= 1;
            character = compose(base, character);
        }
        _ => {}
    }
    let (cell, mark) = spell_unicode(wanted, character);
    if wanted.put(cell) {
        match mark {
            Some(mark) => _ = wanted.put(mark),
            None => wanted.joinable = character,
        }
    }
}
