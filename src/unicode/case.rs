//! Pairs of capital and small letters. `core`'s own tables would take over 10 KB.

/// `count` letters from `first` on, whose partners lie `distance` further on. At a distance of 1
/// the two cases alternate, and both count.
struct CaseRun {
    first: u16,
    count: u8,
    distance: u8,
}

const fn run(first: char, last: char, partner_of_first: char) -> CaseRun {
    let first = first as u16;
    CaseRun {
        first,
        count: (last as u16 - first + 1) as u8,
        distance: (partner_of_first as u16 - first) as u8,
    }
}

static RUNS: [CaseRun; 31] = [
    run('A', 'Z', 'a'),
    run('À', 'Ö', 'à'),
    run('Ø', 'Þ', 'ø'),
    run('ÿ', 'ÿ', 'Ÿ'),
    run('Ā', 'į', 'ā'),
    run('Ĳ', 'ķ', 'ĳ'),
    run('Ĺ', 'ň', 'ĺ'),
    run('Ŋ', 'ŷ', 'ŋ'),
    run('Ź', 'ž', 'ź'),
    run('Ơ', 'ơ', 'ơ'),
    run('Ư', 'ư', 'ư'),
    run('Ʒ', 'Ʒ', 'ʒ'),
    run('Ǎ', 'ǜ', 'ǎ'),
    run('Ǟ', 'ǯ', 'ǟ'),
    run('Ǵ', 'ǵ', 'ǵ'),
    run('Ǹ', 'ȟ', 'ǹ'),
    run('Ȣ', 'ȳ', 'ȣ'),
    run('Ά', 'Ά', 'ά'),
    run('Έ', 'Ί', 'έ'),
    run('Ό', 'Ό', 'ό'),
    run('Ύ', 'Ώ', 'ύ'),
    run('Α', 'Ρ', 'α'),
    run('Σ', 'Ϋ', 'σ'),
    run('Ѐ', 'Џ', 'ѐ'),
    run('А', 'Я', 'а'),
    run('Ѡ', 'ҁ', 'ѡ'),
    run('Ҋ', 'ҿ', 'ҋ'),
    run('Ӂ', 'ӎ', 'ӂ'),
    run('Ӑ', 'ӿ', 'ӑ'),
    run('Ḁ', 'ẕ', 'ḁ'),
    run('Ạ', 'ỿ', 'ạ'),
];

/// The small letter for a capital, and the reverse.
pub(super) fn other_case(letter: u32) -> Option<u32> {
    for run in &RUNS {
        let (offset, count) = (letter.checked_sub(run.first.into())?, u32::from(run.count));
        let distance = u32::from(run.distance);
        if distance == 1 {
            if offset < count {
                return Some(if offset % 2 == 0 { letter + 1 } else { letter - 1 });
            }
        } else if offset < count {
            return Some(letter + distance);
        } else if offset.wrapping_sub(distance) < count {
            return Some(letter - distance);
        }
    }
    None
}
