//! Where a line may break. It is the part of Unicode's annex 14 that short messages need.

/// Shows only where a line breaks after it.
pub(crate) const SOFT_HYPHEN: char = '\u{AD}';
const ZERO_WIDTH_SPACE: char = '\u{200B}';
/// As wide as a digit, and part of a number.
const FIGURE_SPACE: char = '\u{2007}';

/// A space at which a line may break.
pub(crate) fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{2000}'..='\u{200A}' | '\u{3000}')
        && character != FIGURE_SPACE
}

/// Whether a word ends between two characters of a script that has no spaces.
pub(crate) fn breaks_between_words(before: char, after: char) -> bool {
    (is_ideographic(before) || is_ideographic(after)) && !opens(before) && !closes(after)
}

/// Whether a word that is wider than a line may break between two characters.
pub(crate) fn breaks_within_word(before: char, after: char) -> bool {
    match before {
        // Before a digit it may be a minus.
        '-' | '‐' | '–' => !after.is_ascii_digit() && after != before,
        SOFT_HYPHEN | ZERO_WIDTH_SPACE => true,
        _ => false,
    }
}

/// Chinese and Japanese, with their punctuation. Korean has spaces.
fn is_ideographic(character: char) -> bool {
    matches!(
        character,
        '\u{2E80}'..='\u{312F}'
            | '\u{3190}'..='\u{9FFF}'
            | '\u{F900}'..='\u{FAFF}'
            | '！'..='／'
            | '：'..='？'
            | '\u{20000}'..='\u{3FFFF}'
    )
}

/// No line ends with it.
fn opens(character: char) -> bool {
    "([{‘“〈《「『【〔（［｛".chars().any(|mark| mark == character)
}

/// No line starts with it.
fn closes(character: char) -> bool {
    let marks = "!%),.:;?]}’”…、。々〉》」』】〕゛゜・ー！％），．：；？］｝ぁぃぅぇぉっゃゅょァィゥェォッャュョ";
    marks.chars().any(|mark| mark == character)
}
