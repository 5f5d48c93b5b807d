//! Text that runs through a narrow field.

use core::fmt::{self, Display, Formatter, Write};

use crate::unicode::{Cells, join};

/// Blank cells between the end of the text and its next start.
const GAP: u8 = 3;

/// A window onto text of any length. Write it like any value, and [`advance`](Self::advance) it on a timer.
///
/// Text that fits stands still. Line breaks show as spaces.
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
    ahead: Cells<'a>,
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
            .try_for_each(|cell| f.write_char(if matches!(cell, '\n' | '\r') { ' ' } else { cell }))
    }
}

fn cells(text: &str) -> Cells<'_> {
    Cells::new(text, Some(join))
}
