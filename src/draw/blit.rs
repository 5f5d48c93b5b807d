//! Drawing bitmaps, by bytes and not by pixels.

use super::area::Area;
use super::ink::Ink;
use super::painter::Painter;
use super::stamp::Stamp;
use super::tiles::Glass;
use crate::buffer::surface::Surface;

impl<S: Surface> Painter<'_, S> {
    /// Draws the part of `stamp` in `area`, which lies within it and on the screen.
    pub(super) fn blit(&mut self, stamp: &Stamp<'_>, area: &Area, ink: Ink) {
        let glass = Glass {
            orientation: self.view.orientation,
            width: S::WIDTH,
            height: 8 * S::PAGES,
            top_row: self.view.scrolled.row.into(),
        };
        match self.view.tiler {
            None => _ = self.blit_on_glass(stamp, area, ink),
            Some(tiler) => tiler(&glass, stamp, area, &mut |tile, area| {
                self.blit_on_glass(tile, area, ink);
            }),
        }
    }

    /// The same in the glass's coordinates.
    #[inline(never)]
    fn blit_on_glass(&mut self, stamp: &Stamp<'_>, area: &Area, ink: Ink) -> Option<()> {
        let Area { columns, mut rows } = area.clone();
        let first = (columns.start as i32).wrapping_sub(stamp.top_left.x) as usize;
        // Each round takes the rows that share a page both in the picture and in the buffer.
        while rows.start < rows.end {
            let from = (rows.start as i32).wrapping_sub(stamp.top_left.y) as usize;
            let to = self.view.buffer_row::<S>(rows.start);
            let height = (rows.end - rows.start).min(8 - (from % 8).max(to % 8));
            let bytes = stamp.page(from).get(first..)?.get(..columns.end - columns.start)?;
            let mask = (((1u32 << height) - 1) << (to % 8)) * 0x0101_0101;
            let rotation = (from % 8).wrapping_sub(to % 8) as u32;
            ink.apply(self.surface, (to / 8, columns.start), bytes, rotation, mask);
            rows.start += height;
        }
        Some(())
    }
}
