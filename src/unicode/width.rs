//! Characters that take no cell.

/// Combining accents and voicing marks, zero-width spaces and joiners, direction marks, variation
/// selectors and the byte order mark.
pub(crate) fn is_zero_width(character: char) -> bool {
    character >= '\u{300}'
        && matches!(character, '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{3099}' | '\u{309A}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}')
}
