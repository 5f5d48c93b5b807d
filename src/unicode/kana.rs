//! Full-width kana in the half-width forms that character ROMs have.

use super::table::units;

const FIRST_KATAKANA: u32 = 'ァ' as u32;
const FIRST_HIRAGANA: u32 = 'ぁ' as u32;
const KATAKANA: usize = 90;
const HIRAGANA: u32 = 86;
/// The half-width block starts after this, and its two voicing marks after the next.
const BEFORE_HALF_WIDTH: u32 = 0xFF60;
const BEFORE_MARKS: u32 = 'ﾞ' as u32 - 1;
pub(super) const BEFORE_COMBINING_MARKS: u32 = 0x3098;
const VOICING_SHIFT: u32 = 6;

/// For each katakana, its half-width letter and above that its voicing mark: 0, 1 or 2.
static HALF_WIDTH: [u8; KATAKANA] = {
    let letters: [u16; KATAKANA] = units(
        "ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈﾉﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳｶｹﾜｲｴｦ",
    );
    let marks: [u16; KATAKANA] =
        units("           ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ ﾞ  ﾞ ﾞ ﾞ      ﾞﾟ ﾞﾟ ﾞﾟ ﾞﾟ ﾞﾟ                      ﾞ  ﾞﾞﾞﾞ");
    let (mut table, mut index) = ([0; KATAKANA], 0);
    while index < KATAKANA {
        let voicing = (marks[index] as u32).saturating_sub(BEFORE_MARKS);
        table[index] =
            ((letters[index] as u32 - BEFORE_HALF_WIDTH) | voicing << VOICING_SHIFT) as u8;
        index += 1;
    }
    table
};

/// The entry of a hiragana or katakana, and otherwise 0.
#[inline(never)]
fn entry(kana: u32) -> u32 {
    let index = match kana.wrapping_sub(FIRST_HIRAGANA) {
        index @ ..HIRAGANA => index,
        _ => kana.wrapping_sub(FIRST_KATAKANA),
    };
    HALF_WIDTH.get(index as usize).map_or(0, |&entry| entry.into())
}

fn letter(entry: u32) -> u32 {
    BEFORE_HALF_WIDTH + entry % (1 << VOICING_SHIFT)
}

/// The half-width letter for a kana, without its voicing.
pub(super) fn half_width(kana: u32) -> Option<u32> {
    Some(entry(kana)).filter(|&entry| entry != 0).map(letter)
}

/// A voiced kana as a half-width letter and its mark: the only character that may take two cells.
pub(crate) fn split_voiced(kana: char) -> Option<[char; 2]> {
    let entry = entry(kana.into());
    match entry >> VOICING_SHIFT {
        0 => None,
        voicing => Some([char::from_u32(letter(entry))?, char::from_u32(BEFORE_MARKS + voicing)?]),
    }
}

/// The kana that `base` spells with voicing mark 1 or 2.
pub(super) fn voiced(base: u32, voicing: u32) -> Option<u32> {
    let distance = match base {
        0x3046 | 0x30A6 => 'ヴ' as u32 - 'ウ' as u32,
        0x30EF.. => 'ヷ' as u32 - 'ワ' as u32,
        _ => voicing,
    };
    Some(base + distance).filter(|&kana| entry(kana) == entry(base) + (voicing << VOICING_SHIFT))
}
