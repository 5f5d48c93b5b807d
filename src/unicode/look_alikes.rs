//! Characters that look the same, or nearly so.

use core::slice::Iter;

use super::table::{unit_count, units};

/// Rarer characters, and in the same order the commoner ones that they look the same as.
const IDENTICAL: [&str; 2] = [
    concat!(
        "\u{A0}‐‑−\u{374}\u{37E}\u{387}\u{2126}\u{212A}\u{212B}˚∑μĐ",
        "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
        "АВГЕЁІЇЈКМНОПРСТФХЅаеёіїјорсухѕ",
    ),
    concat!(" ---ʹ;·ΩKÅ°ΣµÐ", "ABEZHIKMNOPTYXo", "ABΓEËIÏJKMHOΠPCTΦXSaeëiïjopcyxs",),
];

/// The same for those that are only alike.
const NEAR: [&str; 2] = [
    concat!(
        "\u{202F}\u{3000}‘’‚′ʹʼ“”„″‒–—⁄∗∙•⋅‹›…►◄",
        "ıĸƏəƷʒƒǱǳςЗУЬь",
        "。「」、・ー゛゜￥",
        "¹²³⁰℃℉№▶◀▲▼→←↑↓✔",
    ),
    concat!("  ''''''\"\"\"\"---/*···<>.▶◀", "ikEeZzfDdσ3Ybb", "｡｢｣､·ｰﾞﾟ¥", "1230CFN><^v><^v✓",),
];

static IDENTICAL_PAIRS: [[u16; 2]; unit_count(IDENTICAL[0])] = pairs(IDENTICAL);
static NEAR_PAIRS: [[u16; 2]; unit_count(NEAR[0])] = pairs(NEAR);

const fn pairs<const N: usize>([rare, common]: [&str; 2]) -> [[u16; 2]; N] {
    let (rare, common) = (units::<N>(rare), units::<N>(common));
    let (mut pairs, mut index) = ([[0; 2]; N], 0);
    while index < N {
        pairs[index] = [rare[index], common[index]];
        index += 1;
    }
    pairs
}

/// `character`, then those that look the same.
pub(crate) fn twins(character: char) -> Twins {
    Twins { character, is_started: false, pairs: IDENTICAL_PAIRS.iter() }
}

#[derive(Clone)]
pub(crate) struct Twins {
    character: char,
    is_started: bool,
    pairs: Iter<'static, [u16; 2]>,
}

impl Iterator for Twins {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if !core::mem::replace(&mut self.is_started, true) {
            return Some(self.character);
        }
        let code = u32::from(self.character);
        let twin = self.pairs.find_map(|&[rare, common]| match code {
            _ if code == rare.into() => Some(common),
            _ if code == common.into() => Some(rare),
            _ => None,
        });
        char::from_u32(twin?.into())
    }
}

/// A commoner character that looks the same, or nearly so.
pub(super) fn commoner(code: u32) -> Option<u32> {
    let partner = |pairs: &[[u16; 2]]| {
        pairs.iter().find(|[rare, _]| code == (*rare).into()).map(|&[_, common]| common.into())
    };
    match code {
        // Spaces of all widths.
        0x2000..=0x200A => Some(' '.into()),
        // Raised and lowered digits.
        0x2074..=0x2079 | 0x2080..=0x2089 => Some('0' as u32 + code % 16),
        // Full-width ASCII.
        0xFF01..=0xFF5E => Some(code - ('！' as u32 - '!' as u32)),
        _ => partner(&NEAR_PAIRS).or_else(|| partner(&IDENTICAL_PAIRS)),
    }
}
