//! Writing text: at the position, or into a field.

use core::fmt::{self, Write};

use super::cell::{Cell, GLYPH_SLOTS, slot_named_by};
use super::field::Field;
use super::glyphs::GlyphSource;
use super::lcd::CharacterLcd;
use super::spelling::{Alphabet, ascii_cell, exact_cell, is_own_code};
use super::wanted::Wanted;
use crate::bus::BusType;
use crate::font::Font;
use crate::spec::CharacterPanel;
use crate::text::Joined;
use crate::unicode::{compose, is_zero_width};

/// A character display as a [`fmt::Write`] for ASCII alone: see [`CharacterLcd::ascii`].
#[derive(Debug)]
pub struct AsciiWriter<'a, P, B, const CONTROLLERS: usize = 1>(
    &'a mut CharacterLcd<P, B, CONTROLLERS>,
);

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Lets one `write!(lcd.ascii(), …)` link no Unicode table and no glyph. [`Ascii`](crate::panel::Ascii)
    /// does that for all of a display's text.
    pub fn ascii(&mut self) -> AsciiWriter<'_, P, B, CONTROLLERS> {
        AsciiWriter(self)
    }

    /// The `width` cells from `column` on in `row`, as a place for text or a reading. What is not on the
    /// screen is left out of the field. The position does not move.
    pub fn field(&mut self, column: u8, row: u8, width: u8) -> Field<'_, P, CONTROLLERS> {
        Field::new(&mut self.wanted, (column, row), width, const { &Alphabet::of::<P>() })
    }

    /// Gives later text more glyphs to load, for letters that the ROM lacks: `&[CYRILLIC]`, say, or
    /// a [`Font`] of your own. A glyph must fit 5x8, and its character lie below U+10000.
    pub fn set_glyph_sets(&mut self, sets: &'static [Font<'static>]) {
        self.wanted.glyph_source = GlyphSource::with_sets(sets);
        self.wanted.touch_all();
    }

    /// The characters of `text` that would show as something else, if it were alone on the screen:
    /// those that neither the ROM nor a glyph set has, and those that would find no free slot. A
    /// host test can ask this of each translation.
    pub fn replaced(&self, text: &str) -> impl Iterator<Item = char> {
        let mut slots: [Option<Cell>; GLYPH_SLOTS] = [None; GLYPH_SLOTS];
        let codes = text
            .chars()
            .filter(|character| !"\n\r".contains(*character))
            .filter_map(|character| ascii_cell::<P>(character).as_code());
        let defined = self.wanted.user_glyphs.defined;
        let free =
            codes.fold(defined, |slots, code| slots | slot_named_by(code)).count_zeros() as usize;
        let mut finds_slot = move |cell: Cell| {
            let slot =
                slots.iter_mut().take(free).find(|slot| slot.is_none_or(|held| held == cell));
            slot.map(|slot| *slot = Some(cell)).is_some()
        };
        Joined::new(text, Alphabet::of::<P>().join).filter(move |&character| {
            let cell = exact_cell::<P>(&self.wanted.glyph_source, character);
            !cell.is_some_and(|cell| cell.as_code().is_some() || finds_slot(cell))
        })
    }
}

impl<'a, P: CharacterPanel, B, const CONTROLLERS: usize> AsciiWriter<'a, P, B, CONTROLLERS> {
    /// As [`CharacterLcd::field`], for ASCII alone.
    pub fn field(self, column: u8, row: u8, width: u8) -> Field<'a, P, CONTROLLERS> {
        Field::new(&mut self.0.wanted, (column, row), width, const { &Alphabet::ascii::<P>() })
    }
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> Write
    for CharacterLcd<P, B, CONTROLLERS>
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if P::SPEC.is_ascii_only {
            return self.ascii().write_str(text);
        }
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
    let alphabet = const { &Alphabet::of::<P>() };
    wanted.sharer = alphabet.sharer;
    let (cell, mark) = (alphabet.spell)(&wanted.glyph_source, character);
    if wanted.put(cell) {
        match mark {
            Some(mark) => _ = wanted.put(mark),
            None => wanted.joinable = character,
        }
    }
}
