//! The buffer that knows what the glass holds.

use core::ops::Range;

use super::source::{self, Columns, PageSet, Source};
use super::surface::{Edit, Mix, Surface, edit_row};

/// The picture, and a copy of what was sent. Clearing and redrawing sends only the real difference.
///
/// ```
/// use embedded_graphics::prelude::Point;
/// use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink, buffer::ShadowBuffer};
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// let mut lcd = C12864LZ::with_buffer(bus, ShadowBuffer::<128, 8>::new());
/// lcd.init(&mut reset, &mut delay)?;
///
/// let sent = sim.stats().data;
/// for _frame in 0..10 {
///     lcd.clear_screen();
///     lcd.draw_text("H", &FONT_5X7, Point::new(0, 0), Ink::Opaque);
///     lcd.flush()?;
/// }
/// assert_eq!(sim.stats().data - sent, 5); // only the first frame differs
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[repr(C)]
pub struct ShadowBuffer<const WIDTH: usize, const PAGES: usize> {
    /// Spares a flush from comparing pages that nothing was drawn on.
    touched: PageSet,
    /// Pages for which `sent` is not what the controller holds.
    stale: PageSet,
    pixels: [AlignedPage<WIDTH>; PAGES],
    /// Transfers go out from here, so drawing between the steps of a flush cannot outdate it.
    sent: [AlignedPage<WIDTH>; PAGES],
}

/// A page, aligned so that a Cortex-M0 can compare it by words.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
struct AlignedPage<const WIDTH: usize>([u8; WIDTH]);

impl<const WIDTH: usize> AlignedPage<WIDTH> {
    const BLANK: Self = Self([0; WIDTH]);

    fn word(&self, index: usize) -> Option<u32> {
        self.0.get(4 * index..)?.first_chunk().copied().map(u32::from_le_bytes)
    }

    fn set_word(&mut self, index: usize, word: u32) {
        if let Some(bytes) = self.0.get_mut(4 * index..).and_then(<[u8]>::first_chunk_mut) {
            *bytes = word.to_le_bytes();
        }
    }

    /// [`Surface::blend`], by words between the first and the last boundary of one.
    #[inline(never)]
    fn blend(&mut self, mut column: usize, mut source: &[u8], mix: impl Mix) -> Option<()> {
        loop {
            if column % 4 == 0 {
                let words = column / 4..(column / 4 + source.len() / 4).min(WIDTH / 4);
                let (fours, rest) = source.split_at_checked(4 * words.len())?;
                (column, source) = (column + fours.len(), rest);
                for (word, four) in words.zip(fours.chunks_exact(4)) {
                    let old = self.word(word)?;
                    self.set_word(word, old ^ mix(old, u32::from_le_bytes(*four.first_chunk()?)));
                }
            }
            let ((&bits, rest), byte) = (source.split_first()?, self.0.get_mut(column)?);
            *byte ^= mix((*byte).into(), bits.into()) as u8;
            (column, source) = (column + 1, rest);
        }
    }

    /// Copies the first run of differences in `columns` from `pixels`.
    #[inline(never)]
    fn take_run(&mut self, pixels: &Self, columns: Range<usize>, gap: usize) -> Option<Columns> {
        let mut word = columns.start / 4;
        while word < WIDTH / 4 && self.word(word) == pixels.word(word) {
            word += 1;
        }
        let (mut start, limit) = (columns.start.max(4 * word), columns.end.min(WIDTH));
        while start < limit && self.0[start] == pixels.0[start] {
            start += 1;
        }
        source::take_run(start..limit, gap, |column| {
            let byte = *pixels.0.get(column)?;
            if core::mem::replace(self.0.get_mut(column)?, byte) == byte {
                return None;
            }
            if column % 4 != 3 || gap < 2 {
                return Some(column + 1);
            }
            // A word that ends in a change, and has another, has no gap of more than two.
            let mut word = column / 4 + 1;
            while word < limit / 4 {
                let (Some(old), Some(new)) = (self.word(word), pixels.word(word)) else { break };
                if (old ^ new) >> 24 == 0 || (old ^ new) << 8 == 0 {
                    break;
                }
                self.set_word(word, new);
                word += 1;
            }
            Some(4 * word)
        })
    }
}

impl<const WIDTH: usize, const PAGES: usize> ShadowBuffer<WIDTH, PAGES> {
    /// A blank buffer.
    pub const fn new() -> Self {
        // As one constant it is cleared in place, and not built on the stack and copied.
        const {
            Self {
                touched: 0,
                stale: 0,
                pixels: [AlignedPage::BLANK; PAGES],
                sent: [AlignedPage::BLANK; PAGES],
            }
        }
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
        self.pixels.get(page)?.0.get(column).copied()
    }

    fn edit(
        &mut self,
        page: usize,
        start: usize,
        count: usize,
        edit: impl FnMut(usize) -> Option<Edit>,
    ) {
        if let Some(row) = self.pixels.get_mut(page) {
            self.touched |= 1 << page;
            edit_row(&mut row.0, start, count, edit);
        }
    }

    fn blend(&mut self, page: usize, start: usize, source: &[u8], mix: impl Mix) {
        if let Some(row) = self.pixels.get_mut(page) {
            self.touched |= 1 << page;
            row.blend(start, source, mix);
        }
    }

    fn fill(&mut self, byte: u8) {
        self.pixels.iter_mut().for_each(|row| row.0.fill(byte));
        self.touched = PageSet::MAX;
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for ShadowBuffer<WIDTH, PAGES> {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        self.stale = stale;
        core::mem::take(&mut self.touched) | stale
    }

    fn take_run(&mut self, page: u8, columns: Columns, gap: usize) -> Option<Columns> {
        let pixels: &AlignedPage<WIDTH> = self.pixels.get(usize::from(page))?;
        let sent: &mut AlignedPage<WIDTH> = self.sent.get_mut(usize::from(page))?;
        if self.stale >> page & 1 == 1 {
            // Makes every byte differ.
            for column in source::widen(columns.clone()) {
                *sent.0.get_mut(column)? = !*pixels.0.get(column)?;
            }
        }
        sent.take_run(pixels, source::widen(columns), gap)
    }

    fn bytes(&self, page: u8, columns: Columns) -> Option<&[u8]> {
        source::slice(&self.sent.get(usize::from(page))?.0, columns)
    }

    fn blank(&mut self) {
        self.fill(0);
    }

    fn unscroll(&mut self, top_row: u8) {
        self.rotate_rows_up(top_row);
    }
}
