//! Drawing bitmaps, by bytes and not by pixels.

use embedded_graphics_core::geometry::Point;

use super::painter::Painter;
use super::view::Area;
use crate::buffer::surface::Surface;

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

    /// Draws on the rows in `mask`, which has them in each of its bytes. Turning `bytes` to the
    /// right by `rotation` aligns their rows with the page's, in either direction.
    #[inline(always)]
    fn apply(
        self,
        surface: &mut impl Surface,
        (page, start): (usize, usize),
        bytes: &[u8],
        rotation: u32,
        mask: u32,
    ) {
        let mask_if = |wanted: bool| if wanted { mask } else { 0 };
        // A loop for each kind of ink keeps the choice out of the loop.
        if (self, rotation, mask) == (Self::Opaque, 0, u32::MAX) {
            surface.blend(page, start, bytes, |old: u32, bits: u32| old ^ bits);
        } else if let Self::Opaque | Self::Inverted = self {
            let negative = mask_if(self == Self::Inverted);
            surface.blend(page, start, bytes, move |old: u32, bits: u32| {
                (old ^ bits.rotate_right(rotation) ^ negative) & mask
            });
        } else {
            let (clears, flips) = (mask_if(self != Self::Xor), mask_if(self != Self::Erase));
            surface.blend(page, start, bytes, move |old: u32, bits: u32| {
                bits.rotate_right(rotation) & (old & clears ^ flips)
            });
        }
    }
}

/// Bytes in page format, and where on the screen they are.
pub(super) struct Picture<'a> {
    pub bytes: &'a [u8],
    pub width: usize,
    pub top_left: Point,
}

impl Picture<'_> {
    /// The bytes from the start of the page that has the picture's own `row`.
    pub fn page(&self, row: usize) -> &[u8] {
        self.bytes.get(row / 8 * self.width..).unwrap_or_default()
    }
}

impl<S: Surface> Painter<'_, S> {
    /// Draws the part of `picture` in `area`, which lies within it and on the screen.
    pub(super) fn blit(&mut self, picture: &Picture<'_>, area: &Area, ink: Ink) {
        let (view, glass) = (self.view, (S::WIDTH, 8 * S::PAGES));
        match view.tiler {
            None => _ = self.blit_on_glass(picture, area, ink),
            Some(tiler) => tiler(view, glass, picture, area, &mut |tile, area| {
                self.blit_on_glass(tile, area, ink);
            }),
        }
    }

    /// The same in the glass's coordinates.
    #[inline(never)]
    fn blit_on_glass(&mut self, picture: &Picture<'_>, area: &Area, ink: Ink) -> Option<()> {
        let Area { columns, mut rows } = area.clone();
        let first = (columns.start as i32).wrapping_sub(picture.top_left.x) as usize;
        // Each round takes the rows that share a page both in the picture and in the buffer.
        while rows.start < rows.end {
            let from = (rows.start as i32).wrapping_sub(picture.top_left.y) as usize;
            let to = self.view.buffer_row::<S>(rows.start);
            let height = (rows.end - rows.start).min(8 - (from % 8).max(to % 8));
            let bytes = picture.page(from).get(first..)?.get(..columns.end - columns.start)?;
            let mask = (((1u32 << height) - 1) << (to % 8)) * 0x0101_0101;
            let rotation = (from % 8).wrapping_sub(to % 8) as u32;
            ink.apply(self.surface, (to / 8, columns.start), bytes, rotation, mask);
            rows.start += height;
        }
        Some(())
    }
}
