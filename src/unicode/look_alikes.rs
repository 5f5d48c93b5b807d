//! Characters that look the same, or nearly so.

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
        "\u{2009}\u{202F}\u{3000}‘’‚′ʹʼ“”„″‒–—⁄∗∙•⋅‹›…►◄",
        "ıĸƏəƷʒƒǱǳςЗУЬь",
        "。「」、・ー゛゜￥",
    ),
    concat!("   ''''''\"\"\"\"---/*···<>.▶◀", "ikEeZzfDdσ3Ybb", "｡｢｣､·ｰﾞﾟ¥",),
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
pub(crate) fn twins(character: char) -> impl Iterator<Item = char> {
    Twins { character, next_pair: None }
}

struct Twins {
    character: char,
    next_pair: Option<usize>,
}

impl Iterator for Twins {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let Some(index) = &mut self.next_pair else {
            self.next_pair = Some(0);
            return Some(self.character);
        };
        let character = u32::from(self.character);
        loop {
            let &[rare, common] = IDENTICAL_PAIRS.get(*index)?;
            let (rare, common) = (u32::from(rare), u32::from(common));
            *index += 1;
            if rare == character || common == character {
                return char::from_u32(rare ^ common ^ character);
            }
        }
    }
}

/// A commoner character that looks the same, or nearly so.
pub(super) fn commoner(character: u32) -> Option<u32> {
    const FULL_WIDTH_ASCII: u32 = '！' as u32 - '!' as u32;
    if let ascii @ 0x21..0x7F = character.wrapping_sub(FULL_WIDTH_ASCII) {
        return Some(ascii);
    }
    let partner = |pairs: &[[u16; 2]]| {
        pairs
            .iter()
            .find(|[rare, _]| u32::from(*rare) == character)
            .map(|&[_, common]| common.into())
    };
    partner(&NEAR_PAIRS).or_else(|| partner(&IDENTICAL_PAIRS))
}
