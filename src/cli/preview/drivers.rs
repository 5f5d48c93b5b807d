//! The real driver for each panel and bus, wired to the simulator, behind one trait.

use std::boxed::Box;
use std::error::Error;
use std::fmt::Write;
use std::string::String;
use std::vec::Vec;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, Pixel};

use super::options::Options;
use crate::buffer::Framebuffer;
use crate::bus::{self, Bus, Parallel};
use crate::cli::panels::{Panel, with_panels};
use crate::panel::*;
use crate::sim::{Line, Simulator, Wiring};
use crate::{Canvas, CharacterLcd, Console, Font, GraphicLcd, Tied};

/// A clock that keeps an ST7036's hold times.
const CHARACTER_SPI_HZ: u32 = 1_000_000;

type Outcome = Result<(), Box<dyn Error>>;

/// What one flush brings to the screen.
pub enum Content<'a> {
    TestPicture,
    /// Drawn over what is there.
    Pixels(Vec<Pixel<BinaryColor>>),
    /// In place of what is there.
    Text(&'a str, &'a Font<'a>),
    /// Text for a character panel, in which `\0` is this glyph.
    Cells(String, [u8; 8]),
}

pub trait Driver {
    fn start(&mut self, sim: &Simulator, options: &Options) -> Outcome;
    fn show(&mut self, content: Content<'_>) -> Outcome;
}

impl<P, B, const WIDTH: usize, const PAGES: usize> Driver
    for GraphicLcd<P, B, Framebuffer<WIDTH, PAGES>>
where
    P: GraphicPanel<Size = PanelSize<WIDTH, PAGES>>,
    B: Bus<Error: 'static>,
{
    fn start(&mut self, sim: &Simulator, options: &Options) -> Outcome {
        self.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
        self.set_rotation(options.rotation());
        Ok(())
    }

    fn show(&mut self, content: Content<'_>) -> Outcome {
        match content {
            Content::TestPicture => self.draw_test_picture(),
            Content::Pixels(pixels) => self.draw_iter(pixels)?,
            Content::Text(text, font) => {
                self.clear_screen();
                Console::new(font).on(self).write_str(text)?;
            }
            Content::Cells(..) => return Err("a graphic panel has no cells".into()),
        }
        Ok(self.flush()?)
    }
}

impl<P: CharacterPanel, B: Bus<Error: 'static>, const CHIPS: usize> Driver
    for CharacterLcd<P, B, CHIPS>
{
    fn start(&mut self, _: &Simulator, options: &Options) -> Outcome {
        self.set_glyph_sets(options.font.glyph_sets().unwrap_or_default());
        Ok(self.init()?)
    }

    fn show(&mut self, content: Content<'_>) -> Outcome {
        match content {
            Content::TestPicture => self.draw_test_picture(),
            Content::Pixels(pixels) => self.draw_iter(pixels)?,
            Content::Text(text, _) => {
                self.clear_screen();
                self.write_str(text)?;
            }
            Content::Cells(text, glyph) => {
                self.set_glyph(0, glyph)?;
                self.write_str(&text)?;
            }
        }
        Ok(self.flush()?)
    }
}

macro_rules! driver {
    (graphic $panel:ty, $bus:expr) => {
        GraphicLcd::<$panel, _, _>::new($bus)
    };
    (character $panel:ty, $bus:expr) => {
        CharacterLcd::<$panel, _>::new($bus)
    };
    (double $panel:ty, $bus:expr) => {
        CharacterLcd::<$panel, _, 2>::new($bus)
    };
}

/// The write-only bus for a wiring, a kind of driver and a panel.
macro_rules! bus {
    ($sim:ident, I2c $kind:ident $panel:ty) => {
        bus::I2cBus::new($sim.i2c(), <$panel>::ADDRESS, $sim.delay())
    };
    ($sim:ident, Spi graphic $panel:ty) => {
        bus::Spi::new($sim.spi_device(), $sim.pin(Line::Rs))
    };
    ($sim:ident, Spi character $panel:ty) => {{
        $sim.set_spi_hz(CHARACTER_SPI_HZ);
        bus::CharacterSpi::new($sim.spi_device(), $sim.pin(Line::Rs), $sim.delay())
    }};
    ($sim:ident, Parallel6800 graphic $panel:ty) => {
        bus!($sim, 8, Pins6800 { a0: Rs, e: E, cs: Cs }, rw)
    };
    ($sim:ident, Parallel8080 graphic $panel:ty) => {
        bus!($sim, 8, Pins8080 { a0: Rs, wr: Wr, cs: Cs }, rd)
    };
    ($sim:ident, EightBit graphic $panel:ty) => {
        bus!($sim, 8, TwoChipPins { rs: Rs, e: E, cs1: Cs1, cs2: Cs2 }, rw)
    };
    ($sim:ident, FourBit character $panel:ty) => {
        bus!($sim, 4, CharacterPins { rs: Rs, e: E }, rw)
    };
    ($sim:ident, EightBit character $panel:ty) => {
        bus!($sim, 8, CharacterPins { rs: Rs, e: E }, rw)
    };
    ($sim:ident, FourBit double $panel:ty) => {
        bus!($sim, 4, TwoStrobePins { rs: Rs, e1: E, e2: E2 }, rw)
    };
    ($sim:ident, EightBit double $panel:ty) => {
        bus!($sim, 8, TwoStrobePins { rs: Rs, e1: E, e2: E2 }, rw)
    };
    ($sim:ident, Backpack character $panel:ty) => {
        bus::Backpack::new($sim.i2c(), 0x27, $sim.delay())
    };
    ($sim:ident, Mcp23008 character $panel:ty) => {
        bus::Backpack::mcp23008($sim.i2c(), 0x20, $sim.delay())
    };
    ($sim:ident, ShiftRegister character $panel:ty) => {
        bus::Backpack::hc595($sim.spi_device(), $sim.delay())
    };
    ($sim:ident, $width:literal, $pins:ident { $($pin:ident: $line:ident),+ }, $tied:ident) => {{
        let pins = bus::$pins { $($pin: $sim.pin(Line::$line),)+ $tied: Tied };
        Parallel::new($sim.data_pins::<$width>(), pins, $sim.delay())
    }};
}

macro_rules! connect {
    ($($name:literal $kind:ident $panel:ty [$($bus:ident)+] $(as $module:ident)?)+) => {
        /// `None` if the panel lacks that bus.
        pub fn connect(panel: &Panel, wiring: Wiring, sim: &Simulator) -> Option<Box<dyn Driver>> {
            Some(match (panel.name, wiring) {
                $($(($name, Wiring::$bus) => Box::new(driver!($kind $panel, bus!(sim, $bus $kind $panel))),)+)+
                _ => return None,
            })
        }

        pub fn is_graphic(panel: &Panel) -> bool {
            [$(($name, stringify!($kind))),+].contains(&(panel.name, "graphic"))
        }
    };
}

with_panels!(connect);
