//! The fonts that come with the crate.

mod art;
mod font_5x7;

pub use font_5x7::FONT_5X7;
pub(crate) use font_5x7::fallback_columns;
