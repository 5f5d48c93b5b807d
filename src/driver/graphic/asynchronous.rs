//! The graphic display's async calls. Each makes the same transfers as its blocking namesake, and a
//! future that is dropped counts as a bus error.

use core::convert::Infallible;
use core::ops::Range;

use super::GraphicLcd;
use crate::buffer::{Buffer, NoBuffer, StripBuffer};
use crate::bus::{AsyncBus, OptionalPin};
use crate::draw::Painter;
use crate::driver::link::Trust;
use crate::driver::{AsyncDelaySource, ErrorOf};
use crate::spec::Packet;
use crate::spec::graphic::{GraphicController, GraphicPanel, PanelSize};
use crate::{Error, InitError};

impl<P: GraphicPanel, B: AsyncBus, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    /// As [`init`](Self::init).
    pub async fn init_async<R: OptionalPin>(
        &mut self,
        reset: &mut R,
        delay: &mut impl AsyncDelaySource<B>,
    ) -> Result<(), InitError<B::Error, R::Error>> {
        self.link.trust = Trust::Uninitialized;
        delay.wait_async(&mut self.link.bus, Self::SUPPLY_STABLE_NS).await;
        self.link.bus.write(Packet::new().commands()).await.map_err(Error::Bus)?;
        for &(high, ns) in const { &Self::reset_pulse::<R>() } {
            reset.drive(high).map_err(InitError::Reset)?;
            delay.wait_async(&mut self.link.bus, ns).await;
        }
        self.after_reset();
        Ok(self.flush_async().await?)
    }

    /// As [`flush`](Self::flush). If the future is dropped, the next flush puts everything right.
    pub async fn flush_async(&mut self) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.flush_job();
        link.run_async(job).await
    }

    /// As [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Result<(), ErrorOf<B>> {
        self.invalidate();
        self.flush_async().await
    }

    /// As [`send_command`](Self::send_command).
    pub async fn send_command_async(
        &mut self,
        command: <P::Controller as GraphicController>::Command,
    ) -> Result<(), ErrorOf<B>> {
        self.send_to_async(Self::all_chips(), command).await
    }

    pub(crate) async fn send_to_async(
        &mut self,
        chips: Range<usize>,
        command: <P::Controller as GraphicController>::Command,
    ) -> Result<(), ErrorOf<B>> {
        if self.link.flushes_first() {
            self.flush_async().await?;
        }
        let (job, trust) = self.command_job(chips, command);
        self.link.run_async(job).await?;
        self.link.trust = trust;
        Ok(())
    }

    /// Flushes into power save and waits. Only `init` ends it.
    pub(crate) async fn shut_down_async(
        &mut self,
        delay: &mut impl AsyncDelaySource<B>,
        wait_ns: u32,
    ) -> Result<(), ErrorOf<B>> {
        let (link, job) = self.power_off_job();
        link.run_async(job).await?;
        delay.wait_async(&mut link.bus, wait_ns).await;
        link.trust = Trust::Uninitialized;
        Ok(())
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: AsyncBus,
    F: Buffer<Size = P::Size, Storage = StripBuffer<WIDTH, PAGES>>,
{
    /// As [`render`](Self::render).
    pub async fn render_async(
        &mut self,
        mut draw: impl FnMut(&mut Painter<'_, StripBuffer<WIDTH, PAGES>>) -> Result<(), Infallible>,
    ) -> Result<(), ErrorOf<B>> {
        self.flush_async().await?;
        for page in 0..Self::FACTS.pages {
            self.draw_strip(page, &mut draw);
            self.flush_async().await?;
        }
        Ok(())
    }
}

impl<P, B, F, const WIDTH: usize, const PAGES: usize> GraphicLcd<P, B, F>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: AsyncBus,
    F: Buffer<Size = P::Size, Storage = NoBuffer<WIDTH, PAGES>>,
{
    /// As [`write_page`](Self::write_page).
    pub async fn write_page_async(
        &mut self,
        page: u8,
        column: u8,
        bytes: &[u8],
    ) -> Result<(), ErrorOf<B>> {
        Self::check_write(page, column, bytes.len())?;
        self.flush_async().await?;
        let (link, job) = self.write_job(page, column, bytes);
        link.run_async(job).await
    }
}
