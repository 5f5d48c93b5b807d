//! What only a display with its own power circuits can do.

use crate::OutOfRange;
use crate::buffer::Buffer;
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::bus::{Bus, BusType};
use crate::controller::sitronix::chips::CogController;
use crate::controller::sitronix::family::Relative;
use crate::controller::sitronix::voltage::{self, DISCHARGE_NS};
#[cfg(feature = "async")]
use crate::driver::AsyncDelaySource;
use crate::driver::{DelaySource, ErrorOf, GraphicLcd};
use crate::spec::graphic::{GraphicPanel, Switches};

impl<P: GraphicPanel<Controller: CogController>, B: BusType, F: Buffer<Size = P::Size>>
    GraphicLcd<P, B, F>
{
    /// The highest contrast that keeps the glass within its voltage rating, and the controller within its own.
    pub const fn max_contrast(&self) -> u8 {
        const { voltage::max_contrast(Self::FACTS.drive, P::Controller::MAX_MILLIVOLTS) }
    }

    /// The contrast. It starts at the glass's nominal voltage.
    pub fn contrast(&self) -> u8 {
        self.settings.contrast
    }

    /// The voltage that the panel gets at this contrast, by the controller's formula.
    pub fn millivolts(&self) -> u16 {
        voltage::millivolts(Self::FACTS.drive, self.contrast())
    }

    /// Sets the contrast: the controller's electronic volume, on which higher is darker.
    ///
    /// # Errors
    ///
    /// Refuses a value above [`max_contrast`](Self::max_contrast).
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), OutOfRange> {
        if contrast > self.max_contrast() {
            return Err(OutOfRange);
        }
        self.set_contrast_past_rating(contrast)
    }

    /// As [`set_contrast`](Self::set_contrast), but it may go past the glass's rating. That holds
    /// at 25 °C, and cold glass needs more.
    ///
    /// # Errors
    ///
    /// Refuses a value above 63, or above the controller's own voltage limit.
    pub fn set_contrast_past_rating(&mut self, contrast: u8) -> Result<(), OutOfRange> {
        if contrast
            > const { voltage::contrast_within(Self::FACTS.drive, P::Controller::MAX_MILLIVOLTS) }
        {
            return Err(OutOfRange);
        }
        self.settings.contrast = contrast;
        Ok(())
    }

    /// Whether the controller is in power save.
    pub fn is_power_save(&self) -> bool {
        self.settings.is_power_save()
    }

    /// Enters or leaves power save, which stops the oscillator and the power circuits. The picture
    /// is kept, and drawing and flushing go on working.
    pub fn set_power_save(&mut self, power_save: bool) {
        self.settings.switches.set(Switches::POWER_SAVE, power_save);
    }

    /// Enters power save and waits 250 ms for the glass to discharge. The supply may then go.
    /// [`init`](Self::init) brings the picture back.
    pub fn power_off(&mut self, delay: &mut impl DelaySource<B>) -> Result<(), ErrorOf<B>>
    where
        B: Bus,
    {
        self.shut_down(delay, DISCHARGE_NS)
    }

    /// As [`power_off`](Self::power_off).
    #[cfg(feature = "async")]
    pub async fn power_off_async(
        &mut self,
        delay: &mut impl AsyncDelaySource<B>,
    ) -> Result<(), ErrorOf<B>>
    where
        B: AsyncBus,
    {
        self.shut_down_async(delay, DISCHARGE_NS).await
    }
}
