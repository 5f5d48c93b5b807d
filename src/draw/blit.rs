//! Drawing bitmaps.

use embedded_graphics_core::geometry::{OriginDimensions, Point};
use embedded_graphics_core::primitives::Rectangle;

use super::Bitmap;
use super::painter::{Painter, row_mask};
use super::view::{Area, wrap};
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
    /// The change to the rows in `mask` that draws `bits`.
    #[inline(always)]
    fn edit(self, bits: u8, mask: u8) -> Edit {
        let bits: u8 = bits & mask;
        match self {
            Self::Opaque => Edit { keep: !mask, flip: bits },
            Self::Transparent => Edit { keep: !bits, flip: bits },
            Self::Inverted => Edit { keep: !mask, flip: bits ^ mask },
            Self::Xor => Edit { keep: 0xFF, flip: bits },
            Self::Erase => Edit { keep: !bits, flip: 0 },
        }
    }
}

impl<S: Surface> Painter<'_, S> {
    pub(super) fn blit(&mut self, bitmap: &Bitmap<'_>, top_left: Point, ink: Ink) {
        let visible: Area = self.view.clip::<S>(&Rectangle::new(top_left, bitmap.size()));
        if visible.columns.is_empty() || visible.rows.is_empty() {
            return;
        }
        // What is visible starts within the bitmap, so these are small and not negative.
        let left: usize = (visible.columns.start as i32 - top_left.x) as usize;
        let top: usize = (visible.rows.start as i32 - top_left.y) as usize;
        if self.view.is_upright() {
            self.blit_bytes(bitmap, (left, top), visible, ink);
        } else {
            self.blit_pixels(bitmap, (left, top), visible, ink);
        }
    }

    fn blit_pixels(
        &mut self,
        bitmap: &Bitmap<'_>,
        (left, top): (usize, usize),
        visible: Area,
        ink: Ink,
    ) {
        for (y, source_y) in visible.rows.zip(top..) {
            for (x, source_x) in visible.columns.clone().zip(left..) {
                let bits: u8 = u8::from(bitmap.is_lit(source_x, source_y)).wrapping_neg();
                self.edit_pixel(Point::new(x as i32, y as i32), ink.edit(bits, 0xFF));
            }
        }
    }

    /// Draws the visible rows in bands, each within one page of the bitmap and one of the buffer.
    #[inline(always)]
    fn blit_bytes(
        &mut self,
        bitmap: &Bitmap<'_>,
        (left, top): (usize, usize),
        visible: Area,
        ink: Ink,
    ) {
        let count: usize = visible.columns.end - visible.columns.start;
        let bottom: usize = top + (visible.rows.end - visible.rows.start);
        let (mut from, mut to): (usize, usize) =
            (top, self.view.buffer_row::<S>(visible.rows.start));
        while from < bottom {
            let band: usize = (bottom - from).min(8 - (from % 8).max(to % 8));
            let start: usize = from / 8 * usize::from(bitmap.width) + left;
            let Some(source) = bitmap.bytes.get(start..).and_then(|rest| rest.get(..count)) else {
                return;
            };
            let mask: u8 = row_mask(to % 8..to % 8 + band);
            let shift: usize = 8 + from % 8 - to % 8;
            let bits = |index: usize| (u32::from(source[index]) << 8 >> shift) as u8;
            let (page, column) = (to / 8, visible.columns.start);
            // A loop for each ink keeps the choice out of the loop.
            match ink {
                Ink::Opaque => self
                    .surface
                    .edit(page, column, count, |index| Ink::Opaque.edit(bits(index), mask)),
                Ink::Transparent => self
                    .surface
                    .edit(page, column, count, |index| Ink::Transparent.edit(bits(index), mask)),
                Ink::Inverted => self
                    .surface
                    .edit(page, column, count, |index| Ink::Inverted.edit(bits(index), mask)),
                Ink::Xor => {
                    self.surface.edit(page, column, count, |index| Ink::Xor.edit(bits(index), mask))
                }
                Ink::Erase => self
                    .surface
                    .edit(page, column, count, |index| Ink::Erase.edit(bits(index), mask)),
            }
            from += band;
            to = wrap(to + band, S::PAGES * 8, 1);
        }
    }
}
