//! Drawing bitmaps.

use core::ops::Range;

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};

use super::painter::{Painter, row_mask};
use super::view::{Area, clip_span};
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

/// Glass has at most eight pages, and the one at the scroll seam may be met twice.
const MAX_BANDS: usize = 9;

/// The rows of a picture that fall on one page of the buffer. They come from at most two pages of
/// the picture.
#[derive(Clone, Copy, Default)]
struct Band {
    page: u8,
    mask: u8,
    /// To the right, which aligns the picture's rows with the page's in either direction.
    rotation: u8,
    upper_offset: usize,
    lower_offset: usize,
}

impl<S: Surface> Painter<'_, S> {
    /// Draws pictures of one `size` side by side, as a line of text is. Returns the x after the last.
    pub(super) fn blit<'p>(
        &mut self,
        pictures: &mut dyn FnMut() -> Option<&'p [u8]>,
        size: Size,
        top_left: Point,
        ink: Ink,
    ) -> i32 {
        let screen: Size = self.size();
        let rows: Range<usize> = clip_span(top_left.y, size.height, screen.height);
        // Anything visible starts within its picture, so such distances are small and not negative.
        let top: usize = (rows.start as i32).wrapping_sub(top_left.y) as usize;
        let mut storage: [Band; MAX_BANDS] = Default::default();
        let bands: &[Band] = self.bands(rows.clone(), top, size.width as usize, &mut storage);

        let mut x: i32 = top_left.x;
        while let Some(bytes) = pictures() {
            let columns: Range<usize> = clip_span(x, size.width, screen.width);
            let visible: &[u8] =
                bytes.get((columns.start as i32).wrapping_sub(x) as usize..).unwrap_or_default();
            if self.view.is_upright() {
                self.blit_bands(bands, visible, columns, ink);
            } else {
                self.blit_pixels(
                    visible,
                    size.width as usize,
                    top,
                    Area { columns, rows: rows.clone() },
                    ink,
                );
            }
            x = x.saturating_add_unsigned(size.width);
        }
        x
    }

    /// Cuts `rows` of an upright screen into bands, for pictures of `width` whose row `top` comes first.
    fn bands<'b>(
        &self,
        rows: Range<usize>,
        top: usize,
        width: usize,
        storage: &'b mut [Band; MAX_BANDS],
    ) -> &'b [Band] {
        let (mut y, mut count): (usize, usize) = (rows.start, 0);
        while y < rows.end && count < MAX_BANDS {
            let (from, to) = (top + (y - rows.start), self.view.buffer_row::<S>(y));
            let height: usize = (rows.end - y).min(8 - to % 8);
            storage[count] = Band {
                page: (to / 8) as u8,
                mask: row_mask(to % 8..to % 8 + height),
                rotation: (from % 8).wrapping_sub(to % 8) as u8,
                upper_offset: from / 8 * width,
                lower_offset: (from + height - 1) / 8 * width,
            };
            count += usize::from(self.surface.holds(to / 8));
            y += height;
        }
        storage.get(..count).unwrap_or_default()
    }

    #[inline(never)]
    fn blit_bands(&mut self, bands: &[Band], bytes: &[u8], columns: Range<usize>, ink: Ink) {
        if columns.start < columns.end && columns.end <= S::WIDTH {
            bands.iter().try_for_each(|band| self.blit_band(band, bytes, columns.clone(), ink));
        }
    }

    #[inline(always)]
    fn blit_band(
        &mut self,
        band: &Band,
        bytes: &[u8],
        columns: Range<usize>,
        ink: Ink,
    ) -> Option<()> {
        let (page, start, count) =
            (usize::from(band.page), columns.start, columns.end - columns.start);
        let upper: &[u8] = bytes.get(band.upper_offset..)?.get(..count)?;
        let lower: &[u8] = bytes.get(band.lower_offset..)?.get(..count)?;
        let edit = |ink: Ink, index: usize| {
            let bits: u32 = u32::from(*lower.get(index)?) << 8 | u32::from(*upper.get(index)?);
            Some(ink.edit(bits.rotate_right(band.rotation.into()) as u8, band.mask))
        };
        // A loop for each ink keeps the choice out of the loop.
        match ink {
            Ink::Opaque if (band.mask, band.rotation) == (0xFF, 0) => {
                self.surface
                    .edit(page, start, count, |index| upper.get(index).copied().map(Edit::replace))
            }
            Ink::Opaque => self.surface.edit(page, start, count, |index| edit(Ink::Opaque, index)),
            Ink::Transparent => {
                self.surface.edit(page, start, count, |index| edit(Ink::Transparent, index))
            }
            Ink::Inverted => {
                self.surface.edit(page, start, count, |index| edit(Ink::Inverted, index))
            }
            Ink::Xor => self.surface.edit(page, start, count, |index| edit(Ink::Xor, index)),
            Ink::Erase => self.surface.edit(page, start, count, |index| edit(Ink::Erase, index)),
        }
        Some(())
    }

    /// `bytes` start at the picture's first visible column, and `top` is its first visible row.
    #[inline(never)]
    fn blit_pixels(&mut self, bytes: &[u8], width: usize, top: usize, visible: Area, ink: Ink) {
        for y in visible.rows.clone() {
            let row: usize = top + (y - visible.rows.start);
            for (x, byte) in visible.columns.clone().zip(bytes.iter().skip(row / 8 * width)) {
                let bits: u8 = (byte >> (row % 8) & 1).wrapping_neg();
                self.edit_pixel(Point::new(x as i32, y as i32), ink.edit(bits, 0xFF));
            }
        }
    }
}
