//! Characters that take no room.

use super::accents::compose;
use super::line_breaks::SOFT_HYPHEN;

/// [`join`], as a value: text that goes without it links no table.
pub(crate) type Join = fn(char, char) -> Option<char>;

/// What `letter` becomes with `next` on it, if `next` takes no room of its own.
pub(crate) fn join(letter: char, next: char) -> Option<char> {
    is_zero_width(next).then(|| compose(letter, next))
}

/// The first and the last of each run of characters that take no room, in ascending order.
static ZERO_WIDTH: [[u16; 2]; 8] = [
    [SOFT_HYPHEN as u16; 2],
    // Combining accents.
    [0x0300, 0x036F],
    // Zero-width spaces, joiners and direction marks.
    [0x200B, 0x200F],
    // Direction embeddings.
    [0x202A, 0x202E],
    // The word joiner, invisible operators and direction isolates.
    [0x2060, 0x2069],
    // Voicing marks of kana.
    [0x3099, 0x309A],
    // Variation selectors.
    [0xFE00, 0xFE0F],
    // The byte order mark.
    [0xFEFF, 0xFEFF],
];

pub(crate) fn is_zero_width(character: char) -> bool {
    let code = u32::from(character);
    ZERO_WIDTH.iter().take_while(|run| u32::from(run[0]) <= code).any(|run| code <= run[1].into())
}

/// A [`Join`] that links no table: it passes over invisible marks, and leaves accents alone.
pub(crate) fn skip_invisible(letter: char, next: char) -> Option<char> {
    let is_accent = matches!(next, '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}');
    (is_zero_width(next) && !is_accent).then_some(letter)
}
