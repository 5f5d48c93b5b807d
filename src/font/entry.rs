//! The indexes of proportional fonts.

/// The bits of a glyph's start that share a word with its character, which needs only 21.
const HIGH_BITS: u32 = 11;

/// A start too large to hold is kept as this, which no font accepts.
pub(super) const NOWHERE: usize = if usize::BITS > 16 { (1 << 19) - 1u32 } else { 0xFFFF } as usize;

/// Where one glyph of a [proportional font](crate::Font::proportional) is stored, and how it is placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GlyphEntry {
    character_and_start: u32,
    start_low: u8,
    pub(super) width: u8,
    pub(super) left: i8,
    pub(super) advance: u8,
}

impl GlyphEntry {
    /// The glyph for `character`: a [`Bitmap`](crate::Bitmap) of `width` columns and the font's
    /// height, whose first byte is at `start`. It is drawn `left` columns to the right of the pen,
    /// which then moves on by `advance`.
    pub const fn new(character: char, start: usize, width: u8, left: i8, advance: u8) -> Self {
        let start = if start < NOWHERE { start } else { NOWHERE } as u32;
        let character_and_start = (character as u32) << HIGH_BITS | start >> 8;
        Self { character_and_start, start_low: start as u8, width, left, advance }
    }

    pub(super) const fn code(&self) -> u32 {
        self.character_and_start >> HIGH_BITS
    }

    pub(super) const fn start(&self) -> usize {
        ((self.character_and_start % (1 << HIGH_BITS)) << 8 | self.start_low as u32) as usize
    }

    /// How far the glyph reaches beyond its advance, on whichever side that is further.
    pub(super) const fn overhang(&self) -> i16 {
        let before = -(self.left as i16);
        let after = self.left as i16 + self.width as i16 - self.advance as i16;
        if before > after { before } else { after }
    }
}

/// The entry for `character`, among entries in ascending order.
pub(super) const fn find(entries: &[GlyphEntry], character: char) -> Option<&GlyphEntry> {
    let [first, ..] = entries else { return None };
    let code = character as u32;
    // Most text is in the first run of consecutive characters.
    let guess = code.wrapping_sub(first.code()) as usize;
    if guess < entries.len() && entries[guess].code() == code {
        return Some(&entries[guess]);
    }
    let mut rest = entries;
    while let Some((before, [middle, after @ ..])) = rest.split_at_checked(rest.len() / 2) {
        if middle.code() == code {
            return Some(middle);
        }
        rest = if middle.code() < code { after } else { before };
    }
    None
}

/// Characters that follow each other, in a third of the room that a `RangeInclusive<char>` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct CodeRun {
    first: u16,
    count: u16,
}

/// Both lie below U+10000.
pub(super) const fn run(first: char, last: char) -> CodeRun {
    CodeRun { first: first as u16, count: last as u16 - first as u16 + 1 }
}

#[cfg(feature = "sim")]
impl CodeRun {
    pub(super) fn characters(&self) -> impl Iterator<Item = char> {
        (self.first..self.first + self.count).filter_map(|code| char::from_u32(code.into()))
    }
}

/// How many characters of `runs` come before `character`.
pub(super) const fn position(mut runs: &[CodeRun], character: char) -> Option<usize> {
    let mut before = 0;
    while let [run, rest @ ..] = runs {
        let offset = (character as u32).wrapping_sub(run.first as u32);
        if offset < run.count as u32 {
            return Some(before + offset as usize);
        }
        before += run.count as usize;
        runs = rest;
    }
    None
}
