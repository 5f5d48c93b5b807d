//! Text, cell by cell.

use core::str::Chars;

use super::{compose, is_zero_width};

/// One character for each cell that `text` takes, control characters included.
pub(crate) fn cells(text: &str) -> Cells<'_> {
    Cells { rest: text }
}

#[derive(Clone, Debug)]
pub(crate) struct Cells<'a> {
    rest: &'a str,
}

impl Iterator for Cells<'_> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        match *self.rest.as_bytes() {
            [] => None,
            // ASCII that no accent can follow needs no decoding.
            [first @ ..0x80] | [first @ ..0x80, ..0x80, ..] => {
                self.rest = self.rest.get(1..)?;
                Some(first.into())
            }
            _ => self.next_composed(),
        }
    }
}

impl Cells<'_> {
    #[inline(never)]
    fn next_composed(&mut self) -> Option<char> {
        let mut characters: Chars<'_> = self.rest.chars();
        let mut cell: char = characters.find(|&character| !is_zero_width(character))?;
        loop {
            self.rest = characters.as_str();
            match characters.next() {
                Some(mark) if is_zero_width(mark) => cell = compose(cell, mark),
                _ => return Some(cell),
            }
        }
    }
}
