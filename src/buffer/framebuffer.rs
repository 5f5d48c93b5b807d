//! The default buffer.

use super::source::{self, Columns, PageSet, Source};
use super::surface::{Edit, Mix, Surface, span};

/// The default buffer: the picture, and a bit for each of its bytes that has changed.
///
/// ```
/// use embedded_graphics::prelude::Point;
/// use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink, buffer::Framebuffer};
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// // `C12864LZ::new(bus)` has one inside. A borrowed one can live in a `static`.
/// let mut buffer = Framebuffer::<128, 8>::new();
/// let mut lcd = C12864LZ::with_buffer(bus, &mut buffer);
/// lcd.init(&mut reset, &mut delay)?;
///
/// let sent = sim.stats().data;
/// lcd.draw_text("H", &FONT_5X7, Point::new(0, 0), Ink::Opaque);
/// lcd.flush()?;
/// assert_eq!(sim.stats().data - sent, 5); // the letter's five columns
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A byte that is cleared and then drawn again counts as changed. If you clear the screen for each
/// frame, use a [`ShadowBuffer`](super::ShadowBuffer).
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Framebuffer<const WIDTH: usize, const PAGES: usize> {
    /// Whether anything was drawn, which makes an idle flush all but free.
    touched: bool,
    dirty: [PageSet; WIDTH],
    pixels: [[u8; WIDTH]; PAGES],
}

impl<const WIDTH: usize, const PAGES: usize> Framebuffer<WIDTH, PAGES> {
    /// A blank buffer.
    pub const fn new() -> Self {
        Self { touched: false, dirty: [0; WIDTH], pixels: [[0; WIDTH]; PAGES] }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for Framebuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> Surface for Framebuffer<WIDTH, PAGES> {
    const WIDTH: usize = WIDTH;
    const PAGES: usize = PAGES;

    fn byte(&self, page: usize, column: usize) -> Option<u8> {
        self.pixels.get(page)?.get(column).copied()
    }

    fn edit(
        &mut self,
        page: usize,
        start: usize,
        count: usize,
        mut edit: impl FnMut(usize) -> Option<Edit>,
    ) {
        let bytes: Option<&mut [u8]> =
            self.pixels.get_mut(page).and_then(|row| span(row, start, count));
        let (Some(bytes), Some(dirty)) = (bytes, span(&mut self.dirty, start, count)) else {
            return;
        };
        let this_page: PageSet = 1 << page;
        self.touched = true;
        for (index, (byte, dirty)) in bytes.iter_mut().zip(dirty).enumerate() {
            let Some(edit) = edit(index) else { return };
            let edited: u8 = edit.apply(*byte);
            if edited != *byte {
                *byte = edited;
                *dirty |= this_page;
            }
        }
    }

    fn blend(&mut self, page: usize, start: usize, source: &[u8], mix: impl Mix) {
        let bytes = self.pixels.get_mut(page).and_then(|row| row.get_mut(start..));
        if let (Some(bytes), Some(dirty)) = (bytes, self.dirty.get_mut(start..)) {
            self.touched = true;
            blend_row(bytes, dirty, source, 1 << page, mix);
        }
    }
}

/// On its own, the loop keeps its values in a Cortex-M0's few registers.
#[inline(never)]
fn blend_row(bytes: &mut [u8], dirty: &mut [PageSet], source: &[u8], page: PageSet, mix: impl Mix) {
    let mut index = source.len().min(bytes.len()).min(dirty.len());
    while index > 0 {
        index -= 1;
        let flipped = mix(bytes[index].into(), source[index].into()) as u8;
        if flipped != 0 {
            bytes[index] ^= flipped;
            dirty[index] |= page;
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for Framebuffer<WIDTH, PAGES> {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        if !core::mem::take(&mut self.touched) && stale == 0 {
            return 0;
        }
        self.dirty.iter_mut().fold(0, |pages, dirty| {
            *dirty |= stale;
            pages | *dirty
        })
    }

    fn take_run(&mut self, page: u8, columns: Columns, gap: usize) -> Option<Columns> {
        let this_page: PageSet = 1 << page;
        let (mut start, limit) = (usize::from(columns.start), usize::from(columns.end).min(WIDTH));
        while start < limit && self.dirty[start] & this_page == 0 {
            start += 1;
        }
        source::take_run(start..limit, gap, |column| {
            let dirty = self.dirty.get_mut(column).filter(|dirty| **dirty & this_page != 0)?;
            *dirty ^= this_page;
            Some(column + 1)
        })
    }

    fn bytes(&self, page: u8, columns: Columns) -> Option<&[u8]> {
        source::slice(self.pixels.get(usize::from(page))?, columns)
    }

    fn blank(&mut self) {
        self.fill(0);
    }

    fn unscroll(&mut self, top_row: u8) {
        self.rotate_rows_up(top_row);
    }
}
