//! Decides what to send. A driver holds the wanted state; an I/O-free plan works out the transfers
//! that bring the controller to it; a link carries them out, blocking, in steps or async.

mod any;
mod character;
mod delay;
mod graphic;
mod job;
mod link;
mod self_test;

#[cfg(feature = "async")]
pub use any::AsyncFlush;
pub use any::{AnyDisplay, Flush};
pub(crate) use character::UserCommand;
pub use character::{AsciiWriter, CharacterLcd, Field, Overflow};
#[cfg(feature = "async")]
pub use delay::AsyncDelaySource;
pub use delay::{BusDelay, DelaySource};
pub use graphic::GraphicLcd;

use crate::Error;
use crate::bus::BusType;

/// The error of a display on bus `B`.
pub type ErrorOf<B> = Error<<B as BusType>::Error>;
