//! The order in which other characters stand in for one that can't be had.

use super::accents::base_letter;
use super::case::other_case;
use super::kana::{half_width, split_voiced};
use super::look_alikes::{Twins, commoner, twins};

/// What shows for a character: nothing that was found, one glyph, or two.
pub(crate) struct StandIn<T> {
    pub first: Option<T>,
    pub second: Option<T>,
}

/// The best that can be had for `character`. `pick` is given characters that all look the same, and
/// chooses a glyph for one of them if it has any.
pub(crate) fn stand_in<T>(character: char, pick: impl Fn(Twins) -> Option<T>) -> StandIn<T> {
    if let Some([first, second]) = spelled_in_two(character) {
        let both = StandIn { first: nearest(first, &pick), second: nearest(second, &pick) };
        if both.first.is_some() && both.second.is_some() && pick(twins(character)).is_none() {
            return both;
        }
    }
    StandIn { first: nearest(character, &pick), second: None }
}

/// The two characters that spell one: a voiced kana, or a sign such as ℃.
pub(crate) fn spelled_in_two(character: char) -> Option<[char; 2]> {
    match character {
        '℃' => Some(['°', 'C']),
        '℉' => Some(['°', 'F']),
        '№' => Some(['N', 'o']),
        _ => split_voiced(character),
    }
}

/// Tries `character` and its other case, then the same for each plainer character in turn.
#[inline(never)]
fn nearest<T>(character: char, pick: &impl Fn(Twins) -> Option<T>) -> Option<T> {
    let try_code = |code: u32| pick(twins(char::from_u32(code)?));
    let mut code = u32::from(character);
    loop {
        if let Some(found) = try_code(code).or_else(|| try_code(other_case(code)?)) {
            return Some(found);
        }
        code = base_letter(code).or_else(|| commoner(code)).or_else(|| half_width(code))?;
    }
}
