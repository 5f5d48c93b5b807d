//! Joining letters and combining marks, and taking them apart.

use super::accent_table::{ENTRIES, MARKS, RUNS, pack, unpack};
use super::case::other_case;
use super::kana::{BEFORE_COMBINING_MARKS, voiced};

/// The character that `base` and the combining `mark` spell, or else `base`.
pub(crate) fn compose(base: char, mark: char) -> char {
    let composed = match u32::from(mark) {
        mark @ (0x3099 | 0x309A) => voiced(base.into(), mark - BEFORE_COMBINING_MARKS),
        mark @ 0x300..0x370 => MARKS
            .iter()
            .position(|&listed| listed == mark as u8)
            .and_then(|mark| with_mark(base.into(), mark as u8)),
        _ => None,
    };
    composed.and_then(char::from_u32).unwrap_or(base)
}

/// `letter` without its marks. If it has none, the plain letter that it is made from: L for Ł.
pub(super) fn base_letter(letter: u32) -> Option<u32> {
    let (mut base, _) = split(letter)?;
    while let Some((inner, 1..)) = split(base) {
        base = inner;
    }
    Some(base)
}

fn with_mark(base: u32, mark: u8) -> Option<u32> {
    match split(base) {
        // Unicode puts the mark of the lower class on first, whichever was typed first.
        Some((inner, outer)) if goes_on_later(outer, mark) => {
            with_mark(inner, mark).map(|joined| with_mark(joined, outer).unwrap_or(joined))
        }
        _ => listed_as(base, mark).or_else(|| other_case(listed_as(other_case(base)?, mark)?)),
    }
}

/// Whether `mark` is of a higher class than `other`: whether its highest bit is.
fn goes_on_later(mark: u8, other: u8) -> bool {
    mark > other && mark ^ other > other
}

/// The base and the outermost mark, which is 0 if there is none.
fn split(letter: u32) -> Option<(u32, u8)> {
    if let entry @ 1.. = entry_of(letter) {
        return Some(unpack(entry));
    }
    let (base, mark) = unpack(entry_of(other_case(letter)?));
    Some((other_case(base)?, mark))
}

/// 0 for a letter that is not listed.
fn entry_of(letter: u32) -> u16 {
    let mut start = 0;
    for run in &RUNS {
        let Some(offset) = letter.checked_sub(run.first.into()) else { break };
        let index = offset >> run.shift;
        if index < run.count.into() && index << run.shift == offset {
            return ENTRIES.get(start + index as usize).copied().unwrap_or(0);
        }
        start += usize::from(run.count);
    }
    0
}

fn listed_as(base: u32, mark: u8) -> Option<u32> {
    let entry = pack(base, mark)?;
    let mut index = ENTRIES.iter().position(|&listed| listed == entry)? as u32;
    for run in &RUNS {
        match index.checked_sub(run.count.into()) {
            Some(later) => index = later,
            None => return Some(u32::from(run.first) + (index << run.shift)),
        }
    }
    None
}
