//! Where a pixel is in the RAM.
//!
//! The chip drives 256x32 pixels, and the module folds the right half of that under the left. So a
//! row of RAM is a row of the upper four pages, followed by the same row of the page four below.
//! Its bytes run along the row, top bit leftmost, and are written in words of two.

pub(super) const WORD_COLUMNS: u8 = 16;
pub(super) const WORD_BYTES: u8 = 2;
/// The bytes in a row of RAM, and those of them that are one row of the glass.
pub(super) const RAM_ROW_BYTES: u8 = 32;
const GLASS_ROW_BYTES: u8 = 16;
pub(super) const UPPER_PAGES: u8 = 4;

/// The page of the glass and its first column, for a byte of the RAM rows that start in `upper_page`.
pub(super) const fn on_glass(upper_page: u8, byte: u8) -> (u8, u8) {
    (upper_page + byte / GLASS_ROW_BYTES * UPPER_PAGES, byte % GLASS_ROW_BYTES * 8)
}

/// The row of RAM and the word in it, for a pixel of the glass.
pub(super) const fn in_ram(row: u8, column: u8) -> (u8, u8) {
    let (upper_rows, words) = (8 * UPPER_PAGES, GLASS_ROW_BYTES / WORD_BYTES);
    (row % upper_rows, column / WORD_COLUMNS + row / upper_rows * words)
}

/// One row of up to 16 page-format bytes, the last of them in bit 0.
pub(super) fn row_of(columns: &[u8], row: u8) -> u16 {
    columns.iter().fold(0, |bits, column| bits << 1 | u16::from(column >> row & 1))
}

/// The reverse of [`row_of`], into columns in which that row is blank.
pub(super) fn put_row(columns: &mut [u8; WORD_COLUMNS as usize], row: u8, word: u16) {
    for (bit, column) in columns.iter_mut().rev().enumerate() {
        *column |= u8::from(word >> bit & 1 == 1) << row;
    }
}
