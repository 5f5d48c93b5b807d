//! The buffers that do not hold the picture.

use core::ops::Range;

use super::source::{Columns, PageSet, Source};
use super::surface::{Edit, Mix, Surface, edit_row};

/// No picture at all: [`write_page`](crate::GraphicLcd::write_page) sends bytes directly.
///
/// ```
/// use newhaven_lcd::{C12864LZ, buffer::NoBuffer};
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// let mut lcd = C12864LZ::with_buffer(bus, NoBuffer::<128, 8>::new());
/// lcd.init(&mut reset, &mut delay)?;
///
/// // A byte is a column of eight rows, with the top one in bit 0.
/// lcd.write_page(0, 10, &[0b111, 0b101, 0b111])?;
/// sim.assert_shows_at(10, 0, &["###", "#.#", "###"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct NoBuffer<const WIDTH: usize, const PAGES: usize> {
    blanking: Blanking,
}

/// Writing zeros to the whole glass, which must outlast faults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Blanking {
    #[default]
    Done,
    Wanted,
    InPass,
}

impl<const WIDTH: usize, const PAGES: usize> NoBuffer<WIDTH, PAGES> {
    /// The absence of a buffer.
    pub const fn new() -> Self {
        Self { blanking: Blanking::Done }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for NoBuffer<WIDTH, PAGES> {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        // A pass that broke is followed by one in which everything is stale.
        let blank: bool =
            self.blanking == Blanking::Wanted || (self.blanking == Blanking::InPass && stale != 0);
        self.blanking = if blank { Blanking::InPass } else { Blanking::Done };
        if blank { PageSet::MAX } else { 0 }
    }

    fn take_run(&mut self, _page: u8, columns: Columns, _gap: usize) -> Option<Columns> {
        (!columns.is_empty()).then_some(columns)
    }

    fn bytes(&self, _page: u8, _columns: Columns) -> Option<&[u8]> {
        None
    }

    fn blank(&mut self) {
        self.blanking = Blanking::Wanted;
    }

    fn power_on(&mut self) {
        self.blank();
    }
}

/// One page of the picture: [`render`](crate::GraphicLcd::render) draws and sends each in turn.
///
/// ```
/// use embedded_graphics::prelude::Point;
/// use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink, buffer::StripBuffer};
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// let mut lcd = C12864LZ::with_buffer(bus, StripBuffer::<128, 8>::new());
/// lcd.init(&mut reset, &mut delay)?;
///
/// // The closure runs once for each of the eight pages, and draws the whole picture each time.
/// lcd.render(|strip| {
///     strip.draw_text("H", &FONT_5X7, Point::new(0, 5), Ink::Opaque);
///     Ok(())
/// })?;
/// sim.assert_shows_at(0, 7, &["#...#", "#####", "#...#"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
// Aligned, it is cleared by words, which links a smaller `memclr`.
#[repr(C, align(4))]
pub struct StripBuffer<const WIDTH: usize, const PAGES: usize> {
    pixels: [u8; WIDTH],
    page: u8,
    /// The page is drawn, and waits for a pass.
    is_unsent: bool,
    /// The pass in hand sends the page, and not blanks.
    is_in_pass: bool,
    rest: NoBuffer<WIDTH, PAGES>,
}

impl<const WIDTH: usize, const PAGES: usize> StripBuffer<WIDTH, PAGES> {
    /// A blank buffer.
    pub const fn new() -> Self {
        Self {
            pixels: [0; WIDTH],
            page: 0,
            is_unsent: false,
            is_in_pass: false,
            rest: NoBuffer::new(),
        }
    }

    pub(crate) fn move_to(&mut self, page: u8) {
        self.page = page;
        self.pixels.fill(0);
    }

    /// Has the next pass send the page. That must follow a flush at once.
    pub(crate) fn finish(&mut self) {
        self.is_unsent = true;
    }
}

impl<const WIDTH: usize, const PAGES: usize> Default for StripBuffer<WIDTH, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const WIDTH: usize, const PAGES: usize> Surface for StripBuffer<WIDTH, PAGES> {
    const WIDTH: usize = WIDTH;
    const PAGES: usize = PAGES;

    fn byte(&self, page: usize, column: usize) -> Option<u8> {
        self.pixels.get(column).copied().filter(|_| page == usize::from(self.page))
    }

    fn held_pages(&self) -> Range<usize> {
        self.page.into()..usize::from(self.page) + 1
    }

    fn edit(
        &mut self,
        page: usize,
        start: usize,
        count: usize,
        edit: impl FnMut(usize) -> Option<Edit>,
    ) {
        if page == usize::from(self.page) {
            edit_row(&mut self.pixels, start, count, edit);
        }
    }

    fn blend(&mut self, page: usize, start: usize, source: &[u8], mix: impl Mix) {
        let bytes = self.pixels.get_mut(start..).filter(|_| page == usize::from(self.page));
        for (byte, &bits) in bytes.unwrap_or_default().iter_mut().zip(source) {
            *byte ^= mix((*byte).into(), bits.into()) as u8;
        }
    }
}

impl<const WIDTH: usize, const PAGES: usize> Source for StripBuffer<WIDTH, PAGES> {
    fn begin_pass(&mut self, stale: PageSet) -> PageSet {
        self.is_in_pass = core::mem::take(&mut self.is_unsent);
        if self.is_in_pass { 1 << self.page } else { self.rest.begin_pass(stale) }
    }

    fn take_run(&mut self, page: u8, columns: Columns, gap: usize) -> Option<Columns> {
        self.rest.take_run(page, columns, gap)
    }

    fn bytes(&self, _page: u8, columns: Columns) -> Option<&[u8]> {
        super::source::slice(&self.pixels, columns).filter(|_| self.is_in_pass)
    }

    fn blank(&mut self) {
        self.rest.blank();
    }

    fn power_on(&mut self) {
        self.rest.power_on();
    }
}

/// Borrowed bytes for part of one page, to be sent once.
pub(crate) struct PageWrite<'a> {
    unsent: PageSet,
    start: u8,
    bytes: &'a [u8],
}

impl<'a> PageWrite<'a> {
    /// The bytes must lie on the glass.
    pub(crate) fn new(page: u8, start: u8, bytes: &'a [u8]) -> Self {
        Self { unsent: 1 << page, start, bytes }
    }
}

impl Source for PageWrite<'_> {
    fn begin_pass(&mut self, _stale: PageSet) -> PageSet {
        core::mem::take(&mut self.unsent)
    }

    fn take_run(&mut self, _page: u8, columns: Columns, _gap: usize) -> Option<Columns> {
        let run: Columns =
            columns.start.max(self.start)..columns.end.min(self.start + self.bytes.len() as u8);
        (!run.is_empty()).then_some(run)
    }

    fn bytes(&self, _page: u8, columns: Columns) -> Option<&[u8]> {
        super::source::slice(self.bytes, columns.start - self.start..columns.end - self.start)
    }
}
