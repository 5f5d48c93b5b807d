//! From text to cells: Unicode, or ASCII alone.

use core::fmt::{self, Write};

use super::CharacterLcd;
use super::cell::{CODES, Cell, Columns, GLYPH_SLOTS, REPLACEMENT, Run};
use super::field::Field;
use super::screen::{Screen, Supply};
use super::slots::{Loader, Sharing};
use crate::bus::BusType;
use crate::font::{Font, fallback_columns};
use crate::spec::{CharacterPanel, RomTable};
use crate::unicode::{compose, is_zero_width, join, split_voiced, stand_ins, twins};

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
        Field::new(&mut self.screen, (column, row), width, Screen::cells_of::<P>, Some(join))
    }

    /// Gives later text more glyphs to load, for letters that the ROM lacks: `&[CYRILLIC]`, say, or
    /// a [`Font`] of your own. A glyph must fit 5x8, and its character lie below U+10000.
    pub fn set_glyph_sets(&mut self, sets: &'static [Font<'static>]) {
        let loader =
            const { &Loader { share: share_among_letters::<P>, look_in_sets: Some(look_in_sets) } };
        self.screen.supply = Supply { loader: Some(loader), sets: Some(sets) };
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
        let mut characters = text.chars();
        loop {
            let rest = characters.as_str();
            let plain = rest.bytes().take_while(|&byte| P::SPEC.rom.has_ascii(byte.into())).count();
            if let Some((run, rest)) = rest.split_at_checked(plain) {
                self.screen.write_plain::<P>(run.as_bytes());
                characters = rest.chars();
            }
            let Some(character) = characters.next() else { return Ok(()) };
            self.screen.write::<P>(character);
        }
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
            _ => _ = self.put::<P>(ascii_cell::<P>(byte.into())),
        }
    }

    /// Takes characters that are their own codes.
    fn write_plain<P: CharacterPanel>(&mut self, bytes: &[u8]) {
        if let Some(&last) = bytes.last() {
            if self.put_run::<P>(Run { kind: CODES, bytes }) {
                self.joinable = last.into();
            }
        }
    }

    fn write<P: CharacterPanel>(&mut self, mut character: char) {
        match character {
            '\n' => return self.new_line::<P>(),
            '\r' => return self.jump(0, self.row),
            _ if is_zero_width(character) => {
                let Some(base @ ' '..) = char::from_u32(self.joinable.into()) else { return };
                self.column -= 1;
                character = compose(base, character);
            }
            _ => {}
        }
        let (cell, mark) = self.cells_of::<P>(character);
        if self.put::<P>(cell) {
            match mark {
                Some(mark) => _ = self.put::<P>(mark),
                None => self.joinable = character.try_into().unwrap_or(0),
            }
        }
    }

    /// A [`Speller`] for Unicode.
    #[inline(never)]
    fn cells_of<P: CharacterPanel>(&mut self, character: char) -> (Cell, Option<Cell>) {
        if character < ' ' || P::SPEC.rom.has_ascii(character.into()) {
            return (ascii_cell::<P>(character), None);
        }
        let rom = const { &P::SPEC.rom.table() };
        if self.supply.sets.is_none() {
            self.supply.loader =
                Some(const { &Loader { share: share_among_letters::<P>, look_in_sets: None } });
        }
        let choose = |character| choose(rom, Some(&self.supply), character);
        match split_voiced(character) {
            Some([kana, mark]) if rom.has_katakana && !self.supply.has(character) => {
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

impl Supply {
    #[inline(never)]
    fn columns<'a>(&self, letter: char, room: &'a mut Columns) -> Option<&'a Columns> {
        fallback_columns(letter).or_else(|| self.loader?.look_in_sets?(self.sets?, letter, room))
    }

    fn has(&self, letter: char) -> bool {
        self.columns(letter, &mut Columns::default()).is_some()
    }
}

fn look_in_sets<'a>(sets: &[Font<'_>], letter: char, room: &'a mut Columns) -> Option<&'a Columns> {
    *room = sets.iter().find_map(|set| set.cell_columns(letter))?;
    Some(room)
}

/// The rule of all text, on a ROM. Without a `supply`, there is no slot to load one into.
fn choose(rom: &RomTable, supply: Option<&Supply>, character: char) -> Cell {
    for stand_in in stand_ins(character) {
        let mut loadable = None;
        for twin in twins(stand_in) {
            if let Some(code) = rom.code(twin) {
                return Cell::code(code);
            }
            if loadable.is_none() && supply.is_some_and(|supply| supply.has(twin)) {
                loadable = Cell::letter(twin);
            }
        }
        if let Some(letter) = loadable {
            return letter;
        }
    }
    Cell::code(REPLACEMENT)
}

fn share_among_letters<P: CharacterPanel>(sharing: &mut Sharing<'_>) {
    let stand_in = |letter| choose(const { &P::SPEC.rom.table() }, None, letter).as_code();
    sharing.share(const { P::SPEC.layout() }, Supply::columns, |letter| {
        stand_in(letter).unwrap_or(REPLACEMENT)
    })
}
