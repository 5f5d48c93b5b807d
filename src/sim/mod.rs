//! The modules as seen from their pins.
//!
//! A [`Simulator`] hands out embedded-hal pins, buses and delays, decodes what a driver does with
//! them, checks it against the datasheets' limits and shows the result. Its clock is virtual:
//! pin changes take no time, and only delays and serial clocks advance it.
//!
//! It shares no code with the drivers of this crate, and works with any other driver.
//! [`replay`] feeds it a logic analyser's capture of a real board instead.

// Signals flow one way: replay, live -> handle -> parts -> board -> chip -> view.
mod adapter;
mod backpack_map;
mod board;
mod chip;
mod handle;
#[cfg(feature = "live")]
mod live;
mod log;
mod module;
mod parts;
pub mod replay;
mod snapshot;
mod view;
mod violation;
mod wiring;

pub use backpack_map::BackpackMap;
pub use chip::{OledRegisters, Oscillator, Registers};
pub use handle::{BuildError, GifRecording, Simulator};
#[cfg(feature = "live")]
pub use live::Live;
pub use log::{Stats, Write};
pub use module::{Bias, Controller, Module, Rom};
pub use parts::{Button, Delay, Fault, I2c, Key, OpenDrainPin, Pin, Port, SpiBus, SpiDevice, When};
pub use view::Picture;
pub use violation::{Violation, ViolationKind};
pub use wiring::{Line, Wiring};
