//! A `no_std` driver for five Newhaven LCD modules and their relatives, from the 16x2 on an I2C
//! backpack to a printer's 128x64. It has been checked against datasheets, simulation and others'
//! captures, **not on physical panels**.
//!
//! | [`C12864LZ`] | [`C12864WO`] | [`NHD12864AZ`] | [`C12832A1Z`] | [`NHD0108CZ`] |
//! |---|---|---|---|---|
//! | ![A simulated C12864LZ][c12864lz.png] | ![A simulated C12864WO][c12864wo.png] | ![A simulated NHD12864AZ][12864az.png] | ![A simulated C12832A1Z][c12832a1z.png] | ![A simulated NHD0108CZ][0108cz.png] |
//!
//! The relatives are graphic panels on an ST7565, ST7567, UC1701, ST7920 or KS0108, up to 192x64, and
//! character panels on an HD44780, ST7032, ST7036 or US2066 (an OLED), up to 40x4.
//! [Find your panel](manual::panels) in **[the manual](manual)**, and then [wire it](manual::wiring).
//!
//! # A graphic panel
//!
//! Wrap your HAL's parts in a [`bus`], give that to a display, and call `init`. Drawing and settings
//! then change only the driver's memory. `flush` brings the screen up to date, even after a fault.
//!
//! ```
//! use embedded_graphics::{prelude::*, primitives::Rectangle};
//! use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
//! use newhaven_lcd::{C12864LZ, Canvas, DIGITS_24, Number, bus::Spi};
//!
//! // On a board, the SPI device, the pins and the delay come from your HAL.
//! let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
//! let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
//! lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
//!
//! let area = Rectangle::new(Point::new(0, 20), Size::new(128, 24));
//! lcd.text(area, &DIGITS_24).right().number(Number::new(215).decimals(1).unit("°C"));
//! lcd.flush()?;
//! println!("{}", sim.glass());
//! # sim.assert_no_violations();
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A character panel
//!
//! ```
//! use newhaven_lcd::sim::{Module, Simulator, Wiring};
//! use newhaven_lcd::{Lcd1602, Number, bus::Backpack, panel::Cells};
//!
//! let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack)?;
//! let mut lcd = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
//! lcd.init()?;
//!
//! lcd.field(0, 0, 16).draw("Küche");
//! lcd.field(0, 1, 16).right().number(Number::new(215).decimals(1).unit("°C"));
//! lcd.flush()?;
//! assert_eq!(sim.text(), "Küche           \n          21.5°C");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Where to start
//!
//! | A [`Menu`] on a [`C12864LZ`] | An [`Lcd2004`] |
//! |---|---|
//! | ![A thermostat's menu][menu.gif] | ![A simulated 20x4 character panel][20x4.png] |
//!
//! | To | See |
//! |---|---|
//! | name your panel, or describe a new one | [`panel`] |
//! | connect it | [`bus`] |
//! | write on a character panel | [`CharacterLcd`], [`Field`] |
//! | draw on a graphic panel | [`GraphicLcd`], [`Canvas`], [`TextArea`], [`Font`], [`Bitmap`], [`Console`] |
//! | show a reading, with no formatting code | [`Number`] |
//! | write one screen for both kinds of panel | [`Screen`] |
//! | add a settings menu | [`Menu`] |
//! | trade RAM for speed | [`buffer`] |
//! | send a controller's own instructions | [`command`] |
//!
//! These pages say *glass* for the part of a module that shows pixels, and *COG* (chip on glass) for
//! a module on an ST7565 or a relative. A *page* is a band of eight rows.
//!
//! # Features
//!
//! None is on by default. An item that needs one is in these pages only if they were built with it,
//! so use `cargo doc --all-features` to see everything.
//!
//! | Feature | Adds | Needs `std` |
//! |---|---|---|
//! | `async` | an `_async` twin of each call that writes to the panel | no |
//! | `defmt` | `defmt::Format` for errors and plain data | no |
//! | `text-renderer` | this crate's fonts as embedded-graphics text styles | no |
//! | `assets` | the module `assets`, which turns [images and fonts](manual::assets) into constants in your `build.rs` | yes |
//! | `ttf`, `svg` | `assets`, with TTF and OTF files, or with SVG files | yes |
//! | `sim` | the module `sim`: [the simulator](manual::simulator), which runs the examples of these pages | yes |
//! | `live` | `sim`, [shown in a terminal](manual::testing#live-in-the-terminal) | yes |
//! | `cli` | the `newhaven-lcd` command, which [previews](manual::preview), converts and [replays](manual::replay) | yes |
//!
#![cfg_attr(all(doc, not(doctest)), doc = include_str!("manual/pictures.txt"))]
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
#[expect(unnameable_types, reason = "they seal `Canvas`")]
mod draw;
mod driver;
mod error;
mod extended;
mod font;
#[cfg(any(doc, doctest))]
pub mod manual;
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
