//! Fonts in page format.

use core::ops::RangeInclusive;

use embedded_graphics_core::geometry::Size;

use super::Bitmap;

/// A fixed-width font over borrowed bytes: one [`Bitmap`] after another, spacing included.
///
/// ```
/// use newhaven_lcd::{Font, RowMajor};
///
/// // "0" and "1" side by side, each 4x3.
/// const SHEET: RowMajor = RowMajor::msb_first(&[0b1110_0100, 0b1010_0100, 0b1110_0100], 8);
/// const GLYPHS: [u8; Font::byte_len(2, 4, 3)] = SHEET.to_glyphs(4, 3).unwrap();
/// const BITS: Font = Font::new(&GLYPHS, 4, 3, &['0'..='1']).unwrap();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Font<'a> {
    glyphs: &'a [u8],
    characters: &'a [RangeInclusive<char>],
    pub(crate) width: u8,
    pub(crate) height: u8,
    glyph_len: u16,
    replacement: usize,
}

impl<'a> Font<'a> {
    /// The bytes in a font of `glyphs` glyphs of this size.
    pub const fn byte_len(glyphs: usize, width: u8, height: u8) -> usize {
        glyphs.saturating_mul(Bitmap::byte_len(width as u16, height as u16))
    }

    /// A font with a glyph for each of `characters`, in that order. `None` unless there are exactly
    /// as many, and at least one.
    ///
    /// A character that it lacks is drawn as `?`, or as the first glyph if it lacks that too.
    pub const fn new(
        glyphs: &'a [u8],
        width: u8,
        height: u8,
        characters: &'a [RangeInclusive<char>],
    ) -> Option<Self> {
        let (mut unseen, mut count): (&[RangeInclusive<char>], usize) = (characters, 0);
        while let [range, rest @ ..] = unseen {
            count = count.saturating_add(length(range));
            unseen = rest;
        }
        if glyphs.is_empty() || glyphs.len() != Self::byte_len(count, width, height) {
            return None;
        }
        let glyph_len: u16 = Self::byte_len(1, width, height) as u16;
        Some(
            Self { glyphs, characters, width, height, glyph_len, replacement: 0 }
                .with_replacement('?'),
        )
    }

    /// Changes what stands in for missing characters, if the font has `character`.
    #[must_use]
    pub const fn with_replacement(mut self, character: char) -> Self {
        self.replacement = self.index(character);
        self
    }

    /// The size of a glyph, spacing included.
    pub const fn glyph_size(&self) -> Size {
        Size::new(self.width as u32, self.height as u32)
    }

    /// The glyph for `character`, or the replacement.
    pub fn glyph(&self, character: char) -> Bitmap<'a> {
        let from_glyph: &[u8] = self.glyphs_from(character);
        let bytes: &[u8] = from_glyph.get(..self.glyph_len.into()).unwrap_or_default();
        Bitmap { bytes, width: self.width.into(), height: self.height.into() }
    }

    /// The bytes from a glyph's first on, for drawing, which knows where they end.
    #[inline(always)]
    pub(crate) fn glyphs_from(&self, character: char) -> &'a [u8] {
        // Most text is in the first range.
        let index: usize = match self.characters.first() {
            Some(first) if *first.start() <= character && character <= *first.end() => {
                character as usize - *first.start() as usize
            }
            _ => self.index(character),
        };
        self.glyphs.get(index * usize::from(self.glyph_len)..).unwrap_or_default()
    }

    #[inline(never)]
    const fn index(&self, character: char) -> usize {
        let (mut unseen, mut before): (&[RangeInclusive<char>], usize) = (self.characters, 0);
        while let [range, rest @ ..] = unseen {
            if *range.start() <= character && character <= *range.end() {
                return before + (character as u32 - *range.start() as u32) as usize;
            }
            before += length(range);
            unseen = rest;
        }
        self.replacement
    }
}

const fn length(range: &RangeInclusive<char>) -> usize {
    (*range.end() as u32 + 1).saturating_sub(*range.start() as u32) as usize
}
