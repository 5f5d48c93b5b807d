//! A `no_std` driver for five Newhaven LCD modules and their relatives. It has been checked against
//! datasheets, simulation and others' captures, not on physical panels.
//!
//! Wrap your HAL's parts in a [`bus`], give that to a module, and call `init`. Drawing and setters
//! then change only the driver, and `flush` brings the screen up to date, even after a fault.
//!
//! ```
//! use embedded_graphics::prelude::Point;
//! use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
//! use newhaven_lcd::{C12864LZ, Canvas, ErrorOf, FONT_5X7, Ink, bus::Spi};
//!
//! fn hello<S: SpiDevice, P: OutputPin>(
//!     spi: S, a0: P, reset: &mut impl OutputPin, delay: &mut impl DelayNs,
//! ) -> Result<(), ErrorOf<Spi<S, P>>> {
//!     let mut lcd = C12864LZ::new(Spi::new(spi, a0));
//!     lcd.init(reset, delay)?;
//!     lcd.draw_text("Hello", &FONT_5X7, Point::new(2, 2), Ink::Opaque);
//!     lcd.flush()
//! }
//! ```
//!
//! | For | See |
//! |---|---|
//! | [`C12864LZ`], [`C12832A1Z`], [`C12864WO`], [`NHD12864AZ`] | [`GraphicLcd`], [`Canvas`], [`TextArea`], [`Font`], [`Console`], [`buffer`] |
//! | [`NHD0108CZ`], [`Lcd1602`], [`Lcd2004`], [`Lcd4004`] | [`CharacterLcd`], [`Field`], [`Marquee`], [`Bar`] |
//! | other panels, by name or by description | [`panel`] |
//! | the controllers' own instructions | [`command`] |
//!
//! These pages say *glass* for the part of a module that shows pixels, and *COG* (chip on glass) for
//! a module on an ST7565 or a relative. A *page* is a band of eight rows.
//!
//! The features are `async` for the `_async` methods, `defmt` for `defmt::Format`, `text-renderer` for
//! fonts as embedded-graphics text styles, `assets` for turning images and fonts into constants in a
//! `build.rs`, `sim` for the simulator, and `live` to watch it in a terminal. The last three need
//! `std`. The manual is in the package's `docs` folder.
#![no_std]
#![deny(missing_docs, missing_debug_implementations)]
#![warn(unnameable_types)]

#[cfg(any(feature = "assets", feature = "sim"))]
extern crate std;

#[cfg(feature = "assets")]
pub mod assets;
pub mod buffer;
pub mod bus;
#[cfg(feature = "cli-core")]
#[doc(hidden)]
pub mod cli;
pub mod command;
mod controller;
#[allow(unnameable_types, reason = "they seal `Canvas`")]
mod draw;
mod driver;
mod error;
mod extended;
mod font;
pub mod menu;
pub mod panel;
pub mod screen;
#[cfg(feature = "sim")]
pub mod sim;
mod spec;
mod text;
mod unicode;
mod widget;

use buffer::Framebuffer;
#[doc(inline)]
pub use bus::Tied;
#[cfg(feature = "text-renderer")]
pub use draw::FontStyle;
pub use draw::{Canvas, Ink, Painter, Region, Rotation, Scroll, TextArea};
#[cfg(feature = "async")]
pub use driver::AsyncDelaySource;
pub use driver::{
    AsciiWriter, BusDelay, CharacterLcd, DelaySource, ErrorOf, Field, GraphicLcd, Overflow,
};
pub use error::{Defect, Error, InitError, OutOfRange};
pub use extended::Half;
pub use font::{
    Bitmap, CENTRAL_EUROPEAN, CYRILLIC, DIGITS_16, DIGITS_24, FONT_5X7, FONT_5X7_ASCII, FONT_SANS,
    FONT_SANS_ASCII, Font, GREEK, GlyphEntry, RowMajor,
};
#[doc(inline)]
pub use menu::Menu;
pub use text::{Number, Screen};
pub use widget::{Bar, Console, ConsoleWriter, Marquee};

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

/// A 16x2 character display. Its methods are [`CharacterLcd`]'s.
pub type Lcd1602<B> = CharacterLcd<panel::Cells<16, 2>, B>;

/// A 20x4 character display. Its methods are [`CharacterLcd`]'s.
pub type Lcd2004<B> = CharacterLcd<panel::Cells<20, 4>, B>;

/// A 40x4 character display such as the NHD-0440AZ, over [`TwoStrobePins`](bus::TwoStrobePins) or
/// [`Backpack::two_strobes`](bus::Backpack::two_strobes). Its methods are [`CharacterLcd`]'s.
pub type Lcd4004<B> = CharacterLcd<panel::Cells<40, 4>, B, 2>;

/// Runs the manual's snippets as doctests.
#[cfg(all(doctest, feature = "async", feature = "sim"))]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/panels.md")]
    struct Panels;
    #[doc = include_str!("../docs/wiring.md")]
    struct Wiring;
    #[doc = include_str!("../docs/graphics.md")]
    struct Graphics;
    #[doc = include_str!("../docs/text.md")]
    struct Text;
    #[doc = include_str!("../docs/characters.md")]
    struct Characters;
    #[doc = include_str!("../docs/screens.md")]
    struct Screens;
    #[doc = include_str!("../docs/menu.md")]
    struct Menu;
    #[doc = include_str!("../docs/fonts.md")]
    struct Fonts;
    #[cfg(feature = "assets")]
    #[doc = include_str!("../docs/assets.md")]
    struct Assets;
    #[doc = include_str!("../docs/faults.md")]
    struct Faults;
    #[doc = include_str!("../docs/extending.md")]
    struct Extending;
    #[doc = include_str!("../docs/simulator.md")]
    struct Simulator;
    #[cfg(feature = "live")]
    #[doc = include_str!("../docs/testing.md")]
    struct Testing;
    #[doc = include_str!("../docs/replay.md")]
    struct Replay;
}
