//! The glyphs as pictures, in blocks of rows: `#` is ink, and a space parts a glyph from the next.

pub mod central_european;
pub mod cyrillic;
pub mod digits;
pub mod greek;
pub mod latin_5x7;
pub mod sans;
pub mod symbols;
