//! Drivers for five Newhaven LCD modules.
#![no_std]
#![deny(missing_docs)]

#[cfg(feature = "sim")]
extern crate std;

pub mod buffer;
pub mod bus;
pub mod command;
mod draw;
mod driver;
mod error;
pub mod panel;
#[cfg(feature = "sim")]
pub mod sim;
mod text;

use buffer::Framebuffer;
#[doc(inline)]
pub use bus::Tied;
pub use draw::{Bitmap, Canvas, Ink, Painter, Rotation, RowMajor, Scroll};
#[cfg(feature = "async")]
pub use driver::AsyncDelaySource;
pub use driver::{BusDelay, CharacterLcd, DelaySource, ErrorOf, GraphicLcd, Half, Overflow};
pub use error::{Defect, Error, InitError, OutOfRange};
pub use text::{Bar, Console, ConsoleWriter, FONT_5X7, Font, Marquee};

/// NHD-C12864LZ: 128x64, over SPI, 6800 or 8080. Its methods are [`GraphicLcd`]'s.
pub type C12864LZ<B, F = Framebuffer<128, 8>> = GraphicLcd<panel::C12864LZ, B, F>;

/// NHD-C12832A1Z: 128x32, over SPI. Its methods are [`GraphicLcd`]'s.
pub type C12832A1Z<B, F = Framebuffer<128, 4>> = GraphicLcd<panel::C12832A1Z, B, F>;

/// NHD-C12864WO: 128x64, over SPI, 6800 or 8080. Its methods are [`GraphicLcd`]'s.
pub type C12864WO<B, F = Framebuffer<128, 8>> = GraphicLcd<panel::C12864WO, B, F>;

/// NHD-12864AZ: 128x64, over eight data lines and two chip selects. Its methods are [`GraphicLcd`]'s.
pub type NHD12864AZ<B, F = Framebuffer<128, 8>> = GraphicLcd<panel::NHD12864AZ, B, F>;

/// NHD-0108CZ: eight characters, over four or eight data lines or a backpack. Its methods are
/// [`CharacterLcd`]'s.
pub type NHD0108CZ<B> = CharacterLcd<panel::NHD0108CZ, B>;
