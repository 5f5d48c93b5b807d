//! Digits that are two rows high, out of five glyphs.

use super::cell::Cell;

/// A column of a line of text: its upper cell, which only a large line has, and its lower one.
pub(super) type Column = [Cell; 2];

pub(super) const GAP: Column = [Cell::BLANK; 2];

const O: Cell = Cell::BLANK;
const TOP: Cell = Cell::stripes(0x03);
const LOW: Cell = Cell::stripes(0xC0);
const TWO: Cell = Cell::stripes(0xC3);
const ALL: Cell = Cell::stripes(0xFF);
const DOT: Cell = Cell::dots(0x18);

/// The upper and the lower row of each digit.
static DIGITS: [[Column; 3]; 10] = [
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

const fn columns(upper: [Cell; 3], lower: [Cell; 3]) -> [Column; 3] {
    [[upper[0], lower[0]], [upper[1], lower[1]], [upper[2], lower[2]]]
}

/// Gives the columns of a character that has a large form.
pub(super) type Enlarger = fn(char) -> Option<&'static [Column]>;

/// A space and a minus are as wide as a digit, so that padding keeps digits in place.
pub(super) fn enlarge(character: char) -> Option<&'static [Column]> {
    Some(match character {
        ' ' => &[GAP; 3],
        '-' | '−' => const { &columns([O, LOW, LOW], [O; 3]) },
        ':' => &[[DOT, DOT]],
        _ => DIGITS.get(character.to_digit(10)? as usize)?,
    })
}
