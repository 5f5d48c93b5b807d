//! The driver of graphic panels. This file holds the wanted state; none of it does I/O.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod command;
mod drawing;
mod plan;
mod reads;
mod sequences;

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use plan::Plan;

use super::link::Link;
use crate::buffer::Buffer;
use crate::bus::BusType;
use crate::draw::{Rotation, View};
use crate::spec::graphic::{
    Facts, Family, FamilyOf, GraphicPanel, PanelDimensions, Settings, Switches,
};

/// A graphic display: panel `P` on bus `B`, with buffer `F`. For the Newhaven modules, use
/// [`C12864LZ`](crate::C12864LZ) and its siblings.
///
/// Drawing and the setters change only this value. [`flush`](Self::flush) then brings the glass up
/// to date, even after a fault. It is a [`DrawTarget`](embedded_graphics_core::draw_target::DrawTarget),
/// a [`Canvas`](crate::Canvas) and a [`Scroll`](crate::Scroll).
///
/// ```
/// use embedded_graphics::prelude::Point;
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{Canvas, FONT_5X7, GraphicLcd, Ink, bus::Spi, panel};
///
/// // The simulator stands in for your HAL's SPI device, pins and delay.
/// let sim = Simulator::new(Module::graphic::<panel::DOGM128>(), Wiring::Spi)?;
/// let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
///
/// let mut lcd = GraphicLcd::<panel::DOGM128, _>::new(bus);
/// lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
/// lcd.draw_text("Hello", &FONT_5X7, Point::new(2, 2), Ink::Opaque);
/// lcd.flush()?;
/// println!("{}", sim.glass());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The manual has [more on graphic screens](crate::manual::graphics) and on [text](crate::manual::text).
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
    pub(crate) settings: Settings,
    plan: Plan,
    buffer: F,
    panel: PhantomData<fn() -> P>,
}

impl<P: GraphicPanel, B: BusType> GraphicLcd<P, B, <P::Size as PanelDimensions>::Framebuffer> {
    /// A display with the default buffer. It does no I/O: call [`init`](Self::init) next.
    pub const fn new(bus: B) -> Self {
        Self::with_buffer(bus, P::Size::BLANK)
    }
}

impl<P: GraphicPanel, B: BusType, F: Buffer<Size = P::Size>> GraphicLcd<P, B, F> {
    pub(crate) const FACTS: Facts = FamilyOf::<P>::FACTS;

    /// A display with one of the other [buffers](crate::buffer), or a borrowed one.
    pub const fn with_buffer(bus: B, buffer: F) -> Self {
        const { Self::FACTS.check_bus(B::KIND) };
        let settings = Settings::new(Self::FACTS.drive.contrast);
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
        self.settings.is_inverted()
    }

    /// Shows the negative of the picture.
    ///
    /// Only a COG module has a command for it. On others it costs a full frame, and without a whole
    /// picture in the buffer it reaches only what is sent later.
    pub fn set_inverted(&mut self, inverted: bool) {
        self.settings.switches.set(Switches::INVERTED, inverted);
    }

    /// Whether the display is on.
    pub fn is_display_on(&self) -> bool {
        self.settings.is_display_on()
    }

    /// Turns the display on or off. The picture is kept, and drawing and flushing go on working.
    pub fn set_display_on(&mut self, on: bool) {
        self.settings.switches.set(Switches::DISPLAY_OFF, !on);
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
