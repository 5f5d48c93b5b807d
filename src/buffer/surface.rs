//! What drawing asks of a buffer.
#![expect(unnameable_types, reason = "they seal `PixelBuffer` and `Canvas`")]

use core::ops::Range;

/// A change to a byte: `(old & keep) ^ flip`. Setting, clearing and inverting are all of this form.
#[derive(Clone, Copy, Debug)]
pub struct Edit {
    pub keep: u8,
    pub flip: u8,
}

impl Edit {
    pub const CLEAR: Self = Self::replace(0x00);
    pub const SET: Self = Self::replace(0xFF);
    pub const INVERT: Self = Self { keep: 0xFF, flip: 0xFF };

    pub const fn replace(byte: u8) -> Self {
        Self { keep: 0, flip: byte }
    }

    /// The same change, to the bits of `mask` only.
    #[inline(always)]
    pub const fn within(self, mask: u8) -> Self {
        Self { keep: self.keep | !mask, flip: self.flip & mask }
    }

    #[inline(always)]
    pub const fn apply(self, byte: u8) -> u8 {
        byte & self.keep ^ self.flip
    }
}

/// Which bits to flip, given up to four of a buffer's bytes side by side in a word, and as many of
/// a picture's.
pub trait Mix: Fn(u32, u32) -> u32 {}

impl<T: Fn(u32, u32) -> u32> Mix for T {}

/// Pixels in pages: a byte is eight rows of a column, bit 0 on top.
pub trait Surface {
    const WIDTH: usize;
    const PAGES: usize;

    /// The byte, unless it is not held.
    fn byte(&self, page: usize, column: usize) -> Option<u8>;

    fn held_pages(&self) -> Range<usize> {
        0..Self::PAGES
    }

    #[inline(always)]
    fn holds(&self, page: usize) -> bool {
        self.byte(page, 0).is_some()
    }

    /// Changes `count` bytes from `start` on, until `edit`, which is told each one's index among
    /// them, gives `None`. Does nothing unless all of them are held.
    fn edit(
        &mut self,
        page: usize,
        start: usize,
        count: usize,
        edit: impl FnMut(usize) -> Option<Edit>,
    );

    /// Changes a byte for each of `source`, from `start` on. They must lie on the page.
    fn blend(&mut self, page: usize, start: usize, source: &[u8], mix: impl Mix) {
        for (column, &bits) in (start..).zip(source) {
            let Some(old) = self.byte(page, column) else { return };
            self.edit_byte(page, column, Edit::replace(old ^ mix(old.into(), bits.into()) as u8));
        }
    }

    /// Changes one byte.
    #[inline(always)]
    fn edit_byte(&mut self, page: usize, column: usize, edit: Edit) {
        self.edit(page, column, 1, |_| Some(edit));
    }

    /// Moves the top `rows` rows, fewer than there are, to the bottom.
    fn rotate_rows_up(&mut self, rows: u8) {
        for column in (0..Self::WIDTH).filter(|_| rows > 0) {
            let old: u64 = (0..Self::PAGES)
                .rfold(0, |bits, page| bits << 8 | u64::from(self.byte(page, column).unwrap_or(0)));
            let new: u64 = old >> rows | old << (8 * Self::PAGES - usize::from(rows));
            for (page, byte) in (0..Self::PAGES).zip(new.to_le_bytes()) {
                self.edit_byte(page, column, Edit::replace(byte));
            }
        }
    }

    /// Sets every byte.
    fn fill(&mut self, byte: u8) {
        for page in 0..Self::PAGES {
            self.edit(page, 0, Self::WIDTH, |_| Some(Edit::replace(byte)));
        }
    }
}

#[inline(always)]
pub fn span(row: &mut [u8], start: usize, count: usize) -> Option<&mut [u8]> {
    row.get_mut(start..)?.get_mut(..count)
}

/// [`Surface::edit`] for a row that tracks nothing.
#[inline(always)]
pub fn edit_row(
    row: &mut [u8],
    start: usize,
    count: usize,
    mut edit: impl FnMut(usize) -> Option<Edit>,
) {
    let Some(bytes) = span(row, start, count) else { return };
    let mut index: usize = 0;
    while index < count {
        let Some(edit) = edit(index) else { return };
        bytes[index] = edit.apply(bytes[index]);
        index += 1;
    }
}
