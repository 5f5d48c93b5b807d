//! Text laid out in a part of a character screen. No I/O.

use core::fmt::{self, Arguments, Write};

use super::cell::Cell;
use super::large::{Column, Enlarger, GAP, enlarge};
use super::spelling::Speller;
use super::wanted::Wanted;
use crate::spec::CharacterPanel;
use crate::unicode::Join;

/// Some cells of a character display, from [`field`](crate::CharacterLcd::field).
///
/// Each `write!` replaces all that the field shows: the text is aligned, padded with blanks, and
/// cut at the field's end. It needs no `fmt::Write` in scope.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use newhaven_lcd::{Lcd1602, bus::Backpack, panel::Cells, sim::*};
/// # let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack).unwrap();
/// # let mut lcd = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
/// write!(lcd.field(0, 0, 9).wrapped(2), "Living room").unwrap();
/// write!(lcd.field(9, 1, 7).right(), "{:.1}°C", 21.5).unwrap();
/// # lcd.init().unwrap();
/// assert_eq!(sim.text(), "Living          \nroom      21.5°C");
/// # }
/// ```
#[derive(Debug)]
#[must_use = "a field shows nothing until it is written to"]
pub struct Field<'a, P, const CONTROLLERS: usize = 1> {
    wanted: &'a mut Wanted<P, CONTROLLERS>,
    left: u8,
    top: u8,
    width: u8,
    lines: u8,
    wraps: bool,
    /// How many halves of a line's spare cells come before its text.
    halves_before: u8,
    // Values, so that firmware links only the forms that it asks for.
    speller: Speller<P, CONTROLLERS>,
    join: Option<Join>,
    enlarger: Option<Enlarger>,
}

impl<'a, P: CharacterPanel, const CONTROLLERS: usize> Field<'a, P, CONTROLLERS> {
    pub(super) fn new(
        wanted: &'a mut Wanted<P, CONTROLLERS>,
        (left, top): (u8, u8),
        width: u8,
        speller: Speller<P, CONTROLLERS>,
        join: Option<Join>,
    ) -> Self {
        Self {
            wanted,
            left,
            top,
            width: width.min(P::SPEC.columns.saturating_sub(left)),
            lines: 1,
            wraps: false,
            halves_before: 0,
            speller,
            join,
            enlarger: None,
        }
    }

    /// Centres each line.
    pub fn center(self) -> Self {
        Self { halves_before: 1, ..self }
    }

    /// Ends each line in the field's last cell.
    pub fn right(self) -> Self {
        Self { halves_before: 2, ..self }
    }

    /// Makes the field `lines` high. Lines break at `\n`, at spaces, and within a word that is
    /// wider than the field. Spaces at the end of a line count for nothing.
    pub fn wrapped(self, lines: u8) -> Self {
        Self { lines, wraps: true, ..self }
    }

    /// Makes a line two rows high, with digits, `-` and spaces of three cells and a `:` of one.
    /// Other characters keep their size, in the lower row. It takes up to five glyph slots, before
    /// any letter; if your own glyphs leave too few, parts of digits show as `?`.
    pub fn large(self) -> Self {
        self.wanted.allow_shapes();
        Self { enlarger: Some(enlarge), ..self }
    }

    /// Shows a string, without linking `core::fmt`.
    pub fn draw(&mut self, text: &str) {
        let mut setter = Setter::new(self);
        text.chars().for_each(|character| setter.take(character));
        setter.finish();
    }

    /// Shows formatted text. `write!` calls this.
    ///
    /// # Errors
    ///
    /// Only if a value's own formatting fails.
    pub fn write_fmt(&mut self, arguments: Arguments<'_>) -> fmt::Result {
        let mut setter = Setter::new(self);
        let result = setter.write_fmt(arguments);
        setter.finish();
        result
    }

    /// The rows of `line` that are on screen, each with its half of a [`Column`].
    fn rows(&self, line: u8) -> impl Iterator<Item = (u8, usize)> + use<P, CONTROLLERS> {
        let height = 1 + usize::from(self.enlarger.is_some());
        let first = usize::from(self.top) + usize::from(line) * height;
        let end = if line < self.lines { P::SPEC.rows.into() } else { 0 };
        (first..end).zip(2 - height..2).map(|(row, half)| (row as u8, half))
    }

    fn get(&self, line: u8, offset: u8) -> Column {
        let mut column = GAP;
        for (row, half) in self.rows(line) {
            column[half % 2] = self.wanted.get(self.left + offset, row);
        }
        column
    }

    fn set(&mut self, line: u8, offset: u8, column: Column) {
        for (row, half) in self.rows(line) {
            self.wanted.set(self.left + offset, row, column[half % 2]);
        }
    }
}

/// Sets text into a field as it comes. A line starts at the left, and is aligned when it ends.
struct Setter<'f, 'a, P, const CONTROLLERS: usize> {
    field: &'f mut Field<'a, P, CONTROLLERS>,
    /// The character that a combining mark may yet join.
    held: Option<char>,
    line: u8,
    len: u8,
    /// Spaces that count only if something follows them on this line.
    spaces: u8,
    /// Where the line could break: the end of the last word, and the start of this one.
    gap: Option<(u8, u8)>,
    follows_wide: bool,
    is_cut: bool,
}

impl<'f, 'a, P: CharacterPanel, const CONTROLLERS: usize> Setter<'f, 'a, P, CONTROLLERS> {
    fn new(field: &'f mut Field<'a, P, CONTROLLERS>) -> Self {
        let (held, gap) = (None, None);
        Self { field, held, line: 0, len: 0, spaces: 0, gap, follows_wide: false, is_cut: false }
    }

    fn take(&mut self, next: char) {
        match self.field.join.and_then(|join| join(self.held.unwrap_or(' '), next)) {
            Some(joined) => self.held = self.held.map(|_| joined),
            None => self.held.replace(next).into_iter().for_each(|held| self.set(held)),
        }
    }

    fn finish(mut self) {
        self.held.take().into_iter().for_each(|held| self.set(held));
        while self.field.rows(self.line).next().is_some() {
            self.end_line();
        }
    }

    fn set(&mut self, character: char) {
        match character {
            '\n' => return self.end_line(),
            '\r' => return,
            ' ' | '\t' if self.field.wraps => return self.spaces = self.spaces.saturating_add(1),
            _ => {}
        }
        if let Some(columns) = self.field.enlarger.and_then(|enlarge| enlarge(character)) {
            return self.place(columns);
        }
        match (self.field.speller)(self.field.wanted, character) {
            (cell, None) => self.place(&[[Cell::BLANK, cell]]),
            (cell, Some(mark)) => self.place(&[[Cell::BLANK, cell], [Cell::BLANK, mark]]),
        }
    }

    /// Adds one character's columns: all of them, or none.
    fn place(&mut self, columns: &[Column]) {
        let (needed, is_wide) = (columns.len() as u8, columns.len() > 2);
        if self.spaces > 0 && self.len > 0 {
            self.gap = Some((self.len, self.len.saturating_add(self.spaces)));
        }
        let mut start = self.start(is_wide);
        while self.field.wraps && start > 0 && start.saturating_add(needed) > self.field.width {
            self.break_line();
            start = self.start(is_wide);
        }
        self.is_cut |= start.saturating_add(needed) > self.field.width;
        if self.is_cut {
            return;
        }
        for offset in self.len..start + needed {
            let column =
                offset.checked_sub(start).and_then(|index| columns.get(usize::from(index)));
            self.field.set(self.line, offset, column.copied().unwrap_or(GAP));
        }
        (self.len, self.spaces, self.follows_wide) = (start + needed, 0, is_wide);
    }

    /// Where the next character would start. Large digits that meet get a column between them.
    fn start(&self, is_wide: bool) -> u8 {
        self.len.saturating_add(self.spaces.max((is_wide && self.follows_wide).into()))
    }

    /// Goes on in the next line, and takes along the word in hand unless it is the line's only one.
    fn break_line(&mut self) {
        if self.len == 0 {
            self.spaces = 0;
            return;
        }
        let (end, word) = self.gap.unwrap_or((self.len, self.len));
        let (carried, follows_wide) = (self.len.saturating_sub(word), self.follows_wide);
        for offset in 0..carried {
            let column = self.field.get(self.line, word + offset);
            self.field.set(self.line.saturating_add(1), offset, column);
        }
        self.len = end;
        self.end_line();
        (self.len, self.follows_wide) = (carried, follows_wide && carried > 0);
    }

    fn end_line(&mut self) {
        let before = (self.field.width - self.len) * self.field.halves_before / 2;
        for offset in (0..self.field.width).rev() {
            let source = offset.checked_sub(before).filter(|&source| source < self.len);
            let column = source.map_or(GAP, |source| self.field.get(self.line, source));
            self.field.set(self.line, offset, column);
        }
        (self.line, self.len, self.spaces, self.gap) = (self.line.saturating_add(1), 0, 0, None);
        (self.follows_wide, self.is_cut) = (false, false);
    }
}

impl<P: CharacterPanel, const CONTROLLERS: usize> Write for Setter<'_, '_, P, CONTROLLERS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().for_each(|character| self.take(character));
        Ok(())
    }
}
