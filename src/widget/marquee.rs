//! Text that runs through a narrow field.

use core::fmt::{self, Display, Formatter, Write};
use core::str::Chars;

use crate::text::fit::MARQUEE_GAP;
use crate::text::{Escape, next_joined};
use crate::unicode::{compose, join, spelled_in_two, split_voiced};

const GAP: u8 = MARQUEE_GAP.len() as u8;

/// A window onto text of any length. Write it like any value, and [`advance`](Self::advance) it on a timer.
///
/// Text that fits stands still. Line breaks and tabs show as spaces, a terminal's escape sequences
/// take no room, and a voiced kana shows as its letter and its mark, so the window has the same width
/// on any display. For a graphic screen,
/// [`TextArea::marquee`](crate::TextArea::marquee) moves by pixels instead.
///
/// ```
/// use newhaven_lcd::Marquee;
///
/// let mut news = Marquee::new("Filter needs cleaning", 8);
/// assert_eq!(news.to_string(), "Filter n");
/// news.advance();
/// assert_eq!(news.to_string(), "ilter ne");
/// ```
#[derive(Clone, Debug)]
pub struct Marquee<'a> {
    text: &'a str,
    width: u8,
    /// The text from the window's left edge on.
    ahead: SingleCells<'a>,
    /// The part of the gap that has not passed that edge.
    gap: u8,
}

impl<'a> Marquee<'a> {
    /// A window of `width` cells at the start of `text`.
    pub fn new(text: &'a str, width: u8) -> Self {
        Self { text, width, ahead: cells(text), gap: GAP }
    }

    /// Moves the text one cell to the left. Returns true when that brings it back to its start.
    pub fn advance(&mut self) -> bool {
        if !self.fits()
            && (self.ahead.next().is_some() || {
                self.gap -= 1;
                self.gap > 0
            })
        {
            return false;
        }
        *self = Self::new(self.text, self.width);
        true
    }

    fn fits(&self) -> bool {
        cells(self.text).nth(self.width.into()).is_none()
    }
}

impl Display for Marquee<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let gap: u8 = if self.fits() { self.width } else { self.gap };
        self.ahead
            .clone()
            .chain(core::iter::repeat_n(' ', gap.into()))
            .chain(cells(self.text))
            .take(self.width.into())
            .try_for_each(|cell| f.write_char(cell))
    }
}

fn cells(text: &str) -> SingleCells<'_> {
    SingleCells { characters: Printed(text.chars(), Escape::Outside), mark: None }
}

/// The characters of a text that are not part of an escape sequence.
#[derive(Clone, Debug)]
struct Printed<'a>(Chars<'a>, Escape);

impl Iterator for Printed<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.0.find(|&character| !self.1.takes(character))
    }
}

/// A text as characters that take one cell each, whatever they are written to.
#[derive(Clone, Debug)]
struct SingleCells<'a> {
    characters: Printed<'a>,
    /// The second of two characters that spell one.
    mark: Option<char>,
}

impl Iterator for SingleCells<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.mark.take().or_else(|| {
            Some(match next_joined(&mut self.characters, Some(join))? {
                '\n' | '\r' | '\t' => ' ',
                // A console would obey this. On character glass, codes 8 and 0 are the same glyph.
                '\x08' => '\0',
                cell => unvoice(cell).or(spelled_in_two(cell)).map_or(cell, |[letter, mark]| {
                    self.mark = Some(mark);
                    letter
                }),
            })
        })
    }
}

/// A voiced kana's letter and mark in full width, which fonts with either width can show.
fn unvoice(kana: char) -> Option<[char; 2]> {
    let [_, half_width_mark] = split_voiced(kana)?;
    let (combining, mark) =
        if half_width_mark == 'ﾞ' { ('\u{3099}', '゛') } else { ('\u{309A}', '゜') };
    Some([('ぁ'..kana).rfind(|&letter| compose(letter, combining) == kana)?, mark])
}
