//! The glyphs as pictures: `#` is ink, and a space parts one glyph from the next.

pub(super) mod latin_5x7;
