//! The fonts that come with the crate.

mod art;
mod digits;
mod font_5x7;
mod pack;
mod sans;

pub use digits::{DIGITS_16, DIGITS_24};
pub use font_5x7::{CENTRAL_EUROPEAN, CYRILLIC, FONT_5X7, FONT_5X7_ASCII, GREEK};
pub(crate) use font_5x7::{fallback_columns, symbol_columns};
pub use sans::{FONT_SANS, FONT_SANS_ASCII};
