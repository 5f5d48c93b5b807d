//! Characters that look the same.

/// Characters, and in the same order those that look the same in five columns.
const LOOK_ALIKES: [(&str, &str); 5] = [
    ("\u{A0}\u{2009}\u{202F}\t‘’‚′“”„″‐‑‒–—−⁄∗", "    ''''\"\"\"\"------/*"),
    ("\u{2126}\u{212A}\u{212B}˚∑∙•⋅・►◄", "ΩKÅ°Σ····▶◀"),
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΠο", "ABEZHIKMNOPTYXПo"),
    ("АВГЕЁКМНОРСТХаеёорсух", "ABΓEËKMHOPCTXaeëopcyx"),
    ("。「」、ー", "｡｢｣､ｰ"),
];

/// A commoner character that looks the same, or else `character`.
pub(crate) fn look_alike(character: char) -> char {
    LOOK_ALIKES
        .iter()
        .flat_map(|(odd, plain)| odd.chars().zip(plain.chars()))
        .find(|(odd, _)| *odd == character)
        .map_or(character, |(_, plain)| plain)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_look_alike_has_a_partner() {
        for (odd, plain) in super::LOOK_ALIKES {
            assert_eq!(odd.chars().count(), plain.chars().count(), "{odd}");
        }
    }
}
