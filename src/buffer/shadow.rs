//! The buffer that knows what the glass holds.

use super::source::{self, Columns, Holds, PageSet, Source, Storage, WholePicture};
use super::surface::{Edit, Surface, edit_row};
use crate::panel::PanelSize;

/// The picture, and a copy of what was sent. Clearing and redrawing sends only the real difference.
#[derive(Clone, Debug)]
#[repr(C, align(4))]
pub struct ShadowBuffer<const WIDTH: usize, const PAGES: usize> {
    pixels: [[u8; WIDTH]; PAGES],
    /// Transfers go out from here, so drawing between the steps of a flush cannot outdate it.
    sent: [[u8; WIDTH]; PAGES],
    /// Spares a flush from comparing pages that nothing was drawn on.
    touched: PageSet,
    /// Pages for which `sent` is not what the controller holds.
    stale: PageSet,
}

impl<const WIDTH: usize, const PAGES: usize> ShadowBuffer<WIDTH, PAGES> {
    /// A blank buffer.
    pub const fn new() -> Self {
        Self { pixels: [[0; WIDTH]; PAGES], sent: [[0; WIDTH]; PAGES], touched: 0, stale: 0 }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for ShadowBuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> Surface for ShadowBuffer<WIDTH, PAGES> {
    const WIDTH: usize = WIDTH;
    const PAGES: usize = PAGES;

    fn byte(&self, page: usize, column: usize) -> Option<u8> {
        self.pixels.get(page)?.get(column).copied()
    }

    #[inline(always)]
    fn edit(&mut self, page: usize, start: usize, count: usize, edit: impl FnMut(usize) -> Edit) {
        if let Some(row) = self.pixels.get_mut(page) {
            self.touched |= 1 << page;
            edit_row(row, start, count, edit);
        }
    }

    fn fill(&mut self, byte: u8) {
        self.pixels.as_flattened_mut().fill(byte);
        self.touched = PageSet::MAX;
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for ShadowBuffer<WIDTH, PAGES> {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        self.stale = stale;
        core::mem::take(&mut self.touched) | stale
    }

    fn take_run(&mut self, page: u8, columns: Columns, gap: u8) -> Option<Columns> {
        let pixels: &[u8; WIDTH] = self.pixels.get(usize::from(page))?;
        let sent: &mut [u8; WIDTH] = self.sent.get_mut(usize::from(page))?;
        if self.stale >> page & 1 == 1 {
            // Makes every byte differ.
            for column in columns.clone().map(usize::from) {
                *sent.get_mut(column)? = !*pixels.get(column)?;
            }
        }
        source::find_run(sent, columns, gap, |column, sent| {
            let changed: bool = pixels[column] != *sent;
            if changed {
                *sent = pixels[column];
            }
            changed
        })
    }

    fn bytes(&self, page: u8, columns: Columns) -> Option<&[u8]> {
        source::slice(self.sent.get(usize::from(page))?, columns)
    }
}

impl<const WIDTH: usize, const PAGES: usize> Storage for ShadowBuffer<WIDTH, PAGES> {
    fn blank(&mut self) {
        self.fill(0);
    }
}

impl<const WIDTH: usize, const PAGES: usize> WholePicture for ShadowBuffer<WIDTH, PAGES> {}

impl<const WIDTH: usize, const PAGES: usize> Holds for ShadowBuffer<WIDTH, PAGES> {
    type Size = PanelSize<WIDTH, PAGES>;
    type Storage = Self;
}
