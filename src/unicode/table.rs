//! Tables are written as strings, and become 16-bit units at compile time.

/// The first character of `text`, which lies below U+10000, and the rest.
pub(crate) const fn first_unit(text: &str) -> Option<(u16, &str)> {
    let (unit, len) = match *text.as_bytes() {
        [] => return None,
        [first @ ..0x80, ..] => (first as u16, 1),
        [first @ ..0xE0, second, ..] => ((first as u16 & 0x1F) << 6 | second as u16 & 0x3F, 2),
        [first @ ..0xF0, second, third, ..] => {
            ((first as u16) << 12 | (second as u16 & 0x3F) << 6 | third as u16 & 0x3F, 3)
        }
        _ => panic!("a table holds nothing beyond 16 bits"),
    };
    match core::str::from_utf8(text.as_bytes().split_at(len).1) {
        Ok(rest) => Some((unit, rest)),
        Err(_) => None,
    }
}

pub(crate) const fn unit_count(mut text: &str) -> usize {
    let mut count = 0;
    while let Some((_, rest)) = first_unit(text) {
        (text, count) = (rest, count + 1);
    }
    count
}

/// The characters of `text`, of which there must be exactly `N`.
pub(crate) const fn units<const N: usize>(mut text: &str) -> [u16; N] {
    let (mut units, mut index) = ([0; N], 0);
    while let Some((unit, rest)) = first_unit(text) {
        units[index] = unit;
        (text, index) = (rest, index + 1);
    }
    assert!(index == N, "the table is too short");
    units
}
