//! Drawing bitmaps, a byte at a time whichever way the screen is turned.

use embedded_graphics_core::geometry::Point;

use super::painter::Painter;
use super::view::Area;
use crate::buffer::surface::{Edit, Surface};

/// How a bitmap or text combines with what is under it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ink {
    /// Replaces it.
    #[default]
    Opaque,
    /// Lights the set pixels and leaves the rest.
    Transparent,
    /// Replaces it with the negative.
    Inverted,
    /// Inverts it under the set pixels. Drawing twice restores it.
    Xor,
    /// Clears it under the set pixels and leaves the rest.
    Erase,
}

impl Ink {
    /// The ink that does the same to the set pixels, and leaves the rest.
    pub(super) fn without_background(self) -> Self {
        match self {
            Self::Opaque => Self::Transparent,
            Self::Inverted => Self::Erase,
            other => other,
        }
    }
}

/// Bytes in page format, and where on the screen they are.
pub(super) struct Picture<'a> {
    pub bytes: &'a [u8],
    pub width: usize,
    pub top_left: Point,
}

/// The rows of one page of the buffer that one page of bytes is drawn on.
#[derive(Clone, Copy)]
struct Band {
    page: usize,
    mask: u8,
    /// To the right, which aligns the bytes' rows with the page's in either direction.
    rotation: u32,
    ink: Ink,
}

/// How many bytes of a turned picture are prepared at once.
const CHUNK: usize = 32;

impl<S: Surface> Painter<'_, S> {
    /// Draws the part of `picture` in `area`, which lies within it and on the screen.
    #[inline(never)]
    pub(super) fn blit(&mut self, picture: &Picture<'_>, area: &Area, ink: Ink) -> Option<()> {
        let view = self.view;
        // The picture's own columns and rows, in the order in which the glass's run.
        let mut across = Walk::over(&area.columns, picture.top_left.x);
        let mut down = Walk::over(&area.rows, picture.top_left.y);
        let Area { mut columns, mut rows } = area.clone();
        if view.is_transposed() {
            (across, down, columns, rows) = (down, across, rows, columns);
        }
        let count = columns.end.checked_sub(columns.start).filter(|&count| count > 0)?;
        if view.flips_columns() {
            across.reverse(count);
            columns.start = S::WIDTH - columns.end;
        }
        if view.flips_rows() {
            down.reverse(rows.end.wrapping_sub(rows.start));
            rows = 8 * S::PAGES - rows.end..8 * S::PAGES - rows.start;
        }

        while rows.start < rows.end {
            let to = view.buffer_row::<S>(rows.start);
            let from = if view.is_transposed() { 0 } else { down.bit() };
            let height = (rows.end - rows.start).min(8 - from.max(to % 8));
            let band = Band {
                page: to / 8,
                mask: (((1u32 << height) - 1) << (to % 8)) as u8,
                rotation: from.wrapping_sub(to % 8) as u32,
                ink,
            };
            if view.is_upright() {
                let bytes = picture.bytes.get(down.at / 8 * picture.width + across.at..)?;
                self.blit_band(&band, columns.start, bytes.get(..count)?);
            } else {
                let (mut across, mut done, mut chunk) = (across, 0, [0; CHUNK]);
                while done < count {
                    let bytes = &mut chunk[..CHUNK.min(count - done)];
                    if view.is_transposed() {
                        picture.transpose(bytes, &mut across, down, height);
                    } else {
                        picture.reflect(bytes, &mut across, down);
                    }
                    self.blit_band(&band, columns.start + done, bytes);
                    done += CHUNK;
                }
            }
            down.advance(height);
            rows.start += height;
        }
        Some(())
    }

    /// A loop for each kind of ink keeps the choice out of the loop.
    #[inline(never)]
    fn blit_band(&mut self, band: &Band, start: usize, bytes: &[u8]) {
        let Band { page, mask, rotation, ink } = *band;
        let bits = |index: usize| Some(u32::from(*bytes.get(index)?).rotate_right(rotation) as u8);
        let mask_if = |wanted: bool| if wanted { mask } else { 0 };
        match ink {
            Ink::Opaque if (mask, rotation) == (0xFF, 0) => {
                self.surface.edit(page, start, bytes.len(), |index| {
                    bytes.get(index).copied().map(Edit::replace)
                });
            }
            Ink::Opaque | Ink::Inverted => {
                let negative = mask_if(ink == Ink::Inverted);
                self.surface.edit(page, start, bytes.len(), |index| {
                    Some(Edit { keep: !mask, flip: bits(index)? & mask ^ negative })
                });
            }
            Ink::Transparent | Ink::Xor | Ink::Erase => {
                let (clears, flips) = (mask_if(ink != Ink::Xor), mask_if(ink != Ink::Erase));
                self.surface.edit(page, start, bytes.len(), |index| {
                    bits(index).map(|bits| Edit { keep: !(bits & clears), flip: bits & flips })
                });
            }
        }
    }
}

/// A way through a picture's columns or rows, forwards or backwards.
#[derive(Clone, Copy)]
struct Walk {
    at: usize,
    /// 1 or -1.
    step: usize,
}

impl Walk {
    fn over(span: &core::ops::Range<usize>, origin: i32) -> Self {
        Self { at: (span.start as i32).wrapping_sub(origin) as usize, step: 1 }
    }

    fn reverse(&mut self, length: usize) {
        self.advance(length.wrapping_sub(1));
        self.step = usize::MAX;
    }

    fn advance(&mut self, steps: usize) {
        self.at = self.at.wrapping_add(steps.wrapping_mul(self.step));
    }

    /// For rows: how many of its page's come before this one, on this walk.
    fn bit(self) -> usize {
        (self.at ^ self.step >> 1) % 8
    }
}

impl Picture<'_> {
    fn byte(&self, column: usize, row: usize) -> u8 {
        self.bytes.get((row / 8 * self.width).wrapping_add(column)).copied().unwrap_or(0)
    }

    /// Fills `bytes` from the page that `rows` is in, upside down if `rows` runs backwards.
    fn reflect(&self, bytes: &mut [u8], columns: &mut Walk, rows: Walk) {
        const REVERSED: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
        for byte in bytes {
            let bits = usize::from(self.byte(columns.at, rows.at));
            *byte = if rows.step == 1 {
                bits as u8
            } else {
                REVERSED[bits % 16] << 4 | REVERSED[bits / 16]
            };
            columns.advance(1);
        }
    }

    /// Fills each of `bytes` with `count` pixels of one row, the first in bit 0.
    fn transpose(&self, bytes: &mut [u8], rows: &mut Walk, columns: Walk, count: usize) {
        let (mut page, mut block) = (usize::MAX, [0; 8]);
        for byte in bytes {
            if page != rows.at / 8 {
                page = rows.at / 8;
                let mut columns = columns;
                for column in block.iter_mut().take(count) {
                    *column = self.byte(columns.at, rows.at);
                    columns.advance(1);
                }
            }
            // The multiplication gathers bit 0 of each of four bytes in the top one.
            let gather =
                |four: u32| (four >> (rows.at % 8) & 0x0101_0101).wrapping_mul(0x0102_0408);
            let block = u64::from_le_bytes(block);
            *byte = ((gather(block as u32) | gather((block >> 32) as u32) << 4) >> 24) as u8;
            rows.advance(1);
        }
    }
}
