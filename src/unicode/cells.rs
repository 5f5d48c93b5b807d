//! Text, cell by cell.

use super::{compose, is_zero_width};

/// [`join`], as a value: text that goes without it links no table.
pub(crate) type Join = fn(char, char) -> Option<char>;

/// What a cell becomes with `next` in it, if `next` takes no cell of its own.
pub(crate) fn join(cell: char, next: char) -> Option<char> {
    is_zero_width(next).then(|| compose(cell, next))
}

/// One character for each cell that a text takes, control characters included.
#[derive(Clone, Debug)]
pub(crate) struct Cells<'a> {
    rest: &'a str,
    join: Option<Join>,
}

impl<'a> Cells<'a> {
    pub(crate) const fn new(text: &'a str, join: Option<Join>) -> Self {
        Self { rest: text, join }
    }

    /// What is left of the text.
    pub(crate) fn bytes(&self) -> &'a [u8] {
        self.rest.as_bytes()
    }

    /// Passes `count` cells of one byte each.
    pub(crate) fn skip_ascii(&mut self, count: usize) {
        self.rest = self.rest.get(count..).unwrap_or_default();
    }

    /// Takes the rest of `cell`, or a whole cell if none is begun.
    #[inline(never)]
    pub(crate) fn finish(&mut self, mut cell: Option<char>) -> Option<char> {
        let mut characters = self.rest.chars();
        while let Some(next) = characters.next() {
            cell = match self.join.and_then(|join| join(cell.unwrap_or(' '), next)) {
                Some(joined) => cell.map(|_| joined),
                None if cell.is_none() => Some(next),
                None => break,
            };
            self.rest = characters.as_str();
        }
        cell
    }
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
            _ => self.finish(None),
        }
    }
}
