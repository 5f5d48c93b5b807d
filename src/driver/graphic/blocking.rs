//! The graphic display's blocking and stepwise calls.

use core::convert::Infallible;
use core::ops::Range;

use super::GraphicLcd;
use crate::buffer::{Buffer, NoBuffer, StripBuffer};
use crate::bus::{Bus, OptionalPin};
use crate::draw::Painter;
use crate::driver::link::Trust;
use crate::driver::{DelaySource, ErrorOf};
use crate::spec::Packet;
use crate::spec::graphic::{GraphicController, GraphicPanel, PanelSize};
use crate::{Error, InitError};

impl<P: GraphicPanel, B: Bus, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    /// Resets the controller and brings it, from any state, to what is drawn and set: upright,
    /// blank and at the nominal voltage for a new display.
    ///
    /// A board without a reset line passes [`&mut Tied`](crate::Tied), which waits 30 ms for an RC
    /// circuit of up to 10 kΩ and 1 µF. One whose only delay is in the bus passes
    /// [`&mut BusDelay`](crate::BusDelay). Keep the reset pin alive afterwards:
    /// some HALs let a dropped pin float.
    ///
    /// # Errors
    ///
    /// If the reset pulse went out, a flush finishes the job. Otherwise flushing reports
    /// [`Error::NotInitialized`]. Calling `init` again is always right.
    pub fn init<R: OptionalPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl DelaySource<B>,
    ) -> Result<(), InitError<B::Error, R::Error>> {
        self.link.trust = Trust::Uninitialized;
        delay.wait(&mut self.link.bus, Self::SUPPLY_STABLE_NS);
        // Releasing a strobe latches whatever is on the lines, which the reset then undoes.
        self.link.bus.write(Packet::new().commands()).map_err(Error::Bus)?;
        for &(high, ns) in const { &Self::reset_pulse::<R>() } {
            reset.drive(high).map_err(InitError::Reset)?;
            delay.wait(&mut self.link.bus, ns);
        }
        self.after_reset();
        Ok(self.flush()?)
    }

    /// Sends what has changed, and nothing if nothing has.
    ///
    /// # Errors
    ///
    /// After a bus error, in this or any other call, the next flush sends everything again.
    pub fn flush(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
        link.run(job)
    }

    /// Does one transfer of a flush, and returns `WouldBlock` until the glass has caught up.
    /// Drawing between steps is safe.
    ///
    /// A step looks through the buffer at most twice. It then sends at most one row of a page, 132
    /// bytes, to a COG module, or one byte after at most one busy wait to any other.
    pub fn flush_step(&mut self) -> nb::Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
        link.step(job)
    }

    /// Sends every setting and pixel again, with no reset and no blink. Call it now and then where
    /// there is electrical noise.
    ///
    /// Without a whole picture in the buffer it sends the settings, and the picture is yours to send.
    pub fn refresh(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush()
    }

    /// Flushes, then sends one of the controller's own commands; to every chip, if there are several.
    ///
    /// The driver does not follow what it changes, nor check a voltage. The change lasts until the
    /// driver next sends that setting or byte, as a refresh does. After `Reset` or
    /// `ReadModifyWrite`, commands go out without flushing, and the next flush restores everything.
    pub fn send_command(
        &mut self,
        command: <P::Controller as GraphicController>::Command,
    ) -> Result<(), ErrorOf<B>> {
        self.send_to(Self::all_chips(), command)
    }

    pub(crate) fn send_to(
        &mut self,
        chips: Range<usize>,
        command: <P::Controller as GraphicController>::Command,
    ) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush()?;
        }
        let (job, trust) = self.command_job(chips, command);
        self.link.run(job)?;
        self.link.trust = trust;
        Ok(())
    }

    /// Flushes into power save and waits. Only `init` ends it.
    pub(crate) fn shut_down(
        &mut self,
        delay: &mut impl DelaySource<B>,
        wait_ns: u32,
    ) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.power_off_job();
        link.run(job)?;
        delay.wait(&mut link.bus, wait_ns);
        link.trust = Trust::Uninitialized;
        Ok(())
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: Bus,
    F: Buffer<Size = P::Size, Storage = StripBuffer<WIDTH, PAGES>>,
{
    /// Flushes the settings, then sends a whole picture: for each page, it blanks the strip, calls
    /// `draw` and sends the result. `draw` must draw the same picture each time.
    ///
    /// After a fault, the next `render` alone puts everything right.
    pub fn render(
        &mut self,
        mut draw: impl FnMut(&mut Painter<'_, StripBuffer<WIDTH, PAGES>>) -> Result<(), Infallible>,
    ) -> Result<(), ErrorOf<B>> {
        self.flush()?;
        for page in 0..Self::FACTS.pages {
            self.draw_strip(page, &mut draw);
            self.flush()?;
        }
        Ok(())
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: Bus,
    F: Buffer<Size = P::Size, Storage = NoBuffer<WIDTH, PAGES>>,
{
    /// Flushes the settings, then writes page-format bytes from `column` on. Page and column are the
    /// glass's, whatever the rotation. The bus gets `bytes` itself, so for some DMA they must be in RAM.
    ///
    /// # Errors
    ///
    /// Refuses bytes that would not all land on the glass, and on an ST7920 any that do not start and
    /// end at a multiple of 16 columns. After a bus error the settings come back
    /// by themselves, but the picture is yours to write again.
    pub fn write_page(&mut self, page: u8, column: u8, bytes: &[u8]) -> Result<(), ErrorOf<B>> {
        Self::check_write(page, column, bytes.len())?;
        self.flush()?;
        let (link, job) = self.write_job(page, column, bytes);
        link.run(job)
    }
}
