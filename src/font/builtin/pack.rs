//! Pictures of glyphs to page format, at compile time. Art that does not add up fails the build.

use core::ops::RangeInclusive;

use crate::font::{Font, GlyphEntry};

/// One glyph's place in some art.
#[derive(Clone, Copy)]
struct Picture<'a, const ROWS: usize> {
    /// From the glyph's own on.
    blocks: &'a [[&'a str; ROWS]],
    x: usize,
}

impl<'a, const ROWS: usize> Picture<'a, ROWS> {
    const fn nth(art: &'a [[&'a str; ROWS]], mut index: usize) -> Self {
        let mut picture = Self { blocks: art, x: 0 };
        while index > 0 {
            (picture, index) = (picture.next(), index - 1);
        }
        picture
    }

    const fn next(self) -> Self {
        let x = self.x + self.width() + 1;
        if x < self.blocks[0][0].len() {
            Self { x, ..self }
        } else {
            Self { blocks: self.blocks.split_at(1).1, x: 0 }
        }
    }

    const fn width(self) -> usize {
        let (row, mut end) = (self.blocks[0][0].as_bytes(), self.x);
        while end < row.len() && row[end] != b' ' {
            end += 1;
        }
        end - self.x
    }

    const fn byte_len(self) -> usize {
        Font::byte_len(1, self.width() as u8, ROWS as u8)
    }

    const fn byte(self, column: usize, page: usize) -> u8 {
        let (mut byte, mut row) = (0, 8 * page);
        while row < ROWS && row / 8 == page {
            match self.blocks[0][row].as_bytes()[self.x + column] {
                b'#' => byte |= 1 << (row % 8),
                b'.' => {}
                _ => panic!("a glyph's rows differ in width"),
            }
            row += 1;
        }
        byte
    }
}

/// The glyphs from the `first` on that fill `N` bytes, each followed by `gap` blank columns.
pub(super) const fn bytes<const N: usize, const ROWS: usize>(
    art: &[[&str; ROWS]],
    first: usize,
    gap: usize,
) -> [u8; N] {
    let (mut bytes, mut start, mut picture) = ([0; N], 0, Picture::nth(art, first));
    while start < N {
        let (width, pages, mut index) = (picture.width(), ROWS.div_ceil(8), 0);
        while index < width * pages {
            let (column, page) = (index % width, index / width);
            bytes[start + page * (width + gap) + column] = picture.byte(column, page);
            index += 1;
        }
        (start, picture) = (start + (width + gap) * pages, picture.next());
    }
    bytes
}

/// The bytes in the first `glyphs` glyphs, with no gaps.
pub(super) const fn byte_len<const ROWS: usize>(art: &[[&str; ROWS]], mut glyphs: usize) -> usize {
    let (mut len, mut picture) = (0, Picture::nth(art, 0));
    while glyphs > 0 {
        (len, picture, glyphs) = (len + picture.byte_len(), picture.next(), glyphs - 1);
    }
    len
}

/// The entries for [`bytes`] with no gaps, which space each glyph by `before` and `after` columns.
pub(super) const fn entries<const N: usize, const ROWS: usize>(
    art: &[[&str; ROWS]],
    mut characters: &[RangeInclusive<char>],
    before: u8,
    after: u8,
) -> [GlyphEntry; N] {
    let mut entries = [GlyphEntry::new(' ', 0, 0, 0, 0); N];
    let (mut index, mut start, mut picture) = (0, 0, Picture::nth(art, 0));
    while let [range, rest @ ..] = characters {
        let mut code = *range.start() as u32;
        while code <= *range.end() as u32 {
            let (character, width) = (char::from_u32(code).unwrap(), picture.width() as u8);
            entries[index] =
                GlyphEntry::new(character, start, width, before as i8, before + width + after);
            (start, picture) = (start + picture.byte_len(), picture.next());
            (index, code) = (index + 1, code + 1);
        }
        characters = rest;
    }
    assert!(index == N, "there are fewer characters than entries");
    entries
}
