//! Fonts, the character ROMs, and things to write with. No I/O.

mod bar;
mod console;
mod font;
mod font_5x7;
mod font_5x7_art;
mod marquee;
mod rom;
mod unicode;

pub use bar::Bar;
pub use console::{Console, ConsoleWriter};
pub use font::Font;
pub use font_5x7::FONT_5X7;
pub(crate) use font_5x7::fallback_columns;
pub use marquee::Marquee;
pub use rom::Rom;
pub(crate) use rom::look_alike;
pub(crate) use unicode::{cells, compose, is_zero_width};
