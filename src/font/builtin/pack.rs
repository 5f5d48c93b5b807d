//! Pictures of glyphs to page format, at compile time. Art that does not add up fails the build.

use crate::font::Font;

/// One glyph's place in some art.
#[derive(Clone, Copy)]
struct Drawing<'a, const ROWS: usize> {
    /// From the glyph's own on.
    blocks: &'a [[&'a str; ROWS]],
    x: usize,
}

impl<'a, const ROWS: usize> Drawing<'a, ROWS> {
    const fn nth(art: &'a [[&'a str; ROWS]], mut index: usize) -> Self {
        let mut drawing = Self { blocks: art, x: 0 };
        while index > 0 {
            (drawing, index) = (drawing.next(), index - 1);
        }
        drawing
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
    let (mut bytes, mut start, mut drawing) = ([0; N], 0, Drawing::nth(art, first));
    while start < N {
        let (width, pages, mut index) = (drawing.width(), ROWS.div_ceil(8), 0);
        while index < width * pages {
            let (column, page) = (index % width, index / width);
            bytes[start + page * (width + gap) + column] = drawing.byte(column, page);
            index += 1;
        }
        (start, drawing) = (start + (width + gap) * pages, drawing.next());
    }
    bytes
}

/// The bytes in the first `glyphs` glyphs, with no gaps.
pub(super) const fn byte_len<const ROWS: usize>(art: &[[&str; ROWS]], mut glyphs: usize) -> usize {
    let (mut len, mut drawing) = (0, Drawing::nth(art, 0));
    while glyphs > 0 {
        (len, drawing, glyphs) = (len + drawing.byte_len(), drawing.next(), glyphs - 1);
    }
    len
}

/// The column at which each glyph starts if there are no gaps, and that at which the last one ends.
pub(super) const fn columns<const N: usize, const ROWS: usize>(art: &[[&str; ROWS]]) -> [u16; N] {
    let (mut columns, mut index, mut drawing) = ([0; N], 1, Drawing::nth(art, 0));
    while index < N {
        columns[index] = columns[index - 1] + drawing.width() as u16;
        (drawing, index) = (drawing.next(), index + 1);
    }
    columns
}

/// `first`, followed by `second`.
pub(super) const fn joined<const N: usize>(first: &[u8], second: &[u8]) -> [u8; N] {
    assert!(first.len() + second.len() == N);
    let (mut bytes, mut index) = ([0; N], 0);
    while index < N {
        bytes[index] = if index < first.len() { first[index] } else { second[index - first.len()] };
        index += 1;
    }
    bytes
}
