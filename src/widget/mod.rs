//! Things to write with that have a state of their own. No I/O.

mod bar;
mod console;
mod marquee;
pub(crate) mod menu;

pub use bar::Bar;
pub use console::{Console, ConsoleWriter};
pub use marquee::Marquee;
