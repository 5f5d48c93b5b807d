//! Digits that are two rows high, out of five glyphs.

use super::cell::Cell;
use crate::text::{Text, contains};

/// A column of a line of text: its upper cell, which only a large line has, and its lower one.
pub(super) type CellColumn = [Cell; 2];

const GAP: CellColumn = [Cell::BLANK; 2];

const O: Cell = Cell::BLANK;
const TOP: Cell = Cell::stripes(0x03);
const LOW: Cell = Cell::stripes(0xC0);
const TWO: Cell = Cell::stripes(0xC3);
const ALL: Cell = Cell::stripes(0xFF);
const DOT: Cell = Cell::dots(0x18);

/// The upper and the lower row of each digit.
static DIGITS: [[CellColumn; 3]; 10] = [
    columns([ALL, TOP, ALL], [ALL, LOW, ALL]),
    columns([TOP, ALL, O], [LOW, ALL, LOW]),
    columns([TWO, TWO, ALL], [ALL, LOW, LOW]),
    columns([TWO, TWO, ALL], [LOW, LOW, ALL]),
    columns([ALL, LOW, ALL], [O, O, ALL]),
    columns([ALL, TWO, TWO], [LOW, LOW, ALL]),
    columns([ALL, TWO, TWO], [ALL, LOW, ALL]),
    columns([TOP, TOP, ALL], [O, O, ALL]),
    columns([ALL, TWO, ALL], [ALL, LOW, ALL]),
    columns([ALL, TWO, ALL], [LOW, LOW, ALL]),
];

const fn columns(upper: [Cell; 3], lower: [Cell; 3]) -> [CellColumn; 3] {
    [[upper[0], lower[0]], [upper[1], lower[1]], [upper[2], lower[2]]]
}

/// Gives the columns of a character that has a large form.
pub(super) type Enlarger = fn(char) -> Option<&'static [CellColumn]>;

/// [`enlarger_for`], as a value.
pub(super) type ChooseEnlarger = fn(&dyn Text, u8) -> Option<Enlarger>;

/// `None` if `free_slots` are too few for `text`.
///
/// It counts all four glyphs of the digits, so that a reading does not change its size as it counts.
pub(super) fn enlarger_for(text: &dyn Text, free_slots: u8) -> Option<Enlarger> {
    let needed = if contains(text, ':') { 5 } else { 4 };
    (free_slots >= needed).then_some(enlarge)
}

/// A space and a minus are as wide as a digit, so that padding keeps digits in place.
fn enlarge(character: char) -> Option<&'static [CellColumn]> {
    Some(match character {
        ' ' => &[GAP; 3],
        '-' | '−' => const { &columns([O, LOW, LOW], [O; 3]) },
        ':' => &[[DOT, DOT]],
        _ => DIGITS.get(character.to_digit(10)? as usize)?,
    })
}
