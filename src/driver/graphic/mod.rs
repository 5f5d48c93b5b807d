//! The driver of graphic panels. This file holds the wanted state; none of it does I/O.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod drawing;
mod plan;
mod reads;
mod sequences;
mod settings;

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use plan::Plan;
use settings::{CONTRAST, DISPLAY_OFF, INVERTED, POWER_SAVE, Settings};

use super::link::Link;
use crate::OutOfRange;
use crate::buffer::Buffer;
use crate::bus::BusType;
use crate::draw::{Rotation, View};
use crate::spec::graphic::{CogController, Facts, GraphicPanel, PanelDimensions};

/// A graphic display: panel `P` on bus `B`, with buffer `F`. For the Newhaven modules, use
/// [`C12864LZ`](crate::C12864LZ) and its siblings.
///
/// Drawing and the setters change only this value. [`flush`](Self::flush) then brings the glass up
/// to date, even after a fault. It is a [`DrawTarget`](embedded_graphics_core::draw_target::DrawTarget),
/// a [`Canvas`](crate::Canvas) and a [`Scroll`](crate::Scroll).
///
/// A bus that the module lacks fails to build:
///
/// ```compile_fail,E0080
/// # use newhaven_lcd::{C12832A1Z, Tied, bus::{Parallel, Pins8080}};
/// # use embedded_hal_mock::eh1::{delay::NoopDelay, digital::Mock};
/// # let pin = || Mock::new(&[]);
/// let pins = Pins8080 { a0: pin(), wr: pin(), rd: Tied, cs: Tied };
/// let lcd = C12832A1Z::new(Parallel::new([(); 8].map(|()| pin()), pins, NoopDelay));
/// ```
// The small fields come first, within the reach of a Cortex-M0's short offsets.
#[repr(C)]
pub struct GraphicLcd<P, B, F = <<P as GraphicPanel>::Size as PanelDimensions>::Framebuffer> {
    view: View,
    link: Link<B>,
    settings: Settings,
    plan: Plan,
    buffer: F,
    panel: PhantomData<fn() -> P>,
}

/// One of the NHD12864AZ's chips, by the side of the glass that it drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Half {
    /// Columns 0 to 63.
    Left = 0,
    /// Columns 64 to 127.
    Right = 1,
}

impl<P: GraphicPanel, B: BusType> GraphicLcd<P, B, <P::Size as PanelDimensions>::Framebuffer> {
    /// A display with the default buffer. It does no I/O: call [`init`](Self::init) next.
    #[inline(always)]
    pub const fn new(bus: B) -> Self {
        Self::with_buffer(bus, P::Size::BLANK)
    }
}

impl<P: GraphicPanel, B: BusType, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    const FACTS: Facts = Facts::of::<P>();

    /// A display with one of the other [buffers](crate::buffer), or a borrowed one.
    #[inline(always)]
    pub const fn with_buffer(bus: B, buffer: F) -> Self {
        const { Self::FACTS.check_bus(B::KIND) };
        let settings = Settings::initial(&Self::FACTS);
        Self {
            view: View::UPRIGHT,
            settings,
            link: Link::new(bus),
            plan: Plan::NEW,
            buffer,
            panel: PhantomData,
        }
    }

    /// Takes over a panel that is already running, in place of `init`: after the MCU's own deep
    /// sleep, say. Draw, then flush: that sends everything, with no reset and no blink.
    pub fn attach(&mut self) {
        self.link.attach();
    }

    /// Has the next flush send everything again: a [`refresh`](Self::refresh) for stepwise flushing.
    pub fn invalidate(&mut self) {
        self.link.invalidate();
    }

    /// Gives the bus and the buffer back. Glass and buffer keep the picture.
    pub fn release(mut self) -> (B, F) {
        self.buffer.unscroll(self.view.scrolled.row);
        (self.link.bus, self.buffer)
    }

    /// Blanks the picture.
    pub fn clear_screen(&mut self) {
        self.buffer.blank();
    }

    /// The rotation.
    pub fn rotation(&self) -> Rotation {
        self.view.rotation()
    }

    /// Turns all later drawing. What is already drawn stays as it is on the glass.
    pub fn set_rotation(&mut self, rotation: Rotation) {
        self.view.orient(rotation, self.is_mirrored());
    }

    /// Whether drawing is mirrored.
    pub fn is_mirrored(&self) -> bool {
        self.view.is_mirrored()
    }

    /// Swaps the left and right of the rotated screen, for all later drawing.
    pub fn set_mirrored(&mut self, mirrored: bool) {
        self.view.orient(self.rotation(), mirrored);
    }

    /// Whether the glass shows the negative.
    pub fn is_inverted(&self) -> bool {
        self.settings.has(INVERTED)
    }

    /// Shows the negative of the picture.
    ///
    /// The AiP31108U has no command for it, so there it costs a full frame, and without a whole
    /// picture in the buffer it reaches only what is sent later.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.settings = self.settings.with(INVERTED, inverted.into());
    }

    /// Whether the display is on.
    pub fn is_display_on(&self) -> bool {
        !self.settings.has(DISPLAY_OFF)
    }

    /// Turns the display on or off. The picture is kept, and drawing and flushing go on working.
    pub fn set_display_on(&mut self, on: bool) {
        self.settings = self.settings.with(DISPLAY_OFF, (!on).into());
    }
}

impl<P: GraphicPanel<Controller: CogController>, B: BusType, F: Buffer<Size = P::Size>>
    GraphicLcd<P, B, F>
{
    /// The highest contrast that keeps the glass within its voltage rating, and the controller within its own.
    pub const fn max_contrast(&self) -> u8 {
        const { Self::FACTS.max_contrast() }
    }

    /// The contrast. It starts at the glass's nominal voltage.
    pub fn contrast(&self) -> u8 {
        self.settings.get(CONTRAST)
    }

    /// The voltage that the panel gets at this contrast, by the controller's formula.
    pub fn millivolts(&self) -> u16 {
        Self::FACTS.millivolts(self.contrast())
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
        if contrast > const { Self::FACTS.contrast_within(u16::MAX) } {
            return Err(OutOfRange);
        }
        self.settings = self.settings.with(CONTRAST, contrast);
        Ok(())
    }

    /// Whether the controller is in power save.
    pub fn is_power_save(&self) -> bool {
        self.settings.has(POWER_SAVE)
    }

    /// Enters or leaves power save, which stops the oscillator and the power circuits. The picture
    /// is kept, and drawing and flushing go on working.
    pub fn set_power_save(&mut self, power_save: bool) {
        self.settings = self.settings.with(POWER_SAVE, power_save.into());
    }
}

impl<P, B, F> Debug for GraphicLcd<P, B, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("GraphicLcd")
            .field("trust", &self.link.trust)
            .field("settings", &self.settings)
            .field("view", &self.view)
            .finish_non_exhaustive()
    }
}
