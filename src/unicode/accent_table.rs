//! Each accented letter as a base and one mark, packed into 16 bits at compile time.

use super::table::{first_unit, unit_count};

/// Runs of letters: the first, the step to the next, then each one's base and, below it, its mark.
/// Of a pair of cases only the capital is listed. A base without a mark is a mere stand-in.
#[rustfmt::skip]
const LETTERS: [(char, u8, &str, &str); 23] = [
    ('À', 1,
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTs",
        "`´^~¨˚ ¸`´^¨`´^¨ ~`´^~¨  `´^¨´  "),
    ('Ā', 2,
        "AAACCCCDDEEEEEGGGGHHIIIIIIJK",
        "¯˘˛´^˙ˇˇ ¯˘˙˛ˇ^˘˙¸^ ~¯˘˛˙ ^¸"),
    ('Ĺ', 2,
        "LLLLLNNNn",
        "´¸ˇ  ´¸ˇ "),
    ('Ŋ', 2,
        "NOOOORRRSSSSTTTUUUUUUWYY",
        " ¯˘˝ ´¸ˇ´^¸ˇ¸ˇ ~¯˘˚˝˛^^¨"),
    ('Ź', 2,
        "ZZZs",
        "´˙ˇ "),
    ('Ơ', 1, "O", "ʼ"),
    ('Ư', 1, "U", "ʼ"),
    ('Ǆ', 1,
        "DDdLLlNNn",
        "         "),
    ('Ǎ', 2,
        "AIOUÜÜÜÜ",
        "ˇˇˇˇ¯´ˇ`"),
    ('Ǟ', 2,
        "ÄȦÆGGKOǪƷjDGHNÅÆØAAEEIIOORRUUSTYHNOZAEÖÕOȮY",
        "¯¯¯ ˇˇ˛¯ˇˇ ´ `´´´‶⁀‶⁀‶⁀‶⁀‶⁀‶⁀,, ˇ   ˙¸¯¯˙¯¯"),
    ('΅', 1,
        "¨Α ΕΗΙ Ο ΥΩϊ",
        "´´ ´´´ ´ ´´´"),
    ('Ϊ', 1, "ΙΥ", "¨¨"),
    ('ΰ', 1, "ϋ", "´"),
    ('ϓ', 1, "ϒϒ", "´¨"),
    ('Ѐ', 1,
        "ЕЕhГЕ  І ЛНhКИУЦ",
        "`¨ ´   ¨    ´`˘ "),
    ('Й', 1, "И", "˘"),
    ('Ѷ', 1, "Ѵ", "‶"),
    ('Ґ', 1, "Г", " "),
    ('Ӂ', 1, "Ж", "˘"),
    ('Ӑ', 2,
        "АА Е ӘЖЗ ИИО ӨЭУУУЧ Ы",
        "˘¨ ˘ ¨¨¨ ¯¨¨ ¨¨¯¨˝¨ ¨"),
    ('Ḁ', 2,
        "ABBBÇDDDDDĒĒEEȨFGHHHHHIÏKKKLḶLLMMMNNNNÕÕŌŌPPRRṚRSSŚŠṢTTTTUUUŨŪVVWWWWWXXYZZZ",
        "o˙._´˙._¸v`´vs˘˙¯˙.¨¸us´´._.¯_v´˙.˙._v´¨`´´˙˙.¯_˙.˙˙˙˙._v:sv´¨~.`´¨˙.˙¨˙^._"),
    ('ẖ', 1,
        "htwyaſssßd",
        "_¨˚˚ ˙    "),
    ('Ạ', 2,
        "AAÂÂÂÂẠĂĂĂĂẠEEEÊÊÊÊẸIIOOÔÔÔÔỌƠƠƠƠƠUUƯƯƯƯƯYYYY",
        ".?´`?~^´`?~˘.?~´`?~^?..?´`?~^´`?~..?´`?~.`.?~"),
];

/// How [`LETTERS`] spells each of [`MARKS`].
const MARK_NAMES: &str = "  ¸˛ʼ   .:o,vus_`´^~¯˘˙¨?˚˝ˇ‶⁀";
const NONE: u8 = 0xFF;

/// The combining marks, less U+0300. The highest bit of an index gives its canonical class:
/// attached below, horn, below, above.
pub(super) static MARKS: [u8; 30] = [
    NONE, NONE, 0x27, 0x28, 0x1B, NONE, NONE, NONE, 0x23, 0x24, 0x25, 0x26, 0x2D, 0x2E, 0x30, 0x31,
    0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x0F, 0x11,
];

const MARK_BITS: u32 = 5;
/// Bases have eleven bits, so Latin Extended Additional moves down to where no other base is.
const ADDITIONAL: u32 = 0x1E00;
const ADDITIONAL_PACKED: u32 = 0x600;

/// Letters whose entries follow each other in [`ENTRIES`].
#[derive(Clone, Copy)]
pub(super) struct LetterRun {
    pub first: u16,
    pub count: u8,
    /// The letters are `1 << shift` apart.
    pub shift: u8,
}

pub(super) static RUNS: [LetterRun; LETTERS.len()] = {
    let mut runs = [LetterRun { first: 0, count: 0, shift: 0 }; LETTERS.len()];
    let mut index = 0;
    while index < LETTERS.len() {
        let (first, step, bases, _) = LETTERS[index];
        runs[index] =
            LetterRun { first: first as u16, count: unit_count(bases) as u8, shift: step - 1 };
        index += 1;
    }
    runs
};

pub(super) static ENTRIES: [u16; 347] = {
    let mut entries = [0; 347];
    let (mut run, mut filled) = (0, 0);
    while run < LETTERS.len() {
        let (_, _, mut bases, mut marks) = LETTERS[run];
        while let (Some((base, more_bases)), Some((mark, more_marks))) =
            (first_unit(bases), first_unit(marks))
        {
            if base != b' ' as u16 {
                entries[filled] = pack(base as u32, mark_index(mark)).unwrap();
            }
            (bases, marks, filled) = (more_bases, more_marks, filled + 1);
        }
        run += 1;
    }
    assert!(filled == entries.len());
    entries
};

const fn mark_index(name: u16) -> u8 {
    let (mut names, mut index) = (MARK_NAMES, 0);
    loop {
        match first_unit(names).unwrap() {
            (listed, _) if listed == name => return index,
            (_, rest) => (names, index) = (rest, index + 1),
        }
    }
}

/// The entry of the letter that `base` and `mark` would spell.
pub(super) const fn pack(base: u32, mark: u8) -> Option<u16> {
    let base = match base {
        ..ADDITIONAL_PACKED => base,
        _ if base & !0xFF == ADDITIONAL => base - ADDITIONAL + ADDITIONAL_PACKED,
        _ => return None,
    };
    Some((base as u16) << MARK_BITS | mark as u16)
}

pub(super) fn unpack(entry: u16) -> (u32, u8) {
    let base = u32::from(entry >> MARK_BITS);
    let moved = if base < ADDITIONAL_PACKED { 0 } else { ADDITIONAL - ADDITIONAL_PACKED };
    (base + moved, entry as u8 % (1 << MARK_BITS))
}
