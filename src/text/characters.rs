//! The characters of a string, with accents joined to their letters.

use crate::unicode::Join;

/// The characters of bytes that are known to be UTF-8.
///
/// Formatted text is kept as bytes, and checking those again would take 600 bytes of flash.
#[derive(Clone, Debug)]
pub(super) struct Utf8<'a>(pub &'a [u8]);

impl Iterator for Utf8<'_> {
    type Item = char;

    #[inline(always)]
    fn next(&mut self) -> Option<char> {
        let (&first, rest) = self.0.split_first()?;
        self.0 = rest;
        if first.is_ascii() { Some(first.into()) } else { self.finish(first) }
    }
}

impl Utf8<'_> {
    #[inline(never)]
    fn finish(&mut self, first: u8) -> Option<char> {
        // Each further byte brings six bits, and takes one from the first byte.
        let (mut code, mut limit) = (u32::from(first), 1 << 6);
        while let [next @ 0x80..0xC0, rest @ ..] = self.0 {
            code = code << 6 | u32::from(next & 0x3F);
            limit <<= 5;
            self.0 = rest;
        }
        char::from_u32(code & (limit - 1))
    }
}

/// The next character that takes room, joined with the marks that follow it.
pub(crate) fn next_joined<I: Iterator<Item = char> + Clone>(
    characters: &mut I,
    join: Option<Join>,
) -> Option<char> {
    let (mut ahead, mut letter) = (characters.clone(), None);
    while let Some(next) = ahead.next() {
        letter = match join.and_then(|join| join(letter.unwrap_or(' '), next)) {
            Some(joined) => letter.map(|_| joined),
            None if letter.is_none() => Some(next),
            None => break,
        };
        *characters = ahead.clone();
    }
    letter
}

/// Each character of a string that takes room, control characters included.
#[derive(Clone, Debug)]
pub(crate) struct Joined<'a> {
    rest: Utf8<'a>,
    join: Option<Join>,
}

impl<'a> Joined<'a> {
    pub const fn new(text: &'a str, join: Option<Join>) -> Self {
        Self { rest: Utf8(text.as_bytes()), join }
    }

    /// What is left of the text.
    pub fn bytes(&self) -> &'a [u8] {
        self.rest.0
    }

    /// Passes `count` characters of one byte each.
    pub fn skip_ascii(&mut self, count: usize) {
        self.rest.0 = self.rest.0.get(count..).unwrap_or_default();
    }
}

impl Iterator for Joined<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        match *self.rest.0 {
            // No accent follows this.
            [first @ ..0x80, ..0x80, ..] => {
                self.skip_ascii(1);
                Some(first.into())
            }
            _ => next_joined(&mut self.rest, self.join),
        }
    }
}
