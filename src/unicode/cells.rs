//! Which characters take a cell.

use core::str::Chars;

/// Combining accents, zero-width spaces and joiners, direction marks, variation selectors and the
/// byte order mark.
#[inline(always)]
pub(crate) fn is_zero_width(character: char) -> bool {
    character >= '\u{300}'
        && matches!(character, '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}')
}

/// Each accent, the capitals that take it, and the Latin-1 capitals that result.
const ACCENTS: [(char, &[u8], &[u8]); 7] = [
    ('\u{300}', b"AEIOU", b"\xC0\xC8\xCC\xD2\xD9"),
    ('\u{301}', b"AEIOUY", b"\xC1\xC9\xCD\xD3\xDA\xDD"),
    ('\u{302}', b"AEIOU", b"\xC2\xCA\xCE\xD4\xDB"),
    ('\u{303}', b"ANO", b"\xC3\xD1\xD5"),
    ('\u{308}', b"AEIOU", b"\xC4\xCB\xCF\xD6\xDC"),
    ('\u{30A}', b"A", b"\xC5"),
    ('\u{327}', b"C", b"\xC7"),
];

/// The Latin-1 letter that `base` and `mark` spell, or else `base`.
pub(crate) fn compose(base: char, mark: char) -> char {
    // The one small letter whose capital is outside Latin-1.
    if (base, mark) == ('y', '\u{308}') {
        return 'ÿ';
    }
    let capital: char = base.to_ascii_uppercase();
    let case: u8 = if capital == base { 0 } else { 0x20 };
    ACCENTS
        .iter()
        .filter(|(accent, ..)| *accent == mark)
        .flat_map(|(_, plain, accented)| plain.iter().zip(*accented))
        .find(|(plain, _)| char::from(**plain) == capital)
        .map_or(base, |(_, accented)| char::from(accented | case))
}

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
